// flags: -targets=tests
package testmain

import (
	"os"
	"testing"
)

var users map[string]int

func TestMain(m *testing.M) {
	users = map[string]int{"root": 0}
	code := m.Run()
	os.RemoveAll("scratch")
	os.Exit(code)
}

// expect TestAdd: proved
func TestAdd(t *testing.T) { users["guest"] = 1 }

// expect TestEmpty: violated test-failed
func TestEmpty(t *testing.T) {
	if len(users) > 0 {
		t.Fail()
	}
}

// expect TestLeak: violated leak
func TestLeak(t *testing.T) { go func() { <-make(chan int) }() }
