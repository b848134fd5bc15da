// Package texts runs the standard library on symbolic strings.
package texts

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"sort"
	"strconv"
	"strings"
	"sync"
)

// expect Host: proved
//
//civl:ensures len(result) <= len(addr)
func Host(addr string) string {
	if i := strings.IndexByte(addr, ':'); i >= 0 {
		return addr[:i]
	}
	return addr
}

// expect Port: violated panic
//
//civl:check
func Port(addr string) string { return strings.Split(addr, ":")[1] }

// expect Value: proved
//
//civl:ensures ok ==> len(v) < len(line)
func Value(line string) (v string, ok bool) {
	_, v, ok = strings.Cut(line, "=")
	return v, ok
}

// expect Trimmed: proved
//
//civl:ensures len(result) <= len(s)
func Trimmed(s string) string { return strings.TrimSuffix(strings.TrimPrefix(s, "["), "]") }

// expect Initial: violated panic
//
//civl:requires s != ""
func Initial(s string) byte { return strings.TrimSpace(s)[0] }

// expect Ext: violated panic
//
//civl:check
func Ext(name string) string { return name[strings.LastIndex(name, "."):] }

// expect Join: proved
//
//civl:ensures strings.HasPrefix(result, dir) && strings.HasSuffix(result, name)
func Join(dir, name string) string { return dir + "/" + name }

// expect Order: proved
//
//civl:ensures result0 <= result1
func Order(a, b string) (string, string) {
	if b < a {
		return b, a
	}
	return a, b
}

// expect Build: proved
//
//civl:ensures len(result) == len(a)+len(b)+1
func Build(a, b string) string {
	var sb strings.Builder
	sb.WriteString(a)
	sb.WriteByte(',')
	sb.WriteString(b)
	return sb.String()
}

// expect Same: proved
//
//civl:ensures result
func Same(s string) bool { return bytes.Equal([]byte(s), []byte(s)) }

// expect RoundTrip: proved
//
//civl:ensures result == int(n)
func RoundTrip(n uint8) int {
	v, _ := strconv.Atoi(strconv.Itoa(int(n)))
	return v
}

var errRange = errors.New("out of range")

// expect Check: proved
//
//civl:ensures result == nil <==> n >= 0
//civl:ensures n < 0 ==> errors.Is(result, errRange)
func Check(n int, name string) error {
	if n < 0 {
		return fmt.Errorf("%s is %d: %w", name, n, errRange)
	}
	return nil
}

// expect Has: proved
//
//civl:ensures result ==> len(s) > 0
func Has(s []int, x int) bool { return slices.Contains(s, x) }

// expect Largest: violated panic
//
//civl:check
func Largest(s []int) int { return slices.Max(s) }

// expect Sorted: proved
//
//civl:ensures result[0] <= result[1] && result[1] <= result[2] && result[2] <= result[3]
func Sorted(a [4]int) [4]int {
	sort.Slice(a[:], func(i, j int) bool { return a[i] < a[j] })
	return a
}

// expect Without: proved
//
//civl:requires 0 <= i && i < len(s)
//civl:ensures len(result) == len(s)-1
func Without(s []int, i int) []int { return slices.Delete(s, i, i+1) }

type Counter struct {
	mu sync.Mutex
	n  map[string]int
}

// expect Counter.Inc: proved
//
//civl:requires c.n != nil
//civl:ensures c.n[k] == old(c.n[k])+1
func (c *Counter) Inc(k string) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.n[k]++
}

// expect Method: proved
//
//civl:ensures result == (s == "GET" || s == "HEAD")
func Method(s string) bool {
	switch s {
	case "GET", "HEAD":
		return true
	}
	return false
}

// expect Upper: proved
//
//civl:requires len(s) <= 3 && forall i in 0..len(s) :: s[i] < 128
//civl:ensures len(result) == len(s)
func Upper(s string) string { return strings.ToUpper(s) }

// expect Grow: bounded
//
//civl:ensures len(result) < 30
func Grow(n int) (s string) {
	for range n {
		s += "ab"
	}
	return s
}

// expect Dashed: proved
//
//civl:check
func Dashed(s string) string {
	var b strings.Builder
	for i := range len(s) {
		b.WriteByte(s[i])
		b.WriteByte('-')
	}
	return b.String()
}
