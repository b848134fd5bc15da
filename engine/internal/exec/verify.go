package exec

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/sirupsen/logrus"

	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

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
	tooHard            bool       // the solver is why it is undecided
	loopsCharged       bool       // some loop had a symbolic condition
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
	defer m.logPass(time.Now())
	for {
		m.pass, m.walk, m.bound, m.quiet = m.newPass(p), &walk{}, nil, 0
		m.forgetAxioms()
		if m.runsToEnd(explore) {
			return m.pass
		}
	}
}

func (m *Machine) logPass(start time.Time) {
	if logrus.IsLevelEnabled(logrus.DebugLevel) {
		logrus.WithFields(logrus.Fields{
			"target": m.target.Name, "plan": fmt.Sprintf("%+v", m.plan), "seconds": time.Since(start).Round(time.Millisecond).Seconds(),
			"queries": m.spent.queries, "end": cmp.Or(m.suspicion, m.undecided.text, m.exhausted, m.bounded.text, "complete"),
		}).Debug("pass")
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
	m.axioms, m.stringIDs, m.methodTests, m.keysNamed = nil, nil, nil, nil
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
		for _, a := range m.standing {
			if !slices.Contains(r.RestsOn, a) {
				r.RestsOn = append(r.RestsOn, a)
			}
		}
	}
	for _, fn := range m.byTag {
		if fn.linked && m.functions[fn.Func] == fn {
			r.Reached = append(r.Reached, fn.Func)
		}
	}
	return r
}
