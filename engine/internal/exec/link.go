package exec

import (
	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/ir"
)

// Tags tell which function or dynamic type a value has; 0 is nil. An input's tag is
// any number up to maxTypeTag. Known types count down from there, so that a solver's
// small numbers mean "some other type", and known functions lie above it.
const maxTypeTag = 1 << 20

// A linker numbers functions and types in the order in which this machine meets them,
// so that its terms do not depend on what other targets have compiled.
type linker struct {
	functions map[*ir.Func]*function
	parts     map[*code.Func]*function
	layouts   map[*ir.Type]*code.Layout // quicker to ask than the program, which is shared
	byTag     []*function
	typeTags  map[*ir.RuntimeType]int64
	types     []*ir.RuntimeType
}

func newLinker() linker {
	return linker{
		layouts:   map[*ir.Type]*code.Layout{},
		functions: map[*ir.Func]*function{}, parts: map[*code.Func]*function{}, typeTags: map[*ir.RuntimeType]int64{},
	}
}

// A function is a function, or a part of one, as this machine runs it.
type function struct {
	*ir.Func
	tag       int64
	contract  *ir.Contract // nil if it has none that can be used
	code      *code.Func   // nil until it is first entered
	links     []link
	system    systemFunc
	schedules bool // it is a system function of the search
	spareCall *sysCall
	linked    bool // contract and system are set
	unfolding bool // its body is being evaluated to describe one of its calls
	usesOld   bool // one of its clauses has looked at the memory on entry
}

// A link caches what an instruction refers to.
type link struct {
	id    int64 // an object or a tag
	fn    *function
	cells []Cell
	plan  *selectPlan
}

func (m *Machine) function(f *ir.Func) *function {
	fn := m.functions[f]
	if fn == nil {
		fn = m.register(f)
		m.functions[f] = fn
	}
	return fn
}

func (m *Machine) register(f *ir.Func) *function {
	m.byTag = append(m.byTag, &function{Func: f, tag: maxTypeTag + 1 + int64(len(m.byTag))})
	return m.byTag[len(m.byTag)-1]
}

// callable returns fn with its contract loaded.
func (m *Machine) callable(fn *function) *function {
	if !fn.linked {
		fn.linked = true
		if c := m.Contract(fn.Func); c != nil && len(c.Faults) == 0 {
			fn.contract = c
		}
		if fn.Kind == ir.System {
			fn.system, fn.schedules = m.systemFunction(fn.Func), processFunction(fn.System) != nil
		}
	}
	return fn
}

// part returns the function for a clause, a quantifier's body or the start of a process.
func (m *Machine) part(c *code.Func) *function {
	fn := m.parts[c]
	if fn == nil {
		fn = m.register(c.Source)
		fn.linked, fn.code, fn.links = true, c, make([]link, c.Links)
		m.parts[c] = fn
	}
	return fn
}

// compile gives fn its code, or says why it has none.
func (m *Machine) compile(fn *function) error {
	if fn.code != nil {
		return nil
	}
	c, err := m.program.Func(fn.Func)
	if err == nil {
		fn.code, fn.links = c, make([]link, c.Links)
	}
	return err
}

// functionOf returns the function with a tag, or nil if the tag is an input's.
func (m *Machine) functionOf(tag int64) *function {
	if tag <= maxTypeTag {
		return nil
	}
	return m.byTag[tag-maxTypeTag-1]
}

func (m *Machine) typeTag(t *ir.RuntimeType) int64 {
	if m.typeTags[t] == 0 {
		m.typeTags[t] = maxTypeTag - int64(len(m.types))
		m.types = append(m.types, t)
		m.describeMethods(t)
	}
	return m.typeTags[t]
}

// typeOf returns the type with a tag, or nil if that stands for none that the code mentions.
func (m *Machine) typeOf(tag int64) *ir.RuntimeType {
	if i := maxTypeTag - tag; 0 <= i && i < int64(len(m.types)) {
		return m.types[i]
	}
	return nil
}
