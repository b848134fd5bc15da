// Package breaker is a circuit breaker, checked as a state machine.
package breaker

type state uint8

const (
	closed state = iota
	open
	halfOpen
)

// A Breaker stops calls to a service after limit failures in a row.
//
//civl:machine New
//civl:invariant self.failures <= self.limit
//civl:invariant self.state == closed ==> self.failures < self.limit
type Breaker struct {
	state           state
	failures, limit int
}

// New returns a closed breaker.
//
//civl:requires limit > 0
func New(limit int) *Breaker { return &Breaker{limit: limit} }

// Allow reports whether a call may go through. A half-open breaker admits only probes.
//
//civl:mode passing requires b.state == closed
//civl:mode passing ensures result
//civl:mode blocking requires b.state == open
//civl:mode blocking ensures !result
//civl:mode probing requires b.state == halfOpen
//civl:mode probing ensures result == probe
func (b *Breaker) Allow(probe bool) bool {
	return b.state == closed || b.state == halfOpen && probe
}

// Record takes the outcome of a call that was allowed.
//
//civl:requires b.state != open
//civl:mode success requires ok
//civl:mode success ensures b.state == closed && b.failures == 0
//civl:mode failure requires !ok && b.state == closed
//civl:mode failure ensures b.failures == old(b.failures)+1
//civl:mode relapse requires !ok && b.state == halfOpen
//civl:mode relapse ensures b.state == open
func (b *Breaker) Record(ok bool) {
	switch {
	case ok:
		b.state, b.failures = closed, 0
	case b.state == halfOpen:
		b.state = open
	default:
		b.failures++
		if b.failures == b.limit {
			b.state = open
		}
	}
}

// CoolDown is called when an open breaker has waited long enough.
func (b *Breaker) CoolDown() {
	if b.state == open {
		b.state = halfOpen
	}
}
