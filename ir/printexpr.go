package ir

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// A precedence says how tightly an expression binds. The order is C's.
type precedence uint8

const (
	precLowest precedence = iota
	precOr
	precAnd
	precBitOr
	precBitXor
	precBitAnd
	precEqual
	precLess
	precShift
	precSum
	precProduct
	precUnary
	precPrimary
)

// String returns the operator as it is written in CIVL-IR text.
func (op Op) String() string {
	return [...]string{
		Add: "+", Sub: "-", Mul: "*", Div: "/", Rem: "%", BitAnd: "&", BitOr: "|", BitXor: "^", AndNot: "$and_not",
		Shl: "<<", Shr: ">>", Min: "$min", Max: "$max", Eq: "==", Ne: "!=", Lt: "<", Le: "<=", Gt: ">", Ge: ">=",
		And: "&&", Or: "||", Neg: "-", Not: "!", BitNot: "~",
	}[op]
}

func (op Op) precedence() precedence {
	return [...]precedence{
		Add: precSum, Sub: precSum, Mul: precProduct, Div: precProduct, Rem: precProduct,
		BitAnd: precBitAnd, BitOr: precBitOr, BitXor: precBitXor, Shl: precShift, Shr: precShift,
		AndNot: precPrimary, Min: precPrimary, Max: precPrimary, Eq: precEqual, Ne: precEqual,
		Lt: precLess, Le: precLess, Gt: precLess, Ge: precLess, And: precAnd, Or: precOr,
	}[op]
}

// String returns the operator as it is written in CIVL-IR text.
func (op BuiltinOp) String() string {
	names := [...]string{
		Len: "$len", Cap: "$cap", Has: "$has", Lookup: "$lookup", Comparable: "$comparable", IsDefined: "$defined",
		Valid: "$valid", Summable: "$summable", Subtractable: "$subtractable", Castable: "$holds", Self: "$self", Depth: "$depth",
	}
	return names[op]
}

// expr spells e, in parentheses if it binds less tightly than least.
func (p *printer) expr(e Expr, least precedence) string {
	text, prec := p.spell(e)
	if prec < least {
		return "(" + text + ")"
	}
	return text
}

// as spells e where a t is expected, so that a literal needs no type of its own.
func (p *printer) as(t *Type, e Expr, least precedence) string {
	if own := e.Type(); own != t && own != nil && p.typeName(own) != p.typeName(t) {
		return p.expr(&Convert{T: t, X: e}, least)
	}
	switch e := e.(type) {
	case *Const:
		if t.IsInteger() {
			return integerText(e)
		}
	case *Zero:
		if KindPointer <= t.Kind && t.Kind <= KindFunc {
			return "NULL"
		}
	case *Undef:
		return "$undef"
	}
	return p.expr(e, least)
}

func (p *printer) list(exprs []Expr) string {
	parts := make([]string, len(exprs))
	for i, e := range exprs {
		parts[i] = p.expr(e, precLowest)
	}
	return strings.Join(parts, ", ")
}

func (p *printer) typedList(exprs []Expr, typeOf func(int) *Type) string {
	parts := make([]string, len(exprs))
	for i, e := range exprs {
		parts[i] = p.as(typeOf(i), e, precLowest)
	}
	return strings.Join(parts, ", ")
}

func (p *printer) intrinsic(name string, args ...Expr) string { return name + "(" + p.list(args) + ")" }

func (p *printer) call(callee Expr, args []Expr) string {
	params, _ := signature(callee)
	var text string
	if c, direct := callee.(*Closure); direct && len(c.Bindings) == 0 {
		text = p.funcName(c.Func)
	} else {
		text = p.expr(callee, precPrimary)
	}
	if len(params) != len(args) {
		return p.intrinsic(text, args...)
	}
	return text + "(" + p.typedList(args, func(i int) *Type { return params[i] }) + ")"
}

func (p *printer) spell(e Expr) (string, precedence) {
	switch e := e.(type) {
	case *Const:
		return p.constant(e)
	case *Unary:
		return e.Op.String() + p.expr(e.X, precUnary), precUnary
	case *Binary:
		return p.binary(e), e.Op.precedence()
	case *Cond:
		return p.expr(e.If, precOr) + " ? " + p.expr(e.Then, precOr) + " : " + p.as(e.Type(), e.Else, precLowest), precLowest
	case *Convert:
		if _, isConst := e.X.(*Const); isConst { // a cast of a bare literal only gives its type
			return "(" + p.typeName(e.T) + ")(" + p.expr(e.X, precLowest) + ")", precUnary
		}
		return "(" + p.typeName(e.T) + ")" + p.expr(e.X, precUnary), precUnary
	case *Deref:
		return "*" + p.expr(e.X, precUnary), precUnary
	case *AddrOf:
		return p.retyped(e.T, e.T.Elem == e.X.Type(), "&"+p.expr(e.X, precUnary)), precUnary
	case *Composite:
		return "(" + p.typeName(e.T) + "){" + p.typedList(e.Elems, func(i int) *Type { return partType(e.T, i) }) + "}", precUnary
	case *Closure:
		if len(e.Bindings) == 0 {
			return "&" + p.funcName(e.Func), precUnary
		}
		return "$closure(" + p.funcName(e.Func) + ", " + p.typedList(e.Bindings, func(i int) *Type { return e.Func.Free[i].T }) + ")", precPrimary
	case *Quant:
		return p.quantifier(e), precLowest
	case *Lambda:
		index := e.Var
		if index == nil {
			index = &Var{Name: "_", T: Int}
		}
		text := fmt.Sprintf("(%s[%s]) $lambda (%s %s) %s", p.typeName(e.T.Elem), p.expr(e.Len, precLowest),
			p.typeName(index.T), p.local(index), p.as(e.T.Elem, e.Body, precUnary))
		return p.retyped(e.T, e.T.Sharing == Shared, text), precLowest
	case *Slice:
		if e.T.Sharing != e.X.Type().Sharing {
			return p.retyped(e.T, false, p.slice(e)), precUnary
		}
	}
	return p.primary(e), precPrimary
}

func (p *printer) retyped(t *Type, natural bool, text string) string {
	if natural {
		return text
	}
	return "(" + p.typeName(t) + ")" + text
}

func partType(t *Type, i int) *Type {
	if t.Kind == KindStruct {
		return t.Fields[i].Type
	}
	return t.Elem
}

func (p *printer) primary(e Expr) string {
	switch e := e.(type) {
	case *Var:
		if e.Global != nil {
			return p.globalName(e)
		}
		return p.local(e)
	case *Zero:
		return "$zero(" + p.typeName(e.T) + ")"
	case *Undef:
		return "$undefined(" + p.typeName(e.T) + ")"
	case *Arbitrary:
		return "$arbitrary(" + p.typeName(e.T) + ", " + strconv.Quote(e.Name) + ")"
	case *Field:
		return p.expr(e.X, precPrimary) + "." + p.fieldNames(e.X.Type())[e.Index]
	case *Index:
		return p.expr(e.X, precPrimary) + "[" + p.expr(e.I, precLowest) + "]"
	case *Slice:
		return p.slice(e)
	case *Box:
		return "$box(" + p.dynamicName(e.Dynamic) + ", " + p.as(e.Dynamic.Type, e.X, precLowest) + ")"
	case *Unbox:
		return "$unbox(" + p.dynamicName(e.Dynamic) + ", " + p.expr(e.X, precLowest) + ")"
	case *Is:
		return "$is(" + p.dynamicName(e.Dynamic) + ", " + p.expr(e.X, precLowest) + ")"
	case *Implements:
		return "$implements(" + strings.TrimSuffix(p.expr(e.X, precLowest)+", "+quoteAll(e.Methods), ", ") + ")"
	case *Old:
		return p.intrinsic("$old", e.X)
	case *Apply:
		return p.call(e.Callee, e.Args)
	case *Builtin:
		if e.Op == Self {
			return e.Op.String()
		}
		if (e.Op == Len || e.Op == Cap) && e.T != Int64 {
			return e.Op.String() + "(" + p.list(e.Args) + ", " + p.typeName(e.T) + ")"
		}
		return p.intrinsic(e.Op.String(), e.Args...)
	}
	return fmt.Sprintf("/* %T */", e)
}

func (p *printer) slice(e *Slice) string {
	bound := func(b Expr) string {
		if b == nil {
			return ""
		}
		return p.expr(b, precOr)
	}
	text := bound(e.Lo) + ":" + bound(e.Hi)
	if e.Max != nil {
		text += ":" + bound(e.Max)
	}
	x := e.X.Type()
	if x.Kind == KindPointer && x.Elem != nil && x.Elem.Kind == KindArray && x.Elem == e.T.Elem {
		return "$span(" + p.expr(e.X, precLowest) + "[" + text + "])"
	}
	return p.expr(e.X, precPrimary) + "[" + text + "]"
}

func (p *printer) binary(e *Binary) string {
	prec := e.Op.precedence()
	if prec == precPrimary {
		return e.Op.String() + "(" + p.expr(e.X, precLowest) + ", " + p.as(e.X.Type(), e.Y, precLowest) + ")"
	}
	left := p.expr(e.X, prec) + " " + e.Op.String() + " "
	if e.Op == Shl || e.Op == Shr || e.X.Type().Kind == KindPointer && !e.Op.IsComparison() {
		return left + p.expr(e.Y, prec+1)
	}
	return left + p.as(e.X.Type(), e.Y, prec+1)
}

func (p *printer) quantifier(e *Quant) string {
	word, domain := "$forall", ""
	if e.Exists {
		word = "$exists"
	}
	switch {
	case e.Map != nil:
		domain = p.intrinsic(" $keys", e.Map)
	case e.Lo != nil:
		domain = p.intrinsic(" $between", e.Lo, e.Hi)
	}
	return fmt.Sprintf("%s (%s %s;%s) %s", word, p.typeName(e.Var.T), p.local(e.Var), domain, p.expr(e.Body, precUnary))
}

func (p *printer) constant(c *Const) (string, precedence) {
	switch kind := c.T.Kind; {
	case kind == KindBool:
		return "$" + strconv.FormatBool(c.Bits != 0), precPrimary
	case kind == KindString:
		return strconv.Quote(c.Text), precPrimary
	case kind == KindReal:
		if digits, exact := c.Num.FloatPrec(); exact {
			return c.Num.FloatString(max(digits, 1)), precUnary
		}
		return c.Num.Num().String() + ".0 / " + c.Num.Denom().String() + ".0", precProduct
	case c.T.IsFloat():
		return p.floatText(c), precUnary
	case kind == KindInt64 && int64(c.Bits) >= 0:
		return integerText(c), precPrimary
	case kind == KindInt64:
		return integerText(c), precUnary
	}
	return "(" + p.typeName(c.T) + ")" + integerText(c), precUnary
}

func integerText(c *Const) string {
	switch {
	case c.T.Kind == KindInt:
		return c.Num.Num().String()
	case c.T.Kind <= KindInt64:
		return strconv.FormatInt(int64(c.Bits), 10)
	}
	return strconv.FormatUint(c.Bits, 10)
}

func (p *printer) floatText(c *Const) string {
	value, width, suffix := math.Float64frombits(c.Bits), 64, "d"
	if c.T.Kind == KindFloat32 {
		value, width, suffix = float64(math.Float32frombits(uint32(c.Bits))), 32, "f"
	}
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return fmt.Sprintf("$bits(%s, %#x)", p.typeName(c.T), c.Bits)
	}
	text := strconv.FormatFloat(value, 'g', -1, width)
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	return text + suffix
}
