package term

import (
	"fmt"

	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

const (
	maxExpanded        = 64 // values of a constant range that are written out
	maxExpandedGuarded = 8  // the same, where the ends are not constants
)

// A binder identifies a bound variable. A quantifier binds the variable of its
// height, which is above that of every quantifier inside it. So nothing is
// captured, and the name that the variable once had makes no difference.
type binder struct {
	height uint16
	sort   Sort
	bounds interval.Interval
}

// A Quantifier says that Body holds for each Var within its own bounds for which Lo <= Var < Hi.
type Quantifier struct {
	Var, Body ID
	Lo, Hi    ID // both None if there are only the variable's bounds
}

// Quantifier returns the parts of an OpForall.
func (t *Table) Quantifier(x ID) Quantifier {
	args := t.Args(x)
	if len(args) == 2 {
		return Quantifier{Var: args[0], Body: args[1]}
	}
	return Quantifier{args[0], args[1], args[2], args[3]}
}

// Quantified reports whether x contains a quantifier.
func (t *Table) Quantified(x ID) bool { return t.nodes[x].height > 0 }

// Closed reports whether x has a value of its own: it uses no variable that is bound outside it.
func (t *Table) Closed(x ID) bool { return t.nodes[x].level <= t.nodes[x].height }

// Exists returns the condition that body holds for some v with lo <= v < hi.
func (t *Table) Exists(v, lo, hi, body ID) ID { return t.Not(t.Forall(v, lo, hi, t.Not(body))) }

// Forall returns the condition that body holds for each value of the variable
// v with lo <= v < hi. If lo and hi are None, v takes all its values.
func (t *Table) Forall(v, lo, hi, body ID) ID {
	t.mustBeBool(OpForall, body)
	if t.Op(v) != OpVar || (lo == None) != (hi == None) {
		panic(fmt.Sprintf("term: forall %s in %s..%s", t.String(v), t.String(lo), t.String(hi)))
	}
	s, bounds := t.Sort(v), t.Bounds(v)
	q := Quantifier{v, body, lo, hi}
	limit := int64(maxExpandedGuarded)
	if lo != None {
		t.sortOfBoth(OpForall, v, lo)
		t.sortOfBoth(OpForall, v, hi)
		bounds = bounds.Meet(interval.Interval{Lo: t.Bounds(lo).Lo, Hi: t.Bounds(hi).Hi.Plus(-1)})
		if t.IsConst(lo) && t.IsConst(hi) {
			limit = maxExpanded
		}
	}
	if body == True || bounds.Empty() || lo != None && t.Lt(lo, hi) == False {
		return True
	}
	if bounds.Narrower(limit) {
		var all []ID
		for k := bounds.Lo; !bounds.Hi.Less(k); k = k.Plus(1) {
			all = append(all, t.Instance(q, t.ConstBound(s, k)))
		}
		return t.And(all...)
	}
	if simpler := t.onePoint(q); simpler != None {
		return simpler
	}
	bound := t.boundVariable(binder{1 + max(t.nodes[body].height, t.nodes[lo].height, t.nodes[hi].height), s, bounds})
	body = t.Substitute(body, map[ID]ID{v: bound})
	if body == True {
		return True
	}
	if unused := t.nodes[body].level < t.nodes[bound].level; lo == None {
		if unused {
			return body
		}
		return t.build(OpForall, Bool, bound, body)
	} else if unused && t.Bounds(v) == s.Bounds() {
		return t.Implies(t.Lt(lo, hi), body)
	}
	return t.build(OpForall, Bool, bound, body, lo, hi)
}

func (t *Table) boundVariable(b binder) ID {
	v, ok := t.binders[b]
	if !ok {
		if t.binders == nil {
			t.binders = map[binder]ID{}
		}
		v = t.VarWithin(fmt.Sprint("$", b.height), b.sort, b.bounds)
		t.nodes[v].level = b.height
		t.binders[b] = v
	}
	return v
}

// Guard returns the condition that q speaks of the value x.
func (t *Table) Guard(q Quantifier, x ID) ID {
	guard := True
	if t.Sort(x).Integer() {
		guard = t.InBounds(x, t.Bounds(q.Var))
	}
	if q.Lo != None {
		guard = t.And(guard, t.Le(q.Lo, x), t.Lt(x, q.Hi))
	}
	return guard
}

// Instance returns what q says of the value x.
func (t *Table) Instance(q Quantifier, x ID) ID {
	guard := t.Guard(q, x)
	if guard == False {
		return True
	}
	return t.Implies(guard, t.Substitute(q.Body, map[ID]ID{q.Var: x}))
}

// Fresh returns a new variable with the sort and bounds of v.
func (t *Table) Fresh(v ID) ID { return t.VarWithin(t.Name(v), t.Sort(v), t.Bounds(v)) }
