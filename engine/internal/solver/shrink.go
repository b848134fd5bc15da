package solver

import (
	"context"
	"slices"
	"time"

	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/internal/term/interval"
)

const (
	maxShrinkQueries = 200
	shrinkQueryLimit = 500 * time.Millisecond
	shrinkLimit      = 3 * time.Second
)

// Shrink returns a model of the constraints, as m is, in which the small terms
// are near zero or false. Earlier ones come first. It gives up early on what is hard.
func (s *Solver) Shrink(ctx context.Context, constraints []term.ID, m *term.Model, small []term.ID) *term.Model {
	if m == nil {
		return nil
	}
	ctx, cancel := context.WithTimeout(ctx, shrinkLimit)
	defer cancel()
	defer func(queries int) { s.queries = queries }(s.queries)
	sh := shrinker{Solver: s, ctx: ctx, kept: slices.Clone(constraints), model: m}
	for _, x := range small {
		if x != term.None && s.t.Closed(x) && !s.t.IsConst(x) {
			sh.shrink(x)
		}
	}
	return sh.model
}

type shrinker struct {
	*Solver
	ctx   context.Context
	kept  []term.ID
	model *term.Model
	asked int
}

// keep makes goal hold from now on, if it can.
func (sh *shrinker) keep(goal term.ID) Status {
	if !sh.model.Holds(goal) {
		if sh.asked++; sh.asked > maxShrinkQueries || sh.ctx.Err() != nil {
			return Unknown
		}
		answer := sh.Check(sh.ctx, Query{Known: sh.kept, Witness: sh.model, Goal: goal, Limit: shrinkQueryLimit})
		if answer.Status == Unsat {
			return Unsat
		}
		if answer.Model == nil {
			return Unknown
		}
		sh.model = answer.Model
	}
	sh.kept = append(sh.kept, goal)
	return Sat
}

func (sh *shrinker) shrink(x term.ID) {
	t := sh.t
	s := t.Sort(x)
	if sh.keep(t.Binary(term.OpSame, x, t.Const(s, 0))) != Unsat || s == term.Bool {
		return
	}
	if !s.Integer() {
		for _, n := range [...]int64{1, -1, 2} {
			if sh.keep(t.Eq(x, t.Convert(s, t.Int64(n)))) != Unsat {
				return
			}
		}
		return
	}
	// Bisect a ladder of magnitudes. Past its top, one large number reads as well as another.
	ladder := []int64{1, 2, 3, 4, 6, 8, 16, 32, 64, 128, 256, 1 << 10, 1 << 12, 1 << 16, 1 << 20, 1 << 32}
	for step := 0; len(ladder) > 0; {
		switch sh.keep(t.InBounds(x, interval.Of(-ladder[step], ladder[step]))) {
		case Sat:
			ladder = ladder[:step]
		case Unsat:
			ladder = ladder[step+1:]
		default:
			return
		}
		step = len(ladder) / 2
	}
	sh.keep(t.Le(t.Const(s, 0), x))
}
