package good

import (
	"cmp"
	"iter"
	"slices"
	"sync/atomic"
)

//civl:func sum(s []int64, n mathint) mathint = n <= 0 ? 0 : sum(s, n-1) + mathint(s[n-1])
//civl:func ordered[S ~[]E, E cmp.Ordered](s S) bool =
//civl:more forall i in 1..len(s) :: s[i-1] <= s[i] // neighbours suffice
//civl:func isList(l *List, n int) bool = n == 0 ? l == nil : fresh(l) && isList(l.next, n-1)
//civl:func anyOf(xs ...int) any = len(xs) == 0 ? nil : xs[0]

//civl:extern strings.Index
//civl:ensures -1 <= result && result <= len(s)-len(substr)

//civl:extern slices.Max
//civl:requires len(x) > 0
//civl:ensures exists i in 0..len(x) :: x[i] == result

//civl:extern sync/atomic.Pointer.Load
//civl:ensures result == nil || x != nil

//civl:invariant self.next != nil ==> self.size() > 0
//civl:invariant valid(self)
type List struct{ next *List }

func (l *List) size() int { return 1 }

func valid(l *List) bool { return l != nil }

//civl:invariant len(self.items) >= 0
//civl:machine NewStack
type Stack[T comparable, S ~[]T] struct{ items S }

func NewStack[T comparable, S ~[]T]() *Stack[T, S] { return nil }

//civl:ensures s != nil ==> len(s.items) == old(len(s.items))+1 && s.items[len(s.items)-1] == x
//civl:assigns s.items, s.items[:cap(s.items)] if s != nil
func (s *Stack[U, _]) Push(x U) { s.items = append(s.items, x) }

type Source[T any] interface {
	//civl:requires n > 0 && self != nil
	//civl:ensures len(result) == n
	Take(n int) []T
}

//civl:requires ordered(s) && x < math.MaxInt8 && ordered([]string{"é//", `a`})
//civl:ensures result == (x > 0 ? 200 : x < 0 ? 404 : 0)+1
//civl:ensures (x > 0 ? 1 : 0.5) < float64(x)
//civl:ensures mathint(result) < 1<<64 && mathint(x)<<70 != -1e30 && int8(mathint(x)) == 0
//civl:ensures slices.IndexFunc(s, func(e int) bool { return e > x }) >= -1
//civl:ensures (x > 0 ? nil : &s[0]) == nil <==> [2]int{1: x}[1] > 0
func Forms(s []int, x int) uint16 { return uint16(slices.Max(s)) }

//civl:mode low requires in < 0
//civl:mode high requires !mode(low)
//civl:mode low requires exists
//civl:mode high ensures old == 1 ==> old(in) > 0
//civl:ensures mode(high) ==> (forall k in m :: has(m, k)) && has(m, 3)
func Names(in int, exists bool, old, mode int, m map[any]int) {}

var total int

//civl:assigns total, *p, m[:], reach(l), a[1], a[:], l.next
//civl:requires isList(l, 2) && inrange(&a[0], p, &a[2]) && obeys(f, Loops) && owned(a[:], 3)
func Frame(p *int, m map[int]int, l *List, a *[3]int, f func([]int, string)) {}

//civl:atomic
//civl:when c.Load() > 0
//civl:ample n == 0 ? false : reach(c) || !write_from(c, c)
func Acquire(c *atomic.Int32, n int) {}

func Loops(s []int, text string) {
	var count atomic.Int32
	n := int(count.Load())
outer:
	//civl:invariant n == i && len(s) == old(len(s)) && count.Load() == 0
	//civl:decreases len(s) - i
	for i, x := range s {
		//civl:invariant j <= 3
		for j := range uint8(3) {
			if int(j) == x+i {
				continue outer
			}
		}
		n++
	}
	//civl:invariant at <= len(text)
	for at, r := range text {
		n += at + int(r)
	}
	//civl:invariant n >= 0
	for k, v := range map[int]int{} {
		n += k + v
	}
	//civl:invariant n >= 0
	for v := range make(chan int) {
		n += v
	}
	//civl:invariant true
	for _, n = range &[2]int{} {
	}
	//civl:invariant n >= 0 && len(old(s)) >= 0
	for v := range iter.Seq[int](slices.Values(s)) {
		if v < 0 {
			continue
		}
		n += v
	}
	//civl:decreases 10 - i
	for i := 0; i < 10; i++ {
		switch x := any(i).(type) {
		case int:
			_ = x
			//civl:assert x == i
		default:
			//civl:assume false
		}
	}
	func() {
		//civl:assert n == old(n)
		n := "shadow"
		//civl:assert n != ""
		_ = n
	}()
}

//civl:ensures result >= a
func Larger[T cmp.Ordered](s []T, a T) T {
	//civl:invariant forall k in 0..i :: s[k] <= a
	for i := range s {
		a = max(a, s[i])
	}
	return a
	//civl:assert false
}

var _ = Larger[int]
