package contracts

import (
	"go/ast"
	"go/token"
	"go/types"

	"github.com/civlvet/civlvet/contracts/internal/syntax"
)

func isBuiltin(name string) bool {
	switch name {
	case "old", "mathint", "has", "mode", "fresh", "owned", "inrange", "obeys":
		return true
	}
	return false
}

// builtinName returns the name that a call calls, unless the user has declared
// something under it that can be called.
func (v *env) builtinName(call *ast.CallExpr) string {
	id, ok := call.Fun.(*ast.Ident)
	if !ok {
		return ""
	}
	obj := v.userObject(id.Name)
	if _, isType := obj.(*types.TypeName); isType || obj != nil && is[*types.Signature](obj.Type()) {
		return ""
	}
	return id.Name
}

// form elaborates a call if it is one of the forms that Go lacks, or returns nil.
func (v *env) form(call *ast.CallExpr, hint types.Type) ast.Expr {
	pos := call.Pos()
	switch form, args := syntax.FormOf(call); form {
	case syntax.Implies:
		premise := v.not(v.condition(args[0]))
		return v.parenthesize(v.test(premise, token.LOR, v.condition(args[1])))
	case syntax.Equivalent:
		return v.parenthesize(v.test(v.parenthesize(v.condition(args[0])), token.EQL, v.parenthesize(v.condition(args[1]))))
	case syntax.Conditional:
		return v.conditional(pos, args, hint)
	case syntax.Forall:
		return v.quantifier(pos, MarkForall, args)
	case syntax.Exists:
		return v.quantifier(pos, MarkExists, args)
	}
	switch name := v.builtinName(call); name {
	case "old":
		wantArgs(call, "old(E)", 1, 1)
		return v.old(pos, call.Args[0], hint)
	case "mathint":
		wantArgs(call, "mathint(x)", 1, 1)
		return v.toMathInt(pos, call.Args[0])
	case "mode":
		wantArgs(call, "mode(NAME)", 1, 1)
		return v.modeReference(pos, call.Args[0])
	case "has":
		wantArgs(call, "has(m, k)", 2, 2)
		m, t := v.mapOperand(call.Args[0], "has needs a map")
		key := v.as(v.check(call.Args[1], t.Key()), t.Key())
		return v.mark(pos, &Marker{Kind: MarkHas}, []ast.Expr{m, key}, boolType())
	case "fresh":
		return v.allocation(call, name, MarkFresh)
	case "owned":
		return v.allocation(call, name, MarkOwned)
	case "inrange":
		return v.inRange(call)
	case "obeys":
		return v.obeys(call)
	}
	return nil
}

func wantArgs(call *ast.CallExpr, usage string, least, most int) {
	if len(call.Args) < least || len(call.Args) > most || call.Ellipsis.IsValid() {
		failf(call.Pos(), "wrong number of operands: write %s", usage)
	}
}

// as gives x, which is assignable to t, exactly that type.
func (v *env) as(x ast.Expr, t types.Type) ast.Expr {
	if types.Identical(v.typeOf(x), t) {
		return x
	}
	lit, vars := v.lift(x.Pos(), x, t)
	v.out.Markers[lit] = &Marker{Kind: MarkAssign, Operands: []ast.Expr{x}}
	return v.call(lit, v.useAll(x.Pos(), vars)...)
}

func (v *env) mapOperand(x ast.Expr, need string) (ast.Expr, *types.Map) {
	pos, text := x.Pos(), v.source(x)
	x = v.check(x, nil)
	t, ok := coreType(v.typeOf(x)).(*types.Map)
	if !ok {
		failf(pos, "%s has type %s, but %s", text, v.typeString(v.typeOf(x)), need)
	}
	return x, t
}

func (v *env) conditional(pos token.Pos, args []ast.Expr, hint types.Type) ast.Expr {
	cond := v.condition(args[0])
	texts := [2]string{v.source(args[1]), v.source(args[2])}
	v.hideAlike(hint, &args[1], &args[2])
	first, second := v.probeValue(args[1], texts[0]), v.probeValue(args[2], texts[1])
	t := commonType(first, second, hint)
	if t == nil {
		failf(args[2].Pos(), "the two results of ?: have mismatched types %s and %s", v.typeString(first), v.typeString(second))
	}
	parts := []ast.Expr{cond, v.finish(args[1], t), v.finish(args[2], t)}
	for i, part := range parts[1:] {
		// A nested conditional is inlined, and must keep its own type on the way.
		if v.out.MarkerOf(ast.Unparen(part)) != nil {
			parts[1+i] = v.as(part, t)
		}
	}
	vars := v.freeVars(nil, parts...)
	lit := v.literal(pos, signature(vars, t), v.choosing(parts))
	v.out.Code[lit], v.out.Markers[lit] = true, &Marker{Kind: MarkConditional, Operands: parts}
	return v.call(lit, v.useAll(pos, vars)...)
}

// commonType returns the type to which two operands are to be converted, or nil.
func commonType(a, b, hint types.Type) types.Type {
	untypedNil := types.Typ[types.UntypedNil]
	switch {
	case hint != nil && types.IsInterface(hint) && (a == untypedNil || b == untypedNil):
		return hint
	case isUntyped(a) && isUntyped(b):
		if hint != nil && types.AssignableTo(a, hint) && types.AssignableTo(b, hint) {
			return hint
		}
		if t := types.Default(types.Typ[max(a.(*types.Basic).Kind(), b.(*types.Basic).Kind())]); !isUntyped(t) {
			return t
		}
		return nil
	case isUntyped(a):
		return b
	case isUntyped(b) || types.AssignableTo(b, a):
		return a
	case types.AssignableTo(a, b):
		return b
	case hint != nil && types.AssignableTo(a, hint) && types.AssignableTo(b, hint):
		return hint
	}
	return nil
}

func (v *env) quantifier(pos token.Pos, kind MarkerKind, args []ast.Expr) ast.Expr {
	name, body, bounds := args[0].(*ast.Ident), args[1], args[2:]
	var t types.Type
	if len(bounds) == 1 {
		m, mapType := v.mapOperand(bounds[0], "a quantifier ranges over lo..hi or the keys of a map")
		bounds[0], t = m, mapType.Key()
	} else {
		t = v.rangeBounds(bounds)
	}
	bound := v.variable(name.Pos(), name.Name, t)
	v.elaborator.bound[bound] = true
	body = v.nested(bound, false).condition(body)
	lit, vars := v.lift(pos, body, v.typeOf(body), bound)
	operands := append(append(bounds[:len(bounds):len(bounds)], lit), v.useAll(pos, vars[1:])...)
	return v.mark(pos, &Marker{Kind: kind, Var: bound, Bounds: len(bounds), Operands: []ast.Expr{body}}, operands, boolType())
}

// rangeBounds elaborates lo and hi in place, and returns their type.
func (v *env) rangeBounds(bounds []ast.Expr) types.Type {
	pos, texts := bounds[0].Pos(), [2]string{v.source(bounds[0]), v.source(bounds[1])}
	v.hideAlike(nil, &bounds[0], &bounds[1])
	lo, hi := v.probeValue(bounds[0], texts[0]), v.probeValue(bounds[1], texts[1])
	var hint types.Type = types.Typ[types.Int]
	if lo == types.Typ[types.UntypedRune] || hi == types.Typ[types.UntypedRune] {
		hint = types.Typ[types.Rune]
	}
	t := commonType(lo, hi, hint)
	if t == nil || !hasInfo(t, types.IsInteger) {
		failf(pos, "the bounds of %s..%s must be integers of one type, not %s and %s", texts[0], texts[1], v.typeString(lo), v.typeString(hi))
	}
	bounds[0], bounds[1] = v.finish(bounds[0], t), v.finish(bounds[1], t)
	return t
}

func (v *env) old(pos token.Pos, x ast.Expr, hint types.Type) ast.Expr {
	if !v.allowsOld() {
		failf(pos, "old cannot stand in %s: it belongs in ensures, or in a clause in a body", v.word)
	}
	if _, isName := ast.Unparen(x).(*ast.Ident); v.body != nil && v.body.inIterator && !isName {
		failf(pos, "in the body of a range over a function, old can only be applied to a parameter; save the value in a variable first")
	}
	inner, text := v.nested(nil, true), v.source(x)
	x = inner.hide(x, hint)
	t := inner.probeValue(x, text)
	if t = commonType(t, t, hint); t == nil {
		failf(pos, "nil has no type here")
	}
	x = inner.as(inner.finish(x, t), t)
	if v.body != nil && v.body.inIterator && len(v.freeVars(nil, x)) == 0 {
		failf(pos, "in the body of a range over a function, old can only be applied to a parameter; save the value in a variable first")
	}
	return v.onEntry(pos, x)
}

func (v *env) onEntry(pos token.Pos, x ast.Expr) ast.Expr {
	if v.inOld {
		return v.parenthesize(x)
	}
	lit, vars := v.lift(pos, x, v.typeOf(x))
	return v.mark(pos, &Marker{Kind: MarkOld, Operands: []ast.Expr{x}}, append([]ast.Expr{lit}, v.useAll(pos, vars)...), v.typeOf(x))
}

func (v *env) modeReference(pos token.Pos, operand ast.Expr) ast.Expr {
	name, ok := operand.(*ast.Ident)
	if !ok || v.contract == nil {
		failf(pos, "mode(NAME) names a mode of the contract that it stands in")
	}
	mode := v.contract.earlierMode(name, v.mode)
	var args []ast.Expr
	for _, clause := range mode.Requires {
		args = append(args, v.useAll(pos, clause.Vars)...)
	}
	active := v.mark(pos, &Marker{Kind: MarkMode, Clauses: mode.Requires}, args, boolType())
	if v.word == Ensures {
		return v.onEntry(pos, active)
	}
	return active
}

// allocation elaborates fresh or owned.
func (v *env) allocation(call *ast.CallExpr, name string, kind MarkerKind) ast.Expr {
	wantArgs(call, name+"(p) or "+name+"(s, n)", 1, 2)
	pos, text := call.Args[0].Pos(), v.source(call.Args[0])
	args := []ast.Expr{v.check(call.Args[0], nil)}
	t := v.typeOf(args[0])
	switch {
	case !is[*types.Slice](t) && !is[*types.Pointer](t) && !is[*types.Map](t):
		failf(pos, "%s has type %s, but %s needs a pointer, a map or a slice", text, v.typeString(t), name)
	case len(call.Args) == 2 && !is[*types.Slice](t):
		failf(pos, "%s has type %s, but %s takes a length only with a slice", text, v.typeString(t), name)
	case len(call.Args) == 2:
		args = append(args, v.integer(call.Args[1], nil))
	}
	return v.mark(call.Pos(), &Marker{Kind: kind, Text: v.source(call)}, args, boolType())
}

func (v *env) inRange(call *ast.CallExpr) ast.Expr {
	wantArgs(call, "inrange(lo, p, hi)", 3, 3)
	pos, text := call.Args[1].Pos(), v.source(call.Args[1])
	p := v.check(call.Args[1], nil)
	t := v.typeOf(p)
	if !is[*types.Pointer](t) {
		failf(pos, "%s has type %s, but inrange needs a pointer", text, v.typeString(t))
	}
	return v.mark(call.Pos(), &Marker{Kind: MarkInRange, Text: v.source(call)}, []ast.Expr{v.check(call.Args[0], t), p, v.check(call.Args[2], t)}, boolType())
}

func (v *env) obeys(call *ast.CallExpr) ast.Expr {
	wantArgs(call, "obeys(f, g)", 2, 2)
	pos, text, modelText := call.Args[0].Pos(), v.source(call.Args[0]), v.source(call.Args[1])
	f := v.check(call.Args[0], nil)
	sig, ok := coreType(v.typeOf(f)).(*types.Signature)
	if !ok {
		failf(pos, "%s has type %s, but obeys needs a func value", text, v.typeString(v.typeOf(f)))
	}
	model := v.check(call.Args[1], sig)
	if fn := v.namedFunc(model); fn == nil || fn.Signature().Recv() != nil {
		failf(model.Pos(), "obeys needs the name of a function whose contract is meant, and %s is not one", modelText)
	}
	return v.mark(call.Pos(), &Marker{Kind: MarkObeys, Text: v.source(call)}, []ast.Expr{f, model}, boolType())
}

// namedFunc returns the function or method that x names, or nil.
func (e *elaborator) namedFunc(x ast.Expr) *types.Func {
	switch x := ast.Unparen(x).(type) {
	case *ast.Ident:
		fn, _ := e.Info.Uses[x].(*types.Func)
		return fn
	case *ast.SelectorExpr:
		return e.namedFunc(x.Sel)
	case *ast.IndexExpr:
		return e.namedFunc(x.X)
	case *ast.IndexListExpr:
		return e.namedFunc(x.X)
	}
	return nil
}
