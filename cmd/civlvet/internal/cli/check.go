package cli

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/civlvet/civlvet/analyzers/check"
	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/console"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/safefile"
	"github.com/civlvet/civlvet/ir"
)

// check loads what the arguments name, and gives each target its verdict.
func (c *command) check(ctx context.Context) int {
	start := time.Now()
	progress := c.console.Progress()
	defer progress.Stop()
	prog, err := c.load(ctx)
	if err != nil {
		progress.Stop()
		if ctx.Err() != nil {
			c.console.Say("interrupted before anything was checked")
			return exitInterrupted
		}
		return c.fail(err)
	}
	checker := check.NewChecker(c.config, c.stages())
	defer checker.Close()
	all := check.Jobs(prog.units)
	jobs := slices.DeleteFunc(slices.Clone(all), func(job check.Job) bool { return !c.shard.has(job.Target) })
	if c.emitIR {
		progress.Stop()
		return c.printIR(prog, checker, jobs)
	}
	outcomes := c.verdicts(ctx, checker, jobs, progress)
	progress.Stop()

	r := c.collect(prog, jobs, outcomes)
	r.Interrupted = ctx.Err() != nil
	c.console.Findings(r, c.config.Strict, c.verbose)
	status := exitClean
	if r.Fails(c.config.Strict) {
		status = exitFindings
	}
	if c.report != "" {
		data, err := r.Encode()
		if err = errors.Join(err, safefile.Write(c.report, data)); err != nil {
			status = c.fail(err)
		}
	}
	if !c.printProblems(prog) {
		status = exitFailed
	}
	if len(r.Targets) > 0 {
		c.console.Summary(r, c.config.Strict, time.Since(start))
	} else if len(prog.errors) == 0 {
		c.explainNothing(prog, len(all))
	}
	return status
}

func (c *command) verdicts(ctx context.Context, checker *check.Checker, jobs []check.Job, progress *console.Progress) []*check.Outcome {
	progress.Expect(len(jobs))
	return checker.Each(ctx, jobs, c.workers, func(ctx context.Context, job check.Job) *check.Outcome {
		defer progress.Begin(report.Name(job.Target))()
		return checker.Check(ctx, job)
	})
}

// collect makes the report, with ignore directives applied and file names made short.
func (c *command) collect(prog *program, jobs []check.Job, outcomes []*check.Outcome) *report.Report {
	r := &report.Report{Shard: c.shard.String()}
	var ignores check.Ignores
	for _, unit := range prog.units {
		ignores.Add(unit.Scan)
	}
	for i, outcome := range outcomes {
		if outcome == nil && jobs[i].Target.Kind != ir.TargetSpec {
			outcome = check.NotReached(jobs[i].Target)
		}
		if outcome != nil && outcome.Report != nil {
			ignores.Apply(outcome.Report)
			r.Targets = append(r.Targets, outcome.Report)
		}
	}
	if c.checksEverything() && len(prog.errors) == 0 {
		r.Warnings = ignores.Stale(r.Targets)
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

// checksEverything reports whether no flag leaves out a target or a finding of the named packages.
func (c *command) checksEverything() bool {
	return c.config.Run.String() == "" && c.shard.n <= 1 && c.tests && len(c.stages()) == len(check.Stages())
}

// printProblems prints what went wrong in loading, and reports whether all was well.
func (c *command) printProblems(prog *program) bool {
	for _, warning := range prog.warnings {
		c.console.Say("warning: %s", warning)
	}
	c.console.Lines(prog.errors)
	return len(prog.errors) == 0
}

// explainNothing says why there was no target, and how to get one.
func (c *command) explainNothing(prog *program, unsharded int) {
	where := fmt.Sprintf("%d packages have", prog.packages)
	if prog.packages == 1 {
		where = "the package has"
	}
	switch {
	case prog.packages == 0:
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
func (c *command) printIR(prog *program, checker *check.Checker, jobs []check.Job) int {
	if !c.printProblems(prog) {
		return exitFailed
	}
	if len(jobs) == 0 {
		c.explainNothing(prog, 0)
		return exitClean
	}
	out := bufio.NewWriter(c.stdout)
	if err := errors.Join(checker.PrintIR(out, jobs), out.Flush()); err != nil {
		return c.fail(err)
	}
	return exitClean
}
