//go:build unix

package main

import (
	"os/exec"
	"path/filepath"
	"testing"
)

// BenchmarkAgainstSpin checks systems that are written both in Go and in Promela. SPIN's cost is
// that of generating, compiling and running its verifier; civlvet's includes loading the package.
func BenchmarkAgainstSpin(b *testing.B) {
	if _, err := exec.LookPath("spin"); err != nil {
		b.Skip("spin is not installed")
	}
	const dir = root + "/testdata/spin"
	civlvet := built(b)
	// The search depths are the powers of ten that each system needs, since SPIN allocates its stack at once.
	for _, system := range []struct{ name, depth string }{{"philosophers", "1000000"}, {"dispatch", "1000000"}, {"monitor", "100000"}} {
		b.Run(system.name, func(b *testing.B) {
			work := b.TempDir()
			write(b, work, "model.pml", read(b, filepath.Join(dir, system.name, "model.pml")))
			script := "spin -a model.pml && gcc -O2 -DSAFETY -o pan pan.c && ./pan -m" + system.depth +
				" >out && grep -q 'errors: 0' out && ! grep -q 'too small' out"
			compare(b, func() cost {
				whole, _ := mustProve(b, civlvet, dir, "-targets=main", "./"+system.name)
				return whole
			}, func() cost { return measure(b, work, []int{0}, "sh", "-c", script) })
		})
	}
}
