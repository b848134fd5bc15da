package exec

import (
	"fmt"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A loop's counter register holds two counts and two flags. The hard count is of iterations
// that began only because a symbolic condition allowed it, and is bounded by -unwind. The soft
// count is of iterations in which something symbolic could have ended the loop, though its own
// condition was concrete or could go only one way.
const (
	hardUnit    uint64 = 1
	softUnit    uint64 = 1 << 24
	countMask   uint64 = softUnit - 1
	charged     uint64 = 1 << 62 // this iteration has been counted
	concreteNow uint64 = 1 << 61 // the loop's condition was concrete when last tested
)

// softBound is how far past -unwind a loop or a recursion that is not plainly symbolic may go.
const softBound = 1024

func (m *Machine) noteConcreteTest(f *Frame, r []Cell, in *code.Instr) {
	if m.explainer != nil {
		m.explainer.tested(f, in, r[in.A].Bits != 0)
	}
	t := in.X.Test
	if t == nil {
		return
	}
	if t.Controls {
		r[t.Exits[0].Counter].Bits |= concreteNow
	}
	if f.tested == untested && !t.Doomed[0] && !t.Doomed[1] {
		f.tested = testedConcrete
	}
}

// branch follows both sides of a symbolic condition, if both can be taken.
func (m *Machine) branch(s *State, in *code.Instr) bool {
	f, test := s.proc.top(), in.X.Test
	cond := s.proc.registers()[in.A].Sym
	m.doubt(s, cond)
	isCheck := test != nil && (test.Doomed[0] || test.Doomed[1])
	if f.tested == untested && !isCheck {
		f.tested = testedSymbolic
	}
	var yes, no *State
	if _, known := m.recall(s, cond); !known && s.proc.clause != nil && (test == nil || len(test.Exits) == 0) {
		// A clause becomes one formula, so a side that cannot be taken costs less than asking.
		yes, no = s, m.forkOn(s, cond, nil, nil)
	} else {
		yes, no = m.sides(s, cond)
	}
	both := yes != nil && no != nil
	for side, next := range []*State{no, yes} {
		if next == nil {
			continue
		}
		m.attempt(func() {
			taken := side == 1
			if test != nil && taken != test.ExitIf {
				m.chargeLoops(next, test, both, isCheck)
			}
			if test != nil && !isCheck && in.Edge.Text != "" && in.Edge.Guard != nil && in.Edge.Stmt == nil {
				m.narrate(next, in.Pos(), func(*reader) string { return fmt.Sprintf("%s is %t", in.Edge.Text, taken) })
			}
			next.urgent = next.urgent || test != nil && test.Doomed[side]
			if next.proc.top().pc = in.N; taken {
				next.proc.top().pc = int32(in.K)
			}
			m.walk.postpone(next)
		})
	}
	return false
}

// chargeLoops counts an iteration of each loop that s stays in, and cuts s at a bound.
func (m *Machine) chargeLoops(s *State, test *code.Test, couldLeave, isCheck bool) {
	for i, loop := range test.Exits {
		if m.walk.loop.is(s, loop) {
			continue
		}
		counter := &s.proc.registers()[loop.Counter].Bits
		if i == 0 && test.Controls {
			*counter &^= concreteNow
		}
		symbolic := *counter&concreteNow == 0
		switch {
		case symbolic && couldLeave && !isCheck && *counter&charged == 0:
			*counter, m.loopsCharged = *counter+hardUnit|charged, true
			limit := uint64(m.unwind)
			if test.AtBottom && limit > 0 {
				limit--
			}
			if *counter&countMask > limit {
				m.cutLoop(s, loop, m.unwind)
			}
		case symbolic || couldLeave && !isCheck:
			if *counter += softUnit; *counter/softUnit&countMask > uint64(m.softLimit()) {
				m.cutLoop(s, loop, m.softLimit())
			}
		}
	}
}

func (m *Machine) softLimit() int {
	if m.shallow {
		return softBound / 8
	}
	return m.unwind + softBound
}

func (m *Machine) cutLoop(s *State, loop *code.Loop, count int) {
	where := "a loop"
	if fn := s.proc.top().fn; fn.Origin != ir.OriginUser {
		where += " in " + qualified(fn.Func)
	} else if loop.Pos.IsValid() {
		where = "the loop at " + shortPos(loop.Pos)
	}
	m.cut(s, loop, fmt.Sprintf("%s was followed %d times; raise -unwind, or give it an invariant", where, count))
}

// leaveJoin executes the join or latch that s is at.
func (m *Machine) leaveJoin(s *State) {
	f := s.proc.top()
	in := f.instr()
	if m.walk.loop.leftBy(s) {
		s.stop = leftLoop
		return
	}
	if in.Op == code.OpJoin {
		f.pc++
		return
	}
	if m.walk.loop.is(s, in.X.Loop) {
		s.stop = atLatch
		return
	}
	if m.tick(); m.burnFuel(s) {
		return
	}
	if s.heap.size > s.garbageAt {
		m.collectGarbage(s)
	}
	s.proc.registers()[in.X.Loop.Counter].Bits &^= charged
	f.pc = int32(in.K)
}

// takeEnabledEdge executes a location whose edges have any guards.
func (m *Machine) takeEnabledEdge(s *State, in *code.Instr) {
	var enabled []int32
	for i, target := range in.X.Targets {
		if guard := s.proc.registers()[int(in.A)+i]; m.split(s, m.truth(guard)) {
			enabled = append(enabled, target)
		}
	}
	if len(enabled) == 0 {
		s.proc.top().pc, s.stop = int32(in.K), blocked
		return
	}
	s.proc.top().pc = enabled[m.choose(s, len(enabled))]
}

// doubt notes that s is about to branch on cond, in case that is only approximately known.
// What a model does with such a value, like formatting it, is not the program's decision.
func (m *Machine) doubt(s *State, cond term.ID) {
	if onlyFormats(s.proc.top().fn.Func) {
		return
	}
	if what := m.approximated(cond); what != "" {
		s.doubt, s.doubted = term.True, what
	}
}

// approximated returns what x depends on that is not modelled exactly, or "".
func (m *Machine) approximated(x term.ID) string {
	if len(m.approximations) == 0 {
		return ""
	}
	m.t.Walk(x, func(y term.ID) bool {
		_, done := m.approximations[y]
		return !done
	}, func(y term.ID) {
		what := ""
		for _, arg := range m.t.Args(y) {
			if what == "" {
				what = m.approximations[arg]
			}
		}
		m.approximations[y] = what
	})
	return m.approximations[x]
}
