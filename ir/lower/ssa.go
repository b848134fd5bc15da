package lower

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

// An ssaProgram builds go/ssa one function at a time.
//
// go/ssa builds only whole packages. So the real packages are created but never built,
// and each function is built in a scratch package that declares nothing else. What it
// refers to resolves to the real packages' members, and is known here by its object.
type ssaProgram struct {
	units   *load.Loader
	prog    *ssa.Program
	created int // how many of the loader's units prog has
}

func (s *ssaProgram) program() *ssa.Program {
	if s.prog == nil {
		s.prog, s.created = ssa.NewProgram(s.units.Fset, ssa.InstantiateGenerics|ssa.BareInits), 0
	}
	for _, u := range s.units.Checked()[s.created:] {
		s.created++
		s.prog.CreatePackage(u.Types, soundDecls(u), u.Info, false).SetDebugMode(!u.Std)
	}
	return s.prog
}

// soundDecls returns a unit's files without the declarations that declare no object.
func soundDecls(u *load.Unit) []*ast.File {
	if len(u.Errors) == 0 {
		return u.Files
	}
	var files []*ast.File
	for _, original := range u.Files {
		part := *original
		part.Decls = nil
		for _, decl := range original.Decls {
			if declaresObjects(decl, u.Info) {
				part.Decls = append(part.Decls, decl)
			}
		}
		u.Info.FileVersions[&part] = u.Info.FileVersions[original]
		files = append(files, &part)
	}
	return files
}

func declaresObjects(decl ast.Decl, info *types.Info) bool {
	if decl, ok := decl.(*ast.FuncDecl); ok {
		return info.Defs[decl.Name] != nil
	}
	gen, ok := decl.(*ast.GenDecl)
	if !ok || gen.Tok != token.VAR {
		return false
	}
	for _, spec := range gen.Specs {
		for _, name := range spec.(*ast.ValueSpec).Names {
			if info.Defs[name] == nil {
				return false
			}
		}
	}
	return true
}

// guarded runs a step of go/ssa's builder. One that crashes may leave a shared function
// half built, for which later steps would wait for ever, so the program is given up.
func (s *ssaProgram) guarded(step func(*ssa.Program) *ssa.Function) (fn *ssa.Function, err error) {
	defer func() {
		if r := recover(); r != nil {
			s.prog, err = nil, fmt.Errorf("its code could not be built: %v", r)
		}
	}()
	return step(s.program()), nil
}

// buildAlone builds one declaration of a file in a scratch package.
func buildAlone(prog *ssa.Program, of *types.Package, file *ast.File, decl ast.Decl, info types.Info, debug bool) *ssa.Package {
	alone := &ast.File{Name: file.Name, Decls: []ast.Decl{decl}}
	info.FileVersions = map[*ast.File]string{alone: info.FileVersions[file]}
	pkg := prog.CreatePackage(types.NewPackage(of.Path(), of.Name()), []*ast.File{alone}, &info, false)
	pkg.SetDebugMode(debug)
	pkg.Build()
	return pkg
}

// function builds a declared function that is not generic.
func (s *ssaProgram) function(f *load.Func, debug bool) (*ssa.Function, error) {
	body, err := f.Body()
	if err != nil {
		return nil, err
	}
	// A scratch package gives access only to its functions that have a name and no
	// receiver, so a stand-in for the object is declared.
	sig := body.Info.Defs[body.Decl.Name].Type().(*types.Signature)
	return s.guarded(func(prog *ssa.Program) *ssa.Function {
		decl, info := *body.Decl, *body.Info
		decl.Name = &ast.Ident{NamePos: decl.Name.NamePos, Name: "function"}
		if decl.Recv != nil {
			decl.Type = &ast.FuncType{Func: decl.Type.Func, Results: decl.Type.Results, Params: &ast.FieldList{}}
			decl.Type.Params.List = append(append([]*ast.Field{}, decl.Recv.List...), body.Decl.Type.Params.List...)
			decl.Recv = nil
			sig = types.NewSignatureType(nil, nil, nil, types.NewTuple(parameters(sig)...), sig.Results(), sig.Variadic())
		}
		info.InitOrder = nil
		info.Defs[decl.Name] = types.NewFunc(f.Obj.Pos(), f.Obj.Pkg(), decl.Name.Name, sig)
		defer delete(info.Defs, decl.Name)
		return buildAlone(prog, f.Unit.Types, body.File, &decl, info, debug).Func(decl.Name.Name)
	})
}

// parameters returns a signature's receiver, if any, and then its parameters.
func parameters(sig *types.Signature) []*types.Var {
	var params []*types.Var
	if sig.Recv() != nil {
		params = append(params, sig.Recv())
	}
	for param := range sig.Params().Variables() {
		params = append(params, param)
	}
	return params
}

// initializer builds a function that runs one initializer of a unit.
func (s *ssaProgram) initializer(u *load.Unit, spec *ast.ValueSpec, init *types.Initializer, debug bool) (*ssa.Function, error) {
	return s.guarded(func(prog *ssa.Program) *ssa.Function {
		info := *u.Info
		info.InitOrder = []*types.Initializer{init}
		decl := &ast.GenDecl{Tok: token.VAR, Specs: []ast.Spec{spec}}
		return buildAlone(prog, u.Types, u.FileAt(spec.Pos()), decl, info, debug).Func("init")
	})
}

// method returns the function for a method of a concrete type, which may be a wrapper.
func (s *ssaProgram) method(t types.Type, pkg *types.Package, name string) (*ssa.Function, error) {
	return s.guarded(func(prog *ssa.Program) *ssa.Function { return prog.LookupMethod(t, pkg, name) })
}

// instance instantiates a generic function, or a method of a generic type.
func (s *ssaProgram) instance(obj *types.Func, typeArgs []types.Type) (*ssa.Function, error) {
	if recv := obj.Signature().Recv(); recv != nil {
		t, err := types.Instantiate(nil, receiverType(recv.Type()).Origin(), typeArgs, false)
		if err != nil {
			return nil, err
		}
		if _, isPointer := types.Unalias(recv.Type()).(*types.Pointer); isPointer {
			t = types.NewPointer(t)
		}
		return s.method(t, obj.Pkg(), obj.Name())
	}

	// go/ssa instantiates a function only where code mentions it: func f() any { return F[A0, A1] }
	scratch := types.NewPackage("instance", "instance")
	scratch.Scope().Insert(obj)
	mention := &ast.IndexListExpr{X: ast.NewIdent(obj.Name())}
	for i, arg := range typeArgs {
		name := fmt.Sprint("$A", i)
		scratch.Scope().Insert(types.NewTypeName(token.NoPos, scratch, name, arg))
		mention.Indices = append(mention.Indices, ast.NewIdent(name))
	}
	empty := &ast.InterfaceType{Methods: &ast.FieldList{}}
	decl := &ast.FuncDecl{
		Name: ast.NewIdent("$f"),
		Type: &ast.FuncType{Params: &ast.FieldList{}, Results: &ast.FieldList{List: []*ast.Field{{Type: empty}}}},
		Body: &ast.BlockStmt{List: []ast.Stmt{&ast.ReturnStmt{Results: []ast.Expr{mention}}}},
	}
	file, info := &ast.File{Name: ast.NewIdent("instance"), Decls: []ast.Decl{decl}}, load.NewInfo()
	var unusable error
	cfg := &types.Config{Error: func(err error) {
		if e, ok := err.(types.Error); !ok || !e.Soft {
			unusable = err
		}
	}}
	_ = types.NewChecker(cfg, s.units.Fset, scratch, info).Files([]*ast.File{file}) // an unmet constraint is soft
	if unusable != nil {
		return nil, unusable
	}
	return s.guarded(func(prog *ssa.Program) *ssa.Function {
		f := buildAlone(prog, scratch, file, decl, *info, false).Func("$f")
		return f.Blocks[0].Instrs[0].(*ssa.MakeInterface).X.(*ssa.Function)
	})
}

// receiverType returns the named type of a receiver, or nil.
func receiverType(t types.Type) *types.Named {
	if pointer, ok := types.Unalias(t).(*types.Pointer); ok {
		t = pointer.Elem()
	}
	named, _ := types.Unalias(t).(*types.Named)
	return named
}
