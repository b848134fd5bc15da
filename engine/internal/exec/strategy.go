package exec

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

// shallowUnwind is the bound of the first pass. Most targets have no symbolic loop, and most bugs need few iterations.
const shallowUnwind = 2

func (p plan) shallowly() plan {
	p.unwind, p.shallow = min(p.unwind, shallowUnwind), true
	return p
}

func (p plan) inferring() plan {
	p.infer = true
	return p
}

func (p plan) hastily() plan {
	p.hasty = true
	return p
}

// A strategy chooses the passes over a target. docs/architecture.md has them as a table.
type strategy struct {
	*Machine
	explore        func()
	exact, modular plan
	dived          bool
	covered        *pass // the deepest that found nothing and was only cut at its bound
}

// decideBy makes passes, from the cheapest on, until one settles the verdict.
func (m *Machine) decideBy(explore func()) (decisive *pass, notes []string) {
	y := &strategy{
		Machine: m, explore: explore, exact: plan{unwind: m.Unwind},
		modular: plan{unwind: m.Unwind, contracts: !m.target.Kind.Closed(), invariants: true, unfolding: true},
	}
	first := y.runOrDive(y.modular.shallowly(), 1)
	if first.gaveUp || first.final() || m.ctx.Err() != nil {
		return first, nil
	}
	weak := first // the last pass that tells of the user's own invariants
	if first.suspected != 0 || first.unsolved != 0 {
		if p := y.runOrDive(y.exact.shallowly(), 0.5); p.complete() || p.gaveUp {
			return p, weakContractNote(first)
		}
	} else if y.unsettled() && slices.Contains(slices.Collect(maps.Values(m.inferred)), true) {
		p := y.runOrUnwind(y.modular.inferring(), 0.5)
		if p.complete() || p.final() && p.used != 0 {
			return p, nil
		}
		notes = weakContractNote(p)
	}
	if first.suspected&byContract != 0 {
		notes = weakContractNote(first)
	}
	if notes != nil && y.unsettled() {
		bodies := y.modular.inferring()
		bodies.contracts = false
		p := y.runOrUnwind(bodies, 0.5)
		if p.complete() || p.final() && p.exhausted == "" {
			return p, notes
		}
		if first.suspected != 0 {
			weak = p
		}
		if p.suspected != 0 {
			notes = nil
		}
	}
	if first.suspected == 0 && first.unsolved == 0 && first.used != 0 && y.unsettled() {
		if p := y.run(y.modular, 0.6); p.final() {
			return p, nil
		}
	}
	last := y.deepen()
	if !last.complete() && weak.suspected&byInvariant != 0 && weak.suspected&byInference == 0 {
		last.undecided = remark{text: "a loop invariant is too weak to prove " + weak.suspicion +
			", and no execution within the bound breaks it; strengthen the invariant, or raise -unwind"}
	} else if !last.complete() && weak.unsolved&byInvariant != 0 {
		last.undecided = weak.undecided
	}
	return last, notes
}

func (y *strategy) unsettled() bool { return len(y.findings) == 0 && y.ctx.Err() == nil }

func (y *strategy) run(p plan, share float64) *pass {
	made := y.runPass(p, share, y.explore)
	if made.deepenable && made.suspected == 0 && made.exhausted == "" && made.undecided.text == "" {
		y.covered = made
	}
	return made
}

// runOrDive is run, but if the pass is caught up in something, it first looks for a bug just
// past that, and for a proof that unwinds nothing.
func (y *strategy) runOrDive(p plan, share float64) *pass {
	if y.dived {
		return y.run(p, share)
	}
	tried := y.run(p.hastily(), share)
	if !tried.gaveUp {
		return tried
	}
	y.dived = true
	if y.runPass(plan{unwind: y.Unwind, shallow: true, dive: true, hasty: true}, 0.3, y.explore); len(y.findings) > 0 {
		return tried
	}
	if quick := p.inferring(); p.invariants && tried.loopsCharged {
		quick.unwind = 0
		inferred := maps.Clone(y.inferred)
		if made := y.runPass(quick, 0.25, y.explore); made.complete() {
			return made
		}
		y.inferred = inferred
	}
	return y.run(p, share)
}

// runOrUnwind is run, but if inference is slow, it first tries whether following the loops settles things.
func (y *strategy) runOrUnwind(p plan, share float64) *pass {
	if y.dived { // even two iterations were slow
		return y.run(p, share)
	}
	tried := y.run(p.hastily(), share)
	if !tried.gaveUp || len(y.findings) > 0 {
		return tried
	}
	if unwound := y.run(y.exact.hastily(), share); unwound.complete() || len(y.findings) > 0 {
		return unwound
	}
	return y.run(p, share)
}

// deepen makes the last pass. If that is slow, it works up to the bound, since
// what follows a loop is not reached until all its iterations are done.
func (y *strategy) deepen() *pass {
	if y.covered == nil {
		return y.run(y.exact, 1)
	}
	last := y.run(y.exact.hastily(), 1)
	for p := (plan{unwind: shallowUnwind}); y.unsettled() && (last.gaveUp || last == y.covered && last.unwind < y.Unwind); {
		p.unwind = min(p.unwind*3/2, y.Unwind)
		last = y.run(p, 1)
	}
	if len(y.findings) == 0 && (last.tooHard || last.exhausted != "" && last.undecided.text == "") {
		within, _, _ := strings.Cut(y.covered.bounded.text, ";")
		last.exhausted = within + "; past that, " + cmp.Or(last.undecided.text, last.exhausted)
		last.undecided, last.restsOn = remark{}, y.covered.restsOn
	}
	return last
}

func weakContractNote(p *pass) []string {
	if p.suspected&byContract == 0 {
		return nil
	}
	var names []string
	for _, a := range p.restsOn {
		if a.Func != nil {
			names = append(names, a.Func.Name)
		}
	}
	if names == nil {
		return []string{}
	}
	return []string{"the contract of " + strings.Join(names, ", ") + " is too weak to prove " + p.suspicion + ", so the body was used"}
}
