package modes

import (
	"context"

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
	return &result.Result{Verdict: result.Unknown, Reason: "machines are not supported yet"}
}
