package gentest

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/token"
	"slices"
	"strconv"
	"strings"
)

// An edit replaces the source from one position up to another.
type edit struct {
	from, to token.Pos
	text     string
}

// applyEdits edits a piece of source that starts at base.
func applyEdits(source string, base token.Pos, edits ...edit) string {
	slices.SortStableFunc(edits, func(a, b edit) int { return cmp.Compare(a.from, b.from) })
	var out strings.Builder
	at := base
	for _, e := range edits {
		out.WriteString(source[at-base:e.from-base] + e.text)
		at = e.to
	}
	return out.String() + source[at-base:]
}

// mutations lists small changes to a body. Some will not compile.
func mutations(body *ast.BlockStmt, text func(ast.Node) string) []edit {
	others := map[token.Token]string{
		token.ADD: "- *", token.SUB: "+", token.MUL: "+ /", token.QUO: "* %", token.REM: "/",
		token.AND: "| &^", token.OR: "& ^", token.XOR: "|", token.AND_NOT: "&", token.SHL: ">>", token.SHR: "<<",
		token.LAND: "||", token.LOR: "&&", token.EQL: "!= <= >=", token.NEQ: "== < >",
		token.LSS: "<= > !=", token.LEQ: "< ==", token.GTR: ">= < !=", token.GEQ: "> ==",
		token.ADD_ASSIGN: "-= =", token.SUB_ASSIGN: "+= =", token.MUL_ASSIGN: "+=", token.QUO_ASSIGN: "*=",
		token.OR_ASSIGN: "&= ^=", token.AND_ASSIGN: "|=", token.SHL_ASSIGN: ">>=", token.SHR_ASSIGN: "<<=",
		token.INC: "--", token.DEC: "++", token.BREAK: "continue", token.CONTINUE: "break",
	}
	var edits []edit
	operator := func(pos token.Pos, op token.Token) {
		for other := range strings.FieldsSeq(others[op]) {
			edits = append(edits, edit{pos, pos + token.Pos(len(op.String())), " " + other + " "})
		}
	}
	replace := func(n ast.Node, formats ...string) {
		for _, format := range formats {
			edits = append(edits, edit{n.Pos(), n.End(), strings.ReplaceAll(format, "$", text(n))})
		}
	}
	for n := range ast.Preorder(body) {
		switch n := n.(type) {
		case *ast.BinaryExpr:
			operator(n.OpPos, n.Op)
			replace(n, text(n.X), text(n.Y))
		case *ast.UnaryExpr:
			replace(n, text(n.X))
		case *ast.AssignStmt:
			if operator(n.TokPos, n.Tok); n.Tok != token.DEFINE {
				replace(n, "", "if false { $ }")
			}
		case *ast.IncDecStmt:
			operator(n.TokPos, n.Tok)
			replace(n, "")
		case *ast.BranchStmt:
			operator(n.TokPos, n.Tok)
		case *ast.ExprStmt, *ast.DeferStmt:
			replace(n, "if false { $ }")
		case *ast.IfStmt:
			replace(n.Cond, "!($)", "($) || true", "($) && false")
		case *ast.IndexExpr:
			replace(n.Index, "$+1", "$-1")
		case *ast.BasicLit:
			if n.Kind == token.INT || n.Kind == token.CHAR || n.Kind == token.FLOAT {
				replace(n, "($+1)", "($-1)")
			}
		case *ast.Ident:
			if other := map[string]string{"true": "false", "false": "true", "min": "max", "max": "min", "len": "cap"}[n.Name]; other != "" {
				replace(n, other)
			}
		case *ast.ReturnStmt:
			for _, result := range n.Results {
				replace(result, "($)+1", "!($)", "nil")
			}
		}
	}
	return edits
}

// constantsIn returns the numbers in a file's code and comments, and the powers of two that it may mean by them.
func constantsIn(source string) string {
	var found []int64
	for _, word := range strings.FieldsFunc(source, endsNumber) {
		if n, err := strconv.ParseInt(word, 0, 64); err == nil {
			found = append(found, n)
			if n < 63 && strings.Contains(source, "<<"+word) {
				found = append(found, 1<<n)
			}
		}
	}
	slices.Sort(found)
	return join(slices.Compact(found), func(n int64) string { return fmt.Sprint(n) })
}

func endsNumber(r rune) bool { return !strings.ContainsRune("0123456789abcdefABCDEFx_", r) }

// withFuel makes a file's code give up on a long loop, a deep recursion or a large allocation.
func withFuel(file *ast.File, source string) string {
	edits := []edit{
		{file.Name.End(), file.Name.End(), fmt.Sprintf("; import civlvetTrial %q", trialPath)},
		{file.FileEnd, file.FileEnd, "\nvar _ = civlvetTrial.Tick\n"},
	}
	insert := func(pos token.Pos, text string) { edits = append(edits, edit{pos, pos, text}) }
	for n := range ast.Preorder(file) {
		var body *ast.BlockStmt
		switch n := n.(type) {
		case *ast.FuncDecl:
			body = n.Body
		case *ast.FuncLit:
			body = n.Body
		case *ast.ForStmt:
			body = n.Body
		case *ast.RangeStmt:
			body = n.Body
		case *ast.BranchStmt:
			if n.Tok == token.GOTO {
				insert(n.Pos(), "civlvetTrial.Tick(); ")
			}
		case *ast.CallExpr:
			if id, ok := n.Fun.(*ast.Ident); ok && id.Name == "make" {
				for _, size := range n.Args[1:] {
					insert(size.Pos(), "civlvetTrial.Size(")
					insert(size.End(), ")")
				}
			}
		}
		if body != nil {
			insert(body.Lbrace+1, "civlvetTrial.Tick();")
		}
	}
	return applyEdits(source, file.FileStart, edits...)
}
