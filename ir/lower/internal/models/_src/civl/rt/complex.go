package rt

import "civl/prim"

// MulComplex is x * y.
func MulComplex(x, y complex128) complex128 {
	a, b, c, d := real(x), imag(x), real(y), imag(y)
	return complex(a*c-b*d, a*d+b*c)
}

// DivComplex is x / y, by Smith's method, with the infinities and zeros of C99's annex G.
func DivComplex(x, y complex128) complex128 {
	a, b, c, d := real(x), imag(x), real(y), imag(y)
	var re, im float64
	if prim.Abs(c) >= prim.Abs(d) {
		ratio := d / c
		scale := c + ratio*d
		re, im = (a+b*ratio)/scale, (b-a*ratio)/scale
	} else {
		ratio := c / d
		scale := d + ratio*c
		re, im = (a*ratio+b)/scale, (b*ratio-a)/scale
	}
	if re == re || im == im {
		return complex(re, im)
	}
	var factor float64
	switch {
	case y == 0 && (a == a || b == b):
		factor = withSign(infinity(), c)
		return complex(factor*a, factor*b)
	case (isInf(a) || isInf(b)) && isFinite(c) && isFinite(d):
		a, b, factor = direction(a), direction(b), infinity()
	case (isInf(c) || isInf(d)) && isFinite(a) && isFinite(b):
		c, d = direction(c), direction(d)
	default:
		return complex(re, im)
	}
	return complex(factor*(a*c+b*d), factor*(b*c-a*d))
}

func infinity() float64       { return prim.FloatFromBits[float64](uint64(0x7FF) << 52) }
func isInf(x float64) bool    { return prim.Abs(x) == infinity() }
func isFinite(x float64) bool { return prim.Abs(x) < infinity() }

func withSign(magnitude, sign float64) float64 {
	if prim.FloatBits[uint64](sign)>>63 != 0 {
		return -magnitude
	}
	return magnitude
}

// direction is 1 for an infinity and 0 for anything else, with the sign of x.
func direction(x float64) float64 {
	if isInf(x) {
		return withSign(1, x)
	}
	return withSign(0, x)
}
