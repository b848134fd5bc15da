package exec

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// maxNamed is how many objects are given names before a clause is explained.
const maxNamed = 256

// An explainer runs a clause that uses memory predicates again, along one execution, to say why it is false.
type explainer struct {
	*reader
	s       *State
	handles []handle // the later, the better
	claimed map[objID]string
	calls   []explainedCall // by depth
	blame   string
}

// A handle is an expression whose value is a pointer, slice or map.
type handle struct {
	name     string
	id       objID
	off, len int64
	ref      *code.Layout
}

type explainedCall struct {
	text      string // empty unless it is of a predicate that the user declared
	lastFalse string
	movedOn   bool // a test has passed since the blame was laid, which may be that of an earlier alternative
}

// explain says why a clause is false in the execution that r reads, or returns "".
func (m *Machine) explain(r *reader, s *State, fn *function, args []Cell, context *clauseContext) string {
	sub := m.borrow(s, context)
	sub.path, sub.model = nil, r.model
	x := &explainer{reader: r.in(s), s: sub, claimed: map[objID]string{}, calls: []explainedCall{{}}}
	x.nameArguments(fn, args)
	for c := range context.claims.all {
		if id := r.int(c.obj); id != 0 {
			x.claimed[id] = x.objectName(id)
		}
	}
	outer := m.walk
	m.explainer, m.walk = x, &walk{sink: func(*State) {}}
	m.quiet++
	defer func() { m.explainer, m.walk, m.quiet = nil, outer, m.quiet-1 }()
	copy(m.push(sub, fn), args)
	sub.proc.top().barrier = true
	if !m.attempt(x.run) {
		return ""
	}
	return shorten(x.blame)
}

// shorten writes five or more equal selectors in a row as a power: l(.next)^39.
func shorten(text string) string {
	var out strings.Builder
	for text != "" {
		end := 1 + strings.IndexAny(text[1:]+" ", ".,[) ")
		piece, n := text[:end], 1
		for piece[0] == '.' && strings.HasPrefix(text[n*end:], piece) && strings.IndexAny(text[(n+1)*end:]+" ", ".,[) ") == 0 {
			n++
		}
		if n >= 5 {
			fmt.Fprintf(&out, "(%s)^%d", piece, n)
		} else {
			out.WriteString(text[:n*end])
		}
		text = text[n*end:]
	}
	return out.String()
}

func (x *explainer) run() {
	for s := x.s; s.stop == running; {
		in := x.runConcrete(s)
		r, depth := s.proc.registers(), len(s.proc.frames)
		switch in.Op {
		case code.OpBranch:
			r[in.A] = boolCell(x.holds(x.truth(r[in.A])))
			continue
		case code.OpChoose:
			for i := range in.X.Targets {
				r[int(in.A)+i] = boolCell(x.holds(x.truth(r[int(in.A)+i])))
			}
		case code.OpCall:
			x.calls[depth-1].movedOn = false
			x.calls = append(x.calls[:depth], explainedCall{text: x.describeCall(in, r)})
		case code.OpReturn:
			x.returns(s.proc.top(), x.calls[depth-1])
		}
		if in.Op < code.OpJump {
			x.operate(s, in, r)
			s.proc.top().pc++
		} else if !x.control(s, in) {
			return
		}
	}
}

// tested notes a branch.
func (x *explainer) tested(f *Frame, in *code.Instr, taken bool) {
	if f != x.s.proc.top() || in.Edge == nil || in.Edge.Guard == nil || in.Edge.Stmt != nil || in.Edge.Text == "" || !takesWriteSet(f.fn) {
		return
	}
	call := &x.calls[len(x.s.proc.frames)-1]
	if call.lastFalse = in.Edge.Text + " is false"; taken {
		call.lastFalse, call.movedOn = "", true
	} else if call.movedOn {
		x.blame = ""
	}
}

func (x *explainer) returns(f *Frame, call explainedCall) {
	switch {
	case !takesWriteSet(f.fn) || f.fn.Result != ir.Bool || f.barrier:
	case x.holds(x.truth(x.s.proc.cells(f, f.fn.code.Result)[0])):
		x.blame = ""
	case x.blame != "":
	case call.text != "" && call.lastFalse != "":
		x.blame = "in " + call.text + ", " + call.lastFalse
	case call.text != "":
		x.blame = call.text + " is false"
	default:
		x.blame = call.lastFalse
	}
}

func (x *explainer) describeCall(in *code.Instr, r []Cell) string {
	if in.X.Callee == nil {
		return ""
	}
	fn, e := x.function(in.X.Callee), x.s.proc.clause.entry
	if !takesWriteSet(fn) || fn.Origin == ir.OriginModel || e != nil && fn.Name == e.fn.Name {
		return ""
	}
	var texts []string
	for i, arg := range x.arguments(fn, r[in.B:in.B+in.N])[:len(fn.Params)-1] {
		switch {
		case arg.Type.Kind == ir.KindPointer && fn.Params[i].Source == "":
			texts = append(texts, x.placeOf(arg))
		case arg.IsLeaf() && !arg.HasRefs:
			texts = append(texts, x.literal(x.term(arg.cells[0], arg.Sort)))
		default:
			texts = append(texts, "…")
		}
	}
	return fn.Name + "(" + strings.Join(texts, ", ") + ")"
}

// nameArguments names the objects near the clause's variables, by the shortest paths to them.
func (x *explainer) nameArguments(fn *function, args []Cell) {
	visit := func(name string, l *code.Layout, cells []Cell) {
		for leaf := range l.Leaves {
			if kind := leaf.Type.Kind; kind == ir.KindPointer || kind == ir.KindSlice || kind == ir.KindMap {
				h := x.handle(name+selectors(l, leaf.Off, leaf.Layout), value{leaf.Layout, cells[leaf.Off:]})
				if x.exists(h.id) && len(x.handles) < maxNamed && !slices.ContainsFunc(x.handles, func(g handle) bool { return g.id == h.id && g.off == h.off }) {
					x.handles = append(x.handles, h)
				}
			}
		}
	}
	for _, slot := range fn.code.Params {
		if slot.Var != nil && slot.Type == slot.Var.T {
			visit(variableName(slot.Var), slot.Layout, args[slot.Reg:])
		}
	}
	for i := 0; i < len(x.handles); i++ {
		h := x.handles[i]
		if h.ref.Type.Kind == ir.KindMap || h.ref.Type.Elem == nil {
			continue
		}
		elem := x.layout(h.ref.Type.Elem)
		for n := int64(0); n < min(h.len, maxNamed) && elem.HasRefs && elem.Size <= eagerWords; n++ {
			visit(h.element(n), elem, x.load(h.id, h.off+n*elem.Size, elem))
		}
	}
	slices.Reverse(x.handles)
}

func variableName(v *ir.Var) string { return cmp.Or(v.Source, v.Name) }

func (x *explainer) handle(name string, ref value) handle {
	h := handle{name: name, id: x.int(ref.cells[code.ObjWord]), off: x.int(offsetOf(ref)), len: 1, ref: ref.Layout}
	if ref.Type.Kind == ir.KindSlice {
		h.len = x.int(ref.cells[code.LenWord])
	}
	return h
}

func (h handle) element(n int64) string {
	switch kind := h.ref.Type.Elem.Kind; {
	case h.ref.Type.Kind == ir.KindSlice || n > 0:
		return h.name + "[" + strconv.FormatInt(n, 10) + "]"
	case kind == ir.KindStruct || kind == ir.KindArray:
		return h.name
	}
	return "(*" + h.name + ")"
}

// selectors leads from a value to the part of it that is at an offset.
func selectors(l *code.Layout, off int64, part *code.Layout) (path string) {
	for l != part && !l.IsLeaf() && l.Size > 0 {
		if l.Elem != nil {
			path, off, l = fmt.Sprintf("%s[%d]", path, off/l.Elem.Size), off%l.Elem.Size, l.Elem
			continue
		}
		i := l.FieldAt(off)
		if l.Type.Format != "" { // several results
			path += strconv.Itoa(i)
		} else {
			path += "." + l.Type.Fields[i].Name
		}
		off, l = off-l.Fields[i].Off, l.Fields[i].Layout
	}
	return path
}

// placeOf names the variable that a reference is to.
func (x *explainer) placeOf(ref value) string {
	id, off, part := x.int(ref.cells[code.ObjWord]), x.int(ref.cells[code.OffWord]), x.layout(ref.Type.Elem)
	for _, h := range slices.Backward(x.handles) {
		if h.id != id || h.ref.Type.Kind == ir.KindMap {
			continue
		}
		if elem := x.layout(h.ref.Type.Elem); h.off <= off && off < h.off+h.len*elem.Size {
			return h.element((off-h.off)/elem.Size) + selectors(elem, (off-h.off)%elem.Size, part)
		}
	}
	if isObject(id) {
		if o := x.object(x.s, id); o != nil && o.origin != nil && o.origin.variable != nil && o.origin.variable.Name != "x" {
			return variableName(o.origin.variable) + selectors(x.layout(o.origin.variable.T), off, part)
		}
	}
	var cells leafCells
	if !x.exists(id) && x.object(x.s, id) == nil || !part.IsLeaf() || !part.HasRefs {
		return "the operand"
	}
	x.read(x.s, cells[:], intCell(id), intCell(off), part, code.InputArbitrary)
	return x.objectName(x.int(cells[code.ObjWord]))
}

func (x *explainer) objectName(id objID) string {
	for _, h := range slices.Backward(x.handles) {
		if h.id == id {
			return h.name
		}
	}
	return "an operand"
}

func (x *explainer) fresh(c *sysCall, v value, f freshness) bool {
	h := x.handle(x.placeOf(c.params[0]), v)
	switch other, taken := x.claimed[h.id]; {
	case h.id == 0:
		x.blame = h.name + " is nil"
	case taken && other == h.name:
		x.blame = h.name + " is named twice"
	case taken:
		x.blame = h.name + " is the same object as " + other
	case !x.holds(f.eligible) && c.s.proc.clause.ledger.exitOf == nil:
		x.blame = h.name + " is not a valid pointer"
	case !x.holds(f.eligible) && c.fn.System == ir.SysOwnedRef:
		x.blame = h.name + " is neither newly allocated nor owned on entry"
	case !x.holds(f.eligible):
		x.blame = h.name + " is not newly allocated"
	case !x.holds(f.sized) && v.Type.Kind == ir.KindSlice:
		x.blame = fmt.Sprintf("%s has length %d, not %d", h.name, h.len, x.int(f.count))
	case !x.holds(f.sized):
		x.blame = fmt.Sprintf("%s does not have %d elements", h.name, x.int(f.count))
	default:
		x.blame, x.claimed[h.id], x.handles = "", h.name, append(x.handles, h)
	}
	return x.blame == ""
}

func (x *explainer) inRange(c *sysCall, p value, inArray, between term.ID) {
	switch name := x.placeOf(c.params[1]); {
	case x.int(p.cells[code.ObjWord]) == 0:
		x.blame = name + " is nil"
	case !x.holds(inArray):
		x.blame = name + " does not point into the same array as its bounds"
	case !x.holds(between):
		x.blame = name + " points outside its bounds"
	default:
		x.blame = ""
	}
}

func (x *explainer) obeys(c *sysCall, book *ledger, r *role, f value) bool {
	name, tag := x.placeOf(c.params[0]), x.int(f.cells[code.TagWord])
	if x.blame = ""; tag == 0 {
		x.blame = name + " is nil"
	} else if fn := x.functionOf(tag); fn != nil {
		name = fn.Name
	}
	for _, check := range book.checks {
		if check.role != r || x.int(check.callee[code.TagWord]) != tag || x.int(check.callee[code.BoxWord]) != x.int(f.cells[code.BoxWord]) {
			continue
		}
		if i := slices.IndexFunc(check.failures, func(f trialFailure) bool { return x.holds(f.when) }); i >= 0 {
			there := x.over(check.failures[i].memory)
			var args []string
			for _, arg := range check.args {
				args = append(args, there.show(arg))
			}
			x.explainer = nil // the failure may have a clause of its own to explain
			x.blame = fmt.Sprintf("%s(%s) %s", name, strings.Join(args, ", "), check.failures[i].message(there))
			x.explainer = x
		}
	}
	return x.blame == ""
}
