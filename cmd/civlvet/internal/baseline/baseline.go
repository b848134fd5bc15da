// Package baseline records the findings that a project has accepted for now, so
// that only new ones fail a run.
package baseline

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/safefile"
)

// version is that of the file's format.
const version = 1

// A Baseline is a list of accepted findings.
type Baseline struct {
	Version int     `json:"version"`
	Entries []Entry `json:"findings"`
}

// An Entry names a finding by the text of its line, not the number, so that it
// survives edits elsewhere, and by no input, since a solver may choose another.
// Equal findings have an entry each.
type Entry struct {
	Package  string `json:"package"`
	Target   string `json:"target"`
	Category string `json:"category"`
	Source   string `json:"source"`
}

// Read reads a baseline file.
func Read(file string) (*Baseline, error) {
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	b := new(Baseline)
	switch err := json.Unmarshal(bytes.TrimPrefix(data, []byte("\uFEFF")), b); {
	case errors.As(err, new(*json.SyntaxError)):
		return nil, fmt.Errorf("%s is not a civlvet baseline: %w; mend it, or delete it and use -update-baseline", file, err)
	case b.Version > version:
		return nil, fmt.Errorf("%s has version %d, and this civlvet reads version %d", file, b.Version, version)
	case err != nil || b.Version != version || b.Entries == nil:
		return nil, fmt.Errorf("%s is not a civlvet baseline: it needs a version and a list of findings", file)
	}
	return b, nil
}

// ReadOrEmpty is like [Read], but a file that does not exist is an empty baseline.
func ReadOrEmpty(file string) (*Baseline, error) {
	b, err := Read(file)
	if errors.Is(err, fs.ErrNotExist) {
		return new(Baseline), nil
	}
	return b, err
}

// Write replaces a file with b.
func (b *Baseline) Write(file string) error {
	out := Baseline{version, append([]Entry{}, b.Entries...)}
	slices.SortFunc(out.Entries, func(x, y Entry) int {
		return cmp.Or(cmp.Compare(x.Package, y.Package), cmp.Compare(x.Target, y.Target),
			cmp.Compare(x.Category, y.Category), cmp.Compare(x.Source, y.Source))
	})
	var text bytes.Buffer
	enc := json.NewEncoder(&text)
	enc.SetEscapeHTML(false)
	enc.SetIndent("", "  ")
	if err := enc.Encode(out); err != nil {
		return err
	}
	return safefile.Write(file, text.Bytes())
}

// EntryFor returns the entry that stands for a diagnostic.
func EntryFor(t *report.Target, d report.Diagnostic, sources *report.Sources) Entry {
	e := Entry{Package: t.Package, Target: t.Name, Category: d.Category}
	if d.Finding != nil {
		e.Source = strings.Join(strings.Fields(strings.ToValidUTF8(sources.Line(d.Position), "?")), " ")
	}
	if t.Kind == report.KindDirective {
		e.Target = "" // its name is its line number
	}
	return e
}

// A Run is what a baseline is compared with.
type Run struct {
	Report  *report.Report
	Strict  bool
	Sources *report.Sources
	// Covered reports whether the run would have had the target, if it still existed.
	Covered func(pkg, target string) bool
}

// Apply silences the findings that b lists. It returns the entries that are stale,
// and entries for the findings that are new.
func (b *Baseline) Apply(run Run) (stale, fresh []Entry) {
	left := map[Entry]int{}
	for _, e := range b.Entries {
		left[e]++
	}
	incomplete := map[Entry]bool{}
	for _, t := range run.Report.Targets {
		incomplete[Entry{Package: t.Package, Target: t.Name}] = !t.Complete()
		for _, d := range t.Diagnostics(run.Strict) {
			switch e := EntryFor(t, d, run.Sources); {
			case d.Silenced.By == report.ByIgnore:
			case left[e] == 0:
				fresh = append(fresh, e)
			case d.Finding != nil:
				left[e]--
				d.Finding.Silenced = report.Silence{By: report.ByBaseline}
			default:
				left[e]--
				t.Silenced = report.Silence{By: report.ByBaseline}
			}
		}
	}
	for _, e := range b.Entries {
		if left[e] > 0 && run.Covered(e.Package, e.Target) && !incomplete[Entry{Package: e.Package, Target: e.Target}] {
			left[e]--
			stale = append(stale, e)
		}
	}
	return stale, fresh
}

// Update drops the stale entries and adds the new findings. Entries that the run
// says nothing about stay.
func (b *Baseline) Update(run Run) (dropped, added int) {
	stale, fresh := b.Apply(run)
	for _, e := range stale {
		i := slices.Index(b.Entries, e)
		b.Entries = slices.Delete(b.Entries, i, i+1)
	}
	b.Entries = append(b.Entries, fresh...)
	return len(stale), len(fresh)
}
