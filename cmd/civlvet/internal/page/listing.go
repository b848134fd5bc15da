package page

import (
	"fmt"
	"strings"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/contracts"
)

// A listing is the source of the files that have a target or a finding.
type listing struct {
	files   []*file
	byName  map[string]*file
	sources *report.Sources
}

type file struct {
	Name  string
	Lines []*line
}

type line struct {
	ID        string
	N         int
	Text      string
	Directive bool
	Verdict   string    // of the contract that the line is part of
	Targets   []*target // declared here
	Findings  []*finding
}

func newListing(targets []*target, sources *report.Sources) *listing {
	l := &listing{byName: map[string]*file{}, sources: sources}
	for _, t := range targets {
		if at := l.add(t.Position); at != nil {
			at.Targets = append(at.Targets, t)
			l.markContract(t)
		}
		for _, f := range t.Findings {
			if at := l.add(f.Position); at != nil {
				at.Findings = append(at.Findings, f)
			}
		}
	}
	return l
}

// add lists the file that p is in, and returns p's line. It is nil if the source is gone.
func (l *listing) add(p report.Position) *line {
	if texts := l.sources.Lines(p.File); l.byName[p.File] == nil && len(texts) > 0 {
		f := &file{Name: p.File}
		for i, text := range texts {
			directive := strings.HasPrefix(strings.TrimSpace(text), "//") && contracts.MayHaveDirectives([]byte(text))
			f.Lines = append(f.Lines, &line{ID: fmt.Sprintf("s%dl%d", len(l.files)+1, i+1), N: i + 1, Text: text, Directive: directive})
		}
		l.files, l.byName[p.File] = append(l.files, f), f
	}
	return l.line(p)
}

func (l *listing) line(p report.Position) *line {
	if f := l.byName[p.File]; f != nil && p.IsValid() && p.Line <= len(f.Lines) {
		return f.Lines[p.Line-1]
	}
	return nil
}

// anchor returns the ID of p's line, or "" if it is not listed.
func (l *listing) anchor(p report.Position) string {
	if at := l.line(p); at != nil {
		return at.ID
	}
	return ""
}

// markContract colours a target's line, and the directives of the comment above it.
func (l *listing) markContract(t *target) {
	lines := l.byName[t.Position.File].Lines
	lines[t.Position.Line-1].Verdict = t.Verdict
	for i := t.Position.Line - 2; i >= 0 && strings.HasPrefix(strings.TrimSpace(lines[i].Text), "//"); i-- {
		if lines[i].Directive {
			lines[i].Verdict = t.Verdict
		}
	}
}
