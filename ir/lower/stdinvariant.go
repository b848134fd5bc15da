package lower

import (
	"go/types"

	"github.com/civlvet/civlvet/ir"
)

// assumeReceiverInvariant starts an exported method of a standard type with a call of the
// civlInvariant method that a model gave the type, if any.
func (b *builder) assumeReceiverInvariant() {
	obj := b.f.obj
	if obj == nil || b.f.unit == nil || !b.f.unit.Std || !obj.Exported() || obj.Signature().Recv() == nil {
		return
	}
	pointer, ok := obj.Signature().Recv().Type().(*types.Pointer)
	if !ok {
		return
	}
	found, index, _ := types.LookupFieldOrMethod(pointer, false, obj.Pkg(), "civlInvariant")
	if invariant, ok := found.(*types.Func); ok && len(index) == 1 {
		var receiver ir.Expr = b.f.ir.Params[0]
		b.when(notNil(receiver), func() { b.call(nil, b.p.funcOf(invariant).ir, receiver) })
	}
}
