package lower

import (
	"go/token"
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
)

func operator(tok token.Token) ir.Op {
	return [...]ir.Op{
		token.ADD: ir.Add, token.SUB: ir.Sub, token.MUL: ir.Mul, token.QUO: ir.Div, token.REM: ir.Rem,
		token.AND: ir.BitAnd, token.OR: ir.BitOr, token.XOR: ir.BitXor, token.AND_NOT: ir.AndNot,
		token.SHL: ir.Shl, token.SHR: ir.Shr,
		token.EQL: ir.Eq, token.NEQ: ir.Ne, token.LSS: ir.Lt, token.LEQ: ir.Le, token.GTR: ir.Gt, token.GEQ: ir.Ge,
	}[tok]
}

func (b *builder) unOp(instr *ssa.UnOp) {
	switch instr.Op {
	case token.MUL:
		b.load(instr)
	case token.ARROW:
		b.receive(instr)
	case token.NOT:
		b.define(instr, &ir.Unary{Op: ir.Not, X: b.value(instr.X)})
	case token.XOR:
		b.define(instr, &ir.Unary{Op: ir.BitNot, X: b.value(instr.X)})
	default:
		x := b.value(instr.X)
		if isComplex(instr.Type()) {
			b.define(instr, partwise(x.Type(), func(i int) ir.Expr { return &ir.Unary{Op: ir.Neg, X: field(x, i)} }))
		} else {
			b.arithmetic(instr, &ir.Unary{Op: ir.Neg, X: x}, true)
		}
	}
}

func (b *builder) binOp(instr *ssa.BinOp) {
	op, x, y := operator(instr.Op), b.value(instr.X), b.value(instr.Y)
	switch {
	case op.IsComparison():
		b.comparison(instr, op)
		return
	case isComplex(instr.Type()):
		b.define(instr, b.complexOp(op, x, y))
		return
	case op == ir.Shl || op == ir.Shr:
		const problem = "negative shift amount"
		if safe := compare(ir.Le, intConst(y.Type(), 0), y); safe != nil {
			b.checkError(safe, "runtime error: "+problem, b.arithmeticContext(instr)+problem+" %v", y)
		}
	case (op == ir.Div || op == ir.Rem) && y.Type().IsInteger():
		const problem = "integer divide by zero"
		if n, ok := intValue(y); !ok || n == 0 {
			b.checkError(binary(ir.Ne, y, zero(y.Type())), "runtime error: "+problem, b.arithmeticContext(instr)+problem)
		}
	}
	b.arithmetic(instr, binary(op, x, y), op == ir.Add || op == ir.Sub || op == ir.Mul)
}

func (b *builder) arithmeticContext(instr *ssa.BinOp) string {
	if node := b.source.arithmeticAt(instr.Pos()); node != nil {
		return b.source.text(node) + ": "
	}
	return ""
}

// arithmetic defines v. If the user wrote it, a trace can show it, and nooverflow may apply.
func (b *builder) arithmetic(v ssa.Value, e ir.Expr, mayOverflow bool) {
	if e.Type().IsSized() && (b.isUser || b.f.noOverflow) {
		if node := b.source.arithmeticAt(v.Pos()); node != nil {
			if b.isUser {
				b.text = b.source.text(node)
			}
			if mayOverflow && b.f.noOverflow {
				b.emit(&ir.Assign{LHS: b.result(v), RHS: e, NoOverflow: true})
				return
			}
		}
	}
	b.define(v, e)
}

func (b *builder) comparison(instr *ssa.BinOp, op ir.Op) {
	b.checkComparable(instr.X, instr.Y, "comparing uncomparable type", instr.Pos())
	x := b.value(instr.X)
	y := b.valueAs(x.Type(), instr.Y)
	if x.Type().Kind == ir.KindStruct && b.f.ir.Origin != ir.OriginModel && types.Unalias(instr.X.Type()).String() == "reflect.Value" {
		x, y = b.called(b.p.model("reflect", "identical"), x, y), boolConst(true)
	}
	e := binary(op, x, y)
	if onlyBranchedOn(instr) && uses(instr)[0].Block() == b.block {
		b.values[instr] = e
	} else {
		b.define(instr, e)
	}
}

// partwise makes a complex number from its real and imaginary parts.
func partwise(t *ir.Type, part func(i int) ir.Expr) ir.Expr {
	return &ir.Composite{T: t, Elems: []ir.Expr{part(0), part(1)}}
}

func convertComplex(t *ir.Type, x ir.Expr) ir.Expr {
	if x.Type() == t {
		return x
	}
	return partwise(t, func(i int) ir.Expr { return convert(t.Fields[i].Type, field(x, i)) })
}

func (b *builder) complexOp(op ir.Op, x, y ir.Expr) ir.Expr {
	if op == ir.Add || op == ir.Sub {
		return partwise(x.Type(), func(i int) ir.Expr { return binary(op, field(x, i), field(y, i)) })
	}
	f := b.p.rt("DivComplex")
	if op == ir.Mul {
		f = b.p.rt("MulComplex")
	}
	return convertComplex(x.Type(), b.called(f, convertComplex(f.Result, x), convertComplex(f.Result, y)))
}

func (b *builder) conversion(instr *ssa.Convert) {
	x, to := b.value(instr.X), b.p.typ(instr.Type())
	switch from := x.Type(); {
	case isComplex(instr.Type()):
		b.define(instr, convertComplex(to, x))
	case to == ir.String && from.IsInteger():
		b.call(b.result(instr), b.p.rt("RuneToString"), convert(ir.Int64, x))
	case to == ir.String && from.Kind == ir.KindSlice && from.Elem == ir.Int32:
		b.call(b.result(instr), b.p.rt("RunesToString"), x)
	case from == ir.String && to.Kind == ir.KindSlice && to.Elem == ir.Int32:
		b.call(b.result(instr), b.p.rt("StringToRunes"), x)
	case to.Kind == ir.KindPointer && from.IsInteger():
		if b.reflectedAddress(instr) {
			return
		}
		b.when(binary(ir.Ne, x, zero(from)), func() { b.unsupported("the conversion of a uintptr to a pointer is not modelled") })
		b.define(instr, zero(to))
	case from.Kind == ir.KindPointer && to.IsInteger():
		b.addressOf(instr, x)
	case from.Kind == ir.KindSlice:
		b.assign(b.result(instr), convert(to, x)) // even if unused, since it may race
	default:
		if b.isUser && to.IsSized() && from.IsSized() && !holds(to, from) {
			b.text = b.source.text(b.source.at(instr.Pos()))
		}
		b.define(instr, convert(to, x))
	}
}

// holds reports whether one sized integer type has all the values of another.
func holds(wide, narrow *ir.Type) bool {
	if isUnsigned(wide) == isUnsigned(narrow) {
		return bitsOf(wide) >= bitsOf(narrow)
	}
	return isUnsigned(narrow) && bitsOf(wide) > bitsOf(narrow)
}

// addressOf converts a pointer to a uintptr. That is exact only for telling pointers apart.
func (b *builder) addressOf(instr *ssa.Convert, pointer ir.Expr) {
	for _, use := range uses(instr) {
		if test, ok := use.(*ssa.BinOp); !ok || test.Op != token.EQL && test.Op != token.NEQ || !isAddress(test.X) || !isAddress(test.Y) {
			b.systemCall(b.result(instr), ir.SysApproximate, stringConst("the address in a pointer"))
			return
		}
	}
	b.define(instr, convert(b.p.typ(instr.Type()), b.called(b.p.system(ir.SysAddress, ir.Uint64, pointer.Type()), pointer)))
}

// isAddress reports whether a uintptr is zero, or comes straight from a pointer.
func isAddress(v ssa.Value) bool {
	switch v := v.(type) {
	case *ssa.Const:
		return v.Uint64() == 0
	case *ssa.Convert:
		return v.X.Type().Underlying() == types.Typ[types.UnsafePointer]
	}
	return false
}
