package main

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"golang.org/x/tools/go/analysis/multichecker"

	"github.com/civlvet/civlvet/analyzers"
	"github.com/civlvet/civlvet/analyzers/report"
)

// root is the top of the repository.
const root = "../.."

// TestMain puts the test binary on PATH as civlvet, and as a multichecker.
func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){
		"civlvet":      main,
		"multichecker": func() { multichecker.Main(analyzers.All...) },
	})
}

func needLong(t *testing.T) {
	t.Helper()
	if os.Getenv("CIVLVET_LONG") == "" {
		t.Skip("set CIVLVET_LONG=1 to run this")
	}
}

// An exit is how a command ended.
type exit struct {
	status         int
	stdout, stderr string
}

// run runs a command in dir, with a result cache that no other test shares.
func run(t *testing.T, dir, name string, args ...string) exit {
	t.Helper()
	cmd := exec.Command(name, args...)
	var stdout, stderr bytes.Buffer
	cmd.Dir, cmd.Stdout, cmd.Stderr = dir, &stdout, &stderr
	cmd.Env = append(cmd.Environ(), "CIVLVET_CACHE="+t.TempDir())
	if err := cmd.Run(); err != nil && !errors.As(err, new(*exec.ExitError)) {
		t.Fatal(err)
	}
	return exit{cmd.ProcessState.ExitCode(), stdout.String(), stderr.String()}
}

func mustRun(t *testing.T, dir, name string, args ...string) string {
	t.Helper()
	e := run(t, dir, name, args...)
	if e.status != 0 {
		t.Fatalf("%s %s: exit status %d\n%s%s", name, strings.Join(args, " "), e.status, e.stdout, e.stderr)
	}
	return e.stdout
}

func read(t testing.TB, file string) string {
	t.Helper()
	data, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// write puts files, given as name and contents in turn, below dir.
func write(t testing.TB, dir string, files ...string) {
	t.Helper()
	for ; len(files) > 0; files = files[2:] {
		name := filepath.Join(dir, files[0])
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, []byte(files[1]), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
}

// newModule returns the directory of a module example.com/m with the given files.
func newModule(t testing.TB, files ...string) string {
	t.Helper()
	dir := t.TempDir()
	write(t, dir, append(files, "go.mod", "module example.com/m\n\ngo 1.26\n")...)
	return dir
}

func readReport(t testing.TB, file string) *report.Report {
	t.Helper()
	r, err := report.Decode([]byte(read(t, file)))
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// verdicts runs civlvet in dir, and returns its report.
func verdicts(t *testing.T, dir string, args ...string) *report.Report {
	t.Helper()
	file := filepath.Join(t.TempDir(), "report.json")
	if e := run(t, dir, "civlvet", append([]string{"-report", file}, args...)...); e.status != 0 && e.status != 3 {
		t.Fatalf("civlvet %s: exit status %d\n%s", strings.Join(args, " "), e.status, e.stderr)
	}
	return readReport(t, file)
}
