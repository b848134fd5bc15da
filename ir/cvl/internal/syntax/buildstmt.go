package syntax

import "github.com/civlvet/civlvet/ir/cvl/internal/grammar"

func (b *builder) block(ctx grammar.IBlockContext) *Block {
	block := &Block{Span: b.at(ctx), End: b.span(ctx.GetStop(), ctx.GetStop())}
	for _, child := range ctx.GetChildren() {
		switch child := child.(type) {
		case grammar.IDeclarationContext:
			if len(block.Stmts) > 0 {
				fail(b.at(child), "syntax error: declarations come before the statements of their block")
			}
			block.Decls = append(block.Decls, b.declaration(child))
		case grammar.IStatementContext:
			block.Stmts = append(block.Stmts, b.statement(child))
		}
	}
	block.Stmts = attachLabels(block.Stmts)
	return block
}

// attachLabels gives each label the statement after it. The grammar leaves them
// apart, because it would have to look past that statement to see that there is one.
func attachLabels(stmts []Stmt) []Stmt {
	var attached []Stmt
	var open *Labelled
	run := 0
	for _, s := range stmts {
		if open != nil {
			open.Stmt, run = s, run+1
		} else {
			attached, run = append(attached, s), 0
		}
		if open, _ = s.(*Labelled); run > MaxNesting {
			tooDeep(s.Where())
		}
	}
	return attached
}

func (b *builder) statement(ctx grammar.IStatementContext) Stmt {
	switch ctx := ctx.(type) {
	case *grammar.LabelContext:
		return &Labelled{Name: b.word(ctx.GetStart())}
	case *grammar.NestedBlockContext:
		return b.block(ctx.Block())
	case *grammar.ChoiceContext:
		return &Choice{b.at(ctx), attachLabels(each(ctx.AllStatement(), b.statement))}
	case *grammar.BranchContext:
		return &Branch{b.at(ctx), b.expr(ctx.Expr()), b.jump(ctx.Jump(0)), b.jump(ctx.Jump(1)), b.notes(ctx.AllNOTE())}
	case *grammar.SimpleContext:
		s := &Simple{Span: b.at(ctx), Guard: b.expr(ctx.Expr()), Goto: b.jump(ctx.Jump()), Notes: b.notes(ctx.AllNOTE())}
		if ctx.Dependency() != nil {
			s.DependsOn = each(ctx.Dependency().AllExpr(), b.expr)
		}
		if ctx.Primitive() != nil {
			s.end = b.at(ctx.Primitive()).end - 1 // its text leaves out the ; and the goto
			b.primitive(s, ctx.Primitive())
		}
		return s
	}
	return nil
}

func (b *builder) jump(ctx grammar.IJumpContext) *Name {
	if ctx == nil {
		return nil
	}
	label := b.word(ctx.ID().GetSymbol())
	return &label
}

func (b *builder) primitive(s *Simple, ctx grammar.IPrimitiveContext) {
	if first := ctx.GetStart().GetText(); first != ";" {
		s.Keyword = first
	}
	switch ctx := ctx.(type) {
	case *grammar.ControlContext:
		if ctx.Expr() != nil {
			s.Args = []Expr{b.expr(ctx.Expr())}
		}
	case *grammar.ClaimContext:
		s.Args, s.ClaimNotes = each(ctx.AllExpr(), b.expr), b.notes(ctx.AllNOTE())
	case *grammar.LoopContext:
		s.Clauses = each(ctx.AllClause(), b.clause)
	case *grammar.DetachContext:
		s.Args = []Expr{b.expr(ctx.Expr())}
	case *grammar.ActionContext:
		s.Keyword, s.Args = "", each(ctx.AllExpr(), b.expr)
		if len(s.Args) == 2 {
			s.LHS, s.Args = s.Args[0], s.Args[1:]
		}
		if ctx.GetSpawn() != nil {
			s.Keyword = "$spawn"
		}
	}
}
