package code

import (
	"slices"

	"github.com/civlvet/civlvet/ir"
)

// A node is a reachable location of a program graph.
type node struct {
	*ir.Location
	index        int32 // in order of discovery
	succs, preds []*node
	loop         *Loop // the innermost that contains it
	heads        *Loop // the loop whose head it is
	pc           int32
	// For Tarjan's algorithm.
	number, low int
	onStack     bool
}

// An item is a place in the layout of a function: a location, or the latch of a loop.
type item struct {
	node  *node
	latch *Loop
}

type graph struct {
	nodes  []*node
	byLoc  map[*ir.Location]*node
	items  []item
	loops  []*Loop
	headOf map[*Loop]*node
}

func newGraph(entry *ir.Location) *graph {
	g := &graph{byLoc: map[*ir.Location]*node{}, headOf: map[*Loop]*node{}}
	g.discover(entry)
	g.arrange(g.nodes, nil)
	for _, n := range g.nodes {
		for _, pred := range n.preds {
			for l := n.loop; l != nil && !within(pred, l); l = l.Parent {
				l.Irreducible = l.Irreducible || n.heads != l
			}
		}
	}
	return g
}

func (g *graph) discover(l *ir.Location) *node {
	if n := g.byLoc[l]; n != nil {
		return n
	}
	n := &node{Location: l, index: int32(len(g.nodes))}
	g.byLoc[l] = n
	g.nodes = append(g.nodes, n)
	successors(l, func(next *ir.Location) {
		succ := g.discover(next)
		n.succs = append(n.succs, succ)
		succ.preds = append(succ.preds, n)
	})
	return n
}

func within(n *node, loop *Loop) bool {
	for l := n.loop; l != nil; l = l.Parent {
		if l == loop {
			return true
		}
	}
	return false
}

// arrange lays out the nodes of a loop, or of the whole graph, ignoring edges to the
// loop's head: strongly connected components in topological order, each in turn a loop.
func (g *graph) arrange(nodes []*node, loop *Loop) {
	for _, component := range slices.Backward(components(nodes, loop)) {
		head := slices.MinFunc(component, func(a, b *node) int { return int(a.index - b.index) })
		if len(component) == 1 && (head.heads != nil || !slices.Contains(head.succs, head)) {
			g.items = append(g.items, item{node: head})
			continue
		}
		inner := &Loop{Parent: loop}
		g.loops = append(g.loops, inner)
		g.headOf[inner], head.heads = head, inner
		slices.SortFunc(component, func(a, b *node) int { return int(a.index - b.index) })
		for _, n := range component {
			n.loop = inner
		}
		g.arrange(component, inner)
		g.items = append(g.items, item{latch: inner})
	}
}

// components returns the strongly connected components in reverse topological order.
func components(nodes []*node, loop *Loop) (found [][]*node) {
	for _, n := range nodes {
		n.number = 0
	}
	var stack []*node
	count := 0
	var visit func(n *node)
	visit = func(n *node) {
		count++
		n.number, n.low, n.onStack = count, count, true
		base := len(stack)
		stack = append(stack, n)
		for _, succ := range slices.Backward(n.succs) {
			switch {
			case succ.loop != loop || loop != nil && succ.heads == loop:
			case succ.number == 0:
				visit(succ)
				n.low = min(n.low, succ.low)
			case succ.onStack:
				n.low = min(n.low, succ.number)
			}
		}
		if n.low == n.number {
			for _, member := range stack[base:] {
				member.onStack = false
			}
			found = append(found, slices.Clone(stack[base:]))
			stack = stack[:base]
		}
	}
	for _, n := range nodes {
		if n.number == 0 {
			visit(n)
		}
	}
	return found
}

// classify describes the branch at n, whose sides go to then and otherwise.
func (g *graph) classify(n, then, otherwise *node) *Test {
	t := &Test{Doomed: [2]bool{doomed(otherwise), doomed(then)}}
	for l := n.loop; l != nil && within(then, l) != within(otherwise, l); l = l.Parent {
		t.Exits = append(t.Exits, l)
		t.ExitIf = !within(then, l)
	}
	if len(t.Exits) == 0 {
		return t
	}
	head := g.headOf[t.Exits[0]]
	switch {
	case t.ExitIf: // a loop's condition leaves it when false
	case then == head || straightLine(then) == head && firstTest(head) != n:
		t.Controls, t.AtBottom = true, true
	default:
		t.Controls = firstTest(head) == n
	}
	return t
}

// straightLine follows unconditional edges to the next branch or loop head.
func straightLine(n *node) *node {
	for range 64 {
		if len(n.Edges) != 1 || len(n.succs) == 0 {
			break
		}
		if n = n.succs[0]; n.heads != nil {
			break
		}
	}
	return n
}

// firstTest returns the first branch after a loop's head that is not a run-time check.
func firstTest(n *node) *node {
	for range 256 {
		switch {
		case len(n.Edges) == 1 && len(n.succs) > 0:
			n = n.succs[0]
		case len(n.succs) == 2 && doomed(n.succs[1]):
			n = n.succs[0]
		case len(n.succs) == 2 && doomed(n.succs[0]):
			n = n.succs[1]
		default:
			return n
		}
	}
	return n
}

// doomed reports whether n leads, with no branch, to a throw.
func doomed(n *node) bool {
	for range 12 {
		if len(n.Edges) != 1 {
			return false
		}
		if _, throws := n.Edges[0].Stmt.(*ir.Throw); throws {
			return true
		}
		if len(n.succs) == 0 {
			return false
		}
		n = n.succs[0]
	}
	return false
}
