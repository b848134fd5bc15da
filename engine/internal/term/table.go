package term

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

// A Table holds the terms of one target. It is not safe for concurrent use.
type Table struct {
	nodes   []node
	args    []ID // the arguments of all nodes
	slots   []ID // open-addressed index of the shared nodes
	names   []string
	funcs   []Signature
	rats    []*big.Rat
	ratIDs  map[string]uint64
	binders map[binder]ID
}

type node struct {
	bounds interval.Interval
	// aux is a constant's bits or its index in rats, a variable's index in
	// names, an application's Func, or opaque.
	aux         uint64
	first, size uint32 // the arguments
	hash        uint32
	negation    ID     // once built
	height      uint16 // how deeply quantifiers nest inside
	level       uint16 // the greatest height that a bound variable inside belongs to
	op          Op
	sort        Sort
	inRats      bool
	leaves      uint8 // of a small tree of ites over constants; otherwise 0
}

// A Signature describes an uninterpreted function.
type Signature struct {
	Name   string
	Args   []Sort
	Result Sort
	Bounds interval.Interval // of every result
}

// NewTable returns an empty table.
func NewTable() *Table {
	t := &Table{nodes: make([]node, 1, 64), slots: make([]ID, 128)}
	t.nodes[None] = node{op: OpVar, bounds: interval.All()}
	t.names = append(t.names, "<none>")
	t.intern(node{op: OpConst, sort: Bool, aux: 0, negation: True}, nil)
	t.intern(node{op: OpConst, sort: Bool, aux: 1, negation: False}, nil)
	return t
}

// Len returns the number of terms. Every ID is below it.
func (t *Table) Len() int { return len(t.nodes) }

// Op returns the operator at the root of x.
func (t *Table) Op(x ID) Op { return t.nodes[x].op }

// Sort returns the sort of x.
func (t *Table) Sort(x ID) Sort { return t.nodes[x].sort }

// Args returns the arguments of x, which must not be modified.
func (t *Table) Args(x ID) []ID {
	n := &t.nodes[x]
	return t.args[n.first : n.first+n.size : n.first+n.size]
}

// Bounds returns an interval that holds every value of an integer or Bool term.
func (t *Table) Bounds(x ID) interval.Interval { return t.nodes[x].bounds }

// Range is Bounds as int64s. It fails if they do not fit.
func (t *Table) Range(x ID) (lo, hi int64, ok bool) {
	lo, loFits := t.nodes[x].bounds.Lo.Int64()
	hi, hiFits := t.nodes[x].bounds.Hi.Int64()
	return lo, hi, loFits && hiFits
}

// IsConst reports whether x is a constant.
func (t *Table) IsConst(x ID) bool { return t.nodes[x].op == OpConst }

// Bits returns the bits of a constant. It fails for other terms, Reals, and Ints that are not int64s.
func (t *Table) Bits(x ID) (uint64, bool) {
	n := &t.nodes[x]
	if n.op != OpConst || n.inRats || n.sort == Real {
		return 0, false
	}
	return n.aux, true
}

// Value returns the value of the constant x.
func (t *Table) Value(x ID) Value {
	n := &t.nodes[x]
	if n.inRats {
		return Value{Rat: t.rats[n.aux]}
	}
	return Value{Bits: n.aux}
}

// RatValue returns the value of an integer or Real constant, and nil for any other term.
func (t *Table) RatValue(x ID) *big.Rat {
	if s := t.Sort(x); t.IsConst(x) && (s.Integer() || s == Real) {
		return t.Value(x).Number(s)
	}
	return nil
}

// Const returns the constant with the given bits, wrapped to the sort.
// For Int and Real they are an int64.
func (t *Table) Const(s Sort, bits uint64) ID {
	return t.intern(node{op: OpConst, sort: s, aux: s.Wrap(bits)}, nil)
}

// ConstValue returns the constant with the given value.
func (t *Table) ConstValue(s Sort, v Value) ID {
	if v.Rat == nil {
		return t.Const(s, v.Bits)
	}
	key := v.Rat.String()
	index, ok := t.ratIDs[key]
	if !ok {
		if t.ratIDs == nil {
			t.ratIDs = map[string]uint64{}
		}
		index = uint64(len(t.rats))
		t.rats = append(t.rats, new(big.Rat).Set(v.Rat))
		t.ratIDs[key] = index
	}
	return t.intern(node{op: OpConst, sort: s, aux: index, inRats: true}, nil)
}

// ConstBound returns the finite b as a constant of an integer sort.
func (t *Table) ConstBound(s Sort, b interval.Bound) ID { return t.ConstValue(s, ValueOfBound(s, b)) }

// Int64 returns v as an I64.
func (t *Table) Int64(v int64) ID { return t.Const(I64, uint64(v)) }

// Bool returns True or False.
func (t *Table) Bool(b bool) ID { return False + ID(boolBits(b)) }

// BigInt returns n as an Int.
func (t *Table) BigInt(n *big.Int) ID { return t.ConstValue(Int, ValueOfInt(Int, n)) }

// Rat returns r as a Real.
func (t *Table) Rat(r *big.Rat) ID { return t.ConstValue(Real, ValueOfRat(r)) }

// Var returns a new variable. The name is only for printing.
func (t *Table) Var(name string, s Sort) ID { return t.VarWithin(name, s, s.Bounds()) }

// VarIn returns a new integer variable that lies between lo and hi inclusive.
func (t *Table) VarIn(name string, s Sort, lo, hi int64) ID {
	return t.VarWithin(name, s, interval.Of(lo, hi))
}

// VarWithin returns a new variable that, if it is an integer, lies within bounds.
func (t *Table) VarWithin(name string, s Sort, bounds interval.Interval) ID {
	t.nodes = append(t.nodes, node{op: OpVar, sort: s, aux: uint64(len(t.names)), bounds: declared(name, s, bounds)})
	t.names = append(t.names, name)
	return ID(len(t.nodes) - 1)
}

func declared(name string, s Sort, bounds interval.Interval) interval.Interval {
	if !s.Integer() {
		return s.Bounds()
	}
	if bounds = bounds.Meet(s.Bounds()); bounds.Empty() {
		panic(fmt.Sprintf("term: %s is declared with an empty range", name))
	}
	return bounds
}

// Name returns the name of a variable, or of the function that x applies.
func (t *Table) Name(x ID) string {
	if t.Op(x) == OpApply {
		return t.funcs[t.FuncOf(x)].Name
	}
	return t.names[t.nodes[x].aux]
}

// Declare returns a new uninterpreted function.
func (t *Table) Declare(name string, args []Sort, result Sort) Func {
	return t.declare(name, args, result, result.Bounds())
}

// DeclareIn returns a new uninterpreted function whose every result lies between lo and hi inclusive.
func (t *Table) DeclareIn(name string, args []Sort, result Sort, lo, hi int64) Func {
	return t.declare(name, args, result, interval.Of(lo, hi))
}

// Redeclare returns a new function with the signature of one from another table.
func (t *Table) Redeclare(sig Signature) Func {
	return t.declare(sig.Name, sig.Args, sig.Result, sig.Bounds)
}

func (t *Table) declare(name string, args []Sort, result Sort, bounds interval.Interval) Func {
	if len(t.funcs) == 0 {
		t.funcs = append(t.funcs, Signature{}) // the zero Func names nothing
	}
	t.funcs = append(t.funcs, Signature{name, slices.Clone(args), result, declared(name, result, bounds)})
	return Func(len(t.funcs) - 1)
}

// Signature returns the declaration of f.
func (t *Table) Signature(f Func) Signature { return t.funcs[f] }

// Apply returns f(args...).
func (t *Table) Apply(f Func, args ...ID) ID {
	sig := &t.funcs[f]
	if !slices.EqualFunc(args, sig.Args, func(x ID, s Sort) bool { return x != None && t.Sort(x) == s }) {
		panic(fmt.Sprintf("term: %s takes arguments of sorts %v", sig.Name, sig.Args))
	}
	return t.intern(node{op: OpApply, sort: sig.Result, aux: uint64(f)}, args)
}

// FuncOf returns the function that x applies, or zero if x is not an application.
func (t *Table) FuncOf(x ID) Func {
	if t.Op(x) != OpApply {
		return 0
	}
	return Func(t.nodes[x].aux)
}

// build returns the node op(args...) as it stands, or the constant that its bounds leave.
func (t *Table) build(op Op, s Sort, args ...ID) ID {
	return t.settle(t.intern(node{op: op, sort: s}, args))
}

func (t *Table) settle(x ID) ID {
	if n := &t.nodes[x]; n.bounds.Single() && n.op != OpConst {
		return t.ConstBound(n.sort, n.bounds.Lo)
	}
	return x
}

func (t *Table) intern(n node, args []ID) ID {
	const golden = 0x9e3779b97f4a7c15
	h := (n.aux ^ n.aux>>32 ^ uint64(n.op)<<40 ^ uint64(n.sort)<<48) * golden
	for _, arg := range args {
		h = (h ^ h>>29 ^ uint64(arg)) * golden
	}
	n.hash = uint32(h >> 32)
	mask := uint32(len(t.slots) - 1)
	slot := n.hash & mask
	for ; t.slots[slot] != None; slot = (slot + 1) & mask {
		x := t.slots[slot]
		if m := &t.nodes[x]; m.hash == n.hash && m.op == n.op && m.sort == n.sort && m.aux == n.aux &&
			m.inRats == n.inRats && slices.Equal(t.Args(x), args) {
			return x
		}
	}
	x := ID(len(t.nodes))
	t.slots[slot] = x
	n.first, n.size = uint32(len(t.args)), uint32(len(args))
	t.args = append(t.args, args...)
	t.summarize(&n, args)
	t.nodes = append(t.nodes, n)
	t.nodes[x].bounds = t.BoundsFrom(x, t.Bounds)
	if 2*len(t.nodes) > len(t.slots) {
		t.rehash()
	}
	return x
}

// maxLeaves limits the trees of ites over constants that operators are pushed into.
const maxLeaves = 16

func (t *Table) summarize(n *node, args []ID) {
	for _, arg := range args {
		n.height = max(n.height, t.nodes[arg].height)
		n.level = max(n.level, t.nodes[arg].level)
	}
	switch n.op {
	case OpConst:
		n.leaves = 1
	case OpIte:
		if a, b := t.nodes[args[1]].leaves, t.nodes[args[2]].leaves; a > 0 && b > 0 && a+b <= maxLeaves {
			n.leaves = a + b
		}
	case OpForall:
		n.height = t.nodes[args[0]].level
	}
}

func (t *Table) rehash() {
	size := 2 * len(t.slots)
	for size < 4*len(t.nodes)-4 {
		size *= 2
	}
	old := t.slots
	t.slots = make([]ID, size)
	mask := uint32(size - 1)
	for _, x := range old {
		if x == None {
			continue
		}
		slot := t.nodes[x].hash & mask
		for t.slots[slot] != None {
			slot = (slot + 1) & mask
		}
		t.slots[slot] = x
	}
}

// sortOfBoth returns the sort that the operands of op must share.
func (t *Table) sortOfBoth(op Op, x, y ID) Sort {
	if x == None || y == None || t.Sort(x) != t.Sort(y) {
		panic(fmt.Sprintf("term: %v of %s (%v) and %s (%v)", op, t.String(x), t.Sort(x), t.String(y), t.Sort(y)))
	}
	return t.Sort(x)
}
