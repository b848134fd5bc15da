package term

import "github.com/civlvet/civlvet/engine/internal/term/interval"

// maxAddends limits a sum in normal form, so that adding takes constant time.
// A longer sum is one opaque addend of the sums that use it.
const maxAddends = 8

// opaque marks an OpAdd or OpMul that is not in normal form.
const opaque = 1

// An Addend is a multiple of a term.
type Addend struct {
	Coef int64
	Atom ID
}

// A Linear form is a constant plus multiples of distinct terms, in order of their IDs.
type Linear struct {
	Addends []Addend
	Const   int64
}

// Bounds bounds the form, without wrapping.
func (l Linear) Bounds(of func(ID) interval.Interval) interval.Interval {
	sum := interval.Of(l.Const, l.Const)
	for _, a := range l.Addends {
		sum = sum.Add(of(a.Atom).Scale(a.Coef))
	}
	return sum
}

// IsSum reports whether x is an integer term that Linear takes apart.
func (t *Table) IsSum(x ID) bool {
	n := &t.nodes[x]
	return (n.op == OpAdd || n.op == OpMul) && n.sort.Integer() && n.aux != opaque
}

// Linear returns the form that gives the integer term x when it is wrapped to x's sort.
func (t *Table) Linear(x ID) Linear { return t.linear(x, nil) }

// linear reads the chain ((a*k + b*k) + ...) + c that FromLinear builds.
func (t *Table) linear(x ID, room []Addend) Linear {
	s := t.Sort(x)
	l := Linear{Addends: room}
	for x != None {
		last := x
		x = None
		if t.IsSum(last) && t.Op(last) == OpAdd {
			x, last = t.Args(last)[0], t.Args(last)[1]
		}
		if bits, ok := t.Bits(last); ok {
			l.Const = signedBits(s, bits)
		} else if t.IsSum(last) {
			args := t.Args(last)
			l.Addends = append(l.Addends, Addend{signedBits(s, t.nodes[args[1]].aux), args[0]})
		} else {
			l.Addends = append(l.Addends, Addend{1, last})
		}
	}
	for i, j := 0, len(l.Addends)-1; i < j; i, j = i+1, j-1 {
		l.Addends[i], l.Addends[j] = l.Addends[j], l.Addends[i]
	}
	return l
}

// signedBits returns the number nearest zero that wraps to bits in sort s.
func signedBits(s Sort, bits uint64) int64 {
	if s == Int {
		return int64(bits)
	}
	spare := 64 - s.Width()
	return int64(bits) << spare >> spare
}

// mulAdd returns a+k*b, wrapped for a machine sort. For Int it fails on overflow.
func mulAdd(s Sort, a, k, b int64) (int64, bool) {
	if s != Int {
		return signedBits(s, uint64(a+k*b)), true
	}
	return interval.Int(k).Mul(interval.Int(b)).Plus(a).Int64()
}

// combine returns a+k*b in the arithmetic of sort s.
func combine(s Sort, a Linear, k int64, b Linear, room []Addend) (Linear, bool) {
	sum := Linear{Addends: room}
	var ok bool
	if sum.Const, ok = mulAdd(s, a.Const, k, b.Const); !ok {
		return sum, false
	}
	rest := a.Addends
	for _, next := range b.Addends {
		for len(rest) > 0 && rest[0].Atom < next.Atom {
			sum.Addends, rest = append(sum.Addends, rest[0]), rest[1:]
		}
		var coef int64
		if len(rest) > 0 && rest[0].Atom == next.Atom {
			coef, rest = rest[0].Coef, rest[1:]
		}
		if coef, ok = mulAdd(s, coef, k, next.Coef); !ok {
			return sum, false
		}
		if coef != 0 {
			sum.Addends = append(sum.Addends, Addend{coef, next.Atom})
		}
	}
	sum.Addends = append(sum.Addends, rest...)
	return sum, true
}

// Difference returns the form of x-y. For machine sorts it is exact modulo
// their size. It fails if a coefficient of an Int overflows.
func (t *Table) Difference(x, y ID) (Linear, bool) {
	return combine(t.Sort(x), t.Linear(x), -1, t.Linear(y), nil)
}

// FromLinear returns the term of sort s for a form whose atoms are not sums.
func (t *Table) FromLinear(s Sort, l Linear) ID {
	sum := None
	add := func(x ID) {
		if sum != None {
			x = t.intern(node{op: OpAdd, sort: s}, []ID{sum, x})
		}
		sum = x
	}
	for _, a := range l.Addends {
		if a.Coef == 1 {
			add(a.Atom)
		} else {
			add(t.intern(node{op: OpMul, sort: s}, []ID{a.Atom, t.Const(s, uint64(a.Coef))}))
		}
	}
	if l.Const != 0 || sum == None {
		add(t.Const(s, uint64(l.Const)))
	}
	return t.settle(sum)
}

// addMultiple returns x+k*y for integers. x may be None, for zero.
func (t *Table) addMultiple(x ID, k int64, y ID) ID {
	s := t.Sort(y)
	var roomX, roomY, roomSum [2 * maxAddends]Addend
	var a Linear
	if x != None {
		a = t.linear(x, roomX[:0])
	}
	sum, ok := combine(s, a, k, t.linear(y, roomY[:0]), roomSum[:0])
	switch {
	case ok && (len(sum.Addends) <= maxAddends || x == None):
		return t.FromLinear(s, sum)
	case x == None:
		return t.buildOpaque(OpMul, y, t.Const(s, uint64(k)))
	}
	return t.buildOpaque(OpAdd, x, t.addMultiple(None, k, y))
}

func (t *Table) buildOpaque(op Op, x, y ID) ID {
	x, y = t.ordered(x, y)
	return t.settle(t.intern(node{op: op, sort: t.Sort(x), aux: opaque}, []ID{x, y}))
}

// ordered sorts the operands of a commutative operator, with a constant last.
func (t *Table) ordered(x, y ID) (ID, ID) {
	if t.IsConst(x) || !t.IsConst(y) && y < x {
		return y, x
	}
	return x, y
}
