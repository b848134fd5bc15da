//model:unmonitored

// Package synctest models the standard package. Any blocking but on a Mutex or a Once counts as durable.
package synctest

import (
	"civl/prim"
	"testing"
)

// Test leaves goroutines that stay blocked in the bubble to be reported as leaks.
func Test(t *testing.T, f func(*testing.T)) {
	if prim.InBubble() {
		panic("synctest.Run called from within a synctest bubble")
	}
	prim.SetBubble(true)
	testing.CivlRunNested(t, f)
	prim.AwaitIdle()
	prim.SetBubble(false)
}

func Wait() {
	if !prim.InBubble() {
		panic("goroutine is not in a bubble")
	}
	prim.AwaitIdle()
}
