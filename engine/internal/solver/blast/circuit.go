package blast

import (
	"math/big"

	"github.com/civlvet/civlvet/engine/internal/solver/sat"
)

// A word is an integer in two's complement, lowest bit first. Its last bit repeats for ever.
type word []sat.Lit

func (w word) sign() sat.Lit { return w[len(w)-1] }

func (w word) bit(i int) sat.Lit { return w[min(i, len(w)-1)] }

func build(width int, bit func(int) sat.Lit) word {
	w := make(word, width, width+1)
	for i := range w {
		w[i] = bit(i)
	}
	return w
}

func constant(n *big.Int) word {
	return build(n.BitLen()+1, func(i int) sat.Lit { return sat.Constant(n.Bit(i) == 1) })
}

func (w word) resized(width int) word { return build(width, w.bit) }

// unsigned returns the number that the bits of w spell without a sign.
func (w word) unsigned() word { return append(w[:len(w):len(w)], sat.False) }

func (w word) inverted() word { return build(len(w), func(i int) sat.Lit { return w[i].Not() }) }

// shiftedLeft keeps the width of w.
func (w word) shiftedLeft(n int) word {
	return build(len(w), func(i int) sat.Lit {
		if i < n {
			return sat.False
		}
		return w[i-n]
	})
}

func (w word) shiftedRight(n int) word {
	return build(len(w), func(i int) sat.Lit { return w.bit(i + n) })
}

func zip(a, b word, width int, gate func(x, y sat.Lit) sat.Lit) word {
	return build(width, func(i int) sat.Lit { return gate(a.bit(i), b.bit(i)) })
}

// A circuit builds arithmetic from gates. Where a method takes a width, it returns that many low bits.
type circuit struct{ *sat.Solver }

func (c circuit) unknown(width int) word {
	return build(width, func(int) sat.Lit { return c.NewLit() })
}

func (c circuit) choose(cond sat.Lit, a, b word) word {
	return zip(a, b, max(len(a), len(b)), func(x, y sat.Lit) sat.Lit { return c.Ite(cond, x, y) })
}

func (c circuit) equal(a, b word) sat.Lit { return c.isZero(zip(a, b, max(len(a), len(b)), c.Xor)) }

func (c circuit) isZero(a word) sat.Lit { return c.All(a.inverted()) }

func (c circuit) less(a, b word) sat.Lit {
	borrow := sat.False
	for i := range max(len(a), len(b)) - 1 {
		borrow = c.Majority(a.bit(i).Not(), b.bit(i), borrow)
	}
	return c.Majority(a.sign(), b.sign().Not(), borrow)
}

func (c circuit) add(a, b word, carry sat.Lit, width int) word {
	return build(width, func(i int) sat.Lit {
		sum := c.Xor(c.Xor(a.bit(i), b.bit(i)), carry)
		if i < width-1 {
			carry = c.Majority(a.bit(i), b.bit(i), carry)
		}
		return sum
	})
}

func (c circuit) subtract(a, b word, width int) word { return c.add(a, b.inverted(), sat.True, width) }

func (c circuit) negateIf(cond sat.Lit, a word, width int) word {
	return c.add(zip(a, word{cond}, len(a), c.Xor), word{sat.False}, cond, width)
}

// addMultiple returns sum+k*a, with one subtraction and one addition for each run of ones in k.
func (c circuit) addMultiple(sum word, k *big.Int, a word, width int) word {
	k, a = new(big.Int).Set(k), a.resized(width)
	for i := 0; i < width && k.Sign() != 0; i++ {
		switch {
		case k.Bit(0) == 0:
		case k.Bit(1) == 0:
			sum = c.add(sum, a.shiftedLeft(i), sat.False, width)
		default:
			sum = c.subtract(sum, a.shiftedLeft(i), width)
			k.Add(k, big.NewInt(1))
		}
		k.Rsh(k, 1)
	}
	return sum
}

func (c circuit) multiply(a, b word, width int) word {
	if len(a) < len(b) {
		a, b = b, a
	}
	a = a.resized(width)
	sum := word{sat.False}
	for i, bit := range b[:min(len(b), width)] {
		row := zip(a.shiftedLeft(i), word{bit}, width, c.And)
		if i == len(b)-1 { // the sign has a negative weight
			sum = c.subtract(sum, row, width)
		} else {
			sum = c.add(sum, row, sat.False, width)
		}
	}
	return sum
}

// divide is long division of the magnitudes, with the conventions of package term.
func (c circuit) divide(a, b word) (quotient, remainder word) {
	dividend := c.negateIf(a.sign(), a, len(a))
	divisor := c.negateIf(b.sign(), b, len(b)).unsigned()
	quotient, remainder = make(word, len(dividend)), word{sat.False}
	for i := len(dividend) - 1; i >= 0; i-- {
		remainder = append(word{dividend[i]}, remainder...)
		difference := c.subtract(remainder, divisor, max(len(remainder), len(divisor)))
		quotient[i] = difference.sign().Not()
		remainder = c.choose(quotient[i], difference, remainder).resized(min(len(remainder)-1, len(b))).unsigned()
	}
	byZero := c.isZero(b)
	quotient = c.negateIf(c.Xor(a.sign(), b.sign()), quotient.unsigned(), len(a)+1)
	remainder = c.negateIf(a.sign(), remainder, len(remainder))
	return c.choose(byZero, word{sat.False}, quotient), c.choose(byZero, a, remainder)
}

// shift applies a shift by each power of two in count, which is not negative.
func (c circuit) shift(a, count word, by func(word, int) word) word {
	tooFar := sat.False
	for i, bit := range count {
		if i < 30 && 1<<i < len(a) {
			a = c.choose(bit, by(a, 1<<i), a)
		} else {
			tooFar = c.Or(tooFar, bit)
		}
	}
	return c.choose(tooFar, by(a, len(a)), a)
}
