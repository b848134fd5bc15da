package exec

import (
	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/ir"
)

// callObeying completes a call of an input that is known to obey a contract, and reports whether it is one.
func (m *Machine) callObeying(*State, *code.Instr, []Cell, []Cell) bool { return false }

func predicateFunction(ir.SystemName) systemFunc { return nil }
