package exec

import (
	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// search explores every execution from a state with one process.
func (m *Machine) search(s *State) {
	m.explore(s, func(end *State) {
		switch end.stop {
		case threw:
			m.escaped(end)
		case paused, blocked:
			m.unsupported(end, "goroutines")
		default:
			m.ended = true
		}
	})
}

// mayStep reports whether s goes on into a call of an atomic function. If not, s has stopped before it.
func (m *Machine) mayStep(s *State, fn *function, _ []Cell) bool {
	if len(fn.contract.When) > 0 {
		s.stop = paused
	}
	return s.stop == running
}

// processOp executes an instruction that concerns other processes.
func (m *Machine) processOp(s *State, in *code.Instr) {
	if in.Op == code.OpSpawn || in.Op == code.OpWait {
		m.unsupported(s, "goroutines")
	}
	s.proc.top().pc++
}

// observe is told of each read and write by the program.
func (m *Machine) observe(_ *State, _, _, _ Cell, _ bool) {}

// reaped is when a process has been waited for.
func (m *Machine) reaped(*State, Cell) term.ID { return term.False }

func processFunction(ir.SystemName) systemFunc { return nil }
