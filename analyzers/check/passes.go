package check

import (
	"context"

	"github.com/civlvet/civlvet/engine"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/modes"
)

// passes holds the IR-to-IR passes, which remember the contracts that they rewrote.
type passes struct{ rewriter *modes.Rewriter }

func newPasses() *passes { return &passes{modes.NewRewriter()} }

func (p *passes) contract(f *ir.Func) *ir.Contract { return p.rewriter.Contract(f) }

func (p *passes) options(opts engine.Options) engine.Options { return p.rewriter.Install(opts) }

func (p *passes) faults(target *ir.Target) []ir.Fault { return p.rewriter.Predicates.Faults(target) }

func (p *passes) run(ctx context.Context, c *Checker, target *ir.Target, v *verdict) {
	opts := p.options(c.options())
	if target.Kind == ir.TargetMachine {
		checks := modes.Checks{Gaps: c.runs(Modes), Reach: c.runs(Modes) && c.config.Reach, Code: c.runs(Verify)}
		if checks == (modes.Checks{}) {
			return
		}
		v.Add(modes.CheckMachine(ctx, c.engine, target, opts, checks))
		for _, f := range v.Findings {
			if !checks.Code || f.Category == ir.CatModeGap || f.Category == ir.CatModeUnreachable {
				v.madeBy[f] = Modes
			}
		}
		return
	}
	if c.runs(Modes) {
		if r := modes.Check(ctx, c.engine, target, opts, c.config.Reach); r != nil {
			v.Add(r)
			for _, f := range r.Findings {
				v.madeBy[f] = Modes
			}
		}
	}
	if c.runs(Verify) && v.Verdict != result.Invalid {
		v.Add(c.engine.Check(ctx, target, opts))
	}
}
