package gentest

import (
	"fmt"
	"go/types"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/engine/result"
)

// fakeFunc spells a function that gives the results which the counterexample needs.
func (t *test) fakeFunc(typ types.Type, sig *types.Signature, returns []result.Return) string {
	answer := func(r result.Return) string {
		values, texts := []*result.Value{r.Value}, make([]string, sig.Results().Len())
		if len(texts) > 1 && r.Value != nil {
			values = r.Value.Elems
		}
		for i, resultType := range typesOf(sig.Results()) {
			if texts[i] = "nil"; i < len(values) && (!isZero(values[i]) || t.zero(resultType) != "nil") {
				texts[i] = t.typedValue(values[i], resultType, "answer")
			}
		}
		return "[]any{" + strings.Join(texts, ", ") + "}"
	}
	if sig.Results().Len() == 0 {
		returns = nil
	}
	return fmt.Sprintf("%s[%s](%s)", t.helper("Fake"), t.typeName(typ), join(returns, answer))
}

// fakeInterface spells a value of a new type, whose methods are fake functions.
func (t *test) fakeInterface(v *result.Value, typ types.Type, iface *types.Interface) string {
	label := "Value"
	if named, ok := types.Unalias(typ).(*types.Named); ok {
		label = capitalize(named.Obj().Name())
	}
	name := t.declare(t.prefix + "Fake" + label)
	fields, answered := []string{"_ byte"}, 0 // with no size, two values could be equal
	var methods, settings []string
	for m := range iface.Methods() {
		if !t.isVisible(m) {
			cannot("a test cannot implement %s, which has an unexported method", types.TypeString(typ, (*types.Package).Name))
		}
		sig, key := m.Signature(), t.origins.MethodKey(m)
		returns := slices.DeleteFunc(slices.Clone(v.Returns), func(r result.Return) bool { return r.Method != key })
		answered += len(returns)
		field := "on" + capitalize(m.Name())
		fields = append(fields, field+" "+t.typeName(unnamed(sig)))
		settings = append(settings, field+": "+t.fakeFunc(unnamed(sig), sig, returns))
		methods = append(methods, t.forwarder(name, field, m))
	}
	if answered < len(v.Returns) {
		cannot("it needs a value that also implements an interface other than its own")
	}
	if len(fields) > 1 {
		fields = fields[1:]
	}
	t.declarations = append(t.declarations, fmt.Sprintf("type %s struct {\n%s\n}\n\n%s", name, strings.Join(fields, "\n"), strings.Join(methods, "\n")))
	return "&" + name + "{" + strings.Join(settings, ", ") + "}"
}

// unnamed returns a signature without its receiver and the names of its parameters.
func unnamed(sig *types.Signature) *types.Signature {
	tuple := func(vars *types.Tuple) *types.Tuple {
		var list []*types.Var
		for _, typ := range typesOf(vars) {
			list = append(list, types.NewParam(0, nil, "", typ))
		}
		return types.NewTuple(list...)
	}
	return types.NewSignatureType(nil, nil, nil, tuple(sig.Params()), tuple(sig.Results()), sig.Variadic())
}

// forwarder declares a method that calls a field.
func (t *test) forwarder(owner, field string, m *types.Func) string {
	s, sig := t.newScope(t.origins), m.Signature()
	var params, args []string
	for i, typ := range typesOf(sig.Params()) {
		name, spelt := s.local(sig.Params().At(i).Name()), s.typeName(typ)
		if sig.Variadic() && i == sig.Params().Len()-1 {
			params, args = append(params, name+" ..."+spelt[len("[]"):]), append(args, name+"...")
		} else {
			params, args = append(params, name+" "+spelt), append(args, name)
		}
	}
	receiver := s.local("fake")
	call := fmt.Sprintf("%s.%s(%s)", receiver, field, strings.Join(args, ", "))
	if sig.Results().Len() > 0 {
		call = "return " + call
	}
	return fmt.Sprintf("func (%s *%s) %s(%s) (%s) { %s }\n", receiver, owner, m.Name(), strings.Join(params, ", "), join(typesOf(sig.Results()), s.typeName), call)
}
