package lower

import (
	"go/importer"
	"go/token"
	"go/types"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower/internal/models"
)

const reflectedTypes = `package p
type S struct { A int "tag"; b []S; error }
func (S) M(int, ...string) (int, error) { return 0, nil }
type F func(F, string) (F, bool)
type L []L
type M map[string]*M
type C <-chan int
type A [2]complex64
type P *P
type I interface { error; m() }
`

func TestHiddenMethodsAreValid(t *testing.T) {
	const common = "Kind Describe Underlying DescribeMethod CallMethod Type SliceOf New At Pointer Assign Load Store Of TypeOf "
	operations := map[string]string{
		"S": "Field DescribeField",
		"F": "Param Call SetFunc IsNil Address",
		"L": "Elem IsNil Len Cap Clear Index Reslice CopyElems Make Grow Swapper Address",
		"M": "Elem Key IsNil Len Clear Make Lookup Put Delete Entries Keys Address",
		"C": "Elem IsNil Len Cap Close Make Send Receive Address",
		"A": "Elem AsSlice",
		"P": "Elem IsNil Deref Address",
		"I": "",
	}
	p := loadSource(t, reflectedTypes)
	for name, own := range operations {
		var dynamic *ir.RuntimeType
		p.locked(func() { dynamic = p.runtimeType(types.NewPointer(p.unit.Types.Scope().Lookup(name).Type())) })
		for op := range strings.FieldsSeq(common + own) {
			f := dynamic.Method("$" + op)
			if f == nil {
				t.Errorf("%s has no %s", name, op)
				continue
			}
			if _, err := f.Body(); err != nil {
				t.Errorf("%s of %s: %v", op, name, err)
			}
			if err := ir.Validate(f); err != nil || f.Params[0].T != dynamic.Type {
				t.Errorf("%s of %s takes a %v: %v", op, name, f.Params[0].T, err)
			}
		}
	}
}

// A model that replaces a public package must let every program compile.
func TestReplacementsHaveTheWholeAPI(t *testing.T) {
	p := loadSource(t, "package p")
	toolchain := importer.ForCompiler(token.NewFileSet(), "gc", nil)
	for _, path := range models.Paths() {
		if _, replaces := models.Lookup(path); !replaces || strings.HasPrefix(path, "civl/") || strings.HasPrefix(path, "internal/") {
			continue
		}
		genuine, err := toolchain.Import(path)
		if err != nil {
			t.Fatal(err)
		}
		var model *types.Package
		p.locked(func() {
			u, err := p.unit.ImportStandard(path)
			if err != nil {
				t.Fatal(err)
			}
			model = u.Types
		})
		have := exportedNames(model)
		for name := range exportedNames(genuine) {
			if !have[name] {
				t.Errorf("the model of %s lacks %s", path, name)
			}
		}
	}
}

func exportedNames(pkg *types.Package) map[string]bool {
	names := map[string]bool{}
	for _, name := range pkg.Scope().Names() {
		obj := pkg.Scope().Lookup(name)
		if !obj.Exported() {
			continue
		}
		names[name] = true
		if _, isType := obj.(*types.TypeName); !isType {
			continue
		}
		owner := obj.Type()
		if fields, ok := owner.Underlying().(*types.Struct); ok {
			for field := range fields.Fields() {
				if field.Exported() {
					names[name+"."+field.Name()] = true
				}
			}
		}
		if !types.IsInterface(owner) {
			owner = types.NewPointer(owner)
		}
		for sel := range types.NewMethodSet(owner).Methods() {
			if sel.Obj().Exported() {
				names[name+"."+sel.Obj().Name()] = true
			}
		}
	}
	return names
}
