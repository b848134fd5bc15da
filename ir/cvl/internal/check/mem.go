package check

import (
	"slices"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// A $mem is a set of addresses of cells: the objects that are neither structs nor arrays.

// libraryIntrinsic translates the operators with which the library looks into types.
func (t *translator) libraryIntrinsic(name string, e *syntax.Call) (value, bool) {
	u := t.types
	switch name {
	case "$cells":
		p := t.pointer(e.Args[0])
		if !p.t.isObjectPointer() {
			return plain(u.mem(), u.sliceOf(u.mem().ir, []ir.Expr{convert(ir.VoidPointer, p.total)})), true
		}
		return plain(u.mem(), t.cells(e, p.t.elem, &ir.Deref{X: p.total})), true
	case "$follow":
		seen, p := t.expr(e.Args[0], nil), t.pointer(e.Args[1])
		if !p.t.isObjectPointer() {
			return seen, true
		}
		return plain(seen.t, t.follow(e, seen.total, p.t.elem, &ir.Deref{X: p.total})), true
	case "$release": // frees the arrays in what a pointer points to
		p := t.pointer(e.Args[0])
		return plain(u.boolean, orTrue(t.release(e, p.t.elem, &ir.Deref{X: p.total}))), true
	case "$precedes":
		x, y := t.expr(e.Args[0], nil), t.expr(e.Args[1], nil)
		return plain(u.boolean, t.precedes(x.t, x.total, y.total)), true
	case "$key":
		x := t.expr(e.Args[0], nil)
		return plain(u.integer, t.key(e, x.t, x.total)), true
	case "$holds_arrays":
		return plain(u.boolean, truth(t.typeArgument(e.Args[0]).holdsArrays())), true
	case "$widen": // as a program's own conversion to a type with void in it
		outer, x, to := t.scope, t.expr(e.Args[0], nil), t.typeArgument(e.Args[1])
		t.scope = t.checker.scope
		defer func() { t.scope = outer }()
		return t.coerce(e, x, to), true
	case "$arity":
		f := t.expr(e.Args[0], nil)
		if !f.t.isFunctionPointer() {
			fail(e, "it needs a pointer to a function")
		}
		return plain(u.integer, number(len(f.t.elem.args)-1)), true
	case "$safely":
		t.guards = true
		defer func() { t.guards = false }()
		v := t.expr(e.Args[0], nil)
		return plain(v.t, v.total), true
	}
	return value{}, false
}

func (t *translator) release(at syntax.Node, of *typ, x ir.Expr) (done ir.Expr) {
	if of.kind == arrayKind {
		return implies(predicate(ir.IsDefined, x), t.callLibrary(at, "freeElements", of.args, x))
	}
	if of.record != nil {
		for i, f := range of.record.fields {
			done = and(done, t.release(at, f.t, &ir.Field{X: x, Index: i}))
		}
	}
	return done
}

// cells returns the $mem that the lvalue x covers.
func (t *translator) cells(at syntax.Node, of *typ, x ir.Expr) ir.Expr {
	u := t.types
	switch of.kind {
	case arrayKind:
		return &ir.Cond{If: predicate(ir.IsDefined, x), Then: t.callLibrary(at, "cellsOfElements", of.args, x), Else: t.noCells()}
	case structKind, unionKind:
		all := t.noCells()
		for i, f := range of.record.fields {
			all = t.callLibrary(at, "$mem_union", nil, all, t.cells(at, f.t, &ir.Field{X: x, Index: i}))
		}
		return all
	}
	return u.sliceOf(u.mem().ir, []ir.Expr{convert(ir.VoidPointer, u.address(x))})
}

func (t *translator) noCells() ir.Expr { return t.types.sliceOf(t.types.mem().ir, nil) }

// follow adds to seen what the pointers in the lvalue x reach.
func (t *translator) follow(at syntax.Node, seen ir.Expr, of *typ, x ir.Expr) ir.Expr {
	switch {
	case of.isDataPointer():
		return t.callLibrary(at, "reach", of.args, seen, x)
	case of.isSlice() && of.name != "$mem":
		return t.callLibrary(at, "reachFromElements", []*typ{of}, seen, t.types.address(x))
	case of.record != nil:
		for i, f := range of.record.fields {
			seen = t.follow(at, seen, f.t, &ir.Field{X: x, Index: i})
		}
	}
	return seen
}

func (t *translator) memLiteral(e *syntax.Composite) value {
	all := plain(t.types.mem(), t.noCells())
	for _, elem := range e.Elems {
		p := t.dataPointer(elem)
		all = t.applyLibrary(e, "$mem_union", nil, all, t.applyLibrary(elem, "cellsAt", p.t.args, p))
	}
	return all
}

// memSlice translates $mem_slice(a, domain), for arrays of up to three dimensions.
func (t *translator) memSlice(e *syntax.Call) value {
	array := t.operand(arguments(e, 2)[0], nil)
	elem, rank := array.t, 0
	for ; elem.kind == arrayKind; elem = elem.elem {
		rank++
	}
	names := [...]string{1: "cellsOfVector", "cellsOfMatrix", "cellsOfCube"}
	if rank == 0 || rank >= len(names) {
		fail(e.Args[0], "%s has type %s, which is not an array of one to three dimensions", source(e.Args[0]), array.t)
	}
	domain := t.libraryFunction(e, names[rank], elem).params()[1]
	return t.applyLibrary(e, names[rank], []*typ{elem}, array, t.typed(e.Args[1], domain), plain(t.types.integer, number(0)))
}

// A readLog collects the cells that the statement being translated reads.
type readLog struct {
	cells ir.Expr // nil for none
	cond  ir.Expr // under which the current operand is evaluated
	bound []*ir.Var
}

// when runs work, which translates an operand that is evaluated only if cond holds.
func (t *translator) when(cond ir.Expr, work func()) {
	if log := t.reads; log != nil {
		outer := log.cond
		log.cond = and(outer, cond)
		defer func() { log.cond = outer }()
	}
	work()
}

// under runs work, which translates the body of a quantifier or a lambda.
func (t *translator) under(vars []*ir.Var, work func()) {
	if log := t.reads; log != nil {
		outer := log.bound
		log.bound = slices.Concat(outer, vars)
		defer func() { log.bound = outer }()
	}
	work()
}

func (t *translator) noteRead(at syntax.Node, v value) {
	log := t.reads
	if log == nil {
		return
	}
	cond, cells := and(log.cond, v.safe), t.cells(at, v.t, v.raw)
	if mentions(v.raw, log.bound...) || cond != nil && mentions(cond, log.bound...) {
		cells = t.callLibrary(at, "unmonitored", nil)
	} else if cond != nil {
		cells = &ir.Cond{If: cond, Then: cells, Else: t.noCells()}
	}
	if log.cells != nil {
		cells = t.callLibrary(at, "$mem_union", nil, log.cells, cells)
	}
	log.cells = cells
}

// monitor returns the call that records what a statement reads and, if it is not nil, writes.
func (t *translator) monitor(at syntax.Node, written *value) ir.Stmt {
	if t.reads == nil || t.reads.cells == nil && written == nil {
		return nil
	}
	reads, writes := t.reads.cells, t.noCells()
	if reads == nil {
		reads = t.noCells()
	}
	if written != nil {
		writes = &ir.Cond{If: orTrue(written.safe), Then: t.cells(at, written.t, written.raw), Else: writes}
	}
	t.reads.cells = nil
	return &ir.Call{Callee: t.closure(at, t.libraryFunction(at, "monitor")), Args: []ir.Expr{reads, writes}}
}
