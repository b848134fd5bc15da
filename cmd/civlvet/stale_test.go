package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/analyzers/report"
)

// After any edit, a cached run and a fresh one say the same.
func TestCacheAgreesAfterRandomEdits(t *testing.T) {
	needLong(t)
	dir, cache := t.TempDir(), t.TempDir()
	if err := os.CopyFS(dir, os.DirFS(casesDir)); err != nil {
		t.Fatal(err)
	}
	var files []string
	for _, group := range []string{"core", "language", "modes", "memory", "machines"} {
		matches, _ := filepath.Glob(filepath.Join(dir, group, "*", "*.go")) // the pattern is well formed
		files = append(files, matches...)
	}
	// An edit changes a number or a comparison, or moves the code below it.
	site := regexp.MustCompile(`\b[01]\b| [<>]=? | [=!]= |\n\n`)
	edited := map[string]string{"0": "1", "1": "2", " < ": " <= ", " <= ": " < ", " > ": " >= ", " >= ": " > ", " == ": " != ", " != ": " == ", "\n\n": "\n\n\n"}
	check := func(pkg string, flags ...string) *report.Report {
		file := filepath.Join(t.TempDir(), "report.json")
		run(t, pkg, "env", append([]string{"CIVLVET_CACHE=" + cache, "civlvet", "-timeout=10s", "-report", file}, flags...)...)
		return readReport(t, file)
	}
	describe := func(target *report.Target) string {
		text := fmt.Sprint(target.Name, target.Position, target.Verdict, target.RestsOn)
		for _, f := range target.Findings {
			text += fmt.Sprint("\n", f.Position, f.Message, f.Details())
		}
		return text
	}
	random := rand.New(rand.NewPCG(1, 2))
	reused := 0
	for range 100 {
		file := files[random.IntN(len(files))]
		text, pkg := read(t, file), filepath.Dir(file)
		sites := site.FindAllStringIndex(text, -1)
		at := sites[random.IntN(len(sites))]
		check(pkg)
		write(t, "", file, text[:at[0]]+edited[text[at[0]:at[1]]]+text[at[1]:])
		cached, fresh := check(pkg), check(pkg, "-cache=false")
		for i, got := range cached.Targets {
			if want := fresh.Targets[i]; got.Cached && !want.CutShort {
				reused++
				if describe(got) != describe(want) {
					t.Errorf("after an edit of %s:%d the cache says\n%s\nand a fresh run\n%s", file, 1+strings.Count(text[:at[0]], "\n"), describe(got), describe(want))
				}
			}
		}
		write(t, "", file, text)
	}
	if t.Logf("%d reused results were compared", reused); reused == 0 {
		t.Fail()
	}
}
