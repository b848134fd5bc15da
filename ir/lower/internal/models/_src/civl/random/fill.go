package random

import "civl/prim"

// Fill overwrites b with any bytes.
func Fill(name string, b []byte) {
	if prim.IsConcrete(len(b)) && len(b) <= 64 {
		for i := range b {
			b[i] = Any[byte](name)
		}
		return
	}
	text := Any[string](name)
	prim.Assume(len(text) == len(b))
	copy(b, text)
}
