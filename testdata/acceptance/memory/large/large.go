// Package large has structures that are far larger than the bound on recursion.
package large

type Node struct {
	value int
	next  *Node
}

//civl:func isList(l *Node, n int) bool =
//civl:more n == 0 ? l == nil : owned(l) && 0 <= l.value && l.value <= 100 && isList(l.next, n-1)

// expect Sum: proved
//
//civl:requires isList(l, 50)
//civl:assigns nothing
//civl:ensures 0 <= result && result <= 5000
func Sum(l *Node) (sum int) {
	for ; l != nil; l = l.next {
		sum += l.value
	}
	return sum
}

// expect Reverse: proved
//
//civl:requires n == 50 && isList(l, n)
//civl:assigns reach(l)
//civl:ensures isList(result, n)
func Reverse(l *Node, n int) (head *Node) {
	for l != nil {
		l.next, head, l = head, l, l.next
	}
	return head
}

// expect Bump: violated ensures
// The fortieth value may pass 100.
//
//civl:requires isList(l, 50)
//civl:ensures isList(l, 50)
func Bump(l *Node) {
	for range 39 {
		l = l.next
	}
	l.value++
}

type Tree struct {
	key         int
	left, right *Tree
}

//civl:func isFull(t *Tree, depth int) bool =
//civl:more depth == 0 ? t == nil : owned(t) && isFull(t.left, depth-1) && isFull(t.right, depth-1)

func mirror(t *Tree) {
	if t != nil {
		t.left, t.right = t.right, t.left
		mirror(t.left)
		mirror(t.right)
	}
}

// expect Mirror: proved
//
//civl:requires isFull(t, 5)
//civl:assigns reach(t)
//civl:ensures isFull(t, 5)
func Mirror(t *Tree) { mirror(t) }

// expect Graft: violated ensures
//
//civl:requires isFull(t, 5)
//civl:ensures isFull(t, 5)
func Graft(t *Tree) { t.right.right.right.right = t.left.left.left.left }

// expect Grow: proved
//
//civl:requires 0 <= depth && depth <= 5
//civl:ensures isFull(result, depth)
func Grow(depth int) *Tree {
	if depth == 0 {
		return nil
	}
	return &Tree{left: Grow(depth - 1), right: Grow(depth - 1)}
}
