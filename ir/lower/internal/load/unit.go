package load

import (
	"errors"
	"go/ast"
	"go/token"
	"go/types"
	"go/version"
	"runtime"
	"slices"
	"strconv"
)

// A Unit is a type-checked package.
type Unit struct {
	Path, Name, Dir string
	Std             bool   // a standard package or a model
	Module          string // its module's directory, if any
	Directives      bool   // a file may have a directive
	Fset            *token.FileSet
	Files           []*ast.File // without the bodies that are checked on demand
	Types           *types.Package
	Info            *types.Info
	Errors          []types.Error

	loader       *Loader
	view         *view
	meta         *metadata
	done         bool
	usesC        bool
	texts        map[string][]byte
	models       map[*ast.File]bool
	syntaxErrors []Error
	postponed    map[*ast.FuncDecl]*postponedBody
	imports      map[*ast.File][]*ast.ImportSpec // all of them, for files with postponed bodies
	funcs        map[*types.Func]*Func
	funcList     []*Func
}

// Text returns the contents of one of the unit's files.
func (u *Unit) Text(filename string) []byte { return u.texts[filename] }

// IsModel reports whether a file of the unit is a model.
func (u *Unit) IsModel(file *ast.File) bool { return u.models[file] }

// FileAt returns the unit's file that contains pos, or nil.
func (u *Unit) FileAt(pos token.Pos) *ast.File {
	for _, file := range u.Files {
		if file.FileStart <= pos && pos <= file.FileEnd {
			return file
		}
	}
	return nil
}

// FileText returns the contents of the file that contains pos.
func (u *Unit) FileText(pos token.Pos) []byte {
	if file := u.Fset.File(pos); file != nil {
		return u.texts[file.Name()]
	}
	return nil
}

// Import loads the package that path means in this unit.
func (u *Unit) Import(path string) (*Unit, error) {
	if mapped, ok := u.meta.importMap[path]; ok {
		path = mapped
	}
	return u.loader.resolve(u.view, path, u.Std || u.meta.inGoroot)
}

// ImportStandard loads a standard package or a model, as this unit's program sees it.
func (u *Unit) ImportStandard(path string) (*Unit, error) {
	return u.loader.resolve(u.view, path, true)
}

func (u *Unit) importPaths() []string {
	var paths []string
	for _, file := range u.Files {
		for _, spec := range file.Imports {
			if path := importPath(spec); u.meta.importMap[path] == "" {
				paths = append(paths, path)
			}
		}
	}
	slices.Sort(paths)
	return slices.Compact(paths)
}

func importPath(spec *ast.ImportSpec) string {
	path, _ := strconv.Unquote(spec.Path.Value)
	return path
}

type importer struct{ from *Unit }

func (i importer) Import(path string) (*types.Package, error) {
	if path == "unsafe" {
		return types.Unsafe, nil
	}
	u, err := i.from.Import(path)
	if err != nil {
		return nil, err
	}
	return u.Types, nil
}

// NewInfo returns an Info that records all that building SSA needs.
func NewInfo() *types.Info {
	return &types.Info{
		Types:        map[ast.Expr]types.TypeAndValue{},
		Defs:         map[*ast.Ident]types.Object{},
		Uses:         map[*ast.Ident]types.Object{},
		Implicits:    map[ast.Node]types.Object{},
		Instances:    map[*ast.Ident]types.Instance{},
		Selections:   map[*ast.SelectorExpr]*types.Selection{},
		FileVersions: map[*ast.File]string{},
	}
}

// TryCheck type-checks files as if they were the unit, which stays as it is.
func (u *Unit) TryCheck(files []*ast.File) (*types.Package, *types.Info, []types.Error) {
	pkg, info := types.NewPackage(u.Path, u.Name), NewInfo()
	if u.Directives {
		info.Scopes = map[ast.Node]*types.Scope{}
	}
	return pkg, info, u.checkInto(pkg, info, files)
}

func (u *Unit) checkInto(pkg *types.Package, info *types.Info, files []*ast.File) []types.Error {
	var errs []types.Error
	cfg := &types.Config{
		Importer:    importer{u},
		Sizes:       u.loader.Sizes,
		FakeImportC: true,
		GoVersion:   u.meta.goVersion,
		Error: func(err error) {
			if e := (types.Error{}); errors.As(err, &e) && (!e.Soft || !u.Std) {
				errs = append(errs, e)
			}
		},
	}
	if own := runtime.Version(); version.IsValid(own) && version.Compare(cfg.GoVersion, version.Lang(own)) > 0 {
		cfg.GoVersion = "" // go/types refuses a version past its own, even if nothing needs it
	}
	_ = types.NewChecker(cfg, u.Fset, pkg, info).Files(files) // Error has seen them all
	return errs
}

func (u *Unit) check() {
	cfg := u.loader.cfg
	u.Types, u.Info, u.Errors = u.TryCheck(u.Files)
	u.loader.byTypes[u.Types] = u
	if u.Directives && cfg.Elaborated != nil && len(u.syntaxErrors) == 0 {
		cfg.Elaborated(u)
	}
	u.indexFuncs()
	for _, f := range u.funcList {
		if f.postponed == nil {
			f.err = u.ErrorIn(f.Decl)
			if f.err != nil && isGeneric(f.Decl) {
				f.Decl.Body = nil // or go/ssa would build it for each instance
			}
		}
	}
}

// ErrorIn returns why the code of a node that was checked with the unit cannot be run, or nil.
func (u *Unit) ErrorIn(node ast.Node) error {
	if len(u.syntaxErrors) > 0 {
		e := u.syntaxErrors[0]
		return errors.New(e.Pos.String() + ": " + e.Message)
	}
	if len(u.Errors) == 0 && !u.usesC {
		return nil
	}
	for _, e := range u.Errors {
		if node.Pos() <= e.Pos && e.Pos < node.End() {
			return errors.New(e.Msg)
		}
	}
	return illTyped(node, u.Info)
}

// illTyped finds the use of a faulty declaration, which go/types does not report again.
func illTyped(node ast.Node, info *types.Info) (err error) {
	ast.Inspect(node, func(n ast.Node) bool {
		var culprit *ast.Ident
		switch n := n.(type) {
		case *ast.Ident:
			switch obj := info.Uses[n].(type) {
			case *types.Var, *types.Const, *types.TypeName:
				if obj.Type().Underlying() == types.Typ[types.Invalid] {
					culprit = n
				}
			}
		case *ast.SelectorExpr:
			if info.Uses[n.Sel] == nil {
				culprit = n.Sel
			}
			if pkg, ok := n.X.(*ast.Ident); ok && culprit != nil && pkg.Name == "C" && err == nil {
				err = errors.New("cgo: C." + n.Sel.Name)
			}
		}
		if culprit != nil && err == nil {
			err = errors.New(culprit.Name + " has no valid type")
		}
		return err == nil
	})
	return err
}

func importsC(file *ast.File) bool {
	return file != nil && slices.ContainsFunc(file.Imports, func(spec *ast.ImportSpec) bool { return importPath(spec) == "C" })
}
