package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A step runs one process from its scheduling point to its next, and then each process
// that it started or woke, as far as theirs.

// A move is all the ways in which a step can go.
type move struct {
	next []*State
	// refusals are where the process turned out to be blocked, having done nothing.
	refusals []*State
	// lossy says that an execution ended within the step, so that nobody could move after it.
	lossy bool
}

func (mv *move) isPossible() bool { return len(mv.next) > 0 || mv.lossy || len(mv.refusals) == 0 }

// A readiness is what a process's point says of its next step.
type readiness uint8

const (
	stuck readiness = iota
	ready
	uncertain // only a trial tells
	idling    // it is ready if no other process is
)

func (m *Machine) readiness(s *State, p *Proc) readiness {
	if p.ended() {
		return stuck
	}
	switch p.kind {
	case atSelect:
		var buffer [4]option
		if len(m.options(s, p, true, buffer[:0])) == 0 {
			return stuck
		}
	case atAwait:
		if p.object == 0 {
			return uncertain
		}
		o := m.existing(s, p.object)
		if word := o.at(p.offset); o.log != nil || !word.concrete() {
			return uncertain
		} else if word.Bits != 0 {
			return stuck
		}
	case atDoze:
		return stuck
	case atIdle:
		return idling
	case atUnknown:
		return uncertain
	}
	return ready
}

// freeze makes all of s immutable, so that states can branch off it.
func (m *Machine) freeze(s *State) { s.epoch = m.newEpoch() }

// branchOff returns a copy of a frozen state.
func (m *Machine) branchOff(s *State) *State {
	c := *s
	c.epoch, c.procs, c.stepping = m.newEpoch(), slices.Clone(s.procs), stepping{}
	c.proc = c.procs[0]
	return &c
}

// step runs the i'th process of s, which it uses up.
func (m *Machine) step(s *State, i int, auditing bool) move {
	m.switchTo(s, i)
	p := s.proc
	if s.mover != p.id {
		s.mover = p.id
		s.switches++
	}
	if s.turns == nil || s.turns.process != p.id {
		s.turns = &turn{prev: s.turns, process: p.id, steps: s.steps}
	}
	s.steps++
	p.granted = p.offset != noGrant
	p.moves++
	s.stepping, m.spareEvents = stepping{events: m.spareEvents[:0], private: m.nextObject, fuel: stepFuel}, nil
	s.recording, s.auditing = auditing || p.kind == atUnknown, auditing
	mv := m.runStep(s)
	for outcome, next := range mv.next {
		if outcome > 0 {
			next.turns = &turn{prev: next.turns, process: next.mover, steps: next.steps - 1, outcome: int32(outcome)}
		}
	}
	return mv
}

// runStep is step for a state whose process is ready to run.
func (m *Machine) runStep(s *State) move {
	var mv move
	w := &walk{inStep: true}
	w.sink = func(end *State) { m.endTurn(end, w, &mv) }
	m.exploreWith(s, w)
	mv.lossy = mv.lossy || w.lost
	return mv
}

// endTurn deals with a state whose running process has stopped.
func (m *Machine) endTurn(s *State, w *walk, mv *move) {
	p := s.proc
	if s.stop == threw {
		if m.escaped(s); p.thrown != nil && p.thrown.exit {
			s.stop = exited
		}
	}
	switch s.stop {
	case paused:
	case blocked:
		if !m.endBlocked(s, mv) {
			return
		}
	case returned, exited:
		m.ended = m.ended || p.id == mainProcess
		if s.concurrent && p.id == mainProcess {
			m.narrateEnd(s)
		}
		s.over = s.over || p.id == mainProcess && s.stop == returned && m.target.Kind == ir.TargetMain
	default:
		m.ended, s.over, s.final = m.ended || s.stop == halted, true, p.atomic > 0
	}
	if !s.concurrent {
		return
	}
	if s.stop != paused {
		m.retire(s)
	} else if m.waiting != nil && p.kind == atSelect {
		m.indexWaiter(p)
	}
	if len(s.agenda) == 0 || s.final {
		mv.next, mv.lossy = append(mv.next, s), mv.lossy || s.final
		return
	}
	m.switchTo(s, s.index(s.agenda[0]))
	if m.waiting != nil {
		s.woken = append(s.woken, s.proc.id)
	}
	s.agenda, s.private, s.urgent = s.agenda[1:], m.nextObject, false
	s.proc.unstarted = false
	s.proc.moves++
	w.later = append(w.later, s)
}

// endBlocked reports whether the step of a process that has blocked counts.
func (m *Machine) endBlocked(s *State, mv *move) bool {
	p := s.proc
	statement := p.top().fn.Interleaved
	if p.granted || statement && s.recording && !s.wrote && p.id == s.mover {
		mv.refusals = append(mv.refusals, s)
		return false
	}
	if m.pause(s, point{kind: atUnknown}); statement && p.atomic > 0 && !s.alone() {
		// It has begun an atomic region, so nobody can come to its aid.
		if s.final = true; !s.over && !s.procs[0].ended() {
			m.reportStuck(s, []int64{mainProcess, p.id})
		}
	}
	return true
}

// casualty lets the other processes go on from where the running one fails or is given up,
// when cond holds. They could all have done so just before.
func (m *Machine) casualty(s *State, cond term.ID) {
	if !s.concurrent || s.stop != running || s.host != nil || !m.walk.inStep {
		return
	}
	c := m.fork(s)
	if c.stop = crashed; m.assume(c, cond) {
		m.walk.sink(c)
	}
}

func (m *Machine) indexWaiter(p *Proc) {
	sel := m.selectOf(p)
	for i := range sel.cases {
		if id := sel.caseAt(i).channel; id != 0 && !slices.Contains(m.waiting[id], p.id) {
			m.waiting[id] = append(m.waiting[id], p.id)
		}
	}
}

// A juncture is a frozen state, with what is known of its processes' moves.
type juncture struct {
	*State
	moves    []*move // by process; nil until one is tried
	auditing bool
}

// moveOf returns the move of the i'th process.
func (m *Machine) moveOf(at *juncture, i int) *move {
	if at.moves == nil {
		at.moves = make([]*move, len(at.procs))
	}
	if at.moves[i] == nil {
		mv := m.step(m.branchOff(at.State), i, at.auditing)
		at.moves[i] = &mv
	}
	return at.moves[i]
}

// canMove reports whether the i'th process is enabled, for some of the inputs at least.
func (m *Machine) canMove(at *juncture, i int) bool {
	p := at.procs[i]
	switch m.readiness(at.State, p) {
	case uncertain:
		return m.moveOf(at, i).isPossible()
	case idling:
		for j, q := range at.procs {
			if q.kind != atIdle && q.bubble == p.bubble && m.canMove(at, j) {
				return false
			}
		}
		return !m.waitsForLock(at.State, p.bubble)
	case stuck:
		return false
	}
	return true
}

// cases splits a state in which some process is blocked for some inputs only. It returns nil if there is none.
func (m *Machine) cases(at *juncture) (parts []*State) {
	for _, mv := range at.moves {
		if mv == nil || !mv.isPossible() {
			continue
		}
		for _, refusal := range mv.refusals {
			cond := m.t.And(refusal.path.since(at.path)...)
			if _, known := m.recall(at.State, cond); known {
				continue
			}
			yes, no := m.branchOff(at.State), m.branchOff(at.State)
			m.decide(yes, cond, refusal.model)
			m.decide(no, m.t.Not(cond), nil)
			if model, ok := m.possible(no, term.True); ok {
				no.model, parts = model, append(parts, no)
			}
			return append(parts, yes)
		}
	}
	return nil
}

// afterWaiting returns the state once time has passed, or nil if nobody waits for that.
func (m *Machine) afterWaiting(s *State) *State {
	if c := m.branchOff(s); !s.over && m.passTime(c, nil) {
		return c
	}
	return nil
}
