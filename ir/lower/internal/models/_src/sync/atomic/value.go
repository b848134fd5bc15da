package atomic

import "civl/prim"

// A Value holds values of one dynamic type.
type Value struct{ v any }

func (v *Value) Load() (val any) { return load(&v.v) }

func (v *Value) Store(val any) {
	prim.Touch(&v.v)
	v.admit("store", val)
	v.v = val
	prim.Publish(&v.v)
}

func (v *Value) Swap(new any) (old any) {
	old = load(&v.v)
	v.admit("swap", new)
	v.v = new
	prim.Publish(&v.v)
	return old
}

func (v *Value) CompareAndSwap(old, new any) (swapped bool) {
	held := load(&v.v)
	if new != nil && old != nil && !prim.SameType(old, new) {
		panic("sync/atomic: compare and swap of inconsistently typed values")
	}
	v.admit("compare and swap", new)
	if held != old {
		return false
	}
	v.v = new
	prim.Publish(&v.v)
	return true
}

func (v *Value) admit(operation string, val any) {
	if val == nil {
		panic("sync/atomic: " + operation + " of nil value into Value")
	}
	if v.v != nil && !prim.SameType(v.v, val) {
		panic("sync/atomic: " + operation + " of inconsistently typed value into Value")
	}
}
