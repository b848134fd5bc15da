package check

import (
	"math/big"
	"slices"

	"github.com/civlvet/civlvet/ir"
)

// A value is a translated expression. The engine assumes that each operation is
// safe, so a value has two forms: raw is right where safe holds, and total always is,
// because an unsafe operation in it gives an arbitrary result.
type value struct {
	t     *typ
	total ir.Expr
	raw   ir.Expr
	safe  ir.Expr // nil is true

	lvalue bool
	shared bool      // the arrays in it belong to a variable
	random bool      // it may differ from one evaluation to the next
	pinned bool      // pointers may lead into the arrays that it, a destination, holds now
	member *inUnion  // if it is an lvalue inside a union
	root   *variable // that an lvalue is part of; nil behind a pointer
}

// An inUnion says how to assign a part of a union: by assigning the whole.
type inUnion struct {
	t       *typ
	whole   ir.Expr
	rebuild func(part ir.Expr) ir.Expr
}

func plain(t *typ, e ir.Expr) value { return value{t: t, total: e, raw: e} }

// combine applies an operation that is always safe.
func combine(t *typ, build func(x []ir.Expr) ir.Expr, operands ...value) value {
	v := value{t: t}
	totals, raws := make([]ir.Expr, len(operands)), make([]ir.Expr, len(operands))
	for i, operand := range operands {
		totals[i], raws[i] = operand.total, operand.raw
		v.safe, v.random = and(v.safe, operand.safe), v.random || operand.random
	}
	v.total = build(totals)
	if v.raw = v.total; v.safe != nil {
		v.raw = build(raws)
	}
	return v
}

// map1 is combine for one operand.
func (v value) map1(t *typ, build func(x ir.Expr) ir.Expr) value {
	return combine(t, func(x []ir.Expr) ir.Expr { return build(x[0]) }, v)
}

// guarded returns the value that is raw where safe holds.
func guarded(t *typ, raw, safe ir.Expr) value {
	v := value{t: t, total: raw, raw: raw, safe: safe}
	if safe != nil {
		v.total = &ir.Cond{If: safe, Then: raw, Else: &ir.Arbitrary{T: t.ir}}
	}
	return v
}

// choose is cond ? then : otherwise.
func choose(cond, then, otherwise value) value {
	v := combine(then.t, func(x []ir.Expr) ir.Expr { return &ir.Cond{If: x[0], Then: x[1], Else: x[2]} }, cond, then, otherwise)
	v.safe = and(cond.safe, and(implies(cond.raw, then.safe), implies(not(cond.raw), otherwise.safe)))
	v.shared = then.shared || otherwise.shared
	return v
}

// place returns an lvalue for v that is safe to read and write: where v is not, a new variable.
func (u *universe) place(v value) ir.Expr {
	if v.safe == nil {
		return v.raw
	}
	return &ir.Deref{X: &ir.Cond{If: v.safe, Then: u.address(v.raw), Else: u.address(u.temporary(&ir.Arbitrary{T: v.t.ir}))}}
}

func (u *universe) address(lvalue ir.Expr) ir.Expr {
	if deref, ok := lvalue.(*ir.Deref); ok {
		return deref.X
	}
	return &ir.AddrOf{T: u.ir.Pointer(lvalue.Type()), X: lvalue}
}

// temporary returns a new variable that holds e.
func (u *universe) temporary(e ir.Expr) ir.Expr {
	pointer := u.ir.Pointer(e.Type())
	return &ir.Deref{X: &ir.Apply{T: pointer, Callee: u.system(ir.SysNew, pointer, e), Args: []ir.Expr{e}}}
}

// sliceOf returns a new slice with the given elements.
func (u *universe) sliceOf(t *ir.Type, elems []ir.Expr) ir.Expr {
	if len(elems) == 0 {
		return &ir.Lambda{T: t, Len: number(0), Body: &ir.Zero{T: t.Elem}}
	}
	return &ir.Slice{T: t, X: u.address(u.temporary(&ir.Composite{T: u.ir.Array(t.Elem, int64(len(elems))), Elems: elems}))}
}

func number[N int | int64](n N) ir.Expr { return &ir.Const{T: ir.Int, Num: big.NewRat(int64(n), 1)} }

func truth(b bool) ir.Expr {
	if b {
		return &ir.Const{T: ir.Bool, Bits: 1}
	}
	return &ir.Const{T: ir.Bool}
}

func binary(op ir.Op, x, y ir.Expr) ir.Expr { return &ir.Binary{Op: op, X: x, Y: y} }

func not(x ir.Expr) ir.Expr { return &ir.Unary{Op: ir.Not, X: x} }

// and takes and returns nil for true.
func and(x, y ir.Expr) ir.Expr {
	switch {
	case x == nil:
		return y
	case y == nil:
		return x
	}
	return binary(ir.And, x, y)
}

func implies(x, y ir.Expr) ir.Expr {
	if x == nil || y == nil {
		return y
	}
	return binary(ir.Or, not(x), y)
}

func orTrue(x ir.Expr) ir.Expr {
	if x == nil {
		return truth(true)
	}
	return x
}

func predicate(op ir.BuiltinOp, args ...ir.Expr) ir.Expr {
	return &ir.Builtin{T: ir.Bool, Op: op, Args: args}
}

func length(x ir.Expr) ir.Expr { return &ir.Builtin{T: ir.Int, Op: ir.Len, Args: []ir.Expr{x}} }

func isZero(x ir.Expr) ir.Expr { return binary(ir.Eq, x, &ir.Zero{T: x.Type()}) }

func convert(t *ir.Type, x ir.Expr) ir.Expr {
	if x.Type() == t {
		return x
	}
	return &ir.Convert{T: t, X: x}
}

// sign returns the sign of an exact constant.
func sign(e ir.Expr) (int, bool) {
	if c, ok := e.(*ir.Const); ok && c.Num != nil {
		return c.Num.Sign(), true
	}
	return 0, false
}

func mentions(e ir.Expr, vars ...*ir.Var) bool {
	if v, ok := e.(*ir.Var); ok {
		return slices.Contains(vars, v)
	}
	return slices.ContainsFunc(ir.Operands(e), func(x ir.Expr) bool { return mentions(x, vars...) })
}

type systemKey struct {
	name      ir.SystemName
	signature *ir.Type
}

// system returns the engine's function of a name, at the types of args.
func (u *universe) system(name ir.SystemName, result *ir.Type, args ...ir.Expr) ir.Expr {
	var types []*ir.Type
	var params []*ir.Var
	for _, arg := range args {
		types, params = append(types, arg.Type()), append(params, &ir.Var{Name: "x", T: arg.Type()})
	}
	key := systemKey{name, u.ir.Func(types, result)}
	if u.systems[key] == nil {
		u.systems[key] = &ir.Func{Name: string(name), Kind: ir.System, System: name, Origin: ir.OriginModel, Params: params, Result: result}
	}
	return &ir.Closure{T: key.signature, Func: u.systems[key]}
}
