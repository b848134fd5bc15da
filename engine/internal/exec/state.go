package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// An epoch names the one state that may modify a process, an object or a heap node in
// place. Forking gives both states new epochs, so what they share is copied when written.
type epoch uint64

// A stop says why a state is not running.
type stop uint8

const (
	running   stop = iota
	returned       // from a barrier frame, with State.result
	threw          // up to a barrier frame; the frames are still there
	paused         // at a scheduling point
	blocked        // at a statement that is not enabled
	exited         // the current process ended itself
	halted         // the program ended
	crashed        // the current process has failed, or is given up
	atLatch        // of the loop being cut
	atClauses      // of the loop being cut
	leftLoop       // that is being cut
)

// A State is a set of executions that have come to one point.
type State struct {
	epoch epoch
	memory
	scheduling
	procs []*Proc // in order of their ids
	proc  *Proc   // the one that runs, which this state owns

	path     *path
	model    *term.Model // of the path without its quantifiers, or nil if none is known
	pins     pins
	trace    *event
	gens     []*generation // the havocs so far
	abstract abstraction
	doubt    term.ID // when the path depends on an approximation; None is never
	doubted  string  // what was approximated

	signalled   bool  // a channel that is an input has
	deliveries  int   // by such channels
	handedOutAt epoch // when a machine last returned something that may be passed back

	stop    stop
	result  []Cell
	lineage epoch // states that a choice parted have different ones: their paths do not exclude each other
	picked  int   // 1 + the choice that the next instruction is to make, or 0
	urgent  bool  // it is about to throw, so it waits for no other

	concurrent   bool // a process has been spawned
	initializing bool // it runs a package's initializer, in the static memory
	garbageAt    int  // the number of objects at which to collect
}

// An abstraction is a set of ways in which a state covers executions that may not be real.
type abstraction uint8

const (
	byContract abstraction = 1 << iota
	byInvariant
	byInference
	byUnfolding
)

// A Proc is a process.
type Proc struct {
	owner  epoch
	id     int64
	frames []Frame // empty once it has ended
	regs   []Cell
	thrown *thrown
	writes *writeSet
	thread
	atomic int // how many atomic calls and regions it is in

	clause *clauseContext // if it evaluates a clause
	outer  *Proc          // whose clause that is
	claims *claim         // that the clause has made
	old    int            // how many old() it is in
}

// A Frame is a call in progress.
type Frame struct {
	fn      *function
	pc      int32
	base    int32 // of its registers
	pathLen int32 // on entry
	depth   int32 // of recursion under symbolic conditions
	entry   *entry
	caught  *thrown // the last throw that it caught
	barrier bool    // returning from it stops the state
	atomic  bool
	tested  tested
}

// tested says what the first branch of a call was like.
type tested uint8

const (
	untested tested = iota
	testedConcrete
	testedSymbolic
)

func (p *Proc) top() *Frame { return &p.frames[len(p.frames)-1] }

func (f *Frame) instr() *code.Instr { return &f.fn.code.Code[f.pc] }

// registers returns those of the innermost frame.
func (p *Proc) registers() []Cell { return p.regs[p.top().base:] }

func (p *Proc) clone(owner epoch) *Proc {
	c := *p
	// It is likely to make calls as deep as it has made.
	const spareWords = 64
	c.regs = append(make([]Cell, 0, min(cap(p.regs), len(p.regs)+spareWords)), p.regs...)
	c.owner, c.frames, c.summary = owner, slices.Clone(p.frames), nil
	return &c
}

// live yields the values in p's registers that may still be used.
func (p *Proc) live(yield func(*Frame, code.Slot) bool) {
	for i := range p.frames {
		f := &p.frames[i]
		var slots []code.Slot
		if p.unstarted {
			slots = f.fn.code.Params
		} else if i == len(p.frames)-1 {
			slots = f.fn.code.Live(f.pc)
		} else {
			slots = f.fn.code.LiveAcross(f.pc)
		}
		for _, slot := range slots {
			if !yield(f, slot) {
				return
			}
		}
	}
}

func (p *Proc) cells(f *Frame, slot code.Slot) []Cell {
	return p.regs[f.base+slot.Reg:][:slot.Size]
}

// position returns where p is in the user's code, or failing that in any code.
func (p *Proc) position() ir.Pos {
	var best ir.Pos
	for ; p != nil; p = p.outer {
		for _, f := range slices.Backward(p.frames) {
			pos := f.instr().Pos()
			if pos.IsValid() && f.fn.Origin == ir.OriginUser {
				return pos
			}
			if !best.IsValid() {
				best = pos
			}
		}
	}
	return best
}

func (m *Machine) newEpoch() epoch {
	m.nextEpoch++
	return m.nextEpoch
}

func (m *Machine) newState() *State {
	s := &State{epoch: m.newEpoch(), model: m.t.NewModel(), garbageAt: firstCollection}
	s.proc = &Proc{owner: s.epoch, id: 1}
	s.procs, s.fuel = []*Proc{s.proc}, firstSample
	return s
}

// share makes all that s holds, but its running process, immutable.
func (m *Machine) share(s *State) {
	s.epoch = m.newEpoch()
	s.proc.owner = s.epoch
}

// fork returns a copy of s. The registers of s stay where they are.
func (m *Machine) fork(s *State) *State {
	m.spend(cellBytes * len(s.proc.regs))
	s.detach()
	c := *s
	m.share(s)
	c.epoch = m.newEpoch()
	c.procs = slices.Clone(s.procs)
	c.proc = s.proc.clone(c.epoch)
	c.procs[slices.Index(c.procs, s.proc)] = c.proc
	return &c
}

// snapshot returns the memory of s as it is now.
func (m *Machine) snapshot(s *State) *memory {
	m.share(s)
	frozen := s.memory
	return &frozen
}

// switchTo makes the i'th process of s the one that runs.
func (m *Machine) switchTo(s *State, i int) {
	s.proc, s.stop = s.own(i), running
}

// push starts a call of fn, which is compiled. Its arguments are to be copied to the registers returned.
func (m *Machine) push(s *State, fn *function) []Cell {
	p, c := s.proc, fn.code
	base := len(p.regs)
	m.spend(cellBytes * max(0, base+int(c.FrameWords)-cap(p.regs)))
	p.regs = slices.Grow(p.regs, int(c.FrameWords))[:base+int(c.FrameWords)]
	clear(p.regs[base : base+int(c.LocalWords)])
	p.frames = append(p.frames, Frame{fn: fn, base: int32(base), pathLen: s.path.len()})
	return p.regs[base : base+int(c.ArgWords)]
}

// pop ends the innermost call.
func (p *Proc) pop() {
	f := p.top()
	if f.entry != nil {
		p.writes = f.entry.outerWrites
	}
	if f.atomic {
		p.atomic--
	}
	p.regs, p.frames = p.regs[:f.base], p.frames[:len(p.frames)-1]
}
