package exec

import (
	"math/bits"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

func (m *Machine) sysNew(c *sysCall) {
	l := m.layout(c.fn.Result.Elem)
	obj := intCell(m.allocate(c.s, m.newArray(l, intCell(1))))
	if len(c.args) > 0 {
		m.write(c.s, obj, Cell{}, c.args, l)
	}
	c.result[code.ObjWord] = obj
}

func (m *Machine) makeSlice(c *sysCall) {
	length, capacity := c.integer(m, 0), c.integer(m, 1)
	id := m.allocate(c.s, m.newArray(m.layout(c.fn.Result.Elem), capacity))
	c.result[code.ObjWord], c.result[code.LenWord], c.result[code.CapWord] = intCell(id), length, capacity
}

// assumeAllocatable leaves out the executions that would run out of memory making an array.
func (m *Machine) assumeAllocatable(s *State, n Cell, elem *code.Layout) {
	if !n.concrete() && !m.assume(s, m.t.Le(n.Sym, m.t.Int64(m.maxLen(elem)))) {
		m.endPath()
	}
}

func (m *Machine) sysAppend(c *sysCall) {
	s, to, from := c.s, c.arg(0), c.arg(1)
	elem, n := m.layout(c.fn.Result.Elem), from[code.LenWord]
	length := m.sum(to[code.LenWord], n)
	var fits bool
	if length.concrete() && to[code.CapWord].concrete() {
		fits = length.int() <= to[code.CapWord].int()
	} else {
		fits = m.split(s, m.t.Le(m.word(length), m.word(to[code.CapWord])))
	}
	copy(c.result, to)
	c.result[code.LenWord] = length
	end := m.times(to[code.LenWord], elem.Size)
	m.observe(s, from[code.ObjWord], from[code.OffWord], m.times(n, elem.Size), false)
	if fits {
		m.aboutToWrite(s, to[code.ObjWord], m.sum(to[code.OffWord], end), m.times(n, elem.Size))
	} else {
		m.assumeAllocatable(s, length, elem)
		capacity := m.grownCapacity(length, to[code.CapWord], elem)
		c.result[code.ObjWord], c.result[code.OffWord], c.result[code.CapWord] = intCell(m.allocate(s, m.newArray(elem, capacity))), Cell{}, capacity
		m.observe(s, to[code.ObjWord], to[code.OffWord], end, false)
		m.move(s, c.result, to, to[code.LenWord], elem)
	}
	m.move(s, []Cell{c.result[code.ObjWord], m.sum(c.result[code.OffWord], end)}, from, n, elem)
}

// grownCapacity returns the capacity of a slice that has outgrown its array. The language leaves
// it open, so for symbolic sizes it is anything large enough. For concrete ones it follows the runtime.
func (m *Machine) grownCapacity(length, old Cell, elem *code.Layout) Cell {
	if !length.concrete() || !old.concrete() {
		spare := m.symbol(source{gen: m.input}, nil, "cap", term.I64, 0, m.maxLen(elem))
		return m.cell(m.t.Ite(m.t.Lt(spare, m.word(length)), m.word(length), spare))
	}
	const gentleFrom = 256
	want, capacity := length.int(), old.int()
	switch {
	case want > 2*capacity || elem.Bytes == 0:
		capacity = want
	case capacity < gentleFrom:
		capacity *= 2
	}
	for capacity < want {
		capacity += (capacity + 3*gentleFrom) / 4
	}
	if elem.Bytes == 0 {
		return intCell(capacity)
	}
	return intCell(allocationSize(capacity*elem.Bytes) / elem.Bytes)
}

// allocationSize rounds a request up much as Go's allocator does; it is exact up to 512 bytes.
//
//civl:requires 0 <= bytes && bytes <= 1<<48
//civl:ensures bytes <= result && result < bytes+8192
func allocationSize(bytes int64) int64 {
	step := int64(8)
	switch {
	case bytes > 32768:
		step = 8192
	case bytes > 256:
		step = 1 << (bits.Len64(uint64(bytes-1)) - 4)
	case bytes > 32:
		step = 16
	}
	return (bytes + step - 1) / step * step
}

func (m *Machine) sysCopy(c *sysCall) {
	s, to, from := c.s, c.arg(0), c.arg(1)
	elem := m.layout(c.fn.Params[0].T.Elem)
	n := intCell(min(to[code.LenWord].int(), from[code.LenWord].int()))
	if !to[code.LenWord].concrete() || !from[code.LenWord].concrete() {
		n = m.smaller(s, m.word(to[code.LenWord]), m.word(from[code.LenWord]))
	}
	m.observe(s, from[code.ObjWord], from[code.OffWord], m.times(n, elem.Size), false)
	m.aboutToWrite(s, to[code.ObjWord], to[code.OffWord], m.times(n, elem.Size))
	m.move(s, to, from, n, elem)
	c.setInteger(m, n)
}

// smaller returns the least of two lengths. If the path settles which that is, it may well be concrete.
func (m *Machine) smaller(s *State, a, b term.ID) Cell {
	if m.t.IsConst(b) {
		a, b = b, a
	}
	if _, ok := m.possible(s, m.t.Lt(b, a)); !ok {
		return m.cell(a)
	}
	return m.cell(m.t.Ite(m.t.Lt(b, a), b, a))
}

func (m *Machine) sysClear(c *sysCall) {
	t := c.fn.Params[0].T
	if t.Kind == ir.KindMap {
		m.clearMap(c.s, c.args[0])
		return
	}
	elem := m.layout(t.Elem)
	m.clearMemory(c.s, c.args[code.ObjWord], c.args[code.OffWord], m.times(c.args[code.LenWord], elem.Size), elem)
}

// lambda makes a slice whose elements are given by an expression.
func (m *Machine) lambda(s *State, in *code.Instr, r []Cell) {
	x, n := in.X, r[in.B]
	element := func(index Cell) []Cell {
		args := m.captured(s, x.Sub)
		if x.Var != nil {
			args = append(args, m.resize(index, term.I64, code.SortOf(x.Var.T)))
		}
		return m.compute(s, x.Sub, args)
	}
	if m.limitLength(s, n, x.Layout); !n.concrete() && x.Layout.Type.Sharing == ir.Owned {
		n = m.splitLength(s, n)
	}
	o := m.newArray(x.Layout, n)
	if n.concrete() && (n.int() <= eagerWords || x.Layout.HasRefs) {
		o.cells = nil
		for i := range n.int() {
			o.cells = append(o.cells, element(intCell(i))...)
		}
	} else if x.Layout.Size > 0 {
		index := m.t.VarIn("i", term.I64, 0, m.maxLen(x.Layout))
		objects := m.nextObject
		m.binding([]term.ID{index}, func() {
			o.cells, o.log = nil, &layer{kind: layerFill, guard: term.True, leaf: x.Layout, cells: element(m.cell(index)), index: index}
		})
		if x.Layout.HasRefs && m.nextObject != objects {
			m.unsupported(s, "an array of symbolic length whose elements allocate")
		}
	}
	dst := r[in.A:]
	dst[code.ObjWord], dst[code.OffWord], dst[code.LenWord], dst[code.CapWord] = intCell(m.allocate(s, o)), Cell{}, n, n
}
