package solver

import (
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

// facts are bounds on terms that follow from some conditions.
type facts struct {
	t          *term.Table
	bounds     map[term.ID]interval.Interval
	changed    bool
	impossible bool
}

// learnRounds limits the passes, since bounds can creep towards each other for ever.
const learnRounds = 4

// learn derives bounds on the terms, which are all those below the conditions, arguments first.
func learn(t *term.Table, conditions, terms []term.ID) *facts {
	f := &facts{t: t, bounds: make(map[term.ID]interval.Interval, 2*len(conditions))}
	for _, c := range conditions {
		f.limit(c, interval.Of(1, 1))
	}
	of := f.of
	for range learnRounds {
		f.changed = false
		for i := len(terms) - 1; i >= 0 && !f.impossible; i-- {
			if b, ok := f.bounds[terms[i]]; ok {
				f.inwards(terms[i], b)
			}
		}
		for _, x := range terms {
			if len(t.Args(x)) > 0 && t.Closed(x) && !f.impossible {
				f.limit(x, t.BoundsFrom(x, of))
			}
		}
		if !f.changed || f.impossible {
			break
		}
	}
	return f
}

func (f *facts) of(x term.ID) interval.Interval {
	if b, ok := f.bounds[x]; ok {
		return b
	}
	return f.t.Bounds(x)
}

func (f *facts) limit(x term.ID, b interval.Interval) {
	switch have := f.of(x); {
	case have.Within(b):
	case have.Meet(b).Empty():
		f.impossible = true
	default:
		f.bounds[x], f.changed = have.Meet(b), true
	}
}

func atMost(b interval.Bound) interval.Interval  { return interval.Between(interval.Inf().Neg(), b) }
func atLeast(b interval.Bound) interval.Interval { return interval.Between(b, interval.Inf()) }

// inwards bounds the arguments of x, given that x is within b.
func (f *facts) inwards(x term.ID, b interval.Interval) {
	t := f.t
	args := t.Args(x)
	switch op := t.Op(x); {
	case op == term.OpNot:
		f.limit(args[0], interval.Of(1, 1).Sub(b))
	case op == term.OpAnd:
		f.conjunction(args, b.Lo.Sign() > 0)
	case op == term.OpIte:
		f.branches(args, b)
	case (op == term.OpEq || op == term.OpLt) && (t.Sort(args[0]).Integer() || t.Sort(args[0]) == term.Bool):
		f.comparison(op, args[0], args[1], b.Lo.Sign() > 0)
	case op == term.OpMin:
		f.limit(args[0], atLeast(b.Lo))
		f.limit(args[1], atLeast(b.Lo))
	case op == term.OpMax:
		f.limit(args[0], atMost(b.Hi))
		f.limit(args[1], atMost(b.Hi))
	case op == term.OpConvert && t.Sort(args[0]).Integer() && f.of(args[0]).Within(t.Sort(x).Bounds()):
		f.limit(args[0], b)
	case t.IsSum(x):
		f.sum(x, b)
	}
}

func (f *facts) conjunction(args []term.ID, holds bool) {
	open := term.None
	for _, arg := range args {
		switch {
		case holds:
			f.limit(arg, interval.Of(1, 1))
		case f.of(arg).Lo.Sign() > 0:
		case open != term.None:
			return
		default:
			open = arg
		}
	}
	if open != term.None {
		f.limit(open, interval.Of(0, 0))
	}
}

func (f *facts) branches(args []term.ID, b interval.Interval) {
	if f.of(args[1]).Meet(b).Empty() {
		f.limit(args[0], interval.Of(0, 0))
	} else if f.of(args[2]).Meet(b).Empty() {
		f.limit(args[0], interval.Of(1, 1))
	}
	if cond := f.of(args[0]); cond.Single() {
		f.limit(args[2-cond.Lo.Low()], b)
	}
}

func (f *facts) comparison(op term.Op, x, y term.ID, holds bool) {
	switch {
	case op == term.OpLt && holds:
		f.limit(x, atMost(f.of(y).Hi.Plus(-1)))
		f.limit(y, atLeast(f.of(x).Lo.Plus(1)))
	case op == term.OpLt:
		f.limit(x, atLeast(f.of(y).Lo))
		f.limit(y, atMost(f.of(x).Hi))
	case holds:
		f.limit(x, f.of(y))
		f.limit(y, f.of(x))
	default:
		f.exclude(x, f.of(y))
		f.exclude(y, f.of(x))
	}
}

func (f *facts) exclude(x term.ID, value interval.Interval) {
	switch have := f.of(x); {
	case !value.Single():
	case have.Lo == value.Lo:
		f.limit(x, atLeast(value.Lo.Plus(1)))
	case have.Hi == value.Lo:
		f.limit(x, atMost(value.Lo.Plus(-1)))
	}
}

func (f *facts) sum(x term.ID, b interval.Interval) {
	form := f.t.Linear(x)
	if !form.Bounds(f.of).Within(f.t.Sort(x).Bounds()) {
		return
	}
	for i, a := range form.Addends {
		rest := interval.Of(form.Const, form.Const)
		for j, other := range form.Addends {
			if j != i {
				rest = rest.Add(f.of(other.Atom).Scale(other.Coef))
			}
		}
		// Truncation moves an end outwards or onto the nearest multiple inside, so nothing is lost.
		f.limit(a.Atom, b.Sub(rest).Quo(interval.Of(a.Coef, a.Coef)))
	}
}
