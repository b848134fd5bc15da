// Package handover has callers that know a result only by its memory predicates.
package handover

type Box struct {
	n    int
	data []byte
	tags map[string]int
}

//civl:trusted
//civl:requires 0 <= size && size < 100
//civl:assigns nothing
//civl:ensures fresh(result) && fresh(result.data, size) && fresh(result.tags)
func alloc(size int) *Box { return nil }

// expect Two: proved
//
//civl:requires p != nil && len(p.data) > 0
//civl:assigns nothing
//civl:ensures fresh(result0) && fresh(result1) && fresh(result0.data, 4) && fresh(result1.data, 4)
//civl:ensures result0.data[0] == 1 && result0.tags["k"] == 1 && p.data[0] == old(p.data[0])
func Two(p *Box) (*Box, *Box) {
	a, b := alloc(4), alloc(4)
	a.data[0], a.tags["k"] = 1, 1
	b.data[0], b.tags["k"] = 2, 2
	return a, b
}

// expect Same: violated ensures
//
//civl:ensures fresh(result0) && fresh(result1)
func Same() (*Box, *Box) {
	a := alloc(1)
	return a, a
}

// expect Past: violated panic
//
//civl:check
func Past() byte { return alloc(4).data[4] }

//civl:trusted
//civl:requires owned(b)
//civl:assigns *b
//civl:ensures owned(result)
func recycle(b *Box) *Box { return b }

// expect MayBeSame: violated ensures
//
//civl:requires fresh(b)
//civl:ensures result
func MayBeSame(b *Box) bool { return recycle(b) != b }

// expect NotOther: proved
//
//civl:requires fresh(b) && fresh(other)
//civl:ensures result
func NotOther(b, other *Box) bool { return recycle(b) != other }

// expect NotNew: violated ensures
//
//civl:requires owned(b)
//civl:ensures fresh(result)
func NotNew(b *Box) *Box { return recycle(b) }

// expect NotOwned: violated ensures
// Only what the requires calls owned is handed over.
//
//civl:requires fresh(b)
//civl:ensures owned(result)
func NotOwned(b *Box) *Box { return b }

//civl:trusted
//civl:requires b != nil
//civl:assigns b.data
//civl:ensures fresh(b.data, 8)
func refill(b *Box) {}

// expect Refill: proved
//
//civl:requires b != nil && len(keep) > 0
//civl:assigns b.data
//civl:ensures keep[0] == old(keep[0])
func Refill(b *Box, keep []byte) {
	refill(b)
	b.data[0], b.data[7] = 1, 1
}

//civl:trusted
//civl:requires len(s) > 0
//civl:assigns nothing
//civl:ensures inrange(&s[0], result, &s[len(s)-1])
func pick(s []int) *int { return nil }

// expect Picked: proved
//
//civl:assigns nothing
//civl:ensures 1 <= result && result <= 3
func Picked() int { return *pick([]int{1, 2, 3, 4}[:3]) }

// expect PickedLast: violated ensures
//
//civl:ensures result < 3
func PickedLast() int { return *pick([]int{1, 2, 3}) }

// expect Clear: violated assigns
//
//civl:requires b != nil
//civl:assigns b.n, b.data[:]
func Clear(b *Box) {
	clear(b.data)
	clear(b.tags)
}

// expect Copy: proved
//
//civl:requires len(dst) >= 2
//civl:assigns dst[0:2]
func Copy(dst, src []byte) { copy(dst[:2], src) }

// expect CopyAll: violated assigns
//
//civl:requires len(dst) >= 2
//civl:assigns dst[0:2]
func CopyAll(dst, src []byte) { copy(dst, src) }

// expect ThroughCallee: violated assigns
//
//civl:requires b != nil
//civl:assigns b.n
func ThroughCallee(b *Box) { refill(b) }

type Link struct {
	n    int
	next *Link
}

// expect Walk: safe
//
//civl:assigns reach(l)
func Walk(l *Link) {
	for i := 0; l != nil && i < 6; i++ {
		l.n, l = 0, l.next
	}
}

// expect WalkOther: violated assigns
//
//civl:requires other != nil
//civl:assigns reach(l)
func WalkOther(l, other *Link) { other.n = 0 }
