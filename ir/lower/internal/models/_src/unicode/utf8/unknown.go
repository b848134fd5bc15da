package utf8

// The real code reads tables, and whole words at a time. For unknown text, comparisons are far easier to solve.

import (
	"civl/prim"
	"civl/rt"
)

//model:real decodeKnown
func DecodeRuneInString(s string) (r rune, size int) {
	if len(s) == 0 || prim.IsConcrete(len(s)) && prim.IsConcrete(s[:min(len(s), UTFMax)]) {
		return decodeKnown(s)
	}
	return rt.DecodeRune(s, 0)
}

//model:real validKnown
func ValidString(s string) bool {
	if prim.IsConcrete(s) {
		return validKnown(s)
	}
	for i := 0; i < len(s); {
		r, width := rt.DecodeRune(s, i)
		if r == RuneError && width == 1 {
			return false
		}
		i += width
	}
	return true
}

func Valid(p []byte) bool { return ValidString(string(p)) }
