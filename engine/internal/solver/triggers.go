package solver

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/term"
)

// A trigger is a place where a quantifier's variable is used, which suggests
// values for it: those that make index equal to an argument that the same
// function has elsewhere, or to what it is compared with.
type trigger struct {
	variable term.ID
	index    term.ID
	use      term.ID // an application or a comparison
	position int     // of index among the arguments of use
}

func triggersOf(t *term.Table, q term.Quantifier) []trigger {
	var triggers []trigger
	for _, x := range t.Below([]term.ID{q.Body}, t.Closed) {
		for i, arg := range t.Args(x) {
			if !t.Closed(arg) && (t.Op(x) == term.OpApply || t.Op(x).Comparison() && t.Closed(t.Args(x)[1-i])) {
				triggers = append(triggers, trigger{q.Var, arg, x, i})
			}
		}
	}
	return triggers
}

// match appends the values that the trigger suggests, given the applications that matter in m.
func (tr trigger) match(t *term.Table, values []term.ID, calls map[term.Func][]term.ID, m *term.Model) []term.ID {
	pattern := t.Args(tr.use)
	if t.Op(tr.use) != term.OpApply {
		return tr.invert(t, values, tr.index, pattern[1-tr.position], 0)
	}
	agrees := func(wanted, given term.ID) bool {
		a, closed := m.Value(wanted)
		b, _ := m.Value(given)
		return !closed || a.Equal(b)
	}
	for _, call := range calls[t.FuncOf(tr.use)] {
		if slices.EqualFunc(pattern, t.Args(call), agrees) {
			values = tr.invert(t, values, tr.index, t.Args(call)[tr.position], 0)
		}
	}
	return values
}

// invert appends values of the variable for which index may equal target. A wrong one does no harm.
func (tr trigger) invert(t *term.Table, values []term.ID, index, target term.ID, depth int) []term.ID {
	const maxDepth = 4
	args := t.Args(index)
	switch {
	case index == tr.variable:
		return append(values, target)
	case t.Closed(index) || depth == maxDepth:
	case t.Op(index) == term.OpConvert:
		return tr.invert(t, values, args[0], t.Convert(t.Sort(args[0]), target), depth+1)
	case t.Op(index) == term.OpIte:
		return tr.invert(t, tr.invert(t, values, args[1], target, depth+1), args[2], target, depth+1)
	case t.IsSum(index):
		form := t.Linear(index)
		open := slices.DeleteFunc(slices.Clone(form.Addends), func(a term.Addend) bool { return t.Closed(a.Atom) })
		if len(open) == 1 {
			form.Addends = slices.DeleteFunc(form.Addends, func(a term.Addend) bool { return a == open[0] })
			multiple := t.Sub(target, t.FromLinear(t.Sort(index), form))
			return tr.invert(t, values, open[0].Atom, quotient(t, multiple, open[0].Coef), depth+1)
		}
	}
	return values
}

// quotient returns x/k, by dividing the coefficients of x if that leaves nothing over.
func quotient(t *term.Table, x term.ID, k int64) term.ID {
	form := t.Linear(x)
	exact := form.Const%k == 0
	form.Const /= k
	for i, a := range form.Addends {
		exact = exact && a.Coef%k == 0
		form.Addends[i].Coef /= k
	}
	if exact {
		return t.FromLinear(t.Sort(x), form)
	}
	return t.Binary(term.OpDiv, x, t.Const(t.Sort(x), uint64(k)))
}
