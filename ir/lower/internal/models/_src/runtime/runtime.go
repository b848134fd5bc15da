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

func KeepAlive(x any) {}
func LockOSThread()   {}
func UnlockOSThread() {}

// GC is unsupported once the program could tell that nothing is collected.
func GC() {
	if current.watchesCollector {
		prim.Unsupported("garbage collection is not modelled, so no finalizer, cleanup or weak pointer sees it")
	}
}

// CivlWatchCollector notes that the program has a way to observe garbage collection.
func CivlWatchCollector() { current.watchesCollector = true }

func SetFinalizer(obj any, finalizer any) { CivlWatchCollector() }

type Cleanup struct{}

func AddCleanup[T, S any](ptr *T, cleanup func(S), arg S) Cleanup {
	CivlWatchCollector()
	return Cleanup{}
}

func (c Cleanup) Stop() {}

type Pinner struct{}

func (p *Pinner) Pin(pointer any) {}
func (p *Pinner) Unpin()          {}

// processors is the size of the machine that programs are checked on. Schedules
// are explored as if there were any number.
const processors = 2

//model:zeroinput
type settings struct {
	maxProcs         int
	watchesCollector bool
}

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
