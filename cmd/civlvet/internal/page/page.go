// Package page renders a report as one self-contained HTML page.
package page

import (
	"bytes"
	"cmp"
	_ "embed"
	"fmt"
	"html/template"
	"path/filepath"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

var (
	//go:embed page.html
	layout string
	//go:embed page.css
	style string
	//go:embed page.js
	script string
)

type view struct {
	Report  *report.Report
	Counts  []count
	Targets []*target
	Modes   []mode
	Files   []*file
	Style   template.CSS
	Script  template.JS
}

type count struct {
	Verdict string
	N       int
}

type target struct {
	*report.Target
	ID       string
	Verdict  string
	Status   report.Diagnostic
	Findings []*finding
}

type finding struct {
	*report.Finding
	ID    string
	Lanes []int // the goroutines, in order
	Rows  []row
}

// A row is a step of a trace, in its goroutine's lane.
type row struct {
	report.Step
	N      int
	Source string
}

type mode struct {
	report.Mode
	Package string
	Status  string
	Witness []string
}

// Render returns the page for a report. It reads the source files that the report names.
func Render(r *report.Report, strict bool) ([]byte, error) {
	v := &view{Report: r, Style: template.CSS(style), Script: template.JS(script)}
	sources := new(report.Sources)
	for i, t := range r.Targets {
		v.addTarget(fmt.Sprintf("t%d", i+1), t, sources)
	}
	for _, verdict := range append(report.Verdicts(), skipped) {
		n := 0
		for _, t := range v.Targets {
			if t.Verdict == string(verdict) {
				n++
			}
		}
		if n > 0 {
			v.Counts = append(v.Counts, count{string(verdict), n})
		}
	}
	listing := newListing(v.Targets, sources)
	v.Files = listing.files
	// What fails the run comes first.
	slices.SortStableFunc(v.Targets, func(a, b *target) int { return cmp.Compare(urgency(b, strict), urgency(a, strict)) })

	page, err := template.New("page").Funcs(template.FuncMap{"anchor": listing.anchor, "base": filepath.Base}).Parse(layout)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = page.Execute(&out, v)
	return out.Bytes(), err
}

// skipped stands in for the verdict of a target that was not verified.
const skipped result.Verdict = "skipped"

func urgency(t *target, strict bool) int {
	switch {
	case t.Fails(strict):
		return 2
	case t.Target.Verdict != result.Proved && t.Target.Verdict != result.Trusted:
		return 1
	}
	return 0
}

func (v *view) addTarget(id string, t *report.Target, sources *report.Sources) {
	out := &target{Target: t, ID: id, Verdict: string(t.Verdict), Status: t.Describe()}
	if t.Skipped {
		out.Verdict = string(skipped)
	}
	for i, f := range t.Findings {
		view := &finding{Finding: f, ID: fmt.Sprintf("%sf%d", id, i+1)}
		for n, step := range f.Trace {
			if !slices.Contains(view.Lanes, step.Goroutine) {
				view.Lanes = append(view.Lanes, step.Goroutine)
			}
			view.Rows = append(view.Rows, row{step, n + 1, strings.TrimSpace(sources.Line(step.Position))})
		}
		slices.Sort(view.Lanes)
		out.Findings = append(out.Findings, view)
	}
	v.Targets = append(v.Targets, out)
	for _, m := range t.Modes {
		entry := mode{Mode: m, Package: t.Package, Status: "not shown reachable"}
		if m.Witness != nil {
			entry.Status, entry.Witness = "reachable", m.Witness.Setup()
		}
		if slices.ContainsFunc(t.Findings, func(f *report.Finding) bool {
			return f.Category == ir.CatModeUnreachable && f.Position.FileLine() == m.Position.FileLine()
		}) {
			entry.Status = "unreachable"
		}
		v.Modes = append(v.Modes, entry)
	}
}
