package modes

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/engine"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// Checks selects what is asked of a machine.
type Checks struct {
	Gaps  bool // some mode is active at every call
	Reach bool // each mode is active at some call
	Code  bool // the invariants and contracts hold, and nothing panics
}

// CheckMachine gives the verdict on a machine, over the states that it can reach.
func CheckMachine(ctx context.Context, e *engine.Engine, target *ir.Target, opts engine.Options, checks Checks) *result.Result {
	if len(target.Faults) > 0 {
		return result.FromFaults(target.Faults)
	}
	ctx, cancel := withTimeout(ctx, opts)
	defer cancel()
	total := &result.Result{Verdict: result.Proved}
	for _, instance := range target.Instances {
		total.Add(checkMachine(ctx, e, target, instance, opts, checks))
	}
	return total
}

func checkMachine(ctx context.Context, e *engine.Engine, target *ir.Target, instance *ir.Instance, opts engine.Options, checks Checks) *result.Result {
	for _, f := range append([]*ir.Func{instance.Func}, instance.Machine.Methods...) {
		if c := contractOf(opts, f); c != nil && len(c.Faults) > 0 {
			return result.FromFaults(c.Faults)
		}
	}
	total := &result.Result{Verdict: result.Proved}
	if checks.Gaps {
		// A constructor has no state to reach, so its contract alone decides.
		constructor := *target
		constructor.Instances = []*ir.Instance{instance}
		if r := Check(ctx, e, &constructor, opts, checks.Reach); r != nil {
			if total.Add(r); r.Verdict == result.Invalid {
				return total
			}
		}
	}
	n := newNode(target, instance, opts, checks)
	if !checks.Code && len(n.gaps)+len(n.modes) == 0 {
		return total
	}
	var s *search
	r := e.Step(ctx, target, instance, override(opts, n.contracts), func(x *engine.Stepper) {
		s = newSearch(n, x)
		s.run()
	})
	s.conclude(r)
	if len(r.Findings) == 0 && checks.Code {
		s.checkUnused(ctx, e, opts, r)
	}
	n.restore(r)
	total.Add(r)
	return total
}

// A node is a machine in the form in which it is searched.
type node struct {
	target   *ir.Target
	instance *ir.Instance
	checks   Checks
	depth    int

	constructor *ir.Func
	steps       []*ir.Func
	invariants  *ir.Func // asserts them of its argument; nil if there are none
	gaps        []*probe
	modes       []*probe

	contracts map[*ir.Func]*ir.Contract
	original  map[*ir.Func]*ir.Func // of each stand-in
}

// A probe is a stand-in for a method whose body only makes a claim about its modes.
type probe struct {
	method *ir.Func
	mode   *ir.Mode // that it claims is not active; nil if it claims that some mode is
	claim  *ir.Clause
	body   *ir.Func
	calm   *ir.Func // for a mode: body, but for the calls that may panic
}

func newNode(target *ir.Target, instance *ir.Instance, opts engine.Options, checks Checks) *node {
	n := &node{
		target: target, instance: instance, checks: checks, depth: opts.Unwind,
		contracts: map[*ir.Func]*ir.Contract{}, original: map[*ir.Func]*ir.Func{},
	}
	n.constructor = n.step(instance.Func, contractOf(opts, instance.Func), true)
	for _, f := range instance.Machine.Methods {
		n.steps = append(n.steps, n.step(f, contractOf(opts, f), false))
		if c := n.contracts[f]; c != nil && len(c.Modes) > 0 {
			n.addProbes(f, c)
		}
	}
	if machine := instance.Machine; len(machine.Invariants) > 0 {
		g := newGraph(target.Pos)
		for _, c := range machine.Invariants {
			g.emit(&ir.Assert{Clause: c})
		}
		g.finish(nil)
		n.invariants = g.define(&ir.Func{Name: target.Name, Package: target.Package, Pos: target.Pos, Params: []*ir.Var{machine.Self}})
		n.original[n.invariants] = nil
	}
	return n
}

// step returns the function to run for f. The search checks the machine's own invariants
// itself, so they are taken out of the contract.
func (n *node) step(f *ir.Func, c *ir.Contract, constructs bool) *ir.Func {
	if c == nil {
		return f
	}
	n.depth = max(n.depth, c.Unwind)
	own := *c
	own.Requires = slices.DeleteFunc(slices.Clone(c.Requires), func(r *ir.Clause) bool { return r.Category == ir.CatInvariant })
	if !c.Trusted {
		own.Ensures = slices.DeleteFunc(slices.Clone(c.Ensures), func(e *ir.Clause) bool {
			return e.Category == ir.CatInvariant && (constructs || !mentions(e.Expr, c.Result))
		})
	}
	n.contracts[f] = &own
	if !c.Trusted {
		return f
	}
	g := newGraph(f.Pos)
	var value ir.Expr
	if f.Result != nil {
		value = g.local("result", f.Result)
	}
	g.emit(&ir.Call{Result: value, Callee: &ir.Closure{Func: f}, Args: variables(c.Params)})
	g.finish(value)
	caller := n.standIn(f, g)
	caller.Result, n.contracts[caller].Panics = f.Result, c.Panics
	return caller
}

func mentions(e ir.Expr, v *ir.Var) bool {
	return v != nil && (e == ir.Expr(v) || slices.ContainsFunc(ir.Operands(e), func(part ir.Expr) bool { return mentions(part, v) }))
}

// standIn returns a function that accepts the same calls as f, and has another body.
func (n *node) standIn(f *ir.Func, g *graph) *ir.Func {
	c := n.contracts[f]
	made := g.define(standIn(f, c))
	n.contracts[made], n.original[made] = &ir.Contract{Params: c.Params, Requires: c.Requires, Modes: c.Modes}, f
	return made
}

func (n *node) addProbes(f *ir.Func, c *ir.Contract) {
	asserting := func(claim *ir.Clause) *ir.Func {
		g := newGraph(f.Pos)
		g.evaluate(c)
		g.emit(&ir.Assert{Clause: claim})
		g.finish(nil)
		return n.standIn(f, g)
	}
	if n.checks.Gaps {
		p := &probe{method: f, claim: gapClaim(c)}
		p.body = asserting(p.claim)
		if len(ownEnsures(c)) > 0 {
			g := newGraph(f.Pos)
			g.evaluate(c)
			stub, contract := g.failIfGuaranteed(f, c)
			n.contracts[stub], n.original[stub] = contract, nil
			g.finish(nil)
			p.body = n.standIn(f, g)
		}
		n.gaps = append(n.gaps, p)
	}
	for _, m := range c.Modes {
		if n.checks.Reach {
			p := &probe{method: f, mode: m, claim: inactive(c, m, false)}
			if p.body = asserting(p.claim); len(c.Panics) > 0 {
				p.calm = asserting(inactive(c, m, true))
			}
			n.modes = append(n.modes, p)
		}
	}
}

// restore puts the user's functions in the place of stand-ins, and makes each message name the call that fails.
func (n *node) restore(r *result.Result) {
	example := func(e *result.Example) {
		for i := range e.Calls {
			if made := e.Calls[i].Func; n.original[made] != nil {
				restore(&e.Calls[i], n.original[made], made.Params)
			}
		}
	}
	for _, w := range r.Witnesses {
		example(w.Example)
	}
	for _, f := range r.Findings {
		if original, ok := n.original[f.Owner]; ok {
			f.Owner = original
		}
		if f.Example == nil || len(f.Example.Calls) == 0 {
			continue
		}
		example(f.Example)
		last := f.Example.Calls[len(f.Example.Calls)-1].Func
		if rest, ok := strings.CutPrefix(f.Message, n.target.Name+" "); ok {
			f.Message = last.Name + " " + rest
		}
	}
	made := func(f *ir.Func) bool { _, ok := n.original[f]; return ok }
	r.Reached = append(slices.DeleteFunc(r.Reached, made), n.instance.Func)
	r.Reached = append(r.Reached, n.instance.Machine.Methods...)
	r.RestsOn = slices.DeleteFunc(r.RestsOn, func(a result.Assumption) bool { return made(a.Func) })
}

// checkUnused looks into the functions that no call got through: their requires may admit nothing at all.
func (s *search) checkUnused(ctx context.Context, e *engine.Engine, opts engine.Options, r *result.Result) {
	for _, f := range append([]*ir.Func{s.constructor}, s.steps...) {
		used := s.used[f]
		f = cmp.Or(s.original[f], f)
		c := contractOf(opts, f)
		if used || c == nil || !slices.ContainsFunc(c.Requires, func(r *ir.Clause) bool { return r.Category != ir.CatInvariant }) {
			continue
		}
		k := &checker{engine: e, opts: opts, target: s.target, instance: &ir.Instance{TypeArgs: s.instance.TypeArgs, Func: f}, contract: c, total: r}
		if empty := k.run(ctx, newGraph(f.Pos), nil); empty.Verdict == result.Invalid {
			for _, finding := range empty.Findings {
				finding.Message = f.Name + strings.TrimPrefix(finding.Message, s.target.Name)
			}
			r.Add(&result.Result{Verdict: result.Invalid, Findings: empty.Findings})
		} else if s.exhausted && s.used[s.constructor] {
			r.Notes = append(r.Notes, fmt.Sprintf("no call of %s returns in any state that %s can reach", f.Name, s.target.Name))
		}
	}
	if f := s.instance.Func; !s.used[s.constructor] && r.Verdict == result.Proved {
		r.Add(result.FromFaults([]ir.Fault{{
			Category: ir.CatVacuous, Pos: f.Pos, Message: fmt.Sprintf("%s is vacuous: %s never returns one", s.target.Name, f.Name),
		}}))
	}
}
