package lower

import (
	"go/types"
	"maps"
	"slices"
	"sync"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
)

// typeNameKey is the hidden method behind prim.TypeName.
const typeNameKey = "$typeName"

// runtimeType returns the dynamic type of the interface values that hold a t.
func (p *Package) runtimeType(t types.Type) *ir.RuntimeType {
	t = types.Default(t)
	if known, ok := p.runtimeTypes.At(t).(*ir.RuntimeType); ok {
		return known
	}
	methods := map[string]*types.Func{}
	for sel := range types.NewMethodSet(t).Methods() {
		m := sel.Obj().(*types.Func)
		methods[p.methodKey(m)] = m
	}
	rt := &ir.RuntimeType{
		Name: typeName(t), Type: p.typ(t), Comparable: types.Comparable(t),
		Methods: slices.Sorted(maps.Keys(methods)),
	}
	var found sync.Map // the engine asks at each call, and should not wait for the lock
	rt.Method = func(key string) *ir.Func {
		f, ok := found.Load(key)
		if !ok {
			p.locked(func() {
				if f, ok = found.Load(key); !ok {
					f = p.lookupMethod(t, key, methods[key])
					found.Store(key, f)
				}
			})
		}
		return f.(*ir.Func)
	}
	p.runtimeTypes.Set(t, rt)
	return rt
}

func (p *Package) lookupMethod(t types.Type, key string, m *types.Func) *ir.Func {
	switch {
	case key == typeNameKey:
		return p.synthesize(key, []*ir.Var{{Name: "x", T: p.typ(t)}}, ir.String, func(g *graph) {
			g.finish(&ir.Return{Value: stringConst(typeName(t))})
		})
	case m == nil:
		return p.hiddenMethod(t, key)
	}
	fn, err := p.loader.ssa.method(t, m.Pkg(), m.Name())
	if err != nil {
		f := p.newFunc(m.Name(), m.Signature())
		f.Params[0].T = p.typ(t)
		f.LoadBody = func() (*ir.Body, error) { return nil, err }
		return f
	}
	return p.function(fn).ir
}

// method describes a member of an interface.
func (p *Package) method(m *types.Func) *ir.Method {
	if p.methods[m] == nil {
		p.methods[m] = &ir.Method{Key: p.methodKey(m), Name: funcName(m), Abstract: p.abstractMethod(m)}
	}
	return p.methods[m]
}

func (p *Package) implements(x ir.Expr, target *types.Interface) ir.Expr {
	test := &ir.Implements{X: x}
	for m := range target.Methods() {
		test.Methods = append(test.Methods, p.methodKey(m))
	}
	slices.Sort(test.Methods)
	return test
}

// rememberMethods assumes that an interface value has the methods of its static type, which
// is about to be lost. Of an input, the engine knows only that it is some interface value.
func (b *builder) rememberMethods(v ssa.Value) {
	static, ok := v.Type().Underlying().(*types.Interface)
	if ok && static.NumMethods() > 0 && b.f.ir.Origin != ir.OriginModel && !b.f.ir.Spec {
		x := b.value(v)
		b.systemCall(nil, ir.SysAssume, binary(ir.Or, binary(ir.Eq, x, zero(x.Type())), b.p.implements(x, static)))
	}
}

func (b *builder) typeAssert(instr *ssa.TypeAssert) {
	x := b.value(instr.X)
	var ok, value ir.Expr
	target, toInterface := instr.AssertedType.Underlying().(*types.Interface)
	switch {
	case !toInterface:
		dynamic := b.p.runtimeType(instr.AssertedType)
		ok, value = &ir.Is{Dynamic: dynamic, X: x}, &ir.Unbox{Dynamic: dynamic, X: x}
		b.assumeNoTypedNil(x, ok, value)
	case types.Implements(instr.X.Type(), target):
		ok, value = notNil(x), x
	default:
		ok, value = b.p.implements(x, target), x
	}
	if instr.CommaOk {
		b.parts[instr] = []ir.Expr{&ir.Cond{If: ok, Then: value, Else: &ir.Zero{T: value.Type()}}, ok}
		return
	}
	source := b.source.at(instr.Pos())
	if isMethodValue(source) || !instr.Pos().IsValid() {
		b.checkNotNil(instr.X, instr.Pos())
	} else {
		b.check(ok, func() {
			before, after := b.assertionText(instr, target, x)
			b.raise("RaiseAssertion", before, x, after)
			b.throw(b.source.context(instr.Pos())+"type assertion fails on %v", x)
		})
	}
	b.define(instr, value)
}

// assertionText returns what stands before and after the dynamic type in the error of a failed assertion.
func (b *builder) assertionText(instr *ssa.TypeAssert, target *types.Interface, x ir.Expr) (before, after ir.Expr) {
	const prefix = "interface conversion: "
	want := typeName(instr.AssertedType)
	if target == nil {
		return stringConst(prefix + typeName(instr.X.Type()) + " is "), stringConst(", not " + want)
	}
	after = stringConst("")
	for _, m := range slices.Backward(slices.Collect(target.Methods())) {
		has := &ir.Implements{X: x, Methods: []string{b.p.methodKey(m)}}
		after = &ir.Cond{If: has, Then: after, Else: stringConst(" is not " + want + ": missing method " + m.Name())}
	}
	return &ir.Cond{If: notNil(x), Then: stringConst(prefix), Else: stringConst(prefix + "interface is ")},
		&ir.Cond{If: notNil(x), Then: after, Else: stringConst(", not " + want)}
}
