package lower

import (
	"bytes"
	"errors"
	"fmt"
	"go/ast"
	"go/types"
	"slices"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

const (
	primPath = "civl/prim"
	rtPath   = "civl/rt"
)

// A function is a Go function and its translation.
type function struct {
	ir          *ir.Func
	ssa         *ssa.Function // nil for a declared function that is yet to be built: see ssaBody
	obj         *types.Func   // the declaration, generic if it is; nil for a literal or a wrapper
	unit        *load.Unit    // nil for a wrapper
	typeArgs    []types.Type
	parent      *function // of a literal
	initializer *code     // of a function that initializes variables
	err         error     // why it has no SSA form

	noOverflow bool
}

// function returns the function that an operand in SSA code stands for.
func (p *Package) function(fn *ssa.Function) *function {
	if f := p.otherFuncs[fn]; f != nil {
		return f
	}
	obj, _ := fn.Object().(*types.Func)
	isInstance := strings.HasPrefix(fn.Synthetic, "instance of")
	if obj != nil && !isInstance && (fn.Synthetic == "" || strings.HasPrefix(fn.Synthetic, "from type")) {
		return p.funcOf(obj)
	}
	f := &function{ssa: fn, ir: p.newFunc(fn.Name(), fn.Signature)}
	f.ir.Pos, f.ir.Origin = p.pos(fn.Pos()), ir.OriginLibrary
	for _, free := range fn.FreeVars {
		f.ir.Free = append(f.ir.Free, &ir.Var{Name: free.Name(), T: p.typ(free.Type()), Pos: p.pos(free.Pos())})
	}
	switch {
	case fn.Parent() != nil:
		p.describeLiteral(f)
	case isInstance:
		f.typeArgs = fn.TypeArgs()
		// Instances of equal type share one signature, with the names of whichever came first.
		for i, param := range parameters(obj.Origin().Signature()) {
			p.nameParam(f.ir.Params[i], i, param)
		}
		p.describe(f, obj.Origin())
	case obj != nil:
		f.ir.Name = funcName(obj)
		if obj.Pkg() != nil {
			f.ir.Package = obj.Pkg().Path()
		}
	}
	p.otherFuncs[fn] = f
	return p.complete(f)
}

// funcOf returns a declared function or method, at the given type arguments if it or its receiver is generic.
func (p *Package) funcOf(obj *types.Func, typeArgs ...types.Type) *function {
	if recv := obj.Signature().Recv(); obj != obj.Origin() && len(typeArgs) == 0 && recv != nil {
		typeArgs = slices.Collect(receiverType(recv.Type()).TypeArgs().Types())
	}
	obj = obj.Origin()
	if f := p.declaredFuncs[obj]; f != nil && len(typeArgs) == 0 {
		return f
	}
	f := &function{typeArgs: typeArgs}
	if len(typeArgs) > 0 {
		fn, err := p.loader.ssa.instance(obj, typeArgs)
		if err == nil {
			return p.function(fn)
		}
		f.err = err
	} else {
		p.declaredFuncs[obj] = f
	}
	f.ir = p.newFunc(obj.Name(), obj.Signature())
	p.describe(f, obj)
	return p.complete(f)
}

func (p *Package) newFunc(name string, sig *types.Signature) *ir.Func {
	f := &ir.Func{Name: name, Result: p.typ(sig.Results())}
	for i, param := range parameters(sig) {
		f.Params = append(f.Params, &ir.Var{T: p.typ(param.Type())})
		p.nameParam(f.Params[i], i, param)
	}
	return f
}

func (p *Package) nameParam(v *ir.Var, index int, param *types.Var) {
	v.Name, v.Pos = param.Name(), p.pos(param.Pos())
	if v.Name == "" || v.Name == "_" {
		if v.Name = fmt.Sprint("arg", index); param.Kind() == types.RecvVar {
			v.Name = "receiver"
		}
	}
	v.Source = v.Name
}

func (p *Package) describe(f *function, obj *types.Func) {
	f.obj, f.unit = obj, p.unitOf(obj.Pkg())
	f.ir.Name, f.ir.Pos, f.ir.Origin = funcName(obj), p.pos(obj.Pos()), p.origin(f.unit, obj.Pos())
	if f.unit == nil {
		return
	}
	f.ir.Package = f.unit.Path
	if decl := f.unit.Func(obj); decl != nil && f.ir.Origin == ir.OriginModel {
		f.ir.Unmonitored = bytes.Contains(f.unit.FileText(obj.Pos()), []byte("//model:unmonitored"))
		if _, ok := load.Marker(decl.Decl.Doc, "abstract"); ok {
			f.ir.Kind = ir.Abstract
		}
	}
}

func (p *Package) describeLiteral(f *function) {
	parent := p.function(f.ssa.Parent())
	f.parent, f.unit, f.typeArgs, f.noOverflow = parent, parent.unit, parent.typeArgs, parent.noOverflow
	f.ir.Package, f.ir.Origin, f.ir.Unmonitored = parent.ir.Package, parent.ir.Origin, parent.ir.Unmonitored
	f.ir.Name = fmt.Sprintf("%s.func%d", parent.ir.Name, slices.Index(f.ssa.Parent().AnonFuncs, f.ssa)+1)
	if _, isLoopBody := f.ssa.Syntax().(*ast.RangeStmt); isLoopBody {
		f.ir.Name = parent.ir.Name
	}
}

func (p *Package) complete(f *function) *function {
	if f.ir.Package == primPath && f.obj != nil {
		f.ir.Kind, f.ir.System = ir.System, ir.SystemName(strings.ToLower(f.obj.Name()[:1])+f.obj.Name()[1:])
		return f
	}
	if f.ir.Kind == ir.Defined {
		f.ir.LoadBody = p.lazily(f.ir, func() (*ir.Body, error) { return p.lowerBody(f) })
	}
	p.declared(f)
	return f
}

// lazily wraps the building of f's body for [ir.Func.LoadBody].
func (p *Package) lazily(f *ir.Func, build func() (*ir.Body, error)) func() (*ir.Body, error) {
	return func() (body *ir.Body, err error) {
		defer recoverAs(&err, "lowering "+f.Name)
		p.locked(func() { body, err = build() })
		return body, err
	}
}

func funcName(obj *types.Func) string {
	if recv := obj.Signature().Recv(); recv != nil {
		if named := receiverType(recv.Type()); named != nil {
			return named.Obj().Name() + "." + obj.Name()
		}
	}
	return obj.Name()
}

// ssaBody returns the built SSA form of f. Its Params start with any receiver.
func (p *Package) ssaBody(f *function) (*ssa.Function, error) {
	if f.err != nil || f.ssa != nil && f.ssa.Blocks != nil {
		return f.ssa, f.err
	}
	f.err = load.ErrNoBody
	if c := f.initializer; c != nil {
		f.ssa, f.err = p.loader.ssa.initializer(f.unit, c.spec, c.init, f.ir.Origin == ir.OriginUser)
	} else if f.unit != nil && f.unit.Func(f.obj) != nil {
		decl := f.unit.Func(f.obj)
		if f.ssa == nil {
			f.ssa, f.err = p.loader.ssa.function(decl, f.ir.Origin == ir.OriginUser)
		} else if _, err := decl.Body(); err != nil {
			f.err = err
		}
	}
	if f.err == nil {
		p.otherFuncs[f.ssa] = f
	}
	return f.ssa, f.err
}

func (p *Package) lowerBody(f *function) (*ir.Body, error) {
	fn, err := p.ssaBody(f)
	name := f.ir.Name
	if f.unit != nil {
		name = f.unit.Name + "." + name
	}
	switch {
	case err == nil:
		return newBuilder(p, f, fn).build(), nil
	case !errors.Is(err, load.ErrNoBody):
		return nil, fmt.Errorf("%s needs something that is not modelled (%w)", name, err)
	}
	if target := p.linked(f); target != nil {
		g := newGraph(f.ir.Pos)
		g.tailCall(target, f.ir.Params)
		return g.body(), nil
	}
	return nil, fmt.Errorf("%s has no Go body", name)
}

// linked returns the function that //go:linkname makes f, or nil.
func (p *Package) linked(f *function) *ir.Func {
	if f.unit == nil {
		return nil
	}
	obj, _ := f.unit.Linkname(f.obj)
	if target, ok := obj.(*types.Func); ok && target != f.obj && p.typ(target.Type()) == p.typ(f.obj.Type()) {
		return p.funcOf(target).ir
	}
	return nil
}

// lookup returns a member of a model or a standard package that must exist.
func (p *Package) lookup(path, name string) types.Object {
	u, err := p.unit.ImportStandard(path)
	if err != nil {
		panic(err)
	}
	obj := u.Types.Scope().Lookup(name)
	if obj == nil {
		panic(fmt.Sprintf("no %s in %s", name, path))
	}
	return obj
}

// model returns a function of a model or a standard package.
func (p *Package) model(path, name string, typeArgs ...types.Type) *ir.Func {
	f := p.supportFuncs[[2]string{path, name}]
	if f == nil {
		f = p.funcOf(p.lookup(path, name).(*types.Func), typeArgs...).ir
		if len(typeArgs) == 0 {
			p.supportFuncs[[2]string{path, name}] = f
		}
	}
	return f
}

// rt returns a function of the run-time support.
func (p *Package) rt(name string, typeArgs ...types.Type) *ir.Func {
	return p.model(rtPath, name, typeArgs...)
}

type systemKey struct {
	name      ir.SystemName
	signature *ir.Type
}

// system returns a system function at one signature.
func (p *Package) system(name ir.SystemName, result *ir.Type, params ...*ir.Type) *ir.Func {
	key := systemKey{name, p.types.Func(params, result)}
	if p.systems[key] == nil {
		f := &ir.Func{Name: string(name), Kind: ir.System, System: name, Origin: ir.OriginModel, Result: result}
		for i, t := range params {
			f.Params = append(f.Params, &ir.Var{Name: fmt.Sprint("arg", i), T: t})
		}
		p.systems[key] = f
	}
	return p.systems[key]
}

// synthesize returns a function with no source, whose body build emits on demand. If
// control reaches the end of it, the function returns.
func (p *Package) synthesize(name string, params []*ir.Var, result *ir.Type, build func(g *graph)) *ir.Func {
	f := &ir.Func{Name: name, Package: p.Path, Origin: ir.OriginLibrary, Params: params, Result: result}
	f.LoadBody = p.lazily(f, func() (*ir.Body, error) {
		g := newGraph(f.Pos)
		build(g)
		g.finish(&ir.Return{})
		return g.body(), nil
	})
	return f
}
