package solver

import "github.com/civlvet/civlvet/engine/internal/term"

// A narrowing is an equivalent of some conditions, in a table of its own.
//
// Each symbol is declared there with the bounds that the conditions imply, and
// each condition whose truth is settled is a constant where others use it. So
// building the copy simplifies it, and shows which arithmetic cannot wrap. The
// terms that solving goes on to make do not burden the target's table.
type narrowing struct {
	from, to   *term.Table
	facts      *facts
	conditions []term.ID
	copies     map[term.ID]term.ID
	vars       []term.ID
	funcs      map[term.Func]term.Func
}

func narrow(t *term.Table, conditions []term.ID) *narrowing {
	return narrowTop(t, conditions, t.Below(conditions, nil), func(term.ID) bool { return true })
}

// narrowTop is narrow for only the given terms, in order. One that is not
// opened becomes a variable, and then the result is weaker than the conditions.
func narrowTop(t *term.Table, conditions, terms []term.ID, opened func(term.ID) bool) *narrowing {
	n := &narrowing{from: t, facts: learn(t, conditions, terms)}
	if n.facts.impossible {
		n.conditions = []term.ID{term.False}
		return n
	}
	n.to, n.copies, n.funcs = term.NewTable(), make(map[term.ID]term.ID, len(terms)), map[term.Func]term.Func{}
	for _, x := range terms {
		if t.Closed(x) {
			n.copies[x] = n.settled(x, opened(x))
		}
	}
	for _, c := range conditions {
		n.require(n.copies[c])
	}
	n.conditions = conjuncts(n.to, n.conditions...)
	return n
}

func (n *narrowing) require(c term.ID) {
	if c != term.True {
		n.conditions = append(n.conditions, c)
	}
}

// settled returns the copy of a closed term, making use of its bounds.
func (n *narrowing) settled(x term.ID, opened bool) term.ID {
	t, to := n.from, n.to
	s, bounds := t.Sort(x), n.facts.of(x)
	standIn := func() term.ID {
		if bounds.Single() {
			return to.ConstBound(s, bounds.Lo)
		}
		return to.VarWithin("v", s, bounds)
	}
	if t.Op(x) == term.OpVar {
		n.vars = append(n.vars, x)
		return standIn()
	}
	if !opened {
		return standIn()
	}
	y := n.copy(x, nil)
	if bounds != t.Bounds(x) && (bounds.Single() || t.Op(x) == term.OpApply) {
		v := standIn()
		n.require(to.Eq(y, v))
		return v
	}
	return y
}

// copy rebuilds x from the copies of its arguments. Those that use bound variables are in local.
func (n *narrowing) copy(x term.ID, local map[term.ID]term.ID) term.ID {
	t, to := n.from, n.to
	copyOf := func(y term.ID) term.ID {
		if t.Closed(y) {
			return n.copies[y]
		}
		if _, ok := local[y]; !ok {
			local[y] = n.copy(y, local)
		}
		return local[y]
	}
	s := t.Sort(x)
	switch {
	case t.IsConst(x):
		return to.ConstValue(s, t.Value(x))
	case t.IsSum(x):
		form := t.Linear(x)
		sum := to.Const(s, 0)
		for _, a := range form.Addends {
			sum = to.Add(sum, to.Mul(copyOf(a.Atom), to.Const(s, uint64(a.Coef))))
		}
		return to.Add(sum, to.Const(s, uint64(form.Const)))
	case t.Op(x) == term.OpForall:
		q := t.Quantifier(x)
		if q.Lo != term.None {
			q.Lo, q.Hi = copyOf(q.Lo), copyOf(q.Hi)
		}
		v, outer := to.VarWithin("k", t.Sort(q.Var), t.Bounds(q.Var)), local
		local = map[term.ID]term.ID{}
		for y, c := range outer {
			if t.Op(y) == term.OpVar {
				local[y] = c
			}
		}
		local[q.Var] = v
		return to.Forall(v, q.Lo, q.Hi, copyOf(q.Body))
	}
	args := make([]term.ID, 0, 4)
	for _, arg := range t.Args(x) {
		args = append(args, copyOf(arg))
	}
	f := t.FuncOf(x)
	if f == 0 {
		return to.Operate(t.Op(x), s, args)
	}
	if n.funcs[f] == 0 {
		n.funcs[f] = to.Redeclare(t.Signature(f))
	}
	return to.Apply(n.funcs[f], args...)
}

// lift turns a model of the copy into one of the original.
func (n *narrowing) lift(m *term.Model) *term.Model {
	lifted := n.from.NewModel()
	for _, x := range n.vars {
		v, _ := m.Value(n.copies[x])
		lifted.Set(x, v)
	}
	for f, twin := range n.funcs {
		lifted.CopyFunc(f, m, twin)
	}
	return lifted
}
