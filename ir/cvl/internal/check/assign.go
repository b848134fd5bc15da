package check

import (
	"cmp"
	"slices"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// destination translates the left of an assignment, or returns nil if there is none.
func (g *graph) destination(e syntax.Expr) *value {
	if e == nil {
		return nil
	}
	x := g.lvalue(e)
	if x.root == nil || x.root.owner != g.fn {
		g.fn.noteEffect(e)
	}
	whole := x.t
	if x.member != nil {
		whole = x.member.t
	}
	private := x.root != nil && x.root.owner == g.fn && !g.fn.decl.Addressed[x.root.decl.Text]
	x.pinned = !g.fn.core && whole.holdsArrays() && !private
	return &x
}

// action translates an assignment, a call or the empty statement.
func (g *graph) action(s *syntax.Simple) []step {
	if len(s.Args) == 0 {
		return nil
	}
	x, rhs := g.destination(s.LHS), s.Args[0]
	if x != nil && x.t.kind == arrayKind && !g.extended() {
		if _, whole := syntax.Ungroup(s.LHS).(*syntax.Ident); whole && x.root.def != nil && x.root.def.Init != nil && !needsType(x.root.def.Init) {
			fail(s.LHS, "array %s is initialized once, and cannot be assigned", source(s.LHS))
		}
	}
	if x != nil && x.t.kind == arrayKind {
		switch syntax.Ungroup(s.LHS).(type) {
		case *syntax.Index, *syntax.Unary:
			g.remade = append(g.remade, x.t)
		}
	}
	if call, ok := rhs.(*syntax.Call); ok {
		name, _ := g.intrinsicCall(call)
		if stmt := g.coreStatement(name, call); stmt != nil {
			return []step{{stmt: g.completeCore(s, stmt, x)}}
		}
		if !g.isIntrinsic(call) {
			return g.call(call, x, s.Notes)
		}
	}
	if x == nil {
		g.operand(rhs, nil)
		fail(rhs, "%s is not a statement: its value is not used", source(rhs))
	}
	g.naming = source(s.LHS)
	defer func() { g.naming = "" }()
	steps := g.assign(s, *x, g.stored(rhs, x.t))
	if assign, ok := steps[0].stmt.(*ir.Assign); ok {
		assign.NoOverflow = s.Notes.Has("nooverflow")
	}
	return steps
}

func (g *graph) completeCore(s *syntax.Simple, stmt ir.Stmt, x *value) ir.Stmt {
	if throw, ok := stmt.(*ir.Throw); ok {
		throw.Exit = s.Notes.Has("exit")
	}
	call, isCall := stmt.(*ir.Call)
	switch {
	case isCall && x != nil:
		call.Result, call.Catch = x.raw, g.catch(s.Notes)
	case isCall:
		call.Catch = g.catch(s.Notes)
	case x != nil:
		fail(s.Args[0], "%s has no value", source(s.Args[0]))
	}
	return stmt
}

func (g *graph) catch(notes syntax.Notes) *ir.Location {
	note, found := notes.Find("catch")
	if !found {
		return nil
	}
	at, _ := g.jump(note, note.Arg(0))
	return at
}

// assign stores v in x. A write that is not safe changes nothing.
func (g *graph) assign(at syntax.Node, x, v value) []step {
	to, from := x.raw, v.total
	if x.member != nil {
		to, from = x.member.whole, x.member.rebuild(v.total)
	}
	write := step{stmt: &ir.Assign{LHS: to, RHS: from}, safe: x.safe}
	if x.pinned {
		args := []ir.Expr{g.types.address(to), from}
		write.stmt = &ir.Call{Callee: g.types.system(ir.SysAssign, nil, args...), Args: args}
	}
	if record := g.monitor(at, &x); record != nil {
		return []step{{stmt: &ir.AtomicEnter{}}, {stmt: record}, write, {stmt: &ir.AtomicExit{}}}
	}
	return []step{write}
}

// deliver returns the steps of a statement that makes a value for x, which may be nil.
func (g *graph) deliver(at syntax.Node, x *value, of *typ, indivisible bool, safe ir.Expr, build func(result ir.Expr) ir.Stmt) []step {
	if x == nil {
		return []step{{stmt: build(nil), safe: safe}}
	}
	if of.kind == voidKind {
		fail(at, "%s has no value", source(at))
	}
	produce := func(result ir.Expr) step {
		return step{stmt: build(result), safe: safe, otherwise: &ir.Assign{LHS: result, RHS: &ir.Arbitrary{T: of.ir}}}
	}
	if x.t == of && x.member == nil && !x.pinned && g.reads == nil {
		if x.safe == nil {
			return []step{produce(x.raw)}
		}
		if indivisible && safe == nil {
			return []step{{stmt: build(x.raw), safe: x.safe, otherwise: build(nil)}}
		}
	}
	var steps []step
	if record := g.monitor(at, nil); record != nil {
		steps = []step{{stmt: record}}
	}
	result := g.temporary("result", of)
	return slices.Concat(steps, []step{produce(result.raw)}, g.assign(at, *x, g.coerce(at, result, x.t)))
}

func (g *graph) call(e *syntax.Call, x *value, notes syntax.Notes) []step {
	call := g.invocation(e)
	if call.fn == nil {
		g.fn.noteEffect(e)
	} else if call.fn.ir.Kind == ir.Abstract && !g.fn.core {
		if x == nil {
			fail(e, "abstract function %s has no effect, so its value must be used", call.fn.decl.Text)
		}
		return g.assign(e, *x, g.coerce(e, call.apply(), x.t))
	}
	indivisible := call.fn != nil && (!call.fn.isUsers() || call.fn.decl.Is("$atomic_f"))
	steps := g.deliver(e, x, call.result, indivisible, call.callee.safe, func(result ir.Expr) ir.Stmt {
		return &ir.Call{Result: result, Callee: call.callee.raw, Args: call.arguments(), Catch: cmp.Or(g.catch(notes), g.onExit(e, call.fn))}
	})
	if steps[0].enabled = call.enabled(); indivisible && len(steps) > 1 && steps[0].enabled == nil && x != nil && x.pinned {
		return slices.Concat([]step{{stmt: &ir.AtomicEnter{}}}, steps, []step{{stmt: &ir.AtomicExit{}}})
	}
	return steps
}

func (g *graph) spawn(s *syntax.Simple) []step {
	x := g.destination(s.LHS)
	e, ok := s.Args[0].(*syntax.Call)
	if !ok {
		fail(s.Args[0], "$spawn needs a call")
	}
	call := g.invocation(e)
	if call.fn != nil && call.fn.ir.Kind == ir.Abstract {
		fail(e, "abstract function %s cannot be spawned", call.fn.decl.Text)
	}
	if x != nil && x.t != g.types.proc {
		fail(s.LHS, "%s has type %s, not $proc", source(s.LHS), x.t)
	}
	return g.deliver(e, x, g.types.proc, true, call.callee.safe, func(result ir.Expr) ir.Stmt {
		return &ir.Spawn{Result: result, Callee: call.callee.raw, Args: call.arguments()}
	})
}
