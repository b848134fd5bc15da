package exec

import (
	"fmt"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// auditPromises tests the ample clause of each step that can be made from a state. A clause is
// wrong if the processes that it leaves out can, by themselves, conflict with the step.
func (x *search) auditPromises(at *juncture) {
	for i, mv := range at.moves {
		if mv == nil {
			continue
		}
		for _, end := range mv.next {
			if c := end.promise; c != nil && !x.isFound(failure{category: ir.CatAmple, pos: c.Pos}) {
				x.audit(at.State, i, end)
			}
		}
	}
}

// audit tests the promise of the step by which the i'th process of s leads to end. x.names describes s.
func (x *search) audit(s *State, i int, end *State) {
	if slices.ContainsFunc(end.touches, func(t touch) bool { return t.promised && t.object == 0 }) {
		x.bounded.set("-check-ample does not test a step that uses an input; make the object in a test", end.promise.Pos)
	}
	used := slices.DeleteFunc(slices.Clone(end.touches), func(t touch) bool { return !t.promised || t.object == 0 })
	if len(used) == 0 {
		return
	}
	if len(x.names.order) > lastProcess {
		x.bounded.set("there were too many goroutines for -check-ample", end.promise.Pos)
		return
	}
	// Each process stands also for those that it starts.
	start := func() *State {
		c := x.branchOff(s)
		c.path, c.model = end.path, end.model
		for place, p := range x.names.order {
			c.own(p.index).lineage = only(place)
		}
		return c
	}
	w := &wandering{auditing: true, pins: pinning{objectsBelow: x.nextObject, processes: func(p *Proc) int64 { return int64(p.lineage) }}}
	var writers map[objID]processSet
	named := end.promise.members(x.names, true, func(id objID, write, _ bool) processSet {
		if !write {
			return x.names.reachers(id)
		}
		if writers == nil {
			writers = x.futureWriters(start(), w)
		}
		return writers[id]
	})
	named |= only(slices.Index(x.names.ids, int32(s.procs[i].id)))

	var witness *State
	var theirs, mine touch
	w.mayMove = func(p *Proc) bool { return p.lineage&named == 0 }
	w.visit = func(later *State) bool {
		for _, t := range later.touches {
			if n := slices.IndexFunc(used, t.conflicts); n >= 0 && t.by&named == 0 {
				witness, theirs, mine = later, t, used[n]
				return false
			}
		}
		return true
	}
	if x.wander(start(), w); witness != nil {
		x.reportPromise(witness, s.procs[i], end.promise, mine, theirs)
	}
}

// futureWriters returns who writes each object in any execution from s. Object 0 stands for all static memory.
func (x *search) futureWriters(s *State, w *wandering) map[objID]processSet {
	writers := map[objID]processSet{}
	w.visit = func(later *State) bool {
		for _, t := range later.touches {
			if t.write {
				if writers[t.object] |= t.by; t.object < firstDynamic {
					writers[0] |= t.by
				}
			}
		}
		return true
	}
	x.wander(s, w)
	return writers
}

func (x *search) reportPromise(witness *State, p *Proc, c *promise, mine, theirs touch) {
	s, place := x.branchOff(witness), x.placeIn(witness, mine.object, max(mine.offset, theirs.offset))
	x.addLine(s, p.id, edgePos(p.site()), func(*reader) string { return c.fn.Name + " is about to " + accessVerb(mine.write) + " " + place })
	x.reportAt(s, term.True, failure{category: ir.CatAmple, pos: c.Pos, owner: c.fn, message: func(*reader) string {
		return fmt.Sprintf("shows that the ample clause of %s, %s, is wrong: the step %ss %s, which a goroutine that it leaves out can %s",
			c.fn.Name, c.Text, accessVerb(mine.write), place, accessVerb(theirs.write))
	}})
}
