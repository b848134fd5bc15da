package main

import (
	"cmp"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/engine/result"
)

// The cases say what they expect in comments:
//
//	// expect NAME: VERDICT [CATEGORY]    "safe" is proved or bounded
//	// flags: -targets=tests
const casesDir = root + "/testdata/acceptance"

var (
	expectLine = regexp.MustCompile(`(?m)//\s*expect ([\w.]+): (\w+)(?: ([\w-]+))?\s*$`)
	flagsLine  = regexp.MustCompile(`(?m)^//\s*flags: (.*?)\s*$`)
)

// A testCase is a Go package or a .cvl file.
type testCase struct {
	path    string
	flags   []string
	expects [][]string
}

func caseOf(file string) string {
	if strings.HasSuffix(file, ".cvl") {
		return file
	}
	return path.Dir(file)
}

// readCases returns the cases by their flags.
func readCases(t *testing.T) map[string][]*testCase {
	cases := map[string]*testCase{}
	err := fs.WalkDir(os.DirFS(casesDir), ".", func(file string, _ fs.DirEntry, err error) error {
		if ext := path.Ext(file); err != nil || ext != ".go" && ext != ".cvl" {
			return err
		}
		c := cmp.Or(cases[caseOf(file)], &testCase{path: caseOf(file)})
		text := strings.TrimPrefix(read(t, filepath.Join(casesDir, file)), "\uFEFF")
		for _, match := range flagsLine.FindAllStringSubmatch(text, -1) {
			c.flags = append(c.flags, match[1])
		}
		c.expects = append(c.expects, expectLine.FindAllStringSubmatch(text, -1)...)
		cases[c.path] = c
		return nil
	})
	if err != nil || len(cases) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	byFlags := map[string][]*testCase{}
	for _, name := range slices.Sorted(maps.Keys(cases)) {
		flags := strings.Join(cases[name].flags, " ")
		byFlags[flags] = append(byFlags[flags], cases[name])
	}
	return byFlags
}

// eachExpectation checks the cases of some groups, those with equal flags in one run.
func eachExpectation(t *testing.T, groups, flags []string, judge func(where string, got *report.Target, verdict, category string)) {
	for own, cases := range readCases(t) {
		cases = slices.DeleteFunc(cases, func(c *testCase) bool {
			group, _, _ := strings.Cut(c.path, "/")
			return groups != nil && !slices.Contains(groups, group)
		})
		if len(cases) == 0 {
			continue
		}
		args := slices.Concat([]string{"-cache=false", "-timeout=2m"}, strings.Fields(own), flags)
		for _, c := range cases {
			args = append(args, "./"+c.path)
		}
		got := map[string]*report.Target{}
		for _, target := range verdicts(t, casesDir, args...).Targets {
			got[caseOf(target.Position.File)+" "+target.Name] = target
		}
		for _, c := range cases {
			for _, expect := range c.expects {
				if where := c.path + " " + expect[1]; got[where] == nil {
					t.Errorf("%s is not in the report", where)
				} else {
					judge(where, got[where], expect[2], expect[3])
				}
			}
		}
	}
}

func meetAll(t *testing.T, groups []string, flags ...string) {
	eachExpectation(t, groups, flags, func(where string, got *report.Target, verdict, category string) {
		var categories []string
		for _, f := range got.Findings {
			categories = append(categories, string(f.Category))
		}
		safe := got.Verdict == result.Proved || got.Verdict == result.Bounded
		if string(got.Verdict) != verdict && (verdict != "safe" || !safe) || category != "" && !slices.Contains(categories, category) {
			t.Errorf("%s: want %s %s, got %s %v %s", where, verdict, category, got.Verdict, categories, got.Reason)
		}
	})
}

func TestAcceptance(t *testing.T) { meetAll(t, nil) }

func TestAcceptanceWithoutReduction(t *testing.T) {
	needLong(t)
	meetAll(t, []string{"concurrency"}, "-por=false")
}

// A weaker solver may leave more undecided, but is never wrong.
func TestAcceptanceWithOtherSolvers(t *testing.T) {
	needLong(t)
	for _, solver := range []string{"builtin", "cvc5"} {
		eachExpectation(t, nil, []string{"-solver=" + solver, "-timeout=20s"}, func(where string, got *report.Target, verdict, _ string) {
			faulty := verdict == "violated" || verdict == "invalid"
			if got.Verdict == result.Proved && faulty || got.Verdict == result.Violated && !faulty {
				t.Errorf("%s with %s: want %s, got %s", where, solver, verdict, got.Verdict)
			}
		})
	}
}
