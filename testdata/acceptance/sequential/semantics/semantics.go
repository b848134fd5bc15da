// Package semantics has the corners of the language, on symbolic values.
package semantics

import (
	"cmp"
	"iter"
	"math"
)

type Shape interface{ Area() int }
type Square struct{ Side int8 }
type Rect struct{ W, H int8 }

func (s Square) Area() int { return int(s.Side) * int(s.Side) }
func (r *Rect) Area() int  { return int(r.W) * int(r.H) }

func shape(square bool, a, b int8) Shape {
	if square {
		return Square{a}
	}
	return &Rect{a, b}
}

// expect SquareArea: proved
//
//civl:ensures square ==> result >= 0
func SquareArea(square bool, a, b int8) int { return shape(square, a, b).Area() }

// expect AnyArea: violated ensures
//
//civl:ensures result >= 0
func AnyArea(square bool, a, b int8) int { return shape(square, a, b).Area() }

// expect Dispatch: proved
//
//civl:requires 0 <= op && op < 3
//civl:ensures op == 2 ==> result == x
func Dispatch(op, x int) int {
	table := []func(int) int{func(v int) int { return v + 1 }, func(v int) int { return -v }, func(v int) int { return v }}
	return table[op](x)
}

// expect DeferOrder: proved
//
//civl:ensures result == (x+1)*2
func DeferOrder(x int) (r int) {
	defer func() { r *= 2 }()
	defer func(d int) { r += d }(1)
	return x
}

// expect DeferInLoop: proved
//
//civl:requires 0 <= n && n <= 5
//civl:ensures result == n
func DeferInLoop(n int) (r int) {
	for range n {
		defer func() { r++ }()
	}
	return 0
}

// expect Repanic: violated panic
//
//civl:check
func Repanic(x int) {
	defer func() {
		if r := recover(); r == 3 {
			panic(r)
		}
	}()
	panic(x)
}

// expect BoundReceiver: proved
//
//civl:ensures result == int(a)*int(a)
func BoundReceiver(a, b int8) int {
	s := Square{a}
	area := s.Area
	s.Side = b
	return area()
}

// expect ArrayCopy: proved
//
//civl:requires 0 <= i && i < 3
//civl:ensures result == a[i]
func ArrayCopy(a [3]int, i int) int {
	b := a
	b[i]++
	return a[i]
}

// expect Grid: violated ensures
//
//civl:requires 0 <= i && i < 3 && 0 <= j && j < 3
//civl:ensures result == 0
func Grid(i, j int) int {
	var g [3][3]struct{ a, b int }
	g[i][j].b = 1
	return g[2][1].b + g[1][1].a
}

// expect ToArray: violated panic
//
//civl:check
func ToArray(b []byte) [4]byte { return [4]byte(b) }

// expect Make: violated panic
//
//civl:check
func Make(n int) []int { return make([]int, n) }

// expect Truncate: violated ensures
//
//civl:requires x >= 0
//civl:ensures result >= 0
func Truncate(x float64) int64 { return int64(x) }

// expect Midpoint: violated ensures
//
//civl:requires 0 <= a && a <= b && !math.IsInf(b, 0)
//civl:ensures result <= b
func Midpoint(a, b float64) float64 { return (a + b) / 2 }

// expect Magnitude: proved
//
//civl:requires !math.IsNaN(x)
//civl:ensures result >= 0
func Magnitude(x float64) float64 { return math.Abs(x) }

// expect Conjugate: proved
//
//civl:requires real(z) == 1
//civl:ensures real(result) == 1
func Conjugate(z complex128) complex128 { return complex(real(z), -imag(z)) }

// expect Labels: proved
//
//civl:ensures result <= 3
func Labels(m [3][3]bool) (rows int) {
outer:
	for _, row := range m {
		for _, set := range row {
			if !set {
				continue outer
			}
		}
		rows++
	}
	return rows
}

// expect Goto: proved
//
//civl:requires 0 <= n && n < 6
//civl:ensures result == n
func Goto(n int) (i int) {
	if n%2 == 1 {
		goto step
	}
test:
	if i >= n {
		return i
	}
step:
	i++
	goto test
}

func values(s []int) iter.Seq2[int, int] {
	return func(yield func(int, int) bool) {
		for i, x := range s {
			if !yield(i, x) {
				return
			}
		}
	}
}

// expect Find: proved
//
//civl:ensures result < len(s)
func Find(s []int, x int) int {
	for i, v := range values(s) {
		if v == x {
			return i
		}
	}
	return -1
}

// expect Clamp: violated ensures
//
//civl:requires lo <= hi
//civl:ensures lo <= result && result <= hi
func Clamp[T cmp.Ordered](x, lo, hi T) T { return min(max(x, lo), hi) }

// expect IndexOf: proved
//
//civl:ensures result < len(s)
func IndexOf[T comparable](s []T, x T) int {
	for i := range s {
		if s[i] == x {
			return i
		}
	}
	return -1
}

// expect Map: proved
//
//civl:requires f != nil
//civl:ensures len(result) == len(s)
func Map[A, B any](s []A, f func(A) B) []B {
	out := make([]B, 0, min(len(s), 16))
	for _, x := range s {
		out = append(out, f(x))
	}
	return out
}

// expect Runes: proved
//
//civl:requires len(s) <= 3
//civl:ensures len(result) <= len(s)
func Runes(s string) []rune { return []rune(s) }

// expect Reencode: violated ensures
//
//civl:requires len(s) <= 2
//civl:ensures result == s
func Reencode(s string) string { return string([]rune(s)) }

// expect Equal: violated panic
//
//civl:check
func Equal(a, b any) bool { return a == b }

type Inner struct{ N int }
type Outer struct{ *Inner }

// expect Embedded: violated panic
//
//civl:check
func Embedded(o Outer) int { return o.N }

// expect Stringer: proved
//
//civl:check
func Stringer(v any) string {
	switch v := v.(type) {
	case nil:
		return ""
	case error:
		return v.Error()
	case interface{ String() string }:
		return v.String()
	}
	return "?"
}

// expect IntIsNoError: proved
//
//civl:check
func IntIsNoError(v any) {
	_, isInt := v.(int)
	if _, isError := v.(error); isInt && isError {
		panic("both")
	}
}

// expect Spare: violated ensures
//
//civl:ensures result0[len(s)] == 'a'
func Spare(s string) ([]byte, []byte) {
	b := []byte(s)
	return append(b, 'a'), append(b, 'b')
}
