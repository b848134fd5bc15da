package sat

import "slices"

// A gate identifies a function of up to three literals, so that it is built once.
type gate struct {
	kind    gateKind
	a, b, c Lit
}

type gateKind uint32

const (
	andGate gateKind = iota
	xorGate
	iteGate
	majorityGate
)

func (s *Solver) output(g gate) (out Lit, isNew bool) {
	out, ok := s.gates[g]
	if !ok {
		out = s.NewLit()
		s.gates[g] = out
	}
	return out, !ok
}

// Constant returns True or False.
func Constant(b bool) Lit {
	if b {
		return True
	}
	return False
}

// And returns a literal that equals a && b.
func (s *Solver) And(a, b Lit) Lit {
	switch a, b = min(a, b), max(a, b); a {
	case False, b.Not():
		return False
	case True, b:
		return b
	}
	out, isNew := s.output(gate{kind: andGate, a: a, b: b})
	if isNew {
		s.Add(out.Not(), a)
		s.Add(out.Not(), b)
		s.Add(out, a.Not(), b.Not())
	}
	return out
}

// Or returns a literal that equals a || b.
func (s *Solver) Or(a, b Lit) Lit { return s.And(a.Not(), b.Not()).Not() }

// All returns a literal that equals the conjunction of lits.
func (s *Solver) All(lits []Lit) Lit {
	lits = slices.Compact(slices.DeleteFunc(slices.Sorted(slices.Values(lits)), func(l Lit) bool { return l == True }))
	switch {
	case len(lits) == 0:
		return True
	case len(lits) <= 2 || lits[0] == False:
		return s.And(lits[0], lits[len(lits)-1])
	}
	out := s.NewLit()
	for i, l := range lits {
		s.Add(out.Not(), l)
		lits[i] = l.Not()
	}
	s.Add(append(lits, out)...)
	return out
}

// Xor returns a literal that equals a != b.
func (s *Solver) Xor(a, b Lit) Lit {
	flip := (a ^ b) & 1
	switch a, b = min(a, b)&^1, max(a, b)&^1; a {
	case b:
		return False ^ flip
	case True:
		return b.Not() ^ flip
	}
	out, isNew := s.output(gate{kind: xorGate, a: a, b: b})
	if isNew {
		s.Add(out.Not(), a, b)
		s.Add(out.Not(), a.Not(), b.Not())
		s.Add(out, a.Not(), b)
		s.Add(out, a, b.Not())
	}
	return out ^ flip
}

// Ite returns a literal that equals c ? a : b.
func (s *Solver) Ite(c, a, b Lit) Lit {
	if c.Negated() {
		c, a, b = c.Not(), b, a
	}
	switch {
	case c == True, a == b:
		return a
	case a == True, a == c:
		return s.Or(c, b)
	case a == False, a == c.Not():
		return s.And(c.Not(), b)
	case b == True, b == c.Not():
		return s.Or(c.Not(), a)
	case b == False, b == c:
		return s.And(c, a)
	case a == b.Not():
		return s.Xor(c, b)
	}
	out, isNew := s.output(gate{iteGate, c, a, b})
	if isNew {
		s.Add(c.Not(), a.Not(), out)
		s.Add(c.Not(), a, out.Not())
		s.Add(c, b.Not(), out)
		s.Add(c, b, out.Not())
		s.Add(a.Not(), b.Not(), out)
		s.Add(a, b, out.Not())
	}
	return out
}

// Majority returns a literal that is true when at least two of a, b and c are.
func (s *Solver) Majority(a, b, c Lit) Lit {
	low, high := min(a, b, c), max(a, b, c)
	switch a, b, c = low, a^b^c^low^high, high; {
	case a == b, b == c:
		return b
	case a == b.Not():
		return c
	case b == c.Not():
		return a
	case a == True:
		return s.Or(b, c)
	case a == False:
		return s.And(b, c)
	}
	out, isNew := s.output(gate{majorityGate, a, b, c})
	if isNew {
		for _, pair := range [3][2]Lit{{a, b}, {a, c}, {b, c}} {
			s.Add(pair[0].Not(), pair[1].Not(), out)
			s.Add(pair[0], pair[1], out.Not())
		}
	}
	return out
}
