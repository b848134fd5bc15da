package exec

import (
	"cmp"
	"math"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/race"
	"github.com/civlvet/civlvet/ir"
)

// clockTick is how long it takes to read the clock, so that a loop that watches it ends.
const clockTick = 1000

// A timeline is virtual time, in nanoseconds, on three scales.
//
// Time passes only while nothing can run: that is idle, by which timers are due. A short
// timer may also fire early, which the program sees in now. States are compared by nominal,
// in which short timers take no time, so that a loop that polls comes back to one state.
type timeline struct {
	now, idle, nominal int64
	early              int64 // how far short timers have moved now since time last passed
	read               bool  // the program has seen now, which makes that part of the state
	blurred            bool  // now is not known
	anyParked          bool
}

// A timer makes its channel ready. Its deadline is given on each scale of the timeline.
type timer struct {
	started, active, long  bool
	at, idleAt, nominalAt  int64
	period, firedAt, birth int64
}

// A bubble is a scope of time with no slack, whose clock starts at zero.
type bubble struct {
	start int64
	burst bool // its timers have stopped
}

//civl:requires t >= 0 && d >= 0
//civl:ensures result >= t && result >= d
//civl:nooverflow
func later(t, d int64) int64 { return t + min(d, math.MaxInt64-t) }

func (m *Machine) slackOf(p *Proc) int64 {
	if p.bubble != nil {
		return 0
	}
	return int64(m.Slack)
}

// waitsForLock reports whether a process in a bubble is at a lock, which keeps the bubble from being idle.
func (m *Machine) waitsForLock(s *State, b *bubble) bool {
	return b != nil && slices.ContainsFunc(s.procs, func(p *Proc) bool {
		return p.bubble == b && p.kind == atAwait && !p.ended() && p.top().instr().X.Callee.System == ir.SysAwaitLock
	})
}

func (p *Proc) hasTime() bool { return p.bubble == nil || !p.bubble.burst }

func (t *timeline) isDue(timer *timer) bool {
	return timer.idleAt <= t.idle || !timer.long && timer.at <= t.now
}

// hasFired reports whether the timer of a channel is surely ready for p.
func (t *timeline) hasFired(p *Proc, o *Object) bool {
	return o.port.active && p.hasTime() && t.isDue(&o.port.timer)
}

// mayFire reports whether the timer of a channel can be ready for p. Once the clock is
// read, short timers may not run it further ahead than the slack.
func (m *Machine) mayFire(s *State, p *Proc, o *Object) bool {
	return s.hasFired(p, o) || o.port.active && p.hasTime() && !o.port.long && s.early < int64(m.Slack)
}

func (m *Machine) setTimer(s *State, channel objID, t timer) {
	o := m.writable(s, channel)
	o.port = &port{timer: t, users: o.port.users}
	s.touchChannel(channel, true)
}

func (m *Machine) startTimer(c *sysCall) {
	s, id := c.s, m.settleChannel(c.s, c.args)
	after, period := int64(m.concretize(s, c.arg(1)[0], "a duration")), int64(m.concretize(s, c.arg(2)[0], "a duration"))
	if s.proc.bubble == nil {
		m.restOnText("-slack: a timer shorter than " + m.Slack.String() + " may fire at any moment, and any other only when nothing else can run")
	}
	m.setTimer(s, id, timer{
		started: true, active: true, long: after >= m.slackOf(s.proc), period: period, firedAt: -1, birth: int64(m.newEpoch()),
		at: later(s.now, after), idleAt: later(s.idle, after), nominalAt: later(s.nominal, after),
	})
	m.synchronize(s, race.Event{Kind: race.Release, Cell: race.Cell{Object: uint32(id), Offset: closedWord}})
}

func (m *Machine) stopTimer(c *sysCall) {
	s, id := c.s, m.settleChannel(c.s, c.args)
	t := m.existing(s, id).port.timer
	if c.result[0] = boolCell(t.active); !t.active {
		return
	}
	t.active = false
	if m.setTimer(s, id, t); c.arg(1)[0].Bits != 0 {
		m.closeChannel(s, id)
	}
}

// fire takes the value of a channel's timer.
func (m *Machine) fire(s *State, channel objID) {
	t := m.existing(s, channel).port.timer
	if !s.isDue(&t) && !m.othersCanRun(s) {
		m.passTime(s, s.proc)
	}
	if !s.isDue(&t) && s.read {
		s.early += t.at - s.now
	}
	if s.read || t.idleAt <= s.idle {
		s.now = max(s.now, t.at)
	}
	t.firedAt = t.at
	if t.active = t.period > 0; t.active {
		skip := t.period * (max(s.idle-t.idleAt, 0)/t.period + 1)
		t.at, t.idleAt, t.birth = later(t.at, skip), min(later(t.idleAt, skip), later(s.idle, t.period)), int64(m.newEpoch())
		if t.nominalAt = min(later(t.nominalAt, skip), later(s.nominal, t.period)); t.nominalAt <= s.nominal {
			t.nominalAt = later(s.nominal, t.period)
		}
		if t.at <= s.now || t.at > later(s.now, t.period) {
			t.at = later(s.now, t.period)
		}
	}
	m.setTimer(s, channel, t)
}

// othersCanRun reports whether a process other than the running one can do more than take a timer early.
func (m *Machine) othersCanRun(s *State) bool {
	m.scanned += 8 * int64(len(s.procs))
	early := s.early
	s.early = math.MaxInt64
	defer func() { s.early = early }()
	for _, p := range s.procs {
		if p != s.proc && !p.ended() && m.readiness(s, p) != stuck {
			return true
		}
	}
	return false
}

// awaitedTimers yields the timers that are not due and that a process waits for. The running one may be given.
func (m *Machine) awaitedTimers(s *State, running *Proc) func(func(*timer) bool) {
	return func(yield func(*timer) bool) {
		for _, p := range s.procs {
			if p.kind != atSelect && p != running || !p.hasTime() || m.waitsForLock(s, p.bubble) {
				continue
			}
			sel := m.selectOf(p)
			for i := range sel.cases {
				if id := sel.caseAt(i).channel; id != 0 {
					if t := &m.existing(s, id).port.timer; t.active && t.idleAt > s.idle && !yield(t) {
						return
					}
				}
			}
		}
	}
}

func (m *Machine) firstTimer(s *State, running *Proc) (first *timer) {
	for t := range m.awaitedTimers(s, running) {
		if first == nil || t.idleAt < first.idleAt || t.idleAt == first.idleAt && t.long {
			first = t
		}
	}
	return first
}

// passTime lets time pass until the first awaited timer is due. It reports whether there is one.
func (m *Machine) passTime(s *State, running *Proc) bool {
	first := m.firstTimer(s, running)
	if first == nil {
		return false
	}
	s.now, s.idle, s.early = max(s.now, first.at), first.idleAt, 0
	if first.long {
		s.nominal = max(s.nominal, first.nominalAt)
		m.park(s, nil)
	}
	return true
}

// longTimerFirst returns the state once time has passed, if the enabled processes all wait for short timers and a long one is due before those.
func (m *Machine) longTimerFirst(s *State, enabled []int) *State {
	if slices.ContainsFunc(enabled, func(i int) bool { return !m.isOnlyEarly(s, s.procs[i]) }) {
		return nil
	}
	if first := m.firstTimer(s, nil); first == nil || !first.long {
		return nil
	}
	return m.afterWaiting(s)
}

// age makes the timers of some channels older, until the first of them is due.
func (m *Machine) age(s *State, channels []objID) {
	first := m.existing(s, channels[0]).port.timer
	for _, id := range channels {
		if t := m.existing(s, id).port.timer; t.idleAt < first.idleAt {
			first = t
		}
	}
	for _, id := range channels {
		t := m.existing(s, id).port.timer
		t.idleAt -= first.idleAt - s.idle
		t.nominalAt -= max(first.nominalAt-s.nominal, 0)
		m.setTimer(s, id, t)
	}
	s.now, s.early = max(s.now, first.at), 0
}

// showTime returns a time as the running process sees it.
func (m *Machine) showTime(s *State, t int64) Cell {
	if s.blurred {
		m.unsupported(s, "the clock is read after a wait of a symbolic duration")
	}
	s.read = true
	if b := cmp.Or(s.host, s).proc.bubble; b != nil {
		return intCell(max(t-b.start, 0))
	}
	m.restOnText("the clock is virtual, and starts on 1 January 2026")
	return intCell(t)
}

func (m *Machine) readClock(c *sysCall) {
	s := c.s
	if s.proc.bubble == nil {
		s.now = later(s.now, clockTick)
	}
	c.result[0] = m.showTime(s, s.now)
}

func (m *Machine) timerTime(c *sysCall) {
	s := c.s
	switch t := m.existing(s, m.settleChannel(s, c.args[code.ObjWord:])).port.timer; {
	case !t.started:
		c.result[0] = intCell(-1)
	case t.firedAt < 0:
		c.result[0] = m.showTime(s, t.at)
	default:
		s.now = max(s.now, t.firedAt)
		c.result[0] = m.showTime(s, t.firedAt)
	}
}

func (m *Machine) setBubble(c *sysCall) {
	s := c.s
	if c.args[0].Bits != 0 {
		s.proc.bubble = &bubble{start: s.now}
		return
	}
	left := s.proc.bubble
	s.proc.bubble = nil
	burst := &bubble{start: left.start, burst: true}
	for i, p := range s.procs {
		if p.bubble == left {
			s.own(i).bubble = burst
		}
	}
}
