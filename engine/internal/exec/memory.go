package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// maxGuardedWrites is how many cells a write at a symbolic offset may update one by one before a log is better.
const maxGuardedWrites = 64

// existing returns the object with an id that the program holds.
func (m *Machine) existing(s *State, id objID) *Object {
	o := m.object(s, id)
	if o == nil {
		m.unsupported(s, "a reference to memory that no longer exists")
	}
	return o
}

// load is a read by the program.
func (m *Machine) load(s *State, dst []Cell, obj, off Cell, l *code.Layout, input code.Input) {
	m.observe(s, obj, off, intCell(l.Size), false)
	m.read(s, dst, obj, off, l, input)
}

// read copies a value from memory. The reference is not nil.
func (m *Machine) read(s *State, dst []Cell, obj, off Cell, l *code.Layout, input code.Input) {
	if l.Size == 0 {
		return
	}
	if obj.concrete() && isObject(obj.int()) {
		m.readSite(s, dst, site{guard: term.True, id: obj.int(), off: off}, l, input)
		return
	}
	sites := m.nonNilSites(s, obj, off)
	if len(sites) == 0 {
		m.unsupported(s, "a nil dereference that was not checked")
	}
	for i, at := range slices.Backward(sites) {
		if i == len(sites)-1 {
			m.readSite(s, dst, at, l, input)
			continue
		}
		other := make([]Cell, l.Size)
		m.readSite(s, other, at, l, input)
		m.blend(dst, at.guard, other, l)
	}
}

func (m *Machine) readSite(s *State, dst []Cell, at site, l *code.Layout, input code.Input) {
	if at.region == nil {
		if o := m.existing(s, at.id); o.log == nil && at.off.concrete() {
			for i := range l.Size {
				dst[i] = o.at(at.off.int() + i)
			}
			return
		} else if o.log == nil {
			for leaf := range l.Leaves {
				cells := m.readCells(o, m.plus(at.off, leaf.Off), leaf.Layout)
				copy(dst[leaf.Off:], cells[:leaf.Size])
			}
			return
		}
	}
	c := m.contentsAt(s, at)
	for leaf := range l.Leaves {
		off := m.plus(at.off, leaf.Off)
		leaf.Input = max(leaf.Input, input, m.inputAt(s, at, off))
		cells := m.readLeaf(s, c, m.word(off), leaf)
		copy(dst[leaf.Off:], cells[:leaf.Size])
	}
}

// inputAt returns what an input holds at an offset, if the offset shows which field that is.
func (m *Machine) inputAt(s *State, at site, off Cell) code.Input {
	var class *code.Layout
	if at.region != nil {
		class = at.region.class
	} else {
		class = m.existing(s, at.id).class
	}
	if class == nil || class.IsLeaf() || class.Size == 0 {
		return code.InputArbitrary
	}
	form := m.t.Linear(m.word(off))
	if form.Const < 0 || slices.ContainsFunc(form.Addends, func(a term.Addend) bool { return a.Coef%class.Size != 0 }) {
		return code.InputArbitrary
	}
	return class.LeafAt(form.Const).Input
}

// aboutToWrite checks a write by the program against frames and other processes.
func (m *Machine) aboutToWrite(s *State, obj, off, words Cell) {
	m.checkWrite(s, obj, off, words)
	m.observe(s, obj, off, words, true)
}

// store is a write by the program.
func (m *Machine) store(s *State, obj, off Cell, src []Cell, l *code.Layout) {
	if m.aboutToWrite(s, obj, off, intCell(l.Size)); s.concurrent {
		m.narrateStore(s, obj, off, src, l)
	}
	m.write(s, obj, off, src, l)
}

// write copies a value to memory. The reference is not nil.
func (m *Machine) write(s *State, obj, off Cell, src []Cell, l *code.Layout) {
	if l.Size == 0 {
		return
	}
	if obj.concrete() && isObject(obj.int()) {
		m.writeSite(s, site{guard: term.True, id: obj.int(), off: off}, src, l)
		return
	}
	for _, at := range m.nonNilSites(s, obj, off) {
		m.writeSite(s, at, src, l)
	}
}

// mutable returns the object at a site that is about to be written, or nil if it is in a region.
func (m *Machine) mutable(s *State, at site) *Object {
	if at.region != nil && at.region.kind == kindString || at.region == nil && m.existing(s, at.id).kind == kindString {
		m.unsupported(s, "a write to the bytes of a string")
	}
	if at.region != nil {
		return nil
	}
	return m.writable(s, at.id)
}

// dense reports whether some words of o, at a known offset, can be stored as cells, and makes room for them.
func (m *Machine) dense(o *Object, off Cell, words int64) bool {
	if o == nil || o.log != nil || !off.concrete() || off.int() < 0 || off.int() > maxDenseWords-words {
		return false
	}
	m.spend(cellBytes * max(0, int(off.int()+words)-len(o.cells)))
	o.extend(off.int() + words)
	return true
}

func (m *Machine) writeSite(s *State, at site, src []Cell, l *code.Layout) {
	o := m.mutable(s, at)
	if m.dense(o, at.off, l.Size) {
		if dst := o.cells[at.off.int():]; at.guard == term.True {
			copy(dst, src[:l.Size])
		} else {
			m.blend(dst, at.guard, src, l)
		}
		return
	}
	for leaf := range l.Leaves {
		off, cells := m.plus(at.off, leaf.Off), src[leaf.Off:][:leaf.Size]
		if !m.writeGuarded(o, at.guard, off, cells, leaf.Layout) {
			m.addLayer(s, at, &layer{kind: layerStore, off: m.word(off), leaf: leaf.Layout, cells: slices.Clone(cells)})
		}
	}
}

// writeGuarded writes a leaf at a symbolic offset of a small object, by updating each place where it may be.
func (m *Machine) writeGuarded(o *Object, guard term.ID, off Cell, cells []Cell, l *code.Layout) bool {
	if o == nil || o.log != nil || off.concrete() || !o.words.concrete() || o.words.int() > eagerWords {
		return false
	}
	places := slices.Collect(m.places(o, off, o.words.int(), l))
	if len(places) > maxGuardedWrites {
		return false
	}
	o.extend(o.words.int())
	for _, at := range places {
		m.blend(o.cells[at:], m.t.And(guard, m.t.Eq(off.Sym, m.t.Int64(at))), cells, l)
	}
	return true
}

// clearMemory zeroes some words, which hold values of a layout.
func (m *Machine) clearMemory(s *State, obj, off, words Cell, l *code.Layout) {
	if words.is(0) {
		return
	}
	m.aboutToWrite(s, obj, off, words)
	if words.is(l.Size) && l.Size <= maxGuardedWrites {
		m.write(s, obj, off, make([]Cell, l.Size), l)
		return
	}
	for _, at := range m.nonNilSites(s, obj, off) {
		o := m.mutable(s, at)
		if o != nil && o.log == nil && at.guard == term.True && at.off.concrete() && words.concrete() {
			end := min(at.off.int()+words.int(), o.stored())
			clear(o.cells[min(at.off.int(), end):end])
		} else {
			m.addLayer(s, at, &layer{kind: layerZero, off: m.word(at.off), size: m.word(words)})
		}
	}
}

// move copies n values of a layout between references, which may overlap, and may be nil if n is 0.
func (m *Machine) move(s *State, to, from []Cell, n Cell, elem *code.Layout) {
	words := m.times(n, elem.Size)
	if words.is(0) {
		return
	}
	sources, targets := m.nonNilSites(s, from[code.ObjWord], from[code.OffWord]), m.nonNilSites(s, to[code.ObjWord], to[code.OffWord])
	if len(sources) == 0 || len(targets) == 0 || m.moveDense(s, targets, sources, words) {
		return
	}
	if n.concrete() && words.int() <= maxGuardedWrites {
		buffer := make([]Cell, words.int())
		for i := range n.int() {
			m.read(s, buffer[i*elem.Size:], from[code.ObjWord], m.plus(from[code.OffWord], i*elem.Size), elem, code.InputArbitrary)
		}
		for i := range n.int() {
			m.write(s, to[code.ObjWord], m.plus(to[code.OffWord], i*elem.Size), buffer[i*elem.Size:], elem)
		}
		return
	}
	before := make([]contents, len(sources))
	for i, src := range sources {
		before[i] = m.contentsAt(s, src)
	}
	for _, at := range targets {
		m.mutable(s, at)
		guard := at.guard
		for i, src := range sources {
			at.guard = m.t.And(guard, src.guard)
			m.addLayer(s, at, &layer{kind: layerCopy, off: m.word(at.off), size: m.word(words), from: before[i], fromOff: m.word(src.off)})
		}
	}
}

func (m *Machine) moveDense(s *State, targets, sources []site, words Cell) bool {
	to, from := targets[0], sources[0]
	if len(targets)+len(sources) != 2 || to.region != nil || from.region != nil || !words.concrete() || !from.off.concrete() || m.existing(s, from.id).log != nil {
		return false
	}
	o := m.mutable(s, to)
	if !m.dense(o, to.off, words.int()) {
		return false
	}
	dst, src := o.cells[to.off.int():][:words.int()], m.existing(s, from.id)
	if src.holds(from.off.int(), int32(words.int())) {
		copy(dst, src.cells[from.off.int():])
		return true
	}
	copied := make([]Cell, len(dst))
	for i := range copied {
		copied[i] = src.at(from.off.int() + int64(i))
	}
	copy(dst, copied)
	return true
}

// checkCast makes sure that a pointer that is being converted points to something laid out like l.
func (m *Machine) checkCast(s *State, obj, off Cell, l *code.Layout) {
	for _, at := range m.sites(s, obj, off) {
		var class *code.Layout
		if at.region != nil {
			class = at.region.class
		} else {
			class = m.existing(s, at.id).class
		}
		if l.Size > 0 && class != l.Class && !m.fits(class, at.off, l) {
			if _, ok := m.possible(s, at.guard); ok {
				m.unsupported(s, "a conversion of a pointer to one of another type (unsafe)")
			}
		}
	}
}

// fits reports whether an array of a class, from an offset, is laid out like l.
func (m *Machine) fits(class *code.Layout, off Cell, l *code.Layout) bool {
	if class == nil || class.Size == 0 {
		return false
	}
	start := m.t.Linear(m.word(off)).Const
	checked := 0
	for leaf := range l.Leaves {
		there := class.LeafAt(max(start+leaf.Off, 0))
		// A slice's header begins with what a string's has.
		same := there.Type.Kind == leaf.Type.Kind || l.Type.Kind == ir.KindString && there.Type.Kind == ir.KindSlice && off.concrete()
		if there.Off != start+leaf.Off || !same {
			return false
		}
		if checked++; checked > eagerWords {
			break
		}
	}
	return true
}
