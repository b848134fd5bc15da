package exec

import (
	"encoding/binary"
	"maps"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A table holds a map whose every entry the program put there. The keys of the entries
// that are present are distinct, so no operation on it needs to fork.
type table struct {
	entries  []tableEntry     // in order of their serial numbers
	index    map[string]int64 // the serial number of each entry with a concrete key
	symbolic int              // how many others there are
	absent   int              // how many entries are known not to be present
	count    Cell
	serial   int64 // of the last entry added
}

// A tableEntry's cells are never modified in place.
type tableEntry struct {
	key, elem []Cell
	encoded   string // the key, if it is concrete
	present   term.ID
	serial    int64
}

func (t *table) clone() *table {
	c := *t
	c.entries, c.index = slices.Clone(t.entries), maps.Clone(t.index)
	return &c
}

// from returns the index of the first entry whose serial number is at least the given one.
func (t *table) from(serial int64) int {
	i, _ := slices.BinarySearchFunc(t.entries, serial, func(e tableEntry, n int64) int { return int(e.serial - n) })
	return i
}

// find returns the entry that has just this key, or nil.
func (t *table) find(key []Cell, encoded string) *tableEntry {
	if encoded != "" {
		if serial, ok := t.index[encoded]; ok {
			return &t.entries[t.from(serial)]
		}
		return nil
	}
	for i := range t.entries {
		if e := &t.entries[i]; e.present != term.False && slices.Equal(e.key, key) {
			return e
		}
	}
	return nil
}

func (t *table) add(e tableEntry) {
	t.serial++
	e.serial = t.serial
	t.entries = append(t.entries, e)
	if e.encoded == "" {
		t.symbolic++
		return
	}
	if t.index == nil {
		t.index = map[string]int64{}
	}
	t.index[e.encoded] = e.serial
}

// setPresent changes when an entry is present, and forgets it if that is never.
func (t *table) setPresent(e *tableEntry, present term.ID) {
	if e.present != term.False && present == term.False {
		t.absent++
		if delete(t.index, e.encoded); e.encoded == "" {
			t.symbolic--
		}
	}
	e.present = present
}

func (t *table) compact() {
	if t.absent > len(t.entries)/2 {
		t.entries, t.absent = slices.DeleteFunc(t.entries, func(e tableEntry) bool { return e.present == term.False }), 0
	}
}

// encodeKey returns bytes that are equal just when keys are, or "" if the key is not concrete or not equal to itself.
func (m *Machine) encodeKey(s *State, l *code.Layout, key []Cell) string {
	encoded, ok := m.appendKey(append(make([]byte, 0, 32), 0), s, l, key)
	if !ok {
		return ""
	}
	return string(encoded)
}

func (m *Machine) appendKey(to []byte, s *State, l *code.Layout, key []Cell) ([]byte, bool) {
	ok := true
	switch {
	case !l.IsLeaf():
		for off, part := range comparedParts(l) {
			if to, ok = m.appendKey(to, s, part, key[off:]); !ok {
				break
			}
		}
	case !allConcrete(key[:l.Size]):
		ok = false
	case l.Type.Kind == ir.KindString:
		var text string
		text, ok = m.text(s, key)
		to = append(binary.AppendUvarint(to, uint64(len(text))), text...)
	case l.Type.Kind == ir.KindInterface:
		if to = binary.AppendUvarint(to, key[code.TagWord].Bits); !key[code.TagWord].is(0) {
			held := m.layout(m.typeOf(key[code.TagWord].int()).Type)
			return m.appendKey(to, s, held, m.unbox(s, key[code.BoxWord], held))
		}
	case l.Sort.Float():
		ok = term.FoldBinary(term.OpEq, l.Sort, key[0].Bits, key[0].Bits) != 0
		to = binary.AppendUvarint(to, term.FoldBinary(term.OpAdd, l.Sort, key[0].Bits, 0)) // -0 + 0 is 0
	default:
		for _, c := range key[:l.Size] {
			to = binary.AppendUvarint(to, c.Bits)
		}
	}
	return to, ok
}

// matches yields the entries of t that may have a key, each with the condition that it does and is present.
func (m *Machine) matches(s *State, t *table, l *code.Layout, key []Cell, encoded string) func(func(*tableEntry, term.ID) bool) {
	return func(yield func(*tableEntry, term.ID) bool) {
		if encoded != "" {
			if e := t.find(key, encoded); e != nil && !yield(e, e.present) || t.symbolic == 0 {
				return
			}
		}
		for i := range t.entries {
			e := &t.entries[i]
			if e.present == term.False || encoded != "" && e.encoded != "" {
				continue
			}
			if match := m.t.And(e.present, m.equal(s, l, key, e.key)); match != term.False && !yield(e, match) {
				return
			}
		}
	}
}

func (m *Machine) lookupInTable(s *State, t *table, key []Cell, l mapLayout) found {
	f := found{has: term.False, elem: make([]Cell, l.elem.Size)}
	for e, match := range m.matches(s, t, l.key, key, m.encodeKey(s, l.key, key)) {
		if match == term.True {
			return found{match, e.elem}
		}
		f.has = m.t.Or(f.has, match)
		m.blend(f.elem, match, e.elem, l.elem)
	}
	return f
}

// putInTable sets a key where guard holds.
func (m *Machine) putInTable(s *State, t *table, guard term.ID, key, elem []Cell, l mapLayout) {
	key, elem = slices.Clone(key[:l.key.Size]), slices.Clone(elem[:l.elem.Size])
	encoded, isNew := m.encodeKey(s, l.key, key), guard
	for e, match := range m.matches(s, t, l.key, key, encoded) {
		e.elem = m.blended(m.t.And(guard, match), elem, e.elem, l.elem)
		if match == term.True && guard == term.True {
			e.key = key // it may be -0 now
		}
		isNew = m.t.And(isNew, m.t.Not(match))
	}
	if isNew == term.False {
		return
	}
	t.count = m.sum(t.count, m.iteCell(isNew, intCell(1), Cell{}, term.I64))
	if own := t.find(key, encoded); own != nil && m.equal(s, l.key, key, key) == term.True {
		own.elem, own.present = m.blended(isNew, elem, own.elem, l.elem), m.t.Or(own.present, isNew)
	} else {
		t.add(tableEntry{key: key, elem: elem, encoded: encoded, present: isNew})
	}
}

// blended returns a where cond holds and b elsewhere, and modifies neither.
func (m *Machine) blended(cond term.ID, a, b []Cell, l *code.Layout) []Cell {
	if cond == term.True {
		return a
	}
	b = slices.Clone(b)
	m.blend(b, cond, a, l)
	return b
}

func (m *Machine) deleteFromTable(s *State, t *table, guard term.ID, key []Cell, l mapLayout) {
	gone := term.False
	for e, match := range m.matches(s, t, l.key, key, m.encodeKey(s, l.key, key)) {
		match = m.t.And(guard, match)
		gone = m.t.Or(gone, match)
		t.setPresent(e, m.t.And(e.present, m.t.Not(match)))
	}
	t.count = m.sum(t.count, m.iteCell(gone, intCell(-1), Cell{}, term.I64))
	t.compact()
}

// mergeTables returns the table that is a where guard holds and b elsewhere.
func (m *Machine) mergeTables(guard term.ID, a, b *table, l mapLayout) *table {
	merged := a.clone()
	merged.count, merged.serial = m.iteCell(guard, a.count, b.count, term.I64), max(a.serial, b.serial)
	paired := map[int64]bool{}
	var extra []tableEntry
	for _, e := range b.entries {
		if e.present == term.False {
			continue
		}
		if own := merged.find(e.key, e.encoded); own != nil && !paired[own.serial] {
			paired[own.serial] = true
			own.elem, own.present = m.blended(guard, own.elem, e.elem, l.elem), m.t.Ite(guard, own.present, e.present)
			continue
		}
		e.present = m.t.And(m.t.Not(guard), e.present)
		extra = append(extra, e)
	}
	for i := range merged.entries {
		if e := &merged.entries[i]; !paired[e.serial] {
			merged.setPresent(e, m.t.And(guard, e.present))
		}
	}
	for _, e := range extra {
		merged.add(e)
	}
	return merged
}

// tableAsLog returns the entries of a map as a log of puts.
func (m *Machine) tableAsLog(o *Object) *layer {
	log := &layer{kind: layerZero, guard: term.True}
	var count Cell
	for _, e := range o.table.entries {
		if e.present != term.False {
			count = m.sum(count, m.iteCell(e.present, intCell(1), Cell{}, term.I64))
			log = &layer{prev: log, kind: layerPut, guard: e.present, leaf: o.class, key: e.key, cells: e.elem, count: count}
		}
	}
	return log
}
