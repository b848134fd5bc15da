package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/analyzers/report"
)

var fence = regexp.MustCompile("(?ms)^```(\\w+)\n(.*?)^```$")

// fenced returns the first block of a page that is in a language and has some text.
func fenced(t *testing.T, page, language, text string) string {
	t.Helper()
	for _, block := range fence.FindAllStringSubmatch(read(t, filepath.Join(root, page)), -1) {
		if block[1] == language && strings.Contains(block[2], text) {
			return block[2]
		}
	}
	t.Fatalf("%s has no %s block with %q", page, language, text)
	return ""
}

var (
	duration = regexp.MustCompile(`\d+\.\d+s\b`)
	fileName = regexp.MustCompile(`\A// (\S+\.go)\n`)
)

// followSession runs the "$ " lines of a console block, and compares what they print
// with the lines below them. There "..." on a line of its own stands for any lines.
func followSession(t *testing.T, dir, session string) {
	t.Helper()
	for _, exchange := range strings.Split("\n"+session, "\n$ ")[1:] {
		command, want, _ := strings.Cut(exchange, "\n")
		got := run(t, dir, "sh", "-c", "exec 2>&1; "+command).stdout
		tidy := func(s string) string { return duration.ReplaceAllString(strings.TrimSpace(s), "0.0s") + "\n" }
		pattern := strings.ReplaceAll(regexp.QuoteMeta("\n"+tidy(want)), "\n\\.\\.\\.\n", "\n(.*\n)*")
		if !regexp.MustCompile(`\A` + pattern + `\z`).MatchString("\n" + tidy(got)) {
			t.Errorf("$ %s\nprints:\n%s\nbut the page says:\n%s", command, got, want)
		}
	}
}

// A Go block of the tutorial that starts with a file's name is that file.
func TestTutorial(t *testing.T) {
	dir := t.TempDir()
	for _, block := range fence.FindAllStringSubmatch(read(t, root+"/docs/tutorial.md"), -1) {
		if name := fileName.FindStringSubmatch(block[2]); block[1] == "go" && name != nil {
			write(t, dir, name[1], block[2])
		} else if block[1] == "console" {
			followSession(t, dir, block[2])
		}
	}
}

// The README's first command needs no solver.
func TestReadme(t *testing.T) {
	session := fenced(t, "README.md", "console", "$ go run ./cmd/civlvet")
	session = strings.Replace(session, "go run ./cmd/civlvet", "civlvet -solver=builtin", 1)
	followSession(t, root, strings.Replace(session, "exit status 3\n", "", 1))
}

func TestExamples(t *testing.T) {
	faulty := map[string]bool{"Count": true, "First": true}
	for _, target := range verdicts(t, root, "./testdata/examples/...").Targets {
		if want := map[bool]string{true: "violated", false: "proved"}[faulty[target.Name]]; string(target.Verdict) != want {
			t.Errorf("%s of %s is %s, want %s: %s", target.Name, target.Package, target.Verdict, want, target.Reason)
		}
		delete(faulty, target.Name)
	}
	if len(faulty) > 0 {
		t.Errorf("not checked: %v", faulty)
	}
}

func TestDocsCoverFlagsAndCategories(t *testing.T) {
	command, findings := read(t, root+"/docs/command.md"), read(t, root+"/docs/findings.md")
	flags := regexp.MustCompile(`(?m)^  (-\S+)`).FindAllStringSubmatch(mustRun(t, ".", "civlvet", "help"), -1)
	if len(flags) == 0 {
		t.Error("the help has no flags")
	}
	for _, flag := range flags {
		if !regexp.MustCompile("`" + regexp.QuoteMeta(flag[1]) + "[` =]").MatchString(command) {
			t.Errorf("docs/command.md does not have %s", flag[1])
		}
	}
	for _, rule := range report.Rules() {
		if !strings.Contains(findings, "| `"+rule.Category+"` |") {
			t.Errorf("docs/findings.md does not have %s", rule.Category)
		}
	}
}

func TestLinksResolve(t *testing.T) {
	pages, _ := filepath.Glob(root + "/docs/*.md") // the pattern is well formed
	for _, page := range append(pages, root+"/README.md") {
		for _, link := range regexp.MustCompile(`\]\(([\w./-]+\.\w+)[#)]`).FindAllStringSubmatch(read(t, page), -1) {
			if _, err := os.Stat(filepath.Join(filepath.Dir(page), link[1])); err != nil {
				t.Errorf("%s: %v", page, err)
			}
		}
	}
}
