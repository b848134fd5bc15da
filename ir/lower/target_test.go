package lower

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/ir"
)

// describeTargets gives a line for each target, after validating the user code that it reaches.
func describeTargets(t *testing.T, targets []*ir.Target) []string {
	t.Helper()
	var lines []string
	seen := map[*ir.Func]bool{}
	var validate func(f *ir.Func)
	validate = func(f *ir.Func) {
		if seen[f] || f.Origin != ir.OriginUser && f.Package != targets[0].Package && !f.Spec {
			return
		}
		seen[f] = true
		if _, err := f.Body(); err != nil && (f.Spec || strings.Contains(err.Error(), "internal error") || strings.Contains(err.Error(), "built")) {
			t.Errorf("%s: %v", f.Name, err)
		} else if err := ir.Validate(f); err != nil {
			t.Errorf("%s: %v", f.Name, err)
		}
		for _, callee := range mentioned(f) {
			validate(callee)
		}
	}
	for _, target := range targets {
		line := target.Name
		if len(target.Instances) > 1 {
			line += fmt.Sprintf(" x%d", len(target.Instances))
		}
		if len(target.Faults) > 0 {
			lines = append(lines, fmt.Sprintf("%s: %s: %s", line, target.Faults[0].Category, target.Faults[0].Message))
			continue
		}
		lines = append(lines, line)
		for _, instance := range target.Instances {
			validate(instance.Func)
			if instance.Machine != nil {
				for _, step := range instance.Machine.Methods {
					validate(step)
				}
			}
		}
	}
	return lines
}

func wantTargets(t *testing.T, p *Package, kind ir.TargetKind, want ...string) {
	t.Helper()
	if got := describeTargets(t, p.Targets(kind)); !slices.Equal(got, want) {
		t.Errorf("got targets\n\t%s\nwant\n\t%s", strings.Join(got, "\n\t"), strings.Join(want, "\n\t"))
	}
}

func TestEveryFormIsLowered(t *testing.T) {
	source, err := os.ReadFile(filepath.Join("..", "..", "contracts", "testdata", "good.go"))
	if err != nil {
		t.Fatal(err)
	}
	wantTargets(t, loadSource(t, string(source)), ir.TargetContract, "Stack", "Forms", "Names", "Frame", "Loops", "Larger x14")
}

func TestWhatIsATarget(t *testing.T) {
	p := loadSource(t, `package m

type Picker interface {
	//civl:requires n > 0
	//civl:ensures result < n
	Pick(n int) int
}

type First struct{}
type Picky struct{}
type Unrelated struct{}

func (First) Pick(int) int { return 0 }

//civl:requires n > 1
func (*Picky) Pick(n int) int { return 1 }

func (Unrelated) Pick(n int) int { return n }

var _, _ Picker = First{}, &Picky{}

//civl:invariant self > 0
type Positive int

func One() (Positive, error) { return 1, nil }
func (p *Positive) Double()  { *p *= 2 }
func (p *Positive) halve()   { *p /= 2 }

//civl:atomic
func Step() {}

//civl:check
func Least[T interface{ Less(T) bool }, P interface{ *U; Set(T) }, U any](a, b T, p P) {
	if a.Less(b) {
		p.Set(a)
	}
}

type Base struct{ n int }

//civl:requires b.n > 0
func (b *Base) Take() { b.n-- }

//civl:machine NewPool
type Pool struct{ Base }

func NewPool() Pool { return Pool{} }
`)
	wantTargets(t, p, ir.TargetContract, "First.Pick", "Picky.Pick x2", "One", "Positive.Double", "Least", "Base.Take", "Pool")
	wantTargets(t, p, ir.TargetExported, "First.Pick", "Picky.Pick x2", "Unrelated.Pick", "One", "Positive.Double", "Step", "Least", "Base.Take", "NewPool")
}

func TestSideEffects(t *testing.T) {
	p := loadSource(t, `package m

import "sync/atomic"

type T struct {
	n    int
	next *T
	flag atomic.Bool
}

var calls int

func bump(t *T) bool    { t.next.n++; return true }
func count() bool       { calls++; return true }
func scratch(n int) bool { t := T{next: new(T)}; return bump(&t) }

//civl:func counted() bool = count()

//civl:requires forall i in 0..3 :: bump(t)
func Writes(t *T) {}

//civl:requires scratch(1) && t.flag.Load()
func Reads(t *T) {}

//civl:requires t.flag.Swap(true)
func Swaps(t *T) {}

func Receives(c chan bool) {
	//civl:assert <-c
}

//civl:ensures counted()
func Counts() {}
`)
	wantTargets(t, p, ir.TargetContract,
		"counted: contract: specification function counted has a side effect: it calls count, which writes calls",
		"Writes: contract: the clause forall i in 0..3 :: bump(t) has a side effect: it calls bump, which writes the field n",
		"Reads",
		"Swaps: contract: the clause t.flag.Swap(true) has a side effect: it calls atomic.Bool.Swap",
		"Receives: contract: the clause <-c has a side effect: it receives from a channel",
		"Counts: contract: the clause counted() has a side effect: it calls counted, which calls count, which writes calls")
}

func TestExternsReachOnlyDependents(t *testing.T) {
	const use = "\n//civl:check\nfunc F() int { return lib.Get() }\n"
	dir := writeModule(t,
		"lib/p.go", "package lib\nfunc Get() int { return 1 }\n",
		"spec/p.go", "package spec\n//civl:extern example.com/m/lib.Get\n//civl:ensures result > 0\n",
		"with/p.go", "package with\nimport (\"example.com/m/lib\"; _ \"example.com/m/spec\")"+use,
		"without/p.go", "package without\nimport \"example.com/m/lib\""+use)
	loader := NewLoader(Config{})
	for _, name := range []string{"with", "without"} {
		p, err := loader.Load(Source{Path: "example.com/m/" + name, Dir: filepath.Join(dir, name), Files: []string{"p.go"}})
		if err != nil {
			t.Fatal(err)
		}
		c := mentioned(p.Targets(ir.TargetContract)[0].Instances[0].Func)[0].Contract()
		if trusted := c != nil && c.Trusted; trusted != (name == "with") {
			t.Errorf("%s: lib.Get is trusted: %v", name, trusted)
		}
	}
}

func TestExternReplacesModel(t *testing.T) {
	p := loadSource(t, "package m\nimport \"math/rand\"\n//civl:extern math/rand.Int\n\n//civl:check\nfunc F() int { return rand.Int() }\n")
	// The engine does not list a model among what a proof rests on.
	if f := mentioned(p.Targets(ir.TargetContract)[0].Instances[0].Func)[0]; f.Origin != ir.OriginLibrary || !f.Contract().Trusted {
		t.Errorf("%s has origin %d and contract %+v", f.Name, f.Origin, f.Contract())
	}
}

// mentioned returns the functions that a function's body and contract name.
func mentioned(f *ir.Func) []*ir.Func {
	var found []*ir.Func
	seen := map[any]bool{}
	var walk func(v reflect.Value)
	walk = func(v reflect.Value) {
		switch v.Kind() {
		case reflect.Pointer, reflect.Interface:
			if v.IsNil() || v.Kind() == reflect.Pointer && seen[v.Interface()] {
				return
			}
			switch node := v.Interface().(type) {
			case *ir.Func:
				found = append(found, node)
			case *ir.Type, *ir.Var, *ir.Const, *ir.RuntimeType:
			default:
				seen[node] = v.Kind() == reflect.Pointer
				walk(v.Elem())
			}
		case reflect.Slice:
			for i := range v.Len() {
				walk(v.Index(i))
			}
		case reflect.Struct:
			for _, field := range v.Fields() {
				walk(field)
			}
		}
	}
	body, _ := f.Body()
	walk(reflect.ValueOf(body))
	walk(reflect.ValueOf(f.Contract()))
	return found
}
