// Package support holds the declarations that generated tests may use. Each file gets
// a copy of those that it needs, so that it imports only the standard library.
package support

import (
	"math/big"
	"reflect"
	"runtime/debug"
	"testing"
	"unsafe"
)

// civlvetCatch, when deferred, makes a panic fail only the one test.
func civlvetCatch(t *testing.T, mayPanic bool) {
	if r := recover(); r != nil && !mayPanic {
		t.Errorf("panic: %v\n%s", r, debug.Stack())
	}
}

// civlvetSet gives a variable a value until the test ends.
func civlvetSet[T any](t *testing.T, variable *T, value T) {
	saved := *variable
	t.Cleanup(func() { *variable = saved })
	*variable = value
}

// civlvetNew returns a pointer to a copy of a value.
func civlvetNew[T any](value T) *T { return &value }

// civlvetWith sets an unexported field of another package's struct.
func civlvetWith[T any](s T, name string, value any) T {
	field, v := civlvetOpen(reflect.ValueOf(&s).Elem().FieldByName(name)), reflect.ValueOf(value)
	if field.Kind() == reflect.UnsafePointer {
		field.SetPointer(v.UnsafePointer())
	} else {
		field.Set(v.Convert(field.Type()))
	}
	return s
}

// civlvetOpen lifts the restrictions on an unexported field.
func civlvetOpen(v reflect.Value) reflect.Value {
	return reflect.NewAt(v.Type(), v.Addr().UnsafePointer()).Elem()
}

// civlvetFake returns a function whose calls give these results in turn, and then the last again.
func civlvetFake[F any](answers ...[]any) F {
	t := reflect.TypeOf((*F)(nil)).Elem()
	return reflect.MakeFunc(t, func([]reflect.Value) []reflect.Value {
		results := make([]reflect.Value, t.NumOut())
		for i := range results {
			results[i] = reflect.New(t.Out(i)).Elem()
			if len(answers) > 0 && answers[0][i] != nil {
				results[i].Set(reflect.ValueOf(answers[0][i]))
			}
		}
		if len(answers) > 1 {
			answers = answers[1:]
		}
		return results
	}).Interface().(F)
}

type civlvetInteger interface {
	~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64 | ~uintptr
}

// civlvetMathint is mathint(x).
func civlvetMathint[T civlvetInteger](x T) *big.Int {
	if x < 0 {
		return big.NewInt(int64(x))
	}
	return new(big.Int).SetUint64(uint64(x))
}

// civlvetParse returns a constant that is too large for Go's integers.
func civlvetParse(digits string) *big.Int {
	n, _ := new(big.Int).SetString(digits, 10)
	return n
}

// civlvetWrap converts a mathint to an integer type.
func civlvetWrap[T civlvetInteger](x *big.Int) T {
	return T(new(big.Int).And(x, new(big.Int).SetUint64(1<<64-1)).Uint64())
}

// civlvetIndex converts a mathint to an index, which is out of range if it does not fit.
func civlvetIndex(x *big.Int) int {
	if !x.IsInt64() || int64(int(x.Int64())) != x.Int64() {
		return -1
	}
	return int(x.Int64())
}

// civlvetExtreme returns the least of some mathints for sign -1, and the greatest for +1.
func civlvetExtreme(sign int, best *big.Int, others ...*big.Int) *big.Int {
	for _, x := range others {
		if x.Cmp(best) == sign {
			best = x
		}
	}
	return best
}

// civlvetHas is has(m, k).
func civlvetHas[K comparable, V any](m map[K]V, k K) bool {
	_, ok := m[k]
	return ok
}

// A civlvetSaved is a piece of memory, with a way to exchange what it holds for what it held.
type civlvetSaved struct {
	start, size uintptr
	exchange    func()
}

// civlvetEntry holds all that the inputs reached on entry.
var civlvetEntry []civlvetSaved

// civlvetRemember records the memory that the inputs reach, for old and fresh.
func civlvetRemember(inputs ...any) {
	civlvetEntry, civlvetNamed = nil, nil
	seen := map[[2]any]bool{}
	for _, input := range inputs {
		civlvetWalk(reflect.ValueOf(input), seen)
	}
}

func civlvetWalk(v reflect.Value, seen map[[2]any]bool) {
	switch v.Kind() {
	case reflect.Pointer:
		if key := [2]any{v.UnsafePointer(), v.Type()}; !v.IsNil() && !seen[key] {
			seen[key] = true
			other := reflect.New(v.Type().Elem()).Elem()
			other.Set(v.Elem())
			civlvetEntry = append(civlvetEntry, civlvetSaved{v.Pointer(), other.Type().Size(), func() {
				now := reflect.New(other.Type()).Elem()
				now.Set(v.Elem())
				v.Elem().Set(other)
				other = now
			}})
			civlvetWalk(other, seen)
		}
	case reflect.Slice:
		if v.Cap() > 0 && v.Type().Elem().Size() > 0 {
			array := reflect.ArrayOf(v.Cap(), v.Type().Elem())
			civlvetWalk(reflect.NewAt(array, v.UnsafePointer()), seen)
		}
	case reflect.Map:
		if key := [2]any{v.UnsafePointer(), v.Type()}; !v.IsNil() && !seen[key] {
			seen[key] = true
			other := civlvetEntries(v)
			civlvetEntry = append(civlvetEntry, civlvetSaved{v.Pointer(), 1, func() {
				now := civlvetEntries(v)
				v.Clear()
				for _, entry := range other {
					v.SetMapIndex(entry[0], entry[1])
				}
				other = now
			}})
			for _, entry := range other {
				civlvetWalk(entry[0], seen)
				civlvetWalk(entry[1], seen)
			}
		}
	case reflect.Interface:
		civlvetWalk(v.Elem(), seen)
	case reflect.Array:
		for i := 0; i < v.Len() && v.Type().Elem().Kind() >= reflect.Array; i++ {
			civlvetWalk(v.Index(i), seen)
		}
	case reflect.Struct:
		copied := reflect.New(v.Type()).Elem()
		copied.Set(v)
		for i := range v.NumField() {
			civlvetWalk(civlvetOpen(copied.Field(i)), seen)
		}
	}
}

func civlvetEntries(m reflect.Value) (list [][2]reflect.Value) {
	for entries := m.MapRange(); entries.Next(); {
		list = append(list, [2]reflect.Value{entries.Key(), entries.Value()})
	}
	return list
}

// civlvetOld is old(E): it evaluates E with the remembered memory put back.
func civlvetOld[T any](evaluate func() T) T {
	for _, saved := range civlvetEntry {
		saved.exchange()
	}
	defer func() {
		for i := len(civlvetEntry) - 1; i >= 0; i-- { // backwards, since pieces may overlap
			civlvetEntry[i].exchange()
		}
	}()
	return evaluate()
}

// civlvetExtent returns the memory that a pointer, slice or map refers to.
func civlvetExtent(v reflect.Value) civlvetSaved {
	switch v.Kind() {
	case reflect.Pointer:
		return civlvetSaved{start: v.Pointer(), size: v.Type().Elem().Size()}
	case reflect.Slice:
		return civlvetSaved{start: v.Pointer(), size: uintptr(v.Cap()) * v.Type().Elem().Size()}
	}
	return civlvetSaved{start: v.Pointer(), size: 1}
}

func civlvetOverlaps(a civlvetSaved, others []civlvetSaved) bool {
	for _, b := range others {
		if a.size > 0 && b.size > 0 && a.start < b.start+b.size && b.start < a.start+a.size {
			return true
		}
	}
	return false
}

// civlvetNamed holds what fresh and owned have named in the requires, or since then in the ensures.
var civlvetNamed []civlvetSaved

// civlvetHandedOver holds what owned has named, in either.
var civlvetHandedOver []civlvetSaved

// civlvetForget prepares for evaluating a requires.
func civlvetForget() { civlvetEntry, civlvetNamed, civlvetHandedOver = nil, nil, nil }

// civlvetName names the object of x, unless it is nil, has the wrong length or has a name already.
func civlvetName(x any, length []int) (civlvetSaved, bool) {
	v := reflect.ValueOf(x)
	extent := civlvetExtent(v)
	if v.IsNil() || len(length) > 0 && v.Len() != length[0] || civlvetOverlaps(extent, civlvetNamed) {
		return extent, false
	}
	civlvetNamed = append(civlvetNamed, extent)
	return extent, true
}

// civlvetFresh is fresh(x) or fresh(x, length).
func civlvetFresh(x any, length ...int) bool {
	extent, ok := civlvetName(x, length)
	return ok && !civlvetOverlaps(extent, civlvetEntry)
}

// civlvetOwned is owned(x) or owned(x, length).
func civlvetOwned(x any, length ...int) bool {
	extent, ok := civlvetName(x, length)
	if !ok || civlvetOverlaps(extent, civlvetEntry) && !civlvetOverlaps(extent, civlvetHandedOver) {
		return false
	}
	civlvetHandedOver = append(civlvetHandedOver, extent)
	return true
}

// civlvetInvariant evaluates a type's invariant, in which fresh and owned ask only for distinct objects.
func civlvetInvariant(holds func() bool) bool {
	entry, named, handedOver := civlvetEntry, civlvetNamed, civlvetHandedOver
	defer func() { civlvetEntry, civlvetNamed, civlvetHandedOver = entry, named, handedOver }()
	civlvetForget()
	return holds()
}

// civlvetInRange is inrange(lo, p, hi).
func civlvetInRange[T any](lo, p, hi *T) bool {
	at := uintptr(unsafe.Pointer(p))
	return p != nil && uintptr(unsafe.Pointer(lo)) <= at && at <= uintptr(unsafe.Pointer(hi))
}
