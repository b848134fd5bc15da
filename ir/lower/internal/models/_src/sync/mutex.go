//model:unmonitored

// Package sync models the standard package. Blocked goroutines wake in any order.
package sync

import "civl/prim"

// A Locker can be locked and unlocked.
type Locker interface {
	Lock()
	Unlock()
}

// misuse ends the program. Whether it happens can depend on when another unlock does.
func misuse(message string) {
	prim.Poll()
	prim.Fail("panic", "fatal error: sync: "+message)
}

//model:zeroinput
type Mutex struct{ locked int32 }

func (m *Mutex) Lock() {
	word := &m.locked
	prim.AwaitLock(word)
	*word = 1
	prim.Acquire(word)
}

func (m *Mutex) TryLock() bool {
	prim.Poll()
	prim.Touch(&m.locked)
	if m.locked != 0 {
		return false
	}
	m.locked = 1
	prim.Acquire(&m.locked)
	return true
}

func (m *Mutex) Unlock() {
	word := &m.locked
	prim.LetGo(word)
	if *word == 0 {
		misuse("unlock of unlocked mutex")
	}
	*word = 0
	prim.Release(word)
}

// An RWMutex keeps new readers out from when a writer starts to wait.
//
//model:zeroinput
type RWMutex struct {
	writer  int32 // 0, waiting or writing
	readers int32
}

const (
	waiting = 1
	writing = 2
)

func (rw *RWMutex) Lock() {
	prim.Await(&rw.writer)
	if rw.readers != 0 {
		rw.writer = waiting
		prim.Await(&rw.readers)
	}
	rw.startWriting()
}

func (rw *RWMutex) startWriting() {
	rw.writer = writing
	prim.Acquire(&rw.writer)
	prim.Acquire(&rw.readers)
}

func (rw *RWMutex) TryLock() bool {
	prim.Poll()
	prim.Touch(&rw.writer)
	if rw.writer != 0 || rw.readers != 0 {
		return false
	}
	rw.startWriting()
	return true
}

func (rw *RWMutex) Unlock() {
	prim.LetGo(&rw.writer)
	if rw.writer != writing {
		misuse("Unlock of unlocked RWMutex")
	}
	rw.writer = 0
	prim.Release(&rw.writer)
}

func (rw *RWMutex) RLock() {
	prim.Await(&rw.writer)
	rw.readers++
	prim.Acquire(&rw.writer)
}

func (rw *RWMutex) TryRLock() bool {
	prim.Poll()
	prim.Touch(&rw.writer)
	if rw.writer != 0 {
		return false
	}
	rw.readers++
	prim.Acquire(&rw.writer)
	return true
}

func (rw *RWMutex) RUnlock() {
	prim.LetGo(&rw.readers)
	if rw.readers == 0 {
		misuse("RUnlock of unlocked RWMutex")
	}
	rw.readers--
	prim.Release(&rw.readers)
}

func (rw *RWMutex) RLocker() Locker { return (*rlocker)(rw) }

type rlocker RWMutex

func (r *rlocker) Lock()   { (*RWMutex)(r).RLock() }
func (r *rlocker) Unlock() { (*RWMutex)(r).RUnlock() }
