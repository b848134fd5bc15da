package term

import (
	"math/bits"

	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

// BoundsFrom bounds x, given bounds on the terms below it.
// For a Bool it returns 0..0, 1..1 or 0..1.
func (t *Table) BoundsFrom(x ID, of func(ID) interval.Interval) interval.Interval {
	n := &t.nodes[x]
	s, args := n.sort, t.Args(x)
	if s != Bool && !s.Integer() {
		return interval.All()
	}
	switch n.op {
	case OpConst:
		return interval.Point(t.Value(x).Bound(s))
	case OpVar:
		return n.bounds
	case OpApply:
		return t.funcs[n.aux].Bounds
	case OpIte:
		return t.iteBounds(args, of)
	}
	if s == Bool {
		return t.truthBounds(n.op, args, of)
	}
	exact := t.ExactBounds(x, of)
	if s == Int {
		return exact
	}
	return exact.Wrap(s.Bounds(), s.Width())
}

func (t *Table) iteBounds(args []ID, of func(ID) interval.Interval) interval.Interval {
	cond, then, otherwise := of(args[0]), of(args[1]), of(args[2])
	if cond.Single() {
		return of(args[2-cond.Lo.Low()])
	}
	// In x < 5 ? x+1 : 0, the condition bounds the branch.
	if t.Op(args[0]) == OpLt && t.Sort(args[1]).Integer() && t.Sort(t.Args(args[0])[0]) == t.Sort(args[1]) {
		x, y := t.Args(args[0])[0], t.Args(args[0])[1]
		then = then.Meet(t.boundsIfApart(args[1], x, 1, y, of))
		otherwise = otherwise.Meet(t.boundsIfApart(args[2], y, 0, x, of))
	}
	switch {
	case then.Empty() && !otherwise.Empty():
		return otherwise
	case otherwise.Empty():
		return of(args[1])
	}
	return then.Join(otherwise)
}

// boundsIfApart bounds z on the assumption that x+gap <= y. It is empty if that cannot be.
func (t *Table) boundsIfApart(z, x ID, gap int64, y ID, of func(ID) interval.Interval) interval.Interval {
	low, high := of(x), of(y)
	low.Hi, high.Lo = interval.Min(low.Hi, high.Hi.Plus(-gap)), interval.Max(high.Lo, low.Lo.Plus(gap))
	switch {
	case low.Empty() || high.Empty():
		return interval.Of(1, 0)
	case z == x:
		return low
	case z == y:
		return high
	case !t.IsSum(z):
		return interval.All()
	}
	return t.BoundsFrom(z, func(atom ID) interval.Interval {
		switch atom {
		case x:
			return low
		case y:
			return high
		}
		return of(atom)
	})
}

func (t *Table) truthBounds(op Op, args []ID, of func(ID) interval.Interval) interval.Interval {
	switch op {
	case OpNot:
		return interval.Of(1, 1).Sub(of(args[0]))
	case OpAnd:
		all := interval.Of(1, 1)
		for _, arg := range args {
			b := of(arg)
			all = interval.Interval{Lo: interval.Min(all.Lo, b.Lo), Hi: interval.Min(all.Hi, b.Hi)}
		}
		return all
	case OpEq, OpLt:
		switch decide(op, of(args[0]), of(args[1])) {
		case True:
			return interval.Of(1, 1)
		case False:
			return interval.Of(0, 0)
		}
	}
	return interval.Of(0, 1)
}

// decide returns the outcome of OpEq or OpLt on two intervals, or None.
func decide(op Op, a, b interval.Interval) ID {
	switch {
	case op == OpEq && a.Meet(b).Empty(), op == OpLt && !a.Lo.Less(b.Hi):
		return False
	case op == OpEq && a.Single() && a == b, op == OpLt && a.Hi.Less(b.Lo):
		return True
	}
	return None
}

// ExactBounds bounds the result of the integer operation x before it wraps.
// For a sum, that is the value of its Linear form.
func (t *Table) ExactBounds(x ID, of func(ID) interval.Interval) interval.Interval {
	if t.IsSum(x) {
		var room [2 * maxAddends]Addend
		return t.linear(x, room[:0]).Bounds(of)
	}
	s, args := t.Sort(x), t.Args(x)
	if len(args) == 0 || !t.Sort(args[0]).Integer() {
		return s.Bounds()
	}
	a := of(args[0])
	if t.Op(x) == OpConvert {
		return a
	}
	b := of(args[len(args)-1])
	switch op := t.Op(x); op {
	case OpAdd:
		return a.Add(b)
	case OpMul:
		product := a.Mul(b)
		if args[0] == args[1] {
			product.Lo = interval.Max(product.Lo, interval.Bound{})
		}
		return product
	case OpDiv:
		return a.Quo(b)
	case OpRem:
		return a.Rem(b)
	case OpBitAnd, OpBitOr, OpBitXor:
		return bitwiseBounds(op, a, b)
	case OpShl:
		return a.Mul(interval.Between(interval.Pow2(shiftCount(b.Lo)), interval.Pow2(shiftCount(b.Hi))))
	case OpShr:
		return a.Shr(uint(shiftCount(b.Lo))).Join(a.Shr(uint(shiftCount(b.Hi))))
	case OpMin:
		return interval.Interval{Lo: interval.Min(a.Lo, b.Lo), Hi: interval.Min(a.Hi, b.Hi)}
	case OpMax:
		return interval.Interval{Lo: interval.Max(a.Lo, b.Lo), Hi: interval.Max(a.Hi, b.Hi)}
	case OpMulHigh:
		return interval.Interval{
			Lo: interval.Uint(FoldBinary(op, U64, a.Lo.Low(), b.Lo.Low())),
			Hi: interval.Uint(FoldBinary(op, U64, a.Hi.Low(), b.Hi.Low())),
		}
	}
	return s.Bounds()
}

// shiftCount caps a count at one that shifts out every bit of a bound.
func shiftCount(b interval.Bound) int { return int(interval.Of(0, 128).Clamp(b).Low()) }

func bitwiseBounds(op Op, a, b interval.Interval) interval.Interval {
	if op == OpBitAnd && (a.NonNegative() || b.NonNegative()) {
		most := interval.Inf()
		for _, x := range [2]interval.Interval{a, b} {
			if x.NonNegative() {
				most = interval.Min(most, x.Hi)
			}
		}
		return interval.Interval{Hi: most}
	}
	limit := interval.Pow2(a.Join(b).Bits() - 1)
	result := interval.Interval{Lo: limit.Neg(), Hi: limit.Plus(-1)}
	if a.NonNegative() && b.NonNegative() {
		result = interval.Interval{Hi: interval.Min(result.Hi, a.Hi.Add(b.Hi))}
		if op == OpBitOr {
			result.Lo = interval.Max(a.Lo, b.Lo)
		}
	}
	return result
}

// A Field is Width adjacent bits, of which the lowest is bit number Shift.
type Field struct{ Shift, Width int }

// maxFields is the most fields for which arithmetic is a good way to apply a mask.
const maxFields = 3

// Mask describes x, a bitwise operation of a term and a constant, as
// arithmetic. Its value is Operand*arg + Const + Masked*m, where arg is its
// first argument and m is the sum of the fields of arg, left in place.
type Mask struct {
	Operand, Masked int64
	Const           interval.Bound
	Fields          []Field
}

// Mask describes x as arithmetic, if it is a bitwise operation with a simple constant.
func (t *Table) Mask(x ID) (Mask, bool) {
	op, s := t.Op(x), t.Sort(x)
	if op != OpBitAnd && op != OpBitOr && op != OpBitXor {
		return Mask{}, false
	}
	mask, ok := t.Bits(t.Args(x)[1])
	if !ok {
		return Mask{}, false
	}
	m := Mask{Masked: 1}
	if op != OpBitAnd {
		m = Mask{Operand: 1, Masked: -1, Const: Value{Bits: mask}.Bound(s)}
	}
	if op == OpBitXor {
		m.Masked = -2
	}
	if signedBits(s, mask) < 0 { // arg&mask is arg - arg&^mask
		mask, m.Operand, m.Masked = s.Wrap(^mask), m.Operand+m.Masked, -m.Masked
	}
	for mask != 0 {
		shift := bits.TrailingZeros64(mask)
		width := bits.TrailingZeros64(^(mask >> shift))
		m.Fields = append(m.Fields, Field{shift, width})
		mask &= allOnes << (shift + width)
	}
	return m, len(m.Fields) <= maxFields
}
