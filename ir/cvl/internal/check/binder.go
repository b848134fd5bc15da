package check

import (
	"math/big"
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

// lengths returns the length, or nil, of each dimension that a type is written with.
func (t *translator) lengths(s *scope, node syntax.Type) []ir.Expr {
	switch node := node.(type) {
	case *syntax.ArrayType:
		var n ir.Expr
		if node.Len != nil {
			outer := t.scope
			t.scope = s
			defer func() { t.scope = outer }()
			n = t.arrayLength(node.Len)
		}
		return append([]ir.Expr{n}, t.lengths(s, node.Elem)...)
	case *syntax.NamedType:
		if node.Tag != "" || len(node.Args) > 0 || syntax.IsPredeclaredType(node.Name) {
			break
		}
		if sym := t.lookupType(s, node.Name); sym != nil && sym.decl != nil && t.resolve(s, node).kind == arrayKind {
			return t.lengths(sym.scope, sym.decl.(*syntax.Alias).Type)
		}
	}
	return nil
}

// arrayLength takes a negative length for 0.
func (t *translator) arrayLength(e syntax.Expr) ir.Expr {
	n := t.integer(e).total
	if !t.guards || isOffset(n) {
		return n
	}
	return clampLength(convert(ir.Int, n))
}

// beyondMemory is more elements than an array can have, and few enough for the engine's 64-bit offsets.
const beyondMemory int64 = 1 << 49

func clampLength(n ir.Expr) ir.Expr {
	return binary(ir.Min, binary(ir.Max, n, number(0)), number(beyondMemory))
}

// isOffset reports whether n is a constant that could be an index.
func isOffset(n ir.Expr) bool {
	c, ok := n.(*ir.Const)
	return ok && c.Num != nil && c.Num.Sign() >= 0 && c.Num.Cmp(big.NewRat(beyondMemory, 1)) < 0
}

// summable keeps a huge offset from wrapping around.
func summable(p, offset ir.Expr) ir.Expr {
	if n := convert(ir.Int, offset); !isOffset(n) {
		offset = binary(ir.Min, binary(ir.Max, n, number(-beyondMemory)), number(beyondMemory))
	}
	return predicate(ir.Summable, p, offset)
}

// A filler makes the values of $new, and of variables that have no initializer.
type filler struct {
	*translator
	defined bool   // arbitrary, not undefined
	name    string // under which a trace shows the value
	open    []*typ // the records being filled
}

func (f filler) fill(of *typ, lengths []ir.Expr) ir.Expr {
	switch {
	case slices.Contains(f.open, of) || of.kind == unionKind && !f.defined:
	case of.record != nil && of.holds((*typ).isSlice):
		return f.fillRecord(of)
	case len(lengths) > 0 && lengths[0] != nil:
		f.name += "[]"
		return &ir.Lambda{T: of.ir, Len: lengths[0], Body: f.fill(of.elem, lengths[1:])}
	case f.defined && of.isHerbrand():
		return f.callLibrary(f.fn.use, "$herbrandize", of.args, f.fill(of.args[0], nil))
	case f.defined && of.kind == arrayKind:
		n := clampLength(&ir.Arbitrary{T: ir.Int, Name: "$length(" + f.name + ")"})
		return f.fill(of, append([]ir.Expr{n}, lengths[min(len(lengths), 1):]...))
	}
	if f.defined {
		return &ir.Arbitrary{T: of.ir, Name: f.name}
	}
	return &ir.Undef{T: of.ir}
}

func (f filler) fillRecord(of *typ) ir.Expr {
	f.open = append(slices.Clip(f.open), of)
	whole := &ir.Composite{T: of.ir}
	for i, member := range of.record.fields {
		var lengths []ir.Expr
		if decl := of.record.decl; decl != nil && len(decl.Fields) == len(of.record.fields) && member.t.kind == arrayKind {
			lengths = f.memberLengths(of.record, decl.Fields[i])
		}
		part := f
		part.name += "." + member.name
		whole.Elems = append(whole.Elems, part.fill(member.t, lengths))
	}
	if of.kind == unionKind {
		whole.Elems = append(whole.Elems, &ir.Arbitrary{T: ir.Int})
	}
	return whole
}

func (f filler) memberLengths(r *record, member *syntax.Variable) []ir.Expr {
	if r.measuring {
		fail(member, "the length of %s depends on its own struct", member.Text)
	}
	r.measuring = true
	defer func() { r.measuring = false }()
	return f.lengths(r.scope, member.Type)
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
