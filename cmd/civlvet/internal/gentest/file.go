package gentest

import (
	"bytes"
	_ "embed"
	"fmt"
	"go/ast"
	"go/build"
	"go/build/constraint"
	"go/format"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/ir/lower"
)

//go:embed _support/support.go
var supportSource string

// supportPrefix starts each name in supportSource.
const supportPrefix = "civlvet"

// A file is a file of tests under construction.
type file struct {
	name     string          // of its package
	existing map[string]bool // what the package and its tests declare
	prefix   string          // of its helpers
	locals   map[string]bool // the names of variables in any of its functions
	contents
}

// The contents of a file are what is rolled back if a test is abandoned.
type contents struct {
	tests, declarations []string
	imports             map[string]string // path to name
	declared            map[string]bool
	helpers             map[string]bool   // of supportSource
	specs               map[string]string // the name of each instance of a specification function
	constraints         map[string]bool
}

func (c contents) clone() contents {
	return contents{
		slices.Clip(c.tests), slices.Clip(c.declarations),
		maps.Clone(c.imports), maps.Clone(c.declared), maps.Clone(c.helpers), maps.Clone(c.specs), maps.Clone(c.constraints),
	}
}

func newFile(dir string, verdicts []Verdict) (*file, error) {
	f := &file{
		name:     strings.TrimSuffix(verdicts[0].Origins.Types.Name(), "_test"),
		existing: map[string]bool{}, locals: map[string]bool{},
		contents: contents{
			imports: map[string]string{}, declared: map[string]bool{}, helpers: map[string]bool{},
			specs: map[string]string{}, constraints: map[string]bool{},
		},
	}
	entries, err := os.ReadDir(dir)
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		if name := entry.Name(); strings.HasSuffix(name, ".go") && name != lower.GeneratedTests {
			// What does not parse still gives the names before the error.
			if parsed, _ := parser.ParseFile(token.NewFileSet(), filepath.Join(dir, name), nil, parser.SkipObjectResolution); parsed != nil {
				for _, decl := range parsed.Decls {
					for _, declared := range declaredNames(decl) {
						f.existing[declared] = true
					}
				}
			}
		}
	}
	names := slices.Collect(maps.Keys(f.existing))
	f.prefix = distinct(supportPrefix, func(prefix string) bool {
		return slices.ContainsFunc(names, func(name string) bool { return strings.HasPrefix(name, prefix) })
	})
	return f, nil
}

func declaredNames(decl ast.Decl) []string {
	var names []string
	switch decl := decl.(type) {
	case *ast.FuncDecl:
		if decl.Recv == nil {
			names = append(names, decl.Name.Name)
		}
	case *ast.GenDecl:
		for _, spec := range decl.Specs {
			switch spec := spec.(type) {
			case *ast.TypeSpec:
				names = append(names, spec.Name.Name)
			case *ast.ValueSpec:
				for _, id := range spec.Names {
					names = append(names, id.Name)
				}
			}
		}
	}
	return names
}

// distinct returns the first of name, name2, name3... that is not taken.
func distinct(name string, taken func(string) bool) string {
	candidate := name
	for n := 2; taken(candidate); n++ {
		candidate = name + strconv.Itoa(n)
	}
	return candidate
}

// isGlobal reports whether a name means something everywhere in the file.
func (f *file) isGlobal(name string) bool {
	return f.existing[name] || f.declared[name] || token.IsKeyword(name) || types.Universe.Lookup(name) != nil
}

// declare returns a new name for something at the top of the file.
func (f *file) declare(name string) string {
	name = distinct(name, func(name string) bool { return f.isGlobal(name) || f.locals[name] })
	f.declared[name] = true
	return name
}

// imported returns the name under which the file imports a package.
func (f *file) imported(path, name string) string {
	if f.imports[path] == "" {
		f.imports[path] = f.declare(name)
	}
	return f.imports[path]
}

func (f *file) standard(importPath string) string {
	return f.imported(importPath, path.Base(importPath))
}

// helper returns the name of a declaration of supportSource.
func (f *file) helper(name string) string {
	f.helpers[supportPrefix+name] = true
	return f.prefix + name
}

// inherit makes the file build only where a source file does.
func (f *file) inherit(source string) {
	text, _ := os.ReadFile(source) // it has just been loaded
	for line := range strings.Lines(string(text)) {
		if line = strings.TrimSpace(strings.TrimPrefix(line, "\uFEFF")); strings.HasPrefix(line, "package ") {
			break
		}
		if expr, err := constraint.Parse(line); err == nil && constraint.IsGoBuild(line) {
			f.constraints["("+expr.String()+")"] = true
		}
	}
	for _, tag := range platformTags(filepath.Base(source)) {
		f.constraints[tag] = true
	}
}

// platformTags returns the system and architecture that a file's name restricts it to.
func platformTags(name string) []string {
	parts := strings.Split(strings.TrimSuffix(strings.TrimSuffix(name, ".go"), "_test"), "_")[1:]
	var tags []string
	for _, part := range slices.Backward(parts[max(0, len(parts)-2):]) {
		// go/build knows the names of platforms, but tells only by leaving a file out.
		nowhere := build.Context{OpenFile: func(string) (io.ReadCloser, error) { return io.NopCloser(strings.NewReader("package p")), nil }}
		if matches, _ := nowhere.MatchFile("", "p_"+part+".go"); matches {
			break
		}
		tags = append(tags, part)
	}
	return tags
}

var supportName = regexp.MustCompile(`\b(` + supportPrefix + `[A-Z]\w*|(big|reflect|debug|testing|unsafe)\.[A-Z])`)

// support returns the helpers that are used, and those that they use.
func (f *file) support() ([]string, error) {
	fset := token.NewFileSet()
	parsed, err := parser.ParseFile(fset, "", supportSource, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		return nil, err
	}
	paths := map[string]string{}
	for _, spec := range parsed.Imports {
		importPath := strings.Trim(spec.Path.Value, `"`)
		paths[path.Base(importPath)] = importPath
	}
	rename := func(word string) string {
		if name, ok := strings.CutPrefix(word, supportPrefix); ok {
			return f.helper(name)
		}
		pkg, rest, _ := strings.Cut(word, ".")
		return f.standard(paths[pkg]) + "." + rest
	}
	texts := make([]string, len(parsed.Decls))
	for known := -1; known != len(f.helpers); {
		known = len(f.helpers)
		end := 0
		for i, decl := range parsed.Decls {
			start := end // to include the comment
			end = fset.Position(decl.End()).Offset
			if names := declaredNames(decl); len(names) > 0 && f.helpers[names[0]] {
				texts[i] = supportName.ReplaceAllStringFunc(supportSource[start:end], rename)
			}
		}
	}
	return texts, nil
}

func (f *file) render(omitted []Omission) ([]byte, error) {
	support, err := f.support()
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	// The version lets the file use generics and range over integers in an older module.
	constraints := append([]string{"go1.22"}, slices.Sorted(maps.Keys(f.constraints))...)
	fmt.Fprintf(&out, "%s\n//go:build %s\n\npackage %s\n\nimport (\n", header, strings.Join(constraints, " && "), f.name)
	for _, importPath := range slices.Sorted(maps.Keys(f.imports)) {
		if name := f.imports[importPath]; name != path.Base(importPath) {
			out.WriteString(name + " ")
		}
		fmt.Fprintf(&out, "%q\n", importPath)
	}
	out.WriteString(")\n\n")
	for _, o := range omitted {
		out.WriteString(comment(fmt.Sprintf("There is no test for %s (%s): %s.", o.What, shortPos(o.Pos), o.Reason)))
	}
	for _, text := range slices.Concat(f.tests, f.declarations, support) {
		out.WriteString("\n" + text + "\n")
	}
	source, err := format.Source(out.Bytes())
	if err != nil {
		return nil, fmt.Errorf("internal error: the generated tests are not Go: %w", err)
	}
	return source, nil
}

// comment makes one line of comment of any text.
func comment(text string) string {
	return "// " + strings.Map(func(r rune) rune {
		if strconv.IsPrint(r) {
			return r
		}
		return ' '
	}, text) + "\n"
}
