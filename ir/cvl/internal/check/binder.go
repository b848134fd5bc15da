package check

import (
	"slices"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// binding runs work in a scope that has the bound variables.
func (t *translator) binding(decls []*syntax.Variable, work func(vars []*ir.Var)) {
	outer := t.scope
	t.scope = outer.child()
	defer func() { t.scope = outer }()
	vars := make([]*ir.Var, len(decls))
	for i, decl := range decls {
		v := &variable{decl: decl, scope: outer, owner: t.fn, bound: true}
		t.scope.addValue(decl.Name, v)
		vars[i] = t.resolveVariable(v).ir
	}
	t.under(vars, func() { work(vars) })
}

func (t *translator) lambda(e *syntax.Lambda) value {
	of := t.resolve(t.scope, e.Type)
	if t.fn.core && of.kind == arrayKind {
		of = t.types.slice(of.elem)
	}
	lengths, elem := t.lengths(t.scope, e.Type), of
	if len(lengths) < len(e.Vars) || slices.Contains(lengths[:len(e.Vars)], nil) {
		fail(e, "a $lambda needs an array type with a length for each of its variables, as in ($int[n])")
	}
	var levels []*ir.Type
	for range e.Vars {
		levels, elem = append(levels, elem.ir), elem.elem
	}
	var v value
	t.binding(e.Vars, func(vars []*ir.Var) {
		body := t.stored(e.Body, elem)
		v = value{t: of, total: body.total, random: body.random}
		for i, index := range slices.Backward(vars) {
			if !index.T.IsInteger() {
				fail(e.Vars[i], "the index %s must have type $int", index.Name)
			}
			lambda := &ir.Lambda{T: levels[i], Len: lengths[i], Body: v.total}
			if mentions(v.total, index) {
				lambda.Var = index
			}
			v.total = lambda
		}
	})
	v.raw = v.total
	return v
}

func (t *translator) quantifier(e *syntax.Quantifier) value {
	var formula ir.Expr
	t.binding(e.Vars, func(vars []*ir.Var) {
		if q := t.coreQuantifier(e, vars[0]); q != nil {
			formula = q
			return
		}
		var restriction ir.Expr
		if e.Restriction != nil {
			restriction = t.condition(e.Restriction).total
		}
		t.when(orTrue(restriction), func() { formula = t.condition(e.Body).total })
		if !t.fn.core {
			restriction, formula = splitRestriction(e.Exists, restriction, formula)
		}
		conjuncts := conjunctsOf(restriction)
		quants := make([]*ir.Quant, len(vars))
		for i, v := range vars {
			quants[i] = &ir.Quant{Exists: e.Exists, Var: v}
			if v.T == ir.Int && t.guards {
				conjuncts = takeBounds(quants[i], conjuncts, vars[i:])
			}
		}
		restriction = nil
		for _, conjunct := range conjuncts {
			restriction = and(restriction, conjunct)
		}
		if e.Exists {
			formula = orTrue(and(restriction, formula))
		} else {
			formula = implies(restriction, formula)
		}
		for _, q := range slices.Backward(quants) {
			q.Body, formula = formula, q
		}
	})
	return plain(t.types.boolean, formula)
}

// splitRestriction moves what restricts a formula, as A does in A ==> B, to the restriction.
func splitRestriction(exists bool, restriction, formula ir.Expr) (ir.Expr, ir.Expr) {
	if exists {
		return and(restriction, formula), nil
	}
	if or, ok := formula.(*ir.Binary); ok && or.Op == ir.Or {
		if negated, ok := or.X.(*ir.Unary); ok {
			return and(restriction, negated.X), or.Y
		}
	}
	return restriction, formula
}

func conjunctsOf(e ir.Expr) []ir.Expr {
	if b, ok := e.(*ir.Binary); ok && b.Op == ir.And {
		return append(conjunctsOf(b.X), conjunctsOf(b.Y)...)
	}
	if e == nil {
		return nil
	}
	return []ir.Expr{e}
}

// takeBounds gives q a range, if conjuncts bound its variable on both sides without
// mentioning the inner variables. It returns the conjuncts that are left.
func takeBounds(q *ir.Quant, conjuncts []ir.Expr, inner []*ir.Var) []ir.Expr {
	var lo, hi ir.Expr
	var rest []ir.Expr
	for _, conjunct := range conjuncts {
		small, large, strict := inequality(conjunct)
		switch {
		case lo == nil && large == q.Var && !mentions(small, inner...):
			if lo = small; strict {
				lo = binary(ir.Add, small, number(1))
			}
		case hi == nil && small == q.Var && !mentions(large, inner...):
			if hi = large; !strict {
				hi = binary(ir.Add, large, number(1))
			}
		default:
			rest = append(rest, conjunct)
		}
	}
	if lo == nil || hi == nil {
		return conjuncts
	}
	q.Lo, q.Hi = lo, hi
	return rest
}

func inequality(e ir.Expr) (small, large ir.Expr, strict bool) {
	if b, ok := e.(*ir.Binary); ok {
		switch b.Op {
		case ir.Lt, ir.Le:
			return b.X, b.Y, b.Op == ir.Lt
		case ir.Gt, ir.Ge:
			return b.Y, b.X, b.Op == ir.Gt
		}
	}
	return nil, nil, false
}

// coreQuantifier translates the restrictions $between(lo, hi) and $keys(m).
func (t *translator) coreQuantifier(e *syntax.Quantifier, v *ir.Var) *ir.Quant {
	q := &ir.Quant{Exists: e.Exists, Var: v}
	switch name, call := t.intrinsicCall(e.Restriction); {
	case !t.extended() || len(e.Vars) > 1:
		return nil
	case name == "$between":
		args := arguments(call, 2)
		q.Lo, q.Hi = t.integer(args[0]).total, t.integer(args[1]).total
	case name == "$keys":
		q.Map = t.ofKind(arguments(call, 1)[0], tableKind, "a $table").total
	default:
		return nil
	}
	q.Body = t.condition(e.Body).total
	return q
}
