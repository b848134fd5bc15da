package cli

import (
	"bytes"
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"runtime/pprof"

	"github.com/civlvet/civlvet/cmd/civlvet/internal/safefile"
)

// gcHeadroom is how much garbage may pile up between collections while the heap is
// small. Loading makes a few tens of megabytes that nearly all stay alive, so the
// default pace would collect a dozen times for nothing.
const gcHeadroom = 96 << 20

// tuneGC paces the collector, unless the user has done so with GOGC or GOMEMLIMIT.
// Near the memory cap it collects harder, so that garbage alone never ends a target.
func tuneGC(limit int64) {
	if limit > 0 && os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(limit + limit/8)
	}
	if os.Getenv("GOGC") == "" {
		paceGC(limit)
	}
}

// paceGC sets the pace from the live heap, and arranges to be called after the next collection.
func paceGC(limit int64) {
	const smallestHeap = 4 << 20 // the runtime scales this by the percentage too
	live := max(liveHeap(), smallestHeap)
	headroom := max(gcHeadroom, live)
	if limit > 0 {
		headroom = max(min(headroom, (limit-live)*3/4), live/8)
	}
	debug.SetGCPercent(int(headroom * 100 / live))
	runtime.AddCleanup(new([32]byte), paceGC, limit)
}

// liveHeap returns how many bytes the last collection left.
func liveHeap() int64 {
	sample := []metrics.Sample{{Name: "/gc/heap/live:bytes"}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}

// startProfiles starts what -cpuprofile and -memprofile ask for.
func (c *command) startProfiles() (stop func(), err error) {
	var cpu, memory bytes.Buffer
	if c.cpuProfile != "" {
		if err := pprof.StartCPUProfile(&cpu); err != nil {
			return nil, err
		}
	}
	save := func(file string, profile *bytes.Buffer) {
		if err := safefile.Write(file, profile.Bytes()); err != nil {
			c.console.Say("%v", err)
		}
	}
	return func() {
		if c.cpuProfile != "" {
			pprof.StopCPUProfile()
			save(c.cpuProfile, &cpu)
		}
		if c.memoryProfile != "" {
			runtime.GC()
			_ = pprof.WriteHeapProfile(&memory) // a buffer takes everything
			save(c.memoryProfile, &memory)
		}
	}, nil
}
