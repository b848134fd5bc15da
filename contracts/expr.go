package contracts

import (
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"

	"golang.org/x/tools/go/ast/astutil"

	"github.com/civlvet/civlvet/contracts/internal/syntax"
)

// An expression is checked in three steps. hide elaborates each outermost form
// that Go lacks, and leaves a stand-in of the same type. go/types checks what is
// then plain Go. finish puts the elaborated forms back.

// check elaborates x, which must be assignable to t unless that is nil.
func (v *env) check(x ast.Expr, t types.Type) ast.Expr { return v.finish(v.hide(x, t), t) }

// condition elaborates x, which must be boolean.
func (v *env) condition(x ast.Expr) ast.Expr {
	text := v.source(x)
	x = v.hide(x, nil)
	t := v.probeValue(x, text)
	if !hasInfo(t, types.IsBoolean) {
		failf(x.Pos(), "%s has type %s, but a condition is needed", text, v.typeString(types.Default(t)))
	}
	return v.finish(x, types.Default(t))
}

// integer elaborates x, which must be of an integer type.
func (v *env) integer(x ast.Expr, hint types.Type) ast.Expr {
	text := v.source(x)
	x = v.hide(x, hint)
	t := v.probeValue(x, text)
	if isUntyped(t) && hasInfo(t, types.IsNumeric) {
		if t = hint; hint == nil {
			t = types.Typ[types.Int]
		}
	}
	if !hasInfo(t, types.IsInteger) {
		failf(x.Pos(), "%s has type %s, but an integer is needed", text, v.typeString(types.Default(t)))
	}
	return v.finish(x, t)
}

// probe returns the type of hidden x, which may be untyped.
func (v *env) probe(x ast.Expr) types.TypeAndValue {
	return v.runChecker(x, &types.Info{Types: map[ast.Expr]types.TypeAndValue{}})
}

func (v *env) probeValue(x ast.Expr, text string) types.Type {
	tv := v.probe(x)
	if _, several := tv.Type.(*types.Tuple); several || !tv.IsValue() {
		failf(x.Pos(), "%s is not a single value", text)
	}
	return tv.Type
}

// hide replaces the forms in x by stand-ins. The hint, which may be nil, is the
// type for those that could have several.
func (v *env) hide(x ast.Expr, hint types.Type) ast.Expr {
	if hint != nil && IsMathInt(hint) {
		if value := v.wideConstant(x); value != nil {
			return v.standInFor(x, v.source(x), v.mathConstant(x.Pos(), value))
		}
	}
	switch x := x.(type) {
	case *ast.FuncLit:
		return x
	case *ast.ParenExpr:
		x.X = v.hide(x.X, hint)
		return x
	case *ast.UnaryExpr:
		x.X = v.hide(x.X, hint)
		return x
	case *ast.BinaryExpr:
		return v.hideBinary(x, hint)
	case *ast.CallExpr:
		text := v.source(x)
		if elaborated := v.form(x, hint); elaborated != nil {
			return v.standInFor(x, text, elaborated)
		}
		return v.hideCall(x)
	}
	astutil.Apply(x, func(c *astutil.Cursor) bool {
		child, ok := c.Node().(ast.Expr)
		if !ok || child == x {
			return true
		}
		c.Replace(v.hide(child, nil))
		return false
	}, nil)
	return x
}

func (v *env) standInFor(x ast.Expr, text string, elaborated ast.Expr) ast.Expr {
	name := v.standIn(x.Pos(), text, signature(nil, v.typeOf(elaborated)))
	call := &ast.CallExpr{Fun: name, Lparen: x.Pos(), Rparen: x.End() - 1}
	if marker, ok := elaborated.(*ast.CallExpr); ok {
		marker.Rparen = call.Rparen // so that a message quotes all of it
	}
	v.hidden[call] = elaborated
	return call
}

func (v *env) hideBinary(x *ast.BinaryExpr, hint types.Type) ast.Expr {
	switch x.Op {
	case token.SHL, token.SHR:
		x.X, x.Y = v.hide(x.X, hint), v.hide(x.Y, nil)
		return x
	case token.LAND, token.LOR:
		x.X, x.Y = v.hide(x.X, nil), v.hide(x.Y, nil)
		return x
	case token.EQL, token.NEQ, token.LSS, token.LEQ, token.GTR, token.GEQ:
		hint = nil
	}
	v.hideAlike(hint, &x.X, &x.Y)
	return x
}

// hideAlike hides expressions that must have one type, taking first those that decide it.
func (v *env) hideAlike(hint types.Type, exprs ...*ast.Expr) {
	var rigid, flexible []*ast.Expr
	for _, x := range exprs {
		if v.isFlexible(*x) || v.wideConstant(*x) != nil {
			flexible = append(flexible, x)
		} else {
			*x = v.hide(*x, hint)
			rigid = append(rigid, x)
		}
	}
	for i, x := range flexible {
		for _, decided := range append(rigid, flexible[:i]...) {
			if t := v.probe(*decided).Type; !isUntyped(t) || hint == nil && t == types.Typ[types.UntypedFloat] {
				hint = types.Default(t)
			}
		}
		*x = v.hide(*x, hint)
	}
}

// isFlexible reports whether x takes its type from its context, because it
// chooses between untyped constants.
func (v *env) isFlexible(x ast.Expr) bool {
	loose := func(x ast.Expr) bool { return v.looksConstant(x) || v.isFlexible(x) }
	switch x := ast.Unparen(x).(type) {
	case *ast.UnaryExpr:
		return v.isFlexible(x.X)
	case *ast.BinaryExpr:
		if v.looksConstant(x.Y) {
			return v.isFlexible(x.X)
		}
		return v.isFlexible(x.Y) && loose(x.X)
	case *ast.CallExpr:
		if form, args := syntax.FormOf(x); form == syntax.Conditional {
			return loose(args[1]) && loose(args[2])
		}
		return v.builtinName(x) == "old" && len(x.Args) == 1 && loose(x.Args[0])
	}
	return false
}

// looksConstant reports whether x is made of literals, nil and named constants.
func (v *env) looksConstant(x ast.Expr) bool {
	switch x := ast.Unparen(x).(type) {
	case *ast.BasicLit:
		return true
	case *ast.UnaryExpr:
		return v.looksConstant(x.X)
	case *ast.BinaryExpr:
		return v.looksConstant(x.Y) && v.looksConstant(x.X)
	case *ast.Ident:
		obj := v.userObject(x.Name)
		_, isConstant := obj.(*types.Const)
		return isConstant || obj == nil && x.Name == "nil"
	case *ast.SelectorExpr:
		id, ok := x.X.(*ast.Ident)
		if !ok {
			return false
		}
		v.resolve(id, x)
		if name, ok := v.names.Lookup(id.Name).(*types.PkgName); ok {
			_, isConstant := name.Imported().Scope().Lookup(x.Sel.Name).(*types.Const)
			return isConstant
		}
	}
	return false
}

// wideConstant returns the value of an untyped integer constant that an int64 cannot hold, or nil.
func (v *env) wideConstant(x ast.Expr) constant.Value {
	if lit, ok := x.(*ast.BasicLit); ok && len(lit.Value) < 4 || !v.looksConstant(x) {
		return nil
	}
	tv := v.probe(x)
	if tv.Value == nil || !isUntyped(tv.Type) || !hasInfo(tv.Type, types.IsNumeric) {
		return nil
	}
	value := constant.ToInt(tv.Value)
	if value.Kind() != constant.Int {
		return nil
	}
	if _, fits := constant.Int64Val(value); fits {
		return nil
	}
	return value
}

// hideCall hides the parts of a call or conversion that is plain Go.
func (v *env) hideCall(call *ast.CallExpr) ast.Expr {
	call.Fun = v.hide(call.Fun, nil)
	if id, ok := call.Fun.(*ast.Ident); ok && (id.Name == "min" || id.Name == "max") && v.userObject(id.Name) == nil {
		var args []*ast.Expr
		for i := range call.Args {
			args = append(args, &call.Args[i])
		}
		v.hideAlike(nil, args...)
		return call
	}
	for i, arg := range call.Args {
		var hint types.Type
		if v.isFlexible(arg) || v.wideConstant(arg) != nil {
			hint = v.parameterType(call.Fun, i)
		}
		call.Args[i] = v.hide(arg, hint)
	}
	return call
}

func (v *env) parameterType(fn ast.Expr, index int) types.Type {
	tv := v.probe(fn)
	if tv.IsType() {
		return tv.Type
	}
	if sig, ok := tv.Type.Underlying().(*types.Signature); ok && sig.TypeParams() == nil && !sig.Variadic() && index < sig.Params().Len() {
		return sig.Params().At(index).Type()
	}
	return nil
}

// finish checks hidden x for good, as a t or with nil as its own type, and puts the forms back.
func (v *env) finish(x ast.Expr, t types.Type) ast.Expr {
	if t == nil {
		t = types.Default(v.probeValue(x, v.source(x)))
		if isUntyped(t) {
			failf(x.Pos(), "nil has no type here")
		}
	}
	params := []*types.Var{types.NewParam(token.NoPos, v.Types, "", t)}
	sink := v.standIn(x.Pos(), "", signature(params))
	v.runChecker(&ast.CallExpr{Fun: sink, Lparen: x.Pos(), Args: []ast.Expr{x}, Rparen: x.End()}, v.Info)
	if v.Info.Types[x].IsNil() {
		v.typed(x, t)
	}
	addressed := map[*types.Var]bool{}
	markAddressed(v.Info, x, addressed)
	restored, _ := astutil.Apply(x, nil, func(c *astutil.Cursor) bool {
		if before, ok := c.Node().(ast.Expr); ok {
			if after := v.restore(before, addressed); after != before {
				c.Replace(after)
			}
		}
		return true
	}).(ast.Expr)
	return restored
}

// restore returns what is to take the place of x, whose operands are already restored.
func (v *env) restore(x ast.Expr, addressed map[*types.Var]bool) ast.Expr {
	if elaborated := v.hidden[x]; elaborated != nil {
		return elaborated
	}
	id, ok := x.(*ast.Ident)
	if !ok {
		return v.restoreMathInt(x)
	}
	local, ok := v.Info.Uses[id].(*types.Var)
	if !ok || !v.carried[local] {
		return x
	}
	if v.slots[local].Result && (v.word != Ensures || v.inOld) {
		failf(id.Pos(), "%s has no value on entry: a result can be named only in ensures, outside old", id.Name)
	}
	if v.body != nil && v.body.perIteration[local] {
		failf(id.Pos(), "%s has no value before an iteration starts", id.Name)
	}
	if v.indirect != nil {
		if pointer := v.indirect(local, addressed[local]); pointer != nil {
			star := &ast.StarExpr{Star: id.Pos(), X: v.use(id.Pos(), pointer)}
			v.Info.Types[star] = v.Info.Types[id]
			return star
		}
	}
	return x
}

// markAddressed adds the variables whose address is taken in a tree, openly or not.
func markAddressed(info *types.Info, root ast.Node, set map[*types.Var]bool) {
	ast.Inspect(root, func(n ast.Node) bool {
		var operand ast.Expr
		switch n := n.(type) {
		case *ast.UnaryExpr:
			if n.Op == token.AND {
				operand = n.X
			}
		case *ast.SliceExpr:
			if is[*types.Array](info.TypeOf(n.X)) {
				operand = n.X
			}
		case *ast.SelectorExpr:
			if s := info.Selections[n]; s != nil && s.Kind() == types.MethodVal && !is[*types.Pointer](s.Recv()) {
				if recv := s.Obj().(*types.Func).Signature().Recv(); recv != nil && is[*types.Pointer](recv.Type()) {
					operand = n.X
				}
			}
		}
		if v := holder(info, operand); v != nil {
			set[v] = true
		}
		return true
	})
}

// holder returns the variable that x is, or is a part of; or nil.
func holder(info *types.Info, x ast.Expr) *types.Var {
	switch x := ast.Unparen(x).(type) {
	case *ast.Ident:
		v, _ := info.Uses[x].(*types.Var)
		return v
	case *ast.SelectorExpr:
		if s := info.Selections[x]; s != nil && !s.Indirect() {
			return holder(info, x.X)
		}
	case *ast.IndexExpr:
		if is[*types.Array](info.TypeOf(x.X)) {
			return holder(info, x.X)
		}
	}
	return nil
}
