package memprd

import (
	"fmt"
	"slices"

	"github.com/civlvet/civlvet/ir"
)

// A rewriter rewrites one clause, or the body of one predicate.
type rewriter struct {
	pass        *Pass
	pos         ir.Pos
	set         ir.Expr             // the write set
	references  map[*ir.Var]*ir.Var // the lifted parameters
	values      *definitions        // nil in a clause
	addressable func(*ir.Var) bool
}

// lift returns the rewritten form of a predicate.
func (p *Pass) lift(fn *function) *ir.Func {
	if fn.rewritten != nil {
		return fn.rewritten
	}
	f := fn.source
	set := &ir.Var{Name: "writeSet", T: ir.VoidPointer}
	r := &rewriter{pass: p, set: set, references: map[*ir.Var]*ir.Var{}, values: fn.values}
	r.addressable = func(v *ir.Var) bool { return v.Global != nil || r.references[v] != nil }
	params := slices.Clone(f.Params)
	for i, v := range f.Params {
		if fn.lifted[i] {
			params[i] = &ir.Var{Name: v.Name, T: p.types.Pointer(v.T), Pos: v.Pos}
			r.references[v] = params[i]
		}
	}
	params = append(params, set)
	if name, _, ok := core(f); ok {
		fn.rewritten = systemFunc(name, f.Result)
		fn.rewritten.Params = params
		return fn.rewritten
	}
	var body *ir.Body
	fn.rewritten = &ir.Func{
		Name: f.Name, Package: f.Package, Pos: f.Pos, Origin: f.Origin,
		Params: params, Free: f.Free, Result: f.Result, Spec: true,
		LoadBody: func() (*ir.Body, error) { return body, nil },
	}
	body = r.body(fn.body)
	return fn.rewritten
}

func (r *rewriter) body(source *ir.Body) *ir.Body {
	out := &ir.Body{Locals: source.Locals}
	moved := map[*ir.Location]*ir.Location{}
	for _, l := range source.Locations {
		moved[l] = &ir.Location{}
		out.Locations = append(out.Locations, moved[l])
	}
	for _, l := range source.Locations {
		if cond, ok := l.Condition(); ok {
			// Both edges must keep sharing the one condition.
			r.pos = l.Edges[0].Pos
			moved[l].Branch(r.pos, l.Edges[0].Text, r.expr(cond), nil, nil)
		} else {
			for _, edge := range l.Edges {
				r.pos = edge.Pos
				moved[l].Edges = append(moved[l].Edges, &ir.Edge{Guard: r.expr(edge.Guard)})
			}
		}
		for i, edge := range l.Edges {
			r.pos = edge.Pos
			e := moved[l].Edges[i]
			e.Pos, e.Text, e.Stmt, e.Target = edge.Pos, edge.Text, r.stmt(edge.Stmt, moved), moved[edge.Target]
		}
	}
	return out
}

func (r *rewriter) stmt(s ir.Stmt, moved map[*ir.Location]*ir.Location) ir.Stmt {
	switch s := s.(type) {
	case *ir.Assign:
		return &ir.Assign{LHS: r.expr(s.LHS), RHS: r.expr(s.RHS), NoOverflow: s.NoOverflow}
	case *ir.Call:
		callee, args := r.call(s.Callee, s.Args)
		return &ir.Call{Result: r.expr(s.Result), Callee: callee, Method: s.Method, Args: args, Catch: moved[s.Catch]}
	case *ir.Return:
		return &ir.Return{Value: r.expr(s.Value)}
	case *ir.Throw:
		return &ir.Throw{Message: s.Message, Args: mapExprs(s.Args, r.expr), Again: s.Again}
	case *ir.Assert:
		return &ir.Assert{Clause: r.clause(s.Clause)}
	case *ir.Assume:
		return &ir.Assume{Clause: r.clause(s.Clause)}
	case *ir.Loop:
		out := &ir.Loop{Decreases: r.clause(s.Decreases)}
		for _, c := range s.Invariants {
			out.Invariants = append(out.Invariants, r.clause(c))
		}
		return out
	case *ir.Spawn, *ir.Wait:
		return &ir.Unsupported{Reason: "a memory predicate starts or waits for a process"}
	}
	return s
}

func (r *rewriter) clause(c *ir.Clause) *ir.Clause {
	if c == nil {
		return nil
	}
	out := *c
	out.Expr = r.expr(c.Expr)
	return &out
}

func (r *rewriter) expr(e ir.Expr) ir.Expr {
	switch e := e.(type) {
	case *ir.Var:
		if ref := r.references[e]; ref != nil {
			return &ir.Deref{X: ref}
		}
	case *ir.Apply:
		callee, args := r.call(e.Callee, e.Args)
		return &ir.Apply{T: e.T, Callee: callee, Args: args}
	case *ir.Quant:
		if r.pass.predicateIn(e.Body) != nil && (e.Map != nil || e.Lo != nil && e.Hi != nil) {
			return r.loop(e)
		}
	}
	return withOperands(e, r.expr)
}

// call passes references and the write set if the callee is a predicate.
func (r *rewriter) call(callee ir.Expr, args []ir.Expr) (ir.Expr, []ir.Expr) {
	f := named(callee)
	if f == nil || !r.pass.function(f).predicate {
		return r.expr(callee), mapExprs(args, r.expr)
	}
	fn := r.pass.function(f)
	bindings := mapExprs(callee.(*ir.Closure).Bindings, r.expr)
	out := make([]ir.Expr, len(args), len(args)+1)
	var byValue []int
	for i, arg := range args {
		if fn.lifted[i] {
			if out[i] = r.reference(arg, f.Params[i].T); out[i] != nil {
				continue
			}
			byValue = append(byValue, i)
		}
		out[i] = r.expr(arg)
	}
	target := r.pass.lift(fn)
	if byValue != nil {
		target = r.pass.adapter(fn, byValue)
	}
	return &ir.Closure{Func: target, Bindings: bindings}, append(out, r.set)
}

// reference returns the address of the place that arg, of type t, comes from, or nil.
func (r *rewriter) reference(arg ir.Expr, t *ir.Type) ir.Expr {
	if r.values != nil {
		arg = r.values.place(arg)
	}
	switch base := root(arg).(type) {
	case nil:
		return nil
	case *ir.Var:
		if !r.addressable(base) {
			return nil
		}
	}
	place := r.expr(arg)
	if deref, ok := place.(*ir.Deref); ok && deref.X.Type() == r.pass.types.Pointer(t) {
		return deref.X
	}
	return &ir.AddrOf{T: r.pass.types.Pointer(t), X: place}
}

// adapter returns the lifted predicate behind a function that takes some of its
// references by value, for operands that have no address, such as old(p).
func (p *Pass) adapter(fn *function, byValue []int) *ir.Func {
	key := fmt.Sprint(byValue)
	if f := fn.adapters[key]; f != nil {
		return f
	}
	lifted := p.lift(fn)
	f := &ir.Func{Name: fn.source.Name, Package: lifted.Package, Pos: lifted.Pos, Origin: ir.OriginModel, Result: lifted.Result, Spec: true}
	callee := &ir.Closure{Func: lifted}
	for _, free := range lifted.Free {
		v := &ir.Var{Name: free.Name, T: free.T}
		f.Free, callee.Bindings = append(f.Free, v), append(callee.Bindings, v)
	}
	var args []ir.Expr
	for i, param := range lifted.Params {
		v := &ir.Var{Name: param.Name, T: param.T}
		f.Params, args = append(f.Params, v), append(args, v)
		if slices.Contains(byValue, i) {
			v.T = param.T.Elem
			args[i] = &ir.AddrOf{T: param.T, X: v}
		}
	}
	body := &ir.Body{}
	var result ir.Expr
	if lifted.Result != nil {
		body.Locals = []*ir.Var{{Name: "holds", T: lifted.Result}}
		result = body.Locals[0]
	}
	exit := step(f.Pos, &ir.Return{Value: result}, nil)
	body.Locations = []*ir.Location{step(f.Pos, &ir.Call{Result: result, Callee: callee, Args: args}, exit), exit}
	f.LoadBody = func() (*ir.Body, error) { return body, nil }
	if fn.adapters == nil {
		fn.adapters = map[string]*ir.Func{}
	}
	fn.adapters[key] = f
	return f
}

// step returns a location with one unguarded edge.
func step(pos ir.Pos, s ir.Stmt, next *ir.Location) *ir.Location {
	return &ir.Location{Edges: []*ir.Edge{{Pos: pos, Stmt: s, Target: next}}}
}
