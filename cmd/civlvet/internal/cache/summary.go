package cache

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math/big"
	"reflect"
	"sync"

	"github.com/civlvet/civlvet/ir"
)

// A node is a part of the IR that many functions share: a *ir.Func (all of it but the
// body), a body, a *ir.Type, a *ir.RuntimeType or a package-level *ir.Var.
type node struct {
	fn      *ir.Func
	body    *ir.Func
	typ     *ir.Type
	runtime *ir.RuntimeType
	global  *ir.Var
}

// A summary stands for a node. Meaning and positions are digested apart, as code
// that only moved is still proved.
type summary struct {
	meaning, positions [sha256.Size]byte
	refs               []node   // in order of first mention
	methodKeys         []string // called through an interface
}

// summaries remembers the summary of each node, for all the targets of a run.
type summaries struct{ known sync.Map }

func (s *summaries) of(n node) *summary {
	if known, ok := s.known.Load(n); ok {
		return known.(*summary)
	}
	e := newEncoder()
	switch {
	case n.fn != nil:
		e.fields(reflect.ValueOf(n.fn).Elem())
		e.value(reflect.ValueOf(n.fn.Contract()))
	case n.body != nil:
		body, err := n.body.Body()
		e.value(reflect.ValueOf(n.body.Params))
		e.value(reflect.ValueOf(n.body.Free))
		e.value(reflect.ValueOf(n.body.Contract())) // loop clauses share its variables
		e.value(reflect.ValueOf(body))
		e.text(fmt.Sprint(err))
	case n.typ != nil:
		e.fields(reflect.ValueOf(n.typ).Elem())
	case n.runtime != nil:
		e.fields(reflect.ValueOf(n.runtime).Elem())
	case n.global != nil:
		e.fields(reflect.ValueOf(n.global).Elem())
	}
	known, _ := s.known.LoadOrStore(n, e.finish())
	return known.(*summary)
}

// An encoder serializes IR by reflection, so that a field added to the IR is covered
// without anyone remembering the cache. It panics on what it cannot see into.
type encoder struct {
	meaning, positions []byte
	summary            summary
	refs               map[node]int
	seen               map[pointer]int
}

type pointer struct {
	t       reflect.Type
	address uintptr
}

func newEncoder() *encoder { return &encoder{refs: map[node]int{}, seen: map[pointer]int{}} }

func (e *encoder) finish() *summary {
	s := e.summary
	s.meaning, s.positions = sha256.Sum256(e.meaning), sha256.Sum256(e.positions)
	return &s
}

func (e *encoder) number(n uint64) { e.meaning = binary.AppendUvarint(e.meaning, n) }

func (e *encoder) text(s string) {
	e.number(uint64(len(s)))
	e.meaning = append(e.meaning, s...)
}

// How a pointer or an interface value starts.
const (
	tagNil = iota
	tagNode
	tagSeen
	tagNew
)

func (e *encoder) value(v reflect.Value) {
	switch kind := v.Kind(); {
	case kind == reflect.Bool && v.Bool():
		e.number(1)
	case kind == reflect.Bool:
		e.number(0)
	case v.CanInt():
		e.number(uint64(v.Int()))
	case v.CanUint():
		e.number(v.Uint())
	case kind == reflect.String:
		e.text(v.String())
	case kind == reflect.Slice || kind == reflect.Array:
		e.number(uint64(v.Len()))
		for i := range v.Len() {
			e.value(v.Index(i))
		}
	case v.Type() == reflect.TypeFor[ir.Pos]():
		pos, _ := reflect.TypeAssert[ir.Pos](v)
		e.positions = append(append(e.positions, pos.File...), 0)
		e.positions = binary.AppendVarint(binary.AppendVarint(e.positions, int64(pos.Line)), int64(pos.Col))
	case kind == reflect.Struct:
		e.fields(v)
	case (kind == reflect.Pointer || kind == reflect.Interface) && v.IsNil():
		e.number(tagNil)
	case kind == reflect.Interface:
		e.number(tagNew)
		e.text(v.Elem().Type().String())
		e.value(v.Elem())
	case kind == reflect.Pointer:
		e.pointer(v)
	default:
		panic(fmt.Sprintf("the cache cannot digest a %s", v.Type()))
	}
}

func (e *encoder) pointer(v reflect.Value) {
	var n node
	switch p := v.Interface().(type) {
	case *ir.Func:
		n.fn = p
	case *ir.Type:
		n.typ = p
	case *ir.RuntimeType:
		n.runtime = p
	case *ir.Var:
		if p.Global != nil {
			n.global = p
		}
	case *ir.Method:
		e.summary.methodKeys = append(e.summary.methodKeys, p.Key)
	case *big.Rat:
		e.number(tagNew)
		e.text(p.String())
		return
	}
	if n != (node{}) {
		if _, ok := e.refs[n]; !ok {
			e.refs[n], e.summary.refs = len(e.refs), append(e.summary.refs, n)
		}
		e.number(tagNode)
		e.number(uint64(e.refs[n]))
		return
	}
	key := pointer{v.Type(), v.Pointer()}
	if index, ok := e.seen[key]; ok {
		e.number(tagSeen)
		e.number(uint64(index))
		return
	}
	e.seen[key] = len(e.seen)
	e.number(tagNew)
	e.value(v.Elem())
}

func (e *encoder) fields(v reflect.Value) {
	for i := range v.NumField() {
		field := v.Field(i)
		switch {
		case !field.CanInterface() && (v.Type() == reflect.TypeFor[ir.Func]() || v.Type() == reflect.TypeFor[ir.RuntimeType]()):
			// A record of what their funcs were asked, and gave.
		case !field.CanInterface():
			panic(fmt.Sprintf("the cache cannot digest the private parts of %s", v.Type()))
		case field.Kind() != reflect.Func:
			e.value(field)
		case isFollowed(v.Type().Name() + "." + v.Type().Field(i).Name):
			e.value(reflect.ValueOf(field.IsNil()))
		default:
			panic(fmt.Sprintf("the cache does not follow %s.%s", v.Type(), v.Type().Field(i).Name))
		}
	}
}

// isFollowed reports whether a field of func type is one that [walk] calls.
func isFollowed(field string) bool {
	switch field {
	case "Func.LoadBody", "Func.LoadContract", "RuntimeType.Method", "Global.Init", "Global.Usage":
		return true
	}
	return false
}
