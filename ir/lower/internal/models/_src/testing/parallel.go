//model:unmonitored

package testing

import "civl/prim"

// Subtests get goroutines only in a test where one of them calls Parallel.
const parallelSubtests = "parallel subtests"

type parallelState struct {
	parallel bool
	setsEnv  bool
	detached chan struct{} // closed when Run may return
	released chan struct{} // closed to start the parallel subtests
	running  int32         // parallel subtests that have not ended
}

const parallelConflict = "testing: test using t.Setenv, t.Chdir, or cryptotest.SetGlobalRandom can not use t.Parallel"

// denyParallel precedes a change that the whole process would see.
func (c *common) denyParallel() {
	for outer := c; outer != nil; outer = outer.parent {
		if outer.par.parallel {
			panic(parallelConflict)
		}
	}
	c.par.setsEnv = true
}

func (t *T) outsideBubble(method string) {
	if t.bubbled {
		panic("testing: t." + method + " called inside synctest bubble")
	}
}

// Parallel lets a subtest run alongside its siblings. A top-level test is checked alone.
func (t *T) Parallel() {
	if t.par.parallel {
		panic("testing: t.Parallel called multiple times")
	}
	if t.par.setsEnv {
		panic(parallelConflict)
	}
	t.outsideBubble("Parallel")
	t.par.parallel = true
	if t.parent == nil || t.parent.name == t.name {
		return
	}
	prim.Require(parallelSubtests)
	group := &t.parent.par
	if group.released == nil {
		group.released = make(chan struct{})
	}
	group.running++
	close(t.par.detached)
	<-group.released
}

// startSubtest returns when sub has ended or has called Parallel.
func (t *T) startSubtest(sub *T, f func(*T)) {
	if !prim.Required(parallelSubtests) {
		sub.execute(func() { f(sub) })
		return
	}
	sub.par.detached = make(chan struct{})
	go func() {
		sub.execute(func() { f(sub) })
		if !sub.par.parallel {
			close(sub.par.detached)
			return
		}
		t.par.running--
		prim.Release(&t.par.running)
	}()
	<-sub.par.detached
}

// awaitSubtests returns when the parallel subtests have ended.
func (c *common) awaitSubtests() {
	if c.par.released != nil {
		close(c.par.released)
		prim.Await(&c.par.running)
		prim.Acquire(&c.par.running)
	}
}
