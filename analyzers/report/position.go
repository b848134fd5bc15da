package report

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/ir"
)

// A Position is a place in a file. In JSON it is "file:line:col".
type Position struct {
	File      string
	Line, Col int
}

// At converts a position of the IR.
func At(p ir.Pos) Position {
	if !p.IsValid() {
		return Position{}
	}
	return Position{p.File, int(p.Line), int(p.Col)}
}

// IsValid reports whether p is a place.
func (p Position) IsValid() bool { return p.Line > 0 }

func (p Position) String() string {
	if !p.IsValid() {
		return "-"
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Col)
}

// FileLine returns "file:line".
func (p Position) FileLine() string { return fmt.Sprintf("%s:%d", p.File, p.Line) }

// Compare orders positions by file, line and column.
func (p Position) Compare(q Position) int {
	return cmp.Or(cmp.Compare(p.File, q.File), cmp.Compare(p.Line, q.Line), cmp.Compare(p.Col, q.Col))
}

// MarshalText implements [encoding.TextMarshaler].
func (p Position) MarshalText() ([]byte, error) { return []byte(p.String()), nil }

// UnmarshalText implements [encoding.TextUnmarshaler].
func (p *Position) UnmarshalText(text []byte) error {
	*p = Position{}
	if s := string(text); s == "-" || s == "" {
		return nil
	}
	rest, col, okCol := cutNumber(string(text))
	file, line, okLine := cutNumber(rest)
	if !okCol || !okLine {
		return fmt.Errorf("%q is not of the form file:line:col", text)
	}
	*p = Position{file, line, col}
	return nil
}

// cutNumber splits "rest:123".
func cutNumber(s string) (rest string, n int, ok bool) {
	i := strings.LastIndexByte(s, ':')
	if i < 0 {
		return "", 0, false
	}
	n, err := strconv.Atoi(s[i+1:])
	return s[:i], n, err == nil && n >= 0
}

// Shorten returns file relative to dir if it lies below dir, and else unchanged.
func Shorten(dir, file string) string {
	if rel, err := filepath.Rel(dir, file); err == nil && filepath.IsAbs(file) && filepath.IsLocal(rel) {
		return filepath.ToSlash(rel)
	}
	return file
}

// Shorten makes the names of the files below dir relative to it, also where a
// message mentions them.
func (t *Target) Shorten(dir string) {
	prefix := dir + string(filepath.Separator)
	text := func(s *string) { *s = strings.ReplaceAll(*s, prefix, "") }
	place := func(p *Position) { p.File = Shorten(dir, p.File) }
	example := func(e *Example) {
		for i := range e.Trace {
			place(&e.Trace[i].Position)
			text(&e.Trace[i].Text)
		}
	}
	t.Package = Shorten(dir, t.Package) // that of a .cvl file is its name
	place(&t.Position)
	place(&t.ReasonPosition)
	text(&t.Reason)
	for i := range t.Notes {
		text(&t.Notes[i])
	}
	for i := range t.RestsOn {
		text(&t.RestsOn[i].Text)
	}
	for i := range t.Modes {
		place(&t.Modes[i].Position)
		if w := t.Modes[i].Witness; w != nil {
			example(w)
		}
	}
	for _, f := range t.Findings {
		place(&f.Position)
		text(&f.Message)
		example(&f.Example)
		if f.Fix != nil {
			f.Fix.File = Shorten(dir, f.Fix.File)
		}
	}
}
