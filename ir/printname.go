package ir

import (
	"fmt"
	"strconv"
	"strings"
)

// names is a set of identifiers, each with the last suffix that was tried on it.
type names map[string]int

// claim returns an identifier like name that is neither in ns nor in others, and adds it to ns.
func (ns names) claim(name string, others names) string {
	base := identifier(name)
	for id := base; ; {
		_, mine := ns[id]
		if _, theirs := others[id]; !mine && !theirs {
			ns[id] = 0
			return id
		}
		ns[base]++
		id = base + "_" + strconv.Itoa(ns[base])
	}
}

const longestIdentifier = 48

func identifier(name string) string {
	words := strings.FieldsFunc(name, func(r rune) bool {
		return r != '_' && (r < '0' || r > '9') && (r < 'a' || r > 'z') && (r < 'A' || r > 'Z')
	})
	id := strings.Join(words, "_")
	id = id[:min(len(id), longestIdentifier)]
	switch id {
	case "", "struct", "union", "typedef", "void", "goto", "return", "NULL":
		return id + "_"
	}
	if id[0] <= '9' {
		return "_" + id
	}
	return id
}

// symbol claims an identifier in the file's scope.
func (p *printer) symbol(name string) string { return p.symbols.claim(name, p.everLocal) }

// local returns the identifier of a variable in the function being printed.
func (p *printer) local(v *Var) string {
	id, known := p.vars[v]
	if !known {
		id = p.locals.claim(v.Name, p.symbols)
		p.vars[v], p.everLocal[id] = id, 0
	}
	return id
}

func flag(name string, set bool) string {
	if !set {
		return ""
	}
	return " @" + name
}

func note(name, text string) string {
	if text == "" {
		return ""
	}
	return " @" + name + "(" + strconv.Quote(text) + ")"
}

func renamed(id, name string) string {
	if id == name {
		return ""
	}
	return " @name(" + strconv.Quote(name) + ")"
}

// at spells a position, leaving out the file if it is the current function's.
func (p *printer) at(pos Pos) string {
	switch {
	case !pos.IsValid():
		return ""
	case pos.File == p.file:
		return fmt.Sprintf(" @at(%d, %d)", pos.Line, pos.Col)
	}
	return fmt.Sprintf(" @at(%d, %d, %q)", pos.Line, pos.Col, pos.File)
}

func faultNotes(faults []Fault) string {
	var b strings.Builder
	for _, f := range faults {
		fmt.Fprintf(&b, "\n  @fault(%d, %d, %q, %q, %q)", f.Pos.Line, f.Pos.Col, f.Pos.File, f.Category, f.Message)
	}
	return b.String()
}

func quoteAll(texts []string) string {
	quoted := make([]string, len(texts))
	for i, text := range texts {
		quoted[i] = strconv.Quote(text)
	}
	return strings.Join(quoted, ", ")
}
