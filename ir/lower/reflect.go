package lower

import (
	"go/types"
	"reflect"
	"strings"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
)

// The model of reflection is written over package civl/mirror, whose exported functions
// work on a variable given as a pointer in an interface. Each call of one becomes a call
// of a hidden method of that pointer, which is made only when an execution needs it.
const mirrorPath = "civl/mirror"

// interceptReflect lowers a call of an exported function of civl/mirror.
func (b *builder) interceptReflect(call *ssa.Call) bool {
	callee, ok := call.Call.Value.(*ssa.Function)
	if !ok {
		return false
	}
	obj := callee.Object()
	if obj == nil || obj.Pkg() == nil || obj.Pkg().Path() != mirrorPath || !obj.Exported() {
		return false
	}
	args := b.arguments(call.Common())
	stmt := &ir.Call{Callee: args[0], Method: &ir.Method{Key: "$" + obj.Name(), Name: "reflection"}, Args: args[1:]}
	if callee.Signature.Results().Len() > 0 {
		stmt.Result = b.result(call)
	}
	b.emit(stmt)
	return true
}

// hiddenMethod returns the method of t behind a function of civl/mirror, or nil.
func (p *Package) hiddenMethod(t types.Type, key string) *ir.Func {
	op, hidden := strings.CutPrefix(key, "$")
	if !hidden {
		return nil
	}
	if op == "Of" || op == "TypeOf" {
		return p.model(mirrorPath, "any"+op, t)
	}
	pointer, ok := types.Unalias(t).(*types.Pointer)
	if !ok {
		return nil
	}
	r := reflector{p, pointer.Elem()}
	if f := r.generic(op); f != nil {
		return f
	}
	return r.built(op)
}

// A reflector makes the operations of civl/mirror on variables of one type.
type reflector struct {
	p *Package
	t types.Type
}

// generic returns the instance of the model's own function for an operation, if it has one.
func (r reflector) generic(op string) *ir.Func {
	scope := r.p.lookup(mirrorPath, "Ref").Pkg().Scope()
	if scope.Lookup("any"+op) != nil {
		return r.p.model(mirrorPath, "any"+op, r.t)
	}
	typeArgs := []types.Type{r.t}
	if m, ok := r.t.Underlying().(*types.Map); ok {
		typeArgs = append(typeArgs, m.Key())
	}
	container, ok := r.t.Underlying().(interface{ Elem() types.Type })
	name := kindOf(r.t).String() + op
	if !ok || scope.Lookup(name) == nil {
		return nil
	}
	return r.p.model(mirrorPath, name, append(typeArgs, container.Elem())...)
}

// built returns an operation that generic Go code cannot express, or nil.
func (r reflector) built(op string) *ir.Func {
	declared, ok := r.p.lookup(mirrorPath, "Ref").Pkg().Scope().Lookup(op).(*types.Func)
	if !ok {
		return nil
	}
	shape := r.p.newFunc(op, declared.Signature())
	shape.Params[0].T = r.p.typ(types.NewPointer(r.t))
	f := r.p.synthesize("reflect", shape.Params, shape.Result, func(g *graph) { r.emit(g, op, shape.Params, shape.Result) })
	f.Package, f.Origin = mirrorPath, ir.OriginModel
	return f
}

func (r reflector) emit(g *graph, op string, params []*ir.Var, result *ir.Type) {
	variable := &ir.Deref{X: params[0]}
	give := func(e ir.Expr) { g.finish(&ir.Return{Value: e}) }
	// Each case ends the function. The model has checked the index.
	byIndex := func(n int, emit func(i int)) {
		for i := range n {
			g.when(binary(ir.Eq, params[1], r.word(i)), func() { emit(i) })
		}
		g.unsupported("reflection with an index out of range")
	}
	switch op {
	case "Kind":
		give(r.word(int(kindOf(r.t))))
	case "Describe":
		give(r.describe(result))
	case "Underlying":
		give(r.typeRef(r.t.Underlying()))
	case "DescribeField":
		byIndex(r.structure().NumFields(), func(i int) { give(r.describeField(result, i)) })
	case "DescribeMethod":
		methods := r.methods()
		byIndex(len(methods), func(i int) { give(r.describeMethod(result, methods[i])) })
	case "Param":
		frame := frameOf(r.signature())
		byIndex(len(frame), func(i int) { give(r.typeRef(frame[i])) })
	case "Field":
		byIndex(r.structure().NumFields(), func(i int) {
			t := r.structure().Field(i).Type()
			give(r.ref(t, &ir.AddrOf{T: r.p.typ(types.NewPointer(t)), X: &ir.Field{X: variable, Index: i}}))
		})
	case "AsSlice":
		t := types.NewSlice(r.t.Underlying().(*types.Array).Elem())
		give(r.newRef(g, t, &ir.Slice{T: r.p.typ(t), X: params[0]}))
	case "IsNil":
		give(binary(ir.Eq, variable, zero(variable.Type())))
	case "Call":
		r.call(g, &ir.Call{Callee: g.temp("callee", variable)}, r.signature(), params[1])
	case "CallMethod":
		methods := r.methods()
		byIndex(len(methods), func(i int) {
			callee := g.called(r.generic("Load"), params[0])
			r.call(g, &ir.Call{Callee: callee, Method: r.p.method(methods[i])}, methods[i].Signature(), params[2])
		})
	case "SetFunc":
		g.assign(variable, &ir.Closure{T: variable.Type(), Func: r.adapter(params[1].T), Bindings: []ir.Expr{params[1]}})
	default:
		g.unsupported("reflection (" + op + ") on " + typeName(r.t) + " is not modelled")
	}
}

func (r reflector) structure() *types.Struct    { return r.t.Underlying().(*types.Struct) }
func (r reflector) signature() *types.Signature { return r.t.Underlying().(*types.Signature) }
func (r reflector) word(n int) ir.Expr          { return intConst(r.p.word, int64(n)) }

// ref returns the mirror.Ref for a pointer to a t.
func (r reflector) ref(t types.Type, pointer ir.Expr) ir.Expr {
	return &ir.Box{Dynamic: r.p.runtimeType(types.NewPointer(t)), X: pointer}
}

func (r reflector) typeRef(t types.Type) ir.Expr {
	return r.ref(t, zero(r.p.typ(types.NewPointer(t))))
}

// newRef returns the mirror.Ref for a new variable of type t.
func (r reflector) newRef(g *graph, t types.Type, value ir.Expr) ir.Expr {
	return r.ref(t, g.called(r.p.system(ir.SysNew, r.p.typ(types.NewPointer(t)), value.Type()), value))
}

// frameOf returns the types of a signature's parameters, and then of its results.
func frameOf(sig *types.Signature) []types.Type {
	var frame []types.Type
	for _, tuple := range []*types.Tuple{sig.Params(), sig.Results()} {
		for v := range tuple.Variables() {
			frame = append(frame, v.Type())
		}
	}
	return frame
}

// slots returns the variables that a slice of mirror.Refs stands for.
func (r reflector) slots(sig *types.Signature, frame ir.Expr) (params, results []ir.Expr) {
	var all []ir.Expr
	for i, t := range frameOf(sig) {
		pointer := &ir.Unbox{Dynamic: r.p.runtimeType(types.NewPointer(t)), X: &ir.Index{X: frame, I: r.word(i)}}
		all = append(all, &ir.Deref{X: pointer})
	}
	return all[:sig.Params().Len()], all[sig.Params().Len():]
}

// call completes a call with the arguments in a frame, stores its results there, and returns.
func (r reflector) call(g *graph, call *ir.Call, sig *types.Signature, frame ir.Expr) {
	var results []ir.Expr
	call.Args, results = r.slots(sig, frame)
	if len(results) > 0 {
		call.Result = g.local("results", r.p.typ(sig.Results()))
	}
	g.emit(call)
	for i, result := range results {
		if len(results) == 1 {
			g.assign(result, call.Result)
		} else {
			g.assign(result, &ir.Field{X: call.Result, Index: i})
		}
	}
	g.finish(&ir.Return{})
}

// adapter returns a function of the reflected type that passes a frame to its one free variable.
func (r reflector) adapter(bodyType *ir.Type) *ir.Func {
	sig := r.signature()
	shape, body := r.p.newFunc("", sig), &ir.Var{Name: "body", T: bodyType}
	f := r.p.synthesize("reflect.MakeFunc", shape.Params, shape.Result, func(g *graph) {
		slotTypes := frameOf(sig)
		size := r.word(len(slotTypes))
		frame := g.called(r.p.system(ir.SysMakeSlice, bodyType.Params[0], r.p.word, r.p.word), size, size)
		for i, t := range slotTypes {
			value := zero(r.p.typ(t))
			if i < len(shape.Params) {
				value = shape.Params[i]
			}
			g.assign(&ir.Index{X: frame, I: r.word(i)}, r.newRef(g, t, value))
		}
		g.emit(&ir.Call{Callee: body, Args: []ir.Expr{frame}})
		if _, results := r.slots(sig, frame); len(results) == 1 {
			g.finish(&ir.Return{Value: results[0]})
		} else if len(results) > 1 {
			g.finish(&ir.Return{Value: &ir.Composite{T: shape.Result, Elems: results}})
		}
	})
	f.Free, f.Package, f.Origin = []*ir.Var{body}, mirrorPath, ir.OriginModel
	return f
}

func kindOf(t types.Type) reflect.Kind {
	switch t := t.Underlying().(type) {
	case *types.Basic:
		switch t.Kind() {
		case types.String:
			return reflect.String
		case types.UnsafePointer:
			return reflect.UnsafePointer
		}
		return reflect.Bool + reflect.Kind(t.Kind()-types.Bool) // both list the rest in one order
	case *types.Array:
		return reflect.Array
	case *types.Chan:
		return reflect.Chan
	case *types.Signature:
		return reflect.Func
	case *types.Interface:
		return reflect.Interface
	case *types.Map:
		return reflect.Map
	case *types.Pointer:
		return reflect.Pointer
	case *types.Slice:
		return reflect.Slice
	case *types.Struct:
		return reflect.Struct
	}
	return reflect.Invalid
}
