package check

import (
	"bytes"
	"crypto/sha256"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"sort"
	"sync"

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
	files                      []*scannedFile                 // those with directives
	byName                     map[string]func() *scannedFile // all of them, parsed on demand
}

type scannedFile struct {
	*contracts.File
	name       string
	text       []byte
	digest     [sha256.Size]byte
	syntax     *ast.File
	directives []contracts.Directive
}

// ScanFiles reads Go files, and parses those that may hold a directive.
func ScanFiles(names []string) (*Scan, error) {
	s := &Scan{fset: token.NewFileSet(), byName: map[string]func() *scannedFile{}}
	for _, name := range names {
		text, err := os.ReadFile(name)
		if err != nil {
			return nil, err
		}
		s.mentionsTest = s.mentionsTest || bytes.Contains(text, []byte("Test"))
		s.mentionsFuzz = s.mentionsFuzz || bytes.Contains(text, []byte("Fuzz"))
		if !contracts.MayHaveDirectives(text) {
			s.byName[name] = sync.OnceValue(func() *scannedFile {
				text, _ := os.ReadFile(name) // then it does not parse
				return s.parse(name, text)
			})
			continue
		}
		file := s.parse(name, text)
		if file == nil {
			s.hasTargets = true // so the package is loaded, and that reports the error
			continue
		}
		s.files, s.byName[name] = append(s.files, file), func() *scannedFile { return file }
		s.hasTargets = s.hasTargets || file.HasTargets()
		s.Binds = s.Binds || file.HasInterfaceContracts()
	}
	return s, nil
}

// parse returns nil if there is a syntax error.
func (s *Scan) parse(name string, text []byte) *scannedFile {
	syntax, err := parser.ParseFile(s.fset, name, bytes.NewReader(text), parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil
	}
	file := contracts.Scan(s.fset, syntax)
	return &scannedFile{file, name, text, sha256.Sum256(text), syntax, file.Directives()}
}

// file returns one of the scanned files, or nil.
func (s *Scan) file(name string) *scannedFile {
	if get := s.byName[name]; get != nil {
		return get()
	}
	return nil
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
	if file := s.file(fault.Pos.File); file != nil {
		at, all := report.At(fault.Pos), file.directives
		i := sort.Search(len(all), func(i int) bool { return s.position(all[i].End).Compare(at) >= 0 })
		if i < len(all) && s.position(all[i].Pos).Compare(at) <= 0 {
			switch all[i].Word {
			case contracts.AmpleWord, contracts.When, contracts.Atomic:
				return Ample
			}
		}
	}
	return Contracts
}
