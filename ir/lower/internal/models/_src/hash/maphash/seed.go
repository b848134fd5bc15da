//model:unmonitored

package maphash

import "civl/prim"

// No solver can follow a hash with an unknown seed, so the seeds are a fixed sequence.

//model:zeroinput
type seeds struct{ drawn uint64 }

var sequence seeds

var hashkey = [4]uint64{0x243f6a8885a308d3, 0x13198a2e03707344, 0xa4093822299f31d0, 0x082efa98ec4e6c89}

func init() {}

func randUint64() uint64 {
	prim.Bound("hash/maphash was run with one sequence of seeds")
	sequence.drawn++
	return sequence.drawn * 0x9e3779b97f4a7c15
}
