package check

import (
	"fmt"
	"os"
	"slices"
	"sync"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl"
	"github.com/civlvet/civlvet/ir/lower"
)

// A Package names the source of a Go package.
type Package struct {
	Path      string
	Name      string
	Dir       string
	GoVersion string // "go1.22"; if empty, that of the enclosing module
	Files     []string
	// TestFiles are test files of the same package. An external test package is a
	// Package of its own, with nothing but TestFiles.
	TestFiles []string
	// Bound says that an import declares an interface with a contract, so that there
	// may be targets even without a directive. TestsBound says so of the test files.
	Bound, TestsBound bool
}

// A Unit is some targets, with the directives of their files.
type Unit struct {
	Targets []*ir.Target
	Scan    *Scan
	Lowered *lower.Package // nil for a .cvl file, and for code that was not type-checked
}

// A Loader finds targets. It loads each unit once, and is safe for concurrent use.
type Loader struct {
	config *Config
	lower  *lower.Loader

	mu    sync.Mutex
	units map[string]func() (*Unit, error)
}

// NewLoader returns a loader. It does no work yet.
func NewLoader(config *Config) *Loader {
	return &Loader{
		config: config,
		lower:  lower.NewLoader(lower.Config{Tags: config.BuildTags()}),
		units:  map[string]func() (*Unit, error){},
	}
}

// Load returns the units of a package: its own code, and what its test files add.
// The first is checked without the second, so that a verdict does not depend on
// whether the driver happens to load tests. Code that cannot have a target is not
// type-checked. A compile error is of type [lower.Errors].
func (l *Loader) Load(pkg Package) ([]*Unit, error) {
	pkg.TestFiles = slices.DeleteFunc(slices.Clone(pkg.TestFiles), lower.IsGenerated)
	own, err := l.once(pkg.Path, pkg.Files, func() (*Unit, error) { return l.loadOwn(pkg) })
	if err != nil || len(pkg.TestFiles) == 0 {
		return []*Unit{own}, err
	}
	tests, err := l.once(pkg.Path, pkg.TestFiles, func() (*Unit, error) { return l.loadTests(pkg, own) })
	return []*Unit{own, tests}, err
}

func (l *Loader) once(path string, files []string, load func() (*Unit, error)) (*Unit, error) {
	key := fmt.Sprintf("%q %q", path, slices.Sorted(slices.Values(files)))
	l.mu.Lock()
	if l.units[key] == nil {
		l.units[key] = sync.OnceValues(func() (unit *Unit, err error) {
			defer func() {
				if crash := recover(); crash != nil {
					unit, err = nil, fmt.Errorf("%s: %s", path, describeCrash("loading it", crash))
				}
			}()
			return load()
		})
	}
	get := l.units[key]
	l.mu.Unlock()
	return get()
}

func (l *Loader) loadOwn(pkg Package) (*Unit, error) {
	scan, err := ScanFiles(pkg.Files)
	if err != nil {
		return nil, err
	}
	unit := &Unit{Scan: scan}
	kinds := l.config.Targets
	var wanted []ir.TargetKind
	if kinds.Main && pkg.Name == "main" {
		wanted = append(wanted, ir.TargetMain)
	}
	if kinds.Exported {
		wanted = append(wanted, ir.TargetExported)
	}
	if len(pkg.Files) > 0 && (len(wanted) > 0 || scan.hasTargets || pkg.Bound) {
		unit.Targets, err = l.targets(unit, pkg, pkg.Files, wanted)
	}
	return unit, err
}

func (l *Loader) loadTests(pkg Package, own *Unit) (*Unit, error) {
	scan, err := ScanFiles(pkg.TestFiles)
	if err != nil {
		return nil, err
	}
	unit := &Unit{Scan: scan}
	kinds := l.config.Targets
	var wanted []ir.TargetKind
	if kinds.Tests && scan.mentionsTest {
		wanted = append(wanted, ir.TargetTest)
	}
	if kinds.Fuzz && scan.mentionsFuzz {
		wanted = append(wanted, ir.TargetFuzz)
	}
	if len(wanted) == 0 && !scan.hasTargets && !pkg.Bound && !pkg.TestsBound && !own.Scan.Binds {
		return unit, nil
	}
	all, err := l.targets(unit, pkg, slices.Concat(pkg.Files, pkg.TestFiles), wanted)
	known := map[ir.Pos]bool{}
	for _, t := range own.Targets {
		known[t.Pos] = true
	}
	unit.Targets = slices.DeleteFunc(all, func(t *ir.Target) bool { return known[t.Pos] })
	return unit, err
}

// targets type-checks files, and returns the targets that contracts make and those of the extra kinds.
func (l *Loader) targets(unit *Unit, pkg Package, files []string, extra []ir.TargetKind) ([]*ir.Target, error) {
	loaded, err := l.lower.Load(lower.Source{Path: pkg.Path, Dir: pkg.Dir, Files: files, GoVersion: pkg.GoVersion})
	if err != nil {
		return nil, err
	}
	unit.Lowered = loaded
	return l.selected(loaded.Targets(append(extra, ir.TargetContract, ir.TargetMachine, ir.TargetSpec)...)), nil
}

func (l *Loader) selected(targets []*ir.Target) []*ir.Target {
	return slices.DeleteFunc(slices.Clone(targets), func(t *ir.Target) bool { return !l.config.Run.Matches(t.Name) })
}

// LoadIR returns the unit of a .cvl file.
func (l *Loader) LoadIR(file string) (*Unit, error) {
	return l.once(file, nil, func() (*Unit, error) {
		src, err := os.ReadFile(file)
		if err != nil {
			return nil, err
		}
		// A syntax error is a fault of main, and -run must not hide it.
		all := cvl.Parse(file, src)
		if len(all) == 1 && len(all[0].Faults) > 0 {
			return &Unit{Targets: all, Scan: new(Scan)}, nil
		}
		return &Unit{Targets: l.selected(all), Scan: new(Scan)}, nil
	})
}
