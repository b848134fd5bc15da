package check

import (
	"slices"
	"strconv"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// A clauseContext is what the words of the contract language mean in a clause.
type clauseContext struct {
	result *variable  // nil except in an $ensures
	modes  []*ir.Mode // the earlier ones
}

func (c *checker) buildContract(fn *function) {
	d := fn.decl
	external := d.Is("$system_f") && d.Path != enginePath
	if !d.Is("$atomic_f") && !external && !d.Notes.Has("contract") && !slices.ContainsFunc(d.Clauses, func(c *syntax.Clause) bool { return c.Keyword != "$captures" }) {
		return
	}
	contract := &ir.Contract{Atomic: d.Is("$atomic_f") || external, Trusted: d.Notes.Has("trusted"), Faults: faults(d.Notes)}
	contract.Unproved = d.Notes.Has("unproved")
	contract.Unwind, _ = strconv.Atoi(d.Notes.Text("unwind", "")) // 0 is the default
	contract.Params, contract.HasFrame = fn.entryParams, external && fn.isDeclaredPure()
	b := &contractBuilder{translator: c.newTranslator(fn, fn.paramScope(contract.Params)), Contract: contract}
	if b.clause = (&clauseContext{}); fn.ir.Result != nil {
		contract.Result = &ir.Var{Name: "$result", T: fn.ir.Result, Pos: fn.ir.Pos}
	}
	// Modes come first, so that the other clauses can ask which are active.
	for _, isMode := range []bool{true, false} {
		for _, clause := range d.Clauses {
			if (clause.Keyword == "$mode") == isMode {
				c.try(func() { b.add(clause) })
			}
		}
	}
	if contract.Ample == nil {
		contract.Ample = b.dependsOn
	}
	fn.contract = contract
}

func faults(notes syntax.Notes) (found []ir.Fault) {
	for _, note := range notes.All("fault") {
		found = append(found, ir.Fault{Pos: note.Place(""), Category: ir.Category(note.Arg(3)), Message: note.Arg(4)})
	}
	return found
}

type contractBuilder struct {
	*translator
	*ir.Contract
	dependsOn *ir.Ample
}

func (b *contractBuilder) add(c *syntax.Clause) {
	switch c.Keyword {
	case "$requires":
		b.Requires = append(b.Requires, b.booleanClause(ir.CatRequires, c))
	case "$ensures":
		b.Ensures = append(b.Ensures, b.ensures(c))
	case "$panics":
		b.needCore(c, c.Keyword)
		b.Panics = append(b.Panics, b.booleanClause(ir.CatPanic, c))
	case "$decreases":
		if b.Decreases != nil {
			fail(c, "%s has two $decreases clauses", b.fn.decl.Text)
		}
		b.Decreases = b.newClause(ir.CatDecreases, c.Args[0], c.Notes, b.integer(c.Args[0]))
	case "$mode":
		b.addMode(c)
	case "$assigns":
		b.HasFrame = true
		for _, target := range c.Args {
			b.Frame = append(b.Frame, b.frameTargets(target, c.Notes)...)
		}
	case "$when":
		b.needAtomic(c)
		b.When = append(b.When, b.guard(c))
	case "$ample":
		if b.needAtomic(c); b.Ample != nil {
			fail(c, "%s has two $ample clauses", b.fn.decl.Text)
		}
		b.Ample = b.ample(c.Args[0])
		b.Ample.Pos, b.Ample.Text = position(c, c.Notes, b.fn.ir.Pos.File), c.Notes.Text("text", source(c))
	case "$depends_on":
		b.addDependency(c)
	case "$invariant":
		fail(c, "$invariant belongs to a $loop")
	}
}

func (b *contractBuilder) needAtomic(c *syntax.Clause) {
	if !b.Atomic && !b.fn.core {
		fail(c, "%s is only for a system function or an $atomic_f one", c.Keyword)
	}
}

func (b *contractBuilder) addDependency(c *syntax.Clause) {
	reach := &ir.Ample{Op: ir.AmpleFalse, Pos: c.Pos(), Text: source(c)}
	if b.dependsOn != nil {
		reach = b.dependsOn
	}
	for _, arg := range c.Args {
		reach.Op, reach.Args = ir.AmpleReach, append(reach.Args, b.pointer(arg).total)
	}
	if b.Atomic {
		b.dependsOn = reach
	}
}

func (t *translator) newClause(category ir.Category, at syntax.Expr, notes syntax.Notes, v value) *ir.Clause {
	clause := &ir.Clause{
		Category: ir.Category(notes.Text("category", string(category))), Pos: position(at, notes, t.fn.ir.Pos.File),
		Text: notes.Text("text", ""), Mode: notes.Text("mode", ""), Expr: v.total,
	}
	if clause.Text == "" {
		clause.Text = source(syntax.Ungroup(at))
	}
	return clause
}

func (t *translator) booleanClause(category ir.Category, c *syntax.Clause) *ir.Clause {
	return t.newClause(category, c.Args[0], c.Notes, t.condition(c.Args[0]))
}

func (b *contractBuilder) ensures(c *syntax.Clause) *ir.Clause {
	if b.hasOld = true; b.Result != nil {
		b.clause.result = &variable{owner: b.fn, t: b.fn.result(), ir: b.Result}
	}
	defer func() { b.hasOld, b.clause.result = false, nil }()
	return b.booleanClause(ir.CatEnsures, c)
}

func (b *contractBuilder) addMode(c *syntax.Clause) {
	mode := &ir.Mode{Name: c.Notes.Text("name", c.Name.Text), Pos: position(c.Name, c.Notes, b.fn.ir.Pos.File)}
	if slices.ContainsFunc(b.Modes, func(m *ir.Mode) bool { return m.Name == mode.Name }) {
		b.misused(c.Name, "there are two modes named %s", mode.Name)
	}
	for _, inner := range c.Clauses {
		switch inner.Keyword {
		case "$requires":
			mode.Requires = append(mode.Requires, b.booleanClause(ir.CatRequires, inner))
		case "$ensures":
			mode.Ensures = append(mode.Ensures, b.ensures(inner))
		default:
			fail(inner, "a $mode has only $requires and $ensures clauses")
		}
	}
	b.Modes = append(b.Modes, mode)
	b.clause.modes = b.Modes
}

// misused is fail for a mistake that, in a contract, also spoils the function's own target.
func (t *translator) misused(at syntax.Node, format string, args ...any) {
	err := errorAt(at, format, args...)
	if t.clause != nil && t.fn.template != nil {
		t.fn.misuse = err
	}
	panic(err)
}

func (t *translator) result(at syntax.Node) value {
	if t.clause == nil || t.clause.result == nil {
		t.misused(at, "$result is only for an $ensures of a function that returns a value")
	}
	return t.variable(at, t.clause.result)
}

func (t *translator) old(e *syntax.Call) value {
	if !t.hasOld && !t.fn.core {
		t.misused(e, "$old is only for an $ensures or an $invariant")
	}
	old := func(x ir.Expr) ir.Expr {
		if x == nil {
			return nil
		}
		return &ir.Old{X: x}
	}
	x := t.owned(e, t.expr(arguments(e, 1)[0], nil)) // its arrays are read now, and not where they are used
	return value{t: x.t, total: old(x.total), raw: old(x.raw), safe: old(x.safe), random: x.random}
}

func (t *translator) active(e *syntax.Call) value {
	name, i := source(arguments(e, 1)[0]), -1
	if t.clause != nil {
		i = slices.IndexFunc(t.clause.modes, func(m *ir.Mode) bool { return m.Name == name })
	}
	if i < 0 {
		t.misused(e.Args[0], "%s is not an earlier mode of this contract", name)
	}
	var active ir.Expr
	for _, clause := range t.clause.modes[i].Requires {
		active = and(active, clause.Expr)
	}
	if active = orTrue(active); t.hasOld {
		active = &ir.Old{X: active}
	}
	return plain(t.types.boolean, active)
}

// guard translates a function's $when: the name of a guard function, or a condition.
func (b *contractBuilder) guard(c *syntax.Clause) *ir.Clause {
	id, _ := c.Args[0].(*syntax.Ident)
	tmpl, isFunction := b.calleeSymbol(id).(*template)
	if !isFunction {
		return b.booleanClause(ir.CatRequires, c)
	}
	typeArgs := b.typeArgs(id)
	if len(typeArgs) == 0 && len(tmpl.decl.TypeParams) > 0 {
		typeArgs = b.fn.typeArgs
	}
	guard := b.instantiate(tmpl, typeArgs, id)
	switch {
	case guard.t != b.types.function(b.types.boolean, b.fn.params()):
		fail(id, "guard %s must take the parameters of %s and return $bool", id.Name, b.fn.decl.Text)
	case !guard.decl.Is("$state_f") && !guard.decl.Is("$pure_f"):
		fail(id, "guard %s must be a $state_f function", id.Name)
	}
	b.noteApplication(id, guard)
	holds := &ir.Apply{T: ir.Bool, Callee: b.closure(id, guard)}
	for _, p := range b.Params {
		holds.Args = append(holds.Args, p)
	}
	return b.newClause(ir.CatRequires, id, c.Notes, plain(b.types.boolean, holds))
}

func (b *contractBuilder) ample(e syntax.Expr) *ir.Ample {
	a := &ir.Ample{Pos: e.Where().Pos()}
	switch e := syntax.Ungroup(e).(type) {
	case *syntax.Ident:
		a.Op = map[string]ir.AmpleOp{"$true": ir.AmpleTrue, "$false": ir.AmpleFalse}[e.Name]
	case *syntax.Unary:
		if e.Op == "!" {
			a.Op, a.X = ir.AmpleNot, b.ample(e.X)
		}
	case *syntax.Binary:
		if a.Op = (map[string]ir.AmpleOp{"&&": ir.AmpleAnd, "||": ir.AmpleOr})[e.Op]; a.Op != 0 {
			a.X, a.Y = b.ample(e.X), b.ample(e.Y)
		}
	case *syntax.Conditional:
		a.Op, a.Args, a.X, a.Y = ir.AmpleCond, []ir.Expr{b.condition(e.If).total}, b.ample(e.Then), b.ample(e.Else)
	case *syntax.Call:
		name, _ := b.intrinsicCall(e)
		a.Op = map[string]ir.AmpleOp{"$reach": ir.AmpleReach, "$reach_from": ir.AmpleReachFrom, "$write": ir.AmpleWrite, "$write_from": ir.AmpleWriteFrom}[name]
		for _, arg := range atLeast(e, 1) {
			a.Args = append(a.Args, b.ampleObject(arg))
		}
	}
	if a.Op == 0 {
		fail(e, "an $ample clause is made of $true, $false, $reach, $reach_from, $write, $write_from, &&, || and !, not %s", source(e))
	}
	return a
}

// ampleObject takes a variable that holds no pointer for its address.
func (b *contractBuilder) ampleObject(e syntax.Expr) ir.Expr {
	x := b.operand(e, nil)
	switch {
	case x.t.ir == nil || x.t.kind == functionKind:
	case b.fn.core || x.t.kind == arrayKind || x.t.isDataPointer():
		return x.total
	case x.lvalue && (x.root == nil || x.root.owner != b.fn):
		return b.types.address(b.types.place(x))
	case x.t.holds(func(t *typ) bool { return t.isDataPointer() || t.isSlice() }):
		return x.total
	}
	fail(e, "%s has type %s, so it names no shared object", source(e), x.t)
	return nil
}
