package exec

import (
	"context"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/solver"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// A Stepper runs the constructor and the methods of a state machine, one call at a time.
type Stepper struct {
	m      *Machine
	self   *code.Layout
	holder objID // the object that holds the pointer to the machine
	fixed  map[*ir.Func][]Cell
	taken  map[*code.Layout]bool // the types of the leaves of the methods' parameters
	wide   map[position]int      // the words that were found to have more values than some limit

	// What has been seen of the ways in which Arbitrary can fall short.
	unusual, holdsCode, callsUnknown bool
}

// A Rest is a set of states that a machine can be in between calls. It is immutable.
type Rest struct{ s *State }

// Step calls search, again if it has to start over. The result has no findings, and says only whether
// the calls that search made were explored in full. If time runs out, search does not return.
func (m *Machine) Step(ctx context.Context, search func(*Stepper)) *result.Result {
	m.ctx = ctx
	instance := *m.instance
	m.instance = &instance
	constructor := instance.Func
	p := m.runPass(plan{unwind: m.Unwind}, 1, func() {
		instance.Func, m.trial = constructor, nil
		search(&Stepper{m: m, self: m.layout(instance.Machine.Self.T), fixed: map[*ir.Func][]Cell{}, wide: map[position]int{}, taken: m.takenBy(instance.Machine)})
	})
	findings := m.findings
	defer func() { m.findings = findings }()
	m.findings, p.assumedAway = nil, nil
	return m.conclude(p)
}

// Findings returns the failures of the calls so far.
func (x *Stepper) Findings() []*result.Finding { return x.m.findings }

// Complete reports whether every call so far was explored in full.
func (x *Stepper) Complete() bool { return x.m.complete() }

// Queries returns how often a solver has been asked.
func (x *Stepper) Queries() int { return x.m.solver.Queries() }

func (x *Stepper) start() *State {
	m := x.m
	s, o := m.newState(), m.newArray(x.self, intCell(1))
	if x.holder == 0 {
		x.holder = m.allocate(s, o)
	} else {
		s.install(x.holder, o)
	}
	return s
}

func (x *Stepper) root(s *State) []Cell { return x.m.existing(s, x.holder).cells }

// Construct returns the machines that a constructor gives, other than nil or with an error.
func (x *Stepper) Construct(f *ir.Func) (rests []*Rest) {
	m, s := x.m, x.start()
	made, class := m.layout(f.Result), m.layout(x.self.Type.Elem)
	x.call(s, f, x.inputs(s, f.Params), func(end *State) {
		l, ok := made, term.True
		if l != x.self && l != class {
			if last := l.Fields[len(l.Fields)-1]; last.Type.Kind == ir.KindInterface {
				ok = m.isZero(end.result[last.Off+code.TagWord])
			}
			l = l.Fields[0].Layout
		}
		root := end.result[:l.Size]
		if l != x.self {
			root = []Cell{intCell(m.allocate(end, m.newArray(class, intCell(1)))), {}}
			m.write(end, root[code.ObjWord], Cell{}, end.result, class)
		}
		if m.assume(end, m.t.And(ok, m.t.Not(m.isZero(root[code.ObjWord])))) {
			copy(m.writable(end, x.holder).cells, root)
			x.handOut(end, value{x.self, root})
			x.handOut(end, value{made, end.result})
			rests = append(rests, x.rest(end, s))
		}
	})
	return rests
}

// Arbitrary returns every state of the machine's type, reachable or not.
func (x *Stepper) Arbitrary() *Rest {
	m, s := x.m, x.start()
	root := m.arbitrary(s, m.input, x.self)
	m.constrain(s, m.t.Not(m.isZero(root[code.ObjWord])))
	if sites := m.sites(s, root[code.ObjWord], root[code.OffWord]); len(sites) == 1 {
		root = []Cell{m.cell(m.objTerm(sites[0])), sites[0].off}
	}
	copy(m.writable(s, x.holder).cells, root)
	return &Rest{s}
}

func (x *Stepper) inputs(s *State, params []*ir.Var) (args []Cell) {
	for _, param := range params {
		args = append(args, x.m.arbitrary(s, x.m.input, x.m.layout(param.T))...)
	}
	return args
}

// receiver returns the first argument of a method.
func (x *Stepper) receiver(s *State, f *ir.Func) []Cell {
	root, l := x.root(s), x.m.layout(f.Params[0].T)
	if l == x.self {
		return root
	}
	cells := make([]Cell, l.Size)
	x.m.read(s, cells, root[code.ObjWord], root[code.OffWord], l, code.InputArbitrary)
	return cells
}

// Call calls a method with any arguments that its requires accept, and checks its contract.
func (x *Stepper) Call(r *Rest, f *ir.Func) []*Rest {
	return x.callMethod(r, f, func(s *State) []Cell { return x.inputs(s, f.Params[1:]) })
}

// CallAgain is Call, with the same unknown arguments each time.
func (x *Stepper) CallAgain(r *Rest, f *ir.Func) []*Rest {
	return x.callMethod(r, f, func(s *State) []Cell {
		if s.handedOutAt != 0 { // the caller has more to pass than it had
			return x.inputs(s, f.Params[1:])
		}
		if x.fixed[f] == nil {
			x.fixed[f] = x.inputs(s, f.Params[1:])
		}
		return x.fixed[f]
	})
}

func (x *Stepper) callMethod(r *Rest, f *ir.Func, inputs func(*State) []Cell) (rests []*Rest) {
	m := x.m
	for _, way := range x.passBacks(r.s, f) {
		m.attempt(func() {
			s := m.fork(r.s)
			args := slices.Concat(x.receiver(s, f), inputs(s))
			for _, back := range way {
				copy(args[back.at:], back.value(m, s))
				m.unreplayable(s, "an argument of "+f.Name+" is something that the machine handed out")
			}
			x.call(s, f, args, func(end *State) {
				x.handOut(end, value{m.layout(f.Result), end.result})
				rests = append(rests, x.rest(end, r.s))
			})
		})
	}
	return rests
}

// call runs f as the target.
func (x *Stepper) call(s *State, f *ir.Func, args []Cell, returned func(*State)) {
	m := x.m
	m.instance.Func = f
	fn := m.callable(m.function(f))
	m.attempt(func() {
		for _, b := range m.assumeEntry(s, fn, args, false) {
			x.run(b.State, fn, args, b.entry, returned)
		}
	})
}

func (x *Stepper) run(s *State, fn *function, args []Cell, e *entry, returned func(*State)) {
	m := x.m
	m.tick()
	m.enter(s, fn, args, e)
	s.proc.top().barrier = true
	m.explore(s, func(end *State) {
		if m.endCall(end) {
			end.stop, end.urgent = running, false
			returned(end)
		}
	})
}

func (x *Stepper) rest(s, before *State) *Rest {
	s.result = nil
	x.inspect(s, before)
	return &Rest{s}
}

// Run runs a function of the machine alone, which is not one of its steps.
func (x *Stepper) Run(r *Rest, f *ir.Func) (rests []*Rest) {
	m := x.m
	m.attempt(func() {
		s := m.fork(r.s)
		x.run(s, m.callable(m.function(f)), x.receiver(s, f), nil, func(end *State) { rests = append(rests, &Rest{end}) })
	})
	return rests
}

// Probe returns the failures of a call, and keeps them out of the findings.
func (x *Stepper) Probe(r *Rest, f *ir.Func) []*result.Finding {
	m := x.m
	kept := m.findings
	defer func() { m.findings = kept }()
	m.findings = nil
	x.Call(r, f)
	return m.findings
}

// Merge returns fewer rests that stand for the same states.
func (x *Stepper) Merge(rests []*Rest) (merged []*Rest) {
	if len(rests) < 2 {
		return rests
	}
	m := x.m
	selector := m.t.VarIn("step", term.I64, 0, int64(len(rests)-1)) // merging needs paths that exclude each other
	states := make([]*State, len(rests))
	for i, r := range rests {
		states[i] = m.fork(r.s)
		states[i].lineage = 0
		m.constrain(states[i], m.t.Eq(selector, m.t.Int64(int64(i))))
	}
	for _, s := range m.mergeAll(states) {
		merged = append(merged, &Rest{s})
	}
	return merged
}

// An Attempt is some calls from states that may not be reachable, so that their failures are no findings.
type Attempt struct {
	Complete bool // they were explored in full
	x        *Stepper
	from     *Rest
	trial    *trial
}

// Try makes the calls, which start from r, as an attempt. Loops are replaced by their invariants, given or inferred.
func (x *Stepper) Try(r *Rest, calls func()) (a *Attempt) {
	m := x.m
	a = &Attempt{x: x, from: r}
	unknown := m.unknownCalls
	x.apart(func() {
		a.trial = m.try(r.s, calls)
		a.Complete = m.complete()
	})
	x.callsUnknown = x.callsUnknown || m.unknownCalls > unknown
	return a
}

// apart calls f in a pass of its own, whose doubts and bounds are not the target's.
func (x *Stepper) apart(f func()) {
	m, outer := x.m, x.m.pass
	inner := m.newPass(plan{unwind: m.Unwind, invariants: true, infer: true, unfolding: true})
	inner.queryLimit, inner.restsOn = branchLimit, outer.restsOn
	m.pass = inner
	defer func() {
		m.pass, outer.restsOn = outer, inner.restsOn
		if r := recover(); r != nil && (r != endOfPass{} || inner.suspected == 0) {
			outer.exhausted, outer.gaveUp = inner.exhausted, inner.gaveUp
			panic(r)
		}
	}()
	f()
}

// Safe reports whether no call of a complete attempt can fail, and whether the solver could tell.
func (a *Attempt) Safe() (safe, decided bool) {
	m, status := a.x.m, solver.Unknown
	a.x.apart(func() { status = m.solve(a.from.s, m.fails(a.trial)).Status })
	return status == solver.Unsat, status != solver.Unknown
}

// Passed returns the part of r in which a complete attempt did not fail.
func (a *Attempt) Passed(r *Rest) *Rest {
	m := a.x.m
	s := m.fork(r.s)
	for _, f := range a.trial.failures {
		if f.abstract == 0 && m.approximated(f.when) == "" {
			m.constrain(s, m.t.Not(f.when))
		}
	}
	return &Rest{s}
}
