package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/solver"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// An entry is what a call's clauses need to know about how it began.
type entry struct {
	fn       *function
	args     []Cell
	before   *memory
	firstNew objID
	firstGen int
	serial   uint64

	given    term.ID // the receiver's invariant held, without which nothing is promised
	mayPanic term.ID
	measure  term.ID // of sort Int; None if it has no decreases
	owned    []ownership
	checked  bool // its postconditions are checked on return

	writes, outerWrites *writeSet
	answers             *unknownCall // if the function stands for a method of an input
}

func (m *Machine) newEntry(s *State, fn *function, args []Cell) *entry {
	return &entry{
		fn: fn, args: slices.Clone(args), before: m.snapshot(s), firstNew: m.nextObject, firstGen: m.generations + 1, serial: uint64(m.newEpoch()),
		given: term.True, mayPanic: term.False, outerWrites: s.proc.writes,
	}
}

// arguments splits a function's arguments into its parameters.
func (m *Machine) arguments(fn *function, args []Cell) []value {
	values := make([]value, len(fn.Params))
	for i, param := range fn.Params {
		l := m.layout(param.T)
		values[i], args = value{l, args[:l.Size]}, args[l.Size:]
	}
	return values
}

// evaluateContract evaluates an expression of a contract. The result is nil on entry.
func (m *Machine) evaluateContract(s *State, e *entry, c *ir.Clause, result []Cell, assumed bool) evaluation {
	return m.evaluateIn(nil, s, e, c, result, assumed)
}

// evaluateIn is evaluateContract for a clause that may use memory predicates, after the others in a ledger.
func (m *Machine) evaluateIn(book *ledger, s *State, e *entry, c *ir.Clause, result []Cell, assumed bool) evaluation {
	contract := e.fn.contract
	params := slices.Concat(contract.Params, e.fn.Free)
	if contract.Result != nil {
		params = append(params, contract.Result)
	}
	part := m.program.Expr(e.fn.Func, c.Expr, c.Pos, params)
	args := make([]Cell, part.ArgWords)
	words := int64(0)
	for _, slot := range part.Params[:len(contract.Params)+len(e.fn.Free)] {
		words += slot.Size
	}
	copy(args, e.args[:words])
	copy(args[words:], result)
	context := clauseContext{entry: e, clause: c, assumed: assumed}
	if book != nil && m.usesPredicates(c) {
		context.ledger = book.forClause(c)
		return m.evaluateClaiming(s, m.part(part), args, context)
	}
	return m.evaluate(s, m.part(part), s.pins.apply(args), &context)
}

// valueOnEntry evaluates an expression of a contract that must not panic, where guard holds.
func (m *Machine) valueOnEntry(s *State, e *entry, c *ir.Clause, guard term.ID) []Cell {
	ev := m.evaluateContract(s, e, c, nil, false)
	if e.fn.Func == m.instance.Func && len(s.proc.frames) == 0 {
		m.reportPanics(s, ev, guard, failure{category: ir.CatContract, pos: c.Pos, clause: c, owner: e.fn})
	}
	m.constrain(s, m.covered(ev))
	return m.resultOf(ev, m.layout(c.Expr.Type()))
}

// heeds reports whether a call looks at the contract of fn.
func (m *Machine) heeds(s *State, fn *function) bool {
	c := fn.contract
	switch {
	case c.Trusted:
		return true
	case fn.Origin == ir.OriginModel:
		if !m.contracts || s.initializing || len(m.bound) > 0 {
			return false
		}
	case s.proc.clause != nil || s.initializing:
		return false
	}
	return len(c.Ensures) > 0 || c.HasFrame || c.Decreases != nil || fn.Func == m.instance.Func ||
		slices.ContainsFunc(c.Requires, func(r *ir.Clause) bool { return r.Category != ir.CatInvariant })
}

// A beginning is a state that is about to enter a call.
type beginning struct {
	*State
	entry *entry
}

// assumeEntry begins a call whose preconditions are taken for granted. The result is empty if they cannot
// hold. If nothing is known yet of the inputs, memory predicates build them, in a state for each shape.
func (m *Machine) assumeEntry(s *State, fn *function, args []Cell, first bool) (ways []beginning) {
	e := m.newEntry(s, fn, args)
	m.narrateCall(s, e)
	if fn.contract == nil {
		return []beginning{{s, e}}
	}
	book := newLedger(nil)
	book.builds = first
	builds, impossible := m.assumeAll(s, e, fn.contract.Requires, nil, book)
	if impossible != nil {
		m.assumedAway = impossible
	}
	for _, b := range builds {
		own := *e
		own.args, own.owned, own.checked = b.pins.apply(e.args), m.ownerships(b.book), true
		m.prepare(b.State, &own)
		ways = append(ways, beginning{b.State, &own})
	}
	return ways
}

// admit begins a call, and checks its preconditions.
func (m *Machine) admit(s *State, fn *function, args []Cell) *entry {
	e, book := m.newEntry(s, fn, args), newLedger(nil)
	book.calls = true
	for _, c := range fn.contract.Requires {
		if s.proc.clause != nil {
			break
		}
		ev := m.evaluateIn(book, s, e, c, nil, false)
		if c.Category == ir.CatInvariant {
			e.given = m.t.And(e.given, m.returnsBool(ev, true))
			continue
		}
		m.checkClause(s, ev, e.given, failure{category: ir.CatRequires, pos: s.proc.position(), clause: c, owner: fn})
		if !m.assume(s, m.t.Or(m.returnsBool(ev, true), m.t.And(m.t.Not(e.given), m.panics(ev)))) {
			m.endPath()
		}
	}
	e.owned = m.ownerships(book)
	e.checked = m.target.Kind.Closed() && !fn.contract.Trusted && fn.Origin != ir.OriginModel
	m.prepare(s, e)
	m.checkDescent(s, e)
	return e
}

// prepare evaluates the clauses that are read on entry.
func (m *Machine) prepare(s *State, e *entry) {
	contract := e.fn.contract
	for _, c := range contract.Panics {
		e.mayPanic = m.t.Or(e.mayPanic, m.truth(m.valueOnEntry(s, e, c, m.t.Not(e.mayPanic))[0]))
	}
	if c := contract.Decreases; c != nil {
		e.measure = m.t.Convert(term.Int, m.term(m.valueOnEntry(s, e, c, term.True)[0], code.SortOf(c.Expr.Type())))
	}
	if contract.HasFrame && e.checked {
		e.writes = &writeSet{spans: m.frameOf(s, e), firstNew: e.firstNew, firstGen: m.generations + 1, owner: e.fn, outer: e.outerWrites}
	}
}

// checkDescent checks that a recursive call has a smaller measure than the call that it is within.
func (m *Machine) checkDescent(s *State, e *entry) {
	if e.measure == term.None {
		return
	}
	for _, f := range slices.Backward(s.proc.frames) {
		if f.fn == e.fn && f.entry != nil && f.entry.measure != term.None {
			m.requireDescent(s, f.entry.measure, e.measure, term.True, failure{pos: s.proc.position(), clause: e.fn.contract.Decreases, owner: e.fn})
			return
		}
	}
}

func (m *Machine) requireDescent(s *State, before, after, guard term.ID, f failure) {
	t := m.t
	f.category = ir.CatDecreases
	f.message = func(r *reader) string {
		if r.holds(t.Lt(after, before)) {
			return "may not end: " + f.clause.Text + " is negative, " + r.literal(after)
		}
		return "may not end: " + f.clause.Text + " goes from " + r.literal(before) + " to " + r.literal(after)
	}
	m.require(s, t.Implies(guard, t.And(t.Le(t.Const(term.Int, 0), before), t.Lt(after, before))), f)
}

// checkExit checks the postconditions of a call.
func (m *Machine) checkExit(s *State, e *entry, result []Cell) {
	if m.quiet > 0 {
		return
	}
	earlier, book := e.given, newLedger(e)
	for _, c := range e.fn.contract.Ensures {
		ev := m.evaluateIn(book, s, e, c, result, false)
		f := failure{category: c.Category, pos: c.Pos, clause: c, owner: e.fn, callee: e.fn.Func != m.instance.Func, entry: e}
		m.constrainPanics(s, e, c, &ev, earlier)
		for i := range ev.returns {
			ev.returns[i].when = m.t.And(e.given, ev.returns[i].when)
		}
		known := len(m.findings)
		if m.checkClause(s, ev, earlier, f); len(m.findings) > known || m.isFound(f) {
			earlier = m.t.And(earlier, m.returnsBool(ev, true))
		}
	}
}

// constrainPanics reports a postcondition that panics whatever the body did as a fault
// of the contract, and leaves in ev only the panics that the body is to blame for.
func (m *Machine) constrainPanics(s *State, e *entry, c *ir.Clause, ev *evaluation, guard term.ID) {
	panics := m.t.And(guard, m.panics(*ev))
	if m.solve(s, panics).Status == solver.Unsat {
		ev.throws = nil
		return
	}
	other := m.fork(s)
	spans := m.reach(other, m.arguments(e.fn, e.args)...)
	gen := m.newGeneration(other, true, spans)
	m.havoc(other, gen, spans, nil)
	m.quiet++
	blind := m.evaluateIn(newLedger(e), other, e, c, m.arbitrary(other, gen, m.layout(e.fn.Result)), false)
	m.quiet--
	blind.throws = slices.DeleteFunc(blind.throws, func(o outcome) bool { return m.newestGeneration(o.when) >= gen.index })
	m.reportPanics(s, blind, panics, failure{category: ir.CatContract, pos: c.Pos, clause: c, owner: e.fn})
	for i := range ev.throws {
		ev.throws[i].when = m.t.And(ev.throws[i].when, m.t.Not(m.panics(blind)))
	}
}

// activeModes returns the modes of a call whose requires held on entry, in the execution that r reads.
func (m *Machine) activeModes(r *reader, s *State, e *entry) (names []string) {
	if e.fn.contract == nil {
		return nil
	}
	m.quiet++
	defer func() { m.quiet-- }()
	at := m.fork(s)
	at.memory, at.path, at.model = *e.before, nil, r.model
	for _, mode := range e.fn.contract.Modes {
		if !slices.ContainsFunc(mode.Requires, func(c *ir.Clause) bool {
			return !r.holds(m.returnsBool(m.evaluateContract(at, e, c, nil, false), true))
		}) {
			names = append(names, mode.Name)
		}
	}
	return names
}
