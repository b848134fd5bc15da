package ir

import (
	"errors"
	"fmt"
	"slices"
)

// Validate checks the invariants that the engine relies on in f's body and contract:
// variables are declared, edges stay in the graph, and types agree. A function
// with no body is valid. It does not look into the functions that f mentions.
func Validate(f *Func) error {
	v := &validator{f: f, declared: map[*Var]bool{}}
	v.declare(f.Params)
	v.declare(f.Free)
	if c := f.Contract(); c != nil && len(c.Faults) == 0 {
		v.where = "contract"
		v.contract(c)
	}
	if body, err := f.Body(); err == nil && f.Kind == Defined {
		v.body(body)
	}
	return errors.Join(v.errs...)
}

type validator struct {
	f         *Func
	declared  map[*Var]bool
	locations map[*Location]bool
	where     string
	errs      []error
}

func (v *validator) require(ok bool, format string, args ...any) bool {
	if !ok {
		v.errs = append(v.errs, fmt.Errorf("%s, %s: %s", v.f.Name, v.where, fmt.Sprintf(format, args...)))
	}
	return ok
}

func (v *validator) declare(vars []*Var) {
	for _, x := range vars {
		v.require(x.T != nil && x.Global == nil && !v.declared[x], "%s has no type, is global or is declared twice", x.Name)
		v.declared[x] = true
	}
}

func (v *validator) same(what string, got, want *Type) {
	v.require(identical(got, want), "%s has type %s, not %s", what, got, want)
}

// identical also accepts a pointer type that a pass made outside the front end's [Types].
func identical(a, b *Type) bool {
	if a != b && a != nil && b != nil && a.Kind == KindPointer && b.Kind == KindPointer {
		return a.Elem == b.Elem
	}
	return a == b
}

// typed checks e, and that its type is t.
func (v *validator) typed(what string, e Expr, t *Type) {
	if v.expr(e) {
		v.same(what, e.Type(), t)
	}
}

func (v *validator) contract(c *Contract) {
	if !v.require(len(c.Params) == len(v.f.Params), "%d parameters for %d", len(c.Params), len(v.f.Params)) {
		return
	}
	outer := v.declared
	v.declared = map[*Var]bool{}
	defer func() { v.declared = outer }()
	v.declare(c.Params)
	v.declare(v.f.Free)
	for i, p := range c.Params {
		v.same("parameter "+p.Name, p.T, v.f.Params[i].T)
	}
	v.clauses(slices.Concat(c.Requires, c.Panics, c.When))
	v.measure(c.Decreases)
	for _, t := range c.Frame {
		if t.If != nil {
			v.typed("frame condition", t.If, Bool)
		}
		if v.expr(t.Expr) && t.Kind != FrameReach {
			want := [...]Kind{FramePointee: KindPointer, FrameElements: KindSlice, FrameEntries: KindMap}[t.Kind]
			v.require(t.Expr.Type().Kind == want, "frame target %s has type %s", t.Text, t.Expr.Type())
		}
	}
	v.ample(c.Ample)
	for _, m := range c.Modes {
		v.clauses(m.Requires)
	}
	if c.Result != nil {
		v.declare([]*Var{c.Result})
		v.same("result", c.Result.T, v.f.Result)
	}
	v.clauses(c.Ensures)
	for _, m := range c.Modes {
		v.clauses(m.Ensures)
	}
}

func (v *validator) ample(a *Ample) {
	if a != nil {
		v.exprs(a.Args)
		v.ample(a.X)
		v.ample(a.Y)
	}
}

func (v *validator) clauses(clauses []*Clause) {
	for _, c := range clauses {
		v.typed("clause "+c.Text, c.Expr, Bool)
	}
}

func (v *validator) measure(c *Clause) {
	if c != nil && v.expr(c.Expr) {
		v.require(c.Expr.Type().IsInteger(), "measure %s is not an integer", c.Text)
	}
}

func (v *validator) body(body *Body) {
	v.where = "body"
	v.declare(body.Locals)
	v.require(len(body.Locations) > 0, "no entry")
	v.locations = make(map[*Location]bool, len(body.Locations))
	for _, l := range body.Locations {
		v.require(!v.locations[l], "a location is listed twice")
		v.locations[l] = true
	}
	for i, l := range body.Locations {
		for _, e := range l.Edges {
			v.where = fmt.Sprintf("L%d (%s)", i, e.Pos)
			if e.Guard != nil {
				v.typed("guard", e.Guard, Bool)
			}
			v.require(e.Target == nil || v.locations[e.Target], "the target is not in the body")
			v.stmt(e)
		}
	}
}

func (v *validator) stmt(e *Edge) {
	switch s := e.Stmt.(type) {
	case *Assign:
		if v.lvalue(s.LHS) {
			v.typed("assigned value", s.RHS, s.LHS.Type())
		}
	case *Call:
		v.require(s.Catch == nil || v.locations[s.Catch], "the catch is not in the body")
		v.call(s)
		return // the callee may never return
	case *Spawn:
		if v.expr(s.Callee) && v.exprs(s.Args) {
			v.arguments(s.Callee, s.Args)
		}
		if s.Result != nil && v.lvalue(s.Result) {
			v.same("process", s.Result.Type(), Proc)
		}
	case *Wait:
		v.typed("process", s.Proc, Proc)
	case *Return:
		if s.Value != nil || v.f.Result != nil {
			v.typed("returned value", s.Value, v.f.Result)
		}
		return
	case *Throw:
		v.exprs(s.Args)
		return
	case *Assert:
		v.clauses([]*Clause{s.Clause})
		return // it may always fail
	case *Assume:
		v.clauses([]*Clause{s.Clause})
		return
	case *Loop:
		v.clauses(s.Invariants)
		v.measure(s.Decreases)
	case *Unsupported:
		return
	}
	v.require(e.Target != nil, "the edge has no target")
}

func (v *validator) call(s *Call) {
	if !v.expr(s.Callee) || !v.exprs(s.Args) || s.Result != nil && !v.lvalue(s.Result) {
		return
	}
	if s.Method != nil {
		v.same("receiver", s.Callee.Type(), Interface)
		return
	}
	if result, ok := v.arguments(s.Callee, s.Args); ok && s.Result != nil {
		v.same("result", result, s.Result.Type())
	}
}

// arguments checks a call whose parts are valid, and returns the type of its result.
func (v *validator) arguments(callee Expr, args []Expr) (*Type, bool) {
	if _, direct := callee.(*Closure); !direct && !v.require(callee.Type().Kind == KindFunc, "call of a %s", callee.Type()) {
		return nil, false
	}
	params, result := signature(callee)
	if !v.require(len(params) == len(args), "%d arguments for %d parameters", len(args), len(params)) {
		return nil, false
	}
	for i, arg := range args {
		v.same("argument", arg.Type(), params[i])
	}
	return result, true
}

func (v *validator) lvalue(e Expr) bool {
	return v.expr(e) && v.require(IsLvalue(e), "a %T is not an lvalue", e)
}
