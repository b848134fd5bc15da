package check

import (
	"slices"
	"strings"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// An invocation is a checked call, which may become a statement or an expression.
type invocation struct {
	fn     *function // nil for a call through a pointer
	callee value
	args   []value
	result *typ
}

func (call invocation) arguments() []ir.Expr {
	args := make([]ir.Expr, len(call.args))
	for i, arg := range call.args {
		args[i] = arg.total
	}
	return args
}

// apply makes the call an expression.
func (call invocation) apply() value {
	return combine(call.result, func(x []ir.Expr) ir.Expr {
		return &ir.Apply{T: call.result.ir, Callee: call.callee.raw, Args: x}
	}, call.args...)
}

// enabled returns the callee's $when at these arguments, or nil if it has none.
func (call invocation) enabled() ir.Expr {
	fn := call.fn
	if fn == nil || !slices.ContainsFunc(fn.decl.Clauses, func(c *syntax.Clause) bool { return c.Keyword == "$when" }) {
		return nil
	}
	guard := &ir.Func{Name: fn.ir.Name, Pos: fn.ir.Pos, Origin: ir.OriginModel, Params: fn.entryParams, Free: fn.ir.Free, Result: ir.Bool}
	guard.LoadBody = func() (*ir.Body, error) { // the contract may not be translated yet
		var all ir.Expr
		for _, clause := range fn.contract.When {
			all = and(all, clause.Expr)
		}
		return &ir.Body{Locations: []*ir.Location{{Edges: []*ir.Edge{{Stmt: &ir.Return{Value: all}}}}}}, nil
	}
	callee := &ir.Closure{Func: guard, Bindings: call.callee.raw.(*ir.Closure).Bindings}
	return &ir.Apply{T: ir.Bool, Callee: callee, Args: call.arguments()}
}

func (t *translator) application(e *syntax.Call) value {
	if name, _ := t.intrinsicCall(e); name != "" {
		if v, found := t.intrinsic(name, e); found {
			return v
		}
	}
	call := t.invocation(e)
	if call.result.kind == voidKind {
		fail(e, "%s has no value", source(e))
	}
	t.noteApplication(e, call.fn)
	v := call.apply()
	if call.callee.safe != nil {
		v.total, v.safe = guarded(v.t, v.total, call.callee.safe).total, and(call.callee.safe, v.safe)
	}
	return v
}

func (t *translator) invocation(e *syntax.Call) invocation {
	var call invocation
	evaluated := make([]value, len(e.Args))
	id, _ := syntax.Ungroup(e.Callee).(*syntax.Ident)
	if tmpl, direct := t.calleeSymbol(id).(*template); direct {
		if tmpl = t.redeclared(tmpl); tmpl.scope.library && strings.HasPrefix(id.Name, "$rel_") {
			return t.relationCall(e, id, tmpl)
		}
		call.fn = t.instance(e, id, tmpl, evaluated)
		call.callee = plain(call.fn.t, t.closure(e, call.fn))
		if t.clause == nil {
			t.fn.callees = append(t.fn.callees, call.fn)
		}
	} else {
		call.callee = t.calledPointer(e.Callee)
	}
	call.result = call.callee.t.args[0]
	params := call.callee.t.args[1:]
	if name, spread := t.intrinsicCall(append(e.Args[:len(e.Args):len(e.Args)], nil)[0]); name == "$spread" && t.scope.library {
		call.args = t.spread(spread, params)
		return call
	}
	for i, arg := range arguments(e, len(params)) {
		if evaluated[i].t == nil {
			evaluated[i] = t.expr(arg, params[i])
		}
		v := t.owned(arg, t.coerce(arg, evaluated[i], params[i]))
		if call.fn != nil && call.fn.isUsers() && call.result == t.types.boolean {
			v = t.byReference(v)
		}
		if call.fn != nil && call.fn.takesKey(i) {
			v = v.map1(t.types.integer, func(x ir.Expr) ir.Expr { return t.key(arg, params[i], x) })
		}
		call.args = append(call.args, v)
	}
	return call
}

func (t *translator) calleeSymbol(id *syntax.Ident) symbol {
	if id == nil {
		return nil
	}
	return t.lookup(t.scope, id.Name)
}

// byReference keeps a pointer an lvalue, for a memory predicate that may have to set it.
func (t *translator) byReference(v value) value {
	if v.lvalue && v.t.kind == pointerKind {
		v.total = t.types.place(v)
	}
	return v
}

func (t *translator) calledPointer(e syntax.Expr) value {
	v := t.operand(e, nil)
	if v.t.isFunctionPointer() {
		v.t = v.t.elem
	}
	if v.t.kind != functionKind {
		fail(e, "%s has type %s, so it cannot be called", source(e), v.t)
	}
	if _, known := v.raw.(*ir.Closure); known {
		return v
	}
	callable := not(isZero(v.raw))
	if ir.IsLvalue(v.raw) {
		callable = and(predicate(ir.IsDefined, v.raw), callable)
	}
	return t.partial(e, v.t, v.raw, callable, v)
}

func arguments(e *syntax.Call, want int) []syntax.Expr {
	if len(e.Args) != want {
		fail(e, "%s takes %s, not %d", source(e.Callee), count(want, "argument"), len(e.Args))
	}
	return e.Args
}

// instance picks the instance that a call means. The type arguments of a library function
// may be left out: then they come from arguments, which are kept in evaluated.
func (t *translator) instance(e *syntax.Call, id *syntax.Ident, tmpl *template, evaluated []value) *function {
	if len(id.TypeArgs) > 0 || !tmpl.scope.library {
		return t.instantiate(tmpl, t.typeArgs(id), id)
	}
	args := make([]*typ, len(tmpl.decl.TypeParams))
	for i, arg := range arguments(e, len(tmpl.signature.Params)) {
		param := tmpl.signature.Params[i].Type
		if !slices.Contains(args, nil) || needsType(arg) && id.Name != "$free" {
			continue
		}
		if name, ok := arg.(*syntax.Ident); ok && id.Name == "$parspawn" {
			if _, isFunction := t.scope.value(name.Name).(*template); isFunction {
				arg = &syntax.Unary{Span: name.Span, Op: "&", X: name}
			}
		}
		evaluated[i] = t.expr(arg, nil)
		infer(tmpl, args, param, evaluated[i].t)
	}
	if i := slices.Index(args, nil); i >= 0 {
		fail(e, "the arguments of %s do not tell its type argument %s", id.Name, tmpl.decl.TypeParams[i].Text)
	}
	return t.instantiate(tmpl, args, id)
}

// infer fills in the type arguments that make pattern equal to actual.
func infer(tmpl *template, args []*typ, pattern syntax.Type, actual *typ) {
	switch pattern := pattern.(type) {
	case *syntax.PointerType:
		if actual.kind == pointerKind {
			infer(tmpl, args, pattern.Elem, actual.elem)
		}
	case *syntax.NamedType:
		i := slices.IndexFunc(tmpl.decl.TypeParams, func(p syntax.Name) bool { return p.Text == pattern.Name })
		switch {
		case i >= 0 && args[i] == nil:
			args[i] = actual
		case pattern.Name == "$slice" && actual.isSlice():
			infer(tmpl, args, pattern.Args[0], actual.elem)
		case len(pattern.Args) == len(actual.args):
			for j, part := range pattern.Args {
				infer(tmpl, args, part, actual.args[j])
			}
		}
	}
}

// relationCall calls a function of rel.cvh, whose type parameters are the relation and
// its tuple. The components of a tuple are given one by one.
func (t *translator) relationCall(e *syntax.Call, id *syntax.Ident, tmpl *template) invocation {
	if len(e.Args) == 0 {
		fail(e, "%s takes a relation first", id.Name)
	}
	relation := t.expr(e.Args[0], nil)
	of := relation.t
	if of.name != "$rel" || len(id.TypeArgs) > 0 && !slices.Equal(t.typeArgs(id), of.args) {
		fail(e.Args[0], "%s has type %s, not that of the relation that %s takes", source(e.Args[0]), of, source(id))
	}
	fn := t.instantiate(tmpl, []*typ{of, of.elem}, id)
	call := invocation{fn: fn, callee: plain(fn.t, t.closure(e, fn)), args: []value{relation}, result: fn.result()}
	switch params := fn.params(); {
	case len(params) == 1:
		arguments(e, 1)
	case params[1] == of:
		call.args = append(call.args, t.typed(arguments(e, 2)[1], of))
	default:
		call.args = append(call.args, t.recordLiteral(&syntax.Composite{Span: e.Span, Elems: arguments(e, 1+len(of.args))[1:]}, of.elem))
	}
	return call
}

// spread makes the elements of a sequence the arguments of a call.
func (t *translator) spread(e *syntax.Call, params []*typ) []value {
	point := t.expr(e.Args[0], nil)
	args := make([]value, len(params))
	for i, param := range params {
		if param != point.t.elem {
			fail(e, "its parameters must have type %s", point.t.elem)
		}
		args[i] = plain(param, &ir.Index{X: point.total, I: number(i)})
	}
	return args
}

// callLibrary applies a function of the library.
func (t *translator) callLibrary(at syntax.Node, name string, typeArgs []*typ, args ...ir.Expr) ir.Expr {
	fn := t.libraryFunction(at, name, typeArgs...)
	call := &ir.Apply{T: fn.ir.Result, Callee: t.closure(at, fn)}
	for i, arg := range args {
		call.Args = append(call.Args, convert(fn.ir.Params[i].T, arg))
	}
	return call
}

func (t *translator) applyLibrary(at syntax.Node, name string, typeArgs []*typ, args ...value) value {
	result := t.libraryFunction(at, name, typeArgs...).result()
	return combine(result, func(x []ir.Expr) ir.Expr { return t.callLibrary(at, name, typeArgs, x...) }, args...)
}
