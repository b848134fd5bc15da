package contracts

import (
	"bytes"
	"go/token"
	"regexp"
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
	meant    string // for a slip in the prefix, what was meant from there to the end of the word
	trails   bool   // it follows another on its line
}

const prefix = "civl:"

// spelling matches the prefix, and the slips in it that are reported rather than taken for prose.
var spelling = regexp.MustCompile(`^(?i)civ(l|il|lvet)([ \t\x{A0}]*[:：]| )`)

// MayHaveDirectives reports whether Go source could hold a directive, without parsing it.
func MayHaveDirectives(src []byte) bool {
	for _, v := range []byte{'v', 'V'} {
		for at := 0; ; at++ {
			next := bytes.IndexByte(src[at:], v)
			if next < 0 {
				break
			}
			if at += next; at >= 2 && src[at-1]|' ' == 'i' && src[at-2]|' ' == 'c' && spelling.Match(src[at-2:]) {
				return true
			}
		}
	}
	return false
}

// isBlank includes the invisible characters that come with pasted text.
func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' }

// readDirectives returns the directive in a comment at pos, if any, and those that follow it there.
func readDirectives(comment string, pos token.Pos) []*directive {
	text := comment
	if text[1] == '*' {
		text = strings.TrimSuffix(text, "*/")
	}
	// One more slash is a slip. Two more comment a directive out, or quote it in a doc comment.
	rest := strings.TrimLeftFunc(strings.TrimPrefix(text[2:], "/"), isBlank)
	if len(rest) < len(prefix) || rest[0]|' ' != 'c' {
		return nil
	}
	written := spelling.FindString(rest)
	posOf := func(suffix string) token.Pos { return pos + token.Pos(len(text)-len(suffix)) }
	word := strings.TrimLeftFunc(rest[len(written):], isBlank)
	after := strings.TrimLeftFunc(word, func(r rune) bool { return unicode.IsLetter(r) || r == '_' })
	d := &directive{
		word:    Word(strings.ToLower(word[:len(word)-len(after)])),
		comment: pos, end: pos + token.Pos(len(comment)), wordPos: posOf(word), wordEnd: posOf(after),
	}
	if !strings.EqualFold(written, prefix) {
		if written == "" || !d.word.known() || rest != text[2:] {
			return nil
		}
		d.word, d.wordPos, d.meant = "", posOf(rest), prefix+string(d.word)
	}
	var trailing string
	if d.argument, trailing = cleanArgument(after, posOf(after), d.word == IgnoreWord); trailing == "" {
		return []*directive{d}
	}
	more := readDirectives(trailing, posOf(trailing))
	for _, next := range more {
		next.trails = true
	}
	return append([]*directive{d}, more...)
}

// cleanArgument splits off a trailing comment, drops a semicolon, and makes every
// blank outside a literal a space. Prose has no literals, but may have a URL.
func cleanArgument(raw string, pos token.Pos, isProse bool) (text syntax.Text, comment string) {
	text = syntax.NewText(pos)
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
		case !isProse && (r == '"' || r == '\'' || r == '`'):
			quote = r
		case strings.HasPrefix(raw[at:], "//") && (!isProse || !strings.HasSuffix(raw[:at], ":")):
			return trimArgument(text), raw[at:]
		case isBlank(r):
			piece = " "
		}
		text.Append(piece, pos+token.Pos(at))
	}
	return trimArgument(text), ""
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
