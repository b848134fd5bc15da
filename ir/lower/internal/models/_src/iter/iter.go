//model:unmonitored

// Package iter models the standard package. A pulled sequence runs in a goroutine,
// which leaks if it is neither finished nor stopped.
package iter

import "civl/rt"

type Seq[V any] func(yield func(V) bool)

type Seq2[K, V any] func(yield func(K, V) bool)

// A coroutine takes turns with its caller.
type coroutine struct {
	resume, pause chan struct{}
	started       bool // its goroutine exists
	stopped       bool
	running       bool
	exited        bool // by Goexit, which the caller has yet to follow
	failure       any  // the panic that the caller has yet to follow
}

func (c *coroutine) run(body func()) {
	defer func() {
		c.failure, c.stopped = recover(), true
		c.pause <- struct{}{}
	}()
	c.exited = rt.CatchGoexit(body)
}

// enter runs the body until it yields or ends.
func (c *coroutine) enter(body func()) {
	if c.running {
		panic("iter.Pull: next called again before yield")
	}
	c.running = true
	if c.started {
		c.resume <- struct{}{}
	} else {
		c.started, c.resume, c.pause = true, make(chan struct{}), make(chan struct{})
		go c.run(body)
	}
	<-c.pause
	c.running = false
	if c.failure != nil {
		panic(c.failure)
	}
	if c.exited {
		rt.Goexit()
	}
}

func (c *coroutine) yield() bool {
	if c.stopped {
		return false
	}
	if !c.running {
		panic("iter.Pull: yield called again before next")
	}
	c.pause <- struct{}{}
	<-c.resume
	return !c.stopped
}

func (c *coroutine) stop() {
	live := c.started && !c.stopped
	c.stopped = true
	if live {
		c.enter(nil)
	}
}

func Pull[V any](seq Seq[V]) (next func() (V, bool), stop func()) {
	var value V
	c := new(coroutine)
	body := func() {
		seq(func(v V) bool {
			value = v
			return c.yield()
		})
	}
	next = func() (none V, ok bool) {
		if !c.stopped {
			c.enter(body)
		}
		if c.stopped {
			return none, false
		}
		return value, true
	}
	return next, c.stop
}

func Pull2[K, V any](seq Seq2[K, V]) (next func() (K, V, bool), stop func()) {
	nextPair, stop := Pull(func(yield func(pair[K, V]) bool) {
		seq(func(k K, v V) bool { return yield(pair[K, V]{k, v}) })
	})
	next = func() (K, V, bool) {
		p, ok := nextPair()
		return p.key, p.value, ok
	}
	return next, stop
}

type pair[K, V any] struct {
	key   K
	value V
}
