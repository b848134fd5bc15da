package contracts

import (
	"go/ast"
	"go/constant"
	"go/parser"
	"go/token"
	"go/types"
	"go/version"

	"golang.org/x/tools/go/ast/astutil"

	"github.com/civlvet/civlvet/contracts/internal/syntax"
)

// An annotatedLoop is a loop with its clauses.
type annotatedLoop struct {
	*bodyBuilder
	stmt       ast.Stmt
	pos        token.Pos
	invariants []*Clause
	decreases  *Clause
	counter    *types.Var // of a range that counts; the key means it in clauses
}

func (b *bodyBuilder) loop(s *loopSite) *annotatedLoop {
	l := &annotatedLoop{bodyBuilder: b, stmt: s.loop, pos: s.loop.Pos()}
	perIteration := map[*types.Var]bool{}
	var body *ast.BlockStmt
	overFunc := false
	switch loop := s.loop.(type) {
	case *ast.ForStmt:
		body = loop.Body
	case *ast.RangeStmt:
		body, overFunc = loop.Body, is[*types.Signature](b.typeOf(loop.X))
		l.counter = l.counterOf(loop)
		for _, v := range l.definedVars(loop) {
			perIteration[v] = true
		}
	}
	for _, d := range s.directives {
		try(&b.contract.BodyFaults, d.wordPos, func() {
			p := b.placeAt(d, b.Info.Scopes[s.loop], body.Lbrace)
			p.body.perIteration = perIteration
			if l.counter != nil {
				p.declared[l.counter.Name()] = l.counter
			}
			switch {
			case d.word == Invariant:
				l.invariants = append(l.invariants, b.clauseAt(p))
			case overFunc:
				failf(d.wordPos, "a range over a function cannot have decreases: put it on the loop in that function")
			case l.decreases != nil:
				failf(d.wordPos, "the loop has more than one decreases")
			default:
				l.decreases = b.clauseAt(p)
			}
		})
	}
	return l
}

func (l *annotatedLoop) definedVars(loop *ast.RangeStmt) []*types.Var {
	var vars []*types.Var
	for _, x := range []ast.Expr{loop.Key, loop.Value} {
		if id, ok := x.(*ast.Ident); ok && id.Name != "_" {
			if v, ok := l.Info.Defs[id].(*types.Var); ok {
				vars = append(vars, v)
			}
		}
	}
	return vars
}

func (l *annotatedLoop) counterOf(loop *ast.RangeStmt) *types.Var {
	var t types.Type = types.Typ[types.Int]
	switch core := coreType(l.typeOf(loop.X)).(type) {
	case *types.Slice, *types.Array, *types.Pointer:
	case *types.Basic:
		if core.Info()&types.IsInteger != 0 {
			t = types.Default(l.typeOf(loop.X))
		}
	default:
		return nil
	}
	if id, ok := loop.Key.(*ast.Ident); ok && id.Name != "_" {
		return l.variable(id.Pos(), id.Name, t)
	}
	return l.variable(l.pos, "index", t)
}

// head makes the marker that is reached before each test of the loop's condition.
func (l *annotatedLoop) head() ast.Stmt {
	m := &Marker{Kind: MarkLoop, Clauses: l.invariants, Decreases: l.decreases != nil}
	if m.Decreases {
		m.Clauses = append(m.Clauses, l.decreases)
	}
	return l.statement(l.pos, m)
}

// unless makes "if cond {} else { break }".
func (l *annotatedLoop) unless(cond ast.Expr) ast.Stmt {
	leave := &ast.BranchStmt{TokPos: l.pos, Tok: token.BREAK}
	return &ast.IfStmt{If: l.pos, Cond: cond, Body: block(l.pos), Else: block(l.pos, leave)}
}

// rewrite returns the loop as one with no condition, whose body starts with the
// marker and then makes the test. The label is the loop's own, or nil.
func (l *annotatedLoop) rewrite(label *ast.LabeledStmt) ast.Stmt {
	switch loop := l.stmt.(type) {
	case *ast.ForStmt:
		first := []ast.Stmt{l.head()}
		if loop.Cond != nil {
			first = append(first, l.unless(loop.Cond))
		}
		loop.Cond, loop.Body.List = nil, append(first, loop.Body.List...)
	case *ast.RangeStmt:
		if is[*types.Signature](l.typeOf(loop.X)) {
			return l.rewriteIterator(loop, label)
		}
		return l.rewriteRange(loop, label)
	}
	return l.stmt
}

// A rangeParts is a range loop taken apart:
//
//	setup
//	for ; ; post {
//		marker
//		advance
//		if !more { break }
//		fetch
//		k, v = key, value
//		body
//	}
type rangeParts struct {
	setup, advance, fetch []ast.Stmt
	post                  ast.Stmt
	more, key, value      ast.Expr
}

func (l *annotatedLoop) rewriteRange(loop *ast.RangeStmt, label *ast.LabeledStmt) ast.Stmt {
	operand := l.variable(l.pos, "range operand", types.Default(l.typeOf(loop.X)))
	parts := &rangeParts{setup: []ast.Stmt{l.declare(l.pos, operand, loop.X)}}
	if l.counter != nil {
		l.countThrough(parts, loop, operand)
	} else {
		l.drain(parts, loop, operand)
	}
	assign := &ast.AssignStmt{TokPos: l.pos, Tok: loop.Tok}
	for i, x := range []ast.Expr{loop.Key, loop.Value} {
		if !isDiscarded(x) {
			assign.Lhs, assign.Rhs = append(assign.Lhs, x), append(assign.Rhs, []ast.Expr{parts.key, parts.value}[i])
		}
	}
	if v := l.Info.FileVersions[l.file]; version.IsValid(v) && version.Compare(v, "go1.22") < 0 && loop.Tok == token.DEFINE {
		assign.Tok = token.ASSIGN // iterations share the variables
		for i, v := range l.definedVars(loop) {
			parts.setup, assign.Lhs[i] = append(parts.setup, l.declareZero(l.pos, v)), l.use(v.Pos(), v)
		}
	}
	body := append(append(append([]ast.Stmt{l.head()}, parts.advance...), l.unless(parts.more)), parts.fetch...)
	if len(assign.Lhs) > 0 {
		body = append(body, assign)
	}
	loop.Body.List = append(body, loop.Body.List...)
	return l.after(parts.setup, &ast.ForStmt{For: l.pos, Post: parts.post, Body: loop.Body}, loop.Body, label)
}

func isDiscarded(x ast.Expr) bool {
	id, ok := x.(*ast.Ident)
	return x == nil || ok && id.Name == "_"
}

// after puts a loop after its setup, in a block. The old label stays for goto,
// and break and continue get a new one.
func (l *annotatedLoop) after(setup []ast.Stmt, loop ast.Stmt, body *ast.BlockStmt, label *ast.LabeledStmt) ast.Stmt {
	if label != nil {
		inner := types.NewLabel(label.Pos(), l.Types, label.Label.Name)
		for n := range ast.Preorder(body) {
			if jump, ok := n.(*ast.BranchStmt); ok && jump.Tok != token.GOTO && jump.Label != nil && l.Info.Uses[jump.Label] == l.Info.Defs[label.Label] {
				l.Info.Uses[jump.Label] = inner
			}
		}
		loop = &ast.LabeledStmt{Label: l.define(l.pos, inner), Colon: l.pos, Stmt: loop}
	}
	return &ast.BlockStmt{Lbrace: l.pos, List: append(setup, loop), Rbrace: body.Rbrace}
}

// countThrough fills in the parts of a range over a slice, array, string or integer.
func (l *annotatedLoop) countThrough(parts *rangeParts, loop *ast.RangeStmt, operand *types.Var) {
	pos, t := l.pos, l.counter.Type()
	index := func() ast.Expr { return l.use(pos, l.counter) }
	number := func(n int64) ast.Expr { return l.constant(pos, constant.MakeInt64(n), t) }
	element := func(elem types.Type) ast.Expr {
		return l.typed(&ast.IndexExpr{X: l.use(pos, operand), Lbrack: pos, Index: index(), Rbrack: pos}, elem)
	}
	limit, step := l.variable(pos, l.limitName(loop.X), t), number(1)
	size := l.use(pos, operand)
	core := coreType(operand.Type())
	if pointer, ok := core.(*types.Pointer); ok {
		core = coreType(pointer.Elem())
	}
	switch core := core.(type) {
	case *types.Array:
		size, parts.value = number(core.Len()), element(core.Elem())
		if isDiscarded(loop.Value) && !l.callsOrReceives(loop.X) {
			parts.setup = nil // Go does not evaluate the operand
		}
	case *types.Slice:
		size, parts.value = l.length(size), element(core.Elem())
	case *types.Basic:
		if core.Info()&types.IsString != 0 {
			size = l.length(size)
			step = l.decodeRune(parts, operand)
		}
	}
	parts.setup = append(parts.setup, l.declare(pos, limit, size), l.declareZero(pos, l.counter))
	// A trace spells out an expression that starts nowhere, instead of quoting the source.
	more := &ast.BinaryExpr{X: l.use(token.NoPos, l.counter), OpPos: pos, Op: token.LSS, Y: l.use(pos, limit)}
	parts.more, parts.key = l.typed(more, boolType()), index()
	parts.post = &ast.AssignStmt{Lhs: []ast.Expr{index()}, TokPos: pos, Tok: token.ADD_ASSIGN, Rhs: []ast.Expr{step}}
	if len(l.invariants) == 0 {
		return
	}
	// The user cannot be asked to say this, having no name for the limit.
	inRange := l.test(l.test(number(0), token.LEQ, index()), token.LAND, l.test(index(), token.LEQ, l.use(pos, limit)))
	if hasInfo(operand.Type(), types.IsInteger) {
		inRange = l.test(l.test(index(), token.EQL, number(0)), token.LOR, inRange)
	}
	implied := &Clause{Pos: pos, Text: l.counter.Name() + " stays within the range", Body: inRange}
	implied.Lit, implied.Vars = l.lift(pos, inRange, boolType())
	l.invariants = append([]*Clause{implied}, l.invariants...)
}

func (l *annotatedLoop) limitName(operand ast.Expr) string {
	if hasInfo(l.typeOf(operand), types.IsInteger) {
		return types.ExprString(operand)
	}
	return "len(" + types.ExprString(operand) + ")"
}

func (l *annotatedLoop) callsOrReceives(x ast.Expr) bool {
	for n := range ast.Preorder(x) {
		if call, ok := n.(*ast.CallExpr); ok && !l.Info.Types[call.Fun].IsType() && l.Info.Types[call].Value == nil {
			return true
		}
		if unary, ok := n.(*ast.UnaryExpr); ok && unary.Op == token.ARROW {
			return true
		}
	}
	return false
}

// decodeRune fetches the next rune of a string, and returns its width.
func (l *annotatedLoop) decodeRune(parts *rangeParts, operand *types.Var) ast.Expr {
	const source = `func() (first rune, width int) {
		for offset, r := range text[at:] {
			if offset > 0 {
				return first, offset
			}
			first = r
		}
		return first, len(text) - at
	}`
	pos := l.pos
	parsed, _ := parser.ParseExprFrom(token.NewFileSet(), "", source, parser.SkipObjectResolution)
	lit := syntax.MoveTo(parsed, pos).(*ast.FuncLit)
	text, at := l.variable(pos, "text", operand.Type()), l.variable(pos, "at", l.counter.Type())
	v := l.newEnv(&place{scope: types.Universe, declared: map[string]types.Object{"text": text, "at": at}})
	for _, name := range []string{"rune", "int", "len"} {
		v.names.Insert(types.Universe.Lookup(name))
	}
	results := v.runChecker(lit, l.Info).Type.(*types.Signature).Results()
	decode := l.literal(pos, types.NewSignatureType(nil, nil, nil, types.NewTuple(text, at), results, false), lit.Body)

	first, width := l.variable(pos, "range rune", results.At(0).Type()), l.variable(pos, "range width", results.At(1).Type())
	parts.setup = append(parts.setup, l.declareZero(pos, width))
	parts.fetch = []ast.Stmt{&ast.AssignStmt{
		Lhs: []ast.Expr{l.define(pos, first), l.use(pos, width)}, TokPos: pos, Tok: token.DEFINE,
		Rhs: []ast.Expr{l.call(decode, l.use(pos, operand), l.use(pos, l.counter))},
	}}
	parts.value = l.use(pos, first)
	return l.use(pos, width)
}

// drain fills in the parts of a range over a map or a channel.
func (l *annotatedLoop) drain(parts *rangeParts, loop *ast.RangeStmt, operand *types.Var) {
	pos := l.pos
	more := l.variable(pos, "more in "+types.ExprString(loop.X), boolType())
	var vars []*types.Var
	var next ast.Expr
	if m, ok := coreType(operand.Type()).(*types.Map); ok {
		iterator := l.variable(pos, "range iterator", types.Typ[types.UnsafePointer])
		start := l.mark(pos, &Marker{Kind: MarkMapRange}, []ast.Expr{l.use(pos, operand)}, iterator.Type())
		parts.setup = append(parts.setup, l.declare(pos, iterator, start))
		vars = []*types.Var{more, l.variable(pos, "range key", m.Key()), l.variable(pos, "range value", m.Elem())}
		next = l.mark(pos, &Marker{Kind: MarkMapNext}, []ast.Expr{l.use(pos, iterator)}, boolType(), m.Key(), m.Elem())
		parts.key, parts.value = l.use(pos, vars[1]), l.use(pos, vars[2])
	} else {
		channel := underlyingTypes(operand.Type())[0].(*types.Chan)
		vars = []*types.Var{l.variable(pos, "range value", channel.Elem()), more}
		next = l.typed(&ast.UnaryExpr{OpPos: pos, Op: token.ARROW, X: l.use(pos, operand)}, types.NewTuple(vars...))
		parts.key = l.use(pos, vars[0])
	}
	assign := &ast.AssignStmt{TokPos: pos, Tok: token.DEFINE, Rhs: []ast.Expr{next}}
	for _, v := range vars {
		assign.Lhs = append(assign.Lhs, l.define(pos, v))
	}
	parts.advance, parts.more = []ast.Stmt{assign}, l.use(token.NoPos, more)
}

// rewriteIterator asserts the invariants before a range over a function, and
// after each iteration that goes on. The real loop is in that function.
func (l *annotatedLoop) rewriteIterator(loop *ast.RangeStmt, label *ast.LabeledStmt) ast.Stmt {
	checks := func() []ast.Stmt {
		var list []ast.Stmt
		for _, c := range l.invariants {
			list = append(list, l.statement(l.pos, &Marker{Kind: MarkInvariant, Clauses: []*Clause{c}}))
		}
		return list
	}
	depth := 0 // of the loops inside
	astutil.Apply(loop.Body, func(c *astutil.Cursor) bool {
		switch n := c.Node().(type) {
		case *ast.ForStmt, *ast.RangeStmt:
			depth++
		case *ast.BranchStmt:
			own := n.Label == nil && depth == 0 || n.Label != nil && label != nil && l.Info.Uses[n.Label] == l.Info.Defs[label.Label]
			if n.Tok == token.CONTINUE && own {
				c.Replace(block(n.Pos(), append(checks(), n)...))
			}
		}
		return true
	}, func(c *astutil.Cursor) bool {
		switch c.Node().(type) {
		case *ast.ForStmt, *ast.RangeStmt:
			depth--
		}
		return true
	})
	loop.Body.List = append(loop.Body.List, checks()...)
	return l.after(checks(), loop, loop.Body, label)
}
