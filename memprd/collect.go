package memprd

import (
	"slices"

	"github.com/civlvet/civlvet/ir"
)

// A function is what the pass knows of an ir.Func.
type function struct {
	source    *ir.Func
	body      *ir.Body // nil unless it could be a user's predicate
	calls     []call
	predicate bool
	lifted    []bool // for each parameter of a predicate: is it passed by reference?
	faults    []ir.Fault
	values    *definitions

	rewritten *ir.Func
	adapters  map[string]*ir.Func
}

// A call is a call, in a statement or an expression, of a function known by name.
type call struct {
	callee *function
	args   []ir.Expr
}

// core returns the lifted form of a core predicate, and which operand it constrains.
func core(f *ir.Func) (lifted ir.SystemName, operand int, ok bool) {
	if f.Kind != ir.System {
		return "", 0, false
	}
	switch f.System {
	case ir.SysFresh:
		return ir.SysFreshRef, 0, true
	case ir.SysOwned:
		return ir.SysOwnedRef, 0, true
	case ir.SysInRange:
		return ir.SysInRangeRef, 1, true
	case ir.SysObeys:
		return ir.SysObeysRef, 0, true
	}
	return "", 0, false
}

// function analyzes f and whatever it reaches that was not analyzed before.
func (p *Pass) function(f *ir.Func) *function {
	if known := p.funcs[f]; known != nil {
		return known
	}
	var found []*function
	fn := p.discover(f, &found)
	collect(found)
	for _, group := range calleesFirst(found) {
		liftParameters(group)
		p.checkGroup(group)
	}
	return fn
}

func (p *Pass) discover(f *ir.Func, found *[]*function) *function {
	if known := p.funcs[f]; known != nil {
		return known
	}
	fn := &function{source: f, lifted: make([]bool, len(f.Params))}
	p.funcs[f] = fn
	if _, operand, ok := core(f); ok && operand < len(f.Params) {
		fn.predicate, fn.lifted[operand] = true, true
		return fn
	}
	if !couldBePredicate(f) {
		return fn
	}
	body, err := f.Body()
	if err != nil {
		return fn // the engine says why, if it gets there
	}
	fn.body = body
	*found = append(*found, fn)
	for edge := range edges(body) {
		for callee, args := range edgeCalls(edge) {
			fn.calls = append(fn.calls, call{p.discover(callee, found), args})
		}
	}
	return fn
}

// couldBePredicate excludes functions with a contract: those are the program.
func couldBePredicate(f *ir.Func) bool {
	if f.Kind != ir.Defined || !f.Spec && !f.MayBePredicate {
		return false
	}
	if f.Spec {
		return true
	}
	c := f.Contract()
	return c == nil || len(c.Requires)+len(c.Ensures)+len(c.Modes) == 0 && !c.HasFrame
}

// collect marks, by fixpoint, the functions that call a predicate.
func collect(funcs []*function) {
	for changed := true; changed; {
		changed = false
		for _, fn := range slices.Backward(funcs) {
			if !fn.predicate && slices.ContainsFunc(fn.calls, func(c call) bool { return c.callee.predicate }) {
				fn.predicate, changed = true, true
			}
		}
	}
}

// calleesFirst sorts the predicates among funcs topologically. Those that call each
// other form one group. This is Tarjan's algorithm.
func calleesFirst(funcs []*function) [][]*function {
	const unvisited, finished = -1, 0
	depth := map[*function]int{}
	for _, fn := range funcs {
		if fn.predicate {
			depth[fn] = unvisited
		}
	}
	var groups [][]*function
	var stack []*function
	var visit func(*function) int
	visit = func(fn *function) int {
		stack = append(stack, fn)
		own := len(stack)
		depth[fn] = own
		low := own
		for _, c := range fn.calls {
			switch d := depth[c.callee]; d {
			case finished:
			case unvisited:
				low = min(low, visit(c.callee))
			default:
				low = min(low, d)
			}
		}
		if low == own {
			group := slices.Clone(stack[own-1:])
			stack = stack[:own-1]
			for _, member := range group {
				depth[member] = finished
			}
			groups = append(groups, group)
		}
		return low
	}
	for _, fn := range funcs {
		if depth[fn] == unvisited {
			visit(fn)
		}
	}
	return groups
}

// liftParameters finds the parameters that a group's members pass on in a lifted position.
func liftParameters(group []*function) {
	for _, fn := range group {
		fn.values = define(fn.source, fn.body)
	}
	for changed := true; changed; {
		changed = false
		for _, fn := range group {
			for _, c := range fn.calls {
				for i, arg := range c.args {
					if i >= len(c.callee.lifted) || !c.callee.lifted[i] {
						continue
					}
					v, _ := root(fn.values.place(arg)).(*ir.Var)
					if k := slices.Index(fn.source.Params, v); k >= 0 && !fn.lifted[k] && fn.values.constant(v) {
						fn.lifted[k], changed = true, true
					}
				}
			}
		}
	}
}

// predicateIn returns the first predicate that e applies, or nil.
func (p *Pass) predicateIn(e ir.Expr) *function {
	for callee := range applications(e) {
		if fn := p.function(callee); fn.predicate {
			return fn
		}
	}
	return nil
}
