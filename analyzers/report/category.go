package report

import (
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// A Rule is a category of diagnostic, with what it means.
type Rule struct{ Category, Meaning string }

// Rules returns every category of diagnostic.
func Rules() []Rule {
	rule := func(c ir.Category, meaning string) Rule { return Rule{string(c), meaning} }
	return []Rule{
		rule(ir.CatEnsures, "A function can return without meeting its postcondition."),
		rule(ir.CatRequires, "A call can break the callee's precondition."),
		rule(ir.CatAssert, "An assertion can fail."),
		rule(ir.CatInvariant, "The invariant of a loop or a type can fail."),
		rule(ir.CatDecreases, "The measure of a loop or a recursion can be negative or fail to fall."),
		rule(ir.CatAssigns, "A function can write outside its frame."),
		rule(ir.CatPanic, "A panic or a fatal error can escape."),
		rule(ir.CatOverflow, "Integer arithmetic can wrap where nooverflow forbids it."),
		rule(ir.CatDeadlock, "The target's own goroutine can block for ever."),
		rule(ir.CatLeak, "A goroutine can stay blocked after the target returns."),
		rule(ir.CatRace, "Two goroutines can access the same memory, one to write, with nothing ordering them."),
		rule(ir.CatTestFailed, "A test can fail for some input or schedule."),
		rule(ir.CatAmple, "An ample clause leaves out a goroutine whose step does not commute."),
		rule(ir.CatContract, "A directive is malformed or misplaced, has side effects or can panic."),
		rule(ir.CatPredicate, "A memory predicate is mutually recursive or is used under negation."),
		rule(ir.CatVacuous, "The preconditions or the assumptions admit no execution."),
		rule(ir.CatModeGap, "An allowed input activates no mode."),
		rule(ir.CatModeUnreachable, "A mode can never be active."),
		{string(result.Unknown), "The target was not decided."},
		{string(result.Bounded), "Nothing was found, but only within a bound."},
	}
}
