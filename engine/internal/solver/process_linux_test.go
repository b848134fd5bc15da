package solver

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/civlvet/civlvet/engine/internal/term"
)

// fakeZ3 makes a shell script the only z3 on PATH. It returns a file in which
// the script lists its process, and may list others.
func fakeZ3(t *testing.T, script string) (pids string) {
	dir := t.TempDir()
	pids = filepath.Join(dir, "pids")
	text := "#!/bin/sh\nPATH='" + os.Getenv("PATH") + "'\npids='" + pids + "'\necho $$ >>\"$pids\"\n" + script + "\n"
	if err := os.WriteFile(filepath.Join(dir, "z3"), []byte(text), 0o755); err != nil {
		t.Fatal(err)
	}
	t.Setenv("PATH", dir)
	return pids
}

func started(pids string) []string {
	text, _ := os.ReadFile(pids) // absent until a solver starts
	return strings.Fields(string(text))
}

func await(t *testing.T, what string, done func() bool) {
	t.Helper()
	for range 1000 {
		if done() {
			return
		}
		time.Sleep(10 * time.Millisecond)
	}
	t.Errorf("still waiting for %s", what)
}

func awaitEnd(t *testing.T, pids string) {
	t.Helper()
	for _, pid := range started(pids) {
		await(t, "process "+pid+" to end", func() bool {
			stat, err := os.ReadFile("/proc/" + pid + "/stat")
			return err != nil || strings.Contains(string(stat), ") Z ")
		})
	}
}

// askExternal asks what only an external solver can answer. The answer is Unsat.
func askExternal(t *testing.T, pool *Pool, limit time.Duration) Answer {
	tab := term.NewTable()
	x, y := tab.Var("x", term.Real), tab.Var("y", term.Real)
	return pool.Open(tab).Check(t.Context(), Query{Goal: tab.And(tab.Lt(x, y), tab.Lt(y, x)), Limit: limit})
}

// answering returns a script that gives the replies to check-sat and get-value.
func answering(status, values string) string {
	return "while read -r line; do case $line in *check-sat*) echo '" + status + "';; *get-value*) echo '" + values + "';; esac; done"
}

func TestFaultySolvers(t *testing.T) {
	for _, c := range []struct {
		name, script, want string
		limit              time.Duration
	}{
		{name: "exits", script: "exit 7", want: "z3 stopped unexpectedly (exit status 7); check that"},
		{name: "dies in the middle", script: "printf '(err'; kill -9 $$", want: "z3 stopped unexpectedly (signal: killed)"},
		{name: "hangs", script: "sleep 600 & echo $! >>\"$pids\"; wait", want: "ran out of time; raise -timeout", limit: 300 * time.Millisecond},
		{name: "babbles", script: "yes ')'", want: "not SMT-LIB"},
		{name: "complains", script: answering(`(error "no (such) thing")`, ""), want: "no (such) thing"},
		{name: "gives up", script: answering("unknown", ""), want: "z3 gave up"},
		{name: "lies", script: answering("sat", "((a 0.0) (b 1.0))"), want: "does not satisfy"},
		{name: "omits a value", script: answering("sat", "((a 0.0))"), want: "for a model"},
	} {
		t.Run(c.name, func(t *testing.T) {
			pids := fakeZ3(t, c.script)
			pool := NewPool(Z3)
			if got := askExternal(t, pool, c.limit); got.Status != Unknown || !strings.Contains(got.Reason, c.want) {
				t.Errorf("got %v (%s), want unknown with %q", got.Status, got.Reason, c.want)
			}
			pool.Close()
			awaitEnd(t, pids)
		})
	}
}

func TestMissingSolver(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	for kind, want := range map[Kind]string{Auto: "apt install z3", Builtin: "-solver=auto", Z3: "apt install z3", CVC5: "apt install cvc5", "z4": `no solver "z4"`} {
		if got := askExternal(t, NewPool(kind), 0); got.Status != Unknown || !strings.Contains(got.Reason, want) {
			t.Errorf("%s: got %v (%s), want unknown with %q", kind, got.Status, got.Reason, want)
		}
	}
}

func TestProcessesStartLazilyAndAreReused(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	without := NewPool(Auto).Identity()
	pids := fakeZ3(t, answering("unsat", ""))
	pool := NewPool(Auto)
	if pool.Identity() == without || len(started(pids)) != 0 {
		t.Errorf("the identity is %q, and %v have started", pool.Identity(), started(pids))
	}
	const workers = 3
	var group sync.WaitGroup
	for range workers {
		group.Go(func() {
			for range 5 {
				if got := askExternal(t, pool, 0); got.Status != Unsat {
					t.Errorf("got %v (%s), want unsat", got.Status, got.Reason)
				}
			}
		})
	}
	group.Wait()
	if n := len(started(pids)); n == 0 || n > workers {
		t.Errorf("%d processes served %d workers", n, workers)
	}
	pool.Close()
	awaitEnd(t, pids)
}

func TestSolverEndsWhenItsParentIsKilled(t *testing.T) {
	const role = "CIVLVET_TEST_PARENT"
	if os.Getenv(role) != "" {
		askExternal(t, NewPool(Z3), time.Minute)
		return
	}
	pids := fakeZ3(t, "exec sleep 600")
	parent := exec.Command(os.Args[0], "-test.run=^"+t.Name()+"$")
	parent.Env = append(os.Environ(), role+"=1")
	if err := parent.Start(); err != nil {
		t.Fatal(err)
	}
	await(t, "the solver to start", func() bool { return len(started(pids)) > 0 })
	if err := parent.Process.Kill(); err != nil {
		t.Error(err)
	}
	_ = parent.Wait() // reports the kill
	awaitEnd(t, pids)
}
