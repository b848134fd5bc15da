package term

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

const (
	// maxTrials limits the values tried for one quantifier and those inside it.
	maxTrials = 1 << 18
	// shortRange is the length up to which trying every value is the quickest way.
	// It is longer inside another quantifier, where turning points would be sought again and again.
	shortRange, shortInnerRange = 64, 1024
)

// Falsifier returns a constant for which the closed OpForall x fails in m, or None.
func (m *Model) Falsifier(x ID) ID {
	if v, ok := m.Value(x); !ok || v.Bits != 0 {
		return None
	}
	e := evaluator{Model: m, bound: map[ID]Value{}}
	e.forall(x) // stops with the variable at that value
	v := m.t.Quantifier(x).Var
	return m.t.ConstValue(m.t.Sort(v), e.bound[v])
}

func (e *evaluator) forall(x ID) outcome {
	t := e.t
	q := t.Quantifier(x)
	s, span := t.Sort(q.Var), t.Bounds(q.Var)
	if !s.Integer() {
		return outcome{}
	}
	if q.Lo != None {
		lo, hi := e.eval(q.Lo), e.eval(q.Hi)
		if !lo.known || !hi.known || !lo.Bound(s).Finite() || !hi.Bound(s).Finite() {
			return outcome{}
		}
		span = span.Meet(interval.Interval{Lo: lo.Bound(s), Hi: hi.Bound(s).Plus(-1)})
	}
	inner := evaluator{e.Model, e.bound, map[ID]outcome{}, e.trials}
	if t.Closed(x) {
		inner.trials = new(int)
	}
	if inner.bound == nil {
		inner.bound = map[ID]Value{}
	}
	var values []interval.Bound
	complete := span.Empty()
	if !complete && !span.Narrower(shortRange) && (t.Closed(x) || !span.Narrower(shortInnerRange)) {
		values, complete = inner.turningPoints(q, span)
	}
	if !complete && span.Narrower(2*int64(len(values))) {
		values = nil // they are about to be tried anyway
	}
	if result := inner.try(q, slices.Values(values)); complete || result.isFalse() {
		return result
	}
	if !span.Narrower(maxTrials) {
		return outcome{}
	}
	return inner.try(q, func(yield func(interval.Bound) bool) {
		for k := span.Lo; !span.Hi.Less(k) && yield(k); {
			k = k.Plus(1)
		}
	})
}

// try evaluates the body of q for each of the values.
func (e *evaluator) try(q Quantifier, values func(func(interval.Bound) bool)) outcome {
	result := truth(true)
	for k := range values {
		if *e.trials++; *e.trials > maxTrials {
			return outcome{}
		}
		clear(e.local)
		e.bound[q.Var] = ValueOfBound(e.t.Sort(q.Var), k)
		if o := e.eval(q.Body); o.isFalse() {
			return o
		} else if !o.known {
			result = o
		}
	}
	return result
}

// turningPoints returns values of the variable around which the body of q may
// change. A model's functions are constant but at a few points. So if the
// variable only serves, give or take an offset, as an argument or in a
// comparison with something fixed, these values stand for the whole span, and
// the list is complete. So it is if the body holds wherever the functions have
// their usual values, as when it speaks only of the keys of a map.
func (e *evaluator) turningPoints(q Quantifier, span interval.Interval) (values []interval.Bound, complete bool) {
	t, s := e.t, e.t.Sort(q.Var)
	complete, located := true, true
	around := func(k interval.Bound) {
		located = located && k.Plus(-1).Finite() && k.Plus(1).Finite()
		for _, near := range [3]interval.Bound{k.Plus(-1), k, k.Plus(1)} {
			if near.Finite() && span.Has(near) {
				values = append(values, near)
			}
		}
	}
	around(span.Clamp(interval.Bound{}))
	if span.Lo.Finite() {
		around(span.Lo)
	}
	e.bound[q.Var] = Value{}
	slope := map[ID]int64{q.Var: 1} // of the terms that are the variable or its negation, plus an offset
	varies := map[ID]bool{q.Var: true}
	usual := map[ID]outcome{} // of applications, away from the values listed
	reaches := func(x ID, target Value) {
		offset := e.eval(x)
		located = located && offset.known
		if slope[x] < 0 {
			target, offset.Value = offset.Value, target
		}
		k, _ := binaryValue(OpSub, s, target, offset.Value)
		around(k.Bound(s))
	}
	for _, x := range t.Below([]ID{q.Body}, t.Closed) {
		if t.IsSum(x) {
			varying := slices.DeleteFunc(t.Linear(x).Addends, func(a Addend) bool { return !varies[a.Atom] })
			varies[x] = len(varying) > 0
			if i := slices.IndexFunc(varying, func(a Addend) bool { return a.Atom == q.Var }); i >= 0 {
				if coef := varying[i].Coef; len(varying) == 1 && (coef == 1 || coef == -1) {
					slope[x] = coef
				} else {
					complete = false
				}
			}
			continue
		}
		args := t.Args(x)
		if t.Op(x) == OpVar {
			varies[x] = t.nodes[x].level <= t.nodes[q.Var].level
		}
		for i, arg := range args {
			varies[x] = varies[x] || varies[arg]
			switch op := t.Op(x); {
			case slope[arg] == 0:
			case op == OpApply:
				var elsewhere Value
				if g := e.funcs[t.FuncOf(x)]; g != nil {
					elsewhere = g.elsewhere
					for _, p := range g.points {
						reaches(arg, p.args[i])
					}
				}
				usual[x] = outcome{clamp(t.Sort(x), t.Bounds(x), elsewhere), true}
			case op.Comparison() && !varies[args[1-i]]:
				other := e.eval(args[1-i])
				complete = complete && other.known
				if reaches(arg, other.Value); s.Machine() {
					reaches(arg, ValueOfBound(s, s.Bounds().Lo))
				}
			default:
				complete = false
			}
		}
	}
	slices.SortFunc(values, interval.Bound.Cmp)
	if !complete {
		delete(e.bound, q.Var)
		anywhereElse := (&evaluator{e.Model, e.bound, usual, e.trials}).eval(q.Body)
		complete = anywhereElse.known && !anywhereElse.isFalse()
	}
	return slices.Compact(values), complete && located
}
