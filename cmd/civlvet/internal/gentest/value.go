package gentest

import (
	"fmt"
	"go/types"
	"maps"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// isZero reports whether a value can be left out of a literal.
func isZero(v *result.Value) bool {
	if v == nil || v.Nil {
		return true
	}
	switch v.Type.Kind {
	case ir.KindStruct, ir.KindArray:
		return !slices.ContainsFunc(v.Elems, func(elem *result.Value) bool { return !isZero(elem) })
	case ir.KindPointer, ir.KindSlice, ir.KindMap, ir.KindInterface, ir.KindFunc:
		return false
	}
	return slices.Contains([]string{"", "0", "0.0", "false", `""`}, v.Literal)
}

// zero spells the zero value, for a place that has type typ.
func (t *test) zero(typ types.Type) string {
	switch u := typ.Underlying().(type) {
	case *types.Struct, *types.Array:
		return t.typeName(typ) + "{}"
	case *types.Basic:
		switch {
		case u.Info()&types.IsBoolean != 0:
			return "false"
		case u.Info()&types.IsString != 0:
			return `""`
		case u.Info()&types.IsNumeric != 0:
			return "0"
		}
	}
	return "nil"
}

// typedValue spells a value so that the expression has exactly its type. The hint
// is a name for what it refers to.
func (t *test) typedValue(v *result.Value, typ types.Type, hint string) string {
	x := t.value(v, typ, hint)
	switch typ.Underlying().(type) {
	case *types.Struct, *types.Array:
		return x
	case *types.Basic:
		name := t.typeName(typ)
		if name == "int" || name == "string" || name == "bool" || strings.HasPrefix(x, name+"(") {
			return x
		}
	case *types.Pointer, *types.Slice, *types.Map:
		if _, isNamed := types.Unalias(typ).(*types.Named); x != "nil" && (!isNamed || strings.HasPrefix(x, t.typeName(typ)+"{")) {
			return x
		}
	case *types.Signature:
		if x != "nil" {
			return x
		}
	}
	return t.convert(typ, x)
}

// value spells a value, for a place that has type typ.
func (t *test) value(v *result.Value, typ types.Type, hint string) string {
	if isZero(v) {
		return t.zero(typ)
	}
	switch u := typ.Underlying().(type) {
	case *types.Basic:
		return t.basicValue(v, typ, u)
	case *types.Struct:
		return t.structValue(v, typ, u)
	case *types.Array:
		elems := map[int64]*result.Value{}
		for i, elem := range v.Elems {
			elems[int64(i)] = elem
		}
		return t.typeName(typ) + t.elements(elems, u.Len(), u.Elem(), hint)
	case *types.Pointer, *types.Slice, *types.Map:
		return t.reference(v, typ, hint)
	case *types.Interface:
		return t.interfaceValue(v, typ, u, hint)
	case *types.Signature:
		return t.fakeFunc(typ, u, v.Returns)
	}
	cannot("it needs an input of type %s", types.TypeString(typ, (*types.Package).Name))
	return ""
}

func (t *test) basicValue(v *result.Value, typ types.Type, u *types.Basic) string {
	switch {
	case u.Kind() == types.UnsafePointer:
		cannot("it needs an unsafe pointer as an input")
	case u.Info()&types.IsComplex != 0:
		part := types.Typ[types.Float64]
		return t.convert(typ, fmt.Sprintf("complex(%s, %s)", t.value(v.Elems[0], part, ""), t.value(v.Elems[1], part, "")))
	case u.Info()&types.IsFloat != 0:
		special := map[string]string{"NaN": "NaN()", "+Inf": "Inf(1)", "-Inf": "Inf(-1)", "-0": "Copysign(0, -1)"}[v.Literal]
		if special != "" {
			return t.convert(typ, t.standard("math")+"."+special)
		}
	}
	return v.Literal
}

func (t *test) structValue(v *result.Value, typ types.Type, fields *types.Struct) string {
	var visible, hidden []string
	for i, elem := range v.Elems {
		switch field := fields.Field(i); {
		case isZero(elem) || field.Name() == "_":
		case t.isVisible(field):
			visible = append(visible, field.Name()+": "+t.value(elem, field.Type(), field.Name()))
		default:
			hidden = append(hidden, fmt.Sprintf("%q, %s", field.Name(), t.hiddenField(elem, typ, field)))
		}
	}
	x := t.typeName(typ) + "{" + strings.Join(visible, ", ") + "}"
	for _, setting := range hidden {
		x = fmt.Sprintf("%s(%s, %s)", t.helper("With"), x, setting)
	}
	return x
}

// hiddenField spells the value of an unexported field of another package's struct.
func (t *test) hiddenField(v *result.Value, owner types.Type, field *types.Var) string {
	typ := field.Type()
	if t.origins.IsModelled(field) {
		switch path := field.Pkg().Path(); {
		case path == "sync/atomic" && v.Type.Kind == ir.KindBool:
			return "1"
		case path != "sync/atomic" && path != "strings":
			cannot("it needs a %s in a particular inner state", types.TypeString(owner, (*types.Package).Name))
		}
	}
	if t.hiddenPart(typ) != "" {
		typ = typ.Underlying()
	}
	return t.typedValue(v, typ, field.Name())
}

// elements spells the braces of an array or slice literal, with the indices that it needs.
func (t *test) elements(elems map[int64]*result.Value, length int64, elem types.Type, hint string) string {
	var parts []string
	spell := func(i int64) string {
		x := t.value(elems[i], elem, hint+"Elem")
		switch elem.Underlying().(type) {
		case *types.Struct, *types.Array:
			if rest, ok := strings.CutPrefix(x, t.typeName(elem)+"{"); ok {
				return "{" + rest
			}
		}
		return x
	}
	if length <= longestLiteral {
		for i := range length {
			parts = append(parts, spell(i))
		}
	} else {
		for _, i := range slices.Sorted(maps.Keys(elems)) {
			if !isZero(elems[i]) {
				parts = append(parts, fmt.Sprintf("%d: %s", i, spell(i)))
			}
		}
	}
	return "{" + strings.Join(parts, ", ") + "}"
}

func (t *test) interfaceValue(v *result.Value, typ types.Type, iface *types.Interface, hint string) string {
	if v.Dynamic != nil {
		dynamic := t.origins.Dynamic(v.Dynamic)
		if dynamic == nil {
			cannot("it needs a value of type %s", v.Dynamic.Name)
		}
		var held *result.Value
		if len(v.Elems) > 0 {
			held = v.Elems[0]
		}
		if global := t.heldByGlobal(held); global != "" {
			return global
		}
		return t.typedValue(held, dynamic, hint)
	}
	return t.fakeInterface(v, typ, iface, hint)
}

// heldByGlobal names the package-level variable that holds v from the start, such as io.EOF; or returns "".
func (t *test) heldByGlobal(v *result.Value) string {
	if v == nil || v.Object == nil || !v.Object.Indirect {
		return ""
	}
	if global := t.origins.Global(v.Object.Global); global != nil && types.IsInterface(global.Type()) {
		return t.member(global)
	}
	return ""
}
