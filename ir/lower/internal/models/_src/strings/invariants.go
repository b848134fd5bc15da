//model:unmonitored

package strings

import "civl/prim"

func (r *Reader) civlInvariant() {
	prim.Assume(r.i >= 0)
	prim.Assume(-1 <= r.prevRune && r.prevRune <= len(r.s))
}
