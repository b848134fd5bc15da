package code

import "github.com/civlvet/civlvet/ir"

// maxAnalyzed is how many functions are read to find one function's effects.
const maxAnalyzed = 300

// Effects is what a function, with all that it calls, may do to memory that it did not allocate.
type Effects struct {
	// Opaque means that it is not known: the function calls through a value, or synchronizes.
	Opaque bool
	// Synchronizes means that it may use a lock, a channel or a process, its own included, other than through a value that it is given.
	Synchronizes bool
	Written      map[*ir.Type]bool // the types of the leaves and maps that it writes
	Calls        map[*ir.Func]bool // itself, and those that it calls, directly or not
	Globals      []*ir.Var         // those that it mentions
	Asserted     []*ir.RuntimeType // that it tests interfaces for
}

// Effects returns the effects of f.
func (p *Program) Effects(f *ir.Func) *Effects {
	if e, ok := p.effects.Load(f); ok {
		return e.(*Effects)
	}
	a := newEffectFinder()
	a.function(f)
	for i := 0; a.Opaque && i < len(a.mentioned); i++ {
		a.function(a.mentioned[i])
	}
	p.effects.Store(f, &a.Effects)
	return &a.Effects
}

// EffectsOfClauses returns the effects of evaluating some clauses.
func EffectsOfClauses(clauses []*ir.Clause) *Effects {
	a := newEffectFinder()
	for _, c := range clauses {
		inspect(c.Expr, a.expr)
	}
	for i := 0; i < len(a.mentioned); i++ {
		a.function(a.mentioned[i])
	}
	return &a.Effects
}

func newEffectFinder() *effectFinder {
	return &effectFinder{Effects: Effects{Written: map[*ir.Type]bool{}, Calls: map[*ir.Func]bool{}}, globals: map[*ir.Var]bool{}}
}

type effectFinder struct {
	Effects
	globals   map[*ir.Var]bool
	mentioned []*ir.Func // which a call through a value may be of
}

func (a *effectFinder) function(f *ir.Func) {
	if a.Calls[f] || a.Synchronizes || f.Kind != ir.Defined {
		return
	}
	a.Calls[f] = true
	body, err := f.Body()
	if c := f.Contract(); err != nil || len(a.Calls) > maxAnalyzed || c != nil && c.Atomic {
		a.Opaque, a.Synchronizes = true, true
		return
	}
	foreign := foreignVars(f, body)
	for _, l := range body.Locations {
		for _, edge := range l.Edges {
			a.edge(edge, foreign)
		}
	}
}

func (a *effectFinder) expr(e ir.Expr) {
	switch e := e.(type) {
	case *ir.Var:
		if e.Global != nil && !e.Global.PerProcess && !a.globals[e] {
			a.globals[e] = true
			a.Globals = append(a.Globals, e)
			// A model keeps the environment and the like in such a variable, which no caller can forget.
			a.Opaque, a.Synchronizes = a.Opaque || e.T.ZeroInput, a.Synchronizes || e.T.ZeroInput
		}
	case *ir.Closure:
		a.mentioned = append(a.mentioned, e.Func)
	case *ir.Is:
		a.Asserted = append(a.Asserted, e.Dynamic)
	case *ir.Convert:
		// It may write memory of one type as another.
		a.Opaque = a.Opaque || e.X.Type() == ir.VoidPointer && e.Type().Kind == ir.KindPointer
	}
}

func (a *effectFinder) edge(edge *ir.Edge, foreign map[*ir.Var]bool) {
	inspectEdge(edge, a.expr)
	if assigned, _ := operands(edge.Stmt); assigned != nil && isForeignPlace(assigned, foreign) {
		a.write(assigned.Type())
	}
	switch s := edge.Stmt.(type) {
	case *ir.Spawn, *ir.Wait:
		a.Opaque, a.Synchronizes = true, true
	case *ir.Throw:
		if s.Exit {
			a.Opaque, a.Synchronizes = true, true
		}
	case *ir.Call:
		static, ok := s.Callee.(*ir.Closure)
		if !ok || s.Method != nil {
			a.Opaque = true
			return
		}
		a.function(static.Func)
		switch static.Func.System {
		case ir.SysAppend, ir.SysCopy, ir.SysClear, ir.SysMapPut, ir.SysMapDelete:
			if t := s.Args[0].Type(); isForeign(s.Args[0], foreign) && t.Kind == ir.KindMap {
				a.Written[t] = true
			} else if isForeign(s.Args[0], foreign) {
				a.write(t.Elem)
			}
		default:
			if static.Func.Kind == ir.System && !writesNothing(static.Func.System) {
				a.Opaque, a.Synchronizes = true, true
			}
		}
	}
}

// writesNothing reports whether a system function leaves existing memory, and other processes, alone.
func writesNothing(name ir.SystemName) bool {
	switch name {
	case ir.SysNew, ir.SysAlloc, ir.SysMakeSlice, ir.SysMakeMap, ir.SysMapRange, ir.SysMapRangeAnyOrder, ir.SysMapNext,
		ir.SysChoose, ir.SysAssume, ir.SysArbitrary, ir.SysApproximate, ir.SysDoubt, ir.SysIsConcrete, ir.SysConcretize, ir.SysAddress,
		ir.SysIsOpaque, ir.SysIsInput, ir.SysIsUncontracted, ir.SysCalledFrom, ir.SysWitness, ir.SysFail, ir.SysUnsupported, ir.SysBound, ir.SysRestsOn,
		ir.SysAbs, ir.SysSqrt, ir.SysRoundEven, ir.SysFloor, ir.SysCeil, ir.SysTrunc, ir.SysFloatBits, ir.SysFloatFromBits, ir.SysMulHigh,
		ir.SysFreshRef, ir.SysOwnedRef, ir.SysInRangeRef, ir.SysObeysRef, ir.SysWriteSet:
		return true
	}
	return false
}

func (a *effectFinder) write(t *ir.Type) {
	switch t.Kind {
	case ir.KindArray:
		a.write(t.Elem)
	case ir.KindStruct:
		for _, f := range t.Fields {
			a.write(f.Type)
		}
	default:
		a.Written[t] = true
	}
}

// foreignVars returns the variables of f that may refer to memory that f did not allocate.
func foreignVars(f *ir.Func, body *ir.Body) map[*ir.Var]bool {
	foreign := map[*ir.Var]bool{}
	for _, v := range append(f.Params[:len(f.Params):len(f.Params)], f.Free...) {
		foreign[v] = true
	}
	for changed := true; changed; {
		changed = false
		mark := func(v *ir.Var) {
			if v != nil && !foreign[v] {
				foreign[v], changed = true, true
			}
		}
		for _, l := range body.Locations {
			for _, edge := range l.Edges {
				if assigned, _ := operands(edge.Stmt); assigned != nil && assignsForeign(edge.Stmt, foreign) {
					mark(rootVar(assigned))
				}
				inspectEdge(edge, func(e ir.Expr) {
					if address, ok := e.(*ir.AddrOf); ok {
						mark(rootVar(address.X)) // anything may be stored through the address
					}
				})
			}
		}
	}
	return foreign
}

func assignsForeign(s ir.Stmt, foreign map[*ir.Var]bool) bool {
	switch s := s.(type) {
	case *ir.Assign:
		return isForeign(s.RHS, foreign)
	case *ir.Call:
		if static, ok := s.Callee.(*ir.Closure); ok {
			switch static.Func.System {
			case ir.SysNew, ir.SysMakeSlice, ir.SysMakeMap:
				return false
			case ir.SysAppend:
				return isForeign(s.Args[0], foreign)
			}
		}
	}
	return true
}

// isForeign reports whether the reference e may refer to memory that the function did not allocate.
func isForeign(e ir.Expr, foreign map[*ir.Var]bool) bool {
	switch e := e.(type) {
	case *ir.Zero, *ir.Const:
		return false
	case *ir.Var:
		return foreign[e] || e.Global != nil
	case *ir.AddrOf:
		return isForeignPlace(e.X, foreign)
	case *ir.Slice:
		return isForeign(e.X, foreign)
	case *ir.Convert:
		return e.X.Type().Kind != ir.KindString && isForeign(e.X, foreign)
	}
	return true
}

func isForeignPlace(e ir.Expr, foreign map[*ir.Var]bool) bool {
	switch e := e.(type) {
	case *ir.Var:
		return e.Global != nil && !e.Global.PerProcess
	case *ir.Field:
		return isForeignPlace(e.X, foreign)
	case *ir.Deref:
		return isForeign(e.X, foreign)
	case *ir.Index:
		if e.X.Type().Kind == ir.KindArray {
			return isForeignPlace(e.X, foreign)
		}
		return isForeign(e.X, foreign)
	}
	return true
}
