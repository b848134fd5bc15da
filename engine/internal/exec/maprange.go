package exec

import (
	"fmt"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// maxPermuted is the size up to which every order of a map's entries is explored.
const maxPermuted = 4

// An iterator is a range over a map in progress. Its slices are never modified in place.
type iterator struct {
	ref      Cell // a single object, or nil
	layout   *code.Layout
	startLen Cell

	// Over a table: the entries that were there at the start have serial numbers up to last.
	last    int64
	inOrder bool // only one order is explored
	cursor  int64
	visited []int64

	keys    [][]Cell // those produced so far, unless inOrder
	guessed bool     // it is at an arbitrary point, in a loop that has been cut
}

func (m *Machine) mapRange(c *sysCall) {
	s := c.s
	it := &iterator{layout: m.layout(c.fn.Params[0].T)}
	for _, at := range m.sites(s, c.args[0], Cell{}) {
		if !m.split(s, at.guard) {
			continue
		}
		it.ref, it.startLen = m.cell(m.objTerm(at)), m.lenAt(s, at, m.mapLayout(it.layout))
		if t := m.tableAt(s, at); t != nil {
			n := len(t.entries) - t.absent
			it.last, it.inOrder = t.serial, c.fn.System == ir.SysMapRangeAnyOrder || s.initializing
			if s.initializing && n > 1 && c.fn.System != ir.SysMapRangeAnyOrder && s.proc.top().fn.Origin == ir.OriginUser {
				m.restOnText("initialization does not depend on the order of the range at " + shortPos(s.proc.position()))
			}
			if n > maxPermuted && !it.inOrder {
				it.inOrder = true
				m.noteBound(s, fmt.Sprintf("a map of more than %d entries was ranged over in one order only, at %s", maxPermuted, shortPos(s.proc.position())))
			}
		}
		break
	}
	c.result[code.ObjWord] = intCell(m.allocate(s, &Object{kind: kindIterator, class: m.layout(nil), iterator: it}))
}

func (m *Machine) mapNext(c *sysCall) {
	s := c.s
	id := objID(m.concretize(s, c.args[code.ObjWord], "an iterator"))
	it := *m.existing(s, id).iterator
	if it.ref.is(0) {
		return
	}
	m.observeMap(s, it.ref, false)
	at, l := m.sites(s, it.ref, Cell{})[0], m.mapLayout(it.layout)
	var key, elem []Cell
	var more term.ID
	if t := m.tableAt(s, at); t != nil && !it.guessed {
		key, elem, more = m.nextInTable(s, t, &it)
	} else {
		key, elem, more = m.nextInLog(s, at, &it, l)
	}
	if more == term.False {
		return
	}
	if !it.inOrder && !it.guessed {
		it.keys = append(slices.Clip(it.keys), key)
	}
	*m.writable(s, id).iterator = it
	copy(c.result, slices.Concat([]Cell{m.cell(more)}, key, elem))
}

func (m *Machine) nextInTable(s *State, t *table, it *iterator) (key, elem []Cell, more term.ID) {
	if it.inOrder {
		for _, e := range t.entries[t.from(it.cursor+1):] {
			if e.serial <= it.last && m.split(s, e.present) {
				it.cursor = e.serial
				return e.key, e.elem, term.True
			}
		}
		return nil, nil, term.False
	}
	// An entry added on the way may be produced or not.
	var options []*tableEntry
	mayEnd := true
	for i := range t.entries {
		if e := &t.entries[i]; !slices.Contains(it.visited, e.serial) && m.split(s, e.present) {
			if e.serial > it.last && (len(it.visited) > maxPermuted || len(options) >= maxPermuted) {
				m.noteBound(s, "entries that were added to a map during a range over it were left out of that range")
				continue
			}
			options, mayEnd = append(options, e), mayEnd && e.serial > it.last
		}
	}
	if mayEnd {
		options = append(options, nil)
	}
	e := options[m.choose(s, len(options))]
	if len(options) > 1 {
		m.unreplayable(s, "it depends on the order of a range over a map")
	}
	if e == nil {
		return nil, nil, term.False
	}
	it.visited = append(slices.Clip(it.visited), e.serial)
	return e.key, e.elem, term.True
}

// nextInLog produces any key that has not been produced yet. Whether there is one is left
// symbolic, for the loop's condition to branch on.
func (m *Machine) nextInLog(s *State, at site, it *iterator, l mapLayout) (key, elem []Cell, more term.ID) {
	t := m.t
	if it.inOrder && it.cursor > 0 && !it.guessed {
		m.unsupported(s, "a map became symbolic during a range over it")
	}
	it.inOrder = false
	isNew := func(key []Cell) term.ID {
		conds := []term.ID{m.lookupAt(s, at, key, l).has}
		for _, earlier := range it.keys {
			conds = append(conds, t.Not(m.equal(s, l.key, key, earlier)))
		}
		return t.And(conds...)
	}
	gen := m.newGeneration(s, it.guessed, m.reach(s, value{l.self, []Cell{it.ref}}))
	more = m.newScalar(gen, "more", term.Bool)
	if !it.guessed {
		left := m.lenAt(s, at, l)
		for _, earlier := range it.keys {
			left = m.sum(left, m.iteCell(m.lookupAt(s, at, earlier, l).has, intCell(-1), Cell{}, term.I64))
		}
		original := t.Lt(t.Int64(int64(len(it.keys))), m.word(it.startLen))
		more = t.And(t.Lt(t.Int64(0), m.word(left)), t.Or(original, more))
		m.constrain(s, t.Implies(t.Le(m.word(left), t.Int64(0)), m.forEachKey(l.key, func(key []Cell) term.ID { return t.Not(isNew(key)) })))
	}
	key = m.arbitrary(s, gen, l.key)
	if !m.assume(s, t.Implies(more, isNew(key))) {
		m.endPath()
	}
	if len(it.keys) > 0 {
		m.unreplayable(s, "it depends on the order of a range over a map")
	}
	return key, m.lookupAt(s, at, key, l).elem, more
}

// passed reports whether the entry with a serial number is behind the iterator.
func (it *iterator) passed(serial int64) bool {
	return serial <= it.cursor || slices.Contains(it.visited, serial)
}
