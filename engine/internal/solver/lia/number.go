package lia

import (
	"math/big"

	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

// A number is a rational. Nearly all are integers that need no allocation.
type number struct {
	whole interval.Bound
	rat   *big.Rat // if not nil, it is the value instead, and is never modified
}

func small(n int64) number { return number{whole: interval.Int(n)} }

func pow2(n int) number { return ofInt(new(big.Int).Lsh(big.NewInt(1), uint(n))) }

func ofInt(n *big.Int) number { return ofRat(new(big.Rat).SetInt(n)) }

func ofRat(r *big.Rat) number {
	if r.IsInt() {
		if n := r.Num(); n.IsInt64() {
			return small(n.Int64())
		} else if b := interval.Big(n); b.Finite() {
			return number{whole: b}
		}
	}
	return number{rat: r}
}

func (a number) big() *big.Rat {
	if a.rat != nil {
		return a.rat
	}
	if n, ok := a.whole.Int64(); ok {
		return new(big.Rat).SetInt64(n)
	}
	return new(big.Rat).SetInt(a.whole.Big())
}

func (a number) sign() int {
	if a.rat != nil {
		return a.rat.Sign()
	}
	return a.whole.Sign()
}

func (a number) isInt() bool { return a.rat == nil || a.rat.IsInt() }

func (a number) isUnit() bool { return a.rat == nil && a.whole.Abs() == interval.Int(1) }

// cost is roughly the steps that an operation on a takes.
func (a number) cost() int {
	if a.rat == nil {
		return 1
	}
	words := len(a.rat.Num().Bits()) + len(a.rat.Denom().Bits())
	return 24 + words*words
}

func (a number) cmp(b number) int {
	if a.rat == nil && b.rat == nil {
		return a.whole.Cmp(b.whole)
	}
	return a.big().Cmp(b.big())
}

func (a number) neg() number {
	if a.rat == nil {
		return number{whole: a.whole.Neg()}
	}
	return number{rat: new(big.Rat).Neg(a.rat)}
}

func (a number) abs() number {
	if a.sign() < 0 {
		return a.neg()
	}
	return a
}

func (a number) add(b number) number {
	if a.rat == nil && b.rat == nil {
		if sum := a.whole.Add(b.whole); sum.Finite() {
			return number{whole: sum}
		}
	}
	return ofRat(new(big.Rat).Add(a.big(), b.big()))
}

func (a number) sub(b number) number { return a.add(b.neg()) }

func (a number) mul(b number) number {
	if a.rat == nil && b.rat == nil {
		if product := a.whole.Mul(b.whole); product.Finite() {
			return number{whole: product}
		}
	}
	return ofRat(new(big.Rat).Mul(a.big(), b.big()))
}

func (a number) div(b number) number {
	if a.rat == nil && b.rat == nil {
		if q := a.whole.Quo(b.whole); q.Mul(b.whole) == a.whole {
			return number{whole: q}
		}
	}
	return ofRat(new(big.Rat).Quo(a.big(), b.big()))
}

func (a number) floor() number {
	if a.isInt() {
		return a
	}
	return ofInt(new(big.Int).Div(a.rat.Num(), a.rat.Denom()))
}

func (a number) round() number {
	if a.isInt() {
		return a
	}
	return a.add(number{rat: big.NewRat(1, 2)}).floor()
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

// A variable is an unknown integer.
type variable int32

type multiple struct {
	coef number
	v    variable
}

// A sum is a constant plus multiples of variables, in order. It is never modified.
type sum struct {
	terms    []multiple
	constant number
}

func constant(n number) sum { return sum{constant: n} }

func only(v variable) sum { return sum{terms: []multiple{{small(1), v}}} }

// plus returns a+k*b.
func (a sum) plus(k number, b sum) sum {
	return sum{merge(make([]multiple, 0, len(a.terms)+len(b.terms)), a.terms, k, b.terms, nil), a.constant.add(k.mul(b.constant))}
}

func (a sum) minus(b sum) sum { return a.plus(small(-1), b) }

func (a sum) times(k number) sum { return sum{}.plus(k, a) }

func (a sum) shifted(n number) sum { return sum{a.terms, a.constant.add(n)} }

// merge appends a+k*b to out, and calls added, if not nil, with each variable that only b has.
func merge(out, a []multiple, k number, b []multiple, added func(variable)) []multiple {
	for _, m := range b {
		for len(a) > 0 && a[0].v < m.v {
			out, a = append(out, a[0]), a[1:]
		}
		m.coef = m.coef.mul(k)
		if len(a) > 0 && a[0].v == m.v {
			m.coef, a = m.coef.add(a[0].coef), a[1:]
		} else if added != nil {
			added(m.v)
		}
		if m.coef.sign() != 0 {
			out = append(out, m)
		}
	}
	return append(out, a...)
}
