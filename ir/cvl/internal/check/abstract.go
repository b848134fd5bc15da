package check

import (
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// The engine gives an abstract function equal results for identical arguments. An argument
// that is compared by its contents is therefore passed as a key: a number that is made
// from those contents by other abstract functions.

func (fn *function) takesKey(i int) bool {
	return fn.ir.Kind == ir.Abstract && !fn.core && fn.params()[i].holds(hasOwnEquality)
}

func (c *checker) describeAbstract(fn *function) {
	if fn.result().kind == voidKind {
		fail(fn.decl, "abstract function %s must return a value", fn.decl.Text)
	}
	for i, p := range fn.ir.Params {
		if fn.takesKey(i) {
			p.T = ir.Int
		}
	}
}

func (t *translator) key(at syntax.Node, of *typ, x ir.Expr) ir.Expr {
	switch {
	case !of.holds(hasOwnEquality):
		return t.callLibrary(at, "scalarKey", []*typ{of}, x)
	case of.kind == erasedKind || of.kind == pointerKind:
		return t.callLibrary(at, "noKey", nil)
	case of.name == "$map":
		return t.callLibrary(at, "setKey", []*typ{of.elem}, t.callLibrary(at, "normal", of.args, x))
	case of.name == "$set" || of.name == "$rel" || of.name == "$mem":
		return t.callLibrary(at, "setKey", []*typ{of.elem}, x)
	case of.record == nil:
		return t.callLibrary(at, "seqKey", []*typ{of.elem}, x)
	}
	key := number(0)
	for i, f := range of.record.fields {
		part := t.key(at, f.t, &ir.Field{X: x, Index: i})
		if of.kind == unionKind {
			chosen := binary(ir.Eq, &ir.Field{X: x, Index: len(of.record.fields)}, number(i))
			key = &ir.Cond{If: chosen, Then: t.callLibrary(at, "pairKey", nil, number(i), part), Else: key}
		} else {
			key = t.callLibrary(at, "pairKey", nil, key, part)
		}
	}
	return key
}
