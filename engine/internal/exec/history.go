package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/term"
)

// pastIterations returns what is known at the head of a loop from its having come so far: for each
// earlier value of a counter, the loop went on. So a search that has reached i has not found its
// element before i, with no invariant to say so.
//
// Only those conditions are kept that depend on nothing but the counters and what the loop leaves alone.
func (g *guesses) pastIterations(it iteration, firstTerm term.ID) term.ID {
	t := g.t
	isCounter := func(w loopWord) bool {
		return w.step != 0 && w.leaf.Sort == term.I64 && t.Op(g.valueIn(it.head, w)) == term.OpVar
	}
	i := slices.IndexFunc(g.words, func(w loopWord) bool { return isCounter(w) && (w.step == 1 || w.step == -1) })
	if i < 0 || len(it.latches) == 0 {
		return term.True
	}
	main, k := g.words[i], t.Var("k", term.I64)
	earlier := map[term.ID]term.ID{}
	for _, w := range g.words {
		if isCounter(w) {
			earlier[g.valueIn(it.head, w)] = t.Add(w.start, t.Mul(t.Sub(k, main.start), t.Int64(w.step*main.step)))
		}
	}
	var ways []term.ID
	for _, latch := range it.latches {
		ways = append(ways, t.And(slices.DeleteFunc(latch.path.since(it.head.path), func(c term.ID) bool {
			return !g.dependsOnlyOn(c, earlier, firstTerm)
		})...))
	}
	wentOn, now, one := t.Substitute(t.Or(ways...), earlier), g.valueIn(it.head, main), t.Int64(1)
	if !readsMemory(t, wentOn, k) {
		return term.True // the guesses say as much, more cheaply
	}
	if main.step == 1 {
		return t.Forall(k, main.start, now, wentOn)
	}
	return t.Implies(t.Lt(now, main.start), t.Forall(k, t.Add(now, one), t.Add(main.start, one), wentOn))
}

// dependsOnlyOn reports whether a condition is the same in every iteration but for some counters.
func (g *guesses) dependsOnlyOn(cond term.ID, counters map[term.ID]term.ID, firstTerm term.ID) bool {
	only := true
	g.t.Symbols(cond, func(x term.ID) {
		if g.t.Op(x) == term.OpApply {
			gen := g.symbolGen[g.t.FuncOf(x)]
			only = only && (gen == nil || gen.index < g.firstGen)
		} else if counters[x] == term.None {
			only = only && x < firstTerm
		}
	})
	return only
}

func readsMemory(t *term.Table, cond, index term.ID) (reads bool) {
	t.Symbols(cond, func(x term.ID) {
		if t.Op(x) == term.OpApply && !reads {
			t.Symbols(x, func(y term.ID) { reads = reads || y == index })
		}
	})
	return reads
}
