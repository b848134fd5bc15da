package strconv

import "civl/prim"

func float64frombits(b uint64) float64 { return prim.FloatFromBits[float64](b) }
func float32frombits(b uint32) float32 { return prim.FloatFromBits[float32](b) }
func float64bits(f float64) uint64     { return prim.FloatBits[uint64](f) }
func float32bits(f float32) uint32     { return prim.FloatBits[uint32](f) }
