package lower

import (
	"go/token"
	"go/types"

	"golang.org/x/tools/go/ssa"
)

// reflectedAddress lowers the conversion of a uintptr to a pointer if the number comes
// straight from package reflect, as package unsafe allows, and reports whether it did.
func (b *builder) reflectedAddress(instr *ssa.Convert) bool {
	if v := reflectedFrom(instr.X, "Pointer"); v != nil {
		b.call(b.result(instr), b.p.model("reflect", "civlPointer"), b.value(v))
		return true
	}
	if v := reflectedFrom(instr.X, "UnsafeAddr"); v != nil {
		b.call(b.result(instr), b.p.model("reflect", "civlAddress"), b.value(v))
		return true
	}
	if sum, ok := instr.X.(*ssa.BinOp); ok && sum.Op == token.ADD {
		if v := reflectedFrom(sum.X, "UnsafeAddr"); v != nil {
			b.call(b.result(instr), b.p.model("reflect", "civlField"), b.value(v), b.value(sum.Y))
			return true
		}
	}
	return false
}

// reflectedFrom returns the reflect.Value of which an address is the named method's result, or nil.
func reflectedFrom(address ssa.Value, method string) ssa.Value {
	switch address := address.(type) {
	case *ssa.Convert:
		if address.X.Type() == types.Typ[types.Uintptr] || address.X.Type() == types.Typ[types.UnsafePointer] {
			return reflectedFrom(address.X, method)
		}
	case *ssa.Call:
		if callee := address.Call.StaticCallee(); callee != nil {
			if obj, ok := callee.Object().(*types.Func); ok && obj.FullName() == "(reflect.Value)."+method && len(address.Call.Args) == 1 {
				return address.Call.Args[0]
			}
		}
	}
	return nil
}
