// Package engine is the symbolic model checker. It executes CIVL-IR over every
// input and every schedule, and knows nothing of the language that the IR came from.
package engine

import (
	"context"
	"time"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/exec"
	"github.com/civlvet/civlvet/engine/internal/solver"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// Options are the settings for one target.
type Options struct {
	Unwind      int           // how often a loop with a symbolic condition is followed
	Timeout     time.Duration // for the whole target
	Slack       time.Duration // timers shorter than this may fire at any moment
	NoReduction bool          // explore every interleaving
	CheckAmple  bool          // test declared ample clauses
	MemoryLimit int64         // in bytes; 0 for none
	// Contract returns a function's contract after the IR-to-IR passes, or nil. It
	// gives the same pointer each time. If it is nil, ir.Func.Contract is used.
	Contract func(*ir.Func) *ir.Contract
	// Clause does the same for a clause in a body. If it is nil, clauses stand as they are.
	Clause func(*ir.Clause) *ir.Clause
}

// An Engine checks targets, any number at once. It shares solver processes and
// compiled code between them.
type Engine struct {
	program   *code.Program
	solvers   *solver.Pool
	externals map[ir.SystemName]exec.External
}

// New returns an engine that uses the named solver: auto, builtin, z3 or cvc5.
func New(solverName string) *Engine {
	return &Engine{program: code.NewProgram(), solvers: solver.NewPool(solver.Kind(solverName))}
}

// Close stops the solver processes.
func (e *Engine) Close() { e.solvers.Close() }

// SolverIdentity names the solvers in use, for a cache key.
func (e *Engine) SolverIdentity() string { return e.solvers.Identity() }

// Check gives the verdict on a target that is not a machine. If ctx ends first,
// the result is what was found so far.
func (e *Engine) Check(ctx context.Context, target *ir.Target, opts Options) *result.Result {
	if len(target.Faults) > 0 {
		return result.FromFaults(target.Faults)
	}
	if opts.Timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, opts.Timeout)
		defer cancel()
	}
	total := &result.Result{Verdict: result.Proved}
	for _, instance := range target.Instances {
		total.Add(e.checkInstance(ctx, target, instance, opts.config()))
	}
	return total
}

func (e *Engine) checkInstance(ctx context.Context, target *ir.Target, instance *ir.Instance, config exec.Config) *result.Result {
	if c := config.Contract(instance.Func); c != nil {
		switch {
		case len(c.Faults) > 0:
			return result.FromFaults(c.Faults)
		case c.Trusted:
			return &result.Result{Verdict: result.Trusted}
		case c.Unwind > 0:
			config.Unwind = c.Unwind
		}
	}
	config.Externals = e.externals
	m := exec.New(e.program, e.solvers, target, instance, config)
	defer m.Close()
	return m.Verify(ctx)
}

func (opts Options) config() exec.Config {
	config := exec.Config{
		Unwind: opts.Unwind, Slack: opts.Slack, NoReduction: opts.NoReduction, CheckAmple: opts.CheckAmple,
		MemoryLimit: opts.MemoryLimit, Contract: opts.Contract, Clause: opts.Clause,
	}
	if config.Contract == nil {
		config.Contract = (*ir.Func).Contract
	}
	if config.Clause == nil {
		config.Clause = func(c *ir.Clause) *ir.Clause { return c }
	}
	return config
}
