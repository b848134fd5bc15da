// Package report holds verdicts as plain data: what -report writes, what the
// result cache stores, and what every other output is made from.
package report

import (
	"cmp"
	"slices"

	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// Version is the version of the report's JSON form.
const Version = 1

// A Report is the outcome of one run.
type Report struct {
	Version int       `json:"version"`
	Targets []*Target `json:"targets"`
	// Warnings are about stale ignore directives and baseline entries.
	Warnings []Warning `json:"warnings,omitempty"`
	// Errors are the compile errors of packages that could not be checked.
	Errors []string `json:"errors,omitempty"`
	// Shard is "i/n" if the report covers only that part of the targets.
	Shard       string `json:"shard,omitempty"`
	Interrupted bool   `json:"interrupted,omitempty"`
}

// A Warning is a remark that does not fail the run.
type Warning struct {
	Position Position `json:"position,omitzero"`
	Message  string   `json:"message"`
}

// A Kind says why something is a target.
type Kind string

// The kinds of target.
const (
	KindContract  Kind = "contract"
	KindExported  Kind = "exported"
	KindMachine   Kind = "machine"
	KindTest      Kind = "test"
	KindFuzz      Kind = "fuzz"
	KindMain      Kind = "main"
	KindSpec      Kind = "spec"
	KindDirective Kind = "directive" // one that is attached to nothing
)

// A Target is the verdict on one target, with its evidence.
type Target struct {
	Package        string         `json:"package"`
	Name           string         `json:"name"`
	Kind           Kind           `json:"kind"`
	Position       Position       `json:"position"`
	Verdict        result.Verdict `json:"verdict"`
	Reason         string         `json:"reason"`
	ReasonPosition Position       `json:"reasonPosition,omitzero"`
	// HasContract makes an unknown verdict fail the run.
	HasContract bool `json:"hasContract,omitempty"`
	// Skipped marks an unknown verdict that only means that the target was not verified.
	Skipped bool `json:"skipped,omitempty"`
	// Silenced is why an undecided verdict does not fail the run.
	Silenced Silence `json:"silenced,omitzero"`

	Findings []*Finding   `json:"findings"`
	Notes    []string     `json:"notes,omitempty"`
	RestsOn  []Assumption `json:"restsOn,omitempty"`
	Modes    []Mode       `json:"modes,omitempty"`

	States      int     `json:"states"`
	Transitions int     `json:"transitions"`
	Queries     int     `json:"queries"`
	Seconds     float64 `json:"seconds"`
	Cached      bool    `json:"cached,omitempty"`
	// CutShort says that time or memory ran out, so that another run may differ.
	CutShort bool `json:"cutShort,omitempty"`
}

// A Silence says why a finding does not fail the run. Its zero value means that it does.
type Silence struct {
	By     string `json:"by"` // ByIgnore or ByBaseline
	Reason string `json:"reason,omitempty"`
}

// What can silence a finding.
const (
	ByIgnore   = "ignore"
	ByBaseline = "baseline"
)

// An Assumption is something that a verdict takes for granted.
type Assumption struct {
	// Package and Function name whose contract was used in place of its body, if any.
	Package  string `json:"package,omitempty"`
	Function string `json:"function,omitempty"`
	Text     string `json:"text"`
}

// A Finding is one way in which a target fails.
type Finding struct {
	Category ir.Category `json:"category"`
	Analyzer string      `json:"analyzer"`
	Position Position    `json:"position"`
	Message  string      `json:"message"`
	Example
	ActiveModes []string `json:"activeModes,omitempty"`
	Fix         *Fix     `json:"fix,omitempty"`
	Silenced    Silence  `json:"silenced,omitzero"`
}

// An Example is one execution.
type Example struct {
	TypeArgs string `json:"typeArgs,omitempty"`
	Inputs   Inputs `json:"inputs"`
	// Calls is set for a machine: its constructor, then each method.
	Calls []Call `json:"calls,omitempty"`
	Trace []Step `json:"trace"`
}

// A Call is one step of a machine.
type Call struct {
	Function string   `json:"function"`
	Args     Inputs   `json:"args"`
	Modes    []string `json:"modes,omitempty"`
}

// A Step is one line of a trace.
type Step struct {
	Goroutine int      `json:"goroutine,omitempty"` // 0 if there is only one
	Position  Position `json:"position,omitzero"`
	Text      string   `json:"text"`
	Changes   Inputs   `json:"changes,omitempty"`
}

// A Mode is a mode of a contract, with an execution that activates it if one was found.
type Mode struct {
	Function string   `json:"function"`
	Name     string   `json:"name"`
	Position Position `json:"position"`
	Requires []string `json:"requires,omitempty"`
	Ensures  []string `json:"ensures,omitempty"`
	Witness  *Example `json:"witness,omitempty"`
}

// A Fix is a suggested change to one file.
type Fix struct {
	Message string `json:"message"`
	File    string `json:"file"`
	Digest  []byte `json:"sha256"` // of the contents that the edits are for
	Edits   []Edit `json:"edits"`
}

// An Edit replaces the bytes of a file from Start up to End.
type Edit struct {
	Start int    `json:"start"`
	End   int    `json:"end"`
	New   string `json:"new"`
}

// Undecided reports whether t's verdict, unknown or bounded, is one that fails a run
// unless it is silenced.
func (t *Target) Undecided(strict bool) bool {
	switch t.Verdict {
	case result.Unknown:
		return !t.Skipped && (strict || t.HasContract)
	case result.Bounded:
		return strict
	}
	return false
}

// Fails reports whether t fails the run.
func (t *Target) Fails(strict bool) bool {
	if t.Undecided(strict) && t.Silenced.By == "" {
		return true
	}
	return slices.ContainsFunc(t.Findings, func(f *Finding) bool { return f.Silenced.By == "" })
}

// Fails reports whether any target fails the run.
func (r *Report) Fails(strict bool) bool {
	return slices.ContainsFunc(r.Targets, func(t *Target) bool { return t.Fails(strict) })
}

// Sort puts the targets and the warnings in source order.
func (r *Report) Sort() {
	slices.SortStableFunc(r.Targets, func(a, b *Target) int {
		return cmp.Or(cmp.Compare(a.Package, b.Package), a.Position.Compare(b.Position), cmp.Compare(a.Name, b.Name))
	})
	slices.SortStableFunc(r.Warnings, func(a, b Warning) int { return a.Position.Compare(b.Position) })
}

// Discharge drops the assumptions that this run proved. A contract counts as proved
// only together with all that its own proof rests on, which the caller inherits.
func (r *Report) Discharge() {
	type name struct{ pkg, function string }
	proofs := map[name][]Assumption{}
	for _, t := range r.Targets {
		if t.Verdict == result.Proved && t.Kind == KindContract {
			proofs[name{t.Package, t.Name}] = t.RestsOn
		}
	}
	for _, t := range r.Targets {
		var open []Assumption
		seen := map[Assumption]bool{}
		for queue := slices.Clone(t.RestsOn); len(queue) > 0; queue = queue[1:] {
			a := queue[0]
			if seen[a] {
				continue
			}
			seen[a] = true
			if inherited, proved := proofs[name{a.Package, a.Function}]; proved {
				queue = append(queue, inherited...)
			} else {
				open = append(open, a)
			}
		}
		t.RestsOn = open
	}
}

// Complete reports whether t's check ran to its end, so that a finding that it
// lacks is gone and not merely hidden.
func (t *Target) Complete() bool {
	return t.Verdict != result.Unknown && t.Verdict != result.Invalid && !t.CutShort
}
