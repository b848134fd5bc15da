package sat

import (
	"cmp"
	"slices"
)

// learn derives a clause from a false one, backtracks to where it forces a
// literal, and returns its glue: the number of decision levels in it.
func (s *Solver) learn(conflict []Lit) int {
	var level int32
	for _, l := range conflict {
		level = max(level, s.vars[l.Var()].level)
	}
	if level == 0 {
		s.refuted = true
		return 0
	}
	s.backtrack(int(level)) // a theory's conflict may be older than the last decision
	clause := s.minimize(s.firstCut(conflict, level))
	s.scratch = clause
	s.order.decay()
	if len(clause) == 1 {
		s.backtrack(0)
		s.assign(clause[0], noClause)
		return 1
	}
	levelOf := func(l Lit) int32 { return s.vars[l.Var()].level }
	slices.SortFunc(clause[1:], func(a, b Lit) int { return cmp.Compare(levelOf(b), levelOf(a)) })
	glue := 1
	for i := 1; i < len(clause); i++ {
		if levelOf(clause[i]) != levelOf(clause[i-1]) {
			glue++
		}
	}
	s.backtrack(int(levelOf(clause[1])))
	s.assign(clause[0], s.store(clause, glue))
	return glue
}

// resolvedWeight favours the variables that a conflict passes through over those that only set its scene.
const resolvedWeight = 1.5

// firstCut resolves the conflict until one literal of the latest level is left, which it puts first.
func (s *Solver) firstCut(conflict []Lit, level int32) []Lit {
	clause := append(s.scratch[:0], False)
	open, position := 0, len(s.trail)
	for {
		s.budget.Spend(2 * len(conflict))
		for _, l := range conflict {
			v := &s.vars[l.Var()]
			if v.seen || v.level == 0 {
				continue
			}
			v.seen = true
			s.marked = append(s.marked, l)
			if v.level == level {
				s.order.bump(l.Var(), resolvedWeight)
				open++
			} else {
				s.order.bump(l.Var(), 1)
				clause = append(clause, l)
			}
		}
		for position--; !s.vars[s.trail[position].Var()].seen; {
			position--
		}
		if open--; open == 0 {
			clause[0] = s.trail[position].Not()
			return clause
		}
		conflict = s.literals(s.vars[s.trail[position].Var()].reason)
	}
}

// minimize drops the literals that the others imply.
func (s *Solver) minimize(clause []Lit) []Lit {
	kept := clause[:1]
	for _, l := range clause[1:] {
		if !s.implied(l, 0) {
			kept = append(kept, l)
		}
	}
	for _, l := range s.marked {
		s.vars[l.Var()].seen = false
	}
	s.marked = s.marked[:0]
	return kept
}

func (s *Solver) implied(l Lit, depth int) bool {
	const maxDepth = 12
	reason := s.vars[l.Var()].reason
	if reason == noClause || depth > maxDepth {
		return false
	}
	s.budget.Spend(1)
	for _, cause := range s.literals(reason) {
		v := &s.vars[cause.Var()]
		if cause.Var() == l.Var() || v.seen || v.level == 0 {
			continue
		}
		if !s.implied(cause, depth+1) {
			return false
		}
		v.seen = true
		s.marked = append(s.marked, cause)
	}
	return true
}

// forget drops the worse half of the learnt clauses and compacts the rest. No decision may be in force.
func (s *Solver) forget() {
	const dropped, alwaysKept = ^Lit(0), 2
	slices.SortFunc(s.learnt, func(a, b ref) int { return cmp.Or(cmp.Compare(s.arena[a+1], s.arena[b+1]), cmp.Compare(b, a)) })
	for _, c := range s.learnt[len(s.learnt)/2:] {
		if s.arena[c+1] > alwaysKept {
			s.arena[c+1] = dropped
		}
	}
	old := s.arena
	s.arena, s.learnt = make([]Lit, 1, len(old)), s.learnt[:0]
	for l := range s.watches {
		s.watches[l] = s.watches[l][:0]
	}
	for c := 1; c < len(old); c += header + int(old[c]) {
		lits := old[c+header : c+header+int(old[c])]
		if old[c+1] != dropped && !slices.ContainsFunc(lits, s.Value) {
			s.store(lits, int(old[c+1]))
		}
	}
	for _, l := range s.trail {
		s.vars[l.Var()].reason = noClause
	}
	s.maxLearnt = max(s.maxLearnt+300, len(s.learnt)+1000)
	s.budget.Spend(len(old) / 4)
}
