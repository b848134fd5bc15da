package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// maxInputHops is how many pointers into input memory are followed exactly. What lies beyond is known only by its type.
const maxInputHops = 3

// maxInputSpans bounds the work of following them.
const maxInputSpans = 64

// A reacher collects the memory that some values lead to.
type reacher struct {
	*Machine
	s        *State
	deep     bool
	spans    []span
	seen     map[span]bool
	byType   map[*ir.Type]bool
	pending  []reached
	metState bool // a model's private state that is not zero
	metCode  bool // a func or interface value that is no input
}

type reached struct {
	value
	guard term.ID
	hops  int
}

// reach returns all the mutable memory that some values lead to.
func (m *Machine) reach(s *State, values ...value) []span { return m.reachTo(s, true, values...) }

// reachTo is reach, or if not deep, only its first step.
func (m *Machine) reachTo(s *State, deep bool, values ...value) []span {
	return m.newReacher(s, deep).run(values)
}

func (m *Machine) newReacher(s *State, deep bool) *reacher {
	return &reacher{Machine: m, s: s, deep: deep, seen: map[span]bool{}, byType: map[*ir.Type]bool{}}
}

func (r *reacher) run(values []value) []span {
	for _, v := range values {
		r.pending = append(r.pending, reached{v, term.True, 0})
	}
	for i := 0; i < len(r.pending); i++ {
		next := r.pending[i]
		for leaf := range next.Leaves {
			if r.tick(); leaf.HasRefs {
				r.leaf(reached{value{leaf.Layout, next.cells[leaf.Off:][:leaf.Size]}, next.guard, next.hops})
			}
		}
	}
	return r.spans
}

func (r *reacher) add(sp span) bool {
	if r.seen[sp] || sp.guard == term.False {
		return false
	}
	r.seen[sp], r.spans = true, append(r.spans, sp)
	return r.deep
}

// addElements is add, but leaves out what cannot be written.
func (r *reacher) addElements(sp span, of *ir.Type) bool {
	known := len(r.spans)
	deeper := r.add(sp)
	if of.Sharing == ir.Immutable {
		r.spans = r.spans[:known]
	}
	return deeper
}

func (r *reacher) follow(l *code.Layout, cells []Cell, guard term.ID, hops int) {
	if l.HasRefs {
		r.pending = append(r.pending, reached{value{l, cells}, guard, hops})
	}
}

func (r *reacher) leaf(v reached) {
	switch kind := v.Type.Kind; kind {
	case ir.KindString:
	case ir.KindInterface, ir.KindFunc:
		r.metCode = r.metCode || slices.ContainsFunc(r.alternatives(r.word(v.cells[code.TagWord])), func(a alternative) bool {
			tag := r.cell(a.leaf)
			return tag.concrete() && !tag.is(0)
		})
		for _, at := range r.sites(r.s, v.cells[code.BoxWord], Cell{}) {
			if r.metCode = r.metCode || at.region != nil && at.region.gen.abstract; at.region == nil {
				r.inside(r.existing(r.s, at.id), r.t.And(v.guard, at.guard), v.hops)
			} else if kind == ir.KindInterface {
				r.insideInput(at, v)
			}
		}
	default:
		var off Cell
		if kind != ir.KindMap {
			off = v.cells[code.OffWord]
		}
		for _, at := range r.sites(r.s, v.cells[code.ObjWord], off) {
			at.guard = r.t.And(v.guard, at.guard)
			if kind == ir.KindMap {
				r.entries(at, v)
			} else {
				r.elements(at, v)
			}
		}
	}
}

// insideInput follows what an interface that is an input holds, for each type that the program has tested for.
func (r *reacher) insideInput(at site, v reached) {
	for _, t := range r.asserted {
		is := r.sameWord(v.cells[code.TagWord], intCell(r.typeTag(t)))
		if holds, known := r.recall(r.s, is); (holds || !known) && v.hops < maxInputHops {
			l := r.layout(t.Type)
			cells := make([]Cell, l.Size)
			r.readSite(r.s, cells, at, l, code.InputArbitrary)
			r.follow(l, cells, r.t.And(v.guard, at.guard, is), v.hops+1)
		}
	}
	r.metInput = true
}

// noteAssertion is told that fn may test whether an input has some type. What such a value reaches matters from then on.
func (m *Machine) noteAssertion(fn *function, t *ir.RuntimeType) {
	if fn.Origin == ir.OriginUser && m.layout(t.Type).HasRefs && !slices.Contains(m.asserted, t) {
		if m.asserted = append(m.asserted, t); m.metInput {
			m.restart()
		}
	}
}

// inside follows all the references in an object without a log.
func (r *reacher) inside(o *Object, guard term.ID, hops int) {
	for at := int64(0); o.class.HasRefs && at+o.class.Size <= int64(len(o.cells)); at += o.class.Size {
		r.follow(o.class, o.cells[at:], guard, hops)
	}
}

func (r *reacher) entries(at site, v reached) {
	if !r.add(span{site: at, whole: true}) {
		return
	}
	l := r.mapLayout(v.Layout)
	t := r.tableAt(r.s, at)
	if t == nil {
		r.anything(l.key)
		r.anything(l.elem)
		r.storedIn(at)
		return
	}
	for _, e := range t.entries {
		r.follow(l.key, e.key, r.t.And(at.guard, e.present), v.hops)
		r.follow(l.elem, e.elem, r.t.And(at.guard, e.present), v.hops)
	}
}

func (r *reacher) elements(at site, v reached) {
	if v.Type.Elem == nil { // it could be anywhere in its object
		if at.region == nil {
			r.wholeObject(at.id)
		}
		return
	}
	elem, count := r.layout(v.Type.Elem), intCell(1)
	if at.region == nil && at.off.concrete() {
		o := r.existing(r.s, at.id)
		for leaf := range elem.Leaves {
			r.metState = r.metState || leaf.Input == code.InputZero && o.at(at.off.int()+leaf.Off) != Cell{}
		}
	}
	if v.Type.Kind == ir.KindSlice {
		count = v.cells[code.CapWord]
	}
	if !r.addElements(span{site: at, words: r.times(count, elem.Size)}, v.Type) || !elem.HasRefs || elem.Type.NoInput != "" {
		return
	}
	if at.region != nil && !r.t.IsConst(at.obj) || at.guard != term.True {
		v.hops++
	}
	if !count.concrete() || count.int()*elem.Size > eagerWords || v.hops > maxInputHops || v.hops > 1 && len(r.spans) > maxInputSpans {
		if at.region != nil || r.existing(r.s, at.id).log != nil {
			r.anything(elem)
		}
		r.storedIn(at)
		return
	}
	for i := range count.int() {
		for leaf := range elem.Leaves {
			if leaf.HasRefs && leaf.Input == code.InputArbitrary {
				cells, here := make([]Cell, leaf.Size), at
				here.off = r.plus(at.off, i*elem.Size+leaf.Off)
				r.readSite(r.s, cells, here, leaf.Layout, leaf.Input)
				r.follow(leaf.Layout, cells, at.guard, v.hops)
			}
		}
	}
}

// storedIn adds whatever the program has stored a reference to, anywhere in the object or region of a site.
func (r *reacher) storedIn(at site) {
	visit := func(ref Cell) {
		for _, held := range r.sites(r.s, ref, Cell{}) {
			if held.region == nil {
				r.wholeObject(held.id)
			} else if held.region.kind != kindString && held.region.kind != kindBox && r.add(span{site: site{guard: term.True, region: held.region, obj: held.obj}, whole: true}) {
				r.anything(held.region.class)
			}
		}
	}
	if at.region != nil {
		r.referencesInLog(r.s.log(at.region), visit)
	} else {
		r.references(r.existing(r.s, at.id), visit)
	}
}

func (r *reacher) wholeObject(id objID) {
	o := r.object(r.s, id)
	sp := span{site: site{guard: term.True, id: id}, whole: true}
	switch {
	case o == nil || o.kind == kindString || r.seen[sp]:
	case o.kind == kindMemory || o.kind == kindMap:
		r.add(sp)
		if r.storedIn(sp.site); o.log != nil {
			r.anything(o.class)
		}
	default:
		r.seen[sp] = true
		r.storedIn(sp.site)
	}
}

// anything adds every region that an input of a layout could lead to.
func (r *reacher) anything(l *code.Layout) {
	if !l.HasRefs {
		return
	}
	for leaf := range l.Class.Leaves {
		kind := leaf.Type.Kind
		if kind != ir.KindPointer && kind != ir.KindSlice && kind != ir.KindMap || leaf.Type.Elem == nil || r.byType[leaf.Type] || leaf.Input != code.InputArbitrary {
			continue
		}
		r.byType[leaf.Type] = true
		for _, g := range append([]*generation{r.input}, r.s.gens...) {
			if _, made := g.homes[leaf.Layout]; (made || g == r.input) && leaf.Type.Sharing != ir.Immutable {
				r.anyHome(r.homes(g, leaf.Layout))
			}
		}
		if r.anything(r.layout(leaf.Type.Elem)); kind == ir.KindMap {
			r.anything(r.layout(leaf.Type.Key))
		}
	}
}

func (r *reacher) anyHome(homes []home) {
	for _, h := range slices.Clone(homes) {
		if sp := (span{site: site{guard: term.True, region: h.region}, whole: true}); h.region == nil {
			r.wholeObject(h.object.id)
		} else if r.add(sp) {
			r.storedIn(sp.site)
		}
	}
}
