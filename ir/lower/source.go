package lower

import (
	"bytes"
	"go/ast"
	"go/token"
	"go/types"
	"strings"

	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

const longestText = 80

// A sourceIndex finds the syntax that an instruction came from, by its position.
type sourceIndex struct {
	unit  *load.Unit
	root  ast.Node
	exprs map[token.Pos]ast.Expr
	stmts map[token.Pos]ast.Stmt // x++ and x op= y

	ranges      []*ast.RangeStmt
	statements  map[token.Pos]ast.Node // see statementAt
	identifiers map[token.Pos]string
	others      map[token.Pos]ast.Stmt // sends, ranges and returns
}

func (s *sourceIndex) index() {
	s.exprs, s.stmts = map[token.Pos]ast.Expr{}, map[token.Pos]ast.Stmt{}
	s.others, s.identifiers = map[token.Pos]ast.Stmt{}, map[token.Pos]string{}
	if s.root == nil {
		return
	}
	ast.Inspect(s.root, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncLit:
			return n == s.root
		case *ast.IndexExpr:
			s.exprs[n.Lbrack] = n
		case *ast.SliceExpr:
			s.exprs[n.Lbrack] = n
		case *ast.SelectorExpr:
			s.exprs[n.Sel.Pos()] = n
		case *ast.StarExpr:
			s.exprs[n.Star] = n
		case *ast.BinaryExpr:
			s.exprs[n.OpPos] = n
		case *ast.UnaryExpr:
			s.exprs[n.OpPos] = n
		case *ast.CallExpr:
			s.exprs[n.Lparen] = n
		case *ast.TypeAssertExpr:
			s.exprs[n.Lparen] = n
		case *ast.Ident:
			s.identifiers[n.Pos()] = n.Name
		case *ast.ReturnStmt:
			s.others[n.Return] = n
		case *ast.SendStmt:
			s.others[n.Arrow] = n
		case *ast.RangeStmt:
			s.ranges = append(s.ranges, n)
			s.others[n.For] = n
		case *ast.IncDecStmt:
			s.stmts[n.Pos()] = n
		case *ast.AssignStmt:
			if n.Tok != token.ASSIGN && n.Tok != token.DEFINE {
				s.stmts[n.Pos()] = n
			}
		}
		return true
	})
	delete(s.exprs, token.NoPos)
	delete(s.stmts, token.NoPos)
}

// at returns the expression whose operator is at pos, or nil.
func (s *sourceIndex) at(pos token.Pos) ast.Expr {
	if s.exprs == nil {
		s.index()
	}
	return s.exprs[pos]
}

func (s *sourceIndex) isReturnAt(pos token.Pos) bool {
	if s.exprs == nil {
		s.index()
	}
	_, ok := s.others[pos].(*ast.ReturnStmt)
	return ok
}

// arithmeticAt returns the expression or statement that wrote the arithmetic at pos, or nil.
func (s *sourceIndex) arithmeticAt(pos token.Pos) ast.Node {
	e := s.at(pos)
	if stmt := s.stmts[pos]; stmt != nil {
		return stmt
	}
	switch e.(type) {
	case *ast.BinaryExpr, *ast.UnaryExpr:
		return e
	}
	return nil
}

// start returns where the expression with its operator at pos starts, if that is on the same line.
func (s *sourceIndex) start(pos token.Pos) token.Pos {
	var e ast.Node = s.at(pos)
	if send, ok := s.others[pos].(*ast.SendStmt); ok {
		e = send
	}
	if e != nil && e.Pos().IsValid() {
		if file := s.unit.Fset.File(pos); file != nil && file == s.unit.Fset.File(e.Pos()) && file.Line(pos) == file.Line(e.Pos()) {
			return e.Pos()
		}
	}
	return pos
}

// text returns the source of a node, shortened if it is long.
func (s *sourceIndex) text(n ast.Node) string {
	if n == nil {
		return ""
	}
	text := s.written(n)
	if call, ok := n.(*ast.CallExpr); ok && text == "" && s.written(call.Fun) != "" {
		text = s.written(call.Fun) + "(…)"
	}
	if e, ok := n.(ast.Expr); ok && text == "" {
		text = types.ExprString(e)
	}
	if runes := []rune(text); len(runes) > longestText {
		text = string(runes[:longestText]) + "…"
	}
	return strings.ReplaceAll(text, "%v", "% v") // which would be a verb in a message
}

func (s *sourceIndex) written(n ast.Node) string {
	file := s.unit.Fset.File(n.Pos())
	if file == nil {
		return ""
	}
	text := s.unit.Text(file.Name())
	from, to := int(n.Pos())-file.Base(), int(n.End())-file.Base()
	if from >= to || to > len(text) || bytes.ContainsRune(text[from:to], '\n') {
		return ""
	}
	return string(text[from:to])
}

// context returns "expression: ", to start a message about the expression at pos.
func (s *sourceIndex) context(pos token.Pos) string {
	if e := s.at(pos); e != nil {
		return s.text(e) + ": "
	}
	return ""
}

// nilMessage describes the use of a nil operand by the expression at pos.
func (s *sourceIndex) nilMessage(pos token.Pos) string {
	var operand ast.Expr
	whole := s.at(pos)
	switch e := whole.(type) {
	case *ast.SelectorExpr:
		operand = e.X
	case *ast.StarExpr:
		operand = e.X
	case *ast.IndexExpr:
		operand = e.X
	case *ast.SliceExpr:
		operand = e.X
	case *ast.CallExpr:
		operand = e.Fun
	default:
		return "nil dereference"
	}
	return "nil dereference of " + s.text(operand) + " in " + s.text(whole)
}

func isMethodValue(e ast.Expr) bool {
	_, ok := e.(*ast.SelectorExpr)
	return ok
}

// selectorOfCall returns the position of the selector in the call x.m(), given that of the call.
func (s *sourceIndex) selectorOfCall(pos token.Pos) token.Pos {
	if call, ok := s.at(pos).(*ast.CallExpr); ok {
		if sel, ok := ast.Unparen(call.Fun).(*ast.SelectorExpr); ok {
			return sel.Sel.Pos()
		}
	}
	return pos
}
