package lower

import (
	"go/types"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
)

func (b *builder) builtinCall(name string, call *ssa.CallCommon, v ssa.Value) {
	var result *ir.Var
	if v != nil && name != "print" && name != "println" {
		result = b.result(v)
	}
	args := make([]ir.Expr, len(call.Args))
	for i, arg := range call.Args {
		args[i] = b.value(arg)
	}
	if name == "len" || name == "cap" || name == "close" {
		if _, ok := call.Args[0].Type().Underlying().(*types.Chan); ok {
			b.chanBuiltin(name, args[0], call, result)
			return
		}
	}
	switch name {
	case "len":
		b.assign(result, b.size(ir.Len, args[0]))
	case "cap":
		b.assign(result, b.size(ir.Cap, args[0]))
	case "append":
		if isEmpty(result.T.Elem) { // any other slice would run out of memory first
			room := binary(ir.Sub, intConst(b.p.word, b.p.mostElements(types.NewStruct(nil, nil))), b.size(ir.Len, args[0]))
			const problem = "growslice: len out of range"
			b.checkError(binary(ir.Le, b.size(ir.Len, args[1]), room), "runtime error: "+problem, b.source.context(call.Pos())+problem)
		}
		b.systemCall(result, ir.SysAppend, args...)
	case "copy":
		if result == nil {
			result = b.local("copied", b.p.word)
		}
		b.systemCall(result, ir.SysCopy, args...)
	case "clear":
		b.systemCall(nil, ir.SysClear, args...)
	case "delete":
		key := b.key(args[0], call.Args[1], call.Pos())
		b.when(notNil(args[0]), func() { b.systemCall(nil, ir.SysMapDelete, args[0], key) })
	case "min", "max":
		b.extremum(name == "min", args, result)
	case "real":
		b.assign(result, field(args[0], 0))
	case "imag":
		b.assign(result, field(args[0], 1))
	case "complex":
		b.assign(result, &ir.Composite{T: result.T, Elems: args})
	case "print", "println":
	case "panic":
		b.panicWith(args[0])
	case "recover":
		b.call(result, b.p.rt("Recover"), depth())
	case "ssa:wrapnilchk":
		receiver := call.Args[0].Type().Underlying().(*types.Pointer).Elem()
		text := "value method " + typeName(receiver) + "." + args[2].(*ir.Const).Text + " called using nil *" + receiverType(receiver).Obj().Name() + " pointer"
		b.checkError(notNil(args[0]), text, text)
		b.checked[v] = append(b.checked[v], b.block)
		b.assign(result, args[0])
	case "ssa:deferstack":
		b.assign(result, convert(result.T, b.defers.stack))
	default:
		b.unsafeCall(name, call, args, result)
	}
}

func (b *builder) extremum(least bool, args []ir.Expr, result *ir.Var) {
	op, order := ir.Max, ir.Gt
	if least {
		op, order = ir.Min, ir.Lt
	}
	best := args[0]
	for _, arg := range args[1:] {
		if result.T == ir.String {
			best = b.temp("best", &ir.Cond{If: binary(order, arg, best), Then: arg, Else: best})
		} else {
			best = binary(op, best, arg)
		}
	}
	b.assign(result, best)
}
