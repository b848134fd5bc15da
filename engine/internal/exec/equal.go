package exec

import (
	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// equal is a == b, for values of a layout.
func (m *Machine) equal(s *State, l *code.Layout, a, b []Cell) term.ID {
	t := m.t
	switch l.Type.Kind {
	case ir.KindStruct, ir.KindArray:
		return m.everyPart(l, func(off int64, part *code.Layout) term.ID { return m.equal(s, part, a[off:], b[off:]) })
	case ir.KindString:
		return m.equalStrings(s, a, b)
	case ir.KindInterface:
		return m.equalInterfaces(s, a, b)
	case ir.KindPointer, ir.KindSlice, ir.KindMap:
		m.meet(s, a[code.ObjWord], b[code.ObjWord])
		m.meet(s, b[code.ObjWord], a[code.ObjWord])
		if l.Type.Kind == ir.KindPointer {
			m.comparePointers(s, a, b)
			m.comparePointers(s, b, a)
		}
		fallthrough
	case ir.KindFunc:
		if l.Type.Kind == ir.KindFunc && m.target.Textual {
			return m.sameFunction(s, l, a, b)
		}
		rest := term.True
		for i := int64(1); i < l.Size; i++ {
			rest = t.And(rest, m.sameWord(a[i], b[i]))
		}
		if first := m.sameWord(a[0], b[0]); first != term.False && rest != term.True {
			return t.And(first, t.Or(m.isZero(a[0]), rest))
		}
		return m.sameWord(a[0], b[0])
	}
	if a[0].concrete() && b[0].concrete() && hasBits(l.Sort) {
		return t.Bool(term.FoldBinary(term.OpEq, l.Sort, a[0].Bits, b[0].Bits) != 0)
	}
	return t.Eq(m.term(a[0], l.Sort), m.term(b[0], l.Sort))
}

func (m *Machine) sameWord(a, b Cell) term.ID {
	if a.concrete() && b.concrete() {
		return m.t.Bool(a.Bits == b.Bits)
	}
	return m.t.Eq(m.word(a), m.word(b))
}

// comparedParts yields the elements of an array, or the fields of a struct that are not blank.
func comparedParts(l *code.Layout) func(func(int64, *code.Layout) bool) {
	return func(yield func(int64, *code.Layout) bool) {
		for i, f := range l.Fields {
			if l.Type.Fields[i].Name != "_" && !yield(f.Off, f.Layout) {
				return
			}
		}
		for i := int64(0); l.Elem != nil && i < l.Size; i += l.Elem.Size {
			if !yield(i, l.Elem) {
				return
			}
		}
	}
}

func (m *Machine) everyPart(l *code.Layout, test func(off int64, part *code.Layout) term.ID) term.ID {
	var conds []term.ID
	for off, part := range comparedParts(l) {
		switch c := test(off, part); c {
		case term.False:
			return c
		case term.True:
		default:
			conds = append(conds, c)
		}
	}
	return m.t.And(conds...)
}

// meet is told that two references are compared. An input may be a static object, such as the
// error that a package exports, but only once the program can tell is that worth considering.
func (m *Machine) meet(s *State, input, other Cell) {
	if input.concrete() && input.int() < firstRegion {
		return
	}
	for _, mine := range m.sites(s, input, Cell{}) {
		if mine.region == nil {
			continue
		}
		for _, theirs := range m.sites(s, other, Cell{}) {
			if theirs.region == nil && theirs.id < firstDynamic {
				m.exposeToInputs(s, theirs.id)
			}
		}
	}
}

// comparable is whether a == b does not panic. Parts are compared in order, up to the first that differs.
func (m *Machine) comparable(s *State, l *code.Layout, a, b []Cell) term.ID {
	t := m.t
	if !l.HasRefs {
		return term.True
	}
	if l.Type.Kind == ir.KindInterface {
		return m.comparableInterfaces(s, a, b)
	}
	safe, reached := term.True, term.True
	for off, part := range comparedParts(l) {
		safe = t.And(safe, t.Implies(reached, m.comparable(s, part, a[off:], b[off:])))
		if safe == term.False {
			break
		}
		if reached = t.And(reached, m.equal(s, part, a[off:], b[off:])); reached == term.False {
			break
		}
	}
	return safe
}
