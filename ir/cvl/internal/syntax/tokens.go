package syntax

import (
	"github.com/antlr4-go/antlr/v4"

	"github.com/civlvet/civlvet/ir/cvl/internal/grammar"
)

// A typeToken is an identifier that names a type.
type typeToken struct{ antlr.Token }

func (typeToken) GetTokenType() int { return grammar.CIVLParserTYPE }

// A replay is a token source whose tokens were read in advance.
type replay struct {
	*grammar.CIVLLexer
	tokens []antlr.Token
}

// NextToken repeats the last token, which is the end of the file.
func (r *replay) NextToken() antlr.Token {
	next := r.tokens[0]
	if len(r.tokens) > 1 {
		r.tokens = r.tokens[1:]
	}
	return next
}

func (f *File) span(first, last antlr.Token) Span {
	start := min(first.GetStart(), len(f.text))
	end := min(max(start, last.GetStop()+1), len(f.text))
	return Span{File: f, Line: int32(first.GetLine()), Col: int32(first.GetColumn() + 1), start: int32(start), end: int32(end)}
}

func (f *File) lex(text string) *replay {
	lexer := grammar.NewCIVLLexer(antlr.NewInputStream(text))
	lexer.RemoveErrorListeners()
	source := &replay{CIVLLexer: lexer}
	for depth := 0; ; {
		t := lexer.NextToken()
		source.tokens = append(source.tokens, t)
		switch t.GetTokenType() {
		case antlr.TokenEOF:
			f.markTypes(source.tokens)
			return source
		case grammar.CIVLLexerOPEN_COMMENT:
			fail(f.span(t, t), "syntax error: the comment is not closed")
		case grammar.CIVLLexerUNKNOWN:
			f.badCharacter(t)
		}
		switch f.punctuation(t) {
		case '(', '[', '{':
			if depth++; depth > MaxNesting {
				tooDeep(f.span(t, t))
			}
		case ')', ']', '}':
			depth = max(depth-1, 0)
		}
	}
}

func (f *File) badCharacter(t antlr.Token) {
	at := f.span(t, t)
	switch r := f.text[t.GetStart()]; r {
	case '"', '\'':
		fail(at, "syntax error: the literal is empty or not closed")
	case '#':
		fail(at, "syntax error: the only directive is #include of a library header")
	case '\ufffd':
		fail(at, "syntax error: the file is not text in UTF-8 or UTF-16")
	default:
		fail(at, "syntax error: unexpected character %#U", r)
	}
}

// punctuation returns the character that t is, or 0 if t is longer or a word.
func (f *File) punctuation(t antlr.Token) rune {
	if t.GetStart() != t.GetStop() || t.GetTokenType() == grammar.CIVLLexerID || t.GetTokenType() == antlr.TokenEOF {
		return 0
	}
	return f.text[t.GetStart()]
}

// IsPredeclaredType reports whether name is a type in every file.
func IsPredeclaredType(name string) bool {
	switch name {
	case "void", "$int", "$bool", "$char", "$real", "$float32", "$float64", "$herbrand", "$proc", "$heap", "$mem",
		"$seq", "$set", "$map", "$rel", "$pair", "$range",
		"$int8", "$int16", "$int32", "$int64", "$uint8", "$uint16", "$uint32", "$uint64",
		"$string", "$iface", "$slice", "$owned", "$immutable", "$table", "$array", "$func":
		return true
	}
	return false
}

// A marker relabels the identifiers that name types. A typedef's name is one
// throughout its block, and a type parameter is one throughout its declaration.
type marker struct {
	*File
	tokens  []antlr.Token
	aliases map[int][]string // by the index of the block's brace; -1 for the file
	visible map[string]int
}

func (f *File) markTypes(tokens []antlr.Token) {
	m := &marker{File: f, tokens: tokens, aliases: map[int][]string{}, visible: map[string]int{}}
	m.findAliases()
	m.block(-1)
}

func (m *marker) isID(i int) bool {
	return i >= 0 && i < len(m.tokens) && m.tokens[i].GetTokenType() == grammar.CIVLLexerID
}

func (m *marker) char(i int) rune { return m.punctuation(m.tokens[min(i, len(m.tokens)-1)]) }

func (m *marker) isWord(i int, word string) bool {
	if i < 0 || i >= len(m.tokens) {
		return false
	}
	t := m.tokens[i]
	return t.GetStop()-t.GetStart()+1 == len(word) && t.GetText() == word
}

func (m *marker) findAliases() {
	braces := []int{-1}
	for i := 0; i < len(m.tokens); i++ {
		switch top := len(braces) - 1; {
		case m.char(i) == '{':
			braces = append(braces, i)
		case m.char(i) == '}' && top > 0:
			braces = braces[:top]
		case m.isWord(i, "typedef"):
			if i = m.declaredName(i + 1); m.isID(i) {
				m.aliases[braces[top]] = append(m.aliases[braces[top]], m.tokens[i].GetText())
			}
		}
	}
}

// declaredName skips the specifier at i, and returns the index of its declarator's name.
func (m *marker) declaredName(i int) int {
	if m.isWord(i, "struct") || m.isWord(i, "union") {
		i++
	}
	angles := 0
	for i++; i < len(m.tokens) && m.char(i) != ';' && (angles > 0 || !m.isID(i)); i++ {
		switch m.char(i) {
		case '<':
			angles++
		case '>':
			angles--
		}
	}
	return i
}

func (m *marker) show(names []string, change int) {
	for _, name := range names {
		m.visible[name] += change
	}
}

// block marks the tokens after the brace at open, and returns the index of its closing brace.
func (m *marker) block(open int) int {
	m.show(m.aliases[open], 1)
	var params []string
	inParams, parens := false, 0
	i := open + 1
	for ; i < len(m.tokens) && (m.char(i) != '}' || open < 0); i++ {
		ends := false
		switch c := m.char(i); {
		case c == '{':
			isBody := !m.isWord(i-1, "$ample") && !m.isModeBrace(i) && parens == 0
			i, ends = m.block(i), isBody
		case c == '(' || c == '[':
			parens++
		case c == ')' || c == ']':
			parens--
		case c == ';':
			ends = parens == 0
		case c == '<' && parens == 0:
			inParams = m.startsTypeParams(i)
		case c == '>':
			inParams = false
		case m.isID(i) && inParams:
			params = append(params, m.tokens[i].GetText())
			m.show(params[len(params)-1:], 1)
		case m.isID(i) && m.namesType(i):
			m.tokens[i] = typeToken{m.tokens[i]}
		}
		if ends {
			m.show(params, -1)
			params = nil
		}
	}
	m.show(params, -1)
	m.show(m.aliases[open], -1)
	return i
}

func (m *marker) isModeBrace(i int) bool {
	for i--; i >= 0 && m.tokens[i].GetTokenType() == grammar.CIVLLexerNOTE; {
		i--
	}
	return m.isWord(i-1, "$mode")
}

// startsTypeParams tells the '<' at i from a comparison and from type arguments.
func (m *marker) startsTypeParams(i int) bool {
	if i == 0 {
		return true
	}
	switch m.char(i - 1) {
	case ';', '{', '}', '>':
		return true
	case ')':
		return m.isID(i+1) && (m.char(i+2) == ',' || m.char(i+2) == '>') && m.followsAmple(i-1)
	}
	return m.isWord(i-1, "$pure_f") || m.isWord(i-1, "$state_f") || m.isWord(i-1, "$atomic_f") ||
		m.isWord(i-1, "$abstract_f") || m.isWord(i-1, "$core_f")
}

func (m *marker) followsAmple(closing int) bool {
	for i, depth := closing, 0; i > 0; i-- {
		switch m.char(i) {
		case ')':
			depth++
		case '(':
			if depth--; depth == 0 {
				return m.isWord(i-1, "$ample")
			}
		}
	}
	return false
}

// namesType also takes the first of two adjacent identifiers for a type, so that
// a misspelt one is reported as such.
func (m *marker) namesType(i int) bool {
	if m.isWord(i-1, "goto") || m.char(i+1) == ':' {
		return false
	}
	name := m.tokens[i].GetText()
	if m.visible[name] > 0 || IsPredeclaredType(name) {
		return true
	}
	return m.isID(i+1) && m.tokens[i+1].GetLine() == m.tokens[i].GetLine()
}
