package memprd

import (
	"slices"

	"github.com/civlvet/civlvet/ir"
)

// loop replaces a quantifier whose body uses a predicate by a call of a function that
// evaluates the body for one value after another, since each names objects of its own:
//
//	for v := lo; v < hi; v++ { if !body { return false } }
//	return true
func (r *rewriter) loop(q *ir.Quant) ir.Expr {
	f := &ir.Func{Name: "forall", Pos: r.pos, Origin: ir.OriginModel, Result: ir.Bool, Spec: true}
	if q.Exists {
		f.Name = "exists"
	}
	var args []ir.Expr
	param := func(name string, arg ir.Expr) *ir.Var {
		v := &ir.Var{Name: name, T: arg.Type()}
		f.Params, args = append(f.Params, v), append(args, arg)
		return v
	}
	index, holds := &ir.Var{Name: q.Var.Name, T: q.Var.T}, &ir.Var{Name: "holds", T: ir.Bool}
	inner := *r
	inner.addressable = func(v *ir.Var) bool { return v.Global != nil || r.references[v] != nil }
	formula := inner.expr(q.Body)
	renamed := map[*ir.Var]*ir.Var{q.Var: index}
	for _, v := range freeVars(formula, q.Var) {
		renamed[v] = param(v.Name, v)
	}
	set := param("writeSet", r.set)
	var rename func(ir.Expr) ir.Expr
	rename = func(e ir.Expr) ir.Expr {
		if a, ok := e.(*ir.Apply); ok && named(a.Callee) == r.pass.writeSet {
			return set
		}
		if v, ok := e.(*ir.Var); ok && renamed[v] != nil {
			return renamed[v]
		}
		return withOperands(e, rename)
	}

	pos := r.pos
	head, test, decide := &ir.Location{}, &ir.Location{}, &ir.Location{}
	settled := step(pos, &ir.Return{Value: boolean(q.Exists)}, nil)
	exhausted := step(pos, &ir.Return{Value: boolean(!q.Exists)}, nil)
	evaluate := step(pos, &ir.Assign{LHS: holds, RHS: rename(formula)}, decide)
	body := &ir.Body{Locals: []*ir.Var{index, holds}}
	next := head
	if q.Map == nil {
		lo, hi := param("lo", r.expr(q.Lo)), param("hi", r.expr(q.Hi))
		one := &ir.Convert{T: index.T, X: &ir.Const{T: ir.Int64, Bits: 1}}
		next = step(pos, &ir.Assign{LHS: index, RHS: &ir.Binary{Op: ir.Add, X: index, Y: one}}, head)
		head.Branch(pos, "", &ir.Binary{Op: ir.Lt, X: index, Y: hi}, evaluate, exhausted)
		body.Locations = []*ir.Location{step(pos, &ir.Assign{LHS: index, RHS: lo}, head), next}
	} else {
		m := param("m", r.expr(q.Map))
		iterator := &ir.Var{Name: "iterator", T: ir.VoidPointer}
		entry := &ir.Var{Name: "entry", T: &ir.Type{Kind: ir.KindStruct, Fields: []ir.StructField{
			{Name: "ok", Type: ir.Bool}, {Name: "key", Type: m.T.Key}, {Name: "elem", Type: m.T.Elem},
		}}}
		system := func(result *ir.Var, name ir.SystemName, arg *ir.Var) ir.Stmt {
			return &ir.Call{Result: result, Callee: &ir.Closure{Func: systemFunc(name, result.T, arg.T)}, Args: []ir.Expr{arg}}
		}
		head.Edges = step(pos, system(entry, ir.SysMapNext, iterator), test).Edges
		bind := step(pos, &ir.Assign{LHS: index, RHS: &ir.Field{X: entry, Index: 1}}, evaluate)
		test.Branch(pos, "", &ir.Field{X: entry}, bind, exhausted)
		body.Locals = append(body.Locals, iterator, entry)
		body.Locations = []*ir.Location{step(pos, system(iterator, ir.SysMapRangeAnyOrder, m), head), test, bind}
	}
	if q.Exists {
		decide.Branch(pos, "", holds, settled, next)
	} else {
		decide.Branch(pos, "", holds, next, settled)
	}
	body.Locations = append(body.Locations, head, evaluate, decide, settled, exhausted)
	f.LoadBody = func() (*ir.Body, error) { return body, nil }
	return &ir.Apply{T: ir.Bool, Callee: &ir.Closure{Func: f}, Args: args}
}

// freeVars lists the locals that e uses and does not bind, other than except.
func freeVars(e ir.Expr, except *ir.Var) []*ir.Var {
	bound := []*ir.Var{except}
	var free []*ir.Var
	for part := range subexprs(e) {
		switch part := part.(type) {
		case *ir.Quant:
			bound = append(bound, part.Var)
		case *ir.Lambda:
			bound = append(bound, part.Var)
		case *ir.Var:
			if part.Global == nil && !slices.Contains(bound, part) && !slices.Contains(free, part) {
				free = append(free, part)
			}
		}
	}
	return free
}

func boolean(b bool) *ir.Const {
	if b {
		return &ir.Const{T: ir.Bool, Bits: 1}
	}
	return &ir.Const{T: ir.Bool}
}
