package term

import (
	"encoding/binary"
	"maps"
	"math"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

// A Model gives a value to every variable and function of a table. What has
// not been set is false, or the value within its bounds that is nearest zero.
type Model struct {
	t     *Table
	vars  map[ID]Value
	funcs map[Func]*graph
	memo  map[ID]outcome
}

// A graph is a function's results at some points, and one result for all others.
type graph struct {
	points    map[string]point
	elsewhere Value
	shared    bool // by several models, so it is copied before a change
}

type point struct {
	args   []Value
	result Value
}

// NewModel returns the model in which nothing is set.
func (t *Table) NewModel() *Model {
	return &Model{t: t, vars: map[ID]Value{}, funcs: map[Func]*graph{}}
}

// Clone returns a copy that can be changed without changing m.
func (m *Model) Clone() *Model {
	for _, g := range m.funcs {
		g.shared = true
	}
	return &Model{t: m.t, vars: maps.Clone(m.vars), funcs: maps.Clone(m.funcs)}
}

// clamp brings v within the declared bounds of a symbol.
func clamp(s Sort, bounds interval.Interval, v Value) Value {
	if b := v.Bound(s); s.Integer() && !bounds.Has(b) {
		return ValueOfBound(s, bounds.Clamp(b))
	}
	return v
}

// Set gives the variable x the value within its bounds that is nearest v.
// Only a model that nobody else holds may be changed.
func (m *Model) Set(x ID, v Value) {
	m.vars[x] = v
	m.memo = nil
}

// SetAt is Set for the result of f at the given arguments.
func (m *Model) SetAt(f Func, args []Value, v Value) {
	m.own(f).points[string(m.t.pointKey(nil, f, args))] = point{slices.Clone(args), v}
}

// SetSymbol is Set for a variable, and SetAt for an application at the present values of its arguments.
func (m *Model) SetSymbol(x ID, v Value) {
	if m.t.Op(x) == OpVar {
		m.Set(x, v)
	} else if args, ok := m.arguments(x); ok {
		m.SetAt(m.t.FuncOf(x), args, v)
	}
}

// IsSetAt reports whether the function that x applies has been set at the present values of x's arguments.
func (m *Model) IsSetAt(x ID) bool {
	f := m.t.FuncOf(x)
	args, ok := m.arguments(x)
	if g := m.funcs[f]; ok && g != nil {
		_, ok = g.points[string(m.t.pointKey(nil, f, args))]
		return ok
	}
	return false
}

func (m *Model) arguments(x ID) ([]Value, bool) {
	args := make([]Value, len(m.t.Args(x)))
	for i, arg := range m.t.Args(x) {
		var ok bool
		if args[i], ok = m.Value(arg); !ok {
			return nil, false
		}
	}
	return args, true
}

// ModelOf returns the model in which closed variables and applications, listed
// in order of their IDs, have the given values. Where two applications of a
// function have the same arguments but differ in value, the first prevails and
// the pair is returned.
func (t *Table) ModelOf(symbols []ID, values []Value) (m *Model, clashes [][2]ID) {
	m = t.NewModel()
	type place struct {
		f   Func
		key string
	}
	first := map[place]int{}
	for i, x := range symbols {
		if t.Op(x) == OpVar {
			m.vars[x] = values[i]
			continue
		}
		args, ok := m.arguments(x)
		if !ok {
			continue
		}
		at := place{t.FuncOf(x), string(t.pointKey(nil, t.FuncOf(x), args))}
		if j, taken := first[at]; taken {
			if !values[i].Equal(values[j]) {
				clashes = append(clashes, [2]ID{symbols[j], x})
			}
			continue
		}
		first[at] = i
		memo := m.memo // still right, since nothing evaluated so far reads this point
		m.own(at.f).points[at.key] = point{args, values[i]}
		m.memo = memo
	}
	return m, clashes
}

// Congruence returns the fact that two applications of one function agree if their arguments do.
func (t *Table) Congruence(x, y ID) ID {
	same := True
	for i, arg := range t.Args(x) {
		same = t.And(same, t.Binary(OpSame, arg, t.Args(y)[i]))
	}
	if t.Sort(x).Float() {
		x, y = t.Unary(OpFloatBits, x), t.Unary(OpFloatBits, y)
	}
	return t.Implies(same, t.Eq(x, y))
}

// SetElsewhere is Set for the result of f wherever SetAt has not been used.
func (m *Model) SetElsewhere(f Func, v Value) { m.own(f).elsewhere = v }

// CopyFunc makes f the function that source is in another model, perhaps of another table.
func (m *Model) CopyFunc(f Func, from *Model, source Func) {
	m.memo = nil
	if g := from.funcs[source]; g != nil {
		g.shared = true
		m.funcs[f] = g
	} else {
		delete(m.funcs, f)
	}
}

func (m *Model) own(f Func) *graph {
	m.memo = nil
	g := m.funcs[f]
	switch {
	case g == nil:
		g = &graph{points: map[string]point{}}
	case g.shared:
		g = &graph{points: maps.Clone(g.points), elsewhere: g.elsewhere}
	}
	m.funcs[f] = g
	return g
}

// pointKey appends to key bytes that are equal just when the arguments of f are the same.
func (t *Table) pointKey(key []byte, f Func, args []Value) []byte {
	for i, arg := range args {
		if s := t.funcs[f].Args[i]; s.Float() && math.IsNaN(toFloat(s, arg.Bits)) {
			arg.Bits = allOnes
		}
		if arg.Rat != nil {
			key = append(append(append(key, 'r'), arg.Rat.String()...), ';')
		} else {
			key = binary.LittleEndian.AppendUint64(append(key, 'b'), arg.Bits)
		}
	}
	return key
}

func (m *Model) apply(f Func, args []Value) Value {
	var v Value
	if g := m.funcs[f]; g != nil {
		var room [64]byte
		v = g.elsewhere
		if p, ok := g.points[string(m.t.pointKey(room[:0], f, args))]; ok {
			v = p.result
		}
	}
	sig := &m.t.funcs[f]
	return clamp(sig.Result, sig.Bounds, v)
}

// Eval returns the constant that x equals, or None if that depends on a
// quantifier with too many values to try.
func (m *Model) Eval(x ID) ID {
	v, ok := m.Value(x)
	if !ok {
		return None
	}
	return m.t.ConstValue(m.t.Sort(x), v)
}

// Value is Eval without adding a constant to the table.
func (m *Model) Value(x ID) (Value, bool) {
	if m.t.IsConst(x) {
		return m.t.Value(x), true
	}
	if x == None || !m.t.Closed(x) {
		return Value{}, false
	}
	if m.memo == nil {
		m.memo = map[ID]outcome{}
	}
	e := evaluator{Model: m}
	result := e.eval(x)
	return result.Value, result.known
}

// Holds reports whether each condition is known to be true.
func (m *Model) Holds(conditions ...ID) bool {
	for _, c := range conditions {
		if v, ok := m.Value(c); !ok || v.Bits == 0 {
			return false
		}
	}
	return true
}
