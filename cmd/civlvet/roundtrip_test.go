package main

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// outcomes returns each target's verdict, with the categories and positions of its findings.
func outcomes(t *testing.T, args ...string) map[string]string {
	got := map[string]string{}
	for _, target := range verdicts(t, casesDir, args...).Targets {
		var findings []string
		for _, f := range target.Findings {
			findings = append(findings, fmt.Sprint(f.Category, " ", f.Position))
		}
		slices.Sort(findings)
		got[target.Package+" "+target.Name] = fmt.Sprint(target.Verdict, findings)
	}
	return got
}

// roundTrip checks that what -emit-ir prints for the cases with some prefixes gives their verdicts.
func roundTrip(t *testing.T, prefixes ...string) {
	compared := 0
	for own, cases := range readCases(t) {
		var paths []string
		for _, c := range cases {
			if slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(c.path, prefix) }) {
				paths = append(paths, "./"+c.path)
			}
		}
		if len(paths) == 0 {
			continue
		}
		flags, dir := append(strings.Fields(own), "-cache=false", "-timeout=2m"), t.TempDir()
		write(t, dir, "printed.cvl", mustRun(t, casesDir, "civlvet", slices.Concat(flags, []string{"-emit-ir"}, paths)...))
		want, got := outcomes(t, slices.Concat(flags, paths)...), outcomes(t, append(flags, filepath.Join(dir, "printed.cvl"))...)
		for _, name := range slices.Sorted(maps.Keys(want)) {
			if compared++; got[name] != want[name] {
				t.Errorf("%s is %s, but %q when printed", name, want[name], got[name])
			}
		}
		if len(got) != len(want) {
			t.Errorf("%d targets are printed as %d", len(want), len(got))
		}
	}
	if compared == 0 {
		t.Fatal("no targets")
	}
}

func TestRoundTrip(t *testing.T) {
	roundTrip(t, "core/", "errors/", "language/stderrors", "modes/", "ample/")
}

func TestRoundTripOfEveryCase(t *testing.T) {
	needLong(t)
	roundTrip(t, "")
}
