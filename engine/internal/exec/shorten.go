package exec

import (
	"cmp"
	"maps"
	"slices"
)

// shortenWork is what each way of finding shorter traces may take.
const shortenWork = 1 << 14

// A turn is some steps of one process, in a list that is newest first.
type turn struct {
	prev    *turn
	process int64
	steps   int32 // in the whole schedule before it
	outcome int32 // which of its first step's successors was taken
}

// A cue tells a probe to let a process take some steps.
type cue struct {
	process        int64
	steps, outcome int32
}

// A schedule is how a finding was reached.
type schedule struct {
	turns                  *turn
	steps, switches, lines int32
}

// cost tells how hard a schedule is to follow.
func (s schedule) cost() int64 { return 16*int64(s.switches) + int64(s.lines) }

func (s schedule) script() (cues []cue) {
	for t, end := s.turns, s.steps; t != nil; t, end = t.prev, t.steps {
		cues = append(cues, cue{t.process, end - t.steps, t.outcome})
	}
	slices.Reverse(cues)
	return cues
}

// shorten looks for the findings again by simpler schedules, whose traces replace theirs.
func (x *search) shorten() {
	keys := slices.SortedFunc(maps.Keys(x.traces), func(a, b findingKey) int {
		return cmp.Or(cmp.Compare(a.pos.String(), b.pos.String()), cmp.Compare(a.category, b.category))
	})
	// With ever more switches allowed, the first schedule to be found has the fewest.
	until := x.work() + shortenWork/4
	switches := int32(0)
	isLong := func(key findingKey) bool { return x.traces[key].switches > switches }
	for ; slices.ContainsFunc(keys, isLong) && x.newTraversal(firstDepth, switches).run(until-x.work()); switches++ {
	}
	for _, key := range keys {
		if isLong(key) {
			x.trim(key, x.work()+shortenWork/int64(len(keys)))
		}
	}
}

// trim leaves out ever smaller parts of a finding's schedule, for as long as it is still found.
func (x *search) trim(key findingKey, until int64) {
	script := x.traces[key].script()
	for size := len(script); size > 0; size /= 2 {
		for end := len(script); end > 0 && x.work() < until; end = min(end-size, len(script)) {
			best := x.traces[key]
			p := x.newProbe(0)
			p.script = slices.Concat(script[:max(end-size, 0)], script[end:])
			p.follow(best.steps + quantum)
			if x.traces[key] != best {
				script = x.traces[key].script()
			}
		}
	}
}
