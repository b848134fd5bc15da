package code

import (
	"sync"

	"github.com/civlvet/civlvet/ir"
)

// A Program compiles functions on demand and keeps them. It is safe for concurrent use.
type Program struct {
	layouts sync.Map // *ir.Type to *Layout
	funcs   sync.Map // *ir.Func to func() (*Func, error)
	exprs   sync.Map // exprKey to *Func
	effects sync.Map // *ir.Func to *Effects
	types   ir.Types
	void    *Layout
}

// NewProgram returns an empty program.
func NewProgram() *Program {
	p := &Program{}
	p.void = p.newLayout(&ir.Type{Kind: ir.KindStruct})
	return p
}

// Func returns the code of f, or why it has none.
func (p *Program) Func(f *ir.Func) (*Func, error) {
	get, ok := p.funcs.Load(f)
	if !ok {
		get, _ = p.funcs.LoadOrStore(f, sync.OnceValues(func() (*Func, error) {
			body, err := f.Body()
			if err != nil {
				return nil, err
			}
			return p.compileFunc(f, body)
		}))
	}
	return get.(func() (*Func, error))()
}

type exprKey struct {
	expr  ir.Expr
	owner *ir.Func
}

// Expr returns code that evaluates an expression of owner's contract. It takes the
// values of params, which must be the same each time.
func (p *Program) Expr(owner *ir.Func, e ir.Expr, pos ir.Pos, params []*ir.Var) *Func {
	key := exprKey{e, owner}
	f, ok := p.exprs.Load(key)
	if !ok {
		f, _ = p.exprs.LoadOrStore(key, p.compileExpr(owner, e, pos, params, nil))
	}
	return f.(*Func)
}

// Rewritten returns code like a clause's that evaluates e instead, which mentions no other variables.
func (p *Program) Rewritten(clause *Func, e ir.Expr) *Func {
	key := exprKey{e, clause.Source}
	f, ok := p.exprs.Load(key)
	if !ok {
		var params []*ir.Var
		byAddress := map[*ir.Var]bool{}
		for _, slot := range clause.Params {
			params, byAddress[slot.Var] = append(params, slot.Var), slot.Type != slot.Var.T
		}
		f, _ = p.exprs.LoadOrStore(key, p.compileExpr(clause.Source, e, clause.graph.nodes[0].Edges[0].Pos, params, byAddress))
	}
	return f.(*Func)
}

// PointerTo returns the layout of a pointer to t.
func (p *Program) PointerTo(t *ir.Type) *Layout { return p.Layout(p.types.Pointer(t)) }
