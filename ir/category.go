package ir

// A Category classifies a finding.
type Category string

// Categories of findings about code.
const (
	CatEnsures    Category = "ensures"
	CatRequires   Category = "requires"
	CatAssert     Category = "assert"
	CatInvariant  Category = "invariant"
	CatDecreases  Category = "decreases"
	CatAssigns    Category = "assigns"
	CatPanic      Category = "panic"
	CatOverflow   Category = "overflow"
	CatDeadlock   Category = "deadlock"
	CatLeak       Category = "leak"
	CatRace       Category = "race"
	CatTestFailed Category = "test-failed"
	CatAmple      Category = "ample"
)

// Categories of findings about contracts.
const (
	CatContract        Category = "contract"
	CatPredicate       Category = "predicate"
	CatVacuous         Category = "vacuous"
	CatModeGap         Category = "mode-gap"
	CatModeUnreachable Category = "mode-unreachable"
)

// BlamesContract reports whether a finding of this category makes its target
// invalid rather than violated.
func (c Category) BlamesContract() bool {
	switch c {
	case CatContract, CatPredicate, CatVacuous, CatModeGap, CatModeUnreachable:
		return true
	}
	return false
}

// A Fault is a mistake in a contract that is known without running anything.
type Fault struct {
	Category Category
	Pos      Pos
	Message  string
}
