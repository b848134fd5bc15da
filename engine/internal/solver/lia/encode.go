package lia

import (
	"github.com/civlvet/civlvet/engine/internal/solver/sat"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

// literal encodes a condition whose arguments have been encoded.
func (s *Solver) literal(x term.ID) sat.Lit {
	t := s.t
	args := t.Args(x)
	switch op := t.Op(x); {
	case op == term.OpConst:
		return sat.Constant(x == term.True)
	case op == term.OpNot:
		return s.literals[args[0]].Not()
	case op == term.OpAnd:
		all := make([]sat.Lit, len(args))
		for i, arg := range args {
			all[i] = s.literals[arg]
		}
		return s.clauses.All(all)
	case op == term.OpIte:
		return s.clauses.Ite(s.literals[args[0]], s.literals[args[1]], s.literals[args[2]])
	case op == term.OpEq && t.Sort(args[0]) == term.Bool:
		return s.clauses.Xor(s.literals[args[0]], s.literals[args[1]]).Not()
	case op == term.OpEq && t.Sort(args[0]).Integer():
		return s.eq(s.sums[args[0]], s.sums[args[1]])
	case op == term.OpLt && t.Sort(args[0]).Integer():
		return s.lt(s.sums[args[0]], s.sums[args[1]])
	}
	return s.clauses.NewLit()
}

// maxConstantShift keeps the coefficients for a shift of an Int within reason.
const maxConstantShift = 1024

// integer encodes the value of an integer term whose arguments have been encoded.
func (s *Solver) integer(x term.ID) sum {
	t := s.t
	args := t.Args(x)
	switch op := t.Op(x); {
	case op == term.OpConst:
		if b := t.Value(x).Bound(t.Sort(x)); b.Finite() {
			return constant(number{whole: b})
		}
		return constant(ofRat(t.RatValue(x)))
	case t.IsSum(x):
		form := t.Linear(x)
		exact := constant(small(form.Const))
		for _, a := range form.Addends {
			exact = exact.plus(small(a.Coef), s.sums[a.Atom])
		}
		return s.wrap(x, exact)
	case op == term.OpAdd:
		return s.wrap(x, s.sums[args[0]].plus(small(1), s.sums[args[1]]))
	case op == term.OpConvert && t.Sort(args[0]).Integer():
		return s.wrap(x, s.sums[args[0]])
	case op == term.OpIte:
		return s.choice(x, s.literals[args[0]], s.sums[args[1]], s.sums[args[2]])
	case op == term.OpMin:
		return s.choice(x, s.le(s.sums[args[0]], s.sums[args[1]]), s.sums[args[0]], s.sums[args[1]])
	case op == term.OpMax:
		return s.choice(x, s.le(s.sums[args[1]], s.sums[args[0]]), s.sums[args[0]], s.sums[args[1]])
	case op == term.OpMul:
		a, b := s.factor(args[0]), s.factor(args[1])
		return s.wrapWithin(t.Sort(x), s.product(a, b), a.bounds.Mul(b.bounds))
	case op == term.OpDiv:
		return s.wrap(x, s.divide(args[0], args[1])[0])
	case op == term.OpRem:
		return s.divide(args[0], args[1])[1]
	case op == term.OpShr && t.IsConst(args[1]) && t.Value(args[1]).Bits <= maxConstantShift:
		return s.floorShift(args[0], int(t.Value(args[1]).Bits))
	}
	if mask, ok := t.Mask(x); ok {
		e := constant(number{whole: mask.Const}).plus(small(mask.Operand), s.sums[args[0]])
		for _, f := range mask.Fields {
			field := s.floorShift(args[0], f.Shift).plus(pow2(f.Width).neg(), s.floorShift(args[0], f.Shift+f.Width))
			e = e.plus(pow2(f.Shift).mul(small(mask.Masked)), field)
		}
		return e
	}
	result := s.unknown(t.Bounds(x))
	if t.Op(x) == term.OpBitAnd {
		for _, arg := range args {
			if t.Bounds(arg).NonNegative() {
				s.clauses.Add(s.le(result, s.sums[arg]))
			}
		}
	}
	return result
}

func (s *Solver) choice(x term.ID, cond sat.Lit, then, otherwise sum) sum {
	result := s.unknown(s.t.Bounds(x))
	s.equalIf(cond, result, then)
	s.equalIf(cond.Not(), result, otherwise)
	return result
}

// maxLapCases is the most ways to wrap that are left to the clauses to choose among.
const maxLapCases = 8

// wrap brings exact, the result of x in unbounded arithmetic, into the sort of x.
func (s *Solver) wrap(x term.ID, exact sum) sum {
	return s.wrapWithin(s.t.Sort(x), exact, s.t.ExactBounds(x, s.t.Bounds))
}

func (s *Solver) wrapWithin(sort term.Sort, exact sum, bounds interval.Interval) sum {
	if sort == term.Int {
		return exact
	}
	size := number{whole: interval.Pow2(sort.Width())}
	laps := bounds.Laps(sort.Bounds(), sort.Width())
	offsets := laps.Mul(interval.Point(size.whole))
	var wrapped sum
	switch {
	case laps.Single():
		return exact.shifted(size.mul(number{whole: laps.Lo}).neg())
	case laps.Narrower(maxLapCases) && offsets.Finite():
		// With the whole offset as the variable, no coefficient is large and no value becomes a fraction.
		offset := s.unknown(offsets)
		for lap := laps.Lo; lap.Less(laps.Hi); lap = lap.Plus(1) {
			at := size.mul(number{whole: lap})
			below, above := s.le(offset, constant(at)), s.le(constant(at.add(size)), offset)
			s.clauses.Add(below, above)
			if at.sign() < 0 {
				below, above = above, below
			}
			s.prefer(below)
			s.prefer(above.Not())
		}
		wrapped = exact.minus(offset)
	default:
		wrapped = exact.plus(size.neg(), s.unknown(laps))
	}
	s.confine(wrapped, number{whole: sort.Bounds().Lo}, number{whole: sort.Bounds().Hi})
	return wrapped
}

func (s *Solver) prefer(l sat.Lit) {
	a := s.atomOf(l)
	a.biased, a.preferred = true, l
}

type floorKey struct {
	x     term.ID
	count int
}

// floorShift returns x/2^count, rounded down.
func (s *Solver) floorShift(x term.ID, count int) sum {
	if count == 0 {
		return s.sums[x]
	}
	q, ok := s.floors[floorKey{x, count}]
	if !ok {
		q = s.unknown(s.t.Bounds(x).Shr(uint(count)))
		s.confine(s.sums[x].plus(pow2(count).neg(), q), number{}, pow2(count).sub(small(1)))
		s.floors[floorKey{x, count}] = q
	}
	return q
}

// divide returns the truncated quotient, before it wraps, and the remainder.
func (s *Solver) divide(x, y term.ID) [2]sum {
	if known, ok := s.quotients[[2]term.ID{x, y}]; ok {
		return known
	}
	t, zero := s.t, sum{}
	a, b := s.sums[x], s.sums[y]
	bounds := t.Bounds(x).Quo(t.Bounds(y))
	q := s.unknown(bounds)
	r := a.minus(s.product(factor{b, t.Bounds(y)}, factor{q, bounds}))
	byZero := s.eq(b, zero)
	s.equalIf(byZero, q, zero)
	s.equalIf(byZero, r, a)
	for _, magnitude := range [2]sum{b, b.times(small(-1))} {
		if notPositive := s.le(magnitude, zero); notPositive != sat.True {
			s.clauses.Add(notPositive, s.lt(r, magnitude))
			s.clauses.Add(notPositive, s.lt(magnitude.times(small(-1)), r))
		}
	}
	s.clauses.Add(s.lt(a, zero), s.le(zero, r))
	s.clauses.Add(s.lt(zero, a), s.le(r, zero))
	s.quotients[[2]term.ID{x, y}] = [2]sum{q, r}
	return [2]sum{q, r}
}
