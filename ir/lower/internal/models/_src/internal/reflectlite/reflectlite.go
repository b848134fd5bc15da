// Package reflectlite has what sort and context need of the real one.
package reflectlite

import (
	"civl/mirror"
	"civl/prim"
)

type Type struct{ example any }

func TypeOf(i any) Type { return Type{i} }

func (t Type) Comparable() bool {
	if prim.IsOpaque(t.example) {
		return prim.Approximate[bool]("whether an unknown type is comparable")
	}
	return mirror.Describe(mirror.TypeOf(t.example)).Comparable
}

func (t Type) String() string {
	if prim.IsOpaque(t.example) {
		return prim.Approximate[string]("the name of an unknown type")
	}
	return mirror.Describe(mirror.TypeOf(t.example)).String
}

type Value struct{ slice any }

func ValueOf(i any) Value { return Value{i} }

func (v Value) Len() int               { return mirror.Len(sliceIn(v.slice, "reflect.Value.Len")) }
func Swapper(slice any) func(i, j int) { return mirror.Swapper(sliceIn(slice, "Swapper")) }

func sliceIn(x any, method string) mirror.Ref {
	if x == nil || mirror.Kind(mirror.TypeOf(x)) != mirror.KindSlice {
		panic("reflect: call of " + method + " on a Value that is not a slice")
	}
	return mirror.Of(x)
}
