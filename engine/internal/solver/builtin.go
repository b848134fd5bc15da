package solver

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/solver/blast"
	"github.com/civlvet/civlvet/engine/internal/solver/lia"
	"github.com/civlvet/civlvet/engine/internal/solver/sat"
	"github.com/civlvet/civlvet/engine/internal/term"
)

// The built-in solvers count their effort in steps, so that they give up at the same point on every machine.
const (
	firstSteps          = 1 << 16
	stepGrowth          = 8
	stepsBeforeExternal = firstSteps * stepGrowth
	stepsAlone          = 1 << 28
)

// A core is a built-in solver. It may treat an operation that it does not
// know, and any application, as a new variable. So Unsat is final, but Sat
// only proposes values.
type core interface {
	Assert(condition term.ID)
	Solve() Status
	// Values returns the values that Solve has just proposed, and their symbols in order of their IDs.
	Values() ([]term.ID, []term.Value)
	// Refine rules out the proposal if it breaks a law of arithmetic, and reports whether it did.
	Refine() bool
}

// builtin runs the cores by turns, with growing budgets.
func (s *search) builtin(conditions []term.ID, steps, most int64) Answer {
	cores := []func(*sat.Budget) core{
		func(b *sat.Budget) core { return lia.New(s.t, b) },
		func(b *sat.Budget) core { return blast.New(s.t, b) },
	}
	for ; steps <= most && len(cores) > 0 && s.ctx.Err() == nil; steps *= stepGrowth {
		for i := 0; i < len(cores); i++ {
			budget := sat.NewBudget(s.ctx, steps)
			if answer := s.consult(cores[i](budget), conditions); answer.Status != Unknown {
				return answer
			}
			if !budget.Spent() { // more steps would not help it
				cores = slices.Delete(cores, i, i+1)
				i--
			}
		}
	}
	return Answer{}
}

// consult has a core propose values until they make a model. It says that a
// function is a function only for the applications that turn out to clash.
func (s *search) consult(c core, conditions []term.ID) Answer {
	for _, condition := range conditions {
		c.Assert(condition)
	}
	related := map[[2]term.ID]bool{}
	for {
		if status := c.Solve(); status != Sat {
			return Answer{Status: status}
		}
		m, clashes := s.t.ModelOf(c.Values())
		if m.Holds(conditions...) {
			return Answer{Status: Sat, Model: m}
		}
		progress := c.Refine()
		for _, pair := range clashes {
			if !related[pair] {
				related[pair], progress = true, true
				c.Assert(s.t.Congruence(pair[0], pair[1]))
			}
		}
		if !progress {
			return Answer{}
		}
	}
}
