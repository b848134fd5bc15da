package cli

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"sync"

	"github.com/sirupsen/logrus"

	"github.com/civlvet/civlvet/analyzers/check"
	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/cache"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/console"
	"github.com/civlvet/civlvet/ir"
)

// Packages are checked in batches, so that memory does not grow with their number.
const batchSize = 6

// A workspace holds the code that has been loaded and compiled.
type workspace struct {
	loader  *check.Loader
	checker *check.Checker
	stored  func() *cache.Cache
}

func (c *command) newWorkspace() *workspace {
	w := &workspace{loader: check.NewLoader(c.config), checker: check.NewChecker(c.config, c.stages())}
	identity := w.checker.Identity
	w.stored = sync.OnceValue(func() *cache.Cache { return c.openCache(identity) })
	go w.stored() // while the go command lists the packages
	return w
}

func (w *workspace) close() { w.checker.Close() }

// A harvest is what is kept of the batches.
type harvest struct {
	targets   []*report.Target
	ignores   check.Ignores
	unsharded int // how many targets all shards have
	// These hold on to the code, so they are kept only for -emit-ir and -gen-tests, which make one batch.
	jobs     []check.Job
	outcomes []*check.Outcome
}

func (c *command) checkBatch(ctx context.Context, w *workspace, prog *program, found *harvest, progress *console.Progress) {
	size, keepsCode := max(batchSize, c.workers), c.emitIR || c.genTests
	if keepsCode {
		size = math.MaxInt
	}
	const usualLimit = 2 << 30
	if found.unsharded > 0 && liveHeap() > cmp.Or(int64(c.config.Memory), usualLimit)/4 {
		logrus.Debug("dropping the loaded code")
		w.close()
		*w = *c.newWorkspace()
	}
	units := c.loadBatch(ctx, prog, w.loader, size)
	for _, unit := range units {
		found.ignores.Add(unit.Scan)
	}
	jobs := check.Jobs(units)
	found.unsharded += len(jobs)
	jobs = slices.DeleteFunc(jobs, func(job check.Job) bool {
		return !c.shard.has(report.Shorten(c.dir, job.Target.Package), job.Target.Name)
	})
	var outcomes []*check.Outcome
	if !c.emitIR && len(jobs) > 0 {
		outcomes = c.verdicts(ctx, w.checker, w.stored(), jobs, progress)
	}
	if keepsCode {
		found.jobs, found.outcomes = jobs, outcomes
	}
	for i, outcome := range outcomes {
		if outcome == nil && jobs[i].Target.Kind != ir.TargetSpec {
			outcome = check.NotReached(jobs[i].Target)
		}
		if outcome != nil && outcome.Report != nil {
			found.targets = append(found.targets, outcome.Report)
		}
	}
}

// openCache returns nil if results are not to be stored, or cannot be.
func (c *command) openCache(identity func() string) *cache.Cache {
	if !c.cache || c.emitIR || c.genTests {
		return nil
	}
	dir, errDir := cache.Dir()
	executable, errExecutable := cache.Executable()
	err := errors.Join(errDir, errExecutable)
	var stored *cache.Cache
	if err == nil {
		stored, err = cache.Open(dir, executable+" "+identity())
	}
	if err != nil {
		logrus.Debugf("there is no cache: %v", err)
		return nil
	}
	return stored
}

func (c *command) verdicts(ctx context.Context, checker *check.Checker, stored *cache.Cache, jobs []check.Job, progress *console.Progress) []*check.Outcome {
	if stored != nil {
		defer stored.Trim()
	}
	progress.Expect(len(jobs))
	return checker.Each(ctx, jobs, c.workers, func(ctx context.Context, job check.Job) *check.Outcome {
		defer progress.Begin(report.Name(job.Target))()
		if stored == nil {
			return checker.Check(ctx, job)
		}
		if t := stored.Get(job.Target); t != nil {
			return &check.Outcome{Target: job.Target, Report: t}
		}
		outcome := checker.Check(ctx, job)
		if outcome.Report != nil && ctx.Err() == nil {
			stored.Put(job.Target, outcome.Report)
		}
		return outcome
	})
}
