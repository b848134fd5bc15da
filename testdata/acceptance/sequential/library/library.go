// Package library passes symbolic values through the standard library.
package library

import (
	"bytes"
	"container/heap"
	"container/list"
	"encoding/binary"
	"encoding/hex"
	"errors"
	"fmt"
	"maps"
	"math/bits"
	"math/rand"
	"os"
	"path"
	"slices"
	"sort"
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"
)

// expect Word: proved
//
//civl:ensures result == x
func Word(x uint64) uint64 {
	return binary.LittleEndian.Uint64(binary.LittleEndian.AppendUint64(nil, x))
}

// expect Varint: proved
//
//civl:ensures result == uint64(x)
func Varint(x uint32) uint64 {
	v, _ := binary.Uvarint(binary.AppendUvarint(nil, uint64(x)))
	return v
}

// expect Hex: proved
//
//civl:ensures len(result) == 2 && result[0] == b[0] && result[1] == b[1]
func Hex(b [2]byte) []byte {
	out, _ := hex.DecodeString(hex.EncodeToString(b[:]))
	return out
}

// expect Rune: proved
//
//civl:requires utf8.ValidRune(r)
//civl:ensures result == r
func Rune(r rune) rune {
	back, _ := utf8.DecodeRune(utf8.AppendRune(nil, r))
	return back
}

// expect Digit: violated ensures
//
//civl:requires unicode.IsDigit(r)
//civl:ensures 0 <= result && result <= 9
func Digit(r rune) int { return int(r - '0') }

// expect Carry: proved
//
//civl:ensures mathint(result0)+mathint(result1)*(mathint(1<<32)*mathint(1<<32)) == mathint(a)+mathint(b)
func Carry(a, b uint64) (uint64, uint64) { return bits.Add64(a, b, 0) }

type ints []int

func (h ints) Len() int           { return len(h) }
func (h ints) Less(i, j int) bool { return h[i] < h[j] }
func (h ints) Swap(i, j int)      { h[i], h[j] = h[j], h[i] }
func (h *ints) Push(x any)        { *h = append(*h, x.(int)) }
func (h *ints) Pop() any {
	x := (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	return x
}

// expect Least: proved
//
//civl:ensures result == min(a, b, c)
func Least(a, b, c int) int {
	h := &ints{}
	heap.Push(h, a)
	heap.Push(h, b)
	heap.Push(h, c)
	return heap.Pop(h).(int)
}

// expect Front: proved
//
//civl:ensures result == (first ? b : a)
func Front(a, b int, first bool) int {
	l := list.New()
	l.PushBack(a)
	if e := l.PushBack(b); first {
		l.MoveToFront(e)
	}
	return l.Front().Value.(int)
}

// expect Position: proved
//
//civl:ensures 0 <= result && result <= len(s)
func Position(s []int, x int) int { return sort.SearchInts(s, x) }

// expect BinarySearch: proved
//
//civl:ensures ok ==> s[i] == x
func BinarySearch(s []int, x int) (i int, ok bool) { return slices.BinarySearch(s, x) }

// expect SortedKeys: proved
//
//civl:requires a != b
//civl:ensures len(result) == 2 && result[0] < result[1]
func SortedKeys(a, b int) []int { return slices.Sorted(maps.Keys(map[int]bool{a: true, b: true})) }

// expect Cloned: proved
//
//civl:ensures slices.Equal(result, s)
func Cloned(s []int) []int { return slices.Clone(s) }

// expect Buffer: proved
//
//civl:requires len(p) < 1000
//civl:ensures result == len(p)+1
func Buffer(p []byte) int {
	var b bytes.Buffer
	b.Write(p)
	b.WriteByte('\n')
	return b.Len()
}

// expect Repeat: violated panic
//
//civl:check
func Repeat(s string, width int) string { return s + strings.Repeat(" ", width-len(s)) }

// expect Contains: proved
//
//civl:ensures result ==> len(s) >= 2
func Contains(s string) bool { return strings.Contains(s, "..") }

// expect Fields: violated panic
//
//civl:requires line != ""
func Fields(line string) string { return strings.Fields(line)[0] }

// expect Base: proved
//
//civl:ensures result != ""
func Base(p string) string { return path.Base(p) }

// expect Bool: proved
//
//civl:ensures result == b
func Bool(b bool) bool {
	v, _ := strconv.ParseBool(strconv.FormatBool(b))
	return v
}

// expect Parse: proved
//
//civl:ensures err == nil ==> 0 <= n && n <= 65535
func Parse(s string) (n int, err error) {
	if n, err = strconv.Atoi(s); err != nil {
		return 0, fmt.Errorf("port %q: %w", s, err)
	}
	if n < 0 || n > 65535 {
		return 0, errors.New("out of range")
	}
	return n, nil
}

// expect Label: proved
//
//civl:ensures result != ""
func Label(n int) string { return fmt.Sprintf("item %d", n) }

// expect Formatted: violated panic
//
//civl:check
func Formatted(n int) {
	if fmt.Sprint(n) == "12" {
		panic("a dozen")
	}
}

type codeError struct{ code int }

func (e *codeError) Error() string { return "code" }

// expect As: proved
//
//civl:ensures result == code
func As(code int) int {
	var target *codeError
	if errors.As(fmt.Errorf("wrapped: %w", &codeError{code}), &target) {
		return target.code
	}
	return code + 1
}

// expect Die: violated panic
//
//civl:check
func Die() string { return []string{"one", "two"}[rand.Intn(3)] }

// expect Seconds: violated ensures
//
//civl:requires n >= 0
//civl:ensures result >= 0
func Seconds(n int) time.Duration { return time.Duration(n) * time.Second }

// expect File: unknown
//
//civl:check
func File(name string) []byte {
	data, _ := os.ReadFile(name)
	return data
}

var _ = unicode.MaxRune
