package modes

import (
	"fmt"
	"slices"

	"github.com/civlvet/civlvet/engine"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// A word of the state is enumerated if it has few values. The first search keeps to the
// smaller limit; the larger is a last resort.
const (
	fewValues  = 16
	manyValues = 256
)

// maxApart is how many rests that are unlikely to be matched may stay apart after each call.
const maxApart = 8

// Limits on listing states one by one. Past them, a search merges its states until it is as deep as -unwind, and stops there.
const (
	maxCalls   = 100_000
	maxQueries = 4000
	maxDepth   = 1024
)

// A search goes breadth first through the calls of a machine, so that the first failure that it
// finds is behind a shortest sequence. At each depth it also tries induction, for which it is the base case.
type search struct {
	*node
	x *engine.Stepper

	reached   int  // every sequence of this many calls has been checked
	exhausted bool // and longer ones lead to no new state
	proved    bool // no sequence fails
	used      map[*ir.Func]bool

	findings  []*result.Finding // of probes
	witnesses map[*probe]*result.Witness
	never     map[*probe]bool
	chains    map[*probe]*induction // under nil, the one for the machine's safety
}

func newSearch(n *node, x *engine.Stepper) *search {
	return &search{
		node: n, x: x, used: map[*ir.Func]bool{},
		witnesses: map[*probe]*result.Witness{}, never: map[*probe]bool{}, chains: map[*probe]*induction{},
	}
}

// A sweep is one pass over the levels.
type sweep struct {
	limit          int
	seen           map[engine.Key]bool
	calls, queries int
	merged         bool
}

func (s *search) run() {
	if s.sweep(fewValues); s.x.HasData() && !s.settled() && !s.failed() && s.x.Complete() {
		s.sweep(manyValues)
	}
}

func (s *search) failed() bool { return len(s.findings)+len(s.x.Findings()) > 0 }

func (s *search) settled() bool { return s.exhausted || s.proved && s.undecidedModes() == nil }

func (s *search) undecidedModes() (open []*probe) {
	for _, p := range s.modes {
		if s.witnesses[p] == nil && !s.never[p] {
			open = append(open, p)
		}
	}
	return open
}

func (s *search) sweep(limit int) {
	w := &sweep{limit: limit, seen: map[engine.Key]bool{}, queries: s.x.Queries()}
	next := s.checked(s.constructor, s.x.Construct(s.constructor))
	for depth := 0; ; depth++ {
		s.reached = max(s.reached, depth)
		if depth <= s.depth && limit == fewValues {
			s.induct(depth)
		}
		if s.settled() {
			return
		}
		frontier := s.reduce(w, next)
		if len(frontier) == 0 {
			s.exhausted = true
			s.proved = s.proved || s.x.Complete()
			return
		}
		onlyListing := depth >= s.depth || limit > fewValues
		if onlyListing && (w.merged || s.overBudget(w) || depth >= maxDepth || len(s.visibleFindings()) > 0) {
			return
		}
		for _, r := range frontier {
			s.probe(r)
		}
		if s.settled() {
			return
		}
		next = nil
		for _, r := range frontier {
			for _, f := range s.steps {
				w.calls++
				next = append(next, s.checked(f, s.x.Call(r, f))...)
			}
			if onlyListing && s.overBudget(w) {
				return
			}
		}
	}
}

func (s *search) overBudget(w *sweep) bool {
	return w.calls > maxCalls || s.x.Queries()-w.queries > maxQueries
}

// checked checks the invariants after a call, and returns where they hold.
func (s *search) checked(f *ir.Func, rests []*engine.Rest) (holding []*engine.Rest) {
	if len(rests) > 0 {
		s.used[f] = true
	}
	if s.invariants == nil || s.proved {
		return rests
	}
	for _, r := range rests {
		if passed := s.x.Run(r, s.invariants); s.failed() {
			holding = append(holding, passed...)
		} else {
			holding = append(holding, r) // which says the same with a shorter path
		}
	}
	return holding
}

// reduce drops the states that were seen before, and merges those that are not worth keeping apart.
func (s *search) reduce(w *sweep, rests []*engine.Rest) []*engine.Rest {
	var apart, loose []*engine.Rest
	for _, r := range rests {
		if s.overBudget(w) {
			loose, w.merged = append(loose, r), true
			continue
		}
		parts := []*engine.Rest{r}
		if !w.merged {
			parts = s.x.Split(r, w.limit)
		}
		for _, part := range parts {
			key, shape := s.x.Key(part)
			if shape == engine.Empty || shape != engine.Opaque && w.seen[key] {
				continue
			}
			w.seen[key] = true
			if shape == engine.Plain {
				apart = append(apart, part)
			} else {
				loose = append(loose, part)
			}
		}
	}
	if w.merged = w.merged || len(loose) > maxApart; w.merged {
		loose = s.x.Merge(loose)
	}
	return append(apart, loose...)
}

// probe looks for gaps, and for witnesses of the modes that have none yet.
func (s *search) probe(r *engine.Rest) {
	for _, p := range s.gaps {
		if s.proved || s.found(p.claim.Category, p.claim.Pos) {
			continue
		}
		if f := s.ask(r, p, p.body); f != nil {
			describeGap(f, p.method, when(f.Example)+after(f.Example))
			s.findings = append(s.findings, f)
		}
	}
	for _, p := range s.undecidedModes() {
		f := s.ask(r, p, p.body)
		if f == nil {
			continue
		}
		if p.calm != nil {
			if calm := s.ask(r, p, p.calm); calm != nil {
				f = calm
			} else {
				f.Example.Unreplayable = onlyPanicking(p.method)
			}
		}
		f.Example.Trace = nil
		s.witnesses[p] = &result.Witness{Func: p.method, Mode: p.mode.Name, Example: f.Example}
	}
}

// ask returns a counterexample to a probe's claim, or nil. It keeps the faults of the contract that it meets.
func (s *search) ask(r *engine.Rest, p *probe, body *ir.Func) (counterexample *result.Finding) {
	for _, f := range s.x.Probe(r, body) {
		switch {
		case f.Category == p.claim.Category:
			counterexample = f
		case f.Category == ir.CatContract && !s.found(f.Category, f.Pos):
			s.findings = append(s.findings, f)
		}
	}
	return counterexample
}

func (s *search) found(category ir.Category, pos ir.Pos) bool {
	return slices.ContainsFunc(s.findings, func(f *result.Finding) bool { return f.Category == category && f.Pos == pos })
}

// after names the calls that lead up to an example's last, as the end of a sentence.
func after(e *result.Example) string {
	calls := e.Calls[:len(e.Calls)-1]
	if len(calls) == 1 {
		return " just after " + calls[0].Func.Name
	}
	return fmt.Sprintf(" after %s and %s", calls[0].Func.Name, count(len(calls)-1, "call"))
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

// induct tries to finish by induction over as many calls as the search has checked.
func (s *search) induct(depth int) {
	if s.failed() {
		return
	}
	proves := func(goal *probe) bool {
		if s.chains[goal] == nil {
			s.chains[goal] = newInduction(s.node, s.x, goal)
		}
		return s.x.Complete() && s.chains[goal].holdsWithin(depth)
	}
	s.proved = s.proved || proves(nil)
	// Most modes have a witness among the first calls, and are not worth the attempt before.
	if s.proved && depth >= min(2, s.depth) {
		for _, p := range s.undecidedModes() {
			s.never[p] = proves(p)
		}
	}
}

func (s *search) visibleFindings() []*result.Finding {
	if !s.checks.Code {
		return s.findings
	}
	return slices.Concat(s.findings, s.x.Findings())
}

// conclude completes the engine's result, which says whether the calls were explored in full.
func (s *search) conclude(r *result.Result) {
	complete := r.Verdict == result.Proved
	if s.proved && s.undecidedModes() == nil {
		r.Verdict, r.Reason, r.ReasonPos, r.CutShort = result.Proved, "", ir.Pos{}, false
	} else if r.CutShort {
		r.Reason = fmt.Sprintf("after every sequence of %s, %s", count(s.reached, "call"), r.Reason)
	}
	if complete && !s.exhausted && !s.proved {
		r.Verdict, r.Reason = result.Bounded, fmt.Sprintf(
			"no sequence of up to %s fails, but the states were not exhausted and induction gave no proof; strengthen the invariant, or raise -unwind", count(s.reached, "call"))
	}
	for _, p := range s.modes {
		switch {
		case s.witnesses[p] != nil:
			r.Witnesses = append(r.Witnesses, s.witnesses[p])
		case s.failed():
		case s.never[p] || s.exhausted && complete:
			r.Add(unreachable(p.method, p.mode, "no sequence of calls leads to it"))
		case complete:
			r.Add(&result.Result{Verdict: result.Bounded, ReasonPos: p.mode.Pos, Reason: fmt.Sprintf(
				"mode %s of %s is not active within %s, and may never be; raise -unwind", p.mode.Name, p.method.Name, count(s.reached, "call"))})
		}
	}
	for _, f := range s.visibleFindings() {
		verdict := result.Violated
		if f.Category.BlamesContract() {
			verdict = result.Invalid
		}
		r.Add(&result.Result{Verdict: verdict, Findings: []*result.Finding{f}})
		r.RestsOn = nil
	}
}
