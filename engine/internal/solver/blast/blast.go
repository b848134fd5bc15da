// Package blast is the built-in solver for bits: it turns terms into circuits for package sat.
//
// It is exact for integers with finite bounds, and for comparisons of floats.
// The result of arithmetic on floats is an unknown. It gives up on Reals and on
// integers without bounds.
package blast

import (
	"math/big"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/solver/sat"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

// A Solver holds a growing set of conditions without quantifiers.
type Solver struct {
	circuit
	t      *term.Table
	budget *sat.Budget
	// words holds a Bool as one bit, a float as its encoding, and an integer in as few bits as its bounds allow.
	words   map[term.ID]word
	symbols []term.ID
	gaveUp  bool
}

// maxVariables keeps the clauses within a few hundred megabytes.
const maxVariables = 400_000

// New returns a solver with no conditions.
func New(t *term.Table, budget *sat.Budget) *Solver {
	return &Solver{circuit: circuit{sat.New(budget, nil)}, t: t, budget: budget, words: map[term.ID]word{}}
}

// Assert adds a condition.
func (s *Solver) Assert(condition term.ID) {
	t := s.t
	for _, x := range t.Below([]term.ID{condition}, func(x term.ID) bool { return s.words[x] != nil }) {
		sort := t.Sort(x)
		if s.gaveUp = s.gaveUp || s.budget.Spent() || s.Vars() > maxVariables || sort.Width() == 0 && !t.Bounds(x).Finite(); s.gaveUp {
			return
		}
		switch {
		case sort == term.Bool:
			s.words[x] = word{s.condition(x)}
		case sort.Float():
			s.words[x] = s.float(x)
		default:
			s.words[x] = s.integer(x)
		}
		if t.IsSymbol(x) {
			s.symbols = append(s.symbols, x)
		}
	}
	s.Add(s.words[condition][0])
}

// Solve looks for values that satisfy the conditions as they are approximated.
func (s *Solver) Solve() sat.Status {
	if s.gaveUp {
		return sat.Unknown
	}
	return s.Solver.Solve()
}

// Refine reports false: nothing that is approximated here can be made more exact.
func (s *Solver) Refine() bool { return false }

// Values returns the symbols of the conditions, in order, and the values that Solve has just found.
func (s *Solver) Values() ([]term.ID, []term.Value) {
	slices.Sort(s.symbols)
	values := make([]term.Value, len(s.symbols))
	for i, x := range s.symbols {
		w, n := s.words[x], new(big.Int)
		for k, l := range w {
			if s.Value(l) {
				n.SetBit(n, k, 1)
			}
		}
		if s.t.Sort(x).Integer() && s.Value(w.sign()) {
			n.Sub(n, new(big.Int).Lsh(big.NewInt(1), uint(len(w))))
		}
		values[i] = term.ValueOfInt(s.t.Sort(x), n)
	}
	return s.symbols, values
}

func (s *Solver) condition(x term.ID) sat.Lit {
	t := s.t
	args := t.Args(x)
	arg := func(i int) word { return s.words[args[i]] }
	switch op := t.Op(x); {
	case op == term.OpConst:
		return sat.Constant(x == term.True)
	case op == term.OpNot:
		return arg(0)[0].Not()
	case op == term.OpAnd:
		all := make([]sat.Lit, len(args))
		for i := range args {
			all[i] = arg(i)[0]
		}
		return s.All(all)
	case op == term.OpIte:
		return s.Ite(arg(0)[0], arg(1)[0], arg(2)[0])
	case !op.Comparison():
		return s.NewLit()
	case t.Sort(args[0]).Float():
		return s.compareFloats(op, arg(0), arg(1))
	case op == term.OpEq:
		return s.equal(arg(0), arg(1))
	}
	return s.less(arg(0), arg(1))
}

func (s *Solver) integer(x term.ID) word {
	bounds := s.t.Bounds(x)
	width := bounds.Bits()
	if bounds.NonNegative() {
		width--
	}
	w := s.lowBits(x, width)
	unknown := w == nil
	if unknown {
		w = s.unknown(width)
	}
	if w = w.resized(width); bounds.NonNegative() {
		w = w.unsigned()
	}
	if unknown {
		s.confine(w, bounds)
	}
	return w
}

func (s *Solver) confine(w word, bounds interval.Interval) {
	s.Add(s.less(w, constant(bounds.Lo.Big())).Not())
	s.Add(s.less(constant(bounds.Hi.Big()), w).Not())
}

// lowBits returns a word that agrees with x in its low bits, or nil if x is an unknown.
func (s *Solver) lowBits(x term.ID, width int) word {
	t := s.t
	args := t.Args(x)
	arg := func(i int) word { return s.words[args[i]] }
	width = max(width, 1)
	if t.IsSum(x) {
		form := t.Linear(x)
		sum := constant(big.NewInt(form.Const))
		for _, a := range form.Addends {
			sum = s.addMultiple(sum, big.NewInt(a.Coef), s.words[a.Atom], width)
		}
		return sum
	}
	switch t.Op(x) {
	case term.OpConst:
		return constant(t.RatValue(x).Num())
	case term.OpConvert:
		if t.Sort(args[0]).Integer() {
			return arg(0)
		}
	case term.OpFloatBits:
		return arg(0)
	case term.OpIte:
		return s.choose(arg(0)[0], arg(1), arg(2))
	case term.OpMin:
		return s.choose(s.less(arg(0), arg(1)), arg(0), arg(1))
	case term.OpMax:
		return s.choose(s.less(arg(0), arg(1)), arg(1), arg(0))
	case term.OpAdd:
		return s.add(arg(0), arg(1), sat.False, width)
	case term.OpMul:
		return s.multiply(arg(0), arg(1), width)
	case term.OpMulHigh:
		return s.multiply(arg(0), arg(1), 64+width)[64:]
	case term.OpDiv:
		quotient, _ := s.divide(arg(0), arg(1))
		return quotient
	case term.OpRem:
		_, remainder := s.divide(arg(0), arg(1))
		return remainder
	case term.OpBitAnd:
		return zip(arg(0), arg(1), width, s.And)
	case term.OpBitOr:
		return zip(arg(0), arg(1), width, s.Or)
	case term.OpBitXor:
		return zip(arg(0), arg(1), width, s.Xor)
	case term.OpShl:
		return s.shift(arg(0).resized(width), arg(1), word.shiftedLeft)
	case term.OpShr:
		return s.shift(arg(0), arg(1), word.shiftedRight)
	}
	return nil
}
