package lower

import (
	"fmt"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/contracts"
	"github.com/civlvet/civlvet/ir"
)

const maxInstances = 256

func typeParamsOf(obj *types.Func) []*types.TypeParam {
	sig := obj.Signature()
	return slices.AppendSeq(slices.Collect(sig.RecvTypeParams().TypeParams()), sig.TypeParams().TypeParams())
}

// choicesFor returns the types that a constraint lists, or a single nil for an opaque type.
func choicesFor(param *types.TypeParam) []*types.Term {
	terms, all := contracts.Terms(param)
	if all {
		return []*types.Term{nil}
	}
	var distinct []*types.Term
	for _, term := range terms {
		if !slices.ContainsFunc(distinct, func(t *types.Term) bool { return types.Identical(t.Type(), term.Type()) }) {
			distinct = append(distinct, term)
		}
	}
	return distinct
}

// eachInstance visits each choice of type arguments: one, if there are no parameters.
func (p *Package) eachInstance(target *ir.Target, params []*types.TypeParam, visit func(typeArgs []types.Type, shown string)) {
	combinations := [][]*types.Term{nil}
	for _, param := range params {
		var longer [][]*types.Term
		for _, prefix := range combinations {
			for _, choice := range choicesFor(param) {
				longer = append(longer, append(slices.Clone(prefix), choice))
			}
		}
		combinations = longer[:min(len(longer), maxInstances+1)]
	}
	for _, terms := range combinations[:min(len(combinations), maxInstances)] {
		args := p.typeArguments(params, terms)
		var shown []string
		for i, arg := range args {
			if terms[i] != nil {
				shown = append(shown, params[i].Obj().Name()+" = "+types.TypeString(arg, (*types.Package).Name))
			} else {
				shown = append(shown, params[i].Obj().Name()+" opaque")
			}
		}
		visit(args, strings.Join(shown, ", "))
	}
	switch {
	case len(combinations) == 0:
		target.Instances = append(target.Instances, undecidable(target, fmt.Errorf("no type meets the constraints of %s", target.Name)))
	case len(combinations) > maxInstances:
		target.Instances = append(target.Instances, undecidable(target, fmt.Errorf("only the first %d choices of type arguments were checked", maxInstances)))
	}
}

// isCheckedInstance reports whether the check of a generic function as a target covers this instance of it.
// An opaque type stands for no other: a real one may be NaN, nil or uncomparable, or pass a type assertion.
func (p *Package) isCheckedInstance(f *function) bool {
	params := typeParamsOf(f.obj)
	for i, arg := range f.typeArgs {
		listed := slices.ContainsFunc(choicesFor(params[i]), func(t *types.Term) bool {
			return t != nil && types.Identical(t.Type(), arg)
		})
		if !listed && p.plainTypes[arg] == nil {
			return false
		}
	}
	return true
}

// firstInstance returns some type arguments for the parameters.
func (p *Package) firstInstance(params []*types.TypeParam) []types.Type {
	terms := make([]*types.Term, len(params))
	for i, param := range params {
		if choices := choicesFor(param); len(choices) > 0 {
			terms[i] = choices[0]
		}
	}
	return p.typeArguments(params, terms)
}

// typeArguments makes a type of each term. A nil term, or one that lacks its
// constraint's methods, gives a new type whose methods may return anything.
func (p *Package) typeArguments(params []*types.TypeParam, terms []*types.Term) []types.Type {
	chosen, made := contracts.Replacements{}, map[types.Type]*types.TypeParam{}
	methodsOf := func(param *types.TypeParam) *types.Interface {
		return param.Constraint().Underlying().(*types.Interface)
	}
	for i, param := range params {
		if terms[i] != nil && (!terms[i].Tilde() || methodsOf(param).NumMethods() == 0) {
			chosen[param] = terms[i].Type()
			continue
		}
		// With a position inside the function, go/ssa would take it for a local type and copy it.
		name := types.NewTypeName(token.NoPos, p.unit.Types, param.Obj().Name(), nil)
		chosen[param] = types.NewNamed(name, types.Typ[types.Int], nil)
		made[chosen[param]] = param
	}
	for range params { // a term may mention other parameters
		for _, param := range params {
			chosen[param] = contracts.Substitute(chosen[param], chosen)
		}
	}
	args := make([]types.Type, len(params))
	for i, param := range params {
		args[i] = chosen[param]
		named, _ := contracts.NamedOf(args[i])
		if named == nil || made[named] == nil {
			continue
		}
		if made[args[i]] == param && terms[i] != nil {
			named.SetUnderlying(contracts.Substitute(terms[i].Type(), chosen))
		}
		for m := range methodsOf(param).Methods() {
			p.addOpaqueMethod(named, args[i], m, contracts.Substitute(m.Type(), chosen).(*types.Signature))
		}
	}
	for opaque := range made {
		if opaque.(*types.Named).NumMethods() == 0 {
			put(&p.plainTypes, opaque, opaque.Underlying())
		}
	}
	return args
}

func (p *Package) addOpaqueMethod(named *types.Named, receiver types.Type, m *types.Func, sig *types.Signature) {
	recv := types.NewParam(m.Pos(), p.unit.Types, "self", receiver)
	method := types.NewFunc(m.Pos(), p.unit.Types, m.Name(), types.NewSignatureType(recv, nil, nil, sig.Params(), sig.Results(), sig.Variadic()))
	named.AddMethod(method)
	put(&p.opaque, method, m)
}
