package bytes

// These contracts stand in for loops over text of unknown length.

// trimmed tells where the real TrimSpace starts and ends.
//
//civl:assigns nothing
//civl:ensures 0 <= start && start <= end && end <= len(s)
func trimmed(s []byte) (start, end int) {
	rest := trimSpace(s)
	if rest == nil {
		return 0, 0
	}
	start = cap(s) - cap(rest)
	return start, start + len(rest)
}

//model:real trimSpace
func TrimSpace(s []byte) []byte {
	if start, end := trimmed(s); start < end {
		return s[start:end]
	}
	return nil
}
