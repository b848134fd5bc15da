package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A region is any number of objects of one class that the program did not allocate.
// Its ids are a range of their own, so intervals alone tell regions apart.
type region struct {
	index int
	kind  objectKind
	class *code.Layout // nil for boxes
	gen   *generation  // which gives the contents before any write
	apart bool         // no pointer has it as its home
}

// regionIDs is how many objects a region has.
const regionIDs = 1 << 31

func (r *region) firstID() objID { return objID(r.index+1) << regionShift }

// A generation is a source of arbitrary values: the target's inputs, or one havoc.
type generation struct {
	index    int
	abstract bool          // its values stand for ones that the program computes
	ofLoop   bool          // that is, over the iterations of a loop
	earlier  []*generation // whose objects its references may refer to, as well as its own
	objects  []candidate   // and these
	regions  map[regionKey]*region
	symbols  map[symbolKey]term.Func
	homes    map[*code.Layout][]home
}

type regionKey struct {
	kind  objectKind
	class *code.Layout
}

// A candidate is an allocated object that an arbitrary reference may refer to.
type candidate struct {
	id    objID
	kind  objectKind
	class *code.Layout
	words Cell
}

// inputMemory is what a machine knows of memory that the program did not allocate.
type inputMemory struct {
	input       *generation
	generations int
	regions     []*region
	strings     *region
	classes     []*code.Layout        // the structs that references have been made to
	pointees    map[*code.Layout]bool // the classes that references have been made to
	symbolGen   map[term.Func]*generation
	varGen      map[term.ID]*generation
	stringLen   term.Func
	asserted    []*ir.RuntimeType // that an input has been tested for
	metInput    bool              // something has been asked what such an input reaches
	textInputs
}

func (m *Machine) initInputs() {
	m.pointees, m.symbolGen, m.varGen = map[*code.Layout]bool{}, map[term.Func]*generation{}, map[term.ID]*generation{}
	m.input, m.textInputs, m.localHeaps = m.bareGeneration(), newTextInputs(), map[objID]bool{}
	m.strings = m.regionFor(m.input, kindString, m.layout(ir.Uint8))
	m.stringLen = m.t.DeclareIn("len", []term.Sort{term.I64}, term.I64, 0, m.maxLen(m.strings.class))
}

func (m *Machine) bareGeneration() *generation {
	m.generations++
	return &generation{index: m.generations, regions: map[regionKey]*region{}, symbols: map[symbolKey]term.Func{}, homes: map[*code.Layout][]home{}}
}

// newGeneration starts a havoc in s. Its references may refer to the allocated objects among spans.
func (m *Machine) newGeneration(s *State, abstract bool, spans []span) *generation {
	g := m.bareGeneration()
	g.abstract, g.earlier = abstract, append([]*generation{m.input}, s.gens...)
	for _, sp := range spans {
		if sp.region == nil {
			m.addCandidate(s, g, sp.id)
		}
	}
	s.gens = append(slices.Clip(s.gens), g)
	return g
}

func (m *Machine) addCandidate(s *State, g *generation, id objID) bool {
	o := m.object(s, id)
	if o == nil || o.freed || o.kind != kindMemory && o.kind != kindMap || o.perProcess() ||
		slices.ContainsFunc(g.objects, func(c candidate) bool { return c.id == id }) {
		return false
	}
	g.objects = append(g.objects, candidate{id, o.kind, o.class, o.words})
	return true
}

// exposeToInputs lets inputs refer to a static object. If any were made that could have, the pass starts again.
func (m *Machine) exposeToInputs(s *State, id objID) {
	if !m.target.Kind.Closed() && m.addCandidate(s, m.input, id) && m.holdsPointee(m.object(s, id).class, true) {
		m.forgetInputs()
	}
}

// noteClass records that there are objects of a class, into which other references may point.
func (m *Machine) noteClass(class *code.Layout) {
	if class.IsLeaf() || slices.Contains(m.classes, class) {
		return
	}
	m.classes = append(m.classes, class)
	if m.holdsPointee(class, false) {
		m.forgetInputs()
	}
}

// holdsPointee reports whether a reference that has been made could have pointed into an object of a class.
func (m *Machine) holdsPointee(class *code.Layout, itself bool) bool {
	return itself && m.pointees[class] || slices.ContainsFunc(class.Fields, func(f code.Member) bool {
		return f.Size > 0 && m.holdsPointee(f.Class, true)
	})
}

func (m *Machine) forgetInputs() {
	clear(m.input.homes)
	clear(m.input.symbols)
	clear(m.pointees)
	m.restart()
}

func (m *Machine) regionFor(g *generation, kind objectKind, class *code.Layout) *region {
	key := regionKey{kind, class}
	if g.regions[key] == nil {
		g.regions[key] = &region{index: len(m.regions), kind: kind, class: class, gen: g}
		m.regions = append(m.regions, g.regions[key])
	}
	return g.regions[key]
}

// regionOf returns the region that an id without if-then-elses is in, or nil.
func (m *Machine) regionOf(id term.ID) *region {
	lo, hi, ok := m.t.Range(id)
	if i := lo>>regionShift - 1; ok && lo >= firstRegion && lo>>regionShift == hi>>regionShift && i < int64(len(m.regions)) {
		return m.regions[i]
	}
	return nil
}

// maxLen is the longest array of a layout that the runtime could allocate.
func (m *Machine) maxLen(elem *code.Layout) int64 {
	if m.target.Narrow {
		return (1<<31 - 1) / max(elem.Size, elem.Bytes/2, 1)
	}
	return 1 << 48 / max(elem.Bytes, 1)
}

// A site is one object that a reference may be to: an allocated one, or one in a region.
type site struct {
	guard  term.ID
	region *region
	id     objID   // if region is nil
	obj    term.ID // the id as a term; None until it is needed
	off    Cell
}

// sites returns the objects that a reference may be to, leaving out nil.
func (m *Machine) sites(s *State, obj, off Cell) []site {
	if obj, off = s.pins.of(obj), s.pins.of(off); obj.concrete() && obj.int() < firstRegion {
		if obj.int() == 0 {
			return nil
		}
		return []site{{guard: term.True, id: obj.int(), off: off}}
	}
	var found []site
	for _, a := range m.alternatives(m.word(obj)) {
		at := site{guard: a.guard, region: m.regionOf(a.leaf), obj: a.leaf, off: off}
		if at.region == nil {
			id := m.cell(a.leaf)
			if !id.concrete() {
				m.unsupported(s, "a reference that cannot be traced to its object")
			}
			at.id = id.int()
		}
		if holds, known := m.recall(s, a.guard); (at.id != 0 || at.region != nil) && (holds || !known) {
			found = append(found, at)
		}
	}
	if len(found) > 1 && !off.concrete() {
		for i := range found {
			found[i].off = m.cell(m.given(found[i].guard, off.Sym))
		}
	}
	return found
}

// nonNilSites returns sites for a reference that is being used, and so is not nil.
func (m *Machine) nonNilSites(s *State, obj, off Cell) []site {
	found := m.sites(s, obj, off)
	if len(found) == 1 {
		found[0].guard = term.True
	}
	return found
}

// given simplifies x on the assumption that guard holds.
func (m *Machine) given(guard, x term.ID) term.ID {
	facts := map[term.ID]term.ID{}
	for _, c := range m.extend(nil, guard).since(nil) {
		facts[c], facts[m.t.Not(c)] = term.True, term.False
	}
	return m.t.Substitute(x, facts)
}

func (m *Machine) objTerm(at site) term.ID {
	if at.obj == term.None {
		return m.t.Int64(at.id)
	}
	return at.obj
}

// newestGeneration returns the index of the latest generation that x depends on.
func (m *Machine) newestGeneration(x term.ID) (newest int) {
	m.t.Symbols(x, func(symbol term.ID) {
		g := m.varGen[symbol]
		if m.t.Op(symbol) == term.OpApply {
			g = m.symbolGen[m.t.FuncOf(symbol)]
		}
		if g != nil {
			newest = max(newest, g.index)
		}
	})
	return newest
}
