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

// replaces reports whether a call is to be settled by its contract rather than by its body.
func (m *Machine) replaces(s *State, e *entry) bool {
	fn, c := e.fn, e.fn.contract
	if fn.Kind == ir.System && m.isUnregistered(fn) {
		return true
	}
	if c.Trusted {
		// A test runs the real code, for as long as that works.
		return !m.target.Kind.Closed() || m.settled[fn] || m.compile(fn) != nil
	}
	recursive := fn.Func == m.instance.Func
	promises := slices.ContainsFunc(c.Ensures, func(c *ir.Clause) bool { return c.Category != ir.CatInvariant })
	if !m.contracts || (!promises || c.Unproved) && !recursive || c.Atomic || s.concurrent || fn.Kind != ir.Defined {
		return false
	}
	if fn.Origin == ir.OriginModel && m.allKnown(s, m.arguments(fn, e.args)) {
		return false
	}
	if !m.proofApplies(s, e) {
		return false
	}
	if target := m.function(m.instance.Func); !recursive && target.contract != nil && target.contract.Decreases != nil {
		// The target's measure has to be compared across any call that leads back to it.
		if effects := m.program.Effects(fn.Func); effects.Opaque || effects.Calls[target.Func] {
			return false
		}
	}
	applies := m.t.And(e.given, m.t.Not(e.mayPanic))
	return m.solve(s, m.t.Not(applies)).Status == solver.Unsat || m.split(s, applies)
}

// proofApplies reports whether a call is within what the proof of the callee's contract took for granted: that no
// panic is there to recover, locks are free, func and interface values are unknown, a model's private state
// is zero, and nobody that its package cannot see writes its variables.
func (m *Machine) proofApplies(s *State, e *entry) bool {
	fn, effects := e.fn, m.program.Effects(e.fn.Func)
	// No frame covers a $free, which only CIVL-IR text has.
	if effects.Opaque && (!fn.contract.HasFrame || fn.Interleaved || effects.Synchronizes) {
		return false
	}
	if fn.Origin == ir.OriginModel && !effects.Opaque || fn.Interleaved {
		return true
	}
	if slices.ContainsFunc(s.proc.frames, func(f Frame) bool { return f.caught != nil }) {
		return false
	}
	named := slices.Concat(effects.Globals, code.EffectsOfClauses(fn.contract.Ensures).Globals)
	if fn.Func != m.instance.Func && slices.ContainsFunc(named, func(v *ir.Var) bool { return v.Global.Usage != nil && v.Global.Usage().WrittenElsewhere }) {
		return false
	}
	for _, t := range effects.Asserted {
		m.noteAssertion(fn, t)
	}
	r := m.newReacher(s, true)
	r.run(slices.Concat(m.arguments(fn, e.args), m.mutableGlobals(s, effects)))
	return (!r.metCode || !effects.Opaque) && (!r.metState || fn.Func == m.instance.Func)
}

func (m *Machine) mutableGlobals(s *State, effects *code.Effects) (pointers []value) {
	for _, v := range effects.Globals {
		if v.Global.Usage == nil || v.Global.Usage().Mutability != ir.Frozen {
			pointers = append(pointers, value{m.pointerTo(v.T), []Cell{intCell(m.global(s, v)), {}}})
		}
	}
	return pointers
}

// callByContract completes a call with any result and effect that its contract allows.
func (m *Machine) callByContract(s *State, in *code.Instr, e *entry) {
	fn, contract := e.fn, e.fn.contract
	final := contract.Trusted || fn.Kind == ir.System || e.answers != nil // there is no body to try instead
	throws := final && e.mayPanic != term.False && m.split(s, e.mayPanic) && m.choose(s, 2) == 0
	if e.answers == nil || in.X.Method != nil { // that a func value obeys a contract is itself a precondition
		m.restOn(fn, final)
	}
	if !final {
		s.abstract |= byContract
		m.used |= byContract
	}
	m.walk.lost = true
	gen := m.forget(s, e, final)
	if throws {
		s.proc.thrown = &thrown{pos: s.proc.position(), format: "the contract of " + fn.Name + " lets it panic here"}
		m.unwindStack(s)
		return
	}
	result := m.anyResult(s, gen, e)
	ensures, book := contract.Ensures, newLedger(e)
	book.builds = s.proc.clause == nil && e.given == term.True
	for ; s.proc.clause != nil && !final && len(ensures) > 0; ensures = ensures[1:] {
		// A model's contract always has a solution, so it defines the result, and is no part of the clause.
		holds := m.t.Implies(e.given, m.returnsBool(m.evaluateContract(s, e, ensures[0], result, true), true))
		m.addAxiom(m.t.Implies(m.t.And(s.path.since(nil)...), holds))
	}
	builds, impossible := m.assumeAll(s, e, ensures, result, book)
	if impossible != nil {
		m.impossible(s, e, impossible, final)
	}
	for _, b := range builds {
		v := value{m.layout(fn.Result), b.pins.apply(result)}
		if e.answers != nil {
			m.narrateAnswer(b.State, e.answers, in.X.Method, v)
		} else if final {
			m.narrateChoice(b.State, fn.Name+"()", v)
			m.unreplayable(b.State, "it depends on what the trusted "+fn.Name+" does")
		}
		if m.finishCall(b.State, in, v.cells); b.State == s {
			return
		}
		m.walk.postpone(b.State)
	}
	m.endPath()
}

// forget makes arbitrary what a call may write, and returns the generation for its result.
func (m *Machine) forget(s *State, e *entry, final bool) *generation {
	given := m.arguments(e.fn, e.args)
	var only map[*ir.Type]bool
	if !final && !e.fn.contract.HasFrame {
		effects := m.program.Effects(e.fn.Func)
		only, given = effects.Written, append(given, m.mutableGlobals(s, effects)...)
	}
	if c := e.fn.contract; c.WritesNamed {
		given = append(given, m.mutableGlobals(s, code.EffectsOfClauses(c.Ensures))...)
	}
	reached := m.reach(s, given...)
	gen := m.newGeneration(s, !final, reached)
	written := reached
	if e.fn.contract.HasFrame {
		written = m.frameOf(s, e)
	}
	if s.proc.clause == nil && (only == nil || len(only) > 0) {
		for _, sp := range written {
			m.checkSpan(s, sp)
			m.touchSpan(s, sp)
		}
		m.havoc(s, gen, written, only)
	}
	return gen
}

// impossible ends a path on which a callee's postcondition cannot hold. That must not pass for a proof.
func (m *Machine) impossible(s *State, e *entry, c *ir.Clause, final bool) {
	if s.proc.clause == nil && m.quiet == 0 && m.reachable(s) {
		if !final {
			m.suspect(byContract, "the postcondition of "+e.fn.Name+" cannot hold")
		}
		m.report(s, term.True, failure{category: ir.CatVacuous, pos: s.proc.position(), clause: c, owner: e.fn, message: func(*reader) string {
			return "calls " + e.fn.Name + " where its postcondition cannot hold: " + c.Text
		}})
	}
	m.endPath()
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
