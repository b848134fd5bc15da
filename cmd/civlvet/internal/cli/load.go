package cli

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/sirupsen/logrus"
	"golang.org/x/sync/errgroup"

	"github.com/civlvet/civlvet/analyzers/check"
	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/golist"
	"github.com/civlvet/civlvet/ir/lower"
)

// A program is what the arguments stand for.
type program struct {
	pending  []source // not loaded yet
	packages []string // import paths and .cvl files
	warnings []string
	// errors has a line for each compile error. The packages without one are still checked.
	errors []string
}

// A source loads a package or a .cvl file.
type source func(*check.Loader) ([]*check.Unit, error)

// list finds what the arguments stand for.
func (c *command) list(ctx context.Context) (*program, error) {
	var patterns, irFiles []string
	for _, arg := range c.args {
		if !strings.HasSuffix(arg, ".cvl") {
			patterns = append(patterns, arg)
		} else if file := c.absolute(arg); !slices.Contains(irFiles, file) {
			irFiles = append(irFiles, file)
		}
	}
	listing := new(golist.Listing)
	if len(patterns) > 0 || len(irFiles) == 0 {
		var err error
		listing, err = golist.List(ctx, golist.Query{Dir: c.dir, Patterns: patterns, Tags: c.config.BuildTags(), Tests: c.tests})
		if err != nil {
			return nil, err
		}
	}
	p := &program{warnings: listing.Warnings}
	for _, pkg := range listing.Packages {
		p.packages = append(p.packages, pkg.Path)
		p.pending = append(p.pending, func(loader *check.Loader) ([]*check.Unit, error) {
			defer logTime(time.Now(), pkg.Path)
			units, err := loader.Load(pkg)
			if err == nil && len(check.Jobs(units)) > 0 {
				err = listing.Problem(pkg.Path)
			}
			return units, err
		})
	}
	for _, file := range irFiles {
		p.packages = append(p.packages, report.Shorten(c.dir, file))
		p.pending = append(p.pending, func(loader *check.Loader) ([]*check.Unit, error) {
			defer logTime(time.Now(), file)
			unit, err := loader.LoadIR(file)
			return []*check.Unit{unit}, err
		})
	}
	return p, nil
}

// loadBatch loads pending sources until at least size units have targets. It stops waiting if ctx ends.
func (c *command) loadBatch(ctx context.Context, p *program, loader *check.Loader, size int) (batch []*check.Unit) {
	for left := size; left > 0 && len(p.pending) > 0 && ctx.Err() == nil; {
		sources := p.pending[:min(len(p.pending), size)]
		p.pending = p.pending[len(sources):]
		for _, unit := range c.loadAll(ctx, p, loader, sources) {
			if batch = append(batch, unit); len(unit.Targets) > 0 {
				left--
			}
		}
	}
	return batch
}

func (c *command) loadAll(ctx context.Context, p *program, loader *check.Loader, loads []source) (loaded []*check.Unit) {
	units, errs := make([][]*check.Unit, len(loads)), make([]error, len(loads))
	done := make(chan struct{})
	go func() {
		defer close(done)
		var group errgroup.Group
		group.SetLimit(c.workers)
		for i, load := range loads {
			group.Go(func() error {
				units[i], errs[i] = load(loader)
				return nil
			})
		}
		_ = group.Wait() // errs has them all
	}()
	select {
	case <-done:
	case <-ctx.Done():
		return nil
	}
	for i, err := range errs {
		if err == nil {
			loaded = append(loaded, units[i]...)
			continue
		}
		for _, line := range c.describe(err) {
			if !slices.Contains(p.errors, line) { // a broken dependency breaks each importer
				p.errors = append(p.errors, line)
			}
		}
	}
	return loaded
}

func logTime(start time.Time, what string) {
	logrus.WithFields(logrus.Fields{"source": what, "seconds": time.Since(start).Round(time.Millisecond).Seconds()}).Debug("loaded")
}

func (c *command) absolute(file string) string {
	if filepath.IsAbs(file) {
		return filepath.Clean(file)
	}
	return filepath.Join(c.dir, file)
}

// describe returns a line for each compile error in err.
func (c *command) describe(err error) []string {
	compile, ok := errors.AsType[lower.Errors](err)
	if !ok {
		return []string{"civlvet: " + strings.ReplaceAll(err.Error(), c.dir+string(filepath.Separator), "")}
	}
	var lines []string
	for _, e := range compile {
		at := report.At(e.Pos)
		at.File = report.Shorten(c.dir, at.File)
		if at.IsValid() {
			lines = append(lines, fmt.Sprintf("%s: %s", at, e.Message))
		} else {
			lines = append(lines, "civlvet: "+e.Message)
		}
	}
	return lines
}
