//model:unmonitored

package context

import (
	"civl/prim"
	"time"
)

// cancelKey is the key of the nearest *cancelCtx.
type cancelKey struct{}

// A cancelCtx is cancelled before its children are, one at a time.
type cancelCtx struct {
	Context
	done       chan struct{}
	err, cause error // may be read once done is closed
	busy       int32 // while it is being cancelled

	owner          *cancelCtx // whose child it is
	child, sibling *cancelCtx

	expiry   chan time.Time // the timer, if any
	deadline *time.Time     // nil if the timer's is to be asked for
	then     func()         // started on cancellation
	unhook   func() bool    // from a parent with an AfterFunc method
}

func (c *cancelCtx) Done() <-chan struct{} { return c.done }

func (c *cancelCtx) Err() error {
	select {
	case <-c.done:
		return c.err
	default:
		return nil
	}
}

func (c *cancelCtx) Value(key any) any {
	if key == (cancelKey{}) {
		return c
	}
	return c.Context.Value(key)
}

func (c *cancelCtx) Deadline() (deadline time.Time, ok bool) {
	inherited, ok := c.Context.Deadline()
	switch {
	case c.deadline != nil:
		deadline = *c.deadline
	case c.expiry != nil:
		deadline = time.CivlAt(prim.TimerTime(c.expiry))
	default:
		return inherited, ok
	}
	if ok && inherited.Before(deadline) {
		return inherited, true
	}
	return deadline, true
}

func Cause(c Context) error {
	err := c.Err()
	if own, ok := c.Value(cancelKey{}).(*cancelCtx); ok && !prim.IsInput(own) && err != nil && own.Err() != nil {
		return own.cause
	}
	return err
}

// follow arranges for c to be cancelled with its parent.
func (c *cancelCtx) follow(parent Context) *cancelCtx {
	needParent(parent)
	c.Context, c.done = parent, make(chan struct{})
	done := parent.Done()
	if done == nil {
		return c
	}
	owner, ok := parent.Value(cancelKey{}).(*cancelCtx)
	if !ok || prim.IsInput(owner) || owner.done != done {
		select {
		case <-done:
			c.inherit()
		default:
			if hooks, ok := parent.(interface{ AfterFunc(func()) func() bool }); prim.IsOpaque(parent) || !ok {
				go c.watch(done)
			} else {
				c.unhook = hooks.AfterFunc(c.inherit)
			}
		}
		return c
	}
	prim.Await(&owner.busy)
	prim.Acquire(&owner.busy)
	if owner.err != nil {
		c.cancel(owner.err, owner.cause)
		return c
	}
	c.owner, c.sibling, owner.child = owner, owner.child, c
	prim.Release(&owner.busy)
	return c
}

// inherit cancels c because its parent, of a foreign type, is done.
func (c *cancelCtx) inherit() {
	err := c.Context.Err()
	if prim.IsConcrete(err) {
		c.cancel(err, Cause(c.Context))
		return
	}
	prim.RestsOn("a context that is an input ends with Canceled or DeadlineExceeded")
	c.cancel([]error{Canceled, DeadlineExceeded}[prim.Choose(2)], err)
}

// watch follows a parent of a foreign type.
func (c *cancelCtx) watch(done <-chan struct{}) {
	select {
	case <-done:
		c.inherit()
	case <-c.done:
	}
}

func (c *cancelCtx) cancel(err, cause error) {
	if c.err == nil || c.busy != 0 {
		prim.Await(&c.busy)
	}
	prim.Acquire(&c.busy)
	if c.err != nil {
		return
	}
	if cause == nil {
		cause = err
	}
	c.err, c.cause, c.busy = err, cause, 1
	close(c.done)
	if c.expiry != nil {
		prim.StopTimer(c.expiry, true)
	}
	if c.then != nil {
		go c.then()
	}
	for c.child != nil {
		c.takeChild().cancel(err, cause)
	}
	c.busy = 0
	prim.Release(&c.busy)
}

// takeChild removes any one child. The order matters only if somebody can watch.
func (c *cancelCtx) takeChild() *cancelCtx {
	link := &c.child
	for (*link).sibling != nil && !prim.Alone() && prim.Choose(2) == 1 {
		link = &(*link).sibling
	}
	taken := *link
	*link, taken.sibling = taken.sibling, nil
	return taken
}

// end cancels c and lets its owner forget it. Nobody can tell when that happens.
func (c *cancelCtx) end(err, cause error) {
	c.cancel(err, cause)
	if unhook := c.unhook; unhook != nil {
		c.unhook = nil
		unhook()
	}
	if c.owner == nil {
		return
	}
	for link := &c.owner.child; *link != nil; link = &(*link).sibling {
		if *link == c {
			*link, c.sibling = c.sibling, nil
			return
		}
	}
}

func (c *cancelCtx) release()                { c.end(Canceled, nil) }
func (c *cancelCtx) releaseWith(cause error) { c.end(Canceled, cause) }

func WithCancel(parent Context) (ctx Context, cancel CancelFunc) {
	c := new(cancelCtx).follow(parent)
	return c, c.release
}

func WithCancelCause(parent Context) (ctx Context, cancel CancelCauseFunc) {
	c := new(cancelCtx).follow(parent)
	return c, c.releaseWith
}

func WithTimeout(parent Context, timeout time.Duration) (Context, CancelFunc) {
	return withTimer(parent, timeout, nil, nil)
}

func WithTimeoutCause(parent Context, timeout time.Duration, cause error) (Context, CancelFunc) {
	return withTimer(parent, timeout, nil, cause)
}

func WithDeadline(parent Context, d time.Time) (Context, CancelFunc) {
	return withTimer(parent, time.Until(d), &d, nil)
}

func WithDeadlineCause(parent Context, d time.Time, cause error) (Context, CancelFunc) {
	return withTimer(parent, time.Until(d), &d, cause)
}

func withTimer(parent Context, timeout time.Duration, deadline *time.Time, cause error) (Context, CancelFunc) {
	c := &cancelCtx{deadline: deadline}
	if timeout <= 0 {
		if deadline == nil {
			past := time.Now().Add(timeout)
			c.deadline = &past
		}
		c.follow(parent).end(DeadlineExceeded, cause)
		return c, c.release
	}
	c.expiry = make(chan time.Time)
	time.CivlStartTimer(c.expiry, timeout)
	go c.follow(parent).expire(cause)
	return c, c.release
}

func (c *cancelCtx) expire(cause error) {
	if _, fired := <-c.expiry; fired {
		c.end(DeadlineExceeded, cause)
	}
}

func AfterFunc(ctx Context, f func()) (stop func() bool) {
	c := (&cancelCtx{then: f}).follow(ctx)
	return func() bool {
		prim.Await(&c.busy)
		stopped := c.err == nil && c.then != nil
		c.then = nil
		c.release()
		return stopped
	}
}
