package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// objects returns the objects that make up a machine's state.
func (x *Stepper) objects(s *State) []objID {
	ids, _ := x.m.reachableObjects(s, func(visit func(Cell)) {
		visit(intCell(x.holder))
		x.m.roots(s, visit)
	})
	for id := range s.statics.all {
		ids = append(ids, id)
	}
	return ids
}

// storedLeaves yields the leaves among an object's cells, at their offsets in it.
func (o *Object) storedLeaves(yield func(code.Leaf) bool) {
	for start := int64(0); o.class != nil && o.class.Size > 0 && start < int64(len(o.cells)); start += o.class.Size {
		for leaf := range o.class.Leaves {
			if leaf.Off += start; leaf.Off+leaf.Size <= int64(len(o.cells)) && !yield(leaf) {
				return
			}
		}
	}
}

// Covered reports whether Arbitrary includes all the states seen so far. An arbitrary mutex is
// unlocked, and an arbitrary func or interface value is never the program's own code.
func (x *Stepper) Covered() bool { return !x.unusual && (!x.holdsCode || !x.callsUnknown) }

// inspect notes what a state has that an arbitrary one would not.
func (x *Stepper) inspect(s, before *State) {
	m := x.m
	note := func(leaf code.Leaf, cells []Cell) {
		if kind := leaf.Type.Kind; kind == ir.KindFunc || kind == ir.KindInterface {
			known, _ := m.knownTypes(cells[code.TagWord])
			x.holdsCode = x.holdsCode || known != nil
		}
		if c := cells[0]; leaf.Input == code.InputZero && !x.unusual && c != (Cell{}) {
			_, x.unusual = m.possible(s, m.t.Not(m.t.Eq(m.term(c, leaf.Sort), m.term(Cell{}, leaf.Sort))))
		}
	}
	noteAll := func(l *code.Layout, cells []Cell) {
		for leaf := range (&Object{class: l.Class, cells: cells}).storedLeaves {
			note(leaf, cells[leaf.Off:])
		}
	}
	noteLog := func(top, bottom *layer, at site) {
		for l := range top.layers(bottom) {
			switch l.kind {
			case layerStore:
				if at.off = m.cell(l.off); at.region != nil {
					at.obj = l.obj
				}
				leaf := code.Leaf{Member: code.Member{Layout: l.leaf}, Input: m.inputAt(s, at, at.off)}
				cells := slices.Clone(l.cells)
				if leaf.Input == code.InputZero {
					m.readSite(s, cells, at, l.leaf, leaf.Input)
				}
				note(leaf, cells)
			case layerPut:
				noteAll(m.mapLayout(l.leaf).elem, l.cells)
			case layerBase:
				noteAll(l.base.class, l.base.cells)
			}
		}
	}
	for _, id := range x.objects(s) {
		o := m.existing(s, id)
		if o.perProcess() || o.class == nil {
			continue
		}
		noteAll(o.class, o.cells)
		noteLog(o.log, nil, site{guard: term.True, id: id})
		if o.table != nil {
			for _, e := range o.table.entries {
				noteAll(m.mapLayout(o.class).elem, e.elem)
			}
		}
	}
	for _, r := range m.regions[:len(s.logs)] {
		noteLog(s.log(r), before.log(r), site{guard: term.True, region: r})
	}
}

// A position is a word of a class, in any object.
type position struct {
	class *code.Layout
	word  int64
}

// Split divides r by the values of those words that can have no more than limit. What remains
// symbolic is data, on which it is hoped that the machine's control does not depend.
func (x *Stepper) Split(r *Rest, limit int) (parts []*Rest) {
	m := x.m
	for work := []*State{r.s}; len(work) > 0; work = work[1:] {
		s := work[0]
		id, word, values := x.narrowWord(s, limit)
		if id == 0 || len(parts)+len(work)+len(values) > 4*limit {
			parts = append(parts, &Rest{s})
			continue
		}
		was := m.existing(s, id).cells[word].Sym
		for _, v := range values {
			part := m.fork(s)
			m.decide(part, m.t.Binary(term.OpSame, was, v.value), v.model)
			m.writable(part, id).cells[word] = m.cell(v.value)
			work = append(work, part)
		}
	}
	return parts
}

// HasData reports whether Split has left some word symbolic for having too many values.
func (x *Stepper) HasData() bool { return len(x.wide) > 0 }

type possibleValue struct {
	value term.ID
	model *term.Model
}

// narrowWord finds a symbolic word with few values. The id is 0 if there is none.
func (x *Stepper) narrowWord(s *State, limit int) (id objID, word int64, values []possibleValue) {
	m := x.m
	for _, id := range x.objects(s) {
		o := m.existing(s, id)
		if o.kind != kindMemory {
			continue
		}
		for leaf := range o.storedLeaves {
			cells := o.cells[leaf.Off:][:leaf.Size]
			if allConcrete(cells) || !hasBits(leaf.Sort) || leaf.HasRefs && x.isInput(cells[leaf.RefWord]) {
				continue
			}
			for i, c := range cells {
				word = leaf.Off + int64(i)
				at := position{o.class, word % o.class.Size}
				if c.concrete() || x.wide[at] >= limit {
					continue
				}
				if x.wide[at] > 0 && x.farApart(s, c.Sym, 4*limit) {
					x.wide[at] = limit
					continue
				}
				if values, ok := m.values(s, c.Sym, limit); ok {
					return id, word, values
				}
				x.wide[at] = limit
			}
		}
	}
	return 0, 0, nil
}

// farApart reports whether an integer has two values more than some distance apart, which is cheaper to find out than how many it has.
func (x *Stepper) farApart(s *State, of term.ID, distance int) bool {
	m, t := x.m, x.m.t
	model, _ := m.possible(s, term.True)
	if model == nil || model.Eval(of) == term.None || !t.Sort(of).Integer() {
		return true
	}
	gap := t.Sub(t.Convert(term.Int, of), t.Convert(term.Int, model.Eval(of)))
	bound := t.Convert(term.Int, t.Int64(int64(distance)))
	_, far := m.possible(s, t.Or(t.Lt(bound, gap), t.Lt(t.Add(gap, bound), t.Const(term.Int, 0))))
	return far
}

func (x *Stepper) isInput(ref Cell) bool {
	return slices.ContainsFunc(x.m.alternatives(x.m.word(ref)), func(a alternative) bool { return !x.m.t.IsConst(a.leaf) })
}

// values lists the values that a term can have, if there are no more than limit.
func (m *Machine) values(s *State, of term.ID, limit int) (values []possibleValue, ok bool) {
	for another := term.True; len(values) <= limit; {
		model, possible := m.possible(s, another)
		if !possible {
			return values, true
		}
		if model == nil || model.Eval(of) == term.None {
			break
		}
		values = append(values, possibleValue{model.Eval(of), model})
		another = m.t.And(another, m.t.Not(m.t.Binary(term.OpSame, of, model.Eval(of))))
	}
	return nil, false
}

// Changed returns the part of r that differs from a rest that it was reached from, or nil if none does.
// Where memory cannot be compared, it counts as different, as does what the caller holds.
func (x *Stepper) Changed(r, earlier *Rest) *Rest {
	if r.s.handedOutAt != earlier.s.handedOutAt {
		return r
	}
	m, t := x.m, x.m.t
	s := m.fork(r.s)
	var cases []term.ID
	differ := func(l *code.Layout, a, b []Cell) term.ID {
		var words []term.ID
		for i := range l.Size {
			words = append(words, t.Not(t.Binary(term.OpSame, m.term(a[i], l.Sort), m.term(b[i], l.Sort))))
		}
		return t.Or(words...)
	}
	// A new object matters only through an old one that now refers to it.
	for _, d := range m.differences(&earlier.s.memory, &s.memory) {
		switch {
		case d.a == nil || d.b == nil:
		case d.a.kind != kindMemory || d.a.log != nil || d.b.log != nil || len(d.a.cells) != len(d.b.cells):
			return r
		default:
			for leaf := range d.a.storedLeaves {
				cases = append(cases, differ(leaf.Layout, d.a.cells[leaf.Off:], d.b.cells[leaf.Off:]))
			}
		}
	}
	for _, region := range m.regions[:len(s.logs)] {
		before, now, known := earlier.s.log(region), s.log(region), map[*layer]term.ID{}
		var changed func(l *layer) term.ID
		changed = func(l *layer) term.ID {
			if l == before || l == nil {
				return term.False
			}
			if cond, ok := known[l]; ok {
				return cond
			}
			switch l.kind {
			case layerMerge:
				known[l] = t.Ite(l.guard, changed(l.prev), changed(l.other))
			case layerStore:
				leaf := code.Leaf{Member: code.Member{Layout: l.leaf}, Input: m.inputAt(s, site{region: region}, m.cell(l.off))}
				a, b := m.readLeaf(s, contents{before, region, l.obj}, l.off, leaf), m.readLeaf(s, contents{now, region, l.obj}, l.off, leaf)
				known[l] = t.Or(differ(l.leaf, a[:], b[:]), changed(l.prev))
			default:
				known[l] = t.Or(l.guard, changed(l.prev))
			}
			return known[l]
		}
		if !m.attempt(func() { cases = append(cases, changed(now)) }) {
			return r
		}
	}
	if t.Or(cases...) == term.False {
		return nil
	}
	m.constrain(s, t.Or(cases...))
	return &Rest{s}
}
