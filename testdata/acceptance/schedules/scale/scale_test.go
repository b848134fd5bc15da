// flags: -targets=tests
package scale

import (
	"sync"
	"sync/atomic"
	"testing"
)

// expect TestLikeWorkers: proved
// Workers that differ only in name are interchangeable.
func TestLikeWorkers(t *testing.T) {
	var mu sync.Mutex
	var wg sync.WaitGroup
	n := 0
	for range 30 {
		wg.Go(func() {
			mu.Lock()
			defer mu.Unlock()
			n++
		})
	}
	if wg.Wait(); n != 30 {
		t.Fail()
	}
}

// expect TestLongPipeline: proved
// Each channel has one sender and one receiver, so one order stands for all.
func TestLongPipeline(t *testing.T) {
	first := make(chan int, 1)
	last := first
	for range 12 {
		in, out := last, make(chan int, 2)
		go func() {
			for v := range in {
				out <- v + 1
			}
			close(out)
		}()
		last = out
	}
	go func() {
		for v := range 20 {
			first <- v
		}
		close(first)
	}()
	sum := 0
	for v := range last {
		sum += v
	}
	if sum != 190+20*12 {
		t.Fail()
	}
}

// expect TestShallowBugInHugeSpace: violated test-failed
func TestShallowBugInHugeSpace(t *testing.T) {
	var total, noise atomic.Int64
	var wg sync.WaitGroup
	for id := range int64(12) {
		wg.Go(func() {
			total.Store(total.Load() + 1)
			for range 10 {
				noise.Store(noise.Load()*31 + id)
			}
		})
	}
	if wg.Wait(); total.Load() != 12 {
		t.Fail()
	}
}
