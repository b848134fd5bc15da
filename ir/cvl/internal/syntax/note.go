package syntax

import (
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/ir"
)

// A Note is @name or @name(args), which carries what the IR has beyond its code.
type Note struct {
	Span
	Name string
	Args []string // words, numbers and unquoted strings
}

// Arg returns the i'th argument, or "".
func (n Note) Arg(i int) string {
	if i >= len(n.Args) {
		return ""
	}
	return n.Args[i]
}

// Place reads the arguments line, column and, if it is not file, the file.
func (n Note) Place(file string) ir.Pos {
	line, _ := strconv.ParseInt(n.Arg(0), 10, 32) // what is not a number is no place
	col, _ := strconv.ParseInt(n.Arg(1), 10, 32)
	if len(n.Args) > 2 {
		file = n.Args[2]
	}
	return ir.Pos{File: file, Line: int32(line), Col: int32(col)}
}

// Notes are the notes on one node.
type Notes []Note

// All returns the notes with a name.
func (ns Notes) All(name string) Notes {
	var found Notes
	for _, n := range ns {
		if n.Name == name {
			found = append(found, n)
		}
	}
	return found
}

// Find returns the first note with a name.
func (ns Notes) Find(name string) (Note, bool) {
	for _, n := range ns {
		if n.Name == name {
			return n, true
		}
	}
	return Note{}, false
}

// Has reports whether there is a note with a name.
func (ns Notes) Has(name string) bool {
	_, found := ns.Find(name)
	return found
}

// Text returns the first argument of the named note, or otherwise if there is no such note.
func (ns Notes) Text(name, otherwise string) string {
	if n, found := ns.Find(name); found {
		return n.Arg(0)
	}
	return otherwise
}

func isNoteName(name string) bool {
	switch name {
	case "abstract", "asksdefined", "at", "catch", "category", "comparable", "contract", "eager", "elsewhere", "end", "exit", "exposed", "fault", "fixed", "format",
		"frozen", "init", "instance", "interleaved", "key", "keys", "kind", "library", "method", "missing", "mode",
		"model", "name", "narrow", "noinput", "nooverflow", "package", "perprocess", "predicates", "private", "pure", "source", "spec", "step",
		"text", "textual", "trusted", "unmonitored", "unproved", "unwind", "zeroinput":
		return true
	}
	return false
}

func parseNote(at Span, text string) Note {
	name, rest, _ := strings.Cut(strings.TrimSuffix(text[1:], ")"), "(")
	if !isNoteName(name) {
		fail(at, "unknown note @%s", name)
	}
	note := Note{Span: at, Name: name}
	for rest = strings.TrimSpace(rest); rest != ""; rest = strings.TrimLeft(rest, ", \t") {
		var arg string
		if rest[0] == '"' {
			quoted, err := strconv.QuotedPrefix(rest)
			if err != nil {
				fail(at, "malformed string in @%s", name)
			}
			arg, _ = unquote(quoted)
			rest = rest[len(quoted):]
		} else {
			arg, rest, _ = strings.Cut(rest, ",")
			arg = strings.TrimSpace(arg)
		}
		note.Args = append(note.Args, arg)
	}
	return note
}
