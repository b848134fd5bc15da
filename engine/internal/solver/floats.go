package solver

import (
	"math"

	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

// A span bounds the values of a float other than NaN. The two zeros count as one.
type span struct {
	lo, hi float64
	nan    bool // it may also be NaN
}

func anyFloat() span { return span{math.Inf(-1), math.Inf(1), true} }

func (a span) meet(b span) span { return span{max(a.lo, b.lo), min(a.hi, b.hi), a.nan && b.nan} }

func (a span) join(b span) span { return span{min(a.lo, b.lo), max(a.hi, b.hi), a.nan || b.nan} }

func (a span) finite() bool { return a.lo <= a.hi && !math.IsInf(a.lo, 0) && !math.IsInf(a.hi, 0) }

// spans are bounds on floats that follow from some conditions.
type spans struct {
	t  *term.Table
	of map[term.ID]span
}

// floatBounds returns bounds on the results of arithmetic on floats that the
// conditions imply. Rounding keeps order, so the ends of a range can be
// computed exactly, and that settles most contracts about ranges with no circuit for the arithmetic.
func floatBounds(t *term.Table, conditions, terms []term.ID) (implied []term.ID) {
	s := spans{t, map[term.ID]span{}}
	for range learnRounds {
		for _, x := range terms {
			if t.Sort(x).Float() {
				s.of[x] = s.get(x).meet(s.derive(x, s.get))
			}
		}
		for _, c := range conditions {
			for _, x := range t.Args(positiveForm(t, c)) {
				if t.Sort(x).Float() {
					s.of[x] = s.given(c, x)
				}
			}
		}
	}
	for _, x := range terms {
		switch sort, args := t.Sort(x), t.Args(x); {
		case sort.Float() && len(args) > 0 && !t.IsSymbol(x):
			if a := s.of[x]; a != anyFloat() {
				within := t.And(t.Le(t.Const(sort, floatBits(sort, a.lo)), x), t.Le(x, t.Const(sort, floatBits(sort, a.hi))))
				implied = append(implied, t.Or(within, t.And(t.Bool(a.nan), t.Not(t.Eq(x, x)))))
			}
		case sort.Machine() && t.Op(x) == term.OpConvert && t.Sort(args[0]).Float():
			if a := s.of[args[0]]; !a.nan && a.lo <= a.hi && max(-a.lo, a.hi) < 1<<63 {
				if whole := interval.Of(int64(a.lo), int64(a.hi)); whole.Within(sort.Bounds()) {
					implied = append(implied, t.InBounds(x, whole))
				}
			}
		}
	}
	return implied
}

func positiveForm(t *term.Table, c term.ID) term.ID {
	if t.Op(c) == term.OpNot {
		return t.Not(c)
	}
	return c
}

func floatBits(s term.Sort, f float64) uint64 {
	return term.FoldConvert(term.F64, s, math.Float64bits(f))
}

func floatValue(s term.Sort, bits uint64) float64 {
	return math.Float64frombits(term.FoldConvert(s, term.F64, bits))
}

func (s spans) get(x term.ID) span {
	if a, ok := s.of[x]; ok {
		return a
	}
	return anyFloat()
}

// given returns the span of x where cond holds.
func (s spans) given(cond, x term.ID) span {
	t, a := s.t, s.get(x)
	comparison := positiveForm(t, cond)
	op, args, holds := t.Op(comparison), t.Args(comparison), comparison == cond
	if op != term.OpEq && op != term.OpLt && op != term.OpLe || args[0] != x && args[1] != x {
		return a
	}
	isLeft := args[0] == x
	other := s.get(args[0] ^ args[1] ^ x)
	switch {
	case op == term.OpEq && holds:
		return a.meet(span{other.lo, other.hi, false})
	case op == term.OpEq, !holds && other.nan:
		return a
	case isLeft == holds:
		return a.meet(span{math.Inf(-1), other.hi, !holds})
	}
	return a.meet(span{other.lo, math.Inf(1), !holds})
}

// branchDepth is how far into a branch of an ite its condition is applied.
const branchDepth = 3

// inBranch is given, also applied to what x is computed from.
func (s spans) inBranch(cond, x term.ID, depth int) span {
	a := s.given(cond, x)
	if depth == 0 || s.t.Op(x) == term.OpIte {
		return a
	}
	return a.meet(s.derive(x, func(y term.ID) span { return s.inBranch(cond, y, depth-1) }))
}

// derive returns the span of x from those of its arguments.
func (s spans) derive(x term.ID, of func(term.ID) span) span {
	t := s.t
	op, sort, args := t.Op(x), t.Sort(x), t.Args(x)
	switch {
	case op == term.OpConst:
		if f := floatValue(sort, t.Value(x).Bits); !math.IsNaN(f) {
			return span{f, f, false}
		}
		return anyFloat()
	case op == term.OpIte:
		return s.inBranch(args[0], args[1], branchDepth).join(s.inBranch(t.Not(args[0]), args[2], branchDepth))
	case op == term.OpConvert && t.Sort(args[0]).Machine():
		end := func(b interval.Bound) float64 {
			return floatValue(sort, term.FoldConvert(t.Sort(args[0]), sort, b.Low()))
		}
		return span{end(t.Bounds(args[0]).Lo), end(t.Bounds(args[0]).Hi), false}
	case op == term.OpVar || op == term.OpApply || !t.Sort(args[0]).Float():
		return anyFloat()
	}
	a, b := of(args[0]), of(args[len(args)-1])
	if a.lo > a.hi || b.lo > b.hi {
		return anyFloat()
	}
	switch op {
	case term.OpMin:
		return span{min(a.lo, b.lo), min(a.hi, b.hi), a.nan || b.nan}
	case term.OpMax:
		return span{max(a.lo, b.lo), max(a.hi, b.hi), a.nan || b.nan}
	case term.OpAbs:
		return span{max(0, a.lo, -a.hi), max(-a.lo, a.hi), a.nan}
	case term.OpSqrt:
		a = span{max(a.lo, 0), max(a.hi, 0), a.nan || a.lo < 0}
		b = a
	case term.OpAdd, term.OpSub, term.OpMul, term.OpDiv:
		if op == term.OpMul && args[0] == args[1] {
			a = span{max(0, a.lo, -a.hi), max(-a.lo, a.hi), a.nan}
			b = a
		} else if !a.finite() || !b.finite() || op == term.OpDiv && b.lo <= 0 && b.hi >= 0 {
			return anyFloat()
		}
	}
	// What is left is monotonic in each argument, so its extremes are at the corners.
	result := span{math.Inf(1), math.Inf(-1), a.nan || b.nan}
	for _, corner := range [4][2]float64{{a.lo, b.lo}, {a.lo, b.hi}, {a.hi, b.lo}, {a.hi, b.hi}} {
		bits := floatBits(sort, corner[0])
		if len(args) == 2 {
			bits = term.FoldBinary(op, sort, bits, floatBits(sort, corner[1]))
		} else if op != term.OpConvert {
			bits = term.FoldUnary(op, sort, bits)
		}
		if f := floatValue(sort, bits); !math.IsNaN(f) { // only a square's 0*Inf is, and that corner cannot occur
			result = result.join(span{f, f, false})
		}
	}
	return result
}
