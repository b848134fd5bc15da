package term

import (
	"fmt"
	"slices"
)

const (
	// maxFlattened is the size from which a conjunction stays whole inside
	// another, so that extending a long one takes constant time.
	maxFlattened = 32
	// maxResolved is the size of the longest disjunction that is simplified by the conjuncts beside it.
	maxResolved = 8
)

func (t *Table) mustBeBool(op Op, x ID) {
	if x == None || t.Sort(x) != Bool {
		panic(fmt.Sprintf("term: %v of %s, which is not a condition", op, t.String(x)))
	}
}

// Not returns !x.
func (t *Table) Not(x ID) ID {
	if t.nodes[x].negation == None {
		t.mustBeBool(OpNot, x)
		not := t.intern(node{op: OpNot, sort: Bool, negation: x}, []ID{x})
		t.nodes[x].negation = not
	}
	return t.nodes[x].negation
}

// Or returns the disjunction of xs.
func (t *Table) Or(xs ...ID) ID {
	negated := make([]ID, 0, 8)
	for _, x := range xs {
		negated = append(negated, t.Not(x))
	}
	return t.Not(t.And(negated...))
}

// Implies returns !a || b.
func (t *Table) Implies(a, b ID) ID { return t.Not(t.And(a, t.Not(b))) }

// And returns the conjunction of xs.
func (t *Table) And(xs ...ID) ID {
	set := make([]ID, 0, 16)
	operands, last := 0, True
	for _, x := range xs {
		t.mustBeBool(OpAnd, x)
		switch x {
		case False:
			return False
		case True, last:
		default:
			operands, last = operands+1, x
			set = t.appendConjuncts(set, x)
		}
	}
	if operands <= 1 {
		return last
	}
	// Each round removes a literal from a disjunction; a few rounds find what matters.
	for round := 0; ; round++ {
		slices.Sort(set)
		set = slices.Compact(set)
		if t.contradictory(set) {
			return False
		}
		if round == 4 {
			break
		}
		var changed bool
		if set, changed = t.resolve(set); !changed {
			break
		}
	}
	switch len(set) {
	case 0:
		return True
	case 1:
		return set[0]
	case 2:
		if factored := t.factor(set[0], set[1]); factored != None {
			return factored
		}
	}
	return t.intern(node{op: OpAnd, sort: Bool}, set)
}

func (t *Table) appendConjuncts(set []ID, x ID) []ID {
	switch {
	case x == True:
		return set
	case t.Op(x) == OpAnd && t.nodes[x].size < maxFlattened:
		return append(set, t.Args(x)...)
	}
	return append(set, x)
}

func has(set []ID, x ID) bool {
	_, found := slices.BinarySearch(set, x)
	return found
}

// contradictory reports whether the sorted conjuncts plainly exclude each other.
func (t *Table) contradictory(set []ID) bool {
	pinned := None // the latest term found equal to a constant
	for _, x := range set {
		if x == False || t.Op(x) == OpNot && has(set, t.nodes[x].negation) {
			return true
		}
		if args := t.Args(x); t.Op(x) == OpEq && t.IsConst(args[1]) && t.Sort(args[0]).Integer() {
			if args[0] == pinned {
				return true
			}
			pinned = args[0]
		}
	}
	return false
}

// excluded returns ys if x is !(ys[0] && ys[1] && ...).
func (t *Table) excluded(x ID) []ID {
	if n := &t.nodes[x]; n.op == OpNot && t.Op(n.negation) == OpAnd {
		return t.Args(n.negation)
	}
	return nil
}

// resolve simplifies one disjunction among the sorted conjuncts by the others.
func (t *Table) resolve(set []ID) ([]ID, bool) {
	for i, x := range set {
		ys := t.excluded(x)
		if len(ys) == 0 || len(ys) > maxResolved && len(set) > maxFlattened {
			continue
		}
		rest := make([]ID, 0, maxResolved)
		for _, y := range ys {
			if has(set, t.nodes[y].negation) {
				return slices.Delete(set, i, i+1), true
			}
			if !has(set, y) {
				rest = append(rest, y)
			}
		}
		if len(rest) < len(ys) {
			return t.appendConjuncts(slices.Delete(set, i, i+1), t.Not(t.conjoin(rest))), true
		}
	}
	return set, false
}

// conjoin returns the conjunction of part of a conjunction's arguments, which need no more simplifying.
func (t *Table) conjoin(set []ID) ID {
	switch len(set) {
	case 0:
		return True
	case 1:
		return set[0]
	}
	return t.intern(node{op: OpAnd, sort: Bool}, set)
}

// factor rewrites !(c && a) && !(c && b) as !(c && (a || b)). That is what
// gives a path condition back when its branches join. It returns None if
// nothing is common.
func (t *Table) factor(x, y ID) ID {
	xs, ys := t.excluded(x), t.excluded(y)
	if xs == nil || ys == nil || len(xs) > 2*maxFlattened || len(ys) > 2*maxFlattened {
		return None
	}
	var common, onlyX, onlyY []ID
	for _, c := range xs {
		if has(ys, c) {
			common = append(common, c)
		} else {
			onlyX = append(onlyX, c)
		}
	}
	if common == nil {
		return None
	}
	for _, c := range ys {
		if !has(common, c) {
			onlyY = append(onlyY, c)
		}
	}
	return t.Not(t.And(t.conjoin(common), t.Or(t.conjoin(onlyX), t.conjoin(onlyY))))
}

// Ite returns c ? a : b.
func (t *Table) Ite(c, a, b ID) ID {
	t.mustBeBool(OpIte, c)
	s := t.sortOfBoth(OpIte, a, b)
	if t.Op(c) == OpNot {
		c, a, b = t.Not(c), b, a
	}
	switch c {
	case True:
		return a
	case False:
		return b
	}
	a, b = t.branchUnder(c, a), t.branchUnder(t.Not(c), b)
	if a == b {
		return a
	}
	if s == Bool {
		switch {
		case a == True || a == c:
			return t.Or(c, b)
		case a == False || a == t.Not(c):
			return t.And(t.Not(c), b)
		case b == False || b == c:
			return t.And(c, a)
		case b == True || b == t.Not(c):
			return t.Implies(c, a)
		case a == t.nodes[b].negation:
			return t.iff(c, a)
		}
	}
	if args := t.Args(c); t.Op(c) == OpEq && s.Integer() && (a == args[0] && b == args[1] || a == args[1] && b == args[0]) {
		return b
	}
	return t.build(OpIte, s, c, a, b)
}

// branchUnder returns the branch of x that is taken when c holds, or x.
func (t *Table) branchUnder(c, x ID) ID {
	if t.Op(x) != OpIte {
		return x
	}
	args := t.Args(x)
	switch not := t.nodes[args[0]].negation; {
	case c == args[0], t.Op(c) == OpAnd && has(t.Args(c), args[0]):
		return args[1]
	case c == not, t.Op(c) == OpAnd && has(t.Args(c), not):
		return args[2]
	}
	return x
}

func (t *Table) iff(a, b ID) ID {
	a, b = t.ordered(a, b)
	switch {
	case b == True:
		return a
	case b == False:
		return t.Not(a)
	case t.Op(a) == OpNot:
		return t.Not(t.iff(t.Not(a), b))
	case t.Op(b) == OpNot:
		return t.Not(t.iff(a, t.Not(b)))
	case a == b:
		return True
	}
	return t.build(OpEq, Bool, a, b)
}

func (t *Table) boolBinary(op Op, x, y ID) ID {
	switch op {
	case OpAnd, OpBitAnd, OpMin:
		return t.And(x, y)
	case OpOr, OpBitOr, OpMax:
		return t.Or(x, y)
	case OpAndNot:
		return t.And(x, t.Not(y))
	case OpEq, OpSame:
		return t.iff(x, y)
	case OpBitXor:
		return t.Not(t.iff(x, y))
	case OpLt:
		return t.And(t.Not(x), y)
	case OpLe:
		return t.Implies(x, y)
	}
	panic(undefinedOn(op, Bool))
}
