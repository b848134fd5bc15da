package lower

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
)

// A builder lowers one function. Each SSA value becomes a local or, where it is cheap
// and reads no memory, an expression over locals, which by the rules of SSA cannot have
// changed at any use.
type builder struct {
	*graph
	p      *Package
	f      *function
	fn     *ssa.Function
	source *sourceIndex
	isUser bool

	block   *ssa.BasicBlock // nil outside the function's own blocks
	starts  []*ir.Location  // by block
	values  map[ssa.Value]ir.Expr
	parts   map[ssa.Value][]ir.Expr // tuples that have no local
	places  map[ssa.Value]ir.Expr   // the lvalue that a pointer stands for
	names   map[ssa.Value]string    // the user's variables
	checked map[ssa.Value][]*ssa.BasicBlock
	defers  *deferPlan // nil if the function defers nothing
}

func newBuilder(p *Package, f *function, fn *ssa.Function) *builder {
	syntax := fn.Syntax()
	if f.initializer != nil {
		syntax = f.initializer.spec
	}
	return &builder{
		graph: newGraph(f.ir.Pos), p: p, f: f, fn: fn,
		source:  &sourceIndex{unit: f.unit, root: syntax},
		isUser:  f.ir.Origin == ir.OriginUser,
		values:  map[ssa.Value]ir.Expr{},
		parts:   map[ssa.Value][]ir.Expr{},
		places:  map[ssa.Value]ir.Expr{},
		names:   map[ssa.Value]string{},
		checked: map[ssa.Value][]*ssa.BasicBlock{},
	}
}

func (b *builder) build() *ir.Body {
	for i, param := range b.fn.Params {
		b.values[param] = b.f.ir.Params[i]
	}
	for i, free := range b.fn.FreeVars {
		b.values[free] = b.f.ir.Free[i]
	}
	for _, block := range b.fn.Blocks {
		b.starts = append(b.starts, &ir.Location{})
		b.nameValues(block)
	}
	b.assumeReceiverInvariant()
	b.planDefers()
	if b.f.unit == nil && b.forwardsToRecover() {
		b.forwardRecover()
	}
	b.jump(b.starts[0])

	ends := make([]ir.Pos, len(b.fn.Blocks))
	// A value is lowered before its uses, also those in the deferred calls at each later return.
	blocks := reversePostorder(b.fn)
	if b.fn.Recover != nil {
		blocks = append(blocks, b.fn.Recover)
	}
	for _, block := range blocks {
		b.block, b.at, b.catch = block, b.starts[block.Index], b.catchOnEntry(block)
		if idom := block.Idom(); idom != nil {
			b.pos = ends[idom.Index]
		}
		if i := slices.IndexFunc(block.Instrs, hasOwnPos); i >= 0 {
			b.setPos(block.Instrs[i].Pos())
		}
		for _, instr := range b.dropUnevaluated(b.schedule(block)) {
			if hasOwnPos(instr) {
				b.setPos(instr.Pos())
			}
			b.instruction(instr)
		}
		ends[block.Index] = b.pos
	}
	b.finishDefers()
	return b.body()
}

// hasOwnPos excludes a phi, whose position is that of its variable's declaration.
func hasOwnPos(instr ssa.Instruction) bool {
	_, isPhi := instr.(*ssa.Phi)
	return !isPhi && instr.Pos().IsValid()
}

func (b *builder) setPos(pos token.Pos) {
	if b.isUser {
		pos = b.source.start(pos)
	}
	if pos.IsValid() {
		b.pos = b.p.pos(pos)
	}
}

func (b *builder) nameValues(block *ssa.BasicBlock) {
	for _, instr := range block.Instrs {
		if ref, ok := instr.(*ssa.DebugRef); ok && !ref.IsAddr && b.names[ref.X] == "" {
			if v, ok := ref.Object().(*types.Var); ok && !v.IsField() && v.Parent() != v.Pkg().Scope() {
				b.names[ref.X] = v.Name()
			}
		}
	}
}

// value returns the expression for an operand.
func (b *builder) value(v ssa.Value) ir.Expr {
	if e := b.values[v]; e != nil {
		return e
	}
	switch v := v.(type) {
	case *ssa.Const:
		return constOf(b.p.typ(v.Type()), v.Value)
	case *ssa.Function:
		return b.p.funcValue(b.p.function(v).ir)
	case *ssa.Global:
		return &ir.AddrOf{T: b.p.typ(v.Type()), X: b.place(v)}
	}
	if place := b.places[v]; place != nil {
		return &ir.AddrOf{T: b.p.typ(v.Type()), X: place}
	}
	return b.result(v)
}

func (p *Package) funcType(f *ir.Func) *ir.Type {
	params := make([]*ir.Type, len(f.Params))
	for i, param := range f.Params {
		params[i] = param.T
	}
	return p.types.Func(params, f.Result)
}

// valueAs is value, for a use that wants type t. Only recursive types can differ.
func (b *builder) valueAs(t *ir.Type, v ssa.Value) ir.Expr {
	e := b.value(v)
	if closure, ok := e.(*ir.Closure); ok && closure.T != t {
		return &ir.Closure{T: t, Func: closure.Func, Bindings: closure.Bindings}
	}
	return convert(t, e)
}

// result returns the local that holds v, or nil if v is a call with no result.
func (b *builder) result(v ssa.Value) *ir.Var {
	if local, ok := b.values[v].(*ir.Var); ok {
		return local
	}
	t := b.p.typ(v.Type())
	if t == nil {
		return nil
	}
	local := b.local(v.Name(), t)
	local.Source = b.names[v]
	if phi, ok := v.(*ssa.Phi); ok && b.isUser && token.IsIdentifier(phi.Comment) && phi.Comment != "rangeindex" {
		local.Source = phi.Comment
	}
	b.values[v] = local
	return local
}

// define gives v a value, computed now. It must have no effect, so is dropped if unused.
func (b *builder) define(v ssa.Value, e ir.Expr) {
	if len(uses(v)) > 0 {
		b.assign(b.result(v), e)
	} else {
		b.values[v], b.text = e, ""
	}
}

// alias makes v stand for an expression that is cheap and reads only locals that hold SSA values.
func (b *builder) alias(v ssa.Value, e ir.Expr) {
	if _, isVar := e.(*ir.Var); b.names[v] != "" && !isVar {
		b.define(v, e)
	} else {
		b.values[v] = e
	}
}

// uses returns the instructions that use a value, which must not be a constant or a member of a package.
func uses(v ssa.Value) []ssa.Instruction {
	referrers := *v.Referrers()
	isDebug := func(instr ssa.Instruction) bool { _, ok := instr.(*ssa.DebugRef); return ok }
	if slices.ContainsFunc(referrers, isDebug) {
		return slices.DeleteFunc(slices.Clone(referrers), isDebug)
	}
	return referrers
}

// onlyBranchedOn reports whether all that uses v is one If.
func onlyBranchedOn(v ssa.Value) bool {
	users := uses(v)
	if len(users) != 1 {
		return false
	}
	_, ok := users[0].(*ssa.If)
	return ok
}

func (b *builder) instruction(instr ssa.Instruction) {
	switch instr := instr.(type) {
	case *ssa.DebugRef, *ssa.Phi:
	case *ssa.Jump:
		b.enter(0)
	case *ssa.If:
		b.ifElse(instr)
	case *ssa.Return:
		b.ret(instr)
	case *ssa.Panic:
		b.explicitPanic(instr)
	case *ssa.Call:
		b.callInstr(instr)
	case *ssa.Go:
		b.spawn(instr)
	case *ssa.Defer:
		b.deferCall(instr)
	case *ssa.RunDefers:
		b.runDefers()
	case *ssa.Alloc:
		b.alloc(instr)
	case *ssa.Store:
		b.store(instr)
	case *ssa.FieldAddr:
		b.checkNotNil(instr.X, instr.Pos())
		b.definePlace(instr, &ir.Field{X: b.place(instr.X), Index: instr.Field})
	case *ssa.IndexAddr:
		b.indexAddr(instr)
	case *ssa.Field:
		b.alias(instr, field(b.value(instr.X), instr.Field))
	case *ssa.Index:
		b.define(instr, b.index(b.value(instr.X), instr.Index, instr.Pos()))
	case *ssa.Extract:
		b.extract(instr)
	case *ssa.Slice:
		b.slice(instr)
	case *ssa.MakeSlice:
		b.makeSlice(instr, b.value(instr.Len), b.value(instr.Cap))
	case *ssa.SliceToArrayPointer:
		b.sliceToArrayPointer(instr)
	case *ssa.UnOp:
		b.unOp(instr)
	case *ssa.BinOp:
		b.binOp(instr)
	case *ssa.Convert:
		b.conversion(instr)
	case *ssa.ChangeType:
		b.alias(instr, b.valueAs(b.p.typ(instr.Type()), instr.X))
	case *ssa.ChangeInterface:
		b.rememberMethods(instr.X)
		b.alias(instr, b.value(instr.X))
	case *ssa.MakeInterface:
		dynamic := b.p.runtimeType(instr.X.Type())
		b.define(instr, &ir.Box{Dynamic: dynamic, X: b.valueAs(dynamic.Type, instr.X)})
	case *ssa.TypeAssert:
		b.typeAssert(instr)
	case *ssa.MakeClosure:
		b.makeClosure(instr)
	case *ssa.MakeMap:
		b.systemCall(b.result(instr), ir.SysMakeMap)
	case *ssa.Lookup:
		b.lookup(instr)
	case *ssa.MapUpdate:
		b.mapUpdate(instr)
	case *ssa.Range:
		b.startRange(instr)
	case *ssa.Next:
		b.next(instr)
	case *ssa.MakeChan:
		b.makeChan(instr)
	case *ssa.Send:
		b.send(instr)
	case *ssa.Select:
		b.selectCase(instr)
	default:
		b.unsupported(fmt.Sprintf("%v is not modelled", instr))
	}
}

func (b *builder) extract(instr *ssa.Extract) {
	switch parts := b.parts[instr.Tuple]; {
	case len(uses(instr)) == 0:
	case parts == nil:
		b.alias(instr, field(b.value(instr.Tuple), instr.Index))
	case onlyBranchedOn(instr):
		b.values[instr] = parts[instr.Index]
	default:
		b.define(instr, parts[instr.Index])
	}
}

// enter goes to a successor of the current block, assigning its phis in parallel.
func (b *builder) enter(successor int) {
	to := b.block.Succs[successor]
	edge := slices.Index(to.Preds, b.block)
	if successor == 1 && to == b.block.Succs[0] {
		edge += 1 + slices.Index(to.Preds[edge+1:], b.block)
	}
	var moves []ir.Assign
	for _, instr := range to.Instrs {
		if phi, ok := instr.(*ssa.Phi); ok && phi.Edges[edge] != phi {
			local := b.result(phi)
			moves = append(moves, ir.Assign{LHS: local, RHS: b.valueAs(local.T, phi.Edges[edge])})
		}
	}
	for i := range moves {
		if slices.ContainsFunc(moves[:i], func(earlier ir.Assign) bool { return mentions(moves[i].RHS, earlier.LHS) }) {
			moves[i].RHS = b.temp("swap", moves[i].RHS)
		}
	}
	for i := range moves {
		b.emit(&moves[i])
	}
	b.jump(b.starts[to.Index])
}

func mentions(e, variable ir.Expr) bool {
	return e == variable || slices.ContainsFunc(ir.Operands(e), func(operand ir.Expr) bool { return mentions(operand, variable) })
}

func (b *builder) ifElse(instr *ssa.If) {
	if b.isUser {
		b.describeCondition(instr)
	}
	b.branch(b.value(instr.Cond), func() {
		b.enterStringLoop(instr.Cond)
		b.enter(0)
	}, func() { b.enter(1) })
}

// describeCondition sets the position and text of a branch on a condition that the user wrote.
func (b *builder) describeCondition(instr *ssa.If) {
	if n := len(b.block.Instrs); n > 1 {
		if ref, ok := b.block.Instrs[n-2].(*ssa.DebugRef); ok && ref.X == instr.Cond {
			b.setPos(ref.Pos())
			b.text = b.source.text(ref.Expr)
		}
	}
}

func (b *builder) ret(instr *ssa.Return) {
	if !instr.Pos().IsValid() {
		b.setPos(closingBrace(b.fn.Syntax()))
	}
	if b.leaveThroughDefers() {
		return
	}
	switch t := b.f.ir.Result; len(instr.Results) {
	case 0:
		if t != nil {
			b.unsupported("the end of a function that must return a value")
			return
		}
		b.finish(&ir.Return{})
	case 1:
		b.finish(&ir.Return{Value: b.valueAs(t, instr.Results[0])})
	default:
		tuple := &ir.Composite{T: t}
		for i, result := range instr.Results {
			tuple.Elems = append(tuple.Elems, b.valueAs(t.Fields[i].Type, result))
		}
		b.finish(&ir.Return{Value: tuple})
	}
}

func closingBrace(syntax ast.Node) token.Pos {
	switch syntax := syntax.(type) {
	case *ast.FuncDecl:
		return syntax.Body.Rbrace
	case *ast.FuncLit:
		return syntax.Body.Rbrace
	}
	return token.NoPos
}

// systemCall calls a system function at the types of its operands. The result may be nil.
func (b *builder) systemCall(result *ir.Var, name ir.SystemName, args ...ir.Expr) {
	params := make([]*ir.Type, len(args))
	for i, arg := range args {
		params[i] = arg.Type()
	}
	var resultType *ir.Type
	if result != nil {
		resultType = result.T
	}
	b.call(result, b.p.system(name, resultType, params...), args...)
}
