package interval

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
)

// A Bound is an integer of magnitude below 2^125, or an infinity.
// Arithmetic saturates to the infinities.
type Bound struct {
	hi int64
	lo uint64
}

const infinityHigh = 1 << 61

//civl:func exact(a Bound) mathint = mathint(a.hi)*mathint(1<<32)*mathint(1<<32) + mathint(a.lo)

//civl:func valid(a Bound) bool = -infinityHigh <= a.hi && (a.hi < infinityHigh || a == Inf())

// Inf returns positive infinity.
func Inf() Bound { return Bound{hi: infinityHigh} }

// Int returns v as a bound.
//
//civl:ensures exact(result) == mathint(v)
func Int(v int64) Bound { return Bound{v >> 63, uint64(v)} }

// Uint returns v as a bound.
func Uint(v uint64) Bound { return Bound{0, v} }

// Pow2 returns 2^n.
//
//civl:requires n >= 0
//civl:ensures valid(result) && result.Sign() > 0
func Pow2(n int) Bound {
	switch {
	case n < 64:
		return Bound{0, 1 << n}
	case n < 125:
		return Bound{1 << (n - 64), 0}
	}
	return Inf()
}

// Big returns v as a bound.
func Big(v *big.Int) Bound {
	b := Inf()
	if v.BitLen() <= 125 {
		abs := new(big.Int).Abs(v)
		b.lo = new(big.Int).And(abs, new(big.Int).SetUint64(math.MaxUint64)).Uint64()
		b.hi = abs.Rsh(abs, 64).Int64()
	}
	if v.Sign() < 0 {
		return b.Neg()
	}
	return b
}

// Big returns a finite bound as a big integer.
func (a Bound) Big() *big.Int {
	v := big.NewInt(a.hi)
	return v.Add(v.Lsh(v, 64), new(big.Int).SetUint64(a.lo))
}

// Finite reports whether a is not an infinity.
func (a Bound) Finite() bool { return a.lo != 0 || a.hi != infinityHigh && a.hi != -infinityHigh }

// Int64 returns the low 64 bits of a, and whether they are all of it.
//
//civl:ensures result1 <==> exact(a) == mathint(result0)
func (a Bound) Int64() (int64, bool) { return int64(a.lo), a.hi == int64(a.lo)>>63 }

// Low returns the low 64 bits of a.
func (a Bound) Low() uint64 { return a.lo }

// Cmp returns -1, 0 or 1 as a is below, equal to or above b.
func (a Bound) Cmp(b Bound) int {
	if a.hi != b.hi {
		return cmp.Compare(a.hi, b.hi)
	}
	return cmp.Compare(a.lo, b.lo)
}

// Less reports whether a < b.
//
//civl:ensures result <==> exact(a) < exact(b)
func (a Bound) Less(b Bound) bool { return a.hi < b.hi || a.hi == b.hi && a.lo < b.lo }

// Sign returns -1, 0 or 1.
func (a Bound) Sign() int { return a.Cmp(Bound{}) }

// Neg returns -a.
//
//civl:requires valid(a)
//civl:ensures valid(result) && exact(result) == -exact(a)
func (a Bound) Neg() Bound {
	lo, borrow := bits.Sub64(0, a.lo, 0)
	return Bound{-a.hi - int64(borrow), lo}
}

// Abs returns the magnitude of a.
func (a Bound) Abs() Bound {
	if a.hi < 0 {
		return a.Neg()
	}
	return a
}

// Add returns a+b. The operands must not be opposite infinities.
//
//civl:requires valid(a) && valid(b)
//civl:ensures valid(result)
//civl:ensures result.Finite() ==> exact(result) == exact(a)+exact(b)
func (a Bound) Add(b Bound) Bound {
	if !a.Finite() {
		return a
	}
	if !b.Finite() {
		return b
	}
	lo, carry := bits.Add64(a.lo, b.lo, 0)
	sum := Bound{a.hi + b.hi + int64(carry), lo}
	switch {
	case sum.hi >= infinityHigh:
		return Inf()
	case sum.hi < -infinityHigh:
		return Inf().Neg()
	}
	return sum
}

// Sub returns a-b.
func (a Bound) Sub(b Bound) Bound { return a.Add(b.Neg()) }

// Plus returns a+n.
func (a Bound) Plus(n int64) Bound { return a.Add(Int(n)) }

// Mul returns a*b. Zero times an infinity is zero.
func (a Bound) Mul(b Bound) Bound {
	negative := (a.hi < 0) != (b.hi < 0)
	a, b = a.Abs(), b.Abs()
	if a.hi == 0 {
		a, b = b, a
	}
	product := Inf()
	if b.hi == 0 {
		carry, lo := bits.Mul64(a.lo, b.lo)
		over, hi := bits.Mul64(uint64(a.hi), b.lo)
		hi, overflow := bits.Add64(hi, carry, 0)
		if over == 0 && overflow == 0 && hi < infinityHigh {
			product = Bound{int64(hi), lo}
		}
	}
	if negative {
		return product.Neg()
	}
	return product
}

// Quo returns a/b truncated, for b other than zero.
// An infinite a stays infinite; otherwise an infinite b gives zero.
func (a Bound) Quo(b Bound) Bound {
	negative := (a.hi < 0) != (b.hi < 0)
	a, b = a.Abs(), b.Abs()
	var q Bound
	switch {
	case !a.Finite():
		q = a
	case b.hi == 0:
		q.hi = int64(uint64(a.hi) / b.lo)
		q.lo, _ = bits.Div64(uint64(a.hi)%b.lo, a.lo, b.lo)
	case !a.Less(b):
		q = Big(new(big.Int).Quo(a.Big(), b.Big()))
	}
	if negative {
		return q.Neg()
	}
	return q
}

// Shr returns a/2^n rounded down.
func (a Bound) Shr(n uint) Bound {
	switch {
	case !a.Finite():
		return a
	case n >= 64:
		return Int(a.hi >> (n - 64))
	}
	return Bound{a.hi >> n, a.lo>>n | uint64(a.hi)<<(64-n)}
}

// BitLen returns the bits that a needs in two's complement, without the sign.
func (a Bound) BitLen() int {
	if a.hi < 0 {
		a = Bound{^a.hi, ^a.lo}
	}
	if a.hi != 0 {
		return 64 + bits.Len64(uint64(a.hi))
	}
	return bits.Len64(a.lo)
}

// Min returns the lesser of a and b.
//
//civl:ensures exact(result) <= exact(a) && exact(result) <= exact(b) && (result == a || result == b)
func Min(a, b Bound) Bound {
	if b.Less(a) {
		return b
	}
	return a
}

// Max returns the greater of a and b.
func Max(a, b Bound) Bound {
	if a.Less(b) {
		return b
	}
	return a
}
