package check

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"time"

	"github.com/sirupsen/logrus"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/engine"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// A Job is a target, with the unit that it came from.
type Job struct {
	Unit   *Unit
	Target *ir.Target
}

// Jobs lists the targets of some units.
func Jobs(units []*Unit) []Job {
	var jobs []Job
	for _, unit := range units {
		for _, target := range unit.Targets {
			jobs = append(jobs, Job{unit, target})
		}
	}
	return jobs
}

// An Outcome is the verdict on a target.
type Outcome struct {
	Target *ir.Target
	Result *result.Result // nil if Report came from a cache
	Report *report.Target // nil for a specification function with no fault
}

// A Checker gives verdicts. It is safe for concurrent use.
type Checker struct {
	config *Config
	stages []Stage
	engine *engine.Engine
	passes *passes
}

// NewChecker returns a checker that runs the given stages. It must be closed.
func NewChecker(config *Config, stages []Stage) *Checker {
	return &Checker{config: config, stages: stages, engine: engine.New(config.Solver), passes: newPasses()}
}

// Close stops the solvers.
func (c *Checker) Close() { c.engine.Close() }

// Contract returns f's contract as the engine sees it, after the IR-to-IR passes.
func (c *Checker) Contract(f *ir.Func) *ir.Contract { return c.passes.contract(f) }

// Identity spells out all that a verdict depends on, other than the code and civlvet itself.
func (c *Checker) Identity() string {
	return fmt.Sprintf("%+v reach=%t stages=%v solver=%s %s", c.options(), c.config.Reach, c.stages, c.config.Solver, c.engine.SolverIdentity())
}

func (c *Checker) options() engine.Options {
	return engine.Options{
		Unwind: c.config.Unwind, Timeout: c.config.Timeout, Slack: c.config.Slack,
		NoReduction: !c.config.POR, CheckAmple: c.config.CheckAmple,
		MemoryLimit: int64(c.config.Memory),
	}
}

func (c *Checker) runs(stage Stage) bool { return slices.Contains(c.stages, stage) }

// Check gives the verdict on one target. A crash is an unknown verdict.
func (c *Checker) Check(ctx context.Context, job Job) (outcome *Outcome) {
	start := time.Now()
	defer func() {
		if crash := recover(); crash != nil {
			outcome = crashed(job.Target, crash)
		}
		if t := outcome.Report; t != nil {
			t.Seconds = time.Since(start).Round(100 * time.Microsecond).Seconds()
			logrus.WithFields(logrus.Fields{
				"package": t.Package, "target": t.Name, "verdict": t.Verdict,
				"seconds": t.Seconds, "states": t.States, "queries": t.Queries,
			}).Debug("checked")
		}
	}()
	verdict := c.decide(ctx, job)
	if verdict == nil {
		return &Outcome{Target: job.Target}
	}
	t := report.New(job.Target, verdict.Result, func(f *result.Finding) string { return string(verdict.stage(f)) })
	t.Skipped, t.HasContract = verdict.skipped, hasContract(job.Target)
	for _, f := range functions(job.Target) {
		t.AddModes(f, verdict.Witnesses)
	}
	c.suggest(ctx, job, verdict.Result, t)
	return &Outcome{Target: job.Target, Result: verdict.Result, Report: t}
}

// A verdict is a result that knows which stage made each finding.
type verdict struct {
	*result.Result
	madeBy  map[*result.Finding]Stage // verify for those left out
	skipped bool                      // verify did not run
}

func (v *verdict) stage(f *result.Finding) Stage {
	if stage, ok := v.madeBy[f]; ok {
		return stage
	}
	return Verify
}

// decide takes a target through the stages, up to the first that finds its contract at fault.
func (c *Checker) decide(ctx context.Context, job Job) *verdict {
	if v := c.faults(job); v != nil || job.Target.Kind == ir.TargetSpec {
		return v
	}
	v := &verdict{Result: new(result.Result), madeBy: map[*result.Finding]Stage{}}
	c.passes.run(ctx, c, job.Target, v)
	if !c.runs(Verify) && len(v.Findings) == 0 && v.Verdict != result.Unknown {
		v.Verdict, v.Reason, v.skipped = result.Unknown, "the verify analyzer is off", true
	}
	return v
}

// faults returns the verdict on a target whose contract is at fault for all to see, or nil.
func (c *Checker) faults(job Job) *verdict {
	faults := slices.Clone(job.Target.Faults)
	for _, f := range functions(job.Target) {
		if contract := f.Contract(); contract != nil {
			faults = append(faults, contract.Faults...)
		}
	}
	if len(faults) == 0 {
		faults = c.passes.faults(job.Target)
	}
	if len(faults) == 0 {
		return nil
	}
	v := &verdict{Result: &result.Result{Verdict: result.Invalid}, madeBy: map[*result.Finding]Stage{}}
	for i, fault := range faults {
		if stage := job.Unit.Scan.stageOf(fault); c.runs(stage) && slices.Index(faults, fault) == i {
			f := &result.Finding{Category: fault.Category, Pos: fault.Pos, Message: fault.Message}
			v.Findings, v.madeBy[f] = append(v.Findings, f), stage
		}
	}
	if len(v.Findings) == 0 {
		if job.Target.Kind == ir.TargetSpec {
			return nil
		}
		v.Verdict, v.skipped = result.Unknown, !c.runs(Verify)
		v.Reason = fmt.Sprintf("its contract is at fault, and the %s analyzer, which says how, is off", job.Unit.Scan.stageOf(faults[0]))
	}
	return v
}

// functions returns the functions whose contracts a target is about.
func functions(target *ir.Target) []*ir.Func {
	var all []*ir.Func
	for _, instance := range target.Instances {
		if instance.Func != nil {
			all = append(all, instance.Func)
		}
		if instance.Machine != nil {
			all = append(all, instance.Machine.Methods...)
		}
	}
	return all
}

// hasContract reports whether the user asked for this target by writing something.
// The main function of a .cvl file is why the file exists.
func hasContract(target *ir.Target) bool {
	switch target.Kind {
	case ir.TargetContract, ir.TargetMachine, ir.TargetSpec:
		return true
	}
	return strings.HasSuffix(target.Pos.File, ".cvl") ||
		slices.ContainsFunc(functions(target), func(f *ir.Func) bool { return f.Contract() != nil })
}

// undecided returns the outcome for a target that civlvet itself failed on. It is
// never stored, and always fails the run.
func undecided(target *ir.Target, reason string) *Outcome {
	r := &result.Result{Verdict: result.Unknown, Reason: reason, CutShort: true}
	t := report.New(target, r, nil)
	t.HasContract = true
	return &Outcome{Target: target, Result: r, Report: t}
}

func crashed(target *ir.Target, crash any) *Outcome {
	return undecided(target, describeCrash("checking it", crash))
}

// describeCrash is called while a panic is being recovered, so the stack still shows its origin.
func describeCrash(doing string, crash any) string {
	logrus.Debugf("crash while %s: %v\n%s", doing, crash, debug.Stack())
	where := ""
	pcs := make([]uintptr, 64)
	frames := runtime.CallersFrames(pcs[:runtime.Callers(1, pcs)])
	for unwinding, more := false, true; more; {
		var frame runtime.Frame
		frame, more = frames.Next()
		switch {
		case frame.Function == "runtime.gopanic":
			unwinding, where = true, "" // the last one is the first that happened
		case unwinding && where == "" && !strings.HasPrefix(frame.Function, "runtime."):
			where = " in " + frame.Function[strings.LastIndexByte(frame.Function, '/')+1:]
		}
	}
	return fmt.Sprintf("internal error%s while %s: %v (a bug in civlvet; -debug prints the stack)", where, doing, crash)
}

// NotReached returns the outcome for a target that an interrupted run never started.
func NotReached(target *ir.Target) *Outcome {
	outcome := undecided(target, "the run was interrupted before it")
	outcome.Report.Skipped = true
	return outcome
}

// PrintIR writes the jobs' targets, and all that they reach, as one CIVL-IR file.
func (c *Checker) PrintIR(ctx context.Context, w io.Writer, jobs []Job) (err error) {
	defer func() {
		if crash := recover(); crash != nil {
			err = errors.New(describeCrash("printing the IR", crash))
		}
	}()
	targets := make([]*ir.Target, len(jobs))
	for i, job := range jobs {
		targets[i] = job.Target
	}
	if err := ir.Print(w, targets, c.Contract); !errors.Is(err, ir.ErrTooLarge) {
		return err
	}
	for _, job := range jobs { // to learn which library code matters
		c.decide(ctx, job)
	}
	if err := ctx.Err(); err != nil {
		return err
	}
	return ir.PrintExecuted(w, targets, c.Contract)
}
