// Package solver decides whether conditions over terms can hold.
//
// A query passes through layers, cheapest first, until one answers:
//
//  1. the witness of the path condition, which may satisfy the goal too;
//  2. for a large query, a sketch of the goal and what is nearest it, which may refute it;
//  3. slicing, which drops the conditions that share nothing with the goal;
//  4. earlier answers, repair of the witness, and earlier models;
//  5. narrowing, which rebuilds the query under the bounds that it implies;
//  6. instantiation of quantifiers, over
//  7. the built-in solvers (packages lia and blast), then z3 or cvc5 (package smtlib).
//
// A model is believed only after the query has been evaluated in it.
package solver

import (
	"context"
	"encoding/binary"
	"slices"
	"time"

	"github.com/civlvet/civlvet/engine/internal/solver/lia"
	"github.com/civlvet/civlvet/engine/internal/solver/sat"
	"github.com/civlvet/civlvet/engine/internal/term"
)

// A Status says whether a query can be satisfied.
type Status = sat.Status

// The statuses.
const (
	Unknown = sat.Unknown
	Sat     = sat.Sat
	Unsat   = sat.Unsat
)

// A Query asks whether Known and Goal can hold together.
type Query struct {
	Known   []term.ID     // the path condition
	Witness *term.Model   // a model of Known, or nil if none is known
	Goal    term.ID       // None means True
	Limit   time.Duration // 0 means until the context ends
}

// An Answer is the outcome of a Query.
type Answer struct {
	Status Status
	// Model satisfies Known and Goal. It is nil for Sat only when quantifiers
	// prevent validating it. It may be shared, and must not be changed.
	Model *term.Model
	// Reason says, for Unknown, what happened and what to do.
	Reason string
}

// A Solver answers queries about the terms of one table. It is not safe for concurrent use.
type Solver struct {
	pool       *Pool
	t          *term.Table
	queries    int
	path       path
	footprints map[term.ID]footprint
	answers    map[string]Answer // by sliced query; a model is one of the slice
	remembers  int               // about how many terms footprints and answers list
	recent     []*term.Model
}

const (
	maxRecent     = 3
	maxRemembered = 1 << 21
)

// Open returns a solver for the terms of t.
func (p *Pool) Open(t *term.Table) *Solver {
	s := &Solver{pool: p, t: t}
	s.forget()
	return s
}

// Close releases what s remembers.
func (s *Solver) Close() { s.forget() }

func (s *Solver) forget() {
	s.path, s.recent, s.remembers = path{about: map[term.ID][]term.ID{}}, nil, 0
	s.footprints, s.answers = map[term.ID]footprint{}, map[string]Answer{}
}

// Queries returns the number of calls of Check that constant folding had not already settled.
func (s *Solver) Queries() int { return s.queries }

// Check answers q.
func (s *Solver) Check(ctx context.Context, q Query) Answer {
	t := s.t
	if q.Goal == term.None {
		q.Goal = term.True
	}
	if q.Goal == term.False {
		return Answer{Status: Unsat}
	}
	if q.Goal != term.True || q.Witness == nil {
		s.queries++
	}
	if q.Witness == nil && len(q.Known) == 0 {
		q.Witness = t.NewModel()
	}
	if q.Witness != nil && q.Witness.Holds(q.Goal) {
		return Answer{Status: Sat, Model: q.Witness}
	}
	if slices.Contains(q.Known, t.Not(q.Goal)) {
		return Answer{Status: Unsat}
	}
	if q.Limit > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, q.Limit)
		defer cancel()
	}
	s.follow(q.Known)
	goals, known := conjuncts(t, q.Goal), s.path.parts
	if k, deep := s.sketch(goals); (deep || len(known) >= longPath) && s.quicklyRefuted(ctx, k) {
		s.noteRefuted(q.Goal)
		return Answer{Status: Unsat}
	}
	if q.Witness != nil {
		known = s.relevant(known, goals)
	}
	conditions := newestFirst(known, goals)
	key := keyOf(conditions)
	answer, ok := s.answers[key]
	if !ok {
		answer = s.solve(ctx, conditions, q.Witness)
		s.remember(key, conditions, answer)
	}
	if answer.Status == Unsat {
		s.noteRefuted(q.Goal)
	}
	if answer.Model != nil && q.Witness != nil {
		answer.Model = s.overlay(q.Witness, answer.Model, conditions)
	}
	return answer
}

// newestFirst returns the conditions as a set, with those that a model is likeliest to fail first.
func newestFirst(known, goals []term.ID) []term.ID {
	conditions := slices.Concat(known, goals)
	slices.Sort(conditions)
	slices.Reverse(conditions)
	return slices.Compact(conditions)
}

func keyOf(conditions []term.ID) string {
	key := make([]byte, 0, 3*len(conditions))
	for _, c := range conditions {
		key = binary.AppendUvarint(key, uint64(c))
	}
	return string(key)
}

func (s *Solver) remember(key string, conditions []term.ID, answer Answer) {
	if answer.Status == Unknown {
		return
	}
	if s.remembers += 16 + len(conditions); s.remembers > maxRemembered {
		clear(s.answers)
		clear(s.footprints)
		s.remembers = 0
	}
	if m := answer.Model; m != nil {
		answer.Model = s.overlay(s.t.NewModel(), m, conditions)
		if !slices.Contains(s.recent, m) {
			s.recent = append(s.recent[max(0, len(s.recent)+1-maxRecent):], m)
		}
	}
	s.answers[key] = answer
}

// quicklyRefuted reports whether a little effort shows that the conditions of a sketch cannot all hold.
func (s *Solver) quicklyRefuted(ctx context.Context, k sketch) bool {
	n := narrowTop(s.t, k.conditions, k.terms, func(x term.ID) bool { return k.opened[x] })
	if slices.Contains(n.conditions, term.False) {
		return true
	}
	quick := search{ctx, s.pool, n.to}
	return s.pool.usesBuiltin() && quick.consult(lia.New(n.to, sat.NewBudget(ctx, sketchSteps)), n.conditions).Status == Unsat
}

func (s *Solver) solve(ctx context.Context, conditions []term.ID, witness *term.Model) Answer {
	if witness == nil {
		witness = s.t.NewModel()
	}
	if m := repair(s.t, conditions, witness); m != nil {
		return Answer{Status: Sat, Model: m}
	}
	for _, m := range slices.Backward(s.recent) {
		if m.Holds(conditions...) {
			return Answer{Status: Sat, Model: m}
		}
	}
	n := narrow(s.t, s.withLemmas(conditions))
	if slices.Contains(n.conditions, term.False) {
		return Answer{Status: Unsat}
	}
	answer := (&search{ctx: ctx, pool: s.pool, t: n.to}).decide(n.conditions)
	if answer.Model == nil {
		return answer
	}
	answer.Model = n.lift(answer.Model)
	for _, c := range conditions {
		switch v, ok := answer.Model.Value(c); {
		case !ok && s.t.Quantified(c):
			// The narrowed form was evaluated, and it says the same.
		case !ok || v.Bits == 0:
			return Answer{Reason: "the solver's example did not pass civlvet's own check; please report this as a bug"}
		}
	}
	return answer
}

// conjuncts takes conjunctions apart.
func conjuncts(t *term.Table, conditions ...term.ID) []term.ID {
	var parts []term.ID
	var opened map[term.ID]bool
	pending := slices.Clone(conditions)
	for i := 0; i < len(pending); i++ {
		switch c := pending[i]; {
		case c == term.True || opened[c]:
		case t.Op(c) == term.OpAnd:
			if opened == nil {
				opened = map[term.ID]bool{}
			}
			opened[c] = true
			pending = append(pending, t.Args(c)...)
		default:
			parts = append(parts, c)
		}
	}
	return parts
}
