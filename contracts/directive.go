package contracts

import (
	"bytes"
	"go/ast"
	"go/token"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/civlvet/civlvet/contracts/internal/syntax"
)

// A Word is the kind of a directive.
type Word string

// The directives.
const (
	Requires   Word = "requires"
	Ensures    Word = "ensures"
	Assigns    Word = "assigns"
	ModeWord   Word = "mode"
	Panics     Word = "panics"
	Decreases  Word = "decreases"
	NoOverflow Word = "nooverflow"
	Check      Word = "check"
	Trusted    Word = "trusted"
	Unwind     Word = "unwind"
	Atomic     Word = "atomic"
	When       Word = "when"
	AmpleWord  Word = "ample"
	Assert     Word = "assert"
	Assume     Word = "assume"
	Invariant  Word = "invariant"
	Machine    Word = "machine"
	Func       Word = "func"
	Extern     Word = "extern"
	More       Word = "more"
	IgnoreWord Word = "ignore"
)

func words() []Word {
	return []Word{
		Requires, Ensures, Assigns, ModeWord, Panics, Decreases, NoOverflow, Check, Trusted, Unwind, Atomic,
		When, AmpleWord, Assert, Assume, Invariant, Machine, Func, Extern, More, IgnoreWord,
	}
}

func (w Word) known() bool { return slices.Contains(words(), w) }

// describesFunc reports whether w may be part of a function's contract.
func (w Word) describesFunc() bool {
	switch w {
	case Requires, Ensures, Assigns, ModeWord, Panics, Decreases, NoOverflow, Check, Trusted, Unwind, Atomic, When, AmpleWord:
		return true
	}
	return false
}

// A directive is one //civl: comment, with the lines that continue it.
type directive struct {
	word     Word
	comment  token.Pos // of the slashes
	end      token.Pos // of its last comment
	wordPos  token.Pos
	wordEnd  token.Pos
	argument syntax.Text
}

const prefix = "civl:"

// MayHaveDirectives reports whether Go source could hold a directive, without parsing it.
func MayHaveDirectives(src []byte) bool {
	for _, v := range []byte{'v', 'V'} {
		for at := 0; ; at++ {
			next := bytes.IndexByte(src[at:], v)
			if next < 0 {
				break
			}
			at += next
			if at >= 2 && at+3 <= len(src) && src[at+2] == ':' && bytes.EqualFold(src[at-2:at+3], []byte(prefix)) {
				return true
			}
		}
	}
	return false
}

// isBlank includes the invisible characters that come with pasted text.
func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' }

// readDirective returns the directive in a comment, or nil.
func readDirective(c *ast.Comment) *directive {
	text := c.Text
	if text[1] == '*' {
		text = strings.TrimSuffix(text, "*/")
	}
	rest := strings.TrimLeftFunc(text[2:], func(r rune) bool { return r == '/' || isBlank(r) })
	if len(rest) < len(prefix) || !strings.EqualFold(rest[:len(prefix)], prefix) {
		return nil
	}
	// Slashes after a space quote a directive, as an example in a doc comment does.
	if indent := text[2 : len(text)-len(rest)]; strings.Contains(strings.TrimLeft(indent, "/"), "/") {
		return nil
	}
	posOf := func(suffix string) token.Pos { return c.Slash + token.Pos(len(text)-len(suffix)) }
	rest = strings.TrimLeftFunc(rest[len(prefix):], isBlank)
	after := strings.TrimLeftFunc(rest, func(r rune) bool { return unicode.IsLetter(r) || r == '_' })
	return &directive{
		word:     Word(strings.ToLower(rest[:len(rest)-len(after)])),
		comment:  c.Slash,
		end:      c.End(),
		wordPos:  posOf(rest),
		wordEnd:  posOf(after),
		argument: cleanArgument(after, posOf(after)),
	}
}

// cleanArgument drops a trailing comment and semicolon, and makes every blank
// outside a literal a space.
func cleanArgument(raw string, pos token.Pos) syntax.Text {
	text := syntax.NewText(pos)
	var quote rune
	escaped := false
	for at, r := range raw {
		piece := raw[at : at+max(1, runeWidth(raw[at:]))]
		switch {
		case escaped:
			escaped = false
		case quote != 0:
			escaped = r == '\\' && quote != '`'
			if r == quote {
				quote = 0
			}
		case r == '"' || r == '\'' || r == '`':
			quote = r
		case strings.HasPrefix(raw[at:], "//"):
			return trimArgument(text)
		case isBlank(r):
			piece = " "
		}
		text.Append(piece, pos+token.Pos(at))
	}
	return trimArgument(text)
}

func runeWidth(s string) int {
	_, width := utf8.DecodeRuneInString(s)
	return width
}

func trimArgument(text syntax.Text) syntax.Text {
	return text.Slice(0, len(strings.TrimRight(text.String(), "; "))).Trim()
}

// nearest returns the candidate that was most likely meant by a misspelt word, or "".
func nearest[S ~string](word S, candidates []S) S {
	var best S
	bestDistance := max(2, len(word)/3) + 1
	for _, candidate := range candidates {
		if len(word) > 4*len(candidate) {
			continue
		}
		if d := editDistance(string(word), string(candidate)); d < bestDistance && d < len(word) {
			best, bestDistance = candidate, d
		}
	}
	return best
}

func editDistance(a, b string) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0]
		row[0] = i + 1
		for j := range len(b) {
			if a[i] != b[j] {
				diagonal++
			}
			diagonal, row[j+1] = row[j+1], min(diagonal, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}

// intendedWord guesses what an unknown word stands for, or returns "".
func intendedWord(w Word) Word {
	switch w {
	case "pre", "precondition":
		return Requires
	case "post", "postcondition", "guarantee", "guarantees":
		return Ensures
	case "modifies", "writes":
		return Assigns
	case "inv", "loop_invariant":
		return Invariant
	case "variant":
		return Decreases
	case "pred", "predicate", "spec", "function":
		return Func
	}
	return nearest(w, words())
}
