package exec

import (
	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// This file has the pointer arithmetic of CIVL-IR text, which stays within one array.

// memberStride is how far a pointer to a member of a struct moves in one step. A member is an
// array of one, and the pointer just past it must not be taken for one to the next member. No
// object is this large.
const memberStride = 1 << 49

// isMember reports whether a pointer to elem, at a site, is to a member of a struct.
func (m *Machine) isMember(s *State, at site, elem *code.Layout) bool {
	if !m.target.Textual || elem.Size == 0 {
		return false
	}
	class := m.classAt(s, at)
	return class != nil && class.Type != nil && class.Type.Kind == ir.KindStruct && class != elem.Class
}

// toMember is when a pointer to elem is to a member of a struct, or just past one.
func (m *Machine) toMember(s *State, p []Cell, elem *code.Layout) term.ID {
	var cases []term.ID
	sites := m.sites(s, p[code.ObjWord], Cell{})
	for _, at := range sites {
		if m.isMember(s, at, elem) {
			cases = append(cases, at.guard)
		}
	}
	if len(cases) > 0 && len(cases) == len(sites) {
		return term.True
	}
	return m.t.Or(cases...)
}

// advanced returns the offset of p + n, if that is defined.
func (m *Machine) advanced(s *State, p []Cell, n Cell, elem *code.Layout) Cell {
	off := m.sum(p[code.OffWord], m.times(n, elem.Size))
	if member := m.toMember(s, p, elem); member != term.False {
		t, zero := m.t, m.t.Int64(0)
		step := t.Ite(t.Lt(zero, m.word(n)), t.Int64(memberStride), t.Ite(t.Lt(m.word(n), zero), t.Int64(-memberStride), zero))
		off = m.iteCell(member, m.sum(p[code.OffWord], m.cell(step)), off, term.I64)
	}
	return off
}

// addToPointer is p + n.
func (m *Machine) addToPointer(s *State, dst, p []Cell, n Cell, elem *code.Layout) {
	sum := [2]Cell{p[code.ObjWord], m.advanced(s, p, n, elem)}
	obj := sum[code.ObjWord]
	isOwn := obj.concrete() && obj.int() >= firstDynamic && isObject(obj.int())
	if copy(dst, sum[:]); !m.target.Kind.Closed() && !m.ends && !isOwn && !n.is(0) {
		m.sums[sum] = true
	}
}

// distance is p - q, in elements.
func (m *Machine) distance(s *State, p, q []Cell, elem *code.Layout) Cell {
	t := m.t
	words := t.Sub(m.word(p[code.OffWord]), m.word(q[code.OffWord]))
	in := func(stride int64) term.ID { return t.Binary(term.OpDiv, words, t.Int64(stride)) }
	return m.cell(t.Ite(m.toMember(s, p, elem), in(memberStride), in(max(elem.Size, 1))))
}

// summable is whether p + n is within the array of p, or just past it.
func (m *Machine) summable(s *State, p []Cell, n Cell, elem *code.Layout) term.ID {
	t := m.t
	member := m.toMember(s, p, elem)
	inArray := term.False
	if member != term.True {
		inArray = m.inObject(s, p, m.sum(p[code.OffWord], m.times(n, elem.Size)), 0)
	}
	if member == term.False {
		return inArray
	}
	past := t.Le(t.Int64(memberStride), m.word(p[code.OffWord]))
	start := m.iteCell(past, m.plus(p[code.OffWord], -memberStride), p[code.OffWord], term.I64)
	index := t.Add(m.word(n), t.Ite(past, t.Int64(1), t.Int64(0)))
	return t.Ite(member, t.And(m.inObject(s, p, start, elem.Size), m.within(index, t.Int64(0), t.Int64(2))), inArray)
}

// subtractable is whether two pointers are into one live array.
func (m *Machine) subtractable(s *State, p, q []Cell, elem *code.Layout) term.ID {
	return m.t.And(m.summable(s, p, Cell{}, elem), m.sameArray(s, p, q, elem))
}

// sameArray is whether two pointers are into one array, if neither is nil.
func (m *Machine) sameArray(s *State, p, q []Cell, elem *code.Layout) term.ID {
	t := m.t
	m.relate(s, p, q)
	same := m.sameWord(p[code.ObjWord], q[code.ObjWord])
	member := m.toMember(s, p, elem)
	if member == term.False {
		return same
	}
	apart := func(words int64) term.ID { return m.sameWord(p[code.OffWord], m.plus(q[code.OffWord], words)) }
	return t.And(same, t.Implies(member, t.Or(apart(0), apart(memberStride), apart(-memberStride))))
}
