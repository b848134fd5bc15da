package check

import (
	"slices"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// intrinsicCall returns the name that e calls, if it is a $ name that the file does not declare.
func (t *translator) intrinsicCall(e syntax.Expr) (string, *syntax.Call) {
	if call, ok := e.(*syntax.Call); ok {
		if id, ok := call.Callee.(*syntax.Ident); ok && (id.Name[0] == '$' || id.Name == "mem_slice") && t.scope.value(id.Name) == nil {
			return id.Name, call
		}
	}
	return "", nil
}

// isIntrinsic reports whether e is an operator, not a call of a function.
func (t *translator) isIntrinsic(e *syntax.Call) bool {
	switch name, _ := t.intrinsicCall(e); name {
	case "":
		return false
	case "$new", "$new_array", "$length", "$defined", "$valid", "$is_fresh": // common, and not worth loading the library for
		return true
	default:
		return t.coreIntrinsic(name) != nil || t.lookup(t.scope, name) == nil
	}
}

func typeOperand(e syntax.Expr) syntax.Type {
	operand, ok := e.(*syntax.TypeOperand)
	if !ok {
		fail(e, "%s is not a type", source(e))
	}
	return operand.Type
}

func (t *translator) typeArgument(e syntax.Expr) *typ {
	return t.objectType(t.scope, typeOperand(e), "a value")
}

func (t *translator) ofKind(e syntax.Expr, k kind, what string) value {
	v := t.expr(e, nil)
	if v.t.kind != k {
		fail(e, "%s has type %s, and is not %s", source(e), v.t, what)
	}
	return v
}

func (t *translator) pointer(e syntax.Expr) value { return t.ofKind(e, pointerKind, "a pointer") }

func (t *translator) dataPointer(e syntax.Expr) value {
	v := t.pointer(e)
	if !v.t.isDataPointer() {
		fail(e, "%s points to a function", source(e))
	}
	return v
}

// intrinsic translates the operators that are written like calls.
func (t *translator) intrinsic(name string, e *syntax.Call) (value, bool) {
	u := t.types
	test := func(op ir.BuiltinOp, args ...value) value {
		return combine(u.boolean, func(x []ir.Expr) ir.Expr { return predicate(op, x...) }, args...)
	}
	switch name {
	case "$new":
		node := arguments(e, 1)[0]
		v := plain(t.typeArgument(node), nil)
		lengths := t.lengths(t.scope, typeOperand(node))
		if slices.Contains(lengths, nil) {
			fail(node, "$new needs the length of each array in %s", source(node))
		}
		v.total = filler{translator: t, defined: true, name: t.nameOf(e)}.fill(v.t, lengths)
		v.raw, v.random = v.total, true
		return v, true
	case "$new_array":
		args := arguments(e, 2)
		of, lengths := u.array(t.typeArgument(args[1])), t.lengths(t.scope, typeOperand(args[1]))
		return plain(of, filler{translator: t}.fill(of, append([]ir.Expr{t.arrayLength(args[0])}, lengths...))), true
	case "$length":
		x := t.operand(arguments(e, 1)[0], nil)
		if x.t.kind != arrayKind && (!t.extended() || !x.t.isSlice()) {
			fail(e, "%s has type %s, which is not an array", source(e.Args[0]), x.t)
		}
		x.random = false // its length is evaluated once
		return t.partial(e, u.integer, length(x.raw), allocated(x), x), true
	case "$defined":
		return t.defined(t.lvalue(arguments(e, 1)[0])), true
	case "$valid":
		p := t.pointer(arguments(e, 1)[0])
		if p.t.isFunctionPointer() {
			valid := p.map1(u.boolean, func(f ir.Expr) ir.Expr { return not(isZero(f)) })
			if p.lvalue && t.guards {
				valid = apply2(u.boolean, ir.And, valid, guarded(u.boolean, predicate(ir.IsDefined, p.raw), p.safe))
			}
			return valid, true
		}
		return test(ir.Valid, p), true
	case "$summable":
		p, offset := t.dataPointer(arguments(e, 2)[0]), t.integer(e.Args[1])
		if t.fn.core {
			return test(ir.Summable, p, offset), true
		}
		return combine(u.boolean, func(x []ir.Expr) ir.Expr { return summable(x[0], x[1]) }, p, offset), true
	case "$subtractable":
		p := t.dataPointer(arguments(e, 2)[0])
		return test(ir.Subtractable, p, t.typed(e.Args[1], p.t)), true
	case "$castable":
		return t.castable(e), true
	case "$old":
		return t.old(e), true
	case "$active":
		return t.active(e), true
	case "$is_fresh", "$pointer_in_range", "$obeys_contract":
		return t.memoryPredicate(name, e), true
	case "$mem_slice", "mem_slice":
		return t.memSlice(e), true
	}
	if t.scope.library {
		if v, found := t.libraryIntrinsic(name, e); found {
			return v, true
		}
	}
	if translate := t.coreIntrinsic(name); translate != nil {
		t.needCore(e, name)
		return translate(e), true
	}
	return value{}, false
}

func (t *translator) nameOf(e syntax.Expr) string {
	if t.naming != "" {
		return t.naming
	}
	return source(e)
}

// defined is false of what is not safe to read.
func (t *translator) defined(x value) value {
	var test func(of *typ, x ir.Expr) ir.Expr
	test = func(of *typ, x ir.Expr) ir.Expr {
		switch {
		case t.extended() || !of.holds(func(u *typ) bool { return u.kind == unionKind }):
			return predicate(ir.IsDefined, x)
		case of.kind == unionKind:
			return predicate(ir.IsDefined, &ir.Field{X: x, Index: len(of.record.fields)})
		}
		var all ir.Expr
		for i, f := range of.record.fields {
			all = and(all, test(f.t, &ir.Field{X: x, Index: i}))
		}
		return all
	}
	return plain(t.types.boolean, and(x.safe, test(x.t, x.raw)))
}

func (t *translator) castable(e *syntax.Call) value {
	x, to := t.expr(arguments(e, 2)[0], nil), t.typeArgument(e.Args[1])
	var safe ir.Expr
	if syntax.Catch(func() { _, safe = t.convert(e, x, to) }) != nil && !x.random {
		return plain(t.types.boolean, truth(false))
	}
	return t.partial(e, t.types.boolean, orTrue(safe), nil, x)
}

func (t *translator) memoryPredicate(name string, e *syntax.Call) value {
	t.fn.predicate = t.fn.predicate || t.clause == nil
	var system ir.SystemName
	var args []value
	switch name {
	case "$is_fresh":
		p := t.pointer(arguments(e, min(max(len(e.Args), 1), 2))[0])
		if !p.t.isObjectPointer() {
			fail(e.Args[0], "%s has type %s, so its elements have no type", source(e.Args[0]), p.t)
		}
		system, args = ir.SysFresh, []value{t.byReference(p)}
		if len(e.Args) == 2 {
			args = append(args, t.integer(e.Args[1]))
		}
	case "$pointer_in_range":
		p := t.dataPointer(arguments(e, 3)[1])
		system, args = ir.SysInRange, []value{t.typed(e.Args[0], p.t), t.byReference(p), t.typed(e.Args[2], p.t)}
	default:
		f := t.pointer(arguments(e, 2)[0])
		g := t.typed(e.Args[1], f.t)
		if closure, ok := g.total.(*ir.Closure); !ok || len(closure.Bindings) > 0 {
			fail(e.Args[1], "%s is not the address of a function that is declared outside any other", source(e.Args[1]))
		}
		system, args = ir.SysObeys, []value{t.byReference(f), g}
	}
	call := invocation{args: args}
	exprs := call.arguments()
	return plain(t.types.boolean, &ir.Apply{T: ir.Bool, Callee: t.types.system(system, ir.Bool, exprs...), Args: exprs})
}
