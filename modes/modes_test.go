package modes_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/civlvet/civlvet/engine"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower"
	"github.com/civlvet/civlvet/modes"
)

// A bench has the targets of some Go source, by name.
type bench struct {
	*testing.T
	targets map[string]*ir.Target
	engine  *engine.Engine
	opts    engine.Options
}

func load(t *testing.T, source string) *bench {
	t.Helper()
	file := filepath.Join(t.TempDir(), "p.go")
	if err := os.WriteFile(file, []byte("package p\n"+source), 0o600); err != nil {
		t.Fatal(err)
	}
	pkg, err := lower.NewLoader(lower.Config{}).Load(lower.Source{Path: "p", Files: []string{file}, GoVersion: "go1.24"})
	if err != nil {
		t.Fatalf("%v\n%s", err, source)
	}
	b := &bench{T: t, targets: map[string]*ir.Target{}, engine: engine.New("auto")}
	t.Cleanup(b.engine.Close)
	b.opts = modes.NewRewriter().Install(engine.Options{Unwind: 8, Timeout: 2 * time.Minute})
	for _, target := range pkg.Targets(ir.TargetContract) {
		b.targets[target.Name] = target
	}
	return b
}

func (b *bench) modes(name string) *result.Result {
	return modes.Check(b.Context(), b.engine, b.targets[name], b.opts, true)
}

func (b *bench) machine(name string) *result.Result {
	return modes.CheckMachine(b.Context(), b.engine, b.targets[name], b.opts, modes.Checks{Gaps: true, Reach: true, Code: true})
}

// spell writes the calls of an example with their arguments and modes.
func spell(e *result.Example) string {
	var calls []string
	for _, call := range e.Calls {
		var args []string
		for _, arg := range call.Args {
			args = append(args, arg.Text)
		}
		text := call.Func.Name + "(" + strings.Join(args, ", ") + ")"
		calls = append(calls, strings.Join(append([]string{text}, call.Modes...), " "))
	}
	return strings.Join(calls, "; ")
}

func witnesses(r *result.Result) (texts []string) {
	for _, w := range r.Witnesses {
		texts = append(texts, w.Mode+": "+spell(w.Example))
	}
	return texts
}

func TestContractAlone(t *testing.T) {
	b := load(t, `
//civl:requires 0 <= x && x <= 2
//civl:mode low requires x == 0
//civl:mode high requires x == 2
func Gap(x int) { panic("never run") }

//civl:requires x == 3 || x == 4
//civl:panics x == 3
//civl:mode any ensures result == x
//civl:mode four requires x == 4
//civl:mode three requires x == 3
func Fine(x int) int { return 0 }

//civl:ensures result == x
func Plain(x int) int { return x }
`)
	r := b.modes("Gap")
	if len(r.Findings) != 1 || r.Verdict != result.Invalid || !strings.HasSuffix(r.Findings[0].Message, "none is active for x = 1") {
		t.Errorf("Gap is %s with %+v", r.Verdict, r.Findings)
	}
	r = b.modes("Fine")
	want := []string{"any: Fine(4) any four", "four: Fine(4) any four", "three: Fine(3) any three"}
	if got := witnesses(r); r.Verdict != result.Proved || !slices.Equal(got, want) {
		t.Fatalf("Fine is %s with the witnesses %q, want %q", r.Verdict, got, want)
	}
	f := b.targets["Fine"].Instances[0].Func
	if call := r.Witnesses[0].Example.Calls[0]; call.Func != f || call.Args[0].Var != f.Params[0] {
		t.Error("a witness calls the harness, not the function")
	}
	if r.Witnesses[1].Example.Unreplayable != "" || r.Witnesses[2].Example.Unreplayable == "" {
		t.Error("just the witness that may panic should be unfit for a test")
	}
	if r := b.modes("Plain"); r != nil {
		t.Errorf("a contract with no modes is %s", r.Verdict)
	}
}

func TestUndecidedModesAreNotFine(t *testing.T) {
	b := load(t, `
func steps(n uint) (count int) {
	for ; n > 1; n /= 2 {
		count++
	}
	return count
}

//civl:mode short requires steps(n) < 40
func HiddenGap(n uint) {}

//civl:mode any requires true
//civl:mode long requires steps(n) == 40
func HiddenWitness(n uint) {}
`)
	for name := range b.targets {
		if r := b.modes(name); r.Verdict != result.Bounded || !strings.HasPrefix(r.Reason, "cannot tell whether") {
			t.Errorf("%s is %s: %s", name, r.Verdict, r.Reason)
		}
	}
}

const door = `
//civl:machine NewDoor
type Door struct{ open, locked bool }

func NewDoor() *Door { return &Door{locked: true} }

//civl:mode right requires code == 42
//civl:mode wrong requires code != 42
func (d *Door) Unlock(code int) { d.locked = d.locked && code != 42 }

//civl:mode free requires !d.locked
//civl:mode free ensures d.open
//civl:mode barred requires d.locked
//civl:mode barred ensures !d.open
func (d *Door) Push() { d.open = d.open || !d.locked }
`

func TestMachineWitnessesAreShortest(t *testing.T) {
	r := load(t, door).machine("Door")
	want := "free: NewDoor(); Door.Unlock(42) right; Door.Push() free"
	if got := witnesses(r); r.Verdict != result.Proved || len(got) != 4 || !slices.Contains(got, want) {
		t.Errorf("Door is %s with the witnesses %q, want %q among four", r.Verdict, got, want)
	}
}

func TestMachineFailureNamesCallsAndModes(t *testing.T) {
	b := load(t, door+"func (d *Door) Lock() { d.locked = true }")
	r := b.machine("Door")
	want := "NewDoor(); Door.Unlock(42) right; Door.Push() free; Door.Lock(); Door.Push() barred"
	if len(r.Findings) != 1 || spell(r.Findings[0].Example) != want || !slices.Equal(r.Findings[0].Modes, []string{"barred"}) {
		t.Fatalf("Door is %s with %+v, want %s", r.Verdict, r.Findings, want)
	}
	alone := modes.CheckMachine(t.Context(), b.engine, b.targets["Door"], b.opts, modes.Checks{Gaps: true, Reach: true})
	if len(alone.Findings) > 0 {
		t.Errorf("the mode checks alone report %s", alone.Findings[0].Message)
	}
}
