package check

import (
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// widens reports whether a value of one type may stand for another: only void is more general.
func (t *translator) widens(from, to *typ) bool {
	switch {
	case from == to:
		return true
	case to.isDataPointer():
		return from.isDataPointer() && to.elem.kind == voidKind
	case to.kind == erasedKind:
		return erases(from, to)
	case t.scope.library:
		return from.isSlice() && to.isSlice() && from.elem == to.elem
	case to.kind == collectionKind && (to.name == "$seq" || to.name == "$set"):
		return from.name == to.name && from.kind == collectionKind && from.depth > from.elem.depth && t.widens(from.elem, to.elem)
	}
	return false
}

func (t *translator) coerce(at syntax.Node, v value, to *typ) value {
	switch {
	case v.t == to:
		return v
	case !t.widens(v.t, to):
		advice := ""
		if v.t.isNumber() && to.isNumber() {
			advice = ": there are no conversions without a cast"
		}
		if lit, ok := at.(*syntax.Literal); ok && lit.Kind == syntax.Real && to.isFloat() {
			advice = ": write " + lit.Value + map[*ir.Type]string{ir.Float32: "f", ir.Float64: "d"}[to.ir]
		}
		fail(at, "%s has type %s, not %s%s", source(at), v.t, to, advice)
	case to.kind == erasedKind:
		return v.map1(to, func(x ir.Expr) ir.Expr { return &ir.Box{Dynamic: t.boxOf(v.t), X: x} })
	case to.isSlice() && v.t.elem != to.elem:
		return t.retype(t.applyLibrary(at, "widened", []*typ{v.t.elem, to.elem}, v), to)
	}
	return t.retype(v, to)
}

func (t *translator) retype(v value, to *typ) value {
	return v.map1(to, func(x ir.Expr) ir.Expr { return convert(to.ir, x) })
}

func (t *translator) cast(e *syntax.Cast) value {
	to := t.objectType(t.scope, e.Type, "a cast")
	var hint *typ
	if needsType(e.X) || isLiteral(e.X) {
		hint = to
	}
	v, _ := t.convert(e, t.expr(e.X, hint), to)
	return v
}

func isLiteral(e syntax.Expr) bool {
	if negated, ok := e.(*syntax.Unary); ok && negated.Op == "-" {
		e = negated.X
	}
	_, ok := e.(*syntax.Literal)
	return ok
}

// convert casts v. It also returns the condition under which that is safe, over v.raw.
func (t *translator) convert(at syntax.Node, v value, to *typ) (value, ir.Expr) {
	u, from := t.types, v.t
	var safe ir.Expr
	switch {
	case t.widens(from, to):
		cast := t.coerce(at, v, to)
		cast.lvalue = false
		return cast, nil
	case from.kind == erasedKind && erases(to, from):
		safe = &ir.Is{Dynamic: t.boxOf(to), X: v.raw}
		return t.partial(at, to, &ir.Unbox{Dynamic: t.boxOf(to), X: v.raw}, safe, v), safe
	case t.extended():
		return t.retype(v, to), nil
	case from.isDataPointer() && to.isDataPointer():
		return t.convertPointer(at, v, to)
	case from.isFloat() && to == u.real:
		safe = isZero(binary(ir.Sub, v.raw, v.raw)) // NaN for NaN and for the infinities
	case from.isInteger() && to == u.char:
		const lastCharacter = 0x10ffff
		code := convert(ir.Int, v.raw)
		safe = and(binary(ir.Le, number(0), code), binary(ir.Le, code, number(lastCharacter)))
	case from.isInteger() && (to.isInteger() || to == u.real), from == u.char && to.isInteger():
	case to.isFloat() && from.isNumber() && from.kind == basicKind:
		if c, ok := v.total.(*ir.Const); ok && c.Num != nil {
			return plain(to, nearest(c, to.ir)), nil
		}
	case from.isNumber() && to.isInteger():
		fail(at, "%s cannot be cast to %s: use $floor, $ceil or $round", from, to)
	default:
		fail(at, "%s cannot be cast to %s", from, to)
	}
	if safe == nil {
		return t.retype(v, to), nil
	}
	return t.partial(at, to, convert(to.ir, v.raw), safe, v), safe
}

func nearest(c *ir.Const, to *ir.Type) *ir.Const {
	if to == ir.Float32 {
		x, _ := c.Num.Float32()
		return floatConstant(to, float64(x))
	}
	x, _ := c.Num.Float64()
	return floatConstant(to, x)
}

// convertPointer casts between pointers to an object and to its first part.
func (t *translator) convertPointer(at syntax.Node, p value, to *typ) (value, ir.Expr) {
	null, none := isZero(p.raw), &ir.Zero{T: to.ir}
	var raw, fits ir.Expr
	switch {
	case startsWith(p.t.elem, to.elem):
		part := t.pointee(at, plain(p.t, p.raw))
		for part.t != to.elem {
			if part.t.kind == arrayKind {
				part = t.element(at, part, plain(t.types.integer, number(0)))
			} else {
				part = member(part, 0)
			}
		}
		raw, fits = &ir.AddrOf{T: to.ir, X: part.raw}, part.safe
	case to.elem.kind == arrayKind && to.elem.elem == p.t.elem:
		// The array's own variable is not known here. A stand-in has the same elements, and compares equal.
		raw = t.types.address(t.types.temporary(t.callLibrary(at, "arrayAt", p.t.args, p.raw)))
		fits = and(predicate(ir.Valid, p.raw), not(predicate(ir.Summable, p.raw, number(-1))))
	case p.t.elem.kind == voidKind || startsWith(to.elem, p.t.elem):
		raw, fits = convert(to.ir, p.raw), predicate(ir.Castable, p.raw, none)
	default:
		raw, fits = none, truth(false)
	}
	safe := binary(ir.Or, null, fits)
	return t.partial(at, to, &ir.Cond{If: null, Then: none, Else: raw}, safe, p), safe
}

// startsWith reports whether the first element or member of whole, or one of that, has type part.
func startsWith(whole, part *typ) bool {
	for seen := map[*typ]bool{}; whole != part; {
		switch {
		case seen[whole]:
			return false
		case whole.kind == arrayKind:
			seen[whole], whole = true, whole.elem
		case whole.record != nil && len(whole.record.fields) > 0:
			whole = whole.record.fields[0].t
		default:
			return false
		}
	}
	return true
}
