// Package searches has loops whose having come so far says something of what they passed.
package searches

import (
	"bytes"
	"slices"
	"strings"
)

// expect Index: proved
//
//civl:ensures result < 0 ==> forall k in 0..len(s) :: s[k] != x
//civl:ensures result >= 0 ==> s[result] == x && forall k in 0..result :: s[k] != x
func Index(s []int, x int) int {
	for i, v := range s {
		if v == x {
			return i
		}
	}
	return -1
}

// expect IndexFromOne: violated ensures
//
//civl:ensures result < 0 ==> forall k in 0..len(s) :: s[k] != x
func IndexFromOne(s []int, x int) int {
	for i := 1; i < len(s); i++ {
		if s[i] == x {
			return i
		}
	}
	return -1
}

// expect Trimmed: proved
//
//civl:ensures forall k in result..len(s) :: s[k] == ' '
func Trimmed(s string) int {
	end := len(s)
	for end > 0 && s[end-1] == ' ' {
		end--
	}
	return end
}

// expect Validated: proved
//
//civl:check
func Validated(sizes []int, total int) (parts int) {
	for _, size := range sizes {
		if size <= 0 {
			return 0
		}
	}
	for _, size := range sizes {
		parts += total / size
	}
	return parts
}

// expect Overwritten: bounded
// The elements that were tested are then changed, so nothing is known of them.
//
//civl:ensures result ==> forall k in 0..len(s) :: s[k] != 0
func Overwritten(s []int) bool {
	for i := range s {
		if s[i] == 0 {
			return false
		}
		if i == 30 {
			s[0] = 0
		}
	}
	return true
}

func ascending(s []int) bool {
	for i := 1; i < len(s); i++ {
		if s[i-1] > s[i] {
			return false
		}
	}
	return true
}

// expect Tail: proved
// A clause may call a function that loops.
//
//civl:requires len(s) > 1 && ascending(s)
//civl:ensures ascending(result) && s[0] <= result[0]
func Tail(s []int) []int { return s[1:] }

// expect Appended: violated ensures
//
//civl:requires ascending(s)
//civl:ensures ascending(result)
func Appended(s []int, x int) []int { return append(s, x) }

// expect Added: proved
//
//civl:ensures slices.Contains(result, x)
func Added(s []int, x int) []int {
	if slices.Contains(s, x) {
		return s
	}
	return append(s, x)
}

// expect Position: proved
//
//civl:requires slices.Contains(s, x)
func Position(s []int, x int) int { return s[slices.Index(s, x)] }

// expect Key: proved
//
//civl:requires strings.Contains(line, "=")
//civl:ensures !strings.Contains(result, "=")
func Key(line string) string { return line[:strings.Index(line, "=")] }

// expect Copied: proved
//
//civl:ensures bytes.Equal(result, b)
func Copied(b []byte) []byte { return append([]byte(nil), b...) }

var _ = bytes.MinRead
