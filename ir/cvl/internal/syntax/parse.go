package syntax

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/grammar"
)

// The limits on a file.
const (
	MaxSize    = 16 << 20 // in bytes
	MaxNesting = 500      // of brackets, operators and declarators

	longestType = 400 // in tokens, in a cast or a literal
)

// Parse returns the tree of a file, or its first syntax error.
func Parse(filename string, src []byte) (file *File, err *Error) {
	if len(src) > MaxSize {
		pos := ir.Pos{File: filename, Line: 1, Col: 1}
		return nil, &Error{pos, fmt.Sprintf("the file is too large: it has %d bytes, and the limit is %d MiB", len(src), MaxSize>>20)}
	}
	text := decode(src)
	file = &File{Name: filename, text: []rune(text)}
	err = Catch(func() {
		p := newParser(file, text)
		for p.GetTokenStream().LA(1) != antlr.TokenEOF {
			file.Decls = append(file.Decls, (&builder{File: file}).declaration(p.next()))
		}
	})
	if err != nil {
		return nil, err
	}
	return file, nil
}

// Catch runs work, and returns the [Error] with which it panics, if any.
func Catch(work func()) (err *Error) {
	defer func() {
		if r := recover(); r != nil {
			var ours bool
			if err, ours = r.(*Error); !ours {
				panic(r)
			}
		}
	}()
	work()
	return nil
}

func fail(at Span, format string, args ...any) {
	panic(&Error{at.Pos(), fmt.Sprintf(format, args...)})
}

func tooDeep(at Span) { fail(at, "the nesting is too deep: the limit is %d levels", MaxNesting) }

// A parser reads one declaration at a time, so that only one parse tree is in memory.
type parser struct {
	*grammar.CIVLParser
	file *File
}

func newParser(file *File, text string) *parser {
	p := &parser{file: file}
	tokens := antlr.NewCommonTokenStream(file.lex(text), antlr.TokenDefaultChannel)
	p.start(&shortSighted{CommonTokenStream: tokens, file: file}, antlr.PredictionModeSLL)
	return p
}

func (p *parser) start(tokens antlr.TokenStream, mode int) {
	p.CIVLParser = grammar.NewCIVLParser(tokens)
	p.GetInterpreter().SetPredictionMode(mode)
	p.RemoveErrorListeners()
	p.AddErrorListener(&firstError{file: p.file})
	p.AddParseListener(&depthGauge{file: p.file})
}

// next tries the fast SLL prediction first. Only full LL tells whether an error is real.
func (p *parser) next() (tree grammar.IDeclarationContext) {
	tokens := p.GetTokenStream()
	from := tokens.Index()
	if err := Catch(func() { tree = p.Declaration() }); err != nil {
		if !strings.HasPrefix(err.Message, "syntax error") {
			panic(err)
		}
		tokens.Seek(from)
		p.start(tokens, antlr.PredictionModeLL)
		tree = p.Declaration()
		p.GetInterpreter().SetPredictionMode(antlr.PredictionModeSLL)
	}
	return tree
}

// A shortSighted stream limits how far a prediction looks ahead, which costs more than
// linear time. Only the type of a cast or a literal needs much.
type shortSighted struct {
	*antlr.CommonTokenStream
	file *File
	from antlr.Token // where the prediction began; nil outside one
}

func (s *shortSighted) Mark() int {
	s.from = s.LT(1)
	return 0
}

func (s *shortSighted) Release(int) { s.from = nil }

func (s *shortSighted) Consume() {
	if from := s.from; from != nil && s.Index()-from.GetTokenIndex() > longestType {
		fail(s.file.span(from, from), "the type is too long: the limit is %d tokens", longestType)
	}
	s.CommonTokenStream.Consume()
}

// A depthGauge stops a parse that recurses too far.
type depthGauge struct {
	antlr.BaseParseTreeListener
	file  *File
	depth int
}

// rulesPerLevel bounds the grammar rules that one level of nesting enters.
const rulesPerLevel = 4

func (g *depthGauge) EnterEveryRule(ctx antlr.ParserRuleContext) {
	if g.depth++; g.depth > rulesPerLevel*MaxNesting {
		tooDeep(g.file.span(ctx.GetStart(), ctx.GetStart()))
	}
}

func (g *depthGauge) ExitEveryRule(antlr.ParserRuleContext) { g.depth-- }

type firstError struct {
	antlr.DefaultErrorListener
	file *File
}

func (l *firstError) SyntaxError(r antlr.Recognizer, _ any, _, _ int, _ string, cause antlr.RecognitionException) {
	p := r.(antlr.Parser)
	token, expected := p.GetCurrentToken(), expectation(p)
	if cause != nil && cause.GetOffendingToken() != nil && cause.GetOffendingToken().GetTokenIndex() != token.GetTokenIndex() {
		token, expected = cause.GetOffendingToken(), ""
	}
	at := l.file.span(token, token)
	found := strconv.Quote(at.Source())
	if token.GetTokenType() == antlr.TokenEOF {
		found = "end of file"
	}
	fail(at, "syntax error: unexpected %s%s", found, expected)
}

func expectation(p antlr.Parser) string {
	var words []string
	starts := map[int]bool{}
	for _, interval := range p.GetExpectedTokens().GetIntervals() {
		for t := max(interval.Start, 1); t < interval.Stop; t++ {
			starts[t] = true
			if literals := p.GetLiteralNames(); t < len(literals) && literals[t] != "" {
				words = append(words, strconv.Quote(strings.Trim(literals[t], "'")))
			}
		}
	}
	const mostWords = 3
	switch hasType := starts[grammar.CIVLParserTYPE]; {
	case starts[grammar.CIVLParserREAL] && len(words) > 15:
		return ", expected a statement"
	case starts[grammar.CIVLParserREAL]:
		return ", expected an expression"
	case starts[grammar.CIVLParserID] && len(words) == 0:
		return ", expected a name"
	case hasType && !starts[grammar.CIVLParserID] && len(words) > mostWords+1:
		return ", expected a declaration"
	case hasType && !starts[grammar.CIVLParserID]:
		return ", expected a type"
	case len(words) > 0 && len(words) <= mostWords:
		return ", expected " + strings.Join(words, " or ")
	}
	return ""
}
