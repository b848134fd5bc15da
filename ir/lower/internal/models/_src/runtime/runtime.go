//model:unmonitored

// Package runtime models the standard package. There is no garbage collector, so
// finalizers and cleanups never run, which Go allows.
package runtime

import (
	"civl/prim"
	"civl/rt"
	"internal/goarch"
	"internal/goos"
)

const (
	Compiler        = "gc"
	GOARCH   string = goarch.GOARCH
	GOOS     string = goos.GOOS
)

// An Error is a run-time panic.
type Error interface {
	error
	RuntimeError()
}

type (
	PanicNilError      = rt.PanicNilError
	TypeAssertionError = rt.TypeAssertionError
)

func Goexit() { rt.Goexit() }

func GC()                                 {}
func KeepAlive(x any)                     {}
func LockOSThread()                       {}
func UnlockOSThread()                     {}
func SetFinalizer(obj any, finalizer any) {}

type Cleanup struct{}

func AddCleanup[T, S any](ptr *T, cleanup func(S), arg S) Cleanup { return Cleanup{} }
func (c Cleanup) Stop()                                           {}

type Pinner struct{}

func (p *Pinner) Pin(pointer any) {}
func (p *Pinner) Unpin()          {}

// processors is the size of the machine that programs are checked on. Schedules
// are explored as if there were any number.
const processors = 2

//model:zeroinput
type settings struct{ maxProcs int }

var current settings

func NumCPU() int {
	prim.RestsOn("runtime.NumCPU() is 2")
	return processors
}

func GOMAXPROCS(n int) int {
	before := current.maxProcs
	if before == 0 {
		before = NumCPU()
	}
	if n > 0 {
		current.maxProcs = n
	}
	return before
}

func SetDefaultGOMAXPROCS() { current.maxProcs = 0 }

func NumGoroutine() int {
	n := prim.Approximate[int]("runtime.NumGoroutine")
	prim.Assume(n > 0)
	return n
}

func NumCgoCall() int64 { return prim.Approximate[int64]("runtime.NumCgoCall") }
func GOROOT() string    { return prim.Approximate[string]("runtime.GOROOT") }
func Version() string   { return "go1" + prim.Approximate[string]("runtime.Version") }
