// flags: -targets=tests
package racyinit

import "testing"

func init() {
	n, done := 0, make(chan int)
	go func() { done <- n }()
	n++
	<-done
}

// expect TestAfterRacyInit: bounded
// The race is not this test's, but nothing is proved after it.
func TestAfterRacyInit(t *testing.T) {}
