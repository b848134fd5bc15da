//model:unmonitored

package sync

import "civl/prim"

type Cond struct {
	L        Locker
	sleepers sleepers
}

//model:zeroinput
type sleepers struct {
	home *sleepers // where it was first used, to tell a copy
}

func NewCond(l Locker) *Cond { return &Cond{L: l} }

func (c *Cond) touch() *sleepers {
	q := &c.sleepers
	prim.Touch(q)
	if q.home == nil {
		q.home = q
	} else if q.home != q {
		panic("sync.Cond is copied")
	}
	return q
}

func (c *Cond) Wait() {
	q := c.touch()
	prim.Enlist(q)
	c.L.Unlock()
	prim.Doze(q)
	c.L.Lock()
}

func (c *Cond) Signal()    { prim.Signal(c.touch(), false) }
func (c *Cond) Broadcast() { prim.Signal(c.touch(), true) }
