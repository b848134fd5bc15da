package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// maxLoopLeaves is how many leaves of one object a loop may change before all of it is forgotten.
const maxLoopLeaves = 32

// loopChanges is what a loop has been seen to change, of what existed when it was entered.
type loopChanges struct {
	*Machine
	loop     *code.Loop
	entered  *State
	firstNew objID
	firstGen int

	leaves    []*loopLeaf
	spans     []loopSpan
	iterators []objID
}

// A loopLeaf is one leaf, in a register or at a fixed address, that a loop changes.
type loopLeaf struct {
	*code.Layout
	reg     int32 // or -1
	at      site
	changed [code.MaxLeafWords]bool
	roams   roaming
}

// A roaming says which objects a reference comes to refer to in a loop.
type roaming uint8

const (
	staysPut roaming = iota
	toNewObjects
	anywhere
)

// A loopSpan is memory in which a loop changes leaves of one type, or of all if that is nil.
type loopSpan struct {
	span
	only *ir.Type
}

func (m *Machine) newLoopChanges(entered *State, loop *code.Loop) *loopChanges {
	return &loopChanges{Machine: m, loop: loop, entered: entered, firstNew: m.nextObject, firstGen: m.generations + 1}
}

func (c *loopChanges) get(s *State, l *loopLeaf) (cells leafCells) {
	if l.reg >= 0 {
		return toLeaf(s.proc.regs[l.reg:], l.Layout)
	}
	c.readSite(s, cells[:], l.at, l.Layout, code.InputArbitrary)
	return cells
}

// invariant reports whether a term is the same in every iteration.
func (c *loopChanges) invariant(x term.ID) bool { return c.newestGeneration(x) < c.firstGen }

// forget returns the state on entry with all the changes made arbitrary.
func (c *loopChanges) forget() *State {
	s := c.fork(c.entered)
	if len(c.leaves)+len(c.spans)+len(c.iterators) == 0 {
		return s
	}
	var reachable []span
	s.proc.top().pc-- // to the loop's entry, where it is known what is live
	ids, _ := c.reachableObjects(s, func(visit func(Cell)) { c.roots(s, visit) })
	s.proc.top().pc++
	for id := range s.statics.all {
		ids = append(ids, id)
	}
	for _, l := range c.leaves {
		if l.roams == anywhere {
			c.eachObject(c.get(s, l)[l.RefWord], func(id objID) { ids = append(ids, id) })
		}
	}
	for _, id := range slices.Concat(ids, c.staticsInUse()) {
		reachable = append(reachable, span{site: site{id: id}})
	}
	gen := c.newGeneration(s, true, reachable)
	gen.ofLoop = true
	for _, sp := range c.spans {
		var only map[*ir.Type]bool
		if sp.only != nil {
			only = map[*ir.Type]bool{sp.only: true}
		}
		c.havoc(s, gen, []span{sp.span}, only)
	}
	for _, l := range c.leaves {
		cells := c.forgetLeaf(gen, l, c.get(c.entered, l))
		if l.reg >= 0 {
			copy(s.proc.regs[l.reg:], cells[:l.Size])
		} else {
			c.writeSite(s, l.at, cells[:], l.Layout)
		}
	}
	for _, id := range c.iterators {
		c.writable(s, id).iterator.guessed = true
	}
	return s
}

// staticsInUse returns the static objects, of those made so far, that a reference could be to.
func (m *Machine) staticsInUse() (ids []objID) {
	for id, o := range m.atStart {
		if o != nil && o.origin != nil && !o.perProcess() {
			ids = append(ids, objID(id))
		}
	}
	return ids
}

func (c *loopChanges) forgetLeaf(gen *generation, l *loopLeaf, cells leafCells) leafCells {
	src, t := source{gen: gen}, c.t
	if !l.HasRefs || l.roams == anywhere {
		return c.keepDefined(gen, c.arbitraryLeaf(src, l.Layout), func() leafCells { return cells })
	}
	isNil := cells[code.ObjWord].is(0)
	elem := c.bytes()
	if l.Type.Kind != ir.KindString {
		elem = c.layout(l.Type.Elem)
	}
	size := func(name string) term.ID { return c.symbol(src, nil, name, term.I64, 0, c.maxLen(elem)) }
	if l.changed[code.OffWord] {
		cells[code.OffWord] = c.cell(c.symbol(src, nil, "offset", term.I64, 0, 1<<50))
	}
	if l.changed[code.LenWord] {
		length := size("len")
		if capacity := c.word(cells[code.CapWord]); l.Type.Kind == ir.KindSlice && !l.changed[code.CapWord] {
			length = t.Ite(t.Le(length, capacity), length, capacity)
		}
		cells[code.LenWord] = c.cell(length)
	}
	if length := c.word(cells[code.LenWord]); l.changed[code.CapWord] {
		capacity := size("cap")
		cells[code.CapWord] = c.cell(t.Ite(t.Lt(capacity, length), length, capacity))
	}
	if l.roams == staysPut {
		return cells
	}
	made := c.arbitraryReference(src, l.Layout, c.homes(gen, l.Layout)[:1])
	if isNil {
		return made
	}
	// Only the object is in question: one length serves both cases, which keeps it a plain variable.
	kept := c.newScalar(gen, "kept", term.Bool)
	for word := range min(l.Size, code.LenWord) {
		cells[word] = c.iteCell(kept, cells[word], made[word], term.I64)
	}
	return cells
}

// grow adds what an iteration changed, and reports whether any of that is new.
func (c *loopChanges) grow(it iteration) (grew bool) {
	head := it.head.proc
	for _, latch := range it.latches {
		f := head.top()
		loop := c.loop
		for _, slot := range f.fn.code.Live(loop.Latch) {
			if loop.Measure != 0 && (slot.Reg == loop.Measure || slot.Reg == loop.Measure+1) {
				continue
			}
			for leaf := range slot.Leaves {
				grew = c.compare(it.head, latch, &loopLeaf{Layout: leaf.Layout, reg: f.base + slot.Reg + int32(leaf.Off)}) || grew
			}
		}
	}
	if grew {
		return true // the addresses written depend on registers, so those settle first
	}
	for _, latch := range it.latches {
		for _, d := range c.differences(&it.head.memory, &latch.memory) {
			if d.a != nil && d.b != nil {
				if d.a.port != nil && !c.mergeable(d.a, d.b, true) { // a channel or a timer cannot be made arbitrary
					c.inferred[c.loop] = false
					c.restart()
				}
				grew = c.growObject(it.head, latch, d) || grew
			}
		}
		for _, r := range c.regions[:len(latch.logs)] {
			if r.gen.index < c.firstGen {
				grew = c.growRegion(it.head, latch, r) || grew
			}
		}
	}
	return grew
}

// compare notes how a leaf differs between the ends of an iteration.
func (c *loopChanges) compare(head, latch *State, l *loopLeaf) bool {
	before, after := c.get(head, l), c.get(latch, l)
	if before == after {
		return false
	}
	i := slices.IndexFunc(c.leaves, func(k *loopLeaf) bool { return k.reg == l.reg && k.at == l.at })
	if i < 0 {
		c.leaves = append(c.leaves, l)
	} else {
		l = c.leaves[i]
	}
	was := *l
	if l.HasRefs && (before[l.RefWord] != after[l.RefWord] || l.RefWord != code.ObjWord) {
		l.roams = max(l.roams, c.roaming(latch, l, before[l.RefWord], after[l.RefWord]))
	}
	for word := range l.Size {
		l.changed[word] = l.changed[word] || before[word] != after[word] || l.roams != staysPut
	}
	return i < 0 || *l != was
}

func (c *loopChanges) roaming(latch *State, l *loopLeaf, before, after Cell) roaming {
	if kind := l.Type.Kind; kind != ir.KindPointer && kind != ir.KindSlice && kind != ir.KindMap {
		return anywhere
	}
	class, found := l.Layout, toNewObjects
	if l.Type.Kind != ir.KindMap {
		class = c.layout(l.Type.Elem).Class
	}
	had := c.sites(latch, before, Cell{})
	for _, at := range c.sites(latch, after, Cell{}) {
		if slices.ContainsFunc(had, func(h site) bool { return c.objTerm(h) == c.objTerm(at) }) {
			continue
		}
		isNew := at.id >= c.firstNew
		var its *code.Layout
		if at.region != nil {
			isNew, its = at.region.gen.index >= c.firstGen, at.region.class
		} else {
			its = c.existing(latch, at.id).class
		}
		if c.noteClass(its); !isNew || its != class {
			found = anywhere
		}
	}
	return found
}

func (c *loopChanges) addSpan(at site, only *ir.Type) bool {
	at.guard, at.off = term.True, Cell{}
	sp := loopSpan{span{site: at, whole: true}, only}
	everything := loopSpan{sp.span, nil}
	everywhere := sp
	everywhere.obj = term.None
	if slices.Contains(c.spans, sp) || slices.Contains(c.spans, everything) || slices.Contains(c.spans, everywhere) {
		return false
	}
	c.spans = append(c.spans, sp)
	return true
}

func (c *loopChanges) growObject(head, latch *State, d difference) (grew bool) {
	whole := site{guard: term.True, id: d.id}
	switch {
	case d.a.iterator != nil:
		if grew = !slices.Contains(c.iterators, d.id); grew {
			c.iterators = append(c.iterators, d.id)
		}
		return grew
	case d.a.freed != d.b.freed:
		c.unsupported(latch, "freeing memory in a loop with an invariant")
	case d.a.kind == kindMap:
		return c.addSpan(whole, nil)
	case d.a.log != nil:
		return c.growLog(head, latch, d.b.log, d.a.log, whole)
	case d.b.log != nil:
		return c.addSpan(whole, nil)
	}
	var changed []*loopLeaf
	for at := int64(0); at < max(d.a.stored(), d.b.stored()); {
		leaf := d.a.class.LeafAt(at)
		if d.a.leafAt(at, leaf.Layout) != d.b.leafAt(at, leaf.Layout) {
			changed = append(changed, &loopLeaf{Layout: leaf.Layout, reg: -1, at: site{guard: term.True, id: d.id, off: intCell(at)}})
		}
		at += leaf.Size
	}
	if len(changed) > maxLoopLeaves {
		return c.addSpan(whole, nil)
	}
	for _, l := range changed {
		grew = c.compare(head, latch, l) || grew
	}
	return grew
}

func (c *loopChanges) growRegion(head, latch *State, r *region) bool {
	return c.growLog(head, latch, latch.log(r), head.log(r), site{guard: term.True, region: r})
}

// growLog adds the writes that lie between two layers of an object or a region.
func (c *loopChanges) growLog(head, latch *State, top, bottom *layer, at site) (grew bool) {
	for l := range top.layers(bottom) {
		if at.obj = l.obj; at.obj != term.None && !c.invariant(at.obj) {
			at.obj = term.None
		}
		switch {
		case l.kind == layerMerge:
		case l.kind != layerStore:
			grew = c.addSpan(at, nil) || grew
		case (at.region == nil || at.obj != term.None) && c.invariant(l.off):
			exact := at
			exact.off = c.cell(l.off)
			grew = c.compare(head, latch, &loopLeaf{Layout: l.leaf, reg: -1, at: exact}) || grew
		default:
			grew = c.addSpan(at, l.leaf.Type) || grew
		}
	}
	return grew
}
