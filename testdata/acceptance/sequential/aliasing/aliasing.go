// Package aliasing has inputs that share memory in the less obvious ways.
package aliasing

import (
	"errors"
	"io"
)

type Stats struct {
	Hits, Misses int
	Recent       [4]int
}

// expect IntoField: violated ensures
//
//civl:requires out != nil && s != nil
//civl:ensures s.Misses == old(s.Misses)
func IntoField(out *int, s *Stats) { *out = s.Hits + 1 }

// expect IntoOtherType: proved
//
//civl:requires out != nil && s != nil
//civl:ensures s.Misses == old(s.Misses)
func IntoOtherType(out *int32, s *Stats) { *out = 1 }

// expect SliceOfField: violated ensures
//
//civl:requires s != nil && len(window) > 0
//civl:ensures s.Recent[3] == old(s.Recent[3])
func SliceOfField(s *Stats, window []int) { window[0]++ }

// expect SliceNotScalar: proved
//
//civl:requires s != nil && len(window) > 0
//civl:ensures s.Hits == old(s.Hits)
func SliceNotScalar(s *Stats, window []int) { window[0]++ }

// expect FieldsApart: proved
//
//civl:requires a != nil && b != nil
//civl:ensures b.Misses == old(b.Misses)
func FieldsApart(a, b *Stats) { a.Hits++ }

// expect Element: violated ensures
//
//civl:requires len(all) > 1 && s != nil
//civl:ensures all[1].Hits == old(all[1].Hits)
func Element(all []Stats, s *Stats) { s.Hits++ }

var Limit = 10

func SetLimit(n int) { Limit = n }

// expect IntoGlobal: violated ensures
//
//civl:requires p != nil
//civl:ensures Limit == old(Limit)
func IntoGlobal(p *int) { *p++ }

var errClosed = errors.New("closed")

// expect Sentinel: violated panic
//
//civl:check
func Sentinel(err error) {
	if err == io.EOF {
		panic("unexpected EOF")
	}
}

// expect TwoSentinels: proved
//
//civl:check
func TwoSentinels(err error) {
	if err == io.EOF && err == errClosed {
		panic("both")
	}
}

// expect PassOn: proved
//
//civl:ensures result == err
func PassOn(err error) error { return err }

// expect SameMap: violated ensures
//
//civl:requires a != nil && !has(b, 1)
//civl:ensures !has(b, 1)
func SameMap(a, b map[int]bool) { a[1] = true }

// expect Rows: violated ensures
//
//civl:requires len(m) == 2 && len(m[0]) > 0 && len(m[1]) > 0
//civl:ensures m[0][0] == 1
func Rows(m [][]int) { m[0][0], m[1][0] = 1, 2 }

// expect Callback: violated ensures
//
//civl:requires f != nil
//civl:ensures result == 0
func Callback(f func(*int)) int {
	var s Stats
	f(&s.Hits)
	return s.Hits
}

// expect CallbackBeside: proved
//
//civl:requires f != nil
//civl:ensures result == 0
func CallbackBeside(f func(*int)) int {
	var s Stats
	f(&s.Hits)
	return s.Misses
}

// expect Read: violated panic
// Nothing says that n is within the buffer.
//
//civl:requires r != nil
func Read(r io.Reader) []byte {
	buf := make([]byte, 512)
	n, _ := r.Read(buf)
	return buf[:n]
}

var config = &Stats{Hits: 1}

func Bump() { config.Hits++ }

// expect Configured: violated ensures
// The variable is never assigned, but what it points to is.
//
//civl:ensures result == 1
func Configured() int { return config.Hits }

// expect ConfiguredSafely: proved
//
//civl:check
func ConfiguredSafely() int { return config.Hits }
