package exec

const (
	trieBits  = 4
	trieWidth = 1 << trieBits
)

// A trie is a persistent map from small numbers to objects.
type trie struct {
	root   *trieNode
	height uint8 // levels above the leaves
	size   int
}

// A trieNode has children or, at the bottom, objects.
type trieNode struct {
	owner    epoch
	children *[trieWidth]*trieNode
	objects  [trieWidth]*Object
}

func (t *trie) get(key int64) *Object {
	shift := t.height * trieBits
	if key>>shift >= trieWidth {
		return nil
	}
	n := t.root
	for ; n != nil && shift > 0; shift -= trieBits {
		n = n.children[key>>shift&(trieWidth-1)]
	}
	if n == nil {
		return nil
	}
	return n.objects[key&(trieWidth-1)]
}

func (t *trie) raise(owner epoch) {
	if t.root != nil {
		t.root = &trieNode{owner: owner, children: &[trieWidth]*trieNode{t.root}}
	}
	t.height++
}

// set maps key to o, which may be nil, copying the nodes that owner does not own.
func (t *trie) set(key int64, o *Object, owner epoch) {
	for key>>(t.height*trieBits) >= trieWidth {
		t.raise(owner)
	}
	at := &t.root
	for shift := t.height * trieBits; ; shift -= trieBits {
		n := *at
		if n == nil || n.owner != owner {
			n = n.copy(owner, shift > 0)
			*at = n
		}
		i := key >> shift & (trieWidth - 1)
		if shift > 0 {
			at = &n.children[i]
			continue
		}
		switch {
		case n.objects[i] == nil && o != nil:
			t.size++
		case n.objects[i] != nil && o == nil:
			t.size--
		}
		n.objects[i] = o
		return
	}
}

func (n *trieNode) copy(owner epoch, inner bool) *trieNode {
	c := &trieNode{owner: owner}
	if inner {
		c.children = new([trieWidth]*trieNode)
	}
	switch {
	case n == nil:
	case inner:
		*c.children = *n.children
	default:
		c.objects = n.objects
	}
	return c
}

// all yields the objects in order of their keys.
func (t trie) all(yield func(int64, *Object) bool) {
	t.differences(trie{}, func(key int64, o, _ *Object) bool { return yield(key, o) })
}

// differences visits the keys at which t and u hold different objects, until visit returns false.
func (t trie) differences(u trie, visit func(key int64, inT, inU *Object) bool) bool {
	for t.height < u.height {
		t.raise(0)
	}
	for u.height < t.height {
		u.raise(0)
	}
	return compareNodes(t.root, u.root, t.height, 0, visit)
}

func compareNodes(a, b *trieNode, height uint8, prefix int64, visit func(int64, *Object, *Object) bool) bool {
	if a == b {
		return true
	}
	for i := range int64(trieWidth) {
		key := prefix<<trieBits | i
		if height > 0 {
			if !compareNodes(a.child(i), b.child(i), height-1, key, visit) {
				return false
			}
		} else if x, y := a.object(i), b.object(i); x != y && !visit(key, x, y) {
			return false
		}
	}
	return true
}

func (n *trieNode) child(i int64) *trieNode {
	if n == nil {
		return nil
	}
	return n.children[i]
}

func (n *trieNode) object(i int64) *Object {
	if n == nil {
		return nil
	}
	return n.objects[i]
}
