// Package digits formats unknown integers exactly, with no branch on their value.
package digits

const most = 20 // the digits of the largest uint64

// Unsigned returns u in decimal.
func Unsigned(u uint64) string { return decimal(u, 0) }

// Signed returns x in decimal.
func Signed(x int64) string { return decimal(uint64(max(x, -x)), int(-max(min(x, 0), -1))) }

// decimal returns the digits of u after the given number of minus signs, 0 or 1.
func decimal(u uint64, signs int) string {
	var text [most + 1]byte
	first := most
	text[most] = '0' + byte(u%10)
	power := uint64(1)
	for i := most - 1; i > 0; i-- {
		power *= 10
		text[i] = '0' + byte(u/power%10)
		first -= int(min(max(u, power-1)-(power-1), 1))
	}
	text[first-1] = '-'
	return string(text[first-signs:])
}
