package report

import (
	"fmt"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/civlvet/civlvet/engine/result"
)

// Verdicts returns the verdicts in the order in which they are counted.
func Verdicts() []result.Verdict {
	return []result.Verdict{result.Proved, result.Bounded, result.Trusted, result.Violated, result.Invalid, result.Unknown}
}

// A Diagnostic is one thing to tell the user: a finding, or a verdict that is undecided.
// Every driver prints the same ones.
type Diagnostic struct {
	Analyzer string
	Category string // a finding's, or the verdict
	Position Position
	Message  string
	Details  []string // the lines under the message
	Finding  *Finding // nil for a verdict
	Silenced Silence
}

// Text returns the message with its details indented under it.
func (d Diagnostic) Text() string {
	return strings.Join(append([]string{d.Message}, d.Details...), "\n\t")
}

// Diagnostics returns what would fail the run, silenced or not.
func (t *Target) Diagnostics(strict bool) []Diagnostic {
	var all []Diagnostic
	for _, f := range t.Findings {
		details := f.Details()
		if f.Position.IsValid() && filepath.Dir(f.Position.File) != filepath.Dir(t.Position.File) {
			details = append([]string{Printable(t.Name + " is at " + t.Position.String())}, details...)
		}
		all = append(all, Diagnostic{
			Analyzer: f.Analyzer, Category: string(f.Category), Position: f.Position,
			Message: Printable(f.Message), Details: details, Finding: f, Silenced: f.Silenced,
		})
	}
	if t.Undecided(strict) {
		all = append(all, t.Describe())
	}
	return all
}

// Describe states t's verdict, with its reason, notes and assumptions.
func (t *Target) Describe() Diagnostic {
	d := Diagnostic{Analyzer: "verify", Category: string(t.Verdict), Position: t.Position, Silenced: t.Silenced}
	d.Message = fmt.Sprintf("%s is %s", t.Name, t.Verdict)
	if t.Skipped {
		d.Message = t.Name + " is not verified"
	}
	reason, more, _ := strings.Cut(strings.TrimSpace(t.Reason), "\n")
	if reason != "" {
		d.Message += ": " + Printable(reason)
	}
	for line := range strings.Lines(more) {
		d.Details = append(d.Details, strings.TrimRight(line, "\n"))
	}
	if t.ReasonPosition.IsValid() && t.ReasonPosition != t.Position {
		d.Details = append(d.Details, "at "+t.ReasonPosition.String())
	}
	for _, note := range t.Notes {
		d.Details = append(d.Details, "note: "+note)
	}
	if t.Verdict == result.Proved || t.Verdict == result.Bounded {
		for _, a := range t.RestsOn {
			d.Details = append(d.Details, "rests on "+a.Text)
		}
	}
	d.Details = printableLines(d.Details)
	return d
}

// A long trace is shown as its first and last steps; the report has them all.
const (
	traceHead = 10
	traceTail = 40
)

// Details returns the counterexample and the suggested fix, a line each.
func (f *Finding) Details() []string {
	lines := f.Setup()
	if len(f.ActiveModes) > 0 && len(f.Calls) == 0 {
		lines = append(lines, "in "+modeList(f.ActiveModes))
	}
	hidden := len(f.Trace) - traceHead - traceTail
	for i, step := range f.Trace {
		switch {
		case hidden < 2 || i < traceHead || i >= traceHead+hidden:
			lines = append(lines, step.String())
		case i == traceHead:
			lines = append(lines, fmt.Sprintf("... %d more steps, which -report keeps", hidden))
		}
	}
	if f.Fix != nil {
		lines = append(lines, "fix: "+f.Fix.Message)
	}
	return printableLines(lines)
}

// Setup returns the lines that give e's inputs and calls.
func (e *Example) Setup() []string {
	var lines []string
	if e.TypeArgs != "" {
		lines = append(lines, "for "+e.TypeArgs)
	}
	if len(e.Inputs) > 0 {
		lines = append(lines, "with "+e.Inputs.String())
	}
	for i, call := range e.Calls {
		lines = append(lines, fmt.Sprintf("%d. %s", i+1, call))
	}
	return lines
}

func (c Call) String() string {
	text := fmt.Sprintf("%s(%s)", c.Function, c.Args)
	if len(c.Modes) > 0 {
		text += " in " + modeList(c.Modes)
	}
	return text
}

func modeList(names []string) string {
	if len(names) == 1 {
		return "mode " + names[0]
	}
	return "modes " + strings.Join(names, ", ")
}

func (s Step) String() string {
	text := s.Text
	if s.Position.IsValid() {
		text = s.Position.FileLine() + ": " + text
	}
	if s.Goroutine > 0 {
		text = fmt.Sprintf("g%d %s", s.Goroutine, text)
	}
	return text
}

// Printable escapes control characters, which would otherwise let a string in the
// checked program steer the terminal or pose as another finding.
func Printable(s string) string {
	control := func(r rune) bool { return unicode.IsControl(r) && r != '\t' }
	if !strings.ContainsFunc(s, control) {
		return s
	}
	var b strings.Builder
	for _, r := range s {
		if control(r) {
			b.WriteString(strings.Trim(fmt.Sprintf("%q", r), "'"))
		} else {
			b.WriteRune(r)
		}
	}
	return b.String()
}

func printableLines(lines []string) []string {
	for i, line := range lines {
		lines[i] = Printable(line)
	}
	return lines
}

// Summary counts the verdicts: "14 proved, 1 bounded, 2 violated".
func (r *Report) Summary() string {
	counts := map[result.Verdict]int{}
	silenced := map[string]int{}
	skipped := 0
	for _, t := range r.Targets {
		if t.Skipped {
			skipped++
			continue
		}
		counts[t.Verdict]++
		silenced[t.Silenced.By]++
		for _, f := range t.Findings {
			silenced[f.Silenced.By]++
		}
	}
	var parts, remarks []string
	add := func(to *[]string, n int, what string) {
		if n > 0 {
			*to = append(*to, fmt.Sprintf("%d %s", n, what))
		}
	}
	for _, v := range Verdicts() {
		add(&parts, counts[v], string(v))
	}
	add(&parts, skipped, "not verified")
	add(&remarks, silenced[ByIgnore], "ignored")
	add(&remarks, silenced[ByBaseline], "in the baseline")
	text := strings.Join(parts, ", ")
	if text == "" {
		return "no targets"
	}
	if len(remarks) > 0 {
		text += " (" + strings.Join(remarks, ", ") + ")"
	}
	return text
}
