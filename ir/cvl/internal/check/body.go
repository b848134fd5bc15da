package check

import (
	"maps"
	"slices"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// A graph builds the program graph of one function.
type graph struct {
	*translator
	body   *ir.Body
	labels map[string]*label
	open   []*openBlock // outermost first
}

type label struct {
	at     *ir.Location
	blocks []*syntax.Block // that contain it, outermost first
}

type openBlock struct {
	block   *syntax.Block
	cleanup []step // ends the lives of its variables
}

// A step is a statement that is skipped where it is not safe.
type step struct {
	stmt      ir.Stmt
	safe      ir.Expr // nil is true
	otherwise ir.Stmt // replaces stmt where it is not safe
	enabled   ir.Expr // when the function that it calls does not block; nil is true
}

func (c *checker) newGraph(fn *function, s *scope) *graph {
	g := &graph{translator: c.newTranslator(fn, s), body: &ir.Body{}, labels: map[string]*label{}}
	if c.monitored && fn.isUsers() {
		g.reads = &readLog{}
	}
	return g
}

func (c *checker) buildBody(fn *function) {
	g, block := c.newGraph(fn, fn.paramScope(fn.ir.Params)), fn.decl.Body
	entry, end := &ir.Location{}, &ir.Location{}
	g.findLabels(block, nil, nil)
	g.block(block, g.advance(entry, block, g.ownParams()...), end)
	leave := &ir.Return{}
	if fn.ir.Result != nil {
		leave.Value = &ir.Undef{T: fn.ir.Result}
	}
	end.Edges = []*ir.Edge{{Pos: block.End.Pos(), Stmt: leave}}
	fn.body = g.finish(entry, end)
}

// ownParams copies the arrays in the parameters, so that a contract keeps their values
// on entry, and writing them is no concern of its frame.
func (g *graph) ownParams() (steps []step) {
	for i, p := range g.fn.ir.Params {
		if of := g.fn.params()[i]; g.guards && g.fn.contract != nil && of.holdsArrays() {
			steps = append(steps, step{stmt: &ir.Assign{LHS: p, RHS: g.copyOf(g.fn.decl, of, p)}})
		}
	}
	return steps
}

// finish keeps the locations that entry reaches, in the order of the text.
func (g *graph) finish(entry, end *ir.Location) *ir.Body {
	reached := map[*ir.Location]bool{entry: true}
	for work := []*ir.Location{entry}; len(work) > 0; work = work[1:] {
		for _, e := range work[0].Edges {
			successors := []*ir.Location{e.Target, nil}
			if call, ok := e.Stmt.(*ir.Call); ok {
				successors[1] = call.Catch
			}
			for _, next := range successors {
				if next != nil && !reached[next] {
					reached[next], work = true, append(work, next)
				}
			}
		}
	}
	all := slices.Concat([]*ir.Location{entry}, g.body.Locations, []*ir.Location{end})
	g.body.Locations = nil
	for _, l := range all {
		if reached[l] {
			g.body.Locations, reached[l] = append(g.body.Locations, l), false
		}
	}
	return g.body
}

// findLabels gives each label a location. Labels on one statement share at.
func (g *graph) findLabels(s syntax.Stmt, blocks []*syntax.Block, at *ir.Location) {
	switch s := s.(type) {
	case *syntax.Labelled:
		if at == nil {
			at = &ir.Location{}
		}
		if g.labels[s.Text] != nil {
			fail(s, "label %s is already defined", s.Text)
		}
		g.labels[s.Text] = &label{at, blocks}
		g.findLabels(s.Stmt, blocks, at)
	case *syntax.Block:
		blocks = append(slices.Clip(blocks), s)
		for _, inner := range s.Stmts {
			g.findLabels(inner, blocks, nil)
		}
	case *syntax.Choice:
		for _, option := range s.Options {
			g.findLabels(option, blocks, nil)
		}
	}
}

func (g *graph) start(s syntax.Stmt) *ir.Location {
	if l, ok := s.(*syntax.Labelled); ok {
		return g.labels[l.Text].at
	}
	return &ir.Location{}
}

// jump returns where a goto leads, and the steps that leave the blocks on the way.
func (g *graph) jump(at syntax.Node, name string) (*ir.Location, []step) {
	l := g.labels[name]
	if l == nil {
		fail(at, "undefined label %s", name)
	}
	common := 0
	for common < min(len(l.blocks), len(g.open)) && l.blocks[common] == g.open[common].block {
		common++
	}
	for _, entered := range l.blocks[common:] {
		if len(entered.Decls) > 0 {
			fail(at, "goto %s jumps into a block, past its declarations", name)
		}
	}
	return l.at, g.leave(common)
}

// leave returns the steps that leave all but the outermost depth blocks.
func (g *graph) leave(depth int) (steps []step) {
	for _, b := range slices.Backward(g.open[depth:]) {
		steps = append(steps, b.cleanup...)
	}
	return steps
}

// onExit returns where a call goes if the process exits in it, or nil if no block has anything to clean up.
func (g *graph) onExit(at syntax.Node, callee *function) *ir.Location {
	if !g.exits || !g.guards || callee != nil && !callee.isUsers() && callee.decl.Text != "$exit" {
		return nil
	}
	cleanup := g.leave(0)
	if len(cleanup) == 0 {
		return nil
	}
	start := &ir.Location{}
	g.chain(start, ir.Edge{Pos: at.Where().Pos()}, append(cleanup, step{stmt: &ir.Throw{Again: true}}), nil)
	return start
}

// chain joins from and to with steps. The first of them is like edge; to may be nil.
func (g *graph) chain(from *ir.Location, edge ir.Edge, steps []step, to *ir.Location) {
	if len(steps) == 0 {
		steps = []step{{}}
	}
	for i, s := range steps {
		g.body.Locations = append(g.body.Locations, from)
		edge.Stmt, edge.Target = s.stmt, to
		if i+1 < len(steps) {
			edge.Target = &ir.Location{}
		}
		taken, skipped := edge, edge
		taken.Guard = and(edge.Guard, s.safe)
		if from.Edges = append(from.Edges, &taken); s.safe != nil {
			skipped.Guard, skipped.Stmt = and(edge.Guard, not(s.safe)), s.otherwise
			from.Edges = append(from.Edges, &skipped)
		}
		from, edge = edge.Target, ir.Edge{Pos: edge.Pos}
	}
}

// advance chains steps from a location to a new one.
func (g *graph) advance(from *ir.Location, at syntax.Node, steps ...step) *ir.Location {
	if len(steps) == 0 {
		return from
	}
	to := &ir.Location{}
	g.chain(from, ir.Edge{Pos: at.Where().Pos()}, steps, to)
	return to
}

func (g *graph) block(b *syntax.Block, from, to *ir.Location) {
	outer, inner := g.scope, &openBlock{block: b}
	if len(g.open) > 0 || g.fn.core { // the parameters are in the scope of the outermost block
		g.scope = outer.child()
	}
	g.open = append(g.open, inner)
	defer func() { g.scope, g.open = outer, g.open[:len(g.open)-1] }()

	if len(g.open) == 1 && !g.fn.core {
		for _, p := range g.fn.signature.Params {
			if v, named := g.scope.values[p.Text].(*variable); named {
				g.allocate(v)
			}
		}
	}
	from = g.initialize(from, g.locals(b))
	last := to
	if len(inner.cleanup) > 0 {
		last = &ir.Location{}
	}
	if len(b.Stmts) == 0 {
		g.chain(from, ir.Edge{Pos: b.End.Pos()}, nil, last)
	} else if _, labelled := b.Stmts[0].(*syntax.Labelled); labelled {
		first := g.start(b.Stmts[0])
		g.chain(from, ir.Edge{Pos: b.Stmts[0].Where().Pos()}, nil, first)
		from = first
	}
	for i, s := range b.Stmts {
		next := last
		if i+1 < len(b.Stmts) {
			next = g.start(b.Stmts[i+1])
		}
		g.try(func() { g.stmt(s, from, next) })
		from = next
	}
	if last != to {
		g.chain(last, ir.Edge{Pos: b.End.Pos()}, inner.cleanup, to)
	}
}

// locals declares what a block does, and returns its variables.
func (g *graph) locals(b *syntax.Block) []*variable {
	g.declare(g.scope, b.Decls, g.fn)
	vars := variablesOf(g.scope, b.Decls)
	for _, v := range vars {
		v.boxed = g.guards && len(g.open) > 1 && (g.fn.decl.Addressed[v.decl.Text] || isCaptured(b, v.decl.Text))
	}
	g.resolveAll(g.scope, b.Decls)
	vars = slices.DeleteFunc(vars, func(v *variable) bool { return v.ir == nil })
	for _, v := range vars {
		if g.body.Locals = append(g.body.Locals, v.ir); !g.fn.core && !v.boxed {
			v.ir.Source = v.ir.Name
		}
	}
	return vars
}

// isCaptured reports whether a function that a block declares mentions a name.
func isCaptured(b *syntax.Block, name string) bool {
	return slices.ContainsFunc(b.Decls, func(decl syntax.Decl) bool {
		d, ok := decl.(*syntax.Definition)
		return ok && d.Body != nil && d.Mentions[name]
	})
}

func variablesOf(s *scope, decls []syntax.Decl) (vars []*variable) {
	for _, decl := range decls {
		if d, ok := decl.(*syntax.Definition); ok {
			if v, ok := s.values[d.Text].(*variable); ok && v.def == d {
				vars = append(vars, v)
			}
		}
	}
	return vars
}

// initialize gives vars their first values, each after those that its initializer mentions.
func (g *graph) initialize(at *ir.Location, vars []*variable) *ir.Location {
	const started, done = 1, 2
	state := map[*variable]int{}
	for _, v := range vars {
		at, state[v] = g.advance(at, v.decl, g.allocate(v)...), 0
	}
	var visit func(v *variable)
	visit = func(v *variable) {
		if s, ours := state[v]; !ours || s == done {
			return
		} else if s == started { // its own initializer needs it
			at = g.advance(at, v.decl, step{stmt: &ir.Assign{LHS: g.variable(v.decl, v).raw, RHS: &ir.Undef{T: v.t.ir}}})
			return
		}
		state[v] = started
		for _, name := range slices.Sorted(maps.Keys(v.def.Mentions)) {
			if other, ok := v.scope.values[name].(*variable); ok {
				visit(other)
			}
		}
		g.try(func() {
			from := at
			if at = g.advance(from, v.decl, g.initializer(v)...); at != from && v.def.Init != nil && !g.extended() {
				from.Edges[0].Text = v.decl.Text + " = " + source(v.def.Init)
			}
		})
		state[v] = done
	}
	for _, v := range vars {
		visit(v)
	}
	return at
}

// allocate makes the storage of a variable that dies before its function returns, or has
// elements that die with it, and arranges for its death.
func (g *graph) allocate(v *variable) (steps []step) {
	if v.owner == nil || !g.guards || !g.fn.decl.Addressed[v.decl.Text] && !v.boxed {
		return nil
	}
	block, x := g.open[len(g.open)-1], g.variable(v.decl, v).raw
	if v.t.holdsArrays() {
		block.cleanup = append(block.cleanup, step{stmt: &ir.Call{
			Callee: g.closure(v.decl, g.libraryFunction(v.decl, "freeArrays", v.t)), Args: []ir.Expr{g.types.address(x)},
		}})
	}
	if v.boxed {
		steps = []step{{stmt: &ir.Call{Result: v.ir, Callee: g.types.system(ir.SysNew, v.ir.T)}}}
		free := &ir.Call{Callee: g.types.system(ir.SysFree, nil, v.ir), Args: []ir.Expr{v.ir}}
		block.cleanup = append(block.cleanup, step{stmt: free, safe: predicate(ir.Valid, v.ir)})
	}
	return steps
}

func (g *graph) initializer(v *variable) []step {
	x, init := g.variable(v.decl, v), v.def.Init
	if init == nil && (g.extended() || v.def.Is("$core_f")) {
		return nil
	}
	if init == nil || needsType(init) && source(init) == "$undef" {
		start := filler{translator: g.translator}.fill(v.t, g.lengths(v.scope, v.decl.Type))
		return []step{{stmt: &ir.Assign{LHS: x.raw, RHS: start}}}
	}
	if lengths := g.lengths(v.scope, v.decl.Type); len(lengths) > 0 && lengths[0] != nil {
		fail(v.decl, "the length of %s belongs in its initializer: declare it as %[1]s[]", v.decl.Text)
	}
	g.naming, g.starting = v.decl.Text, v
	defer func() { g.naming, g.starting = "", nil }()
	if call, ok := init.(*syntax.Call); ok {
		id, _ := call.Callee.(*syntax.Ident)
		if !g.isIntrinsic(call) {
			if tmpl, ok := g.calleeSymbol(id).(*template); ok && (tmpl.scope.library || tmpl.decl.Is("$system_f")) {
				return g.call(call, &x, nil)
			}
		}
	}
	return g.assign(v.decl, x, g.stored(init, v.t))
}
