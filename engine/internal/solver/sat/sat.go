// Package sat is a compact conflict-driven clause-learning solver, with a hook
// for one theory. It is deterministic, and its effort is counted in steps.
package sat

import (
	"context"
	"slices"
)

// A Status is the answer to whether something can be satisfied.
type Status uint8

// The answers.
const (
	Unknown Status = iota
	Sat
	Unsat
)

func (s Status) String() string { return [...]string{"unknown", "sat", "unsat"}[s] }

// A Lit is a variable, or its negation.
type Lit uint32

// The constant literals.
const (
	True Lit = iota
	False
)

// Not returns the negation of l.
func (l Lit) Not() Lit { return l ^ 1 }

// Var returns the index of l's variable.
func (l Lit) Var() int { return int(l >> 1) }

// Negated reports whether l is the negation of its variable.
func (l Lit) Negated() bool { return l&1 == 1 }

// A Theory gives some literals a meaning. A conflict is a list of assumed
// literals that cannot all hold.
type Theory interface {
	// Assume notes that l, at the given position in the trail, is true.
	Assume(l Lit, position int) (conflict []Lit)
	// Check tests the assumptions together. It may give up, without a conflict, once the budget is spent.
	Check() (conflict []Lit)
	// Retract withdraws the assumptions from the given position on.
	Retract(position int)
	// Prefer returns l or its negation, whichever is easier to satisfy.
	Prefer(l Lit) Lit
}

// A Budget is an allowance of steps, which also runs out when its context ends.
type Budget struct {
	ctx       context.Context
	left      int64
	nextCheck int64
}

// NewBudget returns a budget. A step takes some tens of nanoseconds.
func NewBudget(ctx context.Context, steps int64) *Budget { return &Budget{ctx, steps, steps} }

// Spend takes steps from the budget.
func (b *Budget) Spend(steps int) { b.left -= int64(steps) }

// Spent reports whether work must stop.
func (b *Budget) Spent() bool {
	const stepsPerCheck = 1 << 14
	if b.left <= b.nextCheck {
		if b.nextCheck = b.left - stepsPerCheck; b.ctx.Err() != nil {
			b.left = 0
		}
	}
	return b.left <= 0
}

// A ref is the position of a clause in the arena, where it is stored as its
// length, its glue (0 unless it was learnt), and its literals.
type ref uint32

const noClause ref = 0

// header is the number of entries before a clause's literals.
const header = 2

type watch struct {
	clause  ref
	blocker Lit // another literal of the clause: if it is true, the clause need not be read
}

type variable struct {
	reason ref
	level  int32
	phase  Lit // 1 if the variable was last false
	seen   bool
}

// A Solver holds a growing set of clauses.
type Solver struct {
	budget *Budget
	theory Theory

	arena   []Lit
	learnt  []ref
	watches [][]watch // by the literal whose falsity wakes them
	values  []int8    // by literal: 1, -1, or 0 if unassigned
	vars    []variable
	order   activity

	trail      []Lit
	levels     []int // where each decision is in the trail
	propagated int   // length of the trail seen by the clauses
	told       int   // and by the theory

	refuted   bool
	maxLearnt int
	gates     map[gate]Lit
	scratch   []Lit
	marked    []Lit
}

// New returns a solver with no clauses. The theory may be nil.
func New(budget *Budget, theory Theory) *Solver {
	s := &Solver{budget: budget, theory: theory, arena: make([]Lit, 1, 256), maxLearnt: 2000, gates: map[gate]Lit{}}
	s.order.increment = 1
	s.assign(s.NewLit(), noClause)
	return s
}

// NewLit returns a new variable.
func (s *Solver) NewLit() Lit {
	v := len(s.vars)
	s.vars = append(s.vars, variable{phase: 1})
	s.values = append(s.values, 0, 0)
	s.watches = append(s.watches, nil, nil)
	s.order.grow()
	s.budget.Spend(8)
	return Lit(2 * v)
}

// Vars returns the number of variables.
func (s *Solver) Vars() int { return len(s.vars) }

// Value returns the value of l after Solve has answered Sat, until the next change.
func (s *Solver) Value(l Lit) bool { return s.values[l] > 0 }

// Add requires one of the literals to be true.
func (s *Solver) Add(lits ...Lit) {
	s.backtrack(0)
	clause := s.scratch[:0]
	for _, l := range lits {
		if s.values[l] > 0 || slices.Contains(clause, l.Not()) {
			return
		}
		if s.values[l] == 0 && !slices.Contains(clause, l) {
			clause = append(clause, l)
		}
	}
	switch s.scratch = clause; len(clause) {
	case 0:
		s.refuted = true
	case 1:
		s.assign(clause[0], noClause)
	default:
		s.store(clause, 0)
	}
}

func (s *Solver) store(lits []Lit, glue int) ref {
	c := ref(len(s.arena))
	s.arena = append(append(s.arena, Lit(len(lits)), Lit(glue)), lits...)
	s.watches[lits[0]] = append(s.watches[lits[0]], watch{c, lits[1]})
	s.watches[lits[1]] = append(s.watches[lits[1]], watch{c, lits[0]})
	if glue > 0 {
		s.learnt = append(s.learnt, c)
	}
	return c
}

func (s *Solver) literals(c ref) []Lit { return s.arena[c+header : c+header+ref(s.arena[c])] }

func (s *Solver) assign(l Lit, reason ref) {
	s.values[l], s.values[l.Not()] = 1, -1
	s.vars[l.Var()] = variable{reason: reason, level: int32(len(s.levels)), phase: l & 1}
	s.trail = append(s.trail, l)
}

func (s *Solver) backtrack(level int) {
	if len(s.levels) <= level {
		return
	}
	keep := s.levels[level]
	for _, l := range s.trail[keep:] {
		s.values[l], s.values[l.Not()] = 0, 0
		s.order.insert(l.Var())
	}
	s.trail, s.levels, s.propagated = s.trail[:keep], s.levels[:level], keep
	if s.told > keep {
		s.told = keep
		s.theory.Retract(keep)
	}
}

// propagate assigns what the clauses force. It returns a clause that is false, or nil.
func (s *Solver) propagate() []Lit {
	for s.propagated < len(s.trail) {
		falsified := s.trail[s.propagated].Not()
		s.propagated++
		watches := s.watches[falsified]
		s.budget.Spend(1 + len(watches)/2)
		kept := 0
	nextWatch:
		for i, w := range watches {
			if s.values[w.blocker] <= 0 {
				lits := s.literals(w.clause)
				other := lits[0] ^ lits[1] ^ falsified
				if w.blocker = other; s.values[other] <= 0 {
					lits[0], lits[1] = other, falsified
					for k := 2; k < len(lits); k++ {
						if l := lits[k]; s.values[l] >= 0 {
							lits[1], lits[k] = l, falsified
							s.watches[l] = append(s.watches[l], w)
							continue nextWatch
						}
					}
					if s.values[other] < 0 {
						s.watches[falsified] = append(watches[:kept], watches[i:]...)
						return lits
					}
					s.assign(other, w.clause)
				}
			}
			watches[kept] = w
			kept++
		}
		s.watches[falsified] = watches[:kept]
	}
	return nil
}

// consult tells the theory the new assignments. It returns a clause that is false, or nil.
func (s *Solver) consult() []Lit {
	var conflict []Lit
	for ; conflict == nil && s.told < len(s.trail); s.told++ {
		conflict = s.theory.Assume(s.trail[s.told], s.told)
	}
	if conflict == nil {
		conflict = s.theory.Check()
	}
	for i, l := range conflict {
		conflict[i] = l.Not()
	}
	return conflict
}

// Solve searches until it has an answer or the budget is spent.
func (s *Solver) Solve() Status {
	s.backtrack(0)
	// Restart when recent clauses are worse than usual.
	var recentGlue, usualGlue float64
	conflicts, sinceRestart := 0, 0
	for !s.refuted {
		conflict := s.propagate()
		if conflict == nil && s.theory != nil {
			conflict = s.consult()
		}
		switch {
		case s.budget.Spent():
			return Unknown
		case conflict != nil:
			glue := float64(s.learn(conflict))
			conflicts++
			sinceRestart++
			recentGlue += (glue - recentGlue) / float64(min(conflicts, 32))
			usualGlue += (glue - usualGlue) / float64(min(conflicts, 4096))
		case len(s.learnt) > s.maxLearnt:
			s.backtrack(0)
			s.forget()
		case sinceRestart >= 50 && recentGlue > 1.15*usualGlue:
			sinceRestart = 0
			s.backtrack(0)
		case !s.decide():
			return Sat
		}
	}
	return Unsat
}

func (s *Solver) decide() bool {
	for len(s.trail) < len(s.vars) {
		v := s.order.pop()
		s.budget.Spend(2)
		if l := Lit(2*v) | s.vars[v].phase; s.values[l] == 0 {
			if s.theory != nil {
				l = s.theory.Prefer(l)
			}
			s.levels = append(s.levels, len(s.trail))
			s.assign(l, noClause)
			return true
		}
	}
	return false
}
