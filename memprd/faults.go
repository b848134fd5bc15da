package memprd

import (
	"fmt"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/ir"
)

func fault(pos ir.Pos, format string, args ...any) ir.Fault {
	return ir.Fault{Category: ir.CatPredicate, Pos: pos, Message: fmt.Sprintf(format, args...)}
}

// checkGroup finds the faults of predicates whose callees outside the group are checked.
// A front end checks its own Spec functions: it may have split one that only calls
// itself into several that call each other.
func (p *Pass) checkGroup(group []*function) {
	for _, fn := range group {
		f := fn.source
		if f.Spec {
			continue
		}
		if len(group) > 1 {
			fn.faults = append(fn.faults, fault(f.Pos, "memory predicate %s is mutually recursive (%s); a memory predicate may only call itself",
				f.Name, strings.Join(cycle(fn, group), " calls ")))
			continue
		}
		fn.faults = p.negations(fn)
		for _, c := range fn.calls {
			if c.callee != fn && len(c.callee.faults) > 0 {
				fn.faults = addFaults(fn.faults, usesFaulty(f.Pos, f.Name, c.callee))
			}
		}
	}
}

func usesFaulty(pos ir.Pos, user string, callee *function) ir.Fault {
	return fault(pos, "%s uses the faulty memory predicate %s, declared at %s", user, callee.source.Name, callee.source.Pos)
}

// cycle names a shortest chain of calls from fn back to it, through others of its group.
func cycle(fn *function, group []*function) []string {
	caller := map[*function]*function{}
	for queue := []*function{fn}; caller[fn] == nil; queue = queue[1:] {
		for _, c := range queue[0].calls {
			if c.callee != queue[0] && caller[c.callee] == nil && slices.Contains(group, c.callee) {
				caller[c.callee] = queue[0]
				queue = append(queue, c.callee)
			}
		}
	}
	names := []string{fn.source.Name}
	for at := caller[fn]; at != fn; at = caller[at] {
		names = append(names, at.source.Name)
	}
	names = append(names, fn.source.Name)
	slices.Reverse(names)
	return names
}

// outcomes maps the locals that hold the result of a predicate to that predicate.
type outcomes map[*ir.Var]*function

// source returns a predicate on whose result e depends, or nil.
func (p *Pass) source(e ir.Expr, held outcomes) *function {
	for part := range subexprs(e) {
		if v, ok := part.(*ir.Var); ok && held[v] != nil {
			return held[v]
		}
	}
	return p.predicateIn(e)
}

// negated returns a predicate that e uses in a position where its truth could make e
// false, or nil.
func (p *Pass) negated(e ir.Expr, held outcomes) *function {
	var positive, other []ir.Expr
	switch e := e.(type) {
	case *ir.Binary:
		if e.Op == ir.And || e.Op == ir.Or {
			positive = operands(e)
		} else {
			other = operands(e)
		}
	case *ir.Cond:
		positive, other = []ir.Expr{e.Then, e.Else}, []ir.Expr{e.If}
	case *ir.Quant:
		positive, other = []ir.Expr{e.Body}, []ir.Expr{e.Lo, e.Hi, e.Map}
	default:
		other = operands(e)
	}
	for _, x := range other {
		if fn := p.source(x, held); fn != nil {
			return fn
		}
	}
	for _, x := range positive {
		if fn := p.negated(x, held); fn != nil {
			return fn
		}
	}
	return nil
}

// misuse checks an expression whose truth is wanted.
func (p *Pass) misuse(pos ir.Pos, e ir.Expr, held outcomes) []ir.Fault {
	if fn := p.negated(e, held); fn != nil {
		return []ir.Fault{negation(pos, fn)}
	}
	for part := range subexprs(e) {
		if q, ok := part.(*ir.Quant); ok && q.Map == nil && (q.Lo == nil || q.Hi == nil) {
			if fn := p.predicateIn(q.Body); fn != nil {
				return []ir.Fault{fault(pos, "memory predicate %s is under a quantifier with no range; use a recursive predicate", fn.source.Name)}
			}
		}
	}
	return nil
}

func negation(pos ir.Pos, fn *function) ir.Fault {
	return fault(pos, "memory predicate %s is used under negation", fn.source.Name)
}

// negations checks the statements of a predicate. A guard may test an earlier result
// either way, which is how statements say && and ||.
func (p *Pass) negations(fn *function) []ir.Fault {
	held := p.outcomes(fn.body)
	var faults []ir.Fault
	for _, l := range fn.body.Locations {
		for _, edge := range l.Edges {
			switch s := edge.Stmt.(type) {
			case *ir.Assign:
				faults = addFaults(faults, p.misuse(edge.Pos, s.RHS, held)...)
			case *ir.Return:
				faults = addFaults(faults, p.misuse(edge.Pos, s.Value, held)...)
			case *ir.Call:
				for _, arg := range s.Args {
					if used := p.source(arg, held); used != nil {
						faults = addFaults(faults, negation(edge.Pos, used))
					}
				}
			}
			if used := p.predicateIn(edge.Guard); used != nil {
				faults = addFaults(faults, fault(edge.Pos, "memory predicate %s is called in a guard; assign its result to a variable first", used.source.Name))
			}
			if v, ok := edge.Guard.(*ir.Var); ok && held[v] != nil && returnsFalse(edge) &&
				slices.ContainsFunc(l.Edges, func(other *ir.Edge) bool { return !returnsFalse(other) }) {
				faults = addFaults(faults, negation(edge.Pos, held[v]))
			}
		}
	}
	return faults
}

func (p *Pass) outcomes(body *ir.Body) outcomes {
	held := outcomes{}
	for before := -1; before != len(held); {
		before = len(held)
		for edge := range edges(body) {
			var lhs ir.Expr
			var from *function
			switch s := edge.Stmt.(type) {
			case *ir.Assign:
				lhs, from = s.LHS, p.source(s.RHS, held)
			case *ir.Call:
				if f := named(s.Callee); f != nil && p.function(f).predicate {
					lhs, from = s.Result, p.function(f)
				}
			}
			if v, ok := lhs.(*ir.Var); ok && from != nil && held[v] == nil {
				held[v] = from
			}
		}
	}
	return held
}

// returnsFalse reports whether an edge, or the one after it, is "return false".
func returnsFalse(edge *ir.Edge) bool {
	if edge.Stmt == nil && edge.Target != nil && len(edge.Target.Edges) == 1 {
		edge = edge.Target.Edges[0]
	}
	ret, ok := edge.Stmt.(*ir.Return)
	if !ok {
		return false
	}
	c, ok := ret.Value.(*ir.Const)
	return ok && c.T == ir.Bool && c.Bits == 0
}

func (p *Pass) clauseFaults(c *ir.Clause) []ir.Fault {
	faults := p.misuse(c.Pos, c.Expr, nil)
	for callee := range applications(c.Expr) {
		if fn := p.function(callee); len(fn.faults) > 0 {
			faults = addFaults(faults, usesFaulty(c.Pos, "the clause", fn))
		}
	}
	return faults
}

func (p *Pass) contractFaults(c *ir.Contract) []ir.Fault {
	var faults []ir.Fault
	check := func(clauses []*ir.Clause) {
		for _, clause := range clauses {
			faults = addFaults(faults, p.clauseFaults(clause)...)
		}
	}
	forbid := func(pos ir.Pos, e ir.Expr, where string) {
		if p.predicateIn(e) != nil {
			faults = addFaults(faults, fault(pos, "a memory predicate cannot stand in %s, which counts as negation", where))
		}
	}
	check(c.Requires)
	check(c.Ensures)
	for _, m := range c.Modes {
		for _, clause := range m.Requires {
			forbid(clause.Pos, clause.Expr, "the requires of mode "+m.Name)
		}
		check(m.Ensures)
	}
	for _, clause := range c.Panics {
		forbid(clause.Pos, clause.Expr, "a panics clause")
	}
	for _, clause := range c.When {
		forbid(clause.Pos, clause.Expr, "a when clause")
	}
	for _, target := range c.Frame {
		forbid(target.Pos, target.If, "the condition of an assigns target")
	}
	return faults
}

// programFaults finds the predicates that a function of the program calls, and checks the clauses in
// its body. It goes on into the callees that are not targets themselves.
func (p *Pass) programFaults(f *ir.Func, seen map[*ir.Func]bool) []ir.Fault {
	if seen[f] {
		return nil
	}
	seen[f] = true
	body, err := f.Body()
	if err != nil {
		return nil
	}
	var faults []ir.Fault
	for edge := range edges(body) {
		for callee := range edgeCalls(edge) {
			switch {
			case f.MayBePredicate && p.function(callee).predicate:
				faults = addFaults(faults, fault(edge.Pos, "%s calls the memory predicate %s, which only clauses may use", f.Name, callee.Name))
			case callee.MayBePredicate && (!f.MayBePredicate || couldBePredicate(callee)):
				faults = addFaults(faults, p.programFaults(callee, seen)...)
			}
		}
		for _, c := range edgeClauses(edge) {
			faults = addFaults(faults, p.clauseFaults(c)...)
		}
	}
	return faults
}
