package lower

import "github.com/civlvet/civlvet/ir"

// A graph is a body under construction.
type graph struct {
	pos   ir.Pos       // of the edges that are added
	text  string       // of the next edge only
	at    *ir.Location // where the next edge starts
	catch *ir.Location // where a throw goes, if not out of the function

	entry  *ir.Location
	locals []*ir.Var
}

func newGraph(pos ir.Pos) *graph {
	entry := &ir.Location{}
	return &graph{pos: pos, at: entry, entry: entry}
}

func (g *graph) local(name string, t *ir.Type) *ir.Var {
	v := &ir.Var{Name: name, T: t, Pos: g.pos}
	g.locals = append(g.locals, v)
	return v
}

// edge ends the current location. What is emitted after it is unreachable, until at is set.
func (g *graph) edge(stmt ir.Stmt, target *ir.Location) {
	g.at.Edges = []*ir.Edge{{Pos: g.pos, Text: g.text, Stmt: stmt, Target: target}}
	g.at, g.text = &ir.Location{}, ""
}

// emit adds a statement after which control goes on.
func (g *graph) emit(stmt ir.Stmt) {
	if call, ok := stmt.(*ir.Call); ok && call.Catch == nil {
		if callee, ok := call.Callee.(*ir.Closure); !ok || callee.Func.Kind != ir.System {
			call.Catch = g.catch
		}
	}
	next := &ir.Location{}
	g.edge(stmt, next)
	g.at = next
}

// finish adds a statement after which control does not go on.
func (g *graph) finish(stmt ir.Stmt) {
	if _, throws := stmt.(*ir.Throw); throws {
		g.edge(stmt, g.catch)
	} else {
		g.edge(stmt, nil)
	}
}

func (g *graph) jump(target *ir.Location) { g.edge(nil, target) }

func (g *graph) assign(lhs, rhs ir.Expr) { g.emit(&ir.Assign{LHS: lhs, RHS: rhs}) }

// temp evaluates e once, into a new local.
func (g *graph) temp(name string, e ir.Expr) *ir.Var {
	v := g.local(name, e.Type())
	g.assign(v, e)
	return v
}

// call calls f. The result may be nil, also as a nil *ir.Var.
func (g *graph) call(result ir.Expr, f *ir.Func, args ...ir.Expr) {
	if v, ok := result.(*ir.Var); ok && v == nil {
		result = nil
	}
	g.emit(&ir.Call{Result: result, Callee: &ir.Closure{Func: f}, Args: args})
}

// called calls f, and returns a new local that holds its result.
func (g *graph) called(f *ir.Func, args ...ir.Expr) *ir.Var {
	result := g.local("result", f.Result)
	g.call(result, f, args...)
	return result
}

func (g *graph) tailCall(f *ir.Func, params []*ir.Var) {
	var args []ir.Expr
	for _, param := range params {
		args = append(args, param)
	}
	if f.Result != nil {
		g.finish(&ir.Return{Value: g.called(f, args...)})
	} else {
		g.call(nil, f, args...)
		g.finish(&ir.Return{})
	}
}

// branch emits an if-else. Either part may be nil.
func (g *graph) branch(cond ir.Expr, then, otherwise func()) {
	starts, join := [2]*ir.Location{{}, {}}, &ir.Location{}
	g.at.Branch(g.pos, g.text, cond, starts[0], starts[1])
	g.text = ""
	for i, part := range []func(){then, otherwise} {
		g.at = starts[i]
		if part != nil {
			part()
		}
		g.jump(join)
	}
	g.at = join
}

func (g *graph) when(cond ir.Expr, then func()) { g.branch(cond, then, nil) }

func (g *graph) unsupported(reason string) { g.finish(&ir.Unsupported{Reason: reason}) }

// body returns the reachable part of the graph, without the edges that do nothing.
func (g *graph) body() *ir.Body {
	body := &ir.Body{Locals: g.locals}
	seen := map[*ir.Location]bool{}
	var stack []*ir.Location
	visit := func(ref **ir.Location) {
		if *ref != nil {
			*ref = skipJumps(*ref)
			stack = append(stack, *ref)
		}
	}
	for visit(&g.entry); len(stack) > 0; {
		l := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if seen[l] {
			continue
		}
		seen[l] = true
		body.Locations = append(body.Locations, l)
		for i := len(l.Edges) - 1; i >= 0; i-- {
			if call, ok := l.Edges[i].Stmt.(*ir.Call); ok {
				visit(&call.Catch)
			}
			visit(&l.Edges[i].Target)
		}
	}
	return body
}

func skipJumps(l *ir.Location) *ir.Location {
	// The slow pointer detects an empty loop, which is kept.
	for slow, steps := l, 0; len(l.Edges) == 1 && l.Edges[0].Stmt == nil && l.Edges[0].Guard == nil; steps++ {
		if l = l.Edges[0].Target; l == slow {
			break
		}
		if steps%2 == 1 {
			slow = slow.Edges[0].Target
		}
	}
	return l
}
