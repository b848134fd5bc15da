package result

import "github.com/civlvet/civlvet/ir"

// An Example is one execution: its inputs and its path.
type Example struct {
	TypeArgs string
	// Calls is the one call of the target or, for a machine, the constructor and
	// then each method, without its receiver.
	Calls []Call
	// Globals are the package-level variables that were inputs.
	Globals []Input
	// Chosen are the values picked on the way: a fuzz target's arguments, random
	// numbers, the results of unknown and trusted functions.
	Chosen  []Input
	Objects []*Object // the memory that the inputs refer to, on entry
	Trace   []Step
	// Unreplayable, if not empty, says why the inputs alone do not force this
	// execution: it needs a schedule, a map order, a trusted function's result.
	Unreplayable string
}

// A Call is a function with its arguments.
type Call struct {
	Func  *ir.Func
	Args  []Input
	Modes []string // active on entry
}

// An Input is a named value.
type Input struct {
	Name  string
	Var   *ir.Var // if it is a parameter or a package-level variable
	Text  string  // as shown to the user, aliasing included: "&Account{Balance: 5}", "from"
	Value *Value
}

// A Value is a concrete value. Which fields are set depends on its type's kind.
type Value struct {
	Type    *ir.Type
	Literal string   // a bool, number or quoted string in Go's syntax; or NaN, +Inf, -Inf, -0
	Elems   []*Value // a struct's fields, an array's elements, or the value in an interface
	Nil     bool

	// A pointer, slice or map refers to an Object. For the first two, Path leads to
	// what is pointed to or to the first element: an index into the object, then
	// field numbers and array indices.
	Object   *Object
	Path     []int64
	Len, Cap int64

	// Dynamic is the type in an interface. It is nil, and Nil false, if any type
	// that the code does not mention will do.
	Dynamic *ir.RuntimeType
	// UnknownType and UnknownValue number such a type and its value, so that equal ones can be told.
	UnknownType, UnknownValue int64
	// Returns is what calls of an unknown func or interface value returned, in order.
	Returns []Return
}

// A Return is the result of one call of an unknown func or interface value.
type Return struct {
	Method string // the method's key; empty for a func
	Value  *Value // nil if there is no result
}

// An Object is one allocation: an array of Len values of Type, or a map of that Type.
type Object struct {
	Type    *ir.Type
	Len     int64
	Elems   map[int64]*Value // those left out do not matter
	IsMap   bool
	Entries []Entry
	// Global is the package-level variable that the object is or, with Indirect,
	// whose initial value refers to it.
	Global   *ir.Var
	Indirect bool
}

// An Entry is a key of a map with its element.
type Entry struct{ Key, Elem *Value }

// A Step is one line of a trace.
type Step struct {
	Process int // 1 for the target's own goroutine; 0 if there is no other
	Pos     ir.Pos
	Text    string
	Changes []Change // variables that the step changed
}

// A Change is a variable's new value.
type Change struct{ Name, Value string }
