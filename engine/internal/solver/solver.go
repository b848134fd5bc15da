// Package solver decides whether conditions over terms can hold.
//
// A query passes through layers, cheapest first, until one answers:
//
//  1. the witness of the path condition, which may satisfy the goal too;
//  2. slicing, which drops the conditions that share nothing with the goal;
//  3. earlier answers and models;
//  4. narrowing, which rebuilds the query under the bounds that it implies;
//  5. repair of the witness, a few assignments at a time;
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
	pool    *Pool
	t       *term.Table
	queries int
	symbols map[term.ID][]symbol // of each condition seen
	answers map[string]Answer    // by sliced query; a model is one of the slice
	recent  []*term.Model
}

const (
	maxRecent  = 4
	maxAnswers = 1 << 14
)

// Open returns a solver for the terms of t.
func (p *Pool) Open(t *term.Table) *Solver {
	return &Solver{pool: p, t: t, symbols: map[term.ID][]symbol{}, answers: map[string]Answer{}}
}

// Close releases what s remembers.
func (s *Solver) Close() {
	clear(s.symbols)
	clear(s.answers)
	s.recent = nil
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
	goals, known := conjuncts(t, q.Goal), conjuncts(t, q.Known...)
	if q.Witness != nil {
		known = s.relevant(known, goals)
	}
	conditions := append(known, goals...)
	slices.Sort(conditions)
	conditions = slices.Compact(conditions)

	if q.Limit > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, q.Limit)
		defer cancel()
	}
	answer := s.remembered(ctx, conditions, q.Witness)
	if answer.Model != nil && q.Witness != nil {
		answer.Model = s.overlay(q.Witness, answer.Model, conditions)
	}
	return answer
}

// remembered is solve behind the caches.
func (s *Solver) remembered(ctx context.Context, conditions []term.ID, start *term.Model) Answer {
	key := make([]byte, 0, 4*len(conditions))
	for _, c := range conditions {
		key = binary.AppendUvarint(key, uint64(c))
	}
	if answer, ok := s.answers[string(key)]; ok {
		return answer
	}
	answer := s.solve(ctx, conditions, start)
	if answer.Status == Unknown {
		return answer
	}
	if len(s.answers) >= maxAnswers {
		clear(s.answers)
	}
	stored := answer
	if answer.Model != nil {
		stored.Model = s.overlay(s.t.NewModel(), answer.Model, conditions)
		if !slices.Contains(s.recent, answer.Model) {
			s.recent = append(s.recent[max(0, len(s.recent)+1-maxRecent):], answer.Model)
		}
	}
	s.answers[string(key)] = stored
	return answer
}

func (s *Solver) solve(ctx context.Context, conditions []term.ID, start *term.Model) Answer {
	newestFirst := slices.Clone(conditions) // the newest are the likeliest to fail
	slices.Reverse(newestFirst)
	for _, m := range slices.Backward(s.recent) {
		if m.Holds(newestFirst...) {
			return Answer{Status: Sat, Model: m}
		}
	}
	n := narrow(s.t, conditions)
	if slices.Contains(n.conditions, term.False) {
		return Answer{Status: Unsat}
	}
	if start == nil {
		start = n.lift(n.to.NewModel())
	}
	if m := repair(s.t, newestFirst, start); m != nil {
		return Answer{Status: Sat, Model: m}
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
