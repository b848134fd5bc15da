package syntax

import (
	"go/token"
	"slices"
	"strings"
)

// A Text is a string gathered from comments, which knows where each byte came from.
type Text struct {
	bytes []byte
	pos   []token.Pos // of each byte, and of the end
}

// NewText returns an empty text at pos.
func NewText(pos token.Pos) Text { return Text{pos: []token.Pos{pos}} }

// Append adds a piece that starts at pos.
func (t *Text) Append(piece string, pos token.Pos) {
	t.bytes = append(t.bytes, piece...)
	t.pos = t.pos[:len(t.pos)-1]
	for i := range len(piece) + 1 {
		t.pos = append(t.pos, pos+token.Pos(i))
	}
}

// Continue adds a space and another text.
func (t *Text) Continue(next Text) {
	t.bytes = append(append(t.bytes, ' '), next.bytes...)
	t.pos = append(t.pos, next.pos...)
}

func (t Text) String() string { return string(t.bytes) }

// Len returns the number of bytes.
func (t Text) Len() int { return len(t.bytes) }

// Pos returns the position of the byte at an offset, or of the end.
func (t Text) Pos(offset int) token.Pos { return t.pos[max(0, min(offset, len(t.bytes)))] }

// Slice returns the bytes from lo up to hi.
func (t Text) Slice(lo, hi int) Text {
	return Text{t.bytes[lo:hi:hi], slices.Clone(t.pos[lo : hi+1])}
}

// Between returns the source from one position up to another.
func (t Text) Between(from, to token.Pos) string {
	lo, _ := slices.BinarySearch(t.pos, from)
	hi, _ := slices.BinarySearch(t.pos, to)
	hi = min(hi, len(t.bytes))
	return strings.TrimSpace(string(t.bytes[min(lo, hi):hi]))
}

// Trim drops the spaces at both ends.
func (t Text) Trim() Text {
	s := strings.TrimRight(t.String(), " ")
	return t.Slice(len(s)-len(strings.TrimLeft(s, " ")), len(s))
}

// CutWord splits off what stands before the first space.
func (t Text) CutWord() (word string, rest Text) {
	word, _, _ = strings.Cut(t.String(), " ")
	return word, t.Slice(len(word), t.Len()).Trim()
}
