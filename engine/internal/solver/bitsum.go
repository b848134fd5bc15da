package solver

import (
	"maps"
	"math/bits"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/term"
)

// A bitSum is a sum of multiples of single bits that equals a machine integer,
// modulo the size of its sort. Code that counts, packs or permutes bits has
// one such form however it is written, whereas a search for a difference
// between two circuits for it can take exponential time.
type bitSum map[bit]uint64

// A bit is one bit of a term. The zero bit is the constant 1.
type bit struct {
	of    term.ID
	index int
}

const (
	maxBitSumTerms = 2000
	maxBitSumSize  = 256
)

func (a bitSum) plus(k uint64, b bitSum) bitSum {
	sum := make(bitSum, len(a)+len(b))
	maps.Copy(sum, a)
	for x, coef := range b {
		if sum[x] += k * coef; sum[x] == 0 {
			delete(sum, x)
		}
	}
	return sum
}

// low returns a modulo 2^n. It is exact, as the value of the low n bits, if nothing can carry out of them.
func (a bitSum) low(n int) (low bitSum, exact bool) {
	mask := uint64(1)<<n - 1
	low, exact = bitSum{}, true
	room := mask
	for x, coef := range a {
		if coef &= mask; coef != 0 {
			low[x], exact, room = coef, exact && coef <= room, room-coef
		}
	}
	return low, exact
}

// field returns the value of bits from to to-1, or nil if carries cross its ends.
func (a bitSum) field(from, to int) bitSum {
	_, lowExact := a.low(from)
	upTo, highExact := a.low(to)
	if !lowExact || !highExact {
		return nil
	}
	field := bitSum{}
	for x, coef := range upTo {
		if coef>>from != 0 {
			field[x] = coef >> from
		}
	}
	return field
}

// occupied returns the bits that may be set.
func (a bitSum) occupied() uint64 {
	var union, total uint64
	for _, coef := range a {
		var carry uint64
		if total, carry = bits.Add64(total, coef, 0); carry != 0 {
			return ^uint64(0)
		}
		union |= coef
	}
	if total == union {
		return union
	}
	return (1<<bits.Len64(total) - 1) &^ (1<<bits.TrailingZeros64(union) - 1)
}

type bitSums struct {
	t     *term.Table
	forms map[term.ID]bitSum
}

// settleBitSums returns the truth of those equations among the terms whose sides differ by a constant.
func settleBitSums(t *term.Table, terms []term.ID) map[term.ID]term.ID {
	if len(terms) > maxBitSumTerms || !slices.ContainsFunc(terms, func(x term.ID) bool { return t.Op(x) == term.OpBitAnd || t.Op(x) == term.OpShr }) {
		return nil
	}
	b := bitSums{t, map[term.ID]bitSum{}}
	settled := map[term.ID]term.ID{}
	for _, x := range terms {
		if args := t.Args(x); t.Op(x) == term.OpEq && t.Sort(args[0]).Machine() {
			if difference, constant := b.gap(args[0], args[1]); constant {
				settled[x] = t.Bool(difference == 0)
			}
		}
	}
	return settled
}

// gap returns x-y, if that is a constant.
func (b bitSums) gap(x, y term.ID) (uint64, bool) {
	d, _ := b.of(x).plus(^uint64(0), b.of(y)).low(b.t.Sort(x).Width())
	difference := d[bit{}]
	delete(d, bit{})
	return difference, len(d) == 0
}

func (b bitSums) of(x term.ID) bitSum {
	form, ok := b.forms[x]
	if ok {
		return form
	}
	width := b.t.Sort(x).Width()
	if form = b.derive(x, width); form == nil || len(form) > maxBitSumSize {
		if bounds := b.t.Bounds(x); bounds.NonNegative() {
			width = bounds.Hi.BitLen()
		}
		form = make(bitSum, width)
		for i := range width {
			form[bit{x, i}] = 1 << i
		}
	}
	b.forms[x], _ = form.low(width)
	return b.forms[x]
}

// derive returns the form of x from those of its arguments, or nil.
func (b bitSums) derive(x term.ID, width int) bitSum {
	t := b.t
	args := t.Args(x)
	switch op := t.Op(x); {
	case op == term.OpConst:
		return bitSum{bit{}: t.Value(x).Bits}
	case t.IsSum(x):
		form := t.Linear(x)
		sum := bitSum{bit{}: uint64(form.Const)}
		for _, a := range form.Addends {
			sum = sum.plus(uint64(a.Coef), b.of(a.Atom))
		}
		return sum
	case op == term.OpAdd:
		return b.of(args[0]).plus(1, b.of(args[1]))
	case op == term.OpBitOr || op == term.OpBitXor:
		if left, right := b.of(args[0]), b.of(args[1]); left.occupied()&right.occupied() == 0 {
			return left.plus(1, right)
		}
	case op == term.OpBitAnd && t.IsConst(args[1]):
		return masked(b.of(args[0]), t.Value(args[1]).Bits&(1<<width-1))
	case op == term.OpShr && t.IsConst(args[1]):
		return b.shifted(args[0], int(t.Value(args[1]).Bits))
	case op == term.OpConvert && t.Sort(args[0]).Width() >= width && t.Sort(args[0]).Machine():
		return b.of(args[0])
	case op == term.OpConvert && t.Sort(args[0]).Machine():
		return b.shifted(args[0], 0)
	case op == term.OpIte:
		return b.conditional(args[0], args[1], args[2])
	}
	return nil
}

func masked(a bitSum, mask uint64) bitSum {
	sum := bitSum{}
	for mask != 0 {
		from := bits.TrailingZeros64(mask)
		to := from + bits.TrailingZeros64(^(mask >> from))
		field := a.field(from, to)
		if field == nil {
			return nil
		}
		sum, mask = sum.plus(1<<from, field), mask&^(1<<to-1)
	}
	return sum
}

// shifted returns x>>count, extended to 64 bits.
func (b bitSums) shifted(x term.ID, count int) bitSum {
	s := b.t.Sort(x)
	value := b.of(x).field(count, s.Width())
	if value == nil || !s.Signed() {
		return value
	}
	if sign := b.of(x).field(s.Width()-1, s.Width()); sign != nil {
		return value.plus(^uint64(0)<<(s.Width()-count), sign)
	}
	return nil
}

// conditional returns the form of an ite that tests one bit and whose branches differ by a constant.
func (b bitSums) conditional(cond, then, otherwise term.ID) bitSum {
	t := b.t
	args := t.Args(cond)
	if t.Op(cond) != term.OpEq || !t.Sort(args[0]).Machine() || !t.IsConst(args[1]) || len(b.of(args[0])) != 1 {
		return nil
	}
	for tested, weight := range b.of(args[0]) {
		switch b.of(args[1])[bit{}] {
		case 0:
			then, otherwise = otherwise, then
		case weight:
		default:
			return nil
		}
		if step, constant := b.gap(then, otherwise); constant {
			return b.of(otherwise).plus(step, bitSum{tested: 1})
		}
	}
	return nil
}
