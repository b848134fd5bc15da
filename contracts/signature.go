package contracts

import (
	"errors"
	"go/ast"
	"go/token"
	"go/types"
)

// checkSignature has go/types check t as the signature of a declared function. go/ssa
// can instantiate no other kind, because it asks for the function's scope.
func (v *env) checkSignature(t *ast.FuncType) *types.Signature {
	scratch := types.NewPackage(v.Types.Path(), v.Types.Name())
	v.resolveAll(t)
	for _, name := range v.names.Names() {
		obj := v.names.Lookup(name)
		if imported, ok := obj.(*types.PkgName); ok {
			obj = types.NewPkgName(obj.Pos(), scratch, name, imported.Imported())
		}
		scratch.Scope().Insert(obj)
	}
	decl := &ast.FuncDecl{Name: &ast.Ident{NamePos: t.Params.Pos(), Name: "$"}, Type: t, Body: block(t.End())}
	file := &ast.File{Name: ast.NewIdent(scratch.Name()), Decls: []ast.Decl{decl}}
	err := types.NewChecker(&types.Config{IgnoreFuncBodies: true}, v.Fset, scratch, nil).Files([]*ast.File{file})
	if typeErr := (types.Error{}); errors.As(err, &typeErr) {
		failf(typeErr.Pos, "%s", v.explain(typeErr.Msg))
	}
	return scratch.Scope().Lookup(decl.Name.Name).Type().(*types.Signature)
}

// hostSignature returns the signature of a function that has only type parameters,
// which are like the given ones, and says which stands for which.
func (e *elaborator) hostSignature(pos token.Pos, originals *types.TypeParamList) (*types.Signature, Replacements) {
	if originals.Len() == 0 {
		return signature(nil), nil
	}
	params := &ast.Field{Type: &ast.InterfaceType{Interface: pos, Methods: &ast.FieldList{Opening: pos, Closing: pos}}}
	for original := range originals.TypeParams() {
		params.Names = append(params.Names, &ast.Ident{NamePos: pos, Name: original.Obj().Name()})
	}
	sig := e.newEnv(&place{scope: types.Universe}).checkSignature(&ast.FuncType{
		Func:       pos,
		TypeParams: &ast.FieldList{Opening: pos, List: []*ast.Field{params}, Closing: pos},
		Params:     &ast.FieldList{Opening: pos, Closing: pos},
	})
	replacements := Replacements{}
	for i := range originals.Len() {
		replacements[originals.At(i)] = sig.TypeParams().At(i)
	}
	for i := range originals.Len() {
		sig.TypeParams().At(i).SetConstraint(Substitute(originals.At(i).Constraint(), replacements))
	}
	return sig, replacements
}

// ownArguments returns the type parameters of a signature, as type arguments.
func ownArguments(sig *types.Signature) []types.Type {
	var args []types.Type
	for _, param := range typeParamsOf(sig) {
		args = append(args, param)
	}
	return args
}
