//model:unmonitored

package sync

import (
	"civl/prim"
	"civl/rt"
)

//model:zeroinput
type WaitGroup struct {
	count int32
	// An Add that raises the count from zero must be ordered with each Wait. It reads
	// round and Wait writes it, so that otherwise they race.
	round int32
}

func (wg *WaitGroup) Add(delta int) {
	if delta < 0 {
		prim.LetGo(&wg.count)
		prim.Release(&wg.count)
	} else {
		prim.Touch(&wg.count)
		if wg.count == 0 && delta > 0 {
			prim.Inspect(&wg.round)
		}
	}
	wg.count += int32(delta)
	if wg.count < 0 {
		prim.Poll()
		panic("sync: negative WaitGroup counter")
	}
}

func (wg *WaitGroup) Done() { wg.Add(-1) }

func (wg *WaitGroup) Wait() {
	prim.Publish(&wg.round)
	prim.Await(&wg.count)
	prim.Acquire(&wg.count)
}

func (wg *WaitGroup) Go(f func()) {
	wg.Add(1)
	go wg.run(f)
}

// run does not count a task that panics as done, since the program is ending.
func (wg *WaitGroup) run(f func()) {
	rt.CatchGoexit(f)
	wg.Add(-1)
}
