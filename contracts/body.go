package contracts

import (
	"go/ast"
	"go/token"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ast/astutil"
)

// A bodyBuilder adds the clauses that stand in one declaration's body.
//
// A clause is given the values of the variables that it uses, so it moves none to
// the heap. One that is there anyway, and so may be shared, is passed by address:
// only the clause then reads it, and only if it needs to.
type bodyBuilder struct {
	*elaborator
	contract *Contract
	file     *ast.File
	decl     *ast.FuncDecl

	shared    map[*types.Var]bool
	pointers  map[*types.Var]*types.Var // to each variable that is passed by address
	pointees  map[*types.Var]*types.Var // the reverse
	snapshots map[snapshot]*types.Var
	prologues map[*ast.BlockStmt][]ast.Stmt
}

// A snapshot is the value of a variable on entry to a function.
type snapshot struct {
	of   *types.Var
	body *ast.BlockStmt
}

// A bodyPlace is where a clause stands in a body.
type bodyPlace struct {
	builder      *bodyBuilder
	function     *ast.BlockStmt // the innermost
	inIterator   bool           // within that, in a range over a function
	perIteration map[*types.Var]bool
}

func (e *elaborator) elaborateBody(file *ast.File, s *funcSite, c *Contract) {
	if len(s.points)+len(s.loops) == 0 {
		return
	}
	b := &bodyBuilder{
		elaborator: e, contract: c, file: file, decl: s.decl,
		shared:    sharedVars(e.Info, s.decl),
		pointers:  map[*types.Var]*types.Var{},
		pointees:  map[*types.Var]*types.Var{},
		snapshots: map[snapshot]*types.Var{},
		prologues: map[*ast.BlockStmt][]ast.Stmt{},
	}
	// Clauses are found by position, so all are checked before the body changes.
	var insertions []func()
	for _, point := range s.points {
		try(&c.BodyFaults, point.wordPos, func() {
			stmt := b.point(point)
			insertions = append(insertions, func() { insert(point.list, point.comment, stmt) })
		})
	}
	loops := map[ast.Stmt]*annotatedLoop{}
	for _, site := range s.loops {
		loops[site.loop] = b.loop(site)
	}
	for _, insertion := range insertions {
		insertion()
	}
	astutil.Apply(s.decl.Body, func(c *astutil.Cursor) bool {
		lit, ok := c.Node().(*ast.FuncLit)
		return !ok || !e.out.Code[lit]
	}, func(c *astutil.Cursor) bool {
		if stmt, ok := c.Node().(ast.Stmt); ok && loops[stmt] != nil {
			label, _ := c.Parent().(*ast.LabeledStmt)
			c.Replace(loops[stmt].rewrite(label))
		}
		return true
	})
	for body, prologue := range b.prologues {
		body.List = append(prologue, body.List...)
	}
}

// sharedVars returns the variables that a function literal captures, or whose address is taken.
func sharedVars(info *types.Info, decl *ast.FuncDecl) map[*types.Var]bool {
	shared := map[*types.Var]bool{}
	markAddressed(info, decl, shared)
	for n := range ast.Preorder(decl) {
		lit, ok := n.(*ast.FuncLit)
		if !ok {
			continue
		}
		for inner := range ast.Preorder(lit) {
			if id, ok := inner.(*ast.Ident); ok {
				if v, ok := info.Uses[id].(*types.Var); ok && !within(lit, v.Pos()) {
					shared[v] = true
				}
			}
		}
	}
	return shared
}

func within(n ast.Node, pos token.Pos) bool { return n.Pos() <= pos && pos < n.End() }

// placeAt returns the place of a directive that sees the names which are in a scope at pos.
func (b *bodyBuilder) placeAt(d *directive, scope *types.Scope, pos token.Pos) *place {
	p := b.filePlace(b.file, nil)
	p.word, p.text, p.scope, p.pos, p.indirect = d.word, d.argument, scope, pos, b.pointerTo
	p.body = &bodyPlace{builder: b, function: b.decl.Body}
	ast.Inspect(b.decl.Body, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncLit:
			if within(n.Body, d.comment) {
				p.body.function, p.body.inIterator = n.Body, false
			}
		case *ast.RangeStmt:
			if within(n, pos) && is[*types.Signature](b.typeOf(n.X)) {
				p.body.inIterator = true
			}
		}
		return n != nil && within(n, pos)
	})
	return &p
}

func (b *bodyBuilder) pointerTo(v *types.Var, addressed bool) *types.Var {
	if !b.shared[v] && (!addressed || b.bound[v]) {
		return nil
	}
	if b.pointers[v] == nil {
		pointer := b.variable(v.Pos(), v.Name(), types.NewPointer(v.Type()))
		b.pointers[v], b.pointees[pointer] = pointer, v
	}
	return b.pointers[v]
}

// onEntry returns what v means under old: a copy made on entry, if it existed then.
func (p *bodyPlace) onEntry(v *types.Var) *types.Var {
	b, key := p.builder, snapshot{v, p.function}
	if within(p.function, v.Pos()) {
		return v
	}
	if b.snapshots[key] == nil {
		pos := p.function.Lbrace
		b.snapshots[key] = b.variable(v.Pos(), v.Name(), v.Type())
		b.prologues[p.function] = append(b.prologues[p.function], b.declare(pos, b.snapshots[key], b.use(pos, v)))
	}
	return b.snapshots[key]
}

// statement makes a marker for clauses.
func (b *bodyBuilder) statement(pos token.Pos, m *Marker) ast.Stmt {
	var args []ast.Expr
	for _, c := range m.Clauses {
		args = append(args, c.Lit)
		for _, v := range c.Vars {
			if pointee := b.pointees[v]; pointee != nil {
				args = append(args, b.addressOf(b.use(pos, pointee)))
			} else {
				args = append(args, b.use(pos, v))
			}
		}
	}
	return &ast.ExprStmt{X: b.mark(pos, m, args)}
}

func (b *bodyBuilder) clauseAt(p *place) *Clause {
	c := b.wholeClause(p)
	b.contract.InBody = append(b.contract.InBody, c)
	return c
}

func (b *bodyBuilder) point(s *pointSite) ast.Stmt {
	scope := b.Info.Scopes[s.owner]
	if scope == nil { // a function's body shares the scope of its parameters
		scope = b.Info.Scopes[b.file].Innermost(s.comment)
	}
	m := &Marker{Kind: MarkAssert, Clauses: []*Clause{b.clauseAt(b.placeAt(s.directive, scope, s.comment))}}
	if s.word == Assume {
		m.Kind = MarkAssume
	}
	return b.statement(s.comment, m)
}

// insert puts a statement into a list, where a comment at pos stands.
func insert(list *[]ast.Stmt, pos token.Pos, stmt ast.Stmt) {
	index := slices.IndexFunc(*list, func(s ast.Stmt) bool { return s.Pos() > pos || unlabeled(s).Pos() > pos })
	if index < 0 {
		*list = append(*list, stmt)
		return
	}
	label, ok := (*list)[index].(*ast.LabeledStmt)
	if !ok || label.Pos() > pos {
		*list = slices.Insert(*list, index, stmt)
		return
	}
	switch label.Stmt.(type) {
	case *ast.ForStmt, *ast.RangeStmt, *ast.SwitchStmt, *ast.TypeSwitchStmt, *ast.SelectStmt:
		// The label must stay, for break and continue.
		*list = slices.Insert(*list, index, stmt)
	default:
		*list = slices.Insert(*list, index+1, label.Stmt)
		label.Stmt = stmt
	}
}
