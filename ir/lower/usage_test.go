package lower

import (
	"go/types"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/ir"
)

// The name of each variable starts with its mutability.
const usageSource = `package p

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"sort"
	"sync/atomic"

	"example.com/m/dep"
)

type entry struct {
	name string
	tags []string
}

var (
	frozenScalar   = 3
	frozenError    = errors.New("x")
	frozenTable    = []entry{{"a", []string{"b"}}}
	frozenMap      = map[string]int{"a": 1}
	frozenFilled   = map[string]int{}
	frozenByHelper [4]int
	frozenFunc     = func() int { return 1 }
	frozenPattern  = regexp.MustCompile("a")
	frozenPassed   = []int{1}
	frozenPrinted  = []int{1}
	frozenLength   = len(fixedElement)

	fixedElement  = []int{1}
	fixedAlias    = fixedElement
	fixedNested   = []entry{{"a", []string{"b"}}}
	fixedDeleted  = map[int]int{1: 1}
	fixedReturned = []int{1}
	fixedSorted   = []int{2, 1}
	fixedClosure  = counter()
	fixedPointer  = &mutableLeaked
	fixedByCallee = []int{1}
	fixedCaptured = []int{1}
	fixedTwinA, fixedTwinB = twins()
	fixedForeign  = dep.Shared()

	mutableAssigned, mutableLeaked, mutableInLiteral, mutableByBoth, mutableInGeneric, mutableByCallee int
	mutableField  entry
	mutableArray  [2]int
	mutableAtomic atomic.Int32
	mutableHook   func()
)

func init() {
	frozenFilled["a"] = 1
	fill()
	both()
	mutableHook = func() { mutableInLiteral++; mutableHook = nil }
}

func fill()                  { frozenByHelper[1] = 1 }
func both()                  { mutableByBoth++ }
func counter() func() int    { n := 0; return func() int { n++; return n } }
func twins() ([]int, []int)  { s := []int{1}; return s, s }
func poke(s []int)           { s[0]++ }
func same(p *int) *int       { return p }
func Generic[T any]()        { mutableInGeneric++ }
func Get() []int             { return fixedReturned }

func Use() (n int) {
	for _, e := range frozenTable {
		n += len(e.tags[0])
	}
	for _, e := range fixedNested {
		e.tags[0] = ""
	}
	n += frozenScalar + frozenMap["a"] + frozenFilled["a"] + frozenByHelper[1] + frozenFunc() + fixedClosure() + fixedAlias[0]
	n += slices.Index(frozenPassed, 1) + len(fmt.Sprint(frozenPrinted)) + len(frozenPattern.FindString(frozenError.Error()))
	n += fixedTwinB[0] + *fixedPointer + fixedForeign[0]
	fixedElement[0], fixedTwinA[0] = 2, 2
	delete(fixedDeleted, 1)
	sort.Ints(fixedSorted)
	poke(fixedByCallee)
	s := fixedCaptured
	defer func() { s[0] = 2 }()
	mutableAssigned, mutableField.name, *same(&mutableByCallee) = 1, "", 1
	copy(mutableArray[:], frozenPassed)
	mutableAtomic.Add(1)
	both()
	dep.MutableSetting = 1
	return n
}
`

const usageDependency = `package dep

var MutableSetting, FrozenSetting int

var fixedState = []int{1}

func Shared() []int { return fixedState }
`

func TestUsage(t *testing.T) {
	p := mustLoad(t, NewLoader(Config{}), "example.com/m", writeModule(t, "p.go", usageSource, "dep/dep.go", usageDependency), "p.go")
	prefixes := []string{ir.Mutable: "mutable", ir.Fixed: "fixed", ir.Frozen: "frozen"}
	for _, u := range p.initOrder() {
		for _, name := range u.Types.Scope().Names() {
			if obj, ok := u.Types.Scope().Lookup(name).(*types.Var); ok {
				usage := p.global(obj).Global.Usage()
				if got := prefixes[usage.Mutability]; !strings.HasPrefix(strings.ToLower(name), got) {
					t.Errorf("%s is %s", name, got)
				}
				if want := name == "mutableLeaked" || name == "MutableSetting"; usage.Escapes != want {
					t.Errorf("%s escapes: %v", name, usage.Escapes)
				}
			}
		}
	}
}

func TestInitializersRunApart(t *testing.T) {
	p := loadSource(t, `package p
var alone, zero = 1, 0
var unset int
var table = map[int]int{}
var before = len(table)
var other int
func init() { table[alone] = 1 }
func init() { other = 1 }`)
	initOf := func(name string) *ir.Func {
		return p.global(p.unit.Types.Scope().Lookup(name).(*types.Var)).Global.Init()
	}
	if initOf("unset") != nil {
		t.Error("a variable that stays zero has an initializer")
	}
	if initOf("table") != initOf("before") {
		t.Error("what reads a table before it is filled is initialized apart from it")
	}
	distinct := map[*ir.Func]bool{nil: true}
	for _, name := range []string{"alone", "zero", "table", "other"} {
		if distinct[initOf(name)] {
			t.Errorf("%s has no initializer of its own", name)
		}
		distinct[initOf(name)] = true
	}
}
