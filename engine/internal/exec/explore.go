package exec

import (
	"cmp"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
)

// A walk runs a state, and all that it forks into, until they stop.
type walk struct {
	// pending are states that may be merged with each other, the furthest behind last.
	pending []*State
	// later are the states that a choice made. Each begins a pending list of its own.
	later []*State
	seen  map[fingerprint]bool // the states at choices
	sink  func(*State)
	loop  *loopCut // if only one iteration of a loop is being explored
	lost  bool     // an execution was cut or is unsupported
	// dropped has the paths of those executions, in a clause.
	dropped []*path
	inStep  bool // its states are those of one step of the search
}

// explore runs s and gives sink each state that stops.
func (m *Machine) explore(s *State, sink func(*State)) { m.exploreWith(s, &walk{sink: sink}) }

func (m *Machine) exploreWith(s *State, w *walk) {
	outer := m.walk
	m.walk = w
	defer func() { m.walk = outer }()
	for s != nil {
		m.advance(s)
		s = m.next()
	}
}

// attempt calls f, which may end the path that it works on. It reports whether f returned.
func (m *Machine) attempt(f func()) (completed bool) {
	defer func() {
		if !completed {
			if r := recover(); r != nil && r != (endOfPath{}) {
				panic(r)
			}
		}
	}()
	f()
	return true
}

func (m *Machine) advance(s *State) {
	m.attempt(func() {
		m.transitions++
		m.run(s)
		if s.stop != running {
			m.walk.sink(s)
		}
	})
}

// lose notes that s goes no further, though it has not ended.
func (w *walk) lose(s *State) {
	if w.lost = true; s.proc.clause != nil {
		w.dropped = append(w.dropped, s.path)
	}
}

// postpone leaves s to be run when no other state is behind it.
func (w *walk) postpone(s *State) {
	i, _ := slices.BinarySearchFunc(w.pending, s, func(a, b *State) int { return comparePositions(b, a) })
	w.pending = slices.Insert(w.pending, i, s)
}

// mustWait reports whether a state at a join should let another run first, or merge with it.
func (w *walk) mustWait(s *State) bool {
	return len(w.pending) > 0 && !s.urgent && comparePositions(w.pending[len(w.pending)-1], s) <= 0
}

func (w *walk) firstVisit(f fingerprint) bool {
	if w.seen[f] {
		return false
	}
	if w.seen == nil {
		w.seen = map[fingerprint]bool{}
	}
	w.seen[f] = true
	return true
}

// next returns the state to run, or nil if there is none.
func (m *Machine) next() *State {
	w := m.walk
	if len(w.pending) == 0 {
		if len(w.later) == 0 {
			return nil
		}
		s := w.later[len(w.later)-1]
		w.later = w.later[:len(w.later)-1]
		return s
	}
	last := len(w.pending) - 1
	s := w.pending[last]
	if m.diving(s) && !s.urgent {
		s = slices.MinFunc(w.pending, func(a, b *State) int { return cmp.Compare(a.path.len(), b.path.len()) })
		w.pending = slices.DeleteFunc(w.pending, func(other *State) bool { return other == s })
		return s
	}
	if op := s.proc.top().instr().Op; op != code.OpJoin && op != code.OpLatch || s.urgent {
		w.pending = w.pending[:last]
		return s
	}
	first := last
	for first > 0 && comparePositions(w.pending[first-1], s) == 0 {
		first--
	}
	group := slices.Clone(w.pending[first:])
	w.pending = w.pending[:first]
	for _, merged := range m.mergeAll(group) {
		m.attempt(func() { m.passJoin(merged) })
	}
	return m.next()
}

func (m *Machine) diving(s *State) bool { return m.dive && s.proc.clause == nil }

// passJoin moves a state beyond the join or latch at which it has waited.
func (m *Machine) passJoin(s *State) {
	if m.leaveJoin(s); s.stop != running {
		m.walk.sink(s)
	} else {
		m.walk.postpone(s)
	}
}

// comparePositions orders states by how far they have come.
func comparePositions(a, b *State) int {
	if a.urgent != b.urgent {
		if a.urgent {
			return -1
		}
		return 1
	}
	fa, fb := a.proc.frames, b.proc.frames
	for i := range min(len(fa), len(fb)) {
		if c := cmp.Or(cmp.Compare(fa[i].fn.tag, fb[i].fn.tag), cmp.Compare(fa[i].pc, fb[i].pc)); c != 0 {
			return c
		}
	}
	return cmp.Compare(len(fa), len(fb))
}
