package smtlib

import (
	"fmt"
	"math/big"

	"github.com/civlvet/civlvet/engine/internal/term"
)

// vector returns the low bits of n.
func (e *encoder) vector(n *big.Int, width int) string {
	e.vectors = true
	return fmt.Sprintf("(_ bv%s %d)", new(big.Int).Mod(n, pow2(width)), width)
}

func resize(v string, from, to int, signed bool) string {
	switch {
	case to == from:
		return v
	case to < from:
		return fmt.Sprintf("((_ extract %d 0) %s)", to-1, v)
	case signed:
		return fmt.Sprintf("((_ sign_extend %d) %s)", to-from, v)
	}
	return fmt.Sprintf("((_ zero_extend %d) %s)", to-from, v)
}

// asVector returns the low bits of the integer term x.
func (e *encoder) asVector(x term.ID, width int) string {
	e.vectors = true
	switch s := e.Sort(x); {
	case e.IsConst(x):
		return e.vector(e.RatValue(x).Num(), width)
	case e.width(s) > 0:
		return resize(e.name(x), e.width(s), width, s.Signed())
	}
	return fmt.Sprintf("((_ int2bv %d) %s)", width, e.name(x))
}

// ofVector returns v, which has the width of the machine sort s, as s is represented.
func (e *encoder) ofVector(s term.Sort, v string) string {
	if e.width(s) > 0 {
		return v
	}
	return e.integerOfVector(v, s.Width(), s.Signed())
}

func (e *encoder) vectorOperation(x term.ID, width int) string {
	if e.IsSum(x) {
		return e.vectorSum(e.Linear(x), width)
	}
	op, args := e.Op(x), e.Args(x)
	bySign := func(signed, unsigned string) string {
		if e.Sort(x).Signed() {
			return signed
		}
		return unsigned
	}
	a, b := e.asVector(args[0], width), e.asVector(args[1], width)
	switch op {
	case term.OpAdd:
		return list("bvadd", a, b)
	case term.OpMul:
		return list("bvmul", a, b)
	case term.OpBitAnd:
		return list("bvand", a, b)
	case term.OpBitOr:
		return list("bvor", a, b)
	case term.OpBitXor:
		return list("bvxor", a, b)
	case term.OpDiv:
		zero := e.vector(new(big.Int), width)
		return list("ite", list("=", b, zero), zero, list(bySign("bvsdiv", "bvudiv"), a, b))
	case term.OpRem:
		return list(bySign("bvsrem", "bvurem"), a, b)
	case term.OpMulHigh:
		return list("(_ extract 127 64)", list("bvmul", e.asVector(args[0], 128), e.asVector(args[1], 128)))
	case term.OpShl, term.OpShr:
		if count := e.Sort(args[1]); count.Width() > width {
			most := big.NewInt(int64(width))
			b = list("ite", e.less(count, e.name(args[1]), e.number(count, most)), b, e.vector(most, width))
		}
		if op == term.OpShl {
			return list("bvshl", a, b)
		}
		return list(bySign("bvashr", "bvlshr"), a, b)
	}
	return e.unsupported(op.String())
}

func (e *encoder) vectorSum(form term.Linear, width int) string {
	text := e.vector(big.NewInt(form.Const), width)
	for _, a := range form.Addends {
		operator, coef, addend := "bvadd", big.NewInt(a.Coef), e.name(a.Atom)
		if a.Coef < 0 {
			operator = "bvsub"
		}
		if coef.Abs(coef).BitLen() > 1 {
			addend = list("bvmul", e.vector(coef, width), addend)
		}
		text = list(operator, text, addend)
	}
	return text
}
