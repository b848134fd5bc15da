// Multichecker runs civlvet's analyzers together with others.
package main

import (
	"golang.org/x/tools/go/analysis/multichecker"
	"golang.org/x/tools/go/analysis/passes/printf"

	"github.com/civlvet/civlvet/analyzers"
)

func main() { multichecker.Main(append(analyzers.All, printf.Analyzer)...) }
