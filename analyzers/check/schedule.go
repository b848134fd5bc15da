package check

import (
	"context"
	"fmt"
	"runtime"
	"runtime/metrics"
	"sync"
	"sync/atomic"
	"time"

	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// Each gives every target its outcome by calling one, on as many goroutines as jobs.
// The outcomes are in the order of the targets. If ctx ends, those of the targets
// that had not started are nil.
func (c *Checker) Each(ctx context.Context, targets []*ir.Target, jobs int, one func(*ir.Target) *Outcome) []*Outcome {
	outcomes := make([]*Outcome, len(targets))
	crowded := make([]bool, len(targets))
	jobs = min(jobs, len(targets))
	var next atomic.Int64
	var workers sync.WaitGroup
	for range jobs {
		workers.Go(func() {
			for ctx.Err() == nil {
				i := int(next.Add(1)) - 1
				if i >= len(targets) {
					return
				}
				outcomes[i] = c.supervise(ctx, targets[i], one)
				crowded[i] = jobs > 1 && outcomes[i].Report.CutShort && c.heapIsFull()
			}
		})
	}
	workers.Wait()

	// The cap is on the whole process, so a target may have been stopped for what its
	// neighbour used. Alone, it gets the verdict that it would get on one core.
	for i, again := range crowded {
		if again && ctx.Err() == nil {
			runtime.GC()
			outcomes[i] = c.supervise(ctx, targets[i], one)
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
	timeoutGrace   = 2 * time.Minute
	interruptGrace = 2 * time.Second
)

// supervise calls one, and gives up on it if it does not stop when it should.
func (c *Checker) supervise(ctx context.Context, target *ir.Target, one func(*ir.Target) *Outcome) *Outcome {
	done := make(chan *Outcome, 1)
	go func() {
		defer func() {
			if crash := recover(); crash != nil {
				done <- c.outcome(target, internalError(target, crash))
			}
		}()
		done <- one(target)
	}()
	// One check for each stage that runs the engine, and for each candidate fix.
	limit := timeoutGrace + min(c.config.Timeout, 1000*time.Hour)*4
	reason := fmt.Sprintf("internal error: still running after %v, in spite of -timeout=%v", limit, c.config.Timeout)
	select {
	case outcome := <-done:
		return outcome
	case <-time.After(limit):
	case <-ctx.Done():
		select {
		case outcome := <-done:
			return outcome
		case <-time.After(interruptGrace):
			reason = "interrupted"
		}
	}
	return c.outcome(target, &result.Result{Verdict: result.Unknown, Reason: reason, CutShort: true})
}
