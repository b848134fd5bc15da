package subtle

import "unsafe"

func xorBytes(dst, x, y *byte, n int) {
	to, a, b := unsafe.Slice(dst, n), unsafe.Slice(x, n), unsafe.Slice(y, n)
	for i := range to {
		to[i] = a[i] ^ b[i]
	}
}
