package cli

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/tools/go/analysis/unitchecker"

	"github.com/civlvet/civlvet/analyzers"
	"github.com/civlvet/civlvet/analyzers/check"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/cache"
)

// calledByVet recognizes the three ways in which go vet calls its tool.
func calledByVet(args []string) bool {
	return slices.Equal(args, []string{"-V=full"}) || slices.Equal(args, []string{"-flags"}) ||
		len(args) > 0 && filepath.Base(args[len(args)-1]) == "vet.cfg"
}

// vet is the tool that go vet runs on each package. Except for -V it does not return.
func vet(args []string) error {
	config := check.NewConfig()
	if args[0] == "-V=full" {
		return printToolID(config)
	}
	// go vet passes -tags on, but unitchecker drops it.
	for i, arg := range args[:len(args)-1] {
		name, value, hasValue := strings.Cut(strings.TrimLeft(arg, "-"), "=")
		if name == "tags" && hasValue {
			config.Tags = value
		} else if name == "tags" {
			config.Tags = args[i+1]
		}
	}
	tuneGC(0)
	unitchecker.Main(analyzers.New(config)...)
	return nil
}

// printToolID prints what go vet keys its cache on. The solvers are part of it, so
// that installing one is enough to get rid of a cached unknown.
func printToolID(config *check.Config) error {
	executable, err := cache.Executable()
	if err != nil {
		return err
	}
	checker := check.NewChecker(config, check.Stages())
	defer checker.Close()
	_, err = fmt.Fprintf(os.Stdout, "civlvet version devel buildID=%x\n", sha256.Sum256([]byte(executable+checker.Identity())))
	return err
}
