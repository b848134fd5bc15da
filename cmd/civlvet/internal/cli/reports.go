package cli

import (
	"errors"
	"fmt"
	"os"
	"slices"
	"time"

	"golang.org/x/term"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/baseline"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/replay"
)

func readReport(file string) (*report.Report, error) {
	data, err := os.ReadFile(file)
	if err != nil {
		return nil, err
	}
	r, err := report.Decode(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", file, err)
	}
	return r, nil
}

// mergeReports is -merge.
func (c *command) mergeReports() int {
	start := time.Now()
	accepted, err := c.readBaseline()
	if err != nil {
		return c.fail(err)
	}
	var parts []*report.Report
	for _, file := range c.args {
		part, err := readReport(file)
		if err != nil {
			return c.fail(err)
		}
		parts = append(parts, part)
	}
	r, err := report.Merge(parts)
	if err != nil {
		return c.fail(err)
	}
	// The reports do not say which flags they were made with, so only their targets are judged.
	err = c.applyBaseline(accepted, r, func(pkg, name string) bool { return hasTarget(r, pkg, name) })
	if len(r.Targets) == 0 {
		defer c.console.Say("nothing was checked: the reports have no targets")
	}
	return c.publish(r, start, func() error { return err })
}

func hasTarget(r *report.Report, pkg, name string) bool {
	return slices.ContainsFunc(r.Targets, func(t *report.Target) bool { return t.Package == pkg && t.Name == name })
}

// replayReport is -replay.
func (c *command) replayReport() int {
	r, err := readReport(c.replay)
	if err != nil {
		return c.fail(err)
	}
	var findings []*report.Finding
	for _, t := range r.Targets {
		for _, f := range t.Findings {
			if len(f.Trace)+len(f.Setup()) > 0 && c.config.Run.Matches(t.Name) {
				findings = append(findings, f)
			}
		}
	}
	if len(findings) == 0 {
		if pattern := c.config.Run.String(); pattern != "" {
			return c.fail(fmt.Errorf("%s has no counterexample for a target that matches -run=%s", c.replay, pattern))
		}
		return c.fail(errors.New(c.replay + " has no counterexample to replay"))
	}
	player := replay.New(c.stdout, nil)
	if term.IsTerminal(int(os.Stdin.Fd())) && term.IsTerminal(int(os.Stdout.Fd())) {
		player = replay.New(c.stdout, os.Stdin)
	}
	if err := player.Play(findings); err != nil {
		return c.fail(err)
	}
	return exitClean
}

// readBaseline returns nil if there is no -baseline.
func (c *command) readBaseline() (*baseline.Baseline, error) {
	switch {
	case c.baseline == "":
		return nil, nil
	case c.updateBaseline:
		return baseline.ReadOrEmpty(c.baseline)
	}
	b, err := baseline.Read(c.baseline)
	if errors.Is(err, os.ErrNotExist) {
		err = fmt.Errorf("there is no baseline %s; add -update-baseline to create it", c.baseline)
	}
	return b, err
}

// applyBaseline silences the accepted findings, after bringing the file up to date if asked to.
func (c *command) applyBaseline(b *baseline.Baseline, r *report.Report, covered func(pkg, target string) bool) error {
	if b == nil {
		return nil
	}
	run := baseline.Run{Report: r, Strict: c.config.Strict, Sources: new(report.Sources), Covered: covered}
	var err error
	if c.updateBaseline && (r.Interrupted || len(r.Errors) > 0) {
		err = fmt.Errorf("%s is not updated, as the run is incomplete", c.baseline)
	} else if c.updateBaseline {
		dropped, added := b.Update(run)
		if err := b.Write(c.baseline); err != nil {
			return err
		}
		c.console.Say("updated %s: %d added, %d dropped, %d in all", c.baseline, added, dropped, len(b.Entries))
	}
	stale, _ := b.Apply(run)
	for _, e := range stale {
		message := fmt.Sprintf("%s has a stale entry: %s of %s no longer has that %s finding; -update-baseline drops it", c.baseline, e.Target, e.Package, e.Category)
		r.Warnings = append(r.Warnings, report.Warning{Message: message})
	}
	return err
}
