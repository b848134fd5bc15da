package reflect

import "civl/mirror"

func MakeSlice(typ Type, len, cap int) Value {
	switch {
	case typ.Kind() != Slice:
		panic("reflect.MakeSlice of non-slice type")
	case len < 0:
		panic("reflect.MakeSlice: negative len")
	case cap < 0:
		panic("reflect.MakeSlice: negative cap")
	case len > cap:
		panic("reflect.MakeSlice: len > cap")
	}
	return Value{ref: mirror.Make(typ.common().ref, len, cap), kind: Slice}
}

// elements returns a slice of the elements of v, which is a slice or an array.
func (v Value) elements(method string) mirror.Ref {
	if v.kind == Array {
		return mirror.AsSlice(v.ref)
	}
	v.mustBe(Slice, method)
	return v.ref
}

// arrayLen is the length of an array or of a pointer to one.
func (v Value) arrayLen(method string) int {
	if v.kind == Pointer && v.Type().Elem().Kind() == Array {
		return v.Type().Elem().Len()
	}
	v.mustBe(Array, method)
	return v.rtype().Len()
}

func (v Value) Len() int {
	switch v.kind {
	case Slice, Map, Chan:
		return mirror.Len(v.ref)
	case String:
		return len(read[string](v))
	}
	return v.arrayLen("Len")
}

func (v Value) Cap() int {
	if v.kind == Slice || v.kind == Chan {
		return mirror.Cap(v.ref)
	}
	return v.arrayLen("Cap")
}

func (v Value) Index(i int) Value {
	if v.kind == String {
		checkIndex(i, v.Len(), "reflect: string index out of range")
		return Value{mirror.Of(read[string](v)[i]), Uint8, v.inherited()}
	}
	elements, access := v.elements("Index"), v.inherited()
	if i < 0 || i >= mirror.Len(elements) {
		panic("reflect: " + v.kind.String() + " index out of range")
	}
	if v.kind == Slice || v.CanAddr() {
		access |= addressable
	}
	return valueAt(mirror.Index(elements, i), access)
}

func (v Value) Slice(i, j int) Value {
	if v.kind != String {
		return v.slice("Slice", i, j, mirror.Cap(v.elements("Slice")))
	}
	if i < 0 || j < i || j > v.Len() {
		panic("reflect.Value.Slice: string slice index out of bounds")
	}
	part := v.copyAs(v.ref)
	write(part, read[string](v)[i:j])
	return part
}

func (v Value) Slice3(i, j, k int) Value { return v.slice("Slice3", i, j, k) }

func (v Value) slice(method string, i, j, k int) Value {
	if v.kind == Array && !v.CanAddr() {
		panic("reflect.Value." + method + ": slice of unaddressable array")
	}
	whole := Value{v.elements(method), Slice, v.access}
	if i < 0 || j < i || k < j || k > whole.Cap() {
		panic("reflect.Value." + method + ": slice index out of bounds")
	}
	part := whole.copyAs(whole.ref)
	mirror.Reslice(part.ref, i, j, k)
	return part
}

func (v Value) mustBeSettableSlice(method string) {
	v.mustBeSettable(method)
	v.mustBe(Slice, method)
}

func (v Value) SetLen(n int) {
	v.mustBeSettableSlice("SetLen")
	if n < 0 || n > v.Cap() {
		panic("reflect: slice length out of range in SetLen")
	}
	mirror.Reslice(v.ref, 0, n, v.Cap())
}

func (v Value) SetCap(n int) {
	v.mustBeSettableSlice("SetCap")
	if n < v.Len() || n > v.Cap() {
		panic("reflect: slice capacity out of range in SetCap")
	}
	mirror.Reslice(v.ref, 0, v.Len(), n)
}

func (v Value) Grow(n int) {
	v.mustBeSettableSlice("Grow")
	if n < 0 {
		panic("reflect.Value.Grow: negative len")
	}
	mirror.Grow(v.ref, n)
}

func (v Value) Clear() {
	if v.kind != Map {
		v.mustBe(Slice, "Clear")
	}
	mirror.Clear(v.ref)
}

func (v Value) Bytes() []byte {
	elements := v.elements("Bytes")
	if v.Type().Elem().Kind() != Uint8 {
		panic("reflect.Value.Bytes of non-byte " + v.kind.String())
	}
	if v.kind == Array && !v.CanAddr() {
		panic("reflect.Value.Bytes of unaddressable byte array")
	}
	return *(*[]byte)(mirror.Pointer(elements))
}

func (v Value) SetBytes(x []byte) {
	v.mustBeSettableSlice("SetBytes")
	if v.Type().Elem().Kind() != Uint8 {
		panic("reflect.Value.SetBytes of non-byte slice")
	}
	write(v, x)
}

// extended returns the slice v with n more elements.
func (v Value) extended(n int, method string) Value {
	v.mustBe(Slice, method)
	longer := v.copyAs(v.ref)
	mirror.Grow(longer.ref, n)
	mirror.Reslice(longer.ref, 0, v.Len()+n, longer.Cap())
	return longer
}

func Append(s Value, x ...Value) Value {
	longer := s.extended(len(x), "Append")
	for i, elem := range x {
		longer.Index(s.Len() + i).Set(elem)
	}
	return longer
}

func AppendSlice(s, t Value) Value {
	t.mustBe(Slice, "AppendSlice")
	longer := s.extended(t.Len(), "AppendSlice")
	Copy(longer.Slice(s.Len(), longer.Len()), t)
	return longer
}

func Copy(dst, src Value) int {
	to := dst.elements("Copy")
	if dst.kind == Array {
		dst.mustBeSettable("Copy")
	}
	dst.mustBePublic("Copy")
	src.mustBePublic("Copy")
	if src.kind == String && dst.Type().Elem().Kind() == Uint8 {
		return copy(dst.Bytes(), src.String())
	}
	from := src.elements("Copy")
	if want, have := dst.Type().Elem(), src.Type().Elem(); want != have {
		panic("reflect.Copy: " + want.String() + " != " + have.String())
	}
	return mirror.CopyElems(to, mirror.Pointer(from))
}

func Swapper(slice any) func(i, j int) {
	v := ValueOf(slice)
	if v.kind != Slice {
		panic(&ValueError{"Swapper", v.kind})
	}
	return mirror.Swapper(v.ref)
}
