// flags: -targets=tests
package forever

import (
	"runtime"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

// expect TestEndlessLoop: proved
func TestEndlessLoop(t *testing.T) {
	for n := 0; ; n = (n + 1) % 3 {
	}
}

// expect TestPlainSpin: violated race
func TestPlainSpin(t *testing.T) {
	done := false
	go func() { done = true }()
	for !done {
	}
}

// expect TestSpinnerDoesNotHideOthers: violated panic
func TestSpinnerDoesNotHideOthers(t *testing.T) {
	var n atomic.Int32
	go func() {
		for {
			runtime.Gosched()
		}
	}()
	go func() { panic(n.Load()) }()
	select {}
}

// expect TestTimerOvertakesSpinner: violated test-failed
func TestTimerOvertakesSpinner(t *testing.T) {
	for timeout := time.After(time.Hour); ; {
		select {
		case <-timeout:
			t.Fatal("it fired")
		default:
		}
	}
}

// expect TestPollerEndsWithTimer: proved
func TestPollerEndsWithTimer(t *testing.T) {
	var done atomic.Bool
	time.AfterFunc(time.Hour, func() { done.Store(true) })
	for !done.Load() {
		time.Sleep(time.Millisecond)
	}
}

// expect TestFreshTimeoutsNeverFire: proved
// Each timer is replaced before any time has passed.
func TestFreshTimeoutsNeverFire(t *testing.T) {
	beats := make(chan int)
	go func() {
		for {
			beats <- 1
		}
	}()
	for {
		select {
		case <-beats:
		case <-time.After(time.Minute):
			t.Fatal("no heartbeat")
		}
	}
}

type server struct {
	mu      sync.Mutex
	results chan int
}

func (s *server) serve(collects bool) {
	for range time.Tick(time.Second) {
		s.mu.Lock()
		if collects {
			select {
			case <-s.results:
			default:
			}
		}
		s.mu.Unlock()
	}
}

func start(collects bool) {
	s := &server{results: make(chan int)}
	go s.serve(collects)
	go func() { s.results <- 1 }()
}

// expect TestServerCollects: proved
func TestServerCollects(t *testing.T) { start(true) }

// expect TestLeakBesideServer: violated leak
// The server can reach the channel, but never uses it.
func TestLeakBesideServer(t *testing.T) { start(false) }

// expect TestDeadlockBesideServer: violated deadlock
func TestDeadlockBesideServer(t *testing.T) {
	s := &server{results: make(chan int)}
	go s.serve(false)
	<-s.results
}

// expect TestLeakBesideCounter: violated leak
// The states never repeat.
func TestLeakBesideCounter(t *testing.T) {
	go func() {
		for n := new(atomic.Int64); ; {
			n.Add(1)
		}
	}()
	go func() { <-make(chan int) }()
}

// expect TestEndlessSpawning: proved
func TestEndlessSpawning(t *testing.T) {
	for n := 0; ; {
		var wg sync.WaitGroup
		wg.Go(func() { n = 1 - n })
		wg.Wait()
	}
}
