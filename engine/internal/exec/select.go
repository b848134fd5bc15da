package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/ir"
)

// Channels have no queues: a process that is paused before a select is a waiter on its
// channels. Unless it is parked, it may also not have arrived yet, so a partner that
// does not block can miss it. A parked process is completed by whoever makes it ready.

// selectHeader is how many operands of a select come before those of its cases.
const selectHeader = 2

// A selectPlan is the shape of one select statement.
type selectPlan struct {
	cases      []casePlan
	hasDefault bool
	told       map[int][2]func(*reader) string // a trace's line for each case, if closed and if open
}

type casePlan struct {
	side
	channel int32 // the register
	value   code.Slot
	result  code.Member // where a received value goes, if it is used
}

// A selection is a select with its operands.
type selection struct {
	*selectPlan
	registers []Cell
}

type selectCase struct {
	side
	channel objID
	value   []Cell // to be sent
}

func (sel selection) caseAt(i int) selectCase {
	plan := &sel.cases[i]
	c := selectCase{side: plan.side, channel: sel.registers[plan.channel].int()}
	if plan.side == sending {
		c.value = sel.registers[plan.value.Reg:][:plan.value.Size]
	}
	return c
}

// isPlain reports whether the select is just a send or a receive.
func (plan *selectPlan) isPlain() bool { return len(plan.cases) == 1 && !plan.hasDefault }

// selectOf returns the select that p is at.
func (m *Machine) selectOf(p *Proc) selection {
	f := p.top()
	return selection{f.fn.links[f.instr().X.Link].plan, p.registers()}
}

func (m *Machine) planSelect(c *sysCall) *selectPlan {
	plan, operands, results := &selectPlan{}, c.in.X.Operands[selectHeader:], m.layout(c.fn.Result).Fields[selectHeader:]
	for _, kind := range []byte(c.text(m, 0)) {
		if plan.hasDefault = kind == ir.CaseDefault; plan.hasDefault {
			break
		}
		made := casePlan{side: receiving, channel: operands[0].Reg}
		switch operands = operands[1:]; kind {
		case ir.CaseSend:
			made.side, made.value, operands = sending, operands[0], operands[1:]
		case ir.CaseReceive:
			made.result, results = results[0], results[1:]
		}
		plan.cases = append(plan.cases, made)
	}
	return plan
}

// A waiter is a case of the select that a process is paused at.
type waiter struct{ process, index int }

// An option is one way for a select to go on.
type option struct {
	index int    // of the case, or -1 for the default
	with  waiter // the partner or, with a buffer, the parked process that this completes; its process is -1 for none
}

// waitersOn appends the cases, of processes other than the running one, that wait on a channel.
func (m *Machine) waitersOn(s *State, channel objID, found []waiter) []waiter {
	add := func(i int) (waits bool) {
		if p := s.procs[i]; p.kind == atSelect && (p.object == channel || p.object == 0) {
			sel := m.selectOf(p)
			for index := range sel.cases {
				if sel.registers[sel.cases[index].channel].int() == channel {
					found, waits = append(found, waiter{i, index}), true
				}
			}
		}
		return waits
	}
	if m.waiting == nil {
		m.scanned += int64(len(s.procs))
		for i := range s.procs {
			add(i)
		}
		return found
	}
	// The index may list more than it should, but never too few.
	for _, id := range m.waiting[channel] {
		if i := s.index(id); i >= 0 {
			add(i)
		}
	}
	return found
}

// isSure reports whether some case of p's select is ready without a partner.
func (m *Machine) isSure(s *State, p *Proc) bool {
	sel := m.selectOf(p)
	for i := range sel.cases {
		if c := sel.caseAt(i); c.channel != 0 {
			if o := m.existing(s, c.channel); o.isReady(c.side) || s.hasFired(p, o) {
				return true
			}
		}
	}
	return false
}

// isSettled reports whether a select can only ever receive from a closed, empty channel.
func (m *Machine) isSettled(s *State, sel selection) bool {
	if len(sel.cases) != 1 || m.NoReduction {
		return false
	}
	c := sel.caseAt(0)
	if c.channel == 0 || c.side != receiving {
		return false
	}
	o := m.existing(s, c.channel)
	return o.isClosed() && o.cells[lengthWord].Bits == 0
}

// options appends the ways in which p's select can go on. With justOne it may stop at the first.
func (m *Machine) options(s *State, p *Proc, justOne bool, found []option) []option {
	sel, nobody := m.selectOf(p), waiter{process: -1}
	mayDefault := sel.hasDefault
	var buffer [8]waiter
	for i := range sel.cases {
		c := sel.caseAt(i)
		if c.channel == 0 {
			continue
		}
		o, before := m.existing(s, c.channel), len(found)
		switch ready := o.isReady(c.side); {
		case o.isClosed() || ready && (justOne || !s.anyParked):
			found, mayDefault = append(found, option{i, nobody}), false
		case o.port.active:
			if m.mayFire(s, p, o) {
				found, mayDefault = append(found, option{i, nobody}), mayDefault && !s.hasFired(p, o)
			}
		case ready || !o.isBuffered():
			for _, w := range m.waitersOn(s, c.channel, buffer[:0]) {
				if q := s.procs[w.process]; q != p && (!ready || q.parked) && m.canAnswer(s, p, c.side, w) {
					found, mayDefault = append(found, option{i, w}), mayDefault && !q.parked
					if justOne {
						return found
					}
				}
			}
			if mayDefault = mayDefault && !ready; ready && len(found) == before {
				found = append(found, option{i, nobody})
			}
		}
	}
	if mayDefault {
		found = append(found, option{-1, nobody})
	}
	return found
}

// canAnswer reports whether a waiter can be blocked, and so be the partner of p's operation on one side.
func (m *Machine) canAnswer(s *State, p *Proc, on side, w waiter) bool {
	q := s.procs[w.process]
	theirs := m.selectOf(q)
	if theirs.hasDefault || theirs.cases[w.index].side == on || !q.parked && !theirs.isPlain() && m.isSure(s, q) {
		return false
	}
	// Where either could complete the other, the search lets only the sender do it.
	mine := m.selectOf(p)
	senderWill := on == receiving && m.waiting == nil && p.kind == atSelect && p.atomic == 0 && !mine.hasDefault && !m.isSure(s, p)
	return !senderWill
}

func (m *Machine) sysSelect(c *sysCall) {
	s, p := c.s, c.s.proc
	if l := linkAt(s, c.in.X); l.plan == nil {
		l.plan = m.planSelect(c)
	}
	sel := m.selectOf(p)
	if !p.granted && m.arrive(s, sel) {
		return
	}
	var buffer [4]option
	options := m.options(s, p, false, buffer[:0])
	if len(options) == 0 && !s.concurrent && p.clause == nil && m.passTime(s, p) {
		options = m.options(s, p, false, options)
	}
	for i := range sel.cases {
		s.touchChannel(sel.caseAt(i).channel, false)
	}
	if len(options) == 0 {
		m.block(s, selectPoint(sel))
		return
	}
	o := options[m.choose(s, len(options))]
	if len(options) > 1 {
		m.unreplayable(s, "it depends on which case of a select is taken")
	}
	p.granted, p.parked, p.point, c.done = false, false, point{kind: atNothing}, true
	switch {
	case o.index < 0:
		m.finishSelect(s, p, o.index, false, nil)
	case o.with.process < 0:
		m.perform(s, p, o.index)
	case m.existing(s, sel.caseAt(o.index).channel).isBuffered():
		m.perform(s, p, o.index)
		m.wake(s, o.with.process)
		m.perform(s, s.procs[o.with.process], o.with.index)
	default:
		m.rendezvous(s, o.index, o.with)
	}
}

func selectPoint(sel selection) point {
	at := point{kind: atSelect}
	if len(sel.cases) == 1 {
		at.object = sel.caseAt(0).channel
	}
	return at
}

// arrive prepares a select, and reports whether s has paused before it.
func (m *Machine) arrive(s *State, sel selection) bool {
	p, waitsForTime := s.proc, false
	for i := range sel.cases {
		ref := sel.registers[sel.cases[i].channel:]
		if !ref[code.ObjWord].concrete() {
			m.replaceInput(s, sel, i)
		}
		id := m.settleChannel(s, ref)
		if id == 0 {
			continue
		}
		if t := m.existing(s, id).port.timer; t.active && !sel.isPlain() {
			if waitsForTime = true; !t.long {
				m.requireFeature(pollsTimers)
			}
		}
		if sel.isPlain() && p.atomic == 0 {
			m.use(s, p, id, sel.cases[i].side, true)
		} else {
			m.watch(s, id)
		}
	}
	if p.atomic > 0 || !s.concurrent && !waitsForTime || m.isSettled(s, sel) {
		return false
	}
	m.pause(s, selectPoint(sel))
	return true
}

// finishSelect gives p's select its result, and moves p beyond it.
func (m *Machine) finishSelect(s *State, p *Proc, index int, open bool, value []Cell) {
	m.narrateSelect(s, p, index, open)
	in := p.top().instr()
	if result := p.registers()[in.A:][:in.X.Layout.Size]; len(result) > 0 {
		clear(result)
		result[0], result[1] = intCell(int64(index)), boolCell(open)
		if index >= 0 {
			if at := m.selectOf(p).cases[index].result; at.Layout != nil {
				copy(result[at.Off:][:at.Size], value)
			}
		}
	}
	p.top().pc++
}

// park marks the processes, of one bubble or of all, that are blocked in a select while nothing runs.
func (m *Machine) park(s *State, within *bubble) {
	for i, p := range s.procs {
		if p.kind == atSelect && !p.parked && (within == nil || p.bubble == within) && !m.isSure(s, p) && !m.onlyWaitsForTime(s, p) {
			s.own(i).parked, s.anyParked = true, true
		}
	}
}

func (m *Machine) onlyWaitsForTime(s *State, p *Proc) bool {
	sel := m.selectOf(p)
	return !slices.ContainsFunc(sel.cases, func(c casePlan) bool {
		id := sel.registers[c.channel].int()
		return id != 0 && !m.existing(s, id).port.active
	})
}
