package runtime

// This file holds the rest of the API, so that programs compile.

import (
	"civl/prim"
	"unsafe"
)

func notModelled[T any](name string) (never T) {
	prim.Unsupported("runtime." + name + " is not modelled")
	return never
}

var MemProfileRate int = 512 << 10

type StackRecord struct{ Stack0 [32]uintptr }

type BlockProfileRecord struct {
	Count, Cycles int64
	StackRecord
}

type MemProfileRecord struct {
	AllocBytes, FreeBytes, AllocObjects, FreeObjects int64
	Stack0                                           [32]uintptr
}

func (r *StackRecord) Stack() []uintptr         { return notModelled[[]uintptr]("StackRecord") }
func (r *MemProfileRecord) Stack() []uintptr    { return notModelled[[]uintptr]("MemProfileRecord") }
func (r *MemProfileRecord) InUseBytes() int64   { return notModelled[int64]("MemProfileRecord") }
func (r *MemProfileRecord) InUseObjects() int64 { return notModelled[int64]("MemProfileRecord") }

func profile(name string) (int, bool) { return notModelled[int](name), false }

func BlockProfile(p []BlockProfileRecord) (n int, ok bool)             { return profile("BlockProfile") }
func MutexProfile(p []BlockProfileRecord) (n int, ok bool)             { return profile("MutexProfile") }
func GoroutineProfile(p []StackRecord) (n int, ok bool)                { return profile("GoroutineProfile") }
func ThreadCreateProfile(p []StackRecord) (n int, ok bool)             { return profile("ThreadCreateProfile") }
func MemProfile(p []MemProfileRecord, inuseZero bool) (n int, ok bool) { return profile("MemProfile") }

func Breakpoint()                          { notModelled[bool]("Breakpoint") }
func CPUProfile() []byte                   { return notModelled[[]byte]("CPUProfile") }
func ReadTrace() (buf []byte)              { return notModelled[[]byte]("ReadTrace") }
func StartTrace() error                    { return notModelled[error]("StartTrace") }
func StopTrace()                           {}
func SetBlockProfileRate(rate int)         {}
func SetCPUProfileRate(hz int)             {}
func SetMutexProfileFraction(rate int) int { return 0 }

func SetCgoTraceback(version int, traceback, context, symbolizer unsafe.Pointer) {}

type MemStats struct {
	Alloc, TotalAlloc, Sys, Lookups, Mallocs, Frees                    uint64
	HeapAlloc, HeapSys, HeapIdle, HeapInuse, HeapReleased, HeapObjects uint64
	StackInuse, StackSys, MSpanInuse, MSpanSys, MCacheInuse, MCacheSys uint64
	BuckHashSys, GCSys, OtherSys, NextGC, LastGC, PauseTotalNs         uint64

	PauseNs, PauseEnd  [256]uint64
	NumGC, NumForcedGC uint32
	GCCPUFraction      float64
	EnableGC, DebugGC  bool

	BySize [61]struct {
		Size           uint32
		Mallocs, Frees uint64
	}
}

func ReadMemStats(m *MemStats) { notModelled[bool]("ReadMemStats") }
