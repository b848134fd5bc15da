package maps

// The order of iteration makes no difference to these functions, so only one is explored.

import (
	"civl/prim"
	"iter"
)

//civl:assigns nothing
//civl:ensures len(result) == len(m) && (result == nil) == (m == nil)
func Clone[M ~map[K]V, K comparable, V any](m M) M {
	if m == nil {
		return nil
	}
	cloned := M{}
	Copy(cloned, m)
	return cloned
}

func Copy[M1 ~map[K]V, M2 ~map[K]V, K comparable, V any](dst M1, src M2) {
	for key, elem := range prim.AnyOrder(src) {
		dst[key] = elem
	}
}

func Equal[M1, M2 ~map[K]V, K, V comparable](m1 M1, m2 M2) bool {
	if len(m1) != len(m2) {
		return false
	}
	for key, elem := range prim.AnyOrder(m1) {
		if other, found := m2[key]; !found || other != elem {
			return false
		}
	}
	return true
}

//model:real keysInEveryOrder
func Keys[Map ~map[K]V, K comparable, V any](m Map) iter.Seq[K] {
	return func(yield func(K) bool) {
		if !prim.CalledFrom("slices.Sorted") {
			keysInEveryOrder(m)(yield)
			return
		}
		for key := range prim.AnyOrder(m) {
			if !yield(key) {
				return
			}
		}
	}
}
