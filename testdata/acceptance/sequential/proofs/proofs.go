// Package proofs has loops with invariants and recursive specifications.
package proofs

// expect Zero: proved
//
//civl:assigns s[:]
//civl:ensures forall k in 0..len(s) :: s[k] == 0
func Zero(s []int) {
	//civl:invariant forall k in 0..i :: s[k] == 0
	for i := range s {
		s[i] = 0
	}
}

// expect Clone: proved
//
//civl:assigns nothing
//civl:ensures len(result) == len(s) && forall k in 0..len(s) :: result[k] == s[k]
func Clone(s []int) []int {
	out := make([]int, len(s))
	//civl:invariant forall k in 0..i :: out[k] == s[k]
	for i, x := range s {
		out[i] = x
	}
	return out
}

// expect Positives: proved
//
//civl:ensures forall k in 0..len(result) :: result[k] > 0
func Positives(s []int) []int {
	var out []int
	//civl:invariant forall k in 0..len(out) :: out[k] > 0
	for _, x := range s {
		if x > 0 {
			out = append(out, x)
		}
	}
	return out
}

// expect Contains: proved
//
//civl:ensures result <==> exists k in 0..len(s) :: s[k] == x
func Contains(s []string, x string) bool {
	//civl:invariant forall k in 0..i :: s[k] != x
	for i := range s {
		if s[i] == x {
			return true
		}
	}
	return false
}

//civl:func count(s []byte, n int, c byte) int =
//civl:more n <= 0 || n > len(s) ? 0 : count(s, n-1, c) + (s[n-1] == c ? 1 : 0)

// expect Count: proved
//
//civl:ensures result == count(s, len(s), c)
func Count(s []byte, c byte) (n int) {
	//civl:invariant n == count(s, i, c)
	for i := 0; i < len(s); i++ {
		if s[i] == c {
			n++
		}
	}
	return n
}

//civl:func fib(n int) uint64 = n <= 0 ? 0 : n == 1 ? 1 : fib(n-1) + fib(n-2)

// expect Fib: proved
//
//civl:requires 0 <= n && n < 1000
//civl:ensures result == fib(n)
func Fib(n int) uint64 {
	a, b := uint64(0), uint64(1)
	//civl:invariant 0 <= i && i <= n && a == fib(i) && b == fib(i+1)
	for i := 0; i < n; i++ {
		a, b = b, a+b
	}
	return a
}

//civl:func factorial(n uint) uint = n == 0 ? 1 : n * factorial(n-1)

// expect Factorial: proved
//
//civl:ensures result == factorial(n)
//civl:decreases n
func Factorial(n uint) uint {
	if n == 0 {
		return 1
	}
	return n * Factorial(n-1)
}

//civl:func forever(n int) int = n == 5 ? forever(n) + 1 : 0

// expect Diverging: violated panic
// The equation of forever has no solution at 5, which must not rule 5 out.
//
//civl:ensures result == forever(n)
func Diverging(n int) int {
	if n == 5 {
		panic("five")
	}
	return 0
}

// expect Triangle: proved
//
//civl:requires 0 <= n && n <= 1<<20
//civl:ensures 2*result == n*(n+1)
func Triangle(n int) (sum int) {
	//civl:invariant 1 <= i && i <= n+1 && 2*sum == i*(i-1) && 0 <= sum && sum <= 1<<41
	for i := 1; i <= n; i++ {
		sum += i
	}
	return sum
}

// expect Sqrt: proved
//
//civl:requires 0 <= n && n < 1<<30
//civl:ensures result*result <= n && n < (result+1)*(result+1)
func Sqrt(n int) (r int) {
	//civl:invariant 0 <= r && r <= n && r*r <= n
	//civl:decreases n - r
	for (r+1)*(r+1) <= n {
		r++
	}
	return r
}

// expect Selection: proved
//
//civl:ensures forall a in 0..len(s) :: forall b in a..len(s) :: s[a] <= s[b]
func Selection(s []int) {
	//civl:invariant forall a in 0..i :: forall b in a..len(s) :: s[a] <= s[b]
	for i := range s {
		least := i
		//civl:invariant i <= least && least < len(s) && i < j && j <= len(s)
		//civl:invariant forall k in i..j :: s[least] <= s[k]
		for j := i + 1; j < len(s); j++ {
			if s[j] < s[least] {
				least = j
			}
		}
		s[i], s[least] = s[least], s[i]
	}
}

type Account struct{ Balance int }

// expect AllSet: proved
//
//civl:requires forall k in 0..len(all) :: all[k] != nil
//civl:ensures forall k in 0..len(all) :: all[k].Balance == 0
func AllSet(all []*Account) {
	//civl:invariant forall k in 0..i :: all[k].Balance == 0
	for i := range all {
		all[i].Balance = 0
	}
}

// expect Permute: proved
//
//civl:requires forall k in 0..len(order) :: 0 <= order[k] && order[k] < len(s)
func Permute(s []string, order []int) (out []string) {
	for _, i := range order {
		out = append(out, s[i])
	}
	return out
}

// expect Insert: proved
//
//civl:requires 0 <= at && at <= len(s)
//civl:ensures len(result) == len(s)+1 && result[at] == x
//civl:ensures forall k in 0..at :: result[k] == old(s[k])
//civl:ensures forall k in at..len(s) :: result[k+1] == old(s[k])
func Insert(s []int, at, x int) []int {
	s = append(s, 0)
	copy(s[at+1:], s[at:])
	s[at] = x
	return s
}

// expect Palindrome: proved
//
//civl:ensures result <==> forall k in 0..len(s)/2 :: s[k] == s[len(s)-1-k]
func Palindrome(s string) bool {
	//civl:invariant 0 <= i && i <= len(s)/2 && forall k in 0..i :: s[k] == s[len(s)-1-k]
	for i := 0; i < len(s)/2; i++ {
		if s[i] != s[len(s)-1-i] {
			return false
		}
	}
	return true
}

// expect Flag: proved
//
//civl:requires forall k in 0..len(s) :: s[k] <= 2
//civl:ensures forall a in 0..len(s) :: forall b in a..len(s) :: s[a] <= s[b]
func Flag(s []uint8) {
	lo, i, hi := 0, 0, len(s)
	//civl:invariant 0 <= lo && lo <= i && i <= hi && hi <= len(s)
	//civl:invariant forall k in 0..lo :: s[k] == 0
	//civl:invariant forall k in lo..i :: s[k] == 1
	//civl:invariant forall k in i..hi :: s[k] <= 2
	//civl:invariant forall k in hi..len(s) :: s[k] == 2
	//civl:decreases hi - i
	for i < hi {
		switch s[i] {
		case 0:
			s[i], s[lo] = s[lo], s[i]
			lo++
			i++
		case 1:
			i++
		default:
			hi--
			s[i], s[hi] = s[hi], s[i]
		}
	}
}

type Tree struct{ Left, Right *Tree }

// expect Height: proved
//
//civl:check
func Height(t *Tree) int {
	if t == nil {
		return 0
	}
	return 1 + max(Height(t.Left), Height(t.Right))
}

// expect Power: proved
//
//civl:ensures result == pow(x, n)
func Power(x uint32, n uint8) uint32 {
	r := uint32(1)
	//civl:invariant i <= n && r == pow(x, i)
	for i := uint8(0); i < n; i++ {
		r *= x
	}
	return r
}

//civl:func pow(x uint32, n uint8) uint32 = n == 0 ? 1 : pow(x, n-1) * x
