//model:unmonitored

package bufio

import "civl/prim"

func (b *Reader) civlInvariant() {
	if prim.IsInput(b) {
		prim.Assume(b.rd != nil && len(b.buf) >= minReadBufferSize && 0 <= b.r && b.r <= b.w && b.w <= len(b.buf))
		prim.Assume(-1 <= b.lastRuneSize && b.lastRuneSize <= 4)
	}
}

func (b *Writer) civlInvariant() {
	if prim.IsInput(b) {
		prim.Assume(b.wr != nil && len(b.buf) > 0 && 0 <= b.n && b.n <= len(b.buf))
	}
}
