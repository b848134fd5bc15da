package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/solver"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A recursion is what is known of a function that calls itself in a clause. Its recursive calls are
// uninterpreted, and each is tied to one unfolding of the body, but only if the function is known
// to end: the equations of one that does not could contradict each other, and prove anything.
type recursion struct {
	ends  bool
	total bool // it never panics
	calls []recursiveCall
	known map[term.ID]bool // the applications that have been unfolded
}

type recursiveCall struct {
	state *State
	args  []Cell
}

// canUnfold reports whether a recursive call of fn is to be left uninterpreted.
func (m *Machine) canUnfold(s *State, fn *function) bool {
	if !m.unfolding || s.proc.clause == nil || fn.Result == nil || m.layout(fn.Result).HasRefs || m.layout(fn.Result).Size == 0 {
		return false
	}
	// A memory predicate, which takes a write set, does more than give a result.
	return !slices.ContainsFunc(fn.Params, func(p *ir.Var) bool { return p.T == ir.VoidPointer }) && !m.program.Effects(fn.Func).Opaque
}

// unfold completes a recursive call with an uninterpreted result.
func (m *Machine) unfold(s *State, in *code.Instr, fn *function, args []Cell) {
	rec := m.recursion(s, fn)
	src := source{gen: m.input, scope: scope{fn: fn, memory: m.memoryReadBy(s, fn, args)}}
	for _, arg := range m.arguments(fn, args) {
		for leaf := range arg.Leaves {
			for _, c := range arg.cells[leaf.Off:][:leaf.Size] {
				src.args = append(src.args, m.term(c, leaf.Sort))
			}
		}
	}
	src.args = append(src.args, m.t.Int64(0))
	result, panics := m.arbitraryAt(s, src, m.layout(fn.Result)), m.anyOf(src, nil, "panics", term.Bool)
	key := panics
	if rec.total {
		panics = term.False
	}
	s.abstract |= byUnfolding
	m.used |= byUnfolding
	if rec.known == nil {
		rec.calls = append(rec.calls, recursiveCall{m.fork(s), slices.Clone(args)})
	} else if rec.ends && !fn.unfolding && !rec.known[key] && len(m.bound) == 0 {
		rec.known[key] = true
		m.define(s, fn, args, result, panics)
	}
	if m.split(s, panics) {
		s.proc.thrown = &thrown{pos: fn.Pos, format: fn.Name + " may panic"}
		m.unwindStack(s)
		return
	}
	m.finishCall(s, in, result)
}

// evaluateOnce evaluates the body of fn, on no path, with its recursive calls uninterpreted.
func (m *Machine) evaluateOnce(s *State, fn *function, args []Cell) evaluation {
	bare := m.fork(s)
	bare.path, bare.model = nil, m.t.NewModel()
	fn.unfolding = true
	m.quiet++
	defer func() { fn.unfolding = false; m.quiet-- }()
	return m.evaluate(bare, fn, args, s.proc.clause)
}

// define adds the axiom that a call gives what its body does.
func (m *Machine) define(s *State, fn *function, args, result []Cell, panics term.ID) {
	t, l := m.t, m.layout(fn.Result)
	ev := m.evaluateOnce(s, fn, args)
	for _, o := range ev.returns {
		same := []term.ID{t.Not(panics)}
		for leaf := range l.Leaves {
			same = append(same, t.Binary(term.OpSame, m.term(result[leaf.Off], leaf.Sort), m.term(o.result[leaf.Off], leaf.Sort)))
		}
		m.addAxiom(t.Implies(o.when, t.And(same...)))
	}
	if panics != term.False {
		m.addAxiom(t.Implies(m.panics(ev), panics))
	}
}

// recursion finds out, from a call with arbitrary arguments, whether fn always ends and never panics.
func (m *Machine) recursion(s *State, fn *function) *recursion {
	if rec := m.recursions[fn]; rec != nil {
		return rec
	}
	rec := &recursion{total: true}
	m.recursions[fn] = rec
	defer func() {
		if rec.known == nil { // interrupted
			delete(m.recursions, fn)
		}
	}()
	blank := m.fork(s)
	blank.proc.old = 0
	var args []Cell
	for _, param := range fn.Params {
		args = append(args, m.arbitrary(blank, m.input, m.layout(param.T))...)
	}
	blank.memory, blank.path = memory{}, nil
	ev := m.evaluateOnce(blank, fn, args)
	general := !ev.partial && len(fn.Free) == 0 && (!m.target.Kind.Closed() || len(m.program.Effects(fn.Func).Globals) == 0)
	rec.total = general && m.solve(blank, m.panics(ev)).Status == solver.Unsat
	rec.ends = general && m.hasMeasure(fn, args, rec.calls)
	rec.calls, rec.known = nil, map[term.ID]bool{}
	return rec
}

// hasMeasure reports whether some integer among the arguments moves one way in every recursive call.
func (m *Machine) hasMeasure(fn *function, args []Cell, calls []recursiveCall) bool {
	t := m.t
	for _, param := range fn.code.Params {
		for leaf := range param.Leaves {
			at := int64(param.Reg) + leaf.Off
			if kind := leaf.Type.Kind; kind == ir.KindSlice || kind == ir.KindString {
				at += code.LenWord
			} else if !leaf.Type.IsInteger() {
				continue
			}
			before := m.term(args[at], leaf.Sort)
			always := func(moves func(after term.ID) term.ID) bool {
				return !slices.ContainsFunc(calls, func(c recursiveCall) bool {
					return m.solve(c.state, t.Not(moves(m.term(c.args[at], leaf.Sort)))).Status != solver.Unsat
				})
			}
			bounded := t.Bool(leaf.Sort != term.Int)
			if always(func(after term.ID) term.ID {
				return t.And(t.Lt(after, before), t.Or(bounded, t.Le(t.Const(leaf.Sort, 0), before)))
			}) ||
				always(func(after term.ID) term.ID { return t.And(t.Lt(before, after), bounded) }) {
				return true
			}
		}
	}
	return false
}

// memoryReadBy returns a fingerprint of the memory that a call could read.
func (m *Machine) memoryReadBy(s *State, fn *function, args []Cell) fingerprint {
	given := m.arguments(fn, args)
	for _, v := range m.program.Effects(fn.Func).Globals {
		if v.Global.Usage == nil || m.target.Kind.Closed() || v.Global.Usage().Mutability != ir.Frozen {
			given = append(given, value{m.pointerTo(v.T), []Cell{intCell(m.global(s, v)), {}}})
		}
	}
	// Each part is added once and in any order, as calls that read the same memory reach it by different spans.
	var sum fingerprint
	seen := map[fingerprint]bool{}
	for _, sp := range m.reach(s, given...) {
		h := &hasher{Machine: m, s: s}
		if sp.region != nil {
			h.log(s.visible().log(sp.region))
		} else {
			h.Add(uint64(sp.id))
			h.exactly(m.existing(s, sp.id))
		}
		for _, id := range h.refs {
			h.Add(uint64(id))
		}
		if !seen[h.fingerprint] {
			seen[h.fingerprint] = true
			sum.A, sum.B = sum.A+h.A, sum.B+h.B
		}
	}
	return sum
}

// exactly adds an object without renaming the references in it.
func (h *hasher) exactly(o *Object) {
	h.object(o)
	h.references(o, h.cell)
}
