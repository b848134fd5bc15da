// Package load finds, parses and type-checks Go packages, doing as little as it can.
//
// Of a standard package only the declarations are checked at first. The body of each
// function is checked when it is asked for, and so are the imports that only bodies use.
// Nothing here is safe for concurrent use.
package load

import (
	"errors"
	"fmt"
	"go/ast"
	"go/build"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"
)

// A Config says how to find and prepare packages.
type Config struct {
	Env  []string
	Tags []string
	// Elaborated is called just after a unit with directives is type-checked.
	Elaborated func(*Unit)
}

// A Loader loads packages and keeps them.
type Loader struct {
	Fset  *token.FileSet
	Sizes types.Sizes // set by the first call of Root

	cfg      Config
	pristine bool // of models
	context  *build.Context
	shared   *view
	views    map[string]*view
	listed   map[listKey]*metadata
	units    map[unitKey]*Unit
	checked  []*Unit
	byTypes  map[*types.Package]*Unit
}

// A view resolves import paths.
type view struct {
	dir    string    // where the go command runs
	env    []string  // added to its environment
	tested *metadata // the variant that an external test package sees, or nil
}

type unitKey struct {
	private          *view // nil unless the unit depends on a test variant
	path, dir, files string
}

// New returns a loader.
func New(cfg Config) *Loader {
	return &Loader{
		Fset:    token.NewFileSet(),
		cfg:     cfg,
		shared:  &view{},
		views:   map[string]*view{},
		listed:  map[listKey]*metadata{},
		units:   map[unitKey]*Unit{},
		byTypes: map[*types.Package]*Unit{},
	}
}

// Checked returns the units that have been type-checked. Later calls extend the list.
func (l *Loader) Checked() []*Unit { return l.checked }

// UnitOf returns the unit of a package, or nil.
func (l *Loader) UnitOf(pkg *types.Package) *Unit { return l.byTypes[pkg] }

// A Request names a package by its files.
type Request struct {
	Path, Dir string
	Files     []string
	GoVersion string
}

// Root loads a package to be checked, and returns its compile errors. An error that
// only a model causes is not among them: it just leaves a function without a body.
func (l *Loader) Root(req Request) (*Unit, []Error, error) {
	u, err := l.root(req)
	if err != nil {
		return nil, nil, err
	}
	if len(u.syntaxErrors) > 0 || u.Std || !slices.ContainsFunc(l.ownModule(u), func(u *Unit) bool { return len(u.Errors) > 0 }) {
		return u, u.syntaxErrors, nil
	}
	plain := New(Config{Env: l.cfg.Env, Tags: l.cfg.Tags})
	plain.pristine, plain.context, plain.Sizes, plain.listed = true, l.context, l.Sizes, l.listed
	unmodelled, err := plain.root(req)
	if err != nil {
		return nil, nil, err
	}
	var errs []Error
	for _, part := range plain.ownModule(unmodelled) {
		for _, e := range part.Errors {
			// The types that cgo would supply are invalid here, which may cause errors of any kind near them.
			if !importsC(part.FileAt(e.Pos)) && !strings.Contains(e.Msg, "invalid type") {
				errs = append(errs, Error{plain.Fset.Position(e.Pos), e.Msg})
			}
		}
	}
	return u, errs, nil
}

// ownModule returns a unit, and those of its module that it imports, directly or not.
func (l *Loader) ownModule(root *Unit) []*Unit {
	units := []*Unit{root}
	for i := 0; i < len(units) && units[i].Types != nil; i++ {
		for _, pkg := range units[i].Types.Imports() {
			if u := l.UnitOf(pkg); u != nil && !u.Std && u.Module == root.Module && !slices.Contains(units, u) {
				units = append(units, u)
			}
		}
	}
	return units
}

// An Error is a compile error.
type Error struct {
	Pos     token.Position
	Message string
}

func (l *Loader) root(req Request) (*Unit, error) {
	m, err := l.describe(req)
	if err != nil {
		return nil, err
	}
	v := l.viewFrom(m)
	if tested, ok := strings.CutSuffix(m.path, "_test"); ok && allTests(m.files) {
		if v, err = l.testView(v, tested, m); err != nil {
			return nil, err
		}
	}
	return l.unit(v, m, v.tested != nil)
}

func (l *Loader) describe(req Request) (*metadata, error) {
	if len(req.Files) == 0 {
		return nil, errors.New("no Go files")
	}
	m := &metadata{path: req.Path, goVersion: req.GoVersion}
	if m.path == "" {
		m.path = "command-line-arguments"
	}
	for _, name := range req.Files {
		if !filepath.IsAbs(name) {
			name = filepath.Join(req.Dir, name)
		}
		abs, err := filepath.Abs(name)
		if err != nil {
			return nil, err
		}
		m.files = append(m.files, abs)
	}
	m.dir = filepath.Dir(m.files[0])
	if req.Dir != "" && filepath.IsAbs(req.Dir) {
		m.dir = req.Dir
	}
	if err := l.askContext(m.dir); err != nil {
		return nil, err
	}
	if std := l.standard(m.path); std != nil && sameDir(std.dir, m.dir) {
		tests := slices.DeleteFunc(m.files, func(name string) bool { return !isTest(name) })
		return std.with(tests), nil
	}
	var version string
	m.module, version = enclosingModule(m.dir)
	if m.goVersion == "" {
		m.goVersion = version
	}
	return m, nil
}

func (l *Loader) viewFrom(m *metadata) *view {
	if m.std {
		return l.shared
	}
	v := &view{dir: m.module}
	if v.dir == "" {
		v.dir = m.dir
		inGopath := filepath.FromSlash("/src/" + strings.TrimSuffix(m.path, "_test"))
		if gopath, ok := strings.CutSuffix(m.dir, inGopath); ok {
			v.env = []string{"GO111MODULE=off", "GOFLAGS=", "GOPATH=" + gopath}
			m.module = gopath
		}
	}
	if l.views[v.dir] == nil {
		l.views[v.dir] = v
	}
	return l.views[v.dir]
}

// testView returns the view of an external test package, in which the package under
// test has its own test files.
func (l *Loader) testView(v *view, path string, xtest *metadata) (*view, error) {
	m := l.standard(path)
	if m == nil {
		if err := l.list(v, []string{path}); err != nil {
			return nil, err
		}
		m = l.listed[listKey{v.dir, path}]
	} else {
		xtest.inGoroot = true
		m.testFiles = l.standardTests(m)
	}
	if m == nil || len(m.testFiles) == 0 {
		return v, nil
	}
	return &view{dir: v.dir, env: v.env, tested: m.with(m.testFiles)}, nil
}

// resolve loads the package that an import in u names.
func (l *Loader) resolve(v *view, path string, fromGoroot bool) (*Unit, error) {
	if v.tested != nil && path == v.tested.path {
		return l.unit(v, v.tested, v.tested.std)
	}
	m := l.standard(path)
	switch {
	case m == nil && fromGoroot:
		m = l.standard("vendor/" + path)
	case m != nil && m.dir == "" && !fromGoroot:
		m = nil // only models see the packages that only models define
	}
	if m == nil && !fromGoroot {
		if err := l.list(v, []string{path}); err != nil {
			return nil, err
		}
		m = l.listed[listKey{v.dir, path}]
	}
	if m == nil {
		return nil, fmt.Errorf("no package %s", path)
	}
	if m.err != nil {
		return nil, m.err
	}
	return l.unit(v, m, v.tested != nil && (v.tested.std || slices.Contains(m.deps, v.tested.path)))
}

func (l *Loader) unit(v *view, m *metadata, private bool) (*Unit, error) {
	key := unitKey{path: m.path, dir: m.dir, files: strings.Join(m.files, "\n")}
	switch {
	case private:
		key.private = v
	case m.std:
		v = l.shared
	case v.tested != nil:
		v = l.views[v.dir]
	}
	if u := l.units[key]; u != nil {
		if !u.done {
			return nil, fmt.Errorf("import cycle through %s", m.path)
		}
		return u, nil
	}
	u := &Unit{
		Path: m.path, Dir: m.dir, Std: m.std, Module: m.module, Fset: l.Fset,
		loader: l, view: v, meta: m,
		texts: map[string][]byte{}, models: map[*ast.File]bool{},
	}
	if err := u.parse(); err != nil {
		return nil, err
	}
	l.units[key] = u
	defer func() {
		if !u.done {
			delete(l.units, key)
		}
	}()
	if !u.Std && !m.inGoroot {
		if err := l.list(v, u.importPaths()); err != nil {
			return nil, err
		}
	}
	u.check()
	u.done = true
	l.checked = append(l.checked, u)
	return u, nil
}

func isTest(name string) bool { return strings.HasSuffix(name, "_test.go") }

func allTests(names []string) bool {
	return !slices.ContainsFunc(names, func(name string) bool { return !isTest(name) })
}
