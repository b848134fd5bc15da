package show

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// Names knows what the user calls the memory in a counterexample. The zero value knows nothing yet.
type Names struct{ refs []reference }

// A reference is a pointer, slice or map with the expression that gives it.
type reference struct {
	name string
	*result.Value
}

func index(name string, i int64) string {
	if strings.HasPrefix(name, "*") {
		name = "(" + name + ")"
	}
	return fmt.Sprintf("%s[%d]", name, i)
}

func field(name, field string) string { return strings.TrimPrefix(name, "*") + "." + field }

// Place returns the name of the variable at a path in an object, and a frame target that covers it. Both are "" if it has none.
func (n *Names) Place(o *result.Object, path []int64) (name, frameTarget string) {
	if v := o.Global; v != nil && !o.Indirect {
		name = v.Name
		if v.T.Kind == ir.KindArray {
			return index(name, path[0]), name
		}
		return descend(name, "", o.Type, path[1:])
	}
	for _, ref := range n.refs {
		last := len(ref.Path) - 1
		if ref.Object != o || last < 0 || len(path) <= last || !slices.Equal(path[:last], ref.Path[:last]) {
			continue
		}
		i, elem := path[last]-ref.Path[last], ref.Type.Elem
		switch {
		case elem == nil:
		case ref.Type.Kind == ir.KindSlice && 0 <= i && i < ref.Len:
			return descend(index(ref.name, i), ref.name+"[:]", elem, path[last+1:])
		case ref.Type.Kind == ir.KindSlice && 0 <= i && i < ref.Cap:
			return index(ref.name, i) + ", past its length", fmt.Sprintf("%s[:cap(%[1]s)]", ref.name)
		case ref.Type.Kind == ir.KindPointer && elem.Kind == ir.KindArray && 0 <= i && i < elem.Len:
			return descend(index(ref.name, i), "*"+ref.name, elem.Elem, path[last+1:])
		case ref.Type.Kind == ir.KindPointer && i == 0:
			return descend("*"+ref.name, "", elem, path[last+1:])
		}
	}
	return "", ""
}

// descend follows a path into a variable. The frame target stops at the first index.
func descend(name, frameTarget string, t *ir.Type, path []int64) (string, string) {
	for _, i := range path {
		switch {
		case t.Kind == ir.KindStruct && i < int64(len(t.Fields)):
			name, t = field(name, t.Fields[i].Name), t.Fields[i].Type
		case t.Kind == ir.KindArray:
			if frameTarget == "" {
				frameTarget = name
			}
			name, t = index(name, i), t.Elem
		}
	}
	if frameTarget == "" {
		frameTarget = name
	}
	return name, frameTarget
}

// Entries is Place for the entries of a map.
func (n *Names) Entries(o *result.Object) (name, frameTarget string) {
	for _, ref := range n.refs {
		if ref.Object == o {
			return "the entries of " + ref.name, ref.name + "[:]"
		}
	}
	return "", ""
}

// sentinel returns the name of the package-level variable whose initial value a pointer is, or "".
func sentinel(v *result.Value) string {
	if o := v.Object; o != nil && o.Indirect && o.Global != nil && v.Type.Kind == ir.KindPointer {
		return path.Base(o.Global.Global.Package) + "." + o.Global.Name
	}
	return ""
}

// alias returns an expression for a reference in terms of those that have names, or "".
func (n *Names) alias(v *result.Value) string {
	for _, ref := range n.refs {
		if ref.Object != v.Object || ref.Type != v.Type {
			continue
		}
		if slices.Equal(ref.Path, v.Path) && ref.Len == v.Len {
			return ref.name
		}
		last := len(v.Path) - 1
		if v.Type.Kind == ir.KindSlice && v.Len > 0 && len(ref.Path) == len(v.Path) && slices.Equal(ref.Path[:last], v.Path[:last]) {
			if from := v.Path[last] - ref.Path[last]; from >= 0 && from+v.Len <= ref.Len {
				return fmt.Sprintf("%s[%d:%d]", ref.name, from, from+v.Len)
			}
		}
	}
	if name := sentinel(v); name != "" {
		return name
	}
	if v.Type.Kind == ir.KindPointer {
		if name, _ := n.Place(v.Object, v.Path); name != "" && !strings.Contains(name, ",") {
			return "&" + name
		}
	}
	return ""
}

// overlap returns a remark on the memory that a reference shares with one that has a name, or "".
func (n *Names) overlap(v *result.Value, name string) string {
	mine := Names{refs: []reference{{name, v}}}
	for _, ref := range n.refs {
		if ref.Object != v.Object || v.Type.Kind == ir.KindMap {
			continue
		}
		if name, _ := mine.Place(ref.Object, ref.Path); name != "" {
			return fmt.Sprintf(" (%s is at %s)", ref.name, name)
		}
		if name, _ := n.Place(v.Object, v.Path); name != "" {
			return " (starting at " + name + ")"
		}
		return " (in the same array as " + ref.name + ")"
	}
	return ""
}
