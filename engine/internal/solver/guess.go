package solver

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

const (
	maxRepairs     = 6
	maxRepairDepth = 64
)

// A repairer changes one symbol at a time, so as to make a false condition true.
type repairer struct {
	t       *term.Table
	m       *term.Model
	touched []term.ID // each symbol is changed once, so that repairs do not undo each other
	visits  int
}

// repair returns a model of the conditions that is a few changes away from start, or nil.
func repair(t *term.Table, conditions []term.ID, start *term.Model) *term.Model {
	r := repairer{t: t, m: start.Clone()}
	for {
		i := slices.IndexFunc(conditions, func(c term.ID) bool { return !r.m.Holds(c) })
		if i < 0 {
			return r.m
		}
		if r.visits = 0; len(r.touched) == maxRepairs || !r.steer(conditions[i], term.Value{Bits: 1}) {
			return nil
		}
	}
}

func (r *repairer) value(x term.ID) term.Value {
	v, _ := r.m.Value(x)
	return v
}

// steer changes one symbol to bring x nearer to having the value want, and reports whether it did.
func (r *repairer) steer(x term.ID, want term.Value) bool {
	t := r.t
	s, args := t.Sort(x), t.Args(x)
	if r.visits++; r.visits > maxRepairDepth || r.value(x).Equal(want) || s.Integer() && !t.Bounds(x).Has(want.Bound(s)) {
		return false
	}
	switch op := t.Op(x); {
	case t.IsSymbol(x):
		if slices.Contains(r.touched, x) {
			return false
		}
		r.touched = append(r.touched, x)
		r.m.SetSymbol(x, want)
		return true
	case op == term.OpNot:
		return r.steer(args[0], term.Value{Bits: 1 - want.Bits})
	case op == term.OpAnd:
		return slices.ContainsFunc(args, func(arg term.ID) bool { return r.steer(arg, want) })
	case op == term.OpIte:
		taken := r.value(args[0]).Bits
		return r.steer(args[2-taken], want) || r.steer(args[0], term.Value{Bits: 1 - taken})
	case op.Comparison():
		return r.compare(op, args[0], args[1], want.Bits == 1)
	case op == term.OpConvert && s.Width() > 0 && t.Sort(args[0]).Width() > 0:
		return r.steer(args[0], term.Value{Bits: term.FoldConvert(s, t.Sort(args[0]), want.Bits)})
	case op == term.OpMin || op == term.OpMax:
		return r.steer(args[0], want) || r.steer(args[1], want)
	case s.Machine() && len(args) == 2 && !t.IsSum(x):
		operand, ok := invert(op, s, r.value(args[0]).Bits, r.value(args[1]).Bits, want.Bits)
		return ok && r.steer(args[0], term.Value{Bits: s.Wrap(operand)})
	case t.IsSum(x) && want.Rat == nil:
		gap := want.Bits - r.value(x).Bits
		return slices.ContainsFunc(t.Linear(x).Addends, func(a term.Addend) bool {
			return r.steer(a.Atom, term.Value{Bits: s.Wrap(r.value(a.Atom).Bits + uint64(int64(gap)/a.Coef))})
		})
	}
	return false
}

// invert returns a left operand near a for which a op b is likely to be want.
func invert(op term.Op, s term.Sort, a, b, want uint64) (uint64, bool) {
	switch op {
	case term.OpAdd:
		return want - b, true
	case term.OpDiv:
		return want * b, true
	case term.OpRem:
		return a - term.FoldBinary(op, s, a, b) + want, true
	case term.OpShr:
		return want << b, true
	case term.OpBitAnd:
		return a&^b | want, true
	case term.OpBitOr:
		return a&b | want&^b, true
	case term.OpBitXor:
		return want ^ b, true
	}
	return 0, false
}

func (r *repairer) compare(op term.Op, x, y term.ID, want bool) bool {
	s := r.t.Sort(x)
	beside := func(z term.ID, step int64) term.Value {
		v := r.value(z)
		if s.Float() {
			return term.Value{Bits: term.FoldBinary(term.OpAdd, s, v.Bits, term.FoldConvert(term.I64, s, uint64(step)))}
		}
		return term.Value{Bits: s.Wrap(v.Bits + uint64(step))}
	}
	var steps []int64 // how far x should be from y
	switch equality := op == term.OpEq || op == term.OpSame; {
	case equality && !want && r.t.Op(x) == term.OpBitAnd && s.Machine():
		mask := r.value(r.t.Args(x)[1]).Bits
		return r.steer(x, term.Value{Bits: r.value(x).Bits ^ s.Wrap(mask&-mask)})
	case equality && !want:
		steps = []int64{1, -1}
	case op == term.OpLt && want:
		steps = []int64{-1}
	case op == term.OpLe && !want:
		steps = []int64{1}
	default:
		steps = []int64{0}
	}
	return slices.ContainsFunc(steps, func(step int64) bool { return r.steer(x, beside(y, step)) || r.steer(y, beside(x, -step)) })
}

// guessSteps limits the terms that guess evaluates.
const guessSteps = 20000

// guess tries the values at which arithmetic tends to go wrong. It returns a model of the conditions, or nil.
func guess(t *term.Table, conditions, terms []term.ID) *term.Model {
	var symbols []term.ID
	constants := map[term.Sort][]term.Value{}
	for _, x := range terms {
		if t.IsSymbol(x) {
			symbols = append(symbols, x)
		} else if t.IsConst(x) {
			constants[t.Sort(x)] = append(constants[t.Sort(x)], t.Value(x))
		}
	}
	random := rand.New(rand.NewPCG(1, 2))
	values := make([]term.Value, len(symbols))
	for range min(256, guessSteps/(len(terms)+1)) {
		for i, x := range symbols {
			if seen := constants[t.Sort(x)]; len(seen) > 0 && random.IntN(4) == 0 {
				values[i] = seen[random.IntN(len(seen))]
			} else {
				values[i] = notable(random, t.Sort(x), t.Bounds(x))
			}
		}
		m, _ := t.ModelOf(symbols, values)
		if m = repair(t, conditions, m); m != nil {
			return m
		}
	}
	return nil
}

func notable(random *rand.Rand, s term.Sort, bounds interval.Interval) term.Value {
	if s.Float() {
		floats := [...]float64{
			0, math.Copysign(0, -1), 1, -1, 0.1, 0.5, -0.5, 3, 1 << 24, 1 << 53, 1 << 63, math.NaN(), math.Inf(1), math.Inf(-1),
			math.MaxFloat32, math.MaxFloat64, -math.MaxFloat64, math.SmallestNonzeroFloat64, 100 * random.NormFloat64(),
		}
		return term.Value{Bits: term.FoldConvert(term.F64, s, math.Float64bits(floats[random.IntN(len(floats))]))}
	}
	var b interval.Bound
	switch choice := random.IntN(6); {
	case choice == 0 && bounds.Lo.Finite():
		b = bounds.Lo
	case choice == 1 && bounds.Hi.Finite():
		b = bounds.Hi
	case choice == 2:
		b = interval.Pow2(random.IntN(min(64, bounds.Bits())))
	case choice == 3:
		b = interval.Int(int64(random.Uint64()) >> (64 - min(64, bounds.Bits())))
	default:
		b = interval.Int(random.Int64N(8) - 2)
	}
	return term.ValueOfBound(s, bounds.Clamp(b))
}
