package ir

func (v *validator) exprs(exprs []Expr) bool {
	ok := true
	for _, e := range exprs {
		ok = v.expr(e) && ok
	}
	return ok
}

// expr checks e. If it reports true, e.Type may be called.
func (v *validator) expr(e Expr) bool {
	if !v.require(e != nil, "an expression is missing") {
		return false
	}
	var bound *Var
	switch e := e.(type) {
	case *Quant:
		bound = e.Var
	case *Lambda:
		bound = e.Var
	}
	if bound != nil && !v.declared[bound] {
		v.declared[bound] = true
		defer delete(v.declared, bound)
	}
	before := len(v.errs)
	if v.exprs(Operands(e)) {
		v.node(e)
	}
	if _, isClosure := e.(*Closure); len(v.errs) == before && !isClosure {
		v.require(e.Type() != nil, "a %T has no type", e)
	}
	return len(v.errs) == before
}

func (v *validator) kind(what string, e Expr, kinds ...Kind) bool {
	t := e.Type()
	for _, kind := range kinds {
		if t != nil && t.Kind == kind {
			return true
		}
	}
	return v.require(false, "%s of a %s", what, t)
}

func (v *validator) integers(what string, exprs ...Expr) {
	for _, e := range present(exprs...) {
		v.require(e.Type().IsInteger(), "%s has type %s", what, e.Type())
	}
}

// node checks e, whose operands are valid.
func (v *validator) node(e Expr) {
	switch e := e.(type) {
	case *Var:
		v.require(e.Global != nil || v.declared[e], "%s is not declared", e.Name)
	case *Const:
		if v.require(e.T != nil && e.T.Kind <= KindString, "a constant of type %s", e.T) {
			v.require(e.Num != nil || e.T != Int && e.T != Real, "a constant has no number")
		}
	case *Unary:
		t := e.X.Type()
		v.require(e.Op == Neg && t.IsNumeric() || e.Op == Not && t == Bool || e.Op == BitNot && t.IsSized(), "%s of a %s", e.Op, t)
	case *Binary:
		v.binary(e)
	case *Cond:
		v.same("condition", e.If.Type(), Bool)
		v.same("second branch", e.Else.Type(), e.Then.Type())
	case *Field:
		if v.kind("field", e.X, KindStruct) {
			v.require(0 <= e.Index && e.Index < len(e.X.Type().Fields), "%s has no field %d", e.X.Type(), e.Index)
		}
	case *Index:
		v.kind("index", e.X, KindArray, KindSlice, KindString)
		v.integers("index", e.I)
	case *Deref:
		v.kind("dereference", e.X, KindPointer)
	case *AddrOf:
		v.require(IsLvalue(e.X), "address of a %T", e.X)
		if v.kind("address", e, KindPointer) && e.T.Elem != nil {
			v.same("addressed variable", e.X.Type(), e.T.Elem)
		}
	case *Slice:
		v.kind("slice", e.X, KindSlice, KindString, KindPointer)
		v.integers("bound", e.Lo, e.Hi, e.Max)
	case *Composite:
		v.composite(e)
	case *Closure:
		if v.require(e.Func != nil && len(e.Bindings) == len(e.Func.Free), "a closure's bindings do not match its function") {
			for i, b := range e.Bindings {
				v.same("binding", b.Type(), e.Func.Free[i].T)
			}
		}
	case *Box:
		v.same("boxed value", e.X.Type(), e.Dynamic.Type)
	case *Unbox, *Is, *Implements:
		v.kind("dynamic type", Operands(e)[0], KindInterface)
	case *Quant:
		v.same("quantified formula", e.Body.Type(), Bool)
		v.require((e.Lo == nil) == (e.Hi == nil), "a range has one bound")
		v.integers("bound", e.Lo, e.Hi)
	case *Apply:
		if result, ok := v.arguments(e.Callee, e.Args); ok {
			v.same("application", e.T, result)
		}
	case *Lambda:
		v.integers("length", e.Len)
		if v.kind("lambda", e, KindSlice) {
			v.same("element", e.Body.Type(), e.T.Elem)
		}
	case *Builtin:
		v.builtin(e)
	}
}

func (v *validator) binary(e *Binary) {
	x, y := e.X.Type(), e.Y.Type()
	if !v.require(x != nil && y != nil, "an operand of %s has no type", e.Op) {
		return
	}
	ok := identical(x, y)
	switch e.Op {
	case Add:
		ok = ok && (x.IsNumeric() || x == String) || x.Kind == KindPointer && y.IsInteger()
	case Sub:
		ok = ok && (x.IsNumeric() || x.Kind == KindPointer) || x.Kind == KindPointer && y.IsInteger()
	case Mul, Div:
		ok = ok && x.IsNumeric()
	case Rem:
		ok = ok && x.IsInteger()
	case BitAnd, BitOr, BitXor, AndNot:
		ok = ok && x.IsInteger()
	case Shl, Shr:
		ok = x.IsInteger() && y.IsInteger()
	case Lt, Le, Gt, Ge, Min, Max:
		ok = ok && (x.IsNumeric() || x == String)
	case And, Or:
		ok = ok && x == Bool
	case Eq, Ne:
	default:
		ok = false
	}
	v.require(ok, "%s %s %s is not defined", x, e.Op, y)
}

func (v *validator) composite(e *Composite) {
	if !v.kind("literal", e, KindStruct, KindArray) {
		return
	}
	if want := max(e.T.Len, int64(len(e.T.Fields))); v.require(int64(len(e.Elems)) == want, "%d parts for a %s", len(e.Elems), e.T) {
		for i, part := range e.Elems {
			v.same("part", part.Type(), partType(e.T, i))
		}
	}
}

func (v *validator) builtin(e *Builtin) {
	arity := 1
	switch e.Op {
	case Has, Lookup, Comparable, Summable, Subtractable, Castable:
		arity = 2
	case Self, Depth:
		arity = 0
	}
	name := e.Op.String()
	if !v.require(len(e.Args) == arity, "%s has %d arguments", name, len(e.Args)) {
		return
	}
	switch e.Op {
	case Len, Cap:
		v.kind(name, e.Args[0], KindSlice, KindString, KindMap)
		v.require(e.T != nil && e.T.IsInteger(), "%s has type %s", name, e.T)
	case Has, Lookup:
		if v.kind(name, e.Args[0], KindMap) {
			v.same("key", e.Args[1].Type(), e.Args[0].Type().Key)
		}
	case IsDefined:
		v.require(IsLvalue(e.Args[0]), "%s of a %T", name, e.Args[0])
	case Valid, Summable, Subtractable, Castable:
		v.kind(name, e.Args[0], KindPointer)
	}
}
