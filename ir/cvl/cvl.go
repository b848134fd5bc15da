// Package cvl reads CIVL-IR text: it parses a .cvl file, checks its types and
// translates it to the program graphs of package ir. The language is in docs/ir.md.
package cvl

import (
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/check"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// MaxSize is the size in bytes of the largest file that [Parse] accepts.
const MaxSize = syntax.MaxSize

// Parse returns the targets of the file with the given name and contents. A syntax
// or type error gives the target main a fault, and then no target can be run.
func Parse(filename string, src []byte) []*ir.Target {
	file, err := syntax.Parse(filename, src)
	if err != nil {
		return []*ir.Target{check.Invalid(filename, err)}
	}
	return check.File(file)
}
