//model:unmonitored

// Package unique models the standard package by a table that is never emptied.
package unique

type Handle[T comparable] struct{ value *T }

func (h Handle[T]) Value() T { return *h.value }

//model:zeroinput
type table struct{ canonical map[key]any }

type key struct{ typ, value any }

var interned table

func Make[T comparable](value T) Handle[T] {
	k := key{(*T)(nil), value}
	if known, ok := interned.canonical[k]; ok {
		return Handle[T]{known.(*T)}
	}
	if interned.canonical == nil {
		interned.canonical = map[key]any{}
	}
	interned.canonical[k] = &value
	return Handle[T]{&value}
}
