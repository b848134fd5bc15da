package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// maxMapLen bounds the number of entries in an input map.
const maxMapLen = 1<<31 - 1<<20

// maxCountedKeys is how many of an input map's keys are counted against its length.
const maxCountedKeys = 24

type mapLayout struct{ self, key, elem *code.Layout }

func (m *Machine) mapLayout(l *code.Layout) mapLayout {
	return mapLayout{l, m.layout(l.Type.Key), m.layout(l.Type.Elem)}
}

// found is the answer to a lookup. The element is zero if the key is not there, and must not be modified.
type found struct {
	has  term.ID
	elem []Cell
}

func (m *Machine) either(cond term.ID, a, b found, l mapLayout) found {
	return found{m.t.Ite(cond, a.has, b.has), m.blended(cond, a.elem, b.elem, l.elem)}
}

func (m *Machine) makeMap(c *sysCall) {
	c.result[0] = intCell(m.allocate(c.s, &Object{kind: kindMap, class: m.layout(c.fn.Result), words: intCell(1), table: &table{}}))
}

// tableAt returns the table of a site, or nil if it has a log.
func (m *Machine) tableAt(s *State, at site) *table {
	if at.region != nil {
		return nil
	}
	return m.existing(s, at.id).table
}

func (m *Machine) lookup(s *State, ref Cell, key []Cell, layout *code.Layout) found {
	l := m.mapLayout(layout)
	f := found{term.False, make([]Cell, l.elem.Size)}
	for _, at := range m.sites(s, ref, Cell{}) {
		f = m.either(at.guard, m.lookupAt(s, at, key, l), f, l)
	}
	return f
}

func (m *Machine) lookupAt(s *State, at site, key []Cell, l mapLayout) found {
	if t := m.tableAt(s, at); t != nil {
		return m.lookupInTable(s, t, key, l)
	}
	return m.lookupInLog(s, m.contentsAt(s, at), key, l)
}

// foldLog evaluates something over the layers of a map. For a layer that is not a merge, at
// gives the condition that it decides, and its answer; at the bottom it is called with a havoc.
func foldLog[T any](m *Machine, s *State, c contents, l mapLayout, at func(*layer) (term.ID, func() T), ite func(term.ID, T, T) T) T {
	memo := map[*layer]T{}
	var below func(*layer) T
	below = func(top *layer) T {
		if top == nil {
			top = &layer{kind: layerHavoc, guard: term.True, gen: c.region.gen}
		}
		if known, ok := memo[top]; ok {
			return known
		}
		m.tick()
		var answer T
		if top.kind == layerMerge {
			answer = ite(top.guard, below(top.prev), below(top.other))
		} else if cond, get := at(top); top.only != nil && !top.only[l.self.Type] {
			answer = below(top.prev)
		} else if cond = m.coversObject(s, top, c.obj, cond); cond == term.False {
			answer = below(top.prev)
		} else if answer = get(); cond != term.True {
			answer = ite(cond, answer, below(top.prev))
		}
		memo[top] = answer
		return answer
	}
	return below(c.log)
}

func (m *Machine) lookupInLog(s *State, c contents, key []Cell, l mapLayout) found {
	missing := func() found { return found{term.False, make([]Cell, l.elem.Size)} }
	return foldLog(m, s, c, l, func(top *layer) (term.ID, func() found) {
		switch top.kind {
		case layerPut:
			return m.equal(s, l.key, key, top.key), func() found { return found{term.True, top.cells} }
		case layerDelete:
			return m.equal(s, l.key, key, top.key), missing
		case layerHavoc:
			return term.True, func() found {
				f := m.arbitraryEntry(s, mapBase{top.gen, c.region, l.self}, c.obj, key)
				return m.either(f.has, found{term.True, f.elem}, missing(), l)
			}
		}
		return term.True, missing
	}, func(cond term.ID, a, b found) found { return m.either(cond, a, b, l) })
}

func (m *Machine) mapLen(s *State, ref Cell, layout *code.Layout) (n Cell) {
	for _, at := range m.sites(s, ref, Cell{}) {
		n = m.iteCell(at.guard, m.lenAt(s, at, m.mapLayout(layout)), n, term.I64)
	}
	return n
}

func (m *Machine) lenAt(s *State, at site, l mapLayout) Cell {
	if t := m.tableAt(s, at); t != nil {
		return t.count
	}
	c := m.contentsAt(s, at)
	return foldLog(m, s, c, l, func(top *layer) (term.ID, func() Cell) {
		return term.True, func() Cell {
			if top.kind == layerHavoc {
				return m.cell(m.arbitraryLen(mapBase{top.gen, c.region, l.self}, c.obj))
			}
			return top.count
		}
	}, func(cond term.ID, a, b Cell) Cell { return m.iteCell(cond, a, b, term.I64) })
}

// A mapBase is the arbitrary contents that one generation gives to maps of one type.
type mapBase struct {
	gen    *generation
	region *region
	layout *code.Layout
}

// A seenKey is a key that has been looked up in a mapBase.
type seenKey struct {
	obj   term.ID
	terms []term.ID
	cells []Cell
	has   term.ID
	first term.ID // it is there, and is none of the keys seen before
}

func (m *Machine) arbitraryLen(b mapBase, obj term.ID) term.ID {
	most := int64(maxMapLen)
	if key := m.layout(b.layout.Type.Key); key.Type.Kind == ir.KindBool {
		most = 2
	} else if key.Type.IsSized() && key.Bytes <= 2 {
		most = 1 << (8 * key.Bytes)
	}
	return m.symbol(source{b.gen, scope{region: b.region, table: b.layout}, []term.ID{obj}}, nil, "entries", term.I64, 0, most)
}

func (m *Machine) arbitraryEntry(s *State, b mapBase, obj term.ID, key []Cell) found {
	l := m.mapLayout(b.layout)
	terms := m.keyTerms(s, l.key, key)
	src := source{b.gen, scope{region: b.region, table: b.layout}, append([]term.ID{obj}, terms...)}
	for _, x := range terms {
		if src.scope.sorts += m.t.Sort(x).String(); m.t.Sort(x).Float() {
			m.restOnText("a map that is not known has no NaN key")
		}
	}
	has := m.t.And(m.anyOf(src, nil, "has", term.Bool), m.t.Lt(m.t.Int64(0), m.arbitraryLen(b, obj)))
	if len(m.bound) == 0 {
		m.countKey(b, seenKey{obj: obj, terms: terms, cells: m.portableKey(s, l.key, key), has: has})
	}
	src.args = append(src.args, m.t.Int64(0))
	return found{has, m.arbitraryAt(s, src, l.elem)}
}

// nameKeys adds the axioms that a map of one or two entries has that many keys, which a quantifier over them can then meet.
func (m *Machine) nameKeys(s *State, at site, l mapLayout) {
	t, length := m.t, m.word(m.lenAt(s, at, l))
	if len(m.bound) > 0 || l.key.HasRefs && l.key.Type.Kind != ir.KindString || slices.Contains(m.keysNamed, length) {
		return
	}
	m.keysNamed = append(m.keysNamed, length)
	first, second := m.arbitrary(s, m.input, l.key), m.arbitrary(s, m.input, l.key)
	known := t.And(slices.DeleteFunc(s.path.since(nil), t.Quantified)...) // the lookups may rely on it
	longerThan := func(n int64) term.ID { return t.And(known, t.Lt(t.Int64(n), length)) }
	m.addAxiom(t.Implies(longerThan(0), m.lookupAt(s, at, first, l).has))
	m.addAxiom(t.Implies(longerThan(1), t.And(m.lookupAt(s, at, second, l).has, t.Not(m.equal(s, l.key, first, second)))))
}

// portableKey returns a key in a form that does not depend on the objects of one state.
func (m *Machine) portableKey(s *State, l *code.Layout, key []Cell) []Cell {
	key = slices.Clone(key[:l.Size])
	for leaf := range l.Leaves {
		switch cells := key[leaf.Off:]; {
		case leaf.Type.Kind == ir.KindString:
			whole := m.wholeString(m.idOfString(s, cells))
			copy(cells, whole[:leaf.Size])
		case leaf.Type.Kind == ir.KindInterface && allConcrete(cells[:leaf.Size]) && cells[code.BoxWord].int() >= firstDynamic:
			held, box := m.layout(m.typeOf(cells[code.TagWord].int()).Type), m.existing(s, cells[code.BoxWord].int()).clone(0)
			box.cells = m.portableKey(s, held, m.unbox(s, cells[code.BoxWord], held))
			cells[code.BoxWord] = intCell(m.addStatic(box))
		}
	}
	return key
}

// countKey adds the axiom that a map is at least as long as the number of distinct keys found in it.
func (m *Machine) countKey(b mapBase, key seenKey) {
	t, seen := m.t, m.keysSeen[b]
	if slices.ContainsFunc(seen, func(k seenKey) bool { return k.has == key.has }) {
		return
	}
	key.first = key.has
	count := t.Int64(0)
	for _, k := range seen[max(0, len(seen)-maxCountedKeys):] {
		same := t.Eq(k.obj, key.obj)
		count = t.Add(count, t.Ite(t.And(same, k.first), t.Int64(1), t.Int64(0)))
		if !slices.EqualFunc(k.terms, key.terms, func(x, y term.ID) bool { return t.Sort(x) == t.Sort(y) }) {
			continue
		}
		for i, x := range k.terms {
			same = t.And(same, t.Eq(x, key.terms[i]))
		}
		key.first = t.And(key.first, t.Not(same))
	}
	m.keysSeen[b] = append(seen, key)
	m.addAxiom(t.Le(t.Add(count, t.Ite(key.first, t.Int64(1), t.Int64(0))), m.arbitraryLen(b, key.obj)))
}

// keyTerms returns terms that are equal just when values are, to be the arguments of an uninterpreted function.
func (m *Machine) keyTerms(s *State, l *code.Layout, key []Cell) (terms []term.ID) {
	switch kind := l.Type.Kind; {
	case !l.IsLeaf():
		for off, part := range comparedParts(l) {
			terms = append(terms, m.keyTerms(s, part, key[off:])...)
		}
	case kind == ir.KindString:
		terms = append(terms, m.idOfString(s, key))
	case kind == ir.KindPointer:
		terms = append(terms, m.word(key[code.ObjWord]), m.t.Ite(m.isZero(key[code.ObjWord]), m.t.Int64(0), m.word(key[code.OffWord])))
	case kind == ir.KindInterface:
		terms = append(terms, m.word(key[code.TagWord]), m.t.Ite(m.isZero(key[code.TagWord]), m.t.Int64(0), m.idOfBox(s, key)))
	case l.Sort.Float():
		terms = append(terms, m.t.Add(m.term(key[0], l.Sort), m.t.Const(l.Sort, 0))) // -0 + 0 is 0
	default:
		for _, c := range key[:l.Size] {
			terms = append(terms, m.term(c, l.Sort))
		}
	}
	return terms
}

// idOfBox returns a term that is equal for equal values of one dynamic type.
func (m *Machine) idOfBox(s *State, iface []Cell) term.ID {
	id := m.word(iface[code.BoxWord])
	known, _ := m.knownTypes(iface[code.TagWord])
	for _, tag := range known {
		l := m.layout(m.typeOf(tag).Type)
		args := append(m.keyTerms(s, l, m.unbox(s, iface[code.BoxWord], l)), m.t.Int64(0))
		held := m.anyID(source{gen: m.input, args: args}, l, "boxed", m.regionFor(m.input, kindBox, nil))
		id = m.t.Ite(m.sameWord(iface[code.TagWord], intCell(tag)), held, id)
	}
	return id
}

func (m *Machine) observeMap(s *State, ref Cell, write bool) {
	if write {
		m.aboutToWrite(s, ref, Cell{}, intCell(1))
	} else {
		m.observe(s, ref, Cell{}, intCell(1), false)
	}
}

func (m *Machine) mapPut(c *sysCall) { m.updateMap(c, layerPut, c.arg(2)) }

func (m *Machine) mapDelete(c *sysCall) { m.updateMap(c, layerDelete, nil) }

func (m *Machine) updateMap(c *sysCall, kind layerKind, elem []Cell) {
	s, key, l := c.s, c.arg(1), m.mapLayout(m.layout(c.fn.Params[0].T))
	m.observeMap(s, c.args[0], true)
	sites := m.sites(s, c.args[0], Cell{})
	if kind == layerPut {
		sites = m.nonNilSites(s, c.args[0], Cell{})
	}
	for _, at := range sites {
		switch {
		case m.tableAt(s, at) == nil:
			var ifThere, ifNot Cell
			if ifNot = intCell(1); kind == layerDelete {
				ifThere, ifNot = intCell(-1), Cell{}
			}
			count := m.sum(m.lenAt(s, at, l), m.iteCell(m.lookupAt(s, at, key, l).has, ifThere, ifNot, term.I64))
			m.addLayer(s, at, &layer{kind: kind, leaf: l.self, key: slices.Clone(key), cells: slices.Clone(elem), count: count})
		case kind == layerPut:
			m.putInTable(s, m.writable(s, at.id).table, at.guard, key, elem, l)
		default:
			m.deleteFromTable(s, m.writable(s, at.id).table, at.guard, key, l)
		}
	}
}

func (m *Machine) clearMap(s *State, ref Cell) {
	m.observeMap(s, ref, true)
	for _, at := range m.sites(s, ref, Cell{}) {
		if t := m.tableAt(s, at); t != nil && at.guard == term.True {
			m.writable(s, at.id).table = &table{serial: t.serial}
		} else {
			m.addLayer(s, at, &layer{kind: layerZero})
		}
	}
}
