package term

import (
	"math"
	"runtime"
	"runtime/debug"
	"testing"
)

func TestNormalForms(t *testing.T) {
	b := NewTable()
	n := b.Int64
	x, y := b.Var("x", I64), b.Var("y", I64)
	off, i, j := b.VarIn("off", I64, 0, 1<<50), b.VarIn("i", I64, 0, 1<<48), b.VarIn("j", I64, 0, 1<<48)
	p, q, r := b.Var("p", Bool), b.Var("q", Bool), b.Var("r", Bool)
	pointer := func(isNil ID, lo, hi int64) ID {
		return b.Ite(isNil, n(0), b.Apply(b.DeclareIn("id", nil, I64, lo, hi)))
	}
	for name, pair := range map[string][2]ID{
		"constants gather":     {b.Add(b.Add(x, n(1)), n(2)), b.Add(n(3), x)},
		"offsets differ":       {b.Eq(b.Add(x, n(1)), b.Add(x, n(2))), False},
		"base cancels":         {b.Sub(b.Add(x, y), x), y},
		"base cancels in ==":   {b.Eq(b.Add(off, x), b.Add(off, y)), b.Eq(y, x)},
		"base cancels in <":    {b.Lt(b.Add(off, i), b.Add(off, j)), b.Lt(i, j)},
		"successor":            {b.Le(b.Add(i, n(1)), j), b.Lt(i, j)},
		"no wrap":              {b.Lt(i, b.Add(i, n(1))), True},
		"wrap":                 {b.Bool(b.IsConst(b.Lt(x, b.Add(x, n(1))))), False},
		"not less":             {b.Not(b.Lt(x, y)), b.Le(y, x)},
		"not empty":            {b.Lt(n(0), i), b.Not(b.Eq(i, n(0)))},
		"unsigned index check": {b.Lt(b.Convert(U64, x), b.Convert(U64, i)), b.And(b.Le(n(0), x), b.Lt(x, i))},
		"nil test":             {b.Eq(pointer(p, 1, 9), n(0)), p},
		"disjoint types":       {b.Eq(pointer(p, 1, 9), pointer(q, 10, 19)), b.And(p, q)},
		"flattening":           {b.And(p, b.And(q, r), p), b.And(r, q, p)},
		"contradiction":        {b.And(b.And(p, q), b.Not(p)), False},
		"join":                 {b.Or(b.And(p, q), b.And(p, b.Not(q))), p},
		"three-way join":       {b.Or(b.Or(b.And(r, p, q), b.And(r, b.Not(p))), b.And(r, p, b.Not(q))), r},
		"same branches":        {b.Ite(p, x, x), x},
		"same condition":       {b.Ite(p, b.Ite(p, x, i), b.Ite(b.Not(p), y, j)), b.Ite(p, x, y)},
		"short quantifier":     {b.Forall(x, n(0), n(2), b.Lt(x, y)), b.And(b.Lt(n(0), y), b.Lt(n(1), y))},
		"empty quantifier":     {b.Exists(x, j, j, p), False},
	} {
		if pair[0] != pair[1] {
			t.Errorf("%s: got %s, want %s", name, b.String(pair[0]), b.String(pair[1]))
		}
	}
}

func TestLongPathsJoin(t *testing.T) {
	b := NewTable()
	path := True
	for length := range 200 {
		c := b.Var("c", Bool)
		if joined := b.Or(b.And(path, c), b.And(path, b.Not(c))); joined != path {
			t.Fatalf("after %d conditions, the join is %s", length, b.String(joined))
		}
		path = b.And(path, c)
	}
}

func TestQuantifiersIgnoreNames(t *testing.T) {
	b := NewTable()
	f := b.Declare("f", []Sort{I64}, I64)
	sorted := func(n ID) ID {
		j, i := b.Var("j", I64), b.Var("i", I64)
		return b.Forall(i, b.Int64(0), n, b.Forall(j, i, n, b.Le(b.Apply(f, i), b.Apply(f, j))))
	}
	n, m := b.VarIn("n", I64, 0, 1000), b.VarIn("m", I64, 0, 1000)
	first := sorted(n)
	for name, pair := range map[string][2]ID{
		"built again":  {sorted(n), first},
		"renamed":      {b.Substitute(first, map[ID]ID{n: m}), sorted(m)},
		"made shorter": {b.Substitute(first, map[ID]ID{n: b.Int64(2)}), b.Le(b.Apply(f, b.Int64(0)), b.Apply(f, b.Int64(1)))},
	} {
		if pair[0] != pair[1] {
			t.Errorf("%s: got %s, want %s", name, b.String(pair[0]), b.String(pair[1]))
		}
	}
	// A quantifier that is substituted into another must not share its variable.
	p := b.Var("p", Bool)
	outer := func(inner ID) ID {
		k := b.Var("k", I64)
		return b.Forall(k, b.Int64(0), n, b.Or(inner, b.Lt(b.Apply(f, k), k)))
	}
	if got, want := b.Substitute(outer(p), map[ID]ID{p: outer(False)}), outer(outer(False)); got != want {
		t.Errorf("got %s, want %s", b.String(got), b.String(want))
	}
}

func TestQuantifiersInModels(t *testing.T) {
	b := NewTable()
	f := b.DeclareIn("f", []Sort{I64}, I64, 3, 9)
	j, k, off, n := b.Var("j", I64), b.Var("k", I64), b.Var("off", I64), b.Var("n", I64)
	m := b.NewModel()
	m.Set(off, Value{Bits: 5})
	m.Set(n, Value{Bits: 1 << 40})
	m.SetAt(f, []Value{{Bits: 1 << 30}}, Value{Bits: 100})
	element := b.Apply(f, b.Add(off, k))
	for _, c := range []struct{ body, want ID }{
		{b.Eq(element, b.Int64(3)), False},
		{b.Or(b.Eq(element, b.Int64(3)), b.Eq(k, b.Int64(1<<30-5))), True},
		{b.Or(b.Eq(element, b.Int64(3)), b.Eq(element, b.Int64(9))), True},
		{b.Lt(b.Sub(n, k), b.Int64(1<<39)), False},
		{b.Implies(b.Eq(element, b.Int64(9)), b.Lt(b.Int64(7), b.Mul(k, k))), True},
		{b.Implies(b.Eq(element, b.Int64(9)), b.Lt(b.Mul(k, k), b.Int64(7))), False},
		{b.Forall(j, b.Int64(0), n, b.Le(b.Apply(f, j), b.Add(element, b.Int64(6)))), True},
		{b.Forall(j, b.Int64(0), n, b.Le(b.Apply(f, j), b.Add(element, b.Int64(5)))), False},
		{b.Not(b.Eq(b.Mul(k, k), b.Int64(1<<60))), None},
	} {
		if got := m.Eval(b.Forall(k, b.Int64(0), n, c.body)); got != c.want {
			t.Errorf("forall %s: got %s, want %s", b.String(c.body), b.String(got), b.String(c.want))
		}
	}
}

func TestDeepSharedTerms(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20))
	const depth = 50_000
	b := NewTable()
	x := b.Var("x", U64)
	hash, want := x, uint64(7)
	for range depth {
		hash = b.Binary(OpBitXor, b.Add(hash, b.Const(U64, 1)), b.Binary(OpShr, hash, b.Const(U8, 3)))
		want = (want + 1) ^ want>>3
	}
	if b.Len() > 4*depth {
		t.Errorf("%d steps made %d terms", depth, b.Len())
	}
	m, symbols := b.NewModel(), 0
	m.Set(x, Value{Bits: 7})
	b.Symbols(hash, func(ID) { symbols++ })
	if c := b.Const(U64, want); m.Eval(hash) != c || b.Substitute(hash, map[ID]ID{x: b.Const(U64, 7)}) != c || symbols != 1 {
		t.Errorf("got %s with %d symbols, want %d with 1", b.String(m.Eval(hash)), symbols, want)
	}
	if len(b.String(hash)) > 10*maxPrinted {
		t.Error("the text is not cut short")
	}
}

type integer interface {
	int8 | int16 | int32 | int64 | uint8 | uint16 | uint32 | uint64
}

func checkFolding[T integer](t *testing.T, s Sort) {
	top := T(1) << (s.Width() - 1)
	values := []T{0, 1, 2, 7, 100, ^T(0), ^T(6), top, top - 1}
	for _, a := range values {
		for _, b := range values {
			want := map[Op]T{
				OpAdd: a + b, OpSub: a - b, OpMul: a * b, OpBitAnd: a & b, OpBitOr: a | b, OpBitXor: a ^ b, OpAndNot: a &^ b,
				OpShl: a << uint64(b), OpShr: a >> uint64(b), OpMin: min(a, b), OpMax: max(a, b), OpDiv: 0, OpRem: a,
				OpLt: T(boolBits(a < b)), OpLe: T(boolBits(a <= b)), OpEq: T(boolBits(a == b)),
			}
			if b != 0 {
				want[OpDiv], want[OpRem] = a/b, a%b
			}
			for op, w := range want {
				if got := FoldBinary(op, s, uint64(a), uint64(b)); got != uint64(w) {
					t.Errorf("%v: %d %v %d gives %#x, want %d", s, a, op, b, got, w)
				}
			}
		}
		if got := FoldConvert(s, F32, uint64(a)); got != uint64(math.Float32bits(float32(a))) {
			t.Errorf("float32(%v(%d)) gives %#x", s, a, got)
		}
	}
	if runtime.GOARCH != "amd64" {
		return
	}
	for _, f := range []float64{0.9, -1.5, 300, -300, 1 << 31, -1<<31 - 1, 1<<32 + 5, 1 << 63, 1.5 * (1 << 63), 1 << 64, -1e30, math.Inf(1), math.NaN()} {
		if got := FoldConvert(F64, s, math.Float64bits(f)); got != uint64(T(f)) {
			t.Errorf("%v(%v) gives %#x, want %d", s, f, got, T(f))
		}
		if got, want := FoldConvert(F32, s, fromFloat(F32, f)), T(float32(f)); got != uint64(want) {
			t.Errorf("%v(float32(%v)) gives %#x, want %d", s, f, got, want)
		}
	}
}

func TestFoldingIsGo(t *testing.T) {
	checkFolding[int8](t, I8)
	checkFolding[int16](t, I16)
	checkFolding[int32](t, I32)
	checkFolding[int64](t, I64)
	checkFolding[uint8](t, U8)
	checkFolding[uint16](t, U16)
	checkFolding[uint32](t, U32)
	checkFolding[uint64](t, U64)
}
