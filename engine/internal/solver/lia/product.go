package lia

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

type factor struct {
	sum
	bounds interval.Interval // in a difference, only a choice of landmarks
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

// A tangent is the law of signs for (a-x)*(b-y), which applies where two sums are equal.
type tangent struct {
	product
	x, y  number
	where [2]sum
}

// Refine adds laws of multiplication that the last values break, and reports whether there were any.
func (s *Solver) Refine() bool {
	var broken []tangent
	for i, p := range s.products {
		before := len(broken)
		broken = s.appendBroken(broken, tangent{product: p})
		for _, q := range s.products[:i] {
			for _, pair := range [4][2]product{{p, q}, {p, q.swapped()}, {p.swapped(), q}, {p.swapped(), q.swapped()}} {
				if difference, ok := s.difference(pair[0], pair[1]); ok {
					broken = s.appendBroken(broken, difference)
				}
			}
		}
		// The point itself is the last choice, since it rules out the least.
		if a, b := s.valueOf(p.a.sum), s.valueOf(p.b.sum); len(broken) == before && a.mul(b).cmp(s.valueOf(p.result)) != 0 {
			broken = append(broken, tangent{product: p, x: a, y: b})
		}
		s.budget.Spend(32 * i)
	}
	if s.refinement++; s.refinement > maxRefinements {
		return false
	}
	for _, t := range broken {
		s.addTangent(t)
	}
	return len(broken) > 0
}

func (p product) swapped() product { return product{p.b, p.a, p.result} }

// difference returns p-q as a product, if they have a second factor in common,
// give or take a constant, or at least in value. Its laws say that multiplying keeps order.
func (s *Solver) difference(p, q product) (tangent, bool) {
	d := tangent{product: product{factor{p.a.minus(q.a.sum), interval.Of(-1, 1)}, p.b, p.result.minus(q.result)}}
	gap := p.b.minus(q.b.sum)
	if len(gap.terms) == 0 {
		d.result = d.result.plus(gap.constant.neg(), q.a.sum)
		return d, true
	}
	d.where = [2]sum{p.b.sum, q.b.sum}
	return d, s.valueOf(gap).sign() == 0
}

// appendBroken appends a few tangents, at signs, units and bounds, that the last values break.
func (s *Solver) appendBroken(broken []tangent, t tangent) []tangent {
	const most = 2
	a, b := s.valueOf(t.a.sum), s.valueOf(t.b.sum)
	if a.mul(b).cmp(s.valueOf(t.result)) == 0 {
		return broken
	}
	limit := len(broken) + most
	for _, t.x = range landmarks(t.a.bounds) {
		for _, t.y = range landmarks(t.b.bounds) {
			s.budget.Spend(16)
			want, have := a.sub(t.x).sign()*b.sub(t.y).sign(), s.valueOf(t.offset(t.x, t.y)).sign()
			if have != want && have != 0 && len(broken) < limit {
				broken = append(broken, t)
			}
		}
	}
	return broken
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

func (s *Solver) addTangent(t tangent) {
	a, b, offset := t.a.shifted(t.x.neg()), t.b.shifted(t.y.neg()), t.offset(t.x, t.y)
	applies := s.eq(t.where[0], t.where[1])
	for _, i := range [2]number{small(1), small(-1)} {
		for _, j := range [2]number{small(1), small(-1)} {
			s.clauses.Add(applies.Not(), s.nonPositive(a.times(i)).Not(), s.nonPositive(b.times(j)).Not(), s.nonPositive(offset.times(i.mul(j).neg())))
		}
	}
}
