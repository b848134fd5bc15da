package exec

import (
	"math/big"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
)

// A Cell is one word. Its sort is not stored: the layout of what holds it gives that.
type Cell struct {
	Bits  uint64  // the value, if Sym is None
	Sym   term.ID // the value, if it is symbolic or does not fit in Bits
	Undef term.ID // when the cell is undefined; None is never
}

const cellBytes = 16

// leafCells holds a value that is neither a struct nor an array.
type leafCells [code.MaxLeafWords]Cell

// A value is cells with their layout.
type value struct {
	*code.Layout
	cells []Cell
}

func intCell(n int64) Cell { return Cell{Bits: uint64(n)} }

func boolCell(b bool) Cell {
	if b {
		return Cell{Bits: 1}
	}
	return Cell{}
}

func (c Cell) concrete() bool { return c.Sym == term.None }

func (c Cell) int() int64 { return int64(c.Bits) }

func (c Cell) is(n int64) bool { return c.concrete() && c.int() == n }

func allConcrete(cells []Cell) bool {
	for _, c := range cells {
		if !c.concrete() {
			return false
		}
	}
	return true
}

func (m *Machine) term(c Cell, sort term.Sort) term.ID {
	switch {
	case !c.concrete():
		return c.Sym
	case sort == term.Real:
		return m.t.Rat(new(big.Rat))
	}
	return m.t.Const(sort, c.Bits)
}

// word returns the term of a cell of sort I64: an id, an offset, a length or a tag.
func (m *Machine) word(c Cell) term.ID { return m.term(c, term.I64) }

func (m *Machine) truth(c Cell) term.ID { return m.term(c, term.Bool) }

func (m *Machine) cell(x term.ID) Cell {
	if bits, ok := m.t.Bits(x); ok {
		return Cell{Bits: bits}
	}
	return Cell{Sym: x}
}

func (m *Machine) plus(c Cell, n int64) Cell { return m.sum(c, intCell(n)) }

func (m *Machine) sum(a, b Cell) Cell {
	if a.concrete() && b.concrete() {
		return Cell{Bits: a.Bits + b.Bits}
	}
	return m.cell(m.t.Add(m.word(a), m.word(b)))
}

func (m *Machine) times(c Cell, n int64) Cell {
	if c.concrete() {
		return intCell(c.int() * n)
	}
	return m.cell(m.t.Mul(c.Sym, m.t.Int64(n)))
}

func (m *Machine) isZero(c Cell) term.ID { return m.t.Eq(m.word(c), m.t.Int64(0)) }

// within is lo <= x < lo+size.
func (m *Machine) within(x, lo, size term.ID) term.ID {
	return m.t.And(m.t.Le(lo, x), m.t.Lt(x, m.t.Add(lo, size)))
}

// bounds returns what intervals say of an I64 cell.
func (m *Machine) bounds(c Cell) (lo, hi int64) {
	if c.concrete() {
		return c.int(), c.int()
	}
	lo, hi, _ = m.t.Range(c.Sym)
	return lo, hi
}

func (m *Machine) iteCell(cond term.ID, a, b Cell, sort term.Sort) Cell {
	if a == b || cond == term.True {
		return a
	}
	if cond == term.False {
		return b
	}
	c := m.cell(m.t.Ite(cond, m.term(a, sort), m.term(b, sort)))
	if a.Undef != term.None || b.Undef != term.None {
		if c.Undef = m.t.Ite(cond, undefined(a), undefined(b)); c.Undef == term.False {
			c.Undef = term.None
		}
	}
	return c
}

func undefined(c Cell) term.ID {
	if c.Undef == term.None {
		return term.False
	}
	return c.Undef
}

func (m *Machine) iteLeaf(cond term.ID, a, b leafCells, l *code.Layout) leafCells {
	for i := range l.Size {
		a[i] = m.iteCell(cond, a[i], b[i], l.Sort)
	}
	return a
}

// blend sets dst to src where cond holds.
func (m *Machine) blend(dst []Cell, cond term.ID, src []Cell, l *code.Layout) {
	for leaf := range l.Leaves {
		for i := leaf.Off; i < leaf.Off+leaf.Size; i++ {
			dst[i] = m.iteCell(cond, src[i], dst[i], leaf.Sort)
		}
	}
}

func toLeaf(cells []Cell, l *code.Layout) (leaf leafCells) {
	copy(leaf[:], cells[:l.Size])
	return leaf
}

// An alternative is one of the things that an id or a tag may be.
type alternative struct{ guard, leaf term.ID }

// alternatives takes apart the if-then-elses of an id or a tag. Their guards exclude each other.
func (m *Machine) alternatives(x term.ID) []alternative {
	if m.t.Op(x) != term.OpIte {
		return []alternative{{term.True, x}}
	}
	if known, ok := m.alternativesOf[x]; ok {
		return known
	}
	args := m.t.Args(x)
	cond, then, otherwise := args[0], args[1], args[2]
	var found []alternative
	index := map[term.ID]int{}
	for _, a := range m.alternatives(then) {
		index[a.leaf] = len(found)
		found = append(found, alternative{m.t.And(cond, a.guard), a.leaf})
	}
	for _, a := range m.alternatives(otherwise) {
		guard := m.t.And(m.t.Not(cond), a.guard)
		if i, ok := index[a.leaf]; ok {
			found[i].guard = m.t.Or(found[i].guard, guard)
		} else {
			found = append(found, alternative{guard, a.leaf})
		}
	}
	m.alternativesOf[x] = found
	return found
}
