package cli

import (
	"errors"
	"maps"
	"slices"

	"github.com/civlvet/civlvet/analyzers/check"
	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/gentest"
	"github.com/civlvet/civlvet/engine/result"
)

// generateTests is -gen-tests.
func (c *command) generateTests(jobs []check.Job, outcomes []*check.Outcome) error {
	byDir := map[string][]gentest.Verdict{}
	for i, outcome := range outcomes {
		if lowered := jobs[i].Unit.Lowered; lowered != nil && outcome != nil && outcome.Report != nil {
			origins := lowered.Origins()
			byDir[origins.Dir] = append(byDir[origins.Dir], gentest.Verdict{
				Origins: origins, Target: outcome.Target, Result: outcome.Result,
				Silenced: func(f *result.Finding) bool { return isSilenced(outcome.Report, f) },
			})
		}
	}
	var errs []error
	written := 0
	for _, dir := range slices.Sorted(maps.Keys(byDir)) {
		summary, err := gentest.Write(byDir[dir])
		if err != nil {
			errs = append(errs, err)
			continue
		}
		for _, o := range summary.Omitted {
			c.console.Say("no test for %s (%s:%d): %s", o.What, report.Shorten(c.dir, o.Pos.File), o.Pos.Line, report.Printable(o.Reason))
		}
		if file := report.Shorten(c.dir, summary.File); summary.Removed {
			c.console.Say("removed %s: there is nothing to replay any more", file)
		} else if summary.Failing+summary.Passing > 0 {
			written++
			c.console.Say("wrote %s: %d failing for counterexamples, %d passing for modes", file, summary.Failing, summary.Passing)
		}
	}
	if written == 0 && len(errs) == 0 {
		c.console.Say("no test was written: there is no counterexample or mode to replay")
	}
	return errors.Join(errs...)
}

func isSilenced(t *report.Target, f *result.Finding) bool {
	at := report.At(f.Pos)
	for _, reported := range t.Findings {
		if reported.Category == f.Category && reported.Position.Line == at.Line && reported.Message == f.Message {
			return reported.Silenced != report.Silence{}
		}
	}
	return false
}
