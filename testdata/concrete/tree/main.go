// Tree is allocation, recursion and calls through interfaces.
package main

type expr interface{ eval() int }

type number int

type sum struct{ left, right expr }

func (n number) eval() int { return int(n) }

func (s *sum) eval() int { return s.left.eval() + s.right.eval() }

func build(depth int) expr {
	if depth == 0 {
		return number(1)
	}
	return &sum{build(depth - 1), build(depth - 1)}
}

func main() {
	for range 30 {
		if build(14).eval() != 1<<14 {
			panic("wrong sum")
		}
	}
}
