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

func (s *Solver) symbolsOf(c term.ID) []symbol {
	t := s.t
	if t.Op(c) == term.OpNot {
		c = t.Not(c)
	}
	found, ok := s.symbols[c]
	if ok {
		return found
	}
	s.t.Symbols(c, func(x term.ID) {
		if f := t.FuncOf(x); f == 0 {
			found = append(found, symbol{variable: x})
		} else if !slices.Contains(found, symbol{function: f}) {
			found = append(found, symbol{function: f})
		}
	})
	s.symbols[c] = found
	return found
}

// relevant returns the known conditions that are linked to the goals by a chain of shared symbols.
func (s *Solver) relevant(known, goals []term.ID) []term.ID {
	type use struct{ condition, previous int32 }
	uses := make([]use, 1, 2*len(known)+1)
	latest := make(map[symbol]int32, len(known)) // the head of each symbol's list of uses
	for i, c := range known {
		for _, sym := range s.symbolsOf(c) {
			uses = append(uses, use{int32(i), latest[sym]})
			latest[sym] = int32(len(uses) - 1)
		}
	}
	linked := slices.Clone(goals)
	taken := make([]bool, len(known))
	for i := 0; i < len(linked); i++ {
		for _, sym := range s.symbolsOf(linked[i]) {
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
	m := base.Clone()
	for _, c := range conditions {
		for _, sym := range s.symbolsOf(c) {
			if sym.function != 0 {
				m.CopyFunc(sym.function, top, sym.function)
			} else {
				v, _ := top.Value(sym.variable)
				m.Set(sym.variable, v)
			}
		}
	}
	return m
}
