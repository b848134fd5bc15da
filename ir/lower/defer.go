package lower

import (
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
)

// A deferPlan says how a function runs its deferred calls. Where each defer statement
// runs at most once, it just sets a flag, and the calls are made in line:
//
//	return:  if flag2 { flag2 = false; f2() }; if flag1 { flag1 = false; f1() }
//	catch:   u = rt.Catch(u)
//	         the same calls, each allowed to recover
//	         if rt.Resume(u) { throw again }; goto recovered
//
// Any throw, also from a deferred call, goes to catch. Otherwise the calls are closures on a stack.
type deferPlan struct {
	catch   *ir.Location
	sites   []*deferSite // in an order in which they can run
	stack   *ir.Var      // a *rt.Defers, or nil if there are flags
	pending []bool       // by block: something may have been deferred on entry
	// implicit is set if only the bodies of range loops defer. Then go/ssa leaves out RunDefers.
	implicit bool
}

type deferSite struct {
	instr   *ssa.Defer
	flag    *ir.Var
	reaches []bool // by block
}

func (b *builder) planDefers() {
	if b.fn.Recover == nil {
		return
	}
	plan := &deferPlan{catch: &ir.Location{}, pending: make([]bool, len(b.fn.Blocks))}
	b.defers = plan
	shared, repeats := false, false
	for _, block := range reversePostorder(b.fn) {
		for _, instr := range block.Instrs {
			switch instr := instr.(type) {
			case *ssa.Defer:
				site := &deferSite{instr: instr, reaches: successors(block)}
				plan.sites = append(plan.sites, site)
				repeats = repeats || site.reaches[block.Index]
				for i, reached := range site.reaches {
					plan.pending[i] = plan.pending[i] || reached
				}
			case *ssa.Call:
				shared = shared || instr.Call.Value.Name() == "ssa:deferstack"
			}
		}
	}
	if shared {
		plan.implicit = len(plan.sites) == 0
		for i := range plan.pending {
			plan.pending[i] = i != b.fn.Recover.Index
		}
	}
	if shared || repeats {
		plan.stack = b.local("defers", b.p.rt("Pop").Params[0].T)
		b.systemCall(plan.stack, ir.SysNew)
		return
	}
	for _, site := range plan.sites {
		site.flag = b.local("deferred", ir.Bool)
	}
}

func reversePostorder(fn *ssa.Function) []*ssa.BasicBlock {
	var order []*ssa.BasicBlock
	seen := make([]bool, len(fn.Blocks))
	var visit func(*ssa.BasicBlock)
	visit = func(block *ssa.BasicBlock) {
		if !seen[block.Index] {
			seen[block.Index] = true
			for _, next := range block.Succs {
				visit(next)
			}
			order = append(order, block)
		}
	}
	visit(fn.Blocks[0])
	slices.Reverse(order)
	return order
}

// successors marks the blocks that control can enter after it leaves a block.
func successors(from *ssa.BasicBlock) []bool {
	reached := make([]bool, len(from.Parent().Blocks))
	for work := slices.Clone(from.Succs); len(work) > 0; work = work[1:] {
		if block := work[0]; !reached[block.Index] {
			reached[block.Index] = true
			work = append(work, block.Succs...)
		}
	}
	return reached
}

func (b *builder) catchOnEntry(block *ssa.BasicBlock) *ir.Location {
	if b.defers != nil && b.defers.pending[block.Index] {
		return b.defers.catch
	}
	return nil
}

func (b *builder) deferCall(instr *ssa.Defer) {
	b.checkReceiver(instr.Common())
	push := b.p.rt("Push")
	switch plan := b.defers; {
	case plan == nil: // in the body of a range over a function
		b.call(nil, push, b.valueAs(push.Params[0].T, instr.DeferStack), b.thunk(instr.Common(), true))
		return
	case plan.stack != nil:
		b.call(nil, push, plan.stack, b.thunk(instr.Common(), true))
	default:
		i := slices.IndexFunc(plan.sites, func(site *deferSite) bool { return site.instr == instr })
		b.assign(plan.sites[i].flag, boolConst(true))
	}
	b.catch = b.defers.catch
}

// runDefers makes the deferred calls on the way to a normal return.
func (b *builder) runDefers() {
	if b.defers == nil {
		return
	}
	block, pos := b.block, b.pos
	b.block = nil
	if b.defers.stack != nil {
		b.popDefers(func() {})
	}
	for _, site := range slices.Backward(b.defers.sites) {
		switch from := site.instr.Block(); {
		case site.flag == nil:
		case from.Dominates(block):
			b.runSite(site, func() {})
		case site.reaches[block.Index]:
			b.when(site.flag, func() { b.runSite(site, func() {}) })
		}
	}
	b.block, b.pos = block, pos
}

func (b *builder) runSite(site *deferSite, prepare func()) {
	b.setPos(site.instr.Pos())
	b.assign(site.flag, boolConst(false))
	prepare()
	b.invoke(site.instr.Common(), nil)
}

func (b *builder) popDefers(prepare func()) {
	loop := &ir.Location{}
	b.jump(loop)
	b.at = loop
	next := b.called(b.p.rt("Pop"), b.defers.stack)
	b.when(notNil(next), func() {
		prepare()
		b.emit(&ir.Call{Callee: next})
		b.jump(loop)
	})
}

// leaveThroughDefers handles a return before which go/ssa did not run the deferred
// calls. The recover block returns the results as those calls leave them.
func (b *builder) leaveThroughDefers() bool {
	if b.defers == nil || !b.defers.implicit || b.block == b.fn.Recover {
		return false
	}
	b.runDefers()
	b.jump(b.starts[b.fn.Recover.Index])
	return true
}

// finishDefers emits what happens after a throw.
func (b *builder) finishDefers() {
	plan := b.defers
	if plan == nil {
		return
	}
	b.block, b.at, b.catch = nil, plan.catch, nil
	b.setPos(closingBrace(b.fn.Syntax()))
	end := b.pos
	unwinding := b.local("unwinding", b.p.rt("Catch").Result)
	b.call(unwinding, b.p.rt("Catch"), unwinding)

	b.catch = plan.catch
	allowRecover := func() { b.assign(b.p.pendingDepth(), binary(ir.Add, depth(), intConst(ir.Int64, 1))) }
	if plan.stack != nil {
		b.popDefers(allowRecover)
	} else {
		for _, site := range slices.Backward(plan.sites) {
			b.when(site.flag, func() { b.runSite(site, allowRecover) })
		}
	}

	b.catch, b.pos = nil, end
	outcome := b.called(b.p.rt("Resume"), unwinding)
	b.when(field(outcome, 0), func() { b.finish(&ir.Throw{Again: true}) })
	b.when(field(outcome, 1), func() { b.finish(&ir.Throw{Message: "runtime.Goexit", Exit: true}) })
	b.jump(b.starts[b.fn.Recover.Index])
}

func (p *Package) pendingDepth() *ir.Var {
	return p.global(p.lookup(rtPath, "pendingDepth").(*types.Var))
}

// forwardRecover passes the right to recover from a wrapper, which Go does not count as
// a call, to the function that it calls.
func (b *builder) forwardRecover() {
	allowed := b.p.pendingDepth()
	b.when(binary(ir.Eq, allowed, depth()), func() { b.assign(allowed, binary(ir.Add, allowed, intConst(ir.Int64, 1))) })
}

// forwardsToRecover reports whether the method behind a wrapper may call recover.
func (b *builder) forwardsToRecover() bool {
	method, ok := b.fn.Object().(*types.Func)
	if !ok {
		return false
	}
	u := b.p.unitOf(method.Pkg())
	if u == nil || u.Func(method.Origin()) == nil {
		return true // a method of an interface
	}
	found := false
	if body := u.Func(method.Origin()).Block(); body != nil {
		ast.Inspect(body, func(n ast.Node) bool {
			id, ok := n.(*ast.Ident)
			found = found || ok && id.Name == "recover"
			return !found
		})
	}
	return found
}
