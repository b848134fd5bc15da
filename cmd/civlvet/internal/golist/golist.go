// Package golist asks the go command which packages some patterns mean. It compiles nothing.
package golist

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/analyzers/check"
)

// A listed is a package as go list describes it.
type listed struct {
	ImportPath, Name, Dir                        string
	Standard, DepOnly                            bool
	GoFiles, CgoFiles, TestGoFiles, XTestGoFiles []string
	Imports, TestImports, XTestImports           []string
	Module                                       *struct{ GoVersion string }
	Error                                        *struct{ Pos, Err string }
}

const fields = "ImportPath,Name,Dir,Standard,DepOnly,GoFiles,CgoFiles,TestGoFiles,XTestGoFiles,Imports,TestImports,XTestImports,Module,Error"

// A Query says what to list.
type Query struct {
	Dir      string
	Patterns []string
	Tags     []string
	Tests    bool
}

// A Listing is the answer to a query.
type Listing struct {
	Packages []check.Package
	// Warnings are the go command's, such as that a pattern matched nothing.
	Warnings []string

	all   map[string]*listed
	binds map[string]bool
}

// List returns the packages that the patterns match, an external test package after the one that it tests.
func List(ctx context.Context, q Query) (*Listing, error) {
	l := &Listing{all: map[string]*listed{}, binds: map[string]bool{}}
	if strings.Contains(os.Getenv("GOFLAGS"), "-overlay") {
		return nil, errors.New("GOFLAGS has -overlay, and civlvet reads only the files on disk")
	}
	for _, pattern := range q.Patterns {
		// The go command would take a missing file for a package, and advise to download it.
		if _, err := os.Stat(pattern); err != nil && strings.HasSuffix(pattern, ".go") && !isImportPath(pattern) {
			return nil, fmt.Errorf("there is no file %s", pattern)
		}
	}
	roots, err := l.run(ctx, q, q.Patterns)
	if err != nil {
		return nil, err
	}
	var problems []error
	var missing []string
	for _, p := range roots {
		// An error in a package that has files matters only if it has targets.
		if p.Error != nil && len(p.GoFiles)+len(p.CgoFiles)+len(p.TestGoFiles)+len(p.XTestGoFiles) == 0 {
			problems = append(problems, p.problem())
		}
		if !q.Tests {
			p.TestGoFiles, p.XTestGoFiles = nil, nil
		} else if !p.Standard {
			missing = append(append(missing, p.TestImports...), p.XTestImports...)
		}
	}
	if len(problems) > 0 {
		return nil, errors.Join(problems...)
	}
	missing = slices.DeleteFunc(missing, func(path string) bool { return l.all[path] != nil || surelyStandard(roots, path) })
	if len(missing) > 0 {
		slices.Sort(missing)
		if _, err := l.run(ctx, q, slices.Compact(missing)); err != nil {
			return nil, err
		}
	}
	for _, p := range roots {
		l.add(p)
	}
	return l, nil
}

// isImportPath tells a package such as github.com/nats-io/nats.go from a file.
func isImportPath(pattern string) bool {
	first, _, nested := strings.Cut(pattern, "/")
	return nested && strings.Contains(strings.Trim(first, "."), ".")
}

func (p *listed) problem() error {
	text := strings.TrimPrefix(p.Error.Pos+": "+p.Error.Err, ": ")
	if info, err := os.Stat(p.ImportPath); err == nil && info.IsDir() && !strings.HasPrefix(p.ImportPath, ".") && !filepath.IsAbs(p.ImportPath) {
		text += "\nFor the directory, write ./" + p.ImportPath
	}
	return errors.New(text)
}

// Problem returns why the go command could not build a package, as far as listing it
// shows: an import cycle, or a dependency that is missing. It is nil if all seems well.
func (l *Listing) Problem(path string) error {
	seen := map[string]bool{}
	for queue := []string{path}; len(queue) > 0; queue = queue[1:] {
		p := l.all[queue[0]]
		if p == nil || p.Standard || seen[p.ImportPath] {
			continue
		}
		if p.Error != nil {
			return fmt.Errorf("%s does not build: %w", path, p.problem())
		}
		seen[p.ImportPath], queue = true, append(queue, p.Imports...)
	}
	return nil
}

// surelyStandard saves a second call of the go command when tests import only the
// standard library. A path with no dot is in it, unless the module's own has none.
func surelyStandard(roots []*listed, path string) bool {
	first, _, _ := strings.Cut(path, "/")
	return !strings.Contains(first, ".") && !slices.ContainsFunc(roots, func(p *listed) bool {
		own, _, _ := strings.Cut(p.ImportPath, "/")
		return !p.Standard && !strings.Contains(own, ".")
	})
}

// run lists packages with all that they import, and returns those that the patterns match.
func (l *Listing) run(ctx context.Context, q Query, patterns []string) ([]*listed, error) {
	args := []string{"list", "-e", "-deps", "-buildvcs=false", "-pgo=off", "-json=" + fields}
	if len(q.Tags) > 0 {
		args = append(args, "-tags="+strings.Join(q.Tags, ","))
	}
	cmd := exec.CommandContext(ctx, "go", slices.Concat(args, []string{"--"}, patterns)...)
	var stderr bytes.Buffer
	cmd.Dir, cmd.Stderr = q.Dir, &stderr
	out, err := cmd.Output()
	said := strings.TrimSpace(stderr.String())
	switch {
	case errors.Is(err, exec.ErrNotFound):
		return nil, errors.New("the go command is not on PATH, and civlvet needs it to find packages")
	case err != nil && said != "":
		return nil, errors.New(said)
	case err != nil:
		return nil, fmt.Errorf("go list: %w", err)
	}
	for line := range strings.Lines(said) {
		if warning, ok := strings.CutPrefix(strings.TrimSpace(line), "go: warning: "); ok {
			l.Warnings = append(l.Warnings, warning)
		}
	}
	var roots []*listed
	for dec := json.NewDecoder(bytes.NewReader(out)); dec.More(); {
		p := new(listed)
		if err := dec.Decode(p); err != nil {
			return nil, fmt.Errorf("cannot read the output of go list: %w", err)
		}
		if l.all[p.ImportPath] == nil {
			l.all[p.ImportPath] = p
		}
		if !p.DepOnly {
			roots = append(roots, p)
		}
	}
	slices.SortFunc(roots, func(a, b *listed) int { return strings.Compare(a.ImportPath, b.ImportPath) })
	return roots, nil
}

func (l *Listing) add(p *listed) {
	pkg := check.Package{
		Path: p.ImportPath, Name: p.Name, Dir: p.Dir,
		Files: p.paths(p.GoFiles, p.CgoFiles), TestFiles: p.paths(p.TestGoFiles),
		Bound: l.bound(p.Imports), TestsBound: l.bound(p.TestImports),
	}
	if p.Module != nil && p.Module.GoVersion != "" {
		pkg.GoVersion = "go" + p.Module.GoVersion
	}
	l.Packages = append(l.Packages, pkg)
	if len(p.XTestGoFiles) > 0 {
		l.Packages = append(l.Packages, check.Package{
			Path: p.ImportPath + "_test", Name: p.Name + "_test", Dir: p.Dir, GoVersion: pkg.GoVersion,
			TestFiles: p.paths(p.XTestGoFiles), TestsBound: l.bound(p.XTestImports),
		})
	}
}

func (p *listed) paths(lists ...[]string) []string {
	names := slices.Concat(lists...)
	for i, name := range names {
		if !filepath.IsAbs(name) {
			names[i] = filepath.Join(p.Dir, name)
		}
	}
	slices.Sort(names)
	return names
}

// bound reports whether one of the imports, or anything that it imports, declares an
// interface with a contract. The standard library has none.
func (l *Listing) bound(imports []string) bool {
	return slices.ContainsFunc(imports, func(path string) bool {
		p := l.all[path]
		if p == nil || p.Standard {
			return false
		}
		if _, known := l.binds[path]; !known {
			l.binds[path] = false // in case of an import cycle
			scan, err := check.ScanFiles(p.paths(p.GoFiles, p.CgoFiles))
			l.binds[path] = err != nil || scan.Binds || l.bound(p.Imports)
		}
		return l.binds[path]
	})
}
