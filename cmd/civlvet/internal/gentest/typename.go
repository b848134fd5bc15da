package gentest

import (
	"go/types"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/civlvet/civlvet/contracts"
	"github.com/civlvet/civlvet/ir/lower"
)

// A scope is a function that is being written.
type scope struct {
	*file
	origins *lower.Origins
	names   map[string]bool
}

func (f *file) newScope(origins *lower.Origins) *scope {
	return &scope{file: f, origins: origins, names: map[string]bool{}}
}

// local returns a new name for a variable.
func (s *scope) local(name string) string {
	if name == "" || name == "_" || strings.HasPrefix(name, s.prefix) {
		name = "x"
	}
	name = distinct(name, func(name string) bool { return s.isGlobal(name) || s.names[name] })
	s.names[name], s.locals[name] = true, true
	return name
}

func (s *scope) isOwn(pkg *types.Package) bool {
	return pkg == nil || pkg.Path() == s.origins.Types.Path()
}

func (s *scope) isVisible(obj types.Object) bool { return obj.Exported() || s.isOwn(obj.Pkg()) }

// canImport applies the go command's rules for internal and vendored packages.
func (s *scope) canImport(pkg *types.Package) bool {
	path := "/" + pkg.Path() + "/"
	at := strings.LastIndex(path, "/internal/")
	switch {
	case pkg.Name() == "main" || strings.HasPrefix(path, "/civl/") || strings.HasPrefix(path, "/vendor/") || at == 0:
		return false
	case at > 0:
		return strings.HasPrefix("/"+s.origins.Types.Path()+"/", path[:at+1])
	}
	return true
}

func (s *scope) canName(obj types.Object) bool {
	return s.isOwn(obj.Pkg()) || obj.Exported() && s.canImport(obj.Pkg())
}

func (s *scope) qualifier(pkg *types.Package) string {
	if s.isOwn(pkg) {
		return ""
	}
	return s.imported(pkg.Path(), pkg.Name())
}

// member names something that a package declares.
func (s *scope) member(obj types.Object) string {
	switch {
	case s.isOwn(obj.Pkg()):
		return obj.Name()
	case !s.canName(obj):
		cannot("a test cannot name %s.%s", obj.Pkg().Name(), obj.Name())
	}
	return s.qualifier(obj.Pkg()) + "." + obj.Name()
}

// typeName spells a type, in which an opaque type is a plain one and mathint is *big.Int.
func (s *scope) typeName(t types.Type) string {
	bigInt := types.NewNamed(types.NewTypeName(0, types.NewPackage("math/big", "big"), "Int", nil), types.NewStruct(nil, nil), nil)
	bigInt.Obj().Pkg().Scope().Insert(bigInt.Obj())
	replacements := contracts.Replacements{contracts.MathInt(): types.NewPointer(bigInt)}
	maps.Copy(replacements, s.origins.Opaque())
	t = contracts.Substitute(types.Default(t), replacements)
	if hidden := s.hiddenPart(t); hidden != "" {
		cannot("a test cannot name the type %s", hidden)
	}
	return strings.ReplaceAll(types.TypeString(t, s.qualifier), "interface{}", "any")
}

// hiddenPart returns a part of t that the file cannot name, or "".
func (s *scope) hiddenPart(t types.Type) string {
	var parts []types.Type
	shown := func() string { return types.TypeString(t, (*types.Package).Name) }
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		if t.Kind() == types.UnsafePointer {
			return shown()
		}
	case *types.Named:
		if obj := t.Obj(); obj.Pkg() != nil && (!s.canName(obj) || obj.Parent() != obj.Pkg().Scope()) {
			return shown()
		}
		parts = slices.Collect(t.TypeArgs().Types())
	case *types.TypeParam:
		return shown()
	case *types.Map:
		parts = []types.Type{t.Key(), t.Elem()}
	case interface{ Elem() types.Type }:
		parts = []types.Type{t.Elem()}
	case *types.Signature:
		parts = slices.Concat(typesOf(t.Params()), typesOf(t.Results()))
	case *types.Struct:
		for field := range t.Fields() {
			if !s.isVisible(field) {
				return shown()
			}
			parts = append(parts, field.Type())
		}
	case *types.Interface:
		for m := range t.ExplicitMethods() {
			if !s.isVisible(m) {
				return shown()
			}
			parts = append(parts, m.Type())
		}
		parts = slices.AppendSeq(parts, t.EmbeddedTypes())
	}
	for _, part := range parts {
		if hidden := s.hiddenPart(part); hidden != "" {
			return hidden
		}
	}
	return ""
}

func typesOf(vars *types.Tuple) []types.Type {
	var list []types.Type
	for v := range vars.Variables() {
		list = append(list, v.Type())
	}
	return list
}

// convert spells the conversion of x to t.
func (s *scope) convert(t types.Type, x string) string {
	name := s.typeName(t)
	if strings.HasPrefix(name, "*") || strings.HasPrefix(name, "func") || strings.HasPrefix(name, "<-") {
		name = "(" + name + ")"
	}
	return name + "(" + x + ")"
}

func (s *scope) typeArguments(args []types.Type) string {
	if len(args) == 0 {
		return ""
	}
	return "[" + join(args, s.typeName) + "]"
}

// join spells each item, with commas between.
func join[T any](items []T, spell func(T) string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = spell(item)
	}
	return strings.Join(texts, ", ")
}

func capitalize(name string) string {
	first, width := utf8.DecodeRuneInString(name)
	return string(unicode.ToUpper(first)) + name[width:]
}
