package exec

import (
	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
)

// firstCollection is how many objects a state may have before its garbage is first collected.
const firstCollection = 1 << 14

// referencesIn visits the object ids in a row of values of one layout.
func referencesIn(l *code.Layout, cells []Cell, visit func(Cell)) {
	if !l.HasRefs {
		return
	}
	l = l.Class
	for start := int64(0); start < int64(len(cells)); start += l.Size {
		for leaf := range l.Leaves {
			if at := start + leaf.Off + int64(leaf.RefWord); leaf.HasRefs && at < int64(len(cells)) && !cells[at].is(0) {
				visit(cells[at])
			}
		}
	}
}

// references visits the object ids that an object holds.
func (m *Machine) references(o *Object, visit func(Cell)) {
	referencesIn(o.class, o.cells, visit)
	m.referencesInLog(o.log, visit)
	if o.table != nil {
		l := m.mapLayout(o.class)
		for _, e := range o.table.entries {
			if e.present != term.False {
				referencesIn(l.key, e.key, visit)
				referencesIn(l.elem, e.elem, visit)
			}
		}
	}
	if it := o.iterator; it != nil {
		visit(it.ref)
		for _, key := range it.keys {
			referencesIn(m.mapLayout(it.layout).key, key, visit)
		}
	}
}

func (m *Machine) referencesInLog(log *layer, visit func(Cell)) {
	for l := range log.layers(nil) {
		switch l.kind {
		case layerBase:
			m.references(l.base, visit)
		case layerStore, layerFill:
			referencesIn(l.leaf, l.cells, visit)
		case layerPut, layerDelete:
			referencesIn(m.mapLayout(l.leaf).key, l.key, visit)
			referencesIn(m.mapLayout(l.leaf).elem, l.cells, visit)
		case layerCopy:
			if l.from.region == nil || l.from.region.class == nil || l.from.region.class.HasRefs {
				m.referencesInLog(l.from.log, visit)
			}
		case layerHavoc:
			for _, c := range l.gen.objects {
				visit(intCell(c.id))
			}
		}
	}
}

// layers yields each layer from top down to, but not including, bottom.
func (top *layer) layers(bottom *layer) func(func(*layer) bool) {
	return func(yield func(*layer) bool) {
		var seen map[*layer]bool
		for work := []*layer{top}; len(work) > 0; {
			l := work[len(work)-1]
			for work = work[:len(work)-1]; l != nil && l != bottom && !seen[l]; l = l.prev {
				if l.kind == layerMerge {
					if work = append(work, l.other); seen == nil {
						seen = map[*layer]bool{}
					}
				}
				if seen != nil {
					seen[l] = true
				}
				if !yield(l) {
					return
				}
			}
		}
	}
}

// eachObject visits the allocated objects that an id may be.
func (m *Machine) eachObject(ref Cell, visit func(objID)) {
	if ref.concrete() {
		if isObject(ref.int()) {
			visit(ref.int())
		}
		return
	}
	for _, a := range m.alternatives(ref.Sym) {
		if id := m.cell(a.leaf); id.concrete() && isObject(id.int()) {
			visit(id.int())
		}
	}
}

// roots visits the references through which the program can get at the dynamic objects of s.
func (m *Machine) roots(s *State, visit func(Cell)) {
	for _, p := range s.procs {
		for f, slot := range p.live {
			referencesIn(slot.Layout, p.cells(f, slot), visit)
		}
	}
	for _, o := range s.statics.all {
		m.references(o, visit)
	}
	for _, log := range s.logs {
		m.referencesInLog(log, visit)
	}
	for _, g := range s.gens {
		for _, c := range g.objects {
			visit(intCell(c.id))
		}
	}
}

// reachableObjects returns the dynamic objects that the references given to visit lead to, in order of discovery.
func (m *Machine) reachableObjects(s *State, roots func(visit func(Cell))) (ids []objID, seen map[objID]bool) {
	seen = map[objID]bool{}
	mark := func(id objID) {
		if id >= firstDynamic && !seen[id] && s.heap.get(id-firstDynamic) != nil {
			seen[id], ids = true, append(ids, id)
		}
	}
	visit := func(ref Cell) { m.eachObject(ref, mark) }
	roots(visit)
	for i := 0; i < len(ids); i++ {
		m.references(s.heap.get(ids[i]-firstDynamic), visit)
	}
	return ids, seen
}

// collectGarbage drops the objects that nothing can reach. Those that were there when
// a clause or a call with postconditions began are kept, as old() may lead to them.
func (m *Machine) collectGarbage(s *State) {
	keepBelow := firstDynamic
	if s.proc.clause != nil || m.walk.loop != nil {
		s.garbageAt *= 2
		return
	}
	for _, p := range s.procs {
		for _, f := range p.frames {
			if f.entry != nil {
				keepBelow = max(keepBelow, f.entry.firstNew)
			}
		}
	}
	_, live := m.reachableObjects(s, func(visit func(Cell)) {
		m.roots(s, visit)
		for key := range s.heap.all {
			if key+firstDynamic >= keepBelow {
				break
			}
			visit(intCell(key + firstDynamic))
		}
		for _, p := range s.procs {
			p.thrown.each(m, term.True, func(_ term.ID, t *thrown) {
				for _, arg := range t.args {
					referencesIn(arg.Layout, arg.cells, visit)
				}
			})
		}
	})
	var kept trie
	for key, o := range s.heap.all {
		if live[key+firstDynamic] {
			kept.set(key, o, s.epoch)
		}
	}
	s.heap, s.garbageAt = kept, max(firstCollection, 3*kept.size)
}
