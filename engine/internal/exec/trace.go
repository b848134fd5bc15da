package exec

import (
	"fmt"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// An event is one step in the history of a state, newest first. Its text is only worked
// out for a counterexample. After a merge, the history is prev where guard holds and other elsewhere.
type event struct {
	prev, other *event
	guard       term.ID

	process  int64
	pos      ir.Pos
	describe func(*reader) string // nil, or giving "", if the trace need not show it

	line      int32    // its place in a schedule; 0 before that begins
	statement *ir.Edge // that was executed, if that says it all
	change    *change

	call         *entry
	choice       *choice
	unreplayable string
}

// A choice is a value that the execution picked, or that an input answered with.
type choice struct {
	name string
	value
	memory  *memory
	answers *unknownCall
}

// An unknownCall identifies a func or interface value that is an input, and the method called.
type unknownCall struct {
	box    Cell
	method string
}

func (m *Machine) record(s *State, e *event) {
	if s.proc.clause == nil && !s.initializing {
		e.prev, e.process, e.line = s.trace, s.proc.id, s.lines
		if s.trace = e; s.concurrent {
			s.lines++
		}
	}
}

// narrate adds a line to the trace, if s is in the user's code.
func (m *Machine) narrate(s *State, pos ir.Pos, describe func(*reader) string) {
	if s.proc.top().fn.Origin == ir.OriginUser && s.lines < maxRecordedLines {
		m.record(s, &event{pos: pos, describe: describe})
	}
}

// narrateCall notes a call whose arguments are inputs.
func (m *Machine) narrateCall(s *State, e *entry) { m.record(s, &event{call: e}) }

func (m *Machine) narrateReturn(s *State, in *code.Instr) {
	f := s.proc.top()
	if slot := f.fn.code.Result; f.entry != nil && f.entry.checked && slot.Size > 0 && (f.barrier || s.path != nil) {
		v, memory := value{slot.Layout, slices.Clone(s.proc.cells(f, slot))}, m.snapshot(s)
		m.narrate(s, in.Pos(), func(r *reader) string { return "returns " + r.over(memory).results(v) })
	}
}

func (m *Machine) narrateChoice(s *State, name string, v value) {
	if v.Size > 0 {
		m.record(s, &event{pos: s.proc.position(), choice: &choice{name: name, value: v, memory: m.snapshot(s)}})
	}
}

func (m *Machine) narrateAnswer(s *State, call *unknownCall, method *ir.Method, v value) {
	name, memory := "the call", m.snapshot(s)
	if method != nil {
		name = method.Name
	}
	m.record(s, &event{pos: s.proc.position(), choice: &choice{value: v, memory: memory, answers: call}, describe: func(r *reader) string {
		if v.Size == 0 {
			return ""
		}
		return fmt.Sprintf("%s returns %s", name, r.over(memory).results(v))
	}})
}

// unreplayable notes why running the target on a counterexample's inputs may not repeat it.
func (m *Machine) unreplayable(s *State, why string) {
	if !s.concurrent && (s.trace == nil || s.trace.unreplayable != why) {
		m.record(s, &event{unreplayable: why})
	}
}

// history returns the events of the execution that r reads, oldest first.
func (r *reader) history(last *event) (events []*event) {
	for e := last; e != nil; {
		switch {
		case e.guard == term.None:
			events, e = append(events, e), e.prev
		case r.holds(e.guard):
			e = e.prev
		default:
			e = e.other
		}
	}
	slices.Reverse(events)
	return events
}
