package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/race"
	"github.com/civlvet/civlvet/ir"
)

// The words of a channel. Its buffer holds the oldest element first, and zeros after the newest.
const (
	capacityWord = iota
	lengthWord
	strideWord
	closedWord
	bufferWord
)

// A port is what a channel holds besides its cells. It is never modified in place.
type port struct {
	timer
	users    [2]int64 // by side, the one process that has used it, if any
	standsIn bool     // for an input
}

// A side of a channel is sending or receiving.
type side uint8

const (
	sending side = iota
	receiving
)

// A channelSide is one side of all the channels that a statement makes.
type channelSide struct {
	madeBy *ir.Edge
	side
}

// A sharing says whether a side of a channel has only ever had one user, which waited for
// nothing else. Such a user's operations commute with all that others can do.
type sharing uint8

const (
	unshared sharing = iota
	reliedOn         // unshared, and the search has made use of that
	shared
)

func (o *Object) isClosed() bool { return o.cells[closedWord].Bits != 0 }

func (o *Object) isBuffered() bool { return o.cells[capacityWord].Bits != 0 }

// isReady reports whether a side of a channel can go on without a partner or a timer.
func (o *Object) isReady(on side) bool {
	length := o.cells[lengthWord].int()
	return o.isClosed() || on == sending && length < o.cells[capacityWord].int() || on == receiving && length > 0
}

func (m *Machine) makeChannel(c *sysCall) {
	s, elem := c.s, m.layout(c.params[1].Type.Elem)
	capacity := int64(m.concretize(s, c.args[0], "the capacity of a channel"))
	o := m.newArray(m.layout(c.fn.Result.Elem), intCell(1))
	o.cells[capacityWord], o.cells[strideWord], o.port = intCell(capacity), intCell(elem.Size), &port{}
	if words := capacity * elem.Size; words > 0 {
		o.cells[bufferWord] = intCell(m.allocate(s, &Object{class: elem.Class, words: intCell(words)}))
	}
	c.result[code.ObjWord] = intCell(m.allocate(s, o))
}

// narrowChannel splits s until a reference, which it changes in place, is to one channel or to some input.
func (m *Machine) narrowChannel(s *State, ref []Cell) {
	if obj := ref[code.ObjWord]; !obj.concrete() {
		for _, a := range m.alternatives(obj.Sym) {
			if m.split(s, a.guard) {
				obj = m.cell(a.leaf)
				break
			}
		}
		if !obj.concrete() && m.split(s, m.isZero(obj)) {
			obj = Cell{}
		}
		ref[code.ObjWord], ref[code.OffWord] = obj, Cell{}
	}
}

// settleChannel makes a reference to a channel concrete, in place, and returns its id.
func (m *Machine) settleChannel(s *State, ref []Cell) objID {
	m.narrowChannel(s, ref)
	obj := ref[code.ObjWord]
	if obj.is(0) {
		return 0
	}
	if obj.concrete() && isObject(obj.int()) {
		if o := m.existing(s, obj.int()); o.port != nil && o.log == nil && allConcrete(o.cells) {
			return obj.int()
		}
	}
	m.unsupported(s, "a channel that is an input, or that unknown code may have used, can only be received from; make it in a test or in the target")
	return 0
}

// use notes that a process is to use a side of a channel, and whether it waits for just that.
func (m *Machine) use(s *State, p *Proc, id objID, on side, exclusively bool) {
	o := m.existing(s, id)
	if !s.concurrent || o.port.users[on] == p.id && exclusively || m.NoReduction {
		return
	}
	key := channelSide{o.madeBy, on}
	switch was := m.sharing[key]; {
	case was == shared:
	case exclusively && o.port.users[on] == 0:
		changed := *o.port
		changed.users[on] = p.id
		m.writable(s, id).port = &changed
	default:
		m.sharing[key] = shared
		if was == reliedOn {
			m.disproved++
		}
	}
}

// watch notes that a process can tell when others use a channel.
func (m *Machine) watch(s *State, id objID) {
	m.use(s, s.proc, id, sending, false)
	m.use(s, s.proc, id, receiving, false)
}

// isExclusive reports whether p is the one user of a side of a channel, and relies on that.
func (m *Machine) isExclusive(o *Object, on side) bool {
	key := channelSide{o.madeBy, on}
	if m.sharing[key] == shared || o.port.users[on] == 0 {
		return false
	}
	m.sharing[key] = reliedOn
	return true
}

func (m *Machine) channelLength(c *sysCall) {
	s, id := c.s, m.settleChannel(c.s, c.args)
	if id == 0 {
		return
	}
	if m.existing(s, id).isBuffered() {
		if m.watch(s, id); m.pausesAt(s, point{kind: atTouch, object: id}) {
			return
		}
		s.touchChannel(id, false)
		m.passPoint(s)
	}
	if c.fn.Result != nil {
		c.setInteger(m, m.existing(s, id).cells[lengthWord])
	}
}

func (m *Machine) channelCapacity(c *sysCall) {
	if id := m.settleChannel(c.s, c.args); id != 0 {
		c.setInteger(m, m.existing(c.s, id).cells[capacityWord])
	}
}

func (m *Machine) sysClose(c *sysCall) {
	s, id := c.s, m.settleChannel(c.s, c.args)
	if id == 0 {
		return
	}
	if m.use(s, s.proc, id, sending, true); m.pausesAt(s, point{kind: atClose, object: id}) {
		return
	}
	m.passPoint(s)
	if s.touchChannel(id, false); !m.existing(s, id).isClosed() {
		m.accessChannel(s, s.proc, id, race.AtomicWrite)
		m.closeChannel(s, id)
		c.result[0] = boolCell(true)
	}
}

// closeChannel also wakes the processes that now have no other future.
func (m *Machine) closeChannel(s *State, id objID) {
	o := m.writable(s, id)
	o.cells[closedWord] = boolCell(true)
	s.touchChannel(id, true)
	m.synchronize(s, race.Event{Kind: race.Release, Cell: race.Cell{Object: uint32(id), Offset: closedWord}})
	for _, w := range m.waitersOn(s, id, nil) {
		p := s.procs[w.process]
		if p.kind == atSelect && (p.parked || m.isSettled(s, m.selectOf(p))) {
			m.wake(s, w.process)
			m.perform(s, s.procs[w.process], w.index)
		}
	}
}

// perform does a case of p's select that needs no partner.
func (m *Machine) perform(s *State, p *Proc, index int) {
	sel := m.selectOf(p)
	c, running := sel.caseAt(index), s.proc
	o := m.existing(s, c.channel)
	length, stride := o.cells[lengthWord].int(), o.cells[strideWord].int()
	event := race.Event{Cell: race.Cell{Object: uint32(c.channel)}, Length: length, Capacity: o.cells[capacityWord].int()}
	s.proc = p
	defer func() { s.proc = running }()
	if c.side == sending {
		m.accessChannel(s, p, c.channel, race.Read)
	}
	switch buffer := o.cells[bufferWord].int(); {
	case c.side == sending && o.isClosed():
		m.finishSelect(s, p, index, false, nil)
		return
	case c.side == sending:
		if event.Kind, length = race.Send, length+1; stride > 0 {
			b := m.bufferOf(s, buffer, length*stride)
			copy(b.cells[(length-1)*stride:], c.value)
		}
		m.finishSelect(s, p, index, true, nil)
	case length > 0:
		var value []Cell
		if event.Kind, length = race.Receive, length-1; stride > 0 {
			b := m.bufferOf(s, buffer, stride)
			value, b.cells = b.cells[:stride], b.cells[stride:]
		}
		m.finishSelect(s, p, index, true, value)
	default:
		open := !o.isClosed()
		if open {
			m.fire(s, c.channel)
		}
		event.Kind, event.Offset = race.Acquire, closedWord
		m.synchronize(s, event)
		m.finishSelect(s, p, index, open, nil)
		return
	}
	m.writable(s, c.channel).cells[lengthWord] = intCell(length)
	s.touchChannel(c.channel, true)
	m.synchronize(s, event)
}

// bufferOf returns a channel's buffer for writing, with at least some words stored.
func (m *Machine) bufferOf(s *State, id objID, words int64) *Object {
	b := m.writable(s, id)
	if !m.dense(b, Cell{}, words) {
		m.unsupported(s, "a channel's buffer that is too full, or that unknown code may have used")
	}
	return b
}

// rendezvous passes a value between the running process and one that waits.
func (m *Machine) rendezvous(s *State, index int, w waiter) {
	m.wake(s, w.process)
	sender, receiver, sent, received := s.proc, s.procs[w.process], index, w.index
	if m.selectOf(sender).caseAt(index).side == receiving {
		sender, receiver, sent, received = receiver, sender, received, sent
	}
	c := m.selectOf(sender).caseAt(sent)
	value := slices.Clone(c.value)
	s.touchChannel(c.channel, true)
	m.accessChannel(s, sender, c.channel, race.Read)
	m.synchronize(s, race.Event{Kind: race.Rendezvous, Peer: int32(s.procs[w.process].id)})
	m.finishSelect(s, sender, sent, true, nil)
	m.finishSelect(s, receiver, received, true, value)
}

// wake lets a process whose wait is over run on within this step.
func (m *Machine) wake(s *State, i int) {
	p := s.own(i)
	p.point, p.parked = point{kind: atNothing}, false
	s.agenda = append(s.agenda, p.id)
}
