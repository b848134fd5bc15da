package code

import (
	"fmt"
	"slices"

	"github.com/civlvet/civlvet/ir"
)

// maxFrameWords bounds a frame, so that a huge array passed by value is refused rather than allocated.
const maxFrameWords = 1 << 22

// maxRegisterArray is the size above which a local lives in memory.
const maxRegisterArray = 1024

type compiler struct {
	*Program
	fn      *Func
	node    *node
	edge    *ir.Edge
	next    int64  // the first free register
	temps   []Slot // of the current statement
	complex bool   // the statement has joins or calls inside it, so its temporaries can be live there
	patches []func()
	inputs  map[*ir.Var]Input // for a local that points into a model's private state
	exit    int32
}

func (p *Program) compileFunc(f *ir.Func, body *ir.Body) (*Func, error) {
	if len(body.Locations) == 0 {
		return nil, &ir.NoBodyError{Name: f.Name}
	}
	c := p.newCompiler(f, body.Locations[0])
	c.declare(slices.Concat(f.Params, f.Free), body.Locals, f.Result, nil)
	c.compile()
	if c.fn.FrameWords >= maxFrameWords {
		return nil, fmt.Errorf("%s has a value too large to hold", f.Name)
	}
	return c.fn, nil
}

// compileExpr compiles a function that returns e. The parameters in byAddress arrive as addresses.
func (p *Program) compileExpr(owner *ir.Func, e ir.Expr, pos ir.Pos, params []*ir.Var, byAddress map[*ir.Var]bool) *Func {
	c := p.newCompiler(owner, &ir.Location{Edges: []*ir.Edge{{Pos: pos, Stmt: &ir.Return{Value: e}}}})
	c.declare(params, nil, e.Type(), byAddress)
	c.compile()
	return c.fn
}

// part compiles an expression that is evaluated apart from its function. It takes the
// locals that the expression mentions, then bound.
func (c *compiler) part(e ir.Expr, bound *ir.Var) *Func {
	var params []*ir.Var
	var captures []Slot
	byAddress := map[*ir.Var]bool{}
	inspect(e, func(e ir.Expr) {
		if v, ok := e.(*ir.Var); ok && v != bound && c.fn.slots[v].Layout != nil && !slices.Contains(params, v) {
			params, captures = append(params, v), append(captures, c.fn.slots[v])
			byAddress[v] = c.fn.boxed[v]
		}
	})
	if bound != nil {
		params = append(params, bound)
	}
	sub := c.compileExpr(c.fn.Source, e, c.edge.Pos, params, byAddress)
	sub.Captures = captures
	return sub
}

func (p *Program) newCompiler(f *ir.Func, entry *ir.Location) *compiler {
	fn := &Func{Source: f}
	fn.graph, fn.slots, fn.boxed = newGraph(entry), map[*ir.Var]Slot{}, map[*ir.Var]bool{}
	fn.Loops, fn.Code = fn.graph.loops, make([]Instr, 0, 3*len(fn.graph.nodes)/2+4)
	return &compiler{Program: p, fn: fn, inputs: map[*ir.Var]Input{}}
}

func (c *compiler) reserve(l *Layout, v *ir.Var) Slot {
	slot := Slot{Reg: int32(min(c.next, maxFrameWords)), Layout: l, Var: v}
	c.next += l.Size
	c.fn.FrameWords = max(c.fn.FrameWords, int32(min(c.next, maxFrameWords)))
	return slot
}

// declare gives each variable a slot, and emits the code that moves some to memory.
func (c *compiler) declare(params, locals []*ir.Var, result *ir.Type, byAddress map[*ir.Var]bool) {
	fn, address := c.fn, c.Layout(ir.VoidPointer)
	used := c.findAddressTaken()
	for _, v := range params {
		l := c.Layout(v.T)
		if byAddress[v] {
			l, fn.boxed[v] = address, true
		}
		fn.slots[v] = c.reserve(l, v)
		fn.Params = append(fn.Params, fn.slots[v])
	}
	fn.ArgWords = fn.FrameWords
	fn.Result = c.reserve(c.Layout(result), nil)
	for _, l := range fn.Loops {
		l.Counter = c.reserve(c.Layout(ir.Int64), nil).Reg
	}
	for _, v := range slices.Concat(params, locals) {
		value, isParam := fn.slots[v]
		l := c.Layout(v.T)
		switch {
		case byAddress[v]:
			fn.always = append(fn.always, value)
		case !used[v]:
		case fn.boxed[v] || !isParam && l.Size > maxRegisterArray:
			slot := c.reserve(address, v)
			fn.slots[v], fn.boxed[v] = slot, true
			fn.always = append(fn.always, slot)
			c.emit(Instr{Op: OpNewLocal, A: slot.Reg, X: &Extra{Layout: l, Var: v}})
			if isParam {
				c.emit(Instr{Op: OpStore, A: value.Reg, B: slot.Reg, C: slot.Reg + OffWord, N: int32(l.Size), X: &Extra{Layout: l}})
			}
		case !isParam:
			fn.slots[v] = c.reserve(l, v)
		}
	}
	c.declareMeasures()
	fn.LocalWords = fn.FrameWords
}

func (c *compiler) declareMeasures() {
	for _, n := range c.fn.graph.nodes {
		for _, e := range n.Edges {
			if s, ok := e.Stmt.(*ir.Loop); ok && n.loop != nil {
				n.loop.Annotated, n.loop.Invariant = true, len(s.Invariants) > 0
				if s.Decreases != nil {
					last, known := c.reserve(c.Layout(ir.Int), nil), c.reserve(c.Layout(ir.Bool), nil)
					n.loop.Measure = last.Reg
					c.fn.always = append(c.fn.always, last, known)
				}
			}
		}
	}
}

// findAddressTaken marks the locals that must live in memory, and returns those that are mentioned.
func (c *compiler) findAddressTaken() map[*ir.Var]bool {
	used := map[*ir.Var]bool{}
	box := func(e ir.Expr) {
		if v := rootVar(e); v != nil && v.Global == nil {
			c.fn.boxed[v] = true
		}
	}
	for _, n := range c.fn.graph.nodes {
		for _, edge := range n.Edges {
			if assigned, _ := operands(edge.Stmt); hasVariableIndex(assigned) {
				box(assigned)
			}
			inspectEdge(edge, func(e ir.Expr) {
				switch e := e.(type) {
				case *ir.Var:
					used[e] = true
				case *ir.AddrOf:
					box(e.X)
				}
			})
		}
	}
	return used
}

func hasVariableIndex(e ir.Expr) bool {
	switch e := e.(type) {
	case *ir.Field:
		return hasVariableIndex(e.X)
	case *ir.Index:
		_, constant := constIndex(e.I)
		return !constant || hasVariableIndex(e.X)
	}
	return false
}

func (c *compiler) emit(in Instr) int32 {
	in.Edge = c.edge
	if in.X != nil {
		in.X.Link = c.fn.Links
		c.fn.Links++
	}
	c.fn.Code = append(c.fn.Code, in)
	return c.here() - 1
}

func (c *compiler) here() int32 { return int32(len(c.fn.Code)) }

// site returns operands that record what is live at this point of the current statement.
func (c *compiler) site() *Extra {
	return &Extra{at: c.node.index, temps: slices.Clone(c.temps), Catch: -1}
}

func (c *compiler) compile() {
	g := c.fn.graph
	for i, it := range g.items {
		c.edge = nil
		if it.latch != nil {
			c.edge = g.headOf[it.latch].Edges[0]
			it.latch.Latch = c.emit(Instr{Op: OpLatch, K: int64(it.latch.Head), X: &Extra{Loop: it.latch, at: g.headOf[it.latch].index}})
			continue
		}
		var following *node
		if i+1 < len(g.items) {
			following = g.items[i+1].node
		}
		c.location(it.node, following)
	}
	c.edge = nil
	c.exit = c.emit(Instr{Op: OpJoin, X: &Extra{at: -1, temps: []Slot{c.fn.Result}}})
	if c.fn.Source.Interleaved {
		for _, in := range c.fn.Code {
			if in.Op == OpNewLocal {
				c.emit(Instr{Op: OpFree, A: in.A})
			}
		}
	}
	c.emit(Instr{Op: OpReturn})
	for _, patch := range c.patches {
		patch()
	}
}

// isJoin reports whether executions can arrive at n separately.
func isJoin(n *node) bool {
	if len(n.preds) != 1 {
		return len(n.preds) > 1
	}
	pred := n.preds[0]
	call, isCall := pred.Edges[0].Stmt.(*ir.Call)
	_, isThrow := pred.Edges[0].Stmt.(*ir.Throw)
	return pred.loop != nil && !within(n, pred.loop) || isThrow || isCall && call.Catch == n.Location
}

func (c *compiler) location(n, following *node) {
	c.node, c.temps, c.next = n, nil, int64(c.fn.LocalWords)
	n.pc = c.here()
	if len(n.Edges) > 0 {
		c.edge = n.Edges[0]
	}
	if isJoin(n) {
		c.emit(Instr{Op: OpJoin, X: c.site()})
	}
	if l := n.heads; l != nil {
		x := c.site()
		x.Loop = l
		l.Head = c.emit(Instr{Op: OpLoopEnter, X: x}) + 1
		l.Pos = loopPos(n)
	}
	start := c.here()
	if c.fn.Source.Interleaved && c.observable(n) {
		c.emit(Instr{Op: OpStep, X: c.site()})
	}
	c.complex = isComplex(n)
	cond, isBranch := n.Condition()
	switch {
	case isBranch:
		c.branch(cond, following)
	case len(n.Edges) == 1 && n.Edges[0].Guard == nil:
		c.statement(n.Edges[0], start, following)
	default:
		c.choice(start)
	}
}

func loopPos(head *node) ir.Pos {
	for _, n := range []*node{firstTest(head), head, straightLine(head)} {
		if len(n.Edges) > 0 && n.Edges[0].Pos.IsValid() {
			return n.Edges[0].Pos
		}
	}
	return ir.Pos{}
}

// observable reports whether another process could tell when the statement at n runs.
func (c *compiler) observable(n *node) (shared bool) {
	if _, isBranch := n.Condition(); !isBranch && (len(n.Edges) != 1 || n.Edges[0].Guard != nil) {
		return true
	}
	for _, edge := range n.Edges {
		switch s := edge.Stmt.(type) {
		case *ir.Wait, *ir.AtomicEnter, *ir.Assume:
			return true
		case *ir.Call:
			if static, ok := s.Callee.(*ir.Closure); !ok || !static.Func.Interleaved || isAtomic(static.Func) {
				return true
			}
		case *ir.Return:
			shared = shared || len(c.fn.boxed) > 0
		}
		inspectEdge(edge, func(e ir.Expr) {
			switch e := e.(type) {
			case *ir.Var:
				shared = shared || e.Global != nil || c.fn.boxed[e]
			case *ir.Deref, *ir.Index, *ir.Apply, *ir.Builtin:
				shared = true
			}
		})
	}
	return shared
}

func isAtomic(f *ir.Func) bool {
	c := f.Contract()
	return c != nil && c.Atomic
}

func isComplex(n *node) (found bool) {
	for _, edge := range n.Edges {
		inspectEdge(edge, func(e ir.Expr) {
			switch e := e.(type) {
			case *ir.Cond, *ir.Apply, *ir.Quant, *ir.Lambda:
				found = true
			case *ir.Binary:
				found = found || e.Op == ir.And || e.Op == ir.Or
			}
		})
	}
	return found
}

// whenPlaced calls set with the address to jump to for a location, once that is known.
func (c *compiler) whenPlaced(l *ir.Location, set func(pc int32)) {
	from, to := c.node, c.fn.graph.byLoc[l]
	c.patches = append(c.patches, func() {
		if to.heads != nil && within(from, to.heads) {
			set(to.heads.Latch)
		} else {
			set(to.pc)
		}
	})
}

// jump goes to l, unless that is the following location.
func (c *compiler) jump(l *ir.Location, following *node) {
	switch {
	case l == nil:
		c.emit(Instr{Op: OpUnsupported, X: &Extra{Text: "a statement that does not continue has returned"}})
	case following == nil || following.Location != l:
		at := c.emit(Instr{Op: OpJump})
		c.whenPlaced(l, func(pc int32) { c.fn.Code[at].K = int64(pc) })
	}
}

func (c *compiler) branch(cond ir.Expr, following *node) {
	n, g := c.node, c.fn.graph
	then, otherwise := n.Edges[0], n.Edges[1]
	x := &Extra{}
	if then.Target != nil && otherwise.Target != nil {
		x.Test = g.classify(n, g.byLoc[then.Target], g.byLoc[otherwise.Target])
	}
	at := c.emit(Instr{Op: OpBranch, A: c.value(cond), X: x})
	sides := []func(int32){
		func(pc int32) { c.fn.Code[at].K = int64(pc) },
		func(pc int32) { c.fn.Code[at].N = pc },
	}
	for i, edge := range n.Edges {
		if edge.Stmt == nil && edge.Target != nil {
			c.whenPlaced(edge.Target, sides[i])
			continue
		}
		sides[i](c.here())
		if i == 0 {
			c.statement(edge, n.pc, nil)
		} else {
			c.statement(edge, n.pc, following)
		}
	}
}

// choice compiles a location with any guards: all are evaluated, then an enabled edge is taken.
func (c *compiler) choice(start int32) {
	c.complex = true
	edges := c.node.Edges
	guards := make([]Slot, len(edges))
	first := int32(c.next)
	for i := range edges {
		guards[i] = c.temp(c.Layout(ir.Bool))
	}
	for i, edge := range edges {
		c.edge = edge
		if edge.Guard == nil {
			c.emit(Instr{Op: OpConst, A: guards[i].Reg, K: 1})
		} else {
			c.into(guards[i].Reg, edge.Guard)
		}
	}
	if len(edges) > 0 {
		c.edge = edges[0]
	}
	x := c.site()
	c.emit(Instr{Op: OpChoose, A: first, K: int64(start), X: x})
	for _, edge := range edges {
		x.Targets = append(x.Targets, c.here())
		c.statement(edge, start, nil)
	}
}
