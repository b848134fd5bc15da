// Package weak models the standard package with no garbage collector.
package weak

import (
	"civl/prim"
	"runtime"
)

type Pointer[T any] struct{ strong *T }

func Make[T any](ptr *T) Pointer[T] {
	runtime.CivlWatchCollector()
	return Pointer[T]{ptr}
}

func (p Pointer[T]) Value() *T {
	prim.RestsOn("no weak pointer is cleared by the garbage collector")
	return p.strong
}
