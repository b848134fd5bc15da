package prim

// The functions in this file are lowered to statements and expressions, not to calls.

// Proc is a process. Its zero value is no process.
type Proc int64

// Self returns the current process.
func Self() Proc

// Depth returns how many calls are in progress in this process.
func Depth() int64

// Spawn runs f in a new process.
func Spawn(f func()) Proc

// Wait blocks until p has ended.
func Wait(p Proc)

// AtomicEnter starts a region in which no other process runs.
func AtomicEnter()

// AtomicExit ends the innermost such region.
func AtomicExit()

// Yield lets other processes run.
func Yield()

// Throw abandons calls until one catches it. The message is a constant with one %v, for arg.
func Throw(message string, arg any)

// ThrowExit is a throw that ends the process cleanly if nothing catches it.
func ThrowExit()

// Rethrow goes on with the throw that the calling function last caught.
func Rethrow()

// Try calls f, and reports whether it returned rather than threw.
func Try(f func()) bool

// TypeName returns the name of the dynamic type of x, which is not nil.
func TypeName(x any) string

// AnyOrder returns the map m. A range over this very call tries only one order.
func AnyOrder[M any](m M) M { return m }
