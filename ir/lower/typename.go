package lower

import (
	"fmt"
	"go/token"
	"go/types"
	"strconv"
	"strings"
)

// typeName spells a type as Go's run time does.
func typeName(t types.Type) string {
	var w typeWriter
	w.typ(t)
	return w.String()
}

// methodKey is equal for methods with the same name and identical signatures.
func (p *Package) methodKey(m *types.Func) string {
	w := typeWriter{exact: p.unit.Fset}
	w.member(m)
	w.signature(m.Signature())
	return w.String()
}

type typeWriter struct {
	strings.Builder
	exact     *token.FileSet // if not nil, different types are spelt differently
	inTypeArg bool
}

func (w *typeWriter) print(parts ...string) {
	for _, part := range parts {
		w.WriteString(part)
	}
}

func (w *typeWriter) typ(t types.Type) {
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		w.print(types.Typ[t.Kind()].String())
	case *types.Named:
		w.named(t)
	case *types.Pointer:
		w.print("*")
		w.typ(t.Elem())
	case *types.Slice:
		w.print("[]")
		w.typ(t.Elem())
	case *types.Array:
		w.print("[", strconv.FormatInt(t.Len(), 10), "]")
		w.typ(t.Elem())
	case *types.Map:
		w.print("map[")
		w.typ(t.Key())
		w.print("]")
		w.typ(t.Elem())
	case *types.Chan:
		w.channel(t)
	case *types.Signature:
		w.print("func")
		w.signature(t)
	case *types.Struct:
		w.braces("struct", t.NumFields(), func(i int) { w.field(t.Field(i), t.Tag(i)) })
	case *types.Interface:
		w.braces("interface", t.NumMethods(), func(i int) {
			w.member(t.Method(i))
			w.signature(t.Method(i).Signature())
		})
	default:
		w.print(t.String())
	}
}

func (w *typeWriter) qualifier(pkg *types.Package) {
	switch {
	case pkg == nil:
	case w.exact != nil || w.inTypeArg && pkg.Name() != "main":
		w.print(pkg.Path(), ".")
	case pkg.Path() == rtPath:
		w.print("runtime.")
	default:
		w.print(pkg.Name(), ".")
	}
}

func (w *typeWriter) named(t *types.Named) {
	obj := t.Obj()
	w.qualifier(obj.Pkg())
	w.print(obj.Name())
	if w.exact != nil && obj.Pkg() != nil && obj.Parent() != obj.Pkg().Scope() {
		pos := w.exact.Position(obj.Pos())
		w.print(fmt.Sprintf("@%d:%d", pos.Line, pos.Column))
	}
	if args := t.TypeArgs(); args.Len() > 0 {
		outer := w.inTypeArg
		w.inTypeArg = true
		w.list("[", ",", "]", args.Len(), func(i int) { w.typ(args.At(i)) })
		w.inTypeArg = outer
	}
}

func (w *typeWriter) member(obj types.Object) {
	if !obj.Exported() {
		w.qualifier(obj.Pkg())
	}
	w.print(obj.Name())
}

func (w *typeWriter) field(f *types.Var, tag string) {
	switch {
	case w.exact != nil:
		w.member(f)
		w.print(" ")
	case !f.Embedded():
		w.print(f.Name(), " ")
	}
	w.typ(f.Type())
	if tag != "" {
		w.print(" ", strconv.Quote(tag))
	}
}

func (w *typeWriter) channel(t *types.Chan) {
	w.print([]string{types.SendRecv: "chan ", types.SendOnly: "chan<- ", types.RecvOnly: "<-chan "}[t.Dir()])
	if elem, ok := types.Unalias(t.Elem()).(*types.Chan); ok && t.Dir() == types.SendRecv && elem.Dir() == types.RecvOnly {
		w.list("(", "", ")", 1, func(int) { w.typ(elem) })
	} else {
		w.typ(t.Elem())
	}
}

func (w *typeWriter) signature(sig *types.Signature) {
	params, results := sig.Params(), sig.Results()
	w.list("(", ", ", ")", params.Len(), func(i int) {
		t := params.At(i).Type()
		if slice, ok := t.(*types.Slice); ok && sig.Variadic() && i == params.Len()-1 {
			w.print("...")
			t = slice.Elem()
		}
		w.typ(t)
	})
	result := func(i int) { w.typ(results.At(i).Type()) }
	if results.Len() == 1 {
		w.list(" ", "", "", 1, result)
	} else if results.Len() > 1 {
		w.list(" (", ", ", ")", results.Len(), result)
	}
}

func (w *typeWriter) braces(keyword string, n int, item func(int)) {
	if n == 0 {
		w.print(keyword, " {}")
	} else {
		w.list(keyword+" { ", "; ", " }", n, item)
	}
}

func (w *typeWriter) list(open, separator, end string, n int, item func(int)) {
	w.print(open)
	for i := range n {
		if i > 0 {
			w.print(separator)
		}
		item(i)
	}
	w.print(end)
}
