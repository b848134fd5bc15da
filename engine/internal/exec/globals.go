package exec

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// staticMemory holds the objects that exist before a target starts. They are made on first use, and kept for every pass.
type staticMemory struct {
	initial []*Object // as initialization leaves them, by id
	atStart []*Object // as the target finds them: in an open target, some are arbitrary
	texts   map[string]objID
	globals map[globalKey]*global
	ran     map[*ir.Func]string // the initializers that have run, with why they failed

	perProcess map[int64][]objID // each process's own variables, in order of their names

	initializingFor *origin
}

type globalKey struct {
	variable *ir.Var
	process  int64
}

type global struct {
	id          objID
	initialized bool
	failure     string
	started     bool // atStart has its object
	exposed     bool
	escapes     bool
}

func newStaticMemory() staticMemory {
	return staticMemory{
		initial: []*Object{nil}, atStart: []*Object{nil},
		texts: map[string]objID{}, globals: map[globalKey]*global{}, ran: map[*ir.Func]string{}, perProcess: map[int64][]objID{},
	}
}

func (m *Machine) addStatic(o *Object) objID {
	if objID(len(m.initial)) == firstDynamic {
		m.exhausted = "initialization allocates too many objects"
		panic(endOfPass{})
	}
	m.initial, m.atStart = append(m.initial, o), append(m.atStart, o)
	return objID(len(m.initial) - 1)
}

func (m *Machine) globalAt(s *State, x *code.Extra) objID {
	l := linkAt(s, x)
	if l.id != 0 {
		return l.id
	}
	id := m.global(s, x.Var)
	if !x.Var.Global.PerProcess && !s.initializing {
		l.id = id
	}
	return id
}

// global returns the object of a package-level variable, preparing it on first use.
func (m *Machine) global(s *State, v *ir.Var) objID {
	key := globalKey{variable: v}
	if v.Global.PerProcess {
		key.process = s.proc.id
	}
	g := m.globals[key]
	if g == nil {
		o := m.newArray(m.layout(v.T), intCell(1))
		o.origin = &origin{variable: v, process: key.process}
		g = &global{id: m.addStatic(o), started: v.Global.PerProcess}
		if m.globals[key] = g; v.Global.PerProcess {
			own := append(m.perProcess[key.process], g.id)
			slices.SortFunc(own, func(a, b objID) int {
				return cmp.Compare(m.initial[a].origin.variable.Name, m.initial[b].origin.variable.Name)
			})
			m.perProcess[key.process] = own
		}
	}
	usage := ir.Usage{Mutability: ir.Frozen}
	if !g.started && !s.initializing && !m.target.Kind.Closed() {
		if usage = (ir.Usage{Escapes: true}); v.Global.Usage != nil {
			usage = v.Global.Usage()
		}
	}
	if !g.started && usage.Mutability != ir.Mutable {
		m.initialize(g, v)
		if g.failure != "" {
			m.unsupported(s, fmt.Sprintf("the initializer of %s: %s", v.Name, g.failure))
		}
	}
	if !g.started && !s.initializing {
		g.started, g.escapes, g.exposed = true, usage.Escapes, usage.Exposed
		m.open(s, g, usage.Mutability)
	}
	if g.exposed && !s.initializing {
		m.restOnText("no package that imports " + v.Global.Package + " assigns to its variable " + v.Name)
	}
	if g.escapes {
		m.exposeToInputs(s, g.id)
	}
	return g.id
}

// initialize runs a variable's initializer, if it has one that has not run.
func (m *Machine) initialize(g *global, v *ir.Var) {
	if g.initialized || v.Global.Init == nil || v.Global.Eager && m.target.Kind.Closed() {
		return
	}
	g.initialized = true
	f := v.Global.Init()
	if f == nil {
		return
	}
	if _, ran := m.ran[f]; !ran {
		// If the pass is interrupted, the variable is left half made.
		m.ran[f], g.failure = "", ""
		failure := "it was interrupted"
		defer func() { m.ran[f], g.failure = failure, failure }()
		failure = m.runInitializer(m.function(f), v)
	}
	g.failure = m.ran[f]
}

// runInitializer executes a function straight into the static memory. That needs it to have just one execution.
func (m *Machine) runInitializer(fn *function, v *ir.Var) (failure string) {
	outerPass, outerOrigin, outerBound, outerQuiet := m.pass, m.initializingFor, m.bound, m.quiet
	defer func() { m.pass, m.initializingFor, m.bound, m.quiet = outerPass, outerOrigin, outerBound, outerQuiet }()
	m.pass, m.initializingFor, m.bound, m.quiet = m.newPass(plan{unwind: m.Unwind}), &origin{variable: v, indirect: true}, nil, 0
	s := m.newState()
	s.initializing = true
	ends := 0
	m.attempt(func() {
		m.enter(s, m.callable(fn), nil, nil)
		s.proc.top().barrier = true
		m.explore(s, func(end *State) {
			if ends++; end.stop != returned || end.path != nil {
				failure = "it panics, blocks or depends on chance"
			}
		})
	})
	switch m.standing = append(m.standing, m.restsOn...); {
	case m.undecided.text != "":
		return m.undecided.text
	case ends != 1:
		return "it does not have exactly one outcome"
	}
	return failure
}

// open makes arbitrary what may have changed, in a variable, since initialization.
func (m *Machine) open(s *State, g *global, mutability ir.Mutability) {
	switch mutability {
	case ir.Mutable:
		m.atStart[g.id] = m.arbitraryObject(s, m.initial[g.id], g.id)
	case ir.Fixed:
		var opened []objID
		var visit func(id objID)
		visit = func(id objID) {
			m.references(m.initial[id], func(ref Cell) {
				if !ref.concrete() || !isObject(ref.int()) {
					return
				}
				switch o := m.initial[ref.int()]; {
				case o.kind == kindBox || holdsRows(o):
					visit(ref.int())
				case o.kind != kindString && m.atStart[ref.int()] == o && ref.int() != g.id:
					m.atStart[ref.int()] = m.arbitraryObject(s, o, ref.int())
					opened = append(opened, ref.int())
				}
			})
		}
		visit(g.id)
		stale := false
		for _, id := range opened {
			stale = m.addCandidate(s, m.input, id) && m.holdsPointee(m.initial[id].class, true) || stale
		}
		if stale {
			m.forgetInputs()
		}
	}
}

// arbitraryObject returns an object like o whose contents are inputs.
func (m *Machine) arbitraryObject(s *State, o *Object, id objID) *Object {
	made := &Object{kind: o.kind, class: o.class, words: o.words, origin: o.origin}
	made.log = &layer{kind: layerHavoc, guard: term.True, gen: m.input}
	if o.kind == kindMemory && !o.class.HasRefs && o.class.Size > 0 && o.words.int() <= maxGuardedWrites {
		c := contents{log: made.log, obj: m.t.Int64(id)}
		for at := range o.words.int() {
			made.cells = append(made.cells, m.readLeaf(s, c, m.t.Int64(at), o.class.LeafAt(at))[0])
		}
		made.log = nil
	}
	return made
}
