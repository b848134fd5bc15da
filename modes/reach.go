package modes

import (
	"context"
	"fmt"
	"slices"

	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// findUnreachable finds a witness for each mode. A mode of a generic function need only
// be active for some type arguments.
func findUnreachable(ctx context.Context, instances []*checker) {
	seen := map[string]bool{}
	var open []*result.Result
	for _, k := range instances {
		if r := k.witness(ctx, seen, true); r != nil {
			open = append(open, r)
		}
	}
	for _, k := range instances {
		if len(k.contract.Panics) > 0 {
			if r := k.witness(ctx, seen, false); r != nil {
				open = append(open, r)
			}
		}
	}
	k := instances[0]
	f := k.instance.Func
	for _, m := range k.contract.Modes {
		if seen[m.Name] {
			continue
		}
		for _, r := range open {
			k.undecided(r, fmt.Sprintf("whether mode %s of %s can be active", m.Name, f.Name))
		}
		if open == nil {
			why := "no input meets its requires"
			if slices.ContainsFunc(k.contract.Requires, func(c *ir.Clause) bool { return c.Text != "" }) {
				why = "no input that " + f.Name + " accepts meets the mode's requires"
			}
			k.total.Add(unreachable(f, m, why))
		}
	}
}

func unreachable(f *ir.Func, m *ir.Mode, why string) *result.Result {
	return &result.Result{Verdict: result.Invalid, Findings: []*result.Finding{{
		Category: ir.CatModeUnreachable, Pos: m.Pos, Owner: f,
		Message: fmt.Sprintf("mode %s of %s is never active: %s", m.Name, f.Name, why),
	}}}
}

func onlyPanicking(f *ir.Func) string {
	return "the mode is active only where " + f.Name + " may panic"
}

// inactive is the assertion whose counterexample is a mode's witness. With calm, that
// is an input on which the function may not panic, so that a test can be made of it.
func inactive(c *ir.Contract, m *ir.Mode, calm bool) *ir.Clause {
	cases := []ir.Expr{not(active(m))}
	if calm {
		cases = append(cases, exprs(c.Panics)...)
	}
	return &ir.Clause{Category: ir.CatModeUnreachable, Pos: m.Pos, Text: "mode " + m.Name + " is not active", Expr: join(ir.Or, cases)}
}

// witness asserts that no mode outside seen is active, and adds to seen those that are.
// It returns the result of a search that was not complete, or nil.
func (k *checker) witness(ctx context.Context, seen map[string]bool, calm bool) *result.Result {
	c, f := k.contract, k.instance.Func
	for {
		g := newGraph(f.Pos)
		claims := map[*ir.Mode]*ir.Clause{}
		for _, m := range c.Modes {
			if !seen[m.Name] {
				claims[m] = inactive(c, m, calm)
				g.aside(func() { g.emit(&ir.Assert{Clause: claims[m]}) })
			}
		}
		if len(claims) == 0 {
			return nil
		}
		r := k.run(ctx, g, nil)
		before := len(seen)
		for _, m := range c.Modes {
			if claims[m] == nil || findingOf(r, claims[m]) == nil {
				continue
			}
			seen[m.Name] = true
			example := findingOf(r, claims[m]).Example
			if !calm && example != nil {
				example.Unreplayable = onlyPanicking(f)
			}
			k.total.Witnesses = append(k.total.Witnesses, &result.Witness{Func: f, Mode: m.Name, Example: example})
		}
		// A run with findings does not say whether the rest of its search was complete.
		switch {
		case len(seen) > before:
		case r.Verdict == result.Proved:
			return nil
		case len(r.Findings) > 0:
			return &result.Result{Verdict: result.Unknown, Reason: r.Findings[0].Message, ReasonPos: r.Findings[0].Pos}
		default:
			return r
		}
	}
}
