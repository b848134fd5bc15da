package reflect

import "civl/mirror"

func (t rtype) Implements(u Type) bool {
	if u == nil {
		panic("reflect: nil type passed to Type.Implements")
	}
	if u.Kind() != Interface {
		panic("reflect: non-interface type passed to Type.Implements")
	}
	wanted := u.common().ref
	if t.Kind() != Interface {
		return mirror.Store(mirror.New(wanted), mirror.Load(mirror.New(t.ref)))
	}
	found := 0
	for i := range u.NumMethod() {
		for j := range t.NumMethod() {
			if mirror.DescribeMethod(wanted, i) == mirror.DescribeMethod(t.ref, j) {
				found++
			}
		}
	}
	return found == u.NumMethod()
}

func (t rtype) AssignableTo(u Type) bool {
	if u == nil {
		panic("reflect: nil type passed to Type.AssignableTo")
	}
	to := u.common()
	switch {
	case t == to:
		return true
	case to.Kind() == Interface:
		return t.Implements(u)
	case t.Name() != "" && to.Name() != "":
		return false
	case t.Kind() == Chan && to.Kind() == Chan && t.ChanDir() == BothDir:
		return t.Elem() == to.Elem()
	}
	return t.underlying() == to.underlying()
}

// assignedTo returns v in the layout of t, to which it must be assignable.
func (v Value) assignedTo(t rtype, context string) Value {
	from := v.Type().common()
	if from == t {
		return v
	}
	if !from.AssignableTo(t) {
		panic(context + ": value of type " + from.String() + " is not assignable to type " + t.String())
	}
	if t.Kind() != Interface {
		return v
	}
	boxed := mirror.New(t.ref)
	mirror.Store(boxed, mirror.Load(v.ref))
	return Value{boxed, Interface, v.inherited()}
}

func (t rtype) ConvertibleTo(u Type) bool {
	if u == nil {
		panic("reflect: nil type passed to Type.ConvertibleTo")
	}
	return conversion(t, u.common()) != nil
}

func (v Value) CanConvert(t Type) bool {
	return v.Type().ConvertibleTo(t) && !v.tooShortFor(t)
}

func (v Value) tooShortFor(t Type) bool {
	if t.Kind() == Pointer {
		t = t.Elem()
	}
	return v.kind == Slice && t.Kind() == Array && v.Len() < t.Len()
}

func (v Value) Convert(t Type) Value {
	convert := conversion(v.Type().common(), t.common())
	if convert == nil || v.tooShortFor(t) {
		panic("reflect.Value.Convert: value of type " + v.Type().String() + " cannot be converted to type " + t.String())
	}
	result := valueAt(mirror.New(t.common().ref), addressable)
	convert(result, Value{ref: v.ref, kind: v.kind})
	result.access = v.inherited()
	return result
}

// conversion returns a function that sets a variable of one type from a value of another, or nil.
func conversion(from, to rtype) func(dst, src Value) {
	f, t := from.Kind(), to.Kind()
	switch {
	case t == Interface && from.Implements(to):
		return Value.Set
	case from.AssignableTo(to), sameIgnoringTags(from.underlying(), to.underlying()),
		f == Pointer && t == Pointer && from.Name() == "" && to.Name() == "" &&
			sameIgnoringTags(from.Elem().common().underlying(), to.Elem().common().underlying()):
		return func(dst, src Value) { mirror.Assign(dst.ref, src.pointer()) }
	case (f.integer() || f.float()) && (t.integer() || t.float()):
		return convertNumber
	case f.complex() && t.complex():
		return func(dst, src Value) { dst.SetComplex(src.Complex()) }
	case f.integer() && t == String:
		return convertCodePoint
	case f == String && to.sliceOf(Uint8):
		return func(dst, src Value) { write(dst, []byte(src.String())) }
	case f == String && to.sliceOf(Int32):
		return func(dst, src Value) { write(dst, []rune(src.String())) }
	case t == String && from.sliceOf(Uint8):
		return func(dst, src Value) { dst.SetString(string(read[[]byte](src))) }
	case t == String && from.sliceOf(Int32):
		return func(dst, src Value) { dst.SetString(string(read[[]rune](src))) }
	case f == Slice && t == Array && from.Elem() == to.Elem():
		return func(dst, src Value) { Copy(dst, src) }
	case f == Slice && t == Pointer && to.Elem().Kind() == Array && from.Elem() == to.Elem().Elem():
		return func(dst, src Value) { notModelled[bool]("Value.Convert to a pointer to an array") }
	}
	return nil
}

func (t rtype) sliceOf(elem Kind) bool {
	return t.Kind() == Slice && t.Elem().Kind() == elem && t.Elem().PkgPath() == ""
}

func sameIgnoringTags(t, u Type) bool {
	if t == u {
		return true
	}
	if t.Kind() != u.Kind() || t.Name() != "" || u.Name() != "" {
		return false
	}
	switch t.Kind() {
	case Pointer, Slice:
		return sameIgnoringTags(t.Elem(), u.Elem())
	case Array:
		return t.Len() == u.Len() && sameIgnoringTags(t.Elem(), u.Elem())
	case Map:
		return sameIgnoringTags(t.Key(), u.Key()) && sameIgnoringTags(t.Elem(), u.Elem())
	case Struct:
		same := t.NumField() == u.NumField()
		for i := 0; same && i < t.NumField(); i++ {
			f, g := t.Field(i), u.Field(i)
			same = f.Name == g.Name && f.PkgPath == g.PkgPath && f.Anonymous == g.Anonymous && sameIgnoringTags(f.Type, g.Type)
		}
		return same
	}
	return false
}

func convertNumber(dst, src Value) {
	switch {
	case src.CanInt():
		setNumber(dst, src.Int())
	case src.CanUint():
		setNumber(dst, src.Uint())
	default:
		setNumber(dst, src.Float())
	}
}

func setNumber[T int64 | uint64 | float64](dst Value, x T) {
	switch {
	case dst.CanInt():
		dst.SetInt(int64(x))
	case dst.CanUint():
		dst.SetUint(uint64(x))
	default:
		dst.SetFloat(float64(x))
	}
}

func convertCodePoint(dst, src Value) {
	code := src.Convert(TypeFor[uint64]()).Uint()
	dst.SetString(string(rune(min(code, 1<<30))))
}
