package syntax

import (
	"go/ast"
	"strings"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/civlvet/civlvet/contracts/internal/grammar"
)

// The limits on one directive, with the lines that continue it.
const (
	maxNesting = 64
	maxTokens  = 4000
)

// ParseExpr parses an expression.
func ParseExpr(text Text) (ast.Expr, *Error) {
	tree, b, err := parse(text, (*grammar.ClauseParser).Clause)
	if err != nil {
		return nil, err
	}
	e := b.expr(tree.Expr())
	return e, b.err
}

// ParseFrame parses the targets of an assigns clause.
func ParseFrame(text Text) ([]Target, *Error) {
	tree, b, err := parse(text, (*grammar.ClauseParser).Frame)
	if err != nil {
		return nil, err
	}
	var targets []Target
	for _, t := range tree.AllTarget() {
		targets = append(targets, Target{b.expr(t.Expr(0)), b.expr(t.Expr(1))})
	}
	return targets, b.err
}

// ParseFunction parses "name(params) T = E".
func ParseFunction(text Text) (*Function, *Error) {
	tree, b, err := parse(text, (*grammar.ClauseParser).Function)
	if err != nil {
		return nil, err
	}
	f := &Function{Name: b.name(tree.Name()), Type: b.signature(tree), Body: b.expr(tree.Expr())}
	return f, b.err
}

// parse tries the fast SLL prediction, and the full one only if that fails.
func parse[T antlr.ParserRuleContext](text Text, rule func(*grammar.ClauseParser) T) (tree T, b *builder, err *Error) {
	b = newBuilder(text)
	if !utf8.ValidString(text.String()) {
		return tree, nil, Errorf(text.Pos(0), "the directive is not valid UTF-8")
	}
	lexer := grammar.NewClauseLexer(antlr.NewInputStream(text.String()))
	lexer.RemoveErrorListeners()
	tokens := antlr.NewCommonTokenStream(lexer, antlr.TokenDefaultChannel)
	tokens.Fill()
	if err := b.checkTokens(tokens.GetAllTokens()); err != nil {
		return tree, nil, err
	}
	for _, mode := range []int{antlr.PredictionModeSLL, antlr.PredictionModeLL} {
		tokens.Seek(0)
		listener := &firstError{builder: b}
		parser := grammar.NewClauseParser(tokens)
		parser.RemoveErrorListeners()
		parser.AddErrorListener(listener)
		parser.GetInterpreter().SetPredictionMode(mode)
		tree = rule(parser)
		if err = listener.err; err == nil {
			break
		}
	}
	return tree, b, err
}

// checkTokens enforces the limits, and matches brackets, which gives better
// messages than the parser's.
func (b *builder) checkTokens(tokens []antlr.Token) *Error {
	if len(tokens) > maxTokens {
		return Errorf(b.text.Pos(0), "the directive is too long: the limit is %d tokens", maxTokens)
	}
	var open []antlr.Token
	for _, t := range tokens {
		switch text := t.GetText(); text {
		case "(", "[", "{":
			if open = append(open, t); len(open) > maxNesting {
				return Errorf(b.pos(t), "the expression is nested too deeply: the limit is %d", maxNesting)
			}
		case ")", "]", "}":
			if len(open) == 0 || !strings.Contains("() [] {}", open[len(open)-1].GetText()+text) {
				return Errorf(b.pos(t), "syntax error: unexpected %s", text)
			}
			open = open[:len(open)-1]
		case `"`, "'", "`":
			return Errorf(b.pos(t), "syntax error: the literal is not terminated")
		}
	}
	if len(open) > 0 {
		last := open[len(open)-1]
		return Errorf(b.pos(last), "syntax error: %s is never closed", last.GetText())
	}
	return nil
}

type firstError struct {
	antlr.DefaultErrorListener
	builder *builder
	err     *Error
}

func (l *firstError) SyntaxError(recognizer antlr.Recognizer, symbol any, _, _ int, _ string, _ antlr.RecognitionException) {
	parser, isParser := recognizer.(antlr.Parser)
	found, isToken := symbol.(antlr.Token)
	if l.err != nil || !isParser || !isToken {
		return
	}
	what := found.GetText()
	if found.GetTokenType() == antlr.TokenEOF {
		what = "end of directive"
	}
	if at := found.GetTokenIndex(); at > 0 {
		what += " after " + parser.GetTokenStream().Get(at-1).GetText()
	}
	l.err = Errorf(l.builder.pos(found), "syntax error: unexpected %s%s", what, hint(parser, found))
}

// hint says how to write the form in which a parser stopped.
func hint(parser antlr.Parser, found antlr.Token) string {
	pending := map[string]int{}
	for i := range found.GetTokenIndex() {
		pending[parser.GetTokenStream().Get(i).GetText()]++
	}
	_, inHeader := parser.GetParserRuleContext().(*grammar.FunctionContext)
	switch {
	case pending["forall"]+min(pending["exists"], pending["in"]) > pending["::"]:
		return "; a quantifier is written forall i in lo..hi :: E"
	case pending["="] == 0 && (inHeader || parser.GetParserRuleContext().GetRuleIndex() == grammar.ClauseParserRULE_goType):
		return "; a specification function is written name(params) T = E"
	case found.GetText() == "=":
		return "; equality is ==, and implication is ==>"
	case pending["?"] > pending[":"]:
		return "; a conditional is written c ? a : b"
	case found.GetTokenType() == antlr.TokenEOF && found.GetTokenIndex() > 0:
		return "; to go on in the next line, start it with //civl:more"
	}
	return ""
}
