package lower

import (
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
)

// unsafeCall lowers a function of package unsafe. A string never shares memory with a
// slice here, which is the same as long as the program keeps to the rule that neither is written.
func (b *builder) unsafeCall(name string, call *ssa.CallCommon, args []ir.Expr, result *ir.Var) {
	sizes, bytes := b.p.loader.units.Sizes, b.p.types.Slice(ir.Uint8)
	switch name {
	case "Sizeof":
		b.assign(result, intConst(result.T, sizes.Sizeof(call.Args[0].Type())))
	case "Alignof":
		b.assign(result, intConst(result.T, sizes.Alignof(call.Args[0].Type())))
	case "Offsetof":
		b.offsetof(call.Args[0], result)
	case "SliceData":
		b.assign(result, &ir.Convert{T: result.T, X: args[0]})
	case "StringData":
		b.assign(result, &ir.Convert{T: result.T, X: &ir.Convert{T: bytes, X: args[0]}})
	case "Slice":
		b.window(name, call, result)
	case "String":
		window := b.local("bytes", bytes)
		b.window(name, call, window)
		b.assign(result, &ir.Convert{T: ir.String, X: window})
	default:
		b.unsupported("unsafe." + name + " is not modelled")
	}
}

// window sets result to unsafe.Slice(pointer, n).
func (b *builder) window(name string, call *ssa.CallCommon, result *ir.Var) {
	pointer, n := b.value(call.Args[0]), b.value(call.Args[1])
	fail := func(safe ir.Expr, problem string) {
		b.checkError(safe, "runtime error: unsafe."+name+": "+problem, b.source.context(call.Pos())+problem)
	}
	fail(compare(ir.Le, zero(n.Type()), n), "len out of range")
	b.branch(notNil(pointer), func() {
		if result.T.Elem.Kind == ir.KindArray {
			b.unsupported("unsafe.Slice of arrays is not modelled")
			return
		}
		b.branch(builtin(ir.Bool, ir.Summable, pointer, n), nil, func() {
			b.unsupported("unsafe." + name + " past the end of an array is not modelled")
		})
		length := convert(b.p.word, n)
		b.assign(result, &ir.Slice{T: result.T, X: pointer, Hi: length, Max: length})
	}, func() {
		fail(binary(ir.Eq, n, zero(n.Type())), "ptr is nil and len is not zero")
		b.assign(result, zero(result.T))
	})
}

// offsetof is needed only in generic code: elsewhere the offset is a constant.
func (b *builder) offsetof(selected ssa.Value, result *ir.Var) {
	owner, index := fieldOf(selected)
	if owner == nil {
		b.unsupported("this use of unsafe.Offsetof is not modelled")
		return
	}
	t := owner.Type().Underlying()
	if pointer, ok := t.(*types.Pointer); ok {
		t = pointer.Elem().Underlying()
	}
	if _, implicit := owner.(*ssa.FieldAddr); implicit && b.source.at(owner.Pos()) == nil {
		b.unsupported("unsafe.Offsetof of a promoted field is not modelled")
		return
	}
	offsets := b.p.loader.units.Sizes.Offsetsof(slices.Collect(t.(*types.Struct).Fields()))
	b.assign(result, intConst(result.T, offsets[index]))
}

// fieldOf returns the struct and the index of the field that v was selected from, or nil.
func fieldOf(v ssa.Value) (owner ssa.Value, index int) {
	if load, ok := v.(*ssa.UnOp); ok && load.Op == token.MUL {
		v = load.X
	}
	switch v := v.(type) {
	case *ssa.Field:
		return v.X, v.Field
	case *ssa.FieldAddr:
		return v.X, v.Field
	}
	return nil, 0
}
