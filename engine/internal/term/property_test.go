package term_test

import (
	"os"
	"testing"

	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/internal/term/termtest"
)

// TestSimplifierKeepsMeaning compares each simplified term, its bounds, and the
// result of substituting constants into it, with folding one operator at a time.
func TestSimplifierKeepsMeaning(t *testing.T) {
	families := [][]term.Sort{
		{term.I8}, {term.U8}, {term.I64}, {term.U64}, {term.Int}, {term.I8, term.U8}, {term.I64, term.U64},
		{term.I16, term.U32, term.I64, term.Int}, {term.F64, term.F32, term.I32, term.U8}, {term.Real, term.Int, term.I8, term.F64},
	}
	seeds := uint64(1500)
	if os.Getenv("CIVLVET_LONG") != "" {
		seeds *= 20
	}
	for seed := range seeds {
		sorts := families[seed%uint64(len(families))]
		g := termtest.New(seed, sorts...)
		tab := g.Table
		for i := range 30 {
			s := term.Bool
			if i%3 == 0 {
				s = sorts[i/3%len(sorts)]
			}
			sample := g.Term(s, 1+i%3)
			same := func(a, b term.ID) bool { return tab.Binary(term.OpSame, a, b) == term.True }
			for w, m := range g.Models {
				want := sample.Want[w]
				if got := m.Eval(sample.Term); !same(got, want) {
					t.Fatalf("seed %d: %s is %s, want %s", seed, tab.String(sample.Term), tab.String(got), tab.String(want))
				}
				if !tab.Bounds(want).Within(tab.Bounds(sample.Term)) && tab.Bounds(want).Finite() {
					t.Fatalf("seed %d: %s is %s, outside its bounds", seed, tab.String(sample.Term), tab.String(want))
				}
			}
			m, with := g.Models[0], map[term.ID]term.ID{}
			tab.Symbols(sample.Term, func(x term.ID) {
				if len(with) < 2 {
					with[x] = m.Eval(x)
				}
			})
			if got := m.Eval(tab.Substitute(sample.Term, with)); !same(got, sample.Want[0]) {
				t.Fatalf("seed %d: %s is %s after substitution, want %s", seed, tab.String(sample.Term), tab.String(got), tab.String(sample.Want[0]))
			}
		}
	}
}
