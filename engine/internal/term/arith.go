package term

import (
	"math/big"

	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

// Add returns a+b.
func (t *Table) Add(a, b ID) ID { return t.Binary(OpAdd, a, b) }

// Sub returns a-b.
func (t *Table) Sub(a, b ID) ID { return t.Binary(OpSub, a, b) }

// Mul returns a*b.
func (t *Table) Mul(a, b ID) ID { return t.Binary(OpMul, a, b) }

// Binary returns x op y.
func (t *Table) Binary(op Op, x, y ID) ID {
	s := t.Sort(x)
	if op != OpShl && op != OpShr {
		t.sortOfBoth(op, x, y)
	} else if count := t.Sort(y); count.Signed() {
		y = t.Convert(U64, y)
	}
	if t.IsConst(x) && t.IsConst(y) {
		if v, ok := binaryValue(op, s, t.Value(x), t.Value(y)); ok {
			if op.Comparison() {
				s = Bool
			}
			return t.ConstValue(s, v)
		}
	}
	switch {
	case s == Bool:
		return t.boolBinary(op, x, y)
	case s.Integer() && op.Comparison():
		return t.compare(op, x, y)
	case t.IsConst(y) && t.worthDistributing(op, x):
		return t.mapLeaves(x, func(leaf ID) ID { return t.Binary(op, leaf, y) })
	case t.IsConst(x) && t.worthDistributing(op, y):
		return t.mapLeaves(y, func(leaf ID) ID { return t.Binary(op, x, leaf) })
	case s.Float():
		return t.floatBinary(op, x, y)
	case s == Real:
		return t.realBinary(op, x, y)
	}
	return t.integerBinary(op, x, y)
}

// worthDistributing reports whether op, with a constant, should be folded into the leaves of x.
// Sums are cheap as they stand, and counting under conditions would double the tree each time.
func (t *Table) worthDistributing(op Op, x ID) bool {
	leaves := t.nodes[x].leaves
	if (op == OpAdd || op == OpSub) && t.Sort(x).Integer() {
		return leaves == 2
	}
	return leaves > 1
}

func (t *Table) mapLeaves(x ID, f func(ID) ID) ID {
	if t.Op(x) != OpIte {
		return f(x)
	}
	args := t.Args(x)
	return t.Ite(args[0], t.mapLeaves(args[1], f), t.mapLeaves(args[2], f))
}

func (t *Table) isConstBits(x ID, bits uint64) bool {
	n := &t.nodes[x]
	return n.op == OpConst && !n.inRats && n.aux == n.sort.Wrap(bits)
}

const allOnes = ^uint64(0)

func (t *Table) integerBinary(op Op, x, y ID) ID {
	s := t.Sort(x)
	switch op {
	case OpAdd:
		return t.addMultiple(x, 1, y)
	case OpSub:
		return t.addMultiple(x, -1, y)
	case OpMul:
		x, y = t.ordered(x, y)
		if k, ok := t.Bits(y); ok {
			return t.addMultiple(None, signedBits(s, k), x)
		}
		return t.buildOpaque(OpMul, x, y)
	case OpDiv, OpRem:
		return t.divide(op, x, y)
	case OpAndNot:
		return t.Binary(OpBitAnd, x, t.Unary(OpBitNot, y))
	case OpBitAnd, OpBitOr, OpBitXor:
		return t.bitwise(op, x, y)
	case OpShl, OpShr:
		return t.shift(op, x, y)
	case OpMin, OpMax:
		x, y = t.ordered(x, y)
		a, b := t.Bounds(x), t.Bounds(y)
		if xLeast := !b.Lo.Less(a.Hi); x == y || xLeast || !a.Lo.Less(b.Hi) {
			if xLeast == (op == OpMin) {
				return x
			}
			return y
		}
		return t.build(op, s, x, y)
	case OpMulHigh:
		if s == U64 {
			x, y = t.ordered(x, y)
			return t.build(op, s, x, y)
		}
	}
	panic(undefinedOn(op, s))
}

func (t *Table) divide(op Op, x, y ID) ID {
	s := t.Sort(x)
	switch {
	case op == OpRem && t.Bounds(x).Quo(t.Bounds(y)) == interval.Interval{}:
		return x
	case op == OpDiv && t.isConstBits(y, 1):
		return x
	case op == OpDiv && s.Signed() && t.isConstBits(y, allOnes):
		return t.Unary(OpNeg, x)
	case op == OpRem && x == y:
		return t.Const(s, 0)
	}
	return t.build(op, s, x, y)
}

func (t *Table) bitwise(op Op, x, y ID) ID {
	s := t.Sort(x)
	x, y = t.ordered(x, y)
	zero, ones := t.isConstBits(y, 0), t.isConstBits(y, allOnes)
	switch {
	case x == y && op == OpBitXor:
		return t.Const(s, 0)
	case zero && op == OpBitAnd, ones && op == OpBitOr:
		return y
	case x == y, zero, ones && op == OpBitAnd:
		return x
	case t.IsConst(y) && t.Op(x) == op && t.IsConst(t.Args(x)[1]):
		return t.Binary(op, t.Args(x)[0], t.Binary(op, t.Args(x)[1], y))
	}
	if mask, ok := t.Bits(y); ok && op == OpBitAnd && t.Bounds(x).NonNegative() {
		if used := t.Bounds(x).Hi.BitLen(); used < 64 {
			switch live := uint64(1)<<used - 1; mask & live {
			case live:
				return x
			case 0:
				return t.Const(s, 0)
			}
		}
	}
	if op == OpBitXor {
		for _, pair := range [2][2]ID{{x, y}, {y, x}} {
			if args := t.Args(pair[0]); t.Op(pair[0]) == OpBitXor && (args[0] == pair[1] || args[1] == pair[1]) {
				return args[0] ^ args[1] ^ pair[1]
			}
		}
	}
	return t.build(op, s, x, y)
}

func (t *Table) shift(op Op, x, y ID) ID {
	s := t.Sort(x)
	count, ok := t.Bits(y)
	switch {
	case !ok:
		return t.build(op, s, x, y)
	case count == 0:
		return x
	case op == OpShl && s.Machine():
		return t.Mul(x, t.Const(s, 1<<count))
	case op == OpShl && count <= maxUnboundedShift:
		return t.Mul(x, t.BigInt(new(big.Int).Lsh(big.NewInt(1), uint(count))))
	case op == OpShr && s.Machine():
		width := uint64(s.Width())
		if count = min(count, width); t.Op(x) == OpShr && t.IsConst(t.Args(x)[1]) {
			x, count = t.Args(x)[0], count+t.Value(t.Args(x)[1]).Bits
		}
		if s.Signed() {
			width--
		}
		count = min(count, width)
	}
	return t.build(op, s, x, t.Const(U64, count))
}

func (t *Table) floatBinary(op Op, x, y ID) ID {
	s := t.Sort(x)
	switch op {
	case OpSame, OpEq:
		if x == y && op == OpSame {
			return True
		}
		x, y = t.ordered(x, y)
		return t.build(op, Bool, x, y)
	case OpLt, OpLe:
		if x == y && op == OpLt {
			return False
		}
		return t.build(op, Bool, x, y)
	case OpAdd, OpMul:
		x, y = t.ordered(x, y)
		return t.build(op, s, x, y)
	case OpSub, OpDiv, OpMin, OpMax:
		return t.build(op, s, x, y)
	}
	panic(undefinedOn(op, s))
}

func (t *Table) realBinary(op Op, x, y ID) ID {
	switch op {
	case OpEq, OpSame:
		if x == y {
			return True
		}
		x, y = t.ordered(x, y)
		return t.build(OpEq, Bool, x, y)
	case OpLt:
		if x == y {
			return False
		}
		return t.build(op, Bool, x, y)
	case OpLe:
		return t.Not(t.Lt(y, x))
	case OpMin:
		return t.Ite(t.Lt(x, y), x, y)
	case OpMax:
		return t.Ite(t.Lt(x, y), y, x)
	case OpSub:
		if x == y {
			return t.Const(Real, 0)
		}
		return t.Add(x, t.Unary(OpNeg, y))
	case OpRem:
		return t.Sub(x, t.Mul(t.Unary(OpTrunc, t.Binary(OpDiv, x, y)), y))
	case OpDiv:
		if t.IsConst(y) {
			return t.Mul(x, t.Binary(OpDiv, t.Const(Real, 1), y))
		}
		return t.build(op, Real, x, y)
	case OpAdd, OpMul:
		x, y = t.ordered(x, y)
		switch {
		case op == OpAdd && t.isConstBits(y, 0), op == OpMul && t.isConstBits(y, 1):
			return x
		case t.isConstBits(y, 0):
			return y
		case t.IsConst(y) && t.Op(x) == op && t.IsConst(t.Args(x)[1]):
			return t.Binary(op, t.Args(x)[0], t.Binary(op, t.Args(x)[1], y))
		}
		return t.build(op, Real, x, y)
	}
	panic(undefinedOn(op, Real))
}

// Unary returns op x.
func (t *Table) Unary(op Op, x ID) ID {
	s := t.Sort(x)
	switch {
	case s == Bool && (op == OpNot || op == OpBitNot):
		return t.Not(x)
	case op == OpFloatBits && s.Float():
		return t.reinterpret(op, U32+(s-F32), x)
	case op == OpFloatFromBits && (s == U32 || s == U64):
		return t.reinterpret(op, F32+(s-U32), x)
	case s.Float() && op >= OpNeg && op <= OpRoundEven && op != OpBitNot:
		switch {
		case t.nodes[x].leaves > 0:
			return t.mapLeaves(x, func(leaf ID) ID { return t.Const(s, FoldUnary(op, s, t.Value(leaf).Bits)) })
		case op == OpNeg && t.Op(x) == OpNeg:
			return t.Args(x)[0]
		}
		return t.build(op, s, x)
	case s == Bool || s.Float():
	case op == OpNeg:
		return t.Mul(x, t.Const(s, allOnes))
	case op == OpAbs:
		return t.Ite(t.Lt(x, t.Const(s, 0)), t.Unary(OpNeg, x), x)
	case op == OpBitNot && s == Int:
		return t.Sub(t.Const(s, allOnes), x)
	case op == OpBitNot && s.Machine():
		return t.Binary(OpBitXor, x, t.Const(s, allOnes))
	case op == OpFloor && s == Real:
		if t.IsConst(x) {
			return t.ConstValue(s, unaryValue(op, s, t.Value(x)))
		}
		return t.build(op, s, x)
	case op == OpCeil && s == Real:
		return t.Unary(OpNeg, t.Unary(OpFloor, t.Unary(OpNeg, x)))
	case op == OpTrunc && s == Real:
		return t.Convert(Real, t.Convert(Int, x))
	}
	panic(undefinedOn(op, s))
}

// reinterpret moves between a float and its bits.
func (t *Table) reinterpret(op Op, to Sort, x ID) ID {
	switch {
	case t.nodes[x].leaves > 0:
		return t.mapLeaves(x, func(leaf ID) ID { return t.Const(to, t.Value(leaf).Bits) })
	case t.Op(x) == OpFloatBits || t.Op(x) == OpFloatFromBits:
		return t.Args(x)[0]
	}
	return t.build(op, to, x)
}

// Convert converts x to another sort. Conversion to a machine integer wraps,
// to an integer truncates, and to a float rounds to nearest. NaN and the
// infinities are zero as Int or Real. Bool converts as 0 and 1.
func (t *Table) Convert(to Sort, x ID) ID {
	from := t.Sort(x)
	switch {
	case from == to:
		return x
	case to == Bool:
		return t.Not(t.Eq(x, t.Const(from, 0)))
	case t.nodes[x].leaves > 0:
		return t.mapLeaves(x, func(leaf ID) ID { return t.ConstValue(to, convertValue(from, to, t.Value(leaf))) })
	case from == Bool:
		return t.Ite(x, t.Convert(to, True), t.Const(to, 0))
	case from == Real && to.Machine():
		return t.Convert(to, t.Convert(Int, x))
	case from.Float() && to == Int:
		return t.Convert(Int, t.Convert(Real, x))
	case t.Op(x) == OpConvert:
		inner := t.Args(x)[0]
		if t.Sort(inner).Integer() && (t.keepsValue(from, inner) && (to.Integer() || !from.Float()) ||
			from.Machine() && to.Machine() && to.Width() <= from.Width()) && t.fitsFloatSource(from, to, inner) {
			return t.Convert(to, inner)
		}
	}
	return t.build(OpConvert, to, x)
}

// keepsValue reports whether converting the integer x to sort s changes none of its values.
func (t *Table) keepsValue(s Sort, x ID) bool {
	switch s {
	case F32:
		return t.Bounds(x).Within(interval.Of(-1<<24, 1<<24))
	case F64:
		return t.Bounds(x).Within(interval.Of(-1<<53, 1<<53))
	}
	return t.Bounds(x).Within(s.Bounds())
}

// fitsFloatSource reports whether x, on its way through a float, fits the
// sort that it ends in: floats do not wrap as integers do.
func (t *Table) fitsFloatSource(through, to Sort, x ID) bool {
	return !through.Float() || t.keepsValue(to, x)
}
