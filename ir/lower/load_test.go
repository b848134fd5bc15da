package lower

import (
	"errors"
	"fmt"
	"go/types"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/ir"
)

func (p *Package) funcNamed(name string) (f *ir.Func) {
	p.locked(func() { f = p.funcOf(p.unit.Types.Scope().Lookup(name).(*types.Func)).ir })
	return f
}

func mustLoad(t *testing.T, l *Loader, path, dir string, files ...string) *Package {
	t.Helper()
	p, err := l.Load(Source{Path: path, Dir: dir, Files: files})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestCompileErrors(t *testing.T) {
	for source, want := range map[string]string{
		"package p\nfunc f() int { return \"\" }": "p.go:2:23: cannot use",
		"package p\nfunc f() { x := 1 }":          "p.go:2:12: declared and not used",
		"package p\nfunc f( {":                    "p.go:2:9: expected",
		"":                                        "p.go:1:1: expected 'package'",
		"package p\nimport _ \"example.com/m/missing\"":   "p.go:2:10: could not import",
		"package p\nimport _ \"civl/prim\"":               "p.go:2:10: could not import",
		"package p\nimport \"fmt\"\nvar _ = fmt.Nonesuch": "p.go:3:13: undefined",
	} {
		dir := writeModule(t, "p.go", source)
		_, err := NewLoader(Config{Env: append(os.Environ(), "GOPROXY=off")}).Load(Source{Dir: dir, Files: []string{"p.go"}})
		if _, ok := errors.AsType[Errors](err); !ok || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", source, err, want)
		}
	}
}

func TestMissingFile(t *testing.T) {
	if _, err := NewLoader(Config{}).Load(Source{Dir: t.TempDir(), Files: []string{"p.go"}}); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("got %v", err)
	}
}

func TestWhatAModelLacksIsNoCompileError(t *testing.T) {
	p := loadSource(t, `package p
import "runtime"
type holder struct{ r runtime.MemProfileRecord }
func direct() int64 { var r runtime.MemProfileRecord; return r.InUseBytes() }
func indirect(h *holder) int64 { return h.r.AllocBytes }
func fine(h *holder) bool { return h == nil }`)
	if _, err := p.funcNamed("fine").Body(); err != nil {
		t.Error(err)
	}
	for _, name := range []string{"direct", "indirect"} {
		if _, err := p.funcNamed(name).Body(); err != nil && !strings.Contains(err.Error(), "not modelled") {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestOnlyWhatIsNeededIsLoaded(t *testing.T) {
	p := loadSource(t, "package p\nimport \"strconv\"\nvar _ = strconv.Itoa")
	for _, u := range p.loader.units.Checked() {
		if u.Path == "runtime" || u.Path == "unicode" || u.Path == "syscall" {
			t.Errorf("%s was loaded", u.Path)
		}
	}
}

func TestTagsAndPlatform(t *testing.T) {
	dir := writeModule(t,
		"p.go", "package p\nimport \"example.com/m/dep\"\nfunc F(n int) { var _ [0]int = [dep.Tag + dep.OS]int{} }",
		"dep/on.go", "//go:build on\npackage dep\nconst Tag = 0",
		"dep/off.go", "//go:build !on\npackage dep\nconst Tag = 1",
		"dep/os_plan9.go", "package dep\nconst OS = 0",
		"dep/os.go", "//go:build !plan9\npackage dep\nconst OS = 1")
	env := append(os.Environ(), "GOOS=plan9", "GOARCH=386")
	p := mustLoad(t, NewLoader(Config{Env: env, Tags: []string{"on"}}), "example.com/m", dir, "p.go")
	if got := p.funcNamed("F").Params[0].T; got != ir.Int32 {
		t.Errorf("int is %v", got)
	}
	mustLoad(t, NewLoader(Config{Env: append(env, "GOFLAGS=-tags=on")}), "example.com/m", dir, "p.go")
	if _, err := NewLoader(Config{Env: env}).Load(Source{Dir: dir, Files: []string{"p.go"}}); err == nil {
		t.Error("the file for the tag was used without it")
	}
}

func TestExternalTestSeesOneVariant(t *testing.T) {
	dir := writeModule(t,
		"p.go", "package p\ntype T struct{ n int }",
		"export_test.go", "package p\nfunc (t T) N() int { return t.n }",
		"helper/helper.go", "package helper\nimport p \"example.com/m\"\nfunc New() p.T { return p.T{} }",
		"x_test.go", "package p_test\nimport (p \"example.com/m\"; \"example.com/m/helper\")\nvar v p.T = helper.New()\nvar _ = v.N()")
	l := NewLoader(Config{})
	mustLoad(t, l, "example.com/m/helper", filepath.Join(dir, "helper"), "helper.go")
	mustLoad(t, l, "example.com/m_test", dir, "x_test.go")
}

func TestTypesWithOneUnderlyingTypeAreOne(t *testing.T) {
	params := loadSource(t, `package p
type A struct{ next *A }
type B A
type F func() F
type C struct{ other *A }
func f(a *A, b *B, c *C, f F, g func() F) {}`).funcNamed("f").Params
	if params[0].T != params[1].T || params[0].T.Elem.Fields[0].Type != params[0].T || params[0].T == params[2].T {
		t.Errorf("structs: %v, %v, %v", params[0].T, params[1].T, params[2].T)
	}
	if f := params[3].T; f.Result != f || f != params[4].T {
		t.Errorf("funcs: %v, %v", f, params[4].T)
	}
}

func TestInstanceOnRequest(t *testing.T) {
	p := loadSource(t, "package p\nfunc id[T any](x T) T { return x }\ntype box[T any] struct{ v T }\nfunc (b *box[T]) get() T { return b.v }")
	var funcs []*ir.Func
	p.locked(func() {
		scope := p.unit.Types.Scope()
		for _, obj := range []*types.Func{scope.Lookup("id").(*types.Func), scope.Lookup("box").Type().(*types.Named).Method(0)} {
			funcs = append(funcs, p.funcOf(obj, types.Typ[types.Float32]).ir)
		}
	})
	for _, f := range funcs {
		if _, err := f.Body(); err != nil || f.Result != ir.Float32 {
			t.Errorf("%s returns %v: %v", f.Name, f.Result, err)
		}
	}
}

func TestOnlyCodeThatUsesCgoHasNoBody(t *testing.T) {
	dir := writeModule(t,
		"p.go", `package p
import "C"
import "example.com/m/dep"
var limit C.int
func direct() int { return int(C.rand()) }
func indirect() bool { return limit > 0 }
func pure(x int) int { return dep.Double(x) }`,
		"dep/dep.go", "package dep\nimport \"C\"\nfunc Double(x int) int { return 2 * x }\nfunc Rand() int { return int(C.rand()) }")
	p := mustLoad(t, NewLoader(Config{}), "example.com/m", dir, "p.go")
	for name, want := range map[string]string{"direct": "cgo: C.rand", "indirect": "limit has no valid type", "pure": "<nil>"} {
		if _, err := p.funcNamed(name).Body(); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s: got %v, want %s", name, err, want)
		}
	}
}
