package cli

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/rogpeppe/go-internal/diff"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/fix"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/page"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/safefile"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/sarif"
)

// publish prints a report, writes the files that the flags ask for, and returns the
// exit status. extra is more work to do before the closing line.
func (c *command) publish(r *report.Report, start time.Time, extra func() error) int {
	var errs []error
	if c.json {
		errs = append(errs, c.printJSON(r))
	} else {
		c.console.Findings(r, c.config.Strict, c.verbose)
	}
	c.console.Lines(r.Errors)
	errs = append(errs,
		writeIfNamed(c.report, r.Encode),
		writeIfNamed(c.sarif, func() ([]byte, error) {
			dir, err := filepath.EvalSymlinks(c.dir)
			if err != nil {
				return nil, err
			}
			return sarif.Encode(r, sarif.Options{Dir: dir, Root: repositoryRoot(dir), Version: version(), Strict: c.config.Strict})
		}),
		writeIfNamed(c.html, func() ([]byte, error) { return page.Render(r, c.config.Strict) }),
		extra(),
	)
	status := exitClean
	if r.Fails(c.config.Strict) {
		status = exitFindings
	}
	for _, err := range errs {
		if err != nil {
			status = c.fail(err)
		}
	}
	if len(r.Errors) > 0 {
		status = exitFailed
	}
	if r.Interrupted {
		c.console.Say("interrupted; these are the results so far")
		status = exitInterrupted
	}
	if len(r.Targets) > 0 {
		c.console.Summary(r, status == exitClean, time.Since(start))
	}
	return status
}

func writeIfNamed(file string, encode func() ([]byte, error)) error {
	if file == "" {
		return nil
	}
	data, err := encode()
	if err != nil {
		return err
	}
	return safefile.Write(file, data)
}

// checkDestinations finds out before the work, not after it, that an output cannot be
// written. It also catches "-report a.go", where the file's name was forgotten.
func (c *command) checkDestinations() error {
	files := []string{c.report, c.sarif, c.html}
	if c.updateBaseline {
		files = append(files, c.baseline)
	}
	seen := map[string]bool{}
	for _, file := range files {
		if file == "" {
			continue
		}
		dir, errDir := os.Stat(filepath.Dir(file))
		info, err := os.Stat(file)
		switch name := filepath.Base(file); {
		case name == "..." || name == "go.mod" || name == "go.sum" || strings.HasSuffix(name, ".go") || strings.HasSuffix(name, ".cvl"):
			return fmt.Errorf("will not write to %s, which looks like source: is the name of an output file missing?", file)
		case file == "-":
			return errors.New("an output needs the name of a file, such as /dev/stdout, in place of -")
		case errDir != nil || !dir.IsDir():
			return fmt.Errorf("cannot write %s: there is no directory %s", file, filepath.Dir(file))
		case err == nil && info.IsDir():
			return fmt.Errorf("cannot write %s: it is a directory", file)
		case seen[c.absolute(file)] || !c.updateBaseline && c.baseline != "" && c.absolute(file) == c.absolute(c.baseline):
			return fmt.Errorf("%s is named by two flags", file)
		}
		seen[c.absolute(file)] = true
	}
	return nil
}

// repositoryRoot returns the top of the git checkout that dir is in, or else dir.
func repositoryRoot(dir string) string {
	for d := dir; d != filepath.Dir(d); d = filepath.Dir(d) {
		if _, err := os.Stat(filepath.Join(d, ".git")); err == nil {
			return d
		}
	}
	return dir
}

// applyFixes is -fix.
func (c *command) applyFixes(r *report.Report) error {
	changes, err := fix.Plan(r)
	if err != nil {
		return err
	}
	var errs []error
	for _, change := range changes {
		if c.diff {
			_, err := c.stdout.Write(diff.Diff(change.File, change.Old, change.File, change.New))
			errs = append(errs, err)
		} else if err := safefile.Write(change.File, change.New); err != nil {
			errs = append(errs, err)
		} else {
			for _, f := range change.Fixes {
				c.console.Say("fixed %s: %s", change.File, report.Printable(f.Message))
			}
		}
	}
	if len(changes) == 0 {
		c.console.Say("no finding has a suggested fix")
	} else if !c.diff {
		c.console.Say("the verdicts are from before the fixes; run civlvet again")
	}
	return errors.Join(errs...)
}
