package lower

import (
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"github.com/civlvet/civlvet/engine"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// check runs a function of p as an open target.
func check(t *testing.T, e *engine.Engine, p *Package, name string, timeout time.Duration) *result.Result {
	target := &ir.Target{Kind: ir.TargetExported, Package: p.Path, Name: name, Instances: []*ir.Instance{{Func: p.funcNamed(name)}}}
	return e.Check(t.Context(), target, engine.Options{Unwind: 16, Timeout: timeout})
}

func messages(r *result.Result) string {
	lines := []string{string(r.Verdict), r.Reason}
	for _, f := range r.Findings {
		lines = append(lines, f.Pos.String()+": "+f.Message)
	}
	return strings.Join(lines, "\n")
}

type trial struct {
	function, source string
	input            [4]string
}

// nativeOutcomes returns the outcome of each trial as a Go literal.
func nativeOutcomes(t *testing.T, program string, trials []trial) []string {
	main := "package main\nimport \"fmt\"\nfunc main() {\n"
	for _, c := range trials {
		main += fmt.Sprintf("fmt.Printf(\"%%#v\\n\", run(%s, %s, true))\n", c.function, strings.Join(c.input[:], ", "))
	}
	cmd := exec.Command("go", "run", ".")
	cmd.Dir = writeModule(t, "p.go", program, "main.go", main+"}\n")
	out, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return strings.Split(strings.ReplaceAll(string(out), "main.state{", "state{"), "\n")
}

// Each harness ends in one of two panics, so that losing the execution is a failure too.
const harnesses = `
func concrete%[1]d() {
	if run(%[2]s, %[3]s, %[4]s, %[5]s, %[6]s, true) == (%[7]s) {
		panic("agrees")
	}
	panic("differs")
}

func symbolic%[1]d(a, b int64, x float64, s string) {
	if len(s) > 2 {
		return
	}
	got, want := run(%[2]s, a, b, x, s, false), %[7]s
	if want.message = ""; a == %[3]s && b == %[4]s && x == %[5]s && s == %[6]s {
		if got == want {
			panic("agrees")
		}
		panic("differs")
	}
}
`

func TestEngineAgreesWithNativeExecution(t *testing.T) {
	const inputs = 4
	functions, symbolicEvery, timeout := 40, 5*inputs, time.Second
	if os.Getenv("CIVLVET_LONG") != "" {
		functions, symbolicEvery, timeout = 1000, 2*inputs, 2*time.Second
	}
	g := &generator{Rand: rand.New(rand.NewPCG(1, 2))}
	program := generatedPrelude
	var trials []trial
	for i := range functions {
		name := fmt.Sprint("f", i)
		source := g.function(name)
		program += source
		for range inputs {
			trials = append(trials, trial{name, source, g.input()})
		}
	}
	outcomes := nativeOutcomes(t, program, trials)
	var checks strings.Builder
	for i, c := range trials {
		outcomes[i] = strings.NewReplacer("main.outcome{", "outcome{", "main.pair{", "pair{").Replace(outcomes[i])
		fmt.Fprintf(&checks, harnesses, i, c.function, c.input[0], c.input[1], c.input[2], c.input[3], outcomes[i])
	}
	p, e := loadSource(t, program+checks.String()), engine.New("auto")
	defer e.Close()

	decided, undecided := 0, 0
	for i, c := range trials {
		if got := messages(check(t, e, p, fmt.Sprint("concrete", i), time.Minute)); !strings.Contains(got, "agrees") || strings.Contains(got, "differs") {
			t.Errorf("concrete %v: want %s\n%s\n%s", c.input, outcomes[i], got, c.source)
		}
		if i%symbolicEvery != 0 {
			continue
		}
		r := check(t, e, p, fmt.Sprint("symbolic", i), timeout)
		switch got := messages(r); {
		case strings.Contains(got, "differs"), strings.Contains(got, "internal error"), r.Verdict == result.Proved:
			t.Errorf("symbolic %v: want %s\n%s\n%s", c.input, outcomes[i], got, c.source)
		case r.Verdict == result.Violated:
			decided++
		default:
			undecided++
			t.Logf("symbolic%d: %s", i, r.Reason)
		}
	}
	t.Logf("%d concrete runs agree, %d symbolic ones agree, %d are undecided", len(trials), decided, undecided)
	if decided == 0 {
		t.Error("no symbolic run was decided")
	}
}
