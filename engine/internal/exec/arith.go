package exec

import (
	"fmt"
	"math/big"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

func (m *Machine) number(n *big.Rat, sort term.Sort) Cell {
	if sort == term.Int {
		return m.cell(m.t.BigInt(n.Num()))
	}
	return m.cell(m.t.Rat(n))
}

func (m *Machine) binary(s *State, in *code.Instr, x, y Cell) Cell {
	a, b := m.term(x, in.Sort), m.term(y, in.To)
	r := m.t.Binary(in.Term, a, b)
	if in.Narrate && in.Sort.Machine() && (in.Term == term.OpAdd || in.Term == term.OpSub || in.Term == term.OpMul) {
		m.narrateWrap(s, in, r, func() term.ID { return m.exactly(in.Term, a, b) })
	}
	return m.cell(r)
}

// exactly applies an operator to sized integers as if they were unbounded.
func (m *Machine) exactly(op term.Op, a, b term.ID) term.ID {
	return m.t.Binary(op, m.t.Convert(term.Int, a), m.t.Convert(term.Int, b))
}

func (m *Machine) unary(s *State, in *code.Instr, x Cell) Cell {
	a := m.term(x, in.Sort)
	r := m.t.Unary(in.Term, a)
	if in.Narrate && in.Sort.Machine() && in.Term == term.OpNeg {
		m.narrateWrap(s, in, r, func() term.ID { return m.exactly(term.OpSub, m.t.Const(in.Sort, 0), a) })
	}
	return m.cell(r)
}

func (m *Machine) convert(s *State, in *code.Instr, x Cell) Cell {
	a := m.term(x, in.Sort)
	r := m.t.Convert(in.To, a)
	if in.Narrate && in.Sort.Machine() && in.To.Machine() {
		m.narrateWrap(s, in, r, func() term.ID { return m.t.Convert(term.Int, a) })
	}
	return m.cell(r)
}

// narrateWrap notes an operation, to be shown if its result turns out not to be the exact one.
func (m *Machine) narrateWrap(s *State, in *code.Instr, got term.ID, exact func() term.ID) {
	m.narrate(s, in.Pos(), func(r *reader) string {
		if r.holds(m.t.Eq(m.t.Convert(term.Int, got), exact())) {
			return ""
		}
		return fmt.Sprintf("%s wraps to %s", in.Edge.Text, r.literal(got))
	})
}

func (m *Machine) checkOverflow(s *State, in *code.Instr, x, y Cell) {
	if s.proc.clause != nil {
		return
	}
	a, b := m.term(x, in.Sort), m.term(y, in.Sort)
	exact := m.exactly(in.Term, a, b)
	fits := m.t.InBounds(exact, in.Sort.Bounds())
	m.require(s, fits, failure{category: ir.CatOverflow, pos: in.Pos(), message: func(r *reader) string {
		what := in.Edge.Text
		if what == "" {
			what = "the result"
		}
		return fmt.Sprintf("can overflow: %s is %s, which wraps to %s", what, r.literal(exact), r.literal(m.t.Binary(in.Term, a, b)))
	}})
}

// extract selects an element of an array that is in registers.
func (m *Machine) extract(dst, array []Cell, index Cell, l *code.Layout) {
	size := l.Elem.Size
	lo, hi := m.bounds(index)
	lo, hi = max(lo, 0), min(hi, l.Type.Len-1)
	elem := make([]Cell, size)
	for i := hi; i >= lo; i-- {
		cond := term.True
		if i < hi {
			cond = m.t.Eq(index.Sym, m.t.Int64(i))
		}
		m.blend(elem, cond, array[i*size:], l.Elem)
	}
	copy(dst, elem)
}

// mathFunction returns the system function that applies a unary operator.
func mathFunction(op term.Op) systemFunc {
	return func(m *Machine, c *sysCall) {
		sort := c.sort(0)
		if x := c.arg(0)[0]; x.concrete() && hasBits(sort) {
			c.result[0] = Cell{Bits: term.FoldUnary(op, sort, x.Bits)}
		} else {
			c.result[0] = m.cell(m.t.Unary(op, m.term(x, sort)))
		}
	}
}

func (m *Machine) mulHigh(c *sysCall) {
	if x, y := c.args[0], c.args[1]; allConcrete(c.args) {
		c.result[0] = Cell{Bits: term.FoldBinary(term.OpMulHigh, term.U64, x.Bits, y.Bits)}
	} else {
		c.result[0] = m.cell(m.t.Binary(term.OpMulHigh, m.term(x, term.U64), m.term(y, term.U64)))
	}
}

// signsOfZeros tells apart the zeros among the floats of a value, which are equal but not the same.
func (m *Machine) signsOfZeros(l *code.Layout, cells []Cell) (signs []term.ID) {
	for leaf := range l.Leaves {
		if leaf.Sort.Float() {
			negativeZero := m.t.Unary(term.OpNeg, m.t.Const(leaf.Sort, 0))
			signs = append(signs, m.t.Binary(term.OpSame, m.term(cells[leaf.Off], leaf.Sort), negativeZero))
		}
	}
	return signs
}
