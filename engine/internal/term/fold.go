package term

import (
	"fmt"
	"math"
	"math/bits"
)

func boolBits(b bool) uint64 {
	if b {
		return 1
	}
	return 0
}

func undefinedOn(op Op, s Sort) string { return fmt.Sprintf("term: %v is not defined on %v", op, s) }

// FoldBinary applies op to the bits of two constants. The sort is that of the
// left operand: Bool, a machine integer or a float.
func FoldBinary(op Op, s Sort, a, b uint64) uint64 {
	if s.Float() {
		return foldFloat(op, s, a, b)
	}
	switch op {
	case OpAdd:
		return s.Wrap(a + b)
	case OpSub:
		return s.Wrap(a - b)
	case OpMul:
		return s.Wrap(a * b)
	case OpDiv:
		switch {
		case b == 0:
			return 0
		case s.Signed():
			return s.Wrap(uint64(int64(a) / int64(b)))
		}
		return a / b
	case OpRem:
		switch {
		case b == 0:
			return a
		case s.Signed():
			return uint64(int64(a) % int64(b))
		}
		return a % b
	case OpBitAnd, OpAnd:
		return a & b
	case OpBitOr, OpOr:
		return a | b
	case OpBitXor:
		return a ^ b
	case OpAndNot:
		return a &^ b
	case OpShl:
		return s.Wrap(a << b)
	case OpShr:
		if s.Signed() {
			return uint64(int64(a) >> b)
		}
		return a >> b
	case OpEq, OpSame:
		return boolBits(a == b)
	case OpLt:
		return boolBits(less(s, a, b))
	case OpLe:
		return boolBits(!less(s, b, a))
	case OpMin, OpMax:
		if less(s, a, b) == (op == OpMin) {
			return a
		}
		return b
	case OpMulHigh:
		high, _ := bits.Mul64(a, b)
		return high
	}
	panic(undefinedOn(op, s))
}

//civl:ensures result ==> a != b && !less(s, b, a)
func less(s Sort, a, b uint64) bool {
	if s.Signed() {
		return int64(a) < int64(b)
	}
	return a < b
}

func toFloat(s Sort, a uint64) float64 {
	if s == F32 {
		return float64(math.Float32frombits(uint32(a)))
	}
	return math.Float64frombits(a)
}

func fromFloat(s Sort, f float64) uint64 {
	if s == F32 {
		return uint64(math.Float32bits(float32(f)))
	}
	return math.Float64bits(f)
}

// foldFloat computes F32 in double precision, which has enough spare digits
// that rounding twice gives the same result as rounding once.
func foldFloat(op Op, s Sort, a, b uint64) uint64 {
	x, y := toFloat(s, a), toFloat(s, b)
	switch op {
	case OpAdd:
		return fromFloat(s, x+y)
	case OpSub:
		return fromFloat(s, x-y)
	case OpMul:
		return fromFloat(s, x*y)
	case OpDiv:
		return fromFloat(s, x/y)
	case OpMin:
		return fromFloat(s, min(x, y))
	case OpMax:
		return fromFloat(s, max(x, y))
	case OpEq:
		return boolBits(x == y)
	case OpLt:
		return boolBits(x < y)
	case OpLe:
		return boolBits(x <= y)
	case OpSame:
		return boolBits(a == b || math.IsNaN(x) && math.IsNaN(y))
	}
	panic(undefinedOn(op, s))
}

// FoldUnary applies op to the bits of a constant of sort s: Bool, a machine integer or a float.
func FoldUnary(op Op, s Sort, a uint64) uint64 {
	if op == OpFloatBits || op == OpFloatFromBits {
		return a
	}
	if !s.Float() {
		switch op {
		case OpNot, OpBitNot:
			return s.Wrap(^a)
		case OpNeg:
			return s.Wrap(-a)
		case OpAbs:
			if less(s, a, 0) {
				return s.Wrap(-a)
			}
			return a
		}
		panic(undefinedOn(op, s))
	}
	sign := uint64(1) << (s.Width() - 1)
	switch x := toFloat(s, a); op {
	case OpNeg:
		return a ^ sign
	case OpAbs:
		return a &^ sign
	case OpSqrt:
		return fromFloat(s, math.Sqrt(x))
	case OpFloor:
		return fromFloat(s, math.Floor(x))
	case OpCeil:
		return fromFloat(s, math.Ceil(x))
	case OpTrunc:
		return fromFloat(s, math.Trunc(x))
	case OpRoundEven:
		return fromFloat(s, math.RoundToEven(x))
	}
	panic(undefinedOn(op, s))
}

// FoldConvert converts the bits of a constant between Bool, machine integer
// and float sorts. A float that an integer sort cannot hold gives what it does
// on amd64, whatever the host.
func FoldConvert(from, to Sort, a uint64) uint64 {
	switch {
	case from == to:
		return a
	case to == Bool:
		return 1 - FoldBinary(OpEq, from, a, 0)
	case from.Float() && to.Float():
		return fromFloat(to, toFloat(from, a))
	case from.Float():
		return floatToMachine(to, toFloat(from, a))
	case to == F32 && from.Signed():
		return uint64(math.Float32bits(float32(int64(a))))
	case to == F32:
		return uint64(math.Float32bits(float32(a)))
	case to == F64 && from.Signed():
		return math.Float64bits(float64(int64(a)))
	case to == F64:
		return math.Float64bits(float64(a))
	}
	return to.Wrap(a)
}

// floatToMachine follows amd64, which converts to I32 or I64 and gives the
// least value of that sort for whatever does not fit.
//
//civl:requires to.Machine()
//civl:ensures to.Wrap(result) == result
func floatToMachine(to Sort, f float64) uint64 {
	const signBit = 1 << 63
	switch {
	case to == U64 && f >= signBit && f < 1<<64:
		return uint64(int64(f-signBit)) | signBit
	case to == U32 || to.Width() == 64:
		if f >= -signBit && f < signBit {
			return to.Wrap(uint64(int64(f)))
		}
		return to.Wrap(signBit)
	case f > math.MinInt32-1 && f < math.MaxInt32+1:
		return to.Wrap(uint64(int64(f)))
	}
	return to.Wrap(1 << 31)
}
