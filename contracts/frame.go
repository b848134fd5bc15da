package contracts

import (
	"go/ast"
	"go/token"
	"go/types"

	"github.com/civlvet/civlvet/contracts/internal/syntax"
	"github.com/civlvet/civlvet/ir"
)

// frame elaborates an assigns clause.
func (v *env) frame() []*FrameTarget {
	if v.text.Len() == 0 {
		failf(v.text.Pos(0), "assigns needs a list of what may be written, or the word nothing")
	}
	if v.text.String() == "nothing" && v.userObject("nothing") == nil {
		return nil
	}
	var frame []*FrameTarget
	for _, item := range must(syntax.ParseFrame(v.text)) {
		target := new(FrameTarget)
		if item.If != nil {
			target.If = v.clause(item.If.Pos(), v.source(item.If), v.condition(item.If))
		}
		pos, text := item.Expr.Pos(), v.source(item.Expr)
		kind, x := v.frameTarget(ast.Unparen(item.Expr), text)
		target.Kind, target.Expr = kind, v.clause(pos, text, x)
		frame = append(frame, target)
	}
	return frame
}

func (v *env) frameTarget(x ast.Expr, text string) (ir.FrameKind, ast.Expr) {
	pos := x.Pos()
	if call, ok := x.(*ast.CallExpr); ok && v.builtinName(call) == "reach" {
		wantArgs(call, "reach(p)", 1, 1)
		return ir.FrameReach, v.check(call.Args[0], nil)
	}
	x = v.hide(x, nil)
	slice, isSlice := x.(*ast.SliceExpr)
	if isSlice && slice.Low == nil && slice.High == nil && is[*types.Map](v.probe(slice.X).Type) {
		return ir.FrameEntries, v.finish(slice.X, nil)
	}
	x = v.finish(x, nil)
	written := x
	if isSlice && is[*types.Array](v.typeOf(slice.X)) {
		written = slice.X
	}
	if copied := holder(v.Info, written); copied != nil && !isGlobal(copied) {
		failf(pos, "%s is the function's own copy, which callers never see; name what it refers to, as in *p, p.f, s[:] or m[:]", text)
	}
	if star, ok := x.(*ast.StarExpr); ok {
		return ir.FramePointee, star.X
	}
	switch index, isIndex := x.(*ast.IndexExpr); {
	case isSlice && is[*types.Slice](v.typeOf(x)):
		return ir.FrameElements, x
	case isIndex && is[*types.Map](v.typeOf(index.X)):
		failf(pos, "assigns cannot name one entry of a map; write %s[:]", v.source(index.X))
	case !v.Info.Types[x].Addressable():
		failf(pos, "%s is not memory that can be written", text)
	}
	return ir.FramePointee, v.addressOf(x)
}

// ample elaborates an ample clause, or a part of one.
func (v *env) ample(x ast.Expr) *Ample {
	a := &Ample{Pos: x.Pos(), Text: v.source(x)}
	switch x := ast.Unparen(x).(type) {
	case *ast.Ident:
		a.Op = map[string]ir.AmpleOp{"true": ir.AmpleTrue, "false": ir.AmpleFalse}[x.Name]
	case *ast.UnaryExpr:
		if x.Op == token.NOT {
			a.Op, a.X = ir.AmpleNot, v.ample(x.X)
		}
	case *ast.BinaryExpr:
		if a.Op = map[token.Token]ir.AmpleOp{token.LAND: ir.AmpleAnd, token.LOR: ir.AmpleOr}[x.Op]; a.Op != 0 {
			a.X, a.Y = v.ample(x.X), v.ample(x.Y)
		}
	case *ast.CallExpr:
		if form, args := syntax.FormOf(x); form == syntax.Conditional {
			a.Op, a.Args = ir.AmpleCond, []*Clause{v.clause(args[0].Pos(), v.source(args[0]), v.condition(args[0]))}
			a.X, a.Y = v.ample(args[1]), v.ample(args[2])
		} else if id, ok := x.Fun.(*ast.Ident); ok && ampleTest(id.Name) != 0 {
			wantArgs(x, id.Name+"(a, ...)", 1, len(x.Args))
			a.Op = ampleTest(id.Name)
			for _, arg := range x.Args {
				a.Args = append(a.Args, v.ampleOperand(id.Name, arg))
			}
		}
	}
	if a.Op == 0 {
		failf(a.Pos, "%s cannot stand in an ample clause, which is made of true, false, reach, reach_from, write, write_from, &&, ||, ! and cond ? A : B", a.Text)
	}
	return a
}

func ampleTest(name string) ir.AmpleOp {
	return map[string]ir.AmpleOp{
		"reach": ir.AmpleReach, "reach_from": ir.AmpleReachFrom, "write": ir.AmpleWrite, "write_from": ir.AmpleWriteFrom,
	}[name]
}

func (v *env) ampleOperand(test string, x ast.Expr) *Clause {
	pos, text := x.Pos(), v.source(x)
	x = v.check(x, nil)
	if t := v.typeOf(x); hasInfo(t, types.IsBoolean|types.IsNumeric|types.IsString) {
		failf(pos, "%s has type %s, but %s needs something that refers to memory, such as a pointer", text, v.typeString(t), test)
	}
	return v.clause(pos, text, x)
}
