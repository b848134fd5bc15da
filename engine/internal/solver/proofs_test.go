package solver

import (
	"math"
	"math/big"
	"os"
	"testing"

	"github.com/civlvet/civlvet/engine/internal/term"
)

// A builder writes queries as the executor does.
type builder struct {
	*term.Table
	known []term.ID
}

func (b *builder) assume(conditions ...term.ID) { b.known = append(b.known, conditions...) }
func (b *builder) int(name string) term.ID      { return b.Var(name, term.I64) }
func (b *builder) like(x term.ID, n int64) term.ID {
	return b.Const(b.Sort(x), uint64(n))
}
func (b *builder) plus(x term.ID, n int64) term.ID { return b.Add(x, b.like(x, n)) }
func (b *builder) by(op term.Op, x term.ID, n int64) term.ID {
	return b.Binary(op, x, b.like(x, n))
}
func (b *builder) ascending(xs ...term.ID) term.ID {
	all := term.True
	for i := range xs[1:] {
		all = b.And(all, b.Le(xs[i], xs[i+1]))
	}
	return all
}

func (b *builder) all(lo, hi term.ID, body func(term.ID) term.ID) term.ID {
	k := b.int("k")
	return b.Forall(k, lo, hi, body(k))
}

// An array gives the element at an index.
type array func(term.ID) term.ID

func (b *builder) slice(heap term.Func) (elements array, length term.ID) {
	object, offset := b.VarIn("obj", term.I64, 1, 1<<20), b.VarIn("off", term.I64, 0, 1<<48)
	return func(i term.ID) term.ID { return b.Apply(heap, object, b.Add(offset, i)) }, b.VarIn("len", term.I64, 0, 1<<48)
}

func (b *builder) heap(s term.Sort) term.Func {
	return b.Declare("H", []term.Sort{term.I64, term.I64}, s)
}

func (b *builder) swapped(s array, i, j term.ID) array {
	return func(k term.ID) term.ID { return b.Ite(b.Eq(k, i), s(j), b.Ite(b.Eq(k, j), s(i), s(k))) }
}

func (b *builder) sortedBut(s array, n, skipped term.ID) term.ID {
	return b.all(b.Int64(0), n, func(i term.ID) term.ID {
		return b.all(i, n, func(j term.ID) term.ID { return b.Or(b.Eq(j, skipped), b.Le(s(i), s(j))) })
	})
}

// A proof returns a claim that holds if flaw is 0, and fails if it is 1.
type proof struct {
	name     string
	external bool // beyond the built-in solver
	slow     bool // for an external solver
	claim    func(b *builder, flaw int64) term.ID
}

func arithmeticProofs() []proof {
	return []proof{
		{name: "split money", claim: func(b *builder, flaw int64) term.ID {
			amount := b.int("amount")
			cents := b.Sub(amount, b.by(term.OpMul, b.by(term.OpDiv, amount, 100), 100))
			return b.And(b.ascending(b.Int64(-99+flaw), cents, b.Int64(99)), b.Implies(b.by(term.OpLt, amount, 0), b.by(term.OpLe, cents, 0)))
		}},
		{name: "checked add", claim: func(b *builder, flaw int64) term.ID {
			x, y, zero := b.int("x"), b.int("y"), b.Int64(0)
			b.assume(b.Not(b.And(b.Lt(zero, y), b.Lt(b.Sub(b.Int64(math.MaxInt64), b.plus(y, -flaw)), x))))
			b.assume(b.Not(b.And(b.Lt(y, zero), b.Lt(x, b.Sub(b.Int64(math.MinInt64), y)))))
			return b.Eq(b.Convert(term.Int, b.Add(x, y)), b.Add(b.Convert(term.Int, x), b.Convert(term.Int, y)))
		}},
		{name: "round up to a page", claim: func(b *builder, flaw int64) term.ID {
			n := b.VarIn("n", term.I64, 0, math.MaxInt64-99+flaw)
			return b.ascending(n, b.by(term.OpMul, b.by(term.OpDiv, b.plus(n, 99), 100), 100), b.plus(n, 99))
		}},
		{name: "parity", claim: func(b *builder, flaw int64) term.ID {
			n := b.int("n")
			b.assume(b.by(term.OpEq, b.by(term.OpRem, n, 2), 0))
			return b.by(term.OpEq, b.by(term.OpBitAnd, b.plus(n, 7+flaw), 1), 1)
		}},
		{name: "page count", claim: func(b *builder, flaw int64) term.ID {
			total, size := b.VarIn("total", term.I32, 0, math.MaxInt32), b.VarIn("size", term.I32, 1, math.MaxInt32)
			n := b.Binary(term.OpDiv, total, size)
			n = b.Ite(b.by(term.OpEq, b.Binary(term.OpRem, total, size), 0), n, b.plus(n, 1))
			if flaw == 1 {
				n = b.Binary(term.OpDiv, b.plus(b.Add(total, size), -1), size)
			}
			return b.And(b.Le(b.like(n, 0), n), b.Eq(b.by(term.OpEq, total, 0), b.by(term.OpEq, n, 0)))
		}},
		{name: "quotient and remainder", claim: func(b *builder, flaw int64) term.ID {
			x, y := b.int("x"), b.int("y")
			b.assume(b.Not(b.by(term.OpEq, y, 0)))
			return b.Eq(x, b.Add(b.Mul(b.Binary(term.OpDiv, x, y), y), b.Binary(term.OpRem, b.plus(x, flaw), y)))
		}},
		{name: "pages cover the total", claim: func(b *builder, flaw int64) term.ID {
			total, size := b.VarIn("total", term.I64, 0, 1<<40), b.VarIn("size", term.I64, 1, 1<<20)
			n := b.Binary(term.OpDiv, total, size)
			n = b.Ite(b.by(term.OpEq, b.Binary(term.OpRem, total, size), flaw), n, b.plus(n, 1))
			return b.And(b.Le(total, b.Mul(n, size)), b.Lt(b.Mul(b.plus(n, -1), size), total))
		}},
		{name: "index into a matrix", slow: true, claim: func(b *builder, flaw int64) term.ID {
			rows, cols, r, c := b.VarIn("rows", term.I64, 0, 1<<20), b.VarIn("cols", term.I64, 0, 1<<20), b.int("r"), b.int("c")
			b.assume(b.ascending(b.Int64(0), r, b.plus(rows, -1)), b.ascending(b.Int64(0), c, b.plus(cols, flaw-1)))
			return b.Lt(b.Add(b.Mul(r, cols), c), b.Mul(rows, cols))
		}},
		{name: "range of a float", claim: func(b *builder, flaw int64) term.ID {
			x := b.Var("x", term.F64)
			whole := func(n int64) term.ID { return b.Convert(term.F64, b.Int64(n)) }
			b.assume(b.Eq(x, x))
			x = b.Ite(b.Lt(x, whole(0)), whole(0), b.Binary(term.OpMin, x, whole(1)))
			return b.ascending(b.Int64(0), b.Convert(term.I64, b.Mul(x, whole(255+flaw))), b.Int64(255))
		}},
		{name: "shard", claim: func(b *builder, flaw int64) term.ID {
			n, hash := b.VarIn("n", term.I64, 1, 1<<48), b.Var("hash", term.U64)
			index := b.Convert(term.I64, b.Binary(term.OpRem, hash, b.Convert(term.U64, n)))
			return b.ascending(b.Int64(0), index, b.plus(n, -1-flaw))
		}},
		{name: "fee", claim: func(b *builder, flaw int64) term.ID {
			amount, rate := b.VarIn("amount", term.I64, 0, 1<<(49+flaw)), b.VarIn("rate", term.I64, 0, 10000)
			return b.ascending(b.Int64(0), b.by(term.OpDiv, b.Mul(amount, rate), 10000), amount)
		}},
		{name: "sign of a product", claim: func(b *builder, flaw int64) term.ID {
			x, y := b.Var("x", term.I8), b.Var("y", term.I8)
			b.assume(b.by(term.OpLt, x, 0), b.by(term.OpLt, y, flaw))
			return b.Lt(b.Const(term.I16, 0), b.Mul(b.Convert(term.I16, x), b.Convert(term.I16, y)))
		}},
		{name: "low mask", claim: func(b *builder, flaw int64) term.ID {
			n := b.Var("n", term.U64)
			return b.by(term.OpEq, b.Binary(term.OpShr, b.plus(b.Binary(term.OpShl, b.like(n, 1), n), flaw-1), n), 0)
		}},
		{name: "zigzag", claim: func(b *builder, flaw int64) term.ID {
			n := b.Var("n", term.I32)
			z := b.Binary(term.OpBitXor, b.Convert(term.U32, b.by(term.OpShl, n, 1)), b.Convert(term.U32, b.by(term.OpShr, n, 31-flaw)))
			sign := b.Unary(term.OpNeg, b.Convert(term.I32, b.by(term.OpBitAnd, z, 1)))
			return b.Eq(n, b.Binary(term.OpBitXor, b.Convert(term.I32, b.by(term.OpShr, z, 1)), sign))
		}},
		{name: "popcount", claim: func(b *builder, flaw int64) term.ID {
			x, n := b.Var("x", term.U64), b.Int64(0)
			and, shr := func(x term.ID, m int64) term.ID { return b.by(term.OpBitAnd, x, m) }, func(x term.ID, n int64) term.ID { return b.by(term.OpShr, x, n) }
			for i := range 64 - flaw {
				if i%2 == 0 {
					n = b.Add(n, b.Convert(term.I64, and(shr(x, i), 1)))
				} else {
					n = b.Ite(b.by(term.OpEq, and(x, 1<<i), 0), n, b.plus(n, 1))
				}
			}
			x = b.Sub(x, and(shr(x, 1), 0x5555555555555555))
			x = b.Add(and(x, 0x3333333333333333), and(shr(x, 2), 0x3333333333333333))
			x = and(b.Add(x, shr(x, 4)), 0x0f0f0f0f0f0f0f0f)
			for _, by := range []int64{8, 16, 32} {
				x = b.Add(x, shr(x, by))
			}
			return b.Eq(n, b.Convert(term.I64, and(x, 0x7f)))
		}},
		{name: "trichotomy", claim: func(b *builder, flaw int64) term.ID {
			x, y := b.Var("x", term.F64), b.Var("y", term.F64)
			b.assume(b.Eq(x, x), b.Or(b.Bool(flaw == 1), b.Eq(y, y)))
			return b.Or(b.Lt(x, y), b.Eq(x, y), b.Lt(y, x))
		}},
		{name: "float sum", external: true, claim: func(b *builder, flaw int64) term.ID {
			x := b.Var("x", term.F32)
			b.assume(b.ascending(b.Const(term.F32, 0), x, b.Convert(term.F32, b.Int64(1<<(23+2*flaw)))))
			return b.Lt(x, b.Add(x, b.Convert(term.F32, b.Int64(1))))
		}},
		{name: "mean of reals", external: true, claim: func(b *builder, flaw int64) term.ID {
			x, y := b.Var("x", term.Real), b.Var("y", term.Real)
			b.assume(b.Lt(x, y))
			return b.Lt(x, b.Mul(b.Add(x, y), b.Rat(big.NewRat(1, 2+flaw))))
		}},
	}
}

func quantifiedProofs() []proof {
	return []proof{
		{name: "binary search", claim: func(b *builder, flaw int64) term.ID {
			s, n := b.slice(b.heap(term.I64))
			lo, hi, x, zero := b.int("lo"), b.int("hi"), b.int("x"), b.Int64(0)
			invariant := func(lo, hi term.ID) term.ID {
				return b.And(b.ascending(zero, lo, hi, n),
					b.all(zero, lo, func(k term.ID) term.ID { return b.Lt(s(k), x) }),
					b.all(hi, n, func(k term.ID) term.ID { return b.Le(x, s(k)) }))
			}
			b.assume(b.sortedBut(s, n, b.Int64(-1)), invariant(lo, hi), b.Lt(lo, hi))
			mid := b.Add(lo, b.by(term.OpDiv, b.Sub(hi, lo), 2))
			right := b.Lt(s(mid), x)
			return invariant(b.Ite(right, b.plus(mid, 1), lo), b.Ite(right, hi, b.plus(mid, -flaw)))
		}},
		{name: "insertion sort", claim: func(b *builder, flaw int64) term.ID {
			s, n := b.slice(b.heap(term.I64))
			i, j := b.int("i"), b.int("j")
			b.assume(b.ascending(b.Int64(1), j, i), b.Lt(i, n), b.sortedBut(s, b.plus(i, 1), j), b.Lt(s(j), s(b.plus(j, -1))))
			return b.sortedBut(b.swapped(s, j, b.plus(j, -1)), b.plus(i, 1), b.plus(j, flaw-1))
		}},
		{name: "insertion sort, after the inner loop", claim: func(b *builder, flaw int64) term.ID {
			s, n := b.slice(b.heap(term.I64))
			i, j := b.int("i"), b.int("j")
			b.assume(b.ascending(b.Int64(0), j, i), b.Lt(i, n), b.sortedBut(s, b.plus(i, 1), j))
			b.assume(b.Or(b.by(term.OpLe, j, flaw), b.Le(s(b.plus(j, -1)), s(j))))
			return b.sortedBut(s, b.plus(i, 1), b.Int64(-1))
		}},
		{name: "partition", claim: func(b *builder, flaw int64) term.ID {
			s, n := b.slice(b.heap(term.I64))
			i, split, pivot := b.int("i"), b.int("split"), b.int("pivot")
			invariant := func(s array, split, i term.ID) term.ID {
				return b.And(b.ascending(b.Int64(0), split, i, n),
					b.all(b.Int64(0), split, func(k term.ID) term.ID { return b.Lt(s(k), pivot) }),
					b.all(split, i, func(k term.ID) term.ID { return b.Le(pivot, s(k)) }))
			}
			b.assume(invariant(s, split, i), b.Lt(i, n))
			low := b.Lt(s(i), b.plus(pivot, flaw))
			after := func(k term.ID) term.ID { return b.Ite(low, b.swapped(s, i, split)(k), s(k)) }
			return invariant(after, b.Ite(low, b.plus(split, 1), split), b.plus(i, 1))
		}},
		{name: "reverse", claim: func(b *builder, flaw int64) term.ID {
			old, n := b.slice(b.heap(term.U8))
			s, _ := b.slice(b.heap(term.U8))
			i, j := b.int("i"), b.int("j")
			invariant := func(s array, i, j term.ID) term.ID {
				mirrored := func(k term.ID) term.ID { return b.Eq(s(k), old(b.Sub(b.plus(n, -1), k))) }
				return b.And(b.ascending(b.Int64(0), i, n), b.Eq(j, b.Sub(b.plus(n, -1), i)), b.Le(i, b.plus(j, 1)),
					b.all(b.Int64(0), i, mirrored), b.all(b.plus(j, 1), n, mirrored),
					b.all(i, b.plus(j, 1), func(k term.ID) term.ID { return b.Eq(s(k), old(k)) }))
			}
			b.assume(invariant(s, i, j), b.Lt(i, j))
			return invariant(b.swapped(s, i, b.plus(j, -flaw)), b.plus(i, 1), b.plus(j, -1))
		}},
		{name: "string equality is transitive", claim: func(b *builder, flaw int64) term.ID {
			heap := b.heap(term.U8)
			var text [3]array
			var length [3]term.ID
			for i := range text {
				text[i], length[i] = b.slice(heap)
			}
			equal := func(i, j int, from int64) term.ID {
				return b.And(b.Eq(length[i], length[j]), b.all(b.Int64(from), length[i], func(k term.ID) term.ID { return b.Eq(text[i](k), text[j](k)) }))
			}
			b.assume(equal(0, 1, 0), equal(2, 1, flaw))
			return equal(2, 0, 0)
		}},
		{name: "a long slice", claim: func(b *builder, flaw int64) term.ID {
			s, n := b.slice(b.heap(term.I64))
			b.assume(b.Lt(b.Int64(1<<20), n), b.all(b.Int64(0), n, func(k term.ID) term.ID { return b.Lt(b.Int64(5), s(k)) }))
			return b.Lt(b.Int64(5+flaw), s(b.Int64(1000)))
		}},
		{name: "a long sorted slice", claim: func(b *builder, flaw int64) term.ID {
			s, n := b.slice(b.heap(term.I64))
			b.assume(b.Lt(b.Int64(200), n), b.sortedBut(s, n, b.Int64(-1)), b.Lt(s(b.Int64(20)), s(b.Int64(90))))
			return b.Lt(s(b.Int64(10)), s(b.Int64(150-100*flaw)))
		}},
		{name: "a long slice of different values", claim: func(b *builder, flaw int64) term.ID {
			s, n := b.slice(b.heap(term.I64))
			b.assume(b.Lt(b.Int64(70), n), b.all(b.Int64(0), n, func(k term.ID) term.ID { return b.Eq(s(k), k) }))
			return b.by(term.OpEq, s(b.Int64(7)), 7+flaw)
		}},
		{name: "keys of a map", claim: func(b *builder, flaw int64) term.ID {
			has, value := b.Declare("has", []term.Sort{term.I64}, term.Bool), b.Declare("value", []term.Sort{term.I64}, term.I64)
			key := b.int("key")
			positive := func(at func(term.ID) term.ID) term.ID {
				return b.all(term.None, term.None, func(k term.ID) term.ID { return b.Implies(b.Apply(has, k), b.Lt(b.Int64(0), at(k))) })
			}
			b.assume(positive(func(k term.ID) term.ID { return b.Apply(value, k) }))
			return positive(func(k term.ID) term.ID { return b.Ite(b.Eq(k, key), b.Int64(1-flaw), b.Apply(value, k)) })
		}},
		{name: "subset is transitive", claim: func(b *builder, flaw int64) term.ID {
			heap := b.heap(term.I64)
			x, nx := b.slice(heap)
			y, ny := b.slice(heap)
			z, nz := b.slice(heap)
			subset := func(a array, na term.ID, c array, nc term.ID) term.ID {
				return b.all(b.Int64(0), na, func(i term.ID) term.ID {
					return b.Not(b.all(b.Int64(0), nc, func(j term.ID) term.ID { return b.Not(b.Eq(a(i), c(j))) }))
				})
			}
			b.assume(subset(x, nx, y, ny), subset(y, b.plus(ny, -flaw), z, nz))
			return subset(x, nx, z, nz)
		}},
	}
}

// TestProofs has each kind of solver prove each claim and refute its flawed twin.
func TestProofs(t *testing.T) {
	for _, kind := range []Kind{Builtin, Z3, CVC5} {
		t.Run(string(kind), func(t *testing.T) {
			pool := openPool(t, kind)
			for _, p := range append(arithmeticProofs(), quantifiedProofs()...) {
				if p.external && kind == Builtin || p.slow && kind != Builtin && os.Getenv("CIVLVET_LONG") == "" {
					continue
				}
				t.Run(p.name, func(t *testing.T) {
					for flaw, want := range []Status{Unsat, Sat} {
						b := &builder{Table: term.NewTable()}
						goal := b.Not(p.claim(b, int64(flaw)))
						got := pool.Open(b.Table).Check(t.Context(), Query{Known: b.known, Goal: goal})
						if got.Status != want {
							t.Errorf("flaw %d: got %v (%s), want %v", flaw, got.Status, got.Reason, want)
						} else if want == Sat && (got.Model == nil || !got.Model.Holds(append(b.known, goal)...)) {
							t.Error("the counterexample does not hold")
						}
					}
				})
			}
		})
	}
}
