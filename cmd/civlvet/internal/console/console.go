// Package console prints verdicts for a person: findings, colour and the progress line.
package console

import (
	"fmt"
	"io"
	"os"
	"strings"
	"time"

	"golang.org/x/term"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/engine/result"
)

// A Console is where the command talks to its user.
type Console struct {
	w      io.Writer
	colour bool
	// width returns the terminal's width. It is nil if w is no terminal.
	width func() int
}

// New returns a console on w. colour is "always", "never" or "auto", which means
// on a terminal unless NO_COLOR is set.
func New(w io.Writer, colour string) *Console {
	c := &Console{w: w}
	if f, ok := w.(*os.File); ok && term.IsTerminal(int(f.Fd())) && os.Getenv("TERM") != "dumb" {
		c.width = func() int {
			if width, _, err := term.GetSize(int(f.Fd())); err == nil && width > 0 {
				return width
			}
			return 80
		}
	}
	c.colour = colour == "always" || colour == "auto" && c.width != nil && os.Getenv("NO_COLOR") == ""
	return c
}

// Select Graphic Rendition codes.
const (
	bold   = "1"
	red    = "31"
	green  = "32"
	yellow = "33"
)

func (c *Console) paint(code, text string) string {
	if !c.colour {
		return text
	}
	return "\x1b[" + code + "m" + text + "\x1b[0m"
}

// write drops errors: there is nowhere left to report them.
func (c *Console) write(text string) { _, _ = io.WriteString(c.w, text) }

// Say prints a line about the run itself.
func (c *Console) Say(format string, args ...any) {
	c.write("civlvet: " + fmt.Sprintf(format, args...) + "\n")
}

// Findings prints what fails the run, then remarks on what does not. With verbose,
// every target is mentioned.
func (c *Console) Findings(r *report.Report, strict, verbose bool) {
	var failures, remarks strings.Builder
	for _, t := range r.Targets {
		for _, d := range t.Diagnostics(strict) {
			switch {
			case d.Silenced.By == "":
				failures.WriteString(c.entry("", red, d) + "\n")
			case verbose && d.Silenced.By == report.ByIgnore:
				d.Details = []string{"because " + report.Printable(d.Silenced.Reason)}
				remarks.WriteString(c.entry("ignored: ", yellow, d))
			case verbose:
				d.Details = nil
				remarks.WriteString(c.entry("baseline: ", yellow, d))
			}
		}
		if len(t.Findings) > 0 || t.Undecided(strict) {
			continue
		}
		switch undecided := t.Verdict == result.Bounded || t.Verdict == result.Unknown; {
		case undecided && (verbose || !t.Skipped):
			remarks.WriteString(c.entry("note: ", yellow, t.Describe()))
		case verbose:
			remarks.WriteString(c.entry("ok: ", green, t.Describe()))
		}
	}
	for _, w := range r.Warnings {
		remarks.WriteString(c.entry("warning: ", yellow, report.Diagnostic{Position: w.Position, Message: report.Printable(w.Message)}))
	}
	if remarks.Len() > 0 {
		remarks.WriteString("\n")
	}
	// Failures come last, next to the count, where a terminal leaves them in view.
	c.write(remarks.String() + failures.String())
}

func (c *Console) entry(label, code string, d report.Diagnostic) string {
	place := ""
	if d.Position.IsValid() {
		place = c.paint(bold, report.Printable(d.Position.String())+":") + " "
	}
	d.Message = c.paint(code, d.Message)
	return label + place + d.Text() + "\n"
}

// Summary prints the line that counts the verdicts.
func (c *Console) Summary(r *report.Report, clean bool, elapsed time.Duration) {
	code := green
	if !clean {
		code = red
	}
	c.Say("%s in %.1fs", c.paint(code, r.Summary()), elapsed.Seconds())
}

// Lines prints lines as they are.
func (c *Console) Lines(lines []string) {
	for _, line := range lines {
		c.write(line + "\n")
	}
}
