// Package relink updates structures in place, through callees that are known by their contracts.
package relink

type Node struct {
	value int
	next  *Node
}

//civl:func isList(l *Node, n int) bool = n == 0 ? l == nil : owned(l) && isList(l.next, n-1)

// expect Append: proved
//
//civl:requires 0 <= n && n <= 4 && isList(l, n)
//civl:ensures isList(result, n+1)
func Append(l *Node, n, value int) *Node {
	if n == 0 {
		return &Node{value: value}
	}
	l.next = Append(l.next, n-1, value)
	return l
}

// expect Concat: proved
//
//civl:requires 0 <= n && n <= 3 && 0 <= k && k <= 3 && isList(a, n) && isList(b, k)
//civl:ensures isList(result, n+k)
func Concat(a, b *Node, n, k int) *Node {
	if a == nil {
		return b
	}
	last := a
	for last.next != nil {
		last = last.next
	}
	last.next = b
	return a
}

// expect Doubled: violated requires
//
//civl:requires 0 <= n && n <= 3 && isList(l, n)
func Doubled(l *Node, n int) *Node { return Concat(l, l, n, n) }

// expect Reverse: proved
//
//civl:requires 0 <= n && n <= 6 && isList(l, n)
//civl:ensures isList(result, n)
func Reverse(l *Node, n int) (head *Node) {
	for l != nil {
		l.next, head, l = head, l, l.next
	}
	return head
}

// expect Twice: proved
//
//civl:requires 0 <= n && n <= 4 && isList(l, n)
//civl:ensures isList(result, n)
func Twice(l *Node, n int) *Node { return Reverse(Reverse(l, n), n) }

// expect Stale: violated ensures
// After the call the old head is the last node.
//
//civl:requires 0 <= n && n <= 4 && isList(l, n)
//civl:ensures isList(result, n)
func Stale(l *Node, n int) *Node {
	Reverse(l, n)
	return l
}

// expect Annotated: proved
//
//civl:requires 0 <= n && n <= 3 && isList(l, n)
//civl:ensures isList(result, n)
func Annotated(l *Node, n int) (head *Node) {
	//civl:invariant 0 <= i && i <= n && isList(head, i) && isList(l, n-i)
	for i := 0; i < n; i++ {
		l.next, head, l = head, l, l.next
	}
	return head
}

//civl:func sorted(l *Node, n, least int) bool =
//civl:more n == 0 ? l == nil : owned(l) && l.value >= least && sorted(l.next, n-1, l.value)

// expect Insert: proved
//
//civl:requires 0 <= n && n <= 4 && value >= 0 && sorted(l, n, 0)
//civl:ensures sorted(result, n+1, 0)
func Insert(l *Node, n, value int) *Node {
	at := &l
	for *at != nil && (*at).value < value {
		at = &(*at).next
	}
	*at = &Node{value, *at}
	return l
}

// expect InsertLate: violated ensures
//
//civl:requires 1 <= n && n <= 4 && value >= 0 && sorted(l, n, 0)
//civl:ensures sorted(result, n+1, 0)
func InsertLate(l *Node, n, value int) *Node {
	at := &l.next
	for *at != nil && (*at).value < value {
		at = &(*at).next
	}
	*at = &Node{value, *at}
	return l
}

type Tree struct {
	key         int
	left, right *Tree
}

//civl:func isSearch(t *Tree, depth, lo, hi int) bool = t == nil ||
//civl:more depth > 0 && owned(t) && lo < t.key && t.key < hi &&
//civl:more isSearch(t.left, depth-1, lo, t.key) && isSearch(t.right, depth-1, t.key, hi)

// expect Add: proved
//
//civl:requires isSearch(t, 3, 0, 100) && 0 < key && key < 100
//civl:ensures isSearch(result, 4, 0, 100)
func Add(t *Tree, key int) *Tree {
	at := &t
	for *at != nil {
		switch {
		case key < (*at).key:
			at = &(*at).left
		case key > (*at).key:
			at = &(*at).right
		default:
			return t
		}
	}
	*at = &Tree{key: key}
	return t
}

// expect RotateRight: violated ensures
// The middle subtree is left under both nodes.
//
//civl:requires isSearch(t, 3, 0, 100) && t != nil && t.left != nil
//civl:ensures isSearch(result, 4, 0, 100)
func RotateRight(t *Tree) *Tree {
	top := t.left
	top.right = t
	return top
}

type Link struct{ prev, next *Link }

//civl:func linked(l, prev *Link, n int) bool =
//civl:more n == 0 ? l == nil : owned(l) && l.prev == prev && linked(l.next, l, n-1)

// expect DropSecond: proved
//
//civl:requires 2 <= n && n <= 5 && linked(l, nil, n)
//civl:ensures linked(l, nil, n-1)
func DropSecond(l *Link, n int) {
	if l.next = l.next.next; l.next != nil {
		l.next.prev = l
	}
}

// expect DropSecondHalfway: violated ensures
//
//civl:requires 2 <= n && n <= 5 && linked(l, nil, n)
//civl:ensures linked(l, nil, n-1)
func DropSecondHalfway(l *Link, n int) { l.next = l.next.next }

//civl:func isChain(l *Node, n int) bool = n == 0 ? l == nil : fresh(l) && isChain(l.next, n-1)

// In a type's invariant, fresh asks only for distinct objects.
//
//civl:invariant 0 <= self.n && self.n <= 3 && isChain(self.top, self.n)
type Stack struct {
	top *Node
	n   int
}

// expect Stack.Push: proved
//
//civl:requires s.n < 3
func (s *Stack) Push(value int) { s.top, s.n = &Node{value, s.top}, s.n+1 }

// expect Stack.Drop: violated invariant
//
//civl:requires s.n > 0
func (s *Stack) Drop() { s.n-- }

// expect Pile: proved
//
//civl:machine NewPile
//civl:invariant 0 <= self.n && self.n <= 3 && isChain(self.top, self.n)
type Pile struct {
	top *Node
	n   int
}

func NewPile() *Pile { return &Pile{} }

//civl:requires p.n < 3
func (p *Pile) Push(value int) { p.top, p.n = &Node{value, p.top}, p.n+1 }

//civl:requires p.n > 0
func (p *Pile) Pop() { p.top, p.n = p.top.next, p.n-1 }

type Queue struct {
	first Node
	rest  *Node
}

// expect Embedded: proved
// A node may lie within a queue, but not within one that is named too.
//
//civl:requires owned(q) && isList(q.rest, 12)
//civl:ensures q.first.value == old(q.first.value)
func Embedded(q *Queue) {
	for l := q.rest; l != nil; l = l.next {
		l.value = 0
	}
}
