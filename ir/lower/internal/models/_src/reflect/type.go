// Package reflect models the standard package over package mirror.
package reflect

import (
	"civl/mirror"
	"civl/prim"
	"iter"
	"strconv"
)

type Kind uint

const (
	Invalid Kind = iota
	Bool
	Int
	Int8
	Int16
	Int32
	Int64
	Uint
	Uint8
	Uint16
	Uint32
	Uint64
	Uintptr
	Float32
	Float64
	Complex64
	Complex128
	Array
	Chan
	Func
	Interface
	Map
	Pointer
	Slice
	String
	Struct
	UnsafePointer

	Ptr = Pointer
)

func (k Kind) String() string {
	names := [...]string{
		"invalid", "bool", "int", "int8", "int16", "int32", "int64",
		"uint", "uint8", "uint16", "uint32", "uint64", "uintptr",
		"float32", "float64", "complex64", "complex128",
		"array", "chan", "func", "interface", "map", "ptr", "slice", "string", "struct", "unsafe.Pointer",
	}
	if k > UnsafePointer {
		return "kind" + strconv.Itoa(int(k))
	}
	return names[k]
}

func (k Kind) signed() bool   { return Int <= k && k <= Int64 }
func (k Kind) unsigned() bool { return Uint <= k && k <= Uintptr }
func (k Kind) integer() bool  { return Int <= k && k <= Uintptr }
func (k Kind) float() bool    { return k == Float32 || k == Float64 }
func (k Kind) complex() bool  { return k == Complex64 || k == Complex128 }

type ChanDir int

const (
	RecvDir ChanDir = 1
	SendDir ChanDir = 2
	BothDir ChanDir = 3
)

func (d ChanDir) String() string {
	if d < RecvDir || d > BothDir {
		return "ChanDir" + strconv.Itoa(int(d))
	}
	return [...]string{RecvDir: "<-chan", SendDir: "chan<-", BothDir: "chan"}[d]
}

type Type interface {
	Align() int
	AssignableTo(u Type) bool
	Bits() int
	CanSeq() bool
	CanSeq2() bool
	ChanDir() ChanDir
	Comparable() bool
	ConvertibleTo(u Type) bool
	Elem() Type
	Field(i int) StructField
	FieldAlign() int
	FieldByIndex(index []int) StructField
	FieldByName(name string) (StructField, bool)
	FieldByNameFunc(match func(string) bool) (StructField, bool)
	Fields() iter.Seq[StructField]
	Implements(u Type) bool
	In(i int) Type
	Ins() iter.Seq[Type]
	IsVariadic() bool
	Key() Type
	Kind() Kind
	Len() int
	Method(int) Method
	MethodByName(string) (Method, bool)
	Methods() iter.Seq[Method]
	Name() string
	NumField() int
	NumIn() int
	NumMethod() int
	NumOut() int
	Out(i int) Type
	Outs() iter.Seq[Type]
	OverflowComplex(x complex128) bool
	OverflowFloat(x float64) bool
	OverflowInt(x int64) bool
	OverflowUint(x uint64) bool
	PkgPath() string
	Size() uintptr
	String() string

	common() rtype
}

//model:noinput a reflect.Type cannot be an input
type rtype struct{ ref mirror.Ref }

func TypeOf(i any) Type {
	if i == nil {
		return nil
	}
	mustBeKnown(i)
	return rtype{mirror.TypeOf(i)}
}

func mustBeKnown(i any) {
	if prim.IsOpaque(i) {
		prim.Unsupported("reflection on a value of unknown type is not modelled")
	}
}

func TypeFor[T any]() Type  { return rtype{(*T)(nil)} }
func PointerTo(t Type) Type { return rtype{mirror.TypeOf(t.common().ref)} }
func PtrTo(t Type) Type     { return PointerTo(t) }
func SliceOf(t Type) Type   { return rtype{mirror.SliceOf(t.common().ref)} }

func ArrayOf(length int, elem Type) Type        { return notModelled[Type]("ArrayOf") }
func ChanOf(dir ChanDir, t Type) Type           { return notModelled[Type]("ChanOf") }
func FuncOf(in, out []Type, variadic bool) Type { return notModelled[Type]("FuncOf") }
func MapOf(key, elem Type) Type                 { return notModelled[Type]("MapOf") }
func StructOf(fields []StructField) Type        { return notModelled[Type]("StructOf") }

func notModelled[T any](name string) (never T) {
	prim.Unsupported("reflect." + name + " is not modelled")
	return never
}

func (t rtype) common() rtype     { return t }
func (t rtype) info() mirror.Info { return mirror.Describe(t.ref) }
func (t rtype) underlying() rtype { return rtype{mirror.Underlying(t.ref)} }
func (t rtype) Kind() Kind        { return Kind(mirror.Kind(t.ref)) }
func (t rtype) Align() int        { return t.info().Align }
func (t rtype) FieldAlign() int   { return t.info().Align }
func (t rtype) Comparable() bool  { return t.info().Comparable }
func (t rtype) Name() string      { return t.info().Name }
func (t rtype) PkgPath() string   { return t.info().PkgPath }
func (t rtype) Size() uintptr     { return t.info().Size }
func (t rtype) String() string    { return t.info().String }
func (t rtype) NumMethod() int    { return t.info().Methods }

// infoOf describes t for a method that needs it to be of one kind.
func (t rtype) infoOf(kind Kind, method string) mirror.Info {
	if t.Kind() != kind {
		panic("reflect: " + method + " of non-" + kind.String() + " type " + t.String())
	}
	return t.info()
}

func (t rtype) ChanDir() ChanDir { return ChanDir(t.infoOf(Chan, "ChanDir").Dir) }
func (t rtype) IsVariadic() bool { return t.infoOf(Func, "IsVariadic").Variadic }
func (t rtype) Len() int         { return t.infoOf(Array, "Len").Len }
func (t rtype) NumField() int    { return t.infoOf(Struct, "NumField").Len }
func (t rtype) NumIn() int       { return t.infoOf(Func, "NumIn").Len }
func (t rtype) NumOut() int      { return t.infoOf(Func, "NumOut").Results }

func (t rtype) Key() Type {
	t.infoOf(Map, "Key")
	return rtype{mirror.Key(t.ref)}
}

func (t rtype) Elem() Type {
	switch t.Kind() {
	case Array, Chan, Map, Pointer, Slice:
		return rtype{mirror.Elem(t.ref)}
	}
	panic("reflect: Elem of invalid type " + t.String())
}

func (t rtype) In(i int) Type {
	checkIndex(i, t.NumIn(), "reflect: In index out of range")
	return rtype{mirror.Param(t.ref, i)}
}

func (t rtype) Out(i int) Type {
	checkIndex(i, t.NumOut(), "reflect: Out index out of range")
	return rtype{mirror.Param(t.ref, t.NumIn()+i)}
}

func checkIndex(i, n int, complaint string) {
	if i < 0 || i >= n {
		panic(complaint)
	}
}

func (t rtype) Bits() int {
	if k := t.Kind(); k < Int || k > Complex128 {
		panic("reflect: Bits of non-arithmetic Type " + t.String())
	}
	return 8 * int(t.Size())
}

func (t rtype) OverflowInt(x int64) bool {
	if !t.Kind().signed() {
		panic("reflect: OverflowInt of non-int type " + t.String())
	}
	largest := int64(1)<<(t.Bits()-1) - 1
	return x > largest || x < -largest-1
}

func (t rtype) OverflowUint(x uint64) bool {
	if !t.Kind().unsigned() {
		panic("reflect: OverflowUint of non-uint type " + t.String())
	}
	return x > uint64(1)<<t.Bits()-1
}

func (t rtype) OverflowFloat(x float64) bool {
	if !t.Kind().float() {
		panic("reflect: OverflowFloat of non-float type " + t.String())
	}
	return t.Kind() == Float32 && exceedsFloat32(x)
}

func (t rtype) OverflowComplex(x complex128) bool {
	if !t.Kind().complex() {
		panic("reflect: OverflowComplex of non-complex type " + t.String())
	}
	return t.Kind() == Complex64 && (exceedsFloat32(real(x)) || exceedsFloat32(imag(x)))
}

func exceedsFloat32(x float64) bool { return x-x == 0 && prim.Abs(x) > 0x1.fffffep127 }

func each[T any](n int, at func(int) T) iter.Seq[T] {
	return func(yield func(T) bool) {
		for i := 0; i < n && yield(at(i)); i++ {
		}
	}
}

func (t rtype) Fields() iter.Seq[StructField] { return each(t.NumField(), t.Field) }
func (t rtype) Methods() iter.Seq[Method]     { return each(t.NumMethod(), t.Method) }
func (t rtype) Ins() iter.Seq[Type]           { return each(t.NumIn(), t.In) }
func (t rtype) Outs() iter.Seq[Type]          { return each(t.NumOut(), t.Out) }
func (t rtype) CanSeq() bool                  { return notModelled[bool]("Type.CanSeq") }
func (t rtype) CanSeq2() bool                 { return notModelled[bool]("Type.CanSeq2") }
