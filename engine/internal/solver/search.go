package solver

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/civlvet/civlvet/engine/internal/solver/smtlib"
	"github.com/civlvet/civlvet/engine/internal/term"
)

// A search decides one narrowed query.
type search struct {
	ctx  context.Context
	pool *Pool
	t    *term.Table
}

const (
	outOfTime  = "the solver ran out of time; raise -timeout, or split the condition into simpler ones"
	installZ3  = "install Z3 (`apt install z3` or `brew install z3`)"
	firstSlice = 2 * time.Second
)

func (s *search) decide(conditions []term.ID) Answer {
	if slices.ContainsFunc(conditions, s.t.Quantified) {
		return s.quantified(conditions)
	}
	return s.ground(conditions)
}

// A profile says what kinds of operation a query has.
type profile struct {
	bitwise    bool // better as bit-vectors than as integers
	nonlinear  bool
	floats     bool
	noIntegers bool // so the two encodings are one
	reals      bool
}

func (p profile) linear() bool { return !p.bitwise && !p.nonlinear && !p.floats && !p.reals }

func profileOf(t *term.Table, terms []term.ID) (p profile) {
	const manyMasks = 8
	masks := 0
	p.noIntegers = !slices.ContainsFunc(terms, func(x term.ID) bool { return t.Sort(x).Integer() })
	for _, x := range terms {
		s, args := t.Sort(x), t.Args(x)
		p.floats = p.floats || s.Float()
		p.reals = p.reals || s == term.Real
		switch t.Op(x) {
		case term.OpBitAnd, term.OpBitOr, term.OpBitXor:
			_, simple := t.Mask(x)
			masks++
			p.bitwise = p.bitwise || !simple || masks > manyMasks
		case term.OpShl, term.OpShr:
			p.bitwise = p.bitwise || !t.IsConst(args[1])
		case term.OpMul, term.OpDiv, term.OpRem, term.OpMulHigh:
			p.nonlinear = p.nonlinear || !t.IsConst(args[1])
		case term.OpConvert, term.OpFloatBits, term.OpFloatFromBits:
			from := t.Sort(args[0])
			p.bitwise = p.bitwise || s.Float() && from.Machine() || from.Float() && s.Machine()
		}
	}
	return p
}

// ground decides conditions that have no quantifier.
func (s *search) ground(conditions []term.ID) Answer {
	terms := s.t.Below(conditions, nil)
	if settled := settleBitSums(s.t, terms); len(settled) > 0 {
		substitution, simpler := s.t.NewSubstitution(settled), make([]term.ID, len(conditions))
		for i, c := range conditions {
			simpler[i] = substitution.Apply(c)
		}
		conditions, terms = simpler, s.t.Below(simpler, nil)
	}
	if slices.Contains(conditions, term.False) {
		return Answer{Status: Unsat}
	}
	p := profileOf(s.t, terms)
	if p.floats {
		conditions = slices.Concat(conditions, floatBounds(s.t, conditions, terms))
	}
	builtin, contest := s.pool.usesBuiltin(), s.newContest(p)
	// The guesses come second where they can, since their models are seldom small.
	if builtin {
		if answer := s.builtin(contest, conditions, firstSteps); answer.Status != Unknown {
			return answer
		}
	}
	if !builtin {
		if m := repair(s.t, conditions, s.t.NewModel()); m != nil {
			return Answer{Status: Sat, Model: m}
		}
	}
	if builtin || !p.linear() {
		if m := guess(s.t, conditions, terms); m != nil {
			return Answer{Status: Sat, Model: m}
		}
	}
	if builtin {
		most := int64(stepsBeforeExternal)
		if len(s.pool.programs()) == 0 {
			most = stepsAlone
		}
		if answer := s.builtin(contest, conditions, most); answer.Status != Unknown {
			return answer
		}
	}
	return s.external(conditions, p)
}

// missing explains why there is no external solver to ask.
func (s *search) missing() Answer {
	switch kind := s.pool.kind; {
	case s.ctx.Err() != nil && kind == Auto:
		return Answer{Reason: "the built-in solver ran out of time; " + installZ3 + ", or raise -timeout"}
	case s.ctx.Err() != nil:
		return Answer{Reason: outOfTime}
	case kind == Auto:
		return Answer{Reason: "the built-in solver cannot decide this; " + installZ3}
	case kind == Builtin:
		return Answer{Reason: "the built-in solver cannot decide this; " + installZ3 + " and use -solver=auto"}
	case kind == Z3 || kind == CVC5:
		return Answer{Reason: fmt.Sprintf("%s is not on PATH; install it (`apt install %[1]s`), or use -solver=auto", kind)}
	default:
		return Answer{Reason: fmt.Sprintf("there is no solver %q; use -solver=auto, builtin, z3 or cvc5", kind)}
	}
}

// An attempt is one way to put a query to an external solver.
type attempt struct {
	program
	encoding smtlib.Encoding
}

// external tries each solver with each encoding, the likelier first, and goes
// round again with more time for those that ran out of it.
func (s *search) external(conditions []term.ID, p profile) Answer {
	encodings := []smtlib.Encoding{smtlib.Integers, smtlib.Vectors}
	if p.bitwise {
		slices.Reverse(encodings)
	}
	if p.noIntegers {
		encodings = encodings[:1]
	}
	var attempts []attempt
	for _, encoding := range encodings {
		for _, prog := range s.pool.programs() {
			attempts = append(attempts, attempt{prog, encoding})
		}
	}
	if len(attempts) == 0 {
		return s.missing()
	}
	var failure Answer
	for limit := firstSlice; len(attempts) > 0; limit *= 4 {
		var again []attempt
		for _, a := range attempts {
			if s.ctx.Err() != nil {
				return Answer{Reason: outOfTime}
			}
			answer, err := s.run(a, conditions, s.share(limit, len(attempts)))
			switch {
			case answer.Status != Unknown:
				return answer
			case errors.Is(err, smtlib.ErrTimeout):
				again = append(again, a)
			case failure.Reason == "":
				failure = answer
			}
		}
		attempts, limit = again, min(limit, time.Hour)
	}
	return failure
}

// share shortens a time limit so that one attempt of several leaves time for another.
func (s *search) share(limit time.Duration, attempts int) time.Duration {
	const tooShortToShare = 200 * time.Millisecond
	deadline, ok := s.ctx.Deadline()
	if !ok {
		return limit
	}
	left := time.Until(deadline)
	if attempts > 1 && left > tooShortToShare {
		left /= 2
	}
	return max(0, min(limit, left))
}

func (s *search) run(a attempt, conditions []term.ID, limit time.Duration) (Answer, error) {
	script, err := smtlib.Encode(s.t, conditions, a.encoding)
	if err != nil {
		return Answer{Reason: err.Error() + "; bound the operands, or state the condition without it"}, err
	}
	advice := fmt.Sprintf("check that `%s --version` works, or choose another with -solver", a.path)
	process, err := s.pool.borrow(a.program)
	if err != nil {
		return Answer{Reason: fmt.Sprintf("%s did not start: %v; %s", a.dialect, err, advice)}, err
	}
	defer s.pool.giveBack(a.program, process)
	status, model, err := process.Check(s.ctx, script, limit)
	switch {
	case errors.Is(err, smtlib.ErrInexact):
		return Answer{Reason: fmt.Sprintf("%s %v, which cannot be checked; state the condition without roots", a.dialect, err)}, err
	case err != nil:
		return Answer{Reason: fmt.Sprintf("%s %v; %s", a.dialect, err, advice)}, err
	case status == Unknown:
		return Answer{Reason: fmt.Sprintf("%s gave up; split the condition into simpler ones, or choose another with -solver", a.dialect)}, nil
	case status == Unsat, model.Holds(conditions...):
		return Answer{Status: status, Model: model}, nil
	case !slices.ContainsFunc(conditions, func(c term.ID) bool { return !s.t.Quantified(c) && !model.Holds(c) }):
		// The values read back do not say what the functions are under the quantifiers.
		return Answer{Status: Sat}, nil
	}
	return Answer{Reason: fmt.Sprintf("%s gave an example that does not satisfy the condition; choose another with -solver", a.dialect)}, nil
}
