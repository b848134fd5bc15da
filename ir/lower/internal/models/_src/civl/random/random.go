//model:unmonitored

// Package random gives the values of generators that the program does not seed.
package random

import (
	"civl/prim"
	"time"
)

//model:zeroinput
type history struct{ repeatable bool }

var seeds history

// Any returns any value. After a fixed seed the program may rightly count on particular ones.
func Any[T any](name string) T {
	if seeds.repeatable {
		return prim.Approximate[T]("the numbers that follow from a seed")
	}
	return prim.Arbitrary[T](name)
}

// Seed notes that a generator which is not run for real was given a seed.
func Seed(seed int64) {
	seeds.repeatable = seeds.repeatable || !prim.IsConcrete(seed) || !fromClock(seed)
}

// Unpredictable reports whether the user's seed is unknown, or is a reading of the clock,
// which in another run is another.
func Unpredictable(seed int64) bool {
	if prim.IsConcrete(seed) && !(prim.CalledByUser() && fromClock(seed)) {
		return false
	}
	Seed(seed)
	return true
}

// fromClock reports whether seed is within a day of the start of virtual time, in any unit.
func fromClock(seed int64) bool {
	const day = 24 * 60 * 60
	for unit := int64(1); unit <= 1e9; unit *= 1000 {
		if since := seed/unit - time.CivlProgramStart; -day < since && since < day {
			return true
		}
	}
	return false
}

// Below returns any value from 0 up to but not including n, which is positive.
func Below[T ~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr](name string, n T) T {
	x := Any[T](name)
	prim.Assume(0 <= x && x < n)
	return x
}

// Natural returns any value that is not negative.
func Natural[T int | int32 | int64](name string) T {
	x := Any[T](name)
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
	x := Any[float64](name)
	prim.Assume(0 <= x && x < 1 && prim.Trunc(x*steps) == x*steps && prim.FloatBits[uint64](x) != 1<<63)
	return x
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
