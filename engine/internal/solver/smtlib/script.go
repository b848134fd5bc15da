// Package smtlib writes terms as SMT-LIB and runs solvers on them in subprocesses.
//
// Every name that it writes is made from a number, so no text of the checked
// program reaches a solver.
package smtlib

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

// An Encoding is a way to represent machine integers. Both are exact.
type Encoding uint8

// The encodings.
const (
	Integers Encoding = iota // with wrap-around written out where it can happen
	Vectors
)

func (e Encoding) String() string { return [...]string{"integers", "bit-vectors"}[e] }

// A Script is a query in SMT-LIB, up to its check-sat.
type Script struct {
	table    *term.Table
	text     string
	logic    logic
	symbols  []term.ID // whose values make a model
	readouts []string  // their names
	signed   []int     // the width of each that is a signed bit-vector, or 0
}

// A logic lists the theories that a script uses.
type logic struct{ quantifiers, functions, vectors, floats, integers, reals, nonlinear bool }

// String returns the commands.
func (s *Script) String() string { return s.text }

type encoder struct {
	*term.Table
	logic
	encoding Encoding
	wide     int // the width of the vectors that stand for Int, or 0 if it is not represented so
	out      strings.Builder
	declared map[term.Func]bool
	err      error
}

// Encode returns the script that asks whether the conditions can all hold.
// It fails on the few operations that SMT-LIB cannot express.
func Encode(t *term.Table, conditions []term.ID, encoding Encoding) (*Script, error) {
	e := &encoder{Table: t, encoding: encoding, declared: map[term.Func]bool{}}
	script := &Script{table: t}
	terms := t.Below(conditions, nil)
	if encoding == Vectors {
		e.wide = widthForInt(t, terms)
	}
	for _, x := range terms {
		if t.Op(x) == term.OpApply {
			e.declareFunc(t.FuncOf(x))
		}
		switch {
		case t.IsSymbol(x):
			e.declareSymbol(x)
			signed := 0
			if t.Sort(x).Signed() {
				signed = e.width(t.Sort(x))
			}
			script.symbols = append(script.symbols, x)
			script.readouts = append(script.readouts, raw(x))
			script.signed = append(script.signed, signed)
		case t.Closed(x) && !t.IsConst(x) && t.Op(x) != term.OpNot:
			e.command("define-fun", e.name(x), "()", e.sort(t.Sort(x)), e.expression(x))
		}
	}
	for _, c := range conditions {
		e.command("assert", e.name(c))
	}
	script.text, script.logic = e.out.String(), e.logic
	return script, e.err
}

// widthForInt returns a width that holds every term of sort Int, or 0.
func widthForInt(t *term.Table, terms []term.ID) int {
	width := 2
	for _, x := range terms {
		if t.Sort(x) == term.Int {
			if !t.Bounds(x).Finite() {
				return 0
			}
			width = max(width, t.Bounds(x).Bits())
		}
	}
	return width
}

func list(items ...string) string { return "(" + strings.Join(items, " ") + ")" }

func (e *encoder) command(items ...string) { e.out.WriteString(list(items...) + "\n") }

func (e *encoder) unsupported(what string) string {
	e.err = errors.New(what + " cannot be put to a solver")
	return ""
}

// width returns the width of the vectors that represent an integer sort, or 0.
func (e *encoder) width(s term.Sort) int {
	switch {
	case s == term.Int:
		return e.wide
	case s.Machine() && e.encoding == Vectors:
		return s.Width()
	}
	return 0
}

func (e *encoder) sort(s term.Sort) string {
	switch {
	case s == term.Bool:
		return "Bool"
	case s == term.Real:
		e.reals = true
		return "Real"
	case s.Float():
		e.floats = true
		return list("_ FloatingPoint", floatFormat(s))
	case e.width(s) > 0:
		return e.vectorSort(e.width(s))
	}
	e.integers = true
	return "Int"
}

func (e *encoder) vectorSort(width int) string {
	e.vectors = true
	return fmt.Sprintf("(_ BitVec %d)", width)
}

// rawSort is the sort in which a symbol is declared. A float is declared as
// its bits, which tell one NaN from another.
func (e *encoder) rawSort(s term.Sort) string {
	if s.Float() {
		return e.vectorSort(s.Width())
	}
	return e.sort(s)
}

func raw(x term.ID) string { return fmt.Sprint("t", uint32(x)) }

func (e *encoder) name(x term.ID) string {
	switch op, s := e.Op(x), e.Sort(x); {
	case op == term.OpConst:
		return e.constant(s, e.Value(x))
	case op == term.OpNot:
		return list("not", e.name(e.Not(x)))
	case s.Float() && (op == term.OpVar || op == term.OpApply):
		return e.floatOfBits(s, raw(x))
	}
	return raw(x)
}

func (e *encoder) names(xs []term.ID) []string {
	names := make([]string, len(xs))
	for i, x := range xs {
		names[i] = e.name(x)
	}
	return names
}

func (e *encoder) constant(s term.Sort, v term.Value) string {
	switch {
	case s == term.Bool:
		return fmt.Sprint(v.Bits == 1)
	case s.Float():
		return e.floatOfBits(s, e.vector(new(big.Int).SetUint64(v.Bits), s.Width()))
	case s == term.Real:
		r := v.Number(s)
		text := list("/", new(big.Int).Abs(r.Num()).String()+".0", r.Denom().String()+".0")
		if e.reals = true; r.Sign() < 0 {
			return list("-", text)
		}
		return text
	}
	return e.number(s, v.Number(s).Num())
}

// number returns n as the integer sort s is represented.
func (e *encoder) number(s term.Sort, n *big.Int) string {
	if width := e.width(s); width > 0 {
		return e.vector(n, width)
	}
	e.integers = true
	return numeral(n)
}

func (e *encoder) declareFunc(f term.Func) {
	if e.declared[f] {
		return
	}
	e.declared[f], e.functions = true, true
	sig := e.Signature(f)
	var sorts []string
	for _, s := range sig.Args {
		sorts = append(sorts, e.sort(s))
	}
	e.command("declare-fun", fmt.Sprint("f", f), list(sorts...), e.rawSort(sig.Result))
}

func (e *encoder) call(x term.ID) string {
	f := fmt.Sprint("f", e.FuncOf(x))
	if len(e.Args(x)) == 0 {
		return f
	}
	return list(f, strings.Join(e.names(e.Args(x)), " "))
}

func (e *encoder) declareSymbol(x term.ID) {
	if s := e.rawSort(e.Sort(x)); e.Op(x) == term.OpVar {
		e.command("declare-fun", raw(x), "()", s)
	} else {
		e.command("define-fun", raw(x), "()", s, e.call(x))
	}
	if within := e.within(x, raw(x)); within != "true" {
		e.command("assert", within)
	}
}

// within returns the condition that text respects the bounds of the symbol x.
func (e *encoder) within(x term.ID, text string) string {
	s, bounds := e.Sort(x), e.Bounds(x)
	if !s.Integer() {
		return "true"
	}
	implicit := interval.All()
	if s.Machine() && e.width(s) > 0 {
		implicit = s.Bounds()
	}
	var limits []string
	if bounds.Lo != implicit.Lo {
		limits = append(limits, list("not", e.less(s, text, e.number(s, bounds.Lo.Big()))))
	}
	if bounds.Hi != implicit.Hi {
		limits = append(limits, list("not", e.less(s, e.number(s, bounds.Hi.Big()), text)))
	}
	switch len(limits) {
	case 0:
		return "true"
	case 1:
		return limits[0]
	}
	return list("and", limits[0], limits[1])
}

func (e *encoder) less(s term.Sort, a, b string) string {
	switch {
	case e.width(s) == 0:
		return list("<", a, b)
	case s.Signed():
		return list("bvslt", a, b)
	}
	return list("bvult", a, b)
}

// expression returns the definition of x in terms of the names of its arguments.
func (e *encoder) expression(x term.ID) string {
	op, s, args := e.Op(x), e.Sort(x), e.Args(x)
	switch {
	case op == term.OpApply:
		// Under a quantifier there is no place to assert the bounds, so a result outside them is replaced.
		if within := e.within(x, "r"); within != "true" {
			inside := e.number(s, e.Bounds(x).Clamp(interval.Bound{}).Big())
			return let("r", e.call(x), list("ite", within, "r", inside))
		}
		return e.call(x)
	case op == term.OpForall:
		return e.forall(e.Quantifier(x))
	case op == term.OpIte:
		return list("ite", strings.Join(e.names(args), " "))
	case op == term.OpAnd:
		return list("and", strings.Join(e.names(args), " "))
	case op == term.OpConvert:
		return e.convert(x)
	case op == term.OpFloatFromBits:
		return e.floatOfBits(s, e.asVector(args[0], s.Width()))
	case e.Sort(args[0]).Float():
		return e.float(x)
	case op == term.OpEq:
		return list("=", e.name(args[0]), e.name(args[1]))
	case op == term.OpLt:
		return e.less(e.Sort(args[0]), e.name(args[0]), e.name(args[1]))
	case op == term.OpMin:
		return list("ite", e.less(s, e.name(args[0]), e.name(args[1])), e.name(args[0]), e.name(args[1]))
	case op == term.OpMax:
		return list("ite", e.less(s, e.name(args[0]), e.name(args[1])), e.name(args[1]), e.name(args[0]))
	case s == term.Real:
		return e.real(x)
	case e.width(s) > 0:
		return e.vectorOperation(x, e.width(s))
	}
	return e.integerOperation(x)
}

func let(name, value, body string) string { return "(let ((" + name + " " + value + ")) " + body + ")" }

func (e *encoder) forall(q term.Quantifier) string {
	e.quantifiers = true
	s, v := e.Sort(q.Var), raw(q.Var)
	guard := e.within(q.Var, v)
	if q.Lo != term.None {
		guard = list("and", guard, list("not", e.less(s, v, e.name(q.Lo))), e.less(s, v, e.name(q.Hi)))
	}
	// The body of a nested quantifier is left to that quantifier.
	var locals []term.ID
	for pending := []term.ID{q.Body}; len(pending) > 0; {
		roots := pending
		pending = nil
		locals = append(locals, e.Below(roots, func(x term.ID) bool {
			if !e.Closed(x) && e.Op(x) == term.OpForall {
				locals, pending = append(locals, x), append(pending, e.Args(x)[2:]...)
			}
			return e.Closed(x) || e.Op(x) == term.OpForall
		})...)
	}
	slices.Sort(locals)
	var body strings.Builder
	depth := 0
	for _, x := range slices.Compact(locals) {
		if e.Op(x) != term.OpVar && e.Op(x) != term.OpNot {
			e.sort(e.Sort(x))
			body.WriteString("(let ((" + raw(x) + " " + e.expression(x) + ")) ")
			depth++
		}
	}
	body.WriteString(e.name(q.Body) + strings.Repeat(")", depth))
	return list("forall", list(list(v, e.rawSort(s))), list("=>", guard, body.String()))
}

func (e *encoder) convert(x term.ID) string {
	arg := e.Args(x)[0]
	from, to := e.Sort(arg), e.Sort(x)
	switch {
	case to.Float():
		return e.toFloat(to, arg)
	case from.Float():
		return e.fromFloat(to, arg)
	case to == term.Real:
		return list("to_real", e.asInteger(arg))
	case from == term.Real:
		a := e.name(arg)
		return list("ite", list("<", a, "0.0"), list("-", list("to_int", list("-", a))), list("to_int", a))
	case e.width(to) > 0:
		return e.asVector(arg, e.width(to))
	}
	return e.wrap(x, e.asInteger(arg))
}

func (e *encoder) real(x term.ID) string {
	op, args := e.Op(x), e.Args(x)
	a := e.name(args[0])
	if op == term.OpFloor {
		e.integers = true
		return list("to_real", list("to_int", a))
	}
	b := e.name(args[1])
	e.nonlinear = e.nonlinear || op != term.OpAdd && !e.IsConst(args[1])
	if op == term.OpDiv {
		return list("ite", list("=", b, "0.0"), "0.0", list("/", a, b))
	}
	return list(op.String(), a, b)
}
