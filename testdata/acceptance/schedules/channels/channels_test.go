// flags: -targets=tests
package channels

import (
	"testing"
	"time"
)

func offer(c chan<- int) bool {
	select {
	case c <- 1:
		return true
	default:
		return false
	}
}

// expect TestReceiverHasArrived: proved
// After a long sleep the receiver is surely waiting.
func TestReceiverHasArrived(t *testing.T) {
	c := make(chan int)
	go func() { <-c }()
	time.Sleep(time.Second)
	if !offer(c) {
		t.Error("nobody is waiting")
	}
}

// expect TestReceiverMayBeLate: violated test-failed
func TestReceiverMayBeLate(t *testing.T) {
	c := make(chan int)
	go func() { <-c }()
	time.Sleep(time.Millisecond)
	if !offer(c) {
		t.Error("nobody is waiting")
	}
}

// expect TestWaiterTakesValueAtOnce: proved
func TestWaiterTakesValueAtOnce(t *testing.T) {
	c := make(chan int, 1)
	go func() { <-c }()
	time.Sleep(time.Second)
	if !offer(c) || !offer(c) || offer(c) {
		t.Error("the first value did not go to the waiter")
	}
}

func firstClosed(wait time.Duration) string {
	a, b, got := make(chan int), make(chan int), make(chan string)
	go func() {
		select {
		case <-a:
			got <- "a"
		case <-b:
			got <- "b"
		}
	}()
	time.Sleep(wait)
	close(a)
	close(b)
	return <-got
}

// expect TestBlockedSelectTakesFirstReady: proved
func TestBlockedSelectTakesFirstReady(t *testing.T) {
	if firstClosed(time.Second) != "a" {
		t.Fail()
	}
}

// expect TestLateSelectTakesAnyReady: violated test-failed
func TestLateSelectTakesAnyReady(t *testing.T) {
	if firstClosed(0) != "a" {
		t.Fail()
	}
}

// expect TestReadySelectsDoNotMeet: proved
// Neither blocks, so neither can be the other's partner.
func TestReadySelectsDoNotMeet(t *testing.T) {
	c, done := make(chan int), make(chan int)
	close(done)
	go func() {
		select {
		case c <- 1:
		case <-done:
		}
	}()
	select {
	case <-c:
		t.Fail()
	case <-done:
	}
}

// expect TestBufferKeepsOrder: proved
func TestBufferKeepsOrder(t *testing.T) {
	type item struct {
		name string
		n    *int
	}
	c := make(chan item, 2)
	go func() {
		for i := range 5 {
			c <- item{"x", &i}
		}
		close(c)
	}()
	next := 0
	for v := range c {
		if *v.n != next || v.name != "x" || len(c) > cap(c) {
			t.Fail()
		}
		next++
	}
}

// expect TestSecondSenderOvertakes: violated test-failed
// The channel seems to have one sender until the second has been let go.
func TestSecondSenderOvertakes(t *testing.T) {
	c, start := make(chan int, 2), make(chan int)
	go func() { c <- 1 }()
	go func() { <-start; c <- 2 }()
	start <- 0
	if <-c != 1 {
		t.Fail()
	}
}

// expect TestLengthSeesEachState: violated test-failed
func TestLengthSeesEachState(t *testing.T) {
	c := make(chan int, 2)
	go func() { c <- 1; c <- 2 }()
	if len(c) == 1 {
		t.Fail()
	}
}

// expect TestCloseTwice: violated panic
func TestCloseTwice(t *testing.T) {
	c := make(chan int)
	go close(c)
	close(c)
}

// expect TestMisuseIsRecoverable: proved
func TestMisuseIsRecoverable(t *testing.T) {
	var none chan int
	closed, size := make(chan int), -1
	close(closed)
	for want, f := range map[string]func(){
		"close of nil channel":        func() { close(none) },
		"close of closed channel":     func() { close(closed) },
		"send on closed channel":      func() { offer(closed) },
		"makechan: size out of range": func() { _ = make(chan int, size) },
	} {
		func() {
			defer func() {
				if got := recover().(error).Error(); got != want {
					t.Error(got)
				}
			}()
			f()
		}()
	}
}

// expect TestEmptySelect: violated deadlock
func TestEmptySelect(t *testing.T) { select {} }
