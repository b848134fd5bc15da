package inputs

import (
	"sync"
	"sync/atomic"
	"time"
)

// expect SetBoth: violated race
// The pointers may be equal.
//
//civl:requires a != nil && b != nil
func SetBoth(a, b *int) {
	var wg sync.WaitGroup
	wg.Go(func() { *a = 1 })
	*b = 2
	wg.Wait()
}

// expect SetDistinct: proved
//
//civl:requires a != nil && b != nil && a != b
//civl:ensures *a == 1 && *b == 2
func SetDistinct(a, b *int) {
	var wg sync.WaitGroup
	wg.Go(func() { *a = 1 })
	*b = 2
	wg.Wait()
}

// expect SetElements: violated race
//
//civl:requires 0 <= i && i < 4 && 0 <= j && j < 4
func SetElements(i, j int) {
	var cells [4]int
	go func() { cells[i] = 1 }()
	_ = cells[j]
}

// expect SetOtherElement: proved
//
//civl:requires 0 <= i && i < 4 && 0 <= j && j < 4 && i != j
func SetOtherElement(i, j int) {
	var cells [4]int
	go func() { cells[i] = 1 }()
	_ = cells[j]
}

type Counter struct {
	mu   sync.Mutex
	n    int
	hits atomic.Int32
}

// expect Counter.Add: proved
//
//civl:assigns c.n, c.hits
//civl:ensures c.n == old(c.n)+1 && c.hits.Load() == old(c.hits.Load())+1
func (c *Counter) Add() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.n++
	c.hits.Add(1)
}

// expect Counter.Hit: violated assigns
//
//civl:assigns c.n
func (c *Counter) Hit() { c.hits.Add(1) }

// expect Counter.AddTwice: proved
//
//civl:ensures c.n == old(c.n)+2
func (c *Counter) AddTwice() {
	done := make(chan int)
	bump := func() {
		c.mu.Lock()
		c.n++
		c.mu.Unlock()
	}
	go func() { bump(); close(done) }()
	bump()
	<-done
}

// expect Counter.Reenter: violated deadlock
//
//civl:check
func (c *Counter) Reenter() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.Add()
}

// expect AssertBesideStore: violated assert
// The store may come just before the assertion.
//
//civl:check
func AssertBesideStore() {
	flag := new(atomic.Bool)
	go flag.Store(true)
	//civl:assert !flag.Load()
}

// expect AssertBesidePlainWrite: bounded
//
//civl:check
func AssertBesidePlainWrite() {
	x := 0
	go func() { x = 1; x = 0 }()
	//civl:assert x == 0
	_ = &x
}

type gate struct{ permits atomic.Int32 }

//civl:atomic
//civl:when g.permits.Load() > 0
func (g *gate) enter() { g.permits.Add(-1) }

func enterTwice(permits int32) {
	g := new(gate)
	g.permits.Store(permits)
	var wg sync.WaitGroup
	wg.Go(g.enter)
	g.enter()
	wg.Wait()
}

// expect EnoughPermits: proved
//
//civl:requires n >= 2
func EnoughPermits(n int32) { enterTwice(n) }

// expect FewPermits: violated deadlock
//
//civl:requires n >= 1
func FewPermits(n int32) { enterTwice(n) }

// expect FanIn: proved
//
//civl:requires 0 <= n && n <= 3
//civl:ensures result == n
func FanIn(n int) (sum int) {
	c := make(chan int, n)
	for range n {
		go func() { c <- 1 }()
	}
	for range n {
		sum += <-c
	}
	return sum
}

// expect Backoff: proved
//
//civl:ensures result == 2*d
func Backoff(d time.Duration) time.Duration {
	time.Sleep(d)
	return 2 * d
}

// expect Drain: unknown
//
//civl:check
func Drain(c chan int) {
	if c != nil {
		<-c
	}
}
