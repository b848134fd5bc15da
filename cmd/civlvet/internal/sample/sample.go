// Package sample has a report with one of everything, for the tests of the output formats.
package sample

import (
	"os"
	"testing"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// Markup is text from the checked program that must stay text.
const Markup = `"</script><img src=x onerror=alert(1)>"`

// File is the sample's one source file, under a name that a URI must escape.
const File = "my bank.go"

const source = `package bank

//civl:ensures result == 2
func Deposit() int {
	/*é*/ balance++ // ` + Markup + `
}

//civl:mode up requires x > 0
func Sign(x int) {}
`

// Report changes to a new directory that holds the source, and returns the report on it.
func Report(t *testing.T) *report.Report {
	t.Chdir(t.TempDir())
	if err := os.WriteFile(File, []byte(source), 0o666); err != nil {
		t.Fatal(err)
	}
	at := func(line, col int) report.Position { return report.Position{File: File, Line: line, Col: col} }
	step := func(goroutine int, text, balance string) report.Step {
		return report.Step{Goroutine: goroutine, Position: at(5, 9), Text: text, Changes: report.Inputs{{Name: "balance", Value: balance}}}
	}
	lost := &report.Finding{Category: ir.CatEnsures, Position: at(3, 16), Message: "Deposit can break its postcondition " + Markup}
	lost.Inputs = report.Inputs{{Name: "note", Value: Markup}, {Name: "balance", Value: "0"}}
	lost.Trace = []report.Step{step(1, "first", "1"), step(2, Markup, "2"), step(1, "third", "3"), {Goroutine: 2, Text: "returns"}}
	ignored := &report.Finding{
		Category: ir.CatPanic, Position: at(5, 9), Message: "Deposit can panic",
		Silenced: report.Silence{By: report.ByIgnore, Reason: "known"},
		Fix:      &report.Fix{Message: "add //civl:requires true", File: File, Edits: []report.Edit{{Start: 14, End: 14, New: "//civl:requires true\n"}}},
	}
	up := report.Mode{Function: "Sign", Name: "up", Position: at(8, 13), Requires: []string{"x > 0"}, Witness: &report.Example{Inputs: report.Inputs{{Name: "x", Value: "1"}}}}
	return &report.Report{
		Targets: []*report.Target{
			{Package: "bank", Name: "Deposit", Position: at(4, 6), Verdict: result.Violated, Findings: []*report.Finding{lost, ignored}},
			{Package: "bank", Name: "Sign", Position: at(9, 6), Verdict: result.Proved, Modes: []report.Mode{up}},
			{Package: "bank", Name: "Gone", Position: report.Position{File: "gone.go", Line: 1, Col: 1}, Verdict: result.Bounded, Reason: "raise -unwind"},
		},
		Warnings: []report.Warning{{Position: at(1, 1), Message: "stale"}, {Message: "stale too"}},
	}
}
