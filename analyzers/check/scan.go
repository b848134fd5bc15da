package check

import (
	"bytes"
	"go/ast"
	"go/parser"
	"go/token"
	"os"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/contracts"
	"github.com/civlvet/civlvet/ir"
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

// stageOf returns the analyzer that reports a fault.
func (s *Scan) stageOf(fault ir.Fault) Stage {
	if fault.Category == ir.CatPredicate {
		return Memprd
	}
	at := report.At(fault.Pos)
	for _, file := range s.files {
		if file.name != at.File {
			continue
		}
		for _, d := range file.Directives() {
			concurrent := d.Word == contracts.AmpleWord || d.Word == contracts.When || d.Word == contracts.Atomic
			if concurrent && s.position(d.Pos).Compare(at) <= 0 && at.Compare(s.position(d.End)) <= 0 {
				return Ample
			}
		}
	}
	return Contracts
}
