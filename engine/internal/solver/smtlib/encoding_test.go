package smtlib

import (
	"errors"
	"os"
	"os/exec"
	"testing"
	"time"

	"github.com/civlvet/civlvet/engine/internal/solver/sat"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/internal/term/termtest"
)

// TestEncodingsAreExact pins the symbols of random terms, and has each solver
// confirm in each encoding that the terms can have their values and no others.
func TestEncodingsAreExact(t *testing.T) {
	families := [][]term.Sort{
		{term.I8, term.U8}, {term.I64, term.U64}, {term.I16, term.U32, term.Int}, {term.Real, term.Int},
		{term.F32, term.I8, term.U32}, {term.F64, term.F32, term.U64},
	}
	seeds := uint64(12)
	if os.Getenv("CIVLVET_LONG") != "" {
		seeds = 240
	}
	for _, dialect := range []Dialect{Z3, CVC5} {
		t.Run(string(dialect), func(t *testing.T) {
			path, err := exec.LookPath(string(dialect))
			if err != nil {
				t.Skip(err)
			}
			var process *Process
			asked, decided := 0, 0
			for seed := range seeds {
				sorts := families[seed%uint64(len(families))]
				g := termtest.New(seed, sorts...)
				tab := g.Table
				right, pins := term.True, []term.ID(nil)
				for i := range 6 {
					sample := g.Term(sorts[i%len(sorts)], 2)
					right = tab.And(right, tab.Binary(term.OpSame, sample.Term, sample.Want[0]))
					pins = append(pins, g.Pins(sample.Term, 0)...)
				}
				for _, encoding := range []Encoding{Integers, Vectors} {
					for goal, want := range map[term.ID]sat.Status{right: sat.Sat, tab.Not(right): sat.Unsat} {
						conditions := append([]term.ID{goal}, pins...)
						script, err := Encode(tab, conditions, encoding)
						if err != nil {
							t.Fatalf("seed %d: %v", seed, err)
						}
						if process == nil || !process.Alive() {
							if process, err = Start(dialect, path); err != nil {
								t.Fatal(err)
							}
							t.Cleanup(process.Stop)
						}
						asked++
						got, model, err := process.Check(t.Context(), script, time.Second)
						if got == sat.Unknown && (err == nil || errors.Is(err, ErrTimeout)) {
							t.Logf("seed %d, %v: undecided", seed, encoding)
							continue
						}
						decided++
						if got != want || got == sat.Sat && !model.Holds(conditions...) {
							t.Fatalf("seed %d, %v: got %v (%v), want %v with a model that holds\n%s", seed, encoding, got, err, want, script)
						}
					}
				}
			}
			if 2*decided < asked {
				t.Errorf("only %d of %d queries were decided", decided, asked)
			}
		})
	}
}
