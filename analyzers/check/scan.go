package check

import (
	"bytes"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"slices"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/contracts"
)

// A Scan is what the syntax of some files says, with no type check.
type Scan struct {
	// Binds says that a file declares an interface with a contract.
	Binds bool

	hasTargets                 bool
	mentionsTest, mentionsFuzz bool
	fset                       *token.FileSet
	files                      []scannedFile // those with directives
}

type scannedFile struct {
	*contracts.File
	name   string
	text   []byte
	syntax *ast.File
}

// ScanFiles reads Go files, and parses those that may hold a directive.
func ScanFiles(names []string) (*Scan, error) {
	s := &Scan{fset: token.NewFileSet()}
	for _, name := range names {
		text, err := os.ReadFile(name)
		if err != nil {
			return nil, err
		}
		s.mentionsTest = s.mentionsTest || bytes.Contains(text, []byte("Test"))
		s.mentionsFuzz = s.mentionsFuzz || bytes.Contains(text, []byte("Fuzz"))
		if !contracts.MayHaveDirectives(text) {
			continue
		}
		syntax, err := parser.ParseFile(s.fset, name, text, parser.ParseComments|parser.SkipObjectResolution)
		if err != nil {
			s.hasTargets = true // so the package is loaded, and that reports the error
			continue
		}
		file := contracts.Scan(s.fset, syntax)
		s.files = append(s.files, scannedFile{file, name, text, syntax})
		s.hasTargets = s.hasTargets || file.HasTargets()
		s.Binds = s.Binds || file.HasInterfaceContracts()
	}
	return s, nil
}

func (s *Scan) position(pos token.Pos) report.Position {
	p := s.fset.Position(pos)
	return report.Position{File: p.Filename, Line: p.Line, Col: p.Column}
}

func (s *Scan) offset(pos token.Pos) int { return s.fset.File(pos).Offset(pos) }

// spellingFix returns the fix for the faulty directive that f is about, if there is one.
func (s *Scan) spellingFix(f *report.Finding) *report.Fix {
	for _, file := range s.files {
		for _, p := range file.Problems {
			if p.Fix != nil && s.position(p.Pos) == f.Position {
				edit := report.Edit{Start: s.offset(p.Fix.Pos), End: s.offset(p.Fix.End), New: p.Fix.NewText}
				return &report.Fix{Message: p.Fix.Message, File: file.name, Edits: []report.Edit{edit}}
			}
		}
	}
	return nil
}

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
