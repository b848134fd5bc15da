package check

import (
	"bytes"
	"go/ast"
	"go/token"
	"slices"
	"sort"
	"strings"
	"unicode"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/contracts"
	"github.com/civlvet/civlvet/ir"
)

func (f *scannedFile) fix(message string, edits ...report.Edit) *report.Fix {
	return &report.Fix{Message: message, File: f.name, Digest: f.digest[:], Edits: edits}
}

func (f *scannedFile) offset(pos token.Pos) int { return int(pos - f.syntax.FileStart) }

// spellingFix returns the fix for the faulty directive that a finding is about, if there is one.
func (s *Scan) spellingFix(finding *report.Finding) *report.Fix {
	if finding.Category != ir.CatContract {
		return nil
	}
	file := s.file(finding.Position.File)
	if file == nil {
		return nil
	}
	for _, p := range file.Problems {
		if p.Fix != nil && s.position(p.Pos) == finding.Position {
			message := strings.ToLower(p.Fix.Message[:1]) + p.Fix.Message[1:]
			return file.fix(message, report.Edit{Start: file.offset(p.Fix.Pos), End: file.offset(p.Fix.End), New: p.Fix.NewText})
		}
	}
	return nil
}

// A declaration is the source of a function, to add directives to.
type declaration struct {
	*scannedFile
	*ast.FuncDecl
	directives []contracts.Directive // those of its doc comment
}

// declarationOf returns nil unless the target is a Go function that starts its line, in a file that people edit.
func (s *Scan) declarationOf(target *ir.Target) *declaration {
	file := s.file(target.Pos.File)
	if file == nil || ast.IsGenerated(file.syntax) {
		return nil
	}
	decls, line := file.syntax.Decls, int(target.Pos.Line)
	i := sort.Search(len(decls), func(i int) bool { return s.position(decls[i].End()).Line >= line })
	if i == len(decls) {
		return nil
	}
	fn, ok := decls[i].(*ast.FuncDecl)
	if !ok || s.position(fn.Name.Pos()).Line != line || s.position(fn.Pos()).Col != 1 {
		return nil
	}
	if s.position(fn.Name.Pos()).Col != int(target.Pos.Col) {
		return nil
	}
	d := &declaration{scannedFile: file, FuncDecl: fn}
	if fn.Doc != nil {
		from := func(pos token.Pos) int {
			return sort.Search(len(file.directives), func(i int) bool { return file.directives[i].Pos >= pos })
		}
		d.directives = file.directives[from(fn.Doc.Pos()):from(fn.Doc.End())]
	}
	return d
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
	if owner, _, isField := strings.Cut(written, "."); isField && d.mayBeNil(owner) {
		written += " if " + owner + " != nil"
	}
	for _, have := range d.directives {
		if have.Word == contracts.Assigns && have.Text == "nothing" {
			start := d.offset(have.Pos)
			start += bytes.Index(d.text[start:], []byte(have.Text))
			return d.fix("change the frame to //civl:assigns "+written, report.Edit{Start: start, End: start + len(have.Text), New: written})
		}
	}
	return d.add(contracts.Assigns, written)
}

// mayBeNil reports whether a name is that of a pointer parameter which no precondition mentions.
func (d *declaration) mayBeNil(name string) bool {
	isName := func(id *ast.Ident) bool { return id.Name == name }
	return slices.ContainsFunc(d.Type.Params.List, func(param *ast.Field) bool {
		_, isPointer := param.Type.(*ast.StarExpr)
		return isPointer && slices.ContainsFunc(param.Names, isName)
	}) && !slices.ContainsFunc(d.directives, func(have contracts.Directive) bool {
		words := strings.FieldsFunc(have.Text, func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) })
		return have.Word == contracts.Requires && slices.Contains(words, name)
	})
}
