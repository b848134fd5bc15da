package ir

import "strings"

// A SystemName identifies a function that the engine implements. A front end
// declares one [Func] for each signature at which it uses it. Below, int stands
// for any integer type.
type SystemName string

// Memory. The caller has checked sizes, and that a map to be written is not nil.
const (
	SysNew       SystemName = "new"       // () *T, pointing to zero; or (T) *T
	SysFree      SystemName = "free"      // (pointer)
	SysAlloc     SystemName = "alloc"     // (heap pointer, T) *T: it dies with the heap
	SysDealloc   SystemName = "dealloc"   // (pointer): frees its object, with the Owned slices in and around that; a write to what it points to
	SysAssign    SystemName = "assign"    // (*T, T): Owned slices keep their objects where the lengths agree, and free them elsewhere
	SysMakeSlice SystemName = "makeSlice" // (len, cap int) []T
	SysAppend    SystemName = "append"    // ([]T, []T or string) []T
	SysCopy      SystemName = "copy"      // ([]T, []T or string) int
	SysClear     SystemName = "clear"     // (slice or map)
	SysMakeMap   SystemName = "makeMap"   // () map
	SysMapPut    SystemName = "mapPut"    // (map, key, elem)
	SysMapDelete SystemName = "mapDelete" // (map, key)
	SysMapRange  SystemName = "mapRange"  // (map) void pointer: an iterator over every order
	SysMapNext   SystemName = "mapNext"   // (iterator) struct{ok Bool; key; elem}
	// SysMapRangeAnyOrder is SysMapRange for a caller to which the order makes no difference.
	SysMapRangeAnyOrder SystemName = "mapRangeAnyOrder"
)

// Nondeterminism and knowledge.
const (
	SysChoose SystemName = "choose" // (n int) int: each of 0..n-1 in turn
	SysAssume SystemName = "assume" // (Bool)
	// SysArbitrary is (name string) T: any value, which a counterexample shows under that name.
	SysArbitrary SystemName = "arbitrary"
	// SysApproximate is (what string) T: any value, standing for one that is not
	// modelled exactly. A failure that depends on it is unknown, not violated.
	SysApproximate SystemName = "approximate"
	// SysIsConcrete is (T) Bool: the value is known. For a string that includes its
	// bytes; for an interface it is only the dynamic type.
	SysIsConcrete SystemName = "isConcrete"
	// SysIsOpaque is (Interface) Bool: it is an input, not nil, whose dynamic type is not known.
	SysIsOpaque SystemName = "isOpaque"
	// SysWitness is (T) T, for a scalar or a string in an execution that is about to fail: the
	// same value, made concrete if that is possible by discarding the other executions.
	SysWitness SystemName = "witness"
	// SysCalledFrom is (name string) Bool: the function "path.Name", or any of the package
	// "path", is among the callers, nearer than any user code.
	SysCalledFrom SystemName = "calledFrom"
	// SysIsInput is (pointer or Interface) Bool: what it refers to was not made by the execution.
	SysIsInput SystemName = "isInput"
	// SysDoubt is (what String): a later failure of the execution may not be real.
	SysDoubt SystemName = "doubt"
	// SysIsUncontracted is () Bool: the target is checked only because it is exported.
	SysIsUncontracted SystemName = "isUncontracted"
	// SysConcretize is (int) int: the same value, in one execution for each that it
	// can be, up to a bound.
	SysConcretize SystemName = "concretize"
	// SysAddress is (pointer, map or func) Uint64: a number that is 0 for nil, and equal for equal pointers.
	SysAddress SystemName = "address"
)

// Outcomes. Strings may be built at run time.
const (
	SysFail        SystemName = "fail"        // (category, message string): a finding, at the nearest user code; the execution ends
	SysUnsupported SystemName = "unsupported" // (reason string): the execution ends, undecided
	SysBound       SystemName = "bound"       // (reason string): the verdict is at best bounded; the execution goes on
	SysRestsOn     SystemName = "restsOn"     // (assumption string): to be listed with a proof
	SysExit        SystemName = "exit"        // (): this process ends
	SysHalt        SystemName = "halt"        // (): the program ends, cleanly
	SysTerminated  SystemName = "terminated"  // (Proc) Bool
)

// Arithmetic that has no operator. The first six take a float; the three roundings also a Real.
const (
	SysAbs           SystemName = "abs"
	SysSqrt          SystemName = "sqrt"
	SysRoundEven     SystemName = "roundEven"
	SysFloor         SystemName = "floor"
	SysCeil          SystemName = "ceil"
	SysTrunc         SystemName = "trunc"
	SysFloatBits     SystemName = "floatBits"
	SysFloatFromBits SystemName = "floatFromBits"
	SysMulHigh       SystemName = "mulHigh" // (Uint64, Uint64) Uint64
)

// Memory predicates, as a front end emits them. The engine runs only their lifted forms.
const (
	SysFresh   SystemName = "fresh"   // (pointer, slice or map [, n int]) Bool
	SysOwned   SystemName = "owned"   // as SysFresh
	SysInRange SystemName = "inrange" // (lo, p, hi pointer) Bool
	SysObeys   SystemName = "obeys"   // (f, g func) Bool, where g is a Closure with no bindings
)

// Memory predicates, as package memprd rewrites them: the operand marked & is passed
// by reference, and the write set is the last argument.
const (
	SysFreshRef   SystemName = "freshRef"   // (&p [, n], set) Bool
	SysOwnedRef   SystemName = "ownedRef"   // (&p [, n], set) Bool
	SysInRangeRef SystemName = "inrangeRef" // (lo, &p, hi, set) Bool
	SysObeysRef   SystemName = "obeysRef"   // (&f, g, set) Bool
	// SysWriteSet is () void pointer: the write set of the clause being evaluated.
	// It says whether that is assumed or asserted, and which objects were named so far.
	SysWriteSet SystemName = "writeSet"
)

// ExternalName is the name of a function that CIVL-IR text declares as
// $system_f<path, library>, and that a Go program registers with the engine.
func ExternalName(path, library, function string) SystemName {
	return SystemName(path + "/" + library + "." + function)
}

// IsExternal reports whether n is an [ExternalName].
func (n SystemName) IsExternal() bool { return strings.Contains(string(n), "/") }
