package exec

import (
	"fmt"
	"math/big"
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// An External is a system function that a Go program supplies.
type External func(*ExternalCall) (*ir.Const, error)

// An ExternalCall gives an [External] its arguments, as constants.
type ExternalCall struct {
	m      *Machine
	call   *sysCall
	stores []externalStore
}

// An externalStore waits until the call is over: making a value concrete starts the call again.
type externalStore struct {
	to    value
	cells []Cell
}

func (f External) run(m *Machine, c *sysCall) {
	call := &ExternalCall{m: m, call: c}
	result, err := f(call)
	if err != nil {
		call.refuse("%v", err)
	}
	if c.fn.Result != nil {
		c.result[0] = call.cell(result, c.fn.Result)
	}
	for _, w := range call.stores {
		m.store(c.s, w.to.cells[code.ObjWord], w.to.cells[code.OffWord], w.cells, m.layout(w.to.Type.Elem))
	}
}

// isUnregistered reports whether only its contract says what a system function does.
func (m *Machine) isUnregistered(fn *function) bool {
	c := fn.contract
	return fn.System.IsExternal() && m.Externals[fn.System] == nil && (len(c.Requires)+len(c.Ensures) > 0 || c.HasFrame)
}

// anyResult returns the result of a call that its contract stands for, before that says anything of it.
func (m *Machine) anyResult(s *State, gen *generation, e *entry) []Cell {
	fn := e.fn
	if m.isFunctionOfCells(fn) {
		return m.applyAbstract(s, fn, e.args)
	}
	if fn.Pure && len(fn.contract.Ensures) == 0 {
		s.doubt, s.doubted = term.True, "the result of "+fn.Name
	}
	return m.arbitrary(s, gen, m.layout(fn.Result))
}

// isFunctionOfCells reports whether fn is pure, and its arguments are equal only if their cells are.
func (m *Machine) isFunctionOfCells(fn *function) bool {
	return fn.Pure && !slices.ContainsFunc(fn.Params, func(p *ir.Var) bool { return m.layout(p.T).HasRefs && p.T.Kind != ir.KindPointer })
}

// callUnregistered calls a system function where no contract stands for it, as in a clause.
func (m *Machine) callUnregistered(c *sysCall) {
	if !m.isFunctionOfCells(c.fn) || c.fn.contract != nil && len(c.fn.contract.Ensures) > 0 {
		m.unsupported(c.s, "the system function "+string(c.fn.System)+" is not registered, and no contract stands for it here")
	}
	copy(c.result, m.applyAbstract(c.s, c.fn, c.args))
}

func (c *ExternalCall) refuse(format string, args ...any) {
	c.m.unsupported(c.call.s, "the system function "+c.call.fn.Name+": "+fmt.Sprintf(format, args...))
}

func (c *ExternalCall) param(i int) value {
	if i < 0 || i >= len(c.call.params) {
		c.refuse("it has no parameter %d", i)
	}
	return c.call.params[i]
}

// Arg returns an argument that is a number or a truth value.
func (c *ExternalCall) Arg(i int) *ir.Const { return c.constant(c.param(i)) }

// Load returns the number or truth value that an argument pointed to when the call began.
func (c *ExternalCall) Load(i int) *ir.Const {
	p := c.pointer(i)
	l := c.m.layout(p.Type.Elem)
	cells := make([]Cell, l.Size)
	c.m.load(c.call.s, cells, p.cells[code.ObjWord], p.cells[code.OffWord], l, code.InputArbitrary)
	return c.constant(value{l, cells})
}

// Store sets what an argument points to, when the call returns.
func (c *ExternalCall) Store(i int, x *ir.Const) {
	p := c.pointer(i)
	c.stores = append(c.stores, externalStore{p, []Cell{c.cell(x, p.Type.Elem)}})
}

func (c *ExternalCall) pointer(i int) value {
	p := c.param(i)
	if p.Type.Kind != ir.KindPointer || p.Type.Elem == nil {
		c.refuse("parameter %d has type %s", i, p.Type)
	}
	if !c.m.split(c.call.s, c.m.inObject(c.call.s, p.cells, p.cells[code.OffWord], 1)) {
		c.refuse("argument %d is not a valid pointer", i)
	}
	return p
}

func (c *ExternalCall) constant(v value) *ir.Const {
	m, s := c.m, c.call.s
	if v.Type.Kind >= ir.KindProc {
		c.refuse("a %s is not a number or a truth value", v.Type)
	}
	x := m.term(v.cells[0], v.Sort)
	if !m.t.IsConst(x) {
		m.concretize(s, v.cells[0], "an argument of "+c.call.fn.Name)
		model, _ := m.possible(s, term.True)
		if model == nil {
			c.refuse("an argument is symbolic")
		}
		x = model.Eval(x)
	}
	if v.Type == ir.Int || v.Type == ir.Real {
		return &ir.Const{T: v.Type, Num: new(big.Rat).Set(m.t.RatValue(x))}
	}
	return &ir.Const{T: v.Type, Bits: m.cell(x).Bits}
}

func (c *ExternalCall) cell(x *ir.Const, want *ir.Type) Cell {
	switch exact := want == ir.Int || want == ir.Real; {
	case x == nil || x.T != want || want.Kind >= ir.KindProc || exact && x.Num == nil || want == ir.Int && !x.Num.IsInt():
		c.refuse("it does not give a number or a truth value of type %s", want)
	case want == ir.Int:
		return c.m.cell(c.m.t.BigInt(x.Num.Num()))
	case want == ir.Real:
		return c.m.cell(c.m.t.Rat(x.Num))
	}
	return Cell{Bits: x.Bits}
}
