package runtime

// The call stack is not modelled. Every stack is one frame in a placeholder position,
// which is approximate, so that a failure that depends on it is not a finding.

import "civl/prim"

const (
	unknownFunction = "unknown.function"
	unknownFile     = "unknown/unknown.go"
	unknownPC       = 1

	// deepestCaller ends the loops that walk up the stack.
	deepestCaller = 4
)

// placeholder returns x as an approximate value, except to a package that only prints it.
func placeholder[T comparable](x T) T {
	prim.RestsOn("nothing depends on the call stack that package runtime reports")
	if prim.CalledFrom("github.com/stretchr/testify/assert") || prim.CalledFrom("log") || prim.CalledFrom("log/slog") {
		return x
	}
	y := prim.Approximate[T]("the call stack")
	prim.Assume(y == x)
	return y
}

func Caller(skip int) (pc uintptr, file string, line int, ok bool) {
	if placeholder(skip) > deepestCaller {
		return 0, "", 0, false
	}
	return unknownPC, placeholder(unknownFile), placeholder(1), true
}

// Callers is exact for a library, such as one that keeps a stack in each error.
func Callers(skip int, pc []uintptr) int {
	n := 0
	if skip <= deepestCaller+1 {
		n = copy(pc, []uintptr{unknownPC})
	}
	if counted := placeholder(n); prim.CalledByUser() {
		return counted
	}
	return n
}

func Stack(buf []byte, all bool) int {
	const text = "goroutine 1 [running]:\n" + unknownFunction + "()\n\t" + unknownFile + ":1\n"
	return copy(buf[:min(len(buf), len(text))], placeholder(text)[:len(text)])
}

type Frame struct {
	PC       uintptr
	Func     *Func
	Function string
	File     string
	Line     int
	Entry    uintptr
}

type Frames struct{ left int }

func CallersFrames(callers []uintptr) *Frames { return &Frames{len(callers)} }

func (ci *Frames) Next() (frame Frame, more bool) {
	if ci.left == 0 {
		return Frame{}, false
	}
	ci.left--
	f := &Func{}
	file, line := f.FileLine(unknownPC)
	return Frame{unknownPC, f, f.Name(), file, line, unknownPC}, ci.left > 0
}

type Func struct{ _ byte }

func FuncForPC(pc uintptr) *Func {
	if pc == 0 {
		return nil
	}
	return &Func{}
}

func (f *Func) Entry() uintptr { return unknownPC }

func (f *Func) FileLine(pc uintptr) (file string, line int) {
	return placeholder(unknownFile), placeholder(1)
}

func (f *Func) Name() string {
	if f == nil {
		return ""
	}
	return placeholder(unknownFunction)
}
