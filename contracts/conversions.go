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
func Conversions(files []*ast.File, info *types.Info) []Conversion {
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
		if iface, ok := c.LHS.Underlying().(*types.Interface); ok && iface.NumMethods() > 0 {
			add(Conversion{c.RHS, c.LHS})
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
			if types.Identical(all[i].To, next.From) {
				add(Conversion{all[i].From, next.To})
			}
		}
	}
	slices.SortFunc(all, func(a, b Conversion) int {
		return cmp.Or(cmp.Compare(a.From.String(), b.From.String()), cmp.Compare(a.To.String(), b.To.String()))
	})
	return all
}

func (c Conversion) equals(other Conversion) bool {
	return types.Identical(c.From, other.From) && types.Identical(c.To, other.To)
}
