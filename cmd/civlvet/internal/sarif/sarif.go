// Package sarif writes a report as SARIF 2.1.0, each counterexample as a code flow.
package sarif

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf16"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/baseline"
	"github.com/civlvet/civlvet/engine/result"
)

const (
	home   = "https://github.com/civlvet/civlvet"
	rootID = "SRCROOT"
)

// Options are what the report itself does not say.
type Options struct {
	Dir     string // what the report's relative names start from
	Root    string // what the log's start from: the top of the repository
	Version string // of civlvet
	Strict  bool
}

type writer struct {
	Options
	sources report.Sources
	rules   []rule
	seen    map[baseline.Entry]int
}

// Encode returns the SARIF log for a report.
func Encode(r *report.Report, opts Options) ([]byte, error) {
	w := &writer{Options: opts, seen: map[baseline.Entry]int{}}
	for _, known := range report.Rules() {
		w.rules = append(w.rules, rule{known.Category, message{known.Meaning}, home + "/blob/main/docs/findings.md"})
	}
	results := []outcome{}
	for _, t := range r.Targets {
		for _, d := range t.Diagnostics(opts.Strict) {
			results = append(results, w.outcome(t, d, "error"))
		}
		if undecided := t.Verdict == result.Bounded || t.Verdict == result.Unknown; undecided && !t.Skipped && !t.Undecided(opts.Strict) {
			results = append(results, w.outcome(t, t.Describe(), "note"))
		}
	}
	call := invocation{Successful: !r.Interrupted && len(r.Errors) == 0}
	for _, text := range r.Errors {
		call.Notifications = append(call.Notifications, notification{Level: "error", Message: message{text}})
	}
	for _, warning := range r.Warnings {
		n := notification{Level: "warning", Message: message{warning.Message}}
		if warning.Position.IsValid() {
			n.Locations = []location{{Physical: w.physical(warning.Position)}}
		}
		call.Notifications = append(call.Notifications, n)
	}
	data, err := json.MarshalIndent(log{
		Schema: "https://json.schemastore.org/sarif-2.1.0.json", Version: "2.1.0",
		Runs: []run{{
			Tool:        tool{driver{"civlvet", opts.Version, home, w.rules}},
			Invocations: []invocation{call},
			BaseIDs:     map[string]artifactLocation{rootID: {URI: strings.TrimSuffix(fileURI(opts.Root), "/") + "/"}},
			ColumnKind:  "utf16CodeUnits",
			Results:     results,
		}},
	}, "", "  ")
	return append(data, '\n'), err
}

func (w *writer) outcome(t *report.Target, d report.Diagnostic, level string) outcome {
	identity := baseline.EntryFor(t, d, &w.sources)
	w.seen[identity]++
	digest := sha256.Sum256(fmt.Appendf(nil, "%q", identity))
	o := outcome{
		RuleID: d.Category, Level: level, Message: message{d.Message},
		RuleIndex: slices.IndexFunc(w.rules, func(r rule) bool { return r.ID == d.Category }),
		Locations: []location{{
			Physical: w.physical(d.Position),
			Logical:  []logicalLocation{{t.Name, t.Package + "." + t.Name}},
		}},
		Fingerprints: map[string]string{"civlvet/v1": fmt.Sprintf("%x:%d", digest[:12], w.seen[identity])},
	}
	switch d.Silenced.By {
	case report.ByIgnore:
		o.Suppressions = []suppression{{"inSource", d.Silenced.Reason}}
	case report.ByBaseline:
		o.Suppressions = []suppression{{"external", "in the baseline"}}
	}
	if f := d.Finding; f != nil {
		o.Message.Text = strings.Join(append([]string{d.Message}, f.Setup()...), "\n")
		o.CodeFlows, o.Fixes = w.flows(f), w.fixes(f.Fix)
	}
	o.Message.Text = plain(o.Message.Text)
	return o
}

// plain keeps Go code such as fs[i](0) from being read as an embedded link.
func plain(text string) string { return strings.ReplaceAll(text, "](", "] (") }

// flows returns the trace as one thread flow for each goroutine.
func (w *writer) flows(f *report.Finding) []codeFlow {
	var threads []threadFlow
	last := map[string]report.Position{}
	for i, step := range f.Trace {
		id := fmt.Sprintf("g%d", max(step.Goroutine, 1))
		at := slices.IndexFunc(threads, func(t threadFlow) bool { return t.ID == id })
		if at < 0 {
			at, threads, last[id] = len(threads), append(threads, threadFlow{ID: id}), f.Position
		}
		// Viewers drop a step with no place, such as a goroutine's end.
		if step.Position.IsValid() {
			last[id] = step.Position
		}
		entry := threadFlowLocation{
			Location:       location{Physical: w.physical(last[id]), Message: &message{plain(step.Text)}},
			ExecutionOrder: i + 1, State: map[string]message{},
		}
		for _, change := range step.Changes {
			entry.State[change.Name] = message{change.Value}
		}
		threads[at].Locations = append(threads[at].Locations, entry)
	}
	if len(threads) == 0 {
		return nil
	}
	return []codeFlow{{threads}}
}

func (w *writer) fixes(f *report.Fix) []fix {
	if f == nil {
		return nil
	}
	change := artifactChange{Artifact: w.artifact(f.File)}
	for _, e := range f.Edits {
		change.Replacements = append(change.Replacements, replacement{byteRegion{e.Start, e.End - e.Start}, message{e.New}})
	}
	return []fix{{message{plain(f.Message)}, []artifactChange{change}}}
}

func (w *writer) physical(p report.Position) *physicalLocation {
	if !p.IsValid() {
		return nil
	}
	column := p.Col // Go counts bytes
	if line := w.sources.Line(p); 0 < p.Col && p.Col <= len(line)+1 {
		column = len(utf16.Encode([]rune(strings.TrimPrefix(line[:p.Col-1], "\uFEFF")))) + 1
	}
	return &physicalLocation{w.artifact(p.File), region{p.Line, column}}
}

func (w *writer) artifact(file string) artifactLocation {
	if !filepath.IsAbs(file) {
		file = filepath.Join(w.Dir, file)
	}
	if rel := report.Shorten(w.Root, file); !filepath.IsAbs(rel) {
		return artifactLocation{(&url.URL{Path: rel}).String(), rootID}
	}
	return artifactLocation{URI: fileURI(file)}
}

func fileURI(path string) string {
	return (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
}
