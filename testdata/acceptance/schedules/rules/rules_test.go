// flags: -targets=tests
package rules

import (
	"sync"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

// expect TestSetenvInParallel: violated panic
func TestSetenvInParallel(t *testing.T) {
	t.Parallel()
	t.Setenv("A", "1")
}

// expect TestRunInCleanup: violated panic
func TestRunInCleanup(t *testing.T) { t.Cleanup(func() { t.Run("late", func(*testing.T) {}) }) }

// expect TestRunInBubble: violated panic
func TestRunInBubble(t *testing.T) {
	synctest.Test(t, func(t *testing.T) { t.Run("inner", func(*testing.T) {}) })
}

// expect TestSleeperInBubble: violated leak
func TestSleeperInBubble(t *testing.T) {
	synctest.Test(t, func(*testing.T) { go time.Sleep(time.Second) })
}

// expect TestSleepUnderLock: violated deadlock
// Waiting for a mutex is not durable, so the bubble's clock stands still.
func TestSleepUnderLock(t *testing.T) {
	synctest.Test(t, func(*testing.T) {
		var mu sync.Mutex
		mu.Lock()
		go func() { mu.Lock(); mu.Unlock() }()
		time.Sleep(time.Second)
		mu.Unlock()
	})
}

// expect TestLongTimerIsDueFirst: violated test-failed
func TestLongTimerIsDueFirst(t *testing.T) {
	long := time.After(20 * time.Millisecond)
	time.Sleep(15 * time.Millisecond)
	select {
	case <-long:
		t.Fail()
	case <-time.After(9 * time.Millisecond):
	}
}

// expect TestShortTimerIsDueFirst: proved
func TestShortTimerIsDueFirst(t *testing.T) {
	select {
	case <-time.After(20 * time.Millisecond):
		t.Fail()
	case <-time.After(9 * time.Millisecond):
	}
}

//civl:atomic
//civl:when ready.Load()
func await(ready *atomic.Bool) {}

// expect TestGuardOrders: proved
func TestGuardOrders(t *testing.T) {
	ready, data := new(atomic.Bool), 0
	go func() { data = 1; ready.Store(true) }()
	await(ready)
	data++
}

// expect TestRingOfTwelve: violated deadlock
func TestRingOfTwelve(t *testing.T) {
	var forks [12]sync.Mutex
	var wg sync.WaitGroup
	for i := range forks {
		wg.Go(func() {
			forks[i].Lock()
			forks[(i+1)%12].Lock()
			forks[(i+1)%12].Unlock()
			forks[i].Unlock()
		})
	}
	wg.Wait()
}
