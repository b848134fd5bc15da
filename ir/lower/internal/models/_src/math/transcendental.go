package math

// These functions run their portable code on known arguments. No solver can follow
// that code on unknown ones, so there the result is any value in the function's range.

import "civl/prim"

// within returns a value from lo to hi if defined holds, and otherwise NaN.
func within(name string, defined bool, lo, hi float64) float64 {
	if !defined {
		return NaN()
	}
	y := prim.Approximate[float64](name)
	prim.Assume(lo <= y && y <= hi)
	return y
}

func known(x, y float64) bool { return prim.IsConcrete(x) && prim.IsConcrete(y) }
func finite(x float64) bool   { return Abs(x) <= MaxFloat64 }

func Sin(x float64) float64 {
	if prim.IsConcrete(x) {
		return sin(x)
	}
	return within("math.Sin", finite(x), -1, 1)
}

func Cos(x float64) float64 {
	if prim.IsConcrete(x) {
		return cos(x)
	}
	return within("math.Cos", finite(x), -1, 1)
}

func Tan(x float64) float64 {
	if prim.IsConcrete(x) {
		return tan(x)
	}
	return within("math.Tan", finite(x), Inf(-1), Inf(1))
}

func Asin(x float64) float64 {
	if prim.IsConcrete(x) {
		return asin(x)
	}
	return within("math.Asin", Abs(x) <= 1, -Pi/2, Pi/2)
}

func Acos(x float64) float64 {
	if prim.IsConcrete(x) {
		return acos(x)
	}
	return within("math.Acos", Abs(x) <= 1, 0, Pi)
}

func Atan(x float64) float64 {
	if prim.IsConcrete(x) {
		return atan(x)
	}
	return within("math.Atan", x == x, -Pi/2, Pi/2)
}

func Atan2(y, x float64) float64 {
	if known(x, y) {
		return atan2(y, x)
	}
	return within("math.Atan2", x == x && y == y, -Pi, Pi)
}

func Tanh(x float64) float64 {
	if prim.IsConcrete(x) {
		return tanh(x)
	}
	return within("math.Tanh", x == x, -1, 1)
}

func Exp(x float64) float64 {
	if prim.IsConcrete(x) {
		return exp(x)
	}
	return within("math.Exp", x == x, 0, Inf(1))
}

func Exp2(x float64) float64 {
	if prim.IsConcrete(x) {
		return exp2(x)
	}
	return within("math.Exp2", x == x, 0, Inf(1))
}

func Log(x float64) float64 {
	if prim.IsConcrete(x) {
		return log(x)
	}
	return logarithm("math.Log", x)
}

func Log2(x float64) float64 {
	if prim.IsConcrete(x) {
		return log2(x)
	}
	return logarithm("math.Log2", x)
}

func logarithm(name string, x float64) float64 {
	switch {
	case x == 0:
		return Inf(-1)
	case x > MaxFloat64:
		return x
	case x >= 1:
		return within(name, true, 0, 1024)
	}
	return within(name, x > 0, -1074, 0)
}

func Hypot(p, q float64) float64 {
	if known(p, q) {
		return hypot(p, q)
	}
	if IsInf(p, 0) || IsInf(q, 0) {
		return Inf(1)
	}
	return within("math.Hypot", p == p && q == q, 0, Inf(1))
}

func Pow(x, y float64) float64 {
	switch {
	case known(x, y):
		return pow(x, y)
	case prim.IsConcrete(x) && x == 2 && y == Trunc(y) && Abs(y) <= 1022:
		return Float64frombits(uint64(1023+int(y)) << 52)
	case prim.IsConcrete(y) && y == 2 && !(Abs(x) < 1e-150): // a denormal square is rounded twice
		return x * x
	case x >= 0 && y == y && !Signbit(x):
		return within("math.Pow", true, 0, Inf(1))
	}
	return prim.Approximate[float64]("math.Pow")
}

func Mod(x, y float64) float64 {
	switch {
	case known(x, y):
		return mod(x, y)
	case y == 0 || y != y || !finite(x):
		return NaN()
	case Abs(x) < Abs(y):
		return x
	}
	rest := within("math.Mod", true, 0, MaxFloat64)
	prim.Assume(rest < Abs(y))
	return Copysign(rest, x)
}
