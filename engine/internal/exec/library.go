package exec

import (
	"slices"
	"strings"
	"unicode"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/solver"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// This file holds what the models of a library need of the engine.

func (m *Machine) sysIsOpaque(c *sysCall) {
	tag := m.settleTag(c.s, c.args[code.TagWord])
	c.result[0] = boolCell(!tag.concrete() && !m.split(c.s, m.isZero(tag)))
}

// sysWitness fixes a scalar or a string at its value in a simple execution. Where it
// finds none, the value stays as it is.
func (m *Machine) sysWitness(c *sysCall) {
	s := c.s
	copy(c.result, c.args)
	if s.abstract != 0 || s.doubt != term.None && s.doubt != term.False || m.quiet > 0 {
		return // the failure may not be real, and must not be narrowed to a case that is not
	}
	answer := m.solve(s, term.True)
	if answer.Status != solver.Sat || answer.Model == nil {
		return
	}
	plain, quantified := m.knowledge(s)
	r := m.newReader(s, m.simplest(slices.Concat(plain, quantified), answer.Model))
	var same term.ID
	if c.params[0].Type.Kind == ir.KindString {
		if r.int(c.args[code.LenWord]) > maxExpandedBytes {
			return
		}
		m.setString(s, c.result, r.string(c.args))
		same = m.equalStrings(s, c.args, c.result)
	} else {
		c.result[0] = Cell{Bits: r.bits(c.args[0])}
		same = m.t.Binary(term.OpSame, m.term(c.args[0], c.sort(0)), m.term(c.result[0], c.sort(0)))
	}
	m.bounded.set("the message of a failure was formatted for one input only", s.proc.position())
	m.walk.lost, s.model = true, r.model
	m.constrain(s, same)
}

func (m *Machine) sysCalledFrom(c *sysCall) {
	path := c.text(m, 0)
	for _, f := range slices.Backward(c.s.proc.frames) {
		if f.fn.Origin == ir.OriginUser || f.fn.Package == path || f.fn.Package+"."+f.fn.Name == path {
			c.result[0] = boolCell(f.fn.Origin != ir.OriginUser)
			return
		}
	}
}

// onlyFormats reports whether fn does nothing with a value but make text of it.
func onlyFormats(fn *ir.Func) bool {
	switch fn.Package {
	case "fmt", "log", "testing", "civl/digits", "civl/world":
		return true
	case "internal/bytealg", "reflect", "maps", "math", "math/bits":
		return false
	}
	return fn.Origin == ir.OriginModel
}

// suggestExtern adds, to the reason why a library function cannot be run, the user's own call of it.
func suggestExtern(p *Proc, reason string) string {
	var called *ir.Func
	for _, f := range slices.Backward(p.frames) {
		if f.fn.Origin != ir.OriginUser {
			called = f.fn.Func
			continue
		}
		if called == nil || !canBeExtern(called) {
			break
		}
		return reason + "; to settle the call, give it a contract with //civl:extern " + called.Package + "." + called.Name
	}
	return reason
}

func canBeExtern(f *ir.Func) bool {
	name := f.Name[strings.LastIndex(f.Name, ".")+1:]
	exported := strings.IndexFunc(name, unicode.IsUpper) == 0
	return exported && f.Package != "" && f.Package != "testing" && !strings.HasPrefix(f.Package, "civl/")
}

// sysIsInput tells whether a pointer or an interface refers to memory that the target was given.
func (m *Machine) sysIsInput(c *sysCall) {
	var cases []term.ID
	for _, at := range m.sites(c.s, c.args[c.params[0].RefWord], Cell{}) {
		if at.region != nil && !at.region.gen.abstract {
			cases = append(cases, at.guard)
		}
	}
	c.result[0] = m.cell(m.t.Or(cases...))
}

// longestPlausible is the length past which an array is taken not to fit in memory, where
// a panic needs one. Otherwise make([]byte, 2*len(b)) would be a finding that nobody can replay.
const longestPlausible = 1 << 40

// plausibly solves cond again, without huge arrays, if its first solution has any.
func (m *Machine) plausibly(s *State, cond term.ID, first solver.Answer) (term.ID, solver.Answer) {
	var limits []term.ID
	m.t.Symbols(m.t.And(append(s.path.since(nil), cond)...), func(x term.ID) {
		if lo, hi, ok := m.t.Range(x); ok && lo >= 0 && hi > longestPlausible && hi <= 1<<48 &&
			m.t.Sort(x) == term.I64 && m.t.Closed(x) && m.regionOf(x) == nil {
			limits = append(limits, m.t.Le(x, m.t.Int64(longestPlausible)))
		}
	})
	if len(limits) == 0 || first.Model != nil && first.Model.Holds(limits...) {
		return cond, first
	}
	cond = m.t.And(append(limits, cond)...)
	answer := m.solve(s, cond)
	if answer.Status == solver.Unsat {
		m.restOnText("no string or slice has more than 2^40 elements")
	}
	return cond, answer
}
