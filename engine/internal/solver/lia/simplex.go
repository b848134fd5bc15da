package lia

import (
	"cmp"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/solver/sat"
)

// A limit is a bound on a variable, with the literal that imposes it.
type limit struct {
	at     number
	reason sat.Lit
	set    bool
}

// A side is below or above.
type side uint8

const (
	lower side = iota
	upper
)

// beyond reports whether a is further out than b on this side.
func (s side) beyond(a, b number) bool { return a.cmp(b) == 2*int(s)-1 }

type column struct {
	value  number
	limits [2]limit
	// row defines a basic variable in terms of the others, which are always within their limits.
	row     []multiple
	basic   bool
	users   []variable // the basic variables whose rows have this one, and some that no longer do
	suspect bool
	stamp   uint32
	atoms   []sat.Lit // in order of their bounds
}

// An atom is the meaning of a literal: v <= most.
type atom struct {
	v      variable
	most   number
	exists bool
	// biased is set if the search should try preferred first, whatever the present values.
	biased    bool
	preferred sat.Lit
}

type change struct {
	position int
	v        variable
	side     side
	before   limit
}

// A simplex decides bounds on linear sums over the rationals, by the method
// of Dutertre and de Moura. It is the theory of a sat.Solver.
type simplex struct {
	budget   *sat.Budget
	columns  []column
	atoms    []atom // by the variable of the literal
	changes  []change
	suspects []variable // the basic variables that may be outside their limits
	stamp    uint32
	spare    []multiple
}

func (s *simplex) newVariable(value number) variable {
	s.columns = append(s.columns, column{value: value})
	return variable(len(s.columns) - 1)
}

// define returns a new variable that equals the sum of the terms.
func (s *simplex) define(terms []multiple) variable {
	var row []multiple
	for _, m := range terms {
		expansion := []multiple{{small(1), m.v}}
		if s.columns[m.v].basic {
			expansion = s.columns[m.v].row
		}
		row = merge(make([]multiple, 0, len(row)+len(expansion)), row, m.coef, expansion, nil)
		s.budget.Spend(len(row))
	}
	v := s.newVariable(s.valueOf(sum{terms: terms}))
	s.columns[v].row, s.columns[v].basic = row, true
	for _, m := range row {
		s.columns[m.v].users = append(s.columns[m.v].users, v)
	}
	return v
}

func (s *simplex) valueOf(e sum) number {
	value := e.constant
	for _, m := range e.terms {
		value = value.add(m.coef.mul(s.columns[m.v].value))
	}
	return value
}

func (s *simplex) atomOf(l sat.Lit) *atom {
	if l.Var() < len(s.atoms) && s.atoms[l.Var()].exists {
		return &s.atoms[l.Var()]
	}
	return nil
}

// Prefer implements sat.Theory.
func (s *simplex) Prefer(l sat.Lit) sat.Lit {
	a := s.atomOf(l)
	switch {
	case a == nil:
		return l
	case a.biased:
		return a.preferred
	case (s.columns[a.v].value.round().cmp(a.most) > 0) != l.Negated():
		return l.Not()
	}
	return l
}

// Assume implements sat.Theory.
func (s *simplex) Assume(l sat.Lit, position int) []sat.Lit {
	a := s.atomOf(l)
	if a == nil {
		return nil
	}
	side, at := upper, a.most
	if l.Negated() {
		side, at = lower, at.add(small(1))
	}
	c := &s.columns[a.v]
	if have := c.limits[side]; have.set && !side.beyond(have.at, at) {
		return nil
	}
	if opposite := c.limits[1-side]; opposite.set && side.beyond(opposite.at, at) {
		return []sat.Lit{l, opposite.reason}
	}
	s.changes = append(s.changes, change{position, a.v, side, c.limits[side]})
	c.limits[side] = limit{at, l, true}
	switch {
	case !side.beyond(c.value, at):
	case c.basic:
		s.suspect(a.v)
	default:
		s.move(a.v, at.sub(c.value))
	}
	return nil
}

// Retract implements sat.Theory.
func (s *simplex) Retract(position int) {
	for last := len(s.changes) - 1; last >= 0 && s.changes[last].position >= position; last-- {
		c := s.changes[last]
		s.columns[c.v].limits[c.side], s.changes = c.before, s.changes[:last]
	}
}

func (s *simplex) suspect(v variable) {
	if c := &s.columns[v]; !c.suspect {
		c.suspect = true
		s.suspects = append(s.suspects, v)
	}
}

func find(row []multiple, v variable) (int, bool) {
	return slices.BinarySearchFunc(row, v, func(m multiple, v variable) int { return cmp.Compare(m.v, v) })
}

// move changes the value of a variable that is not basic, and tidies its list of users.
func (s *simplex) move(v variable, by number) {
	c := &s.columns[v]
	c.value = c.value.add(by)
	s.stamp++
	users := c.users[:0]
	for _, u := range c.users {
		user := &s.columns[u]
		if i, ok := find(user.row, v); ok && user.stamp != s.stamp {
			user.stamp, user.value = s.stamp, user.value.add(user.row[i].coef.mul(by))
			users = append(users, u)
			s.suspect(u)
			s.budget.Spend(1 + user.value.cost() + user.row[i].coef.cost())
		}
	}
	c.users = users
}

func (c *column) violation() (side, bool) {
	for _, side := range [2]side{lower, upper} {
		if l := &c.limits[side]; l.set && side.beyond(c.value, l.at) {
			return side, true
		}
	}
	return 0, false
}

// blandAfter is the number of pivots after which only Bland's rule, which cannot cycle, is used.
const blandAfter = 40

// Check implements sat.Theory.
func (s *simplex) Check() []sat.Lit {
	for pivots := 0; !s.budget.Spent(); pivots++ {
		s.budget.Spend(len(s.suspects))
		s.suspects = slices.DeleteFunc(s.suspects, func(v variable) bool {
			_, s.columns[v].suspect = s.columns[v].violation()
			return !s.columns[v].suspect
		})
		if len(s.suspects) == 0 {
			break
		}
		leaving := slices.Min(s.suspects)
		c := &s.columns[leaving]
		side, _ := c.violation()
		entering, ok := s.chooseEntering(c.row, side, pivots >= blandAfter)
		if !ok {
			conflict := []sat.Lit{c.limits[side].reason}
			for _, m := range c.row {
				conflict = append(conflict, s.columns[m.v].limits[blocking(side, m)].reason)
			}
			return conflict
		}
		s.move(entering.v, c.limits[side].at.sub(c.value).div(entering.coef))
		s.pivot(leaving, entering)
	}
	return nil
}

// blocking returns the side towards which m must move to mend a violation of its row.
func blocking(violated side, m multiple) side {
	if m.coef.sign() > 0 {
		return 1 - violated
	}
	return violated
}

// chooseEntering prefers a pivot that makes no fractions and changes few rows.
func (s *simplex) chooseEntering(row []multiple, violated side, bland bool) (best multiple, ok bool) {
	const fractionPenalty = 1 << 20
	least := 0
	s.budget.Spend(len(row))
	for _, m := range row {
		c := &s.columns[m.v]
		if l := &c.limits[blocking(violated, m)]; l.set && l.at.cmp(c.value) == 0 {
			continue
		}
		if bland {
			return m, true
		}
		cost := len(c.users)
		if !m.coef.isUnit() {
			cost += fractionPenalty
		}
		if !ok || cost < least {
			best, least, ok = m, cost, true
		}
	}
	return best, ok
}

// pivot makes entering basic in place of leaving. It must have just been moved, so that its users are exact.
func (s *simplex) pivot(leaving variable, entering multiple) {
	out, in := &s.columns[leaving], &s.columns[entering.v]
	// zero is a sum that equals zero and has the entering variable with coefficient -1.
	zero := merge(nil, out.row, small(-1), []multiple{{small(1), leaving}}, nil)
	for i := range zero {
		zero[i].coef = zero[i].coef.div(entering.coef).neg()
	}
	out.row, out.basic, out.users = nil, false, out.users[:0]
	for _, u := range in.users {
		user := &s.columns[u]
		if i, ok := find(user.row, entering.v); ok {
			row := merge(s.spare[:0], user.row, user.row[i].coef, zero, func(v variable) { s.columns[v].users = append(s.columns[v].users, u) })
			user.row, s.spare = row, user.row
			for _, m := range row {
				s.budget.Spend(m.coef.cost())
			}
		}
	}
	in.row = slices.DeleteFunc(zero, func(m multiple) bool { return m.v == entering.v })
	in.basic, in.users = true, in.users[:0]
	for _, m := range in.row {
		s.columns[m.v].users = append(s.columns[m.v].users, entering.v)
	}
	s.suspect(entering.v)
}
