package engine

import (
	"github.com/civlvet/civlvet/engine/internal/exec"
	"github.com/civlvet/civlvet/ir"
)

// A SystemFunc implements a $system_f function of CIVL-IR text. It returns the result,
// or nil if the function has none. An error makes the verdict unknown, with that reason.
//
// It runs once for each state that makes the call, perhaps from many goroutines, so
// it must depend only on the call, and must not recover from a panic of its methods.
type SystemFunc func(SystemCall) (*ir.Const, error)

// A SystemCall is a call of a [SystemFunc]. Values are numbers or truth values.
// Asking for a symbolic one tries each value that it can have, up to a bound.
type SystemCall interface {
	// Arg returns the i'th argument.
	Arg(i int) *ir.Const
	// Load returns what the i'th argument pointed to when the call began.
	Load(i int) *ir.Const
	// Store sets what the i'th argument points to, when the call returns.
	Store(i int, value *ir.Const)
}

// Register makes f the definition of the function that is declared as
// $system_f<path, library> name. It must be called before any check begins.
func (e *Engine) Register(path, library, name string, f SystemFunc) {
	if e.externals == nil {
		e.externals = map[ir.SystemName]exec.External{}
	}
	e.externals[ir.ExternalName(path, library, name)] = func(call *exec.ExternalCall) (*ir.Const, error) { return f(call) }
}
