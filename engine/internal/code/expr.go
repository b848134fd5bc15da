package code

import (
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// into emits code that puts the value of e in the registers from dst on.
func (c *compiler) into(dst int32, e ir.Expr) {
	temps, next := len(c.temps), c.next
	c.evaluate(dst, e)
	c.temps, c.next = c.temps[:temps], next
}

func (c *compiler) evaluate(dst int32, e ir.Expr) {
	switch e := e.(type) {
	case *ir.Var, *ir.Deref, *ir.Field, *ir.Index:
		c.load(dst, c.place(e), c.Layout(e.Type()))
	case *ir.Const:
		c.constant(dst, e)
	case *ir.Zero:
		c.emit(Instr{Op: OpZero, A: dst, N: int32(c.Layout(e.T).Size)})
	case *ir.Undef:
		c.emit(Instr{Op: OpUndef, A: dst, X: &Extra{Layout: c.Layout(e.T)}})
	case *ir.Arbitrary:
		c.emit(Instr{Op: OpArbitrary, A: dst, X: &Extra{Layout: c.Layout(e.T), Text: e.Name}})
	case *ir.Unary:
		op := map[ir.Op]term.Op{ir.Neg: term.OpNeg, ir.Not: term.OpNot, ir.BitNot: term.OpBitNot}[e.Op]
		c.emit(Instr{Op: OpUnary, Term: op, Sort: SortOf(e.Type()), A: dst, B: c.value(e.X)})
	case *ir.Binary:
		c.binary(dst, e)
	case *ir.Cond:
		c.conditional(dst, e.If, e.Then, e.Else)
	case *ir.Convert:
		c.conversion(dst, e)
	case *ir.AddrOf:
		c.address(dst, c.place(e.X))
	case *ir.Slice:
		c.slice(dst, e)
	case *ir.Composite:
		for _, elem := range e.Elems {
			c.into(dst, elem)
			dst += int32(c.Layout(elem.Type()).Size)
		}
	case *ir.Closure:
		first := int32(c.next)
		bindings := &ir.Type{Kind: ir.KindStruct}
		for _, b := range c.block(e.Bindings) {
			bindings.Fields = append(bindings.Fields, ir.StructField{Type: b.Type})
		}
		l := c.newLayout(bindings)
		c.emit(Instr{Op: OpClosure, A: dst, B: first, N: int32(l.Size), X: &Extra{Callee: e.Func, Layout: l}})
	case *ir.Box:
		c.emit(Instr{Op: OpBox, A: dst, B: c.value(e.X), X: &Extra{Dynamic: e.Dynamic, Layout: c.Layout(e.Dynamic.Type)}})
	case *ir.Unbox:
		c.emit(Instr{Op: OpUnbox, A: dst, B: c.value(e.X), X: &Extra{Dynamic: e.Dynamic, Layout: c.Layout(e.Dynamic.Type)}})
	case *ir.Is:
		c.emit(Instr{Op: OpIs, A: dst, B: c.value(e.X), X: &Extra{Dynamic: e.Dynamic}})
	case *ir.Implements:
		c.emit(Instr{Op: OpImplements, A: dst, B: c.value(e.X), X: &Extra{Methods: e.Methods}})
	case *ir.Old:
		c.emit(Instr{Op: OpOldEnter})
		c.into(dst, e.X)
		c.emit(Instr{Op: OpOldLeave})
	case *ir.Apply:
		in := c.callInstr(e.Callee, nil, e.Args, c.Layout(e.T))
		in.A = dst
		c.emit(in)
		c.emit(Instr{Op: OpJoin, X: c.site()})
	case *ir.Quant:
		c.quantifier(dst, e)
	case *ir.Lambda:
		length := c.int64Value(e.Len)
		x := c.site()
		x.Sub, x.Layout, x.Var = c.part(e.Body, e.Var), c.Layout(e.T.Elem), e.Var
		c.emit(Instr{Op: OpLambda, A: dst, B: length, X: x})
	case *ir.Builtin:
		c.builtin(dst, e)
	default:
		c.unsupported("the expression %T", e)
	}
}

func (c *compiler) constant(dst int32, e *ir.Const) {
	if small, ok := constIndex(e); ok {
		c.emit(Instr{Op: OpConst, A: dst, K: small})
		return
	}
	switch e.T.Kind {
	case ir.KindString:
		c.emit(Instr{Op: OpString, A: dst, X: &Extra{Text: e.Text}})
	case ir.KindInt, ir.KindReal:
		c.emit(Instr{Op: OpNumber, Sort: SortOf(e.T), A: dst, X: &Extra{Num: e.Num}})
	default:
		c.emit(Instr{Op: OpConst, A: dst, K: int64(e.Bits)})
	}
}

func (c *compiler) conditional(dst int32, cond, then, otherwise ir.Expr) {
	branch := c.emit(Instr{Op: OpBranch, A: c.value(cond), X: &Extra{}})
	c.fn.Code[branch].K = int64(c.here())
	c.into(dst, then)
	skip := c.emit(Instr{Op: OpJump})
	c.fn.Code[branch].N = c.here()
	c.into(dst, otherwise)
	end := c.emit(Instr{Op: OpJoin, X: c.site()})
	c.fn.Code[skip].K = int64(end)
}

func arithmeticOp(op ir.Op) term.Op {
	return [...]term.Op{
		ir.Add: term.OpAdd, ir.Sub: term.OpSub, ir.Mul: term.OpMul, ir.Div: term.OpDiv, ir.Rem: term.OpRem,
		ir.BitAnd: term.OpBitAnd, ir.BitOr: term.OpBitOr, ir.BitXor: term.OpBitXor, ir.AndNot: term.OpAndNot,
		ir.Shl: term.OpShl, ir.Shr: term.OpShr, ir.Min: term.OpMin, ir.Max: term.OpMax,
		ir.Eq: term.OpEq, ir.Lt: term.OpLt, ir.Le: term.OpLe,
	}[op]
}

func (c *compiler) negate(reg int32) {
	c.emit(Instr{Op: OpUnary, Term: term.OpNot, Sort: term.Bool, A: reg, B: reg})
}

func (c *compiler) binary(dst int32, e *ir.Binary) {
	t := e.X.Type()
	switch {
	case e.Op == ir.And:
		c.conditional(dst, e.X, e.Y, &ir.Const{T: ir.Bool})
	case e.Op == ir.Or:
		c.conditional(dst, e.X, &ir.Const{T: ir.Bool, Bits: 1}, e.Y)
	case e.Op == ir.Ne:
		c.binary(dst, &ir.Binary{Op: ir.Eq, X: e.X, Y: e.Y})
		c.negate(dst)
	case e.Op == ir.Gt:
		c.binary(dst, &ir.Binary{Op: ir.Lt, X: e.Y, Y: e.X})
	case e.Op == ir.Ge:
		c.binary(dst, &ir.Binary{Op: ir.Le, X: e.Y, Y: e.X})
	case t.Kind <= ir.KindProc:
		c.arithmetic(dst, e)
	case e.Op == ir.Eq:
		c.equality(dst, e.X, e.Y)
	case t.Kind == ir.KindString:
		c.stringOp(dst, e)
	case t.Kind == ir.KindPointer:
		c.pointerOp(dst, e)
	default:
		c.unsupported("operator %d on this type", e.Op)
	}
}

func (c *compiler) arithmetic(dst int32, e *ir.Binary) {
	in := Instr{Op: OpBinary, Term: arithmeticOp(e.Op), Sort: SortOf(e.X.Type()), To: SortOf(e.Y.Type()), A: dst, B: c.value(e.X)}
	isShift := e.Op == ir.Shl || e.Op == ir.Shr
	if k, constant := constIndex(e.Y); constant {
		in.Op, in.K = OpBinaryK, k
		if isShift {
			in.To = term.U64
		}
	} else if in.C = c.value(e.Y); isShift && (in.To.Signed() || in.To == term.Int) {
		count := c.temp(c.Layout(ir.Uint64)).Reg
		c.convert(count, in.C, in.To, term.U64)
		in.C, in.To = count, term.U64
	}
	c.emit(in)
}

func (c *compiler) equality(dst int32, x, y ir.Expr) {
	if _, zero := x.(*ir.Zero); zero {
		x, y = y, x
	}
	l := c.Layout(x.Type())
	if _, zero := y.(*ir.Zero); zero && l.IsLeaf() {
		word := c.value(x)
		if l.Type.Kind == ir.KindString {
			word += LenWord
		}
		c.emit(Instr{Op: OpBinaryK, Term: term.OpEq, Sort: term.I64, To: term.I64, A: dst, B: word})
		return
	}
	c.emit(Instr{Op: OpEqual, A: dst, B: c.value(x), C: c.value(y), X: &Extra{Layout: l}})
}

func (c *compiler) stringOp(dst int32, e *ir.Binary) {
	switch e.Op {
	case ir.Add:
		c.emit(Instr{Op: OpConcat, A: dst, B: c.value(e.X), C: c.value(e.Y)})
	case ir.Lt:
		c.emit(Instr{Op: OpLessString, A: dst, B: c.value(e.X), C: c.value(e.Y)})
	case ir.Le:
		c.emit(Instr{Op: OpLessString, A: dst, B: c.value(e.Y), C: c.value(e.X)})
		c.negate(dst)
	default:
		c.unsupported("operator %d on strings", e.Op)
	}
}

func (c *compiler) pointerOp(dst int32, e *ir.Binary) {
	elem := c.Layout(e.X.Type().Elem)
	x := c.value(e.X)
	if e.Y.Type().Kind == ir.KindPointer {
		y := c.value(e.Y)
		if e.Op != ir.Sub {
			c.emit(Instr{Op: OpBinary, Term: arithmeticOp(e.Op), Sort: term.I64, To: term.I64, A: dst, B: x + OffWord, C: y + OffWord})
			return
		}
		distance := c.word()
		c.emit(Instr{Op: OpDistance, A: distance, B: x, C: y, X: &Extra{Layout: elem}})
		c.convert(dst, distance, term.I64, term.Int)
		return
	}
	n := c.int64Value(e.Y)
	if e.Op == ir.Sub {
		negated := c.word()
		c.emit(Instr{Op: OpUnary, Term: term.OpNeg, Sort: term.I64, A: negated, B: n})
		n = negated
	}
	c.emit(Instr{Op: OpAdvance, A: dst, B: x, C: n, X: &Extra{Layout: elem}})
}

func (c *compiler) subtract(dst, x, y int32) {
	c.emit(Instr{Op: OpBinary, Term: term.OpSub, Sort: term.I64, To: term.I64, A: dst, B: x, C: y})
}

func (c *compiler) convert(dst, src int32, from, to term.Sort) {
	if from == to {
		c.move(dst, src, 1)
	} else {
		c.emit(Instr{Op: OpConvert, Sort: from, To: to, A: dst, B: src})
	}
}

func (c *compiler) conversion(dst int32, e *ir.Convert) {
	from, x := e.X.Type(), c.value(e.X)
	switch {
	case from.Kind <= ir.KindProc && e.T.Kind <= ir.KindProc:
		c.convert(dst, x, SortOf(from), SortOf(e.T))
	case from.Kind == ir.KindString && e.T.Kind == ir.KindSlice:
		c.emit(Instr{Op: OpToBytes, A: dst, B: x})
	case from.Kind == ir.KindSlice && e.T.Kind == ir.KindString:
		c.emit(Instr{Op: OpToString, A: dst, B: x})
	case from.Kind == ir.KindPointer && e.T.Kind == ir.KindPointer && e.T.Elem != nil && e.T.Elem != from.Elem:
		c.emit(Instr{Op: OpCast, B: x, X: &Extra{Layout: c.Layout(e.T.Elem)}})
		c.move(dst, x, 2)
	case c.Layout(e.T).Size > c.Layout(from).Size || from.Kind <= ir.KindProc || e.T.Kind <= ir.KindProc:
		c.unsupported("a conversion between types with different layouts")
	default:
		c.move(dst, x, c.Layout(e.T).Size)
	}
}

func (c *compiler) slice(dst int32, e *ir.Slice) {
	from, x := e.X.Type(), c.value(e.X)
	stride := int64(1)
	if e.T.Kind == ir.KindSlice {
		stride = c.Layout(e.T.Elem).Size
	}
	bound := func(given ir.Expr, otherwise int32) int32 {
		if given != nil {
			return c.int64Value(given)
		}
		return otherwise
	}
	length, capacity := x+LenWord, x+CapWord
	if from.Kind == ir.KindPointer {
		if from.Elem == e.T.Elem || from.Elem == nil || from.Elem.Kind != ir.KindArray {
			length = bound(e.Hi, length)
		} else {
			length = c.value(&ir.Const{T: ir.Int64, Bits: uint64(from.Elem.Len)})
		}
		capacity = length
	}
	length, capacity = bound(e.Hi, length), bound(e.Max, capacity)
	if e.Lo == nil {
		c.move(dst, x, 2)
		c.move(dst+LenWord, length, 1)
		if e.T.Kind == ir.KindSlice {
			c.move(dst+CapWord, capacity, 1)
		}
		return
	}
	lo := c.int64Value(e.Lo)
	c.move(dst+ObjWord, x+ObjWord, 1)
	c.advance(dst+OffWord, x+OffWord, lo, stride)
	c.subtract(dst+LenWord, length, lo)
	if e.T.Kind == ir.KindSlice {
		c.subtract(dst+CapWord, capacity, lo)
	}
}

func (c *compiler) quantifier(dst int32, e *ir.Quant) {
	in := Instr{Op: OpQuant, A: dst}
	switch {
	case e.Map != nil:
		in.B = c.value(e.Map)
	case e.Lo != nil:
		in.B, in.C = c.value(e.Lo), c.value(e.Hi)
	}
	in.X = c.site()
	in.X.Quant, in.X.Sub, in.X.Layout = e, c.part(e.Body, e.Var), c.Layout(e.Var.T)
	c.emit(in)
}

func (c *compiler) builtin(dst int32, e *ir.Builtin) {
	in := Instr{Op: OpBuiltin, A: dst, To: SortOf(e.T), X: &Extra{Builtin: e.Op}}
	if len(e.Args) == 0 {
		c.emit(in)
		return
	}
	first := e.Args[0]
	in.X.Layout = c.Layout(first.Type())
	switch {
	case e.Op == ir.Cap:
		c.convert(dst, c.value(first)+CapWord, term.I64, in.To)
		return
	case e.Op == ir.Len && first.Type().Kind == ir.KindArray:
		c.emit(Instr{Op: OpConst, A: dst, K: first.Type().Len})
		return
	case e.Op == ir.Len && first.Type().Kind != ir.KindMap:
		c.convert(dst, c.value(first)+LenWord, term.I64, in.To)
		return
	case e.Op == ir.Castable:
		in.B, in.X.Var = c.value(first), &ir.Var{T: e.Args[1].Type()}
	case e.Op == ir.Summable:
		in.B, in.C = c.value(first), c.int64Value(e.Args[1])
	case len(e.Args) > 1:
		in.B, in.C = c.value(first), c.value(e.Args[1])
	default:
		in.B = c.value(first)
	}
	c.emit(in)
}
