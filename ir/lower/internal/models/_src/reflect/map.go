package reflect

import (
	"civl/mirror"
	"civl/prim"
)

func MakeMap(typ Type) Value { return MakeMapWithSize(typ, 0) }

func MakeMapWithSize(typ Type, n int) Value {
	if typ.Kind() != Map {
		panic("reflect.MakeMapWithSize of non-map type")
	}
	return Value{ref: mirror.Make(typ.common().ref, 0, 0), kind: Map}
}

func (v Value) keyFor(key Value, method string) Value {
	v.mustBe(Map, method)
	return key.assignedTo(rtype{mirror.Key(v.ref)}, "reflect.Value."+method)
}

func (v Value) MapIndex(key Value) Value {
	at := v.keyFor(key, "MapIndex").pointer()
	elem := mirror.Lookup(v.ref, at)
	if elem == nil {
		return Value{}
	}
	return valueAt(elem, v.inherited()|key.inherited())
}

func (v Value) SetMapIndex(key, elem Value) {
	v.mustBePublic("SetMapIndex")
	key.mustBePublic("SetMapIndex")
	at := v.keyFor(key, "SetMapIndex").pointer()
	if elem.kind == Invalid {
		mirror.Delete(v.ref, at)
		return
	}
	elem.mustBePublic("SetMapIndex")
	mirror.Put(v.ref, at, elem.assignedTo(rtype{mirror.Elem(v.ref)}, "reflect.Value.SetMapIndex").pointer())
}

func (v Value) MapKeys() []Value {
	v.mustBe(Map, "MapKeys")
	keys := make([]Value, 0, v.Len())
	if orderIsLost() {
		for rest := v.CivlEntries(); len(rest) > 0; rest = rest[2:] {
			keys = append(keys, rest[0])
		}
		return keys
	}
	for _, key := range mirror.Keys(v.ref) {
		keys = append(keys, valueAt(key, v.inherited()))
	}
	return keys
}

// orderIsLost reports whether the caller is known to sort the keys of a map, or only to search them.
func orderIsLost() bool {
	return prim.CalledFrom("encoding/json") || prim.CalledFrom("github.com/google/go-cmp/cmp") ||
		prim.CalledFrom("github.com/stretchr/testify/assert")
}

// CivlEntries returns the keys and elements of a map, alternately, for a caller to
// which their order makes no difference.
func (v Value) CivlEntries() (entries []Value) {
	v.mustBe(Map, "MapRange")
	for _, ref := range mirror.Entries(v.ref) {
		entries = append(entries, valueAt(ref, v.inherited()))
	}
	return entries
}

// A MapIter visits the keys that the map had at the start and still has.
type MapIter struct {
	m         Value
	started   bool
	left      []Value
	key, elem Value
}

func (v Value) MapRange() *MapIter {
	v.mustBe(Map, "MapRange")
	return &MapIter{m: v}
}

func (iter *MapIter) Reset(v Value) {
	if v.kind != Invalid {
		v.mustBe(Map, "Reset")
	}
	*iter = MapIter{m: v}
}

func (iter *MapIter) Next() bool {
	switch {
	case iter.m.kind == Invalid:
		panic("MapIter.Next called on an iterator that does not have an associated map Value")
	case !iter.started:
		iter.started, iter.left = true, iter.m.MapKeys()
	case iter.key.kind == Invalid:
		panic("MapIter.Next called on exhausted iterator")
	}
	for len(iter.left) > 0 {
		iter.key, iter.left = iter.left[0], iter.left[1:]
		if iter.elem = iter.m.MapIndex(iter.key); iter.elem.kind != Invalid {
			return true
		}
		if !iter.key.Equal(iter.key) {
			notModelled[bool]("MapIter over a key that is NaN")
		}
	}
	iter.key = Value{}
	return false
}

func (iter *MapIter) current(method string, v Value) Value {
	if !iter.started {
		panic("MapIter." + method + " called before Next")
	}
	if iter.key.kind == Invalid {
		panic("MapIter." + method + " called on exhausted iterator")
	}
	return v
}

func (iter *MapIter) Key() Value           { return iter.current("Key", iter.key) }
func (iter *MapIter) Value() Value         { return iter.current("Value", iter.elem) }
func (v Value) SetIterKey(iter *MapIter)   { v.Set(iter.Key()) }
func (v Value) SetIterValue(iter *MapIter) { v.Set(iter.Value()) }
