package check

import (
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// coreIntrinsic returns the translation of an operator that only the core IR has, or nil.
func (t *translator) coreIntrinsic(name string) func(*syntax.Call) value {
	switch name {
	case "$zero", "$undefined", "$arbitrary", "$bits":
		return func(e *syntax.Call) value { return t.typedConstant(name, e) }
	case "$min", "$max", "$and_not":
		return func(e *syntax.Call) value {
			x := t.expr(arguments(e, 2)[0], nil)
			return t.operate(e, operatorOf(name), x, t.typed(e.Args[1], x.t))
		}
	case "$len", "$cap":
		return func(e *syntax.Call) value { return t.size(name, e) }
	case "$has", "$lookup":
		return func(e *syntax.Call) value { return t.entry(name, e) }
	case "$comparable":
		return func(e *syntax.Call) value {
			x := t.expr(arguments(e, 2)[0], nil)
			return plain(t.types.boolean, predicate(ir.Comparable, x.total, t.typed(e.Args[1], x.t).total))
		}
	case "$holds":
		return func(e *syntax.Call) value {
			return plain(t.types.boolean, predicate(ir.Castable, t.dataPointer(arguments(e, 2)[0]).total, t.dataPointer(e.Args[1]).total))
		}
	case "$depth":
		return func(e *syntax.Call) value {
			arguments(e, 0)
			return plain(t.types.int64, &ir.Builtin{T: ir.Int64, Op: ir.Depth})
		}
	case "$box", "$unbox", "$is":
		return func(e *syntax.Call) value { return t.dynamicOperation(name, e) }
	case "$implements":
		return t.implements
	case "$closure":
		return t.boundClosure
	case "$span":
		return func(e *syntax.Call) value {
			slice, ok := arguments(e, 1)[0].(*syntax.Slice)
			if !ok {
				fail(e, "$span takes p[lo:hi]")
			}
			return t.sliceExpr(slice, true)
		}
	}
	return nil
}

func text(e syntax.Expr) string {
	lit, ok := e.(*syntax.Literal)
	if !ok || lit.Kind != syntax.String {
		fail(e, "%s is not a string literal", source(e))
	}
	return lit.Value
}

func atLeast(e *syntax.Call, n int) []syntax.Expr { return arguments(e, max(len(e.Args), n)) }

func (t *translator) typedConstant(name string, e *syntax.Call) value {
	of := t.typeArgument(atLeast(e, 1)[0])
	switch name {
	case "$arbitrary":
		return plain(of, &ir.Arbitrary{T: of.ir, Name: text(arguments(e, 2)[1])})
	case "$bits":
		bits, ok := t.typed(arguments(e, 2)[1], t.types.known["$uint64"]).total.(*ir.Const)
		if !ok || !of.isFloat() {
			fail(e, "$bits takes a float type and a constant")
		}
		return plain(of, &ir.Const{T: of.ir, Bits: bits.Bits})
	}
	if arguments(e, 1); name == "$zero" {
		return plain(of, &ir.Zero{T: of.ir})
	}
	return plain(of, &ir.Undef{T: of.ir})
}

func (t *translator) size(name string, e *syntax.Call) value {
	x, of, op := t.expr(atLeast(e, 1)[0], nil), t.types.int64, ir.Len
	if len(e.Args) > 1 {
		of = t.typeArgument(arguments(e, 2)[1])
	}
	if name == "$cap" {
		op = ir.Cap
	}
	if !of.isInteger() || !x.t.isSlice() && (op == ir.Cap || x.t != t.types.str && x.t.kind != tableKind) {
		fail(e, "%s of a %s as a %s is not defined", name, x.t, of)
	}
	return plain(of, &ir.Builtin{T: of.ir, Op: op, Args: []ir.Expr{x.total}})
}

func (t *translator) entry(name string, e *syntax.Call) value {
	table := t.ofKind(arguments(e, 2)[0], tableKind, "a $table")
	args := []ir.Expr{table.total, t.typed(e.Args[1], table.t.args[0]).total}
	if name == "$has" {
		return plain(t.types.boolean, predicate(ir.Has, args...))
	}
	return plain(table.t.elem, &ir.Builtin{T: table.t.elem.ir, Op: ir.Lookup, Args: args})
}

func (t *translator) dynamicOperation(name string, e *syntax.Call) value {
	d := t.dynamic(arguments(e, 2)[0])
	if name == "$box" {
		return plain(t.types.iface, &ir.Box{Dynamic: d.dynamic, X: t.typed(e.Args[1], d.t).total})
	}
	x := t.typed(e.Args[1], t.types.iface).total
	if name == "$is" {
		return plain(t.types.boolean, &ir.Is{Dynamic: d.dynamic, X: x})
	}
	return plain(d.t, &ir.Unbox{Dynamic: d.dynamic, X: x})
}

func (t *translator) implements(e *syntax.Call) value {
	test := &ir.Implements{X: t.typed(atLeast(e, 1)[0], t.types.iface).total}
	for _, key := range e.Args[1:] {
		test.Methods = append(test.Methods, text(key))
	}
	return plain(t.types.boolean, test)
}

func (t *translator) boundClosure(e *syntax.Call) value {
	fn := t.namedFunction(e, source(atLeast(e, 1)[0]))
	of := t.types.pointer(fn.t)
	closure := &ir.Closure{T: of.ir, Func: fn.ir}
	for i, binding := range arguments(e, 1+len(fn.free))[1:] {
		closure.Bindings = append(closure.Bindings, t.typed(binding, fn.free[i].t).total)
	}
	return plain(of, closure)
}

// sliceExpr translates x[lo:hi:max]. A pointer to an $array is sliced as that array, unless span is set.
func (t *translator) sliceExpr(e *syntax.Slice, span bool) value {
	t.needCore(e, "slicing")
	x := t.expr(e.X, nil)
	of := x.t
	switch {
	case of.isObjectPointer() && of.elem.kind == fixedKind && !span:
		of = t.types.slice(of.elem.elem)
	case of.isObjectPointer() && e.Hi != nil:
		of = t.types.slice(of.elem)
	case !of.isSlice() && of != t.types.str:
		fail(e, "%s has type %s, which cannot be sliced so", source(e.X), of)
	}
	bound := func(b syntax.Expr) ir.Expr {
		if b == nil {
			return nil
		}
		return t.integer(b).total
	}
	return plain(of, &ir.Slice{T: of.ir, X: x.total, Lo: bound(e.Lo), Hi: bound(e.Hi), Max: bound(e.Max)})
}

// coreStatement translates the statements of the core IR that are written like calls, or returns nil.
func (t *translator) coreStatement(name string, e *syntax.Call) ir.Stmt {
	switch name {
	case "$throw", "$rethrow", "$unsupported", "$invoke":
		t.needCore(e, name)
	default:
		return nil
	}
	values := func(args []syntax.Expr) (exprs []ir.Expr) {
		for _, arg := range args {
			exprs = append(exprs, t.expr(arg, nil).total)
		}
		return exprs
	}
	switch name {
	case "$throw":
		return &ir.Throw{Message: text(atLeast(e, 1)[0]), Args: values(e.Args[1:])}
	case "$rethrow":
		arguments(e, 0)
		return &ir.Throw{Again: true}
	case "$unsupported":
		return &ir.Unsupported{Reason: text(arguments(e, 1)[0])}
	}
	return &ir.Call{Method: t.method(atLeast(e, 2)[0]), Callee: t.typed(e.Args[1], t.types.iface).total, Args: values(e.Args[2:])}
}

// namedFunction finds a function of the file's scope that is not generic.
func (c *checker) namedFunction(at syntax.Node, name string) *function {
	tmpl, ok := c.scope.value(name).(*template)
	if !ok {
		fail(at, "%s is not a function", name)
	}
	return c.instantiate(tmpl, nil, at)
}

func (c *checker) namedEntity(at syntax.Node, name, keyword string) *entity {
	e, ok := c.scope.value(name).(*entity)
	if ok {
		d, isDefinition := e.decl.(*syntax.Definition)
		ok = isDefinition && d.Is(keyword) || !isDefinition && keyword == "$method"
	}
	if !ok {
		fail(at, "%s is not a %s", name, keyword)
	}
	return e
}

func (c *checker) dynamic(name syntax.Expr) *entity {
	e := c.namedEntity(name, source(name), "$dynamic")
	if e.dynamic != nil {
		return e
	}
	d := e.decl.(*syntax.Definition)
	e.t = c.objectType(c.scope, d.Type, d.Text)
	methods := map[string]*ir.Func{}
	for _, note := range d.Notes.All("method") {
		methods[note.Arg(0)] = c.namedFunction(note, note.Arg(1)).ir
	}
	keys, _ := d.Notes.Find("keys")
	e.dynamic = &ir.RuntimeType{
		Name: d.Notes.Text("name", d.Text), Type: e.t.ir, Comparable: d.Notes.Has("comparable"),
		Methods: keys.Args, Method: func(key string) *ir.Func { return methods[key] },
	}
	return e
}

func (c *checker) method(name syntax.Expr) *ir.Method {
	e := c.namedEntity(name, source(name), "$method")
	if e.method == nil {
		d := e.decl.(*syntax.Entity)
		method := &ir.Method{Key: d.Notes.Text("key", d.Text), Name: d.Notes.Text("name", d.Text)}
		if note, found := d.Notes.Find("abstract"); found {
			method.Abstract = c.namedFunction(note, note.Arg(0)).ir
		}
		e.method = method
	}
	return e.method
}
