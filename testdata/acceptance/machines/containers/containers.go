// Package containers has machines whose states are on the heap.
package containers

import (
	"errors"
	"sync"
)

// expect Stack: proved
//
//civl:machine NewStack
//civl:invariant len(self.items) <= self.limit
type Stack struct {
	items []int
	limit int
}

//civl:requires 0 < limit && limit < 1000
func NewStack(limit int) *Stack { return &Stack{limit: limit} }

//civl:mode room requires len(s.items) < s.limit
//civl:mode room ensures result && s.items[len(s.items)-1] == v
//civl:mode full requires len(s.items) == s.limit
//civl:mode full ensures !result
func (s *Stack) Push(v int) bool {
	if len(s.items) == s.limit {
		return false
	}
	s.items = append(s.items, v)
	return true
}

//civl:requires len(s.items) > 0
func (s *Stack) Pop() int {
	v := s.items[len(s.items)-1]
	s.items = s.items[:len(s.items)-1]
	return v
}

func (s *Stack) Sum() (sum int) {
	for _, v := range s.items {
		sum += v
	}
	return sum
}

// expect Set: violated invariant
// Adding a key twice counts it twice.
//
//civl:machine NewSet
//civl:invariant self.size == len(self.keys)
type Set struct {
	keys map[string]bool
	size int
}

func NewSet() *Set { return &Set{keys: map[string]bool{}} }

func (s *Set) Add(key string) {
	s.keys[key] = true
	s.size++
}

// expect Index: proved
//
//civl:machine NewIndex
//civl:invariant self.keys != nil && self.size == len(self.keys)
type Index struct {
	keys map[int]bool
	size int
}

func NewIndex() *Index { return &Index{keys: map[int]bool{}} }

func (s *Index) Add(key int) {
	if _, ok := s.keys[key]; !ok {
		s.keys[key] = true
		s.size++
	}
}

func (s *Index) Remove(key int) {
	if _, ok := s.keys[key]; ok {
		delete(s.keys, key)
		s.size--
	}
}

// expect Gauge: proved
//
//civl:machine NewGauge
//civl:invariant 0 <= self.level && self.level <= self.limit
type Gauge struct {
	mu           sync.Mutex
	level, limit int
}

func NewGauge(limit int) (*Gauge, error) {
	if limit < 0 {
		return nil, errors.New("negative limit")
	}
	return &Gauge{limit: limit}, nil
}

func (g *Gauge) Up() {
	g.mu.Lock()
	defer g.mu.Unlock()
	if g.level < g.limit {
		g.level++
	}
}

func (g *Gauge) Down() {
	g.mu.Lock()
	defer g.mu.Unlock()
	g.level = max(g.level-1, 0)
}

// expect Latch: violated deadlock
// The early return keeps the lock, which no arbitrary state shows.
//
//civl:machine NewLatch
type Latch struct {
	mu   sync.Mutex
	shut bool
}

func NewLatch() *Latch { return &Latch{} }

func (l *Latch) Shut() {
	l.mu.Lock()
	if l.shut {
		return
	}
	l.shut = true
	l.mu.Unlock()
}

// expect Hook: violated panic
// An arbitrary func value does not panic, but the one that Arm stores does.
//
//civl:machine NewHook
//civl:invariant self.run != nil
type Hook struct{ run func() }

func NewHook() *Hook { return &Hook{run: func() {}} }

func (h *Hook) Arm() { h.run = func() { panic("armed") } }

func (h *Hook) Fire() { h.run() }

type link struct{ next *link }

// expect Chain: violated panic
// Drop forgets to count.
//
//civl:machine NewChain
type Chain struct {
	head *link
	n    int
}

func NewChain() Chain { return Chain{} }

func (c *Chain) Add() { c.head, c.n = &link{c.head}, c.n+1 }

//civl:requires c.n > 0
func (c *Chain) Drop() { c.head = c.head.next }

func (c Chain) Len() int { return c.n }

// expect Purse: violated ensures
// It can be given itself.
//
//civl:machine NewPurse
type Purse struct{ coins uint8 }

func NewPurse() *Purse { return &Purse{coins: 1} }

//civl:requires other != nil && other.coins == 1
//civl:ensures p.coins == old(p.coins)+1
func (p *Purse) Take(other *Purse) {
	p.coins += other.coins
	other.coins = 0
}

// expect Slot: proved
//
//civl:machine NewSlot
//civl:invariant self.puts <= 1
type Slot[T any] struct {
	value T
	full  bool
	puts  int
}

func NewSlot[T any]() *Slot[T] { return &Slot[T]{} }

//civl:requires !s.full
func (s *Slot[T]) Put(v T) { s.value, s.full, s.puts = v, true, s.puts+1 }

//civl:requires s.full
func (s *Slot[T]) Take() T {
	s.full, s.puts = false, s.puts-1
	return s.value
}

// expect Pipe: proved
//
//civl:machine NewPipe
//civl:invariant self.n <= 2
type Pipe struct {
	ch chan bool
	n  int
}

func NewPipe() *Pipe { return &Pipe{ch: make(chan bool, 2)} }

func (p *Pipe) Offer(v bool) {
	select {
	case p.ch <- v:
		p.n++
	default:
	}
}

//civl:requires p.n > 0
func (p *Pipe) Take() bool {
	p.n--
	return <-p.ch
}
