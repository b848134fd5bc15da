package lower

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

// typ translates a type. Types with identical underlying types are one.
func (p *Package) typ(t types.Type) *ir.Type {
	if basic, ok := t.(*types.Basic); ok && basic.Info()&types.IsComplex == 0 {
		return p.basicType(basic)
	}
	result := p.shallowType(t)
	for len(p.unfilled) > 0 {
		fill := p.unfilled[len(p.unfilled)-1]
		p.unfilled = p.unfilled[:len(p.unfilled)-1]
		fill()
	}
	return result
}

// A pendingType marks a type whose translation has begun. It gets a placeholder only if
// it contains itself other than through a struct, as type F func() F does.
type pendingType struct{ placeholder *ir.Type }

// shallowType is typ, except that it leaves the fields of new structs for later.
func (p *Package) shallowType(t types.Type) *ir.Type {
	named, _ := types.Unalias(t).(*types.Named)
	if named != nil {
		if special := p.specialType(named); special != nil {
			return special
		}
	}
	under := t.Underlying()
	switch under := under.(type) {
	case *types.Basic:
		if under.Info()&types.IsComplex == 0 {
			return p.basicType(under)
		}
	case *types.Interface:
		return ir.Interface
	case *types.Tuple:
		return p.tupleOf(under)
	}
	switch known := p.irTypes.At(under).(type) {
	case *ir.Type:
		return known
	case *pendingType:
		if known.placeholder == nil {
			known.placeholder = &ir.Type{}
		}
		if named != nil {
			known.placeholder.Name = named.Obj().Name()
		}
		return known.placeholder
	}
	pending := &pendingType{}
	p.irTypes.Set(under, pending)
	result := p.compositeType(under, named)
	if self := pending.placeholder; self != nil {
		name := self.Name
		*self = *result
		self.Name, result = name, self
	}
	p.irTypes.Set(under, result)
	return result
}

func (p *Package) specialType(t *types.Named) *ir.Type {
	if obj := t.Obj(); obj.Pkg() != nil && obj.Pkg().Path() == primPath && obj.Name() == "Proc" {
		return ir.Proc
	}
	return p.overrideType(t)
}

func (p *Package) basicType(t *types.Basic) *ir.Type {
	switch t.Kind() {
	case types.Bool, types.UntypedBool:
		return ir.Bool
	case types.Int, types.UntypedInt:
		return p.word
	case types.Uint, types.Uintptr:
		if p.word == ir.Int32 {
			return ir.Uint32
		}
		return ir.Uint64
	case types.Int8:
		return ir.Int8
	case types.Int16:
		return ir.Int16
	case types.Int32, types.UntypedRune:
		return ir.Int32
	case types.Int64:
		return ir.Int64
	case types.Uint8:
		return ir.Uint8
	case types.Uint16:
		return ir.Uint16
	case types.Uint32:
		return ir.Uint32
	case types.Uint64:
		return ir.Uint64
	case types.Float32:
		return ir.Float32
	case types.Float64, types.UntypedFloat:
		return ir.Float64
	case types.String, types.UntypedString:
		return ir.String
	}
	return ir.VoidPointer // also for a type that a model left invalid: no code that uses one has a body
}

func (p *Package) compositeType(under types.Type, named *types.Named) *ir.Type {
	switch t := under.(type) {
	case *types.Basic:
		if t.Kind() == types.UntypedComplex {
			return p.shallowType(types.Typ[types.Complex128])
		}
		part := ir.Float64
		if t.Kind() == types.Complex64 {
			part = ir.Float32
		}
		fields := []ir.StructField{{Name: "re", Type: part}, {Name: "im", Type: part}}
		return &ir.Type{Kind: ir.KindStruct, Name: t.Name(), Fields: fields, Format: "complex(%v, %v)"}
	case *types.Pointer:
		return p.types.Pointer(p.shallowType(t.Elem()))
	case *types.Slice:
		return p.types.Slice(p.shallowType(t.Elem()))
	case *types.Array:
		return p.types.Array(p.shallowType(t.Elem()), max(t.Len(), 0))
	case *types.Map:
		return p.types.Map(p.shallowType(t.Key()), p.shallowType(t.Elem()))
	case *types.Chan:
		return p.chanType(t)
	case *types.Signature:
		var params []*ir.Type
		for param := range t.Params().Variables() {
			params = append(params, p.shallowType(param.Type()))
		}
		return p.types.Func(params, p.tupleOf(t.Results()))
	case *types.Struct:
		return p.structType(t, named)
	}
	panic(fmt.Sprintf("unexpected type %v", under))
}

// tupleOf returns nil for no types, and for one that type.
func (p *Package) tupleOf(t *types.Tuple) *ir.Type {
	var parts []*ir.Type
	for v := range t.Variables() {
		parts = append(parts, p.shallowType(v.Type()))
	}
	return p.tuple(parts...)
}

func (p *Package) tuple(parts ...*ir.Type) *ir.Type {
	switch len(parts) {
	case 0:
		return nil
	case 1:
		return parts[0]
	}
	var key strings.Builder
	for _, part := range parts {
		fmt.Fprintf(&key, "%p,", part)
	}
	t := p.tuples[key.String()]
	if t == nil {
		t = &ir.Type{Kind: ir.KindStruct, Format: "(%v" + strings.Repeat(", %v", len(parts)-1) + ")"}
		for i, part := range parts {
			t.Fields = append(t.Fields, ir.StructField{Name: "r" + strconv.Itoa(i), Type: part})
		}
		p.tuples[key.String()] = t
	}
	return t
}

func (p *Package) structType(t *types.Struct, named *types.Named) *ir.Type {
	result := &ir.Type{Kind: ir.KindStruct, Fields: make([]ir.StructField, t.NumFields())}
	if t.NumFields() == 0 {
		return result
	}
	first := t.Field(0)
	result.Name = structName(t, named)
	if u := p.unitOf(first.Pkg()); u != nil && p.origin(u, first.Pos()) == ir.OriginModel {
		doc := docAt(u.FileAt(first.Pos()), first)
		_, result.ZeroInput = load.Marker(doc, "zeroinput")
		result.NoInput, _ = load.Marker(doc, "noinput")
	}
	p.unfilled = append(p.unfilled, func() {
		for i := range result.Fields {
			result.Fields[i] = ir.StructField{Name: t.Field(i).Name(), Type: p.shallowType(t.Field(i).Type())}
		}
	})
	return result
}

// structName names a struct for printing. Where several types share it, any one name
// would mislead, and would depend on which was met first.
func structName(t *types.Struct, named *types.Named) string {
	var names []string
	if pkg := t.Field(0).Pkg(); pkg != nil {
		for _, name := range pkg.Scope().Names() {
			if obj, ok := pkg.Scope().Lookup(name).(*types.TypeName); ok && !obj.IsAlias() && types.Identical(obj.Type().Underlying(), t) {
				names = append(names, name)
			}
		}
	}
	switch {
	case len(names) == 1:
		return names[0]
	case len(names) == 0 && named != nil:
		return named.Obj().Name()
	}
	return ""
}

// docAt returns the comments on the package-level type or variable that contains obj.
func docAt(file *ast.File, obj types.Object) *ast.CommentGroup {
	all := &ast.CommentGroup{}
	add := func(groups ...*ast.CommentGroup) {
		for _, group := range groups {
			if group != nil {
				all.List = append(all.List, group.List...)
			}
		}
	}
	if decl, spec := specAt(file, obj); decl != nil {
		switch spec := spec.(type) {
		case *ast.TypeSpec:
			add(decl.Doc, spec.Doc, spec.Comment)
		case *ast.ValueSpec:
			add(decl.Doc, spec.Doc, spec.Comment)
		}
	}
	return all
}

// specAt returns the package-level specification that contains obj, if any.
func specAt(file *ast.File, obj types.Object) (*ast.GenDecl, ast.Spec) {
	if file == nil {
		return nil, nil
	}
	for _, decl := range file.Decls {
		if gen, ok := decl.(*ast.GenDecl); ok {
			for _, spec := range gen.Specs {
				if spec.Pos() <= obj.Pos() && obj.Pos() < spec.End() {
					return gen, spec
				}
			}
		}
	}
	return nil, nil
}

func isComplex(t types.Type) bool { return basicInfo(t)&types.IsComplex != 0 }

func basicInfo(t types.Type) types.BasicInfo {
	if basic, ok := t.Underlying().(*types.Basic); ok {
		return basic.Info()
	}
	return 0
}

func isUnsigned(t *ir.Type) bool { return ir.KindUint8 <= t.Kind && t.Kind <= ir.KindUint64 }

// bitsOf returns the width of a sized integer type.
func bitsOf(t *ir.Type) int {
	if isUnsigned(t) {
		return 8 << (t.Kind - ir.KindUint8)
	}
	return 8 << (t.Kind - ir.KindInt8)
}

// hasInterface reports whether comparing values of a type compares interfaces, and so may panic.
func hasInterface(t *ir.Type) bool {
	switch t.Kind {
	case ir.KindArray:
		return t.Len > 0 && hasInterface(t.Elem)
	case ir.KindStruct:
		for _, field := range t.Fields {
			if field.Name != "_" && hasInterface(field.Type) {
				return true
			}
		}
	}
	return t.Kind == ir.KindInterface
}

// isEmpty reports whether the values of a type take no memory.
func isEmpty(t *ir.Type) bool {
	if t.Kind == ir.KindArray {
		return t.Len == 0 || isEmpty(t.Elem)
	}
	return t.Kind == ir.KindStruct && !slices.ContainsFunc(t.Fields, func(f ir.StructField) bool { return !isEmpty(f.Type) })
}
