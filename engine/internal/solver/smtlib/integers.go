package smtlib

import (
	"fmt"
	"math/big"

	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

func numeral(n *big.Int) string {
	if n.Sign() < 0 {
		return list("-", new(big.Int).Neg(n).String())
	}
	return n.String()
}

func pow2(n int) *big.Int { return new(big.Int).Lsh(big.NewInt(1), uint(n)) }

func times(k *big.Int, a string) string {
	if k.IsInt64() && k.Int64() == 1 {
		return a
	}
	return list("*", numeral(k), a)
}

// asInteger returns the value of the integer term x as an SMT-LIB Int.
func (e *encoder) asInteger(x term.ID) string {
	e.integers = true
	s := e.Sort(x)
	switch width := e.width(s); {
	case e.IsConst(x):
		return numeral(e.RatValue(x).Num())
	case width > 0:
		return e.integerOfVector(e.name(x), width, !e.Bounds(x).NonNegative())
	}
	return e.name(x)
}

func (e *encoder) integerOfVector(v string, width int, signed bool) string {
	e.integers = true
	if !signed {
		return list("bv2nat", v)
	}
	return let("n", list("bv2nat", v), list("ite", list("<", "n", numeral(pow2(width-1))), "n", list("-", "n", numeral(pow2(width)))))
}

// maxLapCases is the most ways to wrap that are written as cases, not as a remainder.
const maxLapCases = 4

// wrap brings exact, the result of x in unbounded arithmetic, into the sort of x.
func (e *encoder) wrap(x term.ID, exact string) string {
	s := e.Sort(x)
	if s == term.Int {
		return exact
	}
	size, least := pow2(s.Width()), s.Bounds().Lo.Big()
	laps := e.ExactBounds(x, e.Bounds).Laps(s.Bounds(), s.Width())
	if !laps.Narrower(maxLapCases) {
		return list("+", list("mod", list("-", exact, numeral(least)), numeral(size)), numeral(least))
	}
	if laps == (interval.Interval{}) {
		return exact
	}
	var text string
	for lap := laps.Lo; !laps.Hi.Less(lap); lap = lap.Plus(1) {
		shift := new(big.Int).Mul(lap.Big(), size)
		if wrapped := list("-", "w", numeral(shift)); text == "" {
			text = wrapped
		} else {
			text = list("ite", list(">=", "w", numeral(shift.Add(shift, least))), wrapped, text)
		}
	}
	return let("w", exact, text)
}

func (e *encoder) integerOperation(x term.ID) string {
	if e.IsSum(x) {
		form := e.Linear(x)
		items := []string{"+", numeral(big.NewInt(form.Const))}
		for _, a := range form.Addends {
			items = append(items, times(big.NewInt(a.Coef), e.name(a.Atom)))
		}
		return e.wrap(x, list(items...))
	}
	op, args := e.Op(x), e.Args(x)
	if op == term.OpShl || op == term.OpShr {
		return e.integerShift(x)
	}
	a, b := e.name(args[0]), e.name(args[1])
	if op == term.OpMul || op == term.OpMulHigh || op == term.OpDiv || op == term.OpRem {
		e.nonlinear = e.nonlinear || !e.IsConst(args[1])
	}
	switch op {
	case term.OpAdd, term.OpMul:
		return e.wrap(x, list(op.String(), a, b))
	case term.OpMulHigh:
		return list("div", list("*", a, b), numeral(pow2(64)))
	case term.OpDiv:
		return e.wrap(x, e.truncating("div", args[0], args[1], "0"))
	case term.OpRem:
		return e.truncating("mod", args[0], args[1], a)
	}
	if mask, ok := e.Mask(x); ok {
		items := []string{"+", numeral(mask.Const.Big()), times(big.NewInt(mask.Operand), a)}
		for _, f := range mask.Fields {
			field := list("mod", list("div", a, numeral(pow2(f.Shift))), numeral(pow2(f.Width)))
			items = append(items, times(new(big.Int).Lsh(big.NewInt(mask.Masked), uint(f.Shift)), field))
		}
		return list(items...)
	}
	both := e.Bounds(args[0]).Join(e.Bounds(args[1]))
	if !both.Finite() {
		return e.unsupported("a bitwise operation on unbounded integers")
	}
	return e.integerOfVector(e.vectorOperation(x, both.Bits()), both.Bits(), !both.NonNegative())
}

// truncating applies div or mod, which round towards zero only for a dividend that is not negative.
func (e *encoder) truncating(operator string, x, y term.ID, byZero string) string {
	a, b := e.name(x), e.name(y)
	text := list(operator, a, b)
	if !e.Bounds(x).NonNegative() {
		text = list("ite", list("<", a, "0"), list("-", list(operator, list("-", a), b)), text)
	}
	if e.Bounds(y).Has(interval.Bound{}) {
		text = list("ite", list("=", b, "0"), byZero, text)
	}
	return text
}

// maxShiftCases limits the counts by which an Int can be shifted.
const maxShiftCases = 1024

// integerShift has a case for each count.
func (e *encoder) integerShift(x term.ID) string {
	args := e.Args(x)
	counts := e.Bounds(args[1])
	if s := e.Sort(x); s.Machine() {
		most := interval.Int(int64(s.Width()))
		counts = interval.Interval{Lo: interval.Min(counts.Lo, most), Hi: interval.Min(counts.Hi, most)}
	}
	if !counts.Within(interval.Of(0, maxShiftCases)) {
		return e.unsupported("a shift of an unbounded integer by an unbounded count")
	}
	by := func(n int) string {
		if e.Op(x) == term.OpShl {
			return times(pow2(n), e.name(args[0]))
		}
		return list("div", e.name(args[0]), numeral(pow2(n)))
	}
	text := by(int(counts.Hi.Low()))
	for n := int(counts.Hi.Low()) - 1; n >= int(counts.Lo.Low()); n-- {
		text = list("ite", list("=", e.asInteger(args[1]), fmt.Sprint(n)), by(n), text)
	}
	if s := e.Sort(x); e.Op(x) == term.OpShl && s.Machine() && !e.ExactBounds(x, e.Bounds).Within(s.Bounds()) {
		least := numeral(s.Bounds().Lo.Big())
		return list("+", list("mod", list("-", text, least), numeral(pow2(s.Width()))), least)
	}
	return text
}
