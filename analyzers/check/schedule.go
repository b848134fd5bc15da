package check

import (
	"context"
	"fmt"
	"runtime"
	"runtime/metrics"
	"sync"
	"sync/atomic"
	"time"
)

// Each gives every job its outcome by calling one, on up to workers goroutines. The
// outcomes are in the order of the jobs. If ctx ends, those of the jobs that had not
// started are nil.
func (c *Checker) Each(ctx context.Context, jobs []Job, workers int, one func(context.Context, Job) *Outcome) []*Outcome {
	outcomes := make([]*Outcome, len(jobs))
	crowded := make([]bool, len(jobs))
	workers = min(workers, len(jobs))
	var next atomic.Int64
	var running sync.WaitGroup
	for range workers {
		running.Go(func() {
			for ctx.Err() == nil {
				i := int(next.Add(1)) - 1
				if i >= len(jobs) {
					return
				}
				outcomes[i] = c.supervise(ctx, jobs[i], one)
				t := outcomes[i].Report
				crowded[i] = workers > 1 && t != nil && t.CutShort && c.heapIsFull()
				if crowded[i] {
					runtime.GC()
				}
			}
		})
	}
	running.Wait()

	// The cap is on the whole process, so a target may have been stopped for what its
	// neighbour used. Alone, it gets the verdict that it would get on one core.
	for i, again := range crowded {
		if again && ctx.Err() == nil {
			outcomes[i] = c.supervise(ctx, jobs[i], one)
			runtime.GC()
		}
	}
	return outcomes
}

func (c *Checker) heapIsFull() bool {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return c.config.Memory > 0 && sample[0].Value.Uint64() > uint64(c.config.Memory)/4*3
}

// How long a target may take to stop once its time is up, or once the run is interrupted.
const (
	timeoutGrace   = time.Minute
	interruptGrace = 2 * time.Second
)

// supervise calls one, and gives up on it if it does not stop when it should.
func (c *Checker) supervise(ctx context.Context, job Job, one func(context.Context, Job) *Outcome) *Outcome {
	done := make(chan *Outcome, 1)
	go func() {
		defer func() {
			if crash := recover(); crash != nil {
				done <- crashed(job.Target, crash)
			}
		}()
		done <- one(ctx, job)
	}()
	// The mode checks, the check itself and the search for a fix each have the time-out.
	limit := timeoutGrace + 3*min(c.config.Timeout, 1000*time.Hour)
	select {
	case outcome := <-done:
		return outcome
	case <-time.After(limit):
		return undecided(job.Target, fmt.Sprintf("internal error: still running after %v, in spite of -timeout=%v", limit, c.config.Timeout))
	case <-ctx.Done():
	}
	select {
	case outcome := <-done:
		return outcome
	case <-time.After(interruptGrace):
		return undecided(job.Target, "interrupted")
	}
}
