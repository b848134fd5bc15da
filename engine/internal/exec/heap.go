package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/ir"
)

// An objID names an object. Zero is nil. Static objects come first: string constants,
// package-level variables and what their initializers allocate. Dynamic ids are never
// used twice by a machine, so the heaps of two states can be laid over each other.
// Each region has its own range above those.
type objID = int64

const (
	firstDynamic objID = 1 << 24
	regionShift        = 32
	firstRegion  objID = 1 << regionShift
)

// maxDenseWords is how many cells of an object are ever stored in a row. Writes beyond go to its log.
const maxDenseWords = 1 << 22

// eagerWords is how many cells are allocated before any is written.
const eagerWords = 1 << 10

// An objectKind says what an object is for.
type objectKind uint8

const (
	kindMemory objectKind = iota // variables and arrays
	kindString                   // the bytes of strings; immutable
	kindBox                      // the value of an interface or the bindings of a func; immutable
	kindMap
	kindIterator

	// These only tell regions apart. Their objects are of kindMemory.
	kindImmutable
	kindTombstone
)

// An Object is one allocation: an array of its class, or a map.
type Object struct {
	owner epoch
	kind  objectKind
	freed bool
	class *code.Layout // for a map, the map's own
	words Cell

	// The contents are in log if there is one. Otherwise they are text, for a string
	// without cells, or cells followed by zeros.
	cells []Cell
	text  string
	log   *layer

	table    *table // of a map without a log
	iterator *iterator
	origin   *origin
	heap     objID // that it was allocated in, if any
	madeBy   *ir.Edge
	port     *port    // of a channel
	summary  *summary // once it can no longer change

	handouts  []handout
	forgotten bool // some of them
}

// An origin tells which variable an object is, or was made for.
type origin struct {
	variable *ir.Var
	indirect bool  // the variable's initializer allocated it
	process  int64 // for a per-process variable
}

// memory is the part of a state that old() looks back at.
type memory struct {
	heap    trie     // dynamic objects
	statics trie     // static objects that have been written
	logs    []*layer // by region; never modified in place
}

func (mem *memory) log(r *region) *layer {
	if r.index < len(mem.logs) {
		return mem.logs[r.index]
	}
	return nil
}

func (mem *memory) setLog(r *region, l *layer) {
	logs := make([]*layer, max(len(mem.logs), r.index+1))
	copy(logs, mem.logs)
	logs[r.index] = l
	mem.logs = logs
}

// visible returns the memory that s reads.
func (s *State) visible() *memory {
	if s.proc.old > 0 {
		return s.proc.clause.entry.before
	}
	return &s.memory
}

// object returns an object for reading, or nil if the id names none.
func (m *Machine) object(s *State, id objID) *Object {
	if id >= firstDynamic {
		if s.proc.old > 0 {
			if o := s.visible().heap.get(id - firstDynamic); o != nil {
				return o
			}
		}
		return s.heap.get(id - firstDynamic)
	}
	if s.initializing {
		return m.initial[id]
	}
	mem := &s.memory
	if s.proc.old > 0 && !m.initial[id].perProcess() {
		mem = s.visible()
	}
	if o := mem.statics.get(id); o != nil {
		return o
	}
	return m.atStart[id]
}

func (o *Object) perProcess() bool { return o != nil && o.origin != nil && o.origin.process != 0 }

// writable returns an object that only s holds.
func (m *Machine) writable(s *State, id objID) *Object {
	if s.initializing {
		return m.initial[id]
	}
	var o *Object
	if id >= firstDynamic {
		o = s.heap.get(id - firstDynamic)
	} else if o = s.statics.get(id); o == nil {
		o = m.atStart[id]
	}
	if o.owner != s.epoch {
		m.spend(cellBytes * len(o.cells))
		o = o.clone(s.epoch)
		s.install(id, o)
	}
	return o
}

func (s *State) install(id objID, o *Object) {
	if id >= firstDynamic {
		s.heap.set(id-firstDynamic, o, s.epoch)
	} else {
		s.statics.set(id, o, s.epoch)
	}
}

func (o *Object) clone(owner epoch) *Object {
	c := *o
	c.owner, c.cells, c.summary = owner, slices.Clone(o.cells), nil
	if o.table != nil {
		c.table = o.table.clone()
	}
	if o.iterator != nil {
		it := *o.iterator
		c.iterator = &it
	}
	return &c
}

func (m *Machine) allocate(s *State, o *Object) objID {
	if s.initializing {
		o.origin = m.initializingFor
		return m.addStatic(o)
	}
	id := m.nextObject
	if m.nextObject++; m.nextObject == firstRegion {
		m.unsupported(s, "more than 2^32 allocations")
	}
	if o.owner = s.epoch; !s.proc.ended() {
		o.madeBy = s.proc.top().instr().Edge
	}
	s.heap.set(id-firstDynamic, o, s.epoch)
	return id
}

// newArray returns an object for n values of a layout, all zero.
func (m *Machine) newArray(l *code.Layout, n Cell) *Object {
	o := &Object{class: l.Class, words: m.times(n, l.Size)}
	if o.words.concrete() && o.words.int() <= eagerWords {
		o.cells = make([]Cell, o.words.int())
	}
	return o
}

// newBox returns the id of an immutable copy of a value, or 0 if it has no words.
func (m *Machine) newBox(s *State, l *code.Layout, cells []Cell) objID {
	if l.Size == 0 {
		return 0
	}
	return m.allocate(s, &Object{kind: kindBox, class: l.Class, words: intCell(l.Size), cells: slices.Clone(cells[:l.Size])})
}

// extend makes sure that the first n cells of o are stored.
func (o *Object) extend(n int64) {
	if more := int(n) - len(o.cells); more > 0 {
		o.cells = append(o.cells, make([]Cell, more)...)
	}
}

// at returns a cell of an object that has no log.
func (o *Object) at(i int64) Cell {
	switch {
	case uint64(i) < uint64(len(o.cells)):
		return o.cells[i]
	case uint64(i) < uint64(len(o.text)):
		return Cell{Bits: uint64(o.text[i])}
	}
	return Cell{}
}

// stored returns how many cells of an object that has no log may not be zero.
func (o *Object) stored() int64 { return int64(max(len(o.cells), len(o.text))) }
