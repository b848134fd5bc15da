//model:unmonitored

package sync

import "civl/prim"

// A Map orders a write before the reads that observe it, and no others.
type Map struct {
	written bool // first, so that it is the variable that an operation touches
	entries map[any]*entry
	removal removal
}

type entry struct{ value any }

// A removal is what a read observes when it finds no entry.
//
//model:zeroinput
type removal struct{ order int32 }

// find starts an operation.
func (m *Map) find(key any) (value any, ok bool) {
	prim.Touch(m)
	e := m.entries[key]
	if e == nil {
		prim.Acquire(&m.removal.order)
		return nil, false
	}
	prim.Acquire(&e.value)
	return e.value, true
}

func (m *Map) put(key, value any) {
	m.noteWrite()
	if m.entries == nil {
		m.entries = map[any]*entry{}
	}
	e := &entry{value}
	m.entries[key] = e
	prim.Release(&e.value)
}

func (m *Map) remove(key any) {
	m.noteWrite()
	delete(m.entries, key)
	prim.Release(&m.removal.order)
}

func (m *Map) Load(key any) (value any, ok bool) { return m.find(key) }

func (m *Map) Store(key, value any) {
	prim.Touch(m)
	m.put(key, value)
}

func (m *Map) Delete(key any) {
	prim.Touch(m)
	m.remove(key)
}

func (m *Map) Clear() {
	prim.Touch(m)
	m.noteWrite()
	clear(m.entries)
	prim.Release(&m.removal.order)
}

func (m *Map) LoadOrStore(key, value any) (actual any, loaded bool) {
	if actual, loaded = m.find(key); loaded {
		return actual, true
	}
	m.put(key, value)
	return value, false
}

func (m *Map) LoadAndDelete(key any) (value any, loaded bool) {
	if value, loaded = m.find(key); loaded {
		m.remove(key)
	}
	return value, loaded
}

func (m *Map) Swap(key, value any) (previous any, loaded bool) {
	previous, loaded = m.find(key)
	m.put(key, value)
	return previous, loaded
}

func (m *Map) CompareAndSwap(key, old, new any) (swapped bool) {
	if value, ok := m.find(key); !ok || value != old {
		return false
	}
	m.put(key, new)
	return true
}

func (m *Map) CompareAndDelete(key, old any) (deleted bool) {
	if value, ok := m.find(key); !ok || value != old {
		return false
	}
	m.remove(key)
	return true
}

func (m *Map) Range(f func(key, value any) bool) {
	prim.Touch(m)
	for key, e := range m.entries {
		if e == nil {
			continue
		}
		prim.Acquire(&e.value)
		if !f(key, e.value) {
			return
		}
		prim.Touch(m)
	}
}
