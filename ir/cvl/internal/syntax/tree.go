// Package syntax parses CIVL-IR text into a syntax tree.
package syntax

import "github.com/civlvet/civlvet/ir"

// An Error is a mistake in a file.
type Error struct {
	Pos     ir.Pos
	Message string
}

func (e *Error) Error() string { return e.Pos.String() + ": " + e.Message }

// A File is a parsed source file.
type File struct {
	Name  string
	Decls []Decl
	text  []rune
}

// A Span is the place of a node and the extent of its text.
type Span struct {
	File       *File
	Line, Col  int32
	start, end int32
}

// Where returns s. It makes each struct that embeds a Span a [Node].
func (s Span) Where() Span { return s }

// Pos returns where s starts.
func (s Span) Pos() ir.Pos { return ir.Pos{File: s.File.Name, Line: s.Line, Col: s.Col} }

// A Node is any part of a tree.
type Node interface{ Where() Span }

// A Name is an identifier that is being declared. Its Text is empty if it was left out.
type Name struct {
	Span
	Text string
}

// A Type is a type as written, with its declarator applied.
type Type interface {
	Node
	typ()
}

// The types.
type (
	// A NamedType is $int, T<A>, or with a Tag, struct S<A>.
	NamedType struct {
		Span
		Tag, Name string
		Args      []Type
		Size      string // the N of $array<T, N>
	}
	// A PointerType is Elem *.
	PointerType struct {
		Span
		Elem Type
	}
	// An ArrayType is Elem[Len], where Len may be nil.
	ArrayType struct {
		Span
		Elem Type
		Len  Expr
	}
	// A FuncType is Result (Params).
	FuncType struct {
		Span
		Result Type
		Params []*Variable
	}
)

func (*NamedType) typ()   {}
func (*PointerType) typ() {}
func (*ArrayType) typ()   {}
func (*FuncType) typ()    {}

// A Variable is a name with its type.
type Variable struct {
	Name
	Type  Type
	Notes Notes
}

// A Decl is a declaration.
type Decl interface {
	Node
	decl()
}

// The declarations.
type (
	// An Entity is a $target or a $method.
	Entity struct {
		Name
		Keyword string
		Notes   Notes
	}
	// A Record defines a struct or a union.
	Record struct {
		Name
		Tag        string
		TypeParams []Name
		Fields     []*Variable
		Notes      Notes
	}
	// An Alias is a typedef.
	Alias struct {
		*Variable
		TypeParams []Name
	}
	// A Definition declares an object or a function.
	Definition struct {
		*Variable
		TypeParams    []Name
		Qualifiers    []Name
		Path, Library string // of a $system_f
		Clauses       []*Clause
		Init          Expr
		Body          *Block
		Mentions      map[string]bool // the identifiers in its expressions and those of nested functions
		Addressed     map[string]bool // those of them that are the root of an operand of &
	}
)

func (*Entity) decl()     {}
func (*Record) decl()     {}
func (*Alias) decl()      {}
func (*Definition) decl() {}

// Is reports whether d has the qualifier.
func (d *Definition) Is(qualifier string) bool {
	for _, q := range d.Qualifiers {
		if q.Text == qualifier {
			return true
		}
	}
	return false
}

// A Clause is part of a contract. The conditional form of $ample is a [Conditional].
type Clause struct {
	Span
	Keyword string
	Args    []Expr
	Vars    []*Variable // of $captures
	Name    Name        // of $mode
	Clauses []*Clause   // of $mode
	Notes   Notes
}

// A Stmt is a statement.
type Stmt interface {
	Node
	stmt()
}

// The statements.
type (
	// A Labelled is a statement with a label. Stmt is nil at the end of a block.
	Labelled struct {
		Name
		Stmt Stmt
	}
	// A Block is a scope.
	Block struct {
		Span
		Decls []Decl
		Stmts []Stmt
		End   Span
	}
	// A Choice is a $choose.
	Choice struct {
		Span
		Options []Stmt
	}
	// A Branch is $if (Cond) goto Then; $else goto Else;
	Branch struct {
		Span
		Cond       Expr
		Then, Else *Name
		Notes      Notes
	}
	// A Simple is one guarded atomic statement.
	Simple struct {
		Span
		DependsOn  []Expr
		Guard      Expr
		Keyword    string // empty for an assignment, a call or nothing
		LHS        Expr
		Args       []Expr // the right-hand side, or the operands of Keyword
		Clauses    []*Clause
		ClaimNotes Notes // of an $assert or $assume
		Goto       *Name
		Notes      Notes
	}
)

func (*Labelled) stmt() {}
func (*Block) stmt()    {}
func (*Choice) stmt()   {}
func (*Branch) stmt()   {}
func (*Simple) stmt()   {}

// An Expr is an expression.
type Expr interface {
	Node
	expr()
}

// A LiteralKind is the lexical class of a [Literal].
type LiteralKind uint8

// The lexical classes.
const (
	Int LiteralKind = iota
	Real
	Float
	Char
	String
)

// The expressions.
type (
	// An Ident is a use of a name.
	Ident struct {
		Span
		Name     string
		TypeArgs []Type
	}
	// A Literal is a constant. The Value of a Char or String has no quotes or escapes.
	Literal struct {
		Span
		Kind  LiteralKind
		Value string
	}
	// A Group is X in parentheses.
	Group struct {
		Span
		X Expr
	}
	// A Select is X.Field.
	Select struct {
		Span
		X     Expr
		Field Name
	}
	// An Index is X[I].
	Index struct {
		Span
		X, I Expr
	}
	// A Slice is X[Lo:Hi:Max].
	Slice struct {
		Span
		X, Lo, Hi, Max Expr
	}
	// A Call is Callee(Args).
	Call struct {
		Span
		Callee Expr
		Args   []Expr
	}
	// A TypeOperand is a type among the arguments of a [Call].
	TypeOperand struct {
		Span
		Type Type
	}
	// A Composite is (Type){Elems}. Type is nil inside another.
	Composite struct {
		Span
		Type  Type
		Elems []Expr
	}
	// A Unary is Op X.
	Unary struct {
		Span
		Op string
		X  Expr
	}
	// A Cast is (Type)X.
	Cast struct {
		Span
		Type Type
		X    Expr
	}
	// A Binary is X Op Y.
	Binary struct {
		Span
		Op   string
		X, Y Expr
	}
	// A Conditional is If ? Then : Else.
	Conditional struct {
		Span
		If, Then, Else Expr
	}
	// A Lambda is (Type) $lambda (Vars) Body.
	Lambda struct {
		Span
		Type Type
		Vars []*Variable
		Body Expr
	}
	// A Quantifier is $forall or $exists (Vars; Restriction) Body.
	Quantifier struct {
		Span
		Exists            bool
		Vars              []*Variable
		Restriction, Body Expr
	}
)

func (*Ident) expr()       {}
func (*Literal) expr()     {}
func (*Group) expr()       {}
func (*Select) expr()      {}
func (*Index) expr()       {}
func (*Slice) expr()       {}
func (*Call) expr()        {}
func (*TypeOperand) expr() {}
func (*Composite) expr()   {}
func (*Unary) expr()       {}
func (*Cast) expr()        {}
func (*Binary) expr()      {}
func (*Conditional) expr() {}
func (*Lambda) expr()      {}
func (*Quantifier) expr()  {}

// Ungroup returns e without the parentheses around it.
func Ungroup(e Expr) Expr {
	for {
		group, ok := e.(*Group)
		if !ok {
			return e
		}
		e = group.X
	}
}

// Mentions reports whether a function or an initializer of the file uses a name.
func (f *File) Mentions(name string) bool {
	for _, decl := range f.Decls {
		if d, ok := decl.(*Definition); ok && d.Mentions[name] {
			return true
		}
	}
	return false
}
