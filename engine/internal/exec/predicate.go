package exec

import (
	"maps"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A claim is one step of a clause that uses memory predicates: it names an object, or declines to.
//
// A clause holds if there is some way to choose which of its fresh operands count as named. So each
// fresh forks: one execution claims the object, and in the other it is false. That is what lets
// fresh(p) && a || fresh(p) && b mean fresh(p) && (a || b).
type claim struct {
	prev     *claim
	obj      Cell // 0 if no object is named
	owned    bool
	declined term.ID // when the predicate could have held; None if it did
	number   int64
}

func (c *claim) all(yield func(*claim) bool) {
	for c != nil && yield(c) {
		c = c.prev
	}
}

func (p *Proc) addClaim(c claim) {
	if c.prev = p.claims; c.prev != nil {
		c.number = c.prev.number + 1
	}
	p.claims = &c
}

// pins gives the known values of some terms: the path of their state says that they are equal.
// It is never modified in place.
type pins map[term.ID]Cell

// firstPin is where pinned ids start within a region, clear of the small numbers that solvers pick.
const firstPin = 1 << 20

func (p pins) of(c Cell) Cell {
	if !c.concrete() && len(p) > 0 {
		if known, ok := p[c.Sym]; ok {
			c.Bits, c.Sym = known.Bits, known.Sym
		}
	}
	return c
}

func (p pins) apply(cells []Cell) []Cell {
	if len(p) == 0 {
		return cells
	}
	cells = slices.Clone(cells)
	for i, c := range cells {
		cells[i] = p.of(c)
	}
	return cells
}

func (p pins) common(q pins) pins {
	if maps.Equal(p, q) {
		return p
	}
	p = maps.Clone(p)
	maps.DeleteFunc(p, func(x term.ID, c Cell) bool { known, ok := q[x]; return !ok || known != c })
	return p
}

// sameStructure reports whether two states have the same links in what memory predicates built.
// Merging them otherwise would undo the pinning.
func (m *Machine) sameStructure(a, b *State) bool {
	if !maps.Equal(a.pins, b.pins) || len(a.pins) == 0 {
		return len(a.pins)+len(b.pins) == 0
	}
	for f, slot := range a.proc.live {
		if slot.Type.Kind == ir.KindPointer && !slices.Equal(a.proc.cells(f, slot), b.proc.cells(f, slot)) {
			return false
		}
	}
	links := func(log *layer) (stores []*layer) {
		for l := range log.layers(nil) {
			if l.kind == layerStore && l.leaf.Type.Kind == ir.KindPointer {
				stores = append(stores, l)
			}
		}
		return stores
	}
	return !slices.ContainsFunc(m.regions, func(r *region) bool {
		return a.log(r) != b.log(r) && !slices.Equal(links(a.log(r)), links(b.log(r)))
	})
}

func predicateFunction(name ir.SystemName) systemFunc {
	switch name {
	case ir.SysWriteSet:
		// The process holds the set, as its claims and its clause's ledger. The pointer is only a token.
		return func(*Machine, *sysCall) {}
	case ir.SysFreshRef, ir.SysOwnedRef:
		return (*Machine).fresh
	case ir.SysInRangeRef:
		return (*Machine).inRange
	case ir.SysObeysRef:
		return (*Machine).obeys
	case ir.SysFresh, ir.SysOwned, ir.SysInRange, ir.SysObeys:
		return func(m *Machine, c *sysCall) {
			m.unsupported(c.s, "a memory predicate that is not called by name from a clause")
		}
	}
	return nil
}

// operand returns the ledger of the clause, and the value that the i'th argument refers to.
func (m *Machine) operand(c *sysCall, i int) (*ledger, value) {
	context := c.s.proc.clause
	if context == nil || context.ledger == nil {
		m.unsupported(c.s, "a memory predicate outside a clause")
	}
	l := m.layout(c.params[i].Type.Elem)
	cells := make([]Cell, l.Size)
	m.read(c.s, cells, c.arg(i)[code.ObjWord], c.arg(i)[code.OffWord], l, code.InputArbitrary)
	return context.ledger, value{l, c.s.pins.apply(cells)}
}

// freshness is the parts of fresh or owned, of one operand.
type freshness struct {
	sites    []site // in which the object may be
	eligible term.ID
	sized    term.ID
	count    Cell
}

// fresh is both fresh and owned.
func (m *Machine) fresh(c *sysCall) {
	s, t := c.s, m.t
	book, v := m.operand(c, 0)
	owned := c.fn.System == ir.SysOwnedRef
	f := m.freshness(c, book, v, owned)
	obj := v.cells[code.ObjWord]
	if m.explainer != nil {
		c.result[0] = boolCell(m.explainer.fresh(c, v, f))
		return
	}
	holds := t.And(f.eligible, f.sized, m.unclaimed(s, obj))
	if !book.builds && !obj.concrete() {
		// Unless they are pruned, the ways through a structure that is only known symbolically multiply.
		if _, ok := m.possible(s, holds); !ok {
			holds = term.False
		}
	}
	if !m.mayDecline(c, holds) {
		return
	}
	if book.builds {
		m.constrain(s, t.And(f.eligible, f.sized))
		obj = m.pin(c, book, v, f)
		holds = m.unclaimed(s, obj)
	}
	if holds == term.False {
		m.endPath()
	}
	m.constrain(s, holds)
	s.proc.addClaim(claim{obj: obj, owned: owned})
	c.result[0] = boolCell(true)
}

// mayDecline forks off the execution in which a predicate is false. It reports whether the predicate can hold as well.
func (m *Machine) mayDecline(c *sysCall, holds term.ID) bool {
	if holds == term.False {
		return false
	}
	other := m.fork(c.s)
	other.proc.addClaim(claim{declined: holds})
	m.finishCall(other, c.in, []Cell{boolCell(false)})
	m.walk.later = append(m.walk.later, other)
	return true
}

func (m *Machine) freshness(c *sysCall, book *ledger, v value, owned bool) freshness {
	s, t := c.s, m.t
	f := freshness{sized: term.True}
	var cases []term.ID
	for _, at := range m.sites(s, v.cells[code.ObjWord], offsetOf(v)) {
		allowed := term.True
		if at.guard = t.And(at.guard, t.Not(m.isFreed(s, at))); at.guard == term.False {
			continue
		}
		if e := book.exitOf; e != nil && !e.allocated(at) {
			if allowed = term.False; owned {
				allowed = m.wasOwned(e, m.objTerm(at))
			}
		}
		if allowed != term.False {
			f.sites, cases = append(f.sites, at), append(cases, t.And(at.guard, allowed))
		}
	}
	f.eligible = t.And(t.Not(undefined(v.cells[code.ObjWord])), t.Or(cases...))
	if len(c.params) < 3 {
		if m.ends && v.Type.Kind == ir.KindPointer {
			f.sized = m.summable(s, v.cells, intCell(1), m.layout(v.Type.Elem))
		}
		return f
	}
	f.count = c.integer(m, 1)
	n, sort := m.term(c.arg(1)[0], c.sort(1)), c.sort(1)
	f.sized = t.And(t.Le(t.Const(sort, 0), n), t.Le(t.Const(term.I64, 0), m.word(f.count)), t.Eq(t.Convert(sort, m.word(f.count)), n))
	switch v.Type.Kind {
	case ir.KindSlice:
		f.sized = t.And(f.sized, t.Eq(m.word(v.cells[code.LenWord]), m.word(f.count)))
	case ir.KindMap:
		f.sized = t.And(f.sized, t.Eq(m.word(m.mapLen(s, v.cells[0], v.Layout)), m.word(f.count)))
	default:
		elem := m.layout(v.Type.Elem)
		if elem.Size == 0 {
			elem = m.bytes()
		}
		f.sized = t.And(f.sized, t.Le(m.word(f.count), t.Int64(m.maxLen(elem))), m.summable(s, v.cells, f.count, elem))
	}
	return f
}

func offsetOf(ref value) Cell {
	if ref.Type.Kind == ir.KindMap {
		return Cell{}
	}
	return ref.cells[code.OffWord]
}

// allocated reports whether an object has been made since a call began.
func (e *entry) allocated(at site) bool {
	if at.region != nil {
		return at.region.gen.index >= e.firstGen
	}
	return at.id >= e.firstNew
}

// An ownership says that a call's requires called an object owned, where a condition holds.
type ownership struct{ when, obj term.ID }

func (m *Machine) wasOwned(e *entry, obj term.ID) term.ID {
	var cases []term.ID
	for _, o := range e.owned {
		cases = append(cases, m.t.And(o.when, m.t.Eq(obj, o.obj)))
	}
	return m.t.Or(cases...)
}

// unclaimed is when an object is none of those named so far.
func (m *Machine) unclaimed(s *State, obj Cell) term.ID {
	var conds []term.ID
	for c := range s.proc.claims.all {
		if !c.obj.is(0) {
			conds = append(conds, m.t.Not(m.sameWord(obj, c.obj)))
		}
	}
	return m.t.And(conds...)
}

// pin builds the object that an assumed fresh names, by giving it a constant id. That loses no
// execution: the objects of a region are interchangeable, and the only other constants in it are
// those of earlier claims. From then on the solver is not needed to tell the claimed objects apart.
func (m *Machine) pin(c *sysCall, book *ledger, v value, f freshness) Cell {
	s := c.s
	id := int64(firstPin)
	if s.proc.claims != nil {
		id += s.proc.claims.number + 1
	}
	built := slices.Clone(v.cells)
	var moves []relocation
	for _, at := range f.sites {
		switch {
		case at.region == nil || m.t.IsConst(at.obj):
			moves = append(moves, relocation{at, m.objTerm(at)})
		case book.exitOf == nil || book.exitOf.allocated(at):
			moves = append(moves, relocation{at, m.t.Int64(at.region.firstID() + id)})
		default:
			moves = append(moves, m.handedOver(book.exitOf, at)...)
		}
	}
	obj, off := m.relocate(s, moves)
	if built[code.ObjWord] = obj; v.Type.Kind != ir.KindMap {
		built[code.OffWord] = off
	}
	if v.Type.Kind == ir.KindSlice && len(c.params) > 2 && f.count.concrete() {
		built[code.LenWord] = f.count
	}
	known := pins{}
	maps.Copy(known, s.pins)
	for i, was := range v.cells {
		if !was.concrete() && was.Sym != built[i].Sym {
			known[was.Sym] = built[i]
		}
	}
	s.pins = known
	if ref := c.arg(0); ref[code.ObjWord].concrete() && ref[code.ObjWord].int() >= s.proc.writes.firstNew && isObject(ref[code.ObjWord].int()) {
		m.write(s, ref[code.ObjWord], ref[code.OffWord], built, v.Layout) // a variable of the clause; other places are read through the pins
	}
	return built[code.ObjWord]
}

// A relocation says that a reference that is to a site is to the object with some id.
type relocation struct {
	site
	to term.ID
}

// handedOver divides a site among the objects that a call was given to own.
func (m *Machine) handedOver(e *entry, at site) (moves []relocation) {
	var others []term.ID
	for _, o := range e.owned {
		for _, a := range m.alternatives(o.obj) {
			if m.regionOf(a.leaf) == at.region && !slices.Contains(others, a.leaf) {
				part := at
				for _, other := range others {
					if !m.t.IsConst(other) || !m.t.IsConst(a.leaf) {
						part.guard = m.t.And(part.guard, m.t.Not(m.t.Eq(at.obj, other)))
					}
				}
				part.guard = m.t.And(part.guard, m.t.Eq(at.obj, a.leaf))
				moves, others = append(moves, relocation{part, a.leaf}), append(others, a.leaf)
			}
		}
	}
	return moves
}

// relocate returns a reference that is equal to one with some sites, and that has only one site
// for each object, under a simple condition. Otherwise the sites would multiply with each link of a list.
func (m *Machine) relocate(s *State, moves []relocation) (obj, off Cell) {
	t := m.t
	if len(moves) == 0 {
		m.endPath()
	}
	var targets []term.ID
	which, off := t.VarIn("object", term.I64, 0, int64(len(moves))), moves[0].off
	if slices.ContainsFunc(moves, func(mv relocation) bool { return mv.off != off }) {
		off = m.cell(t.VarIn("offset", term.I64, 0, 1<<56))
	}
	for _, mv := range moves {
		if !slices.Contains(targets, mv.to) {
			if targets = append(targets, mv.to); len(targets) == 1 {
				obj = m.cell(mv.to)
			} else {
				obj = m.iteCell(t.Eq(which, t.Int64(int64(len(targets)-1))), m.cell(mv.to), obj, term.I64)
			}
		}
	}
	for _, mv := range moves {
		same := t.And(t.Eq(m.objTerm(mv.site), mv.to), m.sameWord(mv.off, off))
		if len(targets) > 1 {
			same = t.And(same, t.Eq(which, t.Int64(int64(slices.Index(targets, mv.to)))))
		}
		m.constrain(s, t.Implies(mv.guard, same))
	}
	return obj, off
}

func (m *Machine) inRange(c *sysCall) {
	t := m.t
	_, v := m.operand(c, 1)
	lo, p, hi := c.s.pins.apply(c.arg(0)), v.cells, c.s.pins.apply(c.arg(2))
	inArray := t.And(t.Not(undefined(p[code.ObjWord])), t.Not(m.isZero(p[code.ObjWord])),
		m.sameArray(c.s, p, lo, m.layout(v.Type.Elem)), m.sameArray(c.s, p, hi, m.layout(v.Type.Elem)))
	between := t.And(t.Le(m.word(lo[code.OffWord]), m.word(p[code.OffWord])), t.Le(m.word(p[code.OffWord]), m.word(hi[code.OffWord])))
	if m.explainer != nil {
		m.explainer.inRange(c, v, inArray, between)
	}
	c.result[0] = m.cell(t.And(inArray, between))
}

// takesWriteSet reports whether fn is a memory predicate, or a part of a clause that uses one.
func takesWriteSet(fn *function) bool {
	return fn.Spec && len(fn.Params) > 0 && fn.Params[len(fn.Params)-1].T == ir.VoidPointer
}

// recursesFinitely reports whether a memory predicate that calls itself, from a frame with some
// registers, seems to be counting a known number down or walking over known objects. Such a
// recursion is not held to -unwind. Arguments that can have only one value are given it.
func (m *Machine) recursesFinitely(s *State, fn *function, before, args []Cell) bool {
	for _, param := range fn.code.Params {
		if !param.Type.IsInteger() {
			continue
		}
		arg := &args[param.Reg]
		if !arg.concrete() && *arg != before[param.Reg] {
			if values, ok := m.values(s, arg.Sym, 1); ok && len(values) == 1 {
				*arg = m.cell(values[0].value)
			}
		}
		if (arg.concrete() || m.t.IsConst(arg.Sym)) && *arg != before[param.Reg] {
			return true
		}
	}
	last := s.proc.claims
	return !s.proc.clause.ledger.builds && last != nil && last.obj.concrete() && !last.obj.is(0)
}
