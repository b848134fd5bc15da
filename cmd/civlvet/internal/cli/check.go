package cli

import (
	"bufio"
	"context"
	"errors"
	"slices"
	"strings"
	"time"

	"github.com/civlvet/civlvet/analyzers/check"
	"github.com/civlvet/civlvet/analyzers/report"
)

// check loads what the arguments name, and gives each target its verdict.
func (c *command) check(ctx context.Context) int {
	start := time.Now()
	accepted, err := c.readBaseline()
	if err != nil {
		return c.fail(err)
	}
	w := c.newWorkspace()
	defer w.close()

	progress := c.console.Progress()
	defer progress.Stop()
	prog, err := c.list(ctx)
	found := new(harvest)
	for err == nil && len(prog.pending) > 0 && ctx.Err() == nil {
		c.checkBatch(ctx, w, prog, found, progress)
	}
	progress.Stop()
	if ctx.Err() != nil && found.unsharded == 0 {
		c.console.Say("interrupted before anything was checked")
		return exitInterrupted
	}
	if err != nil {
		return c.fail(err)
	}
	for _, warning := range prog.warnings {
		c.console.Say("warning: %s", warning)
	}
	if c.emitIR {
		return c.printIR(ctx, prog, w.checker, found.jobs)
	}

	r := c.collect(prog, found)
	r.Interrupted = ctx.Err() != nil
	errBaseline := c.applyBaseline(accepted, r, func(pkg, name string) bool { return c.covers(prog, r, pkg, name) })
	status := c.publish(r, start, func() error {
		errs := []error{errBaseline}
		if c.genTests && !r.Interrupted {
			errs = append(errs, c.generateTests(found.jobs, found.outcomes))
		}
		if c.fix && !r.Interrupted {
			errs = append(errs, c.applyFixes(r))
		}
		return errors.Join(errs...)
	})
	if len(r.Targets) == 0 && len(r.Errors) == 0 {
		c.explainNothing(prog, found.unsharded)
	}
	return status
}

// collect makes the report, with ignore directives applied and file names made short.
func (c *command) collect(prog *program, found *harvest) *report.Report {
	r := &report.Report{Shard: c.shard.String(), Errors: prog.errors, Targets: found.targets}
	for _, t := range r.Targets {
		found.ignores.Apply(t)
	}
	if c.runsEverything() && c.config.Run.String() == "" && c.shard.n <= 1 && len(prog.errors) == 0 {
		r.Warnings = found.ignores.Stale(r.Targets)
	}
	for _, t := range r.Targets {
		t.Shorten(c.dir)
	}
	for i := range r.Warnings {
		r.Warnings[i].Position.File = report.Shorten(c.dir, r.Warnings[i].Position.File)
	}
	r.Discharge()
	r.Sort()
	return r
}

// runsEverything reports whether no flag leaves out an analyzer or a file.
func (c *command) runsEverything() bool { return c.tests && len(c.stages()) == len(check.Stages()) }

// covers reports whether a target of this name was checked or, as far as one can
// tell, would have been if it existed.
func (c *command) covers(prog *program, r *report.Report, pkg, name string) bool {
	if !c.runsEverything() || r.Interrupted || len(r.Errors) > 0 {
		return false
	}
	kinds := c.config.Targets
	otherKind := strings.HasPrefix(name, "Test") && !kinds.Tests || strings.HasPrefix(name, "Fuzz") && !kinds.Fuzz || name == "main" && !kinds.Main
	return hasTarget(r, pkg, name) ||
		slices.Contains(prog.packages, pkg) && c.config.Run.Matches(name) && c.shard.has(pkg, name) && !otherKind
}

// explainNothing says why there was no target, and how to get one.
func (c *command) explainNothing(prog *program, unsharded int) {
	where := "these packages have"
	if len(prog.packages) == 1 {
		where = "the package has"
	}
	switch {
	case len(prog.packages) == 0:
		c.console.Say("nothing was checked: there is no Go package here")
	case unsharded > 0 && c.shard.n > 0:
		c.console.Say("nothing was checked: shard %s has none of the %d targets", &c.shard, unsharded)
	case c.config.Run.String() != "":
		c.console.Say("nothing was checked: no target's name matches -run=%s\n"+
			"Names are Func, Type.Method, and Type for a machine. Tests are targets only with -targets=tests.", &c.config.Run)
	case c.config.Targets != check.NewConfig().Targets:
		c.console.Say("nothing was checked: %s no target of the kinds %s", where, &c.config.Targets)
	default:
		c.console.Say("nothing was checked: %s no contracts\n"+gettingStarted, where)
	}
}

const gettingStarted = `To start, put one of these comments above a function:
	//civl:check                  it cannot panic, deadlock, leak or race
	//civl:ensures result >= 0    nor return without this being true
Or check the code as it is:
	civlvet -targets=exported ./...    exported functions, for panics
	civlvet -targets=tests ./...       tests, under every schedule`

// printIR is -emit-ir.
func (c *command) printIR(ctx context.Context, prog *program, checker *check.Checker, jobs []check.Job) int {
	if len(prog.errors) > 0 {
		c.console.Lines(prog.errors)
		return exitFailed
	}
	if len(jobs) == 0 {
		c.explainNothing(prog, 0)
		return exitClean
	}
	out := bufio.NewWriter(c.stdout)
	if err := errors.Join(checker.PrintIR(ctx, out, jobs), out.Flush()); err != nil {
		return c.fail(err)
	}
	return exitClean
}
