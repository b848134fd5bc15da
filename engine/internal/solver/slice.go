package solver

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/term"
)

// A symbol is a variable or a function: something that a model assigns as a whole.
type symbol struct {
	variable term.ID
	function term.Func
}

// A footprint is what a condition depends on.
type footprint struct {
	symbols []symbol
	subject term.ID // the newest variable or application
}

func (s *Solver) footprintOf(c term.ID) footprint {
	t := s.t
	c = positiveForm(t, c)
	fp, ok := s.footprints[c]
	if ok {
		return fp
	}
	t.Symbols(c, func(x term.ID) {
		if t.Closed(x) {
			fp.subject = max(fp.subject, x)
		}
		if f := t.FuncOf(x); f == 0 {
			fp.symbols = append(fp.symbols, symbol{variable: x})
		} else if !slices.Contains(fp.symbols, symbol{function: f}) {
			fp.symbols = append(fp.symbols, symbol{function: f})
		}
	})
	s.footprints[c] = fp
	s.remembers += 1 + len(fp.symbols)
	return fp
}

// relevant returns the known conditions that are linked to the goals by a chain of shared symbols.
func (s *Solver) relevant(known, goals []term.ID) []term.ID {
	type use struct{ condition, previous int32 }
	uses := make([]use, 1, 2*len(known)+1)
	latest := make(map[symbol]int32, len(known)) // the head of each symbol's list of uses
	for i, c := range known {
		for _, sym := range s.footprintOf(c).symbols {
			uses = append(uses, use{int32(i), latest[sym]})
			latest[sym] = int32(len(uses) - 1)
		}
	}
	linked := slices.Clone(goals)
	taken := make([]bool, len(known))
	for i := 0; i < len(linked); i++ {
		for _, sym := range s.footprintOf(linked[i]).symbols {
			for u := latest[sym]; u != 0; u = uses[u].previous {
				if c := uses[u].condition; !taken[c] {
					taken[c] = true
					linked = append(linked, known[c])
				}
			}
			delete(latest, sym)
		}
	}
	return linked[len(goals):]
}

// overlay returns base with the symbols of the conditions as they are in top.
func (s *Solver) overlay(base, top *term.Model, conditions []term.ID) *term.Model {
	m, copied := base.Clone(), map[symbol]bool{}
	for _, c := range conditions {
		for _, sym := range s.footprintOf(c).symbols {
			if copied[sym] {
				continue
			}
			if copied[sym] = true; sym.function != 0 {
				m.CopyFunc(sym.function, top, sym.function)
			} else {
				v, _ := top.Value(sym.variable)
				m.Set(sym.variable, v)
			}
		}
	}
	return m
}
