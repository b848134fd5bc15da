package check

import (
	"slices"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/contracts"
)

// Ignores applies ignore directives, and remembers which of them were needed.
type Ignores struct {
	byFile map[string][]*ignore
}

type ignore struct {
	contracts.Ignore
	position report.Position
	used     bool
}

// Add takes in the directives of a scan.
func (ig *Ignores) Add(s *Scan) {
	if ig.byFile == nil {
		ig.byFile = map[string][]*ignore{}
	}
	for _, file := range s.files {
		var directives []*ignore
		for _, d := range file.Ignores {
			directives = append(directives, &ignore{Ignore: d, position: s.position(d.Pos)})
		}
		ig.byFile[file.name] = directives
	}
}

// Apply silences those of t's findings that a directive covers. A finding may lie in
// a package that was not scanned, whose file is then read now.
func (ig *Ignores) Apply(t *report.Target) {
	for _, f := range t.Findings {
		for _, d := range ig.in(f.Position.File) {
			if d.Covers(f.Position.Line, f.Category) {
				f.Silenced, d.used = report.Silence{By: report.ByIgnore, Reason: d.Reason}, true
			}
		}
	}
}

func (ig *Ignores) in(file string) []*ignore {
	if directives, known := ig.byFile[file]; known {
		return directives
	}
	var late Ignores
	if scan, err := ScanFiles([]string{file}); err == nil {
		late.Add(scan)
	}
	return late.byFile[file]
}

// Stale returns a warning for each added directive that silenced nothing, unless one
// of the undecided targets may be why.
func (ig *Ignores) Stale(targets []*report.Target) []report.Warning {
	var warnings []report.Warning
	for file, directives := range ig.byFile {
		if slices.ContainsFunc(targets, func(t *report.Target) bool { return t.Position.File == file && !t.Complete() }) {
			continue
		}
		for _, d := range directives {
			if !d.used {
				message := "this ignore directive silences nothing: no " + string(d.Category) + " finding is on its line or the next"
				warnings = append(warnings, report.Warning{Position: d.position, Message: message})
			}
		}
	}
	return warnings
}
