package lower

import (
	"go/constant"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
)

func (b *builder) callInstr(instr *ssa.Call) {
	if b.interceptCall(instr) || b.interceptReflect(instr) {
		return
	}
	b.checkReceiver(instr.Common())
	b.invoke(instr.Common(), instr)
}

// checkReceiver checks the interface in a method call. Go does so when it evaluates the
// operands, which for go and defer is before the call.
func (b *builder) checkReceiver(call *ssa.CallCommon) {
	if call.IsInvoke() {
		b.checkNotNil(call.Value, b.source.selectorOfCall(call.Pos()))
	}
}

// invoke makes a call. Its result is v's, or is dropped if v is nil.
func (b *builder) invoke(call *ssa.CallCommon, v ssa.Value) {
	if builtin, ok := call.Value.(*ssa.Builtin); ok {
		b.builtinCall(builtin.Name(), call, v)
		return
	}
	if b.primitiveCall(call, v) {
		return
	}
	stmt := &ir.Call{Callee: b.value(call.Value), Args: b.arguments(call)}
	if call.IsInvoke() {
		stmt.Method = b.p.method(call.Method)
	} else {
		b.checkNotNil(call.Value, call.Pos())
	}
	if v != nil && call.Signature().Results().Len() > 0 {
		stmt.Result = b.result(v)
	}
	if callee := call.StaticCallee(); b.isUser && (callee == nil || b.p.function(callee).ir.Origin != ir.OriginUser) {
		b.text = b.source.text(b.source.at(call.Pos()))
	}
	b.emitCall(stmt, call)
}

func (b *builder) arguments(call *ssa.CallCommon) []ir.Expr {
	params := parameters(call.Signature())
	params = params[len(params)-len(call.Args):]
	args := make([]ir.Expr, len(call.Args))
	for i, arg := range call.Args {
		args[i] = b.valueAs(b.p.typ(params[i].Type()), arg)
	}
	return args
}

func (b *builder) makeClosure(instr *ssa.MakeClosure) {
	closure := &ir.Closure{T: b.p.typ(instr.Type()), Func: b.p.function(instr.Fn.(*ssa.Function)).ir}
	for i, binding := range instr.Bindings {
		closure.Bindings = append(closure.Bindings, b.valueAs(closure.Func.Free[i].T, binding))
	}
	if users := uses(instr); len(users) == 1 {
		if call, ok := users[0].(ssa.CallInstruction); ok && call.Common().Value == instr {
			b.values[instr] = closure
			return
		}
	}
	b.define(instr, closure)
}

func (b *builder) spawn(instr *ssa.Go) {
	call := instr.Common()
	b.checkReceiver(call)
	stmt := &ir.Spawn{}
	if _, isBuiltin := call.Value.(*ssa.Builtin); isBuiltin || call.IsInvoke() {
		stmt.Callee = b.thunk(call, false)
	} else {
		stmt.Callee, stmt.Args = b.value(call.Value), b.arguments(call)
		if !b.knownNotNil(call.Value) {
			b.branch(notNil(stmt.Callee), nil, func() {
				b.systemCall(nil, ir.SysFail, stringConst(string(ir.CatPanic)), stringConst("go of nil func value"))
			})
		}
	}
	if b.isUser {
		b.text = b.source.text(b.source.at(call.Pos()))
		if callee := call.StaticCallee(); callee != nil && callee.Parent() != nil {
			b.text = "func"
		}
	}
	b.emit(stmt)
}

// thunk returns a func() that makes a call, with the operands that it has now.
func (b *builder) thunk(call *ssa.CallCommon, deferred bool) ir.Expr {
	outer := b.f.ir
	f := &ir.Func{Name: outer.Name, Package: outer.Package, Pos: b.pos, Origin: outer.Origin, Unmonitored: outer.Unmonitored}
	closure := &ir.Closure{T: b.p.funcType(f), Func: f}
	inner := newBuilder(b.p, b.f, b.fn)
	inner.pos, inner.source = b.pos, b.source
	bind := func(e ir.Expr) *ir.Var {
		free := &ir.Var{Name: "operand", T: e.Type()}
		f.Free, closure.Bindings = append(f.Free, free), append(closure.Bindings, e)
		return free
	}
	for _, operand := range append([]ssa.Value{call.Value}, call.Args...) {
		switch operand.(type) {
		case *ssa.Builtin, *ssa.Function, *ssa.Const, *ssa.Global:
		default:
			inner.values[operand] = bind(b.value(operand))
		}
	}
	if builtin, ok := call.Value.(*ssa.Builtin); ok && builtin.Name() == "recover" {
		inner.call(nil, b.p.rt("Recover"), bind(depth()))
	} else {
		if deferred {
			inner.forwardRecover()
		}
		inner.invoke(call, nil)
	}
	inner.finish(&ir.Return{})
	body := inner.body()
	f.LoadBody = func() (*ir.Body, error) { return body, nil }
	return closure
}

func depth() ir.Expr { return builtin(ir.Int64, ir.Depth) }

// primitive returns the name of the function of civl/prim that is called, if any.
func primitive(call *ssa.CallCommon) string {
	if callee, ok := call.Value.(*ssa.Function); ok {
		if obj := callee.Object(); obj != nil && obj.Pkg() != nil && obj.Pkg().Path() == primPath {
			return obj.Name()
		}
	}
	return ""
}

// primitiveCall lowers the primitives that are not system functions.
func (b *builder) primitiveCall(call *ssa.CallCommon, v ssa.Value) bool {
	arg := func(i int) ir.Expr { return b.value(call.Args[i]) }
	switch primitive(call) {
	case "Self":
		b.define(v, builtin(ir.Proc, ir.Self))
	case "Depth":
		b.define(v, depth())
	case "AnyOrder":
		b.alias(v, arg(0))
	case "TypeName":
		b.emit(&ir.Call{Result: b.result(v), Callee: arg(0), Method: &ir.Method{Key: typeNameKey, Name: "the name of a type"}})
	case "Spawn":
		b.emit(&ir.Spawn{Result: b.result(v), Callee: arg(0)})
	case "Wait":
		b.emit(&ir.Wait{Proc: arg(0)})
	case "AtomicEnter":
		b.emit(&ir.AtomicEnter{})
	case "AtomicExit":
		b.emit(&ir.AtomicExit{})
	case "Yield":
		b.emit(&ir.Yield{})
	case "Throw":
		shown := call.Args[1]
		if box, ok := shown.(*ssa.MakeInterface); ok {
			shown = box.X
		}
		b.throw(constant.StringVal(call.Args[0].(*ssa.Const).Value), b.value(shown))
	case "ThrowExit":
		b.finish(&ir.Throw{Message: "runtime.Goexit", Exit: true})
	case "Rethrow":
		b.finish(&ir.Throw{Again: true})
	case "Try":
		b.try(arg(0), b.result(v))
	default:
		return false
	}
	return true
}

func (b *builder) try(callee ir.Expr, returned *ir.Var) {
	outer, done := b.catch, &ir.Location{}
	b.assign(returned, boolConst(false))
	b.catch = done
	b.checkError(notNil(callee), nilError, "nil dereference")
	b.emit(&ir.Call{Callee: callee})
	b.catch = outer
	b.assign(returned, boolConst(true))
	b.jump(done)
	b.at = done
}
