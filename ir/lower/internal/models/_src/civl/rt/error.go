//model:unmonitored

package rt

import "civl/prim"

// Error is runtime.Error.
type Error interface {
	error
	RuntimeError()
}

// PanicNilError is runtime.PanicNilError.
type PanicNilError struct{ _ [0]*PanicNilError }

func (*PanicNilError) Error() string { return "panic called with nil argument" }
func (*PanicNilError) RuntimeError() {}

type plainError string

func (e plainError) Error() string { return string(e) }
func (plainError) RuntimeError()   {}

// RaiseError sets the value of the throw that follows to an Error with this text.
func RaiseError(text string) { thrown = plainError(text) }

// PanicError panics with an Error that has this text.
func PanicError(text string) {
	thrown = plainError(text)
	prim.Throw("%v", text)
}

// A boundsError says that x is out of a range that y limits. Its text is made only on demand.
type boundsError struct {
	format   string // with x and y as %x and %y
	x, y     int64
	unsigned bool
}

func (boundsError) RuntimeError() {}

func (e boundsError) Error() string {
	negative := e.x < 0 && !e.unsigned
	text := "runtime error: "
	for rest := e.format; rest != ""; rest = rest[1:] {
		switch {
		case negative && len(rest) > 6 && rest[:6] == " with ":
			return text
		case rest[0] != '%':
			text += rest[:1]
			continue
		case rest[1] == 'x' && negative:
			text += "-" + decimal(-uint64(e.x))
		case rest[1] == 'x':
			text += decimal(uint64(e.x))
		case !negative:
			text += decimal(uint64(e.y))
		}
		rest = rest[1:]
	}
	return text
}

func decimal(n uint64) string {
	if !prim.IsConcrete(n) {
		return prim.Approximate[string]("a number in the text of a run-time error")
	}
	digit := "0123456789"[n%10:][:1]
	if n < 10 {
		return digit
	}
	return decimal(n/10) + digit
}

// RaiseBounds sets the value of the throw that follows to the failure of a bounds check.
func RaiseBounds(format string, x, y int64, unsigned bool) {
	thrown = boundsError{format, x, y, unsigned}
}

// A typeError is about the dynamic type of a value.
type typeError struct {
	before string
	value  any
	after  string
}

func (*typeError) RuntimeError() {}

func (e *typeError) Error() string {
	if e.value == nil {
		return e.before + "nil" + e.after
	}
	return e.before + prim.TypeName(e.value) + e.after
}

// RaiseType sets the value of the throw that follows to an Error that names the type of value.
func RaiseType(before string, value any, after string) { thrown = &typeError{before, value, after} }

// TypeAssertionError is runtime.TypeAssertionError.
type TypeAssertionError typeError

func (*TypeAssertionError) RuntimeError() {}

func (e *TypeAssertionError) Error() string {
	text := (*typeError)(e).Error()
	if e.value != nil && e.after == ", not "+prim.TypeName(e.value) {
		text += " (types from different scopes)"
	}
	return text
}

// RaiseAssertion is RaiseType for a failed type assertion.
func RaiseAssertion(before string, value any, after string) {
	thrown = &TypeAssertionError{before, value, after}
}
