package ir

// A Clause is an expression that a user wrote, to be checked or assumed.
type Clause struct {
	Category Category // of the finding if it fails
	Pos      Pos
	Text     string // its source, or an assertion's message
	Mode     string // the mode that it came from, if any
	Expr     Expr
}

// A Contract is what a function needs and promises. Its expressions are over
// Params, Result and package-level variables.
type Contract struct {
	Params []*Var // one for each of the function's, holding its value on entry
	Result *Var   // nil if the function has none

	// Requires are assumed in order on entry to a target, and proved at a call.
	// One of category CatInvariant is not the caller's duty: where it does not hold,
	// the contract promises nothing.
	Requires []*Clause
	// Ensures hold on return. Those of category CatInvariant alone do not make
	// callers use the contract in place of the body.
	Ensures   []*Clause
	Modes     []*Mode
	Panics    []*Clause // a throw may escape if any of them held on entry
	Decreases *Clause   // of any integer type
	HasFrame  bool      // with no Frame, nothing may be written
	Frame     []*FrameTarget
	// WritesNamed, on a trusted contract with no frame, lets the function write the package variables that Ensures read.
	WritesNamed bool

	Trusted bool // the body is never run
	// Unproved means that its proof is of other type arguments than this instance's, and may not carry over.
	Unproved bool
	Unwind   int // 0 for the default

	Atomic bool      // a call is one indivisible step, before which other processes may run
	When   []*Clause // the step blocks until all hold
	Ample  *Ample    // nil if the engine is to work it out

	Faults []Fault // if any, the clauses are incomplete and mean nothing
}

// A Mode is a situation and the reaction to it. The engine only uses modes to say
// which are active: package modes rewrites them into Ensures.
type Mode struct {
	Name     string
	Pos      Pos
	Requires []*Clause // evaluated on entry
	Ensures  []*Clause
}

// A FrameKind says which memory a [FrameTarget]'s expression stands for.
type FrameKind uint8

// The kinds of frame target.
const (
	FramePointee  FrameKind = iota + 1 // what a pointer points to
	FrameElements                      // the elements of a slice, up to its length
	FrameEntries                       // the entries of a map
	FrameReach                         // all that a value reaches
)

// A FrameTarget is memory that a function may write. It is evaluated on entry.
type FrameTarget struct {
	Kind FrameKind
	Pos  Pos
	Text string
	If   Expr // nil is true; evaluated first
	Expr Expr
}

// An AmpleOp is the operator of an [Ample].
type AmpleOp uint8

// The operators of ample clauses.
const (
	AmpleTrue AmpleOp = iota + 1
	AmpleFalse
	AmpleReach     // of Args
	AmpleReachFrom // of Args
	AmpleWrite     // of Args
	AmpleWriteFrom // of Args
	AmpleAnd       // of X and Y
	AmpleOr        // of X and Y
	AmpleNot       // of X
	AmpleCond      // Args[0] ? X : Y
)

// An Ample is a predicate on another process: may its steps fail to commute with this one?
type Ample struct {
	Op   AmpleOp
	Pos  Pos
	Text string // of the whole clause, at the root
	Args []Expr
	X, Y *Ample
}

// A TargetKind says why something is checked.
type TargetKind uint8

// The kinds of target.
const (
	TargetContract TargetKind = iota + 1
	TargetExported
	TargetMachine
	TargetTest
	TargetFuzz
	TargetMain
	TargetSpec // a specification function: it is reported only if it is faulty
)

// Closed reports whether such a target starts from the initialized program, and
// runs every body. Any other is open: its parameters and mutable package-level
// variables are inputs.
func (k TargetKind) Closed() bool { return k == TargetTest || k == TargetFuzz || k == TargetMain }

// A Target is one thing to give a verdict on.
type Target struct {
	Kind    TargetKind
	Package string
	Name    string
	Pos     Pos
	// Instances has the function to run, once for each choice of type arguments.
	// For a closed target it is a harness that initializes the program first.
	Instances []*Instance
	Faults    []Fault // if any, the target is invalid
	Narrow    bool    // lengths are 32-bit integers
	// Textual gives pointers their meaning in CIVL-IR text, where they are C's and not Go's.
	Textual bool
	// AsksDefined says that the program can tell undefined values from others.
	AsksDefined bool
}

// An Instance is a target at particular type arguments.
type Instance struct {
	TypeArgs string // "T = float64"; empty if the target is not generic
	Func     *Func  // for a machine, its constructor
	Machine  *Machine
}

// A Machine is a type seen as a reactive node.
type Machine struct {
	// Self is a pointer to the type. The constructor's result, or the first field
	// of it, is either such a pointer or the value itself.
	Self       *Var
	Invariants []*Clause // over Self
	// Methods are the steps. The first parameter of each is Self's type or, for a
	// value receiver, what that points to.
	Methods []*Func
}
