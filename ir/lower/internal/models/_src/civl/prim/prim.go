// Package prim declares the primitives that models are written over. A call of
// Xyz is a call of the IR's system function "xyz": the bodies here never run.
package prim

// Choose returns each of 0..n-1 in turn.
func Choose(n int) int { panic("primitive") }

// Assume discards the executions in which cond is false.
func Assume(cond bool) { panic("primitive") }

// Arbitrary returns any value, which a counterexample shows under the given name.
func Arbitrary[T any](name string) T { panic("primitive") }

// Approximate returns any value, standing for one that is not modelled exactly.
// A failure that depends on it is unknown, not violated.
func Approximate[T any](what string) T { panic("primitive") }

// Doubt makes any later failure of this execution unknown, since it may not be real.
func Doubt(what string) { panic("primitive") }

// IsConcrete reports whether x is known. For a string that includes its bytes;
// for an interface it is only the dynamic type.
func IsConcrete[T any](x T) bool { panic("primitive") }

// IsOpaque reports whether x is not nil and has a dynamic type that is not known.
func IsOpaque(x any) bool { panic("primitive") }

// Witness returns one value that x can have, and discards the executions with any
// other; or, if it cannot, x. It is for an execution that is about to fail.
func Witness[T any](x T) T { panic("primitive") }

// CalledFrom reports whether the function "path.Name", or any of the package "path", is among
// the callers, nearer than any user code.
func CalledFrom(name string) bool { panic("primitive") }

// IsInput reports whether a pointer or an interface refers to memory that the target was given.
func IsInput[T any](reference T) bool { panic("primitive") }

// Concretize returns the integer x, in one execution for each value that it can have.
func Concretize[T any](x T) T { panic("primitive") }

// Address returns a number for a pointer, map or func: 0 for nil, and equal for equal pointers.
func Address[T any](reference T) uint64 { panic("primitive") }

// Fail reports a finding at the nearest user code, and ends the execution.
func Fail(category, message string) { panic("primitive") }

// Unsupported ends the execution, undecided.
func Unsupported(reason string) { panic("primitive") }

// Bound makes the verdict at best bounded. The execution goes on.
func Bound(reason string) { panic("primitive") }

// RestsOn lists an assumption with the proof.
func RestsOn(assumption string) { panic("primitive") }

// Exit ends this process.
func Exit() { panic("primitive") }

// Halt ends the program, cleanly.
func Halt() { panic("primitive") }

// Abs returns x without its sign.
func Abs(x float64) float64 { panic("primitive") }

// Sqrt returns the correctly rounded square root of x.
func Sqrt(x float64) float64 { panic("primitive") }

// RoundEven rounds to the nearest whole number, and ties to the even one.
func RoundEven(x float64) float64 { panic("primitive") }

// Floor rounds down.
func Floor(x float64) float64 { panic("primitive") }

// Ceil rounds up.
func Ceil(x float64) float64 { panic("primitive") }

// Trunc rounds toward zero.
func Trunc(x float64) float64 { panic("primitive") }

// FloatBits returns the IEEE encoding of x.
func FloatBits[U uint32 | uint64, F float32 | float64](x F) U { panic("primitive") }

// FloatFromBits returns the float with the given IEEE encoding.
func FloatFromBits[F float32 | float64, U uint32 | uint64](bits U) F { panic("primitive") }

// MulHigh returns the upper half of the 128-bit product.
func MulHigh(x, y uint64) uint64 { panic("primitive") }
