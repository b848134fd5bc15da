package modes

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/engine"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// Check makes sure, from a target's contract alone, that some mode is active for every
// input and, with reach, that each mode is active for some input, which becomes its
// witness. It returns nil if the target has no modes.
func Check(ctx context.Context, e *engine.Engine, target *ir.Target, opts engine.Options, reach bool) *result.Result {
	if len(target.Faults) > 0 || target.Kind == ir.TargetSpec {
		return nil
	}
	ctx, cancel := withTimeout(ctx, opts)
	defer cancel()
	var total *result.Result
	var checks []*checker
	for _, instance := range target.Instances {
		c := contractOf(opts, instance.Func)
		if c == nil || len(c.Modes) == 0 {
			continue
		}
		if len(c.Faults) > 0 {
			return result.FromFaults(c.Faults)
		}
		if total == nil {
			total = &result.Result{Verdict: result.Proved}
		}
		total.Add(&result.Result{Reached: []*ir.Func{instance.Func}})
		k := &checker{engine: e, opts: opts, target: target, instance: instance, contract: c, total: total}
		k.findGap(ctx)
		checks = append(checks, k)
	}
	if total != nil && reach && !slices.ContainsFunc(total.Findings, isFault) {
		findUnreachable(ctx, checks)
	}
	return total
}

func withTimeout(ctx context.Context, opts engine.Options) (context.Context, context.CancelFunc) {
	if opts.Timeout > 0 {
		return context.WithTimeout(ctx, opts.Timeout)
	}
	return context.WithCancel(ctx)
}

// isFault reports whether a finding leaves the modes without a meaning.
func isFault(f *result.Finding) bool { return f.Category != ir.CatModeGap }

// A checker checks the modes of one instance of a target.
type checker struct {
	engine   *engine.Engine
	opts     engine.Options
	target   *ir.Target
	instance *ir.Instance
	contract *ir.Contract
	total    *result.Result
}

// run checks a body under the contract's requires.
func (k *checker) run(ctx context.Context, g *graph, stubs map[*ir.Func]*ir.Contract) *result.Result {
	c, f := k.contract, k.instance.Func
	g.finish(nil)
	harness := g.define(standIn(f, c))
	contracts := map[*ir.Func]*ir.Contract{harness: {Params: c.Params, Requires: c.Requires, Modes: c.Modes, Unwind: c.Unwind}}
	for stub, contract := range stubs {
		contracts[stub] = contract
	}
	r := k.engine.Check(ctx, &ir.Target{
		Kind: ir.TargetContract, Package: k.target.Package, Name: k.target.Name, Pos: k.target.Pos,
		Instances: []*ir.Instance{{TypeArgs: k.instance.TypeArgs, Func: harness}},
	}, override(k.opts, contracts))
	for _, finding := range r.Findings {
		if contracts[finding.Owner] != nil {
			finding.Owner = f
		}
		if e := finding.Example; e != nil && len(e.Calls) > 0 {
			e.Trace = nil
			restore(&e.Calls[0], f, c.Params)
		}
	}
	k.total.Add(&result.Result{
		Reached:  slices.DeleteFunc(r.Reached, func(g *ir.Func) bool { return contracts[g] != nil }),
		RestsOn:  slices.DeleteFunc(r.RestsOn, func(a result.Assumption) bool { return contracts[a.Func] != nil }),
		CutShort: r.CutShort, States: r.States, Transitions: r.Transitions, Queries: r.Queries,
	})
	return r
}

// restore makes a call of a stand-in with the given parameters a call of f.
func restore(call *result.Call, f *ir.Func, params []*ir.Var) {
	call.Func = f
	for i := range call.Args {
		if n := slices.Index(params, call.Args[i].Var); n >= 0 {
			call.Args[i].Var = f.Params[n]
		}
	}
}

// findGap looks for an input with no mode. The guarantees are brought in only if there
// seems to be one, since they make the question harder and seldom change the answer.
func (k *checker) findGap(ctx context.Context) {
	c, f := k.contract, k.instance.Func
	gap := gapClaim(c)
	g := newGraph(f.Pos)
	g.evaluate(c)
	g.emit(&ir.Assert{Clause: gap})
	r := k.run(ctx, g, nil)
	found := findingOf(r, gap)
	if found == nil || len(r.Findings) > 1 {
		k.undecided(r, "whether the modes of "+f.Name+" leave a gap")
		k.total.Add(&result.Result{Verdict: r.Verdict, Findings: slices.DeleteFunc(r.Findings, func(g *result.Finding) bool { return g == found })})
		return
	}
	if len(ownEnsures(c)) > 0 {
		g = newGraph(f.Pos)
		stub, contract := g.failIfGuaranteed(f, c)
		r = k.run(ctx, g, map[*ir.Func]*ir.Contract{stub: contract})
		if found = findingOf(r, gap); found == nil {
			// If the guarantees are at fault, checking the body says so.
			k.undecided(r, "whether the guarantees of "+f.Name+" close the gap in its modes")
			return
		}
	}
	describeGap(found, f, when(found.Example))
	k.total.Add(&result.Result{Verdict: result.Invalid, Findings: []*result.Finding{found}})
}

func gapClaim(c *ir.Contract) *ir.Clause {
	return &ir.Clause{Category: ir.CatModeGap, Pos: c.Modes[0].Pos, Text: "some mode is active", Expr: covered(c)}
}

// describeGap turns the failure of a gap's claim into a finding about f.
func describeGap(found *result.Finding, f *ir.Func, situation string) {
	if e := found.Example; e != nil {
		e.Trace, e.Chosen, e.Unreplayable = nil, nil, ""
	}
	found.Message = fmt.Sprintf("the modes of %s leave a gap: none is active%s", f.Name, situation)
	found.Clause, found.Owner = nil, f
}

// failIfGuaranteed adds the check for a gap among the calls that can meet the guarantees.
// It returns a stub that has those, with its contract.
//
//	stub(params); assert old(covered)
func (g *graph) failIfGuaranteed(f *ir.Func, c *ir.Contract) (*ir.Func, *ir.Contract) {
	stub, gap := standIn(f, c), gapClaim(c)
	stub.Result, gap.Expr = f.Result, &ir.Old{X: gap.Expr}
	g.emit(&ir.Call{Callee: &ir.Closure{Func: stub, Bindings: variables(stub.Free)}, Args: variables(c.Params)})
	g.emit(&ir.Assert{Clause: gap})
	return stub, &ir.Contract{
		Params: c.Params, Result: c.Result, Requires: c.Requires, Ensures: ownEnsures(c),
		HasFrame: c.HasFrame, Frame: c.Frame, Trusted: true, WritesNamed: !c.Trusted,
	}
}

func findingOf(r *result.Result, c *ir.Clause) *result.Finding {
	for _, f := range r.Findings {
		if f.Category == c.Category && f.Pos == c.Pos {
			return f
		}
	}
	return nil
}

// undecided records r if it leaves a question open.
func (k *checker) undecided(r *result.Result, question string) {
	if r.Verdict == result.Bounded || r.Verdict == result.Unknown {
		k.total.Add(&result.Result{Verdict: r.Verdict, Reason: "cannot tell " + question + ": " + r.Reason, ReasonPos: r.ReasonPos})
	}
}

// when describes the inputs of an example, as the end of a sentence.
func when(e *result.Example) string {
	if e == nil || len(e.Calls) == 0 {
		return ""
	}
	var parts []string
	for _, in := range slices.Concat(e.Calls[len(e.Calls)-1].Args, e.Globals) {
		parts = append(parts, in.Name+" = "+in.Text)
	}
	if parts == nil {
		return ""
	}
	return " for " + strings.Join(parts, ", ")
}
