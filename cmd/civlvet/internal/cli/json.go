package cli

import (
	"encoding/json"

	"github.com/civlvet/civlvet/analyzers/report"
)

// The JSON that go/analysis drivers print.
type (
	jsonDiagnostic struct {
		Category string    `json:"category"`
		Posn     string    `json:"posn"`
		End      string    `json:"end"`
		Message  string    `json:"message"`
		Fixes    []jsonFix `json:"suggested_fixes,omitempty"`
	}
	jsonFix struct {
		Message string     `json:"message"`
		Edits   []jsonEdit `json:"edits"`
	}
	jsonEdit struct {
		Filename string `json:"filename"`
		report.Edit
	}
)

// printJSON is -json: the diagnostics by package and analyzer, with absolute file names.
func (c *command) printJSON(r *report.Report) error {
	tree := map[string]map[string][]jsonDiagnostic{}
	for _, t := range r.Targets {
		for _, d := range t.Diagnostics(c.config.Strict) {
			if d.Silenced.By != "" {
				continue
			}
			d.Position.File = c.absolute(d.Position.File)
			out := jsonDiagnostic{Category: d.Category, Posn: d.Position.String(), End: d.Position.String(), Message: d.Text()}
			if d.Finding != nil && d.Finding.Fix != nil {
				fix := jsonFix{Message: d.Finding.Fix.Message}
				for _, e := range d.Finding.Fix.Edits {
					fix.Edits = append(fix.Edits, jsonEdit{c.absolute(d.Finding.Fix.File), e})
				}
				out.Fixes = []jsonFix{fix}
			}
			if tree[t.Package] == nil {
				tree[t.Package] = map[string][]jsonDiagnostic{}
			}
			tree[t.Package][d.Analyzer] = append(tree[t.Package][d.Analyzer], out)
		}
	}
	enc := json.NewEncoder(c.stdout)
	enc.SetIndent("", "\t")
	return enc.Encode(tree)
}
