package code

import "github.com/civlvet/civlvet/ir"

// inspect calls visit for e and everything in it.
func inspect(e ir.Expr, visit func(ir.Expr)) {
	if e == nil {
		return
	}
	visit(e)
	each := func(parts ...ir.Expr) {
		for _, part := range parts {
			inspect(part, visit)
		}
	}
	switch e := e.(type) {
	case *ir.Unary:
		each(e.X)
	case *ir.Binary:
		each(e.X, e.Y)
	case *ir.Cond:
		each(e.If, e.Then, e.Else)
	case *ir.Convert:
		each(e.X)
	case *ir.Field:
		each(e.X)
	case *ir.Index:
		each(e.X, e.I)
	case *ir.Deref:
		each(e.X)
	case *ir.AddrOf:
		each(e.X)
	case *ir.Slice:
		each(e.X, e.Lo, e.Hi, e.Max)
	case *ir.Composite:
		each(e.Elems...)
	case *ir.Closure:
		each(e.Bindings...)
	case *ir.Box:
		each(e.X)
	case *ir.Unbox:
		each(e.X)
	case *ir.Is:
		each(e.X)
	case *ir.Implements:
		each(e.X)
	case *ir.Quant:
		each(e.Lo, e.Hi, e.Map, e.Body)
	case *ir.Old:
		each(e.X)
	case *ir.Apply:
		each(e.Callee)
		each(e.Args...)
	case *ir.Lambda:
		each(e.Len, e.Body)
	case *ir.Builtin:
		each(e.Args...)
	}
}

// operands returns the lvalue that a statement assigns, if any, and the expressions that it reads.
func operands(s ir.Stmt) (assigned ir.Expr, read []ir.Expr) {
	switch s := s.(type) {
	case *ir.Assign:
		return s.LHS, []ir.Expr{s.RHS}
	case *ir.Call:
		return s.Result, append([]ir.Expr{s.Callee}, s.Args...)
	case *ir.Spawn:
		return s.Result, append([]ir.Expr{s.Callee}, s.Args...)
	case *ir.Wait:
		return nil, []ir.Expr{s.Proc}
	case *ir.Return:
		return nil, []ir.Expr{s.Value}
	case *ir.Throw:
		return nil, s.Args
	case *ir.Assert:
		return nil, []ir.Expr{s.Clause.Expr}
	case *ir.Assume:
		return nil, []ir.Expr{s.Clause.Expr}
	case *ir.Loop:
		for _, c := range s.Invariants {
			read = append(read, c.Expr)
		}
		if s.Decreases != nil {
			read = append(read, s.Decreases.Expr)
		}
	}
	return nil, read
}

// inspectEdge calls visit for every expression on an edge.
func inspectEdge(e *ir.Edge, visit func(ir.Expr)) {
	assigned, read := operands(e.Stmt)
	inspect(e.Guard, visit)
	inspect(assigned, visit)
	for _, r := range read {
		inspect(r, visit)
	}
}

// rootVar returns the variable that an lvalue is part of, or nil if it lies behind a reference.
func rootVar(e ir.Expr) *ir.Var {
	switch e := e.(type) {
	case *ir.Var:
		return e
	case *ir.Field:
		return rootVar(e.X)
	case *ir.Index:
		if e.X.Type().Kind == ir.KindArray {
			return rootVar(e.X)
		}
	}
	return nil
}

// successors yields the locations that control can go to from l.
func successors(l *ir.Location, yield func(*ir.Location)) {
	for _, e := range l.Edges {
		if e.Target != nil {
			yield(e.Target)
		}
		if call, ok := e.Stmt.(*ir.Call); ok && call.Catch != nil {
			yield(call.Catch)
		}
	}
}
