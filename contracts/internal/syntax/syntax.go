// Package syntax parses the arguments of directives into go/ast trees, whose
// positions point into the comments.
//
// A form that Go lacks is a call of an identifier that no program can declare:
// see [Form].
package syntax

import (
	"fmt"
	"go/ast"
	"go/token"
)

// A Form is a kind of expression that Go lacks.
type Form string

// The forms, with the arguments of the call that stands for each.
const (
	Implies     Form = "==>"       // a, b
	Equivalent  Form = "<==>"      // a, b
	Conditional Form = "?:"        // c, a, b
	Forall      Form = "forall ::" // variable, body, then a map or two bounds
	Exists      Form = "exists ::" // as Forall
)

// FormOf returns the form of e and its operands, or "" for plain Go.
func FormOf(e ast.Expr) (Form, []ast.Expr) {
	if call, ok := e.(*ast.CallExpr); ok {
		if id, ok := call.Fun.(*ast.Ident); ok {
			switch form := Form(id.Name); form {
			case Implies, Equivalent, Conditional, Forall, Exists:
				return form, call.Args
			}
		}
	}
	return "", nil
}

// A Target is one item of an assigns clause.
type Target struct {
	Expr ast.Expr
	If   ast.Expr // nil if there is none
}

// A Function is a specification function.
type Function struct {
	Name *ast.Ident
	Type *ast.FuncType
	Body ast.Expr
}

// An Error is a mistake at a place in a directive.
type Error struct {
	Pos     token.Pos
	Message string
}

func (e *Error) Error() string { return e.Message }

// Errorf returns an Error.
func Errorf(pos token.Pos, format string, args ...any) *Error {
	return &Error{pos, fmt.Sprintf(format, args...)}
}
