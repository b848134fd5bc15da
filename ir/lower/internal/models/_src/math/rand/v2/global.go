package rand

// The top-level functions return any value in their range.

import (
	"civl/prim"
	"civl/random"
)

func Int() int                 { return random.Natural[int]("rand.Int()") }
func Int32() int32             { return random.Natural[int32]("rand.Int32()") }
func Int64() int64             { return random.Natural[int64]("rand.Int64()") }
func Uint() uint               { return prim.Arbitrary[uint]("rand.Uint()") }
func Uint32() uint32           { return prim.Arbitrary[uint32]("rand.Uint32()") }
func Uint64() uint64           { return prim.Arbitrary[uint64]("rand.Uint64()") }
func IntN(n int) int           { return below("IntN", n) }
func Int32N(n int32) int32     { return below("Int32N", n) }
func Int64N(n int64) int64     { return below("Int64N", n) }
func UintN(n uint) uint        { return below("UintN", n) }
func Uint32N(n uint32) uint32  { return below("Uint32N", n) }
func Uint64N(n uint64) uint64  { return below("Uint64N", n) }
func N[Int intType](n Int) Int { return below("N", n) }
func Float64() float64         { return random.Fraction("rand.Float64()", 1<<53) }
func Float32() float32         { return float32(random.Fraction("rand.Float32()", 1<<24)) }
func NormFloat64() float64     { return random.Finite("rand.NormFloat64") }
func ExpFloat64() float64      { return prim.Abs(random.Finite("rand.ExpFloat64")) }
func Perm(n int) []int         { return random.Perm("rand.Perm()", n) }

func Shuffle(n int, swap func(i, j int)) { random.Shuffle("rand.Shuffle()", n, swap) }

func below[T intType](function string, n T) T {
	if n <= 0 {
		panic("invalid argument to " + function)
	}
	return random.Below("rand."+function+"()", n)
}

func runtime_rand() uint64 { return prim.Arbitrary[uint64]("a random number") }
