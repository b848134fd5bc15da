package reflect

import (
	"civl/mirror"
	"iter"
)

type Method struct {
	Name    string
	PkgPath string
	Type    Type
	Func    Value
	Index   int
}

func (m Method) IsExported() bool { return m.PkgPath == "" }

func (t rtype) Method(i int) Method {
	checkIndex(i, t.NumMethod(), "reflect: Method index out of range")
	m := mirror.DescribeMethod(t.ref, i)
	if t.Kind() == Interface {
		return Method{Name: m.Name, PkgPath: m.PkgPath, Type: rtype{m.Type}, Index: i}
	}
	expression := funcValue(m.WithOwner, func(frame []mirror.Ref) { mirror.CallMethod(frame[0], i, frame[1:]) })
	return Method{Name: m.Name, Type: rtype{m.WithOwner}, Func: expression, Index: i}
}

func (t rtype) methodIndex(name string) int {
	for i := range t.NumMethod() {
		if mirror.DescribeMethod(t.ref, i).Name == name {
			return i
		}
	}
	return -1
}

func (t rtype) MethodByName(name string) (Method, bool) {
	if i := t.methodIndex(name); i >= 0 {
		return t.Method(i), true
	}
	return Method{}, false
}

func (v Value) NumMethod() int { return v.Type().NumMethod() }

func (v Value) Method(i int) Value {
	checkIndex(i, v.NumMethod(), "reflect: Method index out of range")
	if v.kind == Interface && v.IsNil() {
		panic("reflect: Method on nil interface value")
	}
	bound := funcValue(mirror.DescribeMethod(v.ref, i).Type, func(frame []mirror.Ref) { mirror.CallMethod(v.ref, i, frame) })
	bound.access = v.inherited()
	return bound
}

func (v Value) MethodByName(name string) Value {
	if i := v.Type().common().methodIndex(name); i >= 0 {
		return v.Method(i)
	}
	return Value{}
}

func (v Value) Methods() iter.Seq2[Method, Value] {
	t := v.Type()
	return func(yield func(Method, Value) bool) {
		for i := 0; i < t.NumMethod() && yield(t.Method(i), v.Method(i)); i++ {
		}
	}
}

func funcValue(t mirror.Ref, body func(frame []mirror.Ref)) Value {
	f := mirror.New(t)
	mirror.SetFunc(f, body)
	return Value{ref: f, kind: Func}
}

func valuesAt(refs []mirror.Ref) []Value {
	values := make([]Value, len(refs))
	for i, ref := range refs {
		values[i] = valueAt(ref, 0)
	}
	return values
}

func MakeFunc(typ Type, fn func(args []Value) (results []Value)) Value {
	if typ.Kind() != Func {
		panic("reflect: call of MakeFunc with non-Func type")
	}
	return funcValue(typ.common().ref, func(frame []mirror.Ref) {
		n := typ.NumIn()
		results := fn(valuesAt(frame[:n]))
		if len(results) != typ.NumOut() {
			panic("reflect: wrong return count from function created by MakeFunc")
		}
		for i, result := range results {
			valueAt(frame[n+i], addressable).Set(result)
		}
	})
}

func (v Value) Call(in []Value) []Value {
	v.mustBe(Func, "Call")
	if t := v.rtype(); t.IsVariadic() && len(in) >= t.NumIn()-1 {
		fixed := t.NumIn() - 1
		rest := Append(MakeSlice(t.In(fixed), 0, len(in)-fixed), in[fixed:]...)
		in = append(in[:fixed:fixed], rest)
	}
	return v.call("Call", in)
}

func (v Value) CallSlice(in []Value) []Value {
	v.mustBe(Func, "CallSlice")
	if !v.rtype().IsVariadic() {
		panic("reflect: CallSlice of non-variadic function")
	}
	return v.call("CallSlice", in)
}

func (v Value) call(method string, in []Value) []Value {
	v.mustBePublic(method)
	t := v.rtype()
	switch {
	case v.IsNil():
		panic("reflect.Value.Call: call of nil function")
	case len(in) < t.NumIn():
		panic("reflect: " + method + " with too few input arguments")
	case len(in) > t.NumIn():
		panic("reflect: " + method + " with too many input arguments")
	}
	frame := make([]mirror.Ref, t.NumIn()+t.NumOut())
	for i := range frame {
		frame[i] = mirror.New(mirror.Param(t.ref, i))
	}
	for i, arg := range in {
		if arg.kind == Invalid {
			panic("reflect: " + method + " using zero Value argument")
		}
		if !arg.Type().AssignableTo(t.In(i)) {
			panic("reflect: " + method + " using " + arg.Type().String() + " as type " + t.In(i).String())
		}
		valueAt(frame[i], addressable).Set(arg)
	}
	mirror.Call(v.ref, frame)
	return valuesAt(frame[len(in):])
}
