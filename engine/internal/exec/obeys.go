package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/solver"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A role is a function whose contract some obeys names.
type role struct {
	fn      *function
	played  term.Func // whether the input with a box obeys it
	harness *function // which has its contract, and calls the func value that it is bound to
	testing []Cell    // the tags of the func values being tested against it
}

// An obedience is a test of a func value against a role.
type obedience struct {
	role   *role
	callee []Cell
	args   []value
	*trial
}

func (m *Machine) role(fn *function, funcType *ir.Type) *role {
	if i := slices.IndexFunc(m.roles, func(r *role) bool { return r.fn == fn }); i >= 0 {
		return m.roles[i]
	}
	callee := &ir.Var{Name: "f", T: funcType}
	f := &ir.Func{Name: fn.Name, Package: fn.Package, Pos: fn.Pos, Origin: ir.OriginModel, Params: fn.Params, Free: []*ir.Var{callee}, Result: fn.Result}
	call, body := &ir.Call{Callee: callee}, &ir.Body{}
	for _, param := range fn.Params {
		call.Args = append(call.Args, param)
	}
	if fn.Result != nil {
		body.Locals = []*ir.Var{{Name: "result", T: fn.Result}}
		call.Result = body.Locals[0]
	}
	exit := &ir.Location{Edges: []*ir.Edge{{Pos: fn.Pos, Stmt: &ir.Return{Value: call.Result}}}}
	body.Locations = []*ir.Location{{Edges: []*ir.Edge{{Pos: fn.Pos, Stmt: call, Target: exit}}}, exit}
	f.LoadBody = func() (*ir.Body, error) { return body, nil }
	r := &role{fn: fn, played: m.t.Declare("obeys", []term.Sort{term.I64}, term.Bool), harness: m.register(f)}
	r.harness.linked = true
	m.roles = append(m.roles, r)
	return r
}

func (m *Machine) obeys(c *sysCall) {
	s, t := c.s, m.t
	book, f := m.operand(c, 0)
	tag, model := f.cells[code.TagWord], c.arg(1)[code.TagWord]
	if !model.concrete() || m.functionOf(model.int()) == nil {
		m.unsupported(s, "obeys with a second operand that is not a declared function")
	}
	g := m.callable(m.functionOf(model.int()))
	if declared := m.Contract(g.Func); declared != nil && g.contract == nil {
		m.unsupported(s, "obeys names "+g.Name+", whose contract is at fault")
	}
	r := m.role(g, f.Type)
	if m.explainer != nil {
		c.result[0] = boolCell(m.explainer.obeys(c, book, r, f))
		return
	}
	holds := t.And(t.Not(undefined(tag)), t.Not(m.isZero(tag)))
	declared := t.Apply(r.played, m.word(f.cells[code.BoxWord]))
	switch {
	case s.proc.clause.assumed:
		// Each alternative of obeys(f, g) || obeys(f, h) is a way of its own.
		if holds = t.And(holds, declared); !m.mayDecline(c, holds) {
			return
		}
		m.constrain(s, holds)
		s.proc.addClaim(claim{})
		holds = term.True
	case tag == model && len(g.Free) == 0:
		if g.contract != nil {
			m.restOn(g, g.contract.Trusted)
		}
	case holds == term.False, slices.Contains(r.testing, tag), m.playedBy(s, f.cells) == r:
	default:
		check := m.testObedience(s, r, f, holds)
		book.checks = append(book.checks, check)
		holds = t.And(holds, t.Not(m.fails(check.trial)))
	}
	c.result[0] = m.cell(holds)
}

// testObedience calls a func value, where it is not nil, with any arguments that a role's contract accepts.
// The value may be called later and more than once, so what it captures is arbitrary as far as it or
// the function that is given it can change that.
func (m *Machine) testObedience(s *State, r *role, f value, notNil term.ID) *obedience {
	r.testing = append(r.testing, f.cells[code.TagWord])
	defer func() { r.testing = r.testing[:len(r.testing)-1] }()
	captured := m.reach(s, f)
	changing := m.exposed(s, f, captured)
	for {
		check, known := &obedience{role: r, callee: f.cells}, len(changing)
		check.trial = m.try(s, func() {
			sub := m.borrow(s, nil)
			sub.proc.outer, sub.proc.writes, sub.proc.old, sub.concurrent = nil, nil, 0, false
			gen := m.newGeneration(sub, false, captured)
			m.havoc(sub, gen, changing, nil)
			before := m.snapshot(sub)
			if !m.assume(sub, notNil) {
				return
			}
			var args []Cell
			for _, param := range r.fn.Params {
				args = append(args, m.arbitrary(sub, gen, m.layout(param.T))...)
			}
			check.args = m.arguments(r.fn, args)
			for _, b := range m.assumeEntry(sub, r.fn, args, false) {
				m.enter(b.State, r.harness, slices.Concat(args, f.cells), b.entry)
				b.proc.top().barrier = true
				m.explore(b.State, func(end *State) {
					s.abstract |= end.abstract
					changing = m.addChanged(changing, before, end, captured)
					m.endCall(end)
				})
			}
		})
		for _, failed := range check.failures {
			s.abstract |= failed.abstract
		}
		if len(changing) == known {
			return check
		}
	}
}

// exposed returns the memory that f may use and that can change while its promise stands: what a callee
// is also given or can name, or what a caller already had.
func (m *Machine) exposed(s *State, f value, captured []span) []span {
	e := s.proc.clause.entry
	if e == nil || e.fn.contract == nil {
		return nil
	}
	others := slices.DeleteFunc(m.arguments(e.fn, e.args), func(v value) bool { return v.Layout == f.Layout })
	onExit := s.proc.clause.ledger.exitOf != nil
	globals := m.mutableGlobals(s, m.program.Effects(e.fn.Func))
	if onExit {
		globals = nil
		for id, o := range s.statics.all {
			if !o.perProcess() && o.origin != nil && !o.origin.indirect {
				globals = append(globals, value{m.pointerTo(o.origin.variable.T), []Cell{intCell(id), {}}})
			}
		}
	}
	named := m.reach(s, globals...)
	given := slices.Concat(m.reach(s, others...), named)
	return append(slices.DeleteFunc(slices.Clone(captured), func(c span) bool {
		old := c.region == nil && c.id < e.firstNew || c.region != nil && c.region.gen.index < e.firstGen
		return (!onExit || !old) && !slices.ContainsFunc(given, func(g span) bool { return g.region == c.region && g.id == c.id })
	}), named...)
}

// addChanged adds the captured memory and the package-level variables that differ in end from before.
func (m *Machine) addChanged(changing []span, before *memory, end *State, captured []span) []span {
	add := func(sp span) {
		if !slices.Contains(changing, sp) {
			changing = append(changing, sp)
		}
	}
	for _, sp := range captured {
		if sp.region != nil && before.log(sp.region) != end.log(sp.region) {
			add(sp)
		}
	}
	for _, d := range m.differences(before, &end.memory) {
		if d.a != nil && !d.a.perProcess() && (d.id < firstDynamic || slices.ContainsFunc(captured, func(sp span) bool { return sp.id == d.id })) {
			add(span{site: site{guard: term.True, id: d.id}, whole: true})
		}
	}
	return changing
}

// endCall deals with the end of a call that is explored by itself, and reports whether it returned.
func (m *Machine) endCall(end *State) bool {
	switch {
	case end.concurrent || end.stop == paused || end.stop == blocked:
		const reason = "a method of a machine, or a func value that obeys checks, starts a goroutine or has to wait"
		if m.trial != nil || m.quiet > 0 {
			m.unsupported(end, reason)
		}
		// The rest of the call can be checked, though the states after it are lost.
		pos := end.proc.position()
		m.search(end)
		m.undecided.set(reason, pos)
		return false
	case end.stop == threw:
		m.escaped(end)
	}
	return end.stop == returned
}

// playedBy returns the role that an input is sure to obey, or nil.
func (m *Machine) playedBy(s *State, callee []Cell) *role {
	for _, r := range m.roles {
		obeys := m.t.Apply(r.played, m.word(callee[code.BoxWord]))
		if holds, _ := m.recall(s, obeys); holds || !callee[code.TagWord].concrete() && m.solve(s, m.t.Not(obeys)).Status == solver.Unsat {
			return r
		}
	}
	return nil
}

// callObeying completes a call of an input that is known to obey a contract, and reports whether it is one.
func (m *Machine) callObeying(s *State, in *code.Instr, callee, args []Cell) bool {
	if in.X.Method != nil {
		return false
	}
	r := m.playedBy(s, callee)
	if r == nil || r.fn.contract == nil {
		return false
	}
	e := m.admit(s, r.fn, args)
	e.answers = &unknownCall{box: callee[code.BoxWord]}
	m.callByContract(s, in, e)
	return true
}
