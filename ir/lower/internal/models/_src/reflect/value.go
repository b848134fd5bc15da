package reflect

import (
	"civl/mirror"
	"civl/prim"
	"iter"
	"unsafe"
)

// A Value is a variable, which is a private copy unless it is addressable.
//
//model:noinput a reflect.Value cannot be an input
type Value struct {
	ref    mirror.Ref
	kind   Kind
	access access
}

type access uint8

const (
	addressable     access = 1 << iota
	private                // reached through an unexported field
	embeddedPrivate        // an unexported embedded field, whose exported fields are public
)

// inherited is the access to a value that is read out of v.
func (v Value) inherited() access {
	if v.access&^addressable != 0 {
		return private
	}
	return 0
}

type ValueError struct {
	Method string
	Kind   Kind
}

func (e *ValueError) Error() string {
	what := "zero"
	if e.Kind != Invalid {
		what = e.Kind.String()
	}
	return "reflect: call of " + e.Method + " on " + what + " Value"
}

func (v Value) misuse(method string) *ValueError {
	return &ValueError{"reflect.Value." + method, v.kind}
}

func (v Value) mustBe(kind Kind, method string) {
	if v.kind != kind {
		panic(v.misuse(method))
	}
}

func (v Value) mustBePublic(method string) {
	if v.kind == Invalid {
		panic(v.misuse(method))
	}
	if v.inherited() != 0 {
		panic("reflect: reflect.Value." + method + " using value obtained using unexported field")
	}
}

func (v Value) mustBeSettable(method string) {
	if v.access != addressable {
		v.mustBePublic(method)
		panic("reflect: reflect.Value." + method + " using unaddressable value")
	}
}

func valueAt(ref mirror.Ref, access access) Value { return Value{ref, Kind(mirror.Kind(ref)), access} }

func (v Value) pointer() unsafe.Pointer { return mirror.Pointer(v.ref) }
func (v Value) rtype() rtype            { return rtype{mirror.Type(v.ref)} }

// copyAs returns a copy of v whose type is t, which has the same layout.
func (v Value) copyAs(t mirror.Ref) Value {
	ref := mirror.New(t)
	mirror.Assign(ref, v.pointer())
	return valueAt(ref, v.inherited())
}

func ValueOf(i any) Value {
	if i == nil {
		return Value{}
	}
	mustBeKnown(i)
	return valueAt(mirror.Of(i), 0)
}

func Zero(typ Type) Value {
	if typ == nil {
		panic("reflect: Zero(nil)")
	}
	return valueAt(mirror.New(typ.common().ref), 0)
}

func New(typ Type) Value {
	if typ == nil {
		panic("reflect: New(nil)")
	}
	return ValueOf(mirror.New(typ.common().ref))
}

func NewAt(typ Type, p unsafe.Pointer) Value { return ValueOf(mirror.At(typ.common().ref, p)) }

func Indirect(v Value) Value {
	if v.kind == Pointer {
		return v.Elem()
	}
	return v
}

func TypeAssert[T any](v Value) (T, bool) {
	x, ok := v.Interface().(T)
	return x, ok
}

func (v Value) Kind() Kind    { return v.kind }
func (v Value) IsValid() bool { return v.kind != Invalid }
func (v Value) CanAddr() bool { return v.access&addressable != 0 }
func (v Value) CanSet() bool  { return v.access == addressable }

func (v Value) Type() Type {
	if v.kind == Invalid {
		panic(v.misuse("Type"))
	}
	return v.rtype()
}

func (v Value) CanInterface() bool {
	if v.kind == Invalid {
		panic(v.misuse("CanInterface"))
	}
	return v.access&^addressable == 0
}

func (v Value) Interface() (i any) {
	if v.kind == Invalid {
		panic(v.misuse("Interface"))
	}
	if v.access&^addressable != 0 {
		panic("reflect.Value.Interface: cannot return value obtained from unexported field or method")
	}
	return mirror.Load(v.ref)
}

func (v Value) Addr() Value {
	if !v.CanAddr() {
		panic("reflect.Value.Addr of unaddressable value")
	}
	return Value{mirror.Of(v.ref), Pointer, v.access &^ addressable}
}

func (v Value) Elem() Value {
	switch v.kind {
	case Interface:
		inner := ValueOf(mirror.Load(v.ref))
		if inner.kind != Invalid {
			inner.access = v.inherited()
		}
		return inner
	case Pointer:
		if mirror.IsNil(v.ref) {
			return Value{}
		}
		return valueAt(mirror.Deref(v.ref), v.access|addressable)
	}
	panic(v.misuse("Elem"))
}

// CivlIsOpaque reports whether the interface v holds a value of unknown type.
func (v Value) CivlIsOpaque() bool { return prim.IsOpaque(mirror.Load(v.ref)) }

func (v Value) IsNil() bool {
	switch v.kind {
	case Chan, Func, Map, Pointer, Slice:
		return mirror.IsNil(v.ref)
	case Interface:
		return mirror.Load(v.ref) == nil
	case UnsafePointer:
		return read[unsafe.Pointer](v) == nil
	}
	panic(v.misuse("IsNil"))
}

func (v Value) IsZero() bool {
	switch v.kind {
	case Invalid:
		panic(v.misuse("IsZero"))
	case Chan, Func, Interface, Map, Pointer, Slice, UnsafePointer:
		return v.IsNil()
	case Array:
		for i := range v.Len() {
			if !v.Index(i).IsZero() {
				return false
			}
		}
		return true
	case Struct:
		for i := range v.NumField() {
			if mirror.DescribeField(v.ref, i).Name != "_" && !v.Field(i).IsZero() {
				return false
			}
		}
		return true
	}
	return mirror.Load(v.ref) == mirror.Load(mirror.New(v.ref))
}

func (v Value) Set(x Value) {
	v.mustBeSettable("Set")
	x.mustBePublic("Set")
	mirror.Assign(v.ref, x.assignedTo(v.rtype(), "reflect.Set").pointer())
}

func (v Value) SetZero() {
	v.mustBeSettable("SetZero")
	mirror.Assign(v.ref, mirror.Pointer(mirror.New(v.ref)))
}

func (v Value) Comparable() bool {
	switch v.kind {
	case Invalid:
		return true
	case Interface:
		return v.Elem().Comparable()
	case Array:
		for i := range v.Len() {
			if !v.Index(i).Comparable() {
				return false
			}
		}
	case Struct:
		for i := range v.NumField() {
			if !v.Field(i).Comparable() {
				return false
			}
		}
	}
	return v.rtype().Comparable()
}

func (v Value) Equal(u Value) bool {
	if v.kind == Interface {
		v = v.Elem()
	}
	if u.kind == Interface {
		u = u.Elem()
	}
	if v.kind == Invalid || u.kind == Invalid {
		return v.kind == u.kind
	}
	return mirror.Load(v.ref) == mirror.Load(u.ref)
}

func (v Value) InterfaceData() [2]uintptr { return notModelled[[2]uintptr]("Value.InterfaceData") }
func (v Value) Seq() iter.Seq[Value]      { return notModelled[iter.Seq[Value]]("Value.Seq") }
func (v Value) Seq2() iter.Seq2[Value, Value] {
	return notModelled[iter.Seq2[Value, Value]]("Value.Seq2")
}
