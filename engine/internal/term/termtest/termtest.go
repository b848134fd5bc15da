// Package termtest generates random terms for tests, each with its value under
// a few assignments, worked out without the simplifier.
package termtest

import (
	"math"
	"math/big"
	"math/rand/v2"

	"github.com/civlvet/civlvet/engine/internal/term"
)

// Worlds is the number of assignments.
const Worlds = 6

// A Sample is a term and the constants that it should equal in each world.
type Sample struct {
	Term term.ID
	Want [Worlds]term.ID
}

// A Generator makes terms over a few variables and functions.
type Generator struct {
	Table  *term.Table
	Models [Worlds]*term.Model
	// Linear leaves out bitwise operations and products of variables.
	Linear bool

	random *rand.Rand
	sorts  []term.Sort
	made   map[term.Sort][]Sample
	funcs  map[term.Sort]term.Func
}

// New returns a generator of terms of the given sorts, and Bool.
func New(seed uint64, sorts ...term.Sort) *Generator {
	g := &Generator{
		Table: term.NewTable(), random: rand.New(rand.NewPCG(seed, 0)), sorts: sorts,
		made: map[term.Sort][]Sample{}, funcs: map[term.Sort]term.Func{},
	}
	for w := range g.Models {
		g.Models[w] = g.Table.NewModel()
	}
	for _, s := range append([]term.Sort{term.Bool}, sorts...) {
		for _, name := range []string{"x", "y", "z"} {
			g.variable(name+"_"+s.String(), s)
		}
		g.funcs[s] = g.Table.DeclareIn("f_"+s.String(), []term.Sort{s}, s, -3, 100)
		for _, m := range g.Models {
			for range 4 {
				m.SetAt(g.funcs[s], []term.Value{g.Table.Value(g.constant(s))}, g.Table.Value(g.constant(s)))
			}
		}
	}
	return g
}

func pick[T any](g *Generator, from ...T) T { return from[g.random.IntN(len(from))] }

func (g *Generator) variable(name string, s term.Sort) {
	x := g.Table.Var(name, s)
	if s.Integer() && g.random.IntN(3) > 0 {
		x = g.Table.VarIn(name, s, pick[int64](g, 0, 0, 1, -5, -1<<40), pick[int64](g, 1, 7, 100, 1<<40))
	}
	sample := Sample{Term: x}
	for w, m := range g.Models {
		m.Set(x, g.Table.Value(g.constant(s)))
		sample.Want[w] = m.Eval(x)
	}
	g.made[s] = append(g.made[s], sample)
}

func (g *Generator) constant(s term.Sort) term.ID {
	t := g.Table
	switch {
	case s.Float():
		f := pick(g, 0, math.Copysign(0, -1), 1, -1.5, 2.5, 300, 0.1, 1<<31, -1<<31, 1<<63, 1e30, math.Inf(1), math.Inf(-1), math.NaN())
		return t.Convert(s, t.Const(term.F64, math.Float64bits(f)))
	case s == term.Real:
		return t.Rat(big.NewRat(g.random.Int64N(21)-10, 1+g.random.Int64N(3)))
	case g.random.IntN(3) > 0:
		return t.Const(s, uint64(g.random.Int64N(11)-3))
	case s == term.Int && g.random.IntN(4) == 0:
		return t.BigInt(new(big.Int).Lsh(big.NewInt(pick[int64](g, -1, 1, 3)), pick[uint](g, 63, 64, 124, 130)))
	}
	width := s.Width()
	if width == 0 {
		width = 64
	}
	return t.Const(s, pick(g, 1<<(width-1), 1<<(width-1)-1, 1<<g.random.IntN(width), 1<<g.random.IntN(width)-1, g.random.Uint64()))
}

func (g *Generator) constantSample(s term.Sort) Sample {
	c := g.constant(s)
	return g.combine(func([]term.ID) term.ID { return c })
}

// combine applies build to the terms, and to their constants in each world.
func (g *Generator) combine(build func([]term.ID) term.ID, parts ...Sample) (result Sample) {
	args := make([]term.ID, len(parts))
	for w := range result.Want {
		for i, p := range parts {
			args[i] = p.Want[w]
		}
		result.Want[w] = g.Models[w].Eval(build(args))
	}
	for i, p := range parts {
		args[i] = p.Term
	}
	result.Term = build(args)
	return result
}

func (g *Generator) binary(op term.Op, a, b Sample) Sample {
	return g.combine(func(x []term.ID) term.ID { return g.Table.Binary(op, x[0], x[1]) }, a, b)
}

func (g *Generator) unary(op term.Op, a Sample) Sample {
	return g.combine(func(x []term.ID) term.ID { return g.Table.Unary(op, x[0]) }, a)
}

// Term returns a term of sort s, nested to the given depth at most, that may reuse earlier ones.
func (g *Generator) Term(s term.Sort, depth int) Sample {
	if depth == 0 || g.random.IntN(8) == 0 {
		switch g.random.IntN(4) {
		case 0:
			if s != term.Bool {
				return g.constantSample(s)
			}
		case 1:
			return pick(g, g.made[s][:3]...)
		}
		return pick(g, g.made[s]...)
	}
	sample := g.compound(s, depth-1)
	g.made[s] = append(g.made[s], sample)
	return sample
}

func (g *Generator) compound(s term.Sort, depth int) Sample {
	t := g.Table
	sub := func(s term.Sort) Sample { return g.Term(s, depth) }
	switch choice := g.random.IntN(16); {
	case choice < 2:
		return g.combine(func(x []term.ID) term.ID { return t.Ite(x[0], x[1], x[2]) }, sub(term.Bool), sub(s), sub(s))
	case choice == 2:
		return g.combine(func(x []term.ID) term.ID { return t.Apply(g.funcs[s], x[0]) }, sub(s))
	case s == term.Bool && choice < 7:
		return g.binary(pick(g, term.OpAnd, term.OpAnd, term.OpOr, term.OpOr, term.OpEq, term.OpAndNot), sub(s), sub(s))
	case s == term.Bool && choice == 7:
		return g.unary(term.OpNot, sub(s))
	case s == term.Bool:
		of := pick(g, g.sorts...)
		return g.binary(pick(g, term.OpEq, term.OpLt, term.OpLe, term.OpSame), sub(of), sub(of))
	case choice < 5:
		return g.combine(func(x []term.ID) term.ID { return t.Convert(s, x[0]) }, sub(pick(g, g.sorts...)))
	case choice == 5 && s.Float():
		return g.unary(pick(g, term.OpNeg, term.OpAbs, term.OpSqrt, term.OpFloor, term.OpCeil, term.OpTrunc, term.OpRoundEven), sub(s))
	case choice == 5 && s == term.Real:
		return g.unary(pick(g, term.OpNeg, term.OpAbs, term.OpFloor, term.OpCeil, term.OpTrunc), sub(s))
	case choice == 5:
		return g.unary(pick(g, term.OpNeg, term.OpAbs, term.OpBitNot), sub(s))
	case choice < 11:
		return g.binary(pick(g, term.OpAdd, term.OpAdd, term.OpSub, term.OpSub, term.OpMin, term.OpMax), sub(s), sub(s))
	}
	a, b := sub(s), g.constantSample(s)
	if !g.Linear && g.random.IntN(2) == 0 {
		b = sub(s)
	}
	switch choice := g.random.IntN(8); {
	case !s.Integer():
		return g.binary(pick(g, term.OpMul, term.OpDiv), a, b)
	case choice < 4 || s == term.Int:
		return g.binary(pick(g, term.OpMul, term.OpDiv, term.OpRem), a, b)
	case choice < 6:
		count := g.combine(func(x []term.ID) term.ID { return t.Convert(term.U16, x[0]) }, b)
		return g.binary(pick(g, term.OpShl, term.OpShr), a, count)
	case s == term.U64 && g.random.IntN(4) == 0:
		return g.binary(term.OpMulHigh, a, b)
	}
	return g.binary(pick(g, term.OpBitAnd, term.OpBitOr, term.OpBitXor, term.OpAndNot), a, b)
}

// Pins returns conditions that give each symbol in x its value in world w.
func (g *Generator) Pins(x term.ID, w int) (pins []term.ID) {
	t := g.Table
	t.Symbols(x, func(symbol term.ID) { pins = append(pins, t.Binary(term.OpSame, symbol, g.Models[w].Eval(symbol))) })
	return pins
}
