package gentest

import (
	"errors"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"math/rand/v2"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/civlvet/civlvet/analyzers/check"
	"github.com/civlvet/civlvet/cmd/civlvet/internal/golist"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower"
)

const (
	trialPath        = "example.com/acceptance/trial"
	mutantsPerTarget = 60
)

// A mutant is a changed copy of a proved function, declared beside it with the same contract.
type mutant struct {
	id, source, change string // the first copy of each function has no change
	file               string
	firstLine          int32
	job                check.Job
	admitted           int    // inputs on which it ran natively
	broken             string // what native testing found
}

type mutationRun struct {
	*testing.T
	dir       string
	config    *check.Config
	checker   *check.Checker
	originals map[string]string // the source of each file that has mutants
	mutants   []*mutant
}

// TestMutants requires that no mutant which breaks its contract natively is proved.
func TestMutants(t *testing.T) {
	if os.Getenv("CIVLVET_LONG") == "" {
		t.Skip("set CIVLVET_LONG=1 to run this")
	}
	r := &mutationRun{T: t, dir: t.TempDir(), config: check.NewConfig(), originals: map[string]string{}}
	r.config.Timeout = 5 * time.Second
	r.checker = check.NewChecker(r.config, check.Stages())
	defer r.checker.Close()
	r.must(os.CopyFS(r.dir, os.DirFS("../../../../testdata/acceptance")))

	targets := r.provedTargets()
	for _, target := range targets {
		r.mutate(target)
	}
	for !r.declareMutants() {
	}
	r.runNatively()

	var broken []check.Job
	byTarget, run, changed := map[*ir.Target]*mutant{}, 0, 0
	for _, m := range r.mutants {
		if m.change != "" {
			changed++
			run += min(m.admitted, 1)
		}
		if m.broken != "" {
			broken, byTarget[m.job.Target] = append(broken, m.job), m
		}
	}
	verdicts := map[result.Verdict]int{}
	for _, outcome := range r.check(broken) {
		verdicts[outcome.Result.Verdict]++
		if m := byTarget[outcome.Target]; outcome.Result.Verdict == result.Proved {
			t.Errorf("%s is proved, but natively: %s\n%s\n%s", m.job.Target.Package, m.broken, m.change, m.source)
		} else if outcome.Result.Verdict != result.Violated {
			t.Logf("%s %s (%s) is %s: %s", m.job.Target.Package, m.job.Target.Name, m.change, outcome.Result.Verdict, outcome.Result.Reason)
		}
	}
	t.Logf("%d proved targets, %d mutants, %d run natively, %d broken natively, whose verdicts are %v", len(targets), changed, run, len(broken), verdicts)
	if len(broken) < changed/4 {
		t.Error("native testing breaks too few mutants to show anything")
	}
}

func (r *mutationRun) must(err error) {
	r.Helper()
	if err != nil {
		r.Fatal(err)
	}
}

func (r *mutationRun) check(jobs []check.Job) []*check.Outcome {
	return r.checker.Each(r.Context(), jobs, runtime.GOMAXPROCS(0), r.checker.Check)
}

// load returns the targets of the sequential cases, and their compile errors.
func (r *mutationRun) load() (jobs []check.Job, errs lower.Errors) {
	patterns := []string{"./contracts/...", "./core/...", "./language/...", "./loops/...", "./memory/...", "./modes/..."}
	listing, err := golist.List(r.Context(), golist.Query{Dir: r.dir, Patterns: patterns})
	r.must(err)
	loader := check.NewLoader(r.config)
	for _, pkg := range listing.Packages {
		units, err := loader.Load(pkg)
		if compile, ok := errors.AsType[lower.Errors](err); ok {
			errs = append(errs, compile...)
			continue
		}
		r.must(err)
		jobs = append(jobs, check.Jobs(units)...)
	}
	return jobs, errs
}

// provedTargets leaves out a proof that rests on a contract which is not itself proved.
func (r *mutationRun) provedTargets() []*ir.Target {
	jobs, errs := r.load()
	if errs != nil {
		r.Fatal(errs)
	}
	outcomes := r.check(slices.DeleteFunc(jobs, func(job check.Job) bool { return job.Target.Kind != ir.TargetContract }))
	proved := map[ir.Pos]bool{}
	for _, outcome := range outcomes {
		proved[outcome.Target.Pos] = outcome.Result.Verdict == result.Proved
	}
	var targets []*ir.Target
	for _, outcome := range outcomes {
		if proved[outcome.Target.Pos] && !slices.ContainsFunc(outcome.Result.RestsOn, func(a result.Assumption) bool { return a.Func == nil || !proved[a.Func.Pos] }) {
			targets = append(targets, outcome.Target)
		}
	}
	return targets
}

func (r *mutationRun) parse(name string) (*token.FileSet, *ast.File, string) {
	source, err := os.ReadFile(name)
	r.must(err)
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, name, source, parser.ParseComments)
	r.must(err)
	return fset, file, string(source)
}

func (r *mutationRun) mutate(target *ir.Target) {
	fset, file, source := r.parse(target.Pos.File)
	text := func(n ast.Node) string { return source[n.Pos()-file.FileStart : n.End()-file.FileStart] }
	for _, decl := range file.Decls {
		decl, ok := decl.(*ast.FuncDecl)
		// Native code would run on past an assume.
		if !ok || fset.Position(decl.Name.Pos()).Line != int(target.Pos.Line) || strings.Contains(text(decl), "civl:assume") {
			continue
		}
		r.originals[target.Pos.File] = source
		edits := mutations(decl.Body, text)
		rand.New(rand.NewPCG(1, 1)).Shuffle(len(edits), func(i, j int) { edits[i], edits[j] = edits[j], edits[i] })
		for i, e := range append([]edit{{decl.Body.Lbrace, decl.Body.Lbrace, ""}}, edits[:min(len(edits), mutantsPerTarget)]...) {
			m := &mutant{id: fmt.Sprintf("%s_%d", decl.Name.Name, len(r.mutants)), file: target.Pos.File}
			m.source = applyEdits(text(decl), decl.Pos(), edit{decl.Name.Pos(), decl.Name.End(), m.id}, e)
			if _, err := parser.ParseFile(token.NewFileSet(), "", "package p\n"+m.source, 0); err != nil {
				continue
			}
			if decl.Doc != nil {
				m.source = text(decl.Doc) + "\n" + m.source
			}
			if m.source = "//civl:check\n" + m.source; i > 0 {
				m.change = fmt.Sprintf("line %d: %q becomes %q", fset.Position(e.from).Line, source[e.from-file.FileStart:e.to-file.FileStart], e.text)
			}
			r.mutants = append(r.mutants, m)
		}
	}
}

// declareMutants adds the mutants to their files. It drops those that do not
// compile, and reports whether there were none.
func (r *mutationRun) declareMutants() bool {
	files := maps.Clone(r.originals)
	for _, m := range r.mutants {
		m.firstLine = int32(strings.Count(files[m.file], "\n")) + 2
		files[m.file] += "\n" + m.source + "\n"
	}
	for name, source := range files {
		r.must(os.WriteFile(name, []byte(source), 0o666))
	}
	jobs, errs := r.load()
	before := len(r.mutants)
	r.mutants = slices.DeleteFunc(r.mutants, func(m *mutant) bool {
		holds := func(pos ir.Pos) bool {
			return pos.File == m.file && m.firstLine <= pos.Line && pos.Line <= m.firstLine+int32(strings.Count(m.source, "\n"))
		}
		if i := slices.IndexFunc(jobs, func(job check.Job) bool { return job.Target.Kind == ir.TargetContract && holds(job.Target.Pos) }); i >= 0 {
			m.job = jobs[i]
		}
		return slices.ContainsFunc(errs, func(e lower.Error) bool { return holds(e.Pos) })
	})
	if errs != nil && len(r.mutants) == before {
		r.Fatal(errs)
	}
	return errs == nil
}
