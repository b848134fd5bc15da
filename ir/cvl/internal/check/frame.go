package check

import (
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// frameTargets translates one item of an $assigns.
func (b *contractBuilder) frameTargets(e syntax.Expr, notes syntax.Notes) []*ir.FrameTarget {
	like := ir.FrameTarget{Pos: position(e, notes, b.fn.ir.Pos.File), Text: notes.Text("text", source(e))}
	if conditional, ok := e.(*syntax.Binary); ok && conditional.Op == "==>" {
		like.If, e = b.condition(conditional.X).total, conditional.Y
	}
	target := func(kind ir.FrameKind, x, safe ir.Expr) []*ir.FrameTarget {
		t := like
		t.Kind, t.Expr, t.If = kind, x, and(like.If, safe)
		return []*ir.FrameTarget{&t}
	}
	name, call := b.intrinsicCall(e)
	kinds := map[string]ir.FrameKind{"$pointee": ir.FramePointee, "$elements": ir.FrameElements, "$entries": ir.FrameEntries, "$reach": ir.FrameReach}
	if kind := kinds[name]; kind != 0 {
		if kind != ir.FrameReach {
			b.needCore(e, name)
		}
		x := b.expr(arguments(call, 1)[0], nil)
		return target(kind, x.raw, x.safe)
	}
	if window, ok := b.window(e); ok {
		return target(ir.FrameElements, window.raw, window.safe)
	}

	x := b.lvalue(e)
	if x.member != nil {
		x.t, x.raw, x.member = x.member.t, x.member.whole, nil
	}
	var targets []*ir.FrameTarget
	if x.t.kind != arrayKind || allocated(x) != nil { // otherwise only its elements can change
		targets = target(ir.FramePointee, b.types.address(x.raw), x.safe)
	}
	var addArrays func(part value)
	addArrays = func(part value) {
		switch {
		case part.t.kind == arrayKind && part.t.elem.holdsArrays():
			targets = append(targets, target(ir.FrameReach, part.raw, and(part.safe, allocated(part)))...)
		case part.t.kind == arrayKind:
			targets = append(targets, target(ir.FrameElements, part.raw, and(part.safe, allocated(part)))...)
		case part.t.holdsArrays():
			for i := range part.t.record.fields {
				addArrays(member(part, i))
			}
		}
	}
	addArrays(x)
	return targets
}

// window translates a[lo .. hi] and *(p + (lo .. hi)) to the slice of those elements that exist.
func (b *contractBuilder) window(e syntax.Expr) (value, bool) {
	var base, bounds syntax.Expr
	switch e := e.(type) {
	case *syntax.Index:
		base, bounds = e.X, e.I
	case *syntax.Unary:
		if sum, ok := syntax.Ungroup(e.X).(*syntax.Binary); ok && e.Op == "*" && sum.Op == "+" {
			base, bounds = sum.X, sum.Y
		}
	}
	span, ok := syntax.Ungroup(bounds).(*syntax.Binary)
	if !ok || span.Op != ".." {
		return value{}, false
	}
	x, first, last := b.operand(base, nil), b.typed(span.X, b.types.integer), b.typed(span.Y, b.types.integer)
	lo, hi := first.raw, binary(ir.Add, last.raw, number(1))
	switch {
	case x.t.kind == arrayKind:
		lo, hi = binary(ir.Max, lo, number(0)), binary(ir.Min, hi, length(x.raw))
		return b.partial(e, x.t, &ir.Slice{T: x.t.ir, X: x.raw, Lo: lo, Hi: hi}, and(allocated(x), binary(ir.Lt, lo, hi)), x, first, last), true
	case !x.t.isObjectPointer():
		fail(base, "%s has type %s, which is neither an array nor a pointer", source(base), x.t)
	}
	of := b.types.slice(x.t.elem)
	safe := and(binary(ir.Lt, lo, hi), and(summable(x.raw, lo), summable(x.raw, hi)))
	return b.partial(e, of, &ir.Slice{T: of.ir, X: binary(ir.Add, x.raw, lo), Hi: binary(ir.Sub, hi, lo)}, safe, x, first, last), true
}
