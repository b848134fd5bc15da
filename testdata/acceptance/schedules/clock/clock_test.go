// flags: -targets=tests
package clock

import (
	"context"
	"sync/atomic"
	"testing"
	"testing/synctest"
	"time"
)

// expect TestSleepTakesTime: proved
func TestSleepTakesTime(t *testing.T) {
	start := time.Now()
	time.Sleep(time.Millisecond)
	fired := <-time.After(time.Second)
	if time.Since(start) < 1001*time.Millisecond || fired.Sub(start) < time.Second || time.Since(start) > 2*time.Second {
		t.Fail()
	}
}

// expect TestWatchingTheClockEnds: violated test-failed
func TestWatchingTheClockEnds(t *testing.T) {
	for start := time.Now(); time.Since(start) < time.Millisecond; {
	}
	t.Fail()
}

// expect TestPollingOutlastsNobody: proved
// Short sleeps do not use up a long deadline while the worker can run.
func TestPollingOutlastsNobody(t *testing.T) {
	var done atomic.Bool
	go done.Store(true)
	for deadline := time.Now().Add(time.Second); !done.Load(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("timed out")
		}
	}
}

func outlasts(naps int) bool {
	done := make(chan int, 1)
	go func() {
		for range naps {
			time.Sleep(5 * time.Millisecond)
		}
		done <- 1
	}()
	select {
	case <-done:
		return false
	case <-time.After(50 * time.Millisecond):
		return true
	}
}

// expect TestFewShortSleeps: proved
func TestFewShortSleeps(t *testing.T) {
	if outlasts(3) {
		t.Fail()
	}
}

// expect TestShortSleepsAddUp: violated test-failed
func TestShortSleepsAddUp(t *testing.T) {
	if outlasts(30) {
		t.Fail()
	}
}

// expect TestEqualDeadlinesRace: violated test-failed
func TestEqualDeadlinesRace(t *testing.T) {
	first, second := time.After(time.Second), time.After(time.Second)
	select {
	case <-first:
	case <-second:
		t.Fail()
	}
}

// expect TestStopAndReset: proved
func TestStopAndReset(t *testing.T) {
	var runs atomic.Int32
	timer := time.AfterFunc(time.Second, func() { runs.Add(1) })
	if !timer.Stop() || timer.Stop() || timer.Reset(time.Second) || !timer.Reset(time.Minute) {
		t.Fail()
	}
	if time.Sleep(2 * time.Second); runs.Load() != 0 {
		t.Fail()
	}
	if time.Sleep(time.Hour); runs.Load() != 1 || timer.Stop() {
		t.Fail()
	}
}

// expect TestStoppedTimerNeverFires: violated deadlock
func TestStoppedTimerNeverFires(t *testing.T) {
	timer := time.NewTimer(time.Second)
	timer.Stop()
	<-timer.C
}

// expect TestTimerFiresAfterReturn: violated panic
func TestTimerFiresAfterReturn(t *testing.T) {
	time.AfterFunc(time.Hour, func() { panic("late") })
}

// expect TestDeadlineOfTimeout: proved
func TestDeadlineOfTimeout(t *testing.T) {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	if deadline, ok := ctx.Deadline(); !ok || time.Until(deadline).Round(time.Second) != time.Minute {
		t.Fail()
	}
	if <-ctx.Done(); ctx.Err() != context.DeadlineExceeded {
		t.Fail()
	}
}

// expect TestBubbleTimeIsExact: proved
func TestBubbleTimeIsExact(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		start, woke := time.Now(), false
		go func() {
			time.Sleep(2 * time.Nanosecond)
			woke = true
		}()
		time.Sleep(2 * time.Nanosecond)
		synctest.Wait()
		if !woke || time.Since(start) != 2 || start.UTC().Year() != 2000 {
			t.Fail()
		}
		time.AfterFunc(time.Second, t.Fail)
	})
}

// expect TestBubbleWithoutWait: violated race
func TestBubbleWithoutWait(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		woke := false
		go func() { woke = true }()
		time.Sleep(time.Second)
		_ = woke
	})
}

// expect TestBubbleLeavesSleeper: violated leak
func TestBubbleLeavesSleeper(t *testing.T) {
	synctest.Test(t, func(t *testing.T) {
		go func() { time.Sleep(time.Second) }()
	})
}
