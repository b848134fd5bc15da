package check

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// enginePath is the first string of a $system_f that names one of the engine's own functions.
const enginePath = "civl"

// A template is a function as declared. One that is not generic has a single instance.
type template struct {
	decl      *syntax.Definition
	signature *syntax.FuncType
	scope     *scope
	outer     *function // that it is nested in
	instances []*function
	byArgs    map[string]*function
	misuse    *syntax.Error // of a word of the contract language, in its contract
}

// A function is a template at particular type arguments.
type function struct {
	*template
	scope    *scope // binds the type parameters
	typeArgs []*typ
	use      syntax.Node // where it was first needed
	caller   *function   // the library function that first needed it, if one did
	t        *typ        // of functionKind
	ir       *ir.Func
	body     *ir.Body
	contract *ir.Contract
	core     bool // written in the core IR, so nothing is added to it
	erased   bool // a library function on collections of void

	entryParams []*ir.Var   // the parameters of its contract
	captured    []*variable // of enclosing functions, in the order of ir.Free
	free        []*variable // of $captures

	usage
}

func (fn *function) result() *typ   { return fn.t.args[0] }
func (fn *function) params() []*typ { return fn.t.args[1:] }

// isUsers reports whether the file gives fn a body in the full language.
func (fn *function) isUsers() bool {
	return fn.template != nil && fn.decl.Body != nil && !fn.core && !fn.scope.library
}

func (c *checker) instantiate(tmpl *template, args []*typ, at syntax.Node) *function {
	d, key := tmpl.decl, keyOf("", args)
	if fn := tmpl.byArgs[key]; fn != nil {
		return fn
	}
	arity(at, d.Text, len(args), len(d.TypeParams))
	c.checkInstance(args, at)
	checkQualifiers(d)
	fn := &function{template: tmpl, scope: tmpl.scope.bind(d.TypeParams, args), typeArgs: args, use: at, core: d.Is("$core_f")}
	if err := syntax.Catch(func() { fn.t = c.resolve(fn.scope, tmpl.signature) }); err != nil {
		if tmpl.scope.library {
			fail(at, "%s cannot be used at %s: %s", d.Text, fn.describeTypeArgs(), err.Message)
		}
		panic(err)
	}
	fn.erased = tmpl.scope.library && slices.Contains(args, c.types.void) &&
		slices.ContainsFunc(fn.params(), func(t *typ) bool { return t.kind == erasedKind })
	if at.Where().File != c.file {
		fn.caller = c.current
	}
	c.describe(fn)
	c.capture(fn)
	if tmpl.byArgs == nil {
		tmpl.byArgs = map[string]*function{}
	}
	tmpl.byArgs[key], tmpl.instances, c.functions = fn, append(tmpl.instances, fn), append(c.functions, fn)
	return fn
}

func (fn *function) describeTypeArgs() string {
	parts := make([]string, len(fn.typeArgs))
	for i, arg := range fn.typeArgs {
		if parts[i] = fn.decl.TypeParams[i].Text + " = " + arg.String(); arg.kind == opaqueKind {
			parts[i] = fn.decl.TypeParams[i].Text + " = $int"
		}
	}
	return strings.Join(parts, ", ")
}

func checkQualifiers(d *syntax.Definition) {
	abstract, system := d.Is("$abstract_f"), d.Is("$system_f")
	switch {
	case d.Init != nil:
		fail(d.Init, "function %s cannot have an initializer", d.Text)
	case abstract && system:
		fail(d, "%s cannot be both $abstract_f and $system_f", d.Text)
	case d.Is("$pure_f") && d.Is("$state_f"):
		fail(d, "%s cannot be both $pure_f and $state_f", d.Text)
	case (abstract || system) && d.Body != nil:
		fail(d, "%s is $abstract_f or $system_f, so it cannot have a body", d.Text)
	case d.Is("$core_f"):
	case !abstract && !system && d.Body == nil:
		fail(d, "%s has no body, so it must be $abstract_f or $system_f: a function needs no prototype", d.Text)
	case abstract && (len(d.Qualifiers) > 1 || len(d.Clauses) > 0):
		fail(d, "abstract function %s can have no other qualifier and no contract", d.Text)
	case d.Is("$atomic_f") && d.Body == nil:
		fail(d, "only a function with a body can be $atomic_f: a system function always is")
	}
}

// describe makes fn.ir, but for its body and contract.
func (c *checker) describe(fn *function) {
	d, notes := fn.decl, fn.decl.Notes
	f := &ir.Func{
		Name: notes.Text("name", d.Text), Package: notes.Text("package", ""), Pos: position(d, notes, ""), Result: fn.result().ir,
		Spec: notes.Has("spec"), Interleaved: notes.Has("interleaved") || fn.isUsers(), Unmonitored: notes.Has("unmonitored"),
		Pure:           notes.Has("pure") || d.Is("$pure_f") && d.Is("$system_f"),
		MayBePredicate: notes.Has("predicates") || fn.isUsers(),
		LoadContract:   func() *ir.Contract { return fn.contract },
	}
	fn.ir = f
	switch {
	case fn.scope.library || notes.Has("model"):
		f.Origin = ir.OriginModel
	case notes.Has("library"):
		f.Origin = ir.OriginLibrary
	case !fn.core:
		f.Package = c.file.Name
	}
	for i, p := range fn.signature.Params {
		f.Params = append(f.Params, newVar(p, fn.params()[i]))
		if p.Text == "" {
			f.Params[i].Name = "arg" + strconv.Itoa(i+1)
		}
		onEntry := *f.Params[i]
		fn.entryParams = append(fn.entryParams, &onEntry)
	}
	switch {
	case d.Is("$abstract_f"):
		f.Kind = ir.Abstract
		c.describeAbstract(fn)
	case d.Is("$system_f") && d.Path == enginePath:
		f.Kind, f.System = ir.System, ir.SystemName(d.Library)
	case d.Is("$system_f"):
		f.Kind, f.System = ir.System, ir.ExternalName(d.Path, d.Library, d.Text)
	case d.Body != nil:
		f.LoadBody = func() (*ir.Body, error) { return fn.body, nil }
	case notes.Has("missing"):
		f.LoadBody = func() (*ir.Body, error) { return nil, errors.New(notes.Text("missing", "")) }
	}
}

// capture finds the variables that fn takes from its surroundings. A nested function
// gets a pointer to each that it, or a nested function that it mentions, names.
func (c *checker) capture(fn *function) {
	for _, clause := range fn.decl.Clauses {
		for _, decl := range clause.Vars {
			if !fn.core {
				fail(clause, "$captures is only for a $core_f function")
			}
			v := &variable{decl: decl, scope: fn.scope, owner: fn}
			fn.free, fn.ir.Free = append(fn.free, v), append(fn.ir.Free, c.resolveVariable(v).ir)
		}
	}
	seen := map[symbol]bool{}
	var visit func(*template)
	visit = func(tmpl *template) {
		for _, name := range slices.Sorted(maps.Keys(tmpl.decl.Mentions)) {
			sym := tmpl.scope.value(name)
			if sym == nil || seen[sym] || tmpl.hasParam(name) {
				continue
			}
			seen[sym] = true
			if v, ok := sym.(*variable); ok && v.owner != nil {
				fn.captured = append(fn.captured, c.resolveVariable(v))
				fn.ir.Free = append(fn.ir.Free, &ir.Var{Name: "&" + name, T: c.types.pointer(v.t).ir, Pos: v.ir.Pos})
			} else if other, ok := sym.(*template); ok && other.outer != nil {
				visit(other)
			}
		}
	}
	if fn.outer != nil {
		visit(fn.template)
	}
}

func (tmpl *template) hasParam(name string) bool {
	return slices.ContainsFunc(tmpl.signature.Params, func(p *syntax.Variable) bool { return p.Text == name })
}

// paramScope returns the scope in which vars are the parameters of fn.
func (fn *function) paramScope(vars []*ir.Var) *scope {
	s := fn.scope.child()
	for i, p := range fn.signature.Params {
		if p.Text != "" {
			s.addValue(p.Name, &variable{decl: p, owner: fn, t: fn.params()[i], ir: vars[i]})
		}
	}
	for _, v := range fn.free {
		s.addValue(v.decl.Name, v)
	}
	return s
}

func (c *checker) translate(fn *function) {
	known := len(c.errors)
	c.current = fn
	c.try(func() { c.buildContract(fn) })
	if fn.decl.Body != nil && !fn.erased {
		c.try(func() { c.buildBody(fn) })
	}
	if fn.scope.library && len(c.errors) > known { // the mistake is in the use, not in the library
		cause, use := c.errors[known], fn
		for use.caller != nil {
			use = use.caller
		}
		c.errors = c.errors[:known]
		fail(use.use, "%s cannot be used at %s: %s", use.decl.Text, use.describeTypeArgs(), cause.Message)
	}
}

// libraryFunction returns an instance of a function of the library, exported or not.
func (c *checker) libraryFunction(at syntax.Node, name string, args ...*typ) *function {
	return c.instantiate(c.libraryScope().values[name].(*template), args, at)
}
