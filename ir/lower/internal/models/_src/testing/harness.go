package testing

// This file holds the rest of the API, so that test files compile. Benchmarks and
// the test binary's own main function are never run.

import (
	"civl/prim"
	"time"
)

func notRun[T any](name string) (never T) {
	prim.Unsupported("testing." + name + " is not modelled")
	return never
}

type B struct {
	common
	N int
}

func (b *B) Elapsed() time.Duration              { return notRun[time.Duration]("B.Elapsed") }
func (b *B) Loop() bool                          { return notRun[bool]("B.Loop") }
func (b *B) Run(name string, f func(b *B)) bool  { return notRun[bool]("B.Run") }
func (b *B) RunParallel(body func(*PB))          { notRun[bool]("B.RunParallel") }
func (b *B) ReportAllocs()                       {}
func (b *B) ReportMetric(n float64, unit string) {}
func (b *B) ResetTimer()                         {}
func (b *B) SetBytes(n int64)                    {}
func (b *B) SetParallelism(p int)                {}
func (b *B) StartTimer()                         {}
func (b *B) StopTimer()                          {}

type PB struct{}

func (pb *PB) Next() bool { return notRun[bool]("PB.Next") }

type BenchmarkResult struct {
	N         int
	T         time.Duration
	Bytes     int64
	MemAllocs uint64
	MemBytes  uint64
	Extra     map[string]float64
}

func Benchmark(f func(b *B)) BenchmarkResult       { return notRun[BenchmarkResult]("Benchmark") }
func (r BenchmarkResult) AllocedBytesPerOp() int64 { return notRun[int64]("BenchmarkResult") }
func (r BenchmarkResult) AllocsPerOp() int64       { return notRun[int64]("BenchmarkResult") }
func (r BenchmarkResult) NsPerOp() int64           { return notRun[int64]("BenchmarkResult") }
func (r BenchmarkResult) MemString() string        { return notRun[string]("BenchmarkResult") }
func (r BenchmarkResult) String() string           { return notRun[string]("BenchmarkResult") }

type Cover struct {
	Mode            string
	Counters        map[string][]uint32
	Blocks          map[string][]CoverBlock
	CoveredPackages string
}

type CoverBlock struct {
	Line0 uint32
	Col0  uint16
	Line1 uint32
	Col1  uint16
	Stmts uint16
}

func RegisterCover(c Cover) {}

type InternalTest struct {
	Name string
	F    func(*T)
}

type InternalBenchmark struct {
	Name string
	F    func(b *B)
}

type InternalFuzzTarget struct {
	Name string
	Fn   func(f *F)
}

type InternalExample struct {
	Name      string
	F         func()
	Output    string
	Unordered bool
}

type matcher = func(pattern, name string) (bool, error)

func MainStart(deps any, tests []InternalTest, benchmarks []InternalBenchmark, fuzzTargets []InternalFuzzTarget, examples []InternalExample) *M {
	return notRun[*M]("MainStart")
}

func Main(match matcher, tests []InternalTest, benchmarks []InternalBenchmark, examples []InternalExample) {
	notRun[bool]("Main")
}

func RunBenchmarks(match matcher, benchmarks []InternalBenchmark) { notRun[bool]("RunBenchmarks") }
func RunExamples(match matcher, examples []InternalExample) bool  { return notRun[bool]("RunExamples") }
func RunTests(match matcher, tests []InternalTest) bool           { return notRun[bool]("RunTests") }
