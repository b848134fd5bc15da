package memprd

import (
	"iter"
	"slices"

	"github.com/civlvet/civlvet/ir"
)

// withOperands returns e with f applied to each operand, or e itself if none changes.
func withOperands(e ir.Expr, f func(ir.Expr) ir.Expr) ir.Expr {
	changed := false
	one := func(x ir.Expr) ir.Expr {
		if x == nil {
			return nil
		}
		y := f(x)
		changed = changed || y != x
		return y
	}
	all := func(xs []ir.Expr) []ir.Expr { return mapExprs(xs, one) }
	var out ir.Expr
	switch e := e.(type) {
	case *ir.Unary:
		out = &ir.Unary{Op: e.Op, X: one(e.X)}
	case *ir.Binary:
		out = &ir.Binary{Op: e.Op, X: one(e.X), Y: one(e.Y)}
	case *ir.Cond:
		out = &ir.Cond{If: one(e.If), Then: one(e.Then), Else: one(e.Else)}
	case *ir.Convert:
		out = &ir.Convert{T: e.T, X: one(e.X)}
	case *ir.Field:
		out = &ir.Field{X: one(e.X), Index: e.Index}
	case *ir.Index:
		out = &ir.Index{X: one(e.X), I: one(e.I)}
	case *ir.Deref:
		out = &ir.Deref{X: one(e.X)}
	case *ir.AddrOf:
		out = &ir.AddrOf{T: e.T, X: one(e.X)}
	case *ir.Slice:
		out = &ir.Slice{T: e.T, X: one(e.X), Lo: one(e.Lo), Hi: one(e.Hi), Max: one(e.Max)}
	case *ir.Composite:
		out = &ir.Composite{T: e.T, Elems: all(e.Elems)}
	case *ir.Closure:
		out = &ir.Closure{T: e.T, Func: e.Func, Bindings: all(e.Bindings)}
	case *ir.Box:
		out = &ir.Box{Dynamic: e.Dynamic, X: one(e.X)}
	case *ir.Unbox:
		out = &ir.Unbox{Dynamic: e.Dynamic, X: one(e.X)}
	case *ir.Is:
		out = &ir.Is{Dynamic: e.Dynamic, X: one(e.X)}
	case *ir.Implements:
		out = &ir.Implements{X: one(e.X), Methods: e.Methods}
	case *ir.Quant:
		out = &ir.Quant{Exists: e.Exists, Var: e.Var, Lo: one(e.Lo), Hi: one(e.Hi), Map: one(e.Map), Body: one(e.Body)}
	case *ir.Old:
		out = &ir.Old{X: one(e.X)}
	case *ir.Apply:
		out = &ir.Apply{T: e.T, Callee: one(e.Callee), Args: all(e.Args)}
	case *ir.Lambda:
		out = &ir.Lambda{T: e.T, Len: one(e.Len), Var: e.Var, Body: one(e.Body)}
	case *ir.Builtin:
		out = &ir.Builtin{T: e.T, Op: e.Op, Args: all(e.Args)}
	}
	if !changed {
		return e
	}
	return out
}

func mapExprs(xs []ir.Expr, f func(ir.Expr) ir.Expr) []ir.Expr {
	out := make([]ir.Expr, len(xs))
	for i, x := range xs {
		out[i] = f(x)
	}
	return out
}

func operands(e ir.Expr) []ir.Expr {
	var list []ir.Expr
	withOperands(e, func(x ir.Expr) ir.Expr {
		list = append(list, x)
		return x
	})
	return list
}

// subexprs yields e, which may be nil, and all its parts, outermost first.
func subexprs(e ir.Expr) iter.Seq[ir.Expr] {
	return func(yield func(ir.Expr) bool) {
		for stack := []ir.Expr{e}; len(stack) > 0; {
			top := stack[len(stack)-1]
			if top != nil && !yield(top) {
				return
			}
			parts := operands(top)
			slices.Reverse(parts)
			stack = append(stack[:len(stack)-1], parts...)
		}
	}
}

// named returns the function that a callee expression names, or nil.
func named(callee ir.Expr) *ir.Func {
	if c, ok := callee.(*ir.Closure); ok {
		return c.Func
	}
	return nil
}

// applications yields the functions that e applies by name, with their arguments.
func applications(e ir.Expr) iter.Seq2[*ir.Func, []ir.Expr] {
	return func(yield func(*ir.Func, []ir.Expr) bool) {
		for part := range subexprs(e) {
			if a, ok := part.(*ir.Apply); ok && named(a.Callee) != nil && !yield(named(a.Callee), a.Args) {
				return
			}
		}
	}
}

func edges(body *ir.Body) iter.Seq[*ir.Edge] {
	return func(yield func(*ir.Edge) bool) {
		for _, l := range body.Locations {
			for _, edge := range l.Edges {
				if !yield(edge) {
					return
				}
			}
		}
	}
}

// edgeExprs lists the expressions of an edge, other than clauses. Some may be nil.
func edgeExprs(edge *ir.Edge) []ir.Expr {
	list := []ir.Expr{edge.Guard}
	switch s := edge.Stmt.(type) {
	case *ir.Assign:
		return append(list, s.LHS, s.RHS)
	case *ir.Call:
		return append(append(list, s.Result, s.Callee), s.Args...)
	case *ir.Spawn:
		return append(append(list, s.Result, s.Callee), s.Args...)
	case *ir.Wait:
		return append(list, s.Proc)
	case *ir.Return:
		return append(list, s.Value)
	case *ir.Throw:
		return append(list, s.Args...)
	}
	return list
}

// edgeClauses lists the clauses of an edge that may use memory predicates.
func edgeClauses(edge *ir.Edge) []*ir.Clause {
	switch s := edge.Stmt.(type) {
	case *ir.Assert:
		return []*ir.Clause{s.Clause}
	case *ir.Assume:
		return []*ir.Clause{s.Clause}
	case *ir.Loop:
		return s.Invariants
	}
	return nil
}

// edgeCalls yields the functions that an edge calls by name, outside clauses.
func edgeCalls(edge *ir.Edge) iter.Seq2[*ir.Func, []ir.Expr] {
	return func(yield func(*ir.Func, []ir.Expr) bool) {
		var callee *ir.Func
		var args []ir.Expr
		switch s := edge.Stmt.(type) {
		case *ir.Call:
			callee, args = named(s.Callee), s.Args
		case *ir.Spawn:
			callee, args = named(s.Callee), s.Args
		}
		if callee != nil && !yield(callee, args) {
			return
		}
		for _, e := range edgeExprs(edge) {
			for callee, args := range applications(e) {
				if !yield(callee, args) {
					return
				}
			}
		}
	}
}
