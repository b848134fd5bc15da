// Package library holds the standard library of CIVL-IR, which is written in CIVL-IR.
//
// A name that starts with $ is visible to programs. Here, unlike in a program,
// nothing guards an unsafe operation, a collection can be indexed as the immutable
// slice that it is, and any function can be applied in an expression.
package library

import (
	"embed"
	"io/fs"
)

//go:embed *.cvh
var files embed.FS

// A Header is one file of the library.
type Header struct {
	Name string
	Text []byte
}

// Headers returns all the files, which share one scope.
func Headers() []Header {
	entries, _ := fs.ReadDir(files, ".") // embedded files are always readable
	headers := make([]Header, len(entries))
	for i, entry := range entries {
		headers[i].Name = entry.Name()
		headers[i].Text, _ = fs.ReadFile(files, entry.Name())
	}
	return headers
}
