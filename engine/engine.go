// Package engine is the symbolic model checker. It executes CIVL-IR over every
// input and every schedule, and knows nothing of the language that the IR came from.
package engine

import (
	"context"
	"time"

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
type Engine struct{}

// New returns an engine that uses the named solver: auto, builtin, z3 or cvc5.
func New(solver string) *Engine { return &Engine{} }

// Close stops the solver processes.
func (e *Engine) Close() {}

// SolverIdentity names the solvers in use, for a cache key.
func (e *Engine) SolverIdentity() string { return "" }

// Check gives the verdict on a target that is not a machine. If ctx ends first,
// the result is what was found so far.
func (e *Engine) Check(ctx context.Context, target *ir.Target, opts Options) *result.Result {
	return &result.Result{Verdict: result.Unknown, Reason: "the engine cannot execute anything yet"}
}
