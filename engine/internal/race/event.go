// Package race finds data races along an execution, by vector clocks.
//
// A search feeds a [Detector] the events of each step, and rewinds it when it
// backtracks. Clocks only grow, so they cannot be part of a state's identity. What
// they mean for the future is finite, though: for each past access, who knows of it.
// [Detector.Facts] gives that, and a search that visits a state again whenever it
// arrives with a new fact misses no race.
package race

import "github.com/civlvet/civlvet/ir"

// A Kind is a kind of event.
type Kind uint8

// The kinds of event. The first five are accesses of Words cells.
const (
	Read Kind = iota
	Write
	AtomicRead
	AtomicWrite
	Observe // a read by a clause, which is no part of the program

	Acquire // of what was released at the cell
	Release // adds to what was released at the cell
	Publish // replaces it

	Send       // into the buffer of the channel at the cell, which held Length of Capacity items
	Receive    // from such a buffer
	Rendezvous // with Peer
	Notify     // Peer, which may be new, learns what the process knows
	Exit
	Gather // acquires what every process has done
)

func (k Kind) writes() bool { return k == Write || k == AtomicWrite }
func (k Kind) atomic() bool { return k == AtomicRead || k == AtomicWrite }

func (k Kind) conflicts(other Kind) bool {
	return (k.writes() || other.writes()) && (!k.atomic() || !other.atomic())
}

// covers reports whether all that conflicts with an access of kind other also conflicts with k.
func (k Kind) covers(other Kind) bool {
	return k == other || k == Write || other == AtomicRead && k != Observe
}

// A Cell is one word of memory.
type Cell struct {
	Object uint32
	Offset int64
}

// An Event is something that a process did.
type Event struct {
	Cell
	Kind             Kind
	Process, Peer    int32
	Words            int32
	Stride           int32 // words in an element of the object
	Class            Class
	Site             Site
	Length, Capacity int64
}

// A Class is objects that are likely to be used alike: those that one statement makes, or just one.
type Class struct {
	MadeBy *ir.Edge
	Object uint32
}

// A Site is where an access is, in the program and in the trace.
type Site struct {
	Edge *ir.Edge
	Line int32
}

// An Access is one side of a race.
type Access struct {
	Kind    Kind
	Process int32
	Site
}

// A Race is two conflicting accesses with no order between them.
type Race struct {
	Cell
	Earlier, Later Access
}

// A clock holds, for each slot, the last epoch that is known. It is never modified.
type clock []uint32

func (c clock) at(slot int32) uint32 {
	if int(slot) < len(c) {
		return c[slot]
	}
	return 0
}

func (c clock) within(other clock) bool {
	for slot, epoch := range c {
		if epoch > other.at(int32(slot)) {
			return false
		}
	}
	return true
}

func (c clock) join(other clock) clock {
	switch {
	case other.within(c):
		return c
	case c.within(other):
		return other
	}
	joined := make(clock, max(len(c), len(other)))
	for slot := range joined {
		joined[slot] = max(c.at(int32(slot)), other.at(int32(slot)))
	}
	return joined
}

func (c clock) tick(slot int32) clock {
	next := make(clock, max(len(c), int(slot)+1))
	copy(next, c)
	next[slot]++
	return next
}
