package exec

import (
	"cmp"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// This file has the values that are arbitrary in CIVL-IR text and cannot be in Go. Most are
// left out until the program does something that could tell, and then the pass starts again.

// textInputs is what a machine has learnt of them.
type textInputs struct {
	ends            bool                         // a pointer may be just past its array
	undefinedInputs bool                         // what an input points to may be undefined
	newCollections  bool                         // a $new has made collections of pointers, which are only ever to inputs
	sums            map[[2]Cell]bool             // the results of arithmetic on pointers that an input could equal
	voidTypes       []*code.Layout               // what a void pointer may point to
	callees         map[*code.Layout][]*function // what a function pointer of a type may be
	holders         map[term.ID]site             // of the arrays that were read from inputs
}

func newTextInputs() textInputs {
	return textInputs{sums: map[[2]Cell]bool{}, callees: map[*code.Layout][]*function{}, holders: map[term.ID]site{}}
}

// arbitraryLeaf returns any value of a type that is neither a struct nor an array.
func (m *Machine) arbitraryLeaf(src source, l *code.Layout) leafCells {
	cells := m.plainLeaf(src, l)
	if !m.target.Textual {
		return cells
	}
	if r := src.scope.region; m.newCollections && r != nil && r.apart && l.Type.Kind == ir.KindPointer {
		m.bounded.set("the pointers in a $new collection were not tried at the program's own objects", ir.Pos{})
	}
	if l.Type.Kind == ir.KindPointer && l.Type.Elem == nil {
		for _, to := range m.voidTypes {
			typed := m.pointerTo(to.Type)
			cells = m.iteLeaf(m.anyOf(src, typed, "cast", term.Bool), m.plainLeaf(src, typed), cells, l)
		}
	}
	for _, fn := range m.callees[l] {
		named := src
		named.scope.sorts += fn.Name + shortPos(fn.Pos)
		cells = m.iteLeaf(m.anyOf(named, l, "is", term.Bool), leafCells{intCell(fn.tag)}, cells, l)
	}
	if m.target.AsksDefined {
		cells[0].Undef = m.mayBeUndefined(src, l, cells)
	}
	return cells
}

// mayBeUndefined returns when an arbitrary leaf is undefined, or None. What a contract or an
// invariant leaves open may be, and so may what an input points to, if the contract asks.
func (m *Machine) mayBeUndefined(src source, l *code.Layout, cells leafCells) term.ID {
	r := src.scope.region
	if r != nil && (r.apart || r.kind != kindMemory) || !src.gen.abstract && (r == nil || !m.undefinedInputs || src.gen != m.input) {
		return term.None
	}
	when := m.anyOf(src, l, "undefined", term.Bool)
	if l.Type.Sharing == ir.Owned || l.HasRefs && l.Type.Sharing != ir.Immutable && !src.gen.abstract {
		when = m.t.And(when, m.isZero(cells[0]))
	}
	return orNone(when)
}

// askDefined is told that the program asks whether a value of a layout is defined. Arrays,
// functions and processes are left out, as each use of one asks that.
func (m *Machine) askDefined(s *State, l *code.Layout) {
	context, kind := s.proc.clause, l.Type.Kind
	if !m.target.AsksDefined || m.target.Kind.Closed() || m.undefinedInputs || kind == ir.KindFunc || kind == ir.KindProc || l.Type.Sharing == ir.Owned {
		return
	}
	if context == nil || context.entry == nil || context.clause == nil || context.entry.fn.Func != m.instance.Func {
		return
	}
	if category := context.clause.Category; category == ir.CatRequires || category == ir.CatEnsures {
		m.undefinedInputs = true
		m.forgetInputs()
	}
}

func orNone(cond term.ID) term.ID {
	if cond == term.False {
		return term.None
	}
	return cond
}

// keepDefined makes what a loop has forgotten undefined only where it was before.
func (m *Machine) keepDefined(gen *generation, made leafCells, before func() leafCells) leafCells {
	if gen.ofLoop && made[0].Undef != term.None {
		made[0].Undef = orNone(m.t.And(made[0].Undef, undefined(before()[0])))
	}
	return made
}

// inBounds makes an input pointer nil unless it is within its object, whose size CIVL-IR text can ask about.
func (m *Machine) inBounds(pointer leafCells, h home, l *code.Layout) leafCells {
	end := pointer[code.OffWord]
	if !m.ends || len(h.dims) > 0 {
		end = m.plus(end, max(m.layout(l.Type.Elem).Size, 1))
	}
	size := m.regionWords(site{region: h.region, obj: m.word(pointer[code.ObjWord])})
	return m.iteLeaf(m.t.Le(m.word(end), m.word(size)), pointer, leafCells{}, l)
}

// relate is told that two pointers are taken to be into one array. Then an input may be its end.
func (m *Machine) relate(s *State, p, q []Cell) {
	x, y := s.pins.of(p[code.ObjWord]), s.pins.of(q[code.ObjWord])
	if !m.target.Textual || m.ends || x.Sym == y.Sym {
		return
	}
	isInput := func(at site) bool { return at.region != nil && at.region.gen == m.input && !m.t.IsConst(at.obj) }
	if slices.ContainsFunc(slices.Concat(m.sites(s, x, Cell{}), m.sites(s, y, Cell{})), isInput) {
		m.ends = true
		m.forgetInputs()
	}
}

// comparePointers is told that p, which may be arbitrary, is compared with q.
func (m *Machine) comparePointers(s *State, p, q []Cell) {
	if !m.target.Textual || p[code.ObjWord].concrete() {
		return
	}
	if m.sums[[2]Cell(q)] {
		m.relate(s, p, q)
	}
	for _, at := range m.sites(s, q[code.ObjWord], Cell{}) {
		m.castTo(s, p, m.classAt(s, at))
	}
}

// castTo is told that the program asks whether a pointer is to a value of a layout.
func (m *Machine) castTo(s *State, p []Cell, to *code.Layout) {
	if !m.target.Textual || to.Size == 0 || slices.Contains(m.voidTypes, to) {
		return
	}
	if slices.ContainsFunc(m.sites(s, p[code.ObjWord], Cell{}), func(at site) bool { return at.region != nil && at.region.class == m.layout(nil) }) {
		m.voidTypes = append(m.voidTypes, to)
		m.forgetInputs()
	}
}

// sameFunction is f == g, for the function pointers of CIVL-IR text. Those to a nested function
// are equal if they share its surroundings.
func (m *Machine) sameFunction(s *State, l *code.Layout, f, g []Cell) term.ID {
	m.compareFunctions(l, f, g)
	m.compareFunctions(l, g, f)
	t := m.t
	cases := []term.ID{m.isZero(f[code.TagWord]), m.sameWord(f[code.BoxWord], g[code.BoxWord])}
	for _, x := range m.sites(s, f[code.BoxWord], Cell{}) {
		for _, y := range m.sites(s, g[code.BoxWord], Cell{}) {
			if x.region != nil || y.region != nil {
				continue
			}
			a, b := m.existing(s, x.id), m.existing(s, y.id)
			if slices.EqualFunc(a.class.Fields, b.class.Fields, func(p, q code.Member) bool { return p == q }) {
				cases = append(cases, t.And(x.guard, y.guard, m.equal(s, a.class, a.cells, b.cells)))
			}
		}
	}
	return t.And(m.sameWord(f[code.TagWord], g[code.TagWord]), t.Or(cases...))
}

// compareFunctions is told that f, which may be arbitrary, is compared with g.
func (m *Machine) compareFunctions(l *code.Layout, f, g []Cell) {
	if !slices.ContainsFunc(m.alternatives(m.word(f[code.TagWord])), func(a alternative) bool { return !m.t.IsConst(a.leaf) }) {
		return
	}
	for _, a := range m.alternatives(m.word(g[code.TagWord])) {
		switch fn := m.functionOf(m.cell(a.leaf).int()); {
		case fn == nil || slices.Contains(m.callees[l], fn):
		case len(fn.Free) > 0:
			m.bounded.set("an arbitrary function pointer was not tried at the nested function "+fn.Name, fn.Pos)
		default:
			m.callees[l] = append(m.callees[l], fn)
			m.forgetInputs()
		}
	}
}

// newValue returns the value of a $new. Its pointers may be to any object that the program can get at.
func (m *Machine) newValue(s *State, l *code.Layout) []Cell {
	direct, collected := pointersIn(l.Type, map[*ir.Type]bool{})
	if !direct && !collected {
		return m.arbitrary(s, m.input, l)
	}
	spans := m.reach(s, m.variables(s)...)
	if collected {
		m.newCollections = m.newCollections || len(spans) > 0
		return m.arbitrary(s, m.input, l)
	}
	return m.arbitrary(s, m.newGeneration(s, false, spans), l)
}

// pointersIn reports whether a type holds pointers to data, outside and inside collections.
func pointersIn(t *ir.Type, seen map[*ir.Type]bool) (direct, collected bool) {
	if t.Kind == ir.KindSlice && !seen[t] {
		seen[t] = true
		direct, collected = pointersIn(t.Elem, seen)
		return false, direct || collected
	}
	for _, f := range t.Fields {
		d, c := pointersIn(f.Type, seen)
		direct, collected = direct || d, collected || c
	}
	return direct || t.Kind == ir.KindPointer, collected
}

// variables returns the live values of all processes, and pointers to the globals.
func (m *Machine) variables(s *State) (values []value) {
	procs := slices.Clone(cmp.Or(s.host, s).procs)
	for p := s.proc; p.outer != nil; p = p.outer {
		procs = append(procs, p)
	}
	for _, p := range procs {
		for f, slot := range p.live {
			values = append(values, value{slot.Layout, p.cells(f, slot)})
		}
	}
	for _, id := range m.staticsInUse() {
		if from := m.atStart[id].origin; !from.indirect {
			values = append(values, value{m.pointerTo(from.variable.T), []Cell{intCell(id), {}}})
		}
	}
	return values
}
