package analyzers

import (
	"context"
	"go/token"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"sync"

	"github.com/sirupsen/logrus"
	"golang.org/x/tools/go/analysis"

	"github.com/civlvet/civlvet/analyzers/check"
	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/ir"
)

// A suite is the state that one set of analyzers shares.
type suite struct {
	config *check.Config

	// mu lets one package be checked at a time. Its targets already use every core, and
	// more at once would only eat each other's time-outs.
	mu sync.Mutex

	sessionMu sync.Mutex
	session   *session
}

// A session lasts for one run of the host, which is told from the next by its file set.
// A package and its test variant find the same verdicts here, so each is worked out once.
type session struct {
	fset     *token.FileSet
	loader   *check.Loader
	verdicts map[work][]*report.Target
}

// A work is a unit taken through the stages up to last.
type work struct {
	unit *check.Unit
	last check.Stage
}

func (s *suite) sessionFor(pass *analysis.Pass) *session {
	s.sessionMu.Lock()
	defer s.sessionMu.Unlock()
	if s.session == nil || s.session.fset != pass.Fset {
		if os.Getenv("CIVLVET_DEBUG") != "" { // hosts keep -debug for themselves
			logrus.SetLevel(logrus.DebugLevel)
		}
		s.session = &session{pass.Fset, check.NewLoader(s.config), map[work][]*report.Target{}}
	}
	return s.session
}

// run reports the diagnostics of one stage.
func (s *suite) run(pass *analysis.Pass, stage check.Stage) error {
	pkg := pass.ResultOf[Directives].(*Facts).source
	session := s.sessionFor(pass)
	units, err := session.loader.Load(pkg)
	if err != nil {
		return err
	}
	places := places{pass: pass, root: moduleRoot(pkg.Dir)}
	for _, unit := range units {
		if len(unit.Targets) == 0 {
			continue
		}
		for _, t := range s.verdicts(session, work{unit, stage}, places.root) {
			for _, d := range t.Diagnostics(s.config.Strict) {
				if d.Silenced.By == "" && belongsTo(stage, t, d) {
					pass.Report(places.diagnostic(d))
				}
			}
		}
	}
	return nil
}

// belongsTo reports whether a stage is the one to report d. The search for a machine's
// mode gaps may run into a failure of its code, which verify will report.
func belongsTo(stage check.Stage, t *report.Target, d report.Diagnostic) bool {
	if stage == check.Modes && t.Kind == report.KindMachine {
		return d.Category == string(ir.CatModeGap) || d.Category == string(ir.CatModeUnreachable)
	}
	return d.Analyzer == string(stage)
}

// verdicts has file names relative to root, as the command's are when it is run there.
func (s *suite) verdicts(session *session, w work, root string) []*report.Target {
	s.mu.Lock()
	defer s.mu.Unlock()
	if targets, known := session.verdicts[w]; known {
		return targets
	}
	stages := check.Stages()
	checker := check.NewChecker(s.config, stages[:slices.Index(stages, w.last)+1])
	defer checker.Close()
	var targets []*report.Target
	var ignores check.Ignores
	ignores.Add(w.unit.Scan)
	jobs := check.Jobs([]*check.Unit{w.unit})
	for _, outcome := range checker.Each(context.Background(), jobs, runtime.GOMAXPROCS(0), checker.Check) {
		if t := outcome.Report; t != nil {
			ignores.Apply(t)
			t.Shorten(root)
			targets = append(targets, t)
		}
	}
	session.verdicts[w] = targets
	return targets
}

func moduleRoot(dir string) string {
	for d := dir; d != filepath.Dir(d); d = filepath.Dir(d) {
		if _, err := os.Stat(filepath.Join(d, "go.mod")); err == nil {
			return d
		}
	}
	return dir
}

// places turns positions into the host's.
type places struct {
	pass  *analysis.Pass
	root  string
	files map[string]*token.File
}

func (p *places) diagnostic(d report.Diagnostic) analysis.Diagnostic {
	out := analysis.Diagnostic{Pos: p.pass.Files[0].Package, Category: d.Category, Message: d.Text()}
	if file := p.file(d.Position.File); file != nil && d.Position.Line <= file.LineCount() {
		out.Pos = file.Pos(file.Offset(file.LineStart(d.Position.Line)) + max(d.Position.Col-1, 0))
	}
	if d.Finding == nil || d.Finding.Fix == nil {
		return out
	}
	if file := p.file(d.Finding.Fix.File); file != nil {
		fix := analysis.SuggestedFix{Message: d.Finding.Fix.Message}
		for _, e := range d.Finding.Fix.Edits {
			fix.TextEdits = append(fix.TextEdits, analysis.TextEdit{Pos: file.Pos(e.Start), End: file.Pos(e.End), NewText: []byte(e.New)})
		}
		out.SuggestedFixes = []analysis.SuggestedFix{fix}
	}
	return out
}

// file returns a file of the package, or adds one of another: a target can fail in a function that it calls.
func (p *places) file(name string) *token.File {
	if p.files == nil {
		p.files = map[string]*token.File{}
		for _, syntax := range p.pass.Files {
			file := p.pass.Fset.File(syntax.FileStart)
			p.files[file.Name()] = file
		}
	}
	if !filepath.IsAbs(name) {
		name = filepath.Join(p.root, name)
	}
	if p.files[name] == nil {
		text, err := os.ReadFile(name)
		if err != nil {
			return nil
		}
		p.files[name] = p.pass.Fset.AddFile(name, -1, len(text))
		p.files[name].SetLinesForContent(text)
	}
	return p.files[name]
}
