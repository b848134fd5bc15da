package exec

import (
	"cmp"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/hashset"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A fingerprint identifies a state up to the names of its objects and processes.
type fingerprint = hashset.Hash

// A summary is a process or an object with the dynamic objects that it refers to left
// out, and listed in order. It is kept for as long as what it sums up does not change.
type summary struct {
	fingerprint
	refs      []objID
	processes []int64 // the ids that it holds
	static    bool    // it refers to mutable memory that is not a dynamic object
	work      int     // what it took to make
}

// A hasher makes a summary.
type hasher struct {
	*Machine
	s *State
	summary
}

// identify returns a fingerprint that is equal for states with the same future. Every process must be where it can pause.
func (m *Machine) identify(s *State) fingerprint { return m.scratchCanon().of(s, nil) }

func (h *hasher) process(p *Proc) {
	h.Add(uint64(len(p.frames))<<32 | uint64(p.atomic)<<8 | uint64(p.kind)<<3 | boolCell(p.isEnlisted()).Bits<<2 | boolCell(p.background).Bits<<1 | boolCell(p.parked).Bits)
	for i := range p.frames {
		f := &p.frames[i]
		h.Add(uint64(f.fn.tag)<<32 | uint64(f.pc))
		if f.entry != nil {
			h.entry(f.entry)
		}
	}
	for f, slot := range p.live {
		h.value(slot.Layout, p.cells(f, slot))
	}
}

// entry adds what a call's clauses can still look back at.
func (h *hasher) entry(e *entry) {
	if e.fn.usesOld || e.writes != nil {
		h.Add(e.serial)
	}
	h.Add(uint64(e.measure)<<32 | uint64(e.given))
	if e.checked {
		for _, arg := range h.arguments(e.fn, e.args) {
			h.value(arg.Layout, arg.cells)
		}
	}
}

func (h *hasher) cell(c Cell) {
	h.Add(c.Bits)
	if c.Sym|c.Undef != term.None {
		h.Add(^(uint64(c.Sym)<<32 | uint64(c.Undef)))
	}
}

// value adds a row of values of one layout.
func (h *hasher) value(l *code.Layout, cells []Cell) {
	h.work += len(cells)
	if !l.HasRefs && !h.namesProcesses || l.Size == 0 {
		for _, c := range cells {
			h.cell(c)
		}
		return
	}
	for l = l.Class; len(cells) > 0; cells = cells[min(l.Size, int64(len(cells))):] {
		if l.IsLeaf() {
			h.leaf(l, cells[:l.Size])
			continue
		}
		for _, f := range l.Fields {
			if f.Off < int64(len(cells)) {
				h.value(f.Layout, cells[f.Off:min(f.Off+f.Size, int64(len(cells)))])
			}
		}
	}
}

func (h *hasher) leaf(l *code.Layout, cells []Cell) {
	switch l.Type.Kind {
	case ir.KindString:
		if text, ok := h.text(h.s, cells); ok {
			h.work += len(text) / 8
			h.AddString(text)
			return
		}
	case ir.KindProc:
		h.processes = append(h.processes, cells[0].int())
	}
	for i, c := range cells {
		if i == l.RefWord {
			h.reference(c)
		} else {
			h.cell(c)
		}
	}
}

func (h *hasher) reference(ref Cell) {
	if !ref.concrete() || ref.int() < firstDynamic || !isObject(ref.int()) {
		h.pinned(ref)
		return
	}
	o := h.s.heap.get(ref.int() - firstDynamic)
	if o == nil || o.kind != kindBox {
		h.Add(1<<63 | uint64(ref.Undef))
		h.refs = append(h.refs, ref.int())
		return
	}
	// A box has no identity, and never changes.
	if o.summary == nil {
		o.summary = h.summarize(h.s, o)
	}
	h.AddHash(o.summary.fingerprint)
	h.refs, h.processes, h.static = append(h.refs, o.summary.refs...), append(h.processes, o.summary.processes...), h.static || o.summary.static
}

// pinned adds a reference that is not renamed, such as one inside a term.
func (h *hasher) pinned(ref Cell) {
	if h.cell(ref); ref.is(0) {
		return
	}
	h.static = true
	h.eachObject(ref, func(id objID) {
		if id >= firstDynamic {
			h.refs = append(h.refs, id)
		}
	})
}

func (m *Machine) summarize(s *State, o *Object) *summary {
	h := hasher{Machine: m, s: s}
	h.object(o)
	made := h.summary
	return &made
}

func (h *hasher) object(o *Object) {
	h.Add(uint64(o.kind)<<1 | boolCell(o.freed).Bits)
	if o.madeBy != nil && o.kind != kindBox {
		// What the search assumes of an object, it assumes of all that are made in one place.
		h.Add(uint64(o.madeBy.Pos.Line)<<32 | uint64(o.madeBy.Pos.Col))
	}
	if o.heap > 0 {
		h.reference(intCell(o.heap))
	}
	h.cell(o.words)
	cells := withoutFinalZeros(o)
	h.Add(uint64(len(cells)))
	h.value(o.class, cells)
	h.AddString(o.text)
	h.log(o.log)
	if t := o.table; t != nil {
		l := h.mapLayout(o.class)
		for _, e := range t.inKeyOrder() {
			h.Add(uint64(e.present))
			h.value(l.key, e.key)
			h.value(l.elem, e.elem)
		}
		h.cell(t.count)
	}
	if o.iterator != nil {
		h.iterator(o.iterator)
	}
}

// withoutFinalZeros returns the cells of an object, less the whole elements at its end that are zero.
func withoutFinalZeros(o *Object) []Cell {
	n := int64(len(o.cells))
	for n > 0 && o.cells[n-1] == (Cell{}) {
		n--
	}
	size := max(o.class.Size, 1)
	return o.cells[:min((n+size-1)/size*size, int64(len(o.cells)))]
}

// inKeyOrder returns the entries that may be present, in an order that does not depend on when they were added.
func (t *table) inKeyOrder() []*tableEntry {
	entries := make([]*tableEntry, 0, len(t.entries))
	for i := range t.entries {
		if t.entries[i].present != term.False {
			entries = append(entries, &t.entries[i])
		}
	}
	slices.SortStableFunc(entries, func(a, b *tableEntry) int { return cmp.Compare(a.encoded, b.encoded) })
	return entries
}

func (h *hasher) iterator(it *iterator) {
	h.reference(it.ref)
	h.cell(it.startLen)
	h.Add(boolCell(it.inOrder).Bits<<1 | boolCell(it.guessed).Bits)
	var t *table
	if it.ref.concrete() && isObject(it.ref.int()) {
		t = h.existing(h.s, it.ref.int()).table
	}
	if t == nil {
		for _, key := range it.keys {
			h.value(h.mapLayout(it.layout).key, key)
		}
		return
	}
	for _, e := range t.inKeyOrder() {
		h.Add(boolCell(it.passed(e.serial)).Bits<<1 | boolCell(e.serial > it.last).Bits)
	}
}

// log adds the stores on top of a log that later ones do not hide, and the rest by its identity.
func (h *hasher) log(top *layer) {
	type place struct {
		obj, off term.ID
		leaf     *code.Layout
	}
	var hidden map[place]bool
	for ; top != nil && top.kind == layerStore && top.guard == term.True; top = top.prev {
		if h.work++; hidden == nil {
			hidden = map[place]bool{}
		}
		if at := (place{top.obj, top.off, top.leaf}); !hidden[at] {
			hidden[at] = true
			h.Add(uint64(top.obj)<<32 | uint64(top.off))
			h.value(top.leaf, top.cells)
		}
	}
	if top == nil {
		return
	}
	if top.serial == 0 {
		top.serial = uint64(h.newEpoch())
	}
	h.Add(top.serial)
	h.referencesInLog(top, h.pinned)
}

// digest returns a hash of the conjuncts of a path, in any order.
func (p *path) digest() fingerprint {
	var missing []*path
	for q := p; q != nil && q.hash == (fingerprint{}); q = q.prev {
		missing = append(missing, q)
	}
	for _, q := range slices.Backward(missing) {
		q.hash.Add(uint64(q.cond))
		if q.hash.Add(1); q.prev != nil {
			q.hash.A, q.hash.B = q.hash.A+q.prev.hash.A, q.hash.B+q.prev.hash.B
		}
	}
	if p == nil {
		return fingerprint{}
	}
	return p.hash
}
