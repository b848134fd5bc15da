package ir

import (
	"strings"
	"testing"
)

// increment returns a function that adds one to its parameter, and the edge that does.
func increment() (*Func, *Edge) {
	x, y := &Var{Name: "x", T: Int64}, &Var{Name: "y", T: Int64}
	leave := &Location{Edges: []*Edge{{Stmt: &Return{Value: y}}}}
	add := &Edge{Stmt: &Assign{LHS: y, RHS: &Binary{Op: Add, X: x, Y: &Const{T: Int64, Bits: 1}}}, Target: leave}
	body := &Body{Locals: []*Var{y}, Locations: []*Location{{Edges: []*Edge{add}}, leave}}
	return &Func{Name: "T.inc", Params: []*Var{x}, Result: Int64, LoadBody: func() (*Body, error) { return body, nil }}, add
}

func TestValidate(t *testing.T) {
	if f, _ := increment(); Validate(f) != nil {
		t.Fatal(Validate(f))
	}
	one := &Const{T: Int64, Bits: 1}
	for want, spoil := range map[string]func(*Func, *Edge){
		"z is not declared":          func(_ *Func, e *Edge) { e.Stmt.(*Assign).RHS = &Var{Name: "z", T: Int64} },
		"has type $int32, not":       func(_ *Func, e *Edge) { e.Stmt.(*Assign).RHS = &Zero{T: Int32} },
		"$int64 + $int8":             func(_ *Func, e *Edge) { e.Stmt.(*Assign).RHS = &Binary{Op: Add, X: one, Y: &Zero{T: Int8}} },
		"dereference of a $int64":    func(_ *Func, e *Edge) { e.Stmt.(*Assign).RHS = &Deref{X: one} },
		"an expression is missing":   func(_ *Func, e *Edge) { e.Stmt.(*Assign).RHS = nil },
		"not an lvalue":              func(_ *Func, e *Edge) { e.Stmt.(*Assign).LHS = one },
		"guard has type $int64":      func(_ *Func, e *Edge) { e.Guard = one },
		"target is not in the body":  func(_ *Func, e *Edge) { e.Target = &Location{} },
		"no target":                  func(_ *Func, e *Edge) { e.Target = nil },
		"0 arguments for 1":          func(f *Func, e *Edge) { e.Stmt = &Call{Callee: &Closure{Func: f}} },
		"returned value has type":    func(f *Func, _ *Edge) { f.Result = Bool },
		"contract: 0 parameters for": func(f *Func, _ *Edge) { f.LoadContract = func() *Contract { return &Contract{} } },
	} {
		f, edge := increment()
		spoil(f, edge)
		if err := Validate(f); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want an error with %q, got %v", want, err)
		}
	}
}

func TestFuncString(t *testing.T) {
	const want = `
$core_f $int64 T_inc($int64 x) @name("T.inc")
{
  $int64 y;
  y = x + 1;
  return y;
}
`
	if f, _ := increment(); f.String() != want {
		t.Errorf("got %s", f)
	}
}

func TestTypeString(t *testing.T) {
	var types Types
	list := &Type{Kind: KindSlice, Name: "List"}
	list.Elem = list
	node := &Type{Kind: KindStruct, Name: "Node"}
	got := types.Func([]*Type{types.Map(String, types.Pointer(node)), types.Array(list, 2), VoidPointer}, nil).String()
	if want := "$func<void, $table<$string, struct Node*>, $array<List_t, 2>, void*>"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
