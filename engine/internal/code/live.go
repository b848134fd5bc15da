package code

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/civlvet/civlvet/ir"
)

// liveness finds the registers that matter, on first use: code that never forks does not need it.
type liveness struct {
	once   sync.Once
	graph  *graph
	slots  map[*ir.Var]Slot
	boxed  map[*ir.Var]bool
	always []Slot // live throughout
	vars   [][]Slot
	cache  []atomic.Pointer[[2][]Slot] // by Extra.Link
}

// Live returns the slots whose values may still be used when the instruction at pc is next.
// That is a join, a latch, a call or a point where a process can pause.
func (f *Func) Live(pc int32) []Slot { return f.liveAt(pc)[0] }

// LiveAcross returns the slots that are live while the call at pc is in progress.
func (f *Func) LiveAcross(pc int32) []Slot { return f.liveAt(pc)[1] }

func (f *Func) liveAt(pc int32) *[2][]Slot {
	f.once.Do(f.findLiveVars)
	in := &f.Code[pc]
	x := in.X
	if cached := f.cache[x.Link].Load(); cached != nil {
		return cached
	}
	before := slices.Concat(f.always, f.varsAt(x.at), x.temps)
	across := before
	if x.after != nil {
		across = slices.Clone(f.always)
		for i, at := range x.after {
			for _, slot := range f.varsAt(at) {
				overwritten := i == 0 && slot.Reg == in.A && slot.Size == x.Layout.Size
				if !overwritten && !slices.Contains(across, slot) {
					across = append(across, slot)
				}
			}
		}
	}
	both := &[2][]Slot{before, across}
	f.cache[x.Link].Store(both)
	return both
}

func (f *Func) varsAt(at int32) []Slot {
	if at < 0 {
		return nil
	}
	return f.vars[at]
}

// findLiveVars walks back from the uses of each variable to its assignments.
func (f *Func) findLiveVars() {
	f.cache = make([]atomic.Pointer[[2][]Slot], f.Links)
	nodes := f.graph.nodes
	f.vars = make([][]Slot, len(nodes))
	uses := map[*ir.Var][]*node{}
	kills := make([]*ir.Var, len(nodes))
	var order []*ir.Var
	for _, n := range nodes {
		use := func(e ir.Expr) {
			if v, ok := e.(*ir.Var); ok && !f.boxed[v] && f.slots[v].Layout != nil {
				if uses[v] == nil {
					order = append(order, v)
				}
				uses[v] = append(uses[v], n)
			}
		}
		for _, e := range n.Edges {
			assigned, read := operands(e.Stmt)
			if v, whole := assigned.(*ir.Var); whole {
				if len(n.Edges) == 1 {
					kills[n.index] = v
				}
				assigned = nil
			}
			for _, r := range append(read[:len(read):len(read)], e.Guard, assigned) {
				inspect(r, use)
			}
		}
	}
	marked := make([]*ir.Var, len(nodes))
	for _, v := range order {
		for work := uses[v]; len(work) > 0; {
			n := work[len(work)-1]
			work = work[:len(work)-1]
			if marked[n.index] == v {
				continue
			}
			marked[n.index] = v
			f.vars[n.index] = append(f.vars[n.index], f.slots[v])
			for _, pred := range n.preds {
				// A call that throws has not assigned its result.
				if kills[pred.index] != v || pred.Edges[0].Target != n.Location {
					work = append(work, pred)
				}
			}
		}
	}
}
