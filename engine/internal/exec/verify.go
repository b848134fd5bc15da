package exec

import (
	"context"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// shallowUnwind is the bound of the first pass. Most targets have no symbolic loop, and most bugs need few iterations.
const shallowUnwind = 2

// Work that is optional, such as looking for a second finding, stops after this much solving.
const (
	patience       = 2 * time.Second
	patientQueries = 1000
)

type effort struct {
	queries int
	solving time.Duration
}

func (e *effort) add(query time.Duration) { e.queries, e.solving = e.queries+1, e.solving+query }

func (e *effort) exceedsPatience() bool { return e.queries > patientQueries || e.solving > patience }

// A plan says which abstractions a pass uses.
type plan struct {
	unwind     int
	shallow    bool // a deeper pass follows if this one is cut
	contracts  bool // callees are replaced by their contracts
	invariants bool // loops are replaced by their invariants
	infer      bool // also those that have none
	unfolding  bool // recursive calls in clauses are uninterpreted
	dive       bool // the execution with the shortest path goes first, and none are merged
	hasty      bool // it is given up when it has tried the solver's patience
}

// A pass is one exploration of the target.
type pass struct {
	plan
	queryLimit time.Duration
	spent      effort
	gaveUp     bool

	used      abstraction
	suspected abstraction // behind which a failure appeared
	suspicion string
	unsolved  abstraction // behind which the solver gave up

	exhausted          string
	undecided, bounded remark
	deepenable         bool       // it was cut at the bound
	ended              bool       // some execution came to an end
	assumedAway        *ir.Clause // an assumption that left some path no execution
	restsOn            []result.Assumption
}

func (m *Machine) newPass(p plan) *pass {
	made := &pass{plan: p}
	if deadline, ok := m.ctx.Deadline(); ok {
		made.queryLimit = max(time.Until(deadline)/2, time.Millisecond)
	}
	return made
}

// complete reports whether the pass covered every execution and settled every check.
func (p *pass) complete() bool {
	return p.suspected == 0 && p.exhausted == "" && p.undecided.text == "" && p.bounded.text == ""
}

// final reports whether no other pass could do better.
func (p *pass) final() bool {
	return p.suspected == 0 && (!p.deepenable || !p.shallow) && (p.used == 0 || p.undecided.text == "" && p.exhausted == "")
}

// runPass calls explore, starting over whenever the machine asks, with a share of the time that is left.
func (m *Machine) runPass(p plan, share float64, explore func()) *pass {
	outer := m.ctx
	if deadline, ok := outer.Deadline(); ok && share < 1 {
		var cancel context.CancelFunc
		m.ctx, cancel = context.WithTimeout(outer, time.Duration(share*float64(time.Until(deadline))))
		defer func() { cancel(); m.ctx = outer }()
	}
	for {
		m.pass, m.walk, m.bound, m.quiet = m.newPass(p), &walk{}, nil, 0
		m.forgetAxioms()
		if m.runsToEnd(explore) {
			return m.pass
		}
	}
}

func (m *Machine) runsToEnd(explore func()) (ended bool) {
	defer func() {
		switch r := recover(); r {
		case nil, endOfPass{}, endOfPath{}:
			ended = true
		case startOver{}:
		default:
			panic(r)
		}
	}()
	explore()
	return true
}

// forgetAxioms drops what was said of the last pass's terms.
func (m *Machine) forgetAxioms() {
	m.axioms, m.stringIDs, m.methodTests = nil, nil, nil
	clear(m.keysSeen)
	clear(m.recursions)
}

// exploreTarget runs the target from every input.
func (m *Machine) exploreTarget() {
	s, fn := m.newState(), m.callable(m.function(m.instance.Func))
	var args []Cell
	for _, param := range slices.Concat(fn.Params, fn.Free) {
		args = append(args, m.arbitrary(s, m.input, m.layout(param.T))...)
	}
	for _, b := range m.assumeEntry(s, fn, args, true) {
		m.enter(b.State, fn, b.entry.args, b.entry)
		b.proc.top().barrier = true
		m.search(b.State)
	}
}

// Verify gives the verdict on the machine's target.
func (m *Machine) Verify(ctx context.Context) *result.Result {
	m.ctx = ctx
	decisive, notes := m.decideBy(m.exploreTarget)
	r := m.conclude(decisive)
	r.Notes = notes
	return r
}

// decideBy makes passes, from the cheapest on, until one settles the verdict.
func (m *Machine) decideBy(explore func()) (decisive *pass, notes []string) {
	open := !m.target.Kind.Closed()
	exact := plan{unwind: m.Unwind}
	modular := plan{unwind: m.Unwind, contracts: open, invariants: true, unfolding: true}
	shallow := func(p plan) plan {
		p.unwind, p.shallow = min(p.unwind, shallowUnwind), true
		return p
	}
	inferring := func(p plan) plan {
		p.infer = true
		return p
	}
	unsettled := func() bool { return len(m.findings) == 0 && m.ctx.Err() == nil }

	first := m.runOrDive(shallow(modular), 1, explore)
	if first.gaveUp || first.final() || m.ctx.Err() != nil {
		return first, nil
	}
	weak := first // the last pass that tells of the user's own invariants
	if first.suspected != 0 || first.unsolved != 0 {
		if p := m.runOrDive(shallow(exact), 0.5, explore); p.complete() || p.gaveUp {
			return p, weakContractNote(first)
		}
	} else if unsettled() && slices.Contains(slices.Collect(maps.Values(m.inferred)), true) {
		p := m.runPass(inferring(modular), 0.5, explore)
		if p.complete() || p.final() && p.used != 0 {
			return p, nil
		}
		if p.suspected&byContract != 0 {
			notes = weakContractNote(p)
		}
	}
	if first.suspected&byContract != 0 {
		notes = weakContractNote(first)
	}
	if notes != nil && unsettled() {
		bodies := inferring(modular)
		bodies.contracts = false
		p := m.runPass(bodies, 0.5, explore)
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
	if first.suspected == 0 && first.unsolved == 0 && first.used != 0 && unsettled() {
		if p := m.runPass(modular, 0.6, explore); p.final() {
			return p, nil
		}
	}
	last := m.runPass(exact, 1, explore)
	if !last.complete() && weak.suspected&byInvariant != 0 && weak.suspected&byInference == 0 {
		last.undecided = remark{text: "a loop invariant is too weak to prove " + weak.suspicion +
			", and no execution within the bound breaks it; strengthen the invariant, or raise -unwind"}
	} else if !last.complete() && weak.unsolved&byInvariant != 0 {
		last.undecided = weak.undecided
	}
	return last, notes
}

// runOrDive is runPass, but if the pass is caught up in something, it first looks for a bug just past that.
func (m *Machine) runOrDive(p plan, share float64, explore func()) *pass {
	trial := p
	trial.hasty = !m.dived
	tried := m.runPass(trial, share, explore)
	if !tried.gaveUp || m.dived {
		return tried
	}
	m.dived = true
	if m.runPass(plan{unwind: m.Unwind, shallow: true, dive: true, hasty: true}, 0.3, explore); len(m.findings) > 0 {
		return tried
	}
	return m.runPass(p, share, explore)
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

// conclude turns the pass that decides into a result.
func (m *Machine) conclude(p *pass) *result.Result {
	if c := p.assumedAway; c != nil && !p.ended && p.complete() && len(m.findings) == 0 {
		m.findings = append(m.findings, &result.Finding{
			Category: ir.CatVacuous, Pos: c.Pos, Clause: c, Owner: m.instance.Func,
			Message: m.target.Name + " is vacuous: nothing satisfies " + c.Text + " together with what comes before it",
		})
	}
	r := &result.Result{
		Verdict: result.Proved, Findings: m.findings, CutShort: p.exhausted != "" && !p.gaveUp || m.ctx.Err() != nil,
		States: m.states + 1, Transitions: m.transitions, Queries: m.solver.Queries(),
	}
	switch {
	case slices.ContainsFunc(m.findings, func(f *result.Finding) bool { return f.Category.BlamesContract() }):
		r.Verdict = result.Invalid
	case len(m.findings) > 0:
		r.Verdict = result.Violated
	case p.undecided.text != "":
		r.Verdict, r.Reason, r.ReasonPos = result.Unknown, p.undecided.text, p.undecided.pos
	case p.suspected != 0:
		r.Verdict, r.Reason = result.Unknown, "time ran out while checking "+p.suspicion+"; -timeout sets the limit"
	case p.exhausted != "":
		r.Verdict, r.Reason = result.Bounded, p.exhausted
	case p.bounded.text != "":
		r.Verdict, r.Reason, r.ReasonPos = result.Bounded, p.bounded.text, p.bounded.pos
	}
	if len(m.findings) == 0 {
		r.RestsOn = p.restsOn
	}
	for _, fn := range m.byTag {
		if fn.linked && m.functions[fn.Func] == fn {
			r.Reached = append(r.Reached, fn.Func)
		}
	}
	return r
}
