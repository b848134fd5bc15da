package contracts

import (
	"go/types"
	"slices"
)

// Terms returns the terms of a constraint's type set. If none restricts it, all is true.
func Terms(t types.Type) (terms []*types.Term, all bool) {
	if param, ok := types.Unalias(t).(*types.TypeParam); ok {
		t = param.Constraint()
	}
	switch u := t.Underlying().(type) {
	case *types.Interface:
		all = true
		for embedded := range u.EmbeddedTypes() {
			switch more, unrestricted := Terms(embedded); {
			case unrestricted:
			case all:
				terms, all = more, false
			default:
				terms = intersect(terms, more)
			}
		}
		return terms, all
	case *types.Union:
		for term := range u.Terms() {
			if !types.IsInterface(term.Type()) {
				terms = append(terms, term)
				continue
			}
			more, unrestricted := Terms(term.Type())
			if unrestricted {
				return nil, true
			}
			terms = append(terms, more...)
		}
		return terms, false
	}
	return []*types.Term{types.NewTerm(false, t)}, false
}

func intersect(xs, ys []*types.Term) []*types.Term {
	includes := func(x, y *types.Term) bool {
		return x.Tilde() && types.Identical(x.Type(), y.Type().Underlying()) || !y.Tilde() && types.Identical(x.Type(), y.Type())
	}
	var both []*types.Term
	for _, x := range xs {
		for _, y := range ys {
			if includes(x, y) {
				both = append(both, y)
			} else if includes(y, x) {
				both = append(both, x)
			}
		}
	}
	return both
}

// underlyingTypes returns those of the types that a value of type t can have, or nil for any.
func underlyingTypes(t types.Type) []types.Type {
	if t == nil {
		return nil
	}
	if _, ok := types.Unalias(t).(*types.TypeParam); !ok {
		return []types.Type{t.Underlying()}
	}
	var list []types.Type
	terms, _ := Terms(t)
	for _, term := range terms {
		list = append(list, term.Type().Underlying())
	}
	return list
}

// coreType returns the one underlying type that values of type t have, or nil.
func coreType(t types.Type) types.Type {
	list := underlyingTypes(t)
	if len(list) == 0 || slices.ContainsFunc(list, func(u types.Type) bool { return !types.Identical(u, list[0]) }) {
		return nil
	}
	return list[0]
}

func is[Kind types.Type](t types.Type) bool {
	_, ok := coreType(t).(Kind)
	return ok
}

// hasInfo reports whether every type that t can be is basic, with one of the properties.
func hasInfo(t types.Type, info types.BasicInfo) bool {
	list := underlyingTypes(t)
	return len(list) > 0 && !slices.ContainsFunc(list, func(u types.Type) bool {
		basic, ok := u.(*types.Basic)
		return !ok || basic.Info()&info == 0
	})
}

func isUntyped(t types.Type) bool {
	basic, ok := t.(*types.Basic)
	return ok && basic.Info()&types.IsUntyped != 0
}

// Replacements says what to put in the place of type parameters and defined types.
type Replacements map[types.Type]types.Type

// Substitute makes replacements in t.
func Substitute(t types.Type, replacements Replacements) types.Type {
	in := func(t types.Type) types.Type { return Substitute(t, replacements) }
	tuple := func(vars *types.Tuple) *types.Tuple {
		var list []*types.Var
		for v := range vars.Variables() {
			list = append(list, types.NewParam(v.Pos(), v.Pkg(), v.Name(), in(v.Type())))
		}
		return types.NewTuple(list...)
	}
	if replacement := replacements[types.Unalias(t)]; replacement != nil {
		return replacement
	}
	switch t := types.Unalias(t).(type) {
	case *types.Pointer:
		return types.NewPointer(in(t.Elem()))
	case *types.Slice:
		return types.NewSlice(in(t.Elem()))
	case *types.Array:
		return types.NewArray(in(t.Elem()), t.Len())
	case *types.Chan:
		return types.NewChan(t.Dir(), in(t.Elem()))
	case *types.Map:
		return types.NewMap(in(t.Key()), in(t.Elem()))
	case *types.Signature:
		return types.NewSignatureType(nil, nil, nil, tuple(t.Params()), tuple(t.Results()), t.Variadic())
	case *types.Struct:
		var fields []*types.Var
		var tags []string
		for i := range t.NumFields() {
			f := t.Field(i)
			fields, tags = append(fields, types.NewField(f.Pos(), f.Pkg(), f.Name(), in(f.Type()), f.Embedded())), append(tags, t.Tag(i))
		}
		return types.NewStruct(fields, tags)
	case *types.Union:
		var terms []*types.Term
		for term := range t.Terms() {
			terms = append(terms, types.NewTerm(term.Tilde(), in(term.Type())))
		}
		return types.NewUnion(terms)
	case *types.Interface:
		var methods []*types.Func
		var embedded []types.Type
		for m := range t.ExplicitMethods() {
			methods = append(methods, types.NewFunc(m.Pos(), m.Pkg(), m.Name(), in(m.Type()).(*types.Signature)))
		}
		for e := range t.EmbeddedTypes() {
			embedded = append(embedded, in(e))
		}
		return types.NewInterfaceType(methods, embedded).Complete()
	case *types.Named:
		var args []types.Type
		for arg := range t.TypeArgs().Types() {
			args = append(args, in(arg))
		}
		return instantiate(t, args)
	}
	return t
}

// instantiate applies a generic type, or one of its instances, to arguments that suit it.
func instantiate(t *types.Named, args []types.Type) *types.Named {
	if len(args) == 0 {
		return t
	}
	// Without validation the only error is a wrong number of arguments.
	instance, _ := types.Instantiate(nil, t.Origin(), args, false)
	return instance.(*types.Named)
}
