// flags: -targets=tests
package library

import (
	"context"
	"errors"
	"iter"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

// expect TestTryLockWhenFree: proved
func TestTryLockWhenFree(t *testing.T) {
	var mu sync.Mutex
	var wg sync.WaitGroup
	wg.Go(func() { mu.Lock(); mu.Unlock() })
	wg.Wait()
	if !mu.TryLock() || mu.TryLock() {
		t.Fail()
	}
}

// expect TestTryLockSeesEmptySection: violated test-failed
func TestTryLockSeesEmptySection(t *testing.T) {
	var mu sync.Mutex
	go func() { mu.Lock(); mu.Unlock() }()
	if !mu.TryLock() {
		t.Fatal("held")
	}
	mu.Unlock()
}

// expect TestUnlockTwice: violated panic
func TestUnlockTwice(t *testing.T) {
	var mu sync.Mutex
	mu.Lock()
	go mu.Unlock()
	mu.Unlock()
}

// expect TestDoneBeforeAdd: violated panic
func TestDoneBeforeAdd(t *testing.T) {
	var wg sync.WaitGroup
	go wg.Done()
	wg.Add(1)
}

// expect TestWriteUnderReadLock: violated race
func TestWriteUnderReadLock(t *testing.T) {
	var mu sync.RWMutex
	n := 0
	bump := func() { mu.RLock(); n++; mu.RUnlock() }
	go bump()
	bump()
}

// expect TestRaceHiddenByOneLockOrder: violated race
// Both orders of the sections lead to one state, and only one of them orders the accesses.
func TestRaceHiddenByOneLockOrder(t *testing.T) {
	var mu sync.Mutex
	x := 0
	go func() {
		x = 1
		mu.Lock()
		mu.Unlock()
	}()
	time.AfterFunc(0, func() {
		mu.Lock()
		mu.Unlock()
		time.Sleep(time.Second)
		_ = x
	})
}

// expect TestOnceValue: proved
func TestOnceValue(t *testing.T) {
	calls := 0
	get := sync.OnceValue(func() int { calls++; return 7 })
	var wg sync.WaitGroup
	wg.Go(func() { get() })
	if get() != 7 || calls != 1 {
		t.Fail()
	}
	wg.Wait()
}

// expect TestOnceInsideOnce: violated deadlock
func TestOnceInsideOnce(t *testing.T) {
	var once sync.Once
	once.Do(func() { once.Do(func() {}) })
}

func winners(claim func(*sync.Map, int) bool) int32 {
	var m sync.Map
	var n atomic.Int32
	var wg sync.WaitGroup
	for i := range 2 {
		wg.Go(func() {
			if claim(&m, i) {
				n.Add(1)
			}
		})
	}
	wg.Wait()
	return n.Load()
}

// expect TestMapLoadOrStore: proved
func TestMapLoadOrStore(t *testing.T) {
	if winners(func(m *sync.Map, i int) bool { _, loaded := m.LoadOrStore("k", i); return !loaded }) != 1 {
		t.Fail()
	}
}

// expect TestMapLoadThenStore: violated test-failed
func TestMapLoadThenStore(t *testing.T) {
	if winners(func(m *sync.Map, i int) bool { _, loaded := m.Load("k"); m.Store("k", i); return !loaded }) != 1 {
		t.Fail()
	}
}

func borrow(early bool) {
	pool := sync.Pool{New: func() any { return new(int) }}
	use := func() {
		n := pool.Get().(*int)
		if early {
			pool.Put(n)
		} else {
			defer pool.Put(n)
		}
		*n++
	}
	go use()
	use()
}

// expect TestPoolHandsOver: proved
func TestPoolHandsOver(t *testing.T) { borrow(false) }

// expect TestUseAfterPut: violated race
func TestUseAfterPut(t *testing.T) { borrow(true) }

// expect TestPoolMayForget: violated test-failed
func TestPoolMayForget(t *testing.T) {
	var pool sync.Pool
	if pool.Put(1); pool.Get() == nil {
		t.Fail()
	}
}

// expect TestSignalBeforeWait: violated deadlock
func TestSignalBeforeWait(t *testing.T) {
	c := sync.NewCond(new(sync.Mutex))
	go c.Signal()
	c.L.Lock()
	c.Wait()
}

// expect TestValuePublishes: proved
func TestValuePublishes(t *testing.T) {
	var v atomic.Value
	go func() { v.Store([]int{1}) }()
	if got, ok := v.Load().([]int); ok && got[0] != 1 {
		t.Fail()
	}
}

// expect TestValueKeepsItsType: violated panic
func TestValueKeepsItsType(t *testing.T) {
	var v atomic.Value
	v.Store(1)
	v.Store("one")
}

// expect TestCancelReachesChildren: proved
func TestCancelReachesChildren(t *testing.T) {
	type key struct{}
	why := errors.New("why")
	parent, cancel := context.WithCancelCause(context.WithValue(context.Background(), key{}, 1))
	child, release := context.WithTimeout(parent, time.Hour)
	defer release()
	ran := make(chan int)
	context.AfterFunc(child, func() { close(ran) })
	cancel(why)
	<-ran
	if child.Err() != context.Canceled || context.Cause(child) != why || child.Value(key{}) != 1 || context.WithoutCancel(child).Err() != nil {
		t.Fail()
	}
}

// expect TestChildIsCancelledLater: violated test-failed
func TestChildIsCancelledLater(t *testing.T) {
	parent, cancel := context.WithCancel(context.Background())
	child, release := context.WithCancel(parent)
	defer release()
	go cancel()
	if <-parent.Done(); child.Err() == nil {
		t.Fail()
	}
}

// expect TestPullToTheEnd: proved
func TestPullToTheEnd(t *testing.T) {
	next, stop := iter.Pull2(slices.All([]string{"a", "b"}))
	if i, v, ok := next(); i != 0 || v != "a" || !ok {
		t.Fail()
	}
	stop()
	if _, _, ok := next(); ok {
		t.Fail()
	}
}

// expect TestPullWithoutStop: violated leak
func TestPullWithoutStop(t *testing.T) {
	next, _ := iter.Pull(slices.Values([]int{1, 2}))
	next()
}

// expect TestPullPassesPanics: proved
func TestPullPassesPanics(t *testing.T) {
	next, _ := iter.Pull(func(func(int) bool) { panic("inside") })
	defer func() {
		if recover() != "inside" {
			t.Fail()
		}
	}()
	next()
}

// expect TestGoexitRunsDefers: proved
func TestGoexitRunsDefers(t *testing.T) {
	done := make(chan int)
	go func() {
		defer close(done)
		runtime.Goexit()
		t.Fail()
	}()
	<-done
}
