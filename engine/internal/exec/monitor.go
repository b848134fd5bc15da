package exec

import (
	"cmp"
	"math"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/race"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// An alias is a word of input memory that differs from those before it in its list. To the
// race detector it is the cell at its serial number in object 0.
type alias struct {
	prev     *alias
	obj, off term.ID
	serial   int64
}

// observe is told of each read and write by the program. It may split s.
func (m *Machine) observe(s *State, obj, off, words Cell, write bool) {
	if !s.concurrent || words.is(0) {
		return
	}
	m.touchMemory(s, obj, off, words, write)
	p := s.proc
	fn, kind := p.top().fn, race.Read
	switch {
	case fn.Unmonitored || fn.Interleaved || fn.Origin == ir.OriginModel && p.atomicAt == [2]Cell{obj, off}:
		return
	case p.clause != nil:
		kind = race.Observe
	case write:
		kind = race.Write
	}
	m.access(s, kind, obj, off, words)
}

// observeSpan is observe for memory that unknown code may write.
func (m *Machine) observeSpan(s *State, sp span) {
	switch {
	case !s.concurrent || !m.split(s, sp.guard):
	case sp.region == nil && sp.whole:
		m.observe(s, intCell(sp.id), Cell{}, m.existing(s, sp.id).words, true)
	case sp.whole:
		m.noteBound(s, "races were not looked for in all that unknown code may write")
	default:
		m.observe(s, m.cell(m.objTerm(sp.site)), sp.off, sp.words, true)
	}
}

// access tells the race detector of an access by the running process.
func (m *Machine) access(s *State, kind race.Kind, obj, off, words Cell) {
	m.eachCell(s, kind, obj, off, words, func(e race.Event) { m.note(s, e) })
}

// eachCell yields events for the memory that an access is to, if another process could know of it.
func (m *Machine) eachCell(s *State, kind race.Kind, obj, off, words Cell, yield func(race.Event)) {
	host := cmp.Or(s.host, s)
	if obj.concrete() && obj.int() >= host.private && isObject(obj.int()) && kind != race.AtomicWrite {
		return
	}
	exact := obj.concrete() && off.concrete() && words.concrete() && isObject(obj.int())
	if s.host != nil && !exact {
		return // a clause must not split on where it reads
	}
	places := []site{{guard: term.True, id: obj.int(), off: off}}
	if !obj.concrete() || !isObject(obj.int()) {
		places = m.sites(s, obj, off)
	}
	for _, at := range places {
		if !m.split(s, at.guard) {
			continue
		}
		if at.region != nil && at.region.kind == kindString {
			return
		}
		if at.region != nil {
			m.eachAlias(s, kind, at, words, yield)
			return
		}
		o := m.existing(s, at.id)
		if o.kind == kindString || o.kind == kindBox || o.perProcess() {
			return
		}
		if kind == race.Read && (!at.off.concrete() || !words.concrete()) && o.words.concrete() && !m.required[exactIndices] {
			// Mostly nobody writes the array, and then it does not matter where it is read.
			kind, at.off, words, m.vagueReads = race.Observe, Cell{}, o.words, true
		}
		n := int64(m.concretize(s, words, "the length of a slice that goroutines may share"))
		e := race.Event{Kind: kind, Words: int32(min(n, math.MaxInt32)), Class: race.Class{MadeBy: o.madeBy}, Stride: int32(o.class.Size)}
		e.Cell = race.Cell{Object: uint32(at.id), Offset: int64(m.concretize(s, at.off, "an index into memory that goroutines may share"))}
		if at.id < firstDynamic {
			e.Class.Object = e.Object
		}
		yield(e)
		return
	}
}

// eachAlias is eachCell for input memory. It splits s on which earlier access each word is the same as.
func (m *Machine) eachAlias(s *State, kind race.Kind, at site, words Cell, yield func(race.Event)) {
	const fewWords, mostWords = 4, 64
	if !words.concrete() && m.split(s, m.t.Le(words.Sym, m.t.Int64(fewWords))) {
		words = intCell(int64(m.concretize(s, words, "the length of a slice that goroutines may share")))
	}
	if !words.concrete() || words.int() > mostWords {
		m.noteBound(s, "races were not looked for in a long stretch of input memory")
		return
	}
	for i := range words.int() {
		obj, off := m.objTerm(at), m.word(m.plus(at.off, i))
		found := s.aliases
		for found != nil && !m.split(s, m.t.And(m.t.Eq(found.obj, obj), m.t.Eq(found.off, off))) {
			found = found.prev
		}
		if found == nil {
			found = &alias{prev: s.aliases, obj: obj, off: off, serial: m.aliasSerial(obj, off)}
			s.aliases = found
		}
		yield(race.Event{Kind: kind, Words: 1, Cell: race.Cell{Offset: found.serial}, Stride: 1 << 30})
	}
}

func (m *Machine) aliasSerial(obj, off term.ID) int64 {
	key := [2]term.ID{obj, off}
	if m.aliasSerials[key] == 0 {
		m.aliasSerials[key] = int64(len(m.aliasSerials) + 1)
	}
	return m.aliasSerials[key]
}

// note queues an access of the running process for the race detector.
func (m *Machine) note(s *State, e race.Event) {
	host := cmp.Or(s.host, s)
	e.Process, e.Site = int32(s.proc.id), race.Site{Edge: s.proc.site(), Line: host.lines}
	if n := len(host.events); n == 0 || host.events[n-1] != e {
		host.events = append(host.events, e)
	}
}

// synchronize queues an event of the running process that orders accesses.
func (m *Machine) synchronize(s *State, e race.Event) {
	if s.concurrent && s.host == nil {
		e.Process = int32(s.proc.id)
		s.events, s.private = append(s.events, e), m.nextObject
	}
}

// order is a call that accesses a word and, unless the two kinds are the same, synchronizes through it.
func (m *Machine) order(c *sysCall, access, ordering race.Kind) {
	s, obj, off := c.s, c.args[code.ObjWord], c.args[code.OffWord]
	if !s.concurrent || obj.is(0) {
		return
	}
	if s.host != nil {
		// A guard is part of its step, so what it loads atomically orders that.
		if ordering == race.Acquire && m.guarding {
			m.eachCell(s, access, obj, off, intCell(1), func(e race.Event) { m.synchronize(s.host, race.Event{Kind: ordering, Cell: e.Cell}) })
		}
		return
	}
	m.touchMemory(s, obj, off, intCell(1), access == race.AtomicWrite)
	var e race.Event
	if m.eachCell(s, access, obj, off, intCell(1), func(found race.Event) { e = found }); e.Words == 0 {
		return
	}
	if ordering == race.Acquire {
		m.synchronize(s, race.Event{Kind: ordering, Cell: e.Cell})
	}
	if m.note(s, e); ordering == race.Release || ordering == race.Publish {
		m.synchronize(s, race.Event{Kind: ordering, Cell: e.Cell})
	}
}

// accessChannel notes a send, as a read, or a close, as a write: the two must be ordered.
func (m *Machine) accessChannel(s *State, p *Proc, channel objID, kind race.Kind) {
	if running := s.proc; s.concurrent {
		s.proc = p
		m.access(s, kind, intCell(channel), intCell(closedWord), intCell(1))
		s.proc = running
	}
}

// A footprint is what a step has used, where that decides which others it commutes with.
type footprint struct {
	recording bool // the step is one whose point does not tell
	auditing  bool // plain accesses are recorded too
	wrote     bool
	touches   []touch
	promise   *promise // the ample clause of the atomic call that the step made
}

// A touch is a use of some words of an object.
type touch struct {
	object          objID // 0 for any
	offset, words   int64
	write, promised bool
	by              processSet // the lineage of the process
}

// allWords is the length of a touch whose place in its object is not known.
const allWords = 1 << 62

// everything is a touch that conflicts with every other process.
var everything = touch{words: allWords}

func (t touch) conflicts(u touch) bool {
	return (t.write || u.write) && t.object == u.object && t.offset < u.offset+u.words && u.offset < t.offset+t.words
}

func (s *State) touch(t touch) {
	p, host := s.proc, cmp.Or(s.host, s)
	// Plain accesses outside an atomic call need no order: where it would matter, they race.
	if !host.recording || p.atomic == 0 && !p.top().fn.Interleaved && t != everything && !host.auditing {
		return
	}
	t.promised, t.by = host.promise.covers(host.proc), host.proc.lineage
	host.wrote = host.wrote || t.write
	if n := len(host.touches); n == 0 || host.touches[n-1] != t {
		host.touches = append(host.touches, t)
	}
}

func (s *State) touchChannel(id objID, write bool) {
	if id != 0 {
		s.touch(touch{object: id, words: allWords, write: write})
	}
}

// touchSpan notes a write that a contract stands for.
func (m *Machine) touchSpan(s *State, sp span) {
	switch {
	case !s.concurrent || sp.guard == term.False:
	case sp.region != nil:
		s.touch(touch{words: allWords, write: true})
	case sp.whole:
		m.touchMemory(s, intCell(sp.id), Cell{}, intCell(allWords), true)
	default:
		m.touchMemory(s, intCell(sp.id), sp.off, sp.words, true)
	}
}

func (m *Machine) touchMemory(s *State, obj, off, words Cell, write bool) {
	host := cmp.Or(s.host, s)
	if !host.recording {
		return
	}
	for _, at := range m.sites(s, obj, off) {
		t := touch{object: at.id, words: allWords, write: write}
		if at.region == nil {
			if o := m.existing(s, at.id); at.id >= host.private || o.kind == kindString || o.kind == kindBox || o.perProcess() {
				continue
			}
			if at.off.concrete() && words.concrete() {
				t.offset, t.words = at.off.int(), words.int()
			}
		}
		s.touch(t)
	}
}
