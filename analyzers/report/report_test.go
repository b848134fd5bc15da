package report

import (
	"reflect"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/engine/result"
)

func TestJSONKeepsOrderAndText(t *testing.T) {
	f := &Finding{Position: Position{`C:\a:b.go`, 3, 4}}
	f.Inputs = Inputs{}.With("z", `"<&>\n"`).With("a()", "1").With("a()", "2")
	want := &Report{Version: Version, Targets: []*Target{{Verdict: result.Violated, Findings: []*Finding{f}}}}
	data, err := want.Encode()
	if err != nil {
		t.Fatal(err)
	}
	if got, err := Decode(data); err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("%v after decoding\n%s", err, data)
	}
	if got := f.Inputs.String(); got != `z = "<&>\n", a() = 1, a() #2 = 2` {
		t.Error(got)
	}
}

func TestDecodeRefusesOtherFiles(t *testing.T) {
	for _, text := range []string{
		``, `[]`, `{"version": 2, "targets": []}`, `{"version": 1, "findings": []}`, `{"version": 1, "targets": [null]}`,
		`{"version": 1, "targets": [{"verdict": "fine"}]}`, `{"version": 1, "targets": [{"verdict": "proved", "position": "x"}]}`,
	} {
		if _, err := Decode([]byte(text)); err == nil {
			t.Errorf("%s is accepted", text)
		}
	}
}

func TestDischarge(t *testing.T) {
	target := func(name string, verdict result.Verdict, uses ...string) *Target {
		t := &Target{Name: name, Kind: KindContract, Verdict: verdict}
		for _, use := range uses {
			t.RestsOn = append(t.RestsOn, Assumption{Function: use, Text: use})
		}
		return t
	}
	r := &Report{Targets: []*Target{
		target("top", result.Proved, "even", "weak"), target("even", result.Proved, "odd"),
		target("odd", result.Proved, "even", "believed"), target("weak", result.Bounded),
	}}
	r.Discharge()
	if got := r.Targets[0].Describe().Text(); got != "top is proved\n\trests on weak\n\trests on believed" {
		t.Error(got)
	}
}

func TestDetailsAreShortAndInert(t *testing.T) {
	f := new(Finding)
	for range 1000 {
		f.Trace = append(f.Trace, Step{Text: "panics with \x1b[2J\np.go:1:1: forged"})
	}
	lines := f.Details()
	if len(lines) != traceHead+traceTail+1 || !strings.Contains(lines[traceHead], "950 more steps") || strings.ContainsAny(strings.Join(lines, ""), "\x1b\n") {
		t.Errorf("%q", lines)
	}
}
