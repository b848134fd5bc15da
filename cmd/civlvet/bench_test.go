//go:build unix

package main

import (
	"fmt"
	"go/types"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"golang.org/x/tools/go/packages"
	"golang.org/x/tools/go/ssa"
	"golang.org/x/tools/go/ssa/interp"
	"golang.org/x/tools/go/ssa/ssautil"

	"github.com/civlvet/civlvet/engine/result"
)

// Each benchmark reports ratios of things measured by turns in one run, as medians of this many.
const turns = 5

// A cost is what one run of a command took.
type cost struct {
	seconds, megabytes float64
}

// measure runs a command that must end with one of some exit statuses.
func measure(b *testing.B, dir string, statuses []int, name string, args ...string) cost {
	b.Helper()
	cmd := exec.Command(name, args...)
	cmd.Dir = dir
	start := time.Now()
	output, err := cmd.CombinedOutput()
	if cmd.ProcessState == nil || !slices.Contains(statuses, cmd.ProcessState.ExitCode()) {
		b.Fatalf("%s %s: %v\n%s", name, strings.Join(args, " "), err, output)
	}
	peak := float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) / 1024
	if runtime.GOOS == "darwin" {
		peak /= 1024
	}
	return cost{time.Since(start).Seconds(), peak}
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

// compare reports how the cost of ours stands to that of theirs.
func compare(b *testing.B, ours, theirs func() cost) {
	var seconds, megabytes [2][]float64
	for range turns {
		for i, c := range []cost{ours(), theirs()} {
			seconds[i], megabytes[i] = append(seconds[i], c.seconds), append(megabytes[i], c.megabytes)
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(median(seconds[0]), "s")
	b.ReportMetric(median(seconds[0])/median(seconds[1]), "time-ratio")
	if base := median(megabytes[1]); base > 0 {
		b.ReportMetric(median(megabytes[0])/base, "memory-ratio")
	}
}

// built returns the path of the command as a user would install it. The test binary starts more slowly.
func built(b *testing.B) string {
	binary := filepath.Join(b.TempDir(), "civlvet")
	measure(b, ".", []int{0}, "go", "build", "-o", binary, ".")
	return binary
}

func BenchmarkNoTargetsAgainstCachedVet(b *testing.B) {
	civlvet, dir := built(b), b.TempDir()
	vet := func() cost { return cost{seconds: measure(b, dir, []int{0}, "go", "vet", "net/http/...").seconds} }
	vet()
	compare(b, func() cost { return measure(b, dir, []int{0}, civlvet, "-cache=false", "net/http/...") }, vet)
}

func BenchmarkContractsAgainstVet(b *testing.B) {
	civlvet, file := built(b), filepath.Join(b.TempDir(), "report.json")
	groups := []string{"./core/...", "./modes/..."}
	measure(b, casesDir, []int{0}, "go", append([]string{"build"}, groups...)...)
	compare(b, func() cost {
		return measure(b, casesDir, []int{3}, civlvet, append([]string{"-cache=false", "-report", file}, groups...)...)
	}, func() cost {
		// A copy elsewhere has no stored results of its own, though its dependencies keep theirs.
		dir := b.TempDir()
		if err := os.CopyFS(dir, os.DirFS(casesDir)); err != nil {
			b.Fatal(err)
		}
		measure(b, dir, []int{0}, "go", append([]string{"build"}, groups...)...)
		return cost{seconds: measure(b, dir, []int{0, 1}, "go", append([]string{"vet"}, groups...)...).seconds}
	})
	var times []float64
	for _, target := range readReport(b, file).Targets {
		times = append(times, target.Seconds*1000)
	}
	b.ReportMetric(median(times), "ms/target")
}

// mustProve returns the cost of checking a module in which every target is proved.
func mustProve(b *testing.B, civlvet, dir string, args ...string) (whole cost, checking float64) {
	file := filepath.Join(b.TempDir(), "report.json")
	whole = measure(b, dir, []int{0}, civlvet, append([]string{"-cache=false", "-timeout=5m", "-report", file}, args...)...)
	for _, target := range readReport(b, file).Targets {
		if checking += target.Seconds; target.Verdict != result.Proved {
			b.Fatalf("%s is %s: %s", target.Name, target.Verdict, target.Reason)
		}
	}
	return whole, checking
}

func BenchmarkConcreteAgainstInterp(b *testing.B) {
	const dir = root + "/testdata/concrete"
	civlvet := built(b)
	for _, name := range []string{"sieve", "tree", "words"} {
		b.Run(name, func(b *testing.B) {
			loaded, err := packages.Load(&packages.Config{Mode: packages.LoadAllSyntax, Dir: dir}, "./"+name)
			if err != nil {
				b.Fatal(err)
			}
			program, mains := ssautil.AllPackages(loaded, ssa.InstantiateGenerics)
			program.Build()
			compare(b, func() cost {
				_, seconds := mustProve(b, civlvet, dir, "-targets=main", "./"+name)
				return cost{seconds: seconds}
			}, func() cost {
				start := time.Now()
				if status := interp.Interpret(mains[0], 0, types.SizesFor("gc", runtime.GOARCH), name, nil); status != 0 {
					b.Fatalf("the interpreter ended with status %d", status)
				}
				return cost{seconds: time.Since(start).Seconds()}
			})
		})
	}
}

func BenchmarkTenTimes(b *testing.B) {
	civlvet := built(b)
	for _, shape := range []struct {
		name, head, line, tail string
		lines                  int
	}{
		{"targets", "", "//civl:requires 0 <= x && x < %[1]d\n//civl:ensures result > x\nfunc F%[1]d(x int) int { return x + %[1]d }\n", "", 300},
		{"arithmetic", "//civl:ensures result <= 0xffff\nfunc F(x, y uint32) uint32 {\n", "x, y = y^(x*3+%d), x>>1+y\n", "return x & 0xffff\n}\n", 2000},
		{"indexing", "//civl:requires len(s) > 1<<20\nfunc F(s []int) (sum int) {\n", "s[%[1]d] = s[%[1]d-1] + sum; sum += s[%[1]d]\n", "return sum\n}\n", 300},
		{"branches", "//civl:ensures result >= 0\nfunc F(x int) (n int) {\n", "if x%%1024 == %d%%1000 { n++ }\n", "return n\n}\n", 200},
	} {
		module := func(lines int) func() cost {
			source := "package p\n\n" + shape.head
			for i := range lines {
				source += fmt.Sprintf(shape.line, i+1)
			}
			dir := newModule(b, "p.go", source+shape.tail)
			return func() cost {
				whole, _ := mustProve(b, civlvet, dir, ".")
				return whole
			}
		}
		b.Run(shape.name, func(b *testing.B) { compare(b, module(10*shape.lines), module(shape.lines)) })
	}
}
