package world

import "civl/prim"

// SortLength returns the number of elements that are to be sorted. If that is unknown it takes
// each of the first few values in turn, since a sort of unknown length is too much for a solver.
func SortLength(n int) int {
	const longest = 8
	if prim.IsConcrete(n) {
		return n
	}
	if n > longest {
		prim.Bound("a slice of unknown length was sorted with up to 8 elements")
		prim.Assume(false)
	}
	return prim.Concretize(max(n, 0))
}
