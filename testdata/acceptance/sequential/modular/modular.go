// Package modular has callees whose contracts say less than they seem to.
package modular

import (
	"os"
	"runtime"
	"strings"
	"sync"
)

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

//civl:ensures result == e
func same(e error) error { return e }

// expect Through: violated ensures
//
//civl:ensures result == nil
func Through(e error) error { return same(e) }

// expect Visit: violated assigns
//
//civl:requires f != nil && p != nil
//civl:assigns nothing
func Visit(f func(*int), p *int) { f(p) }

// expect VisitValue: proved
//
//civl:requires f != nil && p != nil
//civl:assigns nothing
func VisitValue(f func(int), p *int) { f(*p) }

// expect VisitAside: violated race
//
//civl:requires f != nil
func VisitAside(f func(*int)) (x int) {
	go f(&x)
	return x
}

// expect Unwrap: proved
//
//civl:assigns reach(a)
func Unwrap(a any) {
	if p, ok := a.(*int); ok && p != nil {
		*p = 1
	}
}

// expect Remember: violated assigns
//
//civl:requires m != nil
//civl:assigns nothing
func Remember(m *sync.Map) { m.Store(1, 1) }

// expect Recall: violated ensures
//
//civl:requires m != nil
//civl:assigns nothing
//civl:ensures !result
func Recall(m *sync.Map) bool {
	_, ok := m.Load(1)
	return ok
}

//civl:ensures result
func reflexive[T comparable](x T) bool { return x == x }

// expect ReflexiveFloat: violated ensures
//
//civl:ensures result
func ReflexiveFloat(x float64) bool { return reflexive(x) }

// expect ReflexiveInt: proved
//
//civl:ensures result
func ReflexiveInt(x int) bool { return reflexive(x) }

//civl:assigns nothing
//civl:ensures result >= 0
func natural() int { return 0 }

// expect Watcher: violated ensures
// The caller can change *p.
//
//civl:requires p != nil && *p >= 0
//civl:ensures obeys(result, natural)
func Watcher(p *int) func() int { return func() int { return *p } }

// expect Snapshot: proved
//
//civl:requires p != nil && *p >= 0
//civl:ensures obeys(result, natural)
func Snapshot(p *int) func() int {
	n := *p
	return func() int { return n }
}

var calls int

// expect Count: invalid mode-gap
//
//civl:ensures calls == old(calls)+1
//civl:mode positive requires x > 0
func Count(x int) { calls++ }

//civl:ensures true
func swallow() { _ = recover() }

// expect Swallowed: violated ensures
//
//civl:ensures result == 1
func Swallowed() int {
	defer swallow()
	panic("no")
}

//civl:ensures true
func leave() { runtime.Goexit() }

// expect Left: violated panic
//
//civl:check
func Left() {
	var p *int
	defer func() { *p = 1 }()
	leave()
	p = new(int)
}

//civl:requires b != nil
//civl:ensures true
func dash(b *strings.Builder) { b.WriteByte('-') }

// expect Copied: violated panic
//
//civl:check
func Copied() {
	var b strings.Builder
	dash(&b)
	b.WriteByte('a')
	c := b
	dash(&c)
}

//civl:ensures true
func configure() { os.Setenv("MODE", "new") }

// expect Configured: violated ensures
//
//civl:ensures result == "old"
func Configured() string {
	os.Setenv("MODE", "old")
	configure()
	return os.Getenv("MODE")
}

//civl:ensures true
func reset(a any) {
	if p, ok := a.(*int); ok && p != nil {
		*p = 0
	}
}

// expect ResetAside: violated ensures
// The interface may hold p.
//
//civl:requires p != nil
//civl:ensures *p == 1
func ResetAside(a any, p *int) {
	*p = 1
	reset(a)
}
