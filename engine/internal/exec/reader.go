package exec

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/show"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// Limits on how much of a counterexample's memory is read. The places that the path mentions are read regardless.
const (
	maxReadElements = 256
	maxReadBytes    = 1 << 16
	maxReadValues   = 20000
)

// A reader gives the concrete values of one execution.
type reader struct {
	*Machine
	s       *State
	model   *term.Model
	objects map[objID]*result.Object
	order   []*result.Object
	touched map[objID][]int64         // offsets that the path reads
	unknown map[objID][]*result.Value // the inputs with each box
	names   *show.Names
	budget  int

	processes map[int64]int // see processNumber
}

func (m *Machine) newReader(s *State, model *term.Model) *reader {
	if model == nil {
		model = m.t.NewModel()
	}
	view := *s
	view.proc, view.path = &Proc{id: s.proc.id}, nil
	return &reader{
		Machine: m, s: &view, model: model, budget: maxReadValues,
		objects: map[objID]*result.Object{}, touched: map[objID][]int64{}, unknown: map[objID][]*result.Value{}, names: &show.Names{},
	}
}

// in returns a reader of the same execution in another state.
func (r *reader) in(s *State) *reader { return r.over(&s.memory) }

func (r *reader) over(mem *memory) *reader {
	other := r.newReader(r.s, r.model)
	other.s.memory, other.touched = *mem, r.touched
	return other
}

func (r *reader) holds(cond term.ID) bool { return r.model.Eval(cond) == term.True }

func (r *reader) bits(c Cell) uint64 {
	if c.concrete() {
		return c.Bits
	}
	if known := r.model.Eval(c.Sym); known != term.None {
		return r.cell(known).Bits
	}
	return 0
}

func (r *reader) int(c Cell) int64 { return int64(r.bits(c)) }

// literal returns the value of a scalar as a user would write it.
func (r *reader) literal(x term.ID) string {
	sort := r.t.Sort(x)
	known := r.model.Eval(x)
	switch {
	case known == term.None:
		return "?"
	case sort == term.Bool:
		return strconv.FormatBool(known == term.True)
	case sort == term.F32:
		return strconv.FormatFloat(float64(math.Float32frombits(uint32(r.cell(known).Bits))), 'g', -1, 32)
	case sort == term.F64:
		return strconv.FormatFloat(math.Float64frombits(r.cell(known).Bits), 'g', -1, 64)
	}
	return r.t.RatValue(known).RatString()
}

// noteReads records which places of input memory some constraints mention.
func (r *reader) noteReads(constraints []term.ID) {
	r.t.Symbols(r.t.And(constraints...), func(x term.ID) {
		if args := r.t.Args(x); len(args) == 2 && r.t.Closed(x) && r.t.Sort(args[0]) == term.I64 && r.t.Sort(args[1]) == term.I64 {
			id := r.int(r.cell(args[0]))
			r.touched[id] = append(r.touched[id], r.int(r.cell(args[1])))
		}
	})
}

// exists reports whether an id names something that can be read.
func (r *reader) exists(id objID) bool {
	return id >= firstRegion && r.regionOf(r.t.Int64(id)) != nil || isObject(id) && r.object(r.s, id) != nil
}

// load returns the value at a concrete address, with zero for what cannot be an input.
func (r *reader) load(id objID, off int64, l *code.Layout) []Cell {
	cells := make([]Cell, l.Size)
	for leaf := range l.Leaves {
		if leaf.Input != code.InputUnsupported && r.exists(id) {
			r.read(r.s, cells[leaf.Off:], intCell(id), intCell(off+leaf.Off), leaf.Layout, leaf.Input)
		}
	}
	return cells
}

func (r *reader) string(str []Cell) string { return r.prefix(str, maxReadBytes) }

func (r *reader) prefix(str []Cell, limit int64) string {
	id, off := r.int(str[code.ObjWord]), r.int(str[code.OffWord])
	text := make([]byte, max(0, min(r.int(str[code.LenWord]), limit)))
	for i := range text {
		text[i] = byte(r.bits(r.load(id, off+int64(i), r.bytes())[0]))
	}
	return string(text)
}

func (r *reader) value(l *code.Layout, cells []Cell) *result.Value {
	v := &result.Value{Type: l.Type}
	r.fill(v, l, cells)
	return v
}

func (r *reader) fill(v *result.Value, l *code.Layout, cells []Cell) {
	r.budget--
	switch l.Type.Kind {
	case ir.KindStruct:
		for _, f := range l.Fields {
			v.Elems = append(v.Elems, r.value(f.Layout, cells[f.Off:]))
		}
	case ir.KindArray:
		for i := range min(l.Type.Len, maxDenseWords) {
			v.Elems = append(v.Elems, r.value(l.Elem, cells[i*l.Elem.Size:]))
		}
	case ir.KindString:
		const bytesPerValue = 16 // a slice may hold many long strings
		text := r.prefix(cells, min(maxReadBytes, int64(max(r.budget, 1))*bytesPerValue))
		r.budget -= len(text) / bytesPerValue
		v.Literal, v.Len = strconv.Quote(text), r.int(cells[code.LenWord])
	case ir.KindInterface, ir.KindFunc:
		r.tagged(v, cells)
	case ir.KindPointer, ir.KindSlice, ir.KindMap:
		if id := r.int(cells[code.ObjWord]); !r.exists(id) || r.budget < 0 {
			v.Nil = true
		} else if l.Type.Kind == ir.KindMap {
			r.entries(v, id, l)
		} else {
			r.reference(v, id, cells)
		}
	default:
		v.Literal = r.literal(r.term(cells[0], l.Sort))
	}
}

func (r *reader) tagged(v *result.Value, cells []Cell) {
	tag, box := r.int(cells[code.TagWord]), r.int(cells[code.BoxWord])
	switch v.Nil = tag == 0; {
	case v.Nil:
	case v.Type.Kind == ir.KindInterface && r.typeOf(tag) != nil && r.budget > 0:
		v.Dynamic = r.typeOf(tag)
		l := r.layout(v.Dynamic.Type)
		v.Elems = []*result.Value{r.value(l, r.load(box, 0, l))}
	case v.Type.Kind == ir.KindFunc && r.functionOf(tag) != nil:
		v.Literal = r.functionOf(tag).Name
	default:
		v.UnknownType, v.UnknownValue = tag, box
		r.unknown[box] = append(r.unknown[box], v)
	}
}

// classOf returns the class of an object.
func (r *reader) classOf(id objID) *code.Layout {
	if id >= firstRegion {
		return r.regionOf(r.t.Int64(id)).class
	}
	return r.object(r.s, id).class
}

func (r *reader) objectFor(id objID) (o *result.Object, isNew bool) {
	if r.objects[id] != nil {
		return r.objects[id], false
	}
	o = &result.Object{Type: r.classOf(id).Type, Elems: map[int64]*result.Value{}}
	if id < firstDynamic && r.object(r.s, id).origin != nil {
		origin := r.object(r.s, id).origin
		o.Global, o.Indirect = origin.variable, origin.indirect
	}
	r.objects[id], r.order = o, append(r.order, o)
	return o, true
}

// reference fills in a pointer or slice, and reads the elements that it leads to.
func (r *reader) reference(v *result.Value, id objID, cells []Cell) {
	class, elem := r.classOf(id), r.layout(v.Type.Elem)
	off, words := r.int(cells[code.OffWord]), elem.Size
	shown := words
	if v.Type.Kind == ir.KindSlice {
		v.Len, v.Cap = r.int(cells[code.LenWord]), r.int(cells[code.CapWord])
		words, shown = v.Cap*elem.Size, v.Len*elem.Size
	}
	v.Object, _ = r.objectFor(id)
	size := max(class.Size, 1)
	v.Path = pathTo(class, off, elem, v.Type.Kind == ir.KindSlice)
	v.Object.Len = max(v.Object.Len, (off+words+size-1)/size, off/size+1-boolCell(v.Type.Kind == ir.KindSlice).int())
	var wanted []int64
	for i := off / size; i*size < off+shown && len(wanted) < maxReadElements; i++ {
		wanted = append(wanted, i)
	}
	for _, at := range r.touched[id] {
		if off <= at && at < off+words {
			wanted = append(wanted, at/size)
		}
	}
	for _, i := range wanted {
		if v.Object.Elems[i] == nil {
			held := &result.Value{Type: class.Type} // in place first, as it may lead back here
			v.Object.Elems[i] = held
			r.fill(held, class, r.load(id, i*size, class))
		}
	}
}

// pathTo returns the indices and fields that lead to the value of a layout at an offset in an array of a class.
func pathTo(class *code.Layout, off int64, want *code.Layout, isSlice bool) []int64 {
	if class.Size == 0 {
		return []int64{0}
	}
	path, l := []int64{off / class.Size}, class
	for off %= class.Size; l != want.Class && !l.IsLeaf() && l.Size > 0; {
		if l.Elem != nil {
			path, off, l = append(path, off/l.Elem.Size), off%l.Elem.Size, l.Elem
			continue
		}
		i := l.FieldAt(off)
		if isSlice && i > 0 && l.Fields[i].Class != want.Class && l.Fields[i-1].Class == want.Class {
			i-- // an empty slice at the very end of an array
		}
		path, off, l = append(path, int64(i)), off-l.Fields[i].Off, l.Fields[i].Layout
	}
	return path
}

func (r *reader) entries(v *result.Value, id objID, layout *code.Layout) {
	var isNew bool
	if v.Object, isNew = r.objectFor(id); !isNew {
		return
	}
	l, o, ref := r.mapLayout(layout), v.Object, intCell(id)
	o.IsMap, o.Len = true, r.int(r.mapLen(r.s, ref, layout))
	r.binding([]term.ID{r.t.Var("reading", term.Bool)}, func() { // so that looking adds no axioms
		var shown []string
		for _, key := range r.possibleKeys(id, l, o.Len) {
			k := r.value(l.key, key.cells)
			text := show.Value(k)
			if slices.Contains(shown, text) || int64(len(o.Entries)) >= min(o.Len, maxReadElements) {
				continue
			}
			shown = append(shown, text)
			f := found{term.True, make([]Cell, l.elem.Size)}
			if !key.filler {
				f = r.lookup(r.s, ref, key.cells, layout)
			}
			if r.holds(f.has) {
				o.Entries = append(o.Entries, result.Entry{Key: k, Elem: r.value(l.elem, f.elem)})
			}
		}
	})
}

type possibleKey struct {
	cells  []Cell
	filler bool // it was never looked up, and only makes up the length
}

// possibleKeys returns the keys that a map may have: those that the program used, then others.
func (r *reader) possibleKeys(id objID, l mapLayout, length int64) (keys []possibleKey) {
	c := r.contentsAt(r.s, r.sites(r.s, intCell(id), Cell{})[0])
	for put := range c.log.layers(nil) {
		if put.kind == layerPut {
			keys = append(keys, possibleKey{cells: put.key})
		}
	}
	for _, seen := range r.keysSeen[mapBase{r.input, c.region, l.self}] {
		if r.int(r.cell(seen.obj)) == id {
			keys = append(keys, possibleKey{cells: seen.cells})
		}
	}
	for i := range min(length, maxReadElements) + int64(len(keys)) {
		key := make([]Cell, l.key.Size)
		if l.key.Type.IsInteger() {
			key[0] = Cell{Bits: l.key.Sort.Wrap(uint64(i))}
		} else if l.key.Type.Kind == ir.KindString {
			r.setString(r.scratch(), key, "k"+strconv.FormatInt(i, 10))
		}
		keys = append(keys, possibleKey{key, true})
	}
	return keys
}

// scratch returns the reader's state, made safe to allocate in.
func (r *reader) scratch() *State {
	r.s.epoch = r.newEpoch()
	return r.s
}

func (r *reader) show(v value) string { return show.Value(r.value(v.Layout, v.cells)) }

// results shows what a function returned, with several values apart.
func (r *reader) results(v value) string { return show.Results(r.value(v.Layout, v.cells)) }

// panicValue shows an operand of a throw. A string, or an error that holds just one, is shown as its text.
func (r *reader) panicValue(v value) string {
	shown := r.value(v.Layout, v.cells)
	if text, ok := show.Message(shown); ok {
		return printable(text)
	}
	return show.Value(shown)
}

// printable keeps a program's text to a few lines without control characters.
func printable(text string) string {
	const limit = 600
	if text = strings.TrimSpace(text); len(text) > limit {
		text = text[:limit] + "…"
	}
	var last rune
	return strings.Map(func(c rune) rune {
		before := last
		last = c
		if c == '\n' || c == '\t' || c == '\u00a0' {
			return ' '
		} else if !strconv.IsPrint(c) {
			if last = '…'; before == last {
				return -1
			}
			return last
		}
		return c
	}, text)
}
