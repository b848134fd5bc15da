// Package lower loads Go packages from source and translates them to CIVL-IR.
//
// Work is done on demand: a function is type-checked, built as go/ssa and lowered
// only when the engine asks for its body. All that Go leaves implicit is made
// explicit. Each run-time check is a branch to a throw, and defer and recover are
// control flow over the variables of package civl/rt, in internal/models.
package lower

import (
	"fmt"
	"go/token"
	"go/types"
	"strings"
	"sync"

	"golang.org/x/tools/go/ssa"
	"golang.org/x/tools/go/types/typeutil"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

// A Config says how to find packages. The zero Config is the go command's own.
type Config struct {
	Env  []string // of the go command, with any GOOS, GOARCH and GOFLAGS; nil for this process's
	Tags []string // build tags
}

// A Source is a package to check.
type Source struct {
	Path      string   // its import path; for an external test package, with "_test"
	Dir       string   // defaults to the directory of the first file
	Files     []string // with any test files
	GoVersion string   // "go1.22"; defaults to that of the enclosing module
}

// A Loader loads packages, sharing the work on their dependencies. It is safe for concurrent use.
type Loader struct {
	mu    sync.Mutex // guards the loader and all its packages
	units *load.Loader
	ssa   ssaProgram
	scans map[*load.Unit]*unitScan
	loaderContracts
}

// NewLoader returns a loader. It does no work yet.
func NewLoader(cfg Config) *Loader {
	l := &Loader{scans: map[*load.Unit]*unitScan{}}
	l.units = load.New(load.Config{Env: cfg.Env, Tags: cfg.Tags, Elaborated: l.elaborated})
	l.ssa.units = l.units
	return l
}

// An Error is a compile error.
type Error struct {
	Pos     ir.Pos
	Message string
}

// Errors lists the compile errors of a package.
type Errors []Error

func (es Errors) Error() string {
	lines := make([]string, len(es))
	for i, e := range es {
		lines[i] = e.Pos.String() + ": " + e.Message
	}
	return strings.Join(lines, "\n")
}

// A Package is a checked package and the program that it reaches. Packages share no
// IR, so what is said of one does not depend on which others are loaded.
type Package struct {
	Path, Name string

	loader *Loader
	unit   *load.Unit
	word   *ir.Type // int

	types        ir.Types
	irTypes      typeutil.Map // underlying type -> *ir.Type
	unfilled     []func()     // the structs whose fields are yet to be translated
	tuples       map[string]*ir.Type
	runtimeTypes typeutil.Map // type -> *ir.RuntimeType
	methods      map[*types.Func]*ir.Method

	declaredFuncs map[*types.Func]*function
	otherFuncs    map[*ssa.Function]*function
	supportFuncs  map[[2]string]*ir.Func // by path and name
	systems       map[systemKey]*ir.Func
	globals       map[*types.Var]*ir.Var
	zeroBases     map[*ir.Type]*ir.Var
	plans         map[*load.Unit]*initPlan
	uses          map[*types.Var]effects
	homeUses      map[*types.Var]effects // by its own package, without the tests
	program       *ir.Func

	packageContracts
}

// Load type-checks a package. If it does not compile, the error is of type [Errors].
func (l *Loader) Load(src Source) (p *Package, err error) {
	l.mu.Lock()
	defer l.mu.Unlock()
	defer recoverAs(&err, "loading "+src.Path)
	unit, compileErrors, err := l.units.Root(load.Request(src))
	if err != nil {
		return nil, err
	}
	if len(compileErrors) > 0 {
		errs := make(Errors, len(compileErrors))
		for i, e := range compileErrors {
			errs[i] = Error{position(e.Pos), e.Message}
		}
		return nil, errs
	}
	p = &Package{
		Path: unit.Path, Name: unit.Name, loader: l, unit: unit, word: ir.Int64,
		tuples:        map[string]*ir.Type{},
		methods:       map[*types.Func]*ir.Method{},
		declaredFuncs: map[*types.Func]*function{},
		otherFuncs:    map[*ssa.Function]*function{},
		supportFuncs:  map[[2]string]*ir.Func{},
		systems:       map[systemKey]*ir.Func{},
		globals:       map[*types.Var]*ir.Var{},
		zeroBases:     map[*ir.Type]*ir.Var{},
		plans:         map[*load.Unit]*initPlan{},
		uses:          map[*types.Var]effects{},
	}
	if p.sizeof(types.Typ[types.Int]) == 4 {
		p.word = ir.Int32
	}
	return p, nil
}

// locked runs f under the loader's lock, which every use of go/types and go/ssa needs.
func (p *Package) locked(f func()) {
	p.loader.mu.Lock()
	defer p.loader.mu.Unlock()
	f()
}

// recoverAs, when deferred, turns a crash into an error that names the phase.
func recoverAs(err *error, phase string) {
	if r := recover(); r != nil {
		*err = fmt.Errorf("internal error %s: %v", phase, r)
	}
}

func (p *Package) pos(pos token.Pos) ir.Pos { return position(p.unit.Fset.Position(pos)) }

func position(pos token.Position) ir.Pos {
	return ir.Pos{File: pos.Filename, Line: int32(pos.Line), Col: int32(pos.Column)}
}

func (p *Package) sizeof(t types.Type) int64 { return p.loader.units.Sizes.Sizeof(t) }

func (p *Package) unitOf(pkg *types.Package) *load.Unit { return p.loader.units.UnitOf(pkg) }

// isUser reports whether a unit is in the module being checked.
func (p *Package) isUser(u *load.Unit) bool {
	return u == p.unit || u.Path+"_test" == p.Path || !u.Std && u.Module != "" && u.Module == p.unit.Module
}

// origin says whose code is at pos in u.
func (p *Package) origin(u *load.Unit, pos token.Pos) ir.Origin {
	switch {
	case u == nil:
		return ir.OriginLibrary
	case u.Std && u.IsModel(u.FileAt(pos)):
		return ir.OriginModel
	case p.isUser(u):
		return ir.OriginUser
	}
	return ir.OriginLibrary
}
