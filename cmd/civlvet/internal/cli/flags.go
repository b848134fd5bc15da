package cli

import (
	"errors"
	"flag"
	"fmt"
	"hash/fnv"
	"io"
	"runtime"
	"slices"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/analyzers/check"
	"github.com/civlvet/civlvet/ir/lower"
)

// flags is the parsed command line.
type flags struct {
	set    *flag.FlagSet
	config *check.Config
	args   []string
	// selection has the analyzers that were switched on or off by name.
	selection map[check.Stage]bool

	tests, cache   bool
	workers        int
	shard          shard
	verbose, debug bool
	colour         string

	json, emitIR              bool
	report, sarif, html       string
	baseline                  string
	updateBaseline            bool
	genTests                  bool
	fix, diff                 bool
	merge                     bool
	replay                    string
	help, version             bool
	cpuProfile, memoryProfile string
}

func newFlags() *flags {
	f := &flags{
		set: flag.NewFlagSet("civlvet", flag.ContinueOnError), config: check.NewConfig(),
		selection: map[check.Stage]bool{},
	}
	fs := f.set
	fs.SetOutput(io.Discard)
	for _, stage := range check.Stages() {
		f.registerAnalyzer(stage)
	}
	fs.BoolVar(&f.tests, "test", true, "also look for targets in test files")
	fs.BoolVar(&f.cache, "cache", true, "reuse and store results")
	fs.IntVar(&f.workers, "j", runtime.GOMAXPROCS(0), "check `n` targets at once")
	fs.Var(&f.shard, "shard", "check only part `i/n` of the targets")
	fs.BoolVar(&f.verbose, "v", false, "list every target, and what each proof rests on")
	fs.BoolVar(&f.debug, "debug", false, "log each step of the work")
	fs.StringVar(&f.colour, "color", "auto", "`when` to use colour: auto, always or never")

	fs.BoolVar(&f.json, "json", false, "print findings as go/analysis JSON on standard output")
	fs.BoolVar(&f.emitIR, "emit-ir", false, "print the targets as CIVL-IR on standard output, instead of their verdicts")
	fs.StringVar(&f.report, "report", "", "write every verdict as JSON to `file`")
	fs.StringVar(&f.sarif, "sarif", "", "write the findings as SARIF 2.1.0 to `file`")
	fs.StringVar(&f.html, "html", "", "write a page with the source and the verdicts to `file`")
	fs.StringVar(&f.baseline, "baseline", "", "do not fail on the findings listed in `file`")
	fs.BoolVar(&f.updateBaseline, "update-baseline", false, "make the -baseline file list today's findings")
	fs.BoolVar(&f.genTests, "gen-tests", false, "write tests that replay the counterexamples and the modes, in "+lower.GeneratedTests)
	fs.BoolVar(&f.fix, "fix", false, "apply the suggested fixes")
	fs.BoolVar(&f.diff, "diff", false, "with -fix, print the changes and make none")
	fs.BoolVar(&f.merge, "merge", false, "check nothing: the arguments are reports, to be combined")
	fs.StringVar(&f.replay, "replay", "", "step through the counterexamples of the report in `file`")

	fs.BoolVar(&f.version, "version", false, "print the version")
	fs.StringVar(&f.cpuProfile, "cpuprofile", "", "write a CPU profile to `file`")
	fs.StringVar(&f.memoryProfile, "memprofile", "", "write a memory profile to `file`")
	return f
}

// registerAnalyzer declares -NAME, and each of the analyzer's flags as -NAME.flag and as -flag.
func (f *flags) registerAnalyzer(stage check.Stage) {
	f.set.BoolFunc(string(stage), "run only the analyzers so named; with =false, all but those", func(text string) error {
		on, err := strconv.ParseBool(text)
		f.selection[stage] = on
		if err != nil {
			return errors.New("want true or false")
		}
		return nil
	})
	var own flag.FlagSet
	f.config.Register(stage, &own)
	own.VisitAll(func(one *flag.Flag) {
		f.set.Var(one.Value, string(stage)+"."+one.Name, one.Usage)
		f.set.Var(one.Value, one.Name, one.Usage)
	})
}

// parse reads the command line, on which flags may also follow arguments.
func (f *flags) parse(args []string) error {
	for len(args) > 0 {
		err := f.set.Parse(args)
		if errors.Is(err, flag.ErrHelp) {
			f.help = true
			return nil
		}
		if err != nil {
			return err
		}
		rest := f.set.Args()
		if used := len(args) - len(rest); len(rest) == 0 || used > 0 && args[used-1] == "--" {
			f.args = append(f.args, rest...)
			break
		}
		f.args, args = append(f.args, rest[0]), rest[1:]
	}
	switch {
	case f.workers < 1:
		return errors.New("-j must be at least 1")
	case !slices.Contains([]string{"auto", "always", "never"}, f.colour):
		return errors.New("-color must be auto, always or never")
	case f.diff && !f.fix:
		return errors.New("-diff needs -fix")
	case f.updateBaseline && f.baseline == "":
		return errors.New("-update-baseline needs -baseline FILE")
	case f.merge && len(f.args) == 0:
		return errors.New("-merge needs the reports to combine")
	case f.merge && (f.fix || f.emitIR):
		return errors.New("-merge reads no source, so it cannot go with -fix or -emit-ir")
	case f.genTests && (f.merge || f.emitIR || f.replay != "" || f.shard.n > 1):
		return errors.New("-gen-tests needs the verdicts of whole packages, so it cannot go with -merge, -emit-ir, -replay or -shard")
	case f.genTests && !slices.Contains(f.stages(), check.Verify):
		return errors.New("-gen-tests needs the verify analyzer, or it would remove the tests of counterexamples")
	case f.replay != "" && len(f.args) > 0:
		return errors.New("-replay takes one report and no packages; -run chooses the target")
	case len(f.stages()) == 0:
		return errors.New("every analyzer is switched off")
	}
	return nil
}

// stages returns the analyzers to run: those switched on if any is, and else all
// that are not switched off.
func (f *flags) stages() []check.Stage {
	all := check.Stages()
	some := slices.ContainsFunc(all, func(s check.Stage) bool { return f.selection[s] })
	return slices.DeleteFunc(all, func(s check.Stage) bool {
		on, named := f.selection[s]
		return !on && (some || named)
	})
}

// A shard is one of n parts of the targets, from 1. The zero shard is all of them.
type shard struct{ i, n int }

func (s *shard) String() string {
	if s.n == 0 {
		return ""
	}
	return fmt.Sprintf("%d/%d", s.i, s.n)
}

func (s *shard) Set(text string) error {
	before, after, _ := strings.Cut(text, "/")
	i, errI := strconv.Atoi(before)
	n, errN := strconv.Atoi(after)
	if errI != nil || errN != nil || i < 1 || i > n {
		return errors.New("want i/n with i from 1 to n, such as 2/4")
	}
	*s = shard{i, n}
	return nil
}

// has goes by name, so that a target stays in its shard, and near its cached result, as others come and go.
func (s *shard) has(pkg, name string) bool {
	if s.n == 0 {
		return true
	}
	h := fnv.New64a()
	_, _ = io.WriteString(h, pkg+" "+name) // a hash takes everything
	return int(h.Sum64()>>8%uint64(s.n)) == s.i-1
}
