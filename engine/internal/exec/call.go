package exec

import (
	"fmt"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// maxFrames bounds the depth of calls, so that endless recursion is reported rather than run.
const maxFrames = 1 << 18

// call executes the call that s is at.
func (m *Machine) call(s *State, in *code.Instr) {
	m.tick()
	fn, args := m.resolve(s, in)
	if fn == nil {
		m.callUnknown(s, in, args)
		return
	}
	m.invoke(s, in, fn, args)
}

// resolve returns the function that a call is of, with all its arguments: the receiver first
// and the bindings last. The function is nil if it is an input.
func (m *Machine) resolve(s *State, in *code.Instr) (*function, []Cell) {
	r := s.proc.registers()
	args := r[in.B : in.B+in.N]
	if in.X.Callee != nil {
		return m.callable(m.calleeAt(s, in.X)), args
	}
	tag, box := m.settleTag(s, r[in.C+code.TagWord]), r[in.C+code.BoxWord]
	if tag.is(0) {
		m.unsupported(s, "a call of nil")
	}
	if !tag.concrete() {
		return nil, args
	}
	if method := in.X.Method; method != nil {
		dynamic := m.typeOf(tag.int())
		l := linkAt(s, in.X)
		if l.id != tag.int() {
			f := dynamic.Dispatch(method.Key)
			if f == nil {
				m.unsupported(s, fmt.Sprintf("%s has no method %s", dynamic.Name, method.Name))
			}
			l.id, l.fn = tag.int(), m.callable(m.function(f))
		}
		return l.fn, slices.Concat(m.unbox(s, box, m.layout(dynamic.Type)), args)
	}
	fn := m.callable(m.functionOf(tag.int()))
	if len(fn.Free) == 0 {
		return fn, args
	}
	args = slices.Clone(args)
	off := int64(0)
	for _, free := range fn.Free {
		l := m.layout(free.T)
		args = append(args, make([]Cell, l.Size)...)
		m.read(s, args[len(args)-int(l.Size):], box, intCell(off), l, code.InputArbitrary)
		off += l.Size
	}
	return fn, args
}

// settleTag splits s until a tag is concrete, or is that of an input.
func (m *Machine) settleTag(s *State, tag Cell) Cell {
	if tag.concrete() {
		return tag
	}
	for _, a := range m.alternatives(tag.Sym) {
		if !m.split(s, a.guard) {
			continue
		}
		// An input that has been found to have a known type runs that type's methods.
		if model, _ := m.possible(s, term.True); model != nil && !m.t.IsConst(a.leaf) {
			if guess := m.cell(model.Eval(a.leaf)); m.typeOf(guess.int()) != nil {
				if _, other := m.possible(s, m.t.Not(m.t.Eq(a.leaf, m.word(guess)))); !other {
					return guess
				}
			}
		}
		return m.cell(a.leaf)
	}
	m.endPath()
	return Cell{}
}

func (m *Machine) invoke(s *State, in *code.Instr, fn *function, args []Cell) {
	c := fn.contract
	isStep := c != nil && c.Atomic && (fn.Kind == ir.Defined || len(c.When) > 0 || c.Ample != nil)
	if isStep && !m.mayStep(s, fn, args) {
		return
	}
	hasRequires := c != nil && len(c.Requires) > 0 && s.concurrent && m.heeds(s, fn)
	if hasRequires && m.pausesForClauses(s) {
		return
	}
	if isStep || hasRequires {
		m.beginCall(s, isStep)
	}
	var e *entry
	if c != nil && m.heeds(s, fn) {
		if e = m.admit(s, fn, args); m.replaces(s, e) {
			m.callByContract(s, in, e)
			return
		}
	}
	switch fn.Kind {
	case ir.System:
		m.callSystem(s, in, fn, args)
	case ir.Abstract:
		m.finishCall(s, in, m.applyAbstract(s, fn, args))
	default:
		depth := m.recursionDepth(s, fn, args)
		if (depth > 0 || fn.unfolding) && m.canUnfold(s, fn) {
			m.unfold(s, in, fn, args)
			return
		}
		m.enter(s, fn, args, e)
		s.proc.top().depth = depth
	}
}

// enter starts executing the body of fn.
func (m *Machine) enter(s *State, fn *function, args []Cell, e *entry) {
	p := s.proc
	if err := m.compile(fn); err != nil {
		m.unsupported(s, err.Error())
	}
	if len(p.frames) > maxFrames {
		m.unsupported(s, "calls nest too deeply in "+fn.Name)
	}
	if e == nil && fn.code.HasClauses && p.clause == nil {
		e = m.newEntry(s, fn, args)
	}
	copy(m.push(s, fn), args)
	f := p.top()
	if f.entry = e; e != nil && e.writes != nil {
		p.writes = e.writes
	}
	if fn.contract != nil && fn.contract.Atomic {
		f.atomic = true
		p.atomic++
	}
}

// finishCall completes the call that s is at, with a result.
func (m *Machine) finishCall(s *State, in *code.Instr, result []Cell) {
	copy(s.proc.registers()[in.A:][:in.X.Layout.Size], result)
	s.proc.top().pc++
}

// leave returns from the innermost call.
func (m *Machine) leave(s *State) {
	p := s.proc
	f := p.top()
	result := p.cells(f, f.fn.code.Result)
	if f.entry != nil && f.entry.checked {
		m.checkExit(s, f.entry, result)
	}
	barrier := f.barrier
	p.pop()
	if barrier {
		s.result, s.stop = slices.Clone(result), returned
		return
	}
	m.finishCall(s, p.top().instr(), result)
}

// recursionDepth returns how many calls of fn are in progress under symbolic conditions, and cuts s at the bound.
func (m *Machine) recursionDepth(s *State, fn *function, args []Cell) int32 {
	if s.path == nil {
		return 0
	}
	p := s.proc
	for i := len(p.frames) - 1; i >= 0; i-- {
		f := &p.frames[i]
		if f.fn != fn {
			continue
		}
		if f.pathLen >= s.path.len() {
			return f.depth
		}
		predicate := p.clause != nil && p.clause.ledger != nil && takesWriteSet(fn)
		if predicate && len(p.frames) < m.softLimit() && m.recursesFinitely(s, fn, p.regs[f.base:], args) {
			return f.depth
		}
		if _, ok := m.possible(s, term.True); !ok {
			m.endPath()
		}
		limit := m.unwind
		if !predicate && f.tested == testedConcrete && countsDown(fn, p.regs[f.base:], args) {
			if limit = m.softLimit(); int(f.depth) < limit {
				return f.depth
			}
		}
		if int(f.depth) >= limit && !m.canUnfold(s, fn) {
			m.cut(s, nil, fmt.Sprintf("the recursion of %s was followed %d deep; raise -unwind, or give it a contract", fn.Name, limit))
		}
		return f.depth + 1
	}
	return 0
}

// countsDown reports whether a recursive call has a concrete argument that differs from the caller's.
func countsDown(fn *function, before, now []Cell) bool {
	for i := range fn.code.ArgWords {
		if before[i].concrete() && now[i].concrete() && before[i] != now[i] {
			return true
		}
	}
	return false
}

// applyAbstract returns the value of an uninterpreted function.
func (m *Machine) applyAbstract(s *State, fn *function, args []Cell) []Cell {
	var terms []term.ID
	for _, param := range fn.Params {
		l := m.layout(param.T)
		terms = slices.Concat(terms, m.keyTerms(s, l, args), m.signsOfZeros(l, args))
		args = args[l.Size:]
	}
	return m.arbitraryAt(s, source{gen: m.input, scope: scope{fn: fn}, args: append(terms, m.t.Int64(0))}, m.layout(fn.Result))
}

// callUnknown calls a func or interface value that is an input. It returns anything, and may write what its arguments reach.
func (m *Machine) callUnknown(s *State, in *code.Instr, args []Cell) {
	r, x := s.proc.registers(), in.X
	callee := slices.Clone(r[in.C : in.C+2])
	if m.unknownCalls++; m.callObeying(s, in, callee, args) {
		return
	}
	for _, site := range m.sites(s, callee[code.BoxWord], Cell{}) {
		if site.region != nil && site.region.gen.abstract {
			if _, ok := m.possible(s, site.guard); ok {
				m.suspect(byInference, "a call of a value that was forgotten") // it may be one of the program's own functions, which could do anything
			}
		}
	}
	key := ""
	if x.Method != nil {
		if key = x.Method.Key; strings.HasPrefix(key, "$") {
			m.unsupported(s, "reflection on a value of unknown type")
		}
		if x.Method.Abstract != nil {
			if fn := m.callable(m.function(x.Method.Abstract)); fn.contract != nil {
				e := m.admit(s, fn, slices.Concat(callee, args))
				e.answers = &unknownCall{box: callee[code.BoxWord], method: key}
				m.callByContract(s, in, e)
				return
			}
		}
	}
	var given []value
	for _, operand := range x.Operands {
		given = append(given, value{operand.Layout, r[operand.Reg:][:operand.Size]})
	}
	spans := m.reach(s, given...)
	gen := m.newGeneration(s, false, spans)
	if s.proc.clause == nil {
		for _, sp := range spans {
			m.checkSpan(s, sp)
			m.observeSpan(s, sp)
		}
		m.havoc(s, gen, spans, nil)
	}
	result := m.arbitrary(s, gen, x.Layout)
	if s.signalled {
		m.markApproximate(result, afterSignal)
	}
	m.narrateAnswer(s, &unknownCall{box: callee[code.BoxWord], method: key}, x.Method, value{x.Layout, result})
	m.finishCall(s, in, result)
}
