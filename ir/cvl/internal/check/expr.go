package check

import (
	"slices"
	"strings"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// A translator checks and translates the expressions of one function's body or contract.
type translator struct {
	*checker
	fn     *function
	scope  *scope
	guards bool // unsafe operations are made total

	clause   *clauseContext // nil in a body
	hasOld   bool           // $old has a meaning here
	naming   string         // the variable that is being assigned, to name a $new in traces
	starting *variable      // whose initializer this is
	reads    *readLog       // nil unless reads are monitored
}

func (c *checker) newTranslator(fn *function, s *scope) *translator {
	return &translator{checker: c, fn: fn, scope: s, guards: !fn.core && !s.library}
}

// extended reports whether the constructs of the core IR may be used.
func (t *translator) extended() bool { return t.fn.core || t.scope.library }

func (t *translator) needCore(at syntax.Node, what string) {
	if !t.extended() {
		fail(at, "%s is only for a $core_f function", what)
	}
}

// partial applies an operation that is safe where cond holds, to the raw forms of operands.
func (t *translator) partial(at syntax.Node, result *typ, raw, cond ir.Expr, operands ...value) value {
	if !t.guards {
		return plain(result, raw)
	}
	var safe ir.Expr
	for _, operand := range operands {
		if operand.random {
			fail(at, "assign the $new to a variable first: this operation has to test its operand")
		}
		safe = and(safe, operand.safe)
	}
	return guarded(result, raw, and(safe, cond))
}

// expr translates an expression whose value is used. hint, if not nil, is the type
// that is expected, which gives NULL and the like theirs.
func (t *translator) expr(e syntax.Expr, hint *typ) value {
	v := t.operand(e, hint)
	switch {
	case v.t.kind == voidKind:
		fail(e, "%s has no value", source(e))
	case v.t.kind == functionKind:
		fail(e, "%s is a function: call it, or take its address with &", source(e))
	case v.t.kind == arrayKind && v.shared && !t.extended():
		fail(e, "array %s can only be indexed or given to $length: a pointer to its start is &%[1]s[0]", source(e))
	case v.lvalue:
		t.noteRead(e, v)
		t.noteNeed(e, v.root)
	}
	return v
}

// noteNeed records that an initializer reads a variable, which must not depend on it in turn.
func (t *translator) noteNeed(at syntax.Node, v *variable) {
	if t.starting == nil || v == nil || t.extended() {
		return
	}
	seen := map[*variable]bool{v: true}
	for work := []*variable{v}; len(work) > 0; work = work[1:] {
		if work[0] == t.starting {
			fail(at, "the initializer of %s depends on its own value", t.starting.decl.Text)
		}
		for _, next := range work[0].needs {
			if !seen[next] {
				seen[next], work = true, append(work, next)
			}
		}
	}
	t.starting.needs = append(t.starting.needs, v)
}

func source(n syntax.Node) string { return n.Where().Source() }

// typed translates an expression that must have type want.
func (t *translator) typed(e syntax.Expr, want *typ) value {
	return t.coerce(e, t.expr(e, want), want)
}

// stored is typed for a value that is going to be kept.
func (t *translator) stored(e syntax.Expr, want *typ) value { return t.owned(e, t.typed(e, want)) }

func (t *translator) condition(e syntax.Expr) value { return t.typed(e, t.types.boolean) }

func (t *translator) integer(e syntax.Expr) value {
	v := t.expr(e, nil)
	if !v.t.isInteger() {
		fail(e, "%s has type %s, not $int", source(e), v.t)
	}
	return v
}

func (t *translator) lvalue(e syntax.Expr) value {
	v := t.operand(e, nil)
	if !v.lvalue {
		fail(e, "%s is not a variable, an element, a member or a dereference", source(e))
	}
	return v
}

// operand translates an expression without reading it.
func (t *translator) operand(e syntax.Expr, hint *typ) value {
	switch e := e.(type) {
	case *syntax.Ident:
		return t.ident(e, hint)
	case *syntax.Literal:
		return t.literal(e, hint, false)
	case *syntax.Group:
		return t.operand(e.X, hint)
	case *syntax.Select:
		return t.selection(e)
	case *syntax.Index:
		return t.index(e)
	case *syntax.Slice:
		return t.sliceExpr(e, false)
	case *syntax.Call:
		return t.application(e)
	case *syntax.Composite:
		return t.composite(e, hint)
	case *syntax.Unary:
		return t.unary(e, hint)
	case *syntax.Cast:
		return t.cast(e)
	case *syntax.Binary:
		return t.binary(e, hint)
	case *syntax.Conditional:
		return t.conditional(e, hint)
	case *syntax.Lambda:
		return t.lambda(e)
	case *syntax.Quantifier:
		return t.quantifier(e)
	}
	fail(e, "%s is a type, not a value", source(e))
	return value{}
}

func (t *translator) ident(e *syntax.Ident, hint *typ) value {
	sym := t.scope.value(e.Name)
	if sym == nil {
		if v, found := t.constant(e, hint); found {
			return v
		}
		sym = t.lookup(t.scope, e.Name)
	}
	switch sym := sym.(type) {
	case *variable:
		arity(e, e.Name, len(e.TypeArgs), 0)
		return t.variable(e, t.resolveVariable(sym))
	case *template:
		fn := t.instantiate(t.redeclared(sym), t.typeArgs(e), e)
		if fn.ir.Kind == ir.Abstract && !t.extended() {
			fail(e, "abstract function %s can only be applied", e.Name)
		}
		return plain(fn.t, t.closure(e, fn))
	case *entity:
		fail(e, "%s is not a value", e.Name)
	}
	if !strings.HasPrefix(e.Name, "$") && (e.Name == "true" || e.Name == "false" || e.Name == "result" || t.lookup(t.scope, "$"+e.Name) != nil) {
		fail(e, "undefined: %s: did you mean $%[1]s?", e.Name)
	}
	fail(e, "undefined: %s", e.Name)
	return value{}
}

func (t *translator) typeArgs(e *syntax.Ident) []*typ {
	args := make([]*typ, len(e.TypeArgs))
	for i, arg := range e.TypeArgs {
		args[i] = t.resolve(t.scope, arg)
	}
	return args
}

func (t *translator) variable(at syntax.Node, v *variable) value {
	var e ir.Expr = v.ir
	switch {
	case v.owner != nil && v.owner != t.fn:
		i := slices.Index(t.fn.captured, v)
		if i < 0 {
			fail(at, "%s belongs to another function", v.decl.Text)
		}
		e = &ir.Deref{X: t.fn.ir.Free[i]}
	case v.boxed:
		e = &ir.Deref{X: v.ir}
	}
	return value{t: v.t, total: e, raw: e, lvalue: !v.bound, shared: true, root: v}
}

// closure returns fn as a func value.
func (t *translator) closure(at syntax.Node, fn *function) *ir.Closure {
	closure := &ir.Closure{T: t.types.pointer(fn.t).ir, Func: fn.ir}
	if len(fn.free) > 0 {
		fail(at, "%s has $captures, so it can only be used through $closure", fn.decl.Text)
	}
	for _, v := range fn.captured {
		closure.Bindings = append(closure.Bindings, t.types.address(t.variable(at, v).raw))
	}
	return closure
}

func (t *translator) selection(e *syntax.Select) value {
	x := t.operand(e.X, nil)
	if x.t.record == nil {
		if x.t.kind == pointerKind && x.t.elem.record != nil {
			fail(e, "%s is a pointer: write (*%[1]s).%s", source(e.X), e.Field.Text)
		}
		fail(e, "%s has type %s, which has no members", source(e.X), x.t)
	}
	i := slices.IndexFunc(x.t.record.fields, func(f field) bool { return f.name == e.Field.Text })
	if i < 0 {
		fail(e.Field, "%s has no member %s", x.t, e.Field.Text)
	}
	return member(x, i)
}

func member(x value, i int) value {
	ft := x.t.record.fields[i].t
	if !x.lvalue {
		v := x.map1(ft, func(e ir.Expr) ir.Expr { return &ir.Field{X: e, Index: i} })
		v.shared = x.shared
		return v
	}
	v := guarded(ft, &ir.Field{X: x.raw, Index: i}, x.safe)
	v.lvalue, v.shared, v.root = true, true, x.root
	if outer := x.member; outer != nil {
		v.member = &inUnion{outer.t, outer.whole, func(part ir.Expr) ir.Expr { return outer.rebuild(replaced(x.t, x.raw, i, part)) }}
	} else if x.t.kind == unionKind {
		v.member = &inUnion{x.t, x.raw, func(part ir.Expr) ir.Expr { return replaced(x.t, x.raw, i, part) }}
	}
	return v
}

// replaced is record x with part as its i'th member. A union's other members become undefined.
func replaced(t *typ, x ir.Expr, i int, part ir.Expr) ir.Expr {
	whole := &ir.Composite{T: t.ir}
	for j, f := range t.record.fields {
		switch {
		case j == i:
			whole.Elems = append(whole.Elems, part)
		case t.kind == unionKind:
			whole.Elems = append(whole.Elems, &ir.Undef{T: f.t.ir})
		default:
			whole.Elems = append(whole.Elems, &ir.Field{X: x, Index: j})
		}
	}
	if t.kind == unionKind {
		whole.Elems = append(whole.Elems, number(i))
	}
	return whole
}

func (t *translator) index(e *syntax.Index) value {
	x := t.operand(e.X, nil)
	if x.t.kind != arrayKind && (!t.extended() || !x.t.isSlice() && x.t.kind != fixedKind && x.t != t.types.str) {
		advice := ""
		if x.t.kind == pointerKind {
			advice = ": write *(" + source(e.X) + " + " + source(e.I) + ")"
		}
		fail(e, "%s has type %s, which is not an array%s", source(e.X), x.t, advice)
	}
	return t.element(e, x, t.integer(e.I))
}

func (t *translator) element(at syntax.Node, x, i value) value {
	raw := &ir.Index{X: x.raw, I: i.raw}
	if x.t == t.types.str {
		return plain(t.types.known["$uint8"], raw)
	}
	n := convert(ir.Int, i.raw)
	inside := binary(ir.Lt, n, length(x.raw))
	if s, known := sign(n); !known || s < 0 {
		inside = and(binary(ir.Le, number(0), n), inside)
	}
	v := t.partial(at, x.t.elem, raw, and(allocated(x), inside), x, i)
	v.lvalue, v.shared = ir.IsLvalue(raw), true
	if x.t.kind == arrayKind || x.t.kind == fixedKind {
		v.root = x.root
	}
	return v
}

// allocated is the condition that array x has been given its elements.
func allocated(x value) ir.Expr {
	if _, isVariable := x.raw.(*ir.Var); !x.lvalue || isVariable && x.root.def != nil && x.root.def.Init != nil {
		return nil
	}
	return predicate(ir.IsDefined, x.raw)
}

func (t *translator) dereference(e *syntax.Unary) value {
	p := t.expr(e.X, nil)
	if p.t.isFunctionPointer() {
		p.t, p.lvalue = p.t.elem, false
		return p
	}
	if !p.t.isObjectPointer() {
		fail(e, "%s has type %s, which cannot be dereferenced", source(e.X), p.t)
	}
	return t.pointee(e, p)
}

func (t *translator) pointee(at syntax.Node, p value) value {
	v := t.partial(at, p.t.elem, &ir.Deref{X: p.raw}, predicate(ir.Valid, p.raw), p)
	v.lvalue, v.shared = true, true
	return v
}

func (t *translator) addressOf(e *syntax.Unary) value {
	if inner, ok := syntax.Ungroup(e.X).(*syntax.Unary); ok && inner.Op == "*" && t.guards {
		if p := t.expr(inner.X, nil); p.t.kind == pointerKind {
			p.lvalue = false
			return p
		}
		fail(inner, "%s is not a pointer", source(inner.X))
	}
	x := t.operand(e.X, nil)
	switch {
	case x.t.kind == functionKind:
		x.t = t.types.pointer(x.t)
		return x
	case !x.lvalue:
		fail(e, "%s has no address", source(e.X))
	}
	pointer := t.types.pointer(x.t)
	if index, ok := x.raw.(*ir.Index); ok && t.guards {
		x.safe = allowEnd(x.safe, index)
		if x.safe != nil && index.X.Type().Kind == ir.KindSlice {
			return guarded(pointer, elementAddress(pointer.ir, index), x.safe)
		}
	}
	return guarded(pointer, &ir.AddrOf{T: pointer.ir, X: x.raw}, x.safe)
}

// allowEnd relaxes the last conjunct of safe, i < length, so that &a[length] is safe as it is in C.
func allowEnd(safe ir.Expr, index *ir.Index) ir.Expr {
	b := safe.(*ir.Binary)
	if b.Op == ir.And {
		return binary(ir.And, b.X, allowEnd(b.Y, index))
	}
	if s, known := sign(index.I); known && s == 0 {
		return b
	}
	return and(binary(ir.Le, b.X, b.Y), binary(ir.Lt, number(0), b.Y))
}

func elementAddress(pointer *ir.Type, index *ir.Index) ir.Expr {
	first := &ir.AddrOf{T: pointer, X: &ir.Index{X: index.X, I: number(0)}}
	if s, known := sign(index.I); known && s == 0 {
		return first
	}
	return binary(ir.Add, first, index.I)
}

func (t *translator) conditional(e *syntax.Conditional, hint *typ) value {
	cond := t.condition(e.If)
	var then, otherwise value
	evalThen := func(hint *typ) { t.when(cond.total, func() { then = t.expr(e.Then, hint) }) }
	evalElse := func(hint *typ) { t.when(not(cond.total), func() { otherwise = t.expr(e.Else, hint) }) }
	if hint == nil && needsType(e.Then) {
		evalElse(nil)
		evalThen(otherwise.t)
	} else {
		evalThen(hint)
		evalElse(then.t)
	}
	then, otherwise = t.unify(e, "?:", then, otherwise)
	return choose(cond, then, otherwise)
}

// needsType reports whether e takes its type from its context.
func needsType(e syntax.Expr) bool {
	id, ok := syntax.Ungroup(e).(*syntax.Ident)
	return ok && (id.Name == "NULL" || id.Name == "$undef")
}
