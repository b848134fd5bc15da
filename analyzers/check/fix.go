package check

import (
	"bytes"
	"crypto/sha256"
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/contracts"
	"github.com/civlvet/civlvet/ir"
)

func (f *scannedFile) fix(message string, edits ...report.Edit) *report.Fix {
	digest := sha256.Sum256(f.text)
	return &report.Fix{Message: message, File: f.name, Digest: digest[:], Edits: edits}
}

func (f *scannedFile) offset(pos token.Pos) int { return int(pos - f.syntax.FileStart) }

// spellingFix returns the fix for the faulty directive that a finding is about, if there is one.
func (s *Scan) spellingFix(finding *report.Finding) *report.Fix {
	for _, file := range s.files {
		for _, p := range file.Problems {
			if p.Fix != nil && s.position(p.Pos) == finding.Position {
				return file.fix(p.Fix.Message, report.Edit{Start: file.offset(p.Fix.Pos), End: file.offset(p.Fix.End), New: p.Fix.NewText})
			}
		}
	}
	return nil
}

// A declaration is the source of a function, to add directives to.
type declaration struct {
	scannedFile
	*ast.FuncDecl
	directives []contracts.Directive // those of its doc comment
}

// declarationOf returns nil if the target is no Go function that starts its line.
func declarationOf(target *ir.Target) *declaration {
	name := target.Pos.File
	text, err := os.ReadFile(name)
	if err != nil || !strings.HasSuffix(name, ".go") {
		return nil
	}
	fset := token.NewFileSet()
	syntax, err := parser.ParseFile(fset, name, text, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil || ast.IsGenerated(syntax) {
		return nil
	}
	for _, decl := range syntax.Decls {
		fn, ok := decl.(*ast.FuncDecl)
		if !ok || fset.Position(fn.Name.Pos()).Line != int(target.Pos.Line) || fset.Position(fn.Pos()).Column != 1 {
			continue
		}
		d := &declaration{scannedFile: scannedFile{contracts.Scan(fset, syntax), name, text, syntax}, FuncDecl: fn}
		d.directives = slices.DeleteFunc(d.Directives(), func(dir contracts.Directive) bool {
			return fn.Doc == nil || dir.Pos < fn.Doc.Pos() || dir.Pos >= fn.Doc.End()
		})
		return d
	}
	return nil
}

// add returns the fix that adds a directive: after the last with the same word, or
// else as the first directive, where gofmt leaves it.
func (d *declaration) add(word contracts.Word, text string) *report.Fix {
	newline := "\n"
	if bytes.Contains(d.text, []byte("\r\n")) {
		newline = "\r\n"
	}
	line := "//civl:" + string(word) + " " + text
	at, insert := d.offset(d.Pos()), line+newline
	switch {
	case len(d.directives) > 0:
		at = d.offset(d.directives[0].Pos)
	case d.Doc != nil && d.Doc.Text() != "" && strings.HasPrefix(d.Doc.List[len(d.Doc.List)-1].Text, "// "):
		insert = "//" + newline + insert
	}
	for _, have := range d.directives {
		if have.Word == word {
			end := d.offset(have.End)
			at = end + bytes.IndexByte(d.text[end:], '\n') + 1
		}
	}
	return d.fix("add "+line, report.Edit{Start: at, End: at, New: insert})
}

// allowWrite returns the fix that adds a target to the frame.
func (d *declaration) allowWrite(written string) *report.Fix {
	for _, have := range d.directives {
		if have.Word == contracts.Assigns && have.Text == "nothing" {
			start := d.offset(have.Pos)
			start += bytes.Index(d.text[start:], []byte(have.Text))
			return d.fix("change the frame to //civl:assigns "+written, report.Edit{Start: start, End: start + len(have.Text), New: written})
		}
	}
	return d.add(contracts.Assigns, written)
}
