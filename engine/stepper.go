package engine

import (
	"context"

	"github.com/civlvet/civlvet/engine/internal/exec"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

type (
	// A Stepper runs the constructor and the methods of a machine, one call at a time.
	// The order of the calls, and so the method of proof, is up to its user.
	Stepper = exec.Stepper
	// A Rest is a set of states that a machine can be in between calls.
	Rest = exec.Rest
	// A Key is equal for rests that are the same set of states.
	Key = exec.Key
	// A Shape says how well a rest can be matched with others.
	Shape = exec.Shape
)

// The shapes.
const (
	Empty     = exec.Empty     // it has no state
	Plain     = exec.Plain     // its symbolic values are independent of each other
	Entangled = exec.Entangled // they are not, and a match is unlikely
	Opaque    = exec.Opaque    // it has no key
)

// Step gives search a stepper for an instance of a machine. It may abandon search at any call
// of the stepper: to start it again, having learnt something, or because ctx has ended. The result
// has no findings, and says only whether the calls that search made were explored in full.
func (e *Engine) Step(ctx context.Context, target *ir.Target, instance *ir.Instance, opts Options, search func(*Stepper)) *result.Result {
	m := exec.New(e.program, e.solvers, target, instance, opts.config())
	defer m.Close()
	return m.Step(ctx, search)
}
