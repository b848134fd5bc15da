// Package check takes targets from source to verdict. The command and the
// analyzers both go through it, which is why they agree.
package check

import (
	"errors"
	"flag"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// A Stage is the work of one analyzer, and has its name.
type Stage string

// The stages.
const (
	Contracts Stage = "contracts"
	Memprd    Stage = "memprd"
	Ample     Stage = "ample"
	Modes     Stage = "modes"
	Verify    Stage = "verify"
)

// Stages returns the stages in the order in which a target goes through them.
func Stages() []Stage { return []Stage{Contracts, Memprd, Ample, Modes, Verify} }

// A Config holds the settings that the command and the analyzers share.
type Config struct {
	Targets    Kinds
	Run        Pattern
	Unwind     int
	Timeout    time.Duration
	Slack      time.Duration
	Solver     string
	Strict     bool
	POR        bool
	CheckAmple bool
	Reach      bool
	Memory     Size
	Tags       string // build tags, comma-separated
}

// NewConfig returns the default settings.
func NewConfig() *Config {
	return &Config{
		Targets: Kinds{Contracts: true}, Unwind: 8, Timeout: 30 * time.Second, Slack: 10 * time.Millisecond,
		Solver: "auto", POR: true, Reach: true, Memory: 2 << 30,
	}
}

// Register declares the flags of one stage.
func (c *Config) Register(stage Stage, fs *flag.FlagSet) {
	switch stage {
	case Contracts:
		fs.StringVar(&c.Tags, "tags", c.Tags, "build tags, as a comma-separated `list`")
	case Modes:
		fs.BoolVar(&c.Reach, "reach", c.Reach, "report a mode that can never be active")
	case Verify:
		fs.Var(&c.Targets, "targets", "`kinds` of target besides contracts, comma-separated: tests, fuzz, main, exported")
		fs.Var(&c.Run, "run", "check only the targets whose name matches this `regexp`")
		fs.Var(checked[int]{&c.Unwind, parseUnwind}, "unwind", "follow a loop with a symbolic condition `n` times")
		fs.Var(checked[time.Duration]{&c.Timeout, durationFrom(1)}, "timeout", "`time` for one target")
		fs.Var(checked[time.Duration]{&c.Slack, durationFrom(0)}, "slack", "a timer shorter than this `time` may fire at any moment")
		fs.Var(checked[string]{&c.Solver, parseSolver}, "solver", "`name` of the solver: auto, builtin, z3 or cvc5")
		fs.Var(&c.Memory, "memory", "stop a target when the heap reaches this `size`; 0 for no limit")
		fs.BoolVar(&c.Strict, "strict", c.Strict, "fail on every bounded or unknown verdict")
		fs.BoolVar(&c.POR, "por", c.POR, "skip schedules that cannot differ from one explored")
		fs.BoolVar(&c.CheckAmple, "check-ample", c.CheckAmple, "test ample clauses against what the steps touch")
	}
}

// BuildTags returns the build tags one by one.
func (c *Config) BuildTags() []string {
	return strings.FieldsFunc(c.Tags, func(r rune) bool { return r == ',' || r == ' ' })
}

// checked is a flag whose parser also rejects values that make no sense.
type checked[T int | string | time.Duration] struct {
	value *T
	parse func(string) (T, error)
}

func (c checked[T]) String() string {
	if c.value == nil {
		return ""
	}
	return fmt.Sprint(*c.value)
}

func (c checked[T]) Set(text string) error {
	v, err := c.parse(text)
	if err == nil {
		*c.value = v
	}
	return err
}

func parseUnwind(text string) (int, error) {
	n, err := strconv.ParseInt(text, 10, 32)
	if err != nil || n < 1 {
		return 0, errors.New("want a whole number of at least 1")
	}
	return int(n), nil
}

func durationFrom(least time.Duration) func(string) (time.Duration, error) {
	return func(text string) (time.Duration, error) {
		d, err := time.ParseDuration(text)
		if err != nil || d < least {
			return 0, errors.New("want a positive time with its unit, such as 500ms or 2m")
		}
		return d, nil
	}
}

func parseSolver(text string) (string, error) {
	if !slices.Contains([]string{"auto", "builtin", "z3", "cvc5"}, text) {
		return "", errors.New("want auto, builtin, z3 or cvc5")
	}
	return text, nil
}

// Kinds says which kinds of target to check. As a [flag.Value] it adds to contracts,
// which are always checked.
type Kinds struct{ Contracts, Tests, Fuzz, Main, Exported bool }

type namedKind struct {
	name string
	on   *bool
}

func (k *Kinds) named() []namedKind {
	return []namedKind{{"contracts", &k.Contracts}, {"tests", &k.Tests}, {"fuzz", &k.Fuzz}, {"main", &k.Main}, {"exported", &k.Exported}}
}

func (k *Kinds) String() string {
	var names []string
	for _, kind := range k.named() {
		if *kind.on {
			names = append(names, kind.name)
		}
	}
	return strings.Join(names, ",")
}

// Set parses a comma-separated list.
func (k *Kinds) Set(list string) error {
	parsed := Kinds{Contracts: true}
	kinds := parsed.named()
	for name := range strings.SplitSeq(list, ",") {
		i := slices.IndexFunc(kinds, func(kind namedKind) bool { return kind.name == strings.TrimSpace(name) })
		if i < 0 {
			return fmt.Errorf("%q is not one of contracts, tests, fuzz, main and exported", name)
		}
		*kinds[i].on = true
	}
	*k = parsed
	return nil
}

// A Pattern selects targets by name; the zero Pattern selects all. It is a [flag.Value].
type Pattern struct{ re *regexp.Regexp }

func (p *Pattern) String() string {
	if p.re == nil {
		return ""
	}
	return p.re.String()
}

// Set compiles a regular expression.
func (p *Pattern) Set(expr string) (err error) {
	p.re, err = regexp.Compile(expr)
	return err
}

// Matches reports whether a target of this name is selected.
func (p *Pattern) Matches(name string) bool { return p.re == nil || p.re.MatchString(name) }

// A Size is a number of bytes. It is a [flag.Value].
type Size int64

func (s *Size) String() string {
	switch {
	case *s == 0:
		return "0"
	case *s%(1<<30) == 0:
		return fmt.Sprintf("%dGB", *s>>30)
	}
	return fmt.Sprintf("%dMB", *s>>20)
}

// Set parses "0", "512MB", "1.5G" or "2GiB". All units are powers of two.
func (s *Size) Set(text string) error {
	if text == "0" {
		*s = 0
		return nil
	}
	short := strings.TrimSuffix(strings.TrimSuffix(strings.ToUpper(text), "B"), "I")
	for unit, bytes := range map[string]float64{"M": 1 << 20, "G": 1 << 30, "T": 1 << 40} {
		if number, ok := strings.CutSuffix(short, unit); ok {
			n, err := strconv.ParseFloat(strings.TrimSpace(number), 64)
			if err == nil && n*bytes >= 1<<20 && n*bytes < math.MaxInt64/2 {
				*s = Size(n * bytes)
				return nil
			}
		}
	}
	return errors.New("want a size with its unit, such as 512MB or 4GB")
}
