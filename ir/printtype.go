package ir

import (
	"fmt"
	"strconv"
	"strings"
)

// String returns t as it is written in CIVL-IR text.
func (t *Type) String() string { return newPrinter(nil).typeName(t) }

func basicName(kind Kind) string {
	if kind == KindInterface {
		return "$iface"
	}
	names := [...]string{
		KindBool: "$bool", KindInt8: "$int8", KindInt16: "$int16", KindInt32: "$int32", KindInt64: "$int64",
		KindUint8: "$uint8", KindUint16: "$uint16", KindUint32: "$uint32", KindUint64: "$uint64",
		KindInt: "$int", KindReal: "$real", KindFloat32: "$float32", KindFloat64: "$float64",
		KindProc: "$proc", KindString: "$string",
	}
	if int(kind) < len(names) {
		return names[kind]
	}
	return ""
}

// typeName spells t, and schedules the definitions that the spelling needs.
func (p *printer) typeName(t *Type) string {
	if t == nil {
		return "void"
	}
	if name := basicName(t.Kind); name != "" {
		return name
	}
	name, known := p.types[t]
	switch {
	case known:
		return name
	case t.Kind == KindStruct:
		name = "struct " + p.tags.claim(t.Name, nil)
		p.later(func() { p.structDefinition(t) })
	case refersToItself(t):
		name = p.symbol(t.Name + "_t")
		p.later(func() { fmt.Fprintf(&p.typeText, "typedef %s %s;\n", p.structure(t), p.types[t]) })
	default:
		name = p.structure(t)
	}
	p.types[t] = name
	return name
}

func (p *printer) structure(t *Type) string {
	switch t.Kind {
	case KindPointer:
		return p.typeName(t.Elem) + "*"
	case KindSlice:
		return [...]string{Shared: "$slice<", Owned: "$owned<", Immutable: "$immutable<"}[t.Sharing] + p.typeName(t.Elem) + ">"
	case KindArray:
		return "$array<" + p.typeName(t.Elem) + ", " + strconv.FormatInt(t.Len, 10) + ">"
	case KindMap:
		return "$table<" + p.typeName(t.Key) + ", " + p.typeName(t.Elem) + ">"
	}
	parts := []string{p.typeName(t.Result)}
	for _, param := range t.Params {
		parts = append(parts, p.typeName(param))
	}
	return "$func<" + strings.Join(parts, ", ") + ">"
}

// refersToItself reports whether t is part of a cycle that no struct's name breaks.
func refersToItself(t *Type) bool {
	seen := map[*Type]bool{}
	var reaches func(*Type) bool
	reaches = func(u *Type) bool {
		if u == nil || u.Kind == KindStruct || seen[u] {
			return false
		}
		seen[u] = true
		for _, part := range append([]*Type{u.Elem, u.Key, u.Result}, u.Params...) {
			if part == t || reaches(part) {
				return true
			}
		}
		return false
	}
	return reaches(t)
}

func (p *printer) fieldNames(t *Type) []string {
	if p.fields[t] == nil {
		taken := names{}
		for _, f := range t.Fields {
			p.fields[t] = append(p.fields[t], taken.claim(f.Name, nil))
		}
	}
	return p.fields[t]
}

func (p *printer) structDefinition(t *Type) {
	w := &p.typeText
	w.WriteString(p.types[t] + renamed(strings.TrimPrefix(p.types[t], "struct "), t.Name))
	w.WriteString(flag("zeroinput", t.ZeroInput) + note("noinput", t.NoInput) + note("format", t.Format) + " {")
	for i, name := range p.fieldNames(t) {
		fmt.Fprintf(w, " %s %s%s;", p.typeName(t.Fields[i].Type), name, renamed(name, t.Fields[i].Name))
	}
	w.WriteString(" };\n")
}
