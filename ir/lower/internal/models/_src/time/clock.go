//model:unmonitored

package time

import "civl/prim"

// The virtual clock starts on the first of January, in seconds since 1970.
const (
	programStart = 1767225600 // 2026
	bubbleStart  = 946684800  // 2000
)

const startNano = 0

func Now() Time             { return CivlAt(prim.Clock()) }
func Since(t Time) Duration { return Now().Sub(t) }
func Until(t Time) Duration { return t.Sub(Now()) }

// CivlAt returns the time at a reading of the virtual clock.
func CivlAt(elapsed int64) Time {
	sec, nsec := elapsed/1e9+unixToInternal, uint64(elapsed%1e9)
	if prim.InBubble() {
		return Time{wall: nsec, ext: sec + bubbleStart, loc: Local}
	}
	return Time{wall: hasMonotonic | uint64(sec+programStart-minWall)<<nsecShift | nsec, ext: elapsed + 1, loc: Local}
}

func initLocal() {
	prim.RestsOn("the local time zone is UTC")
	localLoc.name = "UTC"
}
