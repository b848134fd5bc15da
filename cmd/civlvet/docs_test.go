package main

import (
	"flag"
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

var update = flag.Bool("update", false, "make the README and the tutorial show what their commands print")

// followSession runs the "$ " lines of a console block, and compares what they print
// with the lines below them. There "..." on a line of its own stands for any lines.
func followSession(t *testing.T, page, dir, session string) {
	t.Helper()
	for _, exchange := range strings.Split("\n"+strings.TrimSuffix(session, "\n"), "\n$ ")[1:] {
		command, want, _ := strings.Cut(exchange, "\n")
		// What is run from a checkout must need no solver.
		script, fromCheckout := strings.CutPrefix(command, "go run ./cmd/civlvet ")
		if fromCheckout {
			script = "civlvet -solver=builtin " + script + ` || echo "exit status $?"`
		}
		got := strings.TrimSpace(run(t, dir, "sh", "-c", "exec 2>&1; "+script).stdout)
		tidy := func(s string) string { return "\n" + duration.ReplaceAllString(s, "0.0s") + "\n" }
		pattern := strings.ReplaceAll(regexp.QuoteMeta(tidy(want)), "\n\\.\\.\\.\n", "\n(.*\n)*")
		switch file := filepath.Join(root, page); {
		case regexp.MustCompile(`\A` + pattern + `\z`).MatchString(tidy(got)):
		case *update:
			updated := strings.Replace(session, "$ "+exchange+"\n", strings.TrimSpace("$ "+command+"\n"+got)+"\n", 1)
			write(t, "", file, strings.Replace(read(t, file), "```console\n"+session+"```", "```console\n"+updated+"```", 1))
			session = updated
		default:
			t.Errorf("$ %s\nprints:\n%s\nbut %s says (-update mends that):\n%s", command, got, page, want)
		}
	}
}

// A Go block of the tutorial that starts with a file's name is that file.
func TestTutorial(t *testing.T) {
	const page = "docs/tutorial.md"
	dir := t.TempDir()
	for _, block := range fence.FindAllStringSubmatch(read(t, filepath.Join(root, page)), -1) {
		if name := fileName.FindStringSubmatch(block[2]); block[1] == "go" && name != nil {
			write(t, dir, name[1], block[2])
		} else if block[1] == "console" {
			followSession(t, page, dir, block[2])
		}
	}
}

func TestSessionsInCheckout(t *testing.T) {
	for _, page := range []string{"README.md", "docs/concurrency.md"} {
		followSession(t, page, root, fenced(t, page, "console", "$ go run ./cmd/civlvet"))
	}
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
	for _, match := range flags {
		if !regexp.MustCompile("`" + regexp.QuoteMeta(match[1]) + "[` =]").MatchString(command) {
			t.Errorf("docs/command.md does not have %s", match[1])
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
