//go:build go1.21

package loopvar

// expect Captured: proved
//
//civl:ensures result == 1
func Captured() int {
	var fs []func() int
	//civl:decreases 2 - i
	for i := range []int{1, 2} {
		fs = append(fs, func() int { return i })
	}
	return fs[0]()
}
