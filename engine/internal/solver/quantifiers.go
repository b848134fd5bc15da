package solver

import (
	"context"
	"slices"
	"time"

	"github.com/civlvet/civlvet/engine/internal/term"
)

const (
	maxInstances = 4000 // in one grounding
	maxEager     = 20   // instances after which no more rounds are eager
	maxPerRound  = 24   // for one quantifier
	// lastResort is how long an external solver gets for quantifiers that instantiation did not settle.
	lastResort = 10 * time.Second
)

// quantified decides conditions with quantifiers. It looks by turns for a
// proof, from instances, and for a model in which the ranges are short.
func (s *search) quantified(conditions []term.ID) Answer {
	proof := newGrounding(s.t, conditions, 0)
	proof.eager = !s.pool.usesBuiltin() // a round costs far more in a subprocess
	for _, stage := range [...]struct {
		rounds   int
		concrete bool
		lengths  []int
	}{{4, false, []int{2}}, {8, false, []int{5}}, {24, false, []int{16, 64}}, {40, true, nil}} {
		if stage.concrete {
			proof.concrete, proof.exhausted = true, false
		}
		answer := proof.refine(s, stage.rounds)
		if answer.Status != Unknown {
			return answer
		}
		for _, length := range stage.lengths {
			if small := newGrounding(s.t, conditions, length).refine(s, 8); small.Status == Sat {
				return small
			}
		}
		if answer.Reason != "" {
			break
		}
	}
	ctx, cancel := context.WithTimeout(s.ctx, lastResort)
	defer cancel()
	whole := search{ctx, s.pool, s.t}
	answer := whole.external(conditions, profileOf(s.t, s.t.Below(conditions, nil)))
	if answer.Reason == outOfTime && s.ctx.Err() == nil {
		answer.Reason = "the solver could not settle a quantified condition; state the step that it needs as an invariant or an assert"
	}
	return answer
}

// A polarity says whether a formula helps the conditions by being true, false or either.
type polarity uint8

const (
	positive polarity = 1 << iota
	negative
	both = positive | negative
)

// A proxy is a variable that stands for a quantifier.
type proxy struct {
	term.Quantifier
	forall   term.ID
	variable term.ID
	polarity polarity
	triggers []trigger
	used     map[term.ID]bool // the values that it has been instantiated with
}

// A grounding is a set of consequences, without quantifiers, of some conditions.
type grounding struct {
	t        *term.Table
	original []term.ID
	// length, if not 0, is assumed to limit every range. Then the formulas are not mere consequences.
	length int
	// concrete allows instances at mere numbers. They settle small domains, and go on for ever in large ones.
	concrete bool
	// eager also allows instances that the model satisfies, which saves rounds but soon makes too many.
	eager     bool
	formulas  []term.ID
	proxies   []*proxy
	proxyOf   map[term.ID]*proxy
	calls     map[term.Func][]term.ID // the applications in the formulas
	witnesses []term.ID               // the values chosen to falsify quantifiers
	indexed   map[term.ID]bool
	instances int
	exhausted bool
}

func newGrounding(t *term.Table, conditions []term.ID, length int) *grounding {
	g := &grounding{
		t: t, original: conditions, length: length,
		proxyOf: map[term.ID]*proxy{}, calls: map[term.Func][]term.ID{}, indexed: map[term.ID]bool{},
	}
	for _, c := range conditions {
		g.add(c)
	}
	return g
}

// add records a formula, with a proxy in place of each quantifier.
func (g *grounding) add(formula term.ID) {
	t := g.t
	found, polarities := outermostQuantifiers(t, formula)
	if len(found) > 0 {
		with := map[term.ID]term.ID{}
		for _, q := range found {
			if g.proxyOf[q] == nil {
				g.proxyOf[q] = &proxy{Quantifier: t.Quantifier(q), forall: q, variable: t.Var("forall", term.Bool), used: map[term.ID]bool{}}
				g.proxies = append(g.proxies, g.proxyOf[q])
			}
			with[q] = g.proxyOf[q].variable
		}
		formula = t.Substitute(formula, with)
	}
	g.formulas = append(g.formulas, formula)
	for _, x := range t.Below([]term.ID{formula}, func(x term.ID) bool { return g.indexed[x] }) {
		if g.indexed[x] = true; t.Op(x) == term.OpApply {
			g.calls[t.FuncOf(x)] = append(g.calls[t.FuncOf(x)], x)
		}
	}
	for _, q := range found {
		g.define(g.proxyOf[q], polarities[q])
	}
}

func outermostQuantifiers(t *term.Table, formula term.ID) (found []term.ID, polarities map[term.ID]polarity) {
	type use struct {
		x term.ID
		p polarity
	}
	polarities = map[term.ID]polarity{}
	for pending := []use{{formula, positive}}; len(pending) > 0; {
		u := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		before := polarities[u.x]
		if !t.Quantified(u.x) || before|u.p == before {
			continue
		}
		polarities[u.x] |= u.p
		op := t.Op(u.x)
		if op == term.OpForall {
			if before == 0 {
				found = append(found, u.x)
			}
			continue
		}
		for i, arg := range t.Args(u.x) {
			p := both
			if op == term.OpAnd || op == term.OpIte && i > 0 {
				p = u.p
			} else if op == term.OpNot && u.p != both {
				p = both &^ u.p
			}
			pending = append(pending, use{arg, p})
		}
	}
	return found, polarities
}

// define ties a proxy to its quantifier, in the directions that are new.
func (g *grounding) define(p *proxy, wanted polarity) {
	t := g.t
	wanted &^= p.polarity
	p.polarity |= wanted
	if wanted&negative != 0 {
		witness := t.Fresh(p.Var)
		g.witnesses = append(g.witnesses, witness)
		g.add(t.Or(p.variable, t.Not(t.Instance(p.Quantifier, witness))))
	}
	if wanted&positive == 0 {
		return
	}
	p.triggers = triggersOf(t, p.Quantifier)
	if g.length > 0 && p.Lo != term.None {
		g.add(t.Implies(p.variable, t.Le(p.Hi, t.Add(p.Lo, t.Const(t.Sort(p.Lo), uint64(g.length))))))
		g.instantiateFirst(p, uint64(g.length))
	}
}

func (g *grounding) instantiate(p *proxy, value, instance term.ID) {
	p.used[value] = true
	g.instances++
	g.add(g.t.Implies(p.variable, instance))
}

// refine solves the formulas and adds instances that the solution breaks, a
// number of times. Unknown has a reason only if solving failed.
func (g *grounding) refine(s *search, rounds int) Answer {
	for ; rounds > 0 && !g.exhausted && g.instances <= maxInstances; rounds-- {
		if s.ctx.Err() != nil {
			return Answer{Reason: outOfTime}
		}
		answer := s.ground(conjuncts(g.t, g.formulas...))
		if answer.Status != Sat || answer.Model.Holds(g.original...) {
			return answer
		}
		if m := g.extend(answer.Model); m.Holds(g.original...) {
			return Answer{Status: Sat, Model: m}
		}
		before, solved := g.instances, len(g.proxies)
		for i := 0; i < len(g.proxies) && g.instances <= maxInstances && s.ctx.Err() == nil; i++ {
			// A quantifier that this round has uncovered is taken to hold.
			if p := g.proxies[i]; p.polarity&positive != 0 && (i >= solved || answer.Model.Holds(p.variable)) {
				g.challenge(p, answer.Model)
			}
		}
		g.eager = g.eager && g.instances < maxEager
		if g.exhausted = g.instances == before; g.exhausted {
			if m := g.fill(answer.Model); m.Holds(g.original...) {
				return Answer{Status: Sat, Model: m}
			}
		}
	}
	return Answer{}
}

// cover adds an instance of p for every position in the range that it has in m.
func (g *grounding) cover(p *proxy, m *term.Model) {
	_, length := p.rangeIn(m)
	g.instantiateFirst(p, length)
}

func (g *grounding) instantiateFirst(p *proxy, count uint64) {
	for i := uint64(0); i < count && g.instances <= maxInstances; i++ {
		if at := g.t.Add(p.Lo, g.t.Const(g.t.Sort(p.Lo), i)); !p.used[at] {
			g.instantiate(p, at, g.t.Instance(p.Quantifier, at))
		}
	}
}

// challenge adds the instances of p, at likely values, that do not hold in m.
func (g *grounding) challenge(p *proxy, m *term.Model) {
	t := g.t
	var values []term.ID
	for _, tr := range p.triggers {
		values = tr.match(t, values, g.calls, m)
	}
	values = append(values, slices.DeleteFunc(slices.Clone(g.witnesses), func(w term.ID) bool { return t.Sort(w) != t.Sort(p.Var) })...)
	if p.Lo != term.None {
		values = append(values, p.Lo, t.Sub(p.Hi, t.Const(t.Sort(p.Hi), 1)))
	} else {
		values = append(values, t.Const(t.Sort(p.Var), 0))
	}
	if g.concrete {
		if k := m.Falsifier(p.forall); k != term.None {
			values = append(values, k)
			g.cover(p, m)
		}
	}
	added, tried := 0, map[term.ID]bool{}
	for _, v := range values {
		if p.used[v] || tried[v] || added == maxPerRound {
			continue
		}
		if tried[v] = true; !g.eager && !m.Holds(t.Guard(p.Quantifier, v)) {
			continue
		}
		if instance := t.Instance(p.Quantifier, v); g.eager && instance != term.True || !m.Holds(instance) {
			g.instantiate(p, v, instance)
			added++
		}
	}
}
