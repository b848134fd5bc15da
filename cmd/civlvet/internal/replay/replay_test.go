package replay

import (
	"regexp"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/cmd/civlvet/internal/sample"
)

func TestCommands(t *testing.T) {
	findings := sample.Report(t).Targets[0].Findings[:1]
	for commands, want := range map[string]string{
		"":                "1 2 3 4",
		"\nb\nb\nq\n":     "1 2 1 1",
		"3\n9\nwhat\nc\n": "1 3 4",
		"s\n":             "1",
	} {
		var out strings.Builder
		if err := New(&out, strings.NewReader(commands)).Play(findings); err != nil {
			t.Fatal(err)
		}
		var steps []string
		for _, step := range regexp.MustCompile(`(?m)^step (\d)/4`).FindAllStringSubmatch(out.String(), -1) {
			steps = append(steps, step[1])
		}
		if got := strings.Join(steps, " "); got != want {
			t.Errorf("%q shows steps %s, want %s", commands, got, want)
		}
	}
}

func TestVariables(t *testing.T) {
	var out strings.Builder
	if err := New(&out, strings.NewReader("\nv\nq\n")).Play(sample.Report(t).Targets[0].Findings); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"\t5 | /*é*/ balance++", "\tbalance = 2 (was 1)\n", "\tnote = " + sample.Markup + "\n\tbalance = 2\n"} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("%q is not in:\n%s", want, out.String())
		}
	}
}
