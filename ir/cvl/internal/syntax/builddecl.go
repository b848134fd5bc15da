package syntax

import (
	"maps"
	"slices"

	"github.com/antlr4-go/antlr/v4"

	"github.com/civlvet/civlvet/ir/cvl/internal/grammar"
)

// A builder turns ANTLR's parse tree into a syntax tree.
type builder struct {
	*File
	depth int
	owner *Definition // the innermost one being built
}

func (b *builder) at(ctx antlr.ParserRuleContext) Span { return b.span(ctx.GetStart(), ctx.GetStop()) }

func (b *builder) word(t antlr.Token) Name { return Name{b.span(t, t), t.GetText()} }

func (b *builder) descend(ctx antlr.ParserRuleContext) {
	if b.depth++; b.depth > MaxNesting {
		tooDeep(b.at(ctx))
	}
}

func (b *builder) ascend() { b.depth-- }

func each[C, N any](contexts []C, build func(C) N) []N {
	nodes := make([]N, len(contexts))
	for i, ctx := range contexts {
		nodes[i] = build(ctx)
	}
	return nodes
}

func (b *builder) notes(tokens []antlr.TerminalNode) Notes {
	return each(tokens, func(t antlr.TerminalNode) Note {
		word := b.word(t.GetSymbol())
		return parseNote(word.Span, word.Text)
	})
}

func (b *builder) declaration(ctx grammar.IDeclarationContext) Decl {
	switch ctx := ctx.(type) {
	case *grammar.EntityContext:
		e := &Entity{Name: Name{Span: b.at(ctx)}, Keyword: ctx.GetStart().GetText(), Notes: b.notes(ctx.AllNOTE())}
		if ctx.Name() != nil {
			e.Name = b.word(ctx.Name().GetStart())
		}
		return e
	case *grammar.RecordContext:
		r := &Record{Name: b.word(ctx.Name().GetStart()), TypeParams: b.typeParams(ctx.TypeParams()), Notes: b.notes(ctx.AllNOTE())}
		r.Tag = ctx.GetChild(min(len(r.TypeParams), 1)).(antlr.TerminalNode).GetText()
		r.Fields = each(ctx.AllVariable(), b.namedVariable)
		return r
	case *grammar.AliasContext:
		return &Alias{Variable: named(b.declare(b.specifier(ctx.Specifier()), ctx.Declarator())), TypeParams: b.typeParams(ctx.TypeParams())}
	}
	return b.definition(ctx.(*grammar.DefinitionContext))
}

func (b *builder) typeParams(ctx grammar.ITypeParamsContext) []Name {
	if ctx == nil {
		return nil
	}
	return each(ctx.AllName(), func(n grammar.INameContext) Name { return b.word(n.GetStart()) })
}

func (b *builder) definition(ctx *grammar.DefinitionContext) *Definition {
	d := &Definition{Mentions: map[string]bool{}, Addressed: map[string]bool{}}
	outer := b.owner
	b.owner = d
	for _, prefix := range ctx.AllPrefix() {
		switch {
		case prefix.TypeParams() != nil:
			d.TypeParams = append(d.TypeParams, b.typeParams(prefix.TypeParams())...)
		case prefix.Ample() != nil:
			d.Clauses = append(d.Clauses, b.ampleClause(prefix.Ample()))
		default:
			d.Qualifiers = append(d.Qualifiers, b.word(prefix.GetStart()))
			if prefix.STRING(0) != nil {
				d.Path, d.Library = b.unquote(prefix.STRING(0).GetSymbol()), b.unquote(prefix.STRING(1).GetSymbol())
			}
		}
	}
	d.Variable = b.variable(ctx.Variable())
	if tagged, ok := d.Type.(*NamedType); ok && tagged.Tag != "" && d.Text == "" && ctx.Block() != nil {
		fail(b.word(ctx.GetStop()).Span, "syntax error: %s %s needs a ; after its }", tagged.Tag, tagged.Name)
	}
	named(d.Variable)
	d.Clauses = append(d.Clauses, each(ctx.AllClause(), b.clause)...)
	d.Init = b.expr(ctx.Expr())
	if ctx.Block() != nil {
		d.Body = b.block(ctx.Block())
	}
	if b.owner = outer; outer != nil {
		maps.Copy(outer.Mentions, d.Mentions)
		maps.Copy(outer.Addressed, d.Addressed)
	}
	return d
}

func (b *builder) ampleClause(ctx grammar.IAmpleContext) *Clause {
	return &Clause{Span: b.at(ctx), Keyword: "$ample", Args: []Expr{b.ample(ctx)}}
}

func (b *builder) ample(ctx grammar.IAmpleContext) Expr {
	if ctx.Ample(0) == nil {
		return b.expr(ctx.Expr())
	}
	return &Conditional{b.at(ctx), b.expr(ctx.Expr()), b.ample(ctx.Ample(0)), b.ample(ctx.Ample(1))}
}

func (b *builder) clause(ctx grammar.IClauseContext) *Clause {
	c := &Clause{Span: b.at(ctx), Keyword: ctx.GetStart().GetText(), Args: each(ctx.AllExpr(), b.expr)}
	switch {
	case ctx.Ample() != nil:
		c = b.ampleClause(ctx.Ample())
	case ctx.Parameters() != nil:
		c.Vars = each(ctx.Parameters().AllVariable(), b.namedVariable)
	case ctx.Name() != nil:
		c.Name, c.Clauses = b.word(ctx.Name().GetStart()), each(ctx.AllClause(), b.clause)
	}
	c.Notes = b.notes(ctx.AllNOTE())
	return c
}

func named(v *Variable) *Variable {
	if v.Text == "" {
		fail(v.Span, "syntax error: the declaration has no name")
	}
	return v
}

func (b *builder) namedVariable(ctx grammar.IVariableContext) *Variable {
	return named(b.variable(ctx))
}

func (b *builder) variable(ctx grammar.IVariableContext) *Variable {
	v := b.declare(b.specifier(ctx.Specifier()), ctx.Declarator())
	v.Notes = b.notes(ctx.AllNOTE())
	return v
}

func (b *builder) typeName(ctx grammar.ITypeNameContext) Type {
	v := b.declare(b.specifier(ctx.Specifier()), ctx.Declarator())
	if v.Text != "" {
		fail(v.Span, "syntax error: unexpected name %s after a type", v.Text)
	}
	return v.Type
}

func (b *builder) specifier(ctx grammar.ISpecifierContext) Type {
	b.descend(ctx)
	defer b.ascend()
	t := &NamedType{Span: b.at(ctx), Name: ctx.GetStart().GetText()}
	if ctx.Name() != nil {
		t.Tag, t.Name = t.Name, ctx.Name().GetText()
	}
	if args := ctx.TypeArgs(); args != nil {
		t.Args = each(args.AllTypeName(), b.typeName)
		if args.INT() != nil {
			t.Size = args.INT().GetText()
		}
	}
	return t
}

// declare applies a declarator to the type on its left, from the outside in.
func (b *builder) declare(t Type, ctx grammar.IDeclaratorContext) *Variable {
	at, dimensions := t.Where(), ctx.AllDimension()
	levels := len(ctx.GetStars()) + len(dimensions) + 1
	defer func() { b.depth -= levels }()
	if b.depth += levels; b.depth > MaxNesting {
		tooDeep(at)
	}
	for range ctx.GetStars() {
		t = &PointerType{at, t}
	}
	if ctx.Parameters() != nil {
		params := each(ctx.Parameters().AllVariable(), b.variable)
		if len(params) == 1 && params[0].Text == "" {
			if only, ok := params[0].Type.(*NamedType); ok && only.Name == "void" {
				params = nil
			}
		}
		t = &FuncType{at, t, params}
	}
	for _, dimension := range slices.Backward(dimensions) {
		t = &ArrayType{at, t, b.expr(dimension.Expr())}
	}
	switch nested := ctx.Nested(); {
	case ctx.Name() != nil:
		return &Variable{Name: b.word(ctx.Name().GetStart()), Type: t}
	case nested == nil:
		return &Variable{Name: Name{Span: at}, Type: t}
	case nested.ID() != nil:
		return &Variable{Name: b.word(nested.GetStart()), Type: t}
	default:
		return b.declare(&PointerType{at, t}, nested.Declarator())
	}
}
