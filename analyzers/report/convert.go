package report

import (
	"cmp"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// Name returns the entry for a target that has no verdict yet.
func Name(target *ir.Target) *Target {
	kind := kindOf(target.Kind)
	if kind == KindSpec && strings.Contains(target.Name, ":") { // it is named "file.go:12"
		kind = KindDirective
	}
	return &Target{
		Package: target.Package, Name: target.Name, Kind: kind,
		Position: At(target.Pos), Findings: []*Finding{},
	}
}

func kindOf(k ir.TargetKind) Kind {
	switch k {
	case ir.TargetExported:
		return KindExported
	case ir.TargetMachine:
		return KindMachine
	case ir.TargetTest:
		return KindTest
	case ir.TargetFuzz:
		return KindFuzz
	case ir.TargetMain:
		return KindMain
	case ir.TargetSpec:
		return KindSpec
	}
	return KindContract
}

// New returns the entry for a target's result. analyzer names who made a finding.
func New(target *ir.Target, r *result.Result, analyzer func(*result.Finding) string) *Target {
	t := Name(target)
	t.Verdict, t.Reason, t.ReasonPosition = r.Verdict, r.Reason, At(r.ReasonPos)
	t.States, t.Transitions, t.Queries, t.CutShort = r.States, r.Transitions, r.Queries, r.CutShort
	t.Notes = slices.Clone(r.Notes)
	for _, a := range r.RestsOn {
		entry := Assumption{Text: a.Text}
		if a.Func != nil {
			entry.Package, entry.Function = a.Func.Package, a.Func.Name
		}
		t.RestsOn = append(t.RestsOn, entry)
	}
	slices.SortStableFunc(t.RestsOn, func(a, b Assumption) int { return cmp.Compare(a.Text, b.Text) })
	for _, f := range r.Findings {
		position := At(f.Pos)
		if !position.IsValid() {
			position = t.Position
		}
		t.Findings = append(t.Findings, &Finding{
			Category: f.Category, Analyzer: analyzer(f), Position: position, Message: f.Message,
			ActiveModes: f.Modes, Example: newExample(f.Example, t.Kind == KindMachine),
		})
	}
	return t
}

func newExample(e *result.Example, machine bool) Example {
	out := Example{Trace: []Step{}}
	if e == nil {
		return out
	}
	out.TypeArgs = e.TypeArgs
	for _, call := range e.Calls {
		if machine && call.Func != nil {
			out.Calls = append(out.Calls, Call{call.Func.Name, withAll(nil, call.Args), call.Modes})
		} else {
			out.Inputs = withAll(out.Inputs, call.Args)
		}
	}
	out.Inputs = withAll(withAll(out.Inputs, e.Globals), e.Chosen)
	for _, s := range e.Trace {
		step := Step{Goroutine: s.Process, Position: At(s.Pos), Text: s.Text}
		for _, c := range s.Changes {
			step.Changes = step.Changes.With(c.Name, c.Value)
		}
		out.Trace = append(out.Trace, step)
	}
	return out
}

func withAll(in Inputs, more []result.Input) Inputs {
	for _, input := range more {
		in = in.With(input.Name, input.Text)
	}
	return in
}

// AddModes lists the modes of f's contract in t, each with its witness.
func (t *Target) AddModes(f *ir.Func, witnesses []*result.Witness) {
	contract := f.Contract()
	if contract == nil {
		return
	}
	for _, m := range contract.Modes {
		if slices.ContainsFunc(t.Modes, func(have Mode) bool { return have.Position == At(m.Pos) && have.Name == m.Name }) {
			continue // from another instance of a generic function
		}
		mode := Mode{Function: f.Name, Name: m.Name, Position: At(m.Pos), Requires: texts(m.Requires), Ensures: texts(m.Ensures)}
		for _, w := range witnesses {
			if w.Mode == m.Name && w.Func != nil && w.Func.Pos == f.Pos {
				example := newExample(w.Example, t.Kind == KindMachine)
				mode.Witness = &example
				break
			}
		}
		t.Modes = append(t.Modes, mode)
	}
}

func texts(clauses []*ir.Clause) []string {
	var all []string
	for _, c := range clauses {
		all = append(all, c.Text)
	}
	return all
}
