package check

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

type kind uint8

const (
	unresolvedKind kind = iota // a typedef that is reached again while it is being resolved
	voidKind
	basicKind
	opaqueKind // a type parameter that stands for no type in particular
	pointerKind
	functionKind   // args are the result and the parameters
	arrayKind      // T[], a slice that one object owns
	collectionKind // an immutable slice: $seq, $set, $map, $rel, $herbrand, $mem
	erasedKind     // a collection of void: an interface value
	structKind
	unionKind // a struct with the members, then the index of the one last assigned
	sliceKind
	tableKind
	fixedKind
)

// A typ is a type of the text, which tells apart more than its ir does. Two are
// identical when they are the same pointer.
type typ struct {
	kind   kind
	id     int
	name   string // of a basic type, a record or a constructor
	args   []*typ
	elem   *typ // of what can be dereferenced or indexed
	depth  int
	ir     *ir.Type
	record *record
	box    *ir.RuntimeType // under which it is erased
}

// A record is the inside of a struct or a union.
type record struct {
	decl   *syntax.Record // nil for a tuple
	scope  *scope
	fields []field
	size   int64 // in scalars; 0 until it is measured, -1 while it is

	measuring bool // the lengths of its arrays are being translated
}

type field struct {
	name string
	t    *typ
}

// A universe makes each type once.
type universe struct {
	ir      ir.Types
	known   map[string]*typ
	slices  map[sliceKey]*ir.Type
	systems map[systemKey]*ir.Func
	count   int

	void, boolean, integer, int64, char, real, float32, float64, proc, str, iface *typ
}

func newUniverse() *universe {
	u := &universe{known: map[string]*typ{}, slices: map[sliceKey]*ir.Type{}, systems: map[systemKey]*ir.Func{}}
	basic := func(name string, t *ir.Type) *typ {
		u.known[name] = u.add(&typ{kind: basicKind, name: name, ir: t})
		return u.known[name]
	}
	for _, t := range []*ir.Type{ir.Int8, ir.Int16, ir.Int32, ir.Uint8, ir.Uint16, ir.Uint32, ir.Uint64} {
		basic(t.String(), t)
	}
	u.void, u.boolean, u.integer, u.int64 = basic("void", nil), basic("$bool", ir.Bool), basic("$int", ir.Int), basic("$int64", ir.Int64)
	u.char, u.real, u.proc = basic("$char", ir.Int32), basic("$real", ir.Real), basic("$proc", ir.Proc)
	u.float32, u.float64 = basic("$float32", ir.Float32), basic("$float64", ir.Float64)
	u.str, u.iface = basic("$string", ir.String), basic("$iface", ir.Interface)
	u.void.kind = voidKind
	basic("$heap", &ir.Type{Kind: ir.KindStruct, Name: "$heap"})
	return u
}

func (u *universe) add(t *typ) *typ {
	u.count++
	t.id = u.count
	for _, arg := range t.args {
		t.depth = max(t.depth, arg.depth+1)
	}
	return t
}

func keyOf(name string, args []*typ) string {
	key := []byte(name)
	for _, arg := range args {
		key = strconv.AppendInt(append(key, ' '), int64(arg.id), 36)
	}
	return string(key)
}

// make returns the type that a constructor gives. The first time, complete fills it in.
func (u *universe) make(k kind, name string, args []*typ, complete func(*typ)) *typ {
	key := keyOf(name, args)
	if u.known[key] == nil {
		t := u.add(&typ{kind: k, name: name, args: args})
		complete(t)
		u.known[key] = t
	}
	return u.known[key]
}

func (u *universe) pointer(elem *typ) *typ {
	return u.make(pointerKind, "*", []*typ{elem}, func(t *typ) {
		if t.elem, t.ir = elem, u.ir.Pointer(elem.ir); elem.kind == functionKind {
			t.ir = elem.ir
		}
	})
}

func (u *universe) function(result *typ, params []*typ) *typ {
	return u.make(functionKind, "()", append([]*typ{result}, params...), func(t *typ) {
		irParams := make([]*ir.Type, len(params))
		for i, p := range params {
			irParams[i] = p.ir
		}
		t.ir = u.ir.Func(irParams, result.ir)
	})
}

// sequence returns a type whose values are slices of elem.
func (u *universe) sequence(k kind, name string, args []*typ, elem *typ) *typ {
	sharing := ir.Immutable
	switch name {
	case "$slice":
		sharing = ir.Shared
	case "[]", "$owned":
		sharing = ir.Owned
	}
	return u.make(k, name, args, func(t *typ) { t.elem, t.ir = elem, u.sliceType(elem.ir, sharing) })
}

type sliceKey struct {
	elem    *ir.Type
	sharing ir.Sharing
}

func (u *universe) sliceType(elem *ir.Type, sharing ir.Sharing) *ir.Type {
	if sharing == ir.Shared {
		return u.ir.Slice(elem)
	}
	key := sliceKey{elem, sharing}
	if u.slices[key] == nil {
		u.slices[key] = &ir.Type{Kind: ir.KindSlice, Elem: elem, Sharing: sharing}
	}
	return u.slices[key]
}

func (u *universe) array(elem *typ) *typ { return u.sequence(arrayKind, "[]", []*typ{elem}, elem) }
func (u *universe) slice(elem *typ) *typ { return u.sequence(sliceKind, "$slice", []*typ{elem}, elem) }
func (u *universe) mem() *typ            { return u.sequence(collectionKind, "$mem", nil, u.pointer(u.void)) }

func (u *universe) tuple(parts []*typ) *typ {
	return u.make(structKind, "$tuple", parts, func(t *typ) {
		t.record, t.ir = &record{}, &ir.Type{Kind: ir.KindStruct, Name: "tuple"}
		for i, part := range parts {
			t.addField("_"+strconv.Itoa(i), "_"+strconv.Itoa(i), part)
		}
	})
}

func (u *universe) opaques(params []syntax.Name) []*typ {
	types := make([]*typ, len(params))
	for i, param := range params {
		types[i] = u.add(&typ{kind: opaqueKind, name: param.Text, ir: ir.Int})
	}
	return types
}

func (t *typ) addField(name, shown string, ft *typ) {
	t.record.fields = append(t.record.fields, field{name, ft})
	t.ir.Fields = append(t.ir.Fields, ir.StructField{Name: shown, Type: ft.ir})
}

func (t *typ) isInteger() bool { return t.kind == basicKind && t.ir.IsInteger() && t.name != "$char" }
func (t *typ) isFloat() bool   { return t.kind == basicKind && t.ir.IsFloat() }
func (t *typ) isNumber() bool {
	return t.kind == opaqueKind || t.kind == basicKind && t.ir.IsNumeric() && t.name != "$char"
}
func (t *typ) isHerbrand() bool        { return t.kind == collectionKind && t.name == "$herbrand" }
func (t *typ) isFunctionPointer() bool { return t.kind == pointerKind && t.elem.kind == functionKind }
func (t *typ) isDataPointer() bool     { return t.kind == pointerKind && t.elem.kind != functionKind }
func (t *typ) isObjectPointer() bool   { return t.isDataPointer() && t.elem.kind != voidKind }
func (t *typ) isSlice() bool           { return t.ir != nil && t.ir.Kind == ir.KindSlice }

// holds reports whether t, or a member of it, satisfies test.
func (t *typ) holds(test func(*typ) bool) bool {
	if test(t) {
		return true
	}
	if t.record != nil {
		for _, f := range t.record.fields {
			if f.t.holds(test) {
				return true
			}
		}
	}
	return false
}

func (t *typ) holdsArrays() bool { return t.holds(func(u *typ) bool { return u.kind == arrayKind }) }

func (t *typ) String() string { return t.spell(6) }

func (t *typ) spell(depth int) string {
	if depth == 0 {
		return "..."
	}
	args := make([]string, len(t.args))
	for i, arg := range t.args {
		args[i] = arg.spell(depth - 1)
	}
	switch {
	case t.isFunctionPointer():
		return strings.Replace(args[0], " (", " (*)(", 1)
	case t.kind == pointerKind && t.elem.kind == arrayKind:
		return strings.TrimSuffix(args[0], "[]") + " (*)[]"
	case t.kind == pointerKind, t.kind == arrayKind:
		return args[0] + t.name
	case t.kind == functionKind:
		return fmt.Sprintf("%s (%s)", args[0], strings.Join(args[1:], ", "))
	case t.kind == fixedKind:
		return fmt.Sprintf("$array<%s, %d>", args[0], t.ir.Len)
	case len(args) > 0:
		return t.name + "<" + strings.Join(args, ", ") + ">"
	}
	return t.name
}
