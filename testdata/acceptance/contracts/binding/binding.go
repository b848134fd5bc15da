package binding

import (
	"cmp"
	"io"
	"strings"
)

type Stack[T any] interface {
	//civl:ensures result >= 0
	Len() int
	//civl:requires self.Len() > 0
	Top() T
}

//civl:invariant len(self.items) <= 4
type Small[T cmp.Ordered] struct{ items []T }

// expect Small.Len: proved
func (s *Small[E]) Len() int { return len(s.items) }

// expect Small.Top: proved
func (s *Small[E]) Top() E { return s.items[0] }

// expect Small.Push: violated invariant
func (s *Small[_]) Push() { s.items = append(s.items, s.items...) }

var _ Stack[int] = (*Small[int])(nil)

type Picker interface {
	//civl:requires n > 0
	//civl:ensures 0 <= result && result < n
	Pick(n int) int
}

type Picky struct{}

// expect Picky.Pick: violated requires
//
//civl:requires n > 1
//civl:ensures result == 1
func (Picky) Pick(n int) int { return 1 }

type Hidden struct{}

// expect Hidden.Pick: violated ensures
func (Hidden) Pick(n int) int { return n }

type Good struct{}

// expect Good.Pick: proved
//
//civl:ensures result == 0
func (Good) Pick(n int) int { return 0 }

var _, _ Picker = Picky{}, Good{}

func find() Picker {
	var v any = Hidden{}
	switch p := v.(type) {
	case Picker:
		return p
	}
	return nil
}

// expect Use: proved
//
//civl:requires len(s) > 0
func Use[P Picker](p P, s []int) int { return s[p.Pick(len(s))] }

//civl:extern io.Reader.Read
//civl:ensures 0 <= n && n <= len(p)
//civl:assigns p[:]

// expect Fill: proved
//
//civl:requires r != nil
func Fill(r io.Reader, buf []byte) []byte {
	n, _ := r.Read(buf)
	return buf[:n]
}

//civl:extern os.Getpid
//civl:ensures result > 0

//civl:extern strings.Builder.Len
//civl:ensures result == 7

// expect Seven: proved
//
//civl:ensures result == 7
func Seven() int { var b strings.Builder; return b.Len() }

// expect Wraps: violated overflow
//
//civl:nooverflow
//civl:ensures result+1 != result
func Wraps(x int8) int8 { return func() int8 { return -x }() }

// expect NoWrap: proved
//
//civl:nooverflow
//civl:ensures result+127 != result
func NoWrap(x int8) int8 {
	//civl:assert x+1 != x
	return x
}

// expect Calls: proved
//
//civl:ensures result == 2
func Calls() int { return Broken(1) }

// expect Broken: invalid contract
//
//civl:ensures result == nope
func Broken(n int) int {
	//civl:assert nope
	return n + 1
}

var counter int

// expect Tick: proved
//
//civl:requires p != nil
//civl:assigns counter
//civl:ensures *p == old(*p)
func Tick(p *int) { counter++ }

// expect Idx: invalid contract
//
//civl:requires len(s) == 1 && s[mathint(n)*4] == 0
func Idx(s []int, n int) {}

// expect Div: invalid contract
//
//civl:requires mathint(1)/mathint(n) == 0
func Div(n int) {}

// expect Trunc: proved
//
//civl:ensures mathint(-7)/2 == -3 && mathint(-7)%2 == -1 && int8(mathint(n)+256) == n
func Trunc(n int8) {}
