package reflect

import (
	"civl/mirror"
	"errors"
	"iter"
	"strconv"
)

type StructField struct {
	Name      string
	PkgPath   string
	Type      Type
	Tag       StructTag
	Offset    uintptr
	Index     []int
	Anonymous bool
}

func (f StructField) IsExported() bool { return f.PkgPath == "" }

type StructTag string

func (tag StructTag) Get(key string) string {
	value, _ := tag.Lookup(key)
	return value
}

func (tag StructTag) Lookup(key string) (value string, ok bool) {
	for at := 0; at < len(tag); {
		if tag[at] == ' ' {
			at++
			continue
		}
		colon := at
		for colon < len(tag) && tag[colon] > ' ' && tag[colon] != ':' && tag[colon] != '"' && tag[colon] != 0x7f {
			colon++
		}
		if colon == at || colon+2 > len(tag) || tag[colon:colon+2] != `:"` {
			break
		}
		closing := colon + 2
		for ; closing < len(tag) && tag[closing] != '"'; closing++ {
			if tag[closing] == '\\' {
				closing++
			}
		}
		if closing >= len(tag) {
			break
		}
		if string(tag[at:colon]) == key {
			value, err := strconv.Unquote(string(tag[colon+1 : closing+1]))
			return value, err == nil
		}
		at = closing + 1
	}
	return "", false
}

func (t rtype) Field(i int) StructField {
	checkIndex(i, t.infoOf(Struct, "Field").Len, "reflect: Field index out of bounds")
	f := mirror.DescribeField(t.ref, i)
	return StructField{f.Name, f.PkgPath, rtype{f.Type}, StructTag(f.Tag), f.Offset, []int{i}, f.Embedded}
}

// structIn returns t, or what it points to, and whether that is a struct.
func structIn(t Type) (Type, bool) {
	if t.Kind() == Pointer {
		t = t.Elem()
	}
	return t, t.Kind() == Struct
}

func (t rtype) FieldByIndex(index []int) StructField {
	t.infoOf(Struct, "FieldByIndex")
	field := StructField{Type: t}
	for _, i := range index {
		owner, _ := structIn(field.Type)
		field = owner.Field(i)
	}
	return field
}

func (t rtype) FieldByName(name string) (StructField, bool) {
	t.infoOf(Struct, "FieldByName")
	return t.FieldByNameFunc(func(s string) bool { return s == name })
}

func (t rtype) FieldByNameFunc(match func(string) bool) (StructField, bool) {
	t.infoOf(Struct, "FieldByNameFunc")
	return shallowest(allFields(t, nil, nil), match)
}

// allFields lists the fields of t, each followed by those that it promotes.
func allFields(t Type, prefix []int, enclosing []Type) (fields []StructField) {
	for _, outer := range enclosing {
		if outer == t {
			return nil
		}
	}
	for i := range t.NumField() {
		f := t.Field(i)
		f.Index = append(prefix[:len(prefix):len(prefix)], i)
		fields = append(fields, f)
		if inner, ok := structIn(f.Type); ok && f.Anonymous {
			fields = append(fields, allFields(inner, f.Index, append(enclosing, t))...)
		}
	}
	return fields
}

// shallowest returns the matching field of least depth, if there is just one.
func shallowest(fields []StructField, match func(string) bool) (best StructField, unique bool) {
	for _, f := range fields {
		deeper := best.Index != nil && len(f.Index) > len(best.Index)
		if !deeper && match(f.Name) {
			best, unique = f, len(f.Index) != len(best.Index)
		}
	}
	if !unique {
		return StructField{}, false
	}
	return best, true
}

func VisibleFields(t Type) []StructField {
	if t == nil || t.Kind() != Struct {
		panic("reflect.VisibleFields of non-struct type")
	}
	all, visible := allFields(t, nil, nil), []StructField{}
	for _, f := range all {
		if best, ok := shallowest(all, func(s string) bool { return s == f.Name }); ok && len(best.Index) == len(f.Index) {
			visible = append(visible, f)
		}
	}
	return visible
}

func (v Value) NumField() int {
	v.mustBe(Struct, "NumField")
	return mirror.Describe(v.ref).Len
}

func (v Value) Field(i int) Value {
	v.mustBe(Struct, "Field")
	checkIndex(i, mirror.Describe(v.ref).Len, "reflect: Field index out of range")
	access := v.access &^ embeddedPrivate
	if f := mirror.DescribeField(v.ref, i); f.PkgPath != "" && f.Embedded {
		access |= embeddedPrivate
	} else if f.PkgPath != "" {
		access |= private
	}
	return valueAt(mirror.Field(v.ref, i), access)
}

func (v Value) FieldByIndex(index []int) Value {
	field, err := v.FieldByIndexErr(index)
	if err != nil {
		panic("reflect: indirection through nil pointer to embedded struct")
	}
	return field
}

func (v Value) FieldByIndexErr(index []int) (Value, error) {
	v.mustBe(Struct, "FieldByIndex")
	for _, i := range index {
		if v.kind == Pointer && v.IsNil() {
			return Value{}, errors.New("reflect: indirection through nil pointer to embedded struct field " + v.Type().Elem().Name())
		}
		v = Indirect(v).Field(i)
	}
	return v, nil
}

func (v Value) FieldByName(name string) Value {
	v.mustBe(Struct, "FieldByName")
	return v.FieldByNameFunc(func(s string) bool { return s == name })
}

func (v Value) FieldByNameFunc(match func(string) bool) Value {
	f, ok := v.Type().FieldByNameFunc(match)
	if !ok {
		return Value{}
	}
	return v.FieldByIndex(f.Index)
}

func (v Value) Fields() iter.Seq2[StructField, Value] {
	t, n := v.Type(), v.NumField()
	return func(yield func(StructField, Value) bool) {
		for i := 0; i < n && yield(t.Field(i), v.Field(i)); i++ {
		}
	}
}
