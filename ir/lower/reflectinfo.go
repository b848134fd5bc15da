package lower

import (
	"cmp"
	"go/types"
	"reflect"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/ir"
)

// record returns a struct of type t with the given fields, and zero in the others.
func record(t *ir.Type, fields map[string]ir.Expr) ir.Expr {
	value := &ir.Composite{T: t}
	for _, field := range t.Fields {
		part := fields[field.Name]
		if part == nil {
			part = zero(field.Type)
		}
		value.Elems = append(value.Elems, part)
	}
	return value
}

func (r reflector) offset(n int64) ir.Expr { return intConst(r.p.typ(types.Typ[types.Uintptr]), n) }

// describe returns a mirror.Info.
func (r reflector) describe(info *ir.Type) ir.Expr {
	sizes := r.p.loader.units.Sizes
	name, path := declaredName(r.t)
	fields := map[string]ir.Expr{
		"Name": stringConst(name), "PkgPath": stringConst(path), "String": stringConst(typeName(r.t)),
		"Size": r.offset(sizes.Sizeof(r.t)), "Align": r.word(int(sizes.Alignof(r.t))),
		"Comparable": boolConst(types.Comparable(r.t)), "Methods": r.word(len(r.methods())),
	}
	switch t := r.t.Underlying().(type) {
	case *types.Array:
		fields["Len"] = r.word(int(t.Len()))
	case *types.Struct:
		fields["Len"] = r.word(t.NumFields())
	case *types.Signature:
		fields["Len"], fields["Results"] = r.word(t.Params().Len()), r.word(t.Results().Len())
		fields["Variadic"] = boolConst(t.Variadic())
	case *types.Chan:
		dirs := [...]reflect.ChanDir{types.SendRecv: reflect.BothDir, types.SendOnly: reflect.SendDir, types.RecvOnly: reflect.RecvDir}
		fields["Dir"] = r.word(int(dirs[t.Dir()]))
	}
	return record(info, fields)
}

// declaredName returns what reflect gives as a type's Name and PkgPath.
func declaredName(t types.Type) (name, path string) {
	switch t := types.Unalias(t).(type) {
	case *types.Basic:
		if t.Kind() == types.UnsafePointer {
			return "Pointer", "unsafe"
		}
		return typeName(t), ""
	case *types.Named:
		if pkg := t.Obj().Pkg(); pkg != nil {
			return strings.TrimPrefix(typeName(t), pkg.Name()+"."), linkedPath(pkg)
		}
		return t.Obj().Name(), ""
	}
	return "", ""
}

// linkedPath returns the path of a package as a linked program knows it.
func linkedPath(pkg *types.Package) string {
	if pkg.Name() == "main" {
		return "main"
	}
	return pkg.Path()
}

// privateTo returns the package path that qualifies an unexported member.
func privateTo(member types.Object) ir.Expr {
	if member.Exported() {
		return stringConst("")
	}
	return stringConst(linkedPath(member.Pkg()))
}

// describeField returns a mirror.FieldInfo.
func (r reflector) describeField(info *ir.Type, i int) ir.Expr {
	t := r.structure()
	field := t.Field(i)
	return record(info, map[string]ir.Expr{
		"Name": stringConst(field.Name()), "PkgPath": privateTo(field), "Tag": stringConst(t.Tag(i)),
		"Type": r.typeRef(field.Type()), "Embedded": boolConst(field.Embedded()),
		"Offset": r.offset(r.p.loader.units.Sizes.Offsetsof(slices.Collect(t.Fields()))[i]),
	})
}

// methods returns the methods that reflection shows, in its order.
func (r reflector) methods() []*types.Func {
	var exported, others []*types.Func
	for sel := range types.NewMethodSet(r.t).Methods() {
		if m := sel.Obj().(*types.Func); m.Exported() {
			exported = append(exported, m)
		} else if types.IsInterface(r.t) {
			others = append(others, m)
		}
	}
	byName := func(a, b *types.Func) int { return cmp.Compare(a.Name(), b.Name()) }
	slices.SortFunc(exported, byName)
	slices.SortStableFunc(others, byName)
	return append(exported, others...)
}

// describeMethod returns a mirror.MethodInfo.
func (r reflector) describeMethod(info *ir.Type, m *types.Func) ir.Expr {
	sig := m.Signature()
	funcType := func(params ...*types.Var) ir.Expr {
		params = slices.AppendSeq(params, sig.Params().Variables())
		return r.typeRef(types.NewSignatureType(nil, nil, nil, types.NewTuple(params...), sig.Results(), sig.Variadic()))
	}
	fields := map[string]ir.Expr{"Name": stringConst(m.Name()), "PkgPath": privateTo(m), "Type": funcType()}
	if !types.IsInterface(r.t) {
		fields["WithOwner"] = funcType(types.NewParam(m.Pos(), m.Pkg(), "", r.t))
	}
	return record(info, fields)
}
