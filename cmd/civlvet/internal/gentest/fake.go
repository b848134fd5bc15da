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

// A fakeKey identifies an unknown value, or with no value its type, as seen through one interface.
type fakeKey struct {
	iface        string
	dynamic, box int64
}

// fakeInterface spells a value of a new type, whose methods are fake functions.
// Values that are equal in the counterexample share a variable.
func (t *test) fakeInterface(v *result.Value, typ types.Type, iface *types.Interface, hint string) string {
	key := fakeKey{t.typeName(typ), v.UnknownType, v.UnknownValue}
	if t.unknowns[[2]int64{key.dynamic, key.box}] < 2 {
		return t.newFake(v, typ, iface)
	}
	if t.fakes[key] == "" {
		x := t.newFake(v, typ, iface)
		t.fakes[key] = t.local(hint + "Fake")
		t.printf("%s := %s", t.fakes[key], x)
	}
	return t.fakes[key]
}

func (t *test) newFake(v *result.Value, typ types.Type, iface *types.Interface) string {
	label := "Value"
	if named, ok := types.Unalias(typ).(*types.Named); ok {
		label = capitalize(named.Obj().Name())
	}
	typeKey := fakeKey{iface: t.typeName(typ), dynamic: v.UnknownType}
	name, declared := t.fakeTypes[typeKey]
	if !declared {
		name = t.declare(t.prefix + "Fake" + label)
		t.fakeTypes[typeKey] = name
	}
	// Pointers to a fake are distinct, since it has a size. Fakes themselves cannot be compared.
	fields, answered := []string{"_ func()"}, 0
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
	if !declared {
		t.declarations = append(t.declarations, fmt.Sprintf("type %s struct {\n%s\n}\n\n%s", name, strings.Join(fields, "\n"), strings.Join(methods, "\n")))
	}
	x := name + "{" + strings.Join(settings, ", ") + "}"
	if t.needsUncomparable {
		return x
	}
	return "&" + x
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
	return fmt.Sprintf("func (%s %s) %s(%s) (%s) { %s }\n", receiver, owner, m.Name(), strings.Join(params, ", "), join(typesOf(sig.Results()), s.typeName), call)
}
