package main

func set(p *int, n int) int { *p = n; return n }

func pairOf(a, b int) [2]int { return [2]int{a, b} }

func both() (int, int) {
	v := 1
	return v, set(&v, 2)
}

func readAfterCalls() {
	a, b := both()
	expect(a == 2 && b == 2)
	v := 1
	expect(v+set(&v, 5) == 10)
	expect(pairOf(v, set(&v, 6)) == [2]int{6, 6})
	expect(pairOf(pairOf(v, 0)[0], set(&v, 7)) == [2]int{6, 7})
	kept := v
	set(&v, 8)
	expect(kept == 7)
}

type tree struct{ nodes []struct{ left int } }

func (t *tree) grow() int {
	t.nodes = append(t.nodes[:len(t.nodes):len(t.nodes)], struct{ left int }{})
	return len(t.nodes)
}

func storeAfterCalls() {
	t := new(tree)
	t.grow()
	t.nodes[0].left = t.grow()
	expect(t.nodes[0].left == 2)
}

var (
	filled = map[string]int{}
	early  = len(filled)
	next   = counter + 1
)

var counter = 41

func init() { filled["a"] = counter }

func Bump() { counter++ }

func initialValues() { expect(filled["a"] == 41 && early == 0 && next == 42) }

func parallelAssignment() {
	a, b, c := 1, 2, 3
	for range 4 {
		a, b, c = b, c, a
	}
	expect(a == 2 && b == 3 && c == 1)
}

func loopVariables() {
	var fs []func() int
	for i := 0; i < 2; i++ {
		var zeroed [2]int
		zeroed[i]++
		expect(zeroed[0]+zeroed[1] == 1)
		fs = append(fs, func() int { return i })
	}
	expect(fs[0]() == 0 && sharedLoopVariable() == 2)
}
