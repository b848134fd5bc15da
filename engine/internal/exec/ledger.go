package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A ledger is the write set of some clauses that are read as one conjunction: the requires of a
// call, its ensures, or one clause in a body.
type ledger struct {
	exitOf *entry // for ensures
	builds bool   // the clauses are assumed, by a state for each way in which they hold
	ways   []way  // in which the clauses so far hold
	calls  bool   // they are the requires of a call, and are asserted
	checks []*obedience

	// Among ensures, the invariants of each value of a type have a ledger of their own, in which fresh does not mean new.
	invariants []*ledger
	evaluated  map[ir.Pos]int // for how many values each invariant has been
}

// forClause returns the ledger in which to evaluate the next of book's clauses.
func (book *ledger) forClause(c *ir.Clause) *ledger {
	if book.exitOf == nil || c.Category != ir.CatInvariant {
		return book
	}
	if book.evaluated == nil {
		book.evaluated = map[ir.Pos]int{}
	}
	n := book.evaluated[c.Pos]
	if book.evaluated[c.Pos]++; n == len(book.invariants) {
		book.invariants = append(book.invariants, newLedger(nil))
	}
	return book.invariants[n]
}

// A way is a set of claims under which some clauses hold. Ways may overlap.
type way struct {
	when   term.ID
	claims *claim
	pins   pins
}

func newLedger(exitOf *entry) *ledger {
	return &ledger{exitOf: exitOf, ways: []way{{when: term.True}}}
}

// ownerships lists the objects that the clauses call owned.
func (m *Machine) ownerships(book *ledger) (owned []ownership) {
	for _, w := range book.ways {
		for c := range w.claims.all {
			if c.owned {
				owned = append(owned, ownership{w.when, m.word(c.obj)})
			}
		}
	}
	return owned
}

// usesPredicates reports whether package memprd has given a clause a write set.
func (m *Machine) usesPredicates(c *ir.Clause) bool {
	var mentions func(ir.Expr) bool
	mentions = func(e ir.Expr) bool {
		closure, ok := e.(*ir.Closure)
		return ok && closure.Func.System == ir.SysWriteSet || slices.ContainsFunc(ir.Operands(e), mentions)
	}
	uses, known := m.predicateClauses[c.Expr]
	if !known {
		uses = mentions(c.Expr)
		m.predicateClauses[c.Expr] = uses
	}
	return uses
}

// evaluateClaiming evaluates a clause that uses memory predicates, after those in its ledger. The
// result is that of an ordinary clause, which is true where there is some way for all to hold.
func (m *Machine) evaluateClaiming(s *State, fn *function, args []Cell, context clauseContext) evaluation {
	t, book := m.t, context.ledger
	var settled evaluation
	var ways []way
	var refuted, dropped []term.ID
	earlier := book.ways
	var tried []way
	for _, w := range earlier {
		if len(earlier) > 1 {
			if _, ok := m.possible(s, w.when); !ok {
				continue
			}
		}
		from := m.fork(s)
		m.constrain(from, w.when)
		context.claims = w.claims
		ev := m.evaluate(from, fn, s.pins.apply(args), &context)
		s.abstract, s.doubt, s.doubted = s.abstract|from.abstract, from.doubt, from.doubted
		settled.partial, tried = settled.partial || ev.partial, append(tried, w)
		for _, o := range ev.returns {
			when, holds := t.And(w.when, o.when), m.truth(o.result[0])
			ways = m.addWay(ways, way{t.And(when, holds), o.proc.claims, o.pins})
			if ev.partial {
				refuted = append(refuted, t.And(when, t.Not(holds), m.forced(o.proc.claims, w.claims)))
			}
		}
		if !ev.partial {
			refuted = append(refuted, w.when)
		}
		for _, o := range ev.throws {
			o.when = t.And(w.when, o.when, m.forced(o.proc.claims, w.claims))
			settled.throws = append(settled.throws, o)
		}
		for _, p := range ev.dropped {
			dropped = append(dropped, t.And(p.since(s.path)...))
		}
	}
	holds := term.False
	for _, w := range ways {
		holds = t.Or(holds, w.when)
	}
	if book.ways = ways; context.clause.Category == ir.CatInvariant && book.calls {
		// The requires of a call are due even where the receiver's invariant is not given.
		book.ways = append(ways, way{when: t.Not(holds)})
	}
	for i, o := range settled.throws {
		settled.throws[i].when = t.And(o.when, t.Not(holds))
	}
	settled.throws = slices.DeleteFunc(settled.throws, func(o outcome) bool { return o.when == term.False })
	fails := t.And(t.Or(refuted...), t.Not(holds), t.Not(m.panics(settled)), t.Not(t.Or(dropped...)))
	for i, when := range []term.ID{fails, holds} {
		settled.returns = append(settled.returns, outcome{&State{result: []Cell{intCell(int64(i))}}, when})
	}
	settled.why = func(r *reader) string {
		for _, w := range tried {
			if r.holds(w.when) {
				context.claims = w.claims
				return m.explain(r, s, fn, args, &context)
			}
		}
		return ""
	}
	return settled
}

func (m *Machine) addWay(ways []way, w way) []way {
	if w.when == term.False {
		return ways
	}
	if i := slices.IndexFunc(ways, func(other way) bool { return other.claims == w.claims }); i >= 0 {
		ways[i].when = m.t.Or(ways[i].when, w.when)
		return ways
	}
	return append(ways, w)
}

// forced is when none of the predicates that were declined since start could have held.
func (m *Machine) forced(last, start *claim) term.ID {
	var conds []term.ID
	for c := last; c != start; c = c.prev {
		if c.declined != term.None {
			conds = append(conds, m.t.Not(c.declined))
		}
	}
	return m.t.And(conds...)
}

// A build is a state in which some clauses have been assumed.
type build struct {
	*State
	book *ledger
}

// assumeAll assumes some clauses of a call in turn, where its given holds. With a ledger that builds, the
// result may be several copies of s. If it is empty, s is as it was before the clause that cannot hold,
// which is returned, unless it is an ensures whose evaluation was cut.
func (m *Machine) assumeAll(s *State, e *entry, clauses []*ir.Clause, result []Cell, book *ledger) ([]build, *ir.Clause) {
	builds := []build{{s, book}}
	for _, c := range clauses {
		var next []build
		partial := false
		for _, b := range builds {
			ev := m.evaluateIn(b.book, b.State, e, c, result, true)
			if book.exitOf == nil {
				m.reportPanics(b.State, ev, term.True, failure{category: ir.CatContract, pos: c.Pos, clause: c, owner: e.fn})
			}
			partial = partial || ev.partial
			if book.builds && m.usesPredicates(c) && (book.exitOf == nil || c.Category != ir.CatInvariant) {
				next = append(next, m.takeEachWay(b)...)
				continue
			}
			holds, path, model := m.t.Implies(e.given, m.returnsBool(ev, true)), b.path, b.model
			if m.assume(b.State, holds) && (book.exitOf != nil || !m.t.Quantified(holds) || m.admitsAnything(b.State)) {
				next = append(next, b)
			} else {
				b.path, b.model = path, model
			}
		}
		if builds = next; builds == nil && partial && book.exitOf != nil {
			return nil, nil
		} else if builds == nil {
			return nil, c
		}
	}
	return builds, nil
}

func (m *Machine) takeEachWay(b build) (builds []build) {
	ways := b.book.ways
	selector := m.t.VarIn("way", term.I64, 0, int64(len(ways))) // merging needs paths that exclude each other
	for i, w := range ways {
		next := m.fork(b.State)
		if len(ways) > 1 {
			m.constrain(next, m.t.Eq(selector, m.t.Int64(int64(i))))
		}
		if m.assume(next, w.when) && (!m.t.Quantified(w.when) || m.reachable(next)) {
			next.pins = w.pins
			builds = append(builds, build{next, &ledger{exitOf: b.book.exitOf, builds: true, ways: []way{{when: term.True, claims: w.claims}}}})
			m.states++
		}
	}
	return builds
}
