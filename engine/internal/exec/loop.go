package exec

import (
	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
)

// A loopCut confines a walk to one iteration of a loop.
type loopCut struct {
	loop  *code.Loop
	depth int  // of its frame
	probe bool // only check its clauses; otherwise they are assumed
}

func (c *loopCut) is(s *State, loop *code.Loop) bool {
	return c != nil && c.loop == loop && c.depth == len(s.proc.frames)
}

// leftBy reports whether s has left the loop.
func (c *loopCut) leftBy(s *State) bool {
	if c == nil || len(s.proc.frames) > c.depth {
		return false
	}
	pc := s.proc.top().pc
	return len(s.proc.frames) < c.depth || pc < c.loop.Head || pc > c.loop.Latch
}

func (m *Machine) enterLoop(s *State, loop *code.Loop) {
	r := s.proc.registers()
	if r[loop.Counter] = (Cell{}); loop.Measure != 0 {
		clear(r[loop.Measure:][:2])
	}
	s.proc.top().pc++
	if !m.invariants || !m.canCut(s, loop) {
		return
	}
	if wanted, decided := m.inferred[loop]; loop.Invariant && s.proc.clause == nil && !m.target.Kind.Closed() && (wanted || !decided) || wanted && m.infer {
		m.cutByInvariant(s, loop)
		m.endPath()
	}
}

func (m *Machine) canCut(s *State, loop *code.Loop) bool {
	return !loop.Irreducible && !s.concurrent && len(m.bound) == 0 && (s.proc.clause == nil || !s.proc.top().fn.Spec)
}

// loopClauses executes the annotations of a loop.
func (m *Machine) loopClauses(s *State, in *code.Instr) {
	x, cut := in.X, m.walk.loop
	isCut := cut.is(s, x.Loop)
	if s.proc.clause == nil {
		for _, c := range x.Clauses {
			if isCut && !cut.probe {
				m.assumeHolds(s, m.evaluateInBody(s, c, true))
			} else {
				m.assertAt(s, c)
			}
		}
		if x.Measure != nil {
			m.checkMeasure(s, x.Loop, *x.Measure)
		}
	}
	if s.proc.top().pc++; isCut && cut.probe {
		s.stop = atClauses
	}
}

func (m *Machine) checkMeasure(s *State, loop *code.Loop, c code.Clause) {
	ev := m.evaluateInBody(s, c, false)
	f := failure{category: c.Category, pos: c.Pos, clause: c.Clause, owner: s.proc.top().fn}
	m.reportPanics(s, ev, term.True, f)
	l := c.Code.Result.Layout
	now := m.resize(m.resultOf(ev, l)[0], l.Sort, term.Int)
	last := s.proc.registers()[loop.Measure:]
	m.requireDescent(s, m.term(last[0], term.Int), m.term(now, term.Int), m.truth(last[1]), f)
	last[0], last[1] = now, boolCell(true)
}

// An iteration is how the executions from a loop's head end.
type iteration struct {
	head           *State
	latches, exits []*State
}

// iterate explores one iteration from a copy of head.
func (m *Machine) iterate(head *State, loop *code.Loop, probe bool) iteration {
	it := iteration{head: head}
	m.exploreWith(m.fork(head), &walk{loop: &loopCut{loop, len(head.proc.frames), probe}, sink: func(end *State) {
		switch {
		case end.concurrent || end.stop == paused || end.stop == blocked || end.timeline != head.timeline:
			m.inferred[loop] = false
			m.restart()
		case end.stop == atLatch:
			end.stop, end.proc.top().pc = running, loop.Head
			it.latches = append(it.latches, end)
		case end.stop != atClauses:
			it.exits = append(it.exits, end)
		}
	}})
	return it
}

// cutByInvariant stands for every iteration of a loop by one, from any state that its
// invariants allow, and queues the executions that leave it:
//
//	check the invariants
//	make arbitrary what the loop changes; assume the invariants
//	run the body; check the invariants again
//
// What the loop changes is found by running it: each round forgets what the last one changed.
func (m *Machine) cutByInvariant(s *State, loop *code.Loop) {
	if loop.Annotated {
		m.iterate(s, loop, true)
	}
	kind := byInference
	if loop.Invariant {
		kind = byInvariant
	}
	m.used |= kind
	entered := m.fork(s)
	entered.abstract |= kind
	changes := m.newLoopChanges(entered, loop)
	firstTerm := term.ID(m.t.Len())
	var it iteration
	past := term.True
	for {
		var nested bool
		it, nested = m.discover(changes, loop)
		guesses := m.guessInvariants(changes, it)
		if !loop.Invariant {
			past = guesses.pastIterations(it, firstTerm)
		}
		if !nested {
			for guesses.refine(it, true) {
				m.poll()
			}
		}
		head := it.head
		for stable := false; !stable; stable = !guesses.refine(it, false) {
			assuming := m.fork(head)
			m.constrain(assuming, guesses.at(head))
			it = m.iterate(assuming, loop, false)
		}
		if !changes.grow(it) {
			break
		}
	}
	for _, latch := range it.latches {
		if loop.Annotated {
			m.iterate(latch, loop, true)
		}
	}
	m.walk.lost = true
	for _, exit := range it.exits {
		if m.constrain(exit, past); exit.stop != leftLoop {
			m.attempt(func() { m.walk.sink(exit) })
			continue
		}
		exit.stop = running
		m.walk.postpone(exit)
	}
}

// discover finds what a loop changes, and returns an iteration from a state in which all that is arbitrary.
// It also reports whether the iteration made anything else arbitrary, as an inner loop does.
func (m *Machine) discover(changes *loopChanges, loop *code.Loop) (it iteration, nested bool) {
	m.quiet++
	defer func() { m.quiet-- }()
	for grew := true; grew; grew = changes.grow(it) {
		head := changes.forget()
		generations := m.generations
		it = m.iterate(head, loop, false)
		nested = m.generations != generations
	}
	return it, nested
}
