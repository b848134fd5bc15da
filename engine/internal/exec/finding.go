package exec

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/solver"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// A failure is something that must not happen.
type failure struct {
	category ir.Category
	pos      ir.Pos
	message  func(*reader) string // it follows the target's name
	clause   *ir.Clause
	owner    *function
	callee   bool   // the owner is not the target
	entry    *entry // of the call whose modes are to be named, if not the last one in the trace
	written  *span
}

// A remark says why a verdict is not proved.
type remark struct {
	text string
	pos  ir.Pos
}

func (r *remark) set(text string, pos ir.Pos) {
	if r.text == "" {
		r.text, r.pos = text, pos
	}
}

func (f failure) is(g *result.Finding) bool { return g.Category == f.category && g.Pos == f.pos }

func (m *Machine) isFound(f failure) bool { return slices.ContainsFunc(m.findings, f.is) }

// require reports a failure if cond can be false, and goes on where it is true.
func (m *Machine) require(s *State, cond term.ID, f failure) {
	if cond == term.True {
		return
	}
	if m.report(s, m.t.Not(cond), f) && !m.assume(s, cond) {
		m.endPath()
	}
}

// report makes a finding if s can fail, which it does when cond holds. It returns false if s surely cannot.
func (m *Machine) report(s *State, cond term.ID, f failure) (fails bool) {
	if cond == term.False {
		return false
	}
	if m.trial != nil && m.quiet == 0 {
		m.collectFailure(s, cond, f)
		return true
	}
	defer func() {
		if fails {
			m.casualty(s, cond)
		}
	}()
	if m.quiet > 0 || m.isKnownFailure(s, f) {
		return true
	}
	answer := m.solve(s, cond)
	if answer.Status == solver.Sat && f.category == ir.CatPanic {
		cond, answer = m.plausibly(s, cond, answer)
	}
	doubt, doubted := cmp.Or(s.doubt, term.False), s.doubted
	if what := m.approximated(cond); what != "" {
		doubt, doubted = term.True, what
	}
	if answer.Status == solver.Sat && doubt != term.False {
		cond = m.t.And(cond, m.t.Not(doubt))
		if answer = m.solve(s, cond); answer.Status == solver.Unsat {
			m.undecided.set(fmt.Sprintf("a possible failure (%s) depends on %s, which is not modelled exactly", f.category, doubted), f.pos)
			return true
		}
	}
	switch {
	case answer.Status == solver.Unsat:
		return false
	case answer.Status == solver.Unknown:
		m.tooHard = m.tooHard || m.undecided.text == ""
		m.undecided.set(fmt.Sprintf("could not decide %s: %s", describeCheck(f), answer.Reason), f.pos)
		m.unsolved |= s.abstract
	case s.abstract != 0:
		m.suspect(s.abstract, describeCheck(f))
	case answer.Model == nil:
		m.undecided.set(fmt.Sprintf("the solver doubts %s, but gave no example that could be confirmed", describeCheck(f)), f.pos)
	default:
		m.addFinding(s, cond, answer.Model, f)
	}
	m.ended = true
	return true
}

func describeCheck(f failure) string {
	if f.clause != nil {
		return fmt.Sprintf("%s %s at %s", f.category, f.clause.Text, shortPos(f.pos))
	}
	what := cmp.Or(map[ir.Category]string{
		ir.CatAssigns: "a write outside the frame", ir.CatOverflow: "an overflow", ir.CatTestFailed: "a test failure",
	}[f.category], "a "+string(f.category))
	return fmt.Sprintf("the absence of %s at %s", what, shortPos(f.pos))
}

func (m *Machine) addFinding(s *State, cond term.ID, model *term.Model, f failure) {
	plain, quantified := m.knowledge(s)
	constraints := slices.Concat(plain, quantified, []term.ID{cond})
	r := m.newReader(s, m.simplest(constraints, model))
	r.noteReads(constraints)
	example := r.example(s)
	finding := &result.Finding{Category: f.category, Pos: f.pos, Clause: f.clause, Example: example}
	r.budget = maxReadValues
	finding.Message = m.target.Name + " " + f.message(r)
	if f.owner != nil {
		finding.Owner = f.owner.Func
	}
	if f.entry != nil {
		finding.Modes = m.activeModes(r, s, f.entry)
	} else if n := len(example.Calls); n > 0 {
		finding.Modes = example.Calls[n-1].Modes
	}
	if f.written != nil {
		finding.Written = r.frameTarget(*f.written)
	}
	if s.concurrent {
		m.traces[findingKey{f.category, f.pos}] = s.schedule
	}
	if i := slices.IndexFunc(m.findings, f.is); i >= 0 {
		m.findings[i] = finding // with a shorter trace
	} else {
		m.findings = append(m.findings, finding)
	}
}

// suspect ends a pass that has met a failure behind an abstraction.
func (m *Machine) suspect(behind abstraction, what string) {
	if m.quiet > 0 {
		m.endPath()
	}
	m.suspected, m.suspicion = behind, what
	panic(endOfPass{})
}

// unsupported ends an execution that has reached something that is not modelled.
func (m *Machine) unsupported(s *State, reason string) {
	for _, f := range s.proc.frames {
		if c := f.fn.contract; c != nil && c.Trusted && !m.settled[f.fn] && !s.initializing {
			m.settled[f.fn] = true
			m.restart()
		}
	}
	m.walk.lose(s)
	if m.quiet == 0 && m.undecided.text == "" && m.reachable(s) {
		m.undecided.set(suggestExtern(s.proc, reason), s.proc.position())
	}
	m.casualty(s, term.True)
	m.endPath()
}

// noteBound records that the executions from s are not all explored.
func (m *Machine) noteBound(s *State, reason string) {
	if m.quiet == 0 && m.bounded.text == "" && m.reachable(s) {
		m.bounded.set(reason, s.proc.position())
	}
}

// cut ends an execution at a bound that -unwind sets.
func (m *Machine) cut(s *State, loop *code.Loop, reason string) {
	m.walk.lose(s)
	_, decided := m.inferred[loop]
	inferable := loop != nil && !decided && m.canCut(s, loop)
	if (inferable || m.quiet == 0 && !m.deepenable) && m.reachable(s) {
		if m.quiet == 0 {
			m.deepenable = true
			m.bounded.set(reason, s.proc.position())
		}
		if inferable {
			if m.inferred[loop] = true; m.infer {
				m.restart()
			}
		}
	}
	m.casualty(s, term.True)
	m.endPath()
}

func (m *Machine) restOn(fn *function, trusted bool) {
	switch {
	case fn.Origin == ir.OriginModel || fn.Func == m.instance.Func:
	case trusted:
		m.addAssumption(result.Assumption{Func: fn.Func, Text: "the trusted contract of " + fn.Name})
	default:
		m.addAssumption(result.Assumption{Func: fn.Func, Text: "the contract of " + fn.Name})
	}
}

func (m *Machine) restOnText(text string) { m.addAssumption(result.Assumption{Text: text}) }

func (m *Machine) addAssumption(a result.Assumption) {
	if !slices.Contains(m.restsOn, a) {
		m.restsOn = append(m.restsOn, a)
	}
}

func shortPos(pos ir.Pos) string { return fmt.Sprintf("%s:%d", filepath.Base(pos.File), pos.Line) }

func qualified(f *ir.Func) string {
	if f.Package == "" {
		return f.Name
	}
	return filepath.Base(f.Package) + "." + f.Name
}
