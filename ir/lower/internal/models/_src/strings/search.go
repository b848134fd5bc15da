package strings

import "internal/bytealg"

func LastIndex(s, substr string) int { return bytealg.LastIndexString(s, substr) }
