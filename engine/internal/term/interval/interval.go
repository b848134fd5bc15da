// Package interval is interval arithmetic on integers, wide enough to tell
// whether 64-bit arithmetic wraps.
package interval

// An Interval is the integers from Lo to Hi inclusive. Either end may be infinite.
type Interval struct{ Lo, Hi Bound }

// All returns the interval of every integer.
func All() Interval { return Interval{Inf().Neg(), Inf()} }

// Of returns the interval from lo to hi.
func Of(lo, hi int64) Interval { return Interval{Int(lo), Int(hi)} }

// Point returns an interval that holds the number that b was made from.
func Point(b Bound) Interval { return Between(b, b) }

// Between returns the interval from lo to hi. An end that has saturated
// inwards is pulled back to the last finite bound.
func Between(lo, hi Bound) Interval {
	largest := Bound{infinityHigh - 1, ^uint64(0)}
	return Interval{Min(lo, largest), Max(hi, largest.Neg())}
}

// Empty reports whether x holds nothing.
func (x Interval) Empty() bool { return x.Hi.Less(x.Lo) }

// Single reports whether x holds exactly one integer.
func (x Interval) Single() bool { return x.Lo == x.Hi }

// Finite reports whether both ends are finite.
func (x Interval) Finite() bool { return x.Lo.Finite() && x.Hi.Finite() }

// NonNegative reports whether x holds no negative integer.
func (x Interval) NonNegative() bool { return x.Lo.hi >= 0 }

// Has reports whether x holds b.
func (x Interval) Has(b Bound) bool { return !b.Less(x.Lo) && !x.Hi.Less(b) }

// Within reports whether y holds all of x.
func (x Interval) Within(y Interval) bool { return !x.Lo.Less(y.Lo) && !y.Hi.Less(x.Hi) }

// Narrower reports whether x holds at most n integers.
func (x Interval) Narrower(n int64) bool { return x.Finite() && x.Hi.Sub(x.Lo).Less(Int(n)) }

// Clamp returns the member of x nearest to b.
//
//civl:ensures !x.Empty() ==> x.Has(result)
//civl:ensures x.Has(b) ==> result == b
func (x Interval) Clamp(b Bound) Bound { return Max(x.Lo, Min(x.Hi, b)) }

// Meet returns the intersection.
//
//civl:ensures result.Within(x) && result.Within(y)
func (x Interval) Meet(y Interval) Interval { return Interval{Max(x.Lo, y.Lo), Min(x.Hi, y.Hi)} }

// Join returns the least interval that holds both.
//
//civl:ensures x.Within(result) && y.Within(result)
func (x Interval) Join(y Interval) Interval { return Interval{Min(x.Lo, y.Lo), Max(x.Hi, y.Hi)} }

// Neg bounds the negations.
func (x Interval) Neg() Interval { return Interval{x.Hi.Neg(), x.Lo.Neg()} }

// Add bounds the sums.
func (x Interval) Add(y Interval) Interval { return Between(x.Lo.Add(y.Lo), x.Hi.Add(y.Hi)) }

// Sub bounds the differences.
func (x Interval) Sub(y Interval) Interval { return x.Add(y.Neg()) }

// Scale bounds the products with k.
func (x Interval) Scale(k int64) Interval {
	switch {
	case k == 1:
		return x
	case k < 0:
		x.Lo, x.Hi = x.Hi, x.Lo
	}
	return Between(x.Lo.Mul(Int(k)), x.Hi.Mul(Int(k)))
}

// Mul bounds the products.
func (x Interval) Mul(y Interval) Interval {
	a, b, c, d := x.Lo.Mul(y.Lo), x.Lo.Mul(y.Hi), x.Hi.Mul(y.Lo), x.Hi.Mul(y.Hi)
	return Between(Min(Min(a, b), Min(c, d)), Max(Max(a, b), Max(c, d)))
}

// Quo bounds the truncated quotients, where division by zero gives zero.
func (x Interval) Quo(y Interval) Interval {
	result := Interval{Inf(), Inf().Neg()}
	if y.Has(Bound{}) {
		result = Interval{}
	}
	for _, part := range [2]Interval{{y.Lo, Min(y.Hi, Int(-1))}, {Max(y.Lo, Int(1)), y.Hi}} {
		if part.Empty() {
			continue
		}
		for _, q := range [4]Bound{x.Lo.Quo(part.Lo), x.Lo.Quo(part.Hi), x.Hi.Quo(part.Lo), x.Hi.Quo(part.Hi)} {
			result = result.Join(Interval{q, q})
		}
	}
	return result
}

// Rem bounds the truncated remainders, where the remainder by zero is the dividend.
func (x Interval) Rem(y Interval) Interval {
	result := x.Join(Interval{})
	if y.Has(Bound{}) {
		return result
	}
	most := Max(y.Lo.Abs(), y.Hi.Abs()).Plus(-1)
	return result.Meet(Interval{most.Neg(), most})
}

// Shr bounds the quotients by 2^n, rounded down.
func (x Interval) Shr(n uint) Interval { return Interval{x.Lo.Shr(n), x.Hi.Shr(n)} }

// Bits returns the width that every member fits in two's complement, sign included.
func (x Interval) Bits() int { return max(x.Lo.BitLen(), x.Hi.BitLen()) + 1 }

// Laps bounds the multiples of 2^width that must be taken from a member of x
// to bring it into target, an interval of 2^width integers.
func (x Interval) Laps(target Interval, width int) Interval {
	return x.Sub(Point(target.Lo)).Shr(uint(width))
}

// Wrap bounds the members of x after wrapping into target, an interval of 2^width integers.
func (x Interval) Wrap(target Interval, width int) Interval {
	if x.Within(target) {
		return x
	}
	if laps := x.Laps(target, width); laps.Single() {
		if shift := laps.Lo.Mul(Pow2(width)); shift.Finite() {
			return x.Sub(Point(shift))
		}
	}
	return target
}
