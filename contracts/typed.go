package contracts

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"
	"slices"
)

// This file makes syntax together with the type information that go/ssa needs of it.

func (e *elaborator) typed(x ast.Expr, t types.Type) ast.Expr {
	e.Info.Types[x] = types.TypeAndValue{Type: t}
	return x
}

func (e *elaborator) typeOf(x ast.Expr) types.Type { return e.Info.TypeOf(x) }

// variable makes a variable that clauses take as a parameter.
func (e *elaborator) variable(pos token.Pos, name string, t types.Type) *types.Var {
	v := types.NewParam(pos, e.Types, name, t)
	e.carried[v] = true
	return v
}

func (e *elaborator) use(pos token.Pos, obj types.Object) ast.Expr {
	id := &ast.Ident{NamePos: pos, Name: obj.Name()}
	e.Info.Uses[id] = obj
	return e.typed(id, obj.Type())
}

func (e *elaborator) useAll(pos token.Pos, vars []*types.Var) []ast.Expr {
	uses := make([]ast.Expr, len(vars))
	for i, v := range vars {
		uses[i] = e.use(pos, v)
	}
	return uses
}

func (e *elaborator) define(pos token.Pos, obj types.Object) *ast.Ident {
	id := &ast.Ident{NamePos: pos, Name: obj.Name()}
	e.Info.Defs[id] = obj
	return id
}

// declare makes "v := x".
func (e *elaborator) declare(pos token.Pos, v *types.Var, x ast.Expr) ast.Stmt {
	return &ast.AssignStmt{Lhs: []ast.Expr{e.define(pos, v)}, TokPos: pos, Tok: token.DEFINE, Rhs: []ast.Expr{x}}
}

// declareZero makes "var v T".
func (e *elaborator) declareZero(pos token.Pos, v *types.Var) ast.Stmt {
	spec := &ast.ValueSpec{Names: []*ast.Ident{e.define(pos, v)}}
	return &ast.DeclStmt{Decl: &ast.GenDecl{TokPos: pos, Tok: token.VAR, Specs: []ast.Spec{spec}}}
}

// discard makes "_ = x".
func discard(x ast.Expr) ast.Stmt {
	blank := &ast.Ident{NamePos: x.Pos(), Name: "_"}
	return &ast.AssignStmt{Lhs: []ast.Expr{blank}, TokPos: x.Pos(), Tok: token.ASSIGN, Rhs: []ast.Expr{x}}
}

func block(pos token.Pos, list ...ast.Stmt) *ast.BlockStmt {
	return &ast.BlockStmt{Lbrace: pos, List: list, Rbrace: pos}
}

func (e *elaborator) constant(pos token.Pos, value constant.Value, t types.Type) ast.Expr {
	lit := &ast.BasicLit{ValuePos: pos, Kind: token.INT, Value: value.ExactString()}
	e.Info.Types[lit] = types.TypeAndValue{Type: t, Value: value}
	return lit
}

func boolType() types.Type { return types.Typ[types.Bool] }

// test makes a comparison or a logical operation.
func (e *elaborator) test(x ast.Expr, op token.Token, y ast.Expr) ast.Expr {
	return e.typed(&ast.BinaryExpr{X: x, OpPos: y.Pos(), Op: op, Y: y}, boolType())
}

func (e *elaborator) not(x ast.Expr) ast.Expr {
	return e.typed(&ast.UnaryExpr{OpPos: x.Pos(), Op: token.NOT, X: e.parenthesize(x)}, boolType())
}

func (e *elaborator) parenthesize(x ast.Expr) ast.Expr {
	if _, binary := x.(*ast.BinaryExpr); !binary {
		return x
	}
	paren := &ast.ParenExpr{Lparen: x.Pos(), X: x, Rparen: x.End() - 1}
	e.Info.Types[paren] = e.Info.Types[x]
	return paren
}

func (e *elaborator) addressOf(x ast.Expr) ast.Expr {
	return e.typed(&ast.UnaryExpr{OpPos: x.Pos(), Op: token.AND, X: x}, types.NewPointer(e.typeOf(x)))
}

// call calls a function that has at most one result.
func (e *elaborator) call(fn ast.Expr, args ...ast.Expr) ast.Expr {
	results := e.typeOf(fn).(*types.Signature).Results()
	call := &ast.CallExpr{Fun: fn, Lparen: fn.Pos(), Args: args, Rparen: fn.Pos()}
	if results.Len() == 1 {
		return e.typed(call, results.At(0).Type())
	}
	return e.typed(call, results)
}

func (e *elaborator) length(x ast.Expr) ast.Expr {
	builtin := e.use(x.Pos(), types.Universe.Lookup("len"))
	params := []*types.Var{types.NewParam(token.NoPos, nil, "", e.typeOf(x))}
	return e.call(e.typed(builtin, signature(params, types.Typ[types.Int])), x)
}

func signature(params []*types.Var, results ...types.Type) *types.Signature {
	var vars []*types.Var
	for _, t := range results {
		vars = append(vars, types.NewParam(token.NoPos, nil, "", t))
	}
	return types.NewSignatureType(nil, nil, nil, types.NewTuple(params...), types.NewTuple(vars...), false)
}

func withReceiver(sig *types.Signature, recv *types.Var) *types.Signature {
	return types.NewSignatureType(recv, nil, nil, sig.Params(), sig.Results(), sig.Variadic())
}

func typeParamsOf(sig *types.Signature) []*types.TypeParam {
	return slices.AppendSeq(slices.Collect(sig.RecvTypeParams().TypeParams()), sig.TypeParams().TypeParams())
}

func (e *elaborator) funcType(pos token.Pos, sig *types.Signature) *ast.FuncType {
	fields := func(vars *types.Tuple) *ast.FieldList {
		list := &ast.FieldList{Opening: pos, Closing: pos}
		for v := range vars.Variables() {
			field := &ast.Field{Type: e.typed(&ast.Ident{NamePos: pos, Name: "_"}, v.Type())}
			if v.Name() != "" {
				field.Names = []*ast.Ident{e.define(pos, v)}
			}
			list.List = append(list.List, field)
		}
		return list
	}
	t := &ast.FuncType{Func: pos, Params: fields(sig.Params()), Results: fields(sig.Results())}
	e.typed(t, sig)
	return t
}

func (e *elaborator) literal(pos token.Pos, sig *types.Signature, body ...ast.Stmt) *ast.FuncLit {
	lit := &ast.FuncLit{Type: e.funcType(pos, sig), Body: block(pos, body...)}
	e.typed(lit, sig)
	return lit
}

// mark makes a call that stands for m.
func (e *elaborator) mark(pos token.Pos, m *Marker, args []ast.Expr, results ...types.Type) ast.Expr {
	params := make([]*types.Var, len(args))
	for i, arg := range args {
		params[i] = types.NewParam(pos, e.Types, "", e.typeOf(arg))
	}
	lit := e.literal(pos, signature(params, results...), &ast.ForStmt{For: pos, Body: block(pos)})
	e.out.Markers[lit] = m
	return e.call(lit, args...)
}

// MarkerOf returns the marker that x calls, or nil.
func (p *Package) MarkerOf(x ast.Node) *Marker {
	if call, ok := x.(*ast.CallExpr); ok {
		if lit, ok := call.Fun.(*ast.FuncLit); ok {
			return p.Markers[lit]
		}
	}
	return nil
}

// lift makes a literal that returns x as a t. Its parameters are first, and then
// the other variables that x uses. Reusing their objects lets x stay as it is.
func (e *elaborator) lift(pos token.Pos, x ast.Expr, t types.Type, first ...*types.Var) (*ast.FuncLit, []*types.Var) {
	vars := e.freeVars(first, x)
	lit := e.literal(pos, signature(vars, t), e.returning(x)...)
	e.out.Code[lit] = true
	return lit, vars
}

func (e *elaborator) freeVars(vars []*types.Var, exprs ...ast.Expr) []*types.Var {
	for _, x := range exprs {
		ast.Inspect(x, func(n ast.Node) bool {
			switch n := n.(type) {
			case *ast.FuncLit:
				return !e.out.Code[n] && e.out.Markers[n] == nil
			case *ast.Ident:
				if v, ok := e.Info.Uses[n].(*types.Var); ok && e.carried[v] && !slices.Contains(vars, v) {
					vars = append(vars, v)
				}
			}
			return true
		})
	}
	return vars
}

// returning makes the statements that return x. A conditional there needs no call.
func (e *elaborator) returning(x ast.Expr) []ast.Stmt {
	if m := e.out.MarkerOf(ast.Unparen(x)); m != nil && m.Kind == MarkConditional {
		return ast.Unparen(x).(*ast.CallExpr).Fun.(*ast.FuncLit).Body.List
	}
	return []ast.Stmt{&ast.ReturnStmt{Return: x.Pos(), Results: []ast.Expr{x}}}
}

func (e *elaborator) choosing(parts []ast.Expr) ast.Stmt {
	pos := parts[0].Pos()
	return &ast.IfStmt{If: pos, Cond: parts[0], Body: block(pos, e.returning(parts[1])...), Else: block(pos, e.returning(parts[2])...)}
}

// addFunc declares a function in a file.
func (e *elaborator) addFunc(file *ast.File, fn *types.Func, body ...ast.Stmt) {
	pos := fn.Pos()
	decl := &ast.FuncDecl{Name: e.define(pos, fn), Type: e.funcType(pos, fn.Signature()), Body: block(pos, body...)}
	file.Decls = append(file.Decls, decl)
}
