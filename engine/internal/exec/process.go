package exec

import (
	"cmp"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/race"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// mainProcess is the id of the target's own process. It stays first in a state when it has ended.
const mainProcess = 1

// Fuel is how many loop iterations a step may take before others get a turn.
const (
	firstSample = 1 << 16 // or, with no others, before its state is first compared
	stepFuel    = 1 << 11
	spawnFuel   = stepFuel / 4 // what a spawn uses, so that a loop of them lets its processes start
)

// scheduling is the part of a State that concerns its processes together.
type scheduling struct {
	timeline
	spawned int64   // the highest process id so far, less mainProcess
	reaped  []int64 // the processes that have been waited for
	aliases *alias
	// over says that the program is about to end. Until it does, other processes may still run.
	over bool
	// begun says that a test has started, at the line begunAt of its trace.
	begun   bool
	begunAt int32
	// final says that nothing more can happen, though the step that led here counts.
	final bool
	mover int64 // the process that made the last step
	schedule

	host *State // for a state that evaluates a clause, the one whose clause it is
	stepping
}

// stepping is what a state gathers during one step.
type stepping struct {
	agenda  []int64      // processes to run before the step ends
	woken   []int64      // those that have
	events  []race.Event // not yet given to the detector
	private objID        // objects from this one on are known to the running process only
	fuel    int32
	forked  bool  // another state may hold the array of events
	changes int32 // shown so far
	footprint
}

// detach keeps two copies of a state from appending to the same arrays.
func (s *stepping) detach() {
	s.forked = true
	s.agenda, s.woken, s.events, s.touches = slices.Clip(s.agenda), slices.Clip(s.woken), slices.Clip(s.events), slices.Clip(s.touches)
}

// A pointKind says what a process does when it next runs.
type pointKind uint8

const (
	atNothing  pointKind = iota // nothing that others can see
	atTouch                     // it uses point.object
	atTouchAll                  // and what that reaches
	atAwait                     // as atTouch, once the word at point.offset is zero
	atClose                     // as atTouch, of a channel
	atDoze                      // it waits to be signalled at point.object
	atSelect
	atIdle
	atUnknown // only a trial tells whether it can run, and what it uses
)

// A point is a scheduling point.
type point struct {
	kind   pointKind
	object objID
	offset int64
}

// thread is the part of a Proc that concerns scheduling.
type thread struct {
	point
	unstarted  bool
	background bool // the initialization of a test program started it
	granted    bool // it may pass the point that it is at
	// parked says that it had blocked when all else stood still. Any other process at a
	// point may as well not have come there yet.
	parked    bool
	bubble    *bubble
	moves     int32
	atomicAt  [2]Cell // the variable of its last point, which a model accesses atomically
	enlisted  [2]Cell // the condition variable at which it can be signalled
	spawnedBy *ir.Edge
	lineage   processSet // in an audit, the process that it is or descends from
	summary   *summary
}

func (p *Proc) ended() bool { return len(p.frames) == 0 }

// index returns the place of a process in s.procs, or -1 if it has gone.
func (s *State) index(id int64) int {
	if i, found := slices.BinarySearchFunc(s.procs, id, func(p *Proc, id int64) int { return cmp.Compare(p.id, id) }); found {
		return i
	}
	return -1
}

func (s *State) isLive(id int64) bool {
	i := s.index(id)
	return i >= 0 && !s.procs[i].ended()
}

func (s *State) alone() bool { return len(s.procs) == 1 || len(s.procs) == 2 && s.procs[0].ended() }

// own returns the i'th process of s, for modification.
func (s *State) own(i int) *Proc {
	if s.procs[i].owner != s.epoch {
		s.procs[i] = s.procs[i].clone(s.epoch)
	}
	return s.procs[i]
}

// pausesAt stops s at a scheduling point, unless it has leave to pass or nobody could come between.
func (m *Machine) pausesAt(s *State, at point) bool {
	if p := s.proc; p.granted || p.atomic > 0 || s.alone() {
		return false
	}
	m.pause(s, at)
	return true
}

// pause stops s, and leaves it to the search over schedules.
func (m *Machine) pause(s *State, at point) {
	if s.proc.point, s.stop = at, paused; !s.concurrent {
		s.becomeConcurrent()
	}
}

func (s *State) becomeConcurrent() {
	s.concurrent, s.fuel, s.mover, s.lines = true, stepFuel, s.proc.id, 1
}

// block stops s at a point that it cannot pass now.
func (m *Machine) block(s *State, at point) {
	if m.pause(s, at); s.proc.granted {
		s.stop = blocked
	}
}

// passPoint notes that s has done what it was to do at a scheduling point.
func (m *Machine) passPoint(s *State) {
	s.proc.granted = false
	m.narrateCallSite(s)
}

// burnFuel is called at a latch. It reports whether s has stopped there. A model stops only where it says.
func (m *Machine) burnFuel(s *State) bool {
	p := s.proc
	if s.fuel--; s.fuel > 0 || p.atomic > 0 && (p.clause != nil || !m.target.Textual) || p.top().fn.Unmonitored || s.initializing || m.walk.loop != nil {
		return false
	}
	if s.concurrent && p.atomic == 0 {
		m.pause(s, point{kind: atNothing, offset: noGrant})
		return true
	}
	// A loop that never ends comes back to a state that was sampled.
	h := m.scratchCanon()
	if !m.walk.firstVisit(h.of(s, nil)) {
		m.ended, m.walk.lost = true, m.walk.lost || s.concurrent // the others can go first
		m.endPath()
	}
	s.fuel = int32(min(max(8*stepFuel, 16*h.work), 1<<30))
	return false
}

// pausesForClauses stops s before clauses are evaluated, since what they read may be about to change.
func (m *Machine) pausesForClauses(s *State) bool {
	if !s.concurrent || s.proc.top().fn.Interleaved {
		return false
	}
	return m.pausesAt(s, point{kind: atUnknown})
}

// setResult executes the end of a return statement.
func (m *Machine) setResult(s *State, in *code.Instr) {
	p := s.proc
	f := p.top()
	m.narrateReturn(s, in)
	f.pc = int32(in.K)
	if s.alone() || p.atomic > 0 {
		return
	}
	if checked := f.entry != nil && f.entry.checked && len(f.fn.contract.Ensures) > 0; checked {
		m.pause(s, point{kind: atUnknown, offset: noGrant})
	} else if f.barrier && m.required[seesTermination] {
		m.pause(s, point{kind: atTouch, offset: noGrant})
	}
}

// noGrant is the offset of a point that no instruction tests for, so that passing it takes no leave.
const noGrant = -1

// processOp executes an instruction that concerns other processes.
func (m *Machine) processOp(s *State, in *code.Instr) {
	p := s.proc
	switch in.Op {
	case code.OpStep:
		if !p.granted && p.atomic == 0 && s.concurrent {
			m.pause(s, point{kind: atUnknown})
			return
		}
		if p.granted {
			m.passPoint(s)
		}
	case code.OpYield:
		if !p.granted && p.clause == nil && s.concurrent {
			m.pause(s, point{kind: atUnknown})
			return
		}
		p.granted = false
	case code.OpAtomicEnter:
		p.atomic++
	case code.OpAtomicExit:
		p.atomic = max(p.atomic-1, 0)
	case code.OpSpawn:
		m.spawn(s, in)
	case code.OpWait:
		if !m.wait(s, in) {
			return
		}
	}
	p.top().pc++
}

func (m *Machine) spawn(s *State, in *code.Instr) {
	parent := s.proc
	if parent.clause != nil || s.initializing {
		m.unsupported(s, "a goroutine is started by a clause or by a dependency's initializer")
	}
	m.namesProcesses = m.namesProcesses || parent.top().fn.Interleaved
	child := &Proc{owner: s.epoch, id: m.newProcessID(s), writes: parent.writes}
	child.bubble, child.spawnedBy, child.lineage = parent.bubble, parent.site(), parent.lineage
	s.proc = child
	copy(m.push(s, m.part(in.X.Sub)), parent.registers()[in.B:in.B+in.N])
	child.top().barrier, child.unstarted = true, true
	s.proc = parent
	at, _ := slices.BinarySearchFunc(s.procs, child.id, func(p *Proc, id int64) int { return cmp.Compare(p.id, id) })
	s.procs, s.agenda = slices.Insert(s.procs, at, child), append(s.agenda, child.id)
	if !s.concurrent {
		s.becomeConcurrent()
	}
	s.fuel, s.wrote = s.fuel-spawnFuel, true
	parent.registers()[in.A] = intCell(child.id)
	m.synchronize(s, race.Event{Kind: race.Notify, Peer: int32(child.id)})
	m.narrateSpawn(s, in, child.id)
}

// newProcessID reuses an id where the program can hold one, since then the id is part of the state.
func (m *Machine) newProcessID(s *State) int64 {
	if s.proc.top().fn.Interleaved && s.spawned >= int64(len(s.procs)) {
		h := m.scratchCanon()
		h.of(s, nil)
		for id := int64(mainProcess + 1); id <= mainProcess+s.spawned; id++ {
			if s.index(id) < 0 && !slices.Contains(h.mentioned, id) {
				s.reaped = slices.DeleteFunc(slices.Clone(s.reaped), func(old int64) bool { return old == id })
				return id
			}
		}
	}
	s.spawned++
	return mainProcess + s.spawned
}

func (m *Machine) wait(s *State, in *code.Instr) (done bool) {
	p := s.proc
	id := int64(m.concretize(s, p.registers()[in.A], "a process"))
	if s.isLive(id) {
		if s.touch(everything); p.top().fn.Interleaved {
			p.top().pc = int32(in.K)
		}
		s.stop = blocked
		return false
	}
	if m.required[seesTermination] {
		s.touch(everything)
	}
	if p.granted = false; id != 0 && !slices.Contains(s.reaped, id) {
		s.reaped = append(slices.Clip(s.reaped), id)
	}
	return true
}

// reaped is when a process has been waited for.
func (m *Machine) reaped(s *State, process Cell) term.ID {
	s = m.watchProcesses(s)
	var cases []term.ID
	for _, id := range s.reaped {
		cases = append(cases, m.t.Eq(m.word(process), m.t.Int64(id)))
	}
	return m.t.Or(cases...)
}

func (m *Machine) terminated(c *sysCall) {
	id := int64(m.concretize(c.s, c.args[0], "a process"))
	c.result[0] = boolCell(!m.watchProcesses(c.s).isLive(id))
}

// watchProcesses returns the state that has the processes, for a step that looks at them.
func (m *Machine) watchProcesses(s *State) *State {
	m.requireFeature(seesTermination)
	s = cmp.Or(s.host, s)
	s.touch(everything)
	return s
}

// retire removes the running process of s.
func (m *Machine) retire(s *State) {
	p := s.proc
	m.synchronize(s, race.Event{Kind: race.Exit})
	for _, id := range m.perProcess[p.id] {
		if s.statics.get(id) != nil {
			s.statics.set(id, nil, s.epoch)
		}
	}
	if p.id == mainProcess {
		p.frames, p.regs, p.point, p.atomic = nil, nil, point{}, 0
		return
	}
	i := s.index(p.id)
	s.procs = slices.Delete(s.procs, i, i+1)
	s.proc = s.own(0)
}

// site returns the statement of the user's code that p is in or, failing that, the one that started p.
func (p *Proc) site() *ir.Edge {
	for q := p; q != nil; q = q.outer {
		for i := len(q.frames) - 1; i >= 0; i-- {
			if f := &q.frames[i]; f.fn.Origin == ir.OriginUser {
				if edge := f.instr().Edge; edge != nil && edge.Pos.IsValid() {
					return edge
				}
			}
		}
	}
	if p.spawnedBy == nil && !p.ended() {
		return p.top().instr().Edge
	}
	return p.spawnedBy
}
