package bits

// These versions use no tables, which a solver would have to search.

import "civl/prim"

func Len8(x uint8) (n int) {
	if x >= 1<<4 {
		x, n = x>>4, 4
	}
	if x >= 1<<2 {
		x, n = x>>2, n+2
	}
	return n + int(min(x, 2))
}

func Len16(x uint16) (n int) {
	if x >= 1<<8 {
		x, n = x>>8, 8
	}
	return n + Len8(uint8(x))
}

func Len32(x uint32) (n int) {
	if x >= 1<<16 {
		x, n = x>>16, 16
	}
	return n + Len16(uint16(x))
}

func Len64(x uint64) (n int) {
	if x >= 1<<32 {
		x, n = x>>32, 32
	}
	return n + Len32(uint32(x))
}

// In ^x & (x-1), exactly the trailing zeros of x are set.

func TrailingZeros8(x uint8) int   { return Len8(^x & (x - 1)) }
func TrailingZeros16(x uint16) int { return Len16(^x & (x - 1)) }
func TrailingZeros32(x uint32) int { return Len32(^x & (x - 1)) }
func TrailingZeros64(x uint64) int { return Len64(^x & (x - 1)) }

func OnesCount8(x uint8) int   { return OnesCount32(uint32(x)) }
func OnesCount16(x uint16) int { return OnesCount32(uint32(x)) }
func OnesCount64(x uint64) int { return OnesCount32(uint32(x)) + OnesCount32(uint32(x>>32)) }

func OnesCount32(x uint32) int {
	x = x&0x55555555 + x>>1&0x55555555
	x = x&0x33333333 + x>>2&0x33333333
	x = x&0x0f0f0f0f + x>>4&0x0f0f0f0f
	return int(x&0xf + x>>8&0xf + x>>16&0xf + x>>24&0xf)
}

func Reverse8(x uint8) uint8    { return uint8(Reverse32(uint32(x)) >> 24) }
func Reverse16(x uint16) uint16 { return uint16(Reverse32(uint32(x)) >> 16) }

func Mul64(x, y uint64) (hi, lo uint64) { return prim.MulHigh(x, y), x * y }

type runtimeError string

func (e runtimeError) Error() string { return "runtime error: " + string(e) }
func (runtimeError) RuntimeError()   {}

var overflowError error = runtimeError("integer overflow")
var divideError error = runtimeError("integer divide by zero")

// Carries are comparisons, which a solver for integers follows better than the real bit tricks.

func Add64(x, y, carry uint64) (sum, carryOut uint64) {
	partial := x + y
	if sum = partial + carry; partial < x || sum < partial {
		carryOut = 1
	}
	return sum, carryOut
}

func Sub64(x, y, borrow uint64) (diff, borrowOut uint64) {
	partial := x - y
	if x < y || partial < borrow {
		borrowOut = 1
	}
	return partial - borrow, borrowOut
}
