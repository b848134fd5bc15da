package term

import "github.com/civlvet/civlvet/engine/internal/term/interval"

// Eq returns a == b.
func (t *Table) Eq(a, b ID) ID { return t.Binary(OpEq, a, b) }

// Lt returns a < b.
func (t *Table) Lt(a, b ID) ID { return t.Binary(OpLt, a, b) }

// Le returns a <= b.
func (t *Table) Le(a, b ID) ID { return t.Binary(OpLe, a, b) }

// InBounds returns the condition that the integer x lies within bounds.
func (t *Table) InBounds(x ID, bounds interval.Interval) ID {
	s, have := t.Sort(x), t.Bounds(x)
	if have.Meet(bounds).Empty() {
		return False
	}
	above, below := True, True
	if have.Lo.Less(bounds.Lo) {
		above = t.Le(t.ConstBound(s, bounds.Lo), x)
	}
	if bounds.Hi.Less(have.Hi) {
		below = t.Le(x, t.ConstBound(s, bounds.Hi))
	}
	return t.And(above, below)
}

// maxPushes limits how many ites one comparison is pushed into.
const maxPushes = 32

// A comparer simplifies one comparison of integers.
type comparer struct {
	*Table
	pushes int
}

func (t *Table) compare(op Op, a, b ID) ID {
	c := comparer{Table: t}
	switch op {
	case OpLe:
		return t.Not(c.relate(OpLt, b, a))
	case OpSame:
		op = OpEq
	}
	return c.relate(op, a, b)
}

// relate returns a op b, for OpEq or OpLt.
func (c *comparer) relate(op Op, a, b ID) ID {
	if outcome := c.evident(op, a, b); outcome != None {
		return outcome
	}
	if c.IsSum(a) || c.IsSum(b) {
		var negate bool
		if op == OpEq {
			a, b = c.balanceEq(a, b)
		} else {
			a, b, negate = c.balanceLt(a, b)
		}
		outcome := c.evident(op, a, b)
		if outcome == None {
			outcome = c.relateBalanced(op, a, b)
		}
		if negate {
			return c.Not(outcome)
		}
		return outcome
	}
	return c.relateBalanced(op, a, b)
}

func (c *comparer) evident(op Op, a, b ID) ID {
	if a == b {
		return c.Bool(op == OpEq)
	}
	return decide(op, c.Bounds(a), c.Bounds(b))
}

func (c *comparer) relateBalanced(op Op, a, b ID) ID {
	if pushed := c.pushIntoIte(op, a, b); pushed != None {
		return pushed
	}
	if narrowed := c.dropConversions(op, a, b); narrowed != None {
		return narrowed
	}
	if op == OpEq {
		a, b = c.ordered(a, b)
		return c.build(OpEq, Bool, a, b)
	}
	s := c.Sort(a)
	switch {
	case c.IsConst(a) && !c.IsConst(b):
		return c.Not(c.relateBalanced(OpLt, b, c.Add(a, c.Const(s, 1))))
	case c.Bounds(b).Single() && c.Bounds(b).Lo == c.Bounds(a).Lo.Plus(1):
		return c.relate(OpEq, a, c.ConstBound(s, c.Bounds(a).Lo))
	case c.Bounds(b).Single() && c.Bounds(b).Lo == c.Bounds(a).Hi:
		return c.Not(c.relate(OpEq, a, b))
	}
	return c.build(OpLt, Bool, a, b)
}

// pushIntoIte distributes a comparison over an ite if that settles a branch.
func (c *comparer) pushIntoIte(op Op, a, b ID) ID {
	for side, x := range [2]ID{a, b} {
		if c.Op(x) != OpIte || c.pushes >= maxPushes {
			continue
		}
		args := c.Args(x)
		then, otherwise := [2]ID{a, b}, [2]ID{a, b}
		then[side], otherwise[side] = args[1], args[2]
		other := then[1-side]
		worthwhile := c.IsConst(other) && c.nodes[x].leaves > 0
		if c.Op(other) == OpIte && c.Args(other)[0] == args[0] {
			then[1-side], otherwise[1-side], worthwhile = c.Args(other)[1], c.Args(other)[2], true
		}
		if worthwhile || c.evident(op, then[0], then[1]) != None || c.evident(op, otherwise[0], otherwise[1]) != None {
			c.pushes++
			return c.Ite(args[0], c.relate(op, then[0], then[1]), c.relate(op, otherwise[0], otherwise[1]))
		}
	}
	return None
}

// dropConversions compares converted integers in the sort that they came from.
func (c *comparer) dropConversions(op Op, a, b ID) ID {
	source := func(x ID) ID {
		if c.Op(x) == OpConvert && c.Sort(c.Args(x)[0]).Integer() {
			return c.Args(x)[0]
		}
		return None
	}
	x, y := source(a), source(b)
	if x == None && y == None || x == None && !c.IsConst(a) || y == None && !c.IsConst(b) {
		return None
	}
	s, from := c.Sort(a), c.Sort(max(x, y))
	if x != None && y != None && c.Sort(x) != c.Sort(y) {
		return None
	}
	if x == None {
		x = c.Convert(from, a)
	}
	if y == None {
		y = c.Convert(from, b)
	}
	if c.Convert(s, x) != a || c.Convert(s, y) != b {
		return None
	}
	switch sameWidth := s.Width() == from.Width(); {
	case c.keepsValue(s, x) && c.keepsValue(s, y), op == OpEq && sameWidth:
		return c.relate(op, x, y)
	case sameWidth && from.Signed() && c.keepsValue(s, y):
		// The unsigned form of a bounds check.
		return c.And(c.Not(c.relate(OpLt, x, c.Const(from, 0))), c.relate(OpLt, x, y))
	}
	return None
}

// balanceEq rewrites a == b so that no atom is on both sides and no coefficient is negative.
func (t *Table) balanceEq(a, b ID) (ID, ID) {
	s := t.Sort(a)
	var roomA, roomB, roomD, roomN [2 * maxAddends]Addend
	d, ok := combine(s, t.linear(a, roomA[:0]), -1, t.linear(b, roomB[:0]), roomD[:0])
	if ok && len(d.Addends) > 0 && d.Addends[0].Coef < 0 {
		d, ok = combine(s, Linear{}, -1, d, roomN[:0])
	}
	if !ok || len(d.Addends) > maxAddends {
		return a, b
	}
	left, right, ok := splitBySign(s, d, roomA[:0], roomB[:0])
	if !ok {
		return a, b
	}
	return t.FromLinear(s, left), t.FromLinear(s, right)
}

// splitBySign returns two forms whose difference is d.
func splitBySign(s Sort, d Linear, roomLeft, roomRight []Addend) (left, right Linear, ok bool) {
	left.Addends, right.Addends = roomLeft, roomRight
	for _, addend := range d.Addends {
		if addend.Coef > 0 {
			left.Addends = append(left.Addends, addend)
			continue
		}
		if addend.Coef, ok = mulAdd(s, 0, -1, addend.Coef); !ok {
			return left, right, false
		}
		right.Addends = append(right.Addends, addend)
	}
	if d.Const > 0 && len(right.Addends) > 0 || len(left.Addends) == 0 {
		left.Const = d.Const
		return left, right, true
	}
	right.Const, ok = mulAdd(s, 0, -1, d.Const)
	return left, right, ok
}

// balanceLt is balanceEq for a < b, where terms can change sides only if
// nothing wraps. The result may be the negation of the comparison.
func (t *Table) balanceLt(a, b ID) (_, _ ID, negate bool) {
	s := t.Sort(a)
	var roomA, roomB, roomD, roomN [2 * maxAddends]Addend
	exact := func(l Linear) bool { return l.Bounds(t.Bounds).Within(s.Bounds()) }
	la, lb := t.linear(a, roomA[:0]), t.linear(b, roomB[:0])
	if !exact(la) || !exact(lb) {
		return a, b, false
	}
	d, ok := combine(Int, la, -1, lb, roomD[:0])
	if !ok || len(d.Addends) > maxAddends {
		return a, b, false
	}
	if outcome := decide(OpLt, d.Bounds(t.Bounds), interval.Interval{}); outcome != None {
		return a, a, outcome == True
	}
	// d < 0 is also !(-d-1 < 0). Choose the form without a constant, or else the one that starts positive.
	if negate = d.Const == -1 || d.Const != 0 && d.Addends[0].Coef < 0; negate {
		if d, ok = combine(Int, Linear{Const: -1}, -1, d, roomN[:0]); !ok {
			return a, b, false
		}
	}
	left, right, ok := splitBySign(Int, d, roomA[:0], roomB[:0])
	if !ok || !exact(left) || !exact(right) || !canonical(s, left) || !canonical(s, right) {
		return a, b, false
	}
	return t.FromLinear(s, left), t.FromLinear(s, right), negate
}

// canonical reports whether the coefficients of l are as sort s would write them.
func canonical(s Sort, l Linear) bool {
	for _, a := range l.Addends {
		if signedBits(s, uint64(a.Coef)) != a.Coef {
			return false
		}
	}
	return true
}
