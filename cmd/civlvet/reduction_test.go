package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

const randomPrelude = `package random

import (
	"runtime"
	"sync"
	"sync/atomic"
	"testing"
	"time"
)

var _, _ = runtime.Gosched, time.Sleep

//civl:atomic
//civl:when n.Load() > 0
//civl:ample reach(n)
func take(n *atomic.Int32) { n.Add(-1) }

//civl:atomic
func swap(a, b *atomic.Int32) { a.Store(b.Swap(a.Load())) }

`

// Each variable is an object of its own, so that goroutines reach different ones. # is 0 or 1.
const randomVariables = `
	mu0, mu1, rw, wg, once := new(sync.Mutex), new(sync.Mutex), new(sync.RWMutex), new(sync.WaitGroup), new(sync.Once)
	n0, n1, x0, x1 := new(atomic.Int32), new(atomic.Int32), new(int), new(int)
	c0, c1 := make(chan int, %d), make(chan int, %d)
	_ = []any{mu0, mu1, rw, wg, once, n0, n1, x0, x1, c0, c1}
`

// randomStatements come in families. A program draws on a few, so that its goroutines meet.
// Each @ is replaced by another statement.
func randomStatements() [][]string {
	return [][]string{
		{"mu#.Lock()\n@\nmu#.Unlock()", "mu#.Lock()\n*x#++\nmu#.Unlock()", "rw.RLock()\n@\nrw.RUnlock()", "rw.Lock()\n@\nrw.Unlock()"},
		{"if mu#.TryLock() {\n@\nmu#.Unlock()\n} else {\n@\n}", "once.Do(func() {\n@\n})", "wg.Go(func() {\n@\n})", "wg.Wait()"},
		{"n#.Add(1)", "n#.Store(0)", "if n#.Load() == 1 {\n@\n}", "if n#.Load() == 2 {\nt.Fail()\n}", "take(n#)", "swap(n0, n1)"},
		{"c# <- 1", "c# <- 2", "<-c#", "if <-c# == 2 {\n@\n}", "if <-c# == 1 {\nt.Fail()\n}", "close(c#)"},
		{"c# <- 1", "<-c#", "select {\ncase c# <- 2:\ndefault:\n@\n}", "select {\ncase <-c0:\n@\ncase c1 <- 1:\n}", "if len(c#) == 1 {\n@\n}"},
		{"*x# = 1", "_ = *x#", "go func() {\n@\n}()"},
		{"time.Sleep(time.Second)", "time.Sleep(time.Millisecond)", "select {\ncase <-c#:\ncase <-time.After(time.Minute):\n@\n}"},
		{"n#.Store(1)", "for n#.Load() == 0 {\nruntime.Gosched()\n}", "go func() {\nfor {\nmu#.Lock()\nmu#.Unlock()\n}\n}()"},
	}
}

func randomStatement(random *rand.Rand, forms []string, depth int) string {
	text := strings.ReplaceAll(forms[random.IntN(len(forms))], "#", fmt.Sprint(random.IntN(2)))
	for strings.Contains(text, "@") {
		inner := "runtime.Gosched()"
		if depth > 0 {
			inner = randomStatement(random, forms, depth-1)
		}
		text = strings.Replace(text, "@", inner, 1)
	}
	return text
}

func randomTest(seed uint64) string {
	random := rand.New(rand.NewPCG(seed, 0))
	var forms []string
	for families := randomStatements(); len(forms) < 9; {
		forms = append(forms, families[random.IntN(len(families))]...)
	}
	var text strings.Builder
	fmt.Fprintf(&text, "func Test%d(t *testing.T) {"+randomVariables, seed, random.IntN(3), random.IntN(3))
	for goroutine := range 3 {
		body := ""
		for range 1 + random.IntN(3) {
			body += randomStatement(random, forms, 1) + "\n"
		}
		if goroutine < 2 {
			body = "go func() {\n" + body + "}()\n"
		}
		text.WriteString(body)
	}
	return text.String() + "}\n\n"
}

// outcome lists a target's findings. Which accesses are named for a race depends on the order
// of the search, so races count as one.
func outcome(target *report.Target) []string {
	found := []string{string(target.Verdict)}
	for _, f := range target.Findings {
		if f.Category == ir.CatRace {
			found = append(found, "race")
		} else {
			found = append(found, fmt.Sprintf("%s at line %d", f.Category, f.Position.Line))
		}
	}
	slices.Sort(found)
	return slices.Compact(found)
}

func TestReductionKeepsFindings(t *testing.T) {
	programs := 150
	if os.Getenv("CIVLVET_LONG") != "" {
		programs = 3000
	}
	source := randomPrelude
	for seed := range programs {
		source += randomTest(uint64(seed))
	}
	dir := newModule(t, "random_test.go", source)
	check := func(por string) []*report.Target {
		return verdicts(t, dir, "-cache=false", "-timeout=5m", "-targets=tests", por, ".").Targets
	}
	reduced, full := check("-por=true"), check("-por=false")
	if len(reduced) != programs || len(full) != programs {
		t.Fatalf("%d and %d verdicts on %d programs", len(reduced), len(full), programs)
	}
	var states [2]int
	seen := map[string]bool{}
	for i, target := range reduced {
		got, want := outcome(target), outcome(full[i])
		if !slices.Equal(got, want) || target.Verdict != result.Proved && target.Verdict != result.Violated {
			t.Errorf("with reduction %v, without %v %s\n%s", got, want, target.Reason, randomTest(uint64(i)))
		}
		states[0], states[1] = states[0]+target.States, states[1]+full[i].States
		for _, line := range got {
			seen[strings.Fields(line)[0]] = true
		}
	}
	for _, kind := range []string{"proved", "race", "leak", "deadlock", "panic", "test-failed"} {
		if !seen[kind] {
			t.Errorf("no program gave %s", kind)
		}
	}
	if states[0] >= states[1] {
		t.Errorf("%d states with reduction, and %d without", states[0], states[1])
	}
	t.Logf("%d states with reduction, and %d without", states[0], states[1])
}
