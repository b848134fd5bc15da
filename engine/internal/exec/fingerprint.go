package exec

import (
	"math/bits"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A fingerprint identifies a state up to the ids of its objects. At 128 bits, a collision is far less likely than a hardware fault.
type fingerprint [2]uint64

func (f *fingerprint) add(x uint64) {
	hi, lo := bits.Mul64(f[0]^x^0x9e3779b97f4a7c15, 0xd1342543de82ef95)
	f[0], f[1] = (hi^lo)+bits.RotateLeft64(f[1], 23), (bits.RotateLeft64(f[1], 41)^x)*0xff51afd7ed558ccd+f[0]
}

// A hasher computes a fingerprint, numbering objects in the order in which it meets them.
type hasher struct {
	*Machine
	s *State
	fingerprint
	numbers map[objID]uint64
	queue   []objID
}

func (m *Machine) newHasher(s *State) *hasher {
	m.matched = true
	return &hasher{Machine: m, s: s, numbers: map[objID]uint64{}}
}

// fingerprint returns one that is equal for states with the same future. Every process must be where it can pause.
func (m *Machine) fingerprint(s *State) fingerprint {
	h := m.newHasher(s)
	h.add(uint64(s.proc.id))
	for _, p := range s.procs {
		h.process(p)
	}
	return h.finish()
}

func (h *hasher) process(p *Proc) {
	h.add(uint64(p.id)<<32 | uint64(len(p.frames)))
	h.add(uint64(p.atomic))
	for i := range p.frames {
		f := &p.frames[i]
		h.add(uint64(f.fn.tag)<<32 | uint64(f.pc))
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
		h.add(e.serial)
	}
	h.add(uint64(e.measure)<<32 | uint64(e.given))
	if e.checked {
		for _, arg := range h.arguments(e.fn, e.args) {
			h.value(arg.Layout, arg.cells)
		}
	}
}

// finish adds the path condition and all memory that matters.
func (h *hasher) finish() fingerprint {
	for id, o := range h.s.statics.all {
		h.add(uint64(id))
		h.object(o)
	}
	for i := 0; i < len(h.queue); i++ {
		h.object(h.s.heap.get(h.queue[i] - firstDynamic))
	}
	for _, log := range h.s.logs {
		h.log(log)
	}
	var conjuncts fingerprint // in any order
	for p := h.s.path; p != nil; p = p.prev {
		var one fingerprint
		one.add(uint64(p.cond))
		one.add(0)
		conjuncts[0], conjuncts[1] = conjuncts[0]+one[0], conjuncts[1]+one[1]
	}
	h.add(conjuncts[0])
	h.add(conjuncts[1])
	return h.fingerprint
}

func (h *hasher) cell(c Cell) {
	h.add(c.Bits)
	if c.Sym|c.Undef != term.None {
		h.add(^(uint64(c.Sym)<<32 | uint64(c.Undef)))
	}
}

// value adds a row of values of one layout.
func (h *hasher) value(l *code.Layout, cells []Cell) {
	if !l.HasRefs {
		for _, c := range cells {
			h.cell(c)
		}
		return
	}
	l = l.Class
	for start := int64(0); start < int64(len(cells)); start += l.Size {
		for leaf := range l.Leaves {
			if at := start + leaf.Off; at < int64(len(cells)) {
				h.leaf(leaf.Layout, cells[at:at+leaf.Size])
			}
		}
	}
}

func (h *hasher) leaf(l *code.Layout, cells []Cell) {
	if l.Type.Kind == ir.KindString {
		if text, ok := h.text(h.s, cells); ok {
			h.string(text)
			return
		}
	}
	for i, c := range cells {
		if i == l.RefWord {
			h.reference(c)
		} else {
			h.cell(c)
		}
	}
}

func (h *hasher) string(text string) {
	h.add(uint64(len(text)))
	for i := range len(text) {
		h.add(uint64(text[i]))
	}
}

func (h *hasher) reference(ref Cell) {
	if !ref.concrete() || ref.int() < firstDynamic || !isObject(ref.int()) {
		h.pinned(ref)
		return
	}
	if o := h.s.heap.get(ref.int() - firstDynamic); o != nil && o.kind == kindBox {
		h.object(o) // a box has no identity
		return
	}
	h.add(1<<63 | h.number(ref.int()))
}

// pinned adds a reference that is not renamed, such as one inside a term.
func (h *hasher) pinned(ref Cell) {
	h.cell(ref)
	h.eachObject(ref, func(id objID) {
		if id >= firstDynamic {
			h.add(h.number(id))
		}
	})
}

func (h *hasher) number(id objID) uint64 {
	n, seen := h.numbers[id]
	if !seen {
		n = uint64(len(h.numbers))
		h.numbers[id], h.queue = n, append(h.queue, id)
	}
	return n
}

func (h *hasher) object(o *Object) {
	if o == nil {
		return
	}
	h.add(uint64(o.kind)<<1 | boolCell(o.freed).Bits)
	h.cell(o.words)
	h.add(uint64(len(o.cells)))
	h.value(o.class, o.cells)
	h.string(o.text)
	h.log(o.log)
	if t := o.table; t != nil {
		l := h.mapLayout(o.class)
		for _, e := range t.entries {
			if e.present != term.False {
				h.add(uint64(e.present))
				h.value(l.key, e.key)
				h.value(l.elem, e.elem)
			}
		}
		h.cell(t.count)
	}
	if o.iterator != nil {
		h.iterator(o.iterator)
	}
}

func (h *hasher) iterator(it *iterator) {
	h.reference(it.ref)
	h.cell(it.startLen)
	h.add(boolCell(it.inOrder).Bits<<1 | boolCell(it.guessed).Bits)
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
	for _, e := range t.entries {
		if e.present != term.False {
			h.add(boolCell(it.passed(e.serial)).Bits<<1 | boolCell(e.serial > it.last).Bits)
		}
	}
}

// log adds a log by its identity.
func (h *hasher) log(top *layer) {
	if top == nil {
		return
	}
	if top.serial == 0 {
		top.serial = uint64(h.newEpoch())
	}
	h.add(top.serial)
	h.referencesInLog(top, h.pinned)
}
