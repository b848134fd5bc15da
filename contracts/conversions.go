package contracts

import (
	"cmp"
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/refactor/satisfy"
)

// A Conversion says that values of a defined type, or pointers to them, end up in an interface.
type Conversion struct{ From, To types.Type }

// ImportsInterfaceContracts reports whether a package depends on one that gives
// a method of an interface a contract.
func ImportsInterfaceContracts(pkg *types.Package, contractsOf func(*types.Package) *Package) bool {
	seen := map[*types.Package]bool{}
	var search func(*types.Package) bool
	search = func(imported *types.Package) bool {
		if seen[imported] {
			return false
		}
		seen[imported] = true
		p := contractsOf(imported)
		return p != nil && len(p.Methods) > 0 || slices.ContainsFunc(imported.Imports(), search)
	}
	return slices.ContainsFunc(pkg.Imports(), search)
}

// Conversions finds the conversions to interfaces, open or implied, in files that
// have not been elaborated. It follows a value from one interface into another,
// and counts a type argument as converted to its constraint.
func Conversions(pkg *types.Package, files []*ast.File, info *types.Info) []Conversion {
	var finder satisfy.Finder
	finder.Find(info, files)
	var all, between []Conversion
	add := func(c Conversion) {
		named, _ := NamedOf(c.From)
		switch {
		case types.IsInterface(c.From):
			between = append(between, c)
		case named != nil && !slices.ContainsFunc(all, c.equals):
			all = append(all, c)
		}
	}
	for c := range finder.Result {
		add(Conversion{c.RHS, c.LHS})
	}
	for _, c := range assertions(files, info) {
		add(c)
		// What goes into an empty interface is not tracked, so it may be any of the package's types.
		if from, ok := c.From.Underlying().(*types.Interface); ok && from.NumMethods() == 0 {
			for _, name := range pkg.Scope().Names() {
				if t, ok := pkg.Scope().Lookup(name).(*types.TypeName); ok && types.AssignableTo(types.NewPointer(t.Type()), c.To) {
					add(Conversion{types.NewPointer(t.Type()), c.To})
				}
			}
		}
	}
	for id, instance := range info.Instances {
		if generic, ok := info.ObjectOf(id).Type().(interface{ TypeParams() *types.TypeParamList }); ok {
			for i := range min(generic.TypeParams().Len(), instance.TypeArgs.Len()) {
				add(Conversion{instance.TypeArgs.At(i), generic.TypeParams().At(i).Constraint()})
			}
		}
	}
	for i := 0; i < len(all); i++ {
		for _, next := range between {
			if types.Identical(all[i].To, next.From) && types.AssignableTo(all[i].From, next.To) {
				add(Conversion{all[i].From, next.To})
			}
		}
	}
	slices.SortFunc(all, func(a, b Conversion) int {
		return cmp.Or(cmp.Compare(a.From.String(), b.From.String()), cmp.Compare(a.To.String(), b.To.String()))
	})
	return all
}

// assertions finds the type assertions and switches from one interface to another.
func assertions(files []*ast.File, info *types.Info) []Conversion {
	var found []Conversion
	add := func(x, target ast.Expr) {
		if info.Types[target].IsType() && types.IsInterface(info.TypeOf(target)) {
			found = append(found, Conversion{info.TypeOf(x), info.TypeOf(target)})
		}
	}
	for _, file := range files {
		ast.PreorderStack(file, nil, func(n ast.Node, stack []ast.Node) bool {
			assertion, ok := n.(*ast.TypeAssertExpr)
			if !ok {
				return true
			}
			add(assertion.X, assertion.Type)
			if guarded, ok := stack[len(stack)-2].(*ast.TypeSwitchStmt); ok && assertion.Type == nil {
				for _, clause := range guarded.Body.List {
					for _, target := range clause.(*ast.CaseClause).List {
						add(assertion.X, target)
					}
				}
			}
			return true
		})
	}
	return found
}

func (c Conversion) equals(other Conversion) bool {
	return types.Identical(c.From, other.From) && types.Identical(c.To, other.To)
}
