package term

import (
	"math"
	"math/big"

	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

// A Value is a constant outside any table. Its sort is known from its context.
// The zero Value is zero, or false, in every sort.
type Value struct {
	// Bits holds every value of Bool, machine and float sorts, and each Int or Real that is an int64.
	Bits uint64
	// Rat holds the other Ints and Reals. It is never modified.
	Rat *big.Rat
}

// ValueOfRat returns r as an Int or Real value.
func ValueOfRat(r *big.Rat) Value {
	if r.IsInt() && r.Num().IsInt64() {
		return Value{Bits: uint64(r.Num().Int64())}
	}
	return Value{Rat: r}
}

// ValueOfInt returns n in an integer sort or Real, wrapped if need be.
func ValueOfInt(s Sort, n *big.Int) Value {
	if s.Width() == 0 {
		return ValueOfRat(new(big.Rat).SetInt(n))
	}
	return Value{Bits: s.Wrap(new(big.Int).And(n, new(big.Int).SetUint64(math.MaxUint64)).Uint64())}
}

// ValueOfBound returns the finite b in an integer sort, wrapped if need be.
func ValueOfBound(s Sort, b interval.Bound) Value {
	if _, small := b.Int64(); small || s != Int {
		return Value{Bits: s.Wrap(b.Low())}
	}
	return ValueOfInt(s, b.Big())
}

// Number returns v, of sort s, as a rational. NaN and the infinities give zero.
func (v Value) Number(s Sort) *big.Rat {
	switch {
	case v.Rat != nil:
		return new(big.Rat).Set(v.Rat)
	case s.Float():
		if r := new(big.Rat).SetFloat64(toFloat(s, v.Bits)); r != nil {
			return r
		}
		return new(big.Rat)
	case s == U64:
		return new(big.Rat).SetUint64(v.Bits)
	}
	return new(big.Rat).SetInt64(int64(v.Bits))
}

// Bound returns v, of an integer sort s, as a bound.
func (v Value) Bound(s Sort) interval.Bound {
	switch {
	case v.Rat != nil:
		return interval.Big(v.Rat.Num())
	case s == U64:
		return interval.Uint(v.Bits)
	}
	return interval.Int(int64(v.Bits))
}

// Equal reports whether two values of one sort are identical.
func (v Value) Equal(w Value) bool {
	if v.Rat != nil && w.Rat != nil {
		return v.Rat.Cmp(w.Rat) == 0
	}
	return v == w
}

func truncate(r *big.Rat) *big.Int { return new(big.Int).Quo(r.Num(), r.Denom()) }

// maxUnboundedShift keeps a shift of an Int from exhausting memory.
const maxUnboundedShift = 1 << 16

// binaryValue is FoldBinary for every sort. It fails only on an enormous shift of an Int.
func binaryValue(op Op, s Sort, a, b Value) (Value, bool) {
	if s.Width() != 0 {
		return Value{Bits: FoldBinary(op, s, a.Bits, b.Bits)}, true
	}
	if op == OpShl && b.Bits > maxUnboundedShift {
		return Value{}, false
	}
	if a.Rat == nil && b.Rat == nil && foldsAsI64(op, s, a.Bits, b.Bits) {
		return Value{Bits: FoldBinary(op, I64, a.Bits, b.Bits)}, true
	}
	x, y := a.Number(s), b.Number(s)
	switch op {
	case OpAdd:
		x.Add(x, y)
	case OpSub:
		x.Sub(x, y)
	case OpMul:
		x.Mul(x, y)
	case OpDiv:
		if y.Sign() == 0 {
			return Value{}, true
		}
		if x.Quo(x, y); s == Int {
			x.SetInt(truncate(x))
		}
	case OpRem:
		if y.Sign() != 0 {
			q := new(big.Rat).Quo(x, y)
			x.Sub(x, q.Mul(q.SetInt(truncate(q)), y))
		}
	case OpEq, OpSame, OpLt, OpLe:
		return Value{Bits: FoldBinary(op, I64, uint64(x.Cmp(y)), 0)}, true
	case OpMin, OpMax:
		if (x.Cmp(y) < 0) != (op == OpMin) {
			x = y
		}
	default:
		return ValueOfInt(s, foldBigBits(op, s, x.Num(), y.Num(), b.Bits)), true
	}
	return ValueOfRat(x), true
}

// foldsAsI64 reports whether op on two whole Ints or Reals is the same as on I64.
func foldsAsI64(op Op, s Sort, a, b uint64) bool {
	if op.Comparison() || op == OpShr {
		return true
	}
	return I32.Wrap(a) == a && I32.Wrap(b) == b && op != OpShl && (op != OpDiv || s == Int)
}

func foldBigBits(op Op, s Sort, x, y *big.Int, count uint64) *big.Int {
	switch z := new(big.Int); op {
	case OpBitAnd:
		return z.And(x, y)
	case OpBitOr:
		return z.Or(x, y)
	case OpBitXor:
		return z.Xor(x, y)
	case OpAndNot:
		return z.AndNot(x, y)
	case OpShl:
		return z.Lsh(x, uint(count))
	case OpShr:
		return z.Rsh(x, uint(min(count, uint64(x.BitLen()))))
	}
	panic(undefinedOn(op, s))
}

// unaryValue is FoldUnary for the operators that terms keep.
func unaryValue(op Op, s Sort, a Value) Value {
	if s.Width() != 0 {
		return Value{Bits: FoldUnary(op, s, a.Bits)}
	}
	if op != OpFloor {
		panic(undefinedOn(op, s))
	}
	x := a.Number(s)
	return ValueOfInt(s, new(big.Int).Div(x.Num(), x.Denom()))
}

// convertValue is FoldConvert for every sort.
func convertValue(from, to Sort, a Value) Value {
	if from.Width() != 0 && to.Width() != 0 {
		return Value{Bits: FoldConvert(from, to, a.Bits)}
	}
	if a.Rat == nil && !from.Float() && !to.Float() && from != U64 {
		return Value{Bits: to.Wrap(a.Bits)}
	}
	switch x := a.Number(from); to {
	case Real:
		return ValueOfRat(x)
	case F32:
		f, _ := x.Float32()
		return Value{Bits: uint64(math.Float32bits(f))}
	case F64:
		f, _ := x.Float64()
		return Value{Bits: math.Float64bits(f)}
	default:
		return ValueOfInt(to, truncate(x))
	}
}
