package check

import (
	"slices"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// targets translates the whole file. One that declares a $target has no others.
func (c *checker) targets() []*ir.Target {
	var targets []*ir.Target
	for _, decl := range c.file.Decls {
		if d, ok := decl.(*syntax.Entity); ok && d.Keyword == "$target" {
			c.try(func() { targets = append(targets, c.declaredTarget(d)) })
		}
	}
	declared := len(targets) > 0
	var harnesses []*function
	if !declared {
		c.try(func() { harnesses = append(harnesses, c.mainHarness()) })
	}
	for _, v := range variablesOf(c.scope, c.file.Decls) {
		c.try(func() { c.completeGlobal(v) })
	}
	c.translateAll()
	if c.checkApplications(harnesses); declared || len(c.errors) > 0 {
		return targets
	}
	for _, tmpl := range c.templates {
		if target := c.implicitTarget(tmpl, harnesses[0]); target != nil {
			targets = append(targets, target)
		}
	}
	return targets
}

func (c *checker) implicitTarget(tmpl *template, harness *function) *ir.Target {
	d := tmpl.decl
	if d.Body == nil || len(tmpl.instances) == 0 {
		return nil
	}
	target := &ir.Target{Kind: ir.TargetContract, Package: c.file.Name, Name: d.Text, Pos: d.Pos(), Textual: true, AsksDefined: c.asksDefined}
	if d.Text == "main" && tmpl.outer == nil {
		target.Kind, target.Instances = ir.TargetMain, []*ir.Instance{{Func: harness.ir}}
		return target
	}
	if !slices.ContainsFunc(d.Clauses, isObligation) {
		if target.Kind = ir.TargetSpec; !tmpl.instances[0].predicate || tmpl.instances[0].result() != c.types.boolean {
			return nil
		}
	}
	for _, fn := range tmpl.instances {
		if len(fn.captured) > 0 && target.Kind == ir.TargetContract {
			c.bindCaptures(fn)
		}
		target.Instances = append(target.Instances, &ir.Instance{TypeArgs: fn.describeTypeArgs(), Func: fn.ir})
	}
	return target
}

// bindCaptures tells the contract of a nested function that the variables around it exist and are distinct.
func (c *checker) bindCaptures(fn *function) {
	var exist ir.Expr
	for i, p := range fn.ir.Free {
		exist = and(exist, predicate(ir.Valid, p))
		for _, q := range fn.ir.Free[:i] {
			exist = and(exist, binary(ir.Ne, convert(ir.VoidPointer, p), convert(ir.VoidPointer, q)))
		}
	}
	clause := &ir.Clause{Category: ir.CatRequires, Pos: fn.ir.Pos, Text: "the variables around " + fn.ir.Name + " are alive", Expr: exist}
	fn.contract.Requires = slices.Insert(fn.contract.Requires, 0, clause)
}

func isObligation(c *syntax.Clause) bool {
	return c.Keyword == "$requires" || c.Keyword == "$ensures" || c.Keyword == "$assigns" || c.Keyword == "$mode" || c.Keyword == "$decreases"
}

// harness makes a function that initializes globals and then takes more steps.
func (c *checker) harness(name string, at syntax.Node, globals []*variable, more ...step) *function {
	fn := &function{scope: c.scope, use: at}
	fn.ir = &ir.Func{Name: name, Package: c.file.Name, Pos: at.Where().Pos(), LoadBody: func() (*ir.Body, error) { return fn.body, nil }}
	g, entry, end := c.newGraph(fn, c.scope), &ir.Location{}, &ir.Location{}
	g.chain(g.initialize(entry, globals), ir.Edge{Pos: fn.ir.Pos}, more, end)
	end.Edges = []*ir.Edge{{Pos: fn.ir.Pos, Stmt: &ir.Return{}}}
	fn.body = g.finish(entry, end)
	return fn
}

// mainHarness initializes the globals and calls main. The program ends when main does.
func (c *checker) mainHarness() *function {
	tmpl, ok := c.scope.values["main"].(*template)
	if !ok || tmpl.decl.Body == nil {
		panic(&syntax.Error{Pos: ir.Pos{File: c.file.Name, Line: 1, Col: 1}, Message: "the file does not define the function main"})
	}
	if len(tmpl.decl.TypeParams) > 0 || tmpl.instances[0].t != c.types.function(c.types.void, nil) || len(tmpl.instances[0].free) > 0 {
		fail(tmpl.decl, "main must be declared as void main()")
	}
	return c.harness("main", tmpl.decl, variablesOf(c.scope, c.file.Decls),
		step{stmt: &ir.Call{Callee: &ir.Closure{Func: tmpl.instances[0].ir}}},
		step{stmt: &ir.Call{Callee: c.types.system(ir.SysHalt, nil)}})
}

func (c *checker) global(v *variable) *ir.Global {
	notes := v.decl.Notes
	if !v.def.Is("$core_f") {
		return &ir.Global{Package: c.file.Name, Eager: true}
	}
	usage := ir.Usage{Escapes: !notes.Has("private"), WrittenElsewhere: notes.Has("elsewhere"), Exposed: notes.Has("exposed")}
	if notes.Has("fixed") {
		usage.Mutability = ir.Fixed
	} else if notes.Has("frozen") {
		usage.Mutability = ir.Frozen
	}
	return &ir.Global{
		Package: notes.Text("package", ""), Eager: notes.Has("eager"), PerProcess: notes.Has("perprocess"),
		Usage: func() ir.Usage { return usage },
	}
}

// completeGlobal tells open targets how a variable starts. An array keeps its length for ever.
func (c *checker) completeGlobal(v *variable) {
	g := v.ir.Global
	var init *ir.Func
	if note, found := v.decl.Notes.Find("init"); found {
		init = c.namedFunction(note, note.Arg(0)).ir
	} else if v.t.kind == arrayKind && v.def.Init != nil && !needsType(v.def.Init) {
		init = c.harness("init", v.decl, []*variable{v}).ir
		g.Usage = func() ir.Usage {
			if c.mayChangeShape(v) {
				return ir.Usage{Escapes: true}
			}
			return ir.Usage{Mutability: ir.Fixed, Escapes: true}
		}
	}
	if init != nil {
		g.Init = func() *ir.Func { return init }
	}
}

// mayChangeShape reports whether the file may replace a row that a global array's initializer made.
func (c *checker) mayChangeShape(v *variable) bool {
	if call, ok := v.def.Init.(*syntax.Call); ok && source(call.Callee) == "$new_array" {
		if row, ok := typeOperand(call.Args[1]).(*syntax.ArrayType); ok && row.Len == nil {
			return false
		}
	}
	for row := v.t.elem; row.kind == arrayKind; row = row.elem {
		if slices.Contains(c.remade, row) {
			return true
		}
	}
	return false
}

func (c *checker) declaredTarget(d *syntax.Entity) *ir.Target {
	target := &ir.Target{
		Package: d.Notes.Text("package", c.file.Name), Name: d.Notes.Text("name", ""),
		Pos: position(d, d.Notes, c.file.Name), Faults: faults(d.Notes), Narrow: d.Notes.Has("narrow"),
		Textual: d.Notes.Has("textual"), AsksDefined: d.Notes.Has("asksdefined"),
	}
	for kind := ir.TargetContract; kind <= ir.TargetSpec; kind++ {
		if kind.String() == d.Notes.Text("kind", "") {
			target.Kind = kind
		}
	}
	for _, note := range d.Notes.All("instance") {
		instance := &ir.Instance{Func: c.namedFunction(note, note.Arg(0)).ir, TypeArgs: note.Arg(1)}
		if target.Kind == ir.TargetMachine {
			instance.Machine = c.machine(note, note.Arg(2))
		}
		target.Instances = append(target.Instances, instance)
	}
	if target.Kind == 0 || target.Name == "" || len(target.Instances)+len(target.Faults) == 0 && target.Kind != ir.TargetSpec {
		fail(d, "a $target needs a @name, a @kind, and an @instance or a @fault")
	}
	return target
}

func (c *checker) machine(at syntax.Node, name string) *ir.Machine {
	d := c.namedEntity(at, name, "$machine").decl.(*syntax.Definition)
	signature, ok := d.Type.(*syntax.FuncType)
	if !ok || len(signature.Params) != 1 {
		fail(d, "a $machine has one parameter, a pointer to its state")
	}
	fn := &function{template: &template{decl: d, signature: signature}, scope: c.scope, use: d, core: true, t: c.resolve(c.scope, signature), ir: &ir.Func{}}
	m := &ir.Machine{Self: newVar(signature.Params[0], fn.params()[0])}
	t := c.newTranslator(fn, fn.paramScope([]*ir.Var{m.Self}))
	for _, clause := range d.Clauses {
		if clause.Keyword != "$invariant" {
			fail(clause, "a $machine has only $invariant clauses")
		}
		m.Invariants = append(m.Invariants, t.booleanClause(ir.CatInvariant, clause))
	}
	for _, note := range d.Notes.All("step") {
		m.Methods = append(m.Methods, c.namedFunction(note, note.Arg(0)).ir)
	}
	return m
}
