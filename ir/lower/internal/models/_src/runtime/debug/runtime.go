package debug

import "civl/prim"

func FreeOSMemory()                    {}
func SetTraceback(level string)        {}
func PrintStack()                      {}
func SetGCPercent(percent int) int     { return prim.Approximate[int]("debug.SetGCPercent") }
func SetMaxStack(bytes int) int        { return prim.Approximate[int]("debug.SetMaxStack") }
func SetMaxThreads(threads int) int    { return prim.Approximate[int]("debug.SetMaxThreads") }
func SetMemoryLimit(limit int64) int64 { return prim.Approximate[int64]("debug.SetMemoryLimit") }
func SetPanicOnFault(enabled bool) bool {
	return prim.Approximate[bool]("debug.SetPanicOnFault")
}
