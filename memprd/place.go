package memprd

import "github.com/civlvet/civlvet/ir"

// definitions tells where the locals of a predicate get their values. Code that came
// from SSA loads l.next into a temporary before it passes it on, and the reference
// has to be to the field.
type definitions struct {
	writes map[*ir.Var]int
	value  map[*ir.Var]ir.Expr
}

func define(f *ir.Func, body *ir.Body) *definitions {
	d := &definitions{writes: map[*ir.Var]int{}, value: map[*ir.Var]ir.Expr{}}
	for _, v := range f.Params {
		d.writes[v] = 1
	}
	for _, v := range f.Free {
		d.writes[v] = 1
	}
	write := func(lhs, rhs ir.Expr) {
		if v, ok := root(lhs).(*ir.Var); ok {
			d.writes[v]++
			if lhs == ir.Expr(v) {
				d.value[v] = rhs
			}
		}
	}
	for edge := range edges(body) {
		switch s := edge.Stmt.(type) {
		case *ir.Assign:
			write(s.LHS, s.RHS)
		case *ir.Call:
			write(s.Result, nil)
		}
		for _, top := range edgeExprs(edge) {
			for e := range subexprs(top) {
				if addr, ok := e.(*ir.AddrOf); ok {
					if v, ok := root(addr.X).(*ir.Var); ok {
						d.writes[v] += 2
					}
				}
			}
		}
	}
	return d
}

// constant reports whether v keeps the first value that it gets.
func (d *definitions) constant(v *ir.Var) bool { return v.Global != nil || d.writes[v] == 1 }

// place returns the lvalue that e was loaded from, or e.
func (d *definitions) place(e ir.Expr) ir.Expr { return d.trace(e, len(d.value)) }

func (d *definitions) trace(e ir.Expr, fuel int) ir.Expr {
	switch e := e.(type) {
	case *ir.Var:
		from := d.value[e]
		if fuel > 0 && from != nil && e.Global == nil && d.constant(e) && root(from) != nil && d.stable(from) {
			return d.trace(from, fuel-1)
		}
	case *ir.Field:
		return &ir.Field{X: d.trace(e.X, fuel), Index: e.Index}
	case *ir.Index:
		if e.X.Type().Kind == ir.KindArray {
			return &ir.Index{X: d.trace(e.X, fuel), I: e.I}
		}
	}
	return e
}

// stable reports whether evaluating e again gives the same value.
func (d *definitions) stable(e ir.Expr) bool {
	for part := range subexprs(e) {
		switch part := part.(type) {
		case *ir.Var:
			if !d.constant(part) {
				return false
			}
		case *ir.Apply, *ir.Arbitrary, *ir.Undef, *ir.Lambda:
			return false
		}
	}
	return true
}

// root returns the variable, dereference or slice element that an lvalue is part of,
// or nil if e is not an lvalue.
func root(e ir.Expr) ir.Expr {
	switch e := e.(type) {
	case *ir.Var, *ir.Deref:
		return e
	case *ir.Field:
		return root(e.X)
	case *ir.Index:
		switch e.X.Type().Kind {
		case ir.KindSlice:
			return e
		case ir.KindArray:
			return root(e.X)
		}
	}
	return nil
}
