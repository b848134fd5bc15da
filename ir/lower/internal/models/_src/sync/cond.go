//model:unmonitored

package sync

import "civl/prim"

type Cond struct {
	L     Locker
	queue sleepers
}

//model:zeroinput
type sleepers struct {
	home  *sleepers // where it was first used, to tell a copy
	first *sleeper
	count int
}

type sleeper struct {
	asleep int32
	next   *sleeper
}

func NewCond(l Locker) *Cond { return &Cond{L: l} }

func (q *sleepers) touch() {
	prim.Touch(q)
	if q.home == nil {
		q.home = q
	} else if q.home != q {
		panic("sync.Cond is copied")
	}
}

func (q *sleepers) wake(link **sleeper) {
	s := *link
	*link, s.next, s.asleep = s.next, nil, 0
	q.count--
	prim.Release(&s.asleep)
}

func (c *Cond) Wait() {
	q := &c.queue
	q.touch()
	s := &sleeper{asleep: 1, next: q.first}
	q.first = s
	q.count++
	c.L.Unlock()
	prim.Await(&s.asleep)
	prim.Acquire(&s.asleep)
	c.L.Lock()
}

func (c *Cond) Signal() {
	q := &c.queue
	q.touch()
	if q.count == 0 {
		return
	}
	link := &q.first
	for range prim.Choose(q.count) {
		link = &(*link).next
	}
	q.wake(link)
}

func (c *Cond) Broadcast() {
	q := &c.queue
	q.touch()
	for q.first != nil {
		q.wake(&q.first)
	}
}
