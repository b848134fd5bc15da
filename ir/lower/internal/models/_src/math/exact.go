package math

import "civl/prim"

func Float32bits(f float32) uint32     { return prim.FloatBits[uint32](f) }
func Float64bits(f float64) uint64     { return prim.FloatBits[uint64](f) }
func Float32frombits(b uint32) float32 { return prim.FloatFromBits[float32](b) }
func Float64frombits(b uint64) float64 { return prim.FloatFromBits[float64](b) }

func Abs(x float64) float64         { return prim.Abs(x) }
func Sqrt(x float64) float64        { return prim.Sqrt(x) }
func Floor(x float64) float64       { return prim.Floor(x) }
func Ceil(x float64) float64        { return prim.Ceil(x) }
func Trunc(x float64) float64       { return prim.Trunc(x) }
func RoundToEven(x float64) float64 { return prim.RoundEven(x) }

// The package declares its own max and min, which are the portable versions.

func Max(x, y float64) float64 { return max(x, y) }
func Min(x, y float64) float64 { return min(x, y) }

func Round(x float64) float64 {
	whole := prim.Trunc(x)
	switch fraction := x - whole; {
	case fraction >= 0.5:
		return whole + 1
	case fraction <= -0.5:
		return whole - 1
	}
	return whole
}
