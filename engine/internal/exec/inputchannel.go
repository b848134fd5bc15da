package exec

import (
	"fmt"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
)

// Whoever has the other end of an input channel can do anything at any time. So for one
// receive it is replaced by a new channel that is silent, is closed, or holds any value.

const (
	silentInput = iota
	closedInput
	readyInput
	inputKinds
)

// A channel that is closed stays so, and the context whose it is then has an error. Neither is followed.
const afterSignal = "what else holds once a channel that is an input has signalled"

// replaceInput does that for a case of the running process's select, if it receives from an input.
func (m *Machine) replaceInput(s *State, sel selection, i int) {
	plan := sel.cases[i]
	ref := sel.registers[plan.channel:]
	if m.narrowChannel(s, ref); plan.side != receiving || ref[code.ObjWord].concrete() || s.proc.clause != nil {
		return
	}
	r := m.regionOf(ref[code.ObjWord].Sym)
	if r == nil || r.gen.abstract {
		return
	}
	kind := m.choose(s, inputKinds)
	m.unreplayable(s, "it depends on what a channel that is an input delivers")
	m.restOnText("a channel that is an input delivers, if at all, before any long timer fires")
	o := m.newArray(r.class, intCell(1))
	o.cells[capacityWord], o.port = intCell(1), &port{standsIn: true}
	carries := plan.result.Layout != nil && plan.result.Size > 0
	if s.signalled && kind != closedInput {
		s.doubt, s.doubted = term.True, afterSignal
	}
	s.signalled = s.signalled || kind == closedInput || kind == readyInput && !carries
	if kind != silentInput {
		if s.deliveries++; s.deliveries > m.unwind {
			m.cut(s, nil, fmt.Sprintf("channels that are inputs were followed for %d receives; raise -unwind", m.unwind))
		}
	}
	if o.cells[closedWord] = boolCell(kind == closedInput); kind == readyInput {
		o.cells[lengthWord] = intCell(1)
	}
	if kind == readyInput && carries {
		l := plan.result.Layout
		buffer := &Object{class: l.Class, words: intCell(l.Size), cells: m.pick(s, l, "the value received")}
		o.cells[strideWord], o.cells[bufferWord] = intCell(l.Size), intCell(m.allocate(s, buffer))
	}
	ref[code.ObjWord] = intCell(m.allocate(s, o))
}

// waitsOnInput reports whether p is blocked on a channel that somebody outside may yet serve.
func (m *Machine) waitsOnInput(s *State, p *Proc) bool {
	if p.kind != atSelect {
		return false
	}
	objects, _ := m.awaited(s, p)
	for _, id := range objects {
		if m.existing(s, id).port.standsIn {
			return true
		}
	}
	return false
}
