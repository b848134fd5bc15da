package check

import (
	"slices"
	"strings"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

func (g *graph) stmt(s syntax.Stmt, from, to *ir.Location) {
	g.body.Locations = append(g.body.Locations, from)
	switch s := s.(type) {
	case *syntax.Labelled:
		if s.Stmt == nil {
			g.chain(from, ir.Edge{Pos: s.Pos()}, nil, to)
			return
		}
		g.stmt(s.Stmt, from, to)
	case *syntax.Block:
		g.block(s, from, to)
	case *syntax.Choice:
		g.choice(s, from, to)
	case *syntax.Branch:
		g.branch(s, from, to)
	case *syntax.Simple:
		g.simple(s, from, to)
	}
}

func (g *graph) choice(s *syntax.Choice, from, to *ir.Location) {
	var guards []syntax.Expr
	for _, option := range s.Options {
		if l, ok := option.(*syntax.Labelled); ok {
			g.stmt(l, g.start(l), to)
			option = l.Stmt
		}
		simple, ok := option.(*syntax.Simple)
		if !ok {
			fail(s, "each option of a $choose is one statement")
		}
		g.simple(simple, from, to)
		guards = append(guards, simple.Guard)
	}
	// The engine merges the paths of an if-else, so it pays to recognize one.
	if edges := from.Edges; len(guards) == 2 && len(edges) == 2 && opposite(guards[0], guards[1], edges[0].Guard) {
		edges[1].Guard = not(edges[0].Guard)
		for _, e := range edges {
			if e.Stmt == nil && !g.extended() { // a trace says whether this text was true
				e.Text = source(guards[0])
			}
		}
	}
}

// opposite reports whether guard b holds exactly when a, whose translation is given, does not.
func opposite(a, b syntax.Expr, translated ir.Expr) bool {
	if a == nil || b == nil {
		return false
	}
	same := func(x, y syntax.Expr) bool {
		text := source(syntax.Ungroup(x))
		return text == source(syntax.Ungroup(y)) && !strings.HasSuffix(text, "...") && !strings.Contains(text, "$new") && !strings.Contains(text, "$arbitrary")
	}
	negates := func(x, y syntax.Expr) bool {
		u, ok := syntax.Ungroup(x).(*syntax.Unary)
		return ok && u.Op == "!" && same(u.X, y)
	}
	x, isComparison := syntax.Ungroup(a).(*syntax.Binary)
	y, isAlsoComparison := syntax.Ungroup(b).(*syntax.Binary)
	if !isComparison || !isAlsoComparison || !same(x.X, y.X) || !same(x.Y, y.Y) {
		return negates(a, b) || negates(b, a)
	}
	switch x.Op + " " + y.Op {
	case "== !=", "!= ==":
		return true
	case "< >=", ">= <", "> <=", "<= >":
		return !translated.(*ir.Binary).X.Type().IsFloat()
	}
	return false
}

func (g *graph) edge(at syntax.Node, notes syntax.Notes, shown syntax.Node) ir.Edge {
	edge := ir.Edge{Pos: position(at, notes, g.fn.ir.Pos.File), Text: notes.Text("text", "")}
	if !g.extended() {
		edge.Text = source(shown)
	}
	return edge
}

func (g *graph) branch(s *syntax.Branch, from, to *ir.Location) {
	edge, cond := g.edge(s, s.Notes, s.Cond), g.condition(s.Cond).total
	if record := g.monitor(s, nil); record != nil {
		from = g.advance(from, s, step{stmt: record})
	}
	for i, name := range []*syntax.Name{s.Then, s.Else} {
		target, steps := to, []step{{}}
		if name != nil {
			var cleanup []step
			target, cleanup = g.jump(name, name.Text)
			steps = append(steps, cleanup...)
		}
		if edge.Guard = cond; i == 1 {
			edge.Guard = not(cond)
		}
		g.chain(from, edge, steps, target)
	}
}

func (g *graph) simple(s *syntax.Simple, from, to *ir.Location) {
	for _, dependency := range s.DependsOn { // the engine works out the real ones
		g.pointer(dependency)
	}
	edge := g.edge(s, s.Notes, s)
	if s.Guard != nil {
		edge.Guard = g.condition(s.Guard).total
	}
	steps := g.primitive(s)
	if record := g.monitor(s, nil); record != nil {
		steps = append([]step{{stmt: record}}, steps...)
	}
	if len(steps) == 0 {
		steps = []step{{}}
	}
	_, throws := steps[0].stmt.(*ir.Throw)
	if s.Goto != nil {
		var cleanup []step
		if to, cleanup = g.jump(s.Goto, s.Goto.Text); s.Keyword != "return" {
			steps = append(steps, cleanup...)
		}
	}
	if s.Keyword == "return" || throws && s.Goto == nil || s.Notes.Has("end") && g.fn.core {
		to = nil
	}
	g.chain(from, edge, steps, to)
}

func (g *graph) primitive(s *syntax.Simple) []step {
	var stmt ir.Stmt
	switch s.Keyword {
	case "":
		return g.action(s)
	case "return":
		return g.leaveFunction(s)
	case "$assert":
		return []step{{stmt: &ir.Assert{Clause: g.claim(s)}}}
	case "$assume":
		return []step{{stmt: &ir.Assume{Clause: g.claim(s)}}}
	case "$loop":
		return []step{{stmt: g.loop(s)}}
	case "$spawn":
		g.fn.noteEffect(s)
		return g.spawn(s)
	case "$wait":
		g.fn.noteEffect(s)
		return g.wait(s)
	case "$atomic_enter":
		stmt = &ir.AtomicEnter{}
	case "$atomic_exit":
		stmt = &ir.AtomicExit{}
	case "$yield":
		stmt = &ir.Yield{}
	}
	g.fn.noteEffect(s)
	return []step{{stmt: stmt}}
}

func (g *graph) wait(s *syntax.Simple) []step {
	p := g.typed(s.Args[0], g.types.proc)
	waitable := not(isZero(p.raw))
	if p.lvalue {
		waitable = and(predicate(ir.IsDefined, p.raw), waitable)
	}
	return []step{{stmt: &ir.Wait{Proc: p.raw}, safe: g.partial(s, p.t, p.raw, waitable, p).safe}}
}

func (g *graph) temporary(name string, of *typ) value {
	v := &ir.Var{Name: name, T: of.ir}
	g.body.Locals = append(g.body.Locals, v)
	return plain(of, v)
}

func (g *graph) leaveFunction(s *syntax.Simple) []step {
	want, cleanup := g.fn.result(), g.leave(0)
	switch {
	case len(s.Args) > 0 && want.kind == voidKind:
		fail(s.Args[0], "%s returns nothing", g.fn.decl.Text)
	case len(s.Args) == 0 && want.kind != voidKind:
		fail(s, "%s must return a %s", g.fn.decl.Text, want)
	case len(s.Args) == 0:
		return append(cleanup, step{stmt: &ir.Return{}})
	}
	result := g.stored(s.Args[0], want).total
	if len(cleanup) == 0 {
		return []step{{stmt: &ir.Return{Value: result}}}
	}
	kept := g.temporary("result", want).raw
	return slices.Concat([]step{{stmt: &ir.Assign{LHS: kept, RHS: result}}}, cleanup, []step{{stmt: &ir.Return{Value: kept}}})
}

func (g *graph) claim(s *syntax.Simple) *ir.Clause {
	clause := g.newClause(ir.CatAssert, s.Args[0], s.ClaimNotes, g.condition(s.Args[0]))
	for i, part := range s.Args[1:] {
		if lit, ok := part.(*syntax.Literal); ok && lit.Kind == syntax.String && i == 0 {
			clause.Text += " (" + strings.TrimSpace(lit.Value) + ")"
			continue
		}
		g.operand(part, nil)
	}
	return clause
}

func (g *graph) loop(s *syntax.Simple) ir.Stmt {
	reads := g.reads
	g.clause, g.hasOld, g.reads = &clauseContext{}, true, nil
	defer func() { g.clause, g.hasOld, g.reads = nil, false, reads }()
	loop := &ir.Loop{}
	for _, c := range s.Clauses {
		switch {
		case c.Keyword == "$invariant":
			loop.Invariants = append(loop.Invariants, g.booleanClause(ir.CatInvariant, c))
		case c.Keyword == "$decreases" && loop.Decreases == nil:
			loop.Decreases = g.newClause(ir.CatDecreases, c.Args[0], c.Notes, g.integer(c.Args[0]))
		default:
			fail(c, "a $loop has only $invariant clauses and one $decreases")
		}
	}
	return loop
}

// destination translates the left of an assignment, or returns nil if there is none.
func (g *graph) destination(e syntax.Expr) *value {
	if e == nil {
		return nil
	}
	x := g.lvalue(e)
	if x.root == nil || x.root.owner != g.fn {
		g.fn.noteEffect(e)
	}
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
	write := step{stmt: &ir.Assign{LHS: x.raw, RHS: v.total}, safe: x.safe}
	if x.member != nil {
		write.stmt = &ir.Assign{LHS: x.member.whole, RHS: x.member.rebuild(v.total)}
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
	if x.t == of && x.member == nil && g.reads == nil {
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
	return g.deliver(e, x, call.result, indivisible, call.callee.safe, func(result ir.Expr) ir.Stmt {
		return &ir.Call{Result: result, Callee: call.callee.raw, Args: call.arguments(), Catch: g.catch(notes)}
	})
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
