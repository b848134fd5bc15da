package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/solver"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// This file replaces a call by its contract.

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
