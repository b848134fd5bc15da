// Package replay walks a person through the counterexamples of a report, a step at a time.
package replay

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/analyzers/report"
)

const prompt = "[Enter] next, [b]ack, step [N], [v]ariables, [c]ontinue, [s]kip, [q]uit > "

// A Player shows counterexamples.
type Player struct {
	out      io.Writer
	commands *bufio.Scanner // nil when nobody is there to ask
	sources  report.Sources
	err      error
}

// New returns a player that asks commands what to do after each step. If commands
// is nil, or once it ends, the remaining steps are shown without a pause.
func New(out io.Writer, commands io.Reader) *Player {
	p := &Player{out: out}
	if commands != nil {
		p.commands = bufio.NewScanner(commands)
	}
	return p
}

func (p *Player) printf(format string, args ...any) {
	if p.err == nil {
		_, p.err = fmt.Fprintf(p.out, format, args...)
	}
}

// Play shows the findings, one after another.
func (p *Player) Play(findings []*report.Finding) error {
	for i, f := range findings {
		if i > 0 {
			p.printf("\n")
		}
		p.printf("%s: %s\n", report.Printable(f.Position.String()), report.Printable(f.Message))
		for _, line := range f.Setup() {
			p.printf("\t%s\n", report.Printable(line))
		}
		if quit := p.play(f); quit {
			break
		}
	}
	return p.err
}

func (p *Player) play(f *report.Finding) (quit bool) {
	pause := true
	for at := 0; at < len(f.Trace) && p.err == nil; {
		p.step(f, at)
		if !pause || p.commands == nil {
			at++
			continue
		}
		command := p.ask(f, at)
		switch n, err := strconv.Atoi(command); {
		case err == nil:
			at = n - 1
		case command == "b":
			at = max(at-1, 0)
		case command == "s" || command == "q":
			return command == "q"
		default:
			pause = command != "c"
			at++
		}
	}
	return false
}

// ask returns the next command that moves.
func (p *Player) ask(f *report.Finding, at int) string {
	for {
		p.printf("%s", prompt)
		if !p.commands.Scan() {
			p.commands = nil
			p.printf("\n")
			return ""
		}
		command := strings.ToLower(strings.TrimSpace(p.commands.Text()))
		switch n, err := strconv.Atoi(command); {
		case err == nil && (n < 1 || n > len(f.Trace)):
			p.printf("the steps are 1 to %d\n", len(f.Trace))
		case err == nil || slices.Contains([]string{"", "n", "b", "c", "s", "q"}, command):
			return command
		case command == "v":
			known := variables(f, at+1)
			if len(known) == 0 {
				p.printf("\tno variable has changed yet\n")
			}
			for _, v := range known {
				p.printf("\t%s\n", report.Printable(v.Name+" = "+v.Value))
			}
		}
	}
}

func (p *Player) step(f *report.Finding, at int) {
	step := f.Trace[at]
	p.printf("\nstep %d/%d: %s\n", at+1, len(f.Trace), report.Printable(step.String()))
	if line := strings.TrimSpace(p.sources.Line(step.Position)); line != "" {
		p.printf("\t%d | %s\n", step.Position.Line, report.Printable(line))
	}
	before := variables(f, at)
	for _, change := range step.Changes {
		text := change.Name + " = " + change.Value
		if i := index(before, change.Name); i >= 0 && before[i].Value != change.Value {
			text += " (was " + before[i].Value + ")"
		}
		p.printf("\t%s\n", report.Printable(text))
	}
}

// variables returns the last value of each input and changed variable after some steps.
func variables(f *report.Finding, steps int) report.Inputs {
	known := slices.Clone(f.Inputs)
	for _, step := range f.Trace[:steps] {
		for _, change := range step.Changes {
			if i := index(known, change.Name); i >= 0 {
				known[i] = change
			} else {
				known = append(known, change)
			}
		}
	}
	return known
}

func index(known report.Inputs, name string) int {
	return slices.IndexFunc(known, func(v report.Input) bool { return v.Name == name })
}
