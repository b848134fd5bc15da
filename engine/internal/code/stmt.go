package code

import (
	"fmt"

	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// statement compiles an edge after its guard. If it blocks, it starts again from start.
func (c *compiler) statement(edge *ir.Edge, start int32, following *node) {
	c.edge, c.temps, c.next = edge, nil, int64(c.fn.LocalWords)
	switch s := edge.Stmt.(type) {
	case nil:
	case *ir.Assign:
		c.assign(s)
	case *ir.Call:
		c.callStatement(s)
	case *ir.Spawn:
		c.spawn(s)
	case *ir.Wait:
		proc := c.value(s.Proc)
		c.emit(Instr{Op: OpWait, A: proc, K: int64(start), X: c.site()})
	case *ir.Return:
		if s.Value != nil && c.complex {
			c.move(c.fn.Result.Reg, c.value(s.Value), c.fn.Result.Size)
		} else if s.Value != nil {
			c.into(c.fn.Result.Reg, s.Value)
		}
		at := c.emit(Instr{Op: OpResult})
		c.patches = append(c.patches, func() { c.fn.Code[at].K = int64(c.exit) })
		return
	case *ir.Throw:
		x := &Extra{Throw: s, Catch: -1}
		for _, arg := range s.Args {
			x.Operands = append(x.Operands, Slot{Reg: c.value(arg), Layout: c.Layout(arg.Type())})
		}
		if edge.Target != nil {
			c.whenPlaced(edge.Target, func(pc int32) { x.Catch = pc })
		}
		c.emit(Instr{Op: OpThrow, X: x})
		return
	case *ir.Assert:
		c.clauses(OpAssert, s.Clause)
	case *ir.Assume:
		c.clauses(OpAssume, s.Clause)
	case *ir.Loop:
		x := c.clauses(OpLoop, s.Invariants...)
		x.Loop = c.node.loop
		if s.Decreases != nil && x.Loop != nil {
			x.Measure = &Clause{s.Decreases, c.part(s.Decreases.Expr, nil)}
		}
	case *ir.AtomicEnter:
		c.emit(Instr{Op: OpAtomicEnter})
	case *ir.AtomicExit:
		c.emit(Instr{Op: OpAtomicExit})
	case *ir.Yield:
		c.emit(Instr{Op: OpYield, X: c.site()})
	case *ir.Unsupported:
		c.unsupported("%s", s.Reason)
		return
	}
	c.jump(edge.Target, following)
}

func (c *compiler) unsupported(format string, args ...any) {
	c.emit(Instr{Op: OpUnsupported, X: &Extra{Text: fmt.Sprintf(format, args...)}})
}

func (c *compiler) clauses(op Op, clauses ...*ir.Clause) *Extra {
	x := c.site()
	for _, clause := range clauses {
		x.Clauses = append(x.Clauses, Clause{clause, c.part(clause.Expr, nil)})
	}
	c.fn.HasClauses = true
	c.emit(Instr{Op: op, X: x})
	return x
}

func (c *compiler) assign(s *ir.Assign) {
	if s.NoOverflow {
		c.checkOverflow(s.RHS)
	}
	if v, ok := s.LHS.(*ir.Var); ok {
		if address, ok := s.RHS.(*ir.AddrOf); ok {
			c.inputs[v] = c.inputAt(address.X)
		}
	}
	l := c.Layout(s.LHS.Type())
	to := c.place(s.LHS)
	_, zero := s.RHS.(*ir.Zero)
	switch {
	case to.inMemory && zero:
		c.emit(Instr{Op: OpClear, B: to.obj, C: to.off, K: to.extra, X: &Extra{Layout: l}})
	case to.inMemory || c.complex || l.Size > 1 && mentions(s.RHS, rootVar(s.LHS)):
		c.store(to, c.value(s.RHS), l)
	default:
		c.into(to.reg, s.RHS)
	}
	if last := len(c.fn.Code) - 1; c.edge.Text != "" && last >= 0 && c.fn.Code[last].Edge == c.edge {
		c.fn.Code[last].Narrate = true
	}
}

func mentions(e ir.Expr, v *ir.Var) (found bool) {
	inspect(e, func(e ir.Expr) { found = found || e == ir.Expr(v) })
	return found
}

func (c *compiler) checkOverflow(e ir.Expr) {
	if !e.Type().IsSized() {
		return
	}
	in := Instr{Op: OpOverflow, Sort: SortOf(e.Type())}
	switch e := e.(type) {
	case *ir.Binary:
		if e.Op == ir.Add || e.Op == ir.Sub || e.Op == ir.Mul {
			in.Term, in.B, in.C = arithmeticOp(e.Op), c.value(e.X), c.value(e.Y)
			c.emit(in)
		}
	case *ir.Unary:
		if e.Op == ir.Neg {
			in.Term, in.B, in.C = term.OpSub, c.value(&ir.Zero{T: e.Type()}), c.value(e.X)
			c.emit(in)
		}
	}
}

// callInstr evaluates the operands of a call. The caller fills in the rest.
func (c *compiler) callInstr(callee ir.Expr, method *ir.Method, args []ir.Expr, result *Layout) Instr {
	in := Instr{Op: OpCall}
	static, isStatic := callee.(*ir.Closure)
	var target *ir.Func
	if isStatic && method == nil {
		target, args = static.Func, append(args[:len(args):len(args)], static.Bindings...)
	} else {
		in.C = c.value(callee)
	}
	operands := c.block(args)
	in.X = c.site()
	in.X.Callee, in.X.Method, in.X.Operands, in.X.Layout = target, method, operands, result
	for i, operand := range operands {
		if i == 0 {
			in.B = operand.Reg
		}
		in.N += int32(operand.Size)
	}
	return in
}

// block evaluates expressions into consecutive registers.
func (c *compiler) block(exprs []ir.Expr) []Slot {
	slots := make([]Slot, len(exprs))
	for i, e := range exprs {
		slots[i] = c.temp(c.Layout(e.Type()))
	}
	for i, e := range exprs {
		c.into(slots[i].Reg, e)
	}
	return slots
}

func (c *compiler) callStatement(s *ir.Call) {
	result := c.void
	if s.Result != nil {
		result = c.Layout(s.Result.Type())
	}
	in := c.callInstr(s.Callee, s.Method, s.Args, result)
	g := c.fn.graph
	if s.Catch != nil {
		c.whenPlaced(s.Catch, func(pc int32) { in.X.Catch = pc })
	}
	v, isVar := s.Result.(*ir.Var)
	if c.edge.Target != nil && (s.Result == nil || isVar && v.Global == nil && !c.fn.boxed[v]) {
		next := g.byLoc[c.edge.Target].index
		in.A, in.X.after = c.fn.slots[v].Reg, []int32{next}
		if s.Catch != nil {
			in.X.after = append(in.X.after, g.byLoc[s.Catch].index)
		}
		c.emit(in)
		c.emit(Instr{Op: OpJoin, X: &Extra{at: next}})
		return
	}
	value := c.reserve(result, nil)
	in.A = value.Reg
	c.emit(in)
	c.temps = []Slot{value}
	c.emit(Instr{Op: OpJoin, X: c.site()})
	if s.Result != nil {
		if c.fn.Source.Interleaved && !isIndivisible(s) {
			c.emit(Instr{Op: OpStep, X: c.site()})
		}
		c.store(c.place(s.Result), value.Reg, result)
	}
}

// spawn compiles a function for the new process to start in, which just makes the call.
func (c *compiler) spawn(s *ir.Spawn) {
	call := &ir.Call{}
	var params []*ir.Var
	var values []ir.Expr
	pass := func(e ir.Expr) ir.Expr {
		params, values = append(params, &ir.Var{T: e.Type()}), append(values, e)
		return params[len(params)-1]
	}
	if static, ok := s.Callee.(*ir.Closure); ok {
		callee := &ir.Closure{T: static.T, Func: static.Func}
		for _, b := range static.Bindings {
			callee.Bindings = append(callee.Bindings, pass(b))
		}
		call.Callee = callee
	} else {
		call.Callee = pass(s.Callee)
	}
	for _, arg := range s.Args {
		call.Args = append(call.Args, pass(arg))
	}
	end := &ir.Location{Edges: []*ir.Edge{{Pos: c.edge.Pos, Stmt: &ir.Return{}}}}
	starter := c.newCompiler(c.fn.Source, &ir.Location{Edges: []*ir.Edge{{Pos: c.edge.Pos, Text: c.edge.Text, Stmt: call, Target: end}}})
	starter.declare(params, nil, nil, nil)
	starter.compile()

	first := int32(c.next)
	c.block(values)
	x := c.site()
	x.Sub = starter.fn
	if static, ok := s.Callee.(*ir.Closure); ok {
		x.Callee = static.Func
	}
	proc := c.temp(c.Layout(ir.Proc))
	c.emit(Instr{Op: OpSpawn, A: proc.Reg, B: first, N: starter.fn.ArgWords, X: x})
	if s.Result != nil {
		c.store(c.place(s.Result), proc.Reg, proc.Layout)
	}
}

// isIndivisible reports whether a call and the storing of its result are one step.
func isIndivisible(call *ir.Call) bool {
	static, ok := call.Callee.(*ir.Closure)
	return ok && (!static.Func.Interleaved || static.Func.Contract() != nil && static.Func.Contract().Atomic)
}
