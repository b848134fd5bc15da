package lower

import (
	"go/constant"
	"math"
	"math/big"

	"github.com/civlvet/civlvet/ir"
)

// constOf translates a constant, which in an instance of a generic function may be of
// another kind than its type.
func constOf(t *ir.Type, value constant.Value) ir.Expr {
	switch {
	case value == nil:
		return zero(t)
	case t == ir.Bool:
		return boolConst(constant.BoolVal(value))
	case t == ir.String && value.Kind() == constant.String:
		return stringConst(constant.StringVal(value))
	case t == ir.String:
		code, exact := constant.Int64Val(constant.ToInt(value))
		if !exact || code != int64(rune(code)) {
			code = -1
		}
		return stringConst(string(rune(code)))
	case t == ir.Float32:
		f, _ := constant.Float32Val(constant.ToFloat(value))
		return &ir.Const{T: t, Bits: uint64(math.Float32bits(f + 0))}
	case t == ir.Float64:
		f, _ := constant.Float64Val(constant.ToFloat(value))
		return &ir.Const{T: t, Bits: math.Float64bits(f + 0)}
	case t.Kind == ir.KindStruct:
		part := t.Fields[0].Type
		return &ir.Composite{T: t, Elems: []ir.Expr{constOf(part, constant.Real(value)), constOf(part, constant.Imag(value))}}
	case t == ir.Int:
		return &ir.Const{T: t, Num: new(big.Rat).SetInt(truncate(value))}
	case t.IsSized():
		return intConst(t, int64(new(big.Int).And(truncate(value), new(big.Int).SetUint64(math.MaxUint64)).Uint64()))
	}
	return zero(t) // unsafe.Pointer(uintptr(0))
}

func truncate(value constant.Value) *big.Int {
	switch v := constant.Val(constant.Real(value)).(type) {
	case int64:
		return big.NewInt(v)
	case *big.Int:
		return v
	case *big.Rat:
		return new(big.Int).Quo(v.Num(), v.Denom())
	case *big.Float:
		n, _ := v.Int(nil)
		return n
	}
	panic("not a number: " + value.String())
}

func zero(t *ir.Type) ir.Expr {
	switch {
	case t.IsInteger():
		return intConst(t, 0)
	case t == ir.Bool, t == ir.String, t.IsFloat():
		return &ir.Const{T: t}
	}
	return &ir.Zero{T: t}
}

// intConst returns n as any integer type, wrapping if it must.
func intConst(t *ir.Type, n int64) *ir.Const {
	if t == ir.Int {
		return &ir.Const{T: t, Num: new(big.Rat).SetInt64(n)}
	}
	spare := 64 - bitsOf(t)
	if isUnsigned(t) {
		return &ir.Const{T: t, Bits: uint64(n) << spare >> spare}
	}
	return &ir.Const{T: t, Bits: uint64(n << spare >> spare)}
}

// intValue returns the value of a sized integer constant, if an int64 holds it.
func intValue(e ir.Expr) (int64, bool) {
	c, ok := e.(*ir.Const)
	if !ok || !c.T.IsSized() || isUnsigned(c.T) && c.Bits > math.MaxInt64 {
		return 0, false
	}
	return int64(c.Bits), true
}

func boolConst(b bool) *ir.Const {
	if b {
		return &ir.Const{T: ir.Bool, Bits: 1}
	}
	return &ir.Const{T: ir.Bool}
}

func stringConst(s string) *ir.Const { return &ir.Const{T: ir.String, Text: s} }

func binary(op ir.Op, x, y ir.Expr) ir.Expr { return &ir.Binary{Op: op, X: x, Y: y} }

func notNil(x ir.Expr) ir.Expr { return binary(ir.Ne, x, &ir.Zero{T: x.Type()}) }

// compare is x < y or x <= y, or nil if that is plainly true.
func compare(op ir.Op, x, y ir.Expr) ir.Expr {
	m, xKnown := intValue(x)
	n, yKnown := intValue(y)
	if xKnown && yKnown && (m < n || op == ir.Le && m == n) {
		return nil
	}
	if op == ir.Le && xKnown && m == 0 && isNatural(y) {
		return nil
	}
	return binary(op, x, y)
}

func isNatural(e ir.Expr) bool {
	if builtin, ok := e.(*ir.Builtin); ok {
		return builtin.Op == ir.Len || builtin.Op == ir.Cap
	}
	return isUnsigned(e.Type())
}

// both is x && y, where nil is true.
func both(x, y ir.Expr) ir.Expr {
	switch {
	case x == nil:
		return y
	case y == nil:
		return x
	}
	return binary(ir.And, x, y)
}

// convert gives e another type, if it has not that one already.
func convert(t *ir.Type, e ir.Expr) ir.Expr {
	if e.Type() == t {
		return e
	}
	if n, ok := intValue(e); ok && t.IsInteger() {
		return intConst(t, n)
	}
	return &ir.Convert{T: t, X: e}
}

func builtin(t *ir.Type, op ir.BuiltinOp, args ...ir.Expr) ir.Expr {
	return &ir.Builtin{T: t, Op: op, Args: args}
}

// field selects from a struct, or directly from a literal.
func field(x ir.Expr, index int) ir.Expr {
	if literal, ok := x.(*ir.Composite); ok {
		return literal.Elems[index]
	}
	return &ir.Field{X: x, Index: index}
}
