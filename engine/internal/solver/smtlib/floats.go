package smtlib

import (
	"fmt"
	"math"
	"math/big"

	"github.com/civlvet/civlvet/engine/internal/term"
)

func floatFormat(s term.Sort) string {
	if s == term.F32 {
		return "8 24"
	}
	return "11 53"
}

func toFP(s term.Sort) string { return list("_ to_fp", floatFormat(s)) }

func (e *encoder) floatOfBits(s term.Sort, bits string) string {
	e.floats, e.vectors = true, true
	return list(toFP(s), bits)
}

func (e *encoder) float(x term.ID) string {
	op, args := e.Op(x), e.Args(x)
	a, b := e.name(args[0]), e.name(args[len(args)-1])
	switch op {
	case term.OpAdd:
		return list("fp.add RNE", a, b)
	case term.OpSub:
		return list("fp.sub RNE", a, b)
	case term.OpMul:
		return list("fp.mul RNE", a, b)
	case term.OpDiv:
		return list("fp.div RNE", a, b)
	case term.OpEq:
		return list("fp.eq", a, b)
	case term.OpLt:
		return list("fp.lt", a, b)
	case term.OpLe:
		return list("fp.leq", a, b)
	case term.OpSame:
		return list("=", a, b)
	case term.OpMin, term.OpMax:
		order, tie := "fp.lt", "fp.isNegative"
		if op == term.OpMax {
			order, tie = "fp.gt", "fp.isPositive"
		}
		return list("ite", list("or", list("fp.isNaN", a), list(order, a, b), list("and", list("fp.eq", a, b), list(tie, a))), a, b)
	case term.OpNeg:
		return list("fp.neg", a)
	case term.OpAbs:
		return list("fp.abs", a)
	case term.OpSqrt:
		return list("fp.sqrt RNE", a)
	case term.OpFloor:
		return list("fp.roundToIntegral RTN", a)
	case term.OpCeil:
		return list("fp.roundToIntegral RTP", a)
	case term.OpTrunc:
		return list("fp.roundToIntegral RTZ", a)
	case term.OpRoundEven:
		return list("fp.roundToIntegral RNE", a)
	case term.OpFloatBits:
		return e.ofVector(e.Sort(x), e.floatBits(args[0]))
	}
	return e.unsupported(op.String())
}

// floatBits returns the encoding of x. Which NaN an operation yields is left open.
func (e *encoder) floatBits(x term.ID) string {
	width := e.Sort(x).Width()
	switch op := e.Op(x); {
	case op == term.OpVar || op == term.OpApply:
		return raw(x)
	case op == term.OpNeg:
		return list("bvxor", e.floatBits(e.Args(x)[0]), e.vector(pow2(width-1), width))
	case op == term.OpAbs:
		return list("bvand", e.floatBits(e.Args(x)[0]), list("bvnot", e.vector(pow2(width-1), width)))
	case !e.Closed(x):
		return e.unsupported("the bits of a float computed under a quantifier")
	}
	bits := fmt.Sprint("b", e.out.Len())
	e.command("declare-fun", bits, "()", e.vectorSort(width))
	e.command("assert", list("=", e.floatOfBits(e.Sort(x), bits), e.name(x)))
	return bits
}

func (e *encoder) toFloat(to term.Sort, x term.ID) string {
	switch from := e.Sort(x); {
	case !from.Integer():
		return list(toFP(to), "RNE", e.name(x))
	case e.Bounds(x).Finite():
		return list(toFP(to), "RNE", e.asVector(x, max(2, e.Bounds(x).Bits())))
	}
	e.reals = true
	return list(toFP(to), "RNE", list("to_real", e.asInteger(x)))
}

// fromFloat mirrors term.FoldConvert.
func (e *encoder) fromFloat(to term.Sort, x term.ID) string {
	s, a := e.Sort(x), e.name(x)
	if to == term.Real {
		return list("ite", list("or", list("fp.isNaN", a), list("fp.isInfinite", a)), "0.0", list("fp.to_real", a))
	}
	power := func(sign float64, n int) string {
		return e.constant(s, term.Value{Bits: term.FoldConvert(term.F64, s, math.Float64bits(math.Ldexp(sign, n)))})
	}
	width := 32
	if to == term.U32 || to.Width() == 64 {
		width = 64
	}
	// What lies just below the least integer truncates to it, which is also the result for a misfit.
	fits := list("and", list("fp.leq", power(-1, width-1), a), list("fp.lt", a, power(1, width-1)))
	least := e.vector(new(big.Int).Neg(pow2(width-1)), width)
	text := list("ite", fits, fmt.Sprintf("((_ fp.to_sbv %d) RTZ %s)", width, a), least)
	if to == term.U64 {
		large := list("and", list("fp.leq", power(1, 63), a), list("fp.lt", a, power(1, 64)))
		text = list("ite", large, list("(_ fp.to_ubv 64) RTZ", a), text)
	}
	return e.ofVector(to, resize(text, width, to.Width(), true))
}
