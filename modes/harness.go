package modes

import (
	"github.com/civlvet/civlvet/engine"
	"github.com/civlvet/civlvet/ir"
)

// A graph builds a body out of straight lines and free choices.
type graph struct {
	body *ir.Body
	at   *ir.Location
	pos  ir.Pos
}

func newGraph(pos ir.Pos) *graph {
	g := &graph{body: &ir.Body{}, pos: pos}
	g.at = g.location()
	return g
}

func (g *graph) location() *ir.Location {
	l := &ir.Location{}
	g.body.Locations = append(g.body.Locations, l)
	return l
}

func (g *graph) local(name string, t *ir.Type) *ir.Var {
	v := &ir.Var{Name: name, T: t}
	g.body.Locals = append(g.body.Locals, v)
	return v
}

func (g *graph) emit(s ir.Stmt) {
	next := g.location()
	g.at.Edges = append(g.at.Edges, &ir.Edge{Pos: g.pos, Stmt: s, Target: next})
	g.at = next
}

// finish ends the current line with a return.
func (g *graph) finish(value ir.Expr) {
	g.at.Edges = append(g.at.Edges, &ir.Edge{Pos: g.pos, Stmt: &ir.Return{Value: value}})
}

// aside adds a line that an execution may take instead of going on.
func (g *graph) aside(line func()) {
	fork := g.at
	g.emit(nil)
	line()
	g.finish(nil)
	g.at = fork
	g.emit(nil)
}

// define gives f the body built so far.
func (g *graph) define(f *ir.Func) *ir.Func {
	f.LoadBody = func() (*ir.Body, error) { return g.body, nil }
	return f
}

// evaluate makes the engine evaluate each condition that decides a mode, so that one
// that can panic is reported as a fault of the contract and not as a failed assertion.
func (g *graph) evaluate(c *ir.Contract) {
	try := func(clause *ir.Clause, e ir.Expr) {
		always := &ir.Binary{Op: ir.Or, X: e, Y: boolean(true)}
		g.emit(&ir.Assume{Clause: &ir.Clause{Category: ir.CatContract, Pos: clause.Pos, Text: clause.Text, Expr: always}})
	}
	for _, clause := range c.Panics {
		try(clause, clause.Expr)
	}
	for _, m := range c.Modes {
		for i, clause := range m.Requires {
			try(clause, join(ir.And, exprs(m.Requires[:i+1])))
		}
	}
}

// standIn returns a function that is shown as f, over the contract's own variables.
func standIn(f *ir.Func, c *ir.Contract) *ir.Func {
	return &ir.Func{Name: f.Name, Package: f.Package, Pos: f.Pos, Origin: f.Origin, Params: c.Params, Free: f.Free, Interleaved: f.Interleaved}
}

func variables(vars []*ir.Var) []ir.Expr {
	list := make([]ir.Expr, len(vars))
	for i, v := range vars {
		list[i] = v
	}
	return list
}

func contractOf(opts engine.Options, f *ir.Func) *ir.Contract {
	if opts.Contract == nil {
		return f.Contract()
	}
	return opts.Contract(f)
}

// override returns opts with some functions' contracts given outright.
func override(opts engine.Options, contracts map[*ir.Func]*ir.Contract) engine.Options {
	inner := opts
	opts.Contract = func(f *ir.Func) *ir.Contract {
		if c, ok := contracts[f]; ok {
			return c
		}
		return contractOf(inner, f)
	}
	return opts
}
