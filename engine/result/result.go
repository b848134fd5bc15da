// Package result holds what the engine finds out about a target.
package result

import (
	"slices"

	"github.com/civlvet/civlvet/ir"
)

// A Verdict is the answer for one target.
type Verdict string

// The verdicts.
const (
	Proved   Verdict = "proved"
	Bounded  Verdict = "bounded"
	Trusted  Verdict = "trusted"
	Violated Verdict = "violated"
	Invalid  Verdict = "invalid"
	Unknown  Verdict = "unknown"
)

// rank orders verdicts by which one decides when the parts of a target differ.
func (v Verdict) rank() int {
	switch v {
	case Proved:
		return 1
	case Trusted:
		return 2
	case Bounded:
		return 3
	case Unknown:
		return 4
	case Violated:
		return 5
	case Invalid:
		return 6
	}
	return 0
}

// A Result is a verdict with its evidence.
type Result struct {
	Verdict   Verdict
	Reason    string // for bounded and unknown: why, and what would help
	ReasonPos ir.Pos
	Findings  []*Finding
	Notes     []string
	RestsOn   []Assumption
	Witnesses []*Witness
	// CutShort says that time or memory ran out, so that another run may differ.
	CutShort bool
	// Reached lists the functions whose body or contract was used.
	Reached                      []*ir.Func
	States, Transitions, Queries int
}

// An Assumption is something that a proof takes for granted.
type Assumption struct {
	Func *ir.Func // whose contract was used in place of its body, or nil
	Text string
}

// A Finding is one way in which a target fails.
type Finding struct {
	Category ir.Category
	Pos      ir.Pos
	Message  string // a whole sentence: "Count can break its postcondition result*size >= total"
	// Clause is the clause that failed and Owner the function that it belongs to, if any.
	Clause *ir.Clause
	Owner  *ir.Func
	Modes  []string // active on entry
	// Written is, for a write outside the frame, a frame target that would allow it.
	Written string
	Example *Example // nil for a fault that needs no execution
}

// A Witness shows that a mode can be active.
type Witness struct {
	Func    *ir.Func
	Mode    string
	Example *Example
}

// Add folds in the result for another part of the same target.
func (r *Result) Add(part *Result) {
	if part.Verdict.rank() > r.Verdict.rank() {
		r.Verdict, r.Reason, r.ReasonPos = part.Verdict, part.Reason, part.ReasonPos
	}
	for _, f := range part.Findings {
		if !slices.ContainsFunc(r.Findings, func(g *Finding) bool { return g.Category == f.Category && g.Pos == f.Pos }) {
			r.Findings = append(r.Findings, f)
		}
	}
	r.Notes = union(r.Notes, part.Notes)
	r.RestsOn = union(r.RestsOn, part.RestsOn)
	r.Reached = union(r.Reached, part.Reached)
	r.Witnesses = append(r.Witnesses, part.Witnesses...)
	r.CutShort = r.CutShort || part.CutShort
	r.States += part.States
	r.Transitions += part.Transitions
	r.Queries += part.Queries
}

func union[T comparable](have, more []T) []T {
	seen := make(map[T]bool, len(have))
	for _, x := range have {
		seen[x] = true
	}
	for _, x := range more {
		if !seen[x] {
			seen[x] = true
			have = append(have, x)
		}
	}
	return have
}

// FromFaults returns the result for a target whose contract is at fault.
func FromFaults(faults []ir.Fault) *Result {
	r := &Result{Verdict: Invalid}
	for _, f := range faults {
		r.Findings = append(r.Findings, &Finding{Category: f.Category, Pos: f.Pos, Message: f.Message})
	}
	return r
}
