package syntax

import (
	"errors"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"

	"github.com/antlr4-go/antlr/v4"

	"github.com/civlvet/civlvet/contracts/internal/grammar"
)

// A builder turns a parse tree into go/ast nodes.
type builder struct {
	text    Text
	offsets []int // of each character, since ANTLR does not count bytes
	err     *Error
}

func newBuilder(text Text) *builder {
	b := &builder{text: text}
	for offset := range text.String() {
		b.offsets = append(b.offsets, offset)
	}
	b.offsets = append(b.offsets, text.Len())
	return b
}

func (b *builder) offset(character int) int {
	return b.offsets[max(0, min(character, len(b.offsets)-1))]
}

func (b *builder) pos(t antlr.Token) token.Pos { return b.text.Pos(b.offset(t.GetStart())) }

// last returns the position of the last byte of a rule.
func (b *builder) last(c antlr.ParserRuleContext) token.Pos {
	return b.text.Pos(b.offset(c.GetStop().GetStop()+1) - 1)
}

func (b *builder) fail(pos token.Pos, message string) {
	if b.err == nil {
		b.err = &Error{pos, "syntax error: " + message}
	}
}

func (b *builder) name(c grammar.INameContext) *ast.Ident {
	return &ast.Ident{NamePos: b.pos(c.GetStart()), Name: c.GetText()}
}

func (b *builder) form(form Form, c antlr.ParserRuleContext, args ...ast.Expr) ast.Expr {
	start := b.pos(c.GetStart())
	return &ast.CallExpr{Fun: &ast.Ident{NamePos: start, Name: string(form)}, Lparen: start, Args: args, Rparen: b.last(c)}
}

// expr returns nil for an optional part that is missing.
func (b *builder) expr(c grammar.IExprContext) ast.Expr {
	switch c := c.(type) {
	case *grammar.IdentifierContext:
		return b.name(c.Name())
	case *grammar.LiteralContext:
		return b.plainGo(c)
	case *grammar.PlainGoContext:
		return b.plainGo(c)
	case *grammar.ParenthesizedContext:
		return &ast.ParenExpr{Lparen: b.pos(c.GetStart()), X: b.expr(c.Expr()), Rparen: b.last(c)}
	case *grammar.SelectorContext:
		return &ast.SelectorExpr{X: b.expr(c.Expr()), Sel: b.name(c.Name())}
	case *grammar.AssertionContext:
		x := b.expr(c.Expr(0))
		return &ast.TypeAssertExpr{X: x, Lparen: x.End(), Type: b.expr(c.Expr(1)), Rparen: b.last(c)}
	case *grammar.IndexContext:
		return b.index(c)
	case *grammar.CallContext:
		call := &ast.CallExpr{Fun: b.expr(c.Expr()), Lparen: b.pos(c.GetOpen()), Args: b.list(c.List()), Rparen: b.last(c)}
		for _, child := range c.GetChildren() {
			if leaf, ok := child.(antlr.TerminalNode); ok && leaf.GetText() == "..." {
				call.Ellipsis = b.pos(leaf.GetSymbol())
			}
		}
		return call
	case *grammar.CompositeContext:
		return b.composite(b.expr(c.Expr()), c.Elements())
	case *grammar.UnaryContext:
		if c.GetOp().GetText() == "*" {
			return &ast.StarExpr{Star: b.pos(c.GetOp()), X: b.expr(c.Expr())}
		}
		return &ast.UnaryExpr{OpPos: b.pos(c.GetOp()), Op: operator(c.GetOp().GetText()), X: b.expr(c.Expr())}
	case *grammar.BinaryContext:
		x, y, op := b.expr(c.Expr(0)), b.expr(c.Expr(1)), c.GetOp().GetText()
		if form := Form(op); form == Implies || form == Equivalent {
			return b.form(form, c, x, y)
		}
		return &ast.BinaryExpr{X: x, OpPos: b.pos(c.GetOp()), Op: operator(op), Y: y}
	case *grammar.ConditionalContext:
		return b.form(Conditional, c, b.expr(c.Expr(0)), b.expr(c.Expr(1)), b.expr(c.Expr(2)))
	case *grammar.QuantifierContext:
		args := []ast.Expr{b.name(c.Name()), b.expr(c.GetBody()), b.expr(c.GetLo())}
		if c.GetHi() != nil {
			args = append(args, b.expr(c.GetHi()))
		}
		if c.GetOp().GetText() == "exists" {
			return b.form(Exists, c, args...)
		}
		return b.form(Forall, c, args...)
	}
	return nil
}

func operator(text string) token.Token {
	for op := token.ADD; op <= token.GEQ; op++ {
		if op.String() == text {
			return op
		}
	}
	return token.ILLEGAL
}

func (b *builder) list(c grammar.IListContext) []ast.Expr {
	if c == nil {
		return nil
	}
	var list []ast.Expr
	for _, e := range c.AllExpr() {
		list = append(list, b.expr(e))
	}
	return list
}

func (b *builder) index(c *grammar.IndexContext) ast.Expr {
	x, indices, bounds := b.expr(c.Expr()), b.list(c.List()), c.Bounds()
	open := x.End()
	if leaf, ok := c.GetChild(1).(antlr.TerminalNode); ok {
		open = b.pos(leaf.GetSymbol())
	}
	if bounds == nil {
		if len(indices) == 1 {
			return &ast.IndexExpr{X: x, Lbrack: open, Index: indices[0], Rbrack: b.last(c)}
		}
		return &ast.IndexListExpr{X: x, Lbrack: open, Indices: indices, Rbrack: b.last(c)}
	}
	slice := &ast.SliceExpr{X: x, Lbrack: open, High: b.expr(bounds.GetHi()), Max: b.expr(bounds.GetLimit()), Rbrack: b.last(c)}
	slice.Slice3 = slice.Max != nil
	if len(indices) > 0 {
		slice.Low = indices[0]
	}
	if len(indices) > 1 || slice.Slice3 && slice.High == nil {
		b.fail(open, "a slice is written s[lo:hi] or s[lo:hi:max]")
	}
	return slice
}

func (b *builder) composite(typ ast.Expr, c grammar.IElementsContext) ast.Expr {
	lit := &ast.CompositeLit{Type: typ, Lbrace: b.pos(c.GetStart()), Rbrace: b.last(c)}
	for _, element := range c.AllElement() {
		e := b.value(element.Value(0))
		if element.Value(1) != nil {
			e = &ast.KeyValueExpr{Key: e, Colon: e.End(), Value: b.value(element.Value(1))}
		}
		lit.Elts = append(lit.Elts, e)
	}
	return lit
}

func (b *builder) value(c grammar.IValueContext) ast.Expr {
	if c.Elements() != nil {
		return b.composite(nil, c.Elements())
	}
	return b.expr(c.Expr())
}

func (b *builder) plainGo(c antlr.ParserRuleContext) ast.Expr {
	text := b.text.Slice(b.offset(c.GetStart().GetStart()), b.offset(c.GetStop().GetStop()+1))
	e, err := parser.ParseExprFrom(token.NewFileSet(), "", text.String(), parser.SkipObjectResolution)
	if err != nil {
		b.failInGo(err, text, 0)
		return &ast.BadExpr{From: text.Pos(0), To: text.Pos(text.Len())}
	}
	return relocate(e, func(pos token.Pos) token.Pos { return text.Pos(int(pos) - 1) })
}

func (b *builder) signature(c grammar.IFunctionContext) *ast.FuncType {
	const before = "package p; func f"
	text := b.text.Slice(b.offset(c.Name().GetStop().GetStop()+1), b.offset(c.GoType().GetStop().GetStop()+1))
	file, err := parser.ParseFile(token.NewFileSet(), "", before+text.String(), parser.SkipObjectResolution)
	if err != nil {
		b.failInGo(err, text, len(before))
		return nil
	}
	decl, _ := file.Decls[0].(*ast.FuncDecl)
	return relocate(decl.Type, func(pos token.Pos) token.Pos { return text.Pos(int(pos) - 1 - len(before)) })
}

func (b *builder) failInGo(err error, text Text, skipped int) {
	var list scanner.ErrorList
	if errors.As(err, &list) && len(list) > 0 {
		b.fail(text.Pos(list[0].Pos.Offset-skipped), list[0].Msg)
	}
	b.fail(text.Pos(0), err.Error())
}
