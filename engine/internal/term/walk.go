package term

import (
	"maps"
	"math"
	"slices"
)

// Walk visits terms below and including root, arguments first, on a stack of
// its own. It calls enter each time that it meets a term. If that returns
// true, it walks the term's arguments and then calls leave. The caller must
// see to it that enter refuses a term that has been left.
func (t *Table) Walk(root ID, enter func(ID) bool, leave func(ID)) {
	if !enter(root) {
		return
	}
	type frame struct {
		x    ID
		next uint32
	}
	stack := append(make([]frame, 0, 32), frame{x: root})
	for len(stack) > 0 {
		top := &stack[len(stack)-1]
		if args := t.Args(top.x); int(top.next) < len(args) {
			top.next++
			if arg := args[top.next-1]; enter(arg) {
				stack = append(stack, frame{x: arg})
			}
			continue
		}
		leave(top.x)
		stack = stack[:len(stack)-1]
	}
}

// Each visits once each term in roots or below them, arguments first.
func (t *Table) Each(roots []ID, visit func(ID)) {
	seen := map[ID]struct{}{}
	enter := func(x ID) bool {
		before := len(seen)
		seen[x] = struct{}{}
		return len(seen) > before
	}
	for _, root := range roots {
		t.Walk(root, enter, visit)
	}
}

// AppendOperands appends the atoms of a sum, or the arguments of any other term.
func (t *Table) AppendOperands(operands []ID, x ID) []ID {
	if !t.IsSum(x) {
		return append(operands, t.Args(x)...)
	}
	var room [maxAddends]Addend
	for _, a := range t.linear(x, room[:0]).Addends {
		operands = append(operands, a.Atom)
	}
	return operands
}

// Below returns the roots, their operands and so on, operands first. It leaves
// out the terms for which skip, if not nil, is true, and what only they lead to.
func (t *Table) Below(roots []ID, skip func(ID) bool) []ID {
	var found []ID
	seen := map[ID]struct{}{}
	meet := func(x ID) {
		if _, ok := seen[x]; !ok && (skip == nil || !skip(x)) {
			seen[x] = struct{}{}
			found = append(found, x)
		}
	}
	for _, root := range roots {
		meet(root)
	}
	operands := make([]ID, 0, maxAddends)
	for i := 0; i < len(found); i++ {
		operands = t.AppendOperands(operands[:0], found[i])
		for _, x := range operands {
			meet(x)
		}
	}
	slices.Sort(found)
	return found
}

// IsSymbol reports whether x is a variable or an application, and Closed.
func (t *Table) IsSymbol(x ID) bool { return (t.Op(x) == OpVar || t.Op(x) == OpApply) && t.Closed(x) }

// Symbols visits each free variable and each application in x once.
// An application under a quantifier need not be Closed.
func (t *Table) Symbols(x ID, visit func(ID)) {
	t.Each([]ID{x}, func(y ID) {
		if t.Op(y) == OpApply || t.Op(y) == OpVar && t.Closed(y) {
			visit(y)
		}
	})
}

// Substitute replaces the keys of with in x, all at once, and simplifies.
//
// Terms were simplified on the strength of their bounds, so the result means
// what it should only where each replacement is within the bounds of its key.
func (t *Table) Substitute(x ID, with map[ID]ID) ID { return t.NewSubstitution(with).Apply(x) }

// A Substitution is Substitute for many terms, sharing the work between them.
type Substitution struct {
	t    *Table
	with map[ID]ID
	done map[ID]ID
	// A term contains no key if it is older than oldest and its level is below level.
	oldest ID
	level  uint16
}

// NewSubstitution returns the substitution with, which must not change afterwards.
func (t *Table) NewSubstitution(with map[ID]ID) *Substitution {
	s := &Substitution{t: t, with: with, done: map[ID]ID{}, oldest: math.MaxUint32, level: math.MaxUint16}
	for key, replacement := range with {
		t.sortOfBoth(OpEq, key, replacement)
		if t.Closed(key) {
			s.oldest = min(s.oldest, key)
		} else {
			s.level = min(s.level, t.nodes[key].level)
		}
	}
	return s
}

func (s *Substitution) result(x ID) (ID, bool) {
	if x < s.oldest && s.t.nodes[x].level < s.level {
		return x, true
	}
	if y, ok := s.with[x]; ok {
		return y, true
	}
	y, ok := s.done[x]
	return y, ok
}

// Apply returns x after the substitution.
func (s *Substitution) Apply(x ID) ID {
	t := s.t
	var args []ID
	t.Walk(x, func(y ID) bool {
		if _, ok := s.result(y); ok {
			return false
		}
		if t.Op(y) == OpForall {
			s.done[y] = s.quantifier(y)
			return false
		}
		return true
	}, func(y ID) {
		args = args[:0]
		for _, arg := range t.Args(y) {
			arg, _ = s.result(arg)
			args = append(args, arg)
		}
		s.done[y] = t.Rebuild(y, args)
	})
	x, _ = s.result(x)
	return x
}

// quantifier frees the variable of x and binds it again, since its height may change.
func (s *Substitution) quantifier(x ID) ID {
	t := s.t
	touched := false
	t.Each([]ID{x}, func(y ID) { touched = touched || s.with[y] != None })
	if !touched {
		return x
	}
	q := t.Quantifier(x)
	if q.Lo != None {
		q.Lo, q.Hi = s.Apply(q.Lo), s.Apply(q.Hi)
	}
	with := maps.Clone(s.with)
	with[q.Var] = t.Fresh(q.Var)
	return t.Forall(with[q.Var], q.Lo, q.Hi, t.Substitute(q.Body, with))
}

// Rebuild returns x, which is not a quantifier, with other arguments.
func (t *Table) Rebuild(x ID, args []ID) ID {
	if slices.Equal(args, t.Args(x)) {
		return x
	}
	if t.Op(x) == OpApply {
		return t.Apply(t.FuncOf(x), args...)
	}
	return t.Operate(t.Op(x), t.Sort(x), args)
}

// Operate applies an operator that needs no declaration. The sort is that of the result.
func (t *Table) Operate(op Op, s Sort, args []ID) ID {
	switch {
	case op == OpIte:
		return t.Ite(args[0], args[1], args[2])
	case op == OpAnd:
		return t.And(args...)
	case op == OpConvert:
		return t.Convert(s, args[0])
	case len(args) == 1:
		return t.Unary(op, args[0])
	default:
		return t.Binary(op, args[0], args[1])
	}
}
