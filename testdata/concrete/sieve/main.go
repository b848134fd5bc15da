// Sieve is arithmetic on slices.
package main

func main() {
	const limit = 2_000_000
	composite, primes := make([]bool, limit), 0
	for i := 2; i < limit; i++ {
		if !composite[i] {
			primes++
			for j := 2 * i; j < limit; j += i {
				composite[j] = true
			}
		}
	}
	if primes != 148933 {
		panic("wrong count")
	}
}
