package check

import (
	"context"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

func returning(name string, line int32) *ir.Target {
	f := &ir.Func{Name: name, Pos: ir.Pos{File: "p.go", Line: line, Col: 6}}
	f.LoadBody = func() (*ir.Body, error) {
		return &ir.Body{Locations: []*ir.Location{{Edges: []*ir.Edge{{Stmt: &ir.Return{}}}}}}, nil
	}
	return &ir.Target{Kind: ir.TargetExported, Name: name, Pos: f.Pos, Instances: []*ir.Instance{{Func: f}}}
}

func TestCrashSpoilsOnlyItsTarget(t *testing.T) {
	inContract, inBody := returning("InContract", 3), returning("InBody", 5)
	inContract.Instances[0].Func.LoadContract = func() *ir.Contract { panic("boom") }
	inBody.Instances[0].Func.LoadBody = func() (*ir.Body, error) { panic("boom") }
	jobs := Jobs([]*Unit{{Targets: []*ir.Target{inContract, inBody, returning("Fine", 7)}, Scan: new(Scan)}})

	c := NewChecker(NewConfig(), Stages())
	defer c.Close()
	outcomes := c.Each(context.Background(), jobs, 2, c.Check)
	for i, line := range []int{3, 5} {
		got := outcomes[i].Report.Diagnostics(false)
		if len(got) != 1 || got[0].Position.Line != line || !strings.Contains(got[0].Message, "internal error") || !strings.Contains(got[0].Message, "boom") {
			t.Errorf("%s: %+v", jobs[i].Target.Name, got)
		}
	}
	if fine := outcomes[2].Report; fine.Verdict != result.Proved {
		t.Errorf("Fine is %s: %s", fine.Verdict, fine.Reason)
	}
}

func TestSize(t *testing.T) {
	for text, want := range map[string]Size{"0": 0, "512MB": 512 << 20, "1.5g": 3 << 29, "2GiB": 2 << 30, "12": -1, "-1GB": -1, "1e99GB": -1, "NaNGB": -1} {
		got := Size(-1)
		if err := got.Set(text); got != want || (err != nil) != (want < 0) {
			t.Errorf("%s: got %d and %v, want %d", text, got, err, want)
		}
	}
}
