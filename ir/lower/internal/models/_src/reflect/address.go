//model:unmonitored

package reflect

import (
	"civl/mirror"
	"civl/prim"
	"unsafe"
)

type SliceHeader struct {
	Data     uintptr
	Len, Cap int
}

type StringHeader struct {
	Data uintptr
	Len  int
}

func (v Value) Pointer() uintptr {
	switch v.kind {
	case Chan, Func, Map, Pointer, Slice, UnsafePointer:
		return uintptr(mirror.Address(v.ref))
	case String:
		return prim.Approximate[uintptr]("the address of a string")
	}
	panic(v.misuse("Pointer"))
}

func (v Value) UnsafeAddr() uintptr {
	if !v.CanAddr() {
		panic("reflect.Value.UnsafeAddr of unaddressable value")
	}
	return uintptr(prim.Address(v.pointer()))
}

// standIns gives a pointer for each address that is not that of a variable.
//
//model:zeroinput
type standIns struct{ byAddress map[uintptr]*struct{ _ bool } }

var pointers standIns

func (v Value) UnsafePointer() unsafe.Pointer {
	switch {
	case v.kind == UnsafePointer:
		return read[unsafe.Pointer](v)
	case v.kind == Pointer:
		return mirror.Pointer(mirror.Deref(v.ref))
	case v.kind == Slice && v.Len() > 0:
		return v.Index(0).pointer()
	}
	address := v.Pointer()
	if address != 0 && pointers.byAddress[address] == nil {
		if pointers.byAddress == nil {
			pointers.byAddress = map[uintptr]*struct{ _ bool }{}
		}
		pointers.byAddress[address] = new(struct{ _ bool })
	}
	return unsafe.Pointer(pointers.byAddress[address])
}

func SliceAt(typ Type, p unsafe.Pointer, n int) Value { return notModelled[Value]("SliceAt") }

// civlAddress stands for unsafe.Pointer(v.UnsafeAddr()).
func civlAddress(v Value) unsafe.Pointer { return v.Addr().UnsafePointer() }

// civlPointer stands for unsafe.Pointer(v.Pointer()).
func civlPointer(v Value) unsafe.Pointer { return v.UnsafePointer() }

// civlField stands for unsafe.Pointer(v.UnsafeAddr() + offset), which is how programs get at an unexported field.
func civlField(v Value, offset uintptr) unsafe.Pointer {
	if v.kind == Struct {
		for i := v.NumField() - 1; i >= 0; i-- {
			if mirror.DescribeField(v.ref, i).Offset == offset {
				return civlAddress(v.Field(i))
			}
		}
	}
	return notModelled[unsafe.Pointer]("Value.UnsafeAddr plus an offset")
}
