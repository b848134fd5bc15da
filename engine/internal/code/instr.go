package code

import (
	"math/big"

	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// An Op is an operation. In the comments A, B and C are the registers that the
// instruction names, and a value of several words starts at its register.
type Op uint8

// The operations.
const (
	OpConst     Op = iota // A = K
	OpNumber              // A = X.Num
	OpZero                // A[:N] = 0
	OpMove                // A[:N] = B[:N]
	OpString              // A = X.Text
	OpGlobal              // A = &X.Var
	OpUndef               // A = an undefined X.Layout
	OpArbitrary           // A = any X.Layout

	OpBinary   // A = B Term C
	OpBinaryK  // A = B Term K
	OpUnary    // A = Term B
	OpConvert  // A = To(B)
	OpOverflow // B Term C must not wrap
	OpEqual    // A = B == C, of X.Layout
	OpExtract  // A = B[C], where B is an array of X.Layout in registers

	OpLoad     // A = the X.Layout at offset C+K of object B
	OpStore    // the reverse
	OpClear    // as OpStore, of zero
	OpNewLocal // A = the address of a new X.Layout
	OpFree     // the local that A points to dies
	OpCast     // pointer B must point to an X.Layout
	OpAdvance  // A = pointer B + C, within an array of X.Layout
	OpDistance // A = pointer B - pointer C, likewise

	OpConcat     // A = B + C, of strings
	OpLessString // A = B < C
	OpToBytes    // A = a new slice with the bytes of string B
	OpToString   // A = a string with the bytes of slice B

	OpBox        // A = B as an interface of type X.Dynamic
	OpUnbox      // the reverse
	OpIs         // A = B has type X.Dynamic
	OpImplements // A = B has X.Methods
	OpClosure    // A = X.Callee bound to B[:N]
	OpBuiltin    // A = X.Builtin(B, C), where X.Layout is B's
	OpQuant      // A = X.Sub for all, or some, values between B and C or keys of map B
	OpLambda     // A = a slice of B values of X.Sub
	OpOldEnter
	OpOldLeave

	OpJump      // to K
	OpBranch    // to K if A, else to N
	OpChoose    // to any X.Targets[i] for which A[i] holds; with none, block and start again from K
	OpJoin      // executions may be merged here
	OpLoopEnter // X.Loop begins
	OpLatch     // an iteration of X.Loop ends; a join
	OpCall      // A = X.Callee(B[:N]), or func value C, or X.Method of interface C
	OpResult    // a return statement has set the result: go to the exit, at K
	OpReturn
	OpThrow // X.Throw, with X.Operands

	OpStep // other processes may run before this statement
	OpSpawn
	OpWait // for process A; if it blocks, start again from K
	OpAtomicEnter
	OpAtomicExit
	OpYield

	OpAssert // X.Clauses[0]
	OpAssume // X.Clauses[0]
	OpLoop   // X.Clauses are the invariants of X.Loop, and X.Measure its measure
	OpUnsupported
)

// An Instr is one instruction.
type Instr struct {
	Op         Op
	Term       term.Op
	Sort, To   term.Sort
	Narrate    bool // wrapping around here is worth a line in a trace
	A, B, C, N int32
	K          int64
	X          *Extra
	Edge       *ir.Edge // the statement that it is part of, or nil
}

// Pos returns where the instruction came from.
func (in *Instr) Pos() ir.Pos {
	if in.Edge == nil {
		return ir.Pos{}
	}
	return in.Edge.Pos
}

// Extra holds the operands that are not numbers.
type Extra struct {
	Link     int // index of the cache that a machine keeps for this instruction
	Layout   *Layout
	Input    Input // what an input holds where a load reads
	Num      *big.Rat
	Text     string
	Var      *ir.Var
	Dynamic  *ir.RuntimeType
	Methods  []string
	Builtin  ir.BuiltinOp
	Callee   *ir.Func
	Method   *ir.Method
	Catch    int32 // where a throw goes, or -1
	Operands []Slot
	Throw    *ir.Throw
	Targets  []int32
	Loop     *Loop
	Test     *Test
	Sub      *Func // a quantifier's body, or the call that a new process makes
	Quant    *ir.Quant
	Clauses  []Clause
	Measure  *Clause

	// What is live: the variables at a location, and temporaries. For a call, those
	// at the locations in after are live while it is in progress.
	at    int32
	after []int32
	temps []Slot
}

// A Slot is a value in registers.
type Slot struct {
	Reg int32
	*Layout
	Var *ir.Var // nil for a temporary; if the variable's address is taken, the slot holds that
}

// A Clause is a clause in a body. Its code takes the values of Code.Captures.
type Clause struct {
	*ir.Clause
	Code *Func
}

// A Loop is a cycle of a program graph, which occupies the instructions from Head to Latch.
type Loop struct {
	Parent      *Loop
	Head, Latch int32
	Pos         ir.Pos
	Counter     int32 // a register that is the executor's to use; it is never live
	// Measure is two registers: the measure of the last iteration, and whether there was one.
	Measure     int32
	Annotated   bool // it has an OpLoop
	Invariant   bool // with an invariant
	Irreducible bool // it can be entered other than at its head
}

// A Test says what a branch means for the loops around it.
type Test struct {
	Exits    []*Loop // that one side leaves, innermost first
	ExitIf   bool    // which side
	Controls bool    // it is the condition of Exits[0], not a break or a return
	AtBottom bool    // and it is tested after the body
	// Doomed says, for the false and the true side, that it leads straight to a throw.
	Doomed [2]bool
}

// A Func is compiled code. Its frame starts with its parameters and free variables.
type Func struct {
	Source     *ir.Func // that it is, or is part of
	Code       []Instr
	Params     []Slot
	Captures   []Slot // for a part of a function: the slots of the outer frame that are its first parameters
	Result     Slot
	ArgWords   int32
	LocalWords int32 // registers below this start as zero
	FrameWords int32
	Links      int
	Loops      []*Loop
	HasClauses bool

	liveness
}
