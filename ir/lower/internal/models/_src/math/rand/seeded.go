package rand

// A generator that is an input, or is seeded from the clock, returns any values.

import (
	"civl/prim"
	"civl/random"
)

type anySource struct{ name string }

func (s anySource) Seed(seed int64) {
	prim.Unsupported("seeding a generator again is not modelled when its first seed was not known")
}

func (s anySource) Int63() int64   { return random.Natural[int64](s.name) }
func (s anySource) Uint64() uint64 { return random.Any[uint64](s.name) }

//model:real newSeededSource
func NewSource(seed int64) Source {
	if random.Unpredictable(seed) {
		return anySource{"a random number"}
	}
	return newSeededSource(seed)
}

func (r *Rand) unpredictable() bool {
	if prim.IsInput(r) {
		return true
	}
	_, ok := r.src.(anySource)
	return ok
}

//model:real seededIntn
func (r *Rand) Intn(n int) int {
	if r.unpredictable() {
		return below("Intn", n)
	}
	return r.seededIntn(n)
}

//model:real seededInt31n
func (r *Rand) Int31n(n int32) int32 {
	if r.unpredictable() {
		return below("Int31n", n)
	}
	return r.seededInt31n(n)
}

//model:real seededInt63n
func (r *Rand) Int63n(n int64) int64 {
	if r.unpredictable() {
		return below("Int63n", n)
	}
	return r.seededInt63n(n)
}

//model:real seededFloat64
func (r *Rand) Float64() float64 {
	if r.unpredictable() {
		return Float64()
	}
	return r.seededFloat64()
}

//model:real seededShuffle
func (r *Rand) Shuffle(n int, swap func(i, j int)) {
	if r.unpredictable() {
		Shuffle(n, swap)
	} else {
		r.seededShuffle(n, swap)
	}
}
