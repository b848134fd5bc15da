package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/hashset"
	"github.com/civlvet/civlvet/engine/internal/race"
)

// A traversal is a depth-first search of the states, which can be left and resumed.
//
// It finds the strongly connected components as it goes (Tarjan). One that has no way out
// is what the program may do for ever, and so is where the cycle proviso is kept, where
// long timers overtake spinning processes, and where others are found to be stuck.
type traversal struct {
	*search
	maxDepth int
	// maxSwitches, if not negative, confines it to the executions with no more, and turns off reduction.
	maxSwitches int32
	tooDeep     bool

	detector *race.Detector
	visited  hashset.Index
	facts    hashset.Subsets // of each state, about accesses that may yet race
	// latest gives, for each state, 1 + the place in open of its last visit, or 0 once that is closed.
	// With maxSwitches it is instead the fewest switches that have led there.
	latest []int32
	open   []int32 // the states of the visits whose component is not complete
	stack  []visit

	// What the search had learnt when it began. If it learns more, its matches were too coarse.
	contended, disproved int
}

// A visit is the exploration of a state. A state is visited again if it is reached with a new fact.
type visit struct {
	juncture
	mark     race.Mark
	pending  []*State // successors
	movers   []int    // processes to try
	deferred []int    // enabled processes that are not in the ample set
	place    int32    // 1 + its place in open
	component
}

// component is what is known of a strongly connected component.
type component struct {
	low    int32 // the earliest open visit that it leads to
	exits  bool
	cyclic bool
	full   bool // in one of its states every process was tried
	aged   bool // in one of its states timers were made older
}

func (x *search) newTraversal(maxDepth int, maxSwitches int32) *traversal {
	t := &traversal{
		search: x, maxDepth: maxDepth, maxSwitches: maxSwitches,
		detector: race.NewDetector(x.usage), contended: x.usage.Contended(), disproved: x.disproved,
	}
	start := visit{mark: t.detector.Mark(), component: component{exits: true}}
	for _, root := range slices.Backward(x.roots) {
		start.pending = append(start.pending, x.copyRoot(root))
	}
	t.stack = []visit{start}
	return t
}

// isStale reports whether something that the traversal took for granted has turned out false.
func (t *traversal) isStale() bool {
	return t.maxSwitches < 0 && (t.contended != t.usage.Contended() || t.disproved != t.Machine.disproved)
}

// run goes on until the traversal is complete, and reports that, or until it is stale or some work is done.
func (t *traversal) run(work int64) (complete bool) {
	for until := t.work() + work; len(t.stack) > 0; {
		if t.isStale() || t.work() > until {
			return false
		}
		v := &t.stack[len(t.stack)-1]
		switch {
		case len(v.pending) > 0:
			last := len(v.pending) - 1
			s := v.pending[last]
			v.pending[last], v.pending = nil, v.pending[:last]
			t.arrive(v, s)
		case len(v.movers) > 0:
			t.tryNext(v)
		default:
			t.leave(v)
		}
	}
	return !t.isStale()
}

func (t *traversal) tryNext(v *visit) {
	i := v.movers[0]
	v.movers = v.movers[1:]
	var mv move
	if v.moves != nil && v.moves[i] != nil {
		mv, v.moves[i] = *v.moves[i], nil
	} else {
		mv = t.step(t.branchOff(v.State), i, false)
	}
	if v.pending = mv.next; mv.lossy || len(mv.next) == 0 {
		v.exits = true
		v.expandFully()
	}
}

func (v *visit) expandFully() {
	v.movers, v.deferred, v.full = append(slices.Clip(v.movers), v.deferred...), nil, true
}

// arrive follows the edge from a visit to a state.
func (t *traversal) arrive(from *visit, s *State) {
	t.detector.Rewind(from.mark)
	if t.detect(t.detector, s); s.final {
		return
	}
	t.freeze(s)
	hash := t.names.of(s, nil)
	t.count(t.names.work)
	if t.maxSwitches >= 0 {
		hash.Add(uint64(slices.Index(t.names.ids, int32(s.mover))))
	}
	number, isNew := t.visited.Insert(hash)
	if isNew {
		t.latest = append(t.latest, s.switches)
		t.states++
	}
	again := false
	for _, fact := range t.detector.Facts(t.names) {
		again = t.facts.Insert(hashset.Mix(fact.Key, uint64(number)), fact.Ignorant) || again
	}
	latest := &t.latest[number]
	switch {
	case !isNew && !again && (t.maxSwitches < 0 || *latest <= s.switches):
		if from.exits = from.exits || *latest == 0; *latest != 0 {
			from.low, from.cyclic = min(from.low, *latest), true
		}
		return
	case len(t.stack) > t.maxDepth:
		t.tooDeep, from.exits = true, true
		if isNew {
			*latest = 0
		}
		return
	}
	v := visit{juncture: juncture{State: s}, mark: t.detector.Mark()}
	// On a cycle, the facts that are new must get past whatever the last visit put off.
	reduce := t.maxSwitches < 0 && (isNew || *latest == 0)
	if *latest = min(*latest, s.switches); t.maxSwitches < 0 {
		t.open = append(t.open, int32(number))
		*latest = int32(len(t.open))
		v.place, v.low = *latest, *latest
	}
	t.plan(&v, reduce)
	t.stack = append(t.stack, v)
}

// plan decides what to try from a state.
func (t *traversal) plan(v *visit, reduce bool) {
	t.crowded = t.crowded || len(v.procs) > lastProcess
	enabled := t.enabled(&v.juncture)
	if v.pending = t.cases(&v.juncture); v.pending != nil {
		return
	}
	if t.CheckAmple {
		t.auditPromises(&v.juncture)
	}
	if len(enabled) == 0 {
		if later := t.afterWaiting(v.State); later != nil {
			v.pending, v.full = []*State{later}, true
		} else {
			t.reportEnd(v.State)
		}
		return
	}
	if later := t.longTimerFirst(v.State, enabled); later != nil {
		v.pending = []*State{later}
	}
	if t.maxSwitches >= 0 && v.switches >= t.maxSwitches {
		enabled = slices.DeleteFunc(enabled, func(i int) bool { return v.procs[i].id != v.mover })
	}
	if reduce {
		v.movers = t.ampleSet(&v.juncture, enabled)
	}
	if v.full = v.movers == nil; v.full {
		v.movers = enabled
	} else {
		v.deferred = slices.DeleteFunc(enabled, func(i int) bool { return slices.Contains(v.movers, i) })
	}
}

// enabled returns the processes that can move, beginning with the last that did.
func (m *Machine) enabled(at *juncture) []int {
	found := make([]int, 0, min(len(at.procs), 16))
	first := max(at.index(at.mover), 0)
	for n := range at.procs {
		if i := (first + n) % len(at.procs); m.canMove(at, i) {
			found = append(found, i)
		}
	}
	return found
}

// leave ends a visit, unless it completes a component that calls for more to be tried.
func (t *traversal) leave(v *visit) {
	isRoot := v.low == v.place
	if isRoot && v.place > 0 && v.cyclic && !v.exits && t.reopen(v) {
		return
	}
	left := v.component
	if isRoot && v.place > 0 {
		for i, number := range t.open[v.place-1:] {
			if t.latest[number] == v.place+int32(i) {
				t.latest[number] = 0
			}
		}
		t.open = t.open[:v.place-1]
	}
	*v = visit{}
	if t.stack = t.stack[:len(t.stack)-1]; len(t.stack) == 0 {
		return
	}
	parent := &t.stack[len(t.stack)-1]
	if parent.exits = parent.exits || isRoot || left.exits; !isRoot {
		parent.low, parent.cyclic = min(parent.low, left.low), true
		parent.full, parent.aged = parent.full || left.full, parent.aged || left.aged
	}
}

// reopen deals with a component that has no way out, at its first state. It reports whether that gave it new successors.
func (t *traversal) reopen(v *visit) bool {
	if !v.full {
		v.expandFully()
		return true
	}
	// Where each statement is a step, a process that waits while others run is no finding.
	if v.over || t.namesProcesses {
		return false
	}
	stuck, timers := t.survey(v.State, v.aged)
	if len(timers) == 0 {
		t.reportStuck(v.State, stuck)
		return false
	}
	older := t.branchOff(v.State)
	t.age(older, timers)
	v.pending, v.aged = []*State{older}, true
	return true
}
