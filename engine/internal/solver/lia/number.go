package lia

import (
	"math/big"
	"math/bits"

	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

// A number is a rational in lowest terms. Nearly all need no allocation.
type number struct {
	whole interval.Bound // the numerator
	over  int64          // the denominator, or 0 for an integer
	rat   *big.Rat       // if not nil, it is the value instead, and is never modified
}

func small(n int64) number { return number{whole: interval.Int(n)} }

func pow2(n int) number { return ofInt(new(big.Int).Lsh(big.NewInt(1), uint(n))) }

func ofInt(n *big.Int) number { return ofRat(new(big.Rat).SetInt(n)) }

func ofRat(r *big.Rat) number {
	n := number{whole: interval.Int(r.Num().Int64())}
	if !r.Num().IsInt64() {
		n.whole = interval.Big(r.Num())
	}
	switch {
	case !n.whole.Finite() || !r.IsInt() && !r.Denom().IsInt64():
		return number{rat: r}
	case !r.IsInt():
		n.over = r.Denom().Int64()
	}
	return n
}

// fraction returns top/bottom, if it needs no allocation.
func fraction(top, bottom interval.Bound) (number, bool) {
	if bottom.Sign() < 0 {
		top, bottom = top.Neg(), bottom.Neg()
	}
	over, fits := bottom.Int64()
	if !fits || !top.Finite() {
		return number{}, false
	}
	if over > 1 {
		if common := gcd64(top.Sub(top.Quo(bottom).Mul(bottom)).Abs().Low(), uint64(over)); common > 1 {
			top, over = top.Quo(interval.Uint(common)), over/int64(common)
		}
	}
	if over == 1 {
		over = 0
	}
	return number{whole: top, over: over}, true
}

func gcd64(a, b uint64) uint64 {
	if a == 0 {
		return b
	}
	twos := bits.TrailingZeros64(a | b)
	for a >>= bits.TrailingZeros64(a); b != 0; {
		b >>= bits.TrailingZeros64(b)
		a, b = min(a, b), max(a, b)-min(a, b)
	}
	return a << twos
}

func (a number) bottom() interval.Bound { return interval.Int(max(a.over, 1)) }

func (a number) big() *big.Rat {
	if a.rat != nil {
		return a.rat
	}
	top := big.NewInt(int64(a.whole.Low()))
	if _, fits := a.whole.Int64(); !fits {
		top = a.whole.Big()
	}
	if a.over == 0 {
		return new(big.Rat).SetInt(top)
	}
	return new(big.Rat).SetFrac(top, big.NewInt(a.over))
}

func (a number) sign() int {
	if a.rat != nil {
		return a.rat.Sign()
	}
	return a.whole.Sign()
}

func (a number) isInt() bool { return a.over == 0 && (a.rat == nil || a.rat.IsInt()) }

func (a number) isUnit() bool { return a == small(1) || a == small(-1) }

// cost is roughly the steps that an operation on a takes.
func (a number) cost() int {
	if a.rat == nil {
		return 1 + int(min(a.over, 1))
	}
	words := len(a.rat.Num().Bits()) + len(a.rat.Denom().Bits())
	return 32 + words*words
}

// crossed returns the numerators of a and b over the product of their denominators, if they fit.
func crossed(a, b number) (x, y interval.Bound, ok bool) {
	if a.rat != nil || b.rat != nil {
		return x, y, false
	}
	if a.over|b.over == 0 {
		return a.whole, b.whole, true
	}
	x, y = a.whole.Mul(b.bottom()), b.whole.Mul(a.bottom())
	return x, y, x.Finite() && y.Finite()
}

func (a number) cmp(b number) int {
	if x, y, ok := crossed(a, b); ok {
		return x.Cmp(y)
	}
	return a.big().Cmp(b.big())
}

func (a number) neg() number {
	if a.rat == nil {
		return number{whole: a.whole.Neg(), over: a.over}
	}
	return number{rat: new(big.Rat).Neg(a.rat)}
}

func (a number) abs() number {
	if a.sign() < 0 {
		return a.neg()
	}
	return a
}

// combined returns top over the product of the denominators of a and b, if it needs no allocation.
func combined(top interval.Bound, a, b number) (number, bool) {
	if a.over|b.over == 0 {
		return number{whole: top}, top.Finite()
	}
	return fraction(top, a.bottom().Mul(b.bottom()))
}

func (a number) add(b number) number {
	if x, y, ok := crossed(a, b); ok {
		if sum, ok := combined(x.Add(y), a, b); ok {
			return sum
		}
	}
	return ofRat(new(big.Rat).Add(a.big(), b.big()))
}

func (a number) sub(b number) number { return a.add(b.neg()) }

func (a number) mul(b number) number {
	if a.rat == nil && b.rat == nil {
		if product, ok := combined(a.whole.Mul(b.whole), a, b); ok {
			return product
		}
	}
	return ofRat(new(big.Rat).Mul(a.big(), b.big()))
}

func (a number) div(b number) number {
	if x, y, ok := crossed(a, b); ok {
		if quotient, ok := fraction(x, y); ok {
			return quotient
		}
	}
	return ofRat(new(big.Rat).Quo(a.big(), b.big()))
}

func (a number) floor() number {
	switch {
	case a.isInt():
		return a
	case a.rat != nil:
		return ofInt(new(big.Int).Div(a.rat.Num(), a.rat.Denom()))
	}
	return number{whole: a.whole.Quo(a.bottom()).Plus(int64(min(a.sign(), 0)))}
}

func (a number) round() number {
	if a.isInt() {
		return a
	}
	return a.add(number{whole: interval.Int(1), over: 2}).floor()
}

// gcd returns the greatest common divisor of two integers.
func gcd(a, b number) number {
	switch {
	case a.isUnit() || b.isUnit():
		return small(1)
	case a.sign() == 0:
		return b.abs()
	}
	return ofInt(new(big.Int).GCD(nil, nil, a.big().Num(), b.big().Num()))
}
