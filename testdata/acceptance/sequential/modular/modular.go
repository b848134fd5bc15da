// Package modular has callees whose contracts say less than they seem to.
package modular

import "sync"

// expect apply: proved
//
//civl:requires f != nil
//civl:assigns nothing
//civl:ensures result == 1
func apply(f func()) int {
	f()
	return 1
}

// expect CountCalls: violated ensures
//
//civl:ensures result == 0
func CountCalls() (n int) {
	apply(func() { n++ })
	return n
}

// expect PassPanic: violated panic
//
//civl:check
func PassPanic() { apply(func() { panic("no") }) }

// expect PassOn: proved
//
//civl:requires f != nil
//civl:ensures result == 1
func PassOn(f func()) int { return apply(f) }

type Hooks struct{ Done func() }

//civl:requires h != nil && h.Done != nil
//civl:assigns nothing
//civl:ensures result
func finish(h *Hooks) bool {
	h.Done()
	return true
}

// expect SetHook: violated panic
//
//civl:requires h != nil
func SetHook(h *Hooks) {
	h.Done = func() { panic("no") }
	finish(h)
}

type Guarded struct {
	mu   sync.Mutex
	once sync.Once
	n    int
}

//civl:assigns nothing
//civl:ensures result == g.n
func (g *Guarded) hold() int {
	g.mu.Lock()
	return g.n
}

// expect Guarded.HoldTwice: violated deadlock
//
//civl:check
func (g *Guarded) HoldTwice() { g.hold(); g.hold() }

// expect Guarded.Start: unknown
// The Once may have run.
//
//civl:ensures g.n == old(g.n)+1
func (g *Guarded) Start() { g.once.Do(func() { g.n++ }) }

// expect Guarded.StartAtMostOnce: proved
//
//civl:ensures g.n == old(g.n) || g.n == old(g.n)+1
func (g *Guarded) StartAtMostOnce() {
	g.once.Do(func() { g.n++ })
	g.once.Do(func() { g.n++ })
}

// expect Guarded.Idle: violated ensures
//
//civl:ensures g.n == old(g.n)
func (g *Guarded) Idle() { g.once.Do(func() { g.n++ }) }
