package slices

// The real Insert and Replace compare addresses to learn whether v overlaps s.
// These take a copy of v instead.

func Insert[S ~[]E, E any](s S, i int, v ...E) S {
	_ = s[i:]
	if len(v) == 0 {
		return s
	}
	return Replace(s, i, i, v...)
}

func Replace[S ~[]E, E any](s S, i, j int, v ...E) S {
	_ = s[i:j]
	kept := s[j:]
	if i == j && len(v) == 0 {
		return s
	}
	rest := append(append(make([]E, 0, len(v)+len(kept)), v...), kept...)
	spliced := append(s[:i], rest...)
	if len(spliced) < len(s) {
		clear(s[len(spliced):])
	}
	return spliced
}
