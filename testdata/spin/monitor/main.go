// The same system as model.pml: a bounded stack behind a mutex and a condition variable.
package main

import "sync"

const producers, consumers, size = 4, 3, 3

type stack struct {
	mu      sync.Mutex
	changed *sync.Cond
	items   [size]int
	count   int
}

func (s *stack) produce(item int) {
	for {
		s.mu.Lock()
		for s.count == size {
			s.changed.Wait()
		}
		s.items[s.count] = item
		s.count++
		s.changed.Broadcast()
		s.mu.Unlock()
	}
}

func (s *stack) consume() {
	for {
		s.mu.Lock()
		for s.count == 0 {
			s.changed.Wait()
		}
		s.count--
		if s.items[s.count] == 0 {
			panic("took from an empty place")
		}
		s.items[s.count] = 0
		s.changed.Broadcast()
		s.mu.Unlock()
	}
}

func main() {
	s := new(stack)
	s.changed = sync.NewCond(&s.mu)
	for i := range producers {
		go s.produce(i + 1)
	}
	for range consumers - 1 {
		go s.consume()
	}
	s.consume()
}
