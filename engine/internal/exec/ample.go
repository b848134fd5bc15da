package exec

import (
	"math/bits"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// An ample set is some processes such that nothing the others can do, before one of
// them moves, affects their next steps. Only those steps need to be tried. It is found
// by starting with one process, and adding whoever can reach what a member's step uses.

// A promise is an ample clause with its operands evaluated.
type promise struct {
	*ir.Ample
	op      ir.AmpleOp
	objects []objID // 0 for any
	x, y    *promise
	fn      *function
	call    *code.Instr
}

// resolvePromise evaluates the ample clause of a call. It may split s.
func (m *Machine) resolvePromise(s *State, e *entry, a *ir.Ample) *promise {
	c := &promise{Ample: a, op: a.Op, fn: e.fn, call: s.proc.top().instr()}
	evaluate := func(arg ir.Expr) evaluation {
		recording := s.recording
		s.recording = false
		defer func() { s.recording = recording }()
		return m.evaluateContract(s, e, &ir.Clause{Pos: a.Pos, Text: a.Text, Expr: arg}, nil, false)
	}
	if a.Op == ir.AmpleCond {
		cond := m.returnsBool(evaluate(a.Args[0]), true)
		holds, known := m.recall(s, cond)
		if !known && m.CheckAmple {
			holds, known = m.split(s, cond), true
		}
		if c.op = ir.AmpleOr; known {
			taken := a.Y
			if holds {
				taken = a.X
			}
			c.x, c.y = m.resolvePromise(s, e, taken), &promise{op: ir.AmpleFalse}
			return c
		}
	} else {
		for _, arg := range a.Args {
			ev := evaluate(arg)
			if ev.partial || len(ev.throws) > 0 {
				c.objects = append(c.objects, 0)
			}
			for _, o := range ev.returns {
				referencesIn(m.layout(arg.Type()), o.result, func(ref Cell) { c.objects = m.referents(o.State, ref, c.objects) })
			}
		}
	}
	if a.X != nil {
		c.x = m.resolvePromise(s, e, a.X)
	}
	if a.Y != nil {
		c.y = m.resolvePromise(s, e, a.Y)
	}
	return c
}

// covers reports whether what a process does now is part of the call that made a promise.
func (c *promise) covers(p *Proc) bool {
	return c != nil && (p.atomic > 0 || c.fn.Kind == ir.System && p.top().instr() == c.call)
}

// referents appends the mutable objects that a reference may be to, looking through boxes.
func (m *Machine) referents(s *State, ref Cell, found []objID) []objID {
	for _, at := range m.sites(s, ref, Cell{}) {
		if at.guard == term.False {
			continue
		}
		if at.region != nil {
			found = append(found, 0)
		} else if o := m.existing(s, at.id); o.kind == kindBox {
			m.references(o, func(inner Cell) { found = m.referents(s, inner, found) })
		} else if o.kind != kindString {
			found = m.withArrays(s, at.id, found)
		}
	}
	return found
}

// members returns the processes that satisfy a promise, given those that satisfy reach or
// write of one object. Those are asked for exactly, or from above where upper holds.
func (c *promise) members(names *canon, upper bool, atom func(id objID, write, upper bool) processSet) (set processSet) {
	switch c.op {
	case ir.AmpleTrue:
		return everyone
	case ir.AmpleAnd:
		return c.x.members(names, upper, atom) & c.y.members(names, upper, atom)
	case ir.AmpleOr:
		return c.x.members(names, upper, atom) | c.y.members(names, upper, atom)
	case ir.AmpleNot:
		return ^c.x.members(names, !upper, atom)
	}
	for _, id := range c.objects {
		objects := []objID{id}
		if c.op == ir.AmpleReachFrom || c.op == ir.AmpleWriteFrom {
			objects = names.reachedFrom(id)
		}
		for _, id := range objects {
			set |= atom(id, c.op == ir.AmpleWrite || c.op == ir.AmpleWriteFrom, upper)
		}
	}
	return set
}

// dependents returns the processes that could affect the next step of the i'th, or enable it.
func (x *search) dependents(at *juncture, i int) (set processSet) {
	names, p := x.names, at.procs[i]
	switch p.kind {
	case atNothing:
		return 0
	case atIdle:
		return everyone
	case atTouchAll:
		for _, id := range names.reachedFrom(p.object) {
			set |= names.reachers(id)
		}
		return set
	case atSelect:
		sel := x.selectOf(p)
		for index := range sel.cases {
			if id := sel.caseAt(index).channel; id != 0 {
				if set |= names.reachers(id); at.read && x.existing(at.State, id).port.active {
					return everyone // it moves the clock
				}
			}
		}
		return set
	case atUnknown:
		mv := x.moveOf(at, i)
		for _, ends := range [][]*State{mv.next, mv.refusals} {
			for _, end := range ends {
				set |= x.touchers(&end.footprint)
			}
		}
		return set
	}
	return names.reachers(p.object)
}

// touchers returns the processes that can reach a footprint, or that its promise names.
func (x *search) touchers(f *footprint) (set processSet) {
	for _, t := range f.touches {
		if !t.promised {
			set |= x.names.reachers(t.object)
		}
	}
	if c := f.promise; c != nil {
		x.restOnText("the ample clause of " + c.fn.Name + ", which -check-ample tests")
		// Whoever can reach an object may yet write it, and nobody is sure to.
		set |= c.members(x.names, true, func(id objID, _, upper bool) processSet {
			if !upper {
				return 0
			}
			return x.names.reachers(id)
		})
	}
	return set
}

// isIndependent reports whether p's next step, if it is enabled, commutes with all others,
// though they may reach what it uses.
func (x *search) isIndependent(s *State, p *Proc) bool {
	switch {
	case p.kind == atNothing:
		return true
	case p.kind == atClose:
		return x.isExclusive(x.existing(s, p.object), sending)
	case p.kind != atSelect || p.object == 0 || !x.selectOf(p).isPlain():
		return false
	}
	o := x.existing(s, p.object)
	if o.isBuffered() {
		return x.isExclusive(o, x.selectOf(p).cases[0].side)
	}
	return !o.port.started && x.sharing[channelSide{o.madeBy, receiving}] != shared && x.isExclusive(o, sending) && x.isExclusive(o, receiving)
}

// ampleSet returns the enabled processes of a smallest ample set, or nil if that would be all of them.
// x.names describes the state, and the processes are given in order of preference.
func (x *search) ampleSet(at *juncture, enabled []int) []int {
	if len(enabled) < 2 || x.NoReduction || x.CheckAmple {
		return nil
	}
	for _, i := range enabled {
		if x.isIndependent(at.State, at.procs[i]) {
			return []int{i}
		}
	}
	order := x.names.order
	x.places = append(x.places[:0], make([]int, len(at.procs))...)
	for place, p := range order {
		x.places[p.index] = place
	}
	var movers, known processSet
	for _, i := range enabled {
		movers |= only(x.places[i])
	}
	var dependents [lastProcess]processSet
	best, live := movers, only(len(order))-1
	if len(order) > lastProcess {
		live = everyone
	}
	for _, i := range enabled {
		set, done := only(x.places[i]), processSet(0)
		for set != done && set&only(lastProcess) == 0 && bits.OnesCount64(set&movers) < bits.OnesCount64(best) {
			place := bits.TrailingZeros64(set &^ done)
			if done |= only(place); known&only(place) == 0 {
				known, dependents[place] = known|only(place), x.dependents(at, order[place].index)&live
			}
			set |= dependents[place]
		}
		if set == done && bits.OnesCount64(set&movers) < bits.OnesCount64(best) {
			best = set & movers
		}
	}
	if best == movers {
		return nil
	}
	var ample []int
	for _, i := range enabled {
		if best&only(x.places[i]) != 0 {
			ample = append(ample, i)
		}
	}
	return ample
}
