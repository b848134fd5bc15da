package exec

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/hashset"
	"github.com/civlvet/civlvet/engine/internal/race"
)

// A probe follows one schedule, storing no states. The first runs each process until it
// blocks, as a real scheduler tends to. Others switch at random, or by random priorities.
type probe struct {
	*search
	s        *State // nil once it has ended
	random   *rand.Rand
	detector *race.Detector
	waiting  map[objID][]int64

	stays         int    // in how many steps of 16 the last mover is preferred
	priorities    uint64 // if not 0, the seed of each process's priority
	demoted       map[int64]uint64
	childrenFirst bool // a process that starts many has to wait until they are done
	rotates       bool // each process takes one step in turn, which fills every ring of locks
	patient       bool // short timers fire only when nothing else can run

	script   []cue // the steps to take first, where they can be
	outcome  int32 // of the next step, in a replay
	isReplay bool

	steps, streak int // in all, and since the last switch
	recent        []int64
	scratch       []int64
	quantum       int   // steps after which a process gives way
	spawning      bool  // the last step started a process
	spawner       int64 // the process that is making a crowd
	nextCheck     int
	witness       *State // the first state in which processes were sure to be stuck
	stuck         []int64
}

const (
	quantum = 64
	crowd   = 16 // processes past which whoever starts more has to wait
)

func (x *search) newProbe(seed uint64) *probe {
	p := &probe{
		search: x, random: rand.New(rand.NewPCG(seed, 0)), detector: race.NewDetector(x.usage),
		waiting: map[objID][]int64{}, demoted: map[int64]uint64{}, stays: 16, patient: true, nextCheck: 1, quantum: quantum, spawning: true,
	}
	if p.s = x.copyRoot(x.roots[int(seed)%len(x.roots)]); seed > 0 {
		p.stays, p.patient = []int{0, 8, 14}[p.random.IntN(3)], p.random.IntN(2) == 0
		if p.rotates = seed%64 == 1; seed%2 == 0 {
			p.priorities = p.random.Uint64()
		}
	}
	return p
}

// newMarathons returns the two probes that are followed for as long as the search lasts.
func (x *search) newMarathons() []*probe {
	second := x.newProbe(0)
	second.childrenFirst = true
	return []*probe{x.newProbe(0), second}
}

// follow takes the steps of the script, and then runs each process until it blocks.
func (p *probe) follow(steps int32) {
	p.isReplay = true
	for p.s != nil && p.s.steps < steps && p.steps < 2*int(steps) {
		p.run(1)
	}
}

// cued returns the next process of the script that can move, or -1.
func (p *probe) cued(at *juncture) int {
	for ; len(p.script) > 0; p.script = p.script[1:] {
		next := &p.script[0]
		if i := at.index(next.process); i >= 0 && next.steps > 0 && p.isEnabled(at, i) {
			p.outcome, next.outcome = next.outcome, 0
			next.steps--
			return i
		}
	}
	return -1
}

func (p *probe) anyEnabled(at *juncture) bool {
	for i := range at.procs {
		if p.isEnabled(at, i) {
			return true
		}
	}
	return false
}

func (p *probe) isEnabled(at *juncture, i int) bool {
	if r := p.readiness(at.State, at.procs[i]); r == ready || r == stuck {
		return r == ready
	}
	p.freeze(at.State)
	return p.canMove(at, i)
}

// run follows the schedule for some work, or to its end.
func (p *probe) run(work int64) {
	if p.s == nil {
		return
	}
	p.Machine.waiting = p.waiting
	defer func() { p.Machine.waiting = nil }()
	if p.steps == 0 {
		p.reindex()
	}
	for until := p.work() + work; p.s != nil && p.work() < until; p.steps++ {
		if p.detect(p.detector, p.s); p.s.final || p.s.over && !p.isReplay {
			p.s = nil
			return
		}
		if p.steps == p.nextCheck {
			if p.nextCheck += p.nextCheck/2 + 1; p.childrenFirst {
				p.quantum = max(quantum, 4*p.steps)
			}
			p.reindex()
			p.lookForStuck()
		}
		if p.s != nil {
			p.advance()
		}
	}
}

// reindex drops the waiters that have gone on.
func (p *probe) reindex() {
	clear(p.waiting)
	for _, q := range p.s.procs {
		if q.kind == atSelect {
			p.indexWaiter(q)
		}
		if q.isEnlisted() {
			p.indexSleeper(q)
		}
	}
}

func (p *probe) advance() {
	s := p.s
	at := &juncture{State: s}
	p.outcome = 0
	i := p.pick(at)
	if i < 0 {
		if p.count(128); !p.passTime(s, nil) {
			p.freeze(s)
			p.reportEnd(s)
			p.s, p.witness = nil, nil
		}
		return
	}
	id, spawned := s.procs[i].id, s.spawned
	if p.streak++; id != s.mover {
		p.streak = 0
	}
	var mv move
	if at.moves != nil {
		mv = *p.moveOf(at, i)
	} else {
		mv = p.step(s, i, false)
	}
	if p.s = nil; len(mv.next) > 0 {
		if !p.isReplay {
			p.outcome = p.random.Int32()
		}
		p.s = mv.next[int(p.outcome)%len(mv.next)]
		p.noteStep(id, spawned)
	}
}

// noteStep updates the preferences after a process has moved.
func (p *probe) noteStep(id, spawnedBefore int64) {
	s := p.s
	p.meet(id)
	p.spawning = s.spawned > spawnedBefore
	for _, woken := range s.woken {
		p.meet(woken)
	}
	if s.spawned > spawnedBefore+1 && (len(s.procs) > crowd && p.stays < 16 || p.childrenFirst) {
		p.spawner = id
	}
	if p.streak >= p.quantum || p.priorities != 0 && p.random.IntN(2*crowd) == 0 {
		p.demoted[id] = ^uint64(0)>>32 - uint64(p.steps)
	}
}

// meet makes a process the most recent.
func (p *probe) meet(id int64) {
	if i := slices.Index(p.recent, id); i >= 0 || len(p.recent) == 2*crowd {
		p.recent = slices.Delete(p.recent, max(i, 0), max(i, 0)+1)
	}
	p.recent = append(p.recent, id)
}

// pick returns a process that can move, or -1. In a crowd it mostly keeps to the recent
// ones, which are likely to belong together, and lets them end before more are started.
func (p *probe) pick(at *juncture) int {
	if len(p.script) > 0 && p.anyEnabled(at) {
		if i := p.cued(at); i >= 0 {
			return i
		}
	}
	fallback, tried, widely := -1, 0, p.random.IntN(4*quantum) == 0 && p.stays < 16
	defer func() { p.count(8 * (tried + 1)) }()
	takes := func(i int) bool {
		if tried++; i < 0 || !p.isEnabled(at, i) {
			return false
		}
		q := at.procs[i]
		early := p.patient && p.isOnlyEarly(at.State, q)
		if !early && (q.id != at.mover || p.streak < p.quantum) && (q.id != p.spawner || widely) {
			return true
		}
		if fallback < 0 || !early {
			fallback = i
		}
		return false
	}
	if i := at.index(at.mover); p.rotates && p.spawning && len(at.procs) < 4*crowd && takes(i) {
		return i
	}
	for n := 1; p.rotates && n <= len(at.procs); n++ {
		if i := (max(at.index(at.mover), 0) + n) % len(at.procs); takes(i) {
			return i
		}
	}
	if i := at.index(at.mover); p.priorities == 0 && p.random.IntN(16) < p.stays && takes(i) {
		return i
	}
	if i := at.index(p.spawner); widely && takes(i) {
		return i
	}
	if !widely && (p.streak < p.quantum || p.priorities != 0) {
		for _, id := range p.candidates(at.State) {
			if i := at.index(id); takes(i) {
				return i
			}
		}
	}
	first := p.random.IntN(len(at.procs))
	for n := range at.procs {
		if i := (first + n) % len(at.procs); takes(i) {
			return i
		}
	}
	return fallback
}

// candidates returns the processes to try first, in order.
func (p *probe) candidates(s *State) []int64 {
	ids := append(p.scratch[:0], p.recent...)
	if len(s.procs) <= crowd && p.stays < 16 {
		ids = ids[:0]
		for _, q := range s.procs {
			ids = append(ids, q.id)
		}
	}
	switch p.scratch = ids; {
	case p.priorities != 0:
		slices.SortFunc(ids, func(a, b int64) int { return cmp.Compare(p.priority(b), p.priority(a)) })
	case p.stays < 16:
		p.random.Shuffle(len(ids), func(i, j int) { ids[i], ids[j] = ids[j], ids[i] })
	default:
		slices.Reverse(ids)
	}
	return ids
}

func (p *probe) priority(id int64) uint64 {
	if low, ok := p.demoted[id]; ok {
		return low
	}
	return hashset.Mix(p.priorities, uint64(id)) | 1<<63
}

// isOnlyEarly reports whether q, which can move, needs a timer to fire early for that.
func (m *Machine) isOnlyEarly(s *State, q *Proc) bool {
	early := s.early
	s.early = int64(m.Slack)
	defer func() { s.early = early }()
	return q.kind == atSelect && m.readiness(s, q) == stuck
}

// lookForStuck reports the processes that nobody can ever wake, even if the others never come to rest.
func (p *probe) lookForStuck() {
	s := p.s
	stuck := p.abandoned(s)
	if len(stuck) == 0 || p.namesProcesses {
		return
	}
	p.freeze(s)
	if stuck[0] == mainProcess || s.procs[0].ended() {
		p.reportStuck(s, stuck)
		p.s, p.witness = nil, nil
	} else if p.witness == nil {
		p.witness, p.stuck = p.branchOff(s), stuck
	}
}

// reportWitness reports a leak that is certain, if a crowd makes the schedule too long to follow until the target returns.
func (p *probe) reportWitness(work int64) {
	if p.s == nil {
		return
	}
	if p.lookForStuck(); p.witness != nil && p.s != nil && (p.s.spawned > crowd || p.spawner != 0) {
		if p.run(work); p.s != nil && p.witness != nil {
			p.reportLeaks(p.witness, slices.DeleteFunc(slices.Clone(p.stuck), func(id int64) bool {
				return p.waitsOnInput(p.witness, p.witness.procs[p.witness.index(id)])
			}))
		}
	}
}
