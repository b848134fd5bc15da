package exec

import (
	"cmp"
	"slices"
	"time"

	"github.com/civlvet/civlvet/engine/internal/solver"
	"github.com/civlvet/civlvet/engine/internal/term"
)

// A path is a path condition: a list of conjuncts, newest first, shared between states.
type path struct {
	prev       *path
	cond       term.ID
	length     int32
	quantified bool // this conjunct or an earlier one is
	// decision, on the first conjunct after a fork, is the whole condition of this side.
	decision term.ID
	hash     fingerprint // see digest
}

// branchLimit is how long the solver may take to say whether a branch can be taken.
// Without an answer it is followed, which is always safe.
const branchLimit = 2 * time.Second

const maxSlowRefutations = 2

// recentConjuncts is how far back a path is searched for a condition before the solver is asked.
const recentConjuncts = 128

func (p *path) len() int32 {
	if p == nil {
		return 0
	}
	return p.length
}

// since returns the conjuncts that p has after its ancestor, oldest first.
func (p *path) since(ancestor *path) []term.ID {
	conds := make([]term.ID, p.len()-ancestor.len())
	for i := len(conds) - 1; i >= 0; i-- {
		conds[i], p = p.cond, p.prev
	}
	return conds
}

// divergence returns what two paths share, and the first conjunct of each after that.
func divergence(a, b *path) (common, firstA, firstB *path) {
	for a != b {
		if a.len() >= b.len() {
			firstA, a = a, a.prev
		} else {
			firstB, b = b, b.prev
		}
	}
	return a, firstA, firstB
}

func (m *Machine) extend(p *path, cond term.ID) *path {
	switch {
	case cond == term.True:
		return p
	case m.t.Op(cond) == term.OpAnd:
		for _, c := range m.t.Args(cond) {
			p = m.extend(p, c)
		}
		return p
	}
	return &path{prev: p, cond: cond, length: p.len() + 1, quantified: p != nil && p.quantified || m.t.Quantified(cond)}
}

// constrain adds a condition to the path of s without asking whether it can hold.
func (m *Machine) constrain(s *State, cond term.ID) {
	before := s.path
	s.path = m.extend(before, cond)
	for p := s.path; p != before && s.model != nil; p = p.prev {
		if !m.t.Quantified(p.cond) && !s.model.Holds(p.cond) {
			s.model = nil
		}
	}
}

// decide is constrain for one side of a fork, given a model of that side if there is one.
func (m *Machine) decide(s *State, cond term.ID, model *term.Model) {
	before := s.path
	if model != nil {
		s.model = model
	}
	m.constrain(s, cond)
	if _, first, _ := divergence(s.path, before); first != nil {
		first.decision = cond
	}
}

// assume adds a condition to the path, and reports whether that may still be taken.
func (m *Machine) assume(s *State, cond term.ID) bool {
	if holds, known := m.recall(s, cond); known {
		return holds
	}
	var plain []term.ID
	for _, c := range m.extend(nil, cond).since(nil) {
		if !m.t.Quantified(c) {
			plain = append(plain, c)
		}
	}
	model, ok := m.possible(s, m.t.And(plain...))
	s.model = model
	m.constrain(s, cond)
	return ok
}

// recall looks for a condition, or its negation, among the recent conjuncts of the path.
func (m *Machine) recall(s *State, cond term.ID) (holds, known bool) {
	if cond == term.True || cond == term.False {
		return cond == term.True, true
	}
	if m.onPath(s.path, cond) {
		return true, true
	}
	return false, m.onPath(s.path, m.t.Not(cond))
}

func (m *Machine) onPath(p *path, cond term.ID) bool {
	for i := 0; p != nil && i < recentConjuncts; i, p = i+1, p.prev {
		if p.cond == cond || p.decision == cond {
			return true
		}
	}
	return false
}

// knowledge returns the axioms and the path of s, with the quantified conjuncts apart.
func (m *Machine) knowledge(s *State) (plain, quantified []term.ID) {
	for _, c := range slices.Concat(m.axioms, s.path.since(nil)) {
		if m.t.Quantified(c) {
			quantified = append(quantified, c)
		} else {
			plain = append(plain, c)
		}
	}
	return plain, quantified
}

func (m *Machine) quantifiedKnowledge(s *State) (quantified []term.ID) {
	for _, c := range m.axioms {
		if m.t.Quantified(c) {
			quantified = append(quantified, c)
		}
	}
	for p := s.path; p != nil && p.quantified; p = p.prev {
		if m.t.Quantified(p.cond) {
			quantified = append(quantified, p.cond)
		}
	}
	return quantified
}

// witness returns the model of s if the axioms added since it was found agree with it.
func (m *Machine) witness(s *State) *term.Model {
	for _, a := range m.axioms {
		if s.model != nil && !m.t.Quantified(a) && !s.model.Holds(a) {
			s.model = nil
		}
	}
	return s.model
}

func (m *Machine) addAxiom(cond term.ID) {
	for _, c := range m.extend(nil, cond).since(nil) {
		if !slices.Contains(m.axioms, c) {
			m.axioms = append(m.axioms, c)
		}
	}
}

// possible reports whether cond may hold in s, with a model if one was found. It leaves
// quantifiers out, so a yes can be wrong: whatever is reported is checked again by solve.
func (m *Machine) possible(s *State, cond term.ID) (*term.Model, bool) {
	witness := m.witness(s)
	switch {
	case cond == term.False:
		return nil, false
	case m.t.Quantified(cond), witness != nil && witness.Holds(cond):
		return witness, true
	}
	plain, _ := m.knowledge(s)
	answer := m.ask(solver.Query{Known: plain, Witness: witness, Goal: cond, Limit: branchLimit})
	return answer.Model, answer.Status != solver.Unsat
}

// solve decides whether cond can hold in s.
func (m *Machine) solve(s *State, cond term.ID) solver.Answer {
	if cond == term.False {
		return solver.Answer{Status: solver.Unsat}
	}
	witness := m.witness(s)
	plain, quantified := m.knowledge(s)
	goal := m.t.And(append(quantified, cond)...)
	if witness != nil && witness.Holds(goal) {
		return solver.Answer{Status: solver.Sat, Model: witness}
	}
	if goal != cond && !m.t.Quantified(cond) {
		if _, ok := m.possible(s, cond); !ok {
			return solver.Answer{Status: solver.Unsat}
		}
	}
	return m.ask(solver.Query{Known: plain, Witness: witness, Goal: goal, Limit: m.queryLimit})
}

func (m *Machine) ask(q solver.Query) solver.Answer {
	m.poll()
	if len(m.findings) > 0 {
		q.Limit = min(q.Limit, patience)
	}
	if m.gaveUp = m.hasty && m.spent.exceedsPatience() || m.spentSinceFinding.exceedsPatience(); m.gaveUp {
		m.exhausted = "the search was given up"
		panic(endOfPass{})
	}
	start := time.Now()
	answer := m.solver.Check(m.ctx, q)
	if m.spent.add(time.Since(start)); len(m.findings) > 0 {
		m.spentSinceFinding.add(time.Since(start))
	}
	return answer
}

// reachable reports whether s may have an execution at all.
func (m *Machine) reachable(s *State) bool { return m.solve(s, term.True).Status != solver.Unsat }

// admitsAnything is reachable just after a quantified assumption. Only a refutation matters
// then, and the search for a model of an axiom can take all the time there is.
func (m *Machine) admitsAnything(s *State) bool {
	defer func(p *pass, limit time.Duration) { p.queryLimit = limit }(m.pass, m.queryLimit)
	m.queryLimit = min(cmp.Or(m.queryLimit, patience), patience/2)
	return m.reachable(s)
}

// sides returns the states in which cond holds and fails; either may be nil, and one is s.
func (m *Machine) sides(s *State, cond term.ID) (yes, no *State) {
	if holds, known := m.recall(s, cond); known && holds {
		return s, nil
	} else if known {
		return nil, s
	}
	yesModel, canHold := m.possible(s, cond)
	noModel, canFail := m.possible(s, m.t.Not(cond))
	if canHold && canFail {
		canHold = !m.refutedByQuantifiers(s, cond, yesModel)
		canFail = !canHold || !m.refutedByQuantifiers(s, m.t.Not(cond), noModel)
	}
	switch {
	case canHold && canFail:
		return s, m.forkOn(s, cond, yesModel, noModel)
	case canHold:
		s.model = yesModel
		return s, nil
	case canFail:
		s.model = noModel
		return nil, s
	}
	m.endPath()
	return nil, nil
}

// refutedByQuantifiers reports whether the quantified part of the path quickly rules cond out.
func (m *Machine) refutedByQuantifiers(s *State, cond term.ID, model *term.Model) bool {
	return s.abstract&(byInvariant|byInference) == 0 && m.solveQuickly(s, cond, model).Status == solver.Unsat
}

// solveQuickly is solve for a condition that is possible, in a model if one is given. It answers Unknown
// unless cond reads memory that a quantifier on the path speaks of, and once such queries have proved slow.
func (m *Machine) solveQuickly(s *State, cond term.ID, model *term.Model) solver.Answer {
	if m.slowRefutations >= maxSlowRefutations || m.t.Quantified(cond) {
		return solver.Answer{}
	}
	quantified := m.quantifiedKnowledge(s)
	if len(quantified) == 0 {
		return solver.Answer{}
	}
	all := m.t.And(quantified...)
	if model != nil && model.Holds(all) {
		return solver.Answer{Status: solver.Sat, Model: model}
	}
	spoken, related := map[term.Func]bool{}, false
	m.t.Symbols(all, func(x term.ID) {
		if !m.t.Closed(x) {
			spoken[m.t.FuncOf(x)] = true
		}
	})
	m.t.Symbols(cond, func(x term.ID) { related = related || m.t.Op(x) == term.OpApply && spoken[m.t.FuncOf(x)] })
	if !related {
		return solver.Answer{}
	}
	plain, _ := m.knowledge(s)
	answer := m.ask(solver.Query{Known: plain, Witness: m.witness(s), Goal: m.t.And(all, cond), Limit: branchLimit / 4})
	if answer.Status == solver.Unknown {
		m.slowRefutations++
	}
	return answer
}

// forkOn makes s the side on which cond holds, and returns the other.
func (m *Machine) forkOn(s *State, cond term.ID, yesModel, noModel *term.Model) *State {
	other := m.fork(s)
	m.decide(s, cond, yesModel)
	m.decide(other, m.t.Not(cond), noModel)
	m.states++
	return other
}

// split decides cond for s. If it can go both ways, s is where it holds, and a copy in
// which it fails is left to execute the current instruction again. So an instruction
// must split before it changes anything.
func (m *Machine) split(s *State, cond term.ID) bool {
	yes, no := m.sides(s, cond)
	if yes != nil && no != nil {
		m.walk.postpone(no)
	}
	return yes != nil
}

// choose returns each of 0..n-1, in separate executions of the current instruction that are never merged.
// As with split, nothing may have changed yet.
func (m *Machine) choose(s *State, n int) int {
	if s.picked > 0 {
		picked := s.picked - 1
		s.picked = 0
		return picked
	}
	if n == 1 {
		return 0
	}
	if n > 0 && (s.concurrent || m.walk.firstVisit(m.identify(s))) {
		for i := n; i > 0; i-- {
			c := m.fork(s)
			if c.picked, c.lineage = i, c.epoch; c.concurrent {
				c.fuel = 0 // so that a loop of choices is soon compared with others
			}
			m.walk.later = append(m.walk.later, c)
			m.states++
		}
	}
	m.endPath()
	return 0
}

// maxConcretized is how many values of a symbolic integer are tried one by one.
const maxConcretized = 64

// concretize returns the value of an integer, splitting s over the values that it can have.
func (m *Machine) concretize(s *State, c Cell, what string) uint64 {
	if c.concrete() {
		return c.Bits
	}
	excluded := 0
	for p := s.path; p != nil; p = p.prev {
		if m.ruledOut[ruledOut{c.Sym, p.decision}] {
			excluded++
		}
	}
	if excluded >= maxConcretized {
		m.cut(s, nil, what+" has too many possible values")
	}
	model, ok := m.possible(s, term.True)
	if !ok {
		m.endPath()
	}
	if model == nil || model.Eval(c.Sym) == term.None {
		m.unsupported(s, what+" is symbolic")
	}
	s.model = model
	known := model.Eval(c.Sym)
	same := m.t.Binary(term.OpSame, c.Sym, known)
	m.ruledOut[ruledOut{c.Sym, m.t.Not(same)}] = true
	if !m.split(s, same) {
		m.endPath()
	}
	return m.cell(known).Bits
}

// ruledOut is a decision by which concretize excluded one value of a term.
type ruledOut struct{ value, decision term.ID }
