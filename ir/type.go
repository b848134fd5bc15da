package ir

import (
	"fmt"
	"strings"
	"sync"
)

// A Kind is the outermost constructor of a type.
type Kind uint8

// The kinds of type.
const (
	KindBool Kind = iota + 1
	KindInt8
	KindInt16
	KindInt32
	KindInt64
	KindUint8
	KindUint16
	KindUint32
	KindUint64
	KindInt  // unbounded
	KindReal // exact
	KindFloat32
	KindFloat64
	KindProc      // a process; zero is no process
	KindString    // immutable bytes
	KindPointer   // to Elem, or to anything if Elem is nil
	KindSlice     // a window on an array of Elem, with a length and a capacity
	KindMap       // a reference to a mutable table from Key to Elem
	KindInterface // a value tagged with its RuntimeType, or nil
	KindFunc      // a function with the values of its free variables, or nil
	KindArray     // Len values of Elem
	KindStruct
)

// A Type describes how values are stored. Two types are identical when they are
// the same pointer. Source-level type names belong to [RuntimeType]: types that
// may share memory, such as Go types with one underlying type, are one Type.
type Type struct {
	Kind   Kind
	Name   string // for printing a struct or a recursive type; not part of its identity
	Elem   *Type
	Key    *Type
	Len    int64
	Fields []StructField
	Params []*Type
	Result *Type // of a function; nil for none, a struct for several

	// ZeroInput makes an input of this struct type hold its zero value instead of
	// an arbitrary one. It is for the private state of a model, such as a mutex.
	ZeroInput bool
	// NoInput, if not empty, says why an input cannot be of this struct type, such
	// as a channel's state. Reading such an input is unsupported.
	NoInput string
	// Format, if not empty, tells how to show a value of this struct type, with one
	// %v for each field: "complex(%v, %v)".
	Format string
	// Sharing says what else may refer to the elements of this slice type.
	Sharing Sharing
}

// A Sharing limits the aliasing of slices. A [Convert] adds or removes it.
type Sharing uint8

// The sharings.
const (
	Shared    Sharing = iota // as in Go
	Owned                    // an input is a whole array, which pointers may point into but no other such slice has
	Immutable                // the elements are never written, and no pointer points to them
)

// A StructField is one member of a struct.
type StructField struct {
	Name string // "_" takes no part in comparisons
	Type *Type
}

// The types with no parts. They are never modified.
var (
	Bool        = &Type{Kind: KindBool}
	Int8        = &Type{Kind: KindInt8}
	Int16       = &Type{Kind: KindInt16}
	Int32       = &Type{Kind: KindInt32}
	Int64       = &Type{Kind: KindInt64}
	Uint8       = &Type{Kind: KindUint8}
	Uint16      = &Type{Kind: KindUint16}
	Uint32      = &Type{Kind: KindUint32}
	Uint64      = &Type{Kind: KindUint64}
	Int         = &Type{Kind: KindInt}
	Real        = &Type{Kind: KindReal}
	Float32     = &Type{Kind: KindFloat32}
	Float64     = &Type{Kind: KindFloat64}
	Proc        = &Type{Kind: KindProc}
	String      = &Type{Kind: KindString}
	Interface   = &Type{Kind: KindInterface}
	VoidPointer = &Type{Kind: KindPointer}
)

// IsSized reports whether t is an integer type that wraps around.
func (t *Type) IsSized() bool { return KindInt8 <= t.Kind && t.Kind <= KindUint64 }

// IsInteger reports whether t is a sized or an unbounded integer type.
func (t *Type) IsInteger() bool { return t.IsSized() || t.Kind == KindInt }

// IsFloat reports whether t is an IEEE type.
func (t *Type) IsFloat() bool { return t.Kind == KindFloat32 || t.Kind == KindFloat64 }

// IsNumeric reports whether t has arithmetic.
func (t *Type) IsNumeric() bool { return KindInt8 <= t.Kind && t.Kind <= KindFloat64 }

// Types makes composite types, one for each structure. The zero value is ready
// to use, from many goroutines. Structs are not interned: each &Type{Kind: KindStruct}
// is a type of its own, and so is a Type that is allocated first and filled in
// later in order to refer to itself.
type Types struct {
	mu    sync.Mutex
	known map[typeKey]*Type
}

type typeKey struct {
	kind      Kind
	elem, key *Type
	length    int64
	params    string
}

func (ts *Types) intern(key typeKey, t Type) *Type {
	ts.mu.Lock()
	defer ts.mu.Unlock()
	if ts.known[key] == nil {
		if ts.known == nil {
			ts.known = map[typeKey]*Type{}
		}
		made := t
		ts.known[key] = &made
	}
	return ts.known[key]
}

// Pointer returns the type of pointers to elem.
func (ts *Types) Pointer(elem *Type) *Type {
	if elem == nil {
		return VoidPointer
	}
	return ts.intern(typeKey{kind: KindPointer, elem: elem}, Type{Kind: KindPointer, Elem: elem})
}

// Slice returns the type of slices of elem.
func (ts *Types) Slice(elem *Type) *Type {
	return ts.intern(typeKey{kind: KindSlice, elem: elem}, Type{Kind: KindSlice, Elem: elem})
}

// Array returns the type of arrays of n elems.
func (ts *Types) Array(elem *Type, n int64) *Type {
	return ts.intern(typeKey{kind: KindArray, elem: elem, length: n}, Type{Kind: KindArray, Elem: elem, Len: n})
}

// Map returns the type of maps from key to elem.
func (ts *Types) Map(key, elem *Type) *Type {
	return ts.intern(typeKey{kind: KindMap, elem: elem, key: key}, Type{Kind: KindMap, Elem: elem, Key: key})
}

// Func returns the type of functions with the given parameters and result.
func (ts *Types) Func(params []*Type, result *Type) *Type {
	var names strings.Builder
	for _, p := range params {
		fmt.Fprintf(&names, "%p,", p)
	}
	key := typeKey{kind: KindFunc, elem: result, params: names.String()}
	return ts.intern(key, Type{Kind: KindFunc, Params: params, Result: result})
}

// A RuntimeType is the dynamic type of an interface value. Two are identical when
// they are the same pointer.
type RuntimeType struct {
	Name       string // as the user writes it: "*list.Node"
	Type       *Type
	Comparable bool
	// Methods lists the keys of its methods, sorted. A key is a [Method]'s Key.
	Methods []string
	// Method returns the function for a key, or nil. Its first parameter has type
	// Type. Keys that start with "$" are a front end's own, need not be listed in
	// Methods, and cannot be called on a value of unknown type.
	Method func(key string) *Func

	dispatched sync.Map // of keys
}

// Dispatch is Method for a call that is being executed. [PrintExecuted] remembers it.
func (t *RuntimeType) Dispatch(key string) *Func {
	if !t.wasDispatched(key) {
		t.dispatched.Store(key, true)
	}
	return t.Method(key)
}

func (t *RuntimeType) wasDispatched(key string) bool {
	_, was := t.dispatched.Load(key)
	return was
}

// A Method is a member of an interface.
type Method struct {
	Key  string // equal for methods with the same name and signature
	Name string // as the user writes it: "Picker.Pick"
	// Abstract, if not nil, is a function with no body whose contract binds the
	// method. Its first parameter is the interface value.
	Abstract *Func
}
