package memprd

import (
	"slices"
	"sync"

	"github.com/civlvet/civlvet/ir"
)

// A Pass rewrites clauses, and remembers the predicates that it has met. It is safe
// for concurrent use.
type Pass struct {
	mu       sync.Mutex
	types    ir.Types
	funcs    map[*ir.Func]*function
	clauses  map[*ir.Clause]*ir.Clause
	writeSet *ir.Func
}

// New returns a pass that has met no function yet.
func New() *Pass {
	return &Pass{
		funcs:    map[*ir.Func]*function{},
		clauses:  map[*ir.Clause]*ir.Clause{},
		writeSet: systemFunc(ir.SysWriteSet, ir.VoidPointer),
	}
}

// Contract returns c with its memory predicates rewritten, or with Faults if it
// misuses one. A contract that has none is returned as it is.
func (p *Pass) Contract(c *ir.Contract) *ir.Contract {
	if c == nil || len(c.Faults) > 0 {
		return c
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	out := *c
	if out.Faults = p.contractFaults(c); len(out.Faults) > 0 {
		return &out
	}
	changed := false
	rewrite := func(clauses []*ir.Clause) []*ir.Clause {
		clauses = slices.Clone(clauses)
		for i, clause := range clauses {
			clauses[i] = p.clause(clause, c)
			changed = changed || clauses[i] != clause
		}
		return clauses
	}
	out.Requires, out.Ensures = rewrite(c.Requires), rewrite(c.Ensures)
	out.Modes = slices.Clone(c.Modes)
	for i, m := range c.Modes {
		out.Modes[i] = &ir.Mode{Name: m.Name, Pos: m.Pos, Requires: m.Requires, Ensures: rewrite(m.Ensures)}
	}
	if !changed {
		return c
	}
	return &out
}

// Clause rewrites a clause that stands in a body. It gives the same pointer each time.
func (p *Pass) Clause(c *ir.Clause) *ir.Clause {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.clauses[c] == nil {
		p.clauses[c] = p.clause(c, nil)
	}
	return p.clauses[c]
}

// clause rewrites c, which belongs to a contract or, if that is nil, to a body.
func (p *Pass) clause(c *ir.Clause, owner *ir.Contract) *ir.Clause {
	if p.predicateIn(c.Expr) == nil {
		return c
	}
	r := &rewriter{
		pass: p,
		pos:  c.Pos,
		set:  &ir.Apply{T: ir.VoidPointer, Callee: &ir.Closure{Func: p.writeSet}},
		// A body was compiled without knowing that the address of a local would be taken.
		addressable: func(v *ir.Var) bool {
			return v.Global != nil || owner != nil && (v == owner.Result || slices.Contains(owner.Params, v))
		},
	}
	out := *c
	out.Expr = r.expr(c.Expr)
	return &out
}

// Faults returns the misuses of memory predicates that make a target invalid.
func (p *Pass) Faults(target *ir.Target) []ir.Fault {
	if len(target.Faults) > 0 {
		return nil
	}
	p.mu.Lock()
	defer p.mu.Unlock()
	var faults []ir.Fault
	for _, instance := range target.Instances {
		if instance.Func == nil {
			continue
		}
		if target.Kind == ir.TargetSpec {
			faults = addFaults(faults, p.function(instance.Func).faults...)
			continue
		}
		funcs := []*ir.Func{instance.Func}
		if instance.Machine != nil {
			funcs = append(funcs, instance.Machine.Methods...)
		}
		for _, f := range funcs {
			if c := f.Contract(); c != nil && len(c.Faults) == 0 {
				faults = addFaults(faults, p.contractFaults(c)...)
			}
			// The function of a closed target is a harness around the user's.
			if f.MayBePredicate || target.Kind == ir.TargetMain {
				faults = addFaults(faults, p.programFaults(f, map[*ir.Func]bool{})...)
			}
		}
	}
	return faults
}

func addFaults(have []ir.Fault, more ...ir.Fault) []ir.Fault {
	for _, f := range more {
		if !slices.Contains(have, f) {
			have = append(have, f)
		}
	}
	return have
}

func systemFunc(name ir.SystemName, result *ir.Type, params ...*ir.Type) *ir.Func {
	f := &ir.Func{Name: string(name), Kind: ir.System, System: name, Origin: ir.OriginModel, Result: result}
	for _, t := range params {
		f.Params = append(f.Params, &ir.Var{Name: "x", T: t})
	}
	return f
}
