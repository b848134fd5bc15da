package exec

import (
	"fmt"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// This file has the memory that only CIVL-IR text has: undefined values, arrays that
// belong to one variable, and immutable collections.

// collectionRoom is how many input collections can be joined before the result might not fit in memory.
const collectionRoom = 256

// unsharedSlice returns an arbitrary slice that is all of an object.
func (m *Machine) unsharedSlice(src source, l *code.Layout) leafCells {
	elem := m.layout(l.Type.Elem)
	if l.Type.Sharing == ir.Immutable {
		id := m.anyID(src, l, "object", m.regionApart(src.gen, kindImmutable, elem.Class))
		n := m.cell(m.symbol(src, l, "len", term.I64, 0, m.maxLen(elem)/collectionRoom))
		return leafCells{m.cell(id), {}, n, n}
	}
	r := m.homes(src.gen, l)[0].region
	id := m.anyID(src, l, "object", r)
	if len(m.bound) == 0 {
		m.own(src, id)
	}
	n := m.regionCount(site{region: r, obj: id})
	return leafCells{m.cell(id), {}, n, n}
}

// regionApart returns a region of memory that no pointer has as its home.
func (m *Machine) regionApart(g *generation, kind objectKind, class *code.Layout) *region {
	r := m.regionFor(g, kind, class)
	r.kind, r.apart = kindMemory, true
	return r
}

// own makes an input array differ from all others, by saying that its id tells where it is held.
func (m *Machine) own(src source, id term.ID) {
	holder := slices.Concat([]term.ID{m.t.Int64(-int64(id))}, src.args)
	if r := src.scope.region; r != nil {
		holder[0], m.holders[id] = m.t.Int64(int64(r.index)), site{guard: term.True, region: r, obj: src.args[0]}
	}
	for i, part := range holder {
		if m.t.Sort(part) == term.I64 {
			told := m.anyOf(source{gen: m.input, args: []term.ID{id, m.t.Int64(int64(i))}}, nil, "holder", term.I64)
			m.addAxiom(m.t.Eq(told, part))
		}
	}
}

// limitLength leaves out the executions that would run out of memory making an array.
func (m *Machine) limitLength(s *State, n Cell, elem *code.Layout) {
	most := m.maxLen(elem)
	if _, hi := m.bounds(n); hi <= most {
		return
	}
	if n.concrete() {
		m.unsupported(s, "an array too long for any memory")
	}
	if _, can := m.possible(s, m.t.Lt(m.t.Int64(most), n.Sym)); can {
		m.walk.lost = true
		m.assumeAllocatable(s, n, elem)
	}
}

// undefinedAt returns an undefined value. It is the same each time, so that states can match.
func (m *Machine) undefinedAt(s *State, x *code.Extra) []Cell {
	l := linkAt(s, x)
	if l.cells != nil {
		return l.cells
	}
	l.cells = make([]Cell, x.Layout.Size)
	for leaf := range x.Layout.Leaves {
		switch cells := l.cells[leaf.Off:][:leaf.Size]; {
		case leaf.Type.Kind < ir.KindProc:
			cells[0].Sym = m.t.Var("undefined", leaf.Sort)
		case leaf.Type.Sharing == ir.Immutable:
			made := m.unsharedSlice(source{gen: m.input}, leaf.Layout)
			copy(cells, made[:])
		case leaf.Type.Kind == ir.KindPointer: // nil or dangling
			dead := m.addStatic(&Object{class: m.layout(ir.Bool), freed: true})
			cells[code.ObjWord] = m.cell(m.t.Ite(m.t.Var("undefined", term.Bool), m.t.Int64(0), m.t.Int64(dead)))
		}
	}
	for i := range l.cells {
		l.cells[i].Undef = term.True
	}
	return l.cells
}

// holdsObject is whether a pointer points to the start of a live value of a layout.
func (m *Machine) holdsObject(s *State, pointer []Cell, l *code.Layout) term.ID {
	m.castTo(s, pointer, l)
	var cases []term.ID
	for _, at := range m.sites(s, pointer[code.ObjWord], pointer[code.OffWord]) {
		class := m.classAt(s, at)
		stride := m.t.Int64(max(class.Size, 1))
		for _, start := range startsOf(l, class) {
			cases = append(cases, m.t.And(at.guard, m.t.Eq(m.t.Binary(term.OpRem, m.word(at.off), stride), m.t.Int64(start))))
		}
	}
	return m.t.And(m.t.Or(cases...), m.inObject(s, pointer, pointer[code.OffWord], max(l.Size, 1)))
}

// startsOf returns the offsets in a class at which there is a part.
func startsOf(part, class *code.Layout) (starts []int64) {
	if part == class {
		return []int64{0}
	}
	for _, f := range class.Fields {
		for _, start := range startsOf(part, f.Layout) {
			starts = append(starts, f.Off+start)
		}
	}
	return starts
}

// splitLength makes the length of an array of arrays concrete, as each element is an object of its own.
func (m *Machine) splitLength(s *State, n Cell) Cell {
	if len(m.bound) > 0 {
		m.unsupported(s, "an array of arrays under a quantifier, or in an array of symbolic length")
	}
	for k := range int64(m.unwind) + 1 {
		if m.split(s, m.t.Eq(n.Sym, m.t.Int64(k))) {
			return intCell(k)
		}
	}
	m.cut(s, nil, fmt.Sprintf("an array of arrays at %s was tried with up to %d rows; raise -unwind", shortPos(s.proc.position()), m.unwind))
	return n
}
