package cvl_test

import (
	"errors"
	"math/big"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/civlvet/civlvet/engine"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl"
	"github.com/civlvet/civlvet/modes"
)

// outcomes returns each target's verdict, then the categories of its findings or its reason.
func outcomes(t *testing.T, e *engine.Engine, targets []*ir.Target) map[string]string {
	opts := modes.NewRewriter().Install(engine.Options{Unwind: 8, Timeout: time.Minute})
	got := map[string]string{}
	for _, target := range targets {
		if target.Kind == ir.TargetSpec {
			continue
		}
		r := e.Check(t.Context(), target, opts)
		words := []string{string(r.Verdict)}
		for _, f := range r.Findings {
			words = append(words, string(f.Category))
		}
		if r.Verdict == result.Unknown || r.Verdict == result.Bounded {
			words = append(words, r.Reason)
		}
		got[target.Name] = strings.Join(slices.Compact(words), " ")
	}
	return got
}

// meet checks a program against its "// expect NAME: OUTCOME" lines, which give how the outcome starts.
func meet(t *testing.T, e *engine.Engine, src []byte, targets []*ir.Target) {
	got := outcomes(t, e, targets)
	for _, expect := range regexp.MustCompile(`// expect (\w+): (.*)`).FindAllStringSubmatch(string(src), -1) {
		if !strings.HasPrefix(got[expect[1]], expect[2]) {
			t.Errorf("%s: want %s, got %q", expect[1], expect[2], got[expect[1]])
		}
	}
}

func TestVerdicts(t *testing.T) {
	if _, err := exec.LookPath("z3"); err != nil {
		t.Skip("z3 is not installed")
	}
	e := engine.New("auto")
	defer e.Close()
	for file, src := range samples(t, "testdata/*.cvl") {
		targets := cvl.Parse(file, src)
		t.Run(file, func(t *testing.T) { meet(t, e, src, targets) })
		t.Run(file+" printed", func(t *testing.T) { meet(t, e, src, cvl.Parse("printed.cvl", printed(t, targets))) })
	}
}

func TestRegisteredFunctions(t *testing.T) {
	src := []byte(`
$system_f<"example", "numbers"> $int gcd($int a, $int b);
$system_f<"example", "numbers"> $real halve($real *x);
$system_f<"example", "numbers"> $int broken();
$system_f<"example", "numbers"> $bool mistyped();

// expect concrete: proved
void concrete() $requires($true) {
  $real x = 3.0; $real was; $int g;
  g = gcd(36893488147419103232, 12);
  was = halve(&x);
  $assert g == 4 && was == 3.0 && x == 1.5;
}

// expect symbolic: proved
void symbolic($int n) $requires(0 < n && n < 5) { $int g; g = gcd(n, 12); $assert g == n; }

// expect wrong: violated assert
void wrong($int n) $requires(0 < n && n < 6) { $int g; g = gcd(n, 12); $assert g == n; }

// expect endless: bounded
void endless($int n) $requires(0 < n) { $int g; g = gcd(n, 12); $assert g > 0; }

// expect frame: violated assigns
void frame($real *p) $requires($valid(p) && *p == 1.0) $assigns() { halve(p); }

// expect fails: unknown the system function broken: out of order
void fails() $requires($true) { broken(); }

// expect main: unknown the system function mistyped: it does not give
void main() { mistyped(); }`)
	e := engine.New("auto")
	defer e.Close()
	for name, f := range map[string]engine.SystemFunc{
		"gcd": func(call engine.SystemCall) (*ir.Const, error) {
			gcd := new(big.Int).GCD(nil, nil, call.Arg(0).Num.Num(), call.Arg(1).Num.Num())
			return &ir.Const{T: ir.Int, Num: new(big.Rat).SetInt(gcd)}, nil
		},
		"halve": func(call engine.SystemCall) (*ir.Const, error) {
			x := call.Load(0)
			call.Store(0, &ir.Const{T: ir.Real, Num: new(big.Rat).Mul(x.Num, big.NewRat(1, 2))})
			return x, nil
		},
		"broken":   func(engine.SystemCall) (*ir.Const, error) { return nil, errors.New("out of order") },
		"mistyped": func(engine.SystemCall) (*ir.Const, error) { return &ir.Const{T: ir.Int8}, nil },
	} {
		e.Register("example", "numbers", name, f)
	}
	meet(t, e, src, cvl.Parse("registered.cvl", src))
}
