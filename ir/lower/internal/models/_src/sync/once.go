//model:unmonitored

package sync

import "civl/prim"

type Once struct {
	state onceState
	spent bool // only in an input: it ran before the target began
}

//model:zeroinput
type onceState struct {
	running int32
	done    bool
}

func (o *Once) Do(f func()) {
	if o.spent {
		// No contract can say what that run left behind.
		prim.Doubt("what an input's sync.Once did before the call")
		return
	}
	o.state.do(f)
}

func (o *onceState) do(f func()) {
	if !o.done {
		prim.AwaitLock(&o.running)
	}
	if o.done {
		prim.Acquire(&o.running)
		return
	}
	o.running = 1
	defer o.finish()
	f()
}

func (o *onceState) finish() {
	o.running, o.done = 0, true
	prim.Release(&o.running)
}

func OnceFunc(f func()) func() {
	var (
		once     Once
		returned bool
		failure  any
	)
	first := func() {
		defer func() {
			if !returned {
				failure = recover()
				panic(failure)
			}
		}()
		f()
		returned = true
	}
	return func() {
		once.Do(first)
		if !returned {
			panic(failure)
		}
	}
}

func OnceValue[T any](f func() T) func() T {
	var value T
	compute := OnceFunc(func() { value = f() })
	return func() T {
		compute()
		return value
	}
}

func OnceValues[T1, T2 any](f func() (T1, T2)) func() (T1, T2) {
	var (
		first  T1
		second T2
	)
	compute := OnceFunc(func() { first, second = f() })
	return func() (T1, T2) {
		compute()
		return first, second
	}
}
