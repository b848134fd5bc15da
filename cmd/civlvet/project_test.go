package main

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// The engine and the passes know only the IR.
func TestBackEndKnowsNoGo(t *testing.T) {
	forbidden := []string{"go/ast", "go/types", "golang.org/x/tools/go/ssa", "golang.org/x/tools/go/analysis"}
	imports := strings.Fields(mustRun(t, root, "go", "list", "-deps", "./engine/...", "./modes/...", "./memprd/..."))
	if !slices.Contains(imports, "github.com/civlvet/civlvet/ir") {
		t.Fatalf("not even the IR is among the imports: %v", imports)
	}
	for _, path := range forbidden {
		if slices.Contains(imports, path) {
			t.Errorf("engine, modes or memprd depends on %s", path)
		}
	}
}

const brokenAndSound = `package p

import "strings"

//civl:ensures result > x
func Next(x uint8) uint8 { return x + 1 }

//civl:ensures result == "AB"
func Upper() string { return strings.ToUpper("ab") }
`

// What is committed is enough to build civlvet, and the binary needs nothing of its checkout.
func TestInstallFromClone(t *testing.T) {
	needLong(t)
	if run(t, root, "git", "rev-parse", "HEAD").status != 0 {
		t.Skip("this is no git checkout")
	}
	clone, bin := t.TempDir(), t.TempDir()
	mustRun(t, root, "git", "clone", "--quiet", ".", clone)
	mustRun(t, clone, "env", "CGO_ENABLED=0", "GOBIN="+bin, "go", "install", "./cmd/civlvet")
	mustRun(t, ".", "rm", "-rf", clone)

	e := run(t, newModule(t, "p.go", brokenAndSound), filepath.Join(bin, "civlvet"), "./...")
	if e.status != 3 || !strings.Contains(e.stderr, "with x = 255") || !strings.Contains(e.stderr, "1 proved, 1 violated") {
		t.Errorf("exit status %d\n%s", e.status, e.stderr)
	}
}

func TestMulticheckerExample(t *testing.T) {
	tool := filepath.Join(t.TempDir(), "multichecker")
	mustRun(t, root, "go", "build", "-o", tool, "./testdata/multichecker")
	e := run(t, newModule(t, "p.go", "package p\n\n//civl:ensures result\nfunc No() bool { return false }\n"), tool, "./...")
	if e.status != 3 || !strings.Contains(e.stderr, "No can break its postcondition") {
		t.Errorf("exit status %d\n%s", e.status, e.stderr)
	}
}

// This builds what "golangci-lint custom" builds: golangci-lint's own command with one
// more import. That tool would fetch the source with git, and this takes it from the module proxy.
func TestGolangciPlugin(t *testing.T) {
	needLong(t)
	checkout, err := filepath.Abs(root)
	if err != nil {
		t.Fatal(err)
	}
	host := newModule(t, "main.go", `package main

import (
	"fmt"
	"os"

	_ "github.com/civlvet/civlvet/analyzers/golangci"
	"github.com/golangci/golangci-lint/v2/pkg/commands"
)

func main() {
	if err := commands.Execute(commands.BuildInfo{}); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(2)
	}
}
`)
	mustRun(t, host, "go", "mod", "edit", "-require=github.com/golangci/golangci-lint/v2@v2.12.2",
		"-require=github.com/civlvet/civlvet@v0.0.0", "-replace=github.com/civlvet/civlvet="+checkout)
	mustRun(t, host, "go", "build", "-mod=mod", "-o", "custom-gcl", ".")

	config := fenced(t, "docs/ci.md", "yaml", "custom:")
	dir := newModule(t, "p.go", brokenAndSound, ".golangci.yml", config)
	lint := func() exit {
		return run(t, dir, "env", "GOLANGCI_LINT_CACHE="+t.TempDir(), filepath.Join(host, "custom-gcl"), "run", "--allow-parallel-runners")
	}
	e := lint()
	if e.status != 1 || !strings.Contains(e.stdout, "p.go:5:16: verify: Next can break its postcondition") || strings.Contains(e.stdout, "Upper") {
		t.Errorf("exit status %d\n%s%s", e.status, e.stdout, e.stderr)
	}
	write(t, dir, ".golangci.yml", strings.Replace(config, "unwind:", "run: Upper\n          unwind:", 1))
	if e := lint(); e.status != 0 {
		t.Errorf("with the setting run: exit status %d\n%s%s", e.status, e.stdout, e.stderr)
	}
}
