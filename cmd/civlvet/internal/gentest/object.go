package gentest

import (
	"fmt"
	"go/types"
	"maps"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/engine/result"
)

const (
	longestLiteral = 32      // elements that are all written out
	largestObject  = 1 << 28 // bytes
)

// An object is an allocation among the inputs.
type object struct {
	*result.Object
	references int
	typ        types.Type // of its elements, or of the map; nil until a reference to the whole tells
	isArray    bool       // it is held as a slice, not as a pointer to one element

	name             string
	building, cyclic bool
}

// survey finds the objects that a value reaches, and how each is referred to.
func (t *test) survey(v *result.Value, typ types.Type) {
	if isZero(v) || typ == nil {
		return
	}
	switch u := typ.Underlying().(type) {
	case *types.Struct:
		for i, elem := range v.Elems {
			t.survey(elem, u.Field(i).Type())
		}
	case *types.Array:
		for _, elem := range v.Elems {
			t.survey(elem, u.Elem())
		}
	case *types.Interface:
		if v.Dynamic != nil && len(v.Elems) > 0 {
			t.survey(v.Elems[0], t.origins.Dynamic(v.Dynamic))
		} else {
			t.unknowns[[2]int64{v.UnknownType, v.UnknownValue}]++
		}
		for m := range u.Methods() {
			t.surveyReturns(v.Returns, t.origins.MethodKey(m), m.Signature())
		}
	case *types.Signature:
		t.surveyReturns(v.Returns, "", u)
	case *types.Pointer:
		t.surveyObject(v, u.Elem(), false)
	case *types.Slice:
		t.surveyObject(v, u.Elem(), true)
	case *types.Map:
		t.surveyObject(v, typ, false)
	}
}

func (t *test) surveyReturns(returns []result.Return, key string, sig *types.Signature) {
	for _, r := range returns {
		for i, typ := range typesOf(sig.Results()) {
			switch {
			case r.Method != key || r.Value == nil:
			case sig.Results().Len() == 1:
				t.survey(r.Value, typ)
			default:
				t.survey(r.Value.Elems[i], typ)
			}
		}
	}
}

func (t *test) surveyObject(v *result.Value, typ types.Type, isSlice bool) {
	if v.Object == nil {
		return
	}
	o := t.objects[v.Object]
	if o == nil {
		o = &object{Object: v.Object, isArray: !v.Object.IsMap && v.Object.Len != 1}
		t.objects[v.Object], t.order = o, append(t.order, o)
	}
	o.references++
	if len(v.Path) > 1 {
		return
	}
	if array, ok := typ.Underlying().(*types.Array); ok && !isSlice && v.Type.Elem != o.Type {
		typ, isSlice = array.Elem(), true // a pointer to an array, which the object holds as its elements
	}
	o.isArray = o.isArray || isSlice
	t.surveyContents(o, typ)
}

func (t *test) surveyContents(o *object, typ types.Type) {
	if o.typ != nil {
		return
	}
	o.typ = typ
	for _, i := range slices.Sorted(maps.Keys(o.Elems)) {
		t.survey(o.Elems[i], typ)
	}
	if m, ok := typ.Underlying().(*types.Map); ok && o.IsMap {
		for _, entry := range o.Entries {
			t.survey(entry.Key, m.Key())
			t.survey(entry.Elem, m.Elem())
		}
	}
}

// finishSurvey finds a type for each object that is only referred to in part.
func (t *test) finishSurvey() {
	for i := 0; i < len(t.order); i++ {
		if o := t.order[i]; o.typ == nil && o.Global == nil {
			typ := t.origins.Underlying(o.Type)
			if typ == nil {
				cannot("an input points into something of an unknown type")
			}
			t.surveyContents(o, typ)
		}
	}
}

// reference spells a pointer, slice or map.
func (t *test) reference(v *result.Value, typ types.Type, hint string) string {
	_, isSlice := typ.Underlying().(*types.Slice)
	if v.Object == nil {
		if _, isPointer := typ.Underlying().(*types.Pointer); isPointer {
			return "new(" + t.typeName(typ.Underlying().(*types.Pointer).Elem()) + ")"
		}
		return t.typeName(typ) + "{}"
	}
	o := t.objects[v.Object]
	first := int64(0)
	if len(v.Path) > 0 {
		first = v.Path[len(v.Path)-1]
	}
	isWhole := len(v.Path) <= 1 && first == 0 && isSlice == o.isArray && (!isSlice || v.Len == o.Len && v.Cap == o.Len)
	x, held := t.allocate(o, hint, isWhole)
	switch {
	case isWhole && (o.Global == nil || !isSlice):
	case isSlice:
		x, held = t.follow(x, held, v.Path[:max(0, len(v.Path)-1)])
		x = fmt.Sprintf("%s[%d:%d:%d]", x, first, first+v.Len, first+v.Cap)
		held = types.NewSlice(elemOf(held))
	default:
		x, held = t.follow(x, held, v.Path)
		if array, ok := elemOf(typ).Underlying().(*types.Array); ok && !types.Identical(held.Underlying(), array) {
			at := strings.LastIndexByte(x, '[')
			return t.convert(typ, fmt.Sprintf("%s[%d:]", x[:at], first))
		}
		x, held = "&"+x, types.NewPointer(held)
	}
	if !types.AssignableTo(held, typ) {
		if !types.ConvertibleTo(held, typ) {
			cannot("inputs of the types %s and %s share memory", t.typeName(held), t.typeName(typ))
		}
		x = t.convert(typ, x)
	}
	return x
}

func elemOf(t types.Type) types.Type { return t.Underlying().(interface{ Elem() types.Type }).Elem() }

// follow selects along a path from the variable that holds an object.
func (t *test) follow(x string, typ types.Type, path []int64) (string, types.Type) {
	if _, isPointer := typ.Underlying().(*types.Pointer); isPointer && len(path) > 0 {
		if typ, path = elemOf(typ), path[1:]; strings.HasPrefix(x, "&") {
			x = x[1:]
		} else if len(path) == 0 {
			x = "(*" + x + ")"
		}
	}
	for _, step := range path {
		fields, isStruct := typ.Underlying().(*types.Struct)
		if !isStruct {
			x, typ = fmt.Sprintf("%s[%d]", x, step), elemOf(typ)
			continue
		}
		field := fields.Field(int(step))
		if !t.isVisible(field) || field.Name() == "_" {
			cannot("an input points to the unexported field %s of another package's struct", field.Name())
		}
		x, typ = x+"."+field.Name(), field.Type()
	}
	return x, typ
}

// allocate returns an expression that holds an object, and its type. That is a
// variable, unless the object is used once and as a whole.
func (t *test) allocate(o *object, hint string, isWhole bool) (string, types.Type) {
	if o.Global != nil {
		return t.globalObject(o)
	}
	held := o.typ
	if o.isArray {
		held = types.NewSlice(o.typ)
	} else if !o.IsMap {
		held = types.NewPointer(o.typ)
	}
	if o.building && !o.cyclic {
		o.cyclic = true
		t.printf("%s := %s", o.name, t.blank(o, held))
	}
	if o.name != "" {
		return o.name, held
	}
	if size := types.SizesFor("gc", "amd64").Sizeof(o.typ); o.isArray && size > 0 && o.Len > largestObject/size {
		cannot("it needs a slice of %d elements", o.Len)
	}
	isLong := o.isArray && o.Len > longestLiteral
	if isWhole && o.references == 1 && !isLong {
		return t.contentsOf(o, held, hint), held
	}
	if !isWhole {
		hint += "Memory"
	}
	o.name, o.building = t.local(hint), true
	if isLong {
		t.allocate(o, hint, isWhole)
		for _, i := range slices.Sorted(maps.Keys(o.Elems)) {
			if !isZero(o.Elems[i]) {
				t.printf("%s[%d] = %s", o.name, i, t.value(o.Elems[i], o.typ, hint+"Elem"))
			}
		}
		return o.name, held
	}
	switch contents := t.contentsOf(o, held, hint); {
	case !o.cyclic:
		t.printf("%s := %s", o.name, contents)
	case o.IsMap:
		t.printf("%s.Copy(%s, %s)", t.standard("maps"), o.name, contents)
	case o.isArray:
		t.printf("copy(%s, %s)", o.name, contents)
	case strings.HasPrefix(contents, "&"):
		t.printf("*%s = %s", o.name, contents[1:])
	default:
		t.printf("*%s = *%s", o.name, contents)
	}
	o.building = false
	return o.name, held
}

// blank allocates an object that is filled in later.
func (t *test) blank(o *object, held types.Type) string {
	switch {
	case o.IsMap:
		return t.typeName(held) + "{}"
	case o.isArray:
		return fmt.Sprintf("make(%s, %d)", t.typeName(held), o.Len)
	}
	return "new(" + t.typeName(o.typ) + ")"
}

func (t *test) contentsOf(o *object, held types.Type, hint string) string {
	switch {
	case o.IsMap:
		m := held.Underlying().(*types.Map)
		return t.typeName(held) + "{" + join(o.Entries, func(e result.Entry) string {
			return t.value(e.Key, m.Key(), hint+"Key") + ": " + t.value(e.Elem, m.Elem(), hint+"Elem")
		}) + "}"
	case o.isArray:
		return t.typeName(held) + t.elements(o.Elems, o.Len, o.typ, hint)
	}
	if isZero(o.Elems[0]) {
		return t.blank(o, held)
	}
	x := t.typedValue(o.Elems[0], o.typ, hint+"Target")
	switch o.typ.Underlying().(type) {
	case *types.Struct, *types.Array:
		if strings.HasPrefix(x, t.typeName(o.typ)+"{") {
			return "&" + x
		}
	}
	return t.helper("New") + "(" + x + ")"
}

// globalObject refers to a package-level variable, or to what it refers to from the start.
func (t *test) globalObject(o *object) (string, types.Type) {
	global := t.origins.Global(o.Global)
	if global == nil {
		cannot("an input refers to the variable %s", o.Global.Name)
	}
	if !o.Indirect {
		return "&" + t.member(global), types.NewPointer(global.Type())
	}
	switch global.Type().Underlying().(type) {
	case *types.Pointer, *types.Slice, *types.Map:
	default:
		cannot("an input shares memory with the inside of %s", global.Name())
	}
	return t.member(global), global.Type()
}
