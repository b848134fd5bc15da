package main

import (
	_ "embed"
	"unsafe"
)

func errorTexts() {
	s, minus, huge := make([]int, 2, 3), -1, ^uint64(0)
	var m map[any]int
	var text any = "x"
	for _, c := range []struct {
		want string
		f    func()
	}{
		{"runtime error: index out of range [-1]", func() { _ = s[minus] }},
		{"runtime error: index out of range [18446744073709551615] with length 2", func() { _ = s[huge] }},
		{"runtime error: slice bounds out of range [:4] with capacity 3", func() { _ = s[:4] }},
		{"runtime error: slice bounds out of range [3:2]", func() { _ = s[3:] }},
		{"runtime error: slice bounds out of range [-1::]", func() { _ = s[minus:1:2] }},
		{"runtime error: cannot convert slice with length 2 to array or pointer to array with length 3", func() { _ = [3]int(s) }},
		{"runtime error: makeslice: len out of range", func() { s = make([]int, huge>>12) }},
		{"runtime error: makeslice: cap out of range", func() { s = make([]int, len(s), 1) }},
		{"runtime error: negative shift amount", func() { minus <<= minus }},
		{"runtime error: comparing uncomparable type []int", func() { _ = any(s) == any(s) }},
		{"runtime error: hash of unhashable type []int", func() { m = map[any]int{s: 1} }},
		{"runtime error: growslice: len out of range", func() { _ = append(make([]struct{}, huge>>1), struct{}{}) }},
		{"assignment to entry in nil map", func() { m[1] = 1 }},
		{"interface conversion: interface {} is string, not int", func() { _ = text.(int) }},
		{"interface conversion: string is not error: missing method Error", func() { _ = text.(error) }},
		{"interface conversion: interface is nil, not error", func() { _ = any(nil).(error) }},
	} {
		if got := recovered(c.f).(error).Error(); got != c.want {
			panic(got)
		}
	}
}

func runes() {
	text := "aé\xe2\x82€\xed\xa0\x80😀"
	decoded := []rune(text)
	expect(len(decoded) == 9 && decoded[4] == '€' && string(decoded) == "aé\ufffd\ufffd€\ufffd\ufffd\ufffd😀")
}

func complexNumbers() {
	z, zero := complex64(1+2i), complex128(0)
	expect(z*z == -3+4i && z*z/z == z && -z+z == 0 && real(complex128(z)/zero) > 1e308)
}

func unsafeWindows() {
	b := []byte("abcd")
	unsafe.Slice(&b[1], 2)[1] = 'x'
	expect(unsafe.String(unsafe.SliceData(b), 3) == "abx" && *unsafe.StringData("q") == 'q')
}

//go:embed greeting.txt
var greeting string

func embeddedFile() { expect(greeting == "hello") }

var emptyA, emptyB any = new(struct{}), new(struct{})

func zeroSize() { expect(emptyA == emptyB) }

func unevaluatedRange() {
	var p *struct{ a [3]int }
	n := 0
	for i := range p.a {
		n += i
	}
	expect(n == 3 && recovered(func() {
		for _, v := range p.a {
			n += v
		}
	}) != nil)
}
