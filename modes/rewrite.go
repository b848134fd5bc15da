package modes

import (
	"slices"
	"sync"

	"github.com/civlvet/civlvet/engine"
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/memprd"
)

// A Rewriter puts contracts into the form that the engine runs: memory predicates
// lifted, and modes turned into guarantees. It is safe for concurrent use.
type Rewriter struct {
	Predicates *memprd.Pass

	mu        sync.Mutex
	contracts map[*ir.Contract]*ir.Contract
}

// NewRewriter returns a rewriter that has rewritten nothing yet.
func NewRewriter() *Rewriter {
	return &Rewriter{Predicates: memprd.New(), contracts: map[*ir.Contract]*ir.Contract{}}
}

// Install returns opts with r as the source of contracts and clauses.
func (r *Rewriter) Install(opts engine.Options) engine.Options {
	opts.Contract, opts.Clause = r.Contract, r.Predicates.Clause
	return opts
}

// Contract returns f's rewritten contract, or nil. It gives the same pointer each time.
func (r *Rewriter) Contract(f *ir.Func) *ir.Contract {
	source := f.Contract()
	if source == nil {
		return nil
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.contracts[source] == nil {
		r.contracts[source] = withGuarantees(r.Predicates.Contract(source))
	}
	return r.contracts[source]
}

// withGuarantees adds "old(requires) ==> ensures" for each ensures of each mode.
func withGuarantees(c *ir.Contract) *ir.Contract {
	if len(c.Modes) == 0 || len(c.Faults) > 0 {
		return c
	}
	out := *c
	// Printed IR that is read back has its guarantees already.
	out.Ensures = ownEnsures(c)
	for _, m := range c.Modes {
		for _, e := range m.Ensures {
			guarantee := &ir.Clause{Category: ir.CatEnsures, Pos: e.Pos, Text: e.Text, Mode: m.Name, Expr: e.Expr}
			if len(m.Requires) > 0 {
				guarantee.Expr = &ir.Binary{Op: ir.Or, X: not(&ir.Old{X: active(m)}), Y: e.Expr}
			}
			out.Ensures = append(out.Ensures, guarantee)
		}
	}
	return &out
}

// ownEnsures returns the guarantees that do not come from a mode.
func ownEnsures(c *ir.Contract) []*ir.Clause {
	return slices.DeleteFunc(slices.Clone(c.Ensures), func(e *ir.Clause) bool { return e.Mode != "" })
}

// active is the condition, on entry, for a mode to be active.
func active(m *ir.Mode) ir.Expr { return join(ir.And, exprs(m.Requires)) }

// covered is the condition, on entry, for an input to have a mode or to need none.
func covered(c *ir.Contract) ir.Expr {
	cases := exprs(c.Panics)
	for _, m := range c.Modes {
		cases = append(cases, active(m))
	}
	return join(ir.Or, cases)
}

func exprs(clauses []*ir.Clause) []ir.Expr {
	var list []ir.Expr
	for _, c := range clauses {
		list = append(list, c.Expr)
	}
	return list
}

// join combines conditions, in order, with And or Or.
func join(op ir.Op, conditions []ir.Expr) ir.Expr {
	if len(conditions) == 0 {
		return boolean(op == ir.And)
	}
	e := conditions[0]
	for _, next := range conditions[1:] {
		e = &ir.Binary{Op: op, X: e, Y: next}
	}
	return e
}

func not(e ir.Expr) ir.Expr { return &ir.Unary{Op: ir.Not, X: e} }

func boolean(b bool) *ir.Const {
	if b {
		return &ir.Const{T: ir.Bool, Bits: 1}
	}
	return &ir.Const{T: ir.Bool}
}
