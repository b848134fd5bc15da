package modes

import (
	"fmt"
	"slices"

	"github.com/civlvet/civlvet/engine"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// A word of the state is enumerated if it has few values. The larger limit is a second resort.
const (
	fewValues  = 16
	manyValues = 256
)

// Limits on listing states one by one.
const (
	maxLoose   = 8 // states, at one depth, that are unlikely ever to be matched
	maxCalls   = 50_000
	maxQueries = 4000
	maxDepth   = 1024
	// With symbolic arguments each call lengthens the path, and so costs more than the last.
	maxSymbolicDepth = 300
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

// run lists the states for as long as that seems to lead to an end. If it does not, and has not
// come as deep as -unwind, the states after each number of calls are merged into one formula.
func (s *search) run() {
	more := func() bool { return !s.settled() && len(s.visibleFindings()) == 0 }
	first := s.list(fewValues)
	if more() && s.x.HasData() && !first.overBudget() {
		s.list(manyValues)
	}
	if more() && s.reached < s.depth {
		s.sweep(func(depth int, rests []*engine.Rest) ([]*engine.Rest, bool) { return s.x.Merge(rests), depth < s.depth })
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

// sweep makes every call from the states at each depth. Those are what reduce leaves of the states
// that the last calls led to, if it does not stop the sweep.
func (s *search) sweep(reduce func(depth int, rests []*engine.Rest) (frontier []*engine.Rest, goOn bool)) {
	next := s.checked(s.constructor, s.x.Construct(s.constructor))
	for depth := 0; ; depth++ {
		if s.reached = max(s.reached, depth); depth == s.reached && depth <= s.depth {
			s.induct(depth)
		}
		if s.settled() {
			return
		}
		frontier, goOn := reduce(depth, next)
		if !goOn || depth >= s.depth && len(s.visibleFindings()) > 0 {
			return
		}
		if len(frontier) == 0 {
			s.exhausted, s.proved = true, s.proved || s.x.Complete()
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
				next = append(next, s.checked(f, s.x.Call(r, f))...)
			}
		}
	}
}

// A listing is a sweep that keeps states apart, and drops those that it has seen.
type listing struct {
	*search
	limit          int
	seen           map[engine.Key]bool
	calls, queries int
}

func (s *search) list(limit int) *listing {
	l := &listing{search: s, limit: limit, seen: map[engine.Key]bool{}, queries: s.x.Queries()}
	s.sweep(l.reduce)
	return l
}

func (l *listing) overBudget() bool {
	return l.calls > maxCalls || l.x.Queries()-l.queries > maxQueries
}

func (l *listing) tooDeep(depth int) bool {
	return depth > l.depth && (depth >= maxDepth || depth >= maxSymbolicDepth && l.x.Queries()-l.queries > depth)
}

func (l *listing) reduce(depth int, rests []*engine.Rest) (frontier []*engine.Rest, goOn bool) {
	loose := 0
	for _, r := range rests {
		for _, part := range l.x.Split(r, l.limit) {
			key, shape := l.x.Key(part)
			if shape == engine.Empty || shape != engine.Opaque && l.seen[key] {
				continue
			}
			if shape != engine.Plain {
				loose++
			}
			l.seen[key], l.calls, frontier = true, l.calls+len(l.steps), append(frontier, part)
			if loose > maxLoose || loose > 0 && depth >= 2*l.depth || l.tooDeep(depth) || l.overBudget() {
				return nil, false
			}
		}
	}
	return frontier, true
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
