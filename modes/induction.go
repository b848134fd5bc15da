package modes

import (
	"slices"

	"github.com/civlvet/civlvet/engine"
	"github.com/civlvet/civlvet/ir"
)

// maxPaths is how many paths, with states too unlike to merge, an induction follows.
const maxPaths = 16

// An induction tries to show that, from any state within the invariants, k calls that do not fail
// and that repeat no state cannot be followed by one that fails. If the first k calls of the real
// machine do not fail, then none does: a shortest failing sequence repeats no state.
//
// Every method is tried from each state on the way with the same unknown arguments, so the
// hypothesis also says that the call that fails in the end would not have failed earlier.
type induction struct {
	*node
	x     *engine.Stepper
	goal  *probe // a mode that is to be never active; nil for the safety of the machine
	k     int
	paths [][]*engine.Rest // each of k+1 rests; nil once the attempt is given up
	tried bool             // k is known not to be enough
}

func newInduction(n *node, x *engine.Stepper, goal *probe) *induction {
	in := &induction{node: n, x: x, goal: goal}
	start := x.Arbitrary()
	var valid []*engine.Rest
	if x.Try(start, func() { valid = in.holding([]*engine.Rest{start}) }).Complete {
		for _, r := range valid {
			in.paths = append(in.paths, []*engine.Rest{r})
		}
	}
	return in
}

// holdsWithin reports whether the step of the induction holds for some k up to depth.
func (in *induction) holdsWithin(depth int) bool {
	for in.paths != nil && in.x.Covered() && (!in.tried || in.k < depth) {
		if in.tried {
			in.extend()
		}
		if in.tried = true; in.paths != nil && in.endsSafely() {
			return in.x.Covered()
		}
	}
	return false
}

// holding returns the parts of some rests in which the invariants hold. The other parts are failures.
func (in *induction) holding(rests []*engine.Rest) (parts []*engine.Rest) {
	if in.invariants == nil {
		return rests
	}
	for _, r := range rests {
		parts = append(parts, in.x.Run(r, in.invariants)...)
	}
	return parts
}

// endsSafely reports whether no call from the end of a path can fail. If one can, that is now assumed not to happen.
func (in *induction) endsSafely() bool {
	all := true
	for _, path := range in.paths {
		end := path[in.k]
		attempt := in.x.Try(end, func() { in.challenge(end) })
		safe, decided := false, attempt.Complete
		if decided && all {
			safe, decided = attempt.Safe()
		}
		if !decided {
			in.paths = nil
			return false
		}
		all, path[in.k] = all && safe, attempt.Passed(end)
	}
	return all
}

func (in *induction) challenge(r *engine.Rest) {
	if in.goal != nil {
		in.x.CallAgain(r, in.goal.body)
		return
	}
	for _, p := range in.gaps {
		in.x.CallAgain(r, p.body)
	}
	for _, f := range in.steps {
		in.holding(in.x.CallAgain(r, f))
	}
}

// extend adds a call to each path.
func (in *induction) extend() {
	longer := [][]*engine.Rest{}
	for _, path := range in.paths {
		var next []*engine.Rest
		for _, f := range in.steps {
			rests, ok := in.successors(path[in.k], f)
			if !ok {
				in.paths = nil
				return
			}
			next = append(next, rests...)
		}
		for _, r := range in.x.Merge(next) {
			for _, earlier := range path {
				if r != nil {
					r = in.x.Changed(r, earlier)
				}
			}
			if r != nil {
				longer = append(longer, append(slices.Clip(path), r))
			}
		}
	}
	if in.k, in.paths = in.k+1, longer; len(longer) > maxPaths {
		in.paths = nil
	}
}

// successors returns the states that a call that does not fail changes r into.
func (in *induction) successors(r *engine.Rest, f *ir.Func) (changed []*engine.Rest, complete bool) {
	var rests []*engine.Rest
	attempt := in.x.Try(r, func() { rests = in.holding(in.x.Call(r, f)) })
	if !attempt.Complete {
		return nil, false
	}
	for _, next := range rests {
		if in.x.Changed(next, r) != nil {
			changed = append(changed, attempt.Passed(next))
		}
	}
	return changed, true
}
