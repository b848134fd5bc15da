package strconv

// The real code branches on every digit and byte. For an unknown value, decimal
// integers have an exact formula instead, and other text is approximate.

import (
	"civl/digits"
	"civl/prim"
	"civl/world"
)

func Itoa(i int) string { return FormatInt(int64(i), 10) }

//model:real formatKnownInt
func FormatInt(i int64, base int) string {
	if base == 10 && !prim.IsConcrete(i) {
		return digits.Signed(i)
	}
	return formatKnownInt(i, base)
}

//model:real formatKnownUint
func FormatUint(i uint64, base int) string {
	if base == 10 && !prim.IsConcrete(i) {
		return digits.Unsigned(i)
	}
	return formatKnownUint(i, base)
}

func AppendInt(dst []byte, i int64, base int) []byte   { return append(dst, FormatInt(i, base)...) }
func AppendUint(dst []byte, i uint64, base int) []byte { return append(dst, FormatUint(i, base)...) }

//model:real formatKnownFloat
func FormatFloat(f float64, fmt byte, prec, bitSize int) string {
	f, known := world.Known(f)
	if known || bitSize != 32 && bitSize != 64 {
		return formatKnownFloat(f, fmt, prec, bitSize)
	}
	return world.Text("the text of an unknown number", 1)
}

func AppendFloat(dst []byte, f float64, fmt byte, prec, bitSize int) []byte {
	return append(dst, FormatFloat(f, fmt, prec, bitSize)...)
}

//model:real appendKnownQuote
func AppendQuote(dst []byte, s string) []byte {
	if prim.IsConcrete(s) {
		return appendKnownQuote(dst, s)
	}
	return append(dst, Quote(s)...)
}

//model:real quoteKnown
func Quote(s string) string {
	s, known := world.Known(s)
	if known || prim.IsConcrete(len(s)) && len(s) <= 2 {
		return quoteKnown(s)
	}
	return `"` + world.Text("the quoted form of an unknown string", len(s)) + `"`
}
