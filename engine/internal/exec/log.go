package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A layer is one write to a region, or to an object whose cells cannot simply be
// stored. Reading goes down the layers, asking of each whether it covers the place.
type layer struct {
	prev  *layer
	kind  layerKind
	guard term.ID
	obj   term.ID // None for every object
	off   term.ID // None for every offset
	size  term.ID // in words

	leaf  *code.Layout // what a store or a put wrote
	cells []Cell
	key   []Cell // of a put
	count Cell   // of entries after a put

	gen  *generation       // of a havoc
	only map[*ir.Type]bool // the types that a havoc touches; nil for all

	from    contents // of a copy
	fromOff term.ID
	index   term.ID // the variable in the cells of a fill

	other *layer  // of a merge: what holds where guard does not
	base  *Object // with no log; immutable

	serial uint64 // given when it is first fingerprinted
}

type layerKind uint8

const (
	layerBase   layerKind = iota // the cells of base
	layerStore                   // one leaf
	layerZero                    // zeros, or no entries
	layerHavoc                   // arbitrary values
	layerCopy                    // what from held at fromOff
	layerFill                    // cells, of layout leaf, with each element's index for the variable
	layerPut                     // a map entry
	layerDelete                  // the absence of one
	layerMerge
)

// contents is one object as it was at some moment.
type contents struct {
	log    *layer
	region *region // which lies under the log, if it does not end in a base
	obj    term.ID
}

// contentsAt returns the present contents of a site. Later writes do not change them.
func (m *Machine) contentsAt(s *State, at site) contents {
	if at.region != nil {
		return contents{s.visible().log(at.region), at.region, at.obj}
	}
	return contents{log: m.asLog(m.existing(s, at.id)), obj: m.objTerm(at)}
}

// asLog returns the contents of an object as a log.
func (m *Machine) asLog(o *Object) *layer {
	switch {
	case o.log != nil:
		return o.log
	case o.kind == kindMap:
		return m.tableAsLog(o)
	case o.kind == kindMemory:
		o = o.clone(0)
	}
	return &layer{kind: layerBase, base: o}
}

// addLayer lays a write over a site.
func (m *Machine) addLayer(s *State, at site, l *layer) {
	l.guard = at.guard
	if at.region != nil {
		l.obj, l.prev = at.obj, s.log(at.region)
		s.setLog(at.region, l)
		return
	}
	o := m.writable(s, at.id)
	l.prev = m.asLog(o)
	o.log, o.cells, o.table = l, nil, nil
}

// A reading is the search for one leaf.
type reading struct {
	*Machine
	s *State
	contents
	off    term.ID
	leaf   code.Leaf
	merged map[*layer]leafCells // below a merge, layers are met more than once
}

func (m *Machine) readLeaf(s *State, c contents, off term.ID, leaf code.Leaf) leafCells {
	r := reading{Machine: m, s: s, contents: c, off: off, leaf: leaf}
	return r.below(c.log)
}

func (r *reading) below(l *layer) leafCells {
	cond := term.False
	for ; l != nil; l = l.prev {
		if cond = r.covers(l); cond != term.False {
			break
		}
	}
	if l == nil {
		return r.arbitraryInput(r.s, r.source(r.region.gen), r.leaf)
	}
	if known, ok := r.merged[l]; ok {
		return known
	}
	r.tick()
	cells := r.written(l)
	if cond != term.True {
		cells = r.iteLeaf(cond, cells, r.below(l.prev), r.leaf.Layout)
	}
	if r.merged != nil {
		r.merged[l] = cells
	}
	return cells
}

func (r *reading) source(g *generation) source {
	return source{gen: g, scope: scope{region: r.region}, args: []term.ID{r.obj, r.off}}
}

// covers returns the condition under which a layer decides the leaf.
func (r *reading) covers(l *layer) term.ID {
	switch l.kind {
	case layerBase, layerMerge:
		return term.True
	case layerStore:
		if l.leaf.Type.Kind != r.leaf.Type.Kind {
			return term.False
		}
		return r.coversObject(r.s, l, r.obj, r.t.Eq(r.off, l.off))
	case layerHavoc:
		// What is unknown keeps to the rules of a mutex, unless it is a stand-in for the program's own code.
		if l.only != nil && !l.only[r.leaf.Type] || r.leaf.Input != code.InputArbitrary && !l.gen.abstract && l.prev != nil {
			return term.False
		}
	}
	if l.off == term.None {
		return r.coversObject(r.s, l, r.obj, term.True)
	}
	return r.coversObject(r.s, l, r.obj, r.within(r.off, l.off, l.size))
}

func (m *Machine) coversObject(s *State, l *layer, obj, also term.ID) term.ID {
	if also == term.False || l.obj == term.None {
		return m.t.And(l.guard, also)
	}
	same := m.t.Eq(obj, l.obj)
	if holds, known := m.recall(s, same); known {
		same = m.t.Bool(holds)
	}
	return m.t.And(l.guard, same, also)
}

func (r *reading) written(l *layer) leafCells {
	t := r.t
	switch l.kind {
	case layerBase:
		return r.readCells(l.base, r.cell(r.off), r.leaf.Layout)
	case layerStore:
		return toLeaf(l.cells, l.leaf)
	case layerHavoc:
		return r.keepDefined(l.gen, r.arbitraryInput(r.s, r.source(l.gen), r.leaf), func() leafCells { return r.below(l.prev) })
	case layerCopy:
		return r.readLeaf(r.s, l.from, t.Add(l.fromOff, t.Sub(r.off, l.off)), r.leaf)
	case layerFill:
		index, within := r.divide(r.off, l.leaf.Size)
		element := &Object{class: l.leaf.Class, words: intCell(l.leaf.Size), cells: r.substitute(l.cells, l.index, index)}
		return r.readCells(element, r.cell(within), r.leaf.Layout)
	case layerMerge:
		if r.merged == nil {
			r.merged = map[*layer]leafCells{}
		}
		return r.iteLeaf(l.guard, r.below(l.prev), r.below(l.other), r.leaf.Layout)
	}
	return leafCells{}
}

// divide splits an offset into an index and what is left, with no division where its form shows them.
func (m *Machine) divide(off term.ID, stride int64) (index, rest term.ID) {
	t := m.t
	form := t.Linear(off)
	if slices.ContainsFunc(form.Addends, func(a term.Addend) bool { return a.Coef%stride != 0 }) {
		return t.Binary(term.OpDiv, off, t.Int64(stride)), t.Binary(term.OpRem, off, t.Int64(stride))
	}
	left := (form.Const%stride + stride) % stride
	form.Const = (form.Const - left) / stride
	for i := range form.Addends {
		form.Addends[i].Coef /= stride
	}
	return t.FromLinear(term.I64, form), t.Int64(left)
}

func (m *Machine) substitute(cells []Cell, v, with term.ID) []Cell {
	cells = slices.Clone(cells)
	sub := m.t.NewSubstitution(map[term.ID]term.ID{v: with})
	for i, c := range cells {
		if !c.concrete() {
			cells[i] = m.cell(sub.Apply(c.Sym))
		}
		if c.Undef != term.None {
			cells[i].Undef = orNone(sub.Apply(c.Undef))
		}
	}
	return cells
}

// places yields the offsets below limit at which o may hold a leaf that is at off.
func (m *Machine) places(o *Object, off Cell, limit int64, l *code.Layout) func(func(int64) bool) {
	lo, hi := m.bounds(off)
	form := m.t.Linear(off.Sym)
	step := int64(0)
	for _, a := range form.Addends {
		step = gcd(step, a.Coef)
	}
	return func(yield func(int64) bool) {
		for at := max(lo, 0); at <= hi && at < limit && o.class.Size > 0; at++ {
			if step > 1 && (at-form.Const)%step != 0 {
				continue
			}
			if leaf := o.class.LeafAt(at); leaf.Off == at && leaf.Type.Kind == l.Type.Kind && !yield(at) {
				return
			}
		}
	}
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

func (o *Object) leafAt(at int64, l *code.Layout) (cells leafCells) {
	for i := range l.Size {
		cells[i] = o.at(at + i)
	}
	return cells
}

// readCells reads a leaf from an object without a log. At a symbolic offset that is a
// balanced choice between the runs of equal values.
func (m *Machine) readCells(o *Object, off Cell, l *code.Layout) leafCells {
	if off.concrete() {
		return o.leafAt(off.int(), l)
	}
	type run struct {
		from  int64
		cells leafCells
	}
	var runs []run
	add := func(from int64, cells leafCells) {
		if len(runs) == 0 || runs[len(runs)-1].cells != cells {
			runs = append(runs, run{from, cells})
		}
	}
	for at := range m.places(o, off, o.stored(), l) {
		m.tick()
		add(at, o.leafAt(at, l))
	}
	if !o.words.is(o.stored()) || len(runs) == 0 {
		add(o.stored(), leafCells{})
	}
	var pick func(runs []run) leafCells
	pick = func(runs []run) leafCells {
		if len(runs) == 1 {
			return runs[0].cells
		}
		half := len(runs) / 2
		return m.iteLeaf(m.t.Lt(off.Sym, m.t.Int64(runs[half].from)), pick(runs[:half]), pick(runs[half:]), l)
	}
	return pick(runs)
}

// mergeLogs returns the log that is a where guard holds and b elsewhere.
func mergeLogs(guard term.ID, a, b *layer) *layer {
	if a == b {
		return a
	}
	return &layer{kind: layerMerge, guard: guard, prev: a, other: b}
}
