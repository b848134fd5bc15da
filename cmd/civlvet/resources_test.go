package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/civlvet/civlvet/engine/result"
)

const oneOfEach = `package p

//civl:ensures result > x
func Next(x uint8) uint8 { return x + 1 }

//civl:ensures result <= x
func Half(x uint8) uint8 { return x / 2 }
`

// A cachedModule is checked again and again with one cache.
type cachedModule struct {
	t          *testing.T
	dir, cache string
}

// check runs civlvet after a line of shell, and returns how many results it reused.
func (m cachedModule) check(before string) int {
	e := run(m.t, m.dir, "sh", "-c", fmt.Sprintf("%s\nCIVLVET_CACHE=%q exec civlvet -debug", before, m.cache))
	if e.status != 3 || !strings.Contains(e.stderr, "with x = 255") || !strings.Contains(e.stderr, "1 proved, 1 violated") {
		m.t.Errorf("exit status %d\n%s", e.status, e.stderr)
	}
	return strings.Count(e.stderr, "msg=reused")
}

func (m cachedModule) entries() []string {
	files, _ := filepath.Glob(filepath.Join(m.cache, "*.verdict")) // the pattern is well formed
	return files
}

func TestDamagedCache(t *testing.T) {
	m := cachedModule{t, newModule(t, "p.go", oneOfEach), t.TempDir()}
	m.check("")
	for name, damage := range map[string]func(own, other string) string{
		"emptied":   func(_, _ string) string { return "" },
		"truncated": func(own, _ string) string { return own[:len(own)/2] },
		"swapped":   func(_, other string) string { return other },
		"altered":   func(own, _ string) string { return strings.Replace(own, `"verdict":"`, `"verdict":"proved","x":"`, 1) },
	} {
		if reused := m.check(""); reused != 2 {
			t.Fatalf("%d results were reused from a sound cache", reused)
		}
		files := m.entries()
		first, second := read(t, files[0]), read(t, files[1])
		write(t, "", files[0], damage(first, second), files[1], damage(second, first))
		if reused := m.check(""); reused != 0 {
			t.Errorf("%d %s entries were reused", reused, name)
		}
	}
}

// A limit of zero on the size of files stands in for a full disk.
func TestFullDisk(t *testing.T) {
	m := cachedModule{t, newModule(t, "p.go", oneOfEach, "r.json", "the last report"), t.TempDir()}
	m.check("ulimit -f 0")
	if len(m.entries()) > 0 {
		t.Errorf("the cache has %v", m.entries())
	}
	e := run(t, m.dir, "sh", "-c", "ulimit -f 0; exec civlvet -report r.json")
	left, _ := os.ReadDir(m.dir)
	if e.status != 1 || !strings.Contains(e.stderr, "cannot write r.json") || read(t, m.dir+"/r.json") != "the last report" || len(left) != 3 {
		t.Errorf("exit status %d, leaving %v\n%s", e.status, left, e.stderr)
	}
}

func TestConcurrentRuns(t *testing.T) {
	m := cachedModule{t, newModule(t, "p.go", oneOfEach), t.TempDir()}
	var runs sync.WaitGroup
	for range 4 {
		runs.Go(func() { m.check("") })
	}
	runs.Wait()
	if reused := m.check(""); reused != 2 {
		t.Errorf("%d results were reused afterwards", reused)
	}
}

const endless = `package p

type node struct {
	next *node
	pad  [64]int
}

//civl:check
func Hog() {
	var all *node
	for i := 0; ; i++ {
		all = &node{next: all}
		all.pad[i%64] = i
	}
}

//civl:ensures result == 44999850000
func Neighbour() (sum int) {
	for i := 0; i != 300000; i++ {
		sum += i
	}
	return sum
}
`

func TestMemoryCapEndsOnlyItsTarget(t *testing.T) {
	r := verdicts(t, newModule(t, "p.go", endless), "-memory=100MB", "-timeout=10m", "-j=2")
	hog, neighbour := r.Targets[0], r.Targets[1]
	if hog.Verdict != result.Bounded && hog.Verdict != result.Unknown || !strings.Contains(hog.Reason, "memory") {
		t.Errorf("Hog is %s: %s", hog.Verdict, hog.Reason)
	}
	if neighbour.Verdict != result.Proved {
		t.Errorf("Neighbour is %s: %s", neighbour.Verdict, neighbour.Reason)
	}
}

func TestTimeOutIsNotCached(t *testing.T) {
	m := cachedModule{t, newModule(t, "p.go", endless), t.TempDir()}
	e := run(t, m.dir, "env", "CIVLVET_CACHE="+m.cache, "civlvet", "-run=Hog", "-timeout=100ms")
	if !strings.Contains(e.stderr, "-timeout") || len(m.entries()) > 0 {
		t.Errorf("the cache has %v after:\n%s", m.entries(), e.stderr)
	}
}
