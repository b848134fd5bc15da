package contracts

import (
	"go/ast"
	"go/token"
	"go/types"
)

// A Source is a package that has passed its type check.
type Source struct {
	Fset  *token.FileSet
	Files []*ast.File // parsed with comments
	Types *types.Package
	Info  *types.Info // with every map
	// Import returns a package named by [File.Imports]. It may be nil.
	Import func(path string) (*types.Package, error)
}

// A Package holds the contracts of a package.
type Package struct{ Files []*File }

// Elaborate adds a package's clauses to its syntax and type information, in place.
// It returns nil if the package has no directive.
func Elaborate(src Source) *Package {
	var p Package
	for _, file := range src.Files {
		if f := Scan(src.Fset, file); f.HasTargets() {
			p.Files = append(p.Files, f)
		}
	}
	if p.Files == nil {
		return nil
	}
	return &p
}
