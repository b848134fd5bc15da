package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/solver"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// Limits on what is guessed, as the guesses grow with the square of these.
const (
	maxCounters = 7
	maxSummed   = 4
	maxLimits   = 10
	maxValues   = 32
)

// farFromOverflow is a bound that indices keep to even when they step past a length.
const farFromOverflow = 1 << 52

// guesses are candidate invariants of a loop. Those that fail on entry, or that an
// iteration does not keep, are dropped until the rest are inductive.
type guesses struct {
	*loopChanges
	words    []loopWord
	formulas []term.ID // over the words' placeholders
}

// A loopWord is a word that a loop changes.
type loopWord struct {
	leaf        *loopLeaf
	index       int
	placeholder term.ID
	start       term.ID // its value on entry
	step        int64   // by which every iteration changes it, or 0
}

func (g *guesses) valueIn(s *State, w loopWord) term.ID {
	return g.term(g.get(s, w.leaf)[w.index], w.leaf.Sort)
}

func (m *Machine) guessInvariants(changes *loopChanges, it iteration) *guesses {
	g := &guesses{loopChanges: changes}
	limits, tested := g.comparisons(it)
	var counters []loopWord
	for _, l := range changes.leaves {
		for i := range int(l.Size) {
			if !l.changed[i] || l.Sort.Float() || l.Sort == term.Real || !l.keepsMeaning(i) {
				continue
			}
			w := loopWord{leaf: l, index: i, placeholder: m.t.Var("x", l.Sort)}
			w.start = g.valueIn(changes.entered, w)
			g.valueGuess(w, it)
			switch {
			case l.Sort == term.Bool:
				g.add(m.t.Eq(w.placeholder, w.start))
			case l.HasRefs && i == 0:
				isNil := m.t.Eq(w.placeholder, m.t.Int64(0))
				g.add(isNil, m.t.Not(isNil))
			case l.roams == staysPut || i == code.LenWord:
				w.step = g.stepOf(w, it)
				counters = append(counters, w)
			}
			g.words = append(g.words, w)
		}
	}
	// Those that the loop's conditions mention come first.
	slices.SortStableFunc(counters, func(a, b loopWord) int { return g.interest(b, it, tested) - g.interest(a, it, tested) })
	counters = counters[:min(len(counters), maxCounters)]
	for i, x := range counters {
		g.boundGuesses(x, limits)
		for _, y := range counters[:i] {
			g.pairGuesses(x, y)
		}
	}
	g.sumGuesses(counters[:min(len(counters), maxSummed)])
	if len(counters) > 0 {
		g.unchangedGuesses(counters[0])
	}
	g.keep(changes.entered, term.True)
	return g
}

// keepsMeaning reports whether a word of the leaf, once arbitrary, can have the values that it has in a real
// execution. A string or a box is only given the same contents, elsewhere. A guess about where would be false of every state.
func (l *loopLeaf) keepsMeaning(word int) bool {
	switch l.Type.Kind {
	case ir.KindString:
		return l.roams == staysPut || word == code.LenWord
	case ir.KindInterface, ir.KindFunc:
		return word != code.BoxWord
	}
	return true
}

func (g *guesses) interest(w loopWord, it iteration, tested map[term.ID]bool) (score int) {
	g.t.Symbols(g.valueIn(it.head, w), func(x term.ID) {
		if tested[x] {
			score = 2
		}
	})
	if w.leaf.reg >= 0 {
		score++
	}
	return score
}

func (g *guesses) add(formulas ...term.ID) {
	for _, f := range formulas {
		if f != term.True && f != term.False && !slices.Contains(g.formulas, f) {
			g.formulas = append(g.formulas, f)
		}
	}
}

func (g *guesses) stepOf(w loopWord, it iteration) (step int64) {
	for i, latch := range it.latches {
		d := g.cell(g.t.Sub(g.valueIn(latch, w), g.valueIn(it.head, w)))
		if !d.concrete() || i > 0 && d.int() != step {
			return 0
		}
		step = d.int()
	}
	return step
}

// valueGuess is that a word which is only ever set to unchanging values has one of them, as a state variable does.
func (g *guesses) valueGuess(w loopWord, it iteration) {
	if w.leaf.Sort == term.Bool || w.leaf.Type.Kind == ir.KindFunc {
		return
	}
	kept := g.alternatives(g.valueIn(it.head, w))
	isKept := func(x term.ID) bool {
		return slices.ContainsFunc(kept, func(k alternative) bool { return k.leaf == x })
	}
	values := []term.ID{w.start}
	for _, latch := range it.latches {
		for _, a := range g.alternatives(g.valueIn(latch, w)) {
			if g.t.IsConst(a.leaf) || g.invariant(a.leaf) && !w.leaf.HasRefs {
				values = append(values, a.leaf)
			} else if !isKept(a.leaf) {
				return
			}
		}
	}
	var cases []term.ID
	slices.Sort(values)
	for _, v := range slices.Compact(values) {
		// An arbitrary reference stands for some objects, such as empty ones, under another id.
		if w.leaf.HasRefs && w.index == w.leaf.RefWord && !isKept(v) {
			return
		}
		cases = append(cases, g.t.Eq(w.placeholder, v))
	}
	if len(cases) <= maxValues {
		g.add(g.t.Or(cases...))
	}
}

func (g *guesses) boundGuesses(w loopWord, limits []term.ID) {
	t, x, sort := g.t, w.placeholder, w.leaf.Sort
	zero := t.Const(sort, 0)
	g.add(t.Le(w.start, x), t.Le(x, w.start), t.Le(zero, x))
	if sort.Signed() {
		g.add(t.Le(t.Const(sort, ^uint64(0)), x))
	}
	if sort == term.I64 {
		g.add(t.Le(x, t.Int64(farFromOverflow)), t.Le(t.Int64(-farFromOverflow), x))
	}
	if step := max(w.step, -w.step); step > 1 && step < 1<<16 && sort == term.I64 {
		g.add(t.Eq(t.Binary(term.OpRem, t.Sub(x, w.start), t.Int64(step)), zero))
	}
	for _, limit := range limits {
		if t.Sort(limit) == sort && (!w.leaf.HasRefs || w.index != code.OffWord) {
			g.add(t.Le(x, limit), t.Lt(x, limit), t.Le(limit, x))
		}
	}
}

func (g *guesses) pairGuesses(a, b loopWord) {
	t, sort := g.t, a.leaf.Sort
	if sort != b.leaf.Sort {
		return
	}
	x, y := a.placeholder, b.placeholder
	dx, dy := t.Sub(x, a.start), t.Sub(y, b.start)
	switch {
	case a.leaf == b.leaf:
		g.add(t.Eq(dx, dy), t.Eq(t.Add(dx, dy), t.Int64(0)))
	case a.step != 0 && b.step != 0:
		g.add(t.Eq(t.Mul(dx, t.Const(sort, uint64(b.step))), t.Mul(dy, t.Const(sort, uint64(a.step)))))
	}
	if a.leaf != b.leaf {
		one := t.Const(sort, 1)
		g.add(t.Le(x, y), t.Le(y, x), t.Le(x, t.Add(y, one)), t.Le(y, t.Add(x, one)), t.Le(dx, dy), t.Le(dy, dx))
	}
}

// sumGuesses are that one counter moves as far as two others together.
func (g *guesses) sumGuesses(counters []loopWord) {
	moved := func(w loopWord) term.ID { return g.t.Sub(w.placeholder, w.start) }
	for i, sum := range counters {
		for j, a := range counters {
			for k, b := range counters[:j] {
				if i != j && i != k && sum.leaf.Sort == a.leaf.Sort && a.leaf.Sort == b.leaf.Sort {
					g.add(g.t.Eq(moved(sum), g.t.Add(moved(a), moved(b))))
				}
			}
		}
	}
}

// unchangedGuesses are that nothing has changed while a counter has not, which keeps apart the case of no iterations.
func (g *guesses) unchangedGuesses(counter loopWord) {
	for _, w := range g.words {
		if w.placeholder != counter.placeholder && w.leaf.RefWord != code.BoxWord && (!w.leaf.HasRefs || w.index == code.LenWord) {
			g.add(g.t.Implies(g.t.Eq(counter.placeholder, counter.start), g.t.Eq(w.placeholder, w.start)))
		}
	}
}

// comparisons returns the unchanging values that a loop's counters are likely to be bounded by,
// and the symbols that its conditions mention.
func (g *guesses) comparisons(it iteration) (limits []term.ID, tested map[term.ID]bool) {
	t := g.t
	tested = map[term.ID]bool{}
	limit := func(x term.ID) {
		if len(limits) < maxLimits && t.Sort(x).Integer() && !slices.Contains(limits, x) && g.invariant(x) {
			limits = append(limits, x)
		}
	}
	var visit func(x term.ID, depth int)
	visit = func(x term.ID, depth int) {
		switch op := t.Op(x); {
		case depth > 4:
		case op == term.OpNot || op == term.OpAnd || op == term.OpOr:
			for _, arg := range t.Args(x) {
				visit(arg, depth+1)
			}
		case op.Comparison() && !g.invariant(x):
			t.Symbols(x, func(symbol term.ID) { tested[symbol] = true })
			for _, side := range t.Args(x) {
				if limit(side); t.Sort(side).Integer() {
					for _, a := range t.Linear(side).Addends {
						limit(a.Atom)
					}
				}
			}
		}
	}
	for _, end := range it.latches {
		for _, c := range end.path.since(it.head.path) {
			visit(c, 0)
		}
	}
	p := g.entered.proc
	var values []value
	for _, slot := range p.top().fn.code.Live(p.top().pc - 1) {
		values = append(values, value{slot.Layout, p.cells(p.top(), slot)})
	}
	if e := p.top().entry; e != nil {
		values = append(values, g.arguments(e.fn, e.args)...)
	}
	for _, v := range values {
		switch kind := v.Type.Kind; {
		case kind == ir.KindSlice || kind == ir.KindString:
			limit(g.word(v.cells[code.LenWord]))
		case v.Type.IsSized() && !v.cells[0].concrete():
			limit(v.cells[0].Sym)
		}
	}
	return limits, tested
}

// instances returns the guesses as they stand in s.
func (g *guesses) instances(s *State) []term.ID {
	values := map[term.ID]term.ID{}
	for _, w := range g.words {
		values[w.placeholder] = g.valueIn(s, w)
	}
	sub := g.t.NewSubstitution(values)
	instances := make([]term.ID, len(g.formulas))
	for i, f := range g.formulas {
		instances[i] = sub.Apply(f)
	}
	return instances
}

// at is that all the guesses hold in s.
func (g *guesses) at(s *State) term.ID { return g.t.And(g.instances(s)...) }

// refine drops the guesses that an iteration can break, and reports whether there were any.
// With assume, the guesses are not yet on the iteration's paths.
func (g *guesses) refine(it iteration, assume bool) bool {
	count := len(g.formulas)
	for _, latch := range it.latches {
		given := term.True
		if assume {
			given = g.at(it.head)
		}
		g.keep(latch, given)
	}
	return len(g.formulas) < count
}

// keep drops the guesses that can be false in s where given holds.
func (g *guesses) keep(s *State, given term.ID) {
	t := g.t
	for len(g.formulas) > 0 {
		instances := g.instances(s)
		var open []term.ID
		for _, f := range instances {
			if !t.Quantified(f) {
				open = append(open, f)
			}
		}
		model, canFail := g.counterexample(s, t.And(given, t.Not(t.And(open...))))
		var kept []term.ID
		for i, f := range instances {
			switch {
			case t.Quantified(f):
			case !canFail, model != nil && model.Holds(f):
				kept = append(kept, g.formulas[i])
			case model == nil: // too hard together, so one at a time
				if _, fails := g.possible(s, t.And(given, t.Not(f))); !fails {
					kept = append(kept, g.formulas[i])
				}
			}
		}
		stuck := len(kept) == len(g.formulas)
		if g.formulas = kept; !canFail || model == nil {
			return
		} else if stuck {
			g.formulas = nil
		}
	}
}

// counterexample is possible, but heeds the quantifiers of a precondition while that is quick:
// an index that is read from memory may be in range only by one of those.
func (g *guesses) counterexample(s *State, cond term.ID) (*term.Model, bool) {
	model, ok := g.possible(s, cond)
	if !ok || model == nil || s.abstract&byInvariant != 0 {
		return model, ok
	}
	if answer := g.solveQuickly(s, cond, model); answer.Status == solver.Unsat || answer.Model != nil {
		return answer.Model, answer.Status != solver.Unsat
	}
	return model, true
}
