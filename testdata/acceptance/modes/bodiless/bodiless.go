// Package bodiless has modes whose checks need no code.
package bodiless

// expect sign: invalid mode-gap
//
//civl:trusted
//civl:mode negative requires x < 0
//civl:mode negative ensures result == -1
//civl:mode positive requires x > 0
//civl:mode positive ensures result == 1
func sign(x int) int { return 0 }

// expect parity: trusted
//
//civl:trusted
//civl:mode even requires x%2 == 0
//civl:mode even ensures result == 0
//civl:mode odd requires x%2 != 0
//civl:mode odd ensures result == 1
func parity(x int) int { return x & 1 }

// expect UseParity: proved
//
//civl:ensures result == 1
func UseParity(x int8) int { return parity(int(x)) + parity(int(x)+1) }

type Store interface {
	// expect Store.Get: invalid mode-gap
	//
	//civl:mode named requires len(key) > 1
	//civl:mode named ensures result >= 0
	//civl:mode blank requires key == ""
	//civl:mode blank ensures result == -1
	Get(key string) int
}

type Item struct{ price int }

// expect Price: invalid contract
// The mode's requires can itself panic.
//
//civl:mode free requires it.price == 0
//civl:mode paid requires it.price != 0
func Price(it *Item) bool { return it == nil }

// expect Guarded: proved
//
//civl:mode none requires it == nil
//civl:mode none ensures result == 0
//civl:mode some requires it != nil
//civl:mode some requires it.price >= 0
//civl:mode some ensures result == it.price
//civl:mode refund requires !mode(none) && !mode(some)
//civl:mode refund ensures result == 0
func Guarded(it *Item) int {
	if it == nil {
		return 0
	}
	return max(it.price, 0)
}

// expect Contradiction: invalid vacuous
//
//civl:requires x > 0 && x < 0
//civl:mode any ensures result == x
func Contradiction(x int) int { return x }

// expect Impossible: violated ensures
// The mode can be active. It is the body that cannot meet it.
//
//civl:mode small requires x < 10
//civl:mode small ensures result > x && result < x
//civl:mode large requires x >= 10
func Impossible(x int) int { return x }

// expect Quotient: proved
//
//civl:panics d == 0
//civl:mode undefined requires d == 0
//civl:mode exact requires d == 1
//civl:mode exact ensures result == n
//civl:mode other requires d > 1
func Quotient(n, d uint8) uint8 { return n / d }

// expect Contains: proved
//
//civl:requires len(s) <= 4
//civl:mode present requires exists i in 0..len(s) :: s[i] == x
//civl:mode present ensures result
//civl:mode absent requires forall i in 0..len(s) :: s[i] != x
//civl:mode absent ensures !result
func Contains(s []int, x int) bool {
	for _, v := range s {
		if v == x {
			return true
		}
	}
	return false
}

// expect Ordered: invalid mode-gap
//
//civl:mode rising requires forall i in 1..len(s) :: s[i-1] <= s[i]
//civl:mode falling requires forall i in 1..len(s) :: s[i-1] >= s[i]
func Ordered(s []int) {}

// expect Abs: proved
// For an unsigned type the first mode is never active, but for the other it can be.
//
//civl:requires x < 100 && x+100 > 0
//civl:mode negative requires x < 0
//civl:mode negative ensures result == -x
//civl:mode other requires x >= 0
//civl:mode other ensures result == x
func Abs[T int16 | uint16](x T) T {
	if x < 0 {
		return -x
	}
	return x
}

var verbose bool

func SetVerbose(on bool) { verbose = on }

// expect Level: invalid mode-gap
//
//civl:mode loud requires verbose
//civl:mode loud ensures result == 2
func Level() int { return 2 }

// expect Drain: proved
// The guarantee, which is about memory, closes the gap: no negative price can be left as it is.
//
//civl:requires it != nil
//civl:panics it.price < 0
//civl:assigns it.price
//civl:ensures it.price == 0
//civl:mode empty requires it.price == 0
//civl:mode full requires it.price > 0
func Drain(it *Item) {
	if it.price < 0 {
		panic("negative")
	}
	it.price = 0
}

// expect Rewrites: invalid mode-gap
// The guarantee is about the price on return, and says nothing of the one on entry.
//
//civl:requires it != nil
//civl:ensures it.price == 0
//civl:mode empty requires it.price == 0
//civl:mode full requires it.price > 0
func Rewrites(it *Item) { it.price = 0 }
