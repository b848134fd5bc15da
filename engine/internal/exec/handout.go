package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/ir"
)

// No input points to what a machine has allocated, but its caller can pass back what it was handed.
// That matters only while the machine can still reach it, so the object itself keeps the list.

// A handout is a reference to an object that a machine has returned.
type handout struct {
	layout *code.Layout
	cells  leafCells // without the object's id
	tag    int64     // if it is a pointer in an interface
}

// maxHandouts is how many references to one object are remembered.
const maxHandouts = 16

func (m *Machine) takenBy(machine *ir.Machine) map[*code.Layout]bool {
	taken := map[*code.Layout]bool{}
	for _, f := range machine.Methods {
		for _, param := range f.Params[1:] {
			for leaf := range m.layout(param.T).Leaves {
				taken[leaf.Layout] = true
			}
		}
	}
	return taken
}

// handOut notes the references in a result that some method could take.
func (x *Stepper) handOut(s *State, result value) {
	m := x.m
	for leaf := range result.Leaves {
		h, kind := handout{layout: leaf.Layout, cells: toLeaf(result.cells[leaf.Off:], leaf.Layout)}, leaf.Type.Kind
		if tag := h.cells[code.TagWord]; kind == ir.KindInterface && tag.concrete() && !tag.is(0) {
			if held := m.layout(m.typeOf(tag.int()).Type); held.Type.Kind == ir.KindPointer {
				h.tag, h.cells, kind = tag.int(), toLeaf(m.unbox(s, h.cells[code.BoxWord], held), held), ir.KindPointer
			}
		}
		if !x.taken[leaf.Layout] || kind != ir.KindPointer && kind != ir.KindSlice && kind != ir.KindMap {
			continue
		}
		ref := h.cells[code.ObjWord]
		if h.cells[code.ObjWord] = (Cell{}); !ref.is(0) {
			s.handedOutAt = x.m.newEpoch()
		}
		for _, at := range m.sites(s, ref, Cell{}) {
			if at.region != nil || at.id < firstDynamic || slices.Contains(m.existing(s, at.id).handouts, h) {
				continue
			}
			o := m.writable(s, at.id)
			if o.handouts = append(slices.Clip(o.handouts), h); len(o.handouts) > maxHandouts {
				o.handouts, o.forgotten = o.handouts[1:], true
			}
		}
	}
}

// A passBack puts a handout among the arguments of a call.
type passBack struct {
	at      int64
	handout // with the object's id
}

func (back passBack) value(m *Machine, s *State) []Cell {
	if back.tag == 0 {
		return back.cells[:back.layout.Size]
	}
	return []Cell{intCell(back.tag), intCell(m.newBox(s, m.layout(m.typeOf(back.tag).Type), back.cells[:]))}
}

// passBacks returns the ways to call f from a state. The first passes nothing back.
func (x *Stepper) passBacks(s *State, f *ir.Func) [][]passBack {
	m, ways := x.m, [][]passBack{nil}
	var objects []objID
	at := m.layout(f.Params[0].T).Size
	for _, param := range f.Params[1:] {
		l := m.layout(param.T)
		for leaf := range l.Leaves {
			if objects == nil && leaf.HasRefs {
				objects = x.objects(s)
			}
			earlier := ways
			for _, h := range x.handedOut(s, objects, leaf.Layout) {
				for _, way := range earlier {
					ways = append(ways, append(slices.Clip(way), passBack{at + leaf.Off, h}))
				}
			}
		}
		at += l.Size
	}
	return ways
}

func (x *Stepper) handedOut(s *State, objects []objID, l *code.Layout) (refs []handout) {
	for _, id := range objects {
		o := x.m.existing(s, id)
		for _, h := range o.handouts {
			if h.layout != l {
				continue
			}
			if h.cells[code.ObjWord] = intCell(id); o.forgotten {
				x.m.noteBound(s, "the machine hands out too many references to one object to try each as an argument")
			}
			refs = append(refs, h)
		}
	}
	return refs
}
