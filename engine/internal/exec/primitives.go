package exec

import (
	"cmp"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/race"
	"github.com/civlvet/civlvet/ir"
)

// Features that the search leaves out until some execution needs them.
const (
	pollsLocks      = "polls locks"      // it can tell when a LetGo step happens
	pollsTimers     = "polls timers"     // it can tell that a short timer has surely fired
	exactIndices    = "exact indices"    // it writes an array that another process reads at a symbolic index
	seesTermination = "sees termination" // it can tell when a process ends
)

// requireFeature starts the pass again if it has been doing without a feature.
func (m *Machine) requireFeature(feature string) {
	if !m.required[feature] {
		m.required[feature] = true
		m.restart()
	}
}

func processFunction(name ir.SystemName) systemFunc {
	return map[ir.SystemName]systemFunc{
		ir.SysMakeChan: (*Machine).makeChannel,
		ir.SysSelect:   (*Machine).sysSelect,
		ir.SysClose:    (*Machine).sysClose,
		ir.SysChanLen:  (*Machine).channelLength,
		ir.SysChanCap:  (*Machine).channelCapacity,

		ir.SysTouch:     func(m *Machine, c *sysCall) { m.touchPoint(c, atTouch) },
		ir.SysTouchAll:  func(m *Machine, c *sysCall) { m.touchPoint(c, atTouchAll) },
		ir.SysAwait:     (*Machine).await,
		ir.SysAwaitLock: (*Machine).await,
		ir.SysLetGo:     (*Machine).letGo,
		ir.SysPause:     (*Machine).sysPause,
		ir.SysAwaitIdle: (*Machine).awaitIdle,
		ir.SysPoll:      func(m *Machine, _ *sysCall) { m.requireFeature(pollsLocks) },

		ir.SysEnlist: (*Machine).enlist,
		ir.SysDoze:   (*Machine).doze,
		ir.SysSignal: (*Machine).signal,

		ir.SysAcquire: func(m *Machine, c *sysCall) { m.order(c, race.AtomicRead, race.Acquire) },
		ir.SysRelease: func(m *Machine, c *sysCall) { m.order(c, race.AtomicWrite, race.Release) },
		ir.SysPublish: func(m *Machine, c *sysCall) { m.order(c, race.AtomicWrite, race.Publish) },
		ir.SysInspect: func(m *Machine, c *sysCall) { m.order(c, race.Read, race.Read) },

		ir.SysClock:      (*Machine).readClock,
		ir.SysBlurClock:  func(_ *Machine, c *sysCall) { c.s.blurred = true },
		ir.SysSlack:      func(m *Machine, c *sysCall) { c.result[0] = intCell(m.slackOf(c.s.proc)) },
		ir.SysStartTimer: (*Machine).startTimer,
		ir.SysStopTimer:  (*Machine).stopTimer,
		ir.SysTimerTime:  (*Machine).timerTime,
		ir.SysSetBubble:  (*Machine).setBubble,
		ir.SysInBubble:   func(_ *Machine, c *sysCall) { c.result[0] = boolCell(cmp.Or(c.s.host, c.s).proc.bubble != nil) },

		ir.SysTerminated:   (*Machine).terminated,
		ir.SysBeginTest:    (*Machine).beginTest,
		ir.SysAlone:        func(_ *Machine, c *sysCall) { c.result[0] = boolCell(c.s.alone()) },
		ir.SysCalledByUser: (*Machine).calledByUser,
		ir.SysSameType:     (*Machine).sameType,
		ir.SysRequire:      func(m *Machine, c *sysCall) { m.requireFeature(c.text(m, 0)) },
		ir.SysRequired:     func(m *Machine, c *sysCall) { c.result[0] = boolCell(m.required[c.text(m, 0)]) },
	}[name]
}

// pointOn returns a point at which the variable of the first argument is used. Object 0 stands for any.
func (c *sysCall) pointOn(kind pointKind) point {
	obj, off := c.args[code.ObjWord], c.args[code.OffWord]
	if obj.concrete() && off.concrete() && isObject(obj.int()) {
		return point{kind, obj.int(), off.int()}
	}
	return point{kind: kind}
}

// passOn is passPoint for a point at which the variable of the first argument is used.
func (m *Machine) passOn(c *sysCall) {
	if s := c.s; s.concurrent {
		s.proc.atomicAt = [2]Cell(c.args)
		m.passPoint(s)
	}
}

func (m *Machine) touchPoint(c *sysCall, kind pointKind) {
	if !m.pausesAt(c.s, c.pointOn(kind)) {
		m.passOn(c)
	}
}

func (m *Machine) await(c *sysCall) {
	s, at := c.s, c.pointOn(atAwait)
	if m.pausesAt(s, at) {
		return
	}
	var word [1]Cell
	obj, off, l := c.args[code.ObjWord], c.args[code.OffWord], m.layout(ir.Int32)
	m.read(s, word[:], obj, off, l, code.InputZero)
	m.touchMemory(s, obj, off, intCell(1), false)
	if word[0].is(0) || !word[0].concrete() && m.split(s, m.t.Eq(word[0].Sym, m.t.Const(l.Sort, 0))) {
		m.passOn(c)
	} else {
		m.block(s, at)
	}
}

func (m *Machine) letGo(c *sysCall) {
	if m.NoReduction || m.required[pollsLocks] {
		m.touchPoint(c, atTouch)
	} else {
		m.passOn(c)
	}
}

func (m *Machine) sysPause(c *sysCall) {
	if !m.pausesAt(c.s, point{kind: atNothing}) {
		c.s.proc.granted = false
	}
}

func (m *Machine) awaitIdle(c *sysCall) {
	s := c.s
	if !s.proc.granted && !s.alone() {
		m.pause(s, point{kind: atIdle})
		return
	}
	m.park(s, s.proc.bubble)
	m.synchronize(s, race.Event{Kind: race.Gather})
	m.passPoint(s)
}

func (m *Machine) beginTest(c *sysCall) {
	s := c.s
	for i := range s.procs[1:] {
		s.own(i + 1).background = true
	}
	if s.begun = true; s.concurrent {
		s.lines++
	}
	s.begunAt = s.lines
}

func (m *Machine) calledByUser(c *sysCall) {
	for _, f := range slices.Backward(c.s.proc.frames) {
		if f.fn.Origin != ir.OriginModel {
			c.result[0] = boolCell(f.fn.Origin == ir.OriginUser)
			return
		}
	}
}

func (m *Machine) sameType(c *sysCall) {
	x, y := m.settleTag(c.s, c.arg(0)[code.TagWord]), m.settleTag(c.s, c.arg(1)[code.TagWord])
	c.result[0] = boolCell(!x.concrete() || !y.concrete() || x.Bits == y.Bits)
}
