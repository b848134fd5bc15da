package settings

import (
	"flag"
	"sync"
	"time"
)

var (
	verbose = flag.Bool("verbose", false, "")
	limit   = sync.OnceValue(func() int { return 3 })
)

// expect Quiet: violated ensures
//
//civl:ensures result
func Quiet() bool { return !*verbose }

// expect Limit: proved
//
//civl:ensures result == 3
func Limit() int { return limit() }

// expect StopInLoop: violated ensures
//
//civl:ensures result
func StopInLoop(n int) bool {
	t := time.NewTimer(time.Hour)
	for i := range n {
		if i == 2 {
			t.Stop()
		}
	}
	return t.Stop()
}

// expect OneKey: proved
//
//civl:requires forall k in m :: k == 1
//civl:ensures result <= 1
func OneKey(m map[int]int) int { return len(m) }

// expect TwoKeys: violated ensures
//
//civl:requires forall k in m :: k == 1 || k == 2
//civl:ensures result <= 1
func TwoKeys(m map[int]int) int { return len(m) }

// expect Truths: proved
//
//civl:ensures result <= 2
func Truths(m map[bool]int) int { return len(m) }
