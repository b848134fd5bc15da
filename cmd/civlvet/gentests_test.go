package main

import (
	"encoding/json"
	"os"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/ir"
)

// replayGroups generates tests for some groups of cases, and runs them.
func replayGroups(t *testing.T, groups ...string) {
	dir := t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(casesDir)); err != nil {
		t.Fatal(err)
	}
	var patterns []string
	for _, group := range groups {
		patterns = append(patterns, "./"+group+"/...")
	}
	findings := 0
	for _, target := range verdicts(t, dir, append([]string{"-gen-tests"}, patterns...)...).Targets {
		for _, f := range target.Findings {
			if f.Category == ir.CatEnsures || f.Category == ir.CatPanic {
				findings++
			}
		}
	}
	replayed, modes := 0, 0
	for line := range strings.Lines(run(t, dir, "go", append([]string{"test", "-json", "-run=Civlvet"}, patterns...)...).stdout) {
		var event struct{ Action, Package, Test, Output string }
		if err := json.Unmarshal([]byte(line), &event); err != nil {
			t.Fatal(err)
		}
		switch isMode := strings.Contains(event.Test, "_Mode"); {
		case event.Action == "build-output":
			t.Error(event.Output)
		case event.Test == "" || event.Action != "pass" && event.Action != "fail":
		case isMode != (event.Action == "pass"):
			t.Errorf("%s %s: %s", event.Package, event.Test, event.Action)
		case isMode:
			modes++
		case !strings.Contains(event.Test, "_Invariant"):
			replayed++
		}
	}
	t.Logf("%d of %d ensures and panic findings have a failing test; %d modes have a passing one", replayed, findings, modes)
	if findings == 0 || replayed*10 < findings*9 {
		t.Error("too few findings are replayed")
	}
}

func TestGeneratedTests(t *testing.T) { replayGroups(t, "contracts") }

func TestGeneratedTestsOfAllSequentialCases(t *testing.T) {
	needLong(t)
	replayGroups(t, "core", "language", "loops", "modes", "machines", "memory")
}
