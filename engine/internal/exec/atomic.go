package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// mayStep reports whether s goes on into a call of an atomic function. If not, s has stopped before it.
func (m *Machine) mayStep(s *State, fn *function, args []Cell) bool {
	p, contract := s.proc, fn.contract
	if p.clause != nil && len(contract.When) == 0 {
		return true
	}
	// Where each statement is a step, the call is part of one that has begun.
	statement := p.top().fn.Interleaved
	if !statement && m.pausesAt(s, point{kind: atUnknown}) {
		return false
	}
	var e *entry
	beforeGuard := len(s.touches)
	if len(contract.When) > 0 || contract.Ample != nil && s.recording && p.atomic == 0 {
		e = m.newEntry(s, fn, args)
	}
	for _, c := range contract.When {
		ev := m.evaluateGuard(s, e, c)
		m.reportPanics(s, ev, term.True, failure{category: ir.CatContract, pos: c.Pos, clause: c, owner: fn})
		if !m.split(s, m.returnsBool(ev, true)) {
			if m.block(s, point{kind: atUnknown}); statement && s.recording && !s.wrote {
				s.stop = blocked
			}
			return false
		}
	}
	if e != nil && contract.Ample != nil && s.recording && p.atomic == 0 {
		if s.promise = m.resolvePromise(s, e, contract.Ample); m.CheckAmple {
			s.touches = slices.Clone(s.touches)
			for i := beforeGuard; i < len(s.touches); i++ {
				s.touches[i].promised = true
			}
		}
	}
	return true
}

func (m *Machine) evaluateGuard(s *State, e *entry, c *ir.Clause) evaluation {
	outer := m.guarding
	defer func() { m.guarding = outer }()
	m.guarding = s.host == nil
	return m.evaluateContract(s, e, c, nil, false)
}

// beginCall notes that a call that is a scheduling point is being made.
func (m *Machine) beginCall(s *State, atomic bool) {
	if s.proc.granted = false; atomic && !s.proc.top().fn.Interleaved {
		m.narrateCallSite(s)
	}
}
