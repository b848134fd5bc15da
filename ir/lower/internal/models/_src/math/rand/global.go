package rand

// The top-level functions return any value in their range.

import (
	"civl/prim"
	"civl/random"
)

func Seed(seed int64)      { random.Seed(seed) }
func Int() int             { return random.Natural[int]("rand.Int()") }
func Int31() int32         { return random.Natural[int32]("rand.Int31()") }
func Int63() int64         { return random.Natural[int64]("rand.Int63()") }
func Uint32() uint32       { return random.Any[uint32]("rand.Uint32()") }
func Uint64() uint64       { return random.Any[uint64]("rand.Uint64()") }
func Intn(n int) int       { return below("Intn", n) }
func Int31n(n int32) int32 { return below("Int31n", n) }
func Int63n(n int64) int64 { return below("Int63n", n) }
func Float64() float64     { return random.Fraction("rand.Float64()", 1<<63) }
func NormFloat64() float64 { return random.Finite("rand.NormFloat64") }
func ExpFloat64() float64  { return prim.Abs(random.Finite("rand.ExpFloat64")) }
func Perm(n int) []int     { return random.Perm("rand.Perm()", n) }

func Shuffle(n int, swap func(i, j int)) { random.Shuffle("rand.Shuffle()", n, swap) }

func Float32() float32 {
	x := float32(random.Fraction("rand.Float32()", 1<<63))
	prim.Assume(x < 1)
	return x
}

func Read(p []byte) (n int, err error) {
	random.Fill("rand.Read()", p)
	return len(p), nil
}

func below[T int | int32 | int64](function string, n T) T {
	if n <= 0 {
		panic("invalid argument to " + function)
	}
	return random.Below("rand."+function+"()", n)
}

func runtime_rand() uint64 { return random.Any[uint64]("a random number") }
