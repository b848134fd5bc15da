package race

import (
	"cmp"
	"slices"
)

// maxSlots bounds the length of a clock, which every synchronization copies.
const maxSlots = 1024

// A longer access than maxSeparateWords is recorded as one, in the cell at spanOffset.
const (
	maxSeparateWords = 64
	spanOffset       = -1
)

// A Detector holds the happens-before order of one execution.
type Detector struct {
	usage     *Usage
	cells     map[Cell]*cell
	processes map[int32]*process
	lists
	cellLog    []savedCell
	processLog []savedProcess
	stamp      int // of the latest mark; what has this stamp is already saved
	scratch    scratch
}

// lists are only appended to or replaced, so that a mark can keep them as they are.
type lists struct {
	watched []*cell    // contended cells with accesses that somebody may not know of
	holders []*cell    // cells that hold clocks
	ended   []*process // whose slots are not yet used again
	slots   int32
	retired clock // all that ended processes did
	overrun bool
	spans   bool // there has been a long access
}

type record struct {
	Access
	slot     int32
	epoch    uint32
	from, to int64 // offsets
}

type cell struct {
	Cell
	cellState
	stamp int
}

type cellState struct {
	records         []record
	released        clock
	items, vacated  []clock // of a channel: the newest items and free places, oldest first
	use             *use
	watched, holder bool
}

type process struct {
	processState
	stamp int
}

type processState struct {
	clock clock
	slot  int32 // -1 until its first access
	live  bool
	// private says that nobody else knows the present epoch, so more accesses can share it.
	private bool
}

type savedCell struct {
	*cell
	was cellState
}

type savedProcess struct {
	*process
	was processState
}

// NewDetector returns a detector at the start of an execution.
func NewDetector(usage *Usage) *Detector {
	return &Detector{usage: usage, cells: map[Cell]*cell{}, processes: map[int32]*process{}}
}

// A Mark is a point in an execution.
type Mark struct {
	lists
	cells, processes int
}

// Mark returns the present point. Until the first call nothing is kept for Rewind.
func (d *Detector) Mark() Mark {
	d.stamp++
	return Mark{d.lists, len(d.cellLog), len(d.processLog)}
}

// Rewind forgets all events since m.
func (d *Detector) Rewind(m Mark) {
	for _, saved := range slices.Backward(d.cellLog[m.cells:]) {
		if saved.cellState = saved.was; saved.use == nil && !saved.holder {
			delete(d.cells, saved.Cell)
		}
	}
	for _, saved := range slices.Backward(d.processLog[m.processes:]) {
		saved.processState = saved.was
	}
	d.lists, d.cellLog, d.processLog = m.lists, d.cellLog[:m.cells], d.processLog[:m.processes]
	d.stamp++
}

// Overrun reports whether there were too many processes, so that detection has stopped.
func (d *Detector) Overrun() bool { return d.overrun }

func (d *Detector) cell(at Cell) *cell {
	c := d.cells[at]
	if c == nil {
		c = &cell{Cell: at}
		d.cells[at] = c
	}
	return c
}

// edit saves c before it is changed.
func (d *Detector) edit(c *cell) *cell {
	if c.stamp != d.stamp {
		c.stamp, d.cellLog = d.stamp, append(d.cellLog, savedCell{c, c.cellState})
	}
	return c
}

func (d *Detector) holder(at Cell) *cell {
	c := d.edit(d.cell(at))
	if !c.holder {
		c.holder, d.holders = true, append(d.holders, c)
	}
	return c
}

func (d *Detector) process(id int32) *process {
	p := d.processes[id]
	if p == nil {
		p = &process{}
		d.processes[id] = p
	}
	if p.stamp != d.stamp {
		p.stamp, d.processLog = d.stamp, append(d.processLog, savedProcess{p, p.processState})
	}
	if !p.live {
		p.processState = processState{slot: -1, live: true}
	}
	return p
}

// share returns what p knows, for others to learn.
func (p *process) share() clock {
	p.private = false
	return p.clock
}

// Apply adds events to the execution, and reports the races that they complete.
func (d *Detector) Apply(events []Event, report func(Race)) {
	var p *process
	for i := range events {
		e := &events[i]
		if d.overrun {
			return
		}
		if i == 0 || e.Process != events[i-1].Process {
			p = d.process(e.Process)
		}
		if e.Kind <= Observe {
			d.access(p, e, report)
		} else {
			d.synchronize(p, e)
		}
	}
}

func (d *Detector) synchronize(p *process, e *Event) {
	switch e.Kind {
	case Acquire:
		if c := d.cells[e.Cell]; c != nil {
			p.clock = p.clock.join(c.released)
		}
	case Release:
		c := d.holder(e.Cell)
		c.released = c.released.join(p.share())
	case Publish:
		d.holder(e.Cell).released = p.share()
	case Send:
		c := d.holder(e.Cell)
		p.pass(&c.items, &c.vacated, e.Capacity-e.Length)
	case Receive:
		c := d.holder(e.Cell)
		p.pass(&c.vacated, &c.items, e.Length)
	case Rendezvous:
		peer := d.process(e.Peer)
		p.clock = p.share().join(peer.share())
		peer.clock = p.clock
	case Notify:
		peer := d.process(e.Peer)
		peer.clock = peer.clock.join(p.share())
	case Exit:
		d.exit(p)
	case Gather:
		p.clock = p.clock.join(d.retired)
		for id, other := range d.processes {
			if other.live {
				p.clock = p.clock.join(d.process(id).share())
			}
		}
	}
}

// pass leaves p's clock in one queue of a channel and takes the oldest from the other,
// which has this length. Its oldest entries may have no clock.
func (p *process) pass(into, from *[]clock, length int64) {
	*into = append(*into, p.share())
	if int64(len(*from)) == length {
		p.clock, *from = p.clock.join((*from)[0]), (*from)[1:]
	}
}

func (d *Detector) exit(p *process) {
	d.retired = d.retired.join(p.clock)
	if p.slot >= 0 {
		d.ended = append(d.ended, &process{processState: p.processState})
	}
	p.processState = processState{}
}

// claimSlot prefers the slot of an ended process whose every access p knows of.
func (d *Detector) claimSlot(p *process) {
	for i, old := range slices.Backward(d.ended) {
		if p.clock.at(old.slot) == old.clock[old.slot] {
			p.slot, d.ended = old.slot, slices.Concat(d.ended[:i], d.ended[i+1:])
			return
		}
	}
	p.slot = d.slots
	d.slots++
	d.overrun = d.slots > maxSlots
}

func (d *Detector) access(p *process, e *Event, report func(Race)) {
	// Atomic accesses seldom conflict with any. If these come to, the search starts again.
	if e.Kind.atomic() && !d.usage.note(d.usage.of(e.Class, e.Offset%int64(max(e.Stride, 1))), e.Kind) {
		return
	}
	if p.slot < 0 {
		d.claimSlot(p)
	}
	if !p.private {
		p.clock, p.private = p.clock.tick(p.slot), true
	}
	now := record{Access: Access{e.Kind, e.Process, e.Site}, slot: p.slot, epoch: p.clock[p.slot], from: e.Offset, to: e.Offset + int64(e.Words)}
	if e.Words > maxSeparateWords {
		d.accessSpan(p, e, now, report)
		return
	}
	if d.spans {
		d.check(p, d.cells[Cell{e.Object, spanOffset}], now, report)
	}
	for at := e.Cell; at.Offset < e.Offset+int64(e.Words); at.Offset++ {
		c := d.cell(at)
		now.from, now.to = at.Offset, at.Offset+1
		if n := len(c.records); n > 0 && c.records[n-1] == now {
			continue
		}
		d.check(p, c, now, report)
		if d.edit(c); c.use == nil {
			c.use = d.usage.of(e.Class, at.Offset%int64(max(e.Stride, 1)))
		}
		d.add(p, c, now, d.usage.note(c.use, e.Kind))
	}
}

// accessSpan records a long access once, for its whole object.
func (d *Detector) accessSpan(p *process, e *Event, now record, report func(Race)) {
	var overlapping []*cell
	if int(e.Words) < len(d.cells) {
		for at := e.Cell; at.Offset < now.to; at.Offset++ {
			if c := d.cells[at]; c != nil {
				overlapping = append(overlapping, c)
			}
		}
	} else {
		for at, c := range d.cells {
			if at.Object == e.Object && now.from <= at.Offset && at.Offset < now.to {
				overlapping = append(overlapping, c)
			}
		}
		slices.SortFunc(overlapping, func(a, b *cell) int { return cmp.Compare(a.Offset, b.Offset) })
	}
	spans, stride, contended := d.edit(d.cell(Cell{e.Object, spanOffset})), int64(max(e.Stride, 1)), false
	for _, c := range append(overlapping, spans) {
		d.check(p, c, now, report)
	}
	for at := now.from; at < min(now.to, now.from+stride); at++ {
		spans.use = d.usage.of(e.Class, at%stride)
		contended = d.usage.note(spans.use, e.Kind) || contended
	}
	d.spans = true
	d.add(p, spans, now, contended)
}

// check reports the accesses recorded in a cell, which may be nil, that race with one by p.
func (d *Detector) check(p *process, c *cell, now record, report func(Race)) {
	if c == nil {
		return
	}
	for _, old := range c.records {
		if !p.knows(old) && old.Kind.conflicts(now.Kind) && !observedAtomically(old.Kind, now.Kind) && old.from < now.to && now.from < old.to {
			report(Race{Cell{c.Object, max(old.from, now.from)}, old.Access, now.Access})
		}
	}
}

func (p *process) knows(r record) bool { return r.epoch <= p.clock.at(r.slot) }

// add records an access in a cell that is being edited, in place of those that it makes needless.
func (d *Detector) add(p *process, c *cell, now record, contended bool) {
	kept := make([]record, 0, len(c.records)+1)
	for _, old := range c.records {
		if !p.knows(old) || !now.Kind.covers(old.Kind) || old.from < now.from || old.to > now.to {
			kept = append(kept, old)
		}
	}
	if c.records = append(kept, now); contended && !c.watched {
		c.watched, d.watched = true, append(d.watched, c)
	}
}

// observedAtomically reports a clause's read beside an atomic write. Both are at
// scheduling points, so a search sees them in each order.
func observedAtomically(a, b Kind) bool {
	return a == Observe && b == AtomicWrite || b == Observe && a == AtomicWrite
}
