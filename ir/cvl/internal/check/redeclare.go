package check

import (
	"slices"
	"strings"

	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// A file may repeat declarations of the library, as a header would.

// redeclared returns the library's function for a system function with its name.
func (t *translator) redeclared(tmpl *template) *template {
	if d := tmpl.decl; d.Is("$system_f") && !tmpl.scope.library && strings.HasPrefix(d.Text, "$") {
		if ours, ok := t.libraryScope().values[d.Text].(*template); ok {
			return ours
		}
	}
	return tmpl
}

// recordSymbol returns the symbol for a struct or a union, which is the library's if it only repeats that.
func (c *checker) recordSymbol(s *scope, d *syntax.Record) *typeSymbol {
	if !s.library && strings.HasPrefix(d.Text, "$") {
		if ours := c.libraryScope().types[d.Tag+" "+d.Text]; ours != nil && sameRecord(d, ours.decl.(*syntax.Record)) {
			return ours
		}
	}
	return &typeSymbol{decl: d, scope: s}
}

// sameRecord reports whether two records differ only in the names of their type parameters.
func sameRecord(a, b *syntax.Record) bool {
	parameter := func(r *syntax.Record, f *syntax.Variable) int {
		named, _ := f.Type.(*syntax.NamedType)
		return slices.IndexFunc(r.TypeParams, func(p syntax.Name) bool { return named != nil && p.Text == named.Name })
	}
	return len(a.TypeParams) == len(b.TypeParams) && slices.EqualFunc(a.Fields, b.Fields, func(f, g *syntax.Variable) bool {
		return f.Text == g.Text && parameter(a, f) == parameter(b, g) && (parameter(a, f) >= 0 || source(f.Type) == source(g.Type))
	})
}
