package syntax

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/civlvet/civlvet/ir/cvl/internal/grammar"
)

// expr returns nil for an expression that was left out.
func (b *builder) expr(ctx grammar.IExprContext) Expr {
	if ctx == nil {
		return nil
	}
	b.descend(ctx)
	defer b.ascend()
	at := b.at(ctx)
	switch ctx := ctx.(type) {
	case *grammar.AtomContext:
		return b.atom(at, ctx)
	case *grammar.GroupContext:
		return &Group{at, b.expr(ctx.Expr())}
	case *grammar.SelectContext:
		return &Select{at, b.expr(ctx.Expr()), b.word(ctx.GetStop())}
	case *grammar.SubscriptContext:
		if ctx.GetColon() != nil {
			return &Slice{at, b.expr(ctx.Expr(0)), b.expr(ctx.GetLo()), b.expr(ctx.GetHi()), b.expr(ctx.GetLimit())}
		}
		if ctx.GetLo() == nil {
			fail(at, "syntax error: the index is missing")
		}
		return &Index{at, b.expr(ctx.Expr(0)), b.expr(ctx.GetLo())}
	case *grammar.ApplyContext:
		return &Call{at, b.expr(ctx.Expr()), each(ctx.AllArgument(), b.argument)}
	case *grammar.LiteralContext:
		return &Composite{at, b.typeName(ctx.TypeName()), each(ctx.Elements().AllElement(), b.element)}
	case *grammar.UnaryContext:
		u := &Unary{at, ctx.GetOp().GetText(), b.expr(ctx.Expr())}
		if u.Op == "&" {
			b.noteAddress(u.X)
		}
		return u
	case *grammar.CastContext:
		return &Cast{at, b.typeName(ctx.TypeName()), b.expr(ctx.Expr())}
	case *grammar.BinaryContext:
		op := ctx.GetOp().GetText()
		if op == ">" && ctx.GetChildCount() == 4 {
			op = ">>"
		}
		return &Binary{at, op, b.expr(ctx.Expr(0)), b.expr(ctx.Expr(1))}
	case *grammar.ConditionalContext:
		return &Conditional{at, b.expr(ctx.Expr(0)), b.expr(ctx.Expr(1)), b.expr(ctx.Expr(2))}
	case *grammar.LambdaContext:
		return b.lambda(at, ctx)
	}
	return b.quantifier(at, ctx.(*grammar.QuantifierContext))
}

func (b *builder) atom(at Span, ctx *grammar.AtomContext) Expr {
	token := ctx.GetStart()
	switch token.GetTokenType() {
	case grammar.CIVLParserINT:
		return &Literal{at, Int, token.GetText()}
	case grammar.CIVLParserREAL:
		return &Literal{at, Real, token.GetText()}
	case grammar.CIVLParserFLOAT:
		return &Literal{at, Float, token.GetText()}
	case grammar.CIVLParserCHAR:
		return &Literal{at, Char, b.unquote(token)}
	case grammar.CIVLParserSTRING:
		return &Literal{at, String, b.unquote(token)}
	}
	id := &Ident{Span: at, Name: token.GetText()}
	if ctx.TypeArgs() != nil {
		id.TypeArgs = each(ctx.TypeArgs().AllTypeName(), b.typeName)
	}
	if b.owner != nil {
		b.owner.Mentions[id.Name] = true
	}
	return id
}

func (b *builder) unquote(token antlr.Token) string {
	value, ok := unquote(token.GetText())
	if !ok {
		fail(b.span(token, token), "syntax error: unknown escape sequence")
	}
	return value
}

func (b *builder) noteAddress(e Expr) {
	switch e := Ungroup(e).(type) {
	case *Select:
		b.noteAddress(e.X)
	case *Index:
		b.noteAddress(e.X)
	case *Ident:
		if b.owner != nil {
			b.owner.Addressed[e.Name] = true
		}
	}
}

func (b *builder) argument(ctx grammar.IArgumentContext) Expr {
	if ctx.TypeName() != nil {
		return &TypeOperand{b.at(ctx), b.typeName(ctx.TypeName())}
	}
	return b.expr(ctx.Expr())
}

func (b *builder) element(ctx grammar.IElementContext) Expr {
	if ctx.Elements() != nil {
		return &Composite{Span: b.at(ctx), Elems: each(ctx.Elements().AllElement(), b.element)}
	}
	return b.expr(ctx.Expr())
}

func (b *builder) lambda(at Span, ctx *grammar.LambdaContext) Expr {
	l := &Lambda{Span: at, Type: b.typeName(ctx.TypeName()), Body: b.expr(ctx.Expr())}
	var indexType Type
	for _, child := range ctx.GetChildren() {
		switch child := child.(type) {
		case grammar.ISpecifierContext:
			indexType = b.specifier(child)
		case antlr.TerminalNode:
			if child.GetSymbol().GetTokenType() == grammar.CIVLParserID {
				l.Vars = append(l.Vars, &Variable{Name: b.word(child.GetSymbol()), Type: indexType})
			}
		}
	}
	if len(l.Vars) > MaxNesting {
		tooDeep(at)
	}
	return l
}

func (b *builder) quantifier(at Span, ctx *grammar.QuantifierContext) Expr {
	q := &Quantifier{Span: at, Exists: ctx.GetStart().GetText() == "$exists", Vars: []*Variable{b.namedVariable(ctx.Variable())}}
	for _, id := range ctx.AllID() {
		q.Vars = append(q.Vars, &Variable{Name: b.word(id.GetSymbol()), Type: q.Vars[0].Type})
	}
	if len(q.Vars) > MaxNesting {
		tooDeep(at)
	}
	q.Restriction, q.Body = b.expr(ctx.GetRestriction()), b.expr(ctx.GetBody())
	return q
}
