package contracts

import (
	"cmp"
	"go/ast"
	"go/constant"
	"go/token"
	"go/types"

	"github.com/civlvet/civlvet/ir"
)

// A Source is a package that has passed its type check.
type Source struct {
	Fset  *token.FileSet
	Files []*ast.File // parsed with comments
	Types *types.Package
	Info  *types.Info // with every map
	// Import returns a package that directives name and the file does not import.
	Import func(path string) (*types.Package, error)
	// Contracts returns what [Elaborate] gave for another package, or nil.
	Contracts func(*types.Package) *Package
}

// A Package holds the contracts of a package.
type Package struct {
	Funcs   map[*types.Func]*Contract // of its functions and methods
	Methods map[*types.Func]*Contract // of its interfaces' methods
	Externs map[*types.Func]*Contract
	Specs   map[*types.Func]*Spec
	Types   map[*types.TypeName]*Type
	Strays  []Stray
	Hosts   map[*types.Func]string // the added functions that only hold clauses, and whose they are

	// Markers says what calls of certain added literals stand for.
	Markers map[*ast.FuncLit]*Marker
	// Code lists the added literals that evaluate a clause or a part of one.
	Code map[*ast.FuncLit]bool
	// Conversions lists what the package converts to interfaces that have contracts.
	Conversions []Conversion
}

// A Fault is a mistake in a contract.
type Fault struct {
	Category ir.Category
	Pos      token.Pos
	Message  string
}

// A Stray is a fault that belongs to no declaration.
type Stray struct {
	Name string
	Fault
}

// A Contract is what the directives of one function say.
type Contract struct {
	Name string
	Pos  token.Pos
	// Host is the function whose body holds the clauses' literals. It has the type
	// parameters of the function that is described, and is that function if it can be.
	Host *types.Func
	// Signature is the function's, in terms of the host's type parameters.
	Signature *types.Signature

	Requires, Ensures, Panics, When []*Clause

	Modes     []*Mode
	Decreases *Clause
	HasFrame  bool
	Frame     []*FrameTarget
	Ample     *Ample
	Unwind    int

	Trusted, Atomic, NoOverflow bool

	IsTarget    bool
	NilReceiver bool // a clause compares the receiver with nil

	Clauses []*Clause // all of the above, in one list
	InBody  []*Clause
	Faults  []Fault // which spoil the contract
	// BodyFaults spoil only the target: callers can still use the contract.
	BodyFaults []Fault
}

// SignatureAt returns the function's signature at the host's type arguments.
func (c *Contract) SignatureAt(typeArgs []types.Type) *types.Signature {
	replacements := Replacements{}
	for i, param := range typeParamsOf(c.Host.Signature()) {
		replacements[param] = typeArgs[i]
	}
	sig, recv := Substitute(c.Signature, replacements).(*types.Signature), c.Signature.Recv()
	if recv != nil {
		recv = types.NewParam(recv.Pos(), recv.Pkg(), cmp.Or(recv.Name(), "self"), Substitute(recv.Type(), replacements))
	}
	return withReceiver(sig, recv)
}

// A Mode is a named group of clauses.
type Mode struct {
	Name              string
	Pos               token.Pos
	Requires, Ensures []*Clause
}

// A Clause is an expression of a directive, as a function of the variables that it uses.
type Clause struct {
	Pos  token.Pos
	Text string
	Lit  *ast.FuncLit // it captures nothing
	Vars []*types.Var // its parameters
	Body ast.Expr     // its result
	// Slots, unless the clause is in a body, says what to pass for each of Vars.
	Slots     []Slot
	Predicate bool // it uses a memory predicate
	// Faults are those that are found after the type check.
	Faults []Fault
}

// A Slot is a parameter, counting a receiver as the first, or a result.
type Slot struct {
	Result bool
	Index  int
}

// A FrameTarget is one item of an assigns clause.
type FrameTarget struct {
	Kind ir.FrameKind
	If   *Clause // nil if there is none
	Expr *Clause
}

// An Ample is an ample clause, or a part of one. See [ir.Ample].
type Ample struct {
	Op   ir.AmpleOp
	Pos  token.Pos
	Text string
	Args []*Clause
	X, Y *Ample
}

// A Spec is a specification function.
type Spec struct {
	Func      *types.Func
	Body      ast.Expr // nil if it could not be checked
	Predicate bool     // it uses a memory predicate
	Faults    []Fault

	unreadable bool // not even its signature is known
}

// A Type is what the directives of a type declaration say.
type Type struct {
	Name        *types.TypeName
	Host        *types.Func // as for a Contract
	Invariants  []Invariants
	IsMachine   bool
	Constructor *types.Func // nil if the machine is faulty
	Faults      []Fault
}

// Invariants holds one invariant of a type T twice, as a function of a *T and of a T.
type Invariants struct{ OfPointer, OfValue *Clause }

// A MarkerKind says what a [Marker] stands for.
type MarkerKind uint8

// The kinds of marker, with the arguments of their calls. There, "code" is a
// literal followed by the arguments for it.
const (
	MarkAssert    MarkerKind = iota + 1 // code
	MarkInvariant                       // code: an invariant that is only asserted
	MarkAssume                          // code
	MarkLoop                            // code for each of Clauses
	MarkForall                          // a map or two bounds, then code, which is not given its first argument
	MarkExists                          // as MarkForall
	MarkOld                             // code
	MarkMode                            // the arguments for each of Clauses, whose literals are in the host
	MarkHas                             // a map and a key
	MarkFresh                           // as written
	MarkOwned                           // as written
	MarkInRange                         // as written
	MarkObeys                           // as written
	MarkConvert                         // a number, to or from mathint
	MarkConstant                        // none: it is Value, as a mathint
	MarkMapRange                        // as ir.SysMapRange
	MarkMapNext                         // as ir.SysMapNext
	// The rest take the variables that they use. Their literals are real code.
	MarkConditional
	MarkAssign // its operand, converted as by an assignment
)

// A Marker is an operation that Go lacks.
type Marker struct {
	Kind      MarkerKind
	Text      string // of a memory predicate
	Clauses   []*Clause
	Decreases bool           // the last of a loop's Clauses is its measure
	Var       *types.Var     // of a quantifier
	Bounds    int            // how many arguments come before a quantifier's code
	Operands  []ast.Expr     // the body of a quantifier or old; the three parts of a conditional
	Value     constant.Value // of a constant
	Saturate  bool           // a conversion gives -1 for what does not fit, so that an index stays out of range
}

// IsCode reports whether the marker's literal means what Go says.
func (k MarkerKind) IsCode() bool { return k >= MarkConditional }

func (k MarkerKind) isMemoryPredicate() bool { return MarkFresh <= k && k <= MarkObeys }
