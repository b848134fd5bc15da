package rt

const replacement = '\uFFFD'

// DecodeRune returns the rune that starts at s[i], and its width.
func DecodeRune(s string, i int) (rune, int) {
	lead, left := rune(s[i]), len(s)-i
	if lead < 0x80 {
		return lead, 1
	}
	r, width := replacement, 1
	if lead >= 0xC2 && left >= 2 && isTail(s[i+1]) {
		second := rune(s[i+1]) - 0x80
		if lead < 0xE0 {
			r, width = (lead-0xC0)*64+second, 2
		} else if left >= 3 && isTail(s[i+2]) {
			third := rune(s[i+2]) - 0x80
			if lead < 0xF0 {
				if c := (lead-0xE0)*4096 + second*64 + third; c >= 0x800 && !isSurrogate(c) {
					r, width = c, 3
				}
			} else if left >= 4 && isTail(s[i+3]) {
				if c := (lead-0xF0)*262144 + second*4096 + third*64 + rune(s[i+3]) - 0x80; c >= 0x10000 && c <= 0x10FFFF {
					r, width = c, 4
				}
			}
		}
	}
	return r, width
}

func isTail(b byte) bool      { return b >= 0x80 && b < 0xC0 }
func isSurrogate(r rune) bool { return r >= 0xD800 && r < 0xE000 }

// RuneToString is string(n), for any integer.
func RuneToString(n int64) string {
	if n < 0 || n > 0x10FFFF || isSurrogate(rune(n)) {
		return "\uFFFD"
	}
	r := uint32(n)
	switch {
	case r < 0x80:
		return string([]byte{byte(r)})
	case r < 0x800:
		return string([]byte{byte(0xC0 + r/64), tail(r)})
	case r < 0x10000:
		return string([]byte{byte(0xE0 + r/4096), tail(r / 64), tail(r)})
	}
	return string([]byte{byte(0xF0 + r/262144), tail(r / 4096), tail(r / 64), tail(r)})
}

func tail(bits uint32) byte { return byte(0x80 + bits%64) }

// RunesToString is string(runes).
func RunesToString(runes []rune) string {
	s := ""
	for _, r := range runes {
		s += string(r)
	}
	return s
}

// StringToRunes is []rune(s).
func StringToRunes(s string) []rune {
	runes, n := make([]rune, len(s)), 0
	for _, r := range s {
		runes[n] = r
		n++
	}
	return runes[:n:n]
}
