package lia

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

type factor struct {
	sum
	bounds interval.Interval
}

// A product is an unknown that should equal a*b.
type product struct {
	a, b   factor
	result sum
}

// factor returns x as a factor of a product that is going to wrap. A quotient
// is taken before it wraps, so that a/b*b is the product that defines a/b.
func (s *Solver) factor(x term.ID) factor {
	if args := s.t.Args(x); s.t.Op(x) == term.OpDiv {
		return factor{s.divide(args[0], args[1])[0], s.t.ExactBounds(x, s.t.Bounds)}
	}
	return factor{s.sums[x], s.t.Bounds(x)}
}

// product returns a*b. Factors that differ only by constants share one unknown, so that (q+1)*b is known to be q*b+b.
func (s *Solver) product(a, b factor) sum {
	switch {
	case len(a.terms) == 0:
		return b.times(a.constant)
	case len(b.terms) == 0:
		return a.times(b.constant)
	}
	parallel := func(x, y factor) bool { return len(x.minus(y.sum).terms) == 0 }
	s.budget.Spend(len(s.products))
	for _, p := range s.products {
		if parallel(a, p.b) && parallel(b, p.a) {
			a, b = b, a
		}
		if parallel(a, p.a) && parallel(b, p.b) {
			i, j := a.constant.sub(p.a.constant), b.constant.sub(p.b.constant)
			return p.result.plus(j, p.a.sum).plus(i, p.b.sum).shifted(i.mul(j))
		}
	}
	result := s.unknown(a.bounds.Mul(b.bounds))
	s.products = append(s.products, product{a, b, result})
	return result
}

// maxRefinements ends a search that tangents are not bringing to a close.
const maxRefinements = 100

// Refine adds laws of multiplication that the last values break, and reports whether there were any.
func (s *Solver) Refine() bool {
	type tangent struct {
		product
		x, y number
	}
	var broken []tangent
	for _, p := range s.products {
		a, b, result := s.valueOf(p.a.sum), s.valueOf(p.b.sum), s.valueOf(p.result)
		if a.mul(b).cmp(result) == 0 {
			continue
		}
		// Signs, units and bounds settle most questions. The point itself is the last choice, and is always broken.
		before := len(broken)
		for _, x := range landmarks(p.a.bounds) {
			for _, y := range landmarks(p.b.bounds) {
				want, have := a.sub(x).sign()*b.sub(y).sign(), s.valueOf(p.offset(x, y)).sign()
				if have != want && have != 0 && len(broken) < before+3 {
					broken = append(broken, tangent{p, x, y})
				}
			}
		}
		if len(broken) == before {
			broken = append(broken, tangent{p, a, b})
		}
	}
	if s.refinement++; s.refinement > maxRefinements {
		return false
	}
	for _, t := range broken {
		s.addTangent(t.product, t.x, t.y)
	}
	return len(broken) > 0
}

func landmarks(bounds interval.Interval) []number {
	var points []number
	for _, b := range [...]interval.Bound{{}, interval.Int(1), interval.Int(-1), interval.Int(2), interval.Int(-2), bounds.Lo, bounds.Hi} {
		if b.Finite() && bounds.Has(b) && !slices.Contains(points, number{whole: b}) {
			points = append(points, number{whole: b})
		}
	}
	return points
}

// offset returns (a-x)*(b-y) as a linear sum.
func (p product) offset(x, y number) sum {
	return p.result.plus(y.neg(), p.a.sum).plus(x.neg(), p.b.sum).shifted(x.mul(y))
}

// addTangent says that the sign of (a-x)*(b-y) follows from the signs of its factors.
func (s *Solver) addTangent(p product, x, y number) {
	a, b, offset := p.a.shifted(x.neg()), p.b.shifted(y.neg()), p.offset(x, y)
	for _, i := range [2]number{small(1), small(-1)} {
		for _, j := range [2]number{small(1), small(-1)} {
			s.clauses.Add(s.nonPositive(a.times(i)).Not(), s.nonPositive(b.times(j)).Not(), s.nonPositive(offset.times(i.mul(j).neg())))
		}
	}
}
