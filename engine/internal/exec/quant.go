package exec

import (
	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/solver"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// maxUnrolled is the largest concrete range whose symbolic instances are written out one by one.
const maxUnrolled = 256

// A quantification is a quantifier being evaluated. It works out "for all", of the negation for "exists".
type quantification struct {
	*Machine
	s      *State
	in     *code.Instr
	all    term.ID
	panics term.ID
	thrown *thrown
}

// instance is a quantifier's body at one value.
type instance struct{ holds, panics, covered term.ID }

// quantify evaluates a quantifier. If its body can panic, it splits s and throws on that side.
func (m *Machine) quantify(s *State, in *code.Instr, r []Cell) term.ID {
	q := &quantification{Machine: m, s: s, in: in, all: term.True, panics: term.False}
	switch quant := in.X.Quant; {
	case quant.Map != nil:
		q.overKeys(r[in.B], m.layout(quant.Map.Type()))
	case quant.Lo != nil:
		q.overRange(r[in.B], r[in.C])
	default:
		q.overType(func([]Cell) term.ID { return term.True })
	}
	if q.panics != term.False {
		failed := m.forkOn(s, m.t.Not(q.panics), nil, nil)
		failed.proc.thrown = q.thrown
		if m.unwindStack(failed); failed.stop == running {
			m.walk.postpone(failed)
		} else {
			m.attempt(func() { m.walk.sink(failed) })
		}
	}
	if in.X.Quant.Exists {
		return m.t.Not(q.all)
	}
	return q.all
}

// at evaluates the body at a value, given guard.
func (q *quantification) at(cells []Cell, guard term.ID) instance {
	s, part := q.s, q.in.X.Sub
	outerPath, outerModel := s.path, s.model
	defer func() { s.path, s.model = outerPath, outerModel }()
	q.constrain(s, guard)
	ev := q.evaluate(s, q.part(part), append(q.captured(s, part), cells...), contextIn(s))
	i := instance{q.truth(q.resultOf(ev, part.Result.Layout)[0]), q.Machine.panics(ev), q.covered(ev)}
	if q.in.X.Quant.Exists {
		i.holds = q.t.Not(i.holds)
	}
	if i.panics != term.False && q.solve(s, i.panics).Status == solver.Unsat {
		i.panics = term.False
	} else if i.panics != term.False {
		q.thrown = ev.throws[0].proc.thrown
	}
	q.walk.lost = q.walk.lost || ev.partial
	return i
}

// next adds the instance at one more value, if guard holds. It reports whether later ones can matter.
func (q *quantification) next(cells []Cell, guard term.ID) bool {
	t := q.t
	q.tick()
	i, reached := q.at(cells, guard), t.And(q.all, guard)
	q.constrain(q.s, t.Implies(reached, i.covered))
	q.panics = t.Or(q.panics, t.And(reached, i.panics))
	q.all = t.And(q.all, t.Implies(guard, i.holds))
	return q.all != term.False && q.panics != term.True
}

func (q *quantification) overRange(from, to Cell) {
	t, sort := q.t, q.in.X.Layout.Sort
	lo, hi := q.term(from, sort), q.term(to, sort)
	if from.concrete() && to.concrete() {
		for t.Lt(lo, hi) == term.True && (q.all == term.True || to.int()-from.int() <= maxUnrolled) {
			if !q.next([]Cell{q.cell(lo)}, term.True) {
				return
			}
			lo = t.Add(lo, t.Const(sort, 1))
		}
	}
	if t.Lt(lo, hi) == term.False {
		return
	}
	v := t.Var("k", sort)
	least, _, okLo := t.Range(lo)
	if _, most, okHi := t.Range(hi); okLo && okHi && least < most {
		v = t.VarIn("k", sort, least, most-1)
	}
	var i instance
	q.binding([]term.ID{v}, func() { i = q.at([]Cell{q.cell(v)}, t.And(t.Le(lo, v), t.Lt(v, hi))) })
	q.constrain(q.s, t.Forall(v, lo, hi, i.covered))
	if i.panics != term.False {
		// As in a loop, it stops at the first value that decides it.
		j := t.Fresh(v)
		goesOn := t.Forall(j, lo, v, t.Substitute(t.Or(i.holds, i.panics), map[term.ID]term.ID{v: j}))
		q.panics = t.Or(q.panics, t.And(q.all, t.Exists(v, lo, hi, t.And(i.panics, goesOn))))
	}
	q.all = t.And(q.all, t.Forall(v, lo, hi, i.holds))
}

func (q *quantification) overKeys(ref Cell, layout *code.Layout) {
	for _, at := range q.sites(q.s, ref, Cell{}) {
		table := q.tableAt(q.s, at)
		if table == nil {
			q.nameKeys(q.s, at, q.mapLayout(layout))
			q.overType(func(key []Cell) term.ID { return q.t.And(at.guard, q.lookupAt(q.s, at, key, q.mapLayout(layout)).has) })
			continue
		}
		for _, e := range table.entries {
			if e.present != term.False && !q.next(e.key, q.t.And(at.guard, e.present)) {
				return
			}
		}
	}
}

// overType adds the instances at every value of the variable's type that passes a test.
func (q *quantification) overType(test func([]Cell) term.ID) {
	t := q.t
	cells, vars, ok := q.boundValue(q.in.X.Layout)
	if !ok {
		q.unsupported(q.s, "a quantifier over references")
	}
	var i instance
	var guard term.ID
	q.binding(vars, func() {
		guard = test(cells)
		i = q.at(cells, guard)
	})
	q.constrain(q.s, q.forAll(vars, t.Implies(guard, i.covered)))
	q.panics = t.Or(q.panics, t.Not(q.forAll(vars, t.Not(t.And(guard, i.panics)))))
	q.all = t.And(q.all, q.forAll(vars, t.Implies(guard, i.holds)))
}

// boundValue returns a value made of variables to be bound. It cannot hold references other than strings.
func (m *Machine) boundValue(l *code.Layout) (cells []Cell, vars []term.ID, ok bool) {
	for leaf := range l.Leaves {
		v := m.t.Var("k", leaf.Sort)
		made := leafCells{{Sym: v}}
		if leaf.Type.Kind == ir.KindString {
			v = m.t.VarIn("k", term.I64, m.strings.firstID(), m.strings.firstID()+regionIDs-1)
			made = m.wholeString(v)
		} else if leaf.HasRefs {
			return nil, nil, false
		}
		cells, vars = append(cells, made[:leaf.Size]...), append(vars, v)
	}
	return cells, vars, true
}

func (m *Machine) forAll(vars []term.ID, body term.ID) term.ID {
	for _, v := range vars {
		body = m.t.Forall(v, term.None, term.None, body)
	}
	return body
}

// forEachKey is that a test holds of every value of a layout, or true if that cannot be said.
func (m *Machine) forEachKey(l *code.Layout, test func([]Cell) term.ID) term.ID {
	cells, vars, ok := m.boundValue(l)
	body := term.True
	if ok {
		m.binding(vars, func() { body = test(cells) })
	}
	return m.forAll(vars, body)
}
