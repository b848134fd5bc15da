package exec

import (
	"cmp"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// thrown describes a process's last throw. After a merge it is one of two.
type thrown struct {
	pos    ir.Pos
	in     *ir.Func // if that is not the user's code
	format string
	args   []value
	exit   bool // it ends the process without a finding

	guard           term.ID
	then, otherwise *thrown
}

// each visits the throws that t may be.
func (t *thrown) each(m *Machine, guard term.ID, visit func(guard term.ID, t *thrown)) {
	switch {
	case t == nil || guard == term.False:
	case t.guard == term.None:
		visit(guard, t)
	default:
		t.then.each(m, m.t.And(guard, t.guard), visit)
		t.otherwise.each(m, m.t.And(guard, m.t.Not(t.guard)), visit)
	}
}

func (t *thrown) describe(r *reader) string {
	var text strings.Builder
	rest := t.format
	for _, arg := range t.args {
		before, after, _ := strings.Cut(rest, "%v")
		text.WriteString(before + r.panicValue(arg))
		rest = after
	}
	text.WriteString(rest)
	if t.in != nil && t.in.Origin == ir.OriginLibrary {
		text.WriteString(" (in " + qualified(t.in) + ")")
	}
	return strings.TrimPrefix(text.String(), "panic: ")
}

func (m *Machine) throwAt(s *State, in *code.Instr) {
	p := s.proc
	if caught := cmp.Or(p.top().caught, p.thrown); in.X.Throw.Again && caught != nil {
		p.thrown = caught
	} else {
		p.thrown = &thrown{pos: p.position(), format: in.X.Throw.Message, exit: in.X.Throw.Exit}
		if fn := p.top().fn; fn.Origin != ir.OriginUser {
			p.thrown.in = fn.Func
		}
		for _, operand := range in.X.Operands {
			p.thrown.args = append(p.thrown.args, value{operand.Layout, slices.Clone(p.cells(p.top(), operand))})
		}
	}
	m.unwindStack(s)
}

// unwindStack passes a throw from the instruction that s is at to the nearest catch.
func (m *Machine) unwindStack(s *State) {
	p := s.proc
	s.urgent = false
	for i := len(p.frames) - 1; ; i-- {
		f := &p.frames[i]
		if x := f.instr().X; x != nil && x.Catch >= 0 {
			m.abandon(s, p.frames[i+1:])
			for len(p.frames) > i+1 {
				p.pop()
			}
			f.pc, f.caught = x.Catch, p.thrown
			return
		}
		if f.barrier {
			m.abandon(s, p.frames[i:])
			s.stop = threw
			return
		}
	}
}

// escaped reports a throw that nothing caught, unless the target's contract allows it.
func (m *Machine) escaped(s *State) {
	forbidden := term.True
	if e := s.proc.frames[0].entry; e != nil && s.proc.id == 1 {
		forbidden = m.t.Not(e.mayPanic)
	}
	m.ended = true
	s.proc.thrown.each(m, forbidden, func(guard term.ID, t *thrown) {
		if t.exit {
			return
		}
		m.report(s, guard, failure{category: ir.CatPanic, pos: t.pos, message: func(r *reader) string {
			return strings.TrimSuffix("can panic: "+t.describe(r), ": ")
		}})
	})
}
