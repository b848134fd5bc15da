package check

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// lengths returns the length, or nil, of each dimension that a type is written with.
func (t *translator) lengths(s *scope, node syntax.Type) []ir.Expr {
	switch node := node.(type) {
	case *syntax.ArrayType:
		var n ir.Expr
		if node.Len != nil {
			outer := t.scope
			t.scope = s
			defer func() { t.scope = outer }()
			n = t.arrayLength(node.Len)
		}
		return append([]ir.Expr{n}, t.lengths(s, node.Elem)...)
	case *syntax.NamedType:
		if node.Tag != "" || len(node.Args) > 0 || syntax.IsPredeclaredType(node.Name) {
			break
		}
		if sym := t.lookupType(s, node.Name); sym != nil && sym.decl != nil && t.resolve(s, node).kind == arrayKind {
			return t.lengths(sym.scope, sym.decl.(*syntax.Alias).Type)
		}
	}
	return nil
}

// arrayLength takes a negative length for 0.
func (t *translator) arrayLength(e syntax.Expr) ir.Expr {
	n := t.integer(e).total
	if !t.guards || isOffset(n) {
		return n
	}
	return clampLength(convert(ir.Int, n))
}

// beyondMemory is more elements than an array can have, and few enough for the engine's 64-bit offsets.
const beyondMemory int64 = 1 << 49

func clampLength(n ir.Expr) ir.Expr {
	return binary(ir.Min, binary(ir.Max, n, number(0)), number(beyondMemory))
}

// isOffset reports whether n is a constant that could be an index.
func isOffset(n ir.Expr) bool {
	c, ok := n.(*ir.Const)
	return ok && c.Num != nil && c.Num.Sign() >= 0 && c.Num.Cmp(big.NewRat(beyondMemory, 1)) < 0
}

// summable keeps a huge offset from wrapping around.
func summable(p, offset ir.Expr) ir.Expr {
	if n := convert(ir.Int, offset); !isOffset(n) {
		offset = binary(ir.Min, binary(ir.Max, n, number(-beyondMemory)), number(beyondMemory))
	}
	return predicate(ir.Summable, p, offset)
}

// A filler makes the values of $new, and of variables that have no initializer.
type filler struct {
	*translator
	defined bool   // arbitrary, not undefined
	name    string // under which a trace shows the value
	open    []*typ // the records being filled
	copies  int64  // of the value that are being spelled out, less one
}

func (f filler) fill(of *typ, lengths []ir.Expr) ir.Expr {
	switch {
	case slices.Contains(f.open, of) || of.kind == unionKind && !f.defined:
	case of.record != nil && of.holds((*typ).isSlice):
		return f.fillRecord(of)
	case len(lengths) > 0 && f.defined && f.isShort(lengths[0]):
		return f.fillEach(of, lengths)
	case len(lengths) > 0 && lengths[0] != nil:
		f.name += "[]"
		return &ir.Lambda{T: of.ir, Len: lengths[0], Body: f.fill(of.elem, lengths[1:])}
	case f.defined && of.isHerbrand():
		return f.callLibrary(f.fn.use, "anyTerm", of.args, f.fill(of.args[0], nil))
	case f.defined && of.kind == arrayKind:
		n := clampLength(&ir.Arbitrary{T: ir.Int, Name: "$length(" + f.name + ")"})
		return f.fill(of, append([]ir.Expr{n}, lengths[min(len(lengths), 1):]...))
	}
	if f.defined {
		return &ir.Arbitrary{T: of.ir, Name: f.name}
	}
	return &ir.Undef{T: of.ir}
}

// mostShown is how many elements of a $new array get names of their own.
const mostShown = 32

func (f filler) isShort(n ir.Expr) bool {
	return isOffset(n) && n.(*ir.Const).Num.Num().Int64() <= mostShown/(f.copies+1)
}

func (f filler) fillEach(of *typ, lengths []ir.Expr) ir.Expr {
	elems := make([]ir.Expr, lengths[0].(*ir.Const).Num.Num().Int64())
	f.copies = (f.copies+1)*int64(len(elems)) - 1
	for i := range elems {
		elem := f
		elem.name += "[" + strconv.Itoa(i) + "]"
		elems[i] = elem.fill(of.elem, lengths[1:])
	}
	return f.types.sliceOf(of.ir, elems)
}

func (f filler) fillRecord(of *typ) ir.Expr {
	f.open = append(slices.Clip(f.open), of)
	whole := &ir.Composite{T: of.ir}
	for i, member := range of.record.fields {
		var lengths []ir.Expr
		if decl := of.record.decl; decl != nil && len(decl.Fields) == len(of.record.fields) && member.t.kind == arrayKind {
			lengths = f.memberLengths(of.record, decl.Fields[i])
		}
		part := f
		part.name += "." + member.name
		whole.Elems = append(whole.Elems, part.fill(member.t, lengths))
	}
	if of.kind == unionKind {
		whole.Elems = append(whole.Elems, &ir.Arbitrary{T: ir.Int})
	}
	return whole
}

func (f filler) memberLengths(r *record, member *syntax.Variable) []ir.Expr {
	if r.measuring {
		fail(member, "the length of %s depends on its own struct", member.Text)
	}
	r.measuring = true
	defer func() { r.measuring = false }()
	return f.lengths(r.scope, member.Type)
}
