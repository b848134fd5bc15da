package blast

import (
	"math/big"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/solver/sat"
	"github.com/civlvet/civlvet/engine/internal/term"
)

func (s *Solver) float(x term.ID) word {
	t := s.t
	args, width := t.Args(x), t.Sort(x).Width()
	arg := func(i int) word { return s.words[args[i]] }
	switch op := t.Op(x); op {
	case term.OpConst:
		return constant(new(big.Int).SetUint64(t.Value(x).Bits)).resized(width)
	case term.OpFloatFromBits:
		return arg(0).resized(width)
	case term.OpIte:
		return s.choose(arg(0)[0], arg(1), arg(2))
	case term.OpNeg:
		return append(slices.Clone(arg(0)[:width-1]), arg(0).sign().Not())
	case term.OpAbs:
		return magnitude(arg(0))
	case term.OpMin, term.OpMax:
		first, second := arg(0), arg(1)
		before := s.less(s.rank(first), s.rank(second))
		if op == term.OpMax {
			before = before.Not()
		}
		someNaN := s.unknown(width)
		s.Add(s.isNaN(someNaN))
		return s.choose(s.Or(s.isNaN(first), s.isNaN(second)), someNaN, s.choose(before, first, second))
	}
	return s.unknown(width)
}

func magnitude(f word) word { return f[:len(f)-1].unsigned() }

func (c circuit) isNaN(f word) sat.Lit {
	fraction := 52
	if len(f) == 32 {
		fraction = 23
	}
	return c.And(c.All(f[fraction:len(f)-1]), c.isZero(f[:fraction]).Not())
}

// rank returns an integer that orders floats other than NaN, with -0 just below +0.
func (c circuit) rank(f word) word { return zip(magnitude(f), word{f.sign()}, len(f), c.Xor) }

func (c circuit) compareFloats(op term.Op, a, b word) sat.Lit {
	if op == term.OpSame {
		return c.Or(c.equal(a, b), c.And(c.isNaN(a), c.isNaN(b)))
	}
	zeros := c.And(c.isZero(magnitude(a)), c.isZero(magnitude(b)))
	var holds sat.Lit
	switch op {
	case term.OpEq:
		holds = c.Or(zeros, c.equal(a, b))
	case term.OpLt:
		holds = c.And(zeros.Not(), c.less(c.rank(a), c.rank(b)))
	default:
		holds = c.Or(zeros, c.less(c.rank(b), c.rank(a)).Not())
	}
	return c.All([]sat.Lit{holds, c.isNaN(a).Not(), c.isNaN(b).Not()})
}
