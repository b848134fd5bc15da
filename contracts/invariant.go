package contracts

import (
	"go/ast"
	"go/types"

	"github.com/civlvet/civlvet/ir"
)

func (e *elaborator) elaborateType(file *ast.File, s *typeSite) {
	name, ok := e.Info.Defs[s.spec.Name].(*types.TypeName)
	if !ok {
		return
	}
	t := &Type{Name: name, Faults: faultsOf(s.problems)}
	e.out.Types[name] = t
	named, ok := name.Type().(*types.Named)
	if !ok || types.IsInterface(named) {
		t.Faults = append(t.Faults, Fault{ir.CatContract, name.Pos(), name.Name() + " is an alias or an interface, which cannot have an invariant or be a machine"})
		return
	}
	host, _ := e.hostSignature(name.Pos(), named.TypeParams())
	self := instantiate(named, ownArguments(host))
	var clauses []*Clause
	for _, d := range s.directives {
		if d.word == Machine {
			try(&t.Faults, d.wordPos, func() { e.elaborateMachine(t, d) })
			continue
		}
		// self is the value. A clause that makes sense only of a pointer to it gets that.
		add := func(faults *[]Fault, selfIsPointer bool) bool {
			return try(faults, d.wordPos, func() {
				both := e.invariant(e.filePlace(file, typeParamsOf(host)), d, self, selfIsPointer)
				t.Invariants, clauses = append(t.Invariants, both), append(clauses, both.OfPointer, both.OfValue)
			})
		}
		var faults []Fault
		if !add(&faults, false) && !add(new([]Fault), true) {
			t.Faults = append(t.Faults, faults...)
		}
	}
	t.Host = e.addHost(file, s.name, name.Pos(), host, clauses)
}

func (e *elaborator) invariant(p place, d *directive, t types.Type, selfIsPointer bool) Invariants {
	pos := d.argument.Pos(0)
	pointer, value := e.variable(pos, "self", types.NewPointer(t)), e.variable(pos, "self", t)
	p.word, p.text, p.declared["self"] = Invariant, d.argument, value
	if selfIsPointer {
		p.declared["self"] = pointer
	}
	p.indirect = func(v *types.Var, _ bool) *types.Var {
		if v == value {
			return pointer
		}
		return nil
	}
	ofPointer := e.wholeClause(&p)
	var args []ast.Expr
	if len(ofPointer.Vars) > 0 {
		args = append(args, e.addressOf(e.use(pos, value)))
	}
	ofValue := *ofPointer
	ofValue.Body = e.call(ofPointer.Lit, args...)
	ofValue.Lit, ofValue.Vars = e.lift(pos, ofValue.Body, e.typeOf(ofValue.Body))
	return Invariants{ofPointer, &ofValue}
}

func (e *elaborator) elaborateMachine(t *Type, d *directive) {
	pos, name := d.argument.Pos(0), d.argument.String()
	if t.IsMachine {
		failf(d.wordPos, "%s has more than one machine directive", t.Name.Name())
	}
	t.IsMachine = true
	if name == "" {
		failf(pos, "machine needs the name of the function that makes a %s", t.Name.Name())
	}
	fn, ok := e.Types.Scope().Lookup(name).(*types.Func)
	if !ok || e.out.Specs[fn] != nil {
		failf(pos, "%s is not a function of this package", name)
	}
	var made *types.Named
	if results := fn.Signature().Results(); results.Len() > 0 {
		made, _ = NamedOf(results.At(0).Type())
	}
	if made == nil || made.Obj() != t.Name {
		failf(pos, "%s does not return a %s or a pointer to one", name, t.Name.Name())
	}
	t.Constructor = fn
}

// NamedOf returns the defined type that t is or points to, or nil.
func NamedOf(t types.Type) (named *types.Named, isPointer bool) {
	pointer, isPointer := types.Unalias(t).(*types.Pointer)
	if isPointer {
		t = pointer.Elem()
	}
	named, _ = types.Unalias(t).(*types.Named)
	return named, isPointer
}
