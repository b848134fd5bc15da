package code

import (
	"sort"

	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// The words of a reference. A pointer has the first two, a string three and a slice
// all four; a map has only the first. Offsets count words.
const (
	ObjWord = iota
	OffWord
	LenWord
	CapWord
)

// The words of an interface or func value: which type or function it is, and the
// immutable object that holds its value or its bindings.
const (
	TagWord = iota
	BoxWord
)

// MaxLeafWords is the size of the largest type that is not a struct or an array.
const MaxLeafWords = 4

// maxWords saturates sizes, so that absurd array types cannot overflow them.
const maxWords = 1 << 56

// A Layout is how a type is flattened to words. A leaf is a type that is neither a
// struct nor an array.
type Layout struct {
	Type    *ir.Type
	Size    int64
	Sort    term.Sort // of each word of a leaf
	RefWord int       // which word of a leaf is an object id, or -1
	HasRefs bool
	Fields  []Member // of a struct
	Elem    *Layout  // of an array
	// Class is the layout with the array dimensions stripped. An object is an array of its class.
	Class *Layout
	// Bytes and align are the size and alignment on a 64-bit machine.
	Bytes, align int64
}

// A Member is a part of a layout, at an offset.
type Member struct {
	Off int64
	*Layout
}

// IsLeaf reports whether l is neither a struct nor an array.
func (l *Layout) IsLeaf() bool { return l.Type.Kind < ir.KindArray }

// Layout returns the layout of t. A nil t has no words.
func (p *Program) Layout(t *ir.Type) *Layout {
	if t == nil {
		return p.void
	}
	if l, ok := p.layouts.Load(t); ok {
		return l.(*Layout)
	}
	l, _ := p.layouts.LoadOrStore(t, p.newLayout(t))
	return l.(*Layout)
}

func (p *Program) newLayout(t *ir.Type) *Layout {
	l := &Layout{Type: t, RefWord: -1, Sort: SortOf(t), Size: 1, align: 1}
	l.Class = l
	switch t.Kind {
	case ir.KindStruct:
		l.Size = 0
		for _, f := range t.Fields {
			fl := p.Layout(f.Type)
			l.Fields = append(l.Fields, Member{l.Size, fl})
			l.Size = min(l.Size+fl.Size, maxWords)
			l.Bytes = min(roundUp(l.Bytes, fl.align)+fl.Bytes, maxWords)
			l.align = max(l.align, fl.align)
			l.HasRefs = l.HasRefs || fl.HasRefs
		}
		l.Bytes = roundUp(l.Bytes, l.align)
		return l
	case ir.KindArray:
		l.Elem = p.Layout(t.Elem)
		l.Class, l.HasRefs, l.align = l.Elem.Class, l.Elem.HasRefs, l.Elem.align
		l.Size, l.Bytes = saturatedProduct(l.Elem.Size, t.Len), saturatedProduct(l.Elem.Bytes, t.Len)
		return l
	case ir.KindPointer:
		l.Size, l.Bytes, l.RefWord = 2, 8, ObjWord
	case ir.KindString:
		l.Size, l.Bytes, l.RefWord = 3, 16, ObjWord
	case ir.KindSlice:
		l.Size, l.Bytes, l.RefWord = 4, 24, ObjWord
	case ir.KindMap:
		l.Bytes, l.RefWord = 8, ObjWord
	case ir.KindInterface:
		l.Size, l.Bytes, l.RefWord = 2, 16, BoxWord
	case ir.KindFunc:
		l.Size, l.Bytes, l.RefWord = 2, 8, BoxWord
	case ir.KindBool:
		l.Bytes = 1
	case ir.KindFloat32:
		l.Bytes = 4
	default:
		l.Bytes = 8
		if t.IsSized() {
			l.Bytes = int64(l.Sort.Width() / 8)
		}
	}
	l.HasRefs, l.align = l.RefWord >= 0, min(l.Bytes, 8)
	return l
}

//civl:requires 0 <= n && n <= maxWords && 0 < to && to <= 8
//civl:ensures n <= result && result < n+to
func roundUp(n, to int64) int64 { return (n + to - 1) / to * to }

//civl:requires 0 <= a && a <= maxWords && 0 <= b
//civl:ensures 0 <= result && result <= maxWords
func saturatedProduct(a, b int64) int64 {
	if a != 0 && b > maxWords/a {
		return maxWords
	}
	return a * b
}

// SortOf returns the sort of each word of a leaf type.
func SortOf(t *ir.Type) term.Sort {
	switch t.Kind {
	case ir.KindBool:
		return term.Bool
	case ir.KindInt8:
		return term.I8
	case ir.KindInt16:
		return term.I16
	case ir.KindInt32:
		return term.I32
	case ir.KindUint8:
		return term.U8
	case ir.KindUint16:
		return term.U16
	case ir.KindUint32:
		return term.U32
	case ir.KindUint64:
		return term.U64
	case ir.KindInt:
		return term.Int
	case ir.KindReal:
		return term.Real
	case ir.KindFloat32:
		return term.F32
	case ir.KindFloat64:
		return term.F64
	}
	return term.I64
}

// An Input says what an input holds in some part of a type.
type Input uint8

// The kinds of input, from ir.Type's ZeroInput and NoInput.
const (
	InputArbitrary Input = iota
	InputZero
	InputUnsupported
)

// InputOf returns what the fields of t hold in an input, if t lies within outer.
func InputOf(t *ir.Type, outer Input) Input {
	switch {
	case outer != InputArbitrary:
		return outer
	case t.ZeroInput:
		return InputZero
	case t.NoInput != "":
		return InputUnsupported
	}
	return InputArbitrary
}

// A Leaf is a leaf within a layout.
type Leaf struct {
	Member
	Input Input
}

// Leaves yields the leaves of l in order.
func (l *Layout) Leaves(yield func(Leaf) bool) { l.leaves(0, InputArbitrary, yield) }

func (l *Layout) leaves(base int64, input Input, yield func(Leaf) bool) bool {
	switch {
	case l.Size == 0:
	case l.IsLeaf():
		return yield(Leaf{Member{base, l}, input})
	case l.Elem != nil:
		for i := range l.Type.Len {
			if !l.Elem.leaves(base+i*l.Elem.Size, input, yield) {
				return false
			}
		}
	default:
		input = InputOf(l.Type, input)
		for _, f := range l.Fields {
			if !f.leaves(base+f.Off, input, yield) {
				return false
			}
		}
	}
	return true
}

// LeafAt returns the leaf that covers a word of an array of l, which is not empty.
func (l *Layout) LeafAt(word int64) Leaf {
	start, input := word, InputArbitrary
	word %= l.Size
	for !l.IsLeaf() {
		if l.Elem != nil {
			l = l.Elem
			word %= l.Size
			continue
		}
		input = InputOf(l.Type, input)
		f := l.Fields[l.FieldAt(word)]
		l, word = f.Layout, word-f.Off
	}
	return Leaf{Member{start - word, l}, input}
}

// FieldAt returns the index of the field of a struct that covers a word.
func (l *Layout) FieldAt(word int64) int {
	return sort.Search(len(l.Fields)-1, func(i int) bool { return l.Fields[i].Off+l.Fields[i].Size > word })
}
