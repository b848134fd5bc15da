//model:unmonitored

// Package world models what lies outside the process: its environment, its exit
// and the I/O that is never performed.
package world

import "civl/prim"

//model:zeroinput
type process struct {
	testing   bool
	cleared   bool
	variables map[string]variable
}

type variable struct {
	value string
	set   bool
}

var current process

// StartTest notes that the program is a test binary.
func StartTest() { current.testing = true }

// Testing reports whether a test has started.
func Testing() bool { return current.testing }

// LookupEnv returns an environment variable. Until the program sets it, it is unset
// in a test and anything elsewhere.
func LookupEnv(key string) (string, bool) {
	v, known := current.variables[key]
	if known || current.cleared || key == "" {
		return v.value, v.set
	}
	name := "an environment variable"
	if prim.IsConcrete(key) {
		name = "$" + key
	}
	if current.testing {
		prim.RestsOn(name + " is not set when the test starts")
		return "", false
	}
	v.value = prim.Arbitrary[string](name)
	v.set = v.value != "" || prim.Arbitrary[bool](name+" is set")
	SetEnv(key, v.value, v.set)
	return v.value, v.set
}

// AssignedEnv returns an environment variable if the program has given it a known value.
func AssignedEnv(key string) string {
	if value := current.variables[key].value; prim.IsConcrete(value) {
		return value
	}
	return ""
}

// SetEnv sets or unsets an environment variable.
func SetEnv(key, value string, set bool) {
	if current.variables == nil {
		current.variables = map[string]variable{}
	}
	current.variables[key] = variable{value, set}
}

// ClearEnv unsets every environment variable.
func ClearEnv() { current.variables, current.cleared = nil, true }

// Exit ends the process. A test binary fails if a test does that.
func Exit() {
	if current.testing {
		prim.Fail("test-failed", "the test calls os.Exit")
	}
	prim.Halt()
}

// IO stands for a call, such as "os.Open", that would perform I/O. It does not return.
func IO[T any](call string) (never T) {
	prim.Unsupported(call + " performs I/O, which is not modelled")
	return never
}

//model:perprocess
var failing bool

// assertions is a package that formats its operands before it tells the test of a failure.
const assertions = "github.com/stretchr/testify/assert"

// AboutToFail notes that this goroutine only formats a message before it fails.
func AboutToFail() { failing = true }

// Known returns x and whether its value is known. Before a failure one value is as
// good as another, and makes a message that can be read.
func Known[T any](x T) (T, bool) {
	if !prim.IsConcrete(x) && (failing || prim.CalledFrom(assertions)) {
		x = prim.Witness(x)
	}
	return x, prim.IsConcrete(x)
}

// Text returns approximate text of at least the given length.
func Text(what string, atLeast int) string {
	text := prim.Approximate[string](what)
	prim.Assume(len(text) >= atLeast)
	return text
}
