//model:unmonitored

package bufio

import "civl/prim"

func (b *Reader) civlInvariant() { prim.Assume(0 <= b.r && b.r <= b.w && b.w <= len(b.buf)) }
func (b *Writer) civlInvariant() { prim.Assume(0 <= b.n && b.n <= len(b.buf)) }

func (s *Scanner) civlInvariant() { prim.Assume(0 <= s.start && s.start <= s.end && s.end <= len(s.buf)) }
