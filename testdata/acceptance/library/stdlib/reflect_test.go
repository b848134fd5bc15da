package stdlib

import (
	"bytes"
	"encoding/binary"
	"encoding/json"
	"fmt"
	"reflect"
	"strings"
	"testing"
	"text/template"
	"unsafe"
)

type base struct{ ID int16 }

type record struct {
	base
	Name   string         `json:"name,omitempty" db:"n"`
	Scores []float32      `json:"scores"`
	Extra  map[string]any `json:"extra,omitempty"`
	hidden bool
}

func (r record) Greet(words ...string) string { return strings.Join(words, " ") + " " + r.Name }
func (r *record) Rename(name string)          { r.Name = name }

func panics(f func()) (did bool) {
	defer func() { did = recover() != nil }()
	f()
	return false
}

// expect TestTypes: proved
func TestTypes(t *testing.T) {
	typ := reflect.TypeFor[record]()
	same(t, fmt.Sprintln(typ, typ.Kind(), typ.Name(), typ.PkgPath(), typ.NumField(), typ.NumMethod()), "stdlib.record struct record example.com/acceptance/library/stdlib 5 1\n")
	same(t, typ, reflect.TypeOf(&record{}).Elem())
	same(t, typ.Field(1).Tag.Get("db"), "n")
	id, _ := typ.FieldByName("ID")
	same(t, fmt.Sprint(id.Index, id.Type.Bits(), len(reflect.VisibleFields(typ))), "[0 0] 16 6")
	same(t, reflect.PointerTo(typ).Method(1).Type.String(), "func(*stdlib.record, string)")
	same(t, reflect.TypeFor[celsius]().Implements(reflect.TypeFor[fmt.Stringer]()), true)
	same(t, reflect.TypeFor[error]().Implements(reflect.TypeFor[fmt.Stringer]()), false)
	same(t, reflect.TypeFor[celsius]().AssignableTo(reflect.TypeFor[float64]()), false)
	same(t, reflect.TypeFor[celsius]().ConvertibleTo(reflect.TypeFor[int]()), true)
}

// expect TestValues: proved
func TestValues(t *testing.T) {
	r := record{Name: "a"}
	v := reflect.ValueOf(&r).Elem()
	v.FieldByName("ID").SetInt(1<<16 + 3)
	v.Field(2).Set(reflect.Append(v.Field(2), reflect.ValueOf(2).Convert(reflect.TypeFor[float32]())))
	v.Field(3).Set(reflect.MakeMap(v.Field(3).Type()))
	v.Field(3).SetMapIndex(reflect.ValueOf("k"), reflect.ValueOf(true))
	v.Addr().MethodByName("Rename").Call([]reflect.Value{reflect.ValueOf("b")})
	same(t, fmt.Sprint(r), "{{3} b [2] map[k:true] false}")
	same(t, v.Method(0).Call([]reflect.Value{reflect.ValueOf("hi")})[0].String(), "hi b")
	same(t, v.IsZero() || !v.Field(4).IsZero(), false)
	same(t, panics(func() { v.Field(4).SetBool(true) }), true)
	same(t, panics(func() { reflect.ValueOf(r).Field(1).SetString("") }), true)
	same(t, panics(func() { v.Field(2).Index(1) }), true)

	hidden := v.Field(4)
	reflect.NewAt(hidden.Type(), unsafe.Pointer(hidden.UnsafeAddr())).Elem().SetBool(true)
	same(t, r.hidden, true)

	swap := reflect.MakeFunc(reflect.TypeFor[func(int, int) (int, int)](), func(in []reflect.Value) []reflect.Value {
		return []reflect.Value{in[1], in[0]}
	})
	same(t, fmt.Sprint(swap.Interface().(func(int, int) (int, int))(1, 2)), "2 1")

	c := reflect.ValueOf(make(chan int, 1))
	c.Send(reflect.ValueOf(4))
	got, _ := c.Recv()
	same(t, got.Int(), 4)
}

// expect TestDeepEqual: proved
func TestDeepEqual(t *testing.T) {
	ring := func(x int) *point {
		p := &point{y: x}
		p.Next = &point{Next: p}
		return p
	}
	for _, c := range []struct {
		x, y any
		want bool
	}{
		{ring(1), ring(1), true},
		{ring(1), ring(2), false},
		{[]int{}, []int(nil), false},
		{1, int64(1), false},
		{[2][]byte{{1}}, [2][]byte{{1}}, true},
		{map[int]any{1: []string{"a"}}, map[int]any{1: []string{"a"}}, true},
		{map[int]any{1: nil}, map[int]any{2: nil}, false},
		{ring, ring, false},
	} {
		same(t, reflect.DeepEqual(c.x, c.y), c.want)
	}
}

// expect TestJSON: proved
func TestJSON(t *testing.T) {
	const text = `{"ID":1,"name":"a","scores":[1.5],"extra":{"a":[true,null],"b":"x"}}`
	var r record
	same(t, json.Unmarshal([]byte(text), &r), nil)
	out, err := json.Marshal(r)
	same(t, err, nil)
	same(t, string(out), text)
}

// expect TestBinary: proved
func TestBinary(t *testing.T) {
	var wire bytes.Buffer
	type header struct {
		Kind uint16
		Tail [2]int8
	}
	same(t, binary.Write(&wire, binary.BigEndian, header{258, [2]int8{-1, 3}}), nil)
	same(t, wire.String(), "\x01\x02\xff\x03")
	var h header
	same(t, binary.Read(&wire, binary.LittleEndian, &h), nil)
	same(t, h, header{513, [2]int8{-1, 3}})
}

// expect TestTemplate: proved
func TestTemplate(t *testing.T) {
	var out strings.Builder
	page := template.Must(template.New("").Parse(`{{.Greet "hi"}}{{range .Scores}} {{printf "%.1f" .}}{{end}}`))
	same(t, page.Execute(&out, record{Name: "a", Scores: []float32{1, 2}}), nil)
	same(t, out.String(), "hi a 1.0 2.0")
}
