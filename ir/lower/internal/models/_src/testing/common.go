//model:unmonitored

// Package testing models the standard package. A failure is a finding, and ends
// the execution.
package testing

import (
	"civl/prim"
	"civl/rt"
	"civl/world"
	"context"
	"fmt"
	"io"
	"strings"
)

// TB is what T, B and F have in common.
type TB interface {
	ArtifactDir() string
	Attr(key, value string)
	Chdir(dir string)
	Cleanup(func())
	Context() context.Context
	Error(args ...any)
	Errorf(format string, args ...any)
	Fail()
	FailNow()
	Failed() bool
	Fatal(args ...any)
	Fatalf(format string, args ...any)
	Helper()
	Log(args ...any)
	Logf(format string, args ...any)
	Name() string
	Output() io.Writer
	Setenv(key, value string)
	Skip(args ...any)
	SkipNow()
	Skipf(format string, args ...any)
	Skipped() bool
	TempDir() string

	private()
}

//model:zeroinput
type common struct {
	name   string
	parent *common
	// running is false for a T that the program made itself, to see whether a
	// helper fails it. That is no failure of the test.
	running  bool
	failed   bool
	skipped  bool
	ending   bool
	bubbled  bool // synctest made it
	cleanups []func()
	subtests map[string]int // how often each name was used
	ctx      context.Context
	cancel   context.CancelFunc
	par      parallelState
}

// execute runs the body of a test, its parallel subtests and its cleanups.
func (c *common) execute(body func()) {
	c.running = true
	defer c.cleanUp()
	if rt.CatchGoexit(body) && !c.skipped {
		panic("test executed panic(nil) or runtime.Goexit")
	}
	c.awaitSubtests()
}

func (c *common) cleanUp() {
	c.ending = true
	if c.cancel != nil {
		c.cancel()
	}
	for n := len(c.cleanups); n > 0; n = len(c.cleanups) {
		last := c.cleanups[n-1]
		c.cleanups = c.cleanups[:n-1]
		rt.CatchGoexit(last)
	}
}

func (c *common) fail(message string) {
	if !c.running {
		c.failed = true
		return
	}
	message = withoutTrace(message)
	if c.parent != nil && c.parent.name != c.name {
		message = c.name + ": " + message
	}
	prim.Fail("test-failed", message)
}

// withoutTrace makes one line of testify's report, whose call stack is only a placeholder here.
func withoutTrace(message string) string {
	if !prim.IsConcrete(message) || !strings.HasPrefix(message, "\n\tError Trace:") {
		return message
	}
	_, report, _ := strings.Cut(message, "\tError:")
	report, notes, _ := strings.Cut(report, "\tMessages:")
	report, _, _ = strings.Cut(report, "\tTest:")
	report, _, _ = strings.Cut(report, "\tDiff:")
	return strings.Join(strings.Fields(report+notes), " ")
}

func (c *common) failNow(message string) {
	c.fail(message)
	rt.Goexit()
}

// line formats the message of a failure like Println, without the newline.
func (c *common) line(args []any) string {
	c.aboutToFail()
	text := fmt.Sprintln(args...)
	return text[:len(text)-1]
}

func (c *common) formatted(format string, args []any) string {
	c.aboutToFail()
	return fmt.Sprintf(format, args...)
}

func (c *common) aboutToFail() {
	if c.running {
		world.AboutToFail()
	}
}

// inert reports whether formatting args can neither read shared memory nor call a method.
func inert(args []any) bool {
	for _, arg := range args {
		if prim.IsOpaque(arg) {
			continue
		}
		switch arg.(type) {
		case nil, string, int, bool, int64, uint64, byte, rune, float64, uint, uint32, uint16, int16, int8, float32, uintptr:
		default:
			return false
		}
	}
	return true
}

func (c *common) Log(args ...any) {
	if !inert(args) {
		_ = fmt.Sprintln(args...)
	}
}

func (c *common) Logf(format string, args ...any) {
	if !inert(args) {
		_ = fmt.Sprintf(format, args...)
	}
}

func (c *common) Fail()                             { c.fail("the test calls Fail") }
func (c *common) FailNow()                          { c.failNow("the test calls FailNow") }
func (c *common) Error(args ...any)                 { c.fail(c.line(args)) }
func (c *common) Errorf(format string, args ...any) { c.fail(c.formatted(format, args)) }
func (c *common) Fatal(args ...any)                 { c.failNow(c.line(args)) }
func (c *common) Fatalf(format string, args ...any) { c.failNow(c.formatted(format, args)) }

func (c *common) SkipNow() {
	c.skipped = true
	rt.Goexit()
}

func (c *common) Skip(args ...any) {
	c.Log(args...)
	c.SkipNow()
}

func (c *common) Skipf(format string, args ...any) {
	c.Logf(format, args...)
	c.SkipNow()
}

func (c *common) Context() context.Context {
	if c.ctx == nil {
		c.ctx, c.cancel = context.WithCancel(context.Background())
		if c.ending {
			c.cancel()
		}
	}
	return c.ctx
}

func (c *common) Setenv(key, value string) {
	c.denyParallel()
	before, wasSet := world.LookupEnv(key)
	world.SetEnv(key, value, true)
	c.Cleanup(func() { world.SetEnv(key, before, wasSet) })
}

func (c *common) Cleanup(f func())       { c.cleanups = append(c.cleanups, f) }
func (c *common) Failed() bool           { return c.failed }
func (c *common) Skipped() bool          { return c.skipped }
func (c *common) Name() string           { return c.name }
func (c *common) Output() io.Writer      { return io.Discard }
func (c *common) Helper()                {}
func (c *common) Attr(key, value string) {}
func (c *common) private()               {}

func (c *common) TempDir() string     { return usesFiles("TempDir") }
func (c *common) ArtifactDir() string { return usesFiles("ArtifactDir") }
func (c *common) Chdir(dir string)    { usesFiles("Chdir") }

func usesFiles(method string) string {
	prim.Unsupported("testing.T." + method + " performs I/O, which is not modelled")
	return ""
}
