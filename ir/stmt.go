package ir

// A Stmt is an atomic statement.
type Stmt interface{ stmt() }

// An Assign stores RHS in the lvalue LHS.
type Assign struct {
	LHS, RHS Expr
	// NoOverflow makes it a finding if the outermost operator of RHS wraps.
	NoOverflow bool
}

// A Call calls a func value or, with Method, a method of the interface value
// Callee. The callee is not nil.
type Call struct {
	Result Expr // an lvalue, or nil
	Callee Expr
	Method *Method
	Args   []Expr
	// Catch is where control goes if the callee throws. With nil, this function throws too.
	Catch *Location
}

// A Spawn starts a process that makes the call. A throw that leaves the process
// ends the program.
type Spawn struct {
	Result Expr // an lvalue of type Proc, or nil
	Callee Expr
	Args   []Expr
}

// A Wait blocks until a process has ended.
type Wait struct{ Proc Expr }

// A Return ends the function.
type Return struct{ Value Expr }

// A Throw abandons calls until one has a Catch. It carries only the description
// of a panic: a front end keeps the panic's value in a per-process variable.
// If the edge has a Target, the throw is caught there, in the same function.
type Throw struct {
	// Message has one %v for each of Args: "ids[i]: index out of range [%v] with length %v".
	// With Again, the description and position of the process's last throw are kept.
	Message string
	Args    []Expr
	Again   bool
	// Exit makes the throw no failure: if it leaves the process, the process just ends.
	Exit bool
}

// An Assert checks a clause. A process that fails it goes no further.
type Assert struct{ Clause *Clause }

// An Assume discards the executions in which a clause is false.
type Assume struct{ Clause *Clause }

// A Loop gives the annotations of the innermost loop that contains it. It is
// reached once in each iteration, by a path from the loop's head that has no side
// effects and no exits.
type Loop struct {
	Invariants []*Clause
	Decreases  *Clause // of any integer type, or nil
}

// AtomicEnter starts a region in which no other process runs.
type AtomicEnter struct{}

// AtomicExit ends the innermost such region.
type AtomicExit struct{}

// Yield lets other processes run, even inside an atomic region.
type Yield struct{}

// Unsupported stands for a construct that is not modelled. Reaching it makes the
// verdict at best unknown.
type Unsupported struct{ Reason string }

func (*Assign) stmt()      {}
func (*Call) stmt()        {}
func (*Spawn) stmt()       {}
func (*Wait) stmt()        {}
func (*Return) stmt()      {}
func (*Throw) stmt()       {}
func (*Assert) stmt()      {}
func (*Assume) stmt()      {}
func (*Loop) stmt()        {}
func (*AtomicEnter) stmt() {}
func (*AtomicExit) stmt()  {}
func (*Yield) stmt()       {}
func (*Unsupported) stmt() {}
