package code

import (
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// A place is where a value is: in registers from reg on, or in memory at offset
// off+extra of object obj, where off and obj are registers.
type place struct {
	inMemory      bool
	reg, obj, off int32
	extra         int64
	input         Input
}

// temp reserves registers until the end of the statement.
func (c *compiler) temp(l *Layout) Slot {
	slot := c.reserve(l, nil)
	c.temps = append(c.temps, slot)
	if c.complex && l.Size > 0 {
		// It may be merged before it is assigned, and must not hold words of another sort then.
		c.emit(Instr{Op: OpZero, A: slot.Reg, N: int32(l.Size)})
	}
	return slot
}

func (c *compiler) word() int32 { return c.temp(c.Layout(ir.Int64)).Reg }

func pointee(pointer int32) place {
	return place{inMemory: true, obj: pointer + ObjWord, off: pointer + OffWord}
}

// place finds where the value of e is, computing it if it is not an lvalue.
func (c *compiler) place(e ir.Expr) place {
	switch e := e.(type) {
	case *ir.Var:
		slot, isLocal := c.fn.slots[e]
		switch {
		case e.Global != nil:
			address := c.temp(c.Layout(ir.VoidPointer)).Reg
			c.emit(Instr{Op: OpGlobal, A: address, X: &Extra{Var: e}})
			return pointee(address)
		case !isLocal:
			c.unsupported("%s is not declared in %s", e.Name, c.fn.Source.Name)
			return place{reg: c.temp(c.Layout(e.T)).Reg}
		case c.fn.boxed[e]:
			return pointee(slot.Reg)
		}
		return place{reg: slot.Reg}
	case *ir.Deref:
		p := pointee(c.value(e.X))
		p.input = c.inputAt(e)
		return p
	case *ir.Field:
		p := c.place(e.X).plus(c.Layout(e.X.Type()).Fields[e.Index].Off)
		p.input = InputOf(e.X.Type(), p.input)
		return p
	case *ir.Index:
		return c.element(e)
	}
	result := c.temp(c.Layout(e.Type())).Reg
	c.into(result, e)
	return place{reg: result}
}

// inputAt returns what an input holds at an lvalue, as far as the code shows.
func (c *compiler) inputAt(e ir.Expr) Input {
	switch e := e.(type) {
	case *ir.Deref:
		switch x := e.X.(type) {
		case *ir.Var:
			return c.inputs[x]
		case *ir.AddrOf:
			return c.inputAt(x.X)
		}
	case *ir.Field:
		return InputOf(e.X.Type(), c.inputAt(e.X))
	case *ir.Index:
		return c.inputAt(e.X)
	}
	return InputArbitrary
}

func (p place) plus(words int64) place {
	if p.inMemory {
		p.extra += words
	} else {
		p.reg += int32(words)
	}
	return p
}

func constIndex(e ir.Expr) (int64, bool) {
	k, ok := e.(*ir.Const)
	switch {
	case !ok:
		return 0, false
	case k.T.IsSized():
		return int64(k.Bits), true
	case k.T.Kind == ir.KindInt && k.Num.Num().IsInt64():
		return k.Num.Num().Int64(), true
	}
	return 0, false
}

func (c *compiler) element(e *ir.Index) place {
	t, elem := e.X.Type(), c.Layout(e.Type())
	var p place
	if t.Kind == ir.KindArray {
		p = c.place(e.X)
	} else {
		p = pointee(c.value(e.X))
	}
	i, constant := constIndex(e.I)
	switch {
	case constant && (p.inMemory || 0 <= i && i < t.Len):
		return p.plus(i * elem.Size)
	case p.inMemory:
		index := c.int64Value(e.I)
		sum := c.word()
		c.advance(sum, p.off, index, elem.Size)
		p.off = sum
		return p
	}
	index := c.int64Value(e.I)
	result := c.temp(elem).Reg
	c.emit(Instr{Op: OpExtract, A: result, B: p.reg, C: index, X: &Extra{Layout: c.Layout(t)}})
	return place{reg: result}
}

// advance emits dst = off + index*stride.
func (c *compiler) advance(dst, off, index int32, stride int64) {
	if stride != 1 {
		scaled := c.word()
		c.emit(Instr{Op: OpBinaryK, Term: term.OpMul, Sort: term.I64, To: term.I64, A: scaled, B: index, K: stride})
		index = scaled
	}
	c.emit(Instr{Op: OpBinary, Term: term.OpAdd, Sort: term.I64, To: term.I64, A: dst, B: off, C: index})
}

// value returns the first of the registers that hold e. They must not be written.
func (c *compiler) value(e ir.Expr) int32 {
	p := c.place(e)
	if !p.inMemory {
		return p.reg
	}
	result := c.temp(c.Layout(e.Type()))
	c.load(result.Reg, p, result.Layout)
	return result.Reg
}

// int64Value is value for an integer of any type, as a word of sort I64.
func (c *compiler) int64Value(e ir.Expr) int32 {
	if e.Type().Kind == ir.KindInt64 {
		return c.value(e)
	}
	from := c.value(e)
	result := c.word()
	c.convert(result, from, SortOf(e.Type()), term.I64)
	return result
}

func (c *compiler) load(dst int32, p place, l *Layout) {
	if p.inMemory {
		c.emit(Instr{Op: OpLoad, A: dst, B: p.obj, C: p.off, K: p.extra, N: int32(l.Size), X: &Extra{Layout: l, Input: p.input}})
	} else {
		c.move(dst, p.reg, l.Size)
	}
}

func (c *compiler) store(p place, src int32, l *Layout) {
	if p.inMemory {
		c.emit(Instr{Op: OpStore, A: src, B: p.obj, C: p.off, K: p.extra, N: int32(l.Size), X: &Extra{Layout: l}})
	} else {
		c.move(p.reg, src, l.Size)
	}
}

func (c *compiler) move(dst, src int32, words int64) {
	if dst != src && words > 0 {
		c.emit(Instr{Op: OpMove, A: dst, B: src, N: int32(words)})
	}
}

// address emits dst = &p.
func (c *compiler) address(dst int32, p place) {
	if !p.inMemory {
		c.unsupported("the address of a value that is not a variable")
		return
	}
	if p.extra == 0 && p.off == p.obj+OffWord {
		c.move(dst, p.obj, 2)
		return
	}
	c.move(dst+ObjWord, p.obj, 1)
	c.emit(Instr{Op: OpBinaryK, Term: term.OpAdd, Sort: term.I64, To: term.I64, A: dst + OffWord, B: p.off, K: p.extra})
}
