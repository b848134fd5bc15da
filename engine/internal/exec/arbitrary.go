package exec

import (
	"fmt"
	"math"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A source makes arbitrary values. With args they are a function of those, the last being an
// offset, so that reading one place twice gives one value. Without, each is new.
//
// Values are well formed by construction, with no side conditions, so they can stand under a quantifier.
type source struct {
	gen   *generation
	scope scope
	args  []term.ID
}

// A scope keeps the functions of different memories apart.
type scope struct {
	region *region
	table  *code.Layout
	fn     *function
	sorts  string      // of the arguments, where that varies
	memory fingerprint // that a recursive function reads
}

type symbolKey struct {
	scope
	leaf *code.Layout
	part string
}

// symbol returns one part of an arbitrary leaf. It is an I64 from lo to hi, unless sort says otherwise.
func (m *Machine) symbol(src source, leaf *code.Layout, part string, sort term.Sort, lo, hi int64) term.ID {
	if lo == hi {
		return m.t.Int64(lo)
	}
	ranged := sort == term.I64 && (lo != math.MinInt64 || hi != math.MaxInt64)
	args := src.args
	if args == nil && len(m.bound) == 0 {
		v := m.t.Var(part, sort)
		if ranged {
			v = m.t.VarIn(part, sort, lo, hi)
		}
		m.varGen[v] = src.gen
		return v
	}
	key := symbolKey{src.scope, leaf, part}
	f, known := src.gen.symbols[key]
	if args == nil {
		args, known = m.bound, false
	}
	if !known {
		sorts := make([]term.Sort, len(args))
		for i, arg := range args {
			sorts[i] = m.t.Sort(arg)
		}
		if ranged {
			f = m.t.DeclareIn(part, sorts, sort, lo, hi)
		} else {
			f = m.t.Declare(part, sorts, sort)
		}
		m.symbolGen[f] = src.gen
		if src.args != nil {
			src.gen.symbols[key] = f
		}
	}
	return m.t.Apply(f, args...)
}

func (m *Machine) anyOf(src source, leaf *code.Layout, part string, sort term.Sort) term.ID {
	return m.symbol(src, leaf, part, sort, math.MinInt64, math.MaxInt64)
}

func (m *Machine) anyID(src source, leaf *code.Layout, part string, r *region) term.ID {
	return m.symbol(src, leaf, part, term.I64, r.firstID(), r.firstID()+regionIDs-1)
}

// newScalar returns a new arbitrary value of a sort.
func (m *Machine) newScalar(g *generation, name string, sort term.Sort) term.ID {
	return m.anyOf(source{gen: g}, nil, name, sort)
}

// arbitrary returns a new value of a layout.
func (m *Machine) arbitrary(s *State, g *generation, l *code.Layout) []Cell {
	return m.arbitraryAt(s, source{gen: g}, l)
}

func (m *Machine) arbitraryAt(s *State, src source, l *code.Layout) []Cell {
	if l.Size > maxDenseWords {
		m.unsupported(s, "an input too large to hold")
	}
	cells := make([]Cell, l.Size)
	for leaf := range l.Leaves {
		at := src
		if n := len(src.args); n > 0 {
			at.args = append(slices.Clone(src.args[:n-1]), m.t.Add(src.args[n-1], m.t.Int64(leaf.Off)))
		}
		made := m.arbitraryInput(s, at, leaf)
		copy(cells[leaf.Off:], made[:leaf.Size])
	}
	return cells
}

// arbitraryInput is arbitraryLeaf for a leaf that may be part of a model's private state.
func (m *Machine) arbitraryInput(s *State, src source, leaf code.Leaf) leafCells {
	switch {
	case leaf.Input == code.InputArbitrary || src.gen.abstract:
		cells := m.arbitraryLeaf(src, leaf.Layout)
		if s != nil && len(s.pins) > 0 {
			return toLeaf(s.pins.apply(cells[:]), leaf.Layout)
		}
		return cells
	case leaf.Input == code.InputUnsupported:
		m.unsupported(s, noInputReason(src.scope.region))
	}
	return leafCells{}
}

func noInputReason(r *region) string {
	if r != nil && r.class != nil && r.class.Type.NoInput != "" {
		return r.class.Type.NoInput
	}
	return "an input holds a channel or other state that cannot be arbitrary; make it in a test instead"
}

// plainLeaf is arbitraryLeaf without the values that only CIVL-IR text has.
func (m *Machine) plainLeaf(src source, l *code.Layout) leafCells {
	t, zero := m.t, m.t.Int64(0)
	switch l.Type.Kind {
	case ir.KindString:
		return m.wholeString(m.anyID(src, l, "string", m.strings))
	case ir.KindPointer, ir.KindSlice, ir.KindMap:
		if l.Type.Sharing == ir.Immutable || l.Type.Sharing == ir.Owned && src.gen == m.input {
			return m.unsharedSlice(src, l)
		}
		return m.arbitraryReference(src, l, m.homes(src.gen, l))
	case ir.KindInterface, ir.KindFunc:
		set := m.anyOf(src, l, "set", term.Bool)
		tag := m.symbol(src, l, "tag", term.I64, 1, maxTypeTag)
		return leafCells{m.cell(t.Ite(set, tag, zero)), m.cell(m.arbitraryBox(src, l))}
	}
	return leafCells{m.cell(m.anyOf(src, l, "value", l.Sort))}
}

// arbitraryBox returns a new box, or one of an earlier generation, so that the value can equal an earlier one.
func (m *Machine) arbitraryBox(src source, l *code.Layout) term.ID {
	box := m.anyID(src, l, "box", m.regionFor(src.gen, kindBox, nil))
	for _, g := range src.gen.earlier {
		if g == m.input || g.regions[regionKey{kind: kindBox}] != nil {
			part := fmt.Sprintf("box%d", g.index)
			box = m.t.Ite(m.anyOf(src, l, "old"+part, term.Bool), m.anyID(src, l, part, m.regionFor(g, kindBox, nil)), box)
		}
	}
	return box
}

// wholeString returns the string that is all of an object in the region of strings.
func (m *Machine) wholeString(id term.ID) leafCells {
	return leafCells{m.cell(id), {}, m.cell(m.t.Apply(m.stringLen, id))}
}

// A home is somewhere that a reference may point: a run of its class within some objects.
type home struct {
	region *region // or else the object
	object candidate
	base   int64
	dims   []dimension // the arrays around the run, outermost first
	run    Cell        // in words; unlimited if it is 0
}

type dimension struct {
	stride int64
	count  Cell
}

// homes returns where an arbitrary reference of a layout may point. The first is an array of its own.
func (m *Machine) homes(g *generation, ref *code.Layout) []home {
	if known, ok := g.homes[ref]; ok {
		return known
	}
	kind, class := kindMap, ref
	if ref.Type.Kind != ir.KindMap {
		kind, class = kindMemory, m.layout(ref.Type.Elem).Class
		m.noteClass(class)
	}
	m.pointees[class] = true
	var found []home
	for _, gen := range append([]*generation{g}, g.earlier...) {
		exists := func(c *code.Layout) bool { return gen == g || gen == m.input || gen.regions[regionKey{kind, c}] != nil }
		if exists(class) {
			found = append(found, home{region: m.regionFor(gen, kind, class)})
		}
		for _, container := range m.classes {
			if kind == kindMemory && exists(container) {
				for _, h := range m.runsIn(home{dims: []dimension{{container.Size, intCell(m.maxLen(container))}}}, container, ref) {
					h.region = m.regionFor(gen, kind, container)
					found = append(found, h)
				}
			}
		}
	}
	objects := g.objects
	if g != m.input {
		objects = slices.Concat(objects, m.input.objects)
	}
	for _, o := range objects {
		switch {
		case o.kind != kind || o.class.Size == 0:
		case o.class == class:
			if _, most := m.bounds(o.words); kind == kindMap || most >= max(m.layout(ref.Type.Elem).Size, 1) {
				found = append(found, home{object: o, run: o.words})
			}
		case kind == kindMemory:
			count := m.cell(m.t.Binary(term.OpDiv, m.word(o.words), m.t.Int64(o.class.Size)))
			found = append(found, m.runsIn(home{object: o, dims: []dimension{{o.class.Size, count}}}, o.class, ref)...)
		}
	}
	g.homes[ref] = found
	return found
}

// runsIn returns the homes for a reference among the fields of a struct, which lies at outer.
func (m *Machine) runsIn(outer home, container, ref *code.Layout) (found []home) {
	elem := m.layout(ref.Type.Elem)
	if elem.Size == 0 || container.Type.ZeroInput || container.Type.NoInput != "" {
		return nil
	}
	for _, f := range container.Fields {
		h := outer
		h.base += f.Off
		switch {
		case f.Size < elem.Size:
		case f.Class == elem.Class:
			if h.run = intCell(f.Size); ref.Type.Kind == ir.KindPointer || f.Elem != nil {
				found = append(found, h)
			}
		default:
			h.dims = append(slices.Clip(h.dims), dimension{f.Class.Size, intCell(f.Size / f.Class.Size)})
			found = append(found, m.runsIn(h, f.Class, ref)...)
		}
	}
	return found
}

// arbitraryReference returns a pointer, slice or map that is nil or is in one of some homes.
func (m *Machine) arbitraryReference(src source, l *code.Layout, homes []home) leafCells {
	t, zero := m.t, m.t.Int64(0)
	which := m.symbol(src, l, "home", term.I64, 0, int64(len(homes)-1))
	var ref leafCells
	for i, h := range homes {
		in := m.referenceInto(src, l, h, i)
		if l.Type.Kind == ir.KindPointer && h.region != nil && src.gen == m.input && m.instance.Func.Interleaved {
			in = m.inBounds(in, h, l)
		}
		if i == 0 {
			ref = in
		} else {
			ref = m.iteLeaf(t.Eq(which, t.Int64(int64(i))), in, ref, l)
		}
	}
	set := m.anyOf(src, l, "set", term.Bool)
	if l.Type.Kind == ir.KindSlice {
		set = t.Or(set, t.Lt(zero, m.word(ref[code.CapWord])))
	}
	ref[code.ObjWord] = m.cell(t.Ite(set, m.word(ref[code.ObjWord]), zero))
	return ref
}

func (m *Machine) referenceInto(src source, l *code.Layout, h home, number int) leafCells {
	t := m.t
	part := func(name string) string { return fmt.Sprintf("%s%d", name, number) }
	// upTo returns any number from 0 to most, which is not negative.
	upTo := func(name string, most Cell) Cell {
		_, hi := m.bounds(most)
		n := m.symbol(src, l, part(name), term.I64, 0, max(hi, 0))
		return m.cell(t.Ite(t.Le(n, m.word(most)), n, t.Int64(0)))
	}
	ref := leafCells{intCell(h.object.id), intCell(h.base)}
	if h.region != nil {
		ref[code.ObjWord] = m.cell(m.anyID(src, l, part("object"), h.region))
	}
	if l.Type.Kind == ir.KindMap {
		return ref
	}
	for i, d := range h.dims {
		ref[code.OffWord] = m.sum(ref[code.OffWord], m.times(upTo(fmt.Sprintf("outer%d_", i), m.plus(d.count, -1)), d.stride))
	}
	elem := m.layout(l.Type.Elem)
	stride, room := elem.Size, intCell(m.maxLen(elem))
	if l.Type.Kind == ir.KindPointer {
		stride = elem.Class.Size
	}
	last := room
	if !h.run.is(0) {
		room = m.cell(t.Binary(term.OpDiv, m.word(h.run), t.Int64(stride)))
		if last = room; l.Type.Kind == ir.KindPointer && (!m.ends || len(h.dims) > 0) {
			last = m.plus(room, -elem.Size/stride)
		}
	}
	index := upTo("index", last)
	ref[code.OffWord] = m.sum(ref[code.OffWord], m.times(index, stride))
	if l.Type.Kind == ir.KindSlice {
		if !h.run.is(0) {
			room = m.sum(room, m.times(index, -1))
		}
		length, capacity := m.word(upTo("len", room)), m.word(upTo("cap", room))
		ref[code.LenWord], ref[code.CapWord] = m.cell(length), m.cell(t.Ite(t.Lt(capacity, length), length, capacity))
	}
	return ref
}

// pick returns a value that the program asks for, and notes it for counterexamples.
func (m *Machine) pick(s *State, l *code.Layout, name string) (cells []Cell) {
	if m.target.Textual && name != "" && !s.initializing {
		cells = m.newValue(s, l)
	} else {
		cells = m.arbitrary(s, m.input, l)
	}
	if name != "" {
		m.narrateChoice(s, name, value{l, cells})
	}
	return cells
}
