package exec

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/engine/internal/race"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// This file makes the findings that belong to a whole state: deadlocks, leaks and races.

// maxListedProcesses is how many blocked processes a trace ends with.
const maxListedProcesses = 8

type findingKey struct {
	category ir.Category
	pos      ir.Pos
}

// isKnownFailure reports whether a failure has been found, by a schedule about as short as that of s.
func (m *Machine) isKnownFailure(s *State, f failure) bool {
	if !m.isFound(f) {
		return false
	}
	old := m.traces[findingKey{f.category, f.pos}].cost()
	return !s.concurrent || s.cost() >= old-old/128
}

// reportAt is report for a copy of a state that is between steps.
func (m *Machine) reportAt(s *State, cond term.ID, f failure) {
	s.proc, s.stop = s.own(0), paused
	m.attempt(func() { m.report(s, cond, f) })
}

// reportEnd deals with a frozen state in which nothing can ever move.
func (m *Machine) reportEnd(s *State) {
	var ids []int64
	for _, p := range s.procs {
		if !p.ended() {
			ids = append(ids, p.id)
		}
	}
	m.reportStuck(s, ids)
}

// reportStuck deals with processes, given in order, that are blocked for ever.
func (m *Machine) reportStuck(s *State, ids []int64) {
	switch {
	case len(ids) == 0 || s.over:
	case slices.ContainsFunc(ids, func(id int64) bool { return m.waitsOnInput(s, s.procs[s.index(id)]) }):
		m.undecided.set("a goroutine waits for ever unless a channel that is an input delivers; make it in a test", m.target.Pos)
	case ids[0] == mainProcess:
		m.ended = true
		m.reportBlocked(s, ir.CatDeadlock, "can deadlock", s.procs[0], slices.Compact(ids))
	case s.procs[0].ended():
		m.reportLeaks(s, ids)
	}
}

func (m *Machine) reportLeaks(s *State, ids []int64) {
	if m.target.Kind == ir.TargetMain || m.namesProcesses {
		return
	}
	// The goroutine of a timer whose bubble has ended would never have been started.
	ids = slices.DeleteFunc(slices.Clone(ids), func(id int64) bool {
		p := s.procs[s.index(id)]
		return p.background || !p.hasTime() && len(p.frames) == 2 && p.top().fn.Origin == ir.OriginModel && !canBeExtern(p.top().fn.Func)
	})
	for _, id := range ids {
		m.reportBlocked(s, ir.CatLeak, "can leak a goroutine", s.procs[s.index(id)], ids)
	}
}

func (m *Machine) reportBlocked(s *State, category ir.Category, verb string, p *Proc, all []int64) {
	f := failure{category: category, pos: cmp.Or(edgePos(p.site()), m.target.Pos)}
	if m.isKnownFailure(s, f) {
		return
	}
	m.freeze(s)
	told := m.branchOff(s)
	listed := slices.DeleteFunc(slices.Clone(all), func(id int64) bool { return id == p.id })
	for _, id := range append(listed[:min(len(listed), maxListedProcesses)], p.id) {
		q := s.procs[s.index(id)]
		statement, _ := m.describeWait(s, q)
		m.addLine(told, id, edgePos(q.site()), func(*reader) string { return statement + " blocks for ever" })
	}
	_, how := m.describeWait(s, p)
	f.message = func(*reader) string { return verb + ", blocked " + how }
	m.reportAt(told, term.True, f)
}

// describeWait returns the statement at which a process is blocked, and how it is blocked.
func (m *Machine) describeWait(s *State, p *Proc) (statement, how string) {
	if p.kind != atSelect || p.top().fn.Origin != ir.OriginUser {
		statement = "a statement"
		if edge := p.site(); edge != nil {
			if text := strings.TrimPrefix(statementText(edge), "calls "); text != "takes a step" && text != "" {
				statement = text
			}
		}
		if guard, ok := strings.CutPrefix(statement, "tests "); ok {
			return "waiting for " + guard, "waiting for " + guard
		}
		return statement, "in " + statement
	}
	sel := m.selectOf(p)
	if !sel.isPlain() {
		return "select", "in a select"
	}
	channel, statement := m.selectLabel(s, p, 0)
	c := sel.caseAt(0)
	if c.channel == 0 {
		channel += ", which is nil"
	}
	if c.side == sending {
		return statement, "sending on " + channel
	}
	return statement, "receiving from " + channel
}

func accessVerb(write bool) string {
	if write {
		return "write"
	}
	return "read"
}

func isWrite(a race.Access) bool { return a.Kind == race.Write || a.Kind == race.AtomicWrite }

func (x *search) reportRace(s *State, r race.Race) {
	first, second := r.Earlier, r.Later
	if first.Kind == race.Observe || second.Kind == race.Observe {
		if x.vagueReads {
			x.requireFeature(exactIndices)
		}
		reader := first.Edge
		if second.Kind == race.Observe {
			reader = second.Edge
		}
		x.bounded.set("a clause reads a variable that another goroutine writes without synchronization, so not every order of the two was tried", edgePos(reader))
		return
	}
	// The finding is at the write, or at the first of two in the file, whichever ran first.
	blamed, other := first, second
	a, b := edgePos(first.Edge), edgePos(second.Edge)
	if isWrite(second) && (!isWrite(first) || cmp.Or(cmp.Compare(b.File, a.File), cmp.Compare(b.Line, a.Line), cmp.Compare(b.Col, a.Col)) < 0) {
		blamed, other = second, first
	}
	f := failure{category: ir.CatRace, pos: cmp.Or(edgePos(blamed.Edge), x.target.Pos)}
	if kind := x.target.Kind; (kind == ir.TargetTest || kind == ir.TargetFuzz) && (!s.begun || second.Line < s.begunAt) {
		x.bounded.set("the initialization that all the package's tests share has a data race, with "+shortPos(edgePos(other.Edge)), f.pos)
		return
	}
	if x.isKnownFailure(s, f) {
		return
	}
	x.freeze(s)
	told, place := x.branchOff(s), x.placeIn(s, objID(r.Object), r.Offset)
	name := func(a race.Access) string { return cmp.Or(accessText(a.Edge), place) }
	line := func(a race.Access, after string) *event {
		return &event{process: int64(a.Process), pos: edgePos(a.Edge), describe: func(*reader) string { return describeAccess(a, name(a)) + after }}
	}
	told.trace = insertEvent(eventsBefore(s.trace, second.Line), first.Line, line(first, ""))
	last := line(second, ", with no synchronization since")
	last.prev, told.trace = told.trace, last
	f.message = func(*reader) string {
		return fmt.Sprintf("has a data race: one goroutine %s while another %s at %s",
			describeAccess(blamed, name(blamed)), describeAccess(other, name(other)), shortPos(edgePos(other.Edge)))
	}
	x.reportAt(told, term.True, f)
}

func describeAccess(a race.Access, name string) string {
	switch {
	case name == "a channel" && isWrite(a):
		return "closes a channel"
	case name == "a channel":
		return "sends on the channel"
	case a.Edge != nil && a.Edge.Text != "" && accessText(a.Edge) == "":
		return accessVerb(isWrite(a)) + "s " + name + " in " + a.Edge.Text
	}
	return accessVerb(isWrite(a)) + "s " + name
}

// eventsBefore returns a trace as it was when it had some number of lines of its schedule.
func eventsBefore(e *event, lines int32) *event {
	for e != nil && e.line >= lines && e.line > 0 {
		e = e.prev
	}
	return e
}

// insertEvent returns a trace with one more event, after some number of lines of its schedule.
func insertEvent(last *event, lines int32, added *event) *event {
	added.prev = eventsBefore(last, lines)
	top := added
	for link, e := &top, last; e != added.prev; e = e.prev {
		c := *e
		c.prev, *link = added, &c
		link = &c.prev
	}
	return top
}
