package gentest

import (
	"fmt"
	"go/ast"
	"go/constant"
	"go/printer"
	"go/token"
	"go/types"
	"maps"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/contracts"
)

// A translator spells an elaborated clause, or the body of a specification function, as plain Go.
type translator struct {
	*scope
	test     *test
	written  *contracts.Package
	info     *types.Info
	typeArgs contracts.Replacements
	vars     map[*types.Var]string

	// always says that the part at hand is evaluated whenever the clause holds,
	// so that an old there can be evaluated before the call.
	always, onEntry bool
}

func (t *test) newTranslator(s *scope, pkg *types.Package, typeArgs contracts.Replacements) translator {
	written, info := t.origins.Contracts(pkg)
	return translator{scope: s, test: t, written: written, info: info, typeArgs: typeArgs, vars: map[*types.Var]string{}}
}

func (tr translator) typeOf(x ast.Expr) types.Type {
	return contracts.Substitute(tr.info.TypeOf(x), tr.typeArgs)
}

func (tr translator) isMath(x ast.Expr) bool { return contracts.IsMathInt(tr.typeOf(x)) }

func (tr translator) sometimes() translator {
	tr.always = false
	return tr
}

// condition spells a whole clause.
func (tr translator) condition(x ast.Expr) string {
	x = ast.Unparen(x)
	if and, ok := x.(*ast.BinaryExpr); ok && and.Op == token.LAND {
		operand := func(x ast.Expr) string {
			if _, isBinary := x.(*ast.BinaryExpr); isBinary {
				return tr.condition(x)
			}
			return tr.expr(x)
		}
		return operand(and.X) + " && " + operand(and.Y)
	}
	return tr.expr(x)
}

func (tr translator) list(xs []ast.Expr) string { return join(xs, tr.expr) }

// expr spells x, or nothing for a missing part.
func (tr translator) expr(x ast.Expr) string {
	if x == nil {
		return ""
	}
	switch tv := tr.info.Types[x]; {
	case tv.IsType():
		name := tr.typeName(tr.typeOf(x))
		if _, isParen := x.(*ast.ParenExpr); isParen {
			return "(" + name + ")"
		}
		return name
	case tv.Value != nil && tr.isMath(x):
		return tr.mathConstant(tv.Value)
	}
	switch x := x.(type) {
	case *ast.Ident:
		return tr.ident(x)
	case *ast.BasicLit:
		return x.Value
	case *ast.ParenExpr:
		return "(" + tr.expr(x.X) + ")"
	case *ast.SelectorExpr:
		return tr.selector(x)
	case *ast.IndexExpr:
		if tr.isInstance(x.X) {
			return tr.expr(x.X)
		}
		return tr.operand(x.X) + "[" + tr.key(x.Index) + "]"
	case *ast.IndexListExpr:
		return tr.expr(x.X)
	case *ast.SliceExpr:
		bounds := tr.expr(x.Low) + ":" + tr.expr(x.High)
		if x.Slice3 {
			bounds += ":" + tr.expr(x.Max)
		}
		return tr.operand(x.X) + "[" + bounds + "]"
	case *ast.TypeAssertExpr:
		return tr.operand(x.X) + ".(" + tr.expr(x.Type) + ")"
	case *ast.StarExpr:
		return dereference(tr.expr(x.X))
	case *ast.UnaryExpr:
		return tr.unary(x)
	case *ast.BinaryExpr:
		return tr.binary(x)
	case *ast.CallExpr:
		return tr.call(x)
	case *ast.CompositeLit:
		if x.Type == nil {
			return "{" + tr.list(x.Elts) + "}"
		}
		return "(" + tr.typeName(tr.typeOf(x)) + "{" + tr.list(x.Elts) + "})"
	case *ast.KeyValueExpr:
		return tr.expr(x.Key) + ": " + tr.expr(x.Value)
	case *ast.FuncLit:
		return tr.literal(x)
	}
	cannot("its clause has a %T", x)
	return ""
}

func dereference(pointer string) string {
	if variable, ok := strings.CutPrefix(pointer, "&"); ok {
		return variable
	}
	return "*" + pointer
}

// operand spells what is selected from, indexed or called.
func (tr translator) operand(x ast.Expr) string {
	text := tr.expr(x)
	if strings.HasPrefix(text, "*") || strings.HasPrefix(text, "&") {
		return "(" + text + ")"
	}
	return text
}

func (tr translator) key(key ast.Expr) string {
	if tr.isMath(key) {
		cannot("its clause has a map whose keys are mathints")
	}
	return tr.expr(key)
}

func (tr translator) isInstance(x ast.Expr) bool {
	if selector, ok := x.(*ast.SelectorExpr); ok {
		x = selector.Sel
	}
	id, ok := x.(*ast.Ident)
	return ok && tr.info.Instances[id].Type != nil
}

func (tr translator) ident(id *ast.Ident) string {
	obj := tr.info.Uses[id]
	var typeArgs []types.Type
	for arg := range tr.info.Instances[id].TypeArgs.Types() {
		typeArgs = append(typeArgs, contracts.Substitute(arg, tr.typeArgs))
	}
	switch obj := obj.(type) {
	case nil:
		return id.Name
	case *types.Var:
		if name := tr.vars[obj]; name != "" {
			tr.test.used[strings.TrimLeft(name, "&*")] = true
			return name
		}
		if obj.IsField() && tr.isVisible(obj) || !obj.IsField() && obj.Parent() != obj.Pkg().Scope() {
			return id.Name
		}
		if !obj.IsField() {
			tr.test.mention(tr.member(obj))
		}
	case *types.Const:
		if !tr.canName(obj) && obj.Val().Kind() != constant.Float {
			if basic, ok := obj.Type().(*types.Basic); ok && basic.Info()&types.IsUntyped != 0 {
				return "(" + obj.Val().ExactString() + ")"
			}
			return tr.convert(obj.Type(), obj.Val().ExactString())
		}
	case *types.Func:
		if written, _ := tr.origins.Contracts(obj.Pkg()); written != nil && written.Specs[obj] != nil {
			return tr.test.spec(written.Specs[obj], typeArgs)
		}
	}
	return tr.member(obj) + tr.typeArguments(typeArgs)
}

func (tr translator) selector(x *ast.SelectorExpr) string {
	selection := tr.info.Selections[x]
	if selection == nil {
		return tr.ident(x.Sel)
	}
	if !tr.isVisible(selection.Obj()) {
		cannot("its clause uses %s, which package %s does not export", x.Sel.Name, selection.Obj().Pkg().Name())
	}
	if star, ok := x.X.(*ast.StarExpr); ok && selection.Kind() != types.MethodExpr {
		if _, isName := star.X.(*ast.Ident); isName { // self, which is passed by address
			return strings.TrimPrefix(tr.expr(star.X), "&") + "." + x.Sel.Name
		}
	}
	return tr.operand(x.X) + "." + x.Sel.Name
}

func (tr translator) unary(x *ast.UnaryExpr) string {
	switch {
	case !tr.isMath(x):
		operand := tr.expr(x.X)
		if x.Op != token.NOT && strings.ContainsAny(operand[:1], "+-&^") {
			operand = "(" + operand + ")"
		}
		return x.Op.String() + operand
	case x.Op == token.SUB:
		return tr.newInt() + ".Neg(" + tr.expr(x.X) + ")"
	}
	return tr.expr(x.X)
}

func (tr translator) newInt() string { return "new(" + tr.standard("math/big") + ".Int)" }

func (tr translator) mathConstant(value constant.Value) string {
	value = constant.ToInt(value)
	if n, fits := constant.Int64Val(value); fits {
		return fmt.Sprintf("%s.NewInt(%d)", tr.standard("math/big"), n)
	}
	return tr.helper("Parse") + "(" + strconv.Quote(value.ExactString()) + ")"
}

func (tr translator) binary(x *ast.BinaryExpr) string {
	if x.Op == token.LAND || x.Op == token.LOR {
		return tr.expr(x.X) + " " + x.Op.String() + " " + tr.sometimes().expr(x.Y)
	}
	if !tr.isMath(x.X) {
		return tr.expr(x.X) + " " + x.Op.String() + " " + tr.expr(x.Y)
	}
	left, right := tr.expr(ast.Unparen(x.X)), tr.expr(ast.Unparen(x.Y))
	if method := map[token.Token]string{token.ADD: "Add", token.SUB: "Sub", token.MUL: "Mul", token.QUO: "Quo", token.REM: "Rem"}[x.Op]; method != "" {
		return fmt.Sprintf("%s.%s(%s, %s)", tr.newInt(), method, left, right)
	}
	return fmt.Sprintf("%s.Cmp(%s) %s 0", left, right, x.Op)
}

func (tr translator) call(x *ast.CallExpr) string {
	if m := tr.written.MarkerOf(x); m != nil {
		return tr.marker(m, x)
	}
	args := tr.list(x.Args)
	if x.Ellipsis.IsValid() {
		args += "..."
	}
	if tr.info.Types[x.Fun].IsType() {
		return tr.convert(tr.typeOf(x.Fun), args)
	}
	if id, ok := x.Fun.(*ast.Ident); ok && tr.info.Types[id].IsBuiltin() && tr.isMath(x) {
		return fmt.Sprintf("%s(%s, %s)", tr.helper("Extreme"), map[string]string{"min": "-1", "max": "+1"}[id.Name], args)
	}
	return tr.operand(x.Fun) + "(" + args + ")"
}

func (tr translator) marker(m *contracts.Marker, x *ast.CallExpr) string {
	switch m.Kind {
	case contracts.MarkConditional:
		return fmt.Sprintf("func() %s {\n%s\n}()", tr.typeName(tr.typeOf(x)), tr.returning(x))
	case contracts.MarkAssign:
		return tr.convert(tr.typeOf(x), tr.expr(m.Operands[0]))
	case contracts.MarkForall, contracts.MarkExists:
		return "func() bool {\n" + tr.returning(x) + "\n}()"
	case contracts.MarkOld:
		return tr.old(m.Operands[0])
	case contracts.MarkMode:
		conditions := []string{"true"}
		for _, c := range m.Clauses {
			conditions = append(conditions, "("+tr.sometimes().condition(c.Body)+")")
		}
		return "(" + strings.Join(conditions[min(1, len(m.Clauses)):], " && ") + ")"
	case contracts.MarkHas:
		key := tr.typeName(tr.typeOf(x.Args[1]))
		return fmt.Sprintf("%s[%s](%s, %s)", tr.helper("Has"), key, tr.expr(x.Args[0]), tr.key(x.Args[1]))
	case contracts.MarkConstant:
		return tr.mathConstant(m.Value)
	case contracts.MarkConvert:
		switch operand := tr.expr(x.Args[0]); {
		case m.Saturate:
			return tr.helper("Index") + "(" + operand + ")"
		case tr.isMath(x):
			return tr.helper("Mathint") + "(" + operand + ")"
		default:
			return fmt.Sprintf("%s[%s](%s)", tr.helper("Wrap"), tr.typeName(tr.typeOf(x)), operand)
		}
	case contracts.MarkInRange:
		return tr.helper("InRange") + "(" + tr.list(x.Args) + ")"
	case contracts.MarkFresh, contracts.MarkOwned:
		tr.test.remembers = true
		args := tr.expr(x.Args[0])
		if len(x.Args) == 2 && tr.isMath(x.Args[1]) {
			args += ", " + tr.helper("Index") + "(" + tr.expr(x.Args[1]) + ")"
		} else if len(x.Args) == 2 {
			args += ", int(" + tr.expr(x.Args[1]) + ")"
		}
		if m.Kind == contracts.MarkOwned {
			return tr.helper("Owned") + "(" + args + ")"
		}
		return tr.helper("Fresh") + "(" + args + ")"
	}
	cannot("running a function cannot show that it obeys a contract")
	return ""
}

// returning spells the statements that return x.
func (tr translator) returning(x ast.Expr) string {
	x = ast.Unparen(x)
	m, inner := tr.written.MarkerOf(x), tr.sometimes()
	switch {
	case m != nil && m.Kind == contracts.MarkConditional:
		return fmt.Sprintf("if %s {\n%s\n}\n%s", tr.expr(m.Operands[0]), inner.returning(m.Operands[1]), inner.returning(m.Operands[2]))
	case m == nil || m.Kind != contracts.MarkForall && m.Kind != contracts.MarkExists:
		return "return " + tr.expr(x)
	}
	args, name := x.(*ast.CallExpr).Args, tr.local(m.Var.Name())
	inner.vars = maps.Clone(tr.vars)
	inner.vars[m.Var] = name
	body := inner.expr(ast.Unparen(m.Operands[0]))
	var loop string
	switch bound := contracts.Substitute(m.Var.Type(), tr.typeArgs); {
	case m.Bounds == 1 && !tr.test.used[name]:
		loop = "range " + tr.expr(args[0])
	case m.Bounds == 1:
		loop = name + " := range " + tr.expr(args[0])
	case contracts.IsMathInt(bound):
		loop = fmt.Sprintf("%[1]s := %[2]s; %[1]s.Cmp(%[3]s) < 0; %[1]s = %[4]s.Add(%[1]s, %[5]s)",
			name, tr.expr(args[0]), tr.expr(args[1]), tr.newInt(), tr.mathConstant(constant.MakeInt64(1)))
	default:
		loop = fmt.Sprintf("%[1]s := %[2]s; %[1]s < %[3]s; %[1]s++", name, tr.typed(args[0]), tr.expr(args[1]))
	}
	if m.Kind == contracts.MarkExists {
		return fmt.Sprintf("for %s {\nif %s {\nreturn true\n}\n}\nreturn false", loop, body)
	}
	return fmt.Sprintf("for %s {\nif !(%s) {\nreturn false\n}\n}\nreturn true", loop, body)
}

// typed spells x so that it has its type even where nothing else decides that.
func (tr translator) typed(x ast.Expr) string {
	text, t := tr.expr(ast.Unparen(x)), tr.typeOf(x)
	isPlain := tr.info.Types[x].Value == nil && !strings.Contains(text, "<<") && text != "nil"
	if isPlain || contracts.IsMathInt(t) || t == types.Typ[types.Int] && !strings.ContainsAny(text, ".'e") {
		return text
	}
	return tr.convert(t, text)
}

func (tr translator) old(x ast.Expr) string {
	if tr.onEntry {
		return "(" + tr.expr(x) + ")"
	}
	always := tr.always
	tr.onEntry = true
	if always {
		return tr.test.saveOnEntry(lastName(x), tr.typed(x))
	}
	tr.test.remembers = true
	return fmt.Sprintf("%s(func() %s { %s })", tr.helper("Old"), tr.typeName(tr.typeOf(x)), tr.returning(x))
}

// lastName returns a word for what an expression reads.
func lastName(x ast.Expr) string {
	name := "Value"
	for n := range ast.Preorder(x) {
		if id, ok := n.(*ast.Ident); ok && id.Name != "_" {
			name = id.Name
		}
	}
	return capitalize(name)
}

// literal spells a function literal that the user wrote, with its free names changed to the file's.
func (tr translator) literal(lit *ast.FuncLit) string {
	renamed := map[*ast.Ident]string{}
	ast.Inspect(lit, func(n ast.Node) bool {
		id, ok := n.(*ast.Ident)
		if !ok {
			return true
		}
		switch obj := tr.info.Uses[id].(type) {
		case nil:
		case *types.PkgName:
			renamed[id] = tr.qualifier(obj.Imported())
		case *types.TypeName:
			if _, isParam := obj.Type().(*types.TypeParam); isParam || contracts.IsMathInt(obj.Type()) {
				renamed[id] = tr.typeName(tr.typeOf(id))
			}
		default:
			if v, ok := obj.(*types.Var); ok && tr.vars[v] != "" {
				renamed[id] = "(" + tr.ident(id) + ")"
			} else if fn, ok := obj.(*types.Func); ok && tr.written.Specs[fn] != nil {
				renamed[id] = tr.ident(id)
			} else if !tr.isVisible(obj) {
				cannot("its clause uses %s, which package %s does not export", id.Name, obj.Pkg().Name())
			}
		}
		return true
	})
	exchange := func() {
		for id, name := range renamed {
			id.Name, renamed[id] = name, id.Name
		}
	}
	exchange()
	defer exchange()
	var out strings.Builder
	if err := printer.Fprint(&out, token.NewFileSet(), lit); err != nil {
		cannot("its clause cannot be printed: %v", err)
	}
	return out.String()
}

// spec declares an instance of a specification function, and returns its name.
func (t *test) spec(spec *contracts.Spec, typeArgs []types.Type) string {
	t.remembers = t.remembers || spec.Predicate
	key := fmt.Sprint(spec.Func.FullName(), t.typeArguments(typeArgs))
	if t.specs[key] != "" {
		return t.specs[key]
	}
	name, sig := t.declare(t.prefix+"Spec"+capitalize(spec.Func.Name())), spec.Func.Signature()
	t.specs[key] = name
	replacements := contracts.Replacements{}
	for i, arg := range typeArgs {
		replacements[sig.TypeParams().At(i)] = arg
	}
	tr := t.newTranslator(t.newScope(t.origins), spec.Func.Pkg(), replacements)
	var params []string
	for param := range sig.Params().Variables() {
		tr.vars[param] = tr.local(param.Name())
		typ := tr.typeName(contracts.Substitute(param.Type(), replacements))
		if sig.Variadic() && len(params) == sig.Params().Len()-1 {
			typ = "..." + typ[len("[]"):]
		}
		params = append(params, tr.vars[param]+" "+typ)
	}
	used := t.used
	t.used = map[string]bool{}
	text := fmt.Sprintf("// %s is the specification function %s.\nfunc %[1]s(%[3]s) %[4]s {\n%[5]s\n}", name, spec.Func.Name(),
		strings.Join(params, ", "), tr.typeName(contracts.Substitute(sig.Results().At(0).Type(), replacements)), tr.returning(spec.Body))
	t.declarations, t.used = append(t.declarations, text), used
	return name
}
