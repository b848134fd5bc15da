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
		g.simple(s, from, to, false)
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
		g.simple(simple, from, to, true)
		guards = append(guards, simple.Guard)
	}
	// The engine merges the paths of an if-else, so it pays to recognize one.
	if edges := from.Edges; len(guards) == 2 && len(edges) == 2 && !blocks(edges[0]) && !blocks(edges[1]) && opposite(guards[0], guards[1], edges[0].Guard) {
		edges[1].Guard = not(edges[0].Guard)
		for _, e := range edges {
			if e.Stmt == nil && !g.extended() { // a trace says whether this text was true
				e.Text = source(guards[0])
			}
		}
	}
}

// blocks reports whether an edge's guard may include that of the function that it calls.
func blocks(e *ir.Edge) bool {
	_, isCall := e.Stmt.(*ir.Call)
	both, ok := e.Guard.(*ir.Binary)
	return isCall && ok && both.Op == ir.And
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

func (g *graph) simple(s *syntax.Simple, from, to *ir.Location, isOption bool) {
	for _, dependency := range s.DependsOn { // the engine works out the real ones
		g.pointer(dependency)
	}
	edge := g.edge(s, s.Notes, s)
	if s.Guard != nil {
		edge.Guard = g.condition(s.Guard).total
	}
	steps := g.primitive(s)
	if len(steps) > 0 && g.guards && (isOption || s.Guard != nil) {
		edge.Guard = and(edge.Guard, steps[0].enabled)
	}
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
