// Package golangci makes civlvet a module plugin of golangci-lint v2. Importing it
// registers the linter "civlvet".
package golangci

import (
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/golangci/plugin-module-register/register"
	"golang.org/x/tools/go/analysis"

	"github.com/civlvet/civlvet/analyzers"
	"github.com/civlvet/civlvet/analyzers/check"
)

func init() { register.Plugin("civlvet", newPlugin) }

type plugin struct{ config *check.Config }

// newPlugin reads the settings, which are the analyzers' flags in their short spelling.
func newPlugin(raw any) (register.LinterPlugin, error) {
	settings, err := register.DecodeSettings[map[string]any](raw)
	if err != nil {
		return nil, err
	}
	config := check.NewConfig()
	var flags flag.FlagSet
	for _, stage := range check.Stages() {
		config.Register(stage, &flags)
	}
	for _, name := range slices.Sorted(maps.Keys(settings)) {
		if flags.Lookup(name) == nil {
			var known []string
			flags.VisitAll(func(f *flag.Flag) { known = append(known, f.Name) })
			return nil, fmt.Errorf("civlvet has no setting %q; it has %s", name, strings.Join(known, ", "))
		}
		if err := flags.Set(name, flagText(settings[name])); err != nil {
			return nil, fmt.Errorf("civlvet's setting %s: %w", name, err)
		}
	}
	return plugin{config}, nil
}

// flagText writes a YAML scalar or list as a flag's value.
func flagText(value any) string {
	list, ok := value.([]any)
	if !ok {
		return fmt.Sprint(value)
	}
	texts := make([]string, len(list))
	for i, element := range list {
		texts[i] = flagText(element)
	}
	return strings.Join(texts, ",")
}

func (p plugin) BuildAnalyzers() ([]*analysis.Analyzer, error) { return analyzers.New(p.config), nil }

func (plugin) GetLoadMode() string { return register.LoadModeTypesInfo }
