package ir

import "math/big"

// An Expr is an expression. It has no side effects, though it may allocate. The
// lvalues are [Var], [Deref], a [Field] of an lvalue, and an [Index] of a slice
// or of an lvalue.
type Expr interface{ Type() *Type }

// An Op is the operator of a [Unary] or [Binary].
type Op uint8

// The operators. Sized integers wrap, division truncates, and floats are IEEE.
const (
	Add Op = iota + 1 // numbers; strings; a pointer and an integer, counting elements
	Sub               // numbers; two pointers, giving an Int
	Mul
	Div
	Rem
	BitAnd
	BitOr
	BitXor
	AndNot
	Shl // the count is any non-negative sized integer
	Shr
	Min // numbers, with Go's meaning for NaN and zeros
	Max
	Eq // any type; slices, maps and funcs by identity; see [Comparable] for interfaces
	Ne
	Lt // numbers and strings
	Le
	Gt
	Ge
	And // short-circuit
	Or  // short-circuit

	Neg
	Not
	BitNot
)

// IsComparison reports whether op compares its operands.
func (op Op) IsComparison() bool { return Eq <= op && op <= Ge }

// A Const is a literal of a basic type.
type Const struct {
	T *Type
	// Bits holds a Bool (0 or 1), a sized integer (sign-extended if signed) or the
	// IEEE bits of a float, in its own width.
	Bits uint64
	Num  *big.Rat // an Int or a Real
	Text string   // a String
}

// Zero is the zero value of any type: nil, for references.
type Zero struct{ T *Type }

// Undef is an unspecified value that makes what it is assigned to undefined.
type Undef struct{ T *Type }

// Arbitrary is any value of its type, chosen anew at each evaluation. References
// in it are like a target's inputs. A trace shows the value under Name, if any.
type Arbitrary struct {
	T    *Type
	Name string
}

// A Unary applies Neg, Not or BitNot.
type Unary struct {
	Op Op
	X  Expr
}

// A Binary applies an operator to operands that, except as noted at [Op], have one type.
type Binary struct {
	Op   Op
	X, Y Expr
}

// A Cond evaluates one of two expressions.
type Cond struct{ If, Then, Else Expr }

// A Convert converts between numeric types; between a String and a slice of Uint8,
// by copying; from a slice to a pointer to its first element or to an array; from
// a Proc to an integer; or between types with the same layout. A pointer that is
// converted to one whose type does not fit the memory there is unsupported.
type Convert struct {
	T *Type
	X Expr
}

// A Field selects from a struct.
type Field struct {
	X     Expr
	Index int
}

// An Index selects from an array, a slice or a string. I has any integer type.
type Index struct{ X, I Expr }

// A Deref is the variable that a pointer points to.
type Deref struct{ X Expr }

// An AddrOf is the address of an lvalue.
type AddrOf struct {
	T *Type
	X Expr
}

// A Slice is X[Lo:Hi:Max] of a slice, a string or a pointer to an array. A nil
// bound has Go's default. For a pointer to an element, Hi is required.
type Slice struct {
	T              *Type
	X, Lo, Hi, Max Expr
}

// A Composite is a struct or an array, given by all its parts in order.
type Composite struct {
	T     *Type
	Elems []Expr
}

// A Closure is a func value. It has one binding for each of Func.Free.
type Closure struct {
	T        *Type // may be nil for the callee of a call
	Func     *Func
	Bindings []Expr
}

// A Box is the interface value that holds X under a dynamic type.
type Box struct {
	Dynamic *RuntimeType
	X       Expr
}

// An Unbox is the value in interface X, whose dynamic type must be Dynamic.
type Unbox struct {
	Dynamic *RuntimeType
	X       Expr
}

// An Is tests the dynamic type of interface X.
type Is struct {
	Dynamic *RuntimeType
	X       Expr
}

// An Implements tests that interface X is not nil and has methods with these keys.
type Implements struct {
	X       Expr
	Methods []string
}

// A Quant is a quantified formula. Var ranges over the integers Lo <= Var < Hi,
// over the keys of Map, or, with neither, over its whole type.
type Quant struct {
	Exists      bool
	Var         *Var // declared here, not in Body.Locals
	Lo, Hi, Map Expr
	Body        Expr
}

// An Old is X in the memory as it was on entry to the function whose clause is being
// evaluated. Locals keep their present values, and so does memory allocated since.
type Old struct{ X Expr }

// An Apply is the result of a function that has no side effects. If it throws, the
// clause that it is part of panics.
type Apply struct {
	T      *Type
	Callee Expr // a func value
	Args   []Expr
}

// A Lambda is a new slice of Len elements, each the value of Body with Var as its index.
type Lambda struct {
	T    *Type
	Len  Expr
	Var  *Var // declared here; nil if Body does not use it
	Body Expr
}

// A BuiltinOp is the operator of a [Builtin].
type BuiltinOp uint8

// The built-in operators. Those on maps accept a nil map.
const (
	Len          BuiltinOp = iota + 1 // of a slice, string or map, as any integer type
	Cap                               // of a slice
	Has                               // (map, key) Bool
	Lookup                            // (map, key) the element, or zero
	Comparable                        // (x, y) Bool: Go's x == y does not panic on an interface in them
	IsDefined                         // (lvalue) Bool: assigned, and not dangling
	Valid                             // (pointer) Bool: points to a live object of its type
	Summable                          // (pointer, integer) Bool: the sum is within, or just past, the array
	Subtractable                      // (pointer, pointer) Bool: both are in one array
	Self                              // () Proc
	Castable                          // (pointer, nil pointer) Bool: at the first is an object of the type that the second points to
	Depth                             // () Int64: how many calls are in progress in this process
)

// A Builtin applies a built-in operator.
type Builtin struct {
	T    *Type
	Op   BuiltinOp
	Args []Expr
}
