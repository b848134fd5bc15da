package solver

import (
	"github.com/civlvet/civlvet/engine/internal/solver/blast"
	"github.com/civlvet/civlvet/engine/internal/solver/lia"
	"github.com/civlvet/civlvet/engine/internal/solver/sat"
	"github.com/civlvet/civlvet/engine/internal/term"
)

// The built-in solvers count their effort in steps, so that they give up at the same point on every machine.
const (
	sketchSteps         = 1 << 15
	firstSteps          = 1 << 17
	stepGrowth          = 8
	stepsBeforeExternal = firstSteps * stepGrowth
	stepsAlone          = 1 << 29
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

// handicap divides the budget of the core that suits a query less.
const handicap = 8

// A contender is a core that may yet decide a query.
type contender struct {
	start    func(*sat.Budget) core
	handicap int64
}

// A contest runs the cores by turns, with growing budgets.
type contest struct {
	contenders []contender
	steps      int64
}

func (s *search) newContest(p profile) *contest {
	first := func(b *sat.Budget) core { return lia.New(s.t, b) }
	second := func(b *sat.Budget) core { return blast.New(s.t, b) }
	if p.bitwise {
		first, second = second, first
	}
	c := &contest{[]contender{{first, 1}, {second, 1}}, firstSteps}
	if p.linear() {
		c.contenders[1].handicap = handicap
	}
	return c
}

// builtin continues a contest until the budget would pass most.
func (s *search) builtin(c *contest, conditions []term.ID, most int64) Answer {
	for ; c.steps <= most && len(c.contenders) > 0 && s.ctx.Err() == nil; c.steps *= stepGrowth {
		var left []contender
		for _, next := range c.contenders {
			budget := sat.NewBudget(s.ctx, c.steps/next.handicap)
			if answer := s.consult(next.start(budget), conditions); answer.Status != Unknown {
				return answer
			}
			if budget.Spent() { // otherwise more steps would not help it
				left = append(left, next)
			}
		}
		if c.contenders = left; len(left) == 1 {
			left[0].handicap = 1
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
