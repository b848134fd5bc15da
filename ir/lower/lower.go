// Package lower loads Go packages from source and translates them to CIVL-IR.
package lower

import (
	"errors"

	"github.com/civlvet/civlvet/ir"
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
type Loader struct{}

// NewLoader returns a loader. It does no work yet.
func NewLoader(cfg Config) *Loader { return &Loader{} }

// An Error is a compile error.
type Error struct {
	Pos     ir.Pos
	Message string
}

// Errors lists the compile errors of a package.
type Errors []Error

func (es Errors) Error() string { return es[0].Pos.String() + ": " + es[0].Message }

// A Package is a checked package and the program that it reaches.
type Package struct{ Path, Name string }

// Load type-checks a package. If it does not compile, the error is of type [Errors].
func (l *Loader) Load(src Source) (*Package, error) { return nil, errors.ErrUnsupported }
