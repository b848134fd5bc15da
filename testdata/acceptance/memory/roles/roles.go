// Package roles passes func values that must obey a contract.
package roles

//civl:requires 0 <= x && x < 1000
//civl:assigns nothing
//civl:ensures result > x
func raise(x int) int { return x + 1 }

//civl:assigns nothing
//civl:ensures x < 1000 ==> result == x+2
func plusTwo(x int) int { return x + 2 }

//civl:requires 0 <= x && x < 1000
//civl:assigns nothing
//civl:ensures result < x
func lower(x int) int { return x - 1 }

// expect Apply: proved
//
//civl:requires obeys(f, raise)
//civl:ensures result > 5
func Apply(f func(int) int) int { return f(5) }

// expect Forward: proved
//
//civl:requires obeys(f, raise)
func Forward(f func(int) int) int { return Apply(f) }

// expect Stronger: proved
//
//civl:requires obeys(f, plusTwo)
func Stronger(f func(int) int) int { return Apply(f) }

// expect Opposite: violated requires
//
//civl:requires obeys(f, lower)
func Opposite(f func(int) int) int { return Apply(f) }

// expect Anything: violated requires
//
//civl:requires f != nil
func Anything(f func(int) int) int { return Apply(f) }

// expect Nil: violated requires
//
//civl:check
func Nil() int { return Apply(nil) }

// expect Itself: proved
//
//civl:check
func Itself() int { return Apply(raise) }

// expect Captures: proved
//
//civl:requires 0 < k && k < 100
func Captures(k int) int { return Apply(func(x int) int { return x + k }) }

// expect CapturesZero: violated requires
//
//civl:requires 0 <= k && k < 100
func CapturesZero(k int) int { return Apply(func(x int) int { return x + k }) }

// expect Counts: violated requires
// The frame is part of the contract.
//
//civl:check
func Counts() int {
	calls := 0
	return Apply(func(x int) int { calls++; return x + 1 }) + calls
}

// expect Panics: violated requires
//
//civl:check
func Panics() int { return Apply(func(x int) int { return x + 1 + 0/(x-7) }) }

// expect EitherWay: proved
//
//civl:requires obeys(f, raise) || obeys(f, lower)
//civl:ensures result != 5
func EitherWay(f func(int) int) int { return f(5) }

// expect Optional: proved
//
//civl:requires f == nil || obeys(f, raise)
//civl:ensures result >= 5
func Optional(f func(int) int) int {
	if f == nil {
		return 5
	}
	return f(5)
}

// expect Adder: proved
//
//civl:requires 0 < k && k < 100
//civl:ensures obeys(result, raise)
func Adder(k int) func(int) int { return func(x int) int { return x + k } }

// expect Subtracter: violated ensures
//
//civl:requires 0 < k && k < 100
//civl:ensures obeys(result, raise)
func Subtracter(k int) func(int) int { return func(x int) int { return x - k } }

//civl:trusted
//civl:ensures obeys(result, raise)
func plugin() func(int) int { return nil }

// expect UsePlugin: proved
//
//civl:ensures result > 1
func UsePlugin() int { return plugin()(1) }

// expect UseAdder: proved
//
//civl:ensures result > 1
func UseAdder() int { return Adder(3)(1) }

//civl:ensures result > 0
func positive() int { return 1 }

//civl:requires obeys(f, positive)
//civl:ensures result > 0
func second(f func() int) int {
	f()
	return f()
}

// expect WearsOut: violated requires
// The first call meets the contract, but not the second.
//
//civl:check
func WearsOut() int {
	left := 2
	return second(func() int { left--; return left })
}

//civl:requires p != nil
//civl:assigns *p
//civl:ensures *p == 0
func reset(p *int) { *p = 0 }

// expect ResetOne: proved
//
//civl:requires obeys(f, reset)
//civl:ensures result == 7
func ResetOne(f func(*int)) int {
	pair := [2]int{3, 7}
	f(&pair[0])
	return pair[0] + pair[1]
}

// expect ResetTwice: proved
//
//civl:check
func ResetTwice() int { return ResetOne(func(p *int) { *p = 1; *p-- }) }
