package lower

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/contracts"
	"github.com/civlvet/civlvet/ir"
)

// markerOf returns what a literal in f stands for, if it is not ordinary code.
func (p *Package) markerOf(f *function, callee *ssa.Function) *contracts.Marker {
	lit, ok := callee.Syntax().(*ast.FuncLit)
	if !ok || f.unit == nil || p.loader.writtenIn(f.unit.Types) == nil {
		return nil
	}
	if m := p.loader.writtenIn(f.unit.Types).Markers[lit]; m != nil && !m.Kind.IsCode() {
		return m
	}
	return nil
}

// interceptCall lowers the calls that do not mean what Go says.
func (b *builder) interceptCall(call *ssa.Call) bool {
	callee, ok := call.Call.Value.(*ssa.Function)
	if !ok {
		return false
	}
	if m := b.p.markerOf(b.f, callee); m != nil {
		b.marker(m, call)
		return true
	}
	obj, ok := callee.Object().(*types.Func)
	return ok && obj.Name() == "Fuzz" && obj.FullName() == "(*testing.F).Fuzz" && b.fuzz(call, obj)
}

func (b *builder) operands(values []ssa.Value) []ir.Expr {
	list := make([]ir.Expr, len(values))
	for i, operand := range values {
		list[i] = b.value(operand)
	}
	return list
}

func (b *builder) marker(m *contracts.Marker, call *ssa.Call) {
	args := call.Call.Args
	switch m.Kind {
	case contracts.MarkAssert, contracts.MarkInvariant, contracts.MarkAssume, contracts.MarkLoop:
		b.clauseStatement(m, args)
	case contracts.MarkForall, contracts.MarkExists:
		b.assign(b.result(call), b.quantifier(m, args))
	case contracts.MarkOld:
		b.assign(b.result(call), &ir.Old{X: b.p.apply(args[0].(*ssa.Function), b.operands(args[1:]))})
	case contracts.MarkMode:
		b.assign(b.result(call), b.modeIsActive(m, args))
	case contracts.MarkHas:
		table := b.value(args[0])
		b.define(call, builtin(ir.Bool, ir.Has, table, b.key(table, args[1], call.Pos())))
	case contracts.MarkConstant:
		b.alias(call, constOf(ir.Int, m.Value))
	case contracts.MarkConvert:
		b.define(call, convertInteger(b.p.typ(call.Type()), b.value(args[0]), m.Saturate))
	default:
		name := map[contracts.MarkerKind]ir.SystemName{
			contracts.MarkFresh: ir.SysFresh, contracts.MarkOwned: ir.SysOwned,
			contracts.MarkInRange: ir.SysInRange, contracts.MarkObeys: ir.SysObeys,
			contracts.MarkMapRange: ir.SysMapRange, contracts.MarkMapNext: ir.SysMapNext,
		}[m.Kind]
		b.text = m.Text
		b.systemCall(b.result(call), name, b.operands(args)...)
	}
}

func convertInteger(t *ir.Type, x ir.Expr, saturate bool) ir.Expr {
	converted := &ir.Convert{T: t, X: x}
	if !saturate {
		return converted
	}
	return &ir.Cond{If: binary(ir.Eq, &ir.Convert{T: x.Type(), X: converted}, x), Then: converted, Else: intConst(t, -1)}
}

func (b *builder) quantifier(m *contracts.Marker, args []ssa.Value) ir.Expr {
	body := args[m.Bounds].(*ssa.Function)
	q := &ir.Quant{
		Exists: m.Kind == contracts.MarkExists,
		Var:    &ir.Var{Name: m.Var.Name(), Source: m.Var.Name(), T: b.p.typ(body.Params[0].Type()), Pos: b.p.pos(m.Var.Pos())},
	}
	if m.Bounds == 1 {
		q.Map = b.value(args[0])
	} else {
		q.Lo, q.Hi = b.value(args[0]), b.value(args[1])
	}
	q.Body = b.p.apply(body, append([]ir.Expr{q.Var}, b.operands(args[m.Bounds+1:])...))
	return q
}

func (b *builder) modeIsActive(m *contracts.Marker, args []ssa.Value) ir.Expr {
	h := &host{p: b.p, f: b.f}
	for h.f.parent != nil {
		h.f = h.f.parent
	}
	var active ir.Expr = boolConst(true)
	for _, c := range m.Clauses {
		active, args = both(active, h.apply(c, b.operands(args[:len(c.Vars)]))), args[len(c.Vars):]
	}
	return active
}

// eachClause visits the clauses of a statement's marker, with the code and the arguments of each.
func eachClause(m *contracts.Marker, args []ssa.Value, visit func(*contracts.Clause, *ssa.Function, []ssa.Value)) {
	for _, c := range m.Clauses {
		visit(c, args[0].(*ssa.Function), args[1:1+len(c.Vars)])
		args = args[1+len(c.Vars):]
	}
}

// clauseStatement lowers clauses in a body. It leaves out a faulty one, which only
// spoils the function as a target.
func (b *builder) clauseStatement(m *contracts.Marker, args []ssa.Value) {
	loop := new(ir.Loop)
	eachClause(m, args, func(c *contracts.Clause, code *ssa.Function, args []ssa.Value) {
		if len(b.p.clauseFaults(c, code)) > 0 {
			return
		}
		clause := &ir.Clause{Category: ir.CatInvariant, Pos: b.p.pos(c.Pos), Text: c.Text, Expr: b.p.apply(code, b.operands(args))}
		switch {
		case m.Kind == contracts.MarkAssume:
			clause.Category, b.pos = ir.CatAssert, clause.Pos
			b.emit(&ir.Assume{Clause: clause})
		case m.Kind == contracts.MarkAssert:
			clause.Category = ir.CatAssert
			fallthrough
		case m.Kind == contracts.MarkInvariant:
			b.pos = clause.Pos
			b.emit(&ir.Assert{Clause: clause})
		case m.Decreases && c == m.Clauses[len(m.Clauses)-1]:
			clause.Category, loop.Decreases = ir.CatDecreases, clause
		default:
			loop.Invariants = append(loop.Invariants, clause)
		}
	})
	if loop.Invariants != nil || loop.Decreases != nil {
		b.emit(loop)
	}
}

// bodyFaults returns what is wrong with the clauses in the body of a function.
func (p *Package) bodyFaults(f *function) []ir.Fault {
	written := p.ownContract(f.obj)
	if written == nil {
		return nil
	}
	faults := p.faults(written.BodyFaults)
	if len(written.InBody) == 0 {
		return faults
	}
	code := map[ast.Node]*ssa.Function{}
	var index func(*ssa.Function)
	index = func(fn *ssa.Function) {
		code[fn.Syntax()] = fn
		for _, anon := range fn.AnonFuncs {
			index(anon)
		}
	}
	if fn, err := p.ssaBody(f); err == nil {
		index(fn)
	}
	for _, c := range written.InBody {
		faults = append(faults, p.clauseFaults(c, code[c.Lit])...)
	}
	return faults
}

// fuzz lowers f.Fuzz(target) as f.CivlFuzz(func(t *T) { target(t, arbitrary...) }),
// if the type of the target is known.
func (b *builder) fuzz(call *ssa.Call, method *types.Func) bool {
	boxed, ok := call.Call.Args[1].(*ssa.MakeInterface)
	if !ok {
		return false
	}
	sig, ok := boxed.X.Type().Underlying().(*types.Signature)
	if !ok || sig.Params().Len() == 0 || sig.Results().Len() > 0 || !isTestingPointer(sig.Params().At(0).Type(), "T") {
		return false
	}
	if fn, ok := boxed.X.(*ssa.Function); ok {
		sig = fn.Signature
	}
	put(&b.p.fuzzed, b.f.obj, sig)
	target := &ir.Var{Name: "target", T: b.p.typ(boxed.X.Type())}
	t := &ir.Var{Name: "t", T: b.p.typ(sig.Params().At(0).Type())}
	run := b.p.synthesize(b.f.ir.Name, []*ir.Var{t}, nil, func(g *graph) {
		args := []ir.Expr{t}
		for i, param := range slices.Collect(sig.Params().Variables())[1:] {
			name, want := param.Name(), b.p.typ(param.Type())
			if name == "" || name == "_" {
				name = fmt.Sprint("arg", i+1)
			}
			if want.Kind == ir.KindSlice { // a copy, so that no two share memory
				args = append(args, g.temp(name, &ir.Convert{T: want, X: g.temp(name, &ir.Arbitrary{T: ir.String, Name: name})}))
			} else {
				args = append(args, g.temp(name, &ir.Arbitrary{T: want, Name: name}))
			}
		}
		g.emit(&ir.Call{Callee: target, Args: args})
	})
	run.Pos, run.Free = b.pos, []*ir.Var{target}
	runner, _, _ := types.LookupFieldOrMethod(call.Call.Args[0].Type(), true, method.Pkg(), "CivlFuzz")
	closure := &ir.Closure{T: b.p.funcType(run), Func: run, Bindings: []ir.Expr{b.valueAs(target.T, boxed.X)}}
	b.call(nil, b.p.funcOf(runner.(*types.Func)).ir, b.value(call.Call.Args[0]), closure)
	return true
}

func isTestingPointer(t types.Type, name string) bool {
	named, isPointer := contracts.NamedOf(t)
	return isPointer && named != nil && named.Obj().Name() == name && named.Obj().Pkg() != nil && named.Obj().Pkg().Path() == "testing"
}
