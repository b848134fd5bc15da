package lower

import (
	"go/ast"
	"go/token"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
)

// startRange makes an iterator: for a string, the offset of the next rune.
func (b *builder) startRange(instr *ssa.Range) {
	x := b.value(instr.X)
	if x.Type() == ir.String {
		b.values[instr] = b.temp("offset", intConst(b.p.word, 0))
		return
	}
	name := ir.SysMapRange
	if call, ok := instr.X.(*ssa.Call); ok && primitive(call.Common()) == "AnyOrder" || b.ignoresMapOrder() {
		name = ir.SysMapRangeAnyOrder
	}
	b.systemCall(b.result(instr), name, x)
}

func (b *builder) next(instr *ssa.Next) {
	iterator, x := b.value(instr.Iter), b.value(instr.Iter.(*ssa.Range).X)
	if instr.IsString {
		// The key and the rune are set by enterStringLoop, where there is one.
		b.parts[instr] = []ir.Expr{binary(ir.Lt, iterator, b.size(ir.Len, x)), b.local("key", b.p.word), b.local("rune", ir.Int32)}
		return
	}
	entry := b.local("entry", b.p.tuple(ir.Bool, x.Type().Key, x.Type().Elem))
	b.systemCall(entry, ir.SysMapNext, iterator)
	b.parts[instr] = []ir.Expr{field(entry, 0), field(entry, 1), field(entry, 2)}
}

// enterStringLoop decodes the next rune, if cond is the test of a range over a string.
func (b *builder) enterStringLoop(cond ssa.Value) {
	part, ok := cond.(*ssa.Extract)
	if !ok {
		return
	}
	next, ok := part.Tuple.(*ssa.Next)
	if !ok || !next.IsString {
		return
	}
	offset, text := b.value(next.Iter), b.value(next.Iter.(*ssa.Range).X)
	key, char := b.parts[next][1], b.parts[next][2]
	b.assign(key, offset)
	b.assign(char, convert(ir.Int32, &ir.Index{X: text, I: offset}))
	b.branch(binary(ir.Lt, char, intConst(ir.Int32, 0x80)), func() {
		b.assign(offset, binary(ir.Add, offset, intConst(b.p.word, 1)))
	}, func() {
		decoded := b.called(b.p.rt("DecodeRune"), text, offset)
		b.assign(char, field(decoded, 0))
		b.assign(offset, binary(ir.Add, offset, field(decoded, 1)))
	})
}

// dropUnevaluated removes the operand of a loop over only the indices of an array. Go does
// not evaluate it unless it has a call or a receive, but go/ssa does, and then ignores it.
func (b *builder) dropUnevaluated(instrs []ssa.Instruction) []ssa.Instruction {
	dropped := map[ssa.Instruction]bool{}
	for _, instr := range slices.Backward(instrs) {
		v, ok := instr.(ssa.Value)
		if ok && !slices.ContainsFunc(uses(v), func(use ssa.Instruction) bool { return !dropped[use] }) && canWait(instr) {
			if !v.Pos().IsValid() && len(uses(v)) > 0 || b.source.inIndexRange(v.Pos()) {
				dropped[instr] = true
			}
		}
	}
	if len(dropped) == 0 {
		return instrs
	}
	return slices.DeleteFunc(slices.Clone(instrs), func(instr ssa.Instruction) bool { return dropped[instr] })
}

// inIndexRange reports whether pos is in the operand of a range with no value, no call and no receive.
func (s *sourceIndex) inIndexRange(pos token.Pos) bool {
	s.at(pos)
	return slices.ContainsFunc(s.ranges, func(loop *ast.RangeStmt) bool {
		value, _ := loop.Value.(*ast.Ident)
		if pos < loop.X.Pos() || pos >= loop.X.End() || loop.Value != nil && (value == nil || value.Name != "_") {
			return false
		}
		for n := range ast.Preorder(loop.X) {
			op, _ := n.(*ast.UnaryExpr)
			if _, isCall := n.(*ast.CallExpr); isCall || op != nil && op.Op == token.ARROW {
				return false
			}
		}
		return true
	})
}

// ignoresMapOrder reports whether the function is in a standard package that ranges over
// maps only to copy or to sort their entries.
func (b *builder) ignoresMapOrder() bool {
	switch b.f.ir.Package {
	case "text/template", "text/template/parse", "html/template", "net/url", "flag":
		return !b.isUser && b.f.unit != nil && b.f.unit.Std
	}
	return false
}
