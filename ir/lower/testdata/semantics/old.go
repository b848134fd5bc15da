//go:build go1.21

package main

func sharedLoopVariable() int {
	var fs []func() int
	for i := 0; i < 2; i++ {
		fs = append(fs, func() int { return i })
	}
	return fs[0]()
}
