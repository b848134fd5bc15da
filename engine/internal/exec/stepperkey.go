package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/solver"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A Key is equal for rests that are the same set of states.
type Key fingerprint

// A Shape says how well a rest can be matched with others.
type Shape uint8

// The shapes.
const (
	Empty     Shape = iota // it has no state
	Plain                  // its symbolic values are independent of each other
	Entangled              // they are not, and a match is unlikely
	Opaque                 // it has no key
)

// A keyer hashes a state up to the ids of its objects and the names of its variables.
type keyer struct {
	*hasher
	numbers map[objID]uint64
	queue   []objID
	terms   map[term.ID]keyedTerm
	live    map[term.ID]bool
	shape   Shape
}

type keyedTerm struct {
	hash     fingerprint
	variable term.ID // one that it mentions
}

// Key returns the key of a rest, and what that is worth.
func (x *Stepper) Key(r *Rest) (Key, Shape) {
	m, s := x.m, r.s
	if s.path != nil {
		switch m.solve(s, term.True).Status {
		case solver.Unsat:
			return Key{}, Empty
		case solver.Unknown:
			return Key{}, Opaque
		}
	}
	if slices.ContainsFunc(s.logs, func(l *layer) bool { return l != nil }) {
		return Key{}, Opaque
	}
	k := &keyer{hasher: &hasher{Machine: m, s: s}, numbers: map[objID]uint64{}, terms: map[term.ID]keyedTerm{}, live: map[term.ID]bool{}, shape: Plain}
	m.matched = true
	k.Add(uint64(s.doubt))
	k.Add(uint64(s.now) * boolCell(s.read).Bits)
	k.number(x.holder)
	for id, o := range s.statics.all {
		k.Add(uint64(id))
		k.contents(o)
	}
	for i := 0; i < len(k.queue); i++ {
		k.contents(m.existing(s, k.queue[i]))
	}
	k.constraints()
	return Key(k.fingerprint), k.shape
}

func (k *keyer) number(id objID) uint64 {
	n, seen := k.numbers[id]
	if !seen {
		n = uint64(len(k.numbers))
		k.numbers[id], k.queue = n, append(k.queue, id)
	}
	return n
}

func (k *keyer) contents(o *Object) {
	if o.log != nil || o.iterator != nil || o.port != nil && o.port.started {
		k.shape = Opaque
		return
	}
	k.Add(uint64(o.kind))
	k.symbolic(o.words)
	k.AddString(o.text)
	k.row(o.class, o.cells)
	for _, h := range o.handouts {
		k.AddString(h.layout.Type.String())
		k.Add(uint64(h.tag))
		for _, c := range h.cells {
			k.symbolic(c)
		}
	}
	if o.table == nil {
		return
	}
	l := k.mapLayout(o.class)
	for _, e := range o.table.entries {
		if e.present != term.False {
			k.symbolic(k.Machine.cell(e.present))
			k.row(l.key, e.key)
			k.row(l.elem, e.elem)
		}
	}
	k.symbolic(o.table.count)
}

func (k *keyer) row(l *code.Layout, cells []Cell) {
	k.Add(uint64(len(cells)))
	for leaf := range (&Object{class: l.Class, cells: cells}).storedLeaves {
		if leaf.Type.Kind == ir.KindString {
			if text, ok := k.text(k.s, cells[leaf.Off:]); ok {
				k.AddString(text)
				continue
			}
		}
		for i, c := range cells[leaf.Off:][:leaf.Size] {
			switch {
			case i != leaf.RefWord:
				k.symbolic(c)
			case c.concrete() && c.int() >= firstDynamic && isObject(c.int()):
				k.Add(1<<63 | k.number(c.int()))
			default:
				k.symbolic(c)
				k.eachObject(c, func(id objID) {
					if id >= firstDynamic {
						k.Add(k.number(id))
					}
				})
			}
		}
	}
}

func (k *keyer) symbolic(c Cell) {
	if k.Add(c.Bits); !c.concrete() {
		hash := k.hashOf(c.Sym).hash
		k.Add(^hash.A)
		k.Add(hash.B)
	}
}

// hashOf numbers the variables of a term as it meets them.
func (k *keyer) hashOf(x term.ID) keyedTerm {
	if known, ok := k.terms[x]; ok {
		return known
	}
	t := k.t
	var made keyedTerm
	made.hash.Add(uint64(t.Op(x))<<8 | uint64(t.Sort(x)))
	switch {
	case t.Quantified(x):
		k.shape = Opaque
	case t.IsConst(x):
		made.hash.Add(uint64(x))
	case t.Op(x) == term.OpVar:
		lo, hi, _ := t.Range(x)
		made.hash.Add(uint64(len(k.live)))
		made.hash.Add(uint64(lo))
		made.hash.Add(uint64(hi))
		made.variable, k.live[x] = x, true
	default:
		if t.Op(x) == term.OpApply {
			made.hash.Add(uint64(t.FuncOf(x)))
		}
		for _, arg := range t.Args(x) {
			part := k.hashOf(arg)
			made.hash.Add(part.hash.A)
			made.hash.Add(part.hash.B)
			if made.variable == term.None {
				made.variable = part.variable
			} else if part.variable != term.None && part.variable != made.variable {
				k.shape = max(k.shape, Entangled)
			}
		}
	}
	k.terms[x] = made
	return made
}

// constraints adds, in any order, the conjuncts that bear on the state's variables or on memory that was an input.
func (k *keyer) constraints() {
	rest, seen := k.s.path.since(nil), map[fingerprint]bool{}
	var sum fingerprint
	for before := -1; before != len(rest) && k.shape != Opaque; {
		before = len(rest)
		rest = slices.DeleteFunc(rest, func(c term.ID) bool {
			if !k.matters(c) {
				return false
			}
			if hash := k.hashOf(c).hash; !seen[hash] {
				seen[hash], sum.A, sum.B = true, sum.A+hash.A, sum.B+hash.B
			}
			return true
		})
	}
	k.Add(sum.A)
	k.Add(sum.B)
}

func (k *keyer) matters(cond term.ID) (matters bool) {
	k.t.Symbols(cond, func(x term.ID) {
		matters = matters || k.live[x] || k.t.Op(x) == term.OpApply && !slices.ContainsFunc(k.t.Args(x), func(arg term.ID) bool { return !k.t.IsConst(arg) })
	})
	return matters
}
