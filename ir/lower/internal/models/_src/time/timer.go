//model:unmonitored

package time

import "civl/prim"

// CivlStartTimer makes c yield a value after d.
func CivlStartTimer(c chan Time, d Duration) { prim.StartTimer(c, known(d), 0) }

// known returns a concrete duration that is scheduled as d is.
func known(d Duration) int64 {
	concrete := prim.IsConcrete(d)
	long := !concrete && int64(d) >= prim.Slack()
	if long {
		prim.Require(unknownTimers)
	}
	if prim.Required(unknownTimers) {
		if timers.started && (long || timers.guessed) {
			prim.Require(exactTimers)
		}
		timers.started, timers.guessed = true, timers.guessed || long
	}
	switch {
	case concrete:
		return max(int64(d), 0)
	case long && (prim.Required(exactTimers) || prim.InBubble()):
		return prim.Concretize(int64(d))
	}
	if prim.BlurClock(); long {
		return max(prim.Slack(), 1)
	}
	return 0
}

// While a long timer is the only one, its duration does not matter. With another, each value is tried.
const (
	unknownTimers = "long timers of unknown duration"
	exactTimers   = "such timers among others"
)

//model:zeroinput
type timerHistory struct{ started, guessed bool }

var timers timerHistory

// received is called by lowered code with each time that is received and used.
func received(c chan Time, value Time) Time {
	if fired := prim.TimerTime(c); fired >= 0 {
		return CivlAt(fired)
	}
	return value
}

func Sleep(d Duration) {
	if !prim.IsConcrete(d) && prim.Alone() {
		// With no timer to fall due meanwhile, only the clock can tell.
		if prim.Require(unknownTimers); !timers.started {
			prim.BlurClock()
			return
		}
	}
	c := make(chan Time)
	CivlStartTimer(c, d)
	<-c
}

//model:noinput the state of a timer cannot be an input
type Timer struct {
	C <-chan Time
	c chan Time
	f func()
}

func NewTimer(d Duration) *Timer {
	c := make(chan Time)
	CivlStartTimer(c, d)
	return &Timer{C: c, c: c}
}

func After(d Duration) <-chan Time { return NewTimer(d).C }

func AfterFunc(d Duration, f func()) *Timer {
	t := &Timer{f: func() { f() }}
	t.start(d)
	return t
}

// start gives each run of an AfterFunc a goroutine, which ends if its channel is closed.
func (t *Timer) start(d Duration) {
	if t.f != nil {
		t.c = make(chan Time)
		go runWhenFired(t.c, t.f)
	}
	CivlStartTimer(t.c, d)
}

func runWhenFired(c chan Time, f func()) {
	if _, fired := <-c; fired {
		f()
	}
}

func (t *Timer) stop(method string) bool {
	if t.c == nil {
		panic("time: " + method + " called on uninitialized Timer")
	}
	prim.TouchAll(t)
	return prim.StopTimer(t.c, t.f != nil)
}

func (t *Timer) Stop() bool { return t.stop("Stop") }

func (t *Timer) Reset(d Duration) bool {
	active := t.stop("Reset")
	t.start(d)
	return active
}

//model:noinput the state of a ticker cannot be an input
type Ticker struct {
	C <-chan Time
	c chan Time
}

func NewTicker(d Duration) *Ticker {
	if d <= 0 {
		panic("non-positive interval for NewTicker")
	}
	c := make(chan Time)
	startTicking(c, d)
	return &Ticker{C: c, c: c}
}

func startTicking(c chan Time, d Duration) {
	period := max(known(d), 1)
	prim.StartTimer(c, period, period)
}

func Tick(d Duration) <-chan Time {
	if d <= 0 {
		return nil
	}
	return NewTicker(d).C
}

func (t *Ticker) Stop() {
	if t.c != nil {
		prim.Touch(t.c)
		prim.StopTimer(t.c, false)
	}
}

func (t *Ticker) Reset(d Duration) {
	if d <= 0 {
		panic("non-positive interval for Ticker.Reset")
	}
	if t.c == nil {
		panic("time: Reset called on uninitialized Ticker")
	}
	prim.Touch(t.c)
	startTicking(t.c, d)
}
