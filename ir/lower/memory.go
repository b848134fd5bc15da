package lower

import (
	"go/ast"
	"go/token"
	"go/types"
	"math"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

// largestCopy is the size in bytes of the largest value that is loaded as a whole.
const largestCopy = 1 << 20

// place returns the lvalue that a pointer points to.
func (b *builder) place(pointer ssa.Value) ir.Expr {
	if global, ok := pointer.(*ssa.Global); ok {
		v := global.Object().(*types.Var)
		if b.p.sharesAddress(b.p.unitOf(v.Pkg()), v.Type()) {
			return b.p.zeroBase(v.Type())
		}
		return b.p.global(v)
	}
	if place := b.places[pointer]; place != nil {
		return place
	}
	return &ir.Deref{X: b.value(pointer)}
}

// definePlace makes v the address of an lvalue. It gets a local only if it is used as a value.
func (b *builder) definePlace(v ssa.Value, place ir.Expr) {
	b.places[v] = place
	for _, use := range uses(v) {
		if !accesses(use, v) {
			b.assign(b.result(v), &ir.AddrOf{T: b.p.typ(v.Type()), X: place})
			return
		}
	}
}

// accesses reports whether instr just reads, writes or selects from what pointer points to.
func accesses(instr ssa.Instruction, pointer ssa.Value) bool {
	switch instr := instr.(type) {
	case *ssa.UnOp, *ssa.FieldAddr, *ssa.IndexAddr:
		return true
	case *ssa.Store:
		return instr.Val != pointer
	}
	return false
}

// staysLocal reports whether no pointer into a variable is ever used as a value.
func staysLocal(pointer ssa.Value) bool {
	for _, use := range uses(pointer) {
		if !accesses(use, pointer) {
			return false
		}
		switch use.(type) {
		case *ssa.FieldAddr, *ssa.IndexAddr:
			if !staysLocal(use.(ssa.Value)) {
				return false
			}
		}
	}
	return true
}

func (b *builder) alloc(instr *ssa.Alloc) {
	if isConstantMake(instr) {
		return
	}
	if !staysLocal(instr) {
		b.nameVariable(instr.Pos())
		elem := instr.Type().Underlying().(*types.Pointer).Elem()
		if instr.Comment != "slicelit" && instr.Comment != "varargs" && b.p.sharesAddress(b.f.unit, elem) {
			b.definePlace(instr, b.p.zeroBase(elem))
			return
		}
		b.systemCall(b.result(instr), ir.SysNew)
		return
	}
	local := b.local(instr.Name(), b.p.typ(instr.Type()).Elem)
	if b.isUser && token.IsIdentifier(instr.Comment) && instr.Comment != "complit" && instr.Comment != "new" {
		local.Source = instr.Comment
	}
	b.places[instr] = local
	if b.block.Index != 0 {
		b.assign(local, zero(local.T))
	}
}

// sharesAddress reports whether a unit's variables of type t are all at one address, as the
// run time puts those that have no size. A model's type may lack the real one's fields.
func (p *Package) sharesAddress(u *load.Unit, t types.Type) bool {
	if u == nil || u.Std || p.sizeof(t) != 0 {
		return false
	}
	named, ok := types.Unalias(t).(*types.Named)
	return !ok || !p.isStandard(named.Obj())
}

// zeroBase returns the one variable of a type that has no size.
func (p *Package) zeroBase(t types.Type) *ir.Var {
	key := p.typ(t)
	if p.zeroBases[key] == nil {
		usage := func() ir.Usage { return ir.Usage{Mutability: ir.Frozen} }
		p.zeroBases[key] = &ir.Var{Name: "zerobase", T: key, Global: &ir.Global{Package: rtPath, Usage: usage}}
	}
	return p.zeroBases[key]
}

// isConstantMake recognizes the array that go/ssa allocates, and at once slices, for a
// make with a constant capacity.
func isConstantMake(v ssa.Value) bool {
	alloc, ok := v.(*ssa.Alloc)
	if !ok || alloc.Comment != "makeslice" || len(uses(alloc)) != 1 {
		return false
	}
	slice, ok := uses(alloc)[0].(*ssa.Slice)
	return ok && slice.Pos() == alloc.Pos()
}

func (b *builder) load(instr *ssa.UnOp) {
	t := b.p.typ(instr.Type())
	b.checkNotNil(instr.X, b.operandPos(instr.X, instr.Pos()))
	place := b.place(instr.X)
	if (t.Kind == ir.KindArray || t.Kind == ir.KindStruct) && b.p.sizeof(instr.Type()) > largestCopy {
		if len(uses(instr)) > 0 {
			b.unsupported("a value of " + typeName(instr.Type()) + " is too large to copy")
		}
		return
	}
	b.nameVariable(instr.Pos())
	// Even an unused load is made, since it may race.
	b.assign(b.result(instr), convert(t, place))
}

// operandPos returns pos or, for a load that has none, that of the call whose receiver it is.
func (b *builder) operandPos(pointer ssa.Value, pos token.Pos) token.Pos {
	if pos.IsValid() || b.block == nil || pointer.Referrers() == nil {
		return pos
	}
	for _, use := range uses(pointer) {
		if load, ok := use.(*ssa.UnOp); ok && !load.Pos().IsValid() && load.Block() == b.block {
			for _, user := range uses(load) {
				if call, ok := user.(ssa.CallInstruction); ok {
					return b.source.selectorOfCall(call.Common().Pos())
				}
			}
		}
	}
	return pos
}

func (b *builder) store(instr *ssa.Store) {
	if b.returnsItself(instr) {
		return
	}
	b.checkNotNil(instr.Addr, instr.Pos())
	if place := b.place(instr.Addr); !isEmpty(place.Type()) {
		b.nameVariable(instr.Pos())
		b.assign(place, b.valueAs(place.Type(), instr.Val))
	}
}

func (b *builder) indexAddr(instr *ssa.IndexAddr) {
	b.definePlace(instr, b.index(b.sequence(instr.X, instr.Pos()), instr.Index, instr.Pos()))
}

// sequence returns a slice or string itself, or the array that a pointer points to.
func (b *builder) sequence(x ssa.Value, pos token.Pos) ir.Expr {
	if _, isPointer := x.Type().Underlying().(*types.Pointer); isPointer {
		b.checkNotNil(x, pos)
		return b.place(x)
	}
	return b.value(x)
}

// size returns the length or capacity of an array, a slice or a string.
func (b *builder) size(op ir.BuiltinOp, x ir.Expr) ir.Expr {
	if text, ok := x.(*ir.Const); ok {
		return intConst(b.p.word, int64(len(text.Text)))
	}
	switch t := x.Type(); t.Kind {
	case ir.KindArray:
		return intConst(b.p.word, t.Len)
	case ir.KindString:
		op = ir.Len
	}
	return builtin(b.p.word, op, x)
}

func (b *builder) index(x ir.Expr, index ssa.Value, pos token.Pos) ir.Expr {
	i, length := b.value(index), b.size(ir.Len, x)
	if n, fixed := intValue(length); !fixed || !i.Type().IsSized() || !isUnsigned(i.Type()) || bitsOf(i.Type()) > 16 || n < 1<<bitsOf(i.Type()) {
		b.checkBound(i, ir.Lt, length, "index out of range [%x] with length %y", pos)
	}
	return &ir.Index{X: x, I: i}
}

func (b *builder) slice(instr *ssa.Slice) {
	if isConstantMake(instr.X) {
		b.makeSlice(instr, b.value(instr.High), intConst(ir.Int64, b.p.typ(instr.X.Type()).Elem.Len))
		return
	}
	x := b.sequence(instr.X, instr.Pos())
	result := &ir.Slice{T: b.p.typ(instr.Type()), X: b.value(instr.X)}
	limit, of := b.size(ir.Cap, x), " with length %y"
	if x.Type().Kind == ir.KindSlice {
		of = " with capacity %y"
	}
	// Each bound is checked against the one after it, from the last to the first.
	bound := func(v ssa.Value, format string) ir.Expr {
		b.checkBound(b.value(v), ir.Le, limit, "slice bounds out of range "+format, instr.Pos())
		limit = convert(b.p.word, b.value(v))
		return limit
	}
	low := "[%x:%y]"
	switch {
	case instr.Max != nil:
		result.Max = bound(instr.Max, "[::%x]"+of)
		result.Hi = bound(instr.High, "[:%x:%y]")
		low = "[%x:%y:]"
	case instr.High != nil:
		result.Hi = bound(instr.High, "[:%x]"+of)
	default:
		limit = b.size(ir.Len, x)
	}
	if instr.Low != nil {
		if n, ok := intValue(b.value(instr.Low)); !ok || n != 0 {
			result.Lo = bound(instr.Low, low)
		}
	}
	b.define(instr, result)
}

// largestAllocation is the run time's limit, in bytes.
func (p *Package) largestAllocation() int64 {
	if p.word == ir.Int32 {
		return math.MaxUint32
	}
	return 1 << 48
}

// mostElements returns the greatest length of a slice of elem.
func (p *Package) mostElements(elem types.Type) int64 {
	most := int64(math.MaxInt64) >> (64 - bitsOf(p.word))
	if size := p.sizeof(elem); size > 0 {
		most = min(most, p.largestAllocation()/size)
	}
	return most
}

func (b *builder) makeSlice(instr ssa.Value, length, capacity ir.Expr) {
	most := b.p.mostElements(instr.Type().Underlying().(*types.Slice).Elem())
	inRange := func(n, least ir.Expr) ir.Expr {
		n = b.widen(n)
		return both(compare(ir.Le, convert(n.Type(), least), n), compare(ir.Le, n, intConst(n.Type(), most)))
	}
	context := b.source.context(instr.Pos())
	b.checkError(inRange(length, intConst(b.p.word, 0)), "runtime error: makeslice: len out of range", context+"len out of range: %v", length)
	if capacity != length {
		b.checkError(inRange(capacity, length), "runtime error: makeslice: cap out of range", context+"cap out of range: %v with len %v", capacity, length)
	}
	b.systemCall(b.result(instr), ir.SysMakeSlice, convert(b.p.word, length), convert(b.p.word, capacity))
}

func (b *builder) sliceToArrayPointer(instr *ssa.SliceToArrayPointer) {
	x, t := b.value(instr.X), b.p.typ(instr.Type())
	const format = "cannot convert slice with length %y to array or pointer to array with length %x"
	b.checkBound(intConst(b.p.word, t.Elem.Len), ir.Le, b.size(ir.Len, x), format, instr.Pos())
	b.define(instr, &ir.Convert{T: t, X: x})
}

// nameVariable gives the next statement the source of the variable at pos, for the trace of a race.
func (b *builder) nameVariable(pos token.Pos) {
	if !b.isUser || !pos.IsValid() {
		return
	}
	switch e := b.source.at(pos).(type) {
	case *ast.IndexExpr, *ast.SelectorExpr, *ast.StarExpr:
		b.text = b.source.text(e)
	default:
		b.text = b.source.identifiers[pos]
	}
}

// returnsItself reports whether a store is that of "return x" into the named result x.
// The compiler makes no such store, so it cannot race.
func (b *builder) returnsItself(instr *ssa.Store) bool {
	load, ok := instr.Val.(*ssa.UnOp)
	return ok && load.Op == token.MUL && load.X == instr.Addr && load.Pos() > instr.Pos() && b.source.isReturnAt(instr.Pos())
}
