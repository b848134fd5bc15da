package ir

import "slices"

// Operands returns the expressions that e is directly made of, in the order of their evaluation.
func Operands(e Expr) []Expr {
	switch e := e.(type) {
	case *Unary:
		return []Expr{e.X}
	case *Binary:
		return []Expr{e.X, e.Y}
	case *Cond:
		return []Expr{e.If, e.Then, e.Else}
	case *Convert:
		return []Expr{e.X}
	case *Field:
		return []Expr{e.X}
	case *Index:
		return []Expr{e.X, e.I}
	case *Deref:
		return []Expr{e.X}
	case *AddrOf:
		return []Expr{e.X}
	case *Slice:
		return append([]Expr{e.X}, present(e.Lo, e.Hi, e.Max)...)
	case *Composite:
		return e.Elems
	case *Closure:
		return e.Bindings
	case *Box:
		return []Expr{e.X}
	case *Unbox:
		return []Expr{e.X}
	case *Is:
		return []Expr{e.X}
	case *Implements:
		return []Expr{e.X}
	case *Quant:
		return append(present(e.Lo, e.Hi, e.Map), e.Body)
	case *Old:
		return []Expr{e.X}
	case *Apply:
		return append([]Expr{e.Callee}, e.Args...)
	case *Lambda:
		return []Expr{e.Len, e.Body}
	case *Builtin:
		return e.Args
	}
	return nil
}

func present(exprs ...Expr) []Expr {
	return slices.DeleteFunc(exprs, func(e Expr) bool { return e == nil })
}

// IsLvalue reports whether e denotes a variable or a part of one.
func IsLvalue(e Expr) bool {
	switch e := e.(type) {
	case *Var, *Deref:
		return true
	case *Field:
		return IsLvalue(e.X)
	case *Index:
		kind := e.X.Type().Kind
		return kind == KindSlice || kind == KindArray && IsLvalue(e.X)
	}
	return false
}

// signature returns the parameters and result of what a callee expression calls.
func signature(callee Expr) (params []*Type, result *Type) {
	c, direct := callee.(*Closure)
	if !direct {
		return callee.Type().Params, callee.Type().Result
	}
	for _, p := range c.Func.Params {
		params = append(params, p.T)
	}
	return params, c.Func.Result
}
