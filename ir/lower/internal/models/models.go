// Package models holds the Go source that stands in for parts of the standard
// library, under _src/<import path>.
//
// A model patches the real package: its declarations are added, and real ones of
// the same name are dropped, a type together with its methods. With a file named
// REPLACE in its directory, a model is the whole package.
//
// Two packages exist only here. A call of civl/prim's function Xyz is a call of the
// system function "xyz", and civl/rt is the run-time support of lowered code.
//
// The comment //model:unmonitored anywhere in a file makes its functions
// unmonitored. In the doc comment of a struct type, //model:zeroinput and
// //model:noinput REASON say what an input of that type is. On a function,
// //model:real NAME keeps the real one under that name, and //model:abstract makes it
// uninterpreted. On a variable, //model:perprocess gives each process its own.
//
// A model may give a type the method civlInvariant, which assumes what its own package
// maintains. Each exported method calls it first, so that a value that is an input is
// one that a program could have made.
package models

import (
	"embed"
	"io/fs"
	"path"
	"strings"
)

//go:embed all:_src
var sources embed.FS

// A File is one source file of a model.
type File struct {
	Name string // "sync/mutex.go"
	Text []byte
}

// Lookup returns the model of a package, if any, and whether it is the whole package.
func Lookup(importPath string) (files []File, replaces bool) {
	dir := path.Join("_src", importPath)
	entries, err := fs.ReadDir(sources, dir)
	if err != nil {
		return nil, false
	}
	for _, entry := range entries {
		name := entry.Name()
		replaces = replaces || name == "REPLACE"
		if !strings.HasSuffix(name, ".go") {
			continue
		}
		if text, err := sources.ReadFile(path.Join(dir, name)); err == nil {
			files = append(files, File{path.Join(importPath, name), text})
		}
	}
	return files, replaces
}

// Paths returns the import path of each package that has a model.
func Paths() []string {
	var paths []string
	_ = fs.WalkDir(sources, "_src", func(name string, entry fs.DirEntry, _ error) error {
		importPath := strings.TrimPrefix(name, "_src/")
		if files, _ := Lookup(importPath); entry.IsDir() && len(files) > 0 {
			paths = append(paths, importPath)
		}
		return nil
	})
	return paths
}
