// Package show writes the values of a counterexample as text, in the user's names and with their aliasing.
package show

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// Limits on what is written out.
const (
	maxElements = 16
	maxDepth    = 8
	maxText     = 200
)

// Value returns the text of one value.
func Value(v *result.Value) string { return new(Names).text(v, "", 0) }

// Results returns the text of a function's results. Several are a struct with no name.
func Results(v *result.Value) string {
	if v.Type.Kind != ir.KindStruct || !isTuple(v.Type) {
		return Value(v)
	}
	var parts []string
	for _, e := range v.Elems {
		parts = append(parts, Value(e))
	}
	return strings.Join(parts, ", ")
}

func isTuple(t *ir.Type) bool {
	return t.Format == "" && (t.Name == "" || strings.HasPrefix(t.Name, "tuple"))
}

// Message returns the string that a value is, or that it just wraps, as an error often does.
func Message(v *result.Value) (string, bool) {
	for range maxDepth {
		switch kind := v.Type.Kind; {
		case kind == ir.KindString:
			text, err := strconv.Unquote(v.Literal)
			return text, err == nil
		case (kind == ir.KindInterface || kind == ir.KindStruct) && len(v.Elems) > 0 && len(v.Elems) <= 2:
			v = v.Elems[0]
		case kind == ir.KindPointer && !v.Nil && at(v.Object, v.Path) != nil:
			v = at(v.Object, v.Path)
		default:
			return "", false
		}
	}
	return "", false
}

// at returns the value that a path leads to in an object, or nil.
func at(o *result.Object, path []int64) *result.Value {
	v := o.Elems[path[0]]
	for _, i := range path[1:] {
		if v == nil || i >= int64(len(v.Elems)) {
			return nil
		}
		v = v.Elems[i]
	}
	return v
}

// step returns the path of the element that lies n after the one at path.
func step(path []int64, n int64) []int64 {
	path = slices.Clone(path)
	path[len(path)-1] += n
	return path
}

// Describe sets the text of some inputs, and remembers by which names their memory goes.
func (n *Names) Describe(inputs []*result.Input) {
	for _, in := range inputs {
		in.Text = n.text(in.Value, in.Name, 0)
	}
}

// text returns the text of a value that the user would call name.
func (n *Names) text(v *result.Value, name string, depth int) string {
	switch kind := v.Type.Kind; {
	case v.Nil:
		return "nil"
	case depth > maxDepth:
		return "…"
	case kind == ir.KindString && len(v.Literal) > maxText:
		return fmt.Sprintf("%s…\" (%d bytes)", strings.ToValidUTF8(v.Literal[:maxText], ""), v.Len)
	case kind == ir.KindStruct:
		return n.structText(v, name, depth)
	case kind == ir.KindArray:
		return list(int64(len(v.Elems)), func(i int64) string { return n.text(v.Elems[i], index(name, i), depth+1) })
	case kind == ir.KindInterface && v.Dynamic != nil && sentinel(v.Elems[0]) != "":
		return sentinel(v.Elems[0])
	case kind == ir.KindInterface && v.Dynamic != nil:
		held := n.text(v.Elems[0], name+".("+v.Dynamic.Name+")", depth+1)
		if k := v.Dynamic.Type.Kind; k == ir.KindStruct || k == ir.KindPointer && !v.Elems[0].Nil || v.Dynamic.Name == "string" || v.Dynamic.Name == "int" {
			return held
		}
		return v.Dynamic.Name + "(" + held + ")"
	case kind == ir.KindInterface:
		return "a value of some other type"
	case kind == ir.KindFunc:
		return cmp.Or(v.Literal, "some func")
	case v.Object != nil:
		return n.referenceText(v, name, depth)
	}
	return v.Literal
}

func (n *Names) structText(v *result.Value, name string, depth int) string {
	t := v.Type
	if t.ZeroInput || t.NoInput != "" {
		return t.Name + "{}"
	}
	var parts []string
	format := t.Format
	for i, e := range v.Elems {
		text := n.text(e, field(name, t.Fields[i].Name), depth+1)
		format = strings.Replace(format, "%v", text, 1)
		if t.Fields[i].Name != "_" && (!isZero(e) || len(v.Elems) <= 4 && e.Type.Kind != ir.KindStruct) {
			parts = append(parts, t.Fields[i].Name+": "+text)
		}
	}
	return cmp.Or(format, t.Name+"{"+strings.Join(parts, ", ")+"}")
}

func isZero(v *result.Value) bool {
	switch v.Type.Kind {
	case ir.KindStruct, ir.KindArray:
		return !slices.ContainsFunc(v.Elems, func(e *result.Value) bool { return !isZero(e) })
	}
	return v.Nil || v.Literal == "0" || v.Literal == "false" || v.Literal == `""`
}

func list(length int64, elem func(int64) string) string {
	var parts []string
	for i := range min(length, maxElements) {
		parts = append(parts, elem(i))
	}
	if length > maxElements {
		parts = append(parts, fmt.Sprintf("… %d in all", length))
	}
	return "[" + strings.Join(parts, ", ") + "]"
}

func (n *Names) referenceText(v *result.Value, name string, depth int) string {
	if alias := n.alias(v); alias != "" {
		return alias
	}
	shared := n.overlap(v, name)
	if name != "" || v.Type.Kind != ir.KindSlice {
		n.refs = append(n.refs, reference{cmp.Or(name, "itself"), v})
	}
	elem := func(path []int64, name string) string {
		if held := at(v.Object, path); held != nil {
			return n.text(held, name, depth+1)
		}
		return "_"
	}
	switch v.Type.Kind {
	case ir.KindMap:
		return "map" + list(v.Object.Len, func(i int64) string {
			if i >= int64(len(v.Object.Entries)) {
				return "…"
			}
			e := v.Object.Entries[i]
			key := n.text(e.Key, "", depth+1)
			return key + ": " + n.text(e.Elem, name+"["+key+"]", depth+1)
		})
	case ir.KindSlice:
		text := list(v.Len, func(i int64) string { return elem(step(v.Path, i), index(name, i)) })
		if v.Cap != v.Len {
			text += fmt.Sprintf(" with cap %d", v.Cap)
		}
		return text + shared
	}
	if t := v.Type.Elem; t != nil && t.Kind == ir.KindArray {
		return "&" + list(t.Len, func(i int64) string { return elem(step(v.Path, i), index(name, i)) }) + shared
	}
	return "&" + elem(v.Path, "*"+name) + shared
}
