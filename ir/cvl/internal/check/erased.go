package check

import (
	"slices"
	"strings"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// erases reports whether general is specific with void for some of its arguments.
func erases(specific, general *typ) bool {
	return specific.kind == collectionKind && specific.name == general.name &&
		slices.EqualFunc(specific.args, general.args, func(s, g *typ) bool { return s == g || g.kind == voidKind })
}

func (c *checker) boxOf(t *typ) *ir.RuntimeType {
	if t.box == nil {
		t.box = &ir.RuntimeType{Name: t.String(), Type: t.ir, Method: func(string) *ir.Func { return nil }}
		c.boxed = append(c.boxed, t)
	}
	return t.box
}

// erasedLiteral takes the type of a literal such as ($seq<void>){1, 2} from its first element.
func (t *translator) erasedLiteral(e *syntax.Composite, of *typ) value {
	if of.name == "$map" {
		fail(e, "a literal of type %s needs its exact type", of)
	}
	elem, elems := t.types.integer, make([]value, len(e.Elems))
	for i, x := range e.Elems {
		if i == 0 {
			elems[0] = t.owned(x, t.expr(x, nil))
			elem = elems[0].t
		} else {
			elems[i] = t.stored(x, elem)
		}
	}
	specific := t.types.sequence(collectionKind, of.name, []*typ{elem}, elem)
	return t.coerce(e, t.collection(e, specific, elems), of)
}

// dispatch builds the body of a library function on collections of void:
//
//	for each collection type C that the file erases:
//		if the arguments are Cs, return the result of the instance for C
func (c *checker) dispatch(fn *function) {
	first := slices.IndexFunc(fn.params(), func(t *typ) bool { return t.kind == erasedKind })
	at := &ir.Location{}
	fn.body = &ir.Body{Locations: []*ir.Location{at}}
	for _, specific := range c.boxed {
		if !erases(specific, fn.params()[first]) {
			continue
		}
		args := slices.Clone(fn.typeArgs)
		for i, arg := range args {
			if arg.kind == voidKind {
				args[i] = nil
			}
		}
		if infer(fn.template, args, fn.signature.Params[first].Type, specific); slices.Contains(args, nil) {
			continue
		}
		matches, call := c.forward(fn, c.instantiate(fn.template, args, fn.decl))
		invoke, leave, next := &ir.Location{}, &ir.Location{}, &ir.Location{}
		at.Branch(fn.ir.Pos, "", matches, invoke, next)
		invoke.Edges = []*ir.Edge{{Stmt: call.Call, Target: leave}}
		leave.Edges = []*ir.Edge{{Stmt: &ir.Return{Value: call.returned}}}
		fn.body.Locations, at = append(fn.body.Locations, invoke, leave, next), next
	}
	var otherwise ir.Stmt = &ir.Unsupported{Reason: fn.decl.Text + " on a collection of void whose elements have an unknown type, or two types"}
	if strings.HasSuffix(fn.decl.Text, "Equal") {
		otherwise = &ir.Return{Value: c.bothEmpty(fn)}
	}
	at.Edges = []*ir.Edge{{Stmt: otherwise}}
}

// bothEmpty is the equality of collections whose elements differ in type. Of an
// input, whose type is not known, it says nothing.
func (c *checker) bothEmpty(fn *function) ir.Expr {
	var both ir.Expr
	for _, p := range fn.ir.Params {
		var empty ir.Expr = &ir.Apply{T: ir.Bool, Callee: c.types.system(ir.SysApproximate, ir.Bool, unknownType()), Args: []ir.Expr{unknownType()}}
		for _, t := range c.boxed {
			empty = &ir.Cond{If: &ir.Is{Dynamic: t.box, X: p}, Then: isZero(length(&ir.Unbox{Dynamic: t.box, X: p})), Else: empty}
		}
		both = and(both, empty)
	}
	return both
}

func unknownType() ir.Expr {
	return &ir.Const{T: ir.String, Text: "the equality of collections of void"}
}

type forwarded struct {
	*ir.Call
	returned ir.Expr
}

// forward returns the call of specific that general makes, and when it does.
func (c *checker) forward(general, specific *function) (matches ir.Expr, call forwarded) {
	call.Call = &ir.Call{Callee: &ir.Closure{Func: specific.ir}}
	for i, p := range general.ir.Params {
		var arg ir.Expr = p
		if want := specific.params()[i]; general.params()[i].kind == erasedKind && want.kind != erasedKind {
			matches, arg = and(matches, &ir.Is{Dynamic: c.boxOf(want), X: p}), &ir.Unbox{Dynamic: c.boxOf(want), X: p}
		}
		call.Args = append(call.Args, convert(specific.ir.Params[i].T, arg))
	}
	switch result := specific.result(); {
	case result.kind == voidKind:
	case result != general.result() && !erases(result, general.result()):
		fail(general.use, "%s cannot be used at %s", general.decl.Text, general.describeTypeArgs())
	default:
		got := &ir.Var{Name: "result", T: result.ir}
		general.body.Locals = append(general.body.Locals, got)
		if call.Result, call.returned = got, got; result != general.result() {
			call.returned = &ir.Box{Dynamic: c.boxOf(result), X: got}
		}
	}
	return orTrue(matches), call
}
