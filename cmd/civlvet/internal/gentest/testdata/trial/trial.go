// Package trial runs functions natively on seeded inputs, for the mutation test.
package trial

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"reflect"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"
)

const (
	attempts    = 20000 // inputs that are made for one function
	enough      = 1500  // of those that its requires admits
	fuelPerCall = 20000
	largestMake = 1 << 16
)

// A Trial makes inputs, and calls a function if its requires admits them. It
// returns the clause that was broken, if any.
type Trial struct {
	Name      string
	Constants []int64 // that the code mentions
	Run       func(*Inputs) (broken string)
}

var (
	trials []Trial
	fuel   = math.MaxInt
)

// Add registers a trial.
func Add(t Trial) { trials = append(trials, t) }

// exhausted ends a call that may never return, which breaks no contract.
func exhausted() {
	fuel = -1
	panic("out of fuel")
}

// Tick starts each function and each loop's body.
func Tick() {
	if fuel--; fuel < 0 {
		exhausted()
	}
}

// Size stands around the operands of make.
func Size[T ~int | ~int8 | ~int16 | ~int32 | ~int64 | ~uint | ~uint8 | ~uint16 | ~uint32 | ~uint64](n T) T {
	if float64(n) > largestMake {
		exhausted()
	}
	return n
}

// Main runs the trials from the one that its argument numbers. For each it prints
// how many inputs were admitted, and what broke.
func Main() {
	first, _ := strconv.Atoi(os.Args[1])
	started := make(chan struct{})
	go watch(started)
	for _, t := range trials[first:] {
		fmt.Printf("\n@trial %s", t.Name)
		started <- struct{}{}
		admitted, broken := 0, ""
		for seed := uint64(0); seed < attempts && admitted < enough && broken == ""; seed++ {
			inputs := func(show bool) *Inputs {
				random := rand.New(rand.NewPCG(seed, 1))
				return &Inputs{rand: random, constants: t.Constants, tame: random.IntN(4), made: map[reflect.Type][]reflect.Value{}, show: show}
			}
			in := inputs(false)
			if broken = attempt(t, in); broken != "" {
				again := inputs(true)
				attempt(t, again)
				broken = fmt.Sprintf("%s, with %.300s", broken, again.shown)
			}
			if in.admitted {
				admitted++
			}
			if fuel < 0 {
				admitted += enough / 100 // such inputs are slow
			}
		}
		fmt.Printf("\n@result %s %d %q", t.Name, admitted, broken)
	}
	fmt.Println("\n@end")
}

// watch ends the process if code that has no ticks takes too much time or memory.
func watch(started chan struct{}) {
	deadline := time.Now().Add(time.Minute)
	for {
		select {
		case <-started:
			deadline = time.Now().Add(time.Minute)
		case <-time.After(100 * time.Millisecond):
			var stats runtime.MemStats
			if runtime.ReadMemStats(&stats); stats.HeapAlloc > 1<<30 || time.Now().After(deadline) {
				os.Exit(1)
			}
		}
	}
}

func attempt(t Trial, in *Inputs) (broken string) {
	fuel = fuelPerCall
	defer func() {
		if r := recover(); r != nil && in.admitted && (in.returned || !in.mayPanic) {
			broken = fmt.Sprint("panic: ", r)
		}
		if fuel < 0 {
			broken = ""
		}
	}()
	return t.Run(in)
}

// Inputs makes the arguments of one call.
type Inputs struct {
	rand      *rand.Rand
	constants []int64
	tame      int // from 0, for many extreme values, to 3, for small natural ones
	made      map[reflect.Type][]reflect.Value
	shown     string

	show, admitted, mayPanic, returned bool
}

// Admit notes that the requires holds of the arguments.
func (in *Inputs) Admit(mayPanic bool, args ...any) {
	in.admitted, in.mayPanic, in.shown = true, mayPanic, ""
	if in.show {
		in.shown = fmt.Sprintf("%+v", args)
	}
}

// Returned notes that the call did not panic.
func (in *Inputs) Returned() { in.returned = true }

// Any makes a value.
func Any[T any](in *Inputs) (value T) {
	in.fill(reflect.ValueOf(&value).Elem(), 0)
	return value
}

func (in *Inputs) oneIn(n int) bool { return in.rand.IntN(n) == 0 }

func (in *Inputs) integer(bits int) int64 {
	near := int64(in.rand.IntN(3) - 1)
	switch choice := in.rand.IntN(10) - 2*in.tame; {
	case in.tame == 3:
		return int64(in.rand.IntN(5))
	case choice >= 8:
		return 1<<(bits-1) + near
	case choice >= 6:
		return in.rand.Int64() >> in.rand.IntN(64) * (near | 1)
	case choice >= 2 && len(in.constants) > 0:
		return in.constants[in.rand.IntN(len(in.constants))] + near
	}
	return int64(in.rand.IntN(9) - 2)
}

func (in *Inputs) length() int {
	if n := in.integer(8); in.oneIn(6) && 0 <= n && n <= 300 {
		return int(n)
	}
	return in.rand.IntN(6)
}

func (in *Inputs) fill(v reflect.Value, depth int) {
	t := v.Type()
	switch kind := t.Kind(); {
	case kind == reflect.Bool:
		v.SetBool(in.oneIn(2))
	case v.CanInt():
		v.SetInt(in.integer(t.Bits()))
	case v.CanUint():
		v.SetUint(uint64(in.integer(t.Bits())))
	case v.CanFloat():
		special := []float64{math.NaN(), math.Inf(1), math.Inf(-1), math.Copysign(0, -1), math.MaxFloat64, 0.5, 5e-324}
		if v.SetFloat(float64(in.integer(64))); in.oneIn(3) {
			v.SetFloat(special[in.rand.IntN(len(special))])
		}
	case kind == reflect.String:
		pieces := []string{"a", "b", "A", ".", "/", " ", "0", "é", "\xff", "Bearer "}[:10-2*in.tame]
		var text strings.Builder
		for range in.rand.IntN(5 - in.tame) {
			text.WriteString(pieces[in.rand.IntN(len(pieces))])
		}
		v.SetString(text.String())
	case kind == reflect.Array:
		for i := range v.Len() {
			in.fill(v.Index(i), depth)
		}
	case kind == reflect.Struct:
		// A standard type has invariants of its own, and is left zero.
		for i := 0; i < t.NumField() && (t.PkgPath() == "" || strings.Contains(t.PkgPath(), ".")); i++ {
			in.fill(reflect.NewAt(t.Field(i).Type, v.Field(i).Addr().UnsafePointer()).Elem(), depth)
			in.remember(reflect.NewAt(t.Field(i).Type, v.Field(i).Addr().UnsafePointer()), depth)
		}
	case !in.oneIn(max(1, 8-3*depth)) || depth < 5 && in.oneIn(2):
		in.fillReference(v, depth+1)
	}
}

// remember offers a reference for aliasing, unless it is into a value that will be copied.
func (in *Inputs) remember(v reflect.Value, depth int) {
	if depth > 0 {
		in.made[v.Type()] = append(in.made[v.Type()], v)
	}
}

func (in *Inputs) fillReference(v reflect.Value, depth int) {
	t := v.Type()
	if earlier := in.made[t]; len(earlier) > 0 && in.oneIn(4) {
		if v.Set(earlier[in.rand.IntN(len(earlier))]); t.Kind() == reflect.Slice {
			lo := in.rand.IntN(v.Cap() + 1)
			v.Set(v.Slice(lo, lo+in.rand.IntN(v.Cap()-lo+1)))
		}
		return
	}
	switch t.Kind() {
	case reflect.Pointer:
		v.Set(reflect.New(t.Elem()))
		in.fill(v.Elem(), depth)
	case reflect.Slice:
		n := in.length()
		v.Set(reflect.MakeSlice(t, n, n+in.rand.IntN(3)))
		for i := range n {
			in.fill(v.Index(i), depth+n/8)
			in.remember(v.Index(i).Addr(), depth)
		}
		if ints, ok := v.Interface().([]int); ok && in.oneIn(2) {
			slices.Sort(ints)
		}
	case reflect.Map:
		v.Set(reflect.MakeMap(t))
		for range in.rand.IntN(4) {
			v.SetMapIndex(in.value(t.Key(), depth), in.value(t.Elem(), depth))
		}
	case reflect.Func:
		v.Set(reflect.MakeFunc(t, func([]reflect.Value) (results []reflect.Value) {
			for i := range t.NumOut() {
				results = append(results, in.value(t.Out(i), depth))
			}
			return results
		}))
	case reflect.Interface:
		candidates := []any{errors.New("e"), Any[int](in), Any[int32](in), Any[uint32](in), Any[int64](in), Any[string](in), Any[float64](in)}
		if c := reflect.ValueOf(candidates[in.rand.IntN(len(candidates))]); c.Type().Implements(t) {
			v.Set(c)
		}
	}
	copied := reflect.New(t).Elem()
	copied.Set(v)
	in.remember(copied, depth)
}

func (in *Inputs) value(t reflect.Type, depth int) reflect.Value {
	v := reflect.New(t).Elem()
	in.fill(v, depth)
	return v
}
