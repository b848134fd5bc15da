package ir

import (
	"sync"
	"sync/atomic"
)

// An Origin says whose code a function is.
type Origin uint8

// The origins. Findings and traces point into user code where they can.
const (
	OriginUser    Origin = iota // the module or file being checked
	OriginLibrary               // a dependency, or a wrapper with no source
	OriginModel                 // civlvet's own stand-in
)

// A FuncKind says how a function is defined.
type FuncKind uint8

// The kinds of function.
const (
	Defined  FuncKind = iota // by a body
	System                   // by the engine, under the name Func.System
	Abstract                 // not at all: equal arguments give equal results
)

// A Func is a function. Generic functions appear only as their instances.
type Func struct {
	Name    string // as shown to the user: "Func", "Type.Method"
	Package string
	Pos     Pos
	Kind    FuncKind
	System  SystemName
	Origin  Origin
	Params  []*Var
	Free    []*Var // bound, by value, by a [Closure]
	Result  *Type  // nil for none, a struct for several

	// Spec marks a specification function or the code of a clause.
	Spec bool
	// MayBePredicate marks any other function whose body may call memory predicates.
	// Package memprd checks how these use them; for a Spec function the front end does.
	MayBePredicate bool
	// Interleaved lets other processes run between any two statements of the body.
	// Otherwise they run only before calls of atomic functions.
	Interleaved bool
	// Unmonitored keeps the body's own reads and writes out of race detection and
	// out of frame conditions.
	Unmonitored bool
	// Pure says that the result of a system function depends only on its arguments.
	Pure bool

	// LoadBody builds the body, or says why there is none: then a call that is not
	// settled by a contract is unsupported. It is called at most once.
	LoadBody func() (*Body, error)
	// LoadContract builds the contract. It may be nil or return nil, and is called
	// at most once.
	LoadContract func() *Contract

	bodyOnce, contractOnce sync.Once
	loaded                 atomic.Bool
	body                   *Body
	bodyErr                error
	contract               *Contract
}

// NoBodyError reports a function that was declared without a way to get its body.
type NoBodyError struct{ Name string }

func (e *NoBodyError) Error() string { return e.Name + " has no body" }

// Body returns f's program graph, or why it has none.
func (f *Func) Body() (*Body, error) {
	f.bodyOnce.Do(func() {
		f.loaded.Store(true)
		f.bodyErr = &NoBodyError{f.Name}
		if f.LoadBody != nil {
			f.body, f.bodyErr = f.LoadBody()
		}
	})
	return f.body, f.bodyErr
}

// Loaded reports whether anyone has asked for f's body. If not, no verdict depends on it.
func (f *Func) Loaded() bool { return f.loaded.Load() }

// Contract returns f's contract, or nil.
func (f *Func) Contract() *Contract {
	f.contractOnce.Do(func() {
		if f.LoadContract != nil {
			f.contract = f.LoadContract()
		}
	})
	return f.contract
}

// A Body is a program graph.
type Body struct {
	Locals    []*Var      // zero on entry
	Locations []*Location // the first is the entry
}

// A Location is a node of a program graph. A process there takes any edge whose
// guard holds, and blocks while none does. An if-else is two edges whose guards are
// c and &Unary{Op: Not, X: c}, with the same c: see [Branch].
type Location struct {
	Edges []*Edge
}

// An Edge is a guarded atomic statement.
type Edge struct {
	Pos    Pos
	Guard  Expr      // nil is true
	Stmt   Stmt      // nil does nothing
	Target *Location // nil after a statement that does not continue
	// Text is the source of what the edge evaluates, where that helps a trace: the
	// condition on both edges of a branch, or "total + size - 1" on an assignment
	// of integer arithmetic or of a narrowing conversion.
	Text string
}

// Branch makes l an if-else on cond.
func (l *Location) Branch(pos Pos, text string, cond Expr, then, otherwise *Location) {
	l.Edges = []*Edge{
		{Pos: pos, Text: text, Guard: cond, Target: then},
		{Pos: pos, Text: text, Guard: &Unary{Op: Not, X: cond}, Target: otherwise},
	}
}

// Condition returns the condition of l if l is an if-else.
func (l *Location) Condition() (Expr, bool) {
	if len(l.Edges) != 2 || l.Edges[0].Guard == nil {
		return nil, false
	}
	not, ok := l.Edges[1].Guard.(*Unary)
	return l.Edges[0].Guard, ok && not.Op == Not && not.X == l.Edges[0].Guard
}

// A Var is a variable, and the expression that denotes it. A local whose address
// is taken lives until its function returns.
type Var struct {
	Name   string // need not be unique
	T      *Type
	Pos    Pos
	Global *Global // nil for a parameter or a local
	// Source is the user's name for the value that a local holds, if it has one.
	Source string
}

// A Global says how a package-level variable starts. It is zero until Init runs.
type Global struct {
	Package string
	// Init, if not nil, returns a function that initializes the variable, or nil.
	// The engine runs each such function once, alone, just before the first use of
	// a variable that names it, so variables may share one.
	Init func() *Func
	// Eager marks a variable that a closed target's own code initializes, so that
	// there Init is not run.
	Eager bool
	// Usage, if not nil, tells how the loaded code uses the variable. It is asked
	// only by open targets. If it is nil, the variable is Mutable and escapes.
	Usage func() Usage
	// PerProcess gives each process a copy of its own, which starts as zero.
	PerProcess bool
}

// A Usage is what an open target may assume of a package-level variable.
type Usage struct {
	Mutability Mutability
	Escapes    bool // an input pointer or slice may point into it
	// WrittenElsewhere means that only code which its own package does not see changes it.
	WrittenElsewhere bool
	// Exposed means that it is taken not to change, though code that is not loaded could change it.
	Exposed bool
}

// A Mutability says what may have changed since initialization.
type Mutability uint8

// The mutabilities.
const (
	Mutable Mutability = iota // anything: the variable is an input
	Fixed                     // not the variable, but what it refers to
	Frozen                    // neither the variable nor what it refers to
)
