//model:unmonitored

// Package rt is the run-time support that lowered code calls.
package rt

import "civl/prim"

// A throw carries no value, so these say what the one in flight is: a panic with a
// value, a Goexit, or a panic during a Goexit.
var (
	thrown  any  //model:perprocess
	exiting bool //model:perprocess
)

// While a function runs its deferred calls because of a throw, these hold the panic
// that is not yet recovered, and the one call depth at which recover sees it.
var (
	pending      any   //model:perprocess
	pendingDepth int64 //model:perprocess
)

// Raise sets the value of the throw that follows.
func Raise(value any) {
	if value == nil {
		value = new(PanicNilError)
	}
	thrown = value
}

// Goexit runs the deferred calls of the process and ends it.
func Goexit() {
	exiting = true
	prim.ThrowExit()
}

// CatchGoexit calls f, and reports whether it called Goexit. A panic passes through.
func CatchGoexit(f func()) (exited bool) {
	if prim.Try(f) {
		return false
	}
	if thrown != nil || !exiting {
		prim.Rethrow()
	}
	exiting = false
	return true
}

// An Unwinding is what a function remembers while it runs deferred calls because of a throw.
type Unwinding struct {
	caught, exiting bool
	outer           any
	outerDepth      int64
}

// Catch makes the throw in flight the pending one, in place of any that the same call caught before.
func Catch(u Unwinding) Unwinding {
	if !u.caught {
		u = Unwinding{caught: true, outer: pending, outerDepth: pendingDepth}
	}
	if thrown == nil && !exiting {
		// A contract said that the callee may panic, but not with what.
		thrown = prim.Approximate[any]("the value of a panic")
		prim.Assume(thrown != nil)
	}
	u.exiting = u.exiting || exiting
	pending, thrown, exiting = thrown, nil, false
	return u
}

// Resume ends an unwinding, and says whether a panic or else a Goexit goes on.
func Resume(u Unwinding) (panics, exits bool) {
	thrown, exiting = pending, u.exiting
	pending, pendingDepth = u.outer, u.outerDepth
	return thrown != nil, exiting
}

// Recover is recover, in a function at the given depth.
func Recover(depth int64) any {
	if depth != pendingDepth {
		return nil
	}
	value := pending
	pending = nil
	return value
}

// Defers is a stack of deferred calls, for a function in which their number has no bound.
type Defers struct{ top *deferred }

type deferred struct {
	call func()
	next *deferred
}

// Push defers a call.
func Push(d *Defers, call func()) { d.top = &deferred{call, d.top} }

// Pop removes the last deferred call, or returns nil.
func Pop(d *Defers) func() {
	top := d.top
	if top == nil {
		return nil
	}
	d.top = top.next
	return top.call
}
