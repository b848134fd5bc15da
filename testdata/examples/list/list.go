// Package list describes a linked list with a memory predicate.
package list

// A Node is one cell of a list.
type Node struct {
	Value int
	Next  *Node
}

//civl:func isList(l *Node, n int) bool =
//civl:more n == 0 ? l == nil : owned(l) && isList(l.Next, n-1)

// Push adds a cell in front, and leaves the rest alone.
//
//civl:requires 0 <= n && n <= 5 && isList(l, n)
//civl:assigns nothing
//civl:ensures isList(result, n+1) && result.Value == value
func Push(l *Node, n, value int) *Node {
	return &Node{Value: value, Next: l}
}

// Reverse turns a list around in place.
//
//civl:requires 0 <= n && n <= 5 && isList(l, n)
//civl:assigns reach(l)
//civl:ensures isList(result, n)
func Reverse(l *Node, n int) *Node {
	var head *Node
	for l != nil {
		l.Next, head, l = head, l, l.Next
	}
	return head
}
