// Package random gives the values of generators that the program does not seed.
package random

import "civl/prim"

// Below returns any value from 0 up to but not including n, which is positive.
func Below[T ~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr](name string, n T) T {
	x := prim.Arbitrary[T](name)
	prim.Assume(0 <= x && x < n)
	return x
}

// Natural returns any value that is not negative.
func Natural[T int | int32 | int64](name string) T {
	x := prim.Arbitrary[T](name)
	prim.Assume(x >= 0)
	return x
}

// Finite returns any number that is not infinite.
func Finite(name string) float64 {
	x := prim.Approximate[float64](name)
	prim.Assume(x-x == 0)
	return x
}

// Fraction returns any multiple of 1/steps from 0 up to but not including 1.
func Fraction(name string, steps float64) float64 {
	x := prim.Arbitrary[float64](name)
	prim.Assume(0 <= x && x < 1 && prim.Trunc(x*steps) == x*steps && prim.FloatBits[uint64](x) != 1<<63)
	return x
}

// Fill overwrites b with any bytes.
func Fill(name string, b []byte) {
	if prim.IsConcrete(len(b)) && len(b) <= 64 {
		for i := range b {
			b[i] = prim.Arbitrary[byte](name)
		}
		return
	}
	text := prim.Arbitrary[string](name)
	prim.Assume(len(text) == len(b))
	copy(b, text)
}

// Shuffle makes any permutation of n elements, by swaps.
func Shuffle(name string, n int, swap func(i, j int)) {
	if n < 0 {
		panic("invalid argument to Shuffle")
	}
	for ; n > 1; n-- {
		swap(n-1, Below(name, n))
	}
}

// Perm returns any permutation of 0..n-1.
func Perm(name string, n int) []int {
	order := make([]int, n)
	for i := range order {
		order[i] = i
	}
	Shuffle(name, n, func(i, j int) { order[i], order[j] = order[j], order[i] })
	return order
}
