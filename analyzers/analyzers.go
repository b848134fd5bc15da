package analyzers

import (
	_ "embed"
	"strings"

	"golang.org/x/tools/go/analysis"

	"github.com/civlvet/civlvet/analyzers/check"
)

// All has the analyzers, which take their settings from their flags.
var All = New(check.NewConfig())

// The analyzers of [All], one by one.
var (
	Contracts = named(All, check.Contracts)
	Memprd    = named(All, check.Memprd)
	Ample     = named(All, check.Ample)
	Modes     = named(All, check.Modes)
	Verify    = named(All, check.Verify)
)

// New returns a fresh set of analyzers that share the given settings. Their flags write to config.
func New(config *check.Config) []*analysis.Analyzer {
	s := &suite{config: config}
	var all []*analysis.Analyzer
	for _, stage := range check.Stages() {
		a := &analysis.Analyzer{
			Name:     string(stage),
			Doc:      Help(stage),
			URL:      "https://github.com/civlvet/civlvet/blob/main/docs/findings.md",
			Requires: []*analysis.Analyzer{Directives},
			Run:      func(pass *analysis.Pass) (any, error) { return nil, s.run(pass, stage) },
		}
		config.Register(stage, &a.Flags)
		all = append(all, a)
	}
	return all
}

func named(all []*analysis.Analyzer, stage check.Stage) *analysis.Analyzer {
	for _, a := range all {
		if a.Name == string(stage) {
			return a
		}
	}
	return nil
}

//go:embed doc.go
var doc string

// Help returns an analyzer's section of the package documentation. Its first line is a summary.
func Help(stage check.Stage) string {
	_, section, _ := strings.Cut(doc, "// "+string(stage)+": ")
	section, _, _ = strings.Cut(section, "\n// # ")
	section, _, _ = strings.Cut(section, "\npackage ")
	return strings.TrimSpace(strings.NewReplacer("\r", "", "\n// ", "\n", "\n//", "\n").Replace(section))
}
