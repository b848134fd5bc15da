// Civlvet proves or refutes the contracts of Go packages and CIVL-IR files.
//
// Usage:
//
//	civlvet [flags] packages | files.go | files.cvl
//
// The same binary is a tool for go vet:
//
//	go vet -vettool=$(which civlvet) ./...
//
// Run "civlvet help" for the flags.
package main

import (
	"os"

	"github.com/civlvet/civlvet/cmd/civlvet/internal/cli"
)

func main() { os.Exit(cli.Main(os.Args[1:])) }
