package lower

// An input is any value of its type, but a library can rely on more than its types say.
// This file keeps the values that no program would pass from becoming findings.

import (
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
)

// assumeReceiverInvariant starts an exported method of a standard type with a call of the
// civlInvariant method that a model gave the type, if any.
func (b *builder) assumeReceiverInvariant() {
	obj := b.f.obj
	if obj == nil || b.f.unit == nil || !b.f.unit.Std || !obj.Exported() || obj.Signature().Recv() == nil {
		return
	}
	if invariant := modelInvariant(obj.Signature().Recv().Type()); invariant != nil {
		var receiver ir.Expr = b.f.ir.Params[0]
		b.when(notNil(receiver), func() { b.call(nil, b.p.funcOf(invariant).ir, receiver) })
	}
}

func modelInvariant(receiver types.Type) *types.Func {
	if _, isPointer := receiver.(*types.Pointer); !isPointer {
		return nil
	}
	for m := range receiverType(receiver).Methods() {
		if m.Name() == "civlInvariant" {
			return m
		}
	}
	return nil
}

func (b *builder) isInput(x ir.Expr) ir.Expr {
	return b.called(b.p.system(ir.SysIsInput, ir.Bool, x.Type()), x)
}

// ruleOut discards the executions that get here, under a named assumption.
func (b *builder) ruleOut(assumption string) {
	b.systemCall(nil, ir.SysRestsOn, stringConst(assumption))
	b.systemCall(nil, ir.SysAssume, boolConst(false))
}

// emitCall emits a call, with what is known of a library that its types do not say.
func (b *builder) emitCall(stmt *ir.Call, call *ssa.CallCommon) {
	callee := call.StaticCallee()
	if callee == nil || !b.isUser || !b.hasPrivateReceiver(callee) {
		b.emit(stmt)
		b.assumeTransfer(stmt, call)
		return
	}
	outer, handler, receiver := b.catch, &ir.Location{}, stmt.Args[0]
	b.catch = handler
	b.emit(stmt)
	next := b.at
	b.at, b.catch = handler, outer
	b.when(notNil(receiver), func() {
		b.when(b.isInput(receiver), func() {
			name := typeName(callee.Signature.Recv().Type())
			b.unsupported("a " + name + " that is an input can panic, but perhaps only in a state that its package never makes")
		})
	})
	b.finish(&ir.Throw{Again: true})
	b.at = next
}

// hasPrivateReceiver reports whether fn is a library's method on a pointer to unexported fields.
func (b *builder) hasPrivateReceiver(fn *ssa.Function) bool {
	recv := fn.Signature.Recv()
	if recv == nil || b.f.ir.Spec || b.p.function(fn).ir.Origin != ir.OriginLibrary {
		return false
	}
	pointer, ok := recv.Type().(*types.Pointer)
	named := receiverType(recv.Type())
	if !ok || named == nil || b.p.isUser(b.p.unitOf(named.Obj().Pkg())) || modelInvariant(pointer) != nil {
		return false
	}
	fields, ok := named.Underlying().(*types.Struct)
	return ok && slices.ContainsFunc(slices.Collect(fields.Fields()), func(f *types.Var) bool { return !f.Exported() })
}

// assumeTransfer follows a call of Read or Write, through an interface of the standard library,
// with the assumption that a value of unknown type keeps to what package io demands of its count.
// In the user's code that holds only for a target with no directive.
func (b *builder) assumeTransfer(stmt *ir.Call, call *ssa.CallCommon) {
	if !call.IsInvoke() || stmt.Result == nil || !b.p.isStandard(call.Method) {
		return
	}
	name, results := call.Method.Name(), call.Signature().Results()
	if !slices.Contains([]string{"Read", "ReadAt", "Write", "WriteAt", "WriteString"}, name) || len(stmt.Args) == 0 ||
		results.Len() != 2 || results.At(0).Type() != types.Typ[types.Int] || !types.IsInterface(results.At(1).Type()) {
		return
	}
	if kind := stmt.Args[0].Type().Kind; kind != ir.KindSlice && kind != ir.KindString {
		return
	}
	size, n, err := builtin(b.p.word, ir.Len, stmt.Args[0]), field(stmt.Result, 0), field(stmt.Result, 1)
	kept := both(binary(ir.Le, zero(b.p.word), n), binary(ir.Le, n, size))
	if name != "Read" {
		kept = both(kept, binary(ir.Or, binary(ir.Eq, n, size), notNil(err)))
	}
	b.branch(kept, nil, func() {
		var opaque ir.Expr = b.called(b.p.system(ir.SysIsOpaque, ir.Bool, ir.Interface), stmt.Callee)
		if b.isUser {
			opaque = both(opaque, b.called(b.p.system(ir.SysIsUncontracted, ir.Bool)))
		}
		b.when(both(opaque, b.isInput(stmt.Callee)), func() {
			b.ruleOut("a reader or writer of unknown type returns counts that package io allows")
		})
	})
}

// assumeNoTypedNil precedes a library's type assertion of x, whose outcome is ok and value.
func (b *builder) assumeNoTypedNil(x, ok, value ir.Expr) {
	if b.isUser || value.Type().Kind != ir.KindPointer {
		return
	}
	b.when(both(ok, binary(ir.Eq, value, zero(value.Type()))), func() {
		b.when(b.isInput(x), func() { b.ruleOut("a library finds no nil pointer in an interface value that is an input") })
	})
}
