package contracts

import (
	"go/ast"
	"go/token"
	"go/types"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/contracts/internal/syntax"
)

// A place is where a clause stands. It decides what names mean.
type place struct {
	word  Word
	text  syntax.Text
	file  *ast.File
	scope *types.Scope // the user's
	pos   token.Pos    // in scope; NoPos outside a body

	declared map[string]types.Object // parameters and the like, which come before scope
	implied  map[string]types.Object // result and self, which come after it
	foreign  *types.Package          // of an extern
	slots    map[*types.Var]Slot
	// indirect gives the pointer through which a variable is to be read, if any.
	indirect func(v *types.Var, addressed bool) *types.Var

	contract *contractBuilder // nil unless the clause is part of a function's contract
	mode     *Mode            // whose requires this is
	body     *bodyPlace       // nil unless the clause is in a body
}

// allowsOld reports whether the clause is evaluated after entry.
func (p *place) allowsOld() bool { return p.word == Ensures || p.body != nil }

// An env is a place, with the quantifiers and old around a part of a clause.
type env struct {
	*elaborator
	*place
	outer *env
	bound *types.Var
	inOld bool

	// go/types is shown the names through a scope made for the purpose, which it
	// finds by a position that is in no file.
	names  *types.Scope
	handle token.Pos
}

const (
	firstHandle    = token.Pos(math.MaxInt / 2)
	handlesInGroup = 128 // go/types searches a scope's children one by one
)

func (e *elaborator) newEnv(p *place) *env {
	handle := firstHandle + token.Pos(e.envs)
	if e.envs%handlesInGroup == 0 {
		e.envGroup = types.NewScope(e.Types.Scope(), handle, handle+handlesInGroup, "clauses")
	}
	e.envs++
	return &env{elaborator: e, place: p, names: types.NewScope(e.envGroup, handle, handle+1, "clause"), handle: handle}
}

func (v *env) nested(bound *types.Var, inOld bool) *env {
	inner := v.newEnv(v.place)
	inner.outer, inner.bound, inner.inOld = v, bound, inOld || v.inOld
	return inner
}

// failf abandons the directive. See [elaborator.try].
func failf(pos token.Pos, format string, args ...any) {
	panic(syntax.Errorf(pos, format, args...))
}

// userObject returns what the user declared under a name, or nil.
func (v *env) userObject(name string) types.Object {
	for inner := v; inner != nil; inner = inner.outer {
		if inner.bound != nil && inner.bound.Name() == name {
			return inner.bound
		}
	}
	if obj := v.declared[name]; obj != nil {
		return obj
	}
	scope, obj := v.scope.LookupParent(name, v.pos)
	if scope == types.Universe {
		return nil
	}
	return obj
}

// resolve shows go/types what an identifier means.
func (v *env) resolve(id *ast.Ident, parent ast.Node) {
	obj := v.userObject(id.Name)
	if _, isType := obj.(*types.TypeName); obj == nil || isType && v.implied[id.Name] != nil && !v.usesAsType(id.Name) {
		obj = v.impliedObject(id, parent)
	}
	if local, ok := obj.(*types.Var); ok && v.body != nil && !isGlobal(local) {
		v.carried[local] = true
		if v.inOld {
			obj = v.body.onEntry(local)
		}
	}
	// Without a signature, go/types would only complain of the arguments.
	if fn, ok := obj.(*types.Func); ok && v.out.Specs[fn] != nil && v.out.Specs[fn].unreadable {
		failf(id.Pos(), "%s", usesFaulty(id.Name))
	}
	if obj != nil {
		v.names.Insert(obj)
	}
}

func isGlobal(v *types.Var) bool { return v.Pkg() != nil && v.Parent() == v.Pkg().Scope() }

func (v *env) usesAsType(name string) bool {
	text := v.text.String()
	return strings.Contains(text, name+"{") || strings.Contains(text, name+"(") || strings.Contains(text, ".("+name)
}

func (v *env) impliedObject(id *ast.Ident, parent ast.Node) types.Object {
	if obj := v.implied[id.Name]; obj != nil {
		return obj
	}
	if id.Name == "mathint" {
		return mathInt.Obj()
	}
	if v.foreign != nil && id.IsExported() {
		return v.foreign.Scope().Lookup(id.Name)
	}
	if selector, ok := parent.(*ast.SelectorExpr); ok && selector.X == id {
		if pkg := v.packageNamed(id.Name); pkg != nil {
			return types.NewPkgName(id.Pos(), v.Types, id.Name, pkg)
		}
	}
	return nil
}

// packageNamed finds a package that the file does not import under its name.
func (v *env) packageNamed(name string) *types.Package {
	if v.foreign != nil && v.foreign.Name() == name {
		return v.foreign
	}
	for _, imported := range v.Types.Imports() {
		if imported.Name() == name {
			return imported
		}
	}
	if path := standardPath(name); path != "" {
		return v.importPath(path)
	}
	return nil
}

func (e *elaborator) importPath(path string) *types.Package {
	if path == e.Types.Path() {
		return e.Types
	}
	for _, imported := range e.Types.Imports() {
		if imported.Path() == path {
			return imported
		}
	}
	if e.Import == nil {
		return nil
	}
	pkg, err := e.Import(path)
	if err != nil {
		return nil
	}
	return pkg
}

func (v *env) resolveAll(x ast.Expr) {
	ast.PreorderStack(x, nil, func(n ast.Node, stack []ast.Node) bool {
		if id, ok := n.(*ast.Ident); ok {
			var parent ast.Node
			if len(stack) > 0 {
				parent = stack[len(stack)-1]
			}
			if selector, ok := parent.(*ast.SelectorExpr); !ok || selector.Sel != id {
				v.resolve(id, parent)
			}
		}
		return true
	})
}

// runChecker has go/types check x, which is plain Go.
func (v *env) runChecker(x ast.Expr, info *types.Info) types.TypeAndValue {
	v.resolveAll(x)
	if err := types.CheckExpr(v.Fset, v.Types, v.handle, x, info); err != nil {
		pos, message := x.Pos(), err.Error()
		if typeErr, ok := err.(types.Error); ok {
			pos, message = typeErr.Pos, typeErr.Msg
		}
		failf(pos, "%s", v.explain(message))
	}
	return info.Types[x]
}

// standIn declares a function under a name that reads as text in a message.
func (v *env) standIn(pos token.Pos, text string, sig *types.Signature) *ast.Ident {
	v.standIns++
	name := text + "\x00" + strconv.Itoa(v.standIns) + "\x00"
	v.names.Insert(types.NewFunc(pos, v.Types, name, sig))
	return &ast.Ident{NamePos: pos, Name: name}
}

var (
	standInSuffix = regexp.MustCompile(`( in argument to )?\x00\d+\x00(\(\))?`)
	resultName    = regexp.MustCompile(`^result\d*$`)
)

// explain puts a message of go/types into the user's words.
func (v *env) explain(message string) string {
	message, _, _ = strings.Cut(standInSuffix.ReplaceAllString(message, ""), "\n")
	name, undefined := strings.CutPrefix(message, "undefined: ")
	switch {
	case !undefined:
	case resultName.MatchString(name) && v.contract != nil:
		return message + "; " + v.contract.describeResults()
	case resultName.MatchString(name):
		return message + "; a result can be named only in ensures"
	case name == "self":
		return message + "; only a type's invariant and a method's contract have it"
	case isBuiltin(name) || name == "forall" || name == "exists":
		return message + "; it takes operands, and cannot stand in a function literal"
	default:
		var candidates []string
		for other := range v.declared {
			candidates = append(candidates, other)
		}
		for other := range v.implied {
			candidates = append(candidates, other)
		}
		if meant := nearest(name, slices.Sorted(slices.Values(candidates))); meant != "" {
			return message + "; did you mean " + meant + "?"
		}
	}
	return message
}

// source returns what the user wrote for x.
func (v *env) source(x ast.Node) string { return v.text.Between(x.Pos(), x.End()) }

func (e *elaborator) typeString(t types.Type) string {
	return types.TypeString(t, func(pkg *types.Package) string {
		if pkg == e.Types {
			return ""
		}
		return pkg.Name()
	})
}
