package bytes

import "internal/bytealg"

func Index(s, sep []byte) int     { return bytealg.Index(s, sep) }
func LastIndex(s, sep []byte) int { return bytealg.LastIndexString(string(s), string(sep)) }
