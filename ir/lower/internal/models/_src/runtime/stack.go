package runtime

// The call stack is not modelled. Programs mostly ask for it in order to describe
// a failure, so every stack is one frame in an unknown place.

import "civl/prim"

const (
	unknownFunction = "unknown.function"
	unknownFile     = "unknown/unknown.go"
	unknownPC       = 1

	// deepestCaller ends the loops that walk up the stack.
	deepestCaller = 4
)

func placeholder() { prim.RestsOn("nothing depends on the call stack that package runtime reports") }

func Caller(skip int) (pc uintptr, file string, line int, ok bool) {
	placeholder()
	if skip > deepestCaller {
		return 0, "", 0, false
	}
	return unknownPC, unknownFile, 1, true
}

func Callers(skip int, pc []uintptr) int {
	placeholder()
	if skip > deepestCaller+1 {
		return 0
	}
	return copy(pc, []uintptr{unknownPC})
}

func Stack(buf []byte, all bool) int {
	placeholder()
	return copy(buf, "goroutine 1 [running]:\n"+unknownFunction+"()\n\t"+unknownFile+":1\n")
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
	return Frame{unknownPC, &Func{}, unknownFunction, unknownFile, 1, unknownPC}, ci.left > 0
}

type Func struct{ _ byte }

func FuncForPC(pc uintptr) *Func {
	placeholder()
	if pc == 0 {
		return nil
	}
	return &Func{}
}

func (f *Func) Entry() uintptr                              { return unknownPC }
func (f *Func) FileLine(pc uintptr) (file string, line int) { return unknownFile, 1 }

func (f *Func) Name() string {
	if f == nil {
		return ""
	}
	return unknownFunction
}
