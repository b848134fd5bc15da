package ir

// Type implements [Expr].
func (e *Var) Type() *Type { return e.T }

// Type implements [Expr].
func (e *Const) Type() *Type { return e.T }

// Type implements [Expr].
func (e *Unary) Type() *Type { return e.X.Type() }

// Type implements [Expr].
func (e *Binary) Type() *Type {
	switch {
	case e.Op.IsComparison(), e.Op == And, e.Op == Or:
		return Bool
	case e.Op == Sub && e.Y.Type().Kind == KindPointer:
		return Int
	}
	return e.X.Type()
}

// Type implements [Expr].
func (e *Cond) Type() *Type { return e.Then.Type() }

// Type implements [Expr].
func (e *Field) Type() *Type { return e.X.Type().Fields[e.Index].Type }

// Type implements [Expr].
func (e *Index) Type() *Type {
	t := e.X.Type()
	if t.Kind == KindString {
		return Uint8
	}
	return t.Elem
}

// Type implements [Expr].
func (e *Deref) Type() *Type { return e.X.Type().Elem }

// Type implements [Expr].
func (e *Box) Type() *Type { return Interface }

// Type implements [Expr].
func (e *Unbox) Type() *Type { return e.Dynamic.Type }

// Type implements [Expr].
func (e *Old) Type() *Type { return e.X.Type() }

// Type implements [Expr].
func (e *Zero) Type() *Type { return e.T }

// Type implements [Expr].
func (e *Undef) Type() *Type { return e.T }

// Type implements [Expr].
func (e *Arbitrary) Type() *Type { return e.T }

// Type implements [Expr].
func (e *Convert) Type() *Type { return e.T }

// Type implements [Expr].
func (e *AddrOf) Type() *Type { return e.T }

// Type implements [Expr].
func (e *Slice) Type() *Type { return e.T }

// Type implements [Expr].
func (e *Composite) Type() *Type { return e.T }

// Type implements [Expr].
func (e *Closure) Type() *Type { return e.T }

// Type implements [Expr].
func (e *Apply) Type() *Type { return e.T }

// Type implements [Expr].
func (e *Lambda) Type() *Type { return e.T }

// Type implements [Expr].
func (e *Builtin) Type() *Type { return e.T }

// Type implements [Expr].
func (e *Is) Type() *Type { return Bool }

// Type implements [Expr].
func (e *Implements) Type() *Type { return Bool }

// Type implements [Expr].
func (e *Quant) Type() *Type { return Bool }
