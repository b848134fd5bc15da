package gentest

import (
	"fmt"
	"go/types"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// A test is a test function under construction.
type test struct {
	*scope
	Verdict
	title, doc string
	t, param   string // the name and the type of its parameter
	lines      []string

	objects map[*result.Object]*object
	order   []*object

	unknowns          map[[2]int64]int // how often each unknown interface value occurs
	fakes, fakeTypes  map[fakeKey]string
	needsUncomparable bool

	// What the clauses need before the call.
	used      map[string]bool // variables
	saved     map[string]string
	globals   []string
	remembers bool
}

func (f *file) newTest(v Verdict) *test {
	t := &test{
		scope: f.newScope(v.Origins), Verdict: v, param: "T",
		objects: map[*result.Object]*object{}, used: map[string]bool{}, saved: map[string]string{},
		unknowns: map[[2]int64]int{}, fakes: map[fakeKey]string{}, fakeTypes: map[fakeKey]string{},
	}
	f.standard("testing")
	t.t = t.local("t")
	return t
}

func (t *test) printf(format string, args ...any) {
	t.lines = append(t.lines, fmt.Sprintf(format, args...))
}

func (t *test) source() string {
	name := t.declare(t.title)
	return fmt.Sprintf("%sfunc %s(%s *%s.%s) {\n%s\n}", comment(name+" "+t.doc), name, t.t, t.standard("testing"), t.param, strings.Join(t.lines, "\n"))
}

// identifier makes part of a test's name of "Stack.Pop" or "test-failed".
func identifier(text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return r == '.' || r == '-' })
	for i, word := range words {
		words[i] = capitalize(word)
	}
	return strings.Join(words, "")
}

func shortPos(pos ir.Pos) string { return fmt.Sprintf("%s:%d", filepath.Base(pos.File), pos.Line) }

func (t *test) replayFinding(finding *result.Finding) {
	t.title = "TestCivlvet" + identifier(t.Target.Name) + "_" + identifier(string(finding.Category))
	t.doc = fmt.Sprintf("fails until this is fixed: %s (%s).", finding.Message, shortPos(finding.Pos))
	if reason := whyNotReplayed(t.Target, finding); reason != "" {
		cannot("%s", reason)
	}
	if t.Target.Kind == ir.TargetFuzz {
		t.seed(finding.Example)
		return
	}
	t.printf("defer %s(%s, false)", t.helper("Catch"), t.t)
	t.needsUncomparable = strings.Contains(finding.Message, "uncomparable type") || strings.Contains(finding.Message, "unhashable type")
	c := t.prepare(finding.Example)
	var checks []*ir.Clause
	if finding.Category != ir.CatPanic {
		clauses := c.ensures(finding.Modes)
		at := slices.IndexFunc(clauses, func(clause *ir.Clause) bool {
			return finding.Clause != nil && clause.Pos == finding.Clause.Pos && t.origins.Clause(clause) != nil
		})
		if at < 0 {
			cannot("the clause is inside a body or belongs to a callee, where only civlvet checks it")
		}
		// An earlier memory predicate names the objects that this one's must differ from.
		for i, clause := range clauses {
			if clause.Pos == finding.Clause.Pos || i < at && t.usesMemory(clause) && t.usesMemory(clauses[at]) {
				checks = append(checks, clause)
			}
		}
	}
	t.callAndCheck(c, checks)
}

// whyNotReplayed says why running the code would not show a finding, or returns "".
func whyNotReplayed(target *ir.Target, finding *result.Finding) string {
	switch finding.Category {
	case ir.CatDeadlock, ir.CatLeak, ir.CatRace, ir.CatAmple:
		return "a test cannot choose the schedule; -replay steps through it"
	case ir.CatAssert, ir.CatDecreases:
		return "the clause is a comment inside the code, where only civlvet checks it"
	case ir.CatRequires:
		return "the callee's requires is a comment, which the compiled call does not check"
	case ir.CatOverflow:
		return "Go wraps around in silence"
	case ir.CatAssigns:
		return "a test sees values, not writes"
	}
	switch {
	case finding.Example == nil:
		return "it has no execution"
	case finding.Example.Unreplayable != "":
		return finding.Example.Unreplayable
	case target.Kind == ir.TargetTest:
		return "the target is a test already"
	case target.Kind == ir.TargetMain:
		return "the target is the program; run it"
	case target.Kind == ir.TargetFuzz && finding.Category != ir.CatPanic && finding.Category != ir.CatTestFailed:
		return "the clause belongs to a callee, where only civlvet checks it"
	case strings.Contains(finding.Message, "fatal error") || slices.ContainsFunc(finding.Example.Trace, func(s result.Step) bool { return s.Process > 1 }) && finding.Category == ir.CatPanic:
		return "the failure would end the whole test program"
	}
	return ""
}

func (t *test) usesMemory(clause *ir.Clause) bool {
	written := t.origins.Clause(clause)
	return written != nil && written.Predicate
}

// seed writes a fuzz test that runs the target with one more seed.
func (t *test) seed(example *result.Example) {
	fuzz, _ := t.origins.Types.Scope().Lookup(t.Target.Name).(*types.Func)
	sig := t.origins.Fuzzed(fuzz)
	switch {
	case t.origins.Types.Name() != t.name:
		cannot("the target is in the external test package")
	case sig == nil || len(example.Chosen) != sig.Params().Len()-1:
		cannot("its arguments alone do not force the failure")
	}
	var args []string
	for i, input := range example.Chosen {
		if typ := sig.Params().At(i + 1).Type(); input.Value.Type.Kind == ir.KindString && typ != types.Typ[types.String] {
			args = append(args, t.convert(typ, input.Value.Literal))
		} else {
			args = append(args, t.typedValue(input.Value, typ, input.Name))
		}
	}
	t.inherit(t.Target.Pos.File)
	t.title, t.t, t.param = "FuzzCivlvet"+strings.TrimPrefix(t.Target.Name, "Fuzz"), t.local("f"), "F"
	t.printf("%s.Add(%s)\n%s(%[1]s)", t.t, strings.Join(args, ", "), t.Target.Name)
}

func (t *test) replayWitness(witness *result.Witness) {
	t.title = "TestCivlvet" + identifier(witness.Func.Name) + "_Mode" + identifier(witness.Mode)
	t.doc = fmt.Sprintf("runs %s in mode %s.", witness.Func.Name, witness.Mode)
	broken := map[ir.Pos]bool{}
	for _, finding := range t.Result.Findings {
		if finding.Category != ir.CatEnsures && finding.Category != ir.CatInvariant || finding.Clause == nil {
			cannot("the target has a %s finding to be fixed first", finding.Category)
		}
		broken[finding.Clause.Pos] = true
	}
	switch {
	case witness.Example == nil:
		cannot("it has no execution")
	case witness.Example.Unreplayable != "":
		cannot("%s", witness.Example.Unreplayable)
	case t.Result.Verdict == result.Trusted || t.Result.Verdict == result.Unknown:
		cannot("the target is %s, so running it may fail or do harm", t.Result.Verdict)
	}
	for _, assumption := range t.Result.RestsOn {
		if f := assumption.Func; f != nil && f.Contract() != nil && f.Contract().Trusted {
			cannot("it would run %s, whose body is not checked", f.Name)
		}
	}
	c := t.prepare(witness.Example)
	mayPanic := []string{"false"}
	for _, clause := range c.contract.Panics {
		mayPanic = append(mayPanic, t.translate(c, clause, onEntry))
	}
	t.printf("defer %s(%s, %s)", t.helper("Catch"), t.t, strings.Join(mayPanic[min(1, len(mayPanic)-1):], " || "))
	for _, mode := range c.contract.Modes {
		for _, clause := range mode.Requires {
			if mode.Name == witness.Mode {
				t.printf("if !(%s) {\n%s.Fatalf(%s)\n}", t.translate(c, clause, onEntry), t.t, asFormat("mode "+mode.Name+" is not active: "+clause.Text))
			}
		}
	}
	// A memory predicate is left out: here it cannot take back a name when a disjunct fails.
	t.callAndCheck(c, slices.DeleteFunc(c.ensures([]string{witness.Mode}), func(clause *ir.Clause) bool {
		return broken[clause.Pos] || t.origins.Clause(clause) == nil || t.usesMemory(clause)
	}))
}

// asFormat quotes text as a format that prints it.
func asFormat(text string) string { return strconv.Quote(strings.ReplaceAll(text, "%", "%%")) }
