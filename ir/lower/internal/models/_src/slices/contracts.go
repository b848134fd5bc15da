package slices

// These contracts stand in for loops over a slice of unknown length. Where one says
// too little, the real code is run after all.

import (
	"civl/mirror"
	"civl/prim"
	"civl/world"
	"cmp"
)

// comparesSafely reports whether == cannot panic on an E.
func comparesSafely[E any]() bool {
	kind := mirror.Kind((*E)(nil))
	return kind != mirror.KindInterface && kind != mirror.KindStruct && kind != mirror.KindArray
}

//model:real search
func Index[S ~[]E, E comparable](s S, v E) int {
	if !prim.IsConcrete(len(s)) && comparesSafely[E]() {
		return first([]E(s), v)
	}
	return search(s, v)
}

//civl:assigns nothing
//civl:ensures -1 <= result && result < len(s)
//civl:ensures result >= 0 ==> s[result] == v
//civl:ensures forall i in 0..(result < 0 ? len(s) : result) :: s[i] != v
func first[E comparable](s []E, v E) int { return search(s, v) }

// A NaN compares false, so these hold of floats too.

//model:real least
//civl:panics len(x) == 0
//civl:assigns nothing
//civl:ensures forall i in 0..len(x) :: !(x[i] < result)
//civl:ensures result != result || (exists i in 0..len(x) :: x[i] == result)
func Min[S ~[]E, E cmp.Ordered](x S) E { return least(x) }

//model:real greatest
//civl:panics len(x) == 0
//civl:assigns nothing
//civl:ensures forall i in 0..len(x) :: !(x[i] > result)
//civl:ensures result != result || (exists i in 0..len(x) :: x[i] == result)
func Max[S ~[]E, E cmp.Ordered](x S) E { return greatest(x) }

//model:real sortOrdered
//civl:assigns x[:]
//civl:ensures forall j in 0..len(x) :: forall i in 0..j :: !(x[j] < x[i])
func Sort[S ~[]E, E cmp.Ordered](x S) { sortOrdered(x[:world.SortLength(len(x))]) }

//model:real sortBy
func SortFunc[S ~[]E, E any](x S, cmp func(a, b E) int) { sortBy(x[:world.SortLength(len(x))], cmp) }

//model:real sortStablyBy
func SortStableFunc[S ~[]E, E any](x S, cmp func(a, b E) int) {
	sortStablyBy(x[:world.SortLength(len(x))], cmp)
}
