//model:unmonitored

package testing

import (
	"civl/prim"
	"civl/world"
	"strconv"
	"time"
)

// A T is the state of a test.
type T struct{ common }

// An F is the state of a fuzz test.
type F struct{ common }

// CivlRunTest runs a test function as the go command would.
func CivlRunTest(name string, f func(*T)) {
	world.StartTest()
	prim.BeginTest()
	t := &T{common{name: name}}
	t.execute(func() { f(t) })
}

// CivlRunFuzz runs a fuzz function.
func CivlRunFuzz(name string, fuzz func(*F)) {
	world.StartTest()
	prim.BeginTest()
	f := &F{common{name: name}}
	f.execute(func() { fuzz(f) })
}

// An M holds the one test that is being checked.
type M struct{ test func() }

// CivlRunMain runs a test within the package's TestMain.
func CivlRunMain(main func(*M), test func()) { main(&M{test}) }

// Run does not return, since what follows it would decide about all the tests together.
func (m *M) Run() (code int) {
	m.test()
	prim.Exit()
	return 0
}

// CivlRunNested runs f as a part of t that has cleanups of its own.
func CivlRunNested(t *T, f func(*T)) {
	nested := &T{common{name: t.name, parent: &t.common, bubbled: true}}
	nested.execute(func() { f(nested) })
}

// CivlFuzz stands for Fuzz. Its argument calls the fuzz target with arbitrary values.
func (f *F) CivlFuzz(target func(*T)) {
	t := &T{common{name: f.name, parent: &f.common}}
	t.execute(func() { target(t) })
}

// Add does nothing: the seeds are among the arbitrary values.
func (f *F) Add(args ...any) {}

// Fuzz is reached only if lowering could not tell the type of its argument.
func (f *F) Fuzz(ff any) {
	prim.Unsupported("the argument of testing.F.Fuzz is not a function of a known type")
}

// Run returns true because a subtest that fails ends the execution.
func (t *T) Run(name string, f func(t *T)) bool {
	if t.outsideBubble("Run"); t.ending {
		panic("testing: t.Run called during t.Cleanup")
	}
	sub := &T{common{name: t.name + "/" + t.subtestName(name), parent: &t.common}}
	t.startSubtest(sub, f)
	return true
}

// subtestName makes a name printable, and distinct from those of earlier subtests.
func (c *common) subtestName(given string) string {
	if !prim.IsConcrete(given) {
		return prim.Approximate[string]("the name of a subtest")
	}
	name := printable(given)
	if c.subtests == nil {
		c.subtests = map[string]int{}
	}
	uses := c.subtests[name]
	c.subtests[name]++
	switch {
	case uses == 0 && name != "":
		return name
	case uses < 10:
		return name + "#0" + strconv.Itoa(uses)
	}
	return name + "#" + strconv.Itoa(uses)
}

func printable(name string) string {
	text, copied := "", 0
	for i, r := range name {
		if ' ' < r && r <= '~' {
			continue
		}
		text += name[copied:i]
		copied = min(i+len(string(r)), len(name))
		if r == '\uFFFD' && name[i:copied] != "\uFFFD" {
			copied = i + 1
		}
		if r == ' ' || '\t' <= r && r <= '\r' || r == 0x85 || r == 0xA0 {
			text += "_"
		} else if strconv.IsPrint(r) {
			text += string(r)
		} else {
			quoted := strconv.QuoteRune(r)
			text += quoted[1 : len(quoted)-1]
		}
	}
	return text + name[copied:]
}

// Deadline reports none, as under -timeout=0.
func (t *T) Deadline() (deadline time.Time, ok bool) {
	t.outsideBubble("Deadline")
	return deadline, false
}

func Short() bool       { return false }
func Verbose() bool     { return false }
func Testing() bool     { return world.Testing() }
func CoverMode() string { return "" }
func Coverage() float64 { return 0 }
func Init()             {}

// AllocsPerRun calls f as often as it is asked to. Allocations are not counted.
func AllocsPerRun(runs int, f func()) (avg float64) {
	prim.Unsupported("testing.AllocsPerRun counts allocations, which are not modelled")
	return 0
}
