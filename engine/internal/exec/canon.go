package exec

import (
	"cmp"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/race"
)

// A processSet has a bit for each process of a state, in canonical order. The last bit
// also stands for all later ones.
type processSet = uint64

const (
	everyone    = ^processSet(0)
	lastProcess = 63
)

//civl:requires place >= 0
//civl:ensures result != 0 && result&(result-1) == 0
//civl:ensures place >= lastProcess <==> result == 1<<lastProcess
func only(place int) processSet { return 1 << min(place, lastProcess) }

// A canon numbers the processes and objects of a state in an order that does not depend
// on how it was reached, and finds its fingerprint and who can reach what.
type canon struct {
	*Machine
	s *State
	fingerprint
	frozen bool // the states that it is given never change, so summaries may be kept
	work   int

	order     []placed
	ids       []int32 // of the live processes, in order
	numbers   map[objID]int32
	nodes     []node  // the first stands for all static and input memory
	edges     []int32 // of each node in turn
	timers    []objID // the channels whose timers are not due
	mentioned []int64 // the process ids that values hold
	spread    bool    // reachers have been passed along the edges
}

type placed struct {
	index int // in the state
	*summary
}

// A node is a live object.
type node struct {
	id        objID
	reachers  processSet
	firstEdge int32
}

// A pinning lists the parts of a state that keep their identity, for a search that follows them.
type pinning struct {
	objectsBelow objID
	processes    func(*Proc) int64
	timers       []int64 // by birth
}

func (m *Machine) scratchCanon() *canon {
	if m.scratch == nil {
		m.scratch = &canon{Machine: m}
	}
	return m.scratch
}

// of returns the fingerprint of a state, and describes that state until the next call.
func (c *canon) of(s *State, pins *pinning) fingerprint {
	c.matched = true
	if c.numbers == nil || len(c.numbers) > 1<<10 {
		c.numbers = map[objID]int32{}
	}
	clear(c.numbers)
	c.s, c.fingerprint, c.work, c.spread = s, s.path.digest(), 0, false
	c.nodes, c.edges, c.timers, c.mentioned = append(c.nodes[:0], node{reachers: everyone}), c.edges[:0], c.timers[:0], c.mentioned[:0]

	c.addProcesses(pins)
	c.addGlobals()
	for n := 1; n < len(c.nodes); n++ {
		c.nodes[n].firstEdge = int32(len(c.edges))
		id := c.nodes[n].id
		if pins != nil && id < pins.objectsBelow {
			c.Add(uint64(id))
		}
		if o := s.heap.get(id - firstDynamic); o != nil {
			c.addObject(id, o, 0, true)
		}
	}
	c.addTime(pins)
	for _, id := range c.mentioned {
		c.Add(boolCell(slices.Contains(s.reaped, id)).Bits)
	}
	c.Add(uint64(s.doubt)<<16 | uint64(s.abstract)<<2 | boolCell(s.over).Bits<<1 | boolCell(s.concurrent).Bits)
	c.work += 4 * (len(c.nodes) + len(c.order))
	return c.fingerprint
}

func (c *canon) addProcesses(pins *pinning) {
	c.order, c.ids = c.order[:0], c.ids[:0]
	for i, p := range c.s.procs {
		if p.ended() {
			continue
		}
		made := p.summary
		if made == nil {
			h := hasher{Machine: c.Machine, s: c.s}
			h.process(p)
			own := h.summary
			if made, c.work = &own, c.work+h.work; c.frozen {
				p.summary = made
			}
		}
		c.order = append(c.order, placed{i, made})
	}
	others := c.order
	if c.Add(uint64(len(others))); !c.s.procs[0].ended() {
		c.Add(mainProcess)
		others = others[1:]
	}
	if !c.namesProcesses {
		slices.SortFunc(others, func(a, b placed) int { return cmp.Or(cmp.Compare(a.A, b.A), cmp.Compare(a.index, b.index)) })
	}
	for _, at := range c.order {
		c.ids = append(c.ids, int32(c.s.procs[at.index].id))
	}
	for place, at := range c.order {
		p := c.s.procs[at.index]
		c.addSummary(at.summary, only(place), false)
		if c.namesProcesses {
			c.Add(uint64(p.id))
		}
		if pins != nil {
			c.Add(uint64(pins.processes(p)))
		}
		if b := p.bubble; b != nil {
			c.Add(2 | boolCell(b.burst).Bits)
			c.Add(uint64(b.start) * boolCell(c.s.read).Bits)
		}
		for _, id := range c.perProcess[p.id] {
			if o := c.s.statics.get(id); o != nil && len(withoutFinalZeros(o)) > 0 {
				c.AddString(o.origin.variable.Name)
				c.addObject(id, o, only(place), false)
			}
		}
	}
}

// addGlobals adds the static objects that are not as they were at the start, and the input memory.
func (c *canon) addGlobals() {
	for id, o := range c.s.statics.all {
		start := c.atStart[id]
		if o.perProcess() || o.kind == kindMemory && o.log == start.log && o.port == start.port && o.freed == start.freed && slices.Equal(o.cells, start.cells) {
			continue
		}
		c.Add(uint64(id))
		c.addObject(id, o, everyone, false)
	}
	for i, log := range c.s.logs {
		if log != nil {
			h := hasher{Machine: c.Machine, s: c.s}
			h.Add(uint64(i))
			h.log(log)
			c.work += h.work
			c.addSummary(&h.summary, everyone, false)
		}
	}
}

func (c *canon) addObject(id objID, o *Object, reachers processSet, isNode bool) {
	made := o.summary
	if made == nil {
		made = c.summarize(c.s, o)
		// An iterator's summary depends on its map.
		if c.work += made.work; c.frozen && o.iterator == nil {
			o.summary = made
		}
	}
	if c.addSummary(made, reachers, isNode); o.port != nil {
		c.addPort(id, o)
	}
}

// addSummary numbers the objects that a root, or else the last node, refers to.
func (c *canon) addSummary(made *summary, reachers processSet, isNode bool) {
	c.AddHash(made.fingerprint)
	c.mentioned = append(c.mentioned, made.processes...)
	if made.static && isNode {
		c.edges = append(c.edges, 0)
	}
	for _, id := range made.refs {
		n, seen := c.numbers[id]
		if !seen {
			n = int32(len(c.nodes))
			c.numbers[id], c.nodes = n, append(c.nodes, node{id: id})
		}
		c.Add(uint64(n))
		if c.nodes[n].reachers |= reachers; isNode {
			c.edges = append(c.edges, n)
		}
	}
	c.work += len(made.refs)
}

func (c *canon) addPort(id objID, o *Object) {
	for on, user := range o.port.users {
		if user != 0 && c.sharing[channelSide{o.madeBy, side(on)}] != shared {
			c.Add(uint64(on)<<32 | uint64(slices.Index(c.ids, int32(user))+2))
		}
	}
	t, s := &o.port.timer, c.s
	if !t.started {
		return
	}
	c.Add(uint64(t.period)<<2 | boolCell(t.active).Bits<<1 | boolCell(t.long).Bits)
	if s.read {
		c.Add(uint64(t.at))
		c.Add(uint64(t.firedAt))
	}
	switch due := s.isDue(t); {
	case !t.active:
	case !due:
		if c.timers = append(c.timers, id); t.long {
			c.Add(uint64(max(t.nominalAt-s.nominal, 0)) + 2)
		}
	case t.long && t.period > 0:
		c.Add(^uint64(max(s.nominal-t.nominalAt, 0) % t.period))
	case t.long || s.read || c.required[pollsTimers]:
		c.Add(1)
	}
}

// addTime adds the clock, if it can be seen, and the order of the long timers.
func (c *canon) addTime(pins *pinning) {
	s := c.s
	if c.Add(boolCell(s.read).Bits<<1 | boolCell(s.blurred).Bits); s.read {
		c.Add(uint64(s.now))
		c.Add(uint64(s.early))
	}
	var long []int64
	for _, id := range c.timers {
		t := &c.existing(s, id).port.timer
		if t.long {
			long = append(long, t.idleAt)
		}
		if pins != nil && slices.Contains(pins.timers, t.birth) {
			c.Add(uint64(t.birth))
		}
	}
	if len(long) > 1 {
		sorted := slices.Sorted(slices.Values(long))
		for _, deadline := range long {
			rank, _ := slices.BinarySearch(sorted, deadline)
			c.Add(uint64(rank))
		}
	}
}

func (c *canon) edgesOf(n int32) []int32 {
	if int(n)+1 < len(c.nodes) {
		return c.edges[c.nodes[n].firstEdge:c.nodes[n+1].firstEdge]
	}
	return c.edges[c.nodes[n].firstEdge:]
}

func (c *canon) spreadReachers() {
	var again []int32
	pass := func(n, done int32) {
		from := c.nodes[n].reachers
		for _, to := range c.edgesOf(n) {
			if at := &c.nodes[to]; from&^at.reachers != 0 {
				if at.reachers |= from; to <= done {
					again = append(again, to)
				}
			}
		}
	}
	for n := int32(1); int(n) < len(c.nodes); n++ {
		pass(n, n)
	}
	for len(again) > 0 {
		n := again[len(again)-1]
		again = again[:len(again)-1]
		pass(n, int32(len(c.nodes)))
	}
	c.spread = true
}

// reachers returns the processes that can reach an object. Any can reach static memory, and object 0 stands for that.
func (c *canon) reachers(id objID) processSet {
	if id < firstDynamic {
		return everyone
	}
	n, live := c.numbers[id]
	if !live {
		return 0
	}
	if !c.spread {
		c.spreadReachers()
	}
	return c.nodes[n].reachers
}

// reachedFrom returns an object with those that it reaches. Object 0 stands for static memory.
func (c *canon) reachedFrom(id objID) []objID {
	n, live := c.numbers[id]
	if !live {
		return []objID{id, 0}
	}
	found, seen := []objID{id}, map[int32]bool{n: true}
	for work := []int32{n}; len(work) > 0; work = work[1:] {
		for _, to := range c.edgesOf(work[0]) {
			if !seen[to] {
				seen[to], found, work = true, append(found, c.nodes[to].id), append(work, to)
			}
		}
	}
	return found
}

// Processes lists the live processes in canonical order.
func (c *canon) Processes() []int32 { return c.ids }

// Awaited returns the word that the i-th process waits for, which it will then acquire.
func (c *canon) Awaited(i int) (race.Cell, bool) {
	p := c.s.procs[c.order[i].index]
	return race.Cell{Object: uint32(p.object), Offset: p.offset}, p.kind == atAwait && p.object != 0
}

// Object returns the canonical name of an object, or 0 if it is garbage, and who can reach it.
func (c *canon) Object(object uint32) (name uint64, reachers processSet) {
	id := objID(object)
	if id < firstDynamic {
		return 1<<40 | uint64(id), everyone
	}
	return uint64(c.numbers[id]), c.reachers(id)
}
