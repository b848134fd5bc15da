package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// To CIVL-IR text, an array is part of the variable or struct that holds it. To the engine its
// elements are another object, which an owned slice refers to. This file keeps the two together.

// arrayLeaves returns the owned slices in a layout.
func arrayLeaves(l *code.Layout) (found []code.Leaf) {
	if l == nil || !l.HasRefs {
		return nil
	}
	for leaf := range l.Leaves {
		if leaf.Type.Sharing == ir.Owned {
			found = append(found, leaf)
		}
	}
	return found
}

func (m *Machine) classAt(s *State, at site) *code.Layout {
	if at.region != nil {
		return at.region.class
	}
	return m.existing(s, at.id).class
}

// arraysIn returns the ids of the arrays that an object holds. Of an input, those that it came
// with are listed only for the element at the site: the others learn of its death from m.holders.
func (m *Machine) arraysIn(s *State, at site) (ids []Cell) {
	class := m.classAt(s, at)
	leaves := arrayLeaves(class)
	if len(leaves) == 0 {
		return nil
	}
	readElement := func(start Cell) {
		for _, leaf := range leaves {
			var array leafCells
			m.readSite(s, array[:], site{guard: term.True, region: at.region, id: at.id, obj: at.obj, off: m.plus(start, leaf.Off)}, leaf.Layout, code.InputArbitrary)
			ids = append(ids, array[code.ObjWord])
		}
	}
	if at.region == nil {
		if words := m.existing(s, at.id).words; words.concrete() {
			for start := int64(0); start < words.int(); start += class.Size {
				readElement(intCell(start))
			}
			return ids
		}
	} else if _, isArray := m.holders[at.obj]; !isArray { // an input may nest arrays without end
		readElement(m.times(m.cell(m.t.Binary(term.OpDiv, m.word(at.off), m.t.Int64(class.Size))), class.Size))
	}
	for l := range m.contentsAt(s, at).log.layers(nil) {
		if storesArray(l) {
			ids = append(ids, m.iteCell(m.coversObject(s, l, m.objTerm(at), term.True), l.cells[code.ObjWord], Cell{}, term.I64))
		}
	}
	return ids
}

func storesArray(l *layer) bool { return l.kind == layerStore && l.leaf.Type.Sharing == ir.Owned }

// withArrays appends an object and the arrays that it may hold, at any depth. Object 0 stands for those of inputs.
func (m *Machine) withArrays(s *State, id objID, found []objID) []objID {
	found = append(found, id)
	for _, array := range m.arraysIn(s, site{guard: term.True, id: id}) {
		for _, at := range m.sites(s, array, Cell{}) {
			if at.region != nil {
				found = append(found, 0)
			} else if !slices.Contains(found, at.id) {
				found = m.withArrays(s, at.id, found)
			}
		}
	}
	return found
}

// holdersOf returns the objects that hold one as an array. It may split s.
func (m *Machine) holdersOf(s *State, array site) (found []site) {
	if array.region != nil {
		return m.holderOfInput(s, array)
	}
	if m.existing(s, array.id).heap != 0 {
		return nil
	}
	isIt := func(id Cell) bool { return m.split(s, m.sameWord(id, intCell(array.id))) }
	for key, o := range s.heap.all {
		if at := (site{guard: term.True, id: key + firstDynamic}); !o.freed && o.kind == kindMemory && slices.ContainsFunc(m.arraysIn(s, at), isIt) {
			found = append(found, at)
		}
	}
	for _, r := range m.regions {
		for l := range s.log(r).layers(nil) {
			if storesArray(l) && isIt(m.iteCell(l.guard, l.cells[code.ObjWord], Cell{}, term.I64)) {
				found = append(found, site{guard: term.True, region: r, obj: l.obj})
			}
		}
	}
	return found
}

func (m *Machine) holderOfInput(s *State, array site) []site {
	if holder, held := m.holders[array.obj]; held {
		return []site{holder}
	}
	if m.t.IsConst(array.obj) { // a memory predicate built it
		return nil
	}
	for class := range m.pointees {
		for _, leaf := range arrayLeaves(class) {
			if m.layout(leaf.Type.Elem).Class == array.region.class {
				m.unsupported(s, "a $free of an input that may be an array inside another; require $is_fresh of it")
			}
		}
	}
	return nil
}

// An overwrite is an assignment that has been planned, with all its splits made.
type overwrite struct {
	writes  []func()
	dropped []site
}

// sysAssign stores a value whose arrays are its own. Pointers into the arrays that were there
// see the new elements, or dangle if the length changes.
func (m *Machine) sysAssign(c *sysCall) {
	var plan overwrite
	m.planOverwrite(c.s, &plan, c.arg(0), c.params[1])
	dying := m.withParts(c.s, plan.dropped)
	for _, write := range plan.writes {
		write()
	}
	m.endLives(c.s, dying)
}

func (m *Machine) planOverwrite(s *State, plan *overwrite, to []Cell, v value) {
	obj, off := to[code.ObjWord], to[code.OffWord]
	cells := slices.Clone(v.cells)
	for _, leaf := range arrayLeaves(v.Layout) {
		old, array := make([]Cell, leaf.Size), cells[leaf.Off:][:leaf.Size]
		m.read(s, old, obj, m.plus(off, leaf.Off), leaf.Layout, code.InputArbitrary)
		at, exists := m.settleSite(s, old[code.ObjWord], Cell{})
		if !exists {
			continue
		}
		if !m.split(s, m.t.And(m.t.Not(m.isZero(array[code.ObjWord])), m.sameWord(old[code.LenWord], array[code.LenWord]))) {
			plan.dropped = append(plan.dropped, at)
			continue
		}
		m.planElements(s, plan, old, slices.Clone(array), m.layout(leaf.Type.Elem))
		copy(array, old)
	}
	plan.writes = append(plan.writes, func() { m.store(s, obj, off, cells, v.Layout) })
}

func (m *Machine) planElements(s *State, plan *overwrite, to, from []Cell, elem *code.Layout) {
	n := from[code.LenWord]
	if len(arrayLeaves(elem)) == 0 {
		plan.writes = append(plan.writes, func() {
			m.aboutToWrite(s, to[code.ObjWord], to[code.OffWord], m.times(n, elem.Size))
			m.move(s, to, from, n, elem)
		})
		return
	}
	if !n.concrete() {
		n = m.splitLength(s, n)
	}
	for i := range n.int() {
		v := value{elem, make([]Cell, elem.Size)}
		m.read(s, v.cells, from[code.ObjWord], m.plus(from[code.OffWord], i*elem.Size), elem, code.InputArbitrary)
		m.planOverwrite(s, plan, []Cell{to[code.ObjWord], m.plus(to[code.OffWord], i*elem.Size)}, v)
	}
}

// holdsRows reports whether an object is an array of arrays that have all been made, and so keep their lengths.
func holdsRows(o *Object) bool {
	return o.class.Type.Sharing == ir.Owned && o.log == nil && !slices.ContainsFunc(o.cells, func(c Cell) bool { return c.Undef != term.None })
}
