package check

import (
	"context"

	"github.com/civlvet/civlvet/ir"
)

// passes holds the IR-to-IR passes, which remember the contracts that they rewrote.
type passes struct{}

func newPasses() *passes { return &passes{} }

func (p *passes) contract(f *ir.Func) *ir.Contract { return f.Contract() }

func (p *passes) faults(*ir.Target) []ir.Fault { return nil }

func (p *passes) run(ctx context.Context, c *Checker, target *ir.Target, v *verdict) {
	if c.runs(Verify) {
		v.Add(c.engine.Check(ctx, target, c.options()))
	}
}

func (s *Scan) stageOf(fault ir.Fault) Stage {
	if fault.Category == ir.CatPredicate {
		return Memprd
	}
	return Contracts
}
