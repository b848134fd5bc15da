// Package mirror is what reflection is written over: operations on variables
// whose type is known only at run time.
//
// Lowering turns a call of a function in this file into a call of a hidden method
// of its first argument. For an operation Op, that method is an instance of the
// generic function shapeOp or anyOp in shapes.go, or else is built by lowering.
package mirror

import "unsafe"

// A Ref holds a *T. It stands for the variable pointed to, and for the type T.
// A nil *T stands for the type alone: two of those are equal if the types are identical.
type Ref = any

// The kinds of type that callers outside reflect need, numbered as there.
const (
	KindArray     = 17
	KindInterface = 20
	KindPointer   = 22
	KindSlice     = 23
	KindStruct    = 25
)

// An Info describes a type.
type Info struct {
	Name, PkgPath, String string
	Size                  uintptr
	Align                 int
	Comparable            bool
	Len                   int // of an array, or the number of fields or parameters
	Results               int
	Variadic              bool
	Dir                   int // of a channel, numbered as in reflect
	Methods               int // only the exported ones, except of an interface
}

// A FieldInfo describes a field of a struct.
type FieldInfo struct {
	Name, PkgPath, Tag string
	Type               Ref
	Offset             uintptr
	Embedded           bool
}

// A MethodInfo describes a method.
type MethodInfo struct {
	Name, PkgPath   string
	Type, WithOwner Ref // without and with the receiver as first parameter
}

// Of returns a new variable that holds the dynamic value of x, which is not nil.
func Of(x any) Ref { panic("hidden") }

// TypeOf returns the dynamic type of x, which is not nil.
func TypeOf(x any) Ref { panic("hidden") }

// Types.

func Kind(t Ref) int                         { panic("hidden") }
func Describe(t Ref) Info                    { panic("hidden") }
func DescribeField(t Ref, i int) FieldInfo   { panic("hidden") }
func DescribeMethod(t Ref, i int) MethodInfo { panic("hidden") }
func Type(r Ref) Ref                         { panic("hidden") }
func Underlying(t Ref) Ref                   { panic("hidden") }
func Elem(t Ref) Ref                         { panic("hidden") }
func Key(t Ref) Ref                          { panic("hidden") }
func SliceOf(t Ref) Ref                      { panic("hidden") }

// Param returns the type of a function's parameter, or, past those, of a result.
func Param(t Ref, i int) Ref { panic("hidden") }

// Variables of any type. An unsafe.Pointer points to one with the same underlying type.

func New(t Ref) Ref                     { panic("hidden") }
func At(t Ref, p unsafe.Pointer) Ref    { panic("hidden") }
func Pointer(r Ref) unsafe.Pointer      { panic("hidden") }
func Assign(r Ref, from unsafe.Pointer) { panic("hidden") }
func Load(r Ref) any                    { panic("hidden") }

// Store sets r to x.(T), and reports whether that assertion holds.
func Store(r Ref, x any) bool { panic("hidden") }

// References: pointers, slices, maps, channels and functions.

func IsNil(r Ref) bool     { panic("hidden") }
func Address(r Ref) uint64 { panic("hidden") }
func Len(r Ref) int        { panic("hidden") }
func Cap(r Ref) int        { panic("hidden") }
func Clear(r Ref)          { panic("hidden") }

// Make returns a new variable holding a new slice, map or channel.
func Make(t Ref, length, capacity int) Ref { panic("hidden") }

// Pointers.

func Deref(r Ref) Ref { panic("hidden") }

// Structs, arrays and slices.

func Field(r Ref, i int) Ref                   { panic("hidden") }
func AsSlice(array Ref) Ref                    { panic("hidden") }
func Index(r Ref, i int) Ref                   { panic("hidden") }
func Reslice(r Ref, lo, hi, limit int)         { panic("hidden") }
func Grow(r Ref, n int)                        { panic("hidden") }
func CopyElems(r Ref, from unsafe.Pointer) int { panic("hidden") }
func Swapper(r Ref) func(i, j int)             { panic("hidden") }

// Maps. Lookup returns nil for a missing key, and Entries alternates keys and elements.

func Lookup(r Ref, key unsafe.Pointer) Ref { panic("hidden") }
func Put(r Ref, key, elem unsafe.Pointer)  { panic("hidden") }
func Delete(r Ref, key unsafe.Pointer)     { panic("hidden") }
func Entries(r Ref) []Ref                  { panic("hidden") }
func Keys(r Ref) []Ref                     { panic("hidden") }

// Channels. Receive returns nil if it would have to wait and may not.

func Send(r Ref, elem unsafe.Pointer, wait bool) bool { panic("hidden") }
func Receive(r Ref, wait bool) (elem Ref, ok bool)    { panic("hidden") }
func Close(r Ref)                                     { panic("hidden") }

// Functions. A frame has a variable of the exact type of each parameter, then of each result.

func Call(r Ref, frame []Ref)               { panic("hidden") }
func CallMethod(r Ref, i int, frame []Ref)  { panic("hidden") }
func SetFunc(r Ref, body func(frame []Ref)) { panic("hidden") }
