// Package lia is the built-in solver for integer arithmetic: clause learning
// over the simplex method, with branching to make the values whole.
//
// It is exact for sums, wrap-around, conversions, simple masks, and division
// and shifts by constants. It approaches products by tangent planes. Any other
// operation is an unknown within its bounds.
package lia

import (
	"encoding/binary"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/solver/sat"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

// A Solver holds a growing set of conditions without quantifiers.
type Solver struct {
	t       *term.Table
	clauses *sat.Solver
	simplex

	literals   map[term.ID]sat.Lit
	sums       map[term.ID]sum
	symbols    []term.ID
	slacks     map[string]variable
	quotients  map[[2]term.ID][2]sum
	floors     map[floorKey]sum
	products   []product
	branches   int
	refinement int
}

// New returns a solver with no conditions.
func New(t *term.Table, budget *sat.Budget) *Solver {
	s := &Solver{
		t: t, simplex: simplex{budget: budget}, literals: map[term.ID]sat.Lit{}, sums: map[term.ID]sum{},
		slacks: map[string]variable{}, quotients: map[[2]term.ID][2]sum{}, floors: map[floorKey]sum{},
	}
	s.clauses = sat.New(budget, &s.simplex)
	return s
}

// Assert adds a condition.
func (s *Solver) Assert(condition term.ID) {
	t := s.t
	for _, x := range t.Below([]term.ID{condition}, s.encoded) {
		if s.budget.Spend(4); s.budget.Spent() {
			return
		}
		switch sort := t.Sort(x); {
		case sort == term.Bool:
			s.literals[x] = s.literal(x)
		case sort.Integer():
			s.sums[x] = s.abbreviate(s.integer(x), t.Bounds(x))
		default:
			s.sums[x] = sum{}
		}
		if t.IsSymbol(x) {
			s.symbols = append(s.symbols, x)
		}
	}
	s.clauses.Add(s.literals[condition])
}

// abbreviate gives a long sum a variable, so that each step of a long computation has a short definition.
func (s *Solver) abbreviate(e sum, bounds interval.Interval) sum {
	const maxTerms = 12
	if len(e.terms) <= maxTerms {
		return e
	}
	v := s.unknown(bounds)
	s.equalIf(sat.True, v, e)
	return v
}

func (s *Solver) encoded(x term.ID) (ok bool) {
	if s.t.Sort(x) == term.Bool {
		_, ok = s.literals[x]
	} else {
		_, ok = s.sums[x]
	}
	return ok
}

// maxBranches ends a search that walks off along an edge of the region.
const maxBranches = 2000

// Solve looks for whole values that satisfy the conditions as they are approximated.
func (s *Solver) Solve() sat.Status {
	for !s.budget.Spent() && s.branches < maxBranches {
		if status := s.clauses.Solve(); status != sat.Sat || !s.branch() {
			return status
		}
	}
	return sat.Unknown
}

// branch makes the search choose a side of a fractional value, if there is one.
func (s *Solver) branch() bool {
	s.budget.Spend(len(s.columns))
	v := slices.IndexFunc(s.columns, func(c column) bool { return !c.value.isInt() })
	if v < 0 {
		return false
	}
	// Taking the whole multiples out of the row leaves a sum that ranges over
	// far fewer values than the variable does. Each kind of split has cases
	// that only it ends.
	split := only(variable(v))
	if s.branches++; s.branches%2 == 1 {
		for _, m := range s.columns[v].row {
			split = split.plus(m.coef.round().neg(), only(m.v))
		}
	}
	s.nonPositive(split.shifted(s.valueOf(split).floor().neg()))
	return true
}

// Values returns the symbols of the conditions, in order, and the values that Solve has just found.
func (s *Solver) Values() ([]term.ID, []term.Value) {
	slices.Sort(s.symbols)
	s.budget.Spend(4 * (len(s.sums) + len(s.literals)))
	values := make([]term.Value, len(s.symbols))
	for i, x := range s.symbols {
		if s.t.Sort(x) == term.Bool {
			if s.clauses.Value(s.literals[x]) {
				values[i].Bits = 1
			}
		} else if n := s.valueOf(s.sums[x]); n.rat == nil {
			values[i] = term.ValueOfBound(s.t.Sort(x), n.whole)
		} else {
			values[i] = term.ValueOfRat(n.rat)
		}
	}
	return s.symbols, values
}

// unknown returns a new variable within bounds.
func (s *Solver) unknown(bounds interval.Interval) sum {
	v := s.newVariable(number{whole: bounds.Clamp(interval.Bound{})})
	s.columns[v].limits = [2]limit{
		{number{whole: bounds.Lo}, sat.True, bounds.Lo.Finite()},
		{number{whole: bounds.Hi}, sat.True, bounds.Hi.Finite()},
	}
	return only(v)
}

// nonPositive returns the literal for e <= 0.
func (s *Solver) nonPositive(e sum) sat.Lit {
	if len(e.terms) == 0 {
		return sat.Constant(e.constant.sign() <= 0)
	}
	var divisor number
	for _, m := range e.terms {
		divisor = gcd(divisor, m.coef)
	}
	most := e.constant.neg().div(divisor).floor()
	if e.terms[0].coef.sign() > 0 {
		return s.atMost(s.slack(e.terms, divisor), most)
	}
	return s.atMost(s.slack(e.terms, divisor.neg()), most.neg().sub(small(1))).Not()
}

// slack returns the variable for the sum of the terms over divisor.
func (s *Solver) slack(terms []multiple, divisor number) variable {
	if len(terms) == 1 {
		return terms[0].v
	}
	terms = slices.Clone(terms)
	key := make([]byte, 0, 64)
	for i, m := range terms {
		terms[i].coef = m.coef.div(divisor)
		key = binary.AppendUvarint(key, uint64(m.v))
		if n, ok := terms[i].coef.whole.Int64(); ok && terms[i].coef.rat == nil {
			key = binary.AppendVarint(key, n)
		} else {
			key = append(terms[i].coef.big().Num().Append(append(key, 0), 16), 0)
		}
	}
	v, ok := s.slacks[string(key)]
	if !ok {
		v = s.define(terms)
		s.slacks[string(key)] = v
	}
	return v
}

// atMost returns the literal for v <= most, chained to the other bounds on v.
func (s *Solver) atMost(v variable, most number) sat.Lit {
	c := &s.columns[v]
	if l := c.limits[upper]; l.set && l.reason == sat.True && l.at.cmp(most) <= 0 {
		return sat.True
	}
	if l := c.limits[lower]; l.set && l.reason == sat.True && l.at.cmp(most) > 0 {
		return sat.False
	}
	i, found := slices.BinarySearchFunc(c.atoms, most, func(l sat.Lit, most number) int { return s.atoms[l.Var()].most.cmp(most) })
	if found {
		return c.atoms[i]
	}
	l := s.clauses.NewLit()
	s.atoms = append(s.atoms, make([]atom, l.Var()+1-len(s.atoms))...)
	s.atoms[l.Var()] = atom{v: v, most: most, exists: true}
	if i > 0 {
		s.clauses.Add(c.atoms[i-1].Not(), l)
	}
	if i < len(c.atoms) {
		s.clauses.Add(l.Not(), c.atoms[i])
	}
	c.atoms = slices.Insert(c.atoms, i, l)
	return l
}

func (s *Solver) le(a, b sum) sat.Lit { return s.nonPositive(a.minus(b)) }

func (s *Solver) lt(a, b sum) sat.Lit { return s.le(b, a).Not() }

func (s *Solver) eq(a, b sum) sat.Lit { return s.clauses.And(s.le(a, b), s.le(b, a)) }

// equalIf requires a == b when cond holds.
func (s *Solver) equalIf(cond sat.Lit, a, b sum) {
	s.clauses.Add(cond.Not(), s.le(a, b))
	s.clauses.Add(cond.Not(), s.le(b, a))
}

// confine requires e to be within finite bounds.
func (s *Solver) confine(e sum, least, most number) {
	s.clauses.Add(s.le(constant(least), e))
	s.clauses.Add(s.le(e, constant(most)))
}
