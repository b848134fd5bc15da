package exec

import (
	"math/rand/v2"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/hashset"
)

// abandoned returns the processes, in order, that are blocked on objects that no process can reach which may yet run.
func (x *search) abandoned(s *State) (ids []int64) {
	blockedOn, alive := map[objID][]*Proc{}, map[*Proc]bool{}
	var running []*Proc
	revive := func(p *Proc) {
		if !alive[p] {
			alive[p], running = true, append(running, p)
		}
	}
	for _, p := range s.procs {
		if p.ended() {
			continue
		}
		objects, waitsForTime := x.awaited(s, p)
		if waitsForTime || x.readiness(s, p) != stuck {
			revive(p)
		}
		for _, id := range objects {
			blockedOn[id] = append(blockedOn[id], p)
		}
	}
	seen := map[objID]bool{}
	var work []objID
	mark := func(id objID) {
		if !seen[id] {
			seen[id], work = true, append(work, id)
		}
	}
	visit := func(ref Cell) { x.eachObject(ref, mark) }
	if len(running) > 0 {
		for id := range s.statics.all {
			mark(id)
		}
		for id := range blockedOn {
			if id < firstDynamic {
				mark(id)
			}
		}
		for _, log := range s.logs {
			x.referencesInLog(log, visit)
		}
	}
	for len(running)+len(work) > 0 {
		if n := len(running) - 1; n >= 0 {
			p := running[n]
			running = running[:n]
			for f, slot := range p.live {
				referencesIn(slot.Layout, p.cells(f, slot), visit)
			}
			continue
		}
		id := work[len(work)-1]
		work = work[:len(work)-1]
		for _, p := range blockedOn[id] {
			revive(p)
		}
		if o := x.object(s, id); o != nil {
			x.references(o, visit)
		}
	}
	x.count(16 * (len(seen) + len(s.procs)))
	for _, p := range s.procs {
		if !alive[p] && !p.ended() {
			ids = append(ids, p.id)
		}
	}
	return ids
}

// awaited returns the objects that a process may be blocked on, and whether one has a timer that will fire.
func (m *Machine) awaited(s *State, p *Proc) (objects []objID, timer bool) {
	if p.kind != atSelect {
		return []objID{p.object}, false
	}
	sel := m.selectOf(p)
	for i := range sel.cases {
		if id := sel.caseAt(i).channel; id != 0 {
			objects, timer = append(objects, id), timer || m.existing(s, id).port.active && p.hasTime()
		}
	}
	return objects, timer
}

// A wandering is a plain search of what can follow a state, which reports nothing.
type wandering struct {
	pins     pinning
	auditing bool
	anyTime  bool               // time may pass even while processes can run
	mayMove  func(p *Proc) bool // nil for all
	visit    func(*State) bool  // it returns false to end the search
}

// successors returns the states that can follow a frozen one.
func (x *search) successors(s *State, w *wandering) (next []*State) {
	at := &juncture{State: s, auditing: w.auditing}
	idle := true
	for i, p := range s.procs {
		if x.canMove(at, i) {
			if idle = false; w.mayMove == nil || w.mayMove(p) {
				next = append(next, x.moveOf(at, i).next...)
			}
		}
	}
	if idle || w.anyTime {
		if later := x.afterWaiting(s); later != nil {
			next = append(next, later)
		}
	}
	return next
}

func (x *search) wander(start *State, w *wandering) {
	x.quiet++
	defer func() { x.quiet-- }()
	names := &canon{Machine: x.Machine, frozen: true}
	var visited hashset.Index
	for work := []*State{start}; len(work) > 0; {
		s := work[len(work)-1]
		work = work[:len(work)-1]
		if x.freeze(s); !w.visit(s) {
			return
		}
		if s.final {
			continue
		}
		_, isNew := visited.Insert(names.of(s, &w.pins))
		if x.count(names.work); isNew {
			work = append(work, x.successors(s, w)...)
		}
	}
}

// survey looks at all that can follow a state in a component with no way out. It returns the
// processes that never move again, and the channels whose timers only wait for time to pass.
func (x *search) survey(s *State, aged bool) (stuck []int64, timers []objID) {
	w := &wandering{anyTime: aged}
	for _, p := range s.procs {
		if !p.ended() {
			stuck = append(stuck, p.id)
		}
	}
	if x.names.of(s, nil); !aged {
		timers = slices.Clone(x.names.timers)
	}
	for _, id := range timers {
		w.pins.timers = append(w.pins.timers, x.existing(s, id).port.birth)
	}
	// Those that are surely stuck need no search to show it.
	sure := x.abandoned(s)
	stuck = slices.DeleteFunc(stuck, func(id int64) bool { return slices.Contains(sure, id) })
	w.pins.processes = func(p *Proc) int64 { return p.id * boolCell(slices.Contains(stuck, p.id)).int() }
	w.visit = func(later *State) bool {
		stuck = slices.DeleteFunc(stuck, func(id int64) bool {
			i := later.index(id)
			return i < 0 || later.procs[i].moves != s.procs[s.index(id)].moves
		})
		if len(timers) > 0 {
			x.names.of(later, nil)
			timers = slices.DeleteFunc(timers, func(id objID) bool {
				return !slices.Contains(x.names.timers, id) || x.existing(later, id).port.birth != x.existing(s, id).port.birth
			})
		}
		return len(stuck)+len(timers) > 0
	}
	if x.stroll(s, w) {
		x.wander(x.branchOff(s), w)
	}
	return slices.Sorted(slices.Values(append(stuck, sure...))), timers
}

// stroll takes a random walk, which is the quickest way to see most processes move. It returns false if the visit did.
func (x *search) stroll(s *State, w *wandering) bool {
	x.quiet++
	defer func() { x.quiet-- }()
	random := rand.New(rand.NewPCG(0, 0))
	for range 16 * len(s.procs) {
		next := x.successors(s, w)
		if len(next) == 0 {
			break
		}
		s = next[random.IntN(len(next))]
		if x.freeze(s); !w.visit(s) {
			return false
		}
	}
	return true
}
