// Package bytealg searches bytes by plain loops. A search of a text of unknown
// length goes through a contract, so that it needs no bound.
package bytealg

import "civl/prim"

func IndexByte(b []byte, c byte) int {
	if prim.IsConcrete(len(b)) {
		return firstByte(b, c)
	}
	return firstByteOfAny(string(b), c)
}

func IndexByteString(s string, c byte) int {
	if prim.IsConcrete(len(s)) {
		return firstByte(s, c)
	}
	return firstByteOfAny(s, c)
}

//civl:assigns nothing
//civl:ensures -1 <= result && result < len(s)
//civl:ensures result >= 0 ==> s[result] == c
//civl:ensures forall i in 0..(result < 0 ? len(s) : result) :: s[i] != c
func firstByteOfAny(s string, c byte) int { return firstByte(s, c) }

func firstByte[Text string | []byte](s Text, c byte) int {
	for i := 0; i < len(s); i++ {
		if s[i] == c {
			return i
		}
	}
	return -1
}

func LastIndexByte(s []byte, c byte) int {
	if prim.IsConcrete(len(s)) {
		return lastByte(s, c)
	}
	return lastByteOfAny(string(s), c)
}

func LastIndexByteString(s string, c byte) int {
	if prim.IsConcrete(len(s)) {
		return lastByte(s, c)
	}
	return lastByteOfAny(s, c)
}

//civl:assigns nothing
//civl:ensures -1 <= result && result < len(s)
//civl:ensures result >= 0 ==> s[result] == c
//civl:ensures forall i in result+1..len(s) :: s[i] != c
func lastByteOfAny(s string, c byte) int { return lastByte(s, c) }

func lastByte[Text string | []byte](s Text, c byte) int {
	for i := len(s) - 1; i >= 0; i-- {
		if s[i] == c {
			return i
		}
	}
	return -1
}

func Index(a, b []byte) int { return IndexString(string(a), string(b)) }

func IndexString(a, b string) int {
	switch {
	case prim.IsConcrete(len(b)) && len(b) == 1:
		return IndexByteString(a, b[0])
	case prim.IsConcrete(len(a)):
		return first(a, b)
	}
	return firstOfAny(a, b)
}

//civl:assigns nothing
//civl:ensures result == -1 || 0 <= result && result <= len(s)-len(part)
//civl:ensures result >= 0 ==> s[result:result+len(part)] == part
//civl:ensures forall i in 0..(result < 0 ? len(s)-len(part)+1 : result) :: s[i:i+len(part)] != part
func firstOfAny(s, part string) int { return first(s, part) }

func first(s, part string) int {
	for i := 0; i <= len(s); i++ {
		if len(part) > len(s)-i {
			break
		}
		if s[i:i+len(part)] == part {
			return i
		}
	}
	return -1
}

// LastIndexString is not in the real package. The models of strings and bytes use it.
func LastIndexString(s, part string) int {
	switch {
	case prim.IsConcrete(len(part)) && len(part) == 1:
		return LastIndexByteString(s, part[0])
	case prim.IsConcrete(len(s)):
		return last(s, part)
	}
	return lastOfAny(s, part)
}

//civl:assigns nothing
//civl:ensures result == -1 || 0 <= result && result <= len(s)-len(part)
//civl:ensures result >= 0 ==> s[result:result+len(part)] == part
//civl:ensures forall i in result+1..len(s)-len(part)+1 :: s[i:i+len(part)] != part
func lastOfAny(s, part string) int { return last(s, part) }

func last(s, part string) int {
	for end := len(s); end >= 0; end-- {
		if end < len(part) {
			break
		}
		if s[end-len(part):end] == part {
			return end - len(part)
		}
	}
	return -1
}

func Count(b []byte, c byte) int { return CountString(string(b), c) }

func CountString(s string, c byte) int {
	if prim.IsConcrete(len(s)) {
		return count(s, c)
	}
	return countOfAny(s, c)
}

//civl:assigns nothing
//civl:ensures 0 <= result && result <= len(s)
//civl:ensures result == 0 <==> (forall i in 0..len(s) :: s[i] != c)
func countOfAny(s string, c byte) int { return count(s, c) }

func count(s string, c byte) int {
	n := 0
	for i := 0; i < len(s); i++ {
		if s[i] == c {
			n++
		}
	}
	return n
}
