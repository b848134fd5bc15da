package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// This file ends the lives of objects, which only CIVL-IR text does. What dies together is
// listed before anything dies, because listing may split the state.

// lifeWord is the offset of a word that stands for whether an object is alive, so
// that asking does not conflict with writes to what it holds.
const lifeWord = -1

// lastingHeap stands for a heap that is static or an input.
const lastingHeap objID = -1

// sysAlloc adds an object to a heap.
func (m *Machine) sysAlloc(c *sysCall) {
	heap := lastingHeap
	if at, ok := m.settleSite(c.s, c.arg(0)[code.ObjWord], Cell{}); ok && at.id >= firstDynamic {
		heap, m.localHeaps[at.id] = at.id, true
	}
	l := c.params[1].Layout
	o := m.newArray(l, intCell(1))
	o.heap = heap
	c.result[code.ObjWord] = intCell(m.allocate(c.s, o))
	m.write(c.s, c.result[code.ObjWord], Cell{}, c.arg(1), l)
}

// sysDealloc frees all of the object that a pointer is into: the arrays in it, and whatever holds it as an array.
func (m *Machine) sysDealloc(c *sysCall) {
	s, p := c.s, c.params[0]
	at, ok := m.settleSite(s, p.cells[code.ObjWord], p.cells[code.OffWord])
	if !ok {
		return
	}
	dying := []site{at}
	for i := 0; i < len(dying); i++ {
		dying = m.addSites(dying, m.holdersOf(s, dying[i]))
	}
	dying = m.withParts(s, dying)
	m.checkWrite(s, p.cells[code.ObjWord], p.cells[code.OffWord], intCell(max(m.layout(p.Type.Elem).Size, 1)))
	m.endLives(s, dying)
}

// free ends the life of one object and, if it is a heap, of those in it.
func (m *Machine) free(s *State, obj Cell) {
	if at, ok := m.settleSite(s, obj, Cell{}); ok {
		m.endLives(s, append(m.withParts(s, m.allocatedIn(s, at)), at))
	}
}

// sysExit ends the process. In CIVL-IR text that is a throw, so that each call's variables die on the way.
func (m *Machine) sysExit(c *sysCall) {
	s := c.s
	if !m.target.Textual {
		s.stop = exited
		return
	}
	s.proc.thrown, c.done = &thrown{exit: true}, true
	m.unwindStack(s)
}

// abandon ends the lives of the variables of calls that a throw leaves.
func (m *Machine) abandon(s *State, frames []Frame) {
	if !m.target.Textual || s.proc.clause != nil {
		return
	}
	for _, f := range frames {
		for _, in := range f.fn.code.Code {
			if in.Op != code.OpNewLocal || !f.fn.Interleaved {
				continue
			}
			if obj := s.proc.regs[f.base+in.A]; obj.concrete() && obj.int() != 0 && m.object(s, obj.int()) != nil {
				m.endLives(s, m.concreteParts(s, obj.int()))
			}
		}
	}
}

// concreteParts returns an object with those in it if it is a heap, and their arrays. It never splits s.
func (m *Machine) concreteParts(s *State, id objID) []site {
	at := site{guard: term.True, id: id}
	found := []site{at}
	for _, member := range m.allocatedIn(s, at) {
		for _, part := range m.withArrays(s, member.id, nil) {
			if part != 0 {
				found = append(found, site{guard: term.True, id: part})
			}
		}
	}
	return found
}

// settleSite splits s until a reference is to one object. It reports false for nil.
func (m *Machine) settleSite(s *State, obj, off Cell) (site, bool) {
	for _, at := range m.sites(s, obj, off) {
		if m.split(s, at.guard) {
			at.guard = term.True
			return at, true
		}
	}
	return site{}, false
}

func (m *Machine) addSites(sites, more []site) []site {
	for _, at := range more {
		if !slices.ContainsFunc(sites, func(known site) bool { return m.objTerm(known) == m.objTerm(at) }) {
			sites = append(sites, at)
		}
	}
	return sites
}

// withParts adds to some objects those that cannot outlive them.
func (m *Machine) withParts(s *State, sites []site) []site {
	for i := 0; i < len(sites); i++ {
		sites = m.addSites(sites, m.allocatedIn(s, sites[i]))
		for _, array := range m.arraysIn(s, sites[i]) {
			if at, ok := m.settleSite(s, array, Cell{}); ok {
				sites = m.addSites(sites, []site{at})
			}
		}
	}
	return sites
}

// allocatedIn returns the live objects of a heap.
func (m *Machine) allocatedIn(s *State, heap site) (found []site) {
	if !m.localHeaps[heap.id] {
		return nil
	}
	for key, o := range s.heap.all {
		if o.heap == heap.id && !o.freed {
			found = append(found, site{guard: term.True, id: key + firstDynamic})
		}
	}
	return found
}

func (m *Machine) endLives(s *State, sites []site) {
	for _, at := range sites {
		if m.touchLife(s, at, true); at.region != nil {
			m.writeSite(s, m.tombstone(at), []Cell{boolCell(true)}, m.layout(ir.Bool))
			continue
		}
		if s.concurrent {
			m.touchMemory(s, intCell(at.id), Cell{}, m.existing(s, at.id).words, true)
		}
		m.writable(s, at.id).freed = true
	}
}

func (m *Machine) isFreed(s *State, at site) term.ID {
	if m.touchLife(s, at, false); at.region == nil {
		o := m.existing(s, at.id)
		if o.heap > 0 && m.object(s, o.heap) != nil { // whoever has the heap can free it
			m.touchLife(s, site{id: o.heap}, false)
		}
		return m.t.Bool(o.freed)
	}
	if m.input.regions[regionKey{kind: kindTombstone, class: m.layout(ir.Bool)}] == nil {
		return term.False
	}
	var freed [1]Cell
	m.readSite(s, freed[:], m.tombstone(at), m.layout(ir.Bool), code.InputZero)
	if holder, held := m.holders[at.obj]; held {
		return m.t.Or(m.truth(freed[0]), m.isFreed(s, holder))
	}
	return m.truth(freed[0])
}

// outlivesScope is when a func value is a nested function whose surroundings have died.
func (m *Machine) outlivesScope(s *State, f []Cell) term.ID {
	var cases []term.ID
	for _, box := range m.sites(s, f[code.BoxWord], Cell{}) {
		if box.region != nil {
			continue
		}
		m.references(m.existing(s, box.id), func(ref Cell) {
			for _, at := range m.sites(s, ref, Cell{}) {
				cases = append(cases, m.t.And(box.guard, at.guard, m.isFreed(s, at)))
			}
		})
	}
	return m.t.Or(cases...)
}

func (m *Machine) touchLife(s *State, at site, write bool) {
	if s.concurrent {
		m.touchMemory(s, m.cell(m.objTerm(at)), intCell(lifeWord), intCell(1), write)
	}
}

// tombstone returns where it is noted that an object in a region has been freed.
func (m *Machine) tombstone(at site) site {
	return site{guard: term.True, region: m.regionApart(m.input, kindTombstone, m.layout(ir.Bool)), obj: at.obj}
}
