package contracts

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
)

// mathInt stands for the unbounded integers. Its underlying type only tells
// go/types which operators apply.
var mathInt = types.NewNamed(types.NewTypeName(token.NoPos, nil, "mathint", nil), types.Typ[types.Int64], nil)

// MathInt returns the type of unbounded integers.
func MathInt() types.Type { return mathInt }

// IsMathInt reports whether t is the type of unbounded integers.
func IsMathInt(t types.Type) bool { return types.Unalias(t) == mathInt }

func (e *elaborator) mathConstant(pos token.Pos, value constant.Value) ast.Expr {
	return e.mark(pos, &Marker{Kind: MarkConstant, Value: value}, nil, mathInt)
}

// toMathInt elaborates mathint(x). Even of a constant it is no constant, because
// go/types would then limit it to 64 bits.
func (v *env) toMathInt(pos token.Pos, x ast.Expr) ast.Expr {
	return v.convertInteger(pos, v.integer(x, mathInt), mathInt)
}

func (e *elaborator) convertInteger(pos token.Pos, x ast.Expr, t types.Type) ast.Expr {
	if value := e.Info.Types[x].Value; value != nil && IsMathInt(t) {
		return e.mathConstant(pos, constant.ToInt(value))
	}
	if types.Identical(e.typeOf(x), t) {
		return x
	}
	return e.mark(pos, &Marker{Kind: MarkConvert}, []ast.Expr{x}, t)
}

// restoreMathInt replaces the operations that go/ssa would take for those of an int64.
func (v *env) restoreMathInt(x ast.Expr) ast.Expr {
	isMath := func(x ast.Expr) bool { return x != nil && IsMathInt(v.typeOf(x)) }
	narrow := func(index *ast.Expr) {
		if isMath(*index) {
			*index = v.mark((*index).Pos(), &Marker{Kind: MarkConvert, Saturate: true}, []ast.Expr{*index}, types.Typ[types.Int])
		}
	}
	switch x := x.(type) {
	case *ast.CallExpr:
		if v.Info.Types[x.Fun].IsType() && (isMath(x) || isMath(x.Args[0])) {
			if !hasInfo(v.typeOf(x), types.IsInteger) || !hasInfo(v.typeOf(x.Args[0]), types.IsInteger) {
				failf(x.Pos(), "a mathint converts only to and from integer types")
			}
			return v.convertInteger(x.Pos(), x.Args[0], v.typeOf(x))
		}
	case *ast.IndexExpr:
		if !is[*types.Map](v.typeOf(x.X)) && !v.Info.Types[x.Index].IsType() {
			narrow(&x.Index)
		}
	case *ast.SliceExpr:
		narrow(&x.Low)
		narrow(&x.High)
		narrow(&x.Max)
	case *ast.UnaryExpr:
		if x.Op == token.XOR && isMath(x) {
			failf(x.OpPos, "operator ^ is not defined on mathint")
		}
	case *ast.BinaryExpr:
		switch x.Op {
		case token.AND, token.OR, token.XOR, token.AND_NOT, token.SHL, token.SHR:
			if isMath(x.X) || isMath(x.Y) {
				return v.shiftMathInt(x)
			}
		}
	}
	return x
}

const maxMathShift = 4096

// shiftMathInt makes a left shift by a constant a product. No other operation on bits is defined.
func (v *env) shiftMathInt(x *ast.BinaryExpr) ast.Expr {
	if value := v.Info.Types[x].Value; value != nil {
		return x
	}
	if count := v.Info.Types[x.Y].Value; x.Op == token.SHL && count != nil {
		if n, exact := constant.Uint64Val(constant.ToInt(count)); exact && n <= maxMathShift {
			x.Op, x.Y = token.MUL, v.mathConstant(x.Y.Pos(), constant.Shift(constant.MakeInt64(1), token.SHL, uint(n)))
			return x
		}
	}
	failf(x.OpPos, "operator %s is not defined on mathint", x.Op)
	return nil
}
