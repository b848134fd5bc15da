package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/civlvet/civlvet/analyzers/report"
)

// TestScripts runs testdata/script. Each script is in a module example.com/m.
func TestScripts(t *testing.T) {
	civlvet, err := exec.LookPath("civlvet")
	if err != nil {
		t.Fatal(err)
	}
	// Each script has its own directory, which is part of the build cache's keys.
	goEnv := strings.Fields(mustRun(t, ".", "go", "env", "GOCACHE", "GOMODCACHE"))
	testscript.Run(t, testscript.Params{
		Dir: root + "/testdata/script",
		Setup: func(env *testscript.Env) error {
			env.Setenv("GOCACHE", goEnv[0])
			env.Setenv("GOMODCACHE", goEnv[1])
			env.Setenv("GOPROXY", "off")
			env.Setenv("CIVLVET", civlvet)
			env.Setenv("CIVLVET_CACHE", filepath.Join(env.WorkDir, ".cache"))
			write(t, env.WorkDir, "go.mod", "module example.com/m\n\ngo 1.26\n")
			return nil
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits": cmdExits, "replace": cmdReplace, "verdicts": cmdVerdicts, "findings": cmdFindings,
		},
	})
}

// "exits STATUS[|STATUS] COMMAND..." runs a command and checks its exit status.
func cmdExits(ts *testscript.TestScript, _ bool, args []string) {
	status := 0
	err := ts.Exec(args[1], args[2:]...)
	if exited, ok := errors.AsType[*exec.ExitError](err); ok {
		status, err = exited.ExitCode(), nil
	}
	ts.Check(err)
	if !slices.Contains(strings.Split(args[0], "|"), strconv.Itoa(status)) {
		ts.Fatalf("exit status %d, want %s", status, args[0])
	}
}

// "replace FILE OLD NEW" edits a file. NEW may have \n.
func cmdReplace(ts *testscript.TestScript, _ bool, args []string) {
	text := ts.ReadFile(args[0])
	if strings.Count(text, args[1]) != 1 {
		ts.Fatalf("%s does not have %q exactly once", args[0], args[1])
	}
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(strings.Replace(text, args[1], strings.ReplaceAll(args[2], `\n`, "\n"), 1)), 0o666))
}

// "verdicts REPORT NAME=VERDICT[,cached]..." checks all of a report's targets.
func cmdVerdicts(ts *testscript.TestScript, _ bool, args []string) {
	r, err := report.Decode([]byte(ts.ReadFile(args[0])))
	ts.Check(err)
	var got []string
	for _, t := range r.Targets {
		got = append(got, fmt.Sprintf("%s=%s%s", t.Name, t.Verdict, map[bool]string{true: ",cached"}[t.Cached]))
	}
	if !slices.Equal(got, args[1:]) {
		ts.Fatalf("the verdicts are %s", strings.Join(got, " "))
	}
}

var findingText = regexp.MustCompile(`(?m)^\S+:\d+:\d+: .*\n(\t.*\n)*`)

// "findings FILE" saves the last command's findings in a form that no driver changes.
func cmdFindings(ts *testscript.TestScript, _ bool, args []string) {
	text := strings.ReplaceAll(ts.ReadFile("stderr"), ts.Getenv("WORK")+"/", "")
	all := findingText.FindAllString(text, -1)
	slices.Sort(all)
	ts.Check(os.WriteFile(ts.MkAbs(args[0]), []byte(strings.Join(all, "")), 0o666))
}
