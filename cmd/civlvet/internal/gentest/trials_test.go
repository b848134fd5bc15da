package gentest

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/contracts"
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower"
)

// writeTrial writes a function that tests one instance of a mutant against its contract.
func (t *test) writeTrial(m *mutant, f *ir.Func, constants string) {
	trial, in := t.imported(trialPath, "trial"), t.local("in")
	c := &call{Declaration: t.declaration(f), contract: f.Contract()}
	t.title = m.id
	t.printf("%s.Add(%[1]s.Trial{Name: %q, Constants: []int64{%s}, Run: func(%s *%[1]s.Inputs) string {", trial, m.id, constants, in)
	for _, param := range parameters(c.Declaration, false) {
		c.operands = append(c.operands, t.local(param.Name()))
		t.printf("%s := %s.Any[%s](%s)", c.operands[len(c.operands)-1], trial, t.typeName(param.Type()), in)
	}
	all := func(clauses []*ir.Clause, op, unit string) string {
		for _, clause := range clauses {
			if t.origins.Clause(clause) == nil {
				unit += op + c.operands[0] + " != nil"
			} else {
				unit += op + "(" + t.translate(c, clause, onEntry) + ")"
			}
		}
		return unit
	}
	t.printf("%s()", t.helper("Forget"))
	t.printf("if !(%s) { return \"\" }", all(c.contract.Requires, " && ", "true"))
	t.printf("%s.Admit(%s, %s)", in, all(c.contract.Panics, " || ", "false"), strings.Join(c.operands, ", "))
	for range c.Signature.Results().Len() {
		c.results = append(c.results, t.local("result"))
	}
	var checks []string
	addChecks := func(active string, clauses []*ir.Clause) {
		for _, clause := range clauses {
			checks = append(checks, fmt.Sprintf("if %s && !(%s) { return %q }", active, t.translate(c, clause, onExitLazily), clause.Text))
		}
	}
	addChecks("true", c.contract.Ensures)
	for _, mode := range c.contract.Modes {
		active := t.local("active")
		t.printf("%s := %s; _ = %[1]s", active, all(mode.Requires, " && ", "true"))
		addChecks(active, mode.Ensures)
	}
	if c.contract.HasFrame && len(c.TypeArgs) == 0 {
		checks = append(checks, t.watchFrame(c, trial))
	}
	t.printf("%s(%s)", t.helper("Remember"), strings.Join(slices.Concat(c.operands, t.globals), ", "))
	if len(c.results) > 0 {
		t.printf("%s := %s\n_ = []any{%[1]s}", strings.Join(c.results, ", "), t.spell(c))
	} else {
		t.printf("%s", t.spell(c))
	}
	t.printf("%s.Returned()\n%s\nreturn \"\"\n}})", in, strings.Join(checks, "\n"))
}

// watchFrame starts to watch what is outside a call's frame, and returns the check that it is unchanged.
func (t *test) watchFrame(c *call, trial string) string {
	frame := t.local("frame")
	t.printf("%s := %s.Watch(%s)", frame, trial, strings.Join(c.operands, ", "))
	written, _ := t.origins.Contracts(c.Func.Pkg())
	spell := func(clause *contracts.Clause) string {
		if clause == nil {
			return "true"
		}
		return t.translateWritten(c, &lower.WrittenClause{Clause: clause, Package: c.Func.Pkg()}, onEntry)
	}
	for _, target := range written.Funcs[c.Func].Frame {
		allow := "Allow"
		if target.Kind == ir.FrameReach {
			allow = "AllowReach"
		}
		t.printf("if %s { %s.%s(%s) }", spell(target.If), frame, allow, spell(target.Expr))
	}
	return fmt.Sprintf("if %s.Changed() { return \"assigns\" }", frame)
}

// runNatively builds one program with a trial for each mutant, in a copy of the module, and runs it.
func (r *mutationRun) runNatively() {
	native := r.TempDir()
	r.must(errors.Join(os.CopyFS(native, os.DirFS(r.dir)), os.CopyFS(filepath.Join(native, "trial"), os.DirFS("testdata/trial"))))
	files, byID := map[string]*file{}, map[string]*mutant{}
	for _, m := range r.mutants {
		v := Verdict{Origins: m.job.Unit.Lowered.Origins(), Target: m.job.Target}
		if files[v.Target.Package] == nil {
			f, err := newFile(v.Origins.Dir, []Verdict{v})
			r.must(err)
			files[v.Target.Package] = f
		}
		byID[m.id] = m
		for _, instance := range v.Target.Instances {
			f := files[v.Target.Package]
			reason := f.try(v, func(t *test) { t.writeTrial(m, instance.Func, constantsIn(r.originals[m.file])) })
			if reason == "" {
				_, body, _ := strings.Cut(f.tests[len(f.tests)-1], ") {\n")
				f.tests[len(f.tests)-1] = "func init() {\nvar _ " + f.standard("testing") + ".T\n" + body
			} else if m.change == "" {
				r.Logf("%s cannot be tested: %s", v.Target.Name, reason)
			}
		}
	}
	program := fmt.Sprintf("package main\n\nimport %q\n", trialPath)
	for _, path := range slices.Sorted(maps.Keys(files)) {
		dir := filepath.Join(native, strings.TrimPrefix(path, "example.com/acceptance"))
		names, err := filepath.Glob(filepath.Join(dir, "*.go"))
		r.must(err)
		for _, name := range names {
			_, file, source := r.parse(name)
			r.must(os.WriteFile(name, []byte(withFuel(file, source)), 0o666))
		}
		source, err := files[path].render(nil)
		r.must(errors.Join(err, os.WriteFile(filepath.Join(dir, "trials.go"), source, 0o666)))
		program += fmt.Sprintf("import _ %q\n", path)
	}
	r.must(os.WriteFile(filepath.Join(native, "main.go"), []byte(program+"\nfunc main() { trial.Main() }\n"), 0o666))
	if out, err := command(r.Context(), native, "go", "build", "-gcflags=-N -l", "-o", "trials", ".").CombinedOutput(); err != nil {
		r.Fatalf("%v\n%s", err, out)
	}
	for started, ended := 0, false; !ended; {
		// A mutant may crash the program, which is then started again after it.
		out, err := command(r.Context(), native, "./trials", strconv.Itoa(started)).Output()
		if ended = strings.Contains(string(out), "\n@end"); !ended && !strings.Contains(string(out), "\n@trial ") {
			r.Fatal(err)
		}
		started += strings.Count(string(out), "\n@trial ")
		for line := range strings.Lines(string(out)) {
			var id, broken string
			var admitted int
			if _, err := fmt.Sscanf(line, "@result %s %d %q", &id, &admitted, &broken); err == nil {
				byID[id].admitted, byID[id].broken = byID[id].admitted+admitted, max(byID[id].broken, broken)
			}
		}
	}
}

func command(ctx context.Context, dir, name string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, name, args...)
	cmd.Dir = dir
	return cmd
}
