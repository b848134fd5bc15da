package solver

import (
	"context"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/engine/internal/term"
)

func TestSlicingKeepsTheRestOfTheWitness(t *testing.T) {
	b := &builder{Table: term.NewTable()}
	root, x, y := b.Var("root", term.Real), b.int("x"), b.int("y")
	// No built-in solver could satisfy the first condition, so it must be sliced off.
	b.assume(b.Eq(b.Mul(root, root), b.Const(term.Real, 169*169)), b.Lt(x, y))
	witness := b.NewModel()
	witness.Set(root, term.Value{Bits: 169})
	witness.Set(y, term.Value{Bits: 1})
	goal := b.by(term.OpEq, b.by(term.OpRem, x, 1000), 777)
	got := openPool(t, Builtin).Open(b.Table).Check(t.Context(), Query{Known: b.known, Witness: witness, Goal: goal})
	if got.Status != Sat || !got.Model.Holds(append(b.known, goal)...) {
		t.Errorf("got %v (%s), want a model of everything", got.Status, got.Reason)
	}
	if witness.Eval(x) != b.Int64(0) {
		t.Error("the witness was changed")
	}
}

func TestAFunctionLinksItsApplications(t *testing.T) {
	b := &builder{Table: term.NewTable()}
	f, x, y := b.Declare("f", []term.Sort{term.I64}, term.I64), b.VarIn("x", term.I64, 0, 1), b.VarIn("y", term.I64, 0, 1)
	b.assume(b.by(term.OpEq, b.Apply(f, x), 0), b.by(term.OpEq, b.Apply(f, b.Sub(b.Int64(1), x)), 0))
	q := Query{Known: b.known, Witness: b.NewModel(), Goal: b.by(term.OpEq, b.Apply(f, y), 1)}
	if got := openPool(t, Builtin).Open(b.Table).Check(t.Context(), q); got.Status != Unsat {
		t.Errorf("got %v, want unsat", got.Status)
	}
}

func TestWithoutAWitnessAllOfKnownCounts(t *testing.T) {
	b := &builder{Table: term.NewTable()}
	x, y := b.int("x"), b.int("y")
	q := Query{Known: []term.ID{b.Lt(x, y), b.Lt(y, x)}, Goal: b.Var("unrelated", term.Bool)}
	if got := openPool(t, Builtin).Open(b.Table).Check(t.Context(), q); got.Status != Unsat {
		t.Errorf("got %v, want unsat", got.Status)
	}
}

func TestALongPathForgetsWhatWasUndone(t *testing.T) {
	b := &builder{Table: term.NewTable()}
	s := openPool(t, Builtin).Open(b.Table)
	for range 2 * longPath {
		b.assume(b.by(term.OpLt, b.int("other"), 5))
	}
	x := b.int("x")
	for _, c := range []struct {
		last term.ID
		want Status
	}{{b.by(term.OpLt, x, 3), Unsat}, {b.by(term.OpLt, x, 9), Sat}, {b.And(b.by(term.OpLt, x, 9), b.by(term.OpLt, x, 4)), Unsat}, {term.True, Sat}} {
		q := Query{Known: append(b.known, c.last), Witness: b.NewModel(), Goal: b.by(term.OpEq, x, 7)}
		if got := s.Check(t.Context(), q); got.Status != c.want {
			t.Errorf("after %s: got %v, want %v", b.String(c.last), got.Status, c.want)
		}
	}
}

func TestDeepGoals(t *testing.T) {
	b := &builder{Table: term.NewTable()}
	s := openPool(t, Builtin).Open(b.Table)
	hash, n := b.Var("hash", term.U64), b.Var("n", term.U64)
	for range 500 {
		hash = b.Binary(term.OpBitXor, b.by(term.OpMul, hash, 31), b.by(term.OpShr, hash, 7))
	}
	for least, want := range []Status{Sat, Unsat} {
		q := Query{Known: []term.ID{b.Le(b.like(n, int64(least)), n)}, Goal: b.Le(n, b.Binary(term.OpRem, hash, n))}
		if got := s.Check(t.Context(), q); got.Status != want {
			t.Errorf("n >= %d: got %v, want %v", least, got.Status, want)
		}
	}
}

func TestALemmaEndsWithItsPath(t *testing.T) {
	b := &builder{Table: term.NewTable()}
	s := openPool(t, Builtin).Open(b.Table)
	x, y, z := b.int("x"), b.int("y"), b.int("z")
	goal := b.And(b.Lt(z, x), b.by(term.OpEq, b.Mul(x, z), 391))
	for _, c := range []struct {
		known []term.ID
		goal  term.ID
		want  Status
	}{
		{[]term.ID{b.Lt(x, y), b.Lt(y, z)}, b.Lt(z, x), Unsat},
		{[]term.ID{b.Lt(x, y), b.Lt(y, z)}, goal, Unsat},
		{[]term.ID{b.Lt(x, y)}, goal, Sat},
	} {
		if got := s.Check(t.Context(), Query{Known: c.known, Goal: c.goal}); got.Status != c.want {
			t.Errorf("%s: got %v, want %v", b.String(b.And(append(c.known, c.goal)...)), got.Status, c.want)
		}
	}
}

func TestDeclaredRangesHoldUnderQuantifiers(t *testing.T) {
	for _, kind := range []Kind{Z3, CVC5} {
		t.Run(string(kind), func(t *testing.T) {
			b := &builder{Table: term.NewTable()}
			f, limit := b.DeclareIn("f", []term.Sort{term.I64}, term.I64, 0, 9), b.int("limit")
			beyond := b.Not(b.all(term.None, term.None, func(k term.ID) term.ID { return b.Le(b.Apply(f, k), limit) }))
			s := search{t.Context(), openPool(t, kind), b.Table}
			for least, want := range map[int64]Status{8: Sat, 9: Unsat} {
				if got := s.external([]term.ID{beyond, b.Le(b.Int64(least), limit)}, profile{}); got.Status != want {
					t.Errorf("limit >= %d: got %v (%s), want %v", least, got.Status, got.Reason, want)
				}
			}
		})
	}
}

func TestNamesDoNotReachTheSolver(t *testing.T) {
	b := &builder{Table: term.NewTable()}
	const name = "x|) (assert false) ;\"\n"
	x := b.Apply(b.Declare(name, []term.Sort{term.Real}, term.Real), b.Var(name, term.Real))
	goal := b.Eq(b.Mul(x, b.Const(term.Real, 7)), b.Const(term.Real, 3))
	if got := openPool(t, Z3).Open(b.Table).Check(t.Context(), Query{Goal: goal}); got.Status != Sat || b.String(got.Model.Eval(x)) != "3/7" {
		t.Errorf("got %v (%s), want sat with 3/7", got.Status, got.Reason)
	}
}

func TestEarlierQueriesDoNotChangeAModel(t *testing.T) {
	for _, kind := range []Kind{Builtin, Z3, CVC5} {
		t.Run(string(kind), func(t *testing.T) {
			pool := openPool(t, kind)
			first := map[string]string{}
			for range 2 {
				for _, p := range quantifiedProofs()[:4] {
					b := &builder{Table: term.NewTable()}
					goal := b.Not(p.claim(b, 1))
					m := pool.Open(b.Table).Check(t.Context(), Query{Known: b.known, Goal: goal}).Model
					var values strings.Builder
					b.Symbols(goal, func(x term.ID) { values.WriteString(" " + b.String(m.Eval(x))) })
					if want, ok := first[p.name]; ok && values.String() != want {
						t.Errorf("%s: got%s, then%s", p.name, want, values.String())
					}
					first[p.name] = values.String()
				}
			}
		})
	}
}

func TestShrink(t *testing.T) {
	b := &builder{Table: term.NewTable()}
	x, y, z, flag := b.int("x"), b.int("y"), b.int("z"), b.Var("flag", term.Bool)
	b.assume(b.by(term.OpEq, b.Add(x, y), 1000), b.Not(b.by(term.OpEq, x, 0)), b.Or(flag, b.by(term.OpLt, z, -2)))
	m := b.NewModel()
	for v, n := range map[term.ID]int64{x: 1 << 40, y: 1000 - 1<<40, z: 99, flag: 1} {
		m.Set(v, term.Value{Bits: uint64(n)})
	}
	m = openPool(t, Builtin).Open(b.Table).Shrink(t.Context(), b.known, m, []term.ID{x, flag, y, z})
	for v, want := range map[term.ID]string{x: "1", y: "999", flag: "false", z: "-3"} {
		if got := b.String(m.Eval(v)); got != want {
			t.Errorf("%s is %s, want %s", b.String(v), got, want)
		}
	}
}

func TestACancelledQueryIsUnknownAndNotRemembered(t *testing.T) {
	b := &builder{Table: term.NewTable()}
	q := Query{Goal: b.Not(arithmeticProofs()[0].claim(b, 0))}
	s := openPool(t, Builtin).Open(b.Table)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if got := s.Check(ctx, q); got.Status != Unknown || !strings.Contains(got.Reason, "-timeout") {
		t.Errorf("got %v (%s), want unknown for lack of time", got.Status, got.Reason)
	}
	if got := s.Check(t.Context(), q); got.Status != Unsat || s.Queries() != 2 {
		t.Errorf("got %v after %d queries, want unsat after 2", got.Status, s.Queries())
	}
}

// BenchmarkProofs proves or refutes each of the hand-built claims once per iteration.
func BenchmarkProofs(bench *testing.B) {
	for _, kind := range []Kind{Auto, Z3, CVC5} {
		bench.Run(string(kind), func(bench *testing.B) {
			pool := NewPool(kind)
			defer pool.Close()
			for bench.Loop() {
				for _, p := range append(arithmeticProofs(), quantifiedProofs()...) {
					for flaw := range int64(2) {
						b := &builder{Table: term.NewTable()}
						goal := b.Not(p.claim(b, flaw))
						if got := pool.Open(b.Table).Check(bench.Context(), Query{Known: b.known, Goal: goal}); got.Status == Unknown {
							bench.Skip(got.Reason)
						}
					}
				}
			}
		})
	}
}

// BenchmarkStraightLine checks the bounds of n accesses s[i], i += step, along one path.
func BenchmarkStraightLine(bench *testing.B) {
	for name, n := range map[string]int{"100": 100, "1000": 1000} {
		bench.Run(name, func(bench *testing.B) {
			for bench.Loop() {
				b := &builder{Table: term.NewTable()}
				s := NewPool(Builtin).Open(b.Table)
				elements, length := b.slice(b.heap(term.U8))
				i := b.int("i")
				b.assume(b.ascending(b.Int64(0), i, b.plus(length, int64(-n))))
				witness := s.Check(bench.Context(), Query{Known: b.known}).Model
				for k := range int64(n) {
					if got := s.Check(bench.Context(), Query{Known: b.known, Witness: witness, Goal: b.Le(length, b.plus(i, k))}); got.Status != Unsat {
						bench.Fatalf("access %d: %v", k, got.Status)
					}
					goal := b.by(term.OpEq, elements(b.plus(i, k)), k%200)
					witness = s.Check(bench.Context(), Query{Known: b.known, Witness: witness, Goal: goal}).Model
					b.assume(goal)
				}
			}
		})
	}
}
