// Package buffer describes nested structures with memory predicates.
package buffer

// A Buffer is a ring of bytes.
type Buffer struct {
	data []byte
	next int
}

// A Double is a buffer being filled and a buffer being shown.
type Double struct {
	back, front *Buffer
}

//civl:func isBuffer(b *Buffer, size int) bool =
//civl:more fresh(b) && fresh(b.data, size) && 0 <= b.next && b.next < size

//civl:func isDouble(d *Double, size int) bool =
//civl:more fresh(d) && isBuffer(d.back, size) && isBuffer(d.front, size)

// NewDouble returns two buffers that share nothing.
//
//civl:requires 0 < size && size <= 4096
//civl:ensures isDouble(result, size)
func NewDouble(size int) *Double {
	return &Double{back: &Buffer{data: make([]byte, size)}, front: &Buffer{data: make([]byte, size)}}
}

// Put writes to the back buffer. Since the two are separate, the front does not change.
//
//civl:requires isDouble(d, size)
//civl:assigns d.back.data[d.back.next], d.back.next
//civl:ensures forall i in 0..size :: d.front.data[i] == old(d.front.data[i])
func Put(d *Double, size int, c byte) {
	b := d.back
	b.data[b.next] = c
	if b.next++; b.next == size {
		b.next = 0
	}
}
