package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A systemFunc implements a system function. If it stops the state, the call has not been made.
type systemFunc func(*Machine, *sysCall)

// A sysCall is a call of a system function.
type sysCall struct {
	s      *State
	in     *code.Instr
	fn     *function
	params []value
	args   []Cell
	result []Cell // zero at first
	done   bool   // the function has completed the call itself
}

func (c *sysCall) reset(s *State, in *code.Instr, args []Cell) *sysCall {
	c.s, c.in, c.args, c.done = s, in, args, false
	for i := range c.params {
		c.params[i].cells, args = args[:c.params[i].Size], args[c.params[i].Size:]
	}
	clear(c.result)
	return c
}

func (c *sysCall) arg(i int) []Cell { return c.params[i].cells }

func (c *sysCall) sort(i int) term.Sort { return c.params[i].Sort }

// integer returns an argument of any integer type as an I64.
func (c *sysCall) integer(m *Machine, i int) Cell { return m.resize(c.arg(i)[0], c.sort(i), term.I64) }

func (c *sysCall) setInteger(m *Machine, n Cell) {
	if c.fn.Result != nil {
		c.result[0] = m.resize(n, term.I64, code.SortOf(c.fn.Result))
	}
}

// text returns an argument that is a string, as far as it is known.
func (c *sysCall) text(m *Machine, i int) string {
	if text, ok := m.text(c.s, c.arg(i)); ok {
		return text
	}
	return m.newReader(c.s, c.s.model).string(c.arg(i))
}

func (m *Machine) callSystem(s *State, in *code.Instr, fn *function, args []Cell) {
	var c *sysCall
	if fn.spareCall != nil {
		c = fn.spareCall.reset(s, in, args)
	} else {
		c = &sysCall{s: s, in: in, fn: fn, params: m.arguments(fn, args), args: args, result: make([]Cell, m.layout(fn.Result).Size)}
		// These keep nothing of a call and make no other, so one record serves for all.
		if fn.schedules {
			fn.spareCall = c
		}
	}
	if fn.system(m, c); s.stop == running && !c.done {
		m.finishCall(s, in, c.result)
	}
}

func (m *Machine) systemFunction(f *ir.Func) systemFunc {
	for _, find := range []func(ir.SystemName) systemFunc{memoryFunction, knowledgeFunction, arithmeticFunction, processFunction, predicateFunction} {
		if impl := find(f.System); impl != nil {
			return impl
		}
	}
	if external := m.Externals[f.System]; external != nil {
		return external.run
	}
	return (*Machine).callUnregistered
}

func memoryFunction(name ir.SystemName) systemFunc {
	switch name {
	case ir.SysNew:
		return (*Machine).sysNew
	case ir.SysFree:
		return func(m *Machine, c *sysCall) { m.free(c.s, c.args[code.ObjWord]) }
	case ir.SysAlloc:
		return (*Machine).sysAlloc
	case ir.SysDealloc:
		return (*Machine).sysDealloc
	case ir.SysAssign:
		return (*Machine).sysAssign
	case ir.SysMakeSlice:
		return (*Machine).makeSlice
	case ir.SysAppend:
		return (*Machine).sysAppend
	case ir.SysCopy:
		return (*Machine).sysCopy
	case ir.SysClear:
		return (*Machine).sysClear
	case ir.SysMakeMap:
		return (*Machine).makeMap
	case ir.SysMapPut:
		return (*Machine).mapPut
	case ir.SysMapDelete:
		return (*Machine).mapDelete
	case ir.SysMapRange, ir.SysMapRangeAnyOrder:
		return (*Machine).mapRange
	case ir.SysMapNext:
		return (*Machine).mapNext
	}
	return nil
}

func arithmeticFunction(name ir.SystemName) systemFunc {
	op, unary := map[ir.SystemName]term.Op{
		ir.SysAbs: term.OpAbs, ir.SysSqrt: term.OpSqrt, ir.SysRoundEven: term.OpRoundEven, ir.SysFloor: term.OpFloor,
		ir.SysCeil: term.OpCeil, ir.SysTrunc: term.OpTrunc, ir.SysFloatBits: term.OpFloatBits, ir.SysFloatFromBits: term.OpFloatFromBits,
	}[name]
	switch {
	case unary:
		return mathFunction(op)
	case name == ir.SysMulHigh:
		return (*Machine).mulHigh
	}
	return nil
}

func knowledgeFunction(name ir.SystemName) systemFunc {
	switch name {
	case ir.SysChoose:
		return (*Machine).sysChoose
	case ir.SysAssume:
		return (*Machine).sysAssume
	case ir.SysArbitrary:
		return func(m *Machine, c *sysCall) { copy(c.result, m.pick(c.s, m.layout(c.fn.Result), c.text(m, 0))) }
	case ir.SysApproximate:
		return func(m *Machine, c *sysCall) { copy(c.result, m.approximate(c.s, m.layout(c.fn.Result), c.text(m, 0))) }
	case ir.SysDoubt:
		return func(m *Machine, c *sysCall) { c.s.doubt, c.s.doubted = term.True, c.text(m, 0) }
	case ir.SysIsConcrete:
		return func(m *Machine, c *sysCall) { c.result[0] = boolCell(m.isKnown(c.s, c.params[0])) }
	case ir.SysIsOpaque:
		return (*Machine).sysIsOpaque
	case ir.SysWitness:
		return (*Machine).sysWitness
	case ir.SysCalledFrom:
		return (*Machine).sysCalledFrom
	case ir.SysIsInput:
		return (*Machine).sysIsInput
	case ir.SysIsUncontracted:
		return func(m *Machine, c *sysCall) { c.result[0] = boolCell(m.target.Kind == ir.TargetExported) }
	case ir.SysConcretize:
		return func(m *Machine, c *sysCall) {
			c.result[0] = Cell{Bits: m.concretize(c.s, c.args[0], "a value at "+shortPos(c.s.proc.position()))}
		}
	case ir.SysAddress:
		return (*Machine).sysAddress
	case ir.SysFail:
		return (*Machine).sysFail
	case ir.SysUnsupported:
		return func(m *Machine, c *sysCall) { m.unsupported(c.s, c.text(m, 0)) }
	case ir.SysBound:
		return func(m *Machine, c *sysCall) { m.noteBound(c.s, c.text(m, 0)) }
	case ir.SysRestsOn:
		return func(m *Machine, c *sysCall) { m.restOnText(c.text(m, 0)) }
	case ir.SysExit:
		return (*Machine).sysExit
	case ir.SysHalt:
		return func(_ *Machine, c *sysCall) { c.s.stop = halted }
	}
	return nil
}

// maxEnumerated is the largest choice that is made by forking rather than left to the solver.
const maxEnumerated = 64

func (m *Machine) sysChoose(c *sysCall) {
	n := c.integer(m, 0)
	if n.concrete() && n.int() <= maxEnumerated {
		c.setInteger(m, intCell(int64(m.choose(c.s, int(max(n.int(), 0))))))
		return
	}
	_, most := m.bounds(n)
	picked := m.symbol(source{gen: m.input}, nil, "choice", term.I64, 0, max(most-1, 0))
	if m.walk.lost = true; !m.assume(c.s, m.t.Lt(picked, m.word(n))) {
		m.endPath()
	}
	c.setInteger(m, m.cell(picked))
}

func (m *Machine) sysAssume(c *sysCall) {
	if c.args[0].is(1) {
		return
	}
	if m.walk.lost = true; !m.assume(c.s, m.truth(c.args[0])) {
		m.endPath()
	}
}

// approximate returns an arbitrary value that stands for one that is not modelled exactly.
func (m *Machine) approximate(s *State, l *code.Layout, what string) []Cell {
	return m.markApproximate(m.arbitrary(s, m.input, l), what)
}

// markApproximate takes values that have just been made up.
func (m *Machine) markApproximate(cells []Cell, what string) []Cell {
	if m.approximations == nil {
		m.approximations = map[term.ID]string{}
	}
	for _, c := range cells {
		if !c.concrete() {
			m.t.Symbols(c.Sym, func(x term.ID) { m.approximations[x] = what })
		}
	}
	return cells
}

// isKnown reports whether a value is concrete, with a string's bytes but not what other references lead to.
func (m *Machine) isKnown(s *State, v value) bool {
	for leaf := range v.Leaves {
		cells := v.cells[leaf.Off:][:leaf.Size]
		switch leaf.Type.Kind {
		case ir.KindString:
			if _, ok := m.text(s, cells); !ok {
				return false
			}
		case ir.KindInterface:
			if !cells[code.TagWord].concrete() {
				return false
			}
		default:
			if !allConcrete(cells) {
				return false
			}
		}
	}
	return true
}

// allKnown is isKnown for several values, with the bytes of slices.
func (m *Machine) allKnown(s *State, values []value) bool {
	return !slices.ContainsFunc(values, func(v value) bool {
		if v.Type.Kind == ir.KindSlice && v.Type.Elem == ir.Uint8 {
			_, known := m.text(s, v.cells)
			return !known
		}
		return !m.isKnown(s, v)
	})
}

func (m *Machine) sysAddress(c *sysCall) {
	const objectShift, wordBytes = 24, 8
	address := m.times(c.args[0], 1<<objectShift)
	if c.params[0].Type.Kind == ir.KindPointer {
		address = m.iteCell(m.isZero(c.args[code.ObjWord]), Cell{}, m.sum(address, m.times(c.args[code.OffWord], wordBytes)), term.I64)
	}
	c.result[0] = m.resize(address, term.I64, code.SortOf(c.fn.Result))
}

func (m *Machine) sysFail(c *sysCall) {
	s, category := c.s, ir.Category(c.text(m, 0))
	if s.proc.clause != nil {
		s.proc.thrown, s.stop = &thrown{pos: s.proc.position(), format: "%v", args: []value{{c.params[1].Layout, slices.Clone(c.arg(1))}}}, threw
		return
	}
	verb := "can fail"
	if category == ir.CatPanic {
		verb = "can panic"
	}
	m.ended = true
	m.report(s, term.True, failure{category: category, pos: s.proc.position(), message: func(r *reader) string {
		if text := r.string(c.arg(1)); text != "" {
			return verb + ": " + printable(text)
		}
		return verb
	}})
	m.endPath()
}
