package reflect

import "unsafe"

func read[T any](v Value) T     { return *(*T)(v.pointer()) }
func write[T any](v Value, x T) { *(*T)(v.pointer()) = x }

func set[T any](v Value, kind Kind, method string, x T) {
	v.mustBeSettable(method)
	v.mustBe(kind, method)
	write(v, x)
}

func (v Value) CanInt() bool     { return v.kind.signed() }
func (v Value) CanUint() bool    { return v.kind.unsigned() }
func (v Value) CanFloat() bool   { return v.kind.float() }
func (v Value) CanComplex() bool { return v.kind.complex() }

func (v Value) OverflowInt(x int64) bool          { return v.Type().OverflowInt(x) }
func (v Value) OverflowUint(x uint64) bool        { return v.Type().OverflowUint(x) }
func (v Value) OverflowFloat(x float64) bool      { return v.Type().OverflowFloat(x) }
func (v Value) OverflowComplex(x complex128) bool { return v.Type().OverflowComplex(x) }

func (v Value) SetBool(x bool)              { set(v, Bool, "SetBool", x) }
func (v Value) SetString(x string)          { set(v, String, "SetString", x) }
func (v Value) SetPointer(x unsafe.Pointer) { set(v, UnsafePointer, "SetPointer", x) }

func (v Value) Bool() bool {
	v.mustBe(Bool, "Bool")
	return read[bool](v)
}

func (v Value) String() string {
	switch v.kind {
	case String:
		return read[string](v)
	case Invalid:
		return "<invalid Value>"
	}
	return "<" + v.Type().String() + " Value>"
}

func (v Value) Int() int64 {
	switch v.kind {
	case Int:
		return int64(read[int](v))
	case Int64:
		return read[int64](v)
	case Int32:
		return int64(read[int32](v))
	case Int16:
		return int64(read[int16](v))
	case Int8:
		return int64(read[int8](v))
	}
	panic(v.misuse("Int"))
}

func (v Value) SetInt(x int64) {
	v.mustBeSettable("SetInt")
	switch v.kind {
	case Int:
		write(v, int(x))
	case Int64:
		write(v, x)
	case Int32:
		write(v, int32(x))
	case Int16:
		write(v, int16(x))
	case Int8:
		write(v, int8(x))
	default:
		panic(v.misuse("SetInt"))
	}
}

func (v Value) Uint() uint64 {
	switch v.kind {
	case Uint8:
		return uint64(read[uint8](v))
	case Uint:
		return uint64(read[uint](v))
	case Uint64:
		return read[uint64](v)
	case Uint32:
		return uint64(read[uint32](v))
	case Uint16:
		return uint64(read[uint16](v))
	case Uintptr:
		return uint64(read[uintptr](v))
	}
	panic(v.misuse("Uint"))
}

func (v Value) SetUint(x uint64) {
	v.mustBeSettable("SetUint")
	switch v.kind {
	case Uint8:
		write(v, uint8(x))
	case Uint:
		write(v, uint(x))
	case Uint64:
		write(v, x)
	case Uint32:
		write(v, uint32(x))
	case Uint16:
		write(v, uint16(x))
	case Uintptr:
		write(v, uintptr(x))
	default:
		panic(v.misuse("SetUint"))
	}
}

func (v Value) Float() float64 {
	if v.kind == Float32 {
		return float64(read[float32](v))
	}
	v.mustBe(Float64, "Float")
	return read[float64](v)
}

func (v Value) SetFloat(x float64) {
	if v.kind == Float32 {
		set(v, Float32, "SetFloat", float32(x))
	} else {
		set(v, Float64, "SetFloat", x)
	}
}

func (v Value) Complex() complex128 {
	if v.kind == Complex64 {
		return complex128(read[complex64](v))
	}
	v.mustBe(Complex128, "Complex")
	return read[complex128](v)
}

func (v Value) SetComplex(x complex128) {
	if v.kind == Complex64 {
		set(v, Complex64, "SetComplex", complex64(x))
	} else {
		set(v, Complex128, "SetComplex", x)
	}
}
