package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A span is some memory, where its guard holds.
type span struct {
	site       // with a region and no obj, every object in the region
	words Cell // from the site's offset
	whole bool // all of the object, whatever words says
}

func (sp span) wholeRegion() bool { return sp.region != nil && sp.obj == term.None }

// A writeSet is the memory that a call may write, besides what it allocates.
type writeSet struct {
	spans    []span
	firstNew objID
	firstGen int
	owner    *function
	outer    *writeSet
	pure     bool // it is that of a clause
}

// pointerTo returns the layout of a pointer to t.
func (m *Machine) pointerTo(t *ir.Type) *code.Layout { return m.program.PointerTo(t) }

// frameOf evaluates the frame targets of a call.
func (m *Machine) frameOf(s *State, e *entry) (spans []span) {
	for _, target := range e.fn.contract.Frame {
		guard := e.given
		if target.If != nil {
			guard = m.t.And(guard, m.truth(m.valueOnEntry(s, e, &ir.Clause{Pos: target.Pos, Text: target.Text, Expr: target.If}, guard)[0]))
		}
		l := m.layout(target.Expr.Type())
		ref := m.valueOnEntry(s, e, &ir.Clause{Pos: target.Pos, Text: target.Text, Expr: target.Expr}, guard)
		var named []span
		switch target.Kind {
		case ir.FramePointee:
			named = m.spansAt(s, ref, intCell(m.layout(l.Type.Elem).Size))
		case ir.FrameElements:
			named = m.spansAt(s, ref, m.times(ref[code.LenWord], m.layout(l.Type.Elem).Size))
		default:
			named = m.reachTo(s, target.Kind == ir.FrameReach, value{l, ref})
		}
		for _, sp := range named {
			sp.guard = m.t.And(guard, sp.guard)
			spans = append(spans, sp)
		}
	}
	return spans
}

func (m *Machine) spansAt(s *State, ref []Cell, words Cell) (spans []span) {
	for _, at := range m.sites(s, ref[code.ObjWord], ref[code.OffWord]) {
		spans = append(spans, span{site: at, words: words})
	}
	return spans
}

// checkWrite checks a write against the frames of the calls in progress.
func (m *Machine) checkWrite(s *State, obj, off, words Cell) {
	if s.proc.writes == nil || s.proc.top().fn.Unmonitored {
		return
	}
	for _, at := range m.sites(s, obj, off) {
		m.checkSpan(s, span{site: at, words: words})
	}
}

func (m *Machine) checkSpan(s *State, written span) {
	for set := s.proc.writes; set != nil; set = set.outer {
		if set.isNew(written) || written.region == nil && m.existing(s, written.id).perProcess() {
			continue
		}
		outside := m.outside(written, set)
		if set.pure {
			c := s.proc.clause.clause
			if c == nil {
				m.unsupported(s, "an expression with a side effect")
			}
			m.report(s, outside, failure{category: ir.CatContract, pos: c.Pos, clause: c, message: func(*reader) string {
				return "has a clause with a side effect, " + c.Text
			}})
			continue
		}
		pos := s.proc.position()
		f := failure{category: ir.CatAssigns, pos: pos, owner: set.owner, written: &written}
		f.message = func(r *reader) string {
			whose := "its"
			if set.owner.Func != m.instance.Func {
				whose = set.owner.Name + "'s"
			}
			return "can write " + r.placeName(written) + ", which " + whose + " assigns clause does not allow"
		}
		m.report(s, outside, f)
	}
}

func (set *writeSet) isNew(sp span) bool {
	if sp.region != nil {
		return sp.region.gen.index >= set.firstGen
	}
	return sp.id >= set.firstNew
}

// outside is when some word of a span is in none of a set's.
func (m *Machine) outside(written span, set *writeSet) term.ID {
	t := m.t
	conds := []term.ID{written.guard}
	word := m.word(written.off)
	if !written.words.is(1) || written.whole {
		word = t.VarIn("word", term.I64, 0, 1<<56)
		if !written.whole {
			conds = append(conds, m.within(word, m.word(written.off), m.word(written.words)))
		}
	}
	for _, sp := range set.spans {
		if sp.region != written.region || sp.id != written.id {
			continue
		}
		covers := sp.guard
		switch {
		case sp.wholeRegion():
			covers = t.And(covers, t.Bool(written.wholeRegion() || m.foundThrough(written.obj, set.spans)))
		case written.wholeRegion():
			continue
		case sp.region != nil:
			covers = t.And(covers, t.Eq(sp.obj, written.obj))
		}
		if !sp.whole {
			covers = t.And(covers, m.within(word, m.word(sp.off), m.word(sp.words)))
		}
		conds = append(conds, t.Not(covers))
	}
	return t.And(conds...)
}

// foundThrough reports whether an object's id was read, in any number of steps, from the inputs in some spans.
func (m *Machine) foundThrough(obj term.ID, spans []span) bool {
	for m.t.Op(obj) == term.OpApply && m.symbolGen[m.t.FuncOf(obj)] == m.input && len(m.t.Args(obj)) > 1 {
		obj = m.t.Args(obj)[0]
		if slices.ContainsFunc(spans, func(sp span) bool { return sp.obj == obj }) {
			return true
		}
	}
	return false
}

// havoc makes the memory in some spans arbitrary, or only the leaves of some types in it.
func (m *Machine) havoc(s *State, gen *generation, spans []span, only map[*ir.Type]bool) {
	for _, sp := range spans {
		if sp.guard == term.False || sp.region == nil && m.havocCells(s, gen, sp, only) {
			continue
		}
		l := &layer{kind: layerHavoc, gen: gen, only: only}
		if !sp.whole {
			l.off, l.size = m.word(sp.off), m.word(sp.words)
		}
		m.addLayer(s, sp.site, l)
	}
}

// havocCells is havoc for a few known cells of an object, which then needs no log.
func (m *Machine) havocCells(s *State, gen *generation, sp span, only map[*ir.Type]bool) bool {
	o := m.existing(s, sp.id)
	if o.kind != kindMemory && o.kind != kindMap || o.class.Size == 0 || o.kind == kindMap && only != nil && !only[o.class.Type] {
		return true
	}
	if sp.whole {
		sp.off, sp.words = Cell{}, o.words
	}
	if o.kind == kindMap || !sp.words.concrete() || sp.words.int() > maxGuardedWrites {
		return false
	}
	if o = m.writable(s, sp.id); !m.dense(o, sp.off, sp.words.int()) {
		return false
	}
	for at := sp.off.int(); at < sp.off.int()+sp.words.int(); {
		leaf := o.class.LeafAt(at)
		if (only == nil || only[leaf.Type]) && (leaf.Input == code.InputArbitrary || gen.abstract) {
			made := m.keepDefined(gen, m.arbitraryLeaf(source{gen: gen}, leaf.Layout), func() leafCells { return o.leafAt(at, leaf.Layout) })
			m.blend(o.cells[at:], sp.guard, made[:], leaf.Layout)
		}
		at += leaf.Size
	}
	return true
}
