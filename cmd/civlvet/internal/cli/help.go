package cli

import (
	"flag"
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"text/tabwriter"

	"github.com/civlvet/civlvet/analyzers"
	"github.com/civlvet/civlvet/analyzers/check"
)

const usage = `civlvet proves or refutes the contracts of Go code, for every input and every schedule.

Usage:
  civlvet [flags] packages | files.go | files.cvl
  civlvet -merge [flags] reports
  civlvet -replay report
  civlvet help [analyzer]
  civlvet version
  go vet -vettool=$(which civlvet) packages

`

const closing = `
An analyzer's flags also have a long spelling, which go vet needs: -verify.unwind.
Exit status: 0 clean, 3 findings, 1 could not run, 2 bad flags.
`

// version returns the module's version, which for a build from a checkout names the commit.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}

func (c *command) printVersion() int {
	return c.print(fmt.Sprintf("civlvet %s %s %s/%s\n", version(), runtime.Version(), runtime.GOOS, runtime.GOARCH))
}

func (c *command) print(text string) int {
	if _, err := io.WriteString(c.stdout, text); err != nil {
		return c.fail(err)
	}
	return exitClean
}

// printHelp describes the command, or the named analyzers.
func (c *command) printHelp(topics []string) int {
	var b strings.Builder
	for _, topic := range topics {
		if !slices.Contains(check.Stages(), check.Stage(topic)) {
			c.console.Say("there is no analyzer %q; civlvet help lists them", topic)
			return exitUsage
		}
		fmt.Fprintf(&b, "%s: %s\n", topic, analyzers.Help(check.Stage(topic)))
		if table := flagTable(func(name string) bool { return strings.HasPrefix(name, topic+".") }); table != "" {
			b.WriteString("\nFlags:\n" + table)
		}
	}
	if len(topics) > 0 {
		return c.print(b.String())
	}
	b.WriteString(usage + gettingStarted + "\n\nAnalyzers (-NAME runs only that one, -NAME=false all but that one):\n")
	for _, stage := range check.Stages() {
		summary, _, _ := strings.Cut(analyzers.Help(stage), "\n")
		fmt.Fprintf(&b, "  %-10s %s\n", stage, summary)
	}
	b.WriteString("\nFlags:\n" + flagTable(func(name string) bool {
		return name == "modes.reach" || name != "reach" && !strings.Contains(name, ".") && !slices.Contains(check.Stages(), check.Stage(name))
	}))
	return c.print(b.String() + closing)
}

// flagTable lists some flags with their defaults.
func flagTable(include func(name string) bool) string {
	var rows, table strings.Builder
	newFlags().set.VisitAll(func(f *flag.Flag) {
		if !include(f.Name) {
			return
		}
		value, text := flag.UnquoteUsage(f)
		if f.DefValue != "" && f.DefValue != "false" {
			text += " (default " + f.DefValue + ")"
		}
		fmt.Fprintf(&rows, "  %s\t%s\n", strings.TrimSpace("-"+f.Name+" "+value), text)
	})
	w := tabwriter.NewWriter(&table, 0, 0, 2, ' ', 0)
	_, _ = io.WriteString(w, rows.String()) // a Builder takes everything
	_ = w.Flush()
	return table.String()
}
