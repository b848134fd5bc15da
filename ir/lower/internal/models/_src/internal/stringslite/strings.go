package stringslite

import "internal/bytealg"

func Index(s, substr string) int { return bytealg.IndexString(s, substr) }

// Clone has nothing to do: where a string is stored cannot be observed.
func Clone(s string) string { return s }
