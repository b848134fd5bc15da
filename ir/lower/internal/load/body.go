package load

import (
	"bytes"
	"errors"
	"go/ast"
	"go/token"
	"go/types"
	"path"
	"regexp"
	"slices"
	"strings"
)

// A Func is a declared function or method.
type Func struct {
	Obj  *types.Func
	Decl *ast.FuncDecl
	File *ast.File
	Unit *Unit

	postponed *postponedBody
	checked   *Body
	err       error
}

type postponedBody struct{ block *ast.BlockStmt }

// A Body is a type-checked declaration, alone in a file.
type Body struct {
	File *ast.File
	Decl *ast.FuncDecl
	Info *types.Info
}

// Func returns the declaration of a function of the unit, or nil.
func (u *Unit) Func(obj *types.Func) *Func { return u.funcs[obj] }

// Funcs returns the unit's declared functions, in source order.
func (u *Unit) Funcs() []*Func { return u.funcList }

func (u *Unit) indexFuncs() {
	u.funcs = map[*types.Func]*Func{}
	for _, file := range u.Files {
		for _, decl := range file.Decls {
			if decl, ok := decl.(*ast.FuncDecl); ok {
				if obj, ok := u.Info.Defs[decl.Name].(*types.Func); ok {
					u.funcs[obj] = &Func{Obj: obj, Decl: decl, File: file, Unit: u, postponed: u.postponed[decl]}
					u.funcList = append(u.funcList, u.funcs[obj])
				}
			}
		}
	}
}

// postponeBodies takes out of a file the bodies that can be checked later, and the
// imports that only they use. The body of a generic function must share the type
// parameters of its declaration, so it stays.
func (u *Unit) postponeBodies(file *ast.File) {
	if u.postponed == nil {
		u.postponed = map[*ast.FuncDecl]*postponedBody{}
		u.imports = map[*ast.File][]*ast.ImportSpec{}
	}
	u.imports[file] = file.Imports
	file.Decls = slices.DeleteFunc(file.Decls, func(decl ast.Decl) bool {
		if decl, ok := decl.(*ast.FuncDecl); ok && decl.Body != nil && !isGeneric(decl) {
			u.postponed[decl] = &postponedBody{decl.Body}
			decl.Body = nil
		}
		gen, ok := decl.(*ast.GenDecl)
		return ok && gen.Tok == token.IMPORT
	})
	addImports(file, u.imports[file])
}

// addImports gives a file those of specs that its declarations may need.
func addImports(file *ast.File, specs []*ast.ImportSpec) {
	file.Imports = nil
	if len(specs) == 0 {
		return
	}
	qualifiers := map[string]bool{".": true}
	for _, decl := range file.Decls {
		ast.Inspect(decl, func(n ast.Node) bool {
			if sel, ok := n.(*ast.SelectorExpr); ok {
				if id, ok := sel.X.(*ast.Ident); ok {
					qualifiers[id.Name] = true
				}
			}
			return true
		})
	}
	imports := &ast.GenDecl{Tok: token.IMPORT}
	for _, spec := range specs {
		if qualifiers[importName(spec)] {
			file.Imports = append(file.Imports, spec)
			imports.Specs = append(imports.Specs, spec)
		}
	}
	if len(imports.Specs) > 0 {
		file.Decls = slices.Insert(file.Decls, 0, ast.Decl(imports))
	}
}

// importName returns the name that the import of a standard package declares.
func importName(spec *ast.ImportSpec) string {
	if spec.Name != nil {
		return spec.Name.Name
	}
	return path.Base(strings.TrimSuffix(importPath(spec), "/v2"))
}

// Block returns the function's body, which may not have been type-checked, or nil.
func (f *Func) Block() *ast.BlockStmt {
	if f.postponed != nil {
		return f.postponed.block
	}
	return f.Decl.Body
}

// ErrNoBody is the error of a function that is declared without a body.
var ErrNoBody = errors.New("no body")

// Body type-checks the function's body, if that has not been done.
func (f *Func) Body() (*Body, error) {
	switch {
	case f.err != nil || f.checked != nil:
	case f.Block() == nil:
		f.err = ErrNoBody
	case f.postponed == nil:
		f.checked = &Body{File: f.File, Decl: f.Decl, Info: f.Unit.Info}
	default:
		f.checked, f.err = f.checkPostponed()
	}
	return f.checked, f.err
}

// checkPostponed checks the body as that of a blank function in a new file of the package.
func (f *Func) checkPostponed() (*Body, error) {
	decl := *f.Decl
	decl.Name, decl.Body = &ast.Ident{NamePos: f.Decl.Name.NamePos, Name: "_"}, f.postponed.block
	file := *f.File
	file.Decls = []ast.Decl{&decl}
	addImports(&file, f.Unit.imports[f.File])
	info := NewInfo()
	if errs := f.Unit.checkInto(f.Unit.Types, info, []*ast.File{&file}); len(errs) > 0 {
		return nil, errors.New(errs[0].Msg)
	}
	if err := illTyped(&decl, info); err != nil {
		return nil, err
	}
	return &Body{File: &file, Decl: &decl, Info: info}, nil
}

// Linkname returns what a //go:linkname comment says a package-level name of the unit
// really is. Without such a comment it reports false, and for what is not to be found it returns nil.
func (u *Unit) Linkname(obj types.Object) (types.Object, bool) {
	text := u.FileText(obj.Pos())
	prefix := "//go:linkname " + obj.Name() + " "
	if !bytes.Contains(text, []byte(prefix)) {
		return nil, false
	}
	match := regexp.MustCompile(regexp.QuoteMeta(prefix) + `(\S+)\.(\w+)`).FindSubmatch(text)
	if match == nil {
		return nil, false
	}
	other, err := u.ImportStandard(string(match[1]))
	if err != nil {
		return nil, true
	}
	return other.Types.Scope().Lookup(string(match[2])), true
}
