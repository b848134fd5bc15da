package exec

import (
	"cmp"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// maxShapes is how many states may stay apart at a join because their references differ. Apart,
// their memory stays concrete; but past this, their number is the greater cost.
const maxShapes = 12

// mergeAll merges what it can of some states that are at one join.
func (m *Machine) mergeAll(states []*State) []*State {
	if len(states) == 1 || states[0].concurrent && states[0].proc.clause == nil {
		return states
	}
	slices.SortStableFunc(states, func(a, b *State) int {
		if _, x, y := divergence(a.path, b.path); x != nil && y != nil {
			return cmp.Compare(x.cond, y.cond)
		}
		return cmp.Compare(a.path.len(), b.path.len())
	})
	if states = m.mergeClosest(states, false); len(states) > maxShapes {
		states = m.mergeClosest(states, true)
	}
	return states
}

// mergeClosest merges those states first that forked last, so that their conditions cancel out.
func (m *Machine) mergeClosest(states []*State, anyShape bool) []*State {
	if len(states) == 1 {
		return states
	}
	cut, shallowest := 1, int32(-1)
	for i := 1; i < len(states); i++ {
		if common, _, _ := divergence(states[i-1].path, states[i].path); shallowest < 0 || common.len() < shallowest {
			cut, shallowest = i, common.len()
		}
	}
	right := m.mergeClosest(slices.Clone(states[cut:]), anyShape)
	merged := m.mergeClosest(states[:cut], anyShape)
	left := merged
	for _, b := range right {
		if !slices.ContainsFunc(left, func(a *State) bool { return m.merge(a, b, anyShape) }) {
			merged = append(merged, b)
		}
	}
	return merged
}

// A difference is an object that two states hold differently.
type difference struct {
	id   objID
	a, b *Object // nil if that state lacks it
}

// differences returns the objects that differ between two memories.
func (m *Machine) differences(a, b *memory) (found []difference) {
	a.heap.differences(b.heap, func(key int64, x, y *Object) bool {
		found = append(found, difference{key + firstDynamic, x, y})
		return true
	})
	a.statics.differences(b.statics, func(id int64, x, y *Object) bool {
		found = append(found, difference{id, cmp.Or(x, m.atStart[id]), cmp.Or(y, m.atStart[id])})
		return true
	})
	return found
}

// merge makes a stand for b too, if they are alike enough.
func (m *Machine) merge(a, b *State, anyShape bool) bool {
	m.tick()
	if !sameControl(a, b) || !anyShape && !m.sameStructure(a, b) {
		return false
	}
	for f, slot := range a.proc.live {
		if !anyShape && !sameShape(slot.Layout, a.proc.cells(f, slot), b.proc.cells(f, slot)) {
			return false
		}
	}
	differences := m.differences(&a.memory, &b.memory)
	for _, d := range differences {
		if d.a != nil && d.b != nil && !m.mergeable(d.a, d.b, anyShape) {
			return false
		}
	}
	guard := m.mergePaths(a, b)
	m.mergeProcs(guard, a.proc, b.proc)
	for _, d := range differences {
		if d.a == nil {
			a.install(d.id, d.b)
		} else if d.b != nil {
			a.install(d.id, m.mergeObjects(guard, d.a, d.b, a.epoch))
		}
	}
	for _, r := range m.regions[:max(len(a.logs), len(b.logs))] {
		if a.log(r) != b.log(r) {
			a.setLog(r, mergeLogs(guard, a.log(r), b.log(r)))
		}
	}
	m.mergeHistory(guard, a, b)
	return true
}

func sameControl(a, b *State) bool {
	p, q := a.proc, b.proc
	if p.writes != q.writes || p.old != q.old || p.atomic != q.atomic || p.clause != q.clause || p.claims != q.claims || a.lineage != b.lineage || a.concurrent != b.concurrent ||
		a.timeline != b.timeline || p.bubble != q.bubble {
		return false
	}
	return slices.EqualFunc(p.frames, q.frames, func(f, g Frame) bool { return f.entry == g.entry })
}

// sameShape reports whether two rows of values agree wherever both have concrete references.
func sameShape(l *code.Layout, a, b []Cell) bool {
	if !l.HasRefs || slices.Equal(a, b) {
		return true
	}
	if len(a) != len(b) {
		return false
	}
	l = l.Class
	for start := int64(0); start < int64(len(a)); start += l.Size {
		for leaf := range l.Leaves {
			at := start + leaf.Off
			if !leaf.HasRefs || at >= int64(len(a)) {
				continue
			}
			x, y := a[at:at+leaf.Size], b[at:at+leaf.Size]
			switch leaf.Type.Kind {
			case ir.KindInterface, ir.KindFunc:
				if x[code.TagWord] != y[code.TagWord] || x[code.BoxWord] != y[code.BoxWord] {
					return false
				}
			default:
				if x[code.ObjWord] != y[code.ObjWord] || allConcrete(x) && allConcrete(y) && !slices.Equal(x, y) {
					return false
				}
			}
		}
	}
	return true
}

func (m *Machine) mergeable(a, b *Object, anyShape bool) bool {
	switch {
	case a.freed != b.freed || a.forgotten != b.forgotten || !slices.Equal(a.handouts, b.handouts):
		return false
	case a.port != nil:
		return *a.port == *b.port && a.log == b.log && slices.Equal(a.cells, b.cells)
	case a.iterator != nil:
		x, y := a.iterator, b.iterator
		return x.cursor == y.cursor && x.guessed == y.guessed && slices.Equal(x.visited, y.visited) && slices.EqualFunc(x.keys, y.keys, slices.Equal)
	case a.table != nil && b.table != nil:
		l := m.mapLayout(a.class)
		return anyShape || slices.EqualFunc(a.table.entries, b.table.entries, func(x, y tableEntry) bool {
			return slices.Equal(x.key, y.key) && sameShape(l.elem, x.elem, y.elem)
		})
	}
	return anyShape || a.log != nil || b.log != nil || sameShape(a.class, a.cells, b.cells)
}

// mergePaths gives a the path of both states, and returns the condition that tells a's executions from b's.
func (m *Machine) mergePaths(a, b *State) term.ID {
	t := m.t
	common, firstA, firstB := divergence(a.path, b.path)
	onlyA, onlyB := a.path.since(common), b.path.since(common)
	allA, allB := t.And(onlyA...), t.And(onlyB...)
	var guard term.ID
	switch {
	case firstA != nil && firstB != nil && firstA.decision != term.None && firstB.decision == t.Not(firstA.decision) && !t.Quantified(firstA.decision):
		guard = firstA.decision
		impliedBy := func(decision term.ID) func(term.ID) bool {
			conjuncts := m.extend(nil, decision).since(nil)
			return func(c term.ID) bool { return slices.Contains(conjuncts, c) }
		}
		onlyA, onlyB = slices.DeleteFunc(onlyA, impliedBy(guard)), slices.DeleteFunc(onlyB, impliedBy(t.Not(guard)))
	case !t.Quantified(allA) && (len(onlyA) <= len(onlyB) || t.Quantified(allB)):
		guard, onlyA = allA, nil
	case !t.Quantified(allB):
		guard, onlyB = t.Not(allB), nil
	case len(m.bound) > 0 || a.proc.clause != nil:
		guard, onlyA = allA, nil
	default:
		guard = t.Var("merged", term.Bool)
	}
	a.path = common
	for _, c := range onlyA {
		m.constrain(a, t.Implies(guard, c))
	}
	for _, c := range onlyB {
		m.constrain(a, t.Or(guard, c))
	}
	return guard
}

func (m *Machine) mergeProcs(guard term.ID, p, q *Proc) {
	for f, slot := range p.live {
		if mine, theirs := p.cells(f, slot), q.cells(f, slot); !slices.Equal(mine, theirs) {
			m.blendOther(mine, guard, theirs, slot.Layout)
		}
	}
	for i := range p.frames {
		f, g := &p.frames[i], &q.frames[i]
		f.pathLen, f.depth, f.tested = min(f.pathLen, g.pathLen), max(f.depth, g.depth), max(f.tested, g.tested)
		f.caught = mergeThrown(guard, f.caught, g.caught)
		for _, loop := range f.fn.code.Loops {
			at := f.base + loop.Counter
			p.regs[at].Bits = mergeCounters(p.regs[at].Bits, q.regs[at].Bits)
		}
	}
	p.thrown = mergeThrown(guard, p.thrown, q.thrown)
}

func mergeThrown(guard term.ID, a, b *thrown) *thrown {
	if a == nil || b == nil || a == b {
		return cmp.Or(a, b)
	}
	return &thrown{guard: guard, then: a, otherwise: b}
}

// blendOther keeps dst where guard holds, and makes it src elsewhere. Merging always uses the guard
// itself as the condition, so that an id and its offset can later be taken apart together.
func (m *Machine) blendOther(dst []Cell, guard term.ID, src []Cell, l *code.Layout) {
	for i := range dst {
		if dst[i] != src[i] {
			dst[i] = m.iteCell(guard, dst[i], src[i], l.LeafAt(int64(i)).Sort)
		}
	}
}

//civl:ensures result&countMask == max(a&countMask, b&countMask)
//civl:ensures result/softUnit&countMask == max(a/softUnit&countMask, b/softUnit&countMask)
func mergeCounters(a, b uint64) uint64 {
	return max(a&countMask, b&countMask) | max(a&(countMask*softUnit), b&(countMask*softUnit)) | a&b&(charged|concreteNow)
}

func (m *Machine) mergeObjects(guard term.ID, a, b *Object, owner epoch) *Object {
	o := a.clone(owner)
	switch {
	case a.iterator != nil:
	case a.log != nil || b.log != nil:
		o.log, o.cells, o.table = mergeLogs(guard, m.asLog(a), m.asLog(b)), nil, nil
	case a.table != nil:
		o.table = m.mergeTables(guard, a.table, b.table, m.mapLayout(a.class))
	default:
		o.extend(int64(len(b.cells)))
		theirs := append(slices.Clip(b.cells), make([]Cell, len(o.cells)-len(b.cells))...)
		m.blendOther(o.cells, guard, theirs, o.class)
	}
	return o
}

func (m *Machine) mergeHistory(guard term.ID, a, b *State) {
	if a.trace != b.trace {
		a.trace = &event{guard: guard, prev: a.trace, other: b.trace}
	}
	a.abstract, a.pins = a.abstract|b.abstract, a.pins.common(b.pins)
	a.handedOutAt = max(a.handedOutAt, b.handedOutAt)
	if a.doubt != b.doubt {
		a.doubt, a.doubted = m.t.Ite(guard, cmp.Or(a.doubt, term.False), cmp.Or(b.doubt, term.False)), cmp.Or(a.doubted, b.doubted)
	}
	for _, g := range b.gens {
		if !slices.Contains(a.gens, g) {
			a.gens = append(slices.Clip(a.gens), g)
		}
	}
}
