package exec

import (
	"cmp"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A clauseContext is what a process that evaluates a clause knows about it.
type clauseContext struct {
	entry   *entry // of the call that the clause is about, if any
	clause  *ir.Clause
	assumed bool
	ledger  *ledger // if it uses memory predicates
	claims  *claim  // that earlier clauses made
}

// An outcome is one way in which an evaluation can end.
type outcome struct {
	*State
	when term.ID // beyond the path that it began with
}

// An evaluation is all the ways in which some code without side effects can end.
// Its states borrow from the one it began in, and must be done with before that goes on.
type evaluation struct {
	returns, throws []outcome
	// partial means that the outcomes do not cover everything: one was cut, or something was assumed.
	partial bool
	dropped []*path
	why     func(*reader) string // if not nil, it explains a false result
}

// evaluate runs a function apart from s, which it leaves as it is.
func (m *Machine) evaluate(s *State, fn *function, args []Cell, context *clauseContext) (ev evaluation) {
	sub := m.borrow(s, context)
	copy(m.push(sub, fn), args)
	sub.proc.top().barrier = true
	w := &walk{sink: func(end *State) {
		s.abstract |= end.abstract
		if end.doubt != s.doubt {
			s.doubt, s.doubted = term.True, end.doubted
		}
		o := outcome{end, m.t.And(end.path.since(s.path)...)}
		switch end.stop {
		case returned:
			ev.returns = append(ev.returns, o)
		case threw:
			ev.throws = append(ev.throws, o)
		default:
			m.unsupported(end, "a clause that blocks or ends its goroutine")
		}
	}}
	m.exploreWith(sub, w)
	ev.partial, ev.dropped = w.lost, w.dropped
	return ev
}

// borrow returns a state like s whose one process is about to evaluate a clause.
func (m *Machine) borrow(s *State, context *clauseContext) *State {
	sub := *s
	sub.epoch, sub.stop, sub.urgent, sub.picked = m.newEpoch(), running, false, 0
	sub.host = cmp.Or(s.host, s)
	p := s.proc
	sub.proc = &Proc{owner: sub.epoch, id: p.id, outer: p, clause: context, old: p.old, writes: p.writes, atomic: 1}
	if p.clause == nil {
		sub.proc.writes = &writeSet{pure: true, firstNew: m.nextObject, firstGen: m.generations + 1}
	}
	if context != nil {
		sub.proc.claims = context.claims
	}
	sub.procs = []*Proc{sub.proc}
	return &sub
}

// panics is when the evaluation throws.
func (m *Machine) panics(ev evaluation) term.ID {
	var cases []term.ID
	for _, o := range ev.throws {
		cases = append(cases, o.when)
	}
	return m.t.Or(cases...)
}

// returnsBool is when an evaluation of a Bool returns a value.
func (m *Machine) returnsBool(ev evaluation, want bool) term.ID {
	var cases []term.ID
	for _, o := range ev.returns {
		cases = append(cases, m.t.And(o.when, m.t.Eq(m.truth(o.result[0]), m.t.Bool(want))))
	}
	return m.t.Or(cases...)
}

// covered is when the evaluation has an outcome.
func (m *Machine) covered(ev evaluation) term.ID {
	if !ev.partial {
		return term.True
	}
	cases := []term.ID{m.panics(ev)}
	for _, o := range ev.returns {
		cases = append(cases, o.when)
	}
	return m.t.Or(cases...)
}

// resultOf returns the value of an evaluation, which means nothing where it does not return.
func (m *Machine) resultOf(ev evaluation, l *code.Layout) []Cell {
	cells := make([]Cell, l.Size)
	for i, o := range ev.returns {
		if i == 0 {
			copy(cells, o.result)
		} else {
			m.blend(cells, o.when, o.result, l)
		}
	}
	return cells
}

// captured returns the values that a part of the running function takes from it.
func (m *Machine) captured(s *State, part *code.Func) (args []Cell) {
	for _, slot := range part.Captures {
		args = append(args, s.proc.cells(s.proc.top(), slot)...)
	}
	return args
}

// contextIn returns the context for an expression in the running function.
func contextIn(s *State) *clauseContext {
	if s.proc.clause != nil {
		return s.proc.clause
	}
	return &clauseContext{entry: s.proc.top().entry}
}

// compute evaluates an expression that does not panic, and keeps the objects that it allocates.
func (m *Machine) compute(s *State, part *code.Func, args []Cell) []Cell {
	ev := m.evaluate(s, m.part(part), args, contextIn(s))
	if len(ev.throws) > 0 || ev.partial && len(m.bound) > 0 {
		m.unsupported(s, "an array whose elements cannot all be evaluated")
	}
	if m.walk.lost = m.walk.lost || ev.partial; ev.partial && !m.assume(s, m.covered(ev)) {
		m.endPath()
	}
	for _, o := range ev.returns {
		for _, d := range m.differences(&s.memory, &o.memory) {
			if d.a == nil {
				s.install(d.id, d.b)
			}
		}
	}
	return m.resultOf(ev, part.Result.Layout)
}

func (m *Machine) enterOld(s *State) {
	p := s.proc
	if p.clause == nil || p.clause.entry == nil {
		m.unsupported(s, "old outside a clause")
	}
	if fn := p.clause.entry.fn; !fn.usesOld {
		if fn.usesOld = true; m.matched && fn.Func != m.instance.Func {
			m.restart() // states were matched without regard to the memory on entry
		}
	}
	p.old++
}

// evaluateInBody evaluates a clause that stands in the running function.
func (m *Machine) evaluateInBody(s *State, c code.Clause, assumed bool) evaluation {
	part, rewritten := c.Code, m.Clause(c.Clause)
	if rewritten != c.Clause {
		part = m.program.Rewritten(part, rewritten.Expr)
	}
	context := clauseContext{entry: s.proc.top().entry, clause: c.Clause, assumed: assumed}
	if m.usesPredicates(rewritten) {
		context.ledger = newLedger(nil)
		return m.evaluateClaiming(s, m.part(part), m.captured(s, c.Code), context)
	}
	return m.evaluate(s, m.part(part), m.captured(s, c.Code), &context)
}

func (m *Machine) assertAt(s *State, c code.Clause) {
	if s.proc.clause != nil {
		return
	}
	if m.quiet > 0 {
		m.assumeHolds(s, m.evaluateInBody(s, c, true))
		return
	}
	ev := m.evaluateInBody(s, c, false)
	f := failure{category: c.Category, pos: c.Pos, clause: c.Clause, owner: s.proc.top().fn}
	m.checkClause(s, ev, term.True, f)
	m.assumeHolds(s, ev)
}

func (m *Machine) assumeHolds(s *State, ev evaluation) {
	if !m.assume(s, m.returnsBool(ev, true)) {
		m.endPath()
	}
}

func (m *Machine) assumeAt(s *State, c code.Clause) {
	ev := m.evaluateInBody(s, c, true)
	m.walk.lost = true
	m.reportPanics(s, ev, term.True, failure{category: ir.CatContract, pos: c.Pos, clause: c.Clause, owner: s.proc.top().fn})
	if !m.assume(s, m.returnsBool(ev, true)) || m.t.Quantified(m.returnsBool(ev, true)) && !m.admitsAnything(s) {
		m.assumedAway = c.Clause
		m.endPath()
	}
}

// checkClause reports the ways in which an evaluated clause can be false, or, given guard, can panic.
func (m *Machine) checkClause(s *State, ev evaluation, guard term.ID, f failure) {
	falsified := f
	falsified.message = func(r *reader) string {
		if ev.why != nil {
			if why := ev.why(r); why != "" {
				return describeBreach(f) + ": " + why
			}
		}
		return describeBreach(f)
	}
	m.report(s, m.returnsBool(ev, false), falsified)
	m.reportPanics(s, ev, guard, f)
}

func (m *Machine) reportPanics(s *State, ev evaluation, guard term.ID, f failure) {
	if len(ev.throws) == 0 {
		return
	}
	f.message = func(r *reader) string {
		cause := "it panics"
		for _, o := range ev.throws {
			o.proc.thrown.each(m, o.when, func(when term.ID, t *thrown) {
				if r.holds(when) {
					cause = t.describe(r.in(o.State))
				}
			})
		}
		if f.category == ir.CatContract {
			return "has a clause that can panic, " + f.clause.Text + ": " + cause
		}
		return describeBreach(f) + ", which panics: " + cause
	}
	m.report(s, m.t.And(guard, m.panics(ev)), f)
}

func describeBreach(f failure) string {
	c := f.clause
	switch {
	case f.category == ir.CatRequires:
		return "can break the precondition of " + f.owner.Name + ", " + c.Text
	case f.category == ir.CatEnsures && c.Mode != "":
		return "can break " + f.whose() + " " + c.Text + " of mode " + c.Mode
	case f.category == ir.CatEnsures:
		return "can break " + f.whose() + " " + c.Text
	case f.category == ir.CatInvariant:
		return "can break the invariant " + c.Text
	case f.category == ir.CatAssert:
		return "can fail the assertion " + c.Text
	}
	return c.Text
}

func (f failure) whose() string {
	if f.callee {
		return f.owner.Name + "'s postcondition"
	}
	return "its postcondition"
}

// binding calls f with some more variables bound, so that values it makes up are functions of them.
func (m *Machine) binding(vars []term.ID, f func()) {
	outer := m.bound
	defer func() { m.bound = outer }()
	m.bound = slices.Concat(outer, vars)
	f()
}
