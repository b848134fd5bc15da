//go:build unix

package main

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/creack/pty"
)

// A terminal is civlvet running on a pseudo-terminal.
type terminal struct {
	t      *testing.T
	cmd    *exec.Cmd
	tty    *os.File
	screen strings.Builder
}

func startOnTerminal(t *testing.T, dir string, env []string, args ...string) *terminal {
	cmd := exec.Command("civlvet", args...)
	cmd.Dir = dir
	cmd.Env = append(append(cmd.Environ(), "TERM=xterm", "NO_COLOR=", "CIVLVET_CACHE="+t.TempDir()), env...)
	tty, err := pty.Start(cmd)
	if err != nil {
		t.Skipf("no pseudo-terminal: %v", err)
	}
	hung := time.AfterFunc(2*time.Minute, func() { _ = cmd.Process.Kill() })
	t.Cleanup(func() {
		hung.Stop()
		_, _ = cmd.Process.Kill(), tty.Close() // it has usually ended
	})
	return &terminal{t: t, cmd: cmd, tty: tty}
}

func (term *terminal) await(text string) {
	term.t.Helper()
	for from, buffer := term.screen.Len(), make([]byte, 1); !strings.HasSuffix(term.screen.String()[from:], text); {
		if _, err := term.tty.Read(buffer); err != nil {
			term.t.Fatalf("%q never appeared:\n%q", text, term.screen.String())
		}
		term.screen.Write(buffer)
	}
}

func (term *terminal) press(keys string) {
	if _, err := io.WriteString(term.tty, keys); err != nil {
		term.t.Fatal(err)
	}
}

func (term *terminal) finish() (screen string, status int) {
	_, _ = io.Copy(&term.screen, term.tty) // a terminal ends with an error
	_ = term.cmd.Wait()
	return term.screen.String(), term.cmd.ProcessState.ExitCode()
}

func TestColourOnTerminal(t *testing.T) {
	dir := newModule(t, "p.go", "package p\n\n//civl:ensures result\nfunc No() bool { return false }\n")
	for noColour, want := range map[string]bool{"": true, "1": false} {
		screen, _ := startOnTerminal(t, dir, []string{"NO_COLOR=" + noColour}).finish()
		if !strings.Contains(screen, "No can break") || strings.Contains(screen, "\x1b[31m") != want {
			t.Errorf("with NO_COLOR=%s: %q", noColour, screen)
		}
	}
}

// The solver here never answers. It leaves its process ID in a file.
func TestInterrupt(t *testing.T) {
	dir := newModule(t, "p.go", `package p

//civl:ensures result
func Quick() bool { return false }

//civl:requires a > 1 && b > 1 && a < 1<<32 && b < 1<<32
//civl:ensures result != 9223371873002223329
func Slow(a, b uint64) uint64 { return a * b }

//civl:check
func Later() {}
`, "bin/z3", "#!/bin/sh\ncase $1 in *version) echo 'Z3 version 4.8.12'; exit;; esac\necho $$ >>solvers\nexec sleep 600\n")
	if err := os.Chmod(filepath.Join(dir, "bin/z3"), 0o777); err != nil {
		t.Fatal(err)
	}
	path := "PATH=" + filepath.Join(dir, "bin") + ":" + os.Getenv("PATH")
	term := startOnTerminal(t, dir, []string{path}, "-j=1", "-solver=z3", "-timeout=1h", "-report=r.json")
	for started := false; !started; {
		term.await("civlvet: 1/3 Slow (")
		_, err := os.Stat(filepath.Join(dir, "solvers"))
		started = err == nil
	}
	term.press("\x03")
	screen, status := term.finish()
	if status != 130 || !strings.Contains(screen, "Quick can break") || !strings.Contains(screen, "results so far") {
		t.Errorf("exit status %d: %q", status, screen)
	}
	r := readReport(t, filepath.Join(dir, "r.json"))
	if got := r.Summary(); !r.Interrupted || strings.Contains(got, "proved") || !strings.Contains(got, "1 not verified") {
		t.Errorf("the report has %s, and interrupted = %t", got, r.Interrupted)
	}
	for _, field := range strings.Fields(read(t, filepath.Join(dir, "solvers"))) {
		if pid, _ := strconv.Atoi(field); !errors.Is(syscall.Kill(pid, 0), syscall.ESRCH) {
			t.Errorf("solver %d is still there", pid)
		}
	}
}

func TestReplayPausesOnTerminal(t *testing.T) {
	file := filepath.Join(t.TempDir(), "r.json")
	run(t, root, "civlvet", "-report", file, "./testdata/examples/fetch")
	term := startOnTerminal(t, root, nil, "-replay", file)
	term.await("step 1/")
	term.await("> ")
	term.press("\n")
	term.await("step 2/")
	term.await("> ")
	term.press("q\n")
	if screen, status := term.finish(); status != 0 || strings.Contains(screen, "step 3/") {
		t.Errorf("exit status %d: %q", status, screen)
	}
}
