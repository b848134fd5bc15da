package exec

import (
	"fmt"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/race"
	"github.com/civlvet/civlvet/ir"
)

// Work is counted in units of about one transition, so that runs repeat.
const (
	firstSlice   = 1 << 12 // what the traversal gets before any probe is made
	evenSlices   = 1 << 16 // up to which probes get as much as the traversal
	extraWork    = 1 << 16 // how long the search for more findings goes on after the last
	pollEvery    = 1 << 8
	firstDepth   = 1 << 13
	largestDepth = 1 << 19
)

// learnt is what a machine has found out about how its target uses concurrency. It lasts from pass to pass.
type learnt struct {
	required       map[string]bool
	sharing        map[channelSide]sharing
	disproved      int // how often a sharing that was relied on has changed
	usage          *race.Usage
	namesProcesses bool         // values hold process ids, as in a program whose every statement is a step
	vagueReads     bool         // a read at a symbolic index has stood for one of its whole object
	spareEvents    []race.Event // an array that no state holds
	traces         map[findingKey]schedule
}

func newLearnt() learnt {
	return learnt{required: map[string]bool{}, sharing: map[channelSide]sharing{}, usage: race.NewUsage(), traces: map[findingKey]schedule{}}
}

// A search explores the schedules from the states in which a target first has a choice of them.
type search struct {
	*Machine
	roots  []*State
	names  *canon
	places []int // scratch, for ampleSet

	hashed, polledAt int64
	probes           int
	crowded          bool // the traversal has met more processes than a set can hold
}

// search explores every execution from a state with one process.
func (m *Machine) search(s *State) {
	m.waiting = nil
	roots := m.runStep(s).next
	if len(roots) == 0 {
		return
	}
	x := &search{Machine: m, roots: roots, names: &canon{Machine: m, frozen: true}}
	for _, root := range roots {
		m.freeze(root)
	}
	states := m.states
	defer func() {
		if m.waiting = nil; m.exhausted != "" {
			m.exhausted += fmt.Sprintf(" (nothing was found in %d states and %d whole schedules)", m.states-states, x.probes)
		}
	}()
	x.run()
	x.shorten()
}

func (x *search) copyRoot(root *State) *State {
	s := x.branchOff(root)
	s.events = slices.Clone(root.events)
	return s
}

func (x *search) work() int64 { return int64(x.transitions) + x.steps/16 + (x.hashed+x.scanned)/128 }

// count adds the work of looking at some cells, and now and then checks the budget.
func (x *search) count(cells int) {
	if x.hashed += int64(cells); x.work() > x.polledAt+pollEvery {
		x.polledAt = x.work()
		x.poll()
	}
}

// run takes turns between the traversal, which alone can prove anything, and probes, which find shallow bugs.
func (x *search) run() {
	t := x.newTraversal(firstDepth, -1)
	marathons := x.newMarathons()
	found, foundAt := len(x.findings), x.work()
	for slice := int64(firstSlice); ; slice = min(2*slice, 4*evenSlices) {
		own, share := slice, slice
		if x.crowded {
			own /= 8 // it is all but hopeless
		} else if slice > evenSlices {
			share /= 8
		}
		for until := x.work() + own; x.work() < until; {
			complete := t.run(until - x.work())
			switch {
			case t.detector.Overrun():
				x.bounded.set("there were too many goroutines to look for races among", ir.Pos{})
			case t.isStale():
				t = x.newTraversal(t.maxDepth, -1)
			}
			if !complete {
				continue
			}
			if !t.tooDeep {
				return
			}
			if t.maxDepth == largestDepth {
				x.bounded.set(fmt.Sprintf("executions were followed for %d steps without repeating a state", largestDepth), ir.Pos{})
				marathons[0].run(largestDepth * 8)
				return
			}
			t = x.newTraversal(min(8*t.maxDepth, largestDepth), -1)
		}
		if marathons[0].run(share); x.crowded {
			marathons[1].run(share)
			marathons[1].reportWitness(share)
		}
		for until := x.work() + share; x.work() < until; {
			x.probes++
			p := x.newProbe(uint64(x.probes))
			p.run(share / 4)
			p.reportWitness(share / 4)
		}
		if len(x.findings) > found {
			found, foundAt = len(x.findings), x.work()
		}
		if found > 0 && x.work() > foundAt+x.patience() {
			x.bounded.set("the search stopped some time after its last finding", ir.Pos{})
			return
		}
	}
}

// patience is greater after races alone, which often lead to worse.
func (x *search) patience() int64 {
	for _, f := range x.findings {
		if f.Category != ir.CatRace {
			return extraWork
		}
	}
	return 4 * extraWork
}

// detect gives the detector the events that led to s, and reports their races.
func (x *search) detect(d *race.Detector, s *State) {
	if !x.namesProcesses {
		d.Apply(s.events, func(r race.Race) { x.reportRace(s, r) })
	}
	x.hashed += 4 * int64(len(s.events))
	if !s.forked {
		x.spareEvents = s.events
	}
	s.events = nil
}
