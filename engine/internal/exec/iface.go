package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// unbox returns the value in an interface whose dynamic type has a layout.
func (m *Machine) unbox(s *State, box Cell, l *code.Layout) []Cell {
	cells := make([]Cell, l.Size)
	first := true
	for _, at := range m.sites(s, box, Cell{}) {
		if at.region == nil {
			// After a merge the interface may hold other types too, though not where this is used.
			if o := m.existing(s, at.id); o.class != l.Class || !o.words.is(l.Size) {
				continue
			}
		}
		if first {
			m.readSite(s, cells, at, l, code.InputArbitrary)
			first = false
			continue
		}
		other := make([]Cell, l.Size)
		m.readSite(s, other, at, l, code.InputArbitrary)
		m.blend(cells, at.guard, other, l)
	}
	return cells
}

func (m *Machine) hasTag(tag Cell, want int64) Cell { return m.cell(m.sameWord(tag, intCell(want))) }

// knownTypes returns the known types that a tag is seen to be in some case, and whether in another it is an input's.
func (m *Machine) knownTypes(tag Cell) (known []int64, input bool) {
	if tag.concrete() {
		if tag.Bits != 0 {
			known = append(known, tag.int())
		}
		return known, false
	}
	for _, a := range m.alternatives(tag.Sym) {
		if c := m.cell(a.leaf); !c.concrete() {
			input = true
		} else if c.Bits != 0 {
			known = append(known, c.int())
		}
	}
	return known, input
}

// whenSameType evaluates a test on two interfaces of one dynamic type. The result means nothing if their types differ.
func (m *Machine) whenSameType(s *State, a, b []Cell, known func(t *ir.RuntimeType, x, y []Cell) term.ID, inputs func() term.ID) term.ID {
	inA, inputA := m.knownTypes(a[code.TagWord])
	inB, inputB := m.knownTypes(b[code.TagWord])
	result := term.True
	if inputA && inputB {
		result = m.t.Or(m.isZero(a[code.TagWord]), inputs())
	}
	tags := slices.Concat(inA, inB)
	slices.Sort(tags)
	for _, tag := range slices.Compact(tags) {
		isA, isB := m.sameWord(a[code.TagWord], intCell(tag)), m.sameWord(b[code.TagWord], intCell(tag))
		if isA != term.False && isB != term.False {
			t := m.typeOf(tag)
			l := m.layout(t.Type)
			result = m.t.Ite(isA, known(t, m.unbox(s, a[code.BoxWord], l), m.unbox(s, b[code.BoxWord], l)), result)
		}
	}
	return result
}

func (m *Machine) equalInterfaces(s *State, a, b []Cell) term.ID {
	sameType := m.sameWord(a[code.TagWord], b[code.TagWord])
	if sameType == term.False {
		return sameType
	}
	return m.t.And(sameType, m.whenSameType(s, a, b,
		func(t *ir.RuntimeType, x, y []Cell) term.ID {
			if !t.Comparable {
				return m.sameWord(a[code.BoxWord], b[code.BoxWord])
			}
			return m.equal(s, m.layout(t.Type), x, y)
		},
		// Boxes have no identity, so equal inputs may as well share one.
		func() term.ID { return m.sameWord(a[code.BoxWord], b[code.BoxWord]) }))
}

func (m *Machine) comparableInterfaces(s *State, a, b []Cell) term.ID {
	sameType := m.sameWord(a[code.TagWord], b[code.TagWord])
	if sameType == term.False {
		return term.True
	}
	return m.t.Implies(sameType, m.whenSameType(s, a, b,
		func(t *ir.RuntimeType, x, y []Cell) term.ID {
			if !t.Comparable {
				return term.False
			}
			return m.comparable(s, m.layout(t.Type), x, y)
		},
		func() term.ID {
			if s.proc.clause != nil {
				return term.True // so that a clause can say result == err
			}
			return m.t.Not(m.hasMethod(m.word(a[code.TagWord]), uncomparable))
		}))
}

// uncomparable is the key of a method that, in effect, just the types without == have.
const uncomparable = "$uncomparable"

// A methodTest is the predicate on type tags of having a method.
type methodTest struct {
	key  string
	test term.Func
}

func hasKey(t *ir.RuntimeType, key string) bool {
	_, found := slices.BinarySearch(t.Methods, key)
	return found || key == uncomparable && !t.Comparable
}

func (m *Machine) hasMethod(tag term.ID, key string) term.ID {
	i := slices.IndexFunc(m.methodTests, func(mt methodTest) bool { return mt.key == key })
	if i < 0 {
		i = len(m.methodTests)
		m.methodTests = append(m.methodTests, methodTest{key, m.t.Declare("method", []term.Sort{term.I64}, term.Bool)})
		for _, t := range m.types {
			m.describeMethod(t, m.methodTests[i])
		}
	}
	return m.t.Apply(m.methodTests[i].test, tag)
}

// describeMethods tells the solver which of the methods that have been asked about a type has.
func (m *Machine) describeMethods(t *ir.RuntimeType) {
	for _, mt := range m.methodTests {
		m.describeMethod(t, mt)
	}
}

func (m *Machine) describeMethod(t *ir.RuntimeType, mt methodTest) {
	m.addAxiom(m.t.Eq(m.t.Apply(mt.test, m.t.Int64(m.typeTags[t])), m.t.Bool(hasKey(t, mt.key))))
}

func (m *Machine) implements(tag Cell, keys []string) term.ID {
	var cases []term.ID
	for _, a := range m.alternatives(m.word(tag)) {
		c := m.cell(a.leaf)
		conds := []term.ID{a.guard, m.t.Bool(!c.is(0))}
		for _, key := range keys {
			if !c.concrete() {
				conds = append(conds, m.hasMethod(a.leaf, key))
			} else if !c.is(0) {
				conds = append(conds, m.t.Bool(hasKey(m.typeOf(c.int()), key)))
			}
		}
		cases = append(cases, m.t.And(conds...))
	}
	return m.t.Or(cases...)
}
