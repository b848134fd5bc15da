// Package types has data structures with invariants.
package types

//civl:invariant 0 <= self.r && self.r <= self.w && self.w <= len(self.buf)
type Buffer struct {
	buf  []byte
	r, w int
}

// expect Buffer.Write: proved
//
//civl:ensures 0 <= result && result <= len(p)
func (b *Buffer) Write(p []byte) int {
	n := copy(b.buf[b.w:], p)
	b.w += n
	return n
}

// expect Buffer.Compact: proved
//
//civl:ensures b.r == 0 && b.w == old(b.w-b.r)
//civl:ensures forall k in 0..b.w :: b.buf[k] == old(b.buf[b.r+k])
func (b *Buffer) Compact() {
	b.w, b.r = copy(b.buf, b.buf[b.r:b.w]), 0
}

// expect Buffer.Skip: violated invariant
func (b *Buffer) Skip(n int) { b.r = min(b.r+n, b.w) }

// expect Buffer.Line: proved
func (b *Buffer) Line() []byte {
	for i := b.r; i < b.w; i++ {
		if b.buf[i] == '\n' {
			line := b.buf[b.r:i]
			b.r = i + 1
			return line
		}
	}
	return nil
}

//civl:invariant forall a in 0..len(self.keys) :: forall b in a+1..len(self.keys) :: self.keys[a] < self.keys[b]
type Set struct{ keys []int }

// expect Set.Push: proved
func (s *Set) Push(k int) {
	if n := len(s.keys); n == 0 || s.keys[n-1] < k {
		s.keys = append(s.keys, k)
	}
}

// expect Set.PushEqual: violated invariant
func (s *Set) PushEqual(k int) {
	if n := len(s.keys); n == 0 || s.keys[n-1] <= k {
		s.keys = append(s.keys, k)
	}
}

// expect Set.Remove: proved
//
//civl:requires 0 <= i && i < len(s.keys)
func (s *Set) Remove(i int) { s.keys = append(s.keys[:i], s.keys[i+1:]...) }

//civl:invariant self.items != nil && len(self.items) <= self.limit
type Cache struct {
	items map[string][]byte
	limit int
}

// expect Cache.Put: proved
func (c *Cache) Put(k string, v []byte) {
	if _, ok := c.items[k]; ok || len(c.items) < c.limit {
		c.items[k] = v
	}
}

// expect Cache.Evict: violated invariant
// With a limit of zero there is nothing to evict.
func (c *Cache) Evict(k string, v []byte) {
	if len(c.items) >= c.limit {
		for victim := range c.items {
			delete(c.items, victim)
			break
		}
	}
	c.items[k] = v
}

// expect Cache.Reset: proved
//
//civl:ensures len(c.items) == 0
func (c *Cache) Reset() { clear(c.items) }

//civl:invariant 0 <= self.size && self.size <= 1<<40 && len(self.words) == (self.size+63)/64
type Bits struct {
	words []uint64
	size  int
}

// expect NewBits: proved
//
//civl:requires 0 <= size && size <= 1<<30
func NewBits(size int) *Bits { return &Bits{make([]uint64, (size+63)/64), size} }

// expect Bits.Set: proved
//
//civl:requires 0 <= i && i < b.size
//civl:ensures b.Has(i)
func (b *Bits) Set(i int) { b.words[i/64] |= 1 << (i % 64) }

// expect Bits.Has: proved
//
//civl:requires 0 <= i && i < b.size
func (b *Bits) Has(i int) bool { return b.words[i>>6]&(1<<(i&63)) != 0 }

//civl:invariant forall k in 0..len(self.parent) :: 0 <= self.parent[k] && self.parent[k] <= k
type Forest struct{ parent []int }

// expect Forest.Root: proved
//
//civl:requires 0 <= x && x < len(f.parent)
//civl:ensures 0 <= result && result <= x
func (f *Forest) Root(x int) int {
	for f.parent[x] != x {
		x = f.parent[x]
	}
	return x
}

type Elem struct{ prev, next *Elem }

// expect Unlink: proved
//
//civl:requires e != nil && e.prev != nil && e.next != nil && e.prev != e && e.next != e
//civl:ensures old(e.prev).next == old(e.next) && old(e.next).prev == old(e.prev)
func Unlink(e *Elem) {
	e.prev.next, e.next.prev = e.next, e.prev
	e.prev, e.next = nil, nil
}
