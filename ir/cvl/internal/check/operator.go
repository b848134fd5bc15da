package check

import (
	"slices"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

func (t *translator) unary(e *syntax.Unary, hint *typ) value {
	switch e.Op {
	case "*":
		return t.dereference(e)
	case "&":
		return t.addressOf(e)
	case "!":
		return t.condition(e.X).map1(t.types.boolean, not)
	}
	if lit, ok := e.X.(*syntax.Literal); ok && e.Op == "-" && lit.Kind <= syntax.Float {
		return t.literal(lit, hint, true)
	}
	x, op := t.expr(e.X, hint), ir.Neg
	switch {
	case e.Op == "~" && x.t.isInteger() && x.t.ir.IsSized():
		op = ir.BitNot
	case e.Op == "-" && x.t.isHerbrand():
		return t.applyLibrary(e, "herbrandNeg", x.t.args, x)
	case e.Op == "~" || !x.t.isNumber():
		fail(e, "%s is not defined on %s", e.Op, x.t)
	}
	return x.map1(x.t, func(x ir.Expr) ir.Expr { return &ir.Unary{Op: op, X: x} })
}

func operatorOf(spelling string) ir.Op {
	op := ir.Add
	for op.String() != spelling {
		op++
	}
	return op
}

func (t *translator) binary(e *syntax.Binary, hint *typ) value {
	switch e.Op {
	case "&&", "||", "==>":
		return t.connective(e)
	case "..":
		bounds := t.resolve(t.scope, &syntax.NamedType{Span: e.Span, Name: "$range"})
		build := func(x []ir.Expr) ir.Expr { return &ir.Composite{T: bounds.ir, Elems: x} }
		if bounds.record == nil || len(bounds.record.fields) != 2 {
			fail(e, "$range is not the library's")
		}
		return combine(bounds, build, t.typed(e.X, t.types.integer), t.typed(e.Y, t.types.integer))
	}
	op := operatorOf(e.Op)
	if op.IsComparison() {
		hint = nil
	}
	var x, y value
	if needsType(e.X) {
		y = t.expr(e.Y, nil)
		x = t.expr(e.X, y.t)
	} else if x = t.expr(e.X, hint); op == ir.Shl || op == ir.Shr {
		y = t.integer(e.Y)
	} else {
		y = t.expr(e.Y, x.t)
	}
	return t.operate(e, op, x, y)
}

func (t *translator) connective(e *syntax.Binary) value {
	x, op := t.condition(e.X), ir.Or
	if e.Op == "==>" {
		x = x.map1(x.t, not)
	}
	reached := x.map1(x.t, not)
	if e.Op == "&&" {
		reached, op = x, ir.And
	}
	var y value
	t.when(reached.total, func() { y = t.condition(e.Y) })
	v := apply2(x.t, op, x, y)
	v.safe = and(x.safe, implies(reached.raw, y.safe))
	return v
}

func apply2(t *typ, op ir.Op, x, y value) value {
	return combine(t, func(e []ir.Expr) ir.Expr { return binary(op, e[0], e[1]) }, x, y)
}

// unify gives two operands one type.
func (t *translator) unify(at syntax.Node, op string, x, y value) (value, value) {
	switch {
	case t.widens(y.t, x.t):
		return x, t.coerce(at, y, x.t)
	case t.widens(x.t, y.t):
		return t.coerce(at, x, y.t), y
	case x.t.isNumber() && y.t.isNumber():
		fail(at, "the operands of %s have types %s and %s: there are no conversions without a cast", op, x.t, y.t)
	}
	fail(at, "the operands of %s have types %s and %s", op, x.t, y.t)
	return x, y
}

func (t *translator) operate(at syntax.Node, op ir.Op, x, y value) value {
	u := t.types
	switch {
	case op == ir.Add && x.t.isInteger() && y.t.kind == pointerKind:
		return t.pointerArithmetic(at, op, y, x)
	case (op == ir.Add || op == ir.Sub) && x.t.kind == pointerKind:
		return t.pointerArithmetic(at, op, x, y)
	case op != ir.Shl && op != ir.Shr:
		x, y = t.unify(at, op.String(), x, y)
	}
	defined, result := x.t.isNumber(), x.t
	switch op {
	case ir.Eq, ir.Ne:
		return t.equality(at, op, x, y)
	case ir.Lt, ir.Le, ir.Gt, ir.Ge:
		if x.t.isObjectPointer() && t.guards {
			x, y = t.pointerArithmetic(at, ir.Sub, x, y), plain(u.integer, number(0))
		}
		if x.t.isHerbrand() {
			x, y = t.applyLibrary(at, "$eval", x.t.args, x), t.applyLibrary(at, "$eval", x.t.args, y)
		}
		defined, result = x.t.isNumber() || x.t == u.char || x.t == u.str, u.boolean
	case ir.Add, ir.Min, ir.Max:
		defined = defined || x.t == u.str
	case ir.Rem:
		defined = x.t.isInteger() || x.t.kind == opaqueKind
	case ir.Sub, ir.Mul, ir.Div:
	default:
		t.needCore(at, op.String())
		defined = x.t.isInteger()
	}
	if x.t.isHerbrand() && op <= ir.Rem && (op != ir.Rem || x.t.args[0].isInteger()) {
		return t.applyLibrary(at, [...]string{ir.Add: "herbrandAdd", "herbrandSub", "herbrandMul", "herbrandDiv", "herbrandRem"}[op], x.t.args, x, y)
	}
	if !defined {
		fail(at, "%s is not defined on %s", op, x.t)
	}
	if s, known := sign(y.raw); (op == ir.Div || op == ir.Rem) && !x.t.isFloat() && (!known || s == 0) && t.guards {
		divisor := t.partial(at, y.t, y.raw, not(isZero(y.raw)), y)
		v := guarded(result, binary(op, x.total, y.raw), divisor.safe)
		v.raw, v.safe, v.random = binary(op, x.raw, y.raw), and(x.safe, divisor.safe), x.random
		return v
	}
	return apply2(result, op, x, y)
}

func (t *translator) pointerArithmetic(at syntax.Node, op ir.Op, p, y value) value {
	raw := binary(op, p.raw, y.raw)
	switch {
	case !p.t.isObjectPointer():
	case y.t.isInteger():
		offset := y.raw
		if op == ir.Sub {
			offset = &ir.Unary{Op: ir.Neg, X: offset}
		}
		return t.partial(at, p.t, raw, summable(p.raw, offset), p, y)
	case op == ir.Sub && p.t == y.t:
		return t.partial(at, t.types.integer, raw, predicate(ir.Subtractable, p.raw, y.raw), p, y)
	}
	fail(at, "%s is not defined on %s and %s", op, p.t, y.t)
	return value{}
}

func (t *translator) equality(at syntax.Node, op ir.Op, x, y value) value {
	if t.fn.core || !x.t.holds(hasOwnEquality) {
		return apply2(t.types.boolean, op, x, y)
	}
	v := combine(t.types.boolean, func(e []ir.Expr) ir.Expr { return t.equal(at, x.t, e[0], e[1]) }, x, y)
	if op == ir.Ne {
		return v.map1(v.t, not)
	}
	return v
}

func hasOwnEquality(t *typ) bool {
	return t.kind == arrayKind || t.kind == pointerKind && t.elem.kind == arrayKind || t.kind == collectionKind || t.kind == erasedKind || t.kind == unionKind
}

// equal compares values by their contents.
func (t *translator) equal(at syntax.Node, of *typ, x, y ir.Expr) ir.Expr {
	if !of.holds(hasOwnEquality) {
		return binary(ir.Eq, x, y)
	}
	if of.kind == pointerKind {
		return t.callLibrary(at, "sameArray", of.elem.args, x, y)
	}
	if of.record == nil {
		name, args := of.name[1:]+"Equal", of.args
		switch {
		case of.kind == arrayKind:
			name = "seqEqual"
		case of.name == "$rel":
			name, args = "setEqual", []*typ{of.elem}
		}
		return t.callLibrary(at, name, args, x, y)
	}
	var same, which ir.Expr
	if of.kind == unionKind {
		which = &ir.Field{X: x, Index: len(of.record.fields)}
		same = binary(ir.Eq, which, &ir.Field{X: y, Index: len(of.record.fields)})
	}
	for i, f := range of.record.fields {
		part := t.equal(at, f.t, &ir.Field{X: x, Index: i}, &ir.Field{X: y, Index: i})
		if which != nil {
			part = implies(binary(ir.Eq, which, number(i)), part)
		}
		same = and(same, part)
	}
	return orTrue(same)
}

// precedes orders values by the numbers, characters and truth values in them. Other parts make no difference.
func (t *translator) precedes(of *typ, x, y ir.Expr) ir.Expr {
	switch {
	case of.isNumber() || of == t.types.char:
		return binary(ir.Lt, x, y)
	case of == t.types.boolean:
		return and(not(x), y)
	case of.kind != structKind:
		return truth(false)
	}
	less := truth(false)
	for i, f := range slices.Backward(of.record.fields) {
		a, b := &ir.Field{X: x, Index: i}, &ir.Field{X: y, Index: i}
		less = binary(ir.Or, t.precedes(f.t, a, b), and(not(t.precedes(f.t, b, a)), less))
	}
	return less
}

// owned returns v, or a copy if the arrays in v belong to a variable.
func (t *translator) owned(at syntax.Node, v value) value {
	if !v.shared || t.fn.core || !v.t.holdsArrays() {
		return v
	}
	if v.lvalue {
		return guarded(v.t, t.copyOf(at, v.t, v.raw), v.safe)
	}
	return t.applyLibrary(at, "copied", []*typ{v.t}, v)
}

// copyOf copies the lvalue x.
func (t *translator) copyOf(at syntax.Node, of *typ, x ir.Expr) ir.Expr {
	switch {
	case of.kind == arrayKind:
		elements := convert(of.ir, t.callLibrary(at, "copiedElements", of.args, x))
		return &ir.Cond{If: predicate(ir.IsDefined, x), Then: elements, Else: &ir.Undef{T: of.ir}}
	case !of.holdsArrays():
		return x
	}
	whole := &ir.Composite{T: of.ir}
	for i := range of.ir.Fields {
		var part ir.Expr = &ir.Field{X: x, Index: i}
		if i < len(of.record.fields) {
			part = t.copyOf(at, of.record.fields[i].t, part)
		}
		whole.Elems = append(whole.Elems, part)
	}
	return whole
}
