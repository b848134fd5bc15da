// Package ranges checks that annotated loops keep their meaning.
package ranges

// expect Jumps: proved
//
//civl:ensures result == 0+1+0+1+10
func Jumps() (n int) {
	again := true
	s := []int{5, 6, 7}
top:
	//civl:invariant i <= 3
	for i, v := range s {
		s = s[:2]
		for range 2 {
			if v == 7 {
				again = false
				goto top
			}
			n += i
			continue top
		}
	}
	if !again {
		n += 10
	}
	return
}

// expect Decode: proved
//
//civl:ensures result == "0a1é3\uFFFD4世"
func Decode() (out string) {
	//civl:decreases 10 - i
	for i, r := range "aé\xff世" {
		out += string(rune('0'+i)) + string(r)
	}
	return
}

// expect Copied: proved
//
//civl:ensures result == 3
func Copied() (n int) {
	a := [2]int{1, 2}
	var p *[2]int
	//civl:decreases 2 - i
	for i, v := range a {
		a[1] = 10 + i
		n += v
	}
	//civl:invariant true
	for range *p {
	}
	return
}

// expect Captured: proved
//
//civl:ensures result == 0
func Captured() int {
	var fs []func() int
	//civl:decreases 2 - i
	for i := range []int{1, 2} {
		fs = append(fs, func() int { return i })
	}
	return fs[0]()
}

// expect Retry: violated assert
func Retry(n int) {
	tries := 0
again:
	//civl:assert tries < 2
	tries++
	if tries < 3 {
		goto again
	}
}
