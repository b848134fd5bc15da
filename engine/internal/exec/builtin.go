package exec

import (
	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

func (m *Machine) builtin(s *State, in *code.Instr, r []Cell) {
	dst, x, y, l := r[in.A:], r[in.B:], r[in.C:], in.X.Layout
	switch in.X.Builtin {
	case ir.Len:
		m.observeMap(s, x[0], false)
		dst[0] = m.resize(m.mapLen(s, x[0], l), term.I64, in.To)
	case ir.Has, ir.Lookup:
		m.observeMap(s, x[0], false)
		found := m.lookup(s, x[0], y, l)
		if in.X.Builtin == ir.Has {
			dst[0] = m.cell(found.has)
		} else {
			copy(dst, found.elem)
		}
	case ir.Comparable:
		dst[0] = m.cell(m.comparable(s, l, x, y))
	case ir.IsDefined:
		m.askDefined(s, l)
		dst[0] = m.cell(m.defined(s, l, x))
	case ir.Valid:
		dst[0] = m.cell(m.inObject(s, x, x[code.OffWord], max(m.layout(l.Type.Elem).Size, 1)))
	case ir.Summable:
		dst[0] = m.cell(m.summable(s, x, y[0], m.layout(l.Type.Elem)))
	case ir.Subtractable:
		dst[0] = m.cell(m.subtractable(s, x, y, m.layout(l.Type.Elem)))
	case ir.Castable:
		dst[0] = m.cell(m.holdsObject(s, x, m.layout(in.X.Var.T.Elem)))
	case ir.Self:
		dst[0] = intCell(s.proc.id)
	case ir.Depth:
		dst[0] = intCell(int64(len(s.proc.frames)))
	}
}

// resize converts an integer.
func (m *Machine) resize(c Cell, from, to term.Sort) Cell {
	switch {
	case from == to:
		return c
	case c.concrete() && hasBits(from) && hasBits(to):
		return Cell{Bits: term.FoldConvert(from, to, c.Bits)}
	}
	return m.cell(m.t.Convert(to, m.term(c, from)))
}

// defined is whether a value has been assigned and, if it is a pointer, does not dangle.
func (m *Machine) defined(s *State, l *code.Layout, cells []Cell) term.ID {
	var faults []term.ID
	for _, c := range cells[:l.Size] {
		faults = append(faults, undefined(c))
	}
	switch l.Type.Kind {
	case ir.KindPointer:
		for _, at := range m.sites(s, cells[code.ObjWord], Cell{}) {
			faults = append(faults, m.t.And(at.guard, m.isFreed(s, at)))
		}
	case ir.KindFunc:
		faults = append(faults, m.outlivesScope(s, cells))
	case ir.KindProc:
		faults = append(faults, m.reaped(s, cells[0]))
	}
	return m.t.Not(m.t.Or(faults...))
}

// inObject is whether some words from an offset lie within the live object that a pointer is into.
func (m *Machine) inObject(s *State, pointer []Cell, off Cell, words int64) term.ID {
	var cases []term.ID
	for _, at := range m.sites(s, pointer[code.ObjWord], off) {
		size := intCell(words)
		if at.region != nil {
			size = m.regionWords(at)
		} else if o := m.existing(s, at.id); o.class.Size > 0 {
			size = o.words
		}
		cases = append(cases, m.t.And(at.guard, m.t.Not(m.isFreed(s, at)), m.t.Le(m.t.Int64(0), m.word(at.off)), m.t.Le(m.word(m.plus(at.off, words)), m.word(size))))
	}
	return m.t.And(m.t.Not(undefined(pointer[code.ObjWord])), m.t.Or(cases...))
}

// regionWords returns the size of an object in a region. Only CIVL-IR's predicates on pointers can tell it.
func (m *Machine) regionWords(at site) Cell {
	return m.times(m.regionCount(at), max(at.region.class.Size, 1))
}

func (m *Machine) regionCount(at site) Cell {
	r := at.region
	return m.cell(m.symbol(source{gen: r.gen, scope: scope{region: r}, args: []term.ID{at.obj}}, nil, "count", term.I64, 0, m.maxLen(r.class)))
}
