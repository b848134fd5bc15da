//model:unmonitored

package bytes

import "civl/prim"

func (b *Buffer) civlInvariant() {
	prim.Assume(0 <= b.off && b.off <= len(b.buf))
	prim.Assume(opRead <= b.lastRead && b.lastRead <= opReadRune4)
}

func (r *Reader) civlInvariant() {
	prim.Assume(r.i >= 0)
	prim.Assume(-1 <= r.prevRune && r.prevRune <= len(r.s))
}
