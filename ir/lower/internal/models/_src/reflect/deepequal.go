package reflect

import (
	"civl/mirror"
	"civl/prim"
)

func DeepEqual(x, y any) bool { return new(comparison).dynamic(x, y) }

// A comparison remembers the pairs of references that it has met, so that cycles end.
type comparison struct{ met map[pair]bool }

type pair struct {
	x, y   uint64
	length int
	typ    mirror.Ref
}

func (c *comparison) dynamic(x, y any) bool {
	switch {
	case x == nil || y == nil:
		return x == nil && y == nil
	case prim.IsOpaque(x) || prim.IsOpaque(y):
		return prim.Approximate[bool]("reflect.DeepEqual on a value of unknown type")
	}
	return mirror.TypeOf(x) == mirror.TypeOf(y) && c.equal(mirror.Of(x), mirror.Of(y))
}

// settled reports whether two references are the same, or are being compared already.
func (c *comparison) settled(x, y mirror.Ref, length int) bool {
	p := pair{mirror.Address(x), mirror.Address(y), length, mirror.Type(x)}
	if p.x == p.y || c.met[p] {
		return true
	}
	if c.met == nil {
		c.met = map[pair]bool{}
	}
	c.met[p] = true
	return false
}

// equal compares two variables of one type.
func (c *comparison) equal(x, y mirror.Ref) bool {
	switch kind := Kind(mirror.Kind(x)); kind {
	case Interface:
		return c.dynamic(mirror.Load(x), mirror.Load(y))
	case Func:
		return mirror.IsNil(x) && mirror.IsNil(y)
	case Struct:
		for i := range mirror.Describe(x).Len {
			if !c.equal(mirror.Field(x, i), mirror.Field(y, i)) {
				return false
			}
		}
		return true
	case Array:
		return c.elements(mirror.AsSlice(x), mirror.AsSlice(y))
	case Pointer, Slice, Map:
		if mirror.IsNil(x) || mirror.IsNil(y) {
			return mirror.IsNil(x) == mirror.IsNil(y)
		}
		return c.referents(kind, x, y)
	}
	return mirror.Load(x) == mirror.Load(y)
}

func (c *comparison) referents(kind Kind, x, y mirror.Ref) bool {
	if kind == Pointer {
		return c.settled(x, y, 0) || c.equal(mirror.Deref(x), mirror.Deref(y))
	}
	n := mirror.Len(x)
	if n != mirror.Len(y) {
		return false
	}
	if kind == Map {
		return c.settled(x, y, n) || c.entries(x, y)
	}
	if elem := Kind(mirror.Kind(mirror.Elem(x))); elem.integer() || elem == String {
		return c.elements(x, y)
	}
	return c.settled(x, y, n) || c.elements(x, y)
}

func (c *comparison) elements(x, y mirror.Ref) bool {
	if Kind(mirror.Kind(mirror.Elem(x))) == Uint8 {
		return string(*(*[]byte)(mirror.Pointer(x))) == string(*(*[]byte)(mirror.Pointer(y)))
	}
	for i := range mirror.Len(x) {
		if !c.equal(mirror.Index(x, i), mirror.Index(y, i)) {
			return false
		}
	}
	return true
}

func (c *comparison) entries(x, y mirror.Ref) bool {
	for rest := mirror.Entries(x); len(rest) > 0; rest = rest[2:] {
		other := mirror.Lookup(y, mirror.Pointer(rest[0]))
		if other == nil || !c.equal(rest[1], other) {
			return false
		}
	}
	return true
}
