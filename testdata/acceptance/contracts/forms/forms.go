package forms

import (
	"errors"
	"example.com/acceptance/contracts/forms/shape"
	"fmt"
	"sync/atomic"
)

type Line struct{ n int }

// expect Line.Area: violated ensures
func (l *Line) Area() int { return l.n }

var shapes = []shape.Shape{&Line{}, shape.Square{}}

// expect Digit: proved
//
//civl:requires shape.Small(n)
//civl:ensures result <= '9' && n < math.MaxInt8
func Digit(n int) byte { return byte('0' + n) }

//civl:func sum(s []int8, n mathint) mathint = n <= 0 ? 0 : sum(s, n-1) + mathint(s[n-1])

// expect Sum2: violated ensures
//
//civl:requires len(s) == 2
//civl:ensures mathint(result) == sum(s, 2)
func Sum2(s []int8) int8 { return s[0] + s[1] }

// expect Wide: proved
//
//civl:ensures mathint(result) < 1<<64 && mathint(result) % 2 == 0 && max(mathint(x), 3) >= 3
func Wide(x uint64) uint64 { return x * 2 }

// expect Runes: safe
//
//civl:ensures result <= len(s)
func Runes(s string) (n int) {
	//civl:invariant n <= i
	for i := range s {
		_ = i
		n++
	}
	return
}

// expect Count: proved
//
//civl:ensures result == max(n, 0)
func Count(n int) (c int) {
	//civl:invariant c == i && n == old(n)
	//civl:decreases mathint(max(n,0)) - mathint(i)
	for i := range n {
		_ = i
		c++
	}
	return
}

// expect CountOff: violated invariant
func CountOff(s []int) (c int) {
	//civl:invariant i < len(s) || i == 0
	for i := range s {
		c += s[i]
	}
	return
}

// expect MapMax: safe
//
//civl:ensures result >= 0
func MapMax(m map[string]int) (best int) {
	//civl:invariant best >= 0
	for _, v := range m {
		best = max(best, v)
	}
	return
}

// expect MapSum: violated invariant
func MapSum(m map[string]int) (t int) {
	//civl:invariant t >= 0
	for _, v := range m {
		t += v
	}
	return
}

// expect Bump: proved
func Bump(n int) int {
	n++
	//civl:assert n == old(n)+1
	f := func() { n++ }
	f()
	//civl:assert n == old(n)+2
	return n
}

// expect Iter: violated invariant
func Iter() (n int) {
	//civl:invariant n < 3
	for v := range func(y func(int) bool) { _ = y(1) && y(2) } {
		n += v
		continue
	}
	return
}

// expect Describe: proved
//
//civl:check
func Describe[T fmt.Stringer](x T) string { return x.String() }

// expect Index: violated ensures
//
//civl:ensures result >= 0 ==> s[result] == x
func Index[S ~[]E, E comparable](s S, x E) int {
	if len(s) > 1 && s[1] == x {
		return 0
	}
	return -1
}

//civl:invariant self <= 100
type Percent uint8

// expect Percent.Grow: violated invariant
func (p *Percent) Grow() { *p++ }

// expect Percent.Half: proved
func (p Percent) Half() Percent { return p / 2 }

// expect Of: violated invariant
func Of(n uint8) (Percent, error) { return Percent(n), nil }

type Node struct {
	next *Node
	v    int
	hits atomic.Int32
	tags map[string][]int
}

// expect Node.Len: violated panic
//
//civl:ensures n == nil ==> result == 0
func (n *Node) Len() int { return n.v }

// expect Cycle: violated ensures
//
//civl:requires n != nil && n.next != nil && n.hits.Load() == 3
//civl:ensures n.v > 0 ==> n.v == old(n.v)
func Cycle(n *Node) { n.next.v++ }

// expect Inner: violated ensures
//
//civl:requires n != nil && p != nil
//civl:ensures n.v == old(n.v)
func Inner(n *Node, p *int) { *p++ }

// expect Keys: violated ensures
//
//civl:requires m != nil
//civl:ensures forall k in m :: old(has(m, k))
func Keys(m map[string]int, t string) { m[t] = 1 }

var total int
var ErrGone = errors.New("gone")

// expect Add: violated ensures
//
//civl:ensures n > 0 ==> total > old(total)
func Add(n int) { total += n }

// expect Call: violated panic
//
//civl:requires f != nil && s != nil && len(xs) == 2
func Call(f func(int) (int, error), s fmt.Stringer, xs ...int) int {
	i, err := f(1)
	if err != nil && s.String() == "x" {
		return xs[i]
	}
	return 0
}

// expect Gone: violated ensures
//
//civl:ensures result
func Gone(err error, v any, c complex128) bool {
	_, ok := v.(Line)
	return !(err == ErrGone && ok && imag(c) > 1)
}

// expect Lit: violated ensures
//
//civl:requires len(s) == 1
//civl:ensures func(x int) bool { return x > 0 && x < math.MaxInt }(result) || result%2 == 0
func Lit(s []int, testing int) int { return s[0] }

// expect Long: violated panic
//
//civl:requires len(s) > 1000 && a != nil
func Long(s []Node, a *[40]int) int { return 1 / (s[900].v + a[35] - 7) }

// expect Distinct: violated ensures
//
//civl:requires a != nil
//civl:ensures result
func Distinct(a, b error) bool { return a != b }

// expect Hash: violated panic
//
//civl:check
func Hash(k any) int { return map[any]int{1: 2}[k] }

// expect Relink: violated ensures
//
//civl:requires owned(a) && b != nil
//civl:ensures owned(result)
func Relink(a, b *Node) *Node { return b }
