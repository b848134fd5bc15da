// Package fix applies suggested fixes to source files.
package fix

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"fmt"
	"maps"
	"os"
	"slices"

	"github.com/civlvet/civlvet/analyzers/report"
)

// A Change is the new contents of a file.
type Change struct {
	File     string
	Old, New []byte
	Fixes    []*report.Fix
}

// Plan works out the changes that fix the findings that are not silenced. Several
// findings may suggest the same fix. One that overlaps another is left for the next run.
func Plan(r *report.Report) ([]Change, error) {
	byFile := map[string][]*report.Fix{}
	for _, t := range r.Targets {
		for _, f := range t.Findings {
			if f.Fix != nil && f.Silenced.By == "" {
				byFile[f.Fix.File] = append(byFile[f.Fix.File], f.Fix)
			}
		}
	}
	var changes []Change
	for _, file := range slices.Sorted(maps.Keys(byFile)) {
		change, err := plan(file, byFile[file])
		if err != nil {
			return nil, err
		}
		changes = append(changes, change)
	}
	return changes, nil
}

func plan(file string, fixes []*report.Fix) (Change, error) {
	old, err := os.ReadFile(file)
	if err != nil {
		return Change{}, err
	}
	change := Change{File: file, Old: old}
	digest := sha256.Sum256(old)
	var edits []report.Edit
	for _, fix := range fixes {
		if !bytes.Equal(fix.Digest, digest[:]) {
			return Change{}, fmt.Errorf("%s changed while it was being checked, so nothing is fixed", file)
		}
		if !slices.ContainsFunc(fix.Edits, func(e report.Edit) bool { return clashes(e, edits) }) {
			edits, change.Fixes = append(edits, fix.Edits...), append(change.Fixes, fix)
		}
	}
	slices.SortStableFunc(edits, func(a, b report.Edit) int { return cmp.Or(cmp.Compare(a.Start, b.Start), cmp.Compare(a.End, b.End)) })
	done := 0
	for _, e := range edits {
		change.New = append(append(change.New, old[done:e.Start]...), e.New...)
		done = e.End
	}
	change.New = append(change.New, old[done:]...)
	return change, nil
}

func clashes(e report.Edit, taken []report.Edit) bool {
	return slices.ContainsFunc(taken, func(t report.Edit) bool { return t == e || e.Start < t.End && t.Start < e.End })
}
