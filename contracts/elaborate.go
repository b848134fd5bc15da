package contracts

import (
	"cmp"
	"fmt"
	"go/ast"
	"go/token"
	"go/types"

	"github.com/civlvet/civlvet/contracts/internal/syntax"
	"github.com/civlvet/civlvet/ir"
)

// An elaborator adds the contracts of one package to it.
type elaborator struct {
	Source
	out *Package

	carried  map[*types.Var]bool   // the variables that clauses take as parameters
	hidden   map[ast.Expr]ast.Expr // the elaborated form behind each stand-in
	bound    map[*types.Var]bool   // those of quantifiers
	clauses  []*Clause
	uses     map[*Clause][]use
	envGroup *types.Scope

	envs, standIns int
}

// Elaborate adds a package's clauses to its syntax and type information, in place,
// and its specification functions to its scope. The packages that it imports must
// have been elaborated.
func Elaborate(src Source) *Package {
	e := &elaborator{
		Source:  src,
		carried: map[*types.Var]bool{},
		hidden:  map[ast.Expr]ast.Expr{},
		uses:    map[*Clause][]use{},
		bound:   map[*types.Var]bool{},
		out: &Package{
			Funcs:   map[*types.Func]*Contract{},
			Methods: map[*types.Func]*Contract{},
			Externs: map[*types.Func]*Contract{},
			Specs:   map[*types.Func]*Spec{},
			Types:   map[*types.TypeName]*Type{},
			Hosts:   map[*types.Func]string{},
			Markers: map[*ast.FuncLit]*Marker{},
			Code:    map[*ast.FuncLit]bool{},
		},
	}
	var files []*File
	declaresInterface := false
	for _, file := range src.Files {
		if f := Scan(src.Fset, file); f.HasTargets() {
			files, declaresInterface = append(files, f), declaresInterface || f.HasInterfaceContracts()
		}
	}
	if declaresInterface || ImportsInterfaceContracts(src.Types, e.contractsOf) {
		// Only code that does not compile can make this fail.
		try(new([]Fault), token.NoPos, func() { e.out.Conversions = Conversions(src.Types, src.Files, src.Info) })
	}
	specs := e.elaborateSpecs(files)
	for _, f := range files {
		e.elaborateFile(f)
	}
	e.checkUses(specs)
	return e.out
}

func (e *elaborator) contractsOf(pkg *types.Package) *Package {
	switch {
	case pkg == e.Types:
		return e.out
	case pkg == nil || e.Contracts == nil:
		return nil
	}
	return e.Contracts(pkg)
}

func (e *elaborator) elaborateFile(f *File) {
	for _, p := range f.strays {
		e.out.Strays = append(e.out.Strays, Stray{p.Owner, Fault{p.Category, p.Pos, p.Message}})
	}
	for _, s := range f.types {
		e.elaborateType(f.syntax, s)
	}
	for _, s := range f.methods {
		e.elaborateMethod(f.syntax, s)
	}
	for _, s := range f.externs {
		e.elaborateExtern(f.syntax, s)
	}
	for _, s := range f.funcs {
		e.elaborateFunc(f.syntax, s)
	}
}

// try runs one step of elaboration. If the step fails, it adds the reason to faults.
func try(faults *[]Fault, pos token.Pos, step func()) (ok bool) {
	defer func() {
		switch failure := recover().(type) {
		case nil:
		case *syntax.Error:
			*faults = append(*faults, Fault{ir.CatContract, failure.Pos, failure.Message})
		default:
			*faults = append(*faults, Fault{ir.CatContract, pos, fmt.Sprintf("internal error in reading this directive: %v", failure)})
		}
	}()
	step()
	return true
}

func must[T any](parsed T, err *syntax.Error) T {
	if err != nil {
		panic(err)
	}
	return parsed
}

func faultsOf(problems []Problem) []Fault {
	var faults []Fault
	for _, p := range problems {
		faults = append(faults, Fault{p.Category, p.Pos, p.Message})
	}
	return faults
}

// parse reads the expression of the directive at a place.
func (p *place) parse() ast.Expr {
	if p.text.Len() == 0 {
		failf(p.text.Pos(0), "%s needs an expression", p.word)
	}
	return must(syntax.ParseExpr(p.text))
}

// wholeClause elaborates the one expression of a directive.
func (e *elaborator) wholeClause(p *place) *Clause {
	v := e.newEnv(p)
	if p.word == Decreases {
		return v.clause(p.text.Pos(0), p.text.String(), v.integer(p.parse(), nil))
	}
	return v.clause(p.text.Pos(0), p.text.String(), v.condition(p.parse()))
}

// clause makes a clause of elaborated x.
func (v *env) clause(pos token.Pos, text string, x ast.Expr) *Clause {
	c := &Clause{Pos: pos, Text: text, Body: x}
	c.Lit, c.Vars = v.lift(pos, x, v.typeOf(x))
	if v.body == nil {
		for _, param := range c.Vars {
			c.Slots = append(c.Slots, v.slots[param])
		}
	}
	if v.contract != nil {
		v.contract.Clauses = append(v.contract.Clauses, c)
	}
	v.clauses = append(v.clauses, c)
	return c
}

// hold makes the statements that keep clauses in a body, so that go/ssa builds
// them along with each instance of it. They do nothing when run.
func hold(clauses []*Clause) []ast.Stmt {
	var list []ast.Stmt
	for _, c := range clauses {
		list = append(list, discard(c.Lit))
	}
	return list
}

// addHost declares a function that only holds clauses.
func (e *elaborator) addHost(file *ast.File, owner string, pos token.Pos, sig *types.Signature, clauses []*Clause) *types.Func {
	host := types.NewFunc(pos, e.Types, fmt.Sprintf("contract$%d", len(e.out.Hosts)), sig)
	e.Types.Scope().Insert(host)
	e.out.Hosts[host] = cmp.Or(owner, host.Name())
	e.addFunc(file, host, hold(clauses)...)
	return host
}

// filePlace returns a place outside any function, where type parameters are in scope.
func (e *elaborator) filePlace(file *ast.File, typeParams []*types.TypeParam) place {
	p := place{
		file:     file,
		scope:    e.Info.Scopes[file],
		declared: map[string]types.Object{},
		implied:  map[string]types.Object{},
		slots:    map[*types.Var]Slot{},
	}
	for _, param := range typeParams {
		p.declared[param.Obj().Name()] = param.Obj()
	}
	return p
}
