package term

import "slices"

// onePoint removes a quantifier over the unbounded integers whose body can fail only where
// an equation k*v + rest == 0 holds, which is at one value at most. It returns None for any other.
func (t *Table) onePoint(q Quantifier) ID {
	if t.Sort(q.Var) != Int {
		return None
	}
	failure := []ID{t.Not(q.Body)}
	if t.Op(failure[0]) == OpAnd {
		failure = slices.Clone(t.Args(failure[0]))
	}
	for _, c := range failure {
		if t.Op(c) != OpEq || t.Sort(t.Args(c)[0]) != Int {
			continue
		}
		form := t.Linear(t.Sub(t.Args(c)[0], t.Args(c)[1]))
		i := slices.IndexFunc(form.Addends, func(a Addend) bool { return a.Atom == q.Var })
		if i < 0 {
			continue
		}
		k := t.Const(Int, uint64(form.Addends[i].Coef))
		form.Addends = slices.Delete(form.Addends, i, i+1)
		rest, solved := t.FromLinear(Int, form), true
		t.Symbols(rest, func(x ID) { solved = solved && x != q.Var })
		if solved {
			divides := t.Eq(t.Binary(OpRem, rest, k), t.Const(Int, 0))
			return t.Implies(divides, t.Instance(q, t.Unary(OpNeg, t.Binary(OpDiv, rest, k))))
		}
	}
	return None
}
