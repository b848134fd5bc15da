package lower

import (
	"bytes"
	"go/types"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower/internal/load"
	"github.com/civlvet/civlvet/ir/lower/internal/models"
)

// A census validates functions, with the literals, wrappers and instances that they refer to.
type census struct {
	t                *testing.T
	p                *Package
	seen             map[*ir.Func]bool
	lowered, without int
}

func (c *census) unit(u *load.Unit) {
	var funcs []*ir.Func
	c.p.locked(func() {
		for _, decl := range u.Funcs() {
			if sig := decl.Obj.Signature(); sig.TypeParams().Len()+sig.RecvTypeParams().Len() == 0 {
				funcs = append(funcs, c.p.funcOf(decl.Obj).ir)
			}
		}
		for _, action := range c.p.loader.scan(u).actions {
			funcs = append(funcs, c.p.actionFunc(u, action).ir)
		}
		for _, name := range u.Types.Scope().Names() {
			if v, ok := u.Types.Scope().Lookup(name).(*types.Var); ok {
				if init := c.p.initOf(u, v); init != nil {
					funcs = append(funcs, init)
				}
			}
		}
	})
	for len(funcs) > 0 {
		for _, f := range funcs {
			c.validate(f)
		}
		funcs = nil
		c.p.locked(func() {
			for _, f := range c.p.otherFuncs {
				if !c.seen[f.ir] {
					funcs = append(funcs, f.ir)
				}
			}
		})
	}
}

func (c *census) validate(f *ir.Func) {
	if c.seen[f] {
		return
	}
	c.seen[f] = true
	if f.Kind != ir.Defined {
		return
	}
	_, err := f.Body()
	switch {
	case err == nil:
		c.lowered++
	case strings.Contains(err.Error(), "internal error"), f.Origin == ir.OriginModel && !strings.Contains(err.Error(), "has no Go body"):
		c.t.Errorf("%s: %v", f.Pos, err)
	default:
		c.without++
		if testing.Verbose() && !strings.Contains(err.Error(), "has no Go body") {
			c.t.Logf("%s: %v", f.Pos, err)
		}
	}
	if err := ir.Validate(f); err != nil {
		c.t.Errorf("%s: %v", f.Package, err)
	}
}

func takeCensus(t *testing.T, paths []string, env ...string) {
	c := &census{t: t, p: loadSource(t, "package p", env...), seen: map[*ir.Func]bool{}}
	for _, path := range paths {
		var u *load.Unit
		var err error
		c.p.locked(func() { u, err = c.p.unit.ImportStandard(path) })
		if err != nil {
			t.Errorf("%s: %v", path, err)
			continue
		}
		c.unit(u)
	}
	t.Logf("%d functions lowered, %d without a body", c.lowered, c.without)
	if c.lowered < 10*c.without {
		t.Errorf("only %d functions have a body, and %d have none", c.lowered, c.without)
	}
}

func TestLowerStandardLibrary(t *testing.T) {
	paths := strings.Fields("strings strconv sort math/big math/cmplx container/list regexp/syntax go/parser text/tabwriter")
	if os.Getenv("CIVLVET_LONG") != "" {
		list := exec.Command("go", "list", "-tags=purego", "-f", "{{if .GoFiles}}{{.ImportPath}}{{end}}", "std")
		list.Env = append(os.Environ(), "CGO_ENABLED=0")
		out, err := list.Output()
		if err != nil {
			t.Fatal(err)
		}
		paths = strings.Fields(strings.Replace(string(out), "\nunsafe\n", "\n", 1))
	}
	takeCensus(t, paths)
}

func TestLowerFor32Bits(t *testing.T) {
	takeCensus(t, []string{"strconv", "math/bits", "bytes", rtPath}, "GOARCH=386")
}

func TestLowerModels(t *testing.T) { takeCensus(t, models.Paths()) }

// The toolchain's own test programs use the language's odd corners.
func TestLowerToolchainPrograms(t *testing.T) {
	goroot, err := exec.Command("go", "env", "GOROOT").Output()
	if err != nil {
		t.Fatal(err)
	}
	folders := []string{"ken"}
	if os.Getenv("CIVLVET_LONG") != "" {
		folders = append(folders, ".", "chan", "interface", "typeparam", "abi", "fixedbugs")
	}
	loader, programs := NewLoader(Config{}), 0
	for _, folder := range folders {
		files, _ := filepath.Glob(filepath.Join(strings.TrimSpace(string(goroot)), "test", folder, "*.go"))
		for _, file := range files {
			if text, _ := os.ReadFile(file); !bytes.HasPrefix(text, []byte("// run\n")) || bytes.Contains(text, []byte("//go:build")) {
				continue
			}
			p, err := loader.Load(Source{Files: []string{file}})
			if err != nil {
				t.Errorf("%s: %v", file, err)
				continue
			}
			programs++
			(&census{t: t, p: p, seen: map[*ir.Func]bool{}}).unit(p.unit)
		}
	}
	if programs == 0 {
		t.Skip("this toolchain came without its test programs")
	}
}
