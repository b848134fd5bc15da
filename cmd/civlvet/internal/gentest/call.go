package gentest

import (
	"cmp"
	"fmt"
	"go/types"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/civlvet/civlvet/contracts"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower"
)

// A call is the last call of an example: the one whose contract is checked.
type call struct {
	*lower.Declaration
	contract *ir.Contract
	operands []string // the receiver, if any, and the arguments; one may start with & or *
	results  []string
}

// ensures returns what must hold after the call, when some modes are active.
func (c *call) ensures(modes []string) []*ir.Clause {
	clauses := slices.Clone(c.contract.Ensures)
	for _, mode := range c.contract.Modes {
		if slices.Contains(modes, mode.Name) {
			clauses = append(clauses, mode.Ensures...)
		}
	}
	return clauses
}

func (t *test) declaration(f *ir.Func) *lower.Declaration {
	d := t.origins.Func(f)
	if d == nil || d.Func.Name() == "init" || d.Func.Name() == "_" || !t.isVisible(d.Func) {
		cannot("a test cannot call %s", f.Name)
	}
	if t.origins.Types.Name() != t.name {
		cannot("the target is in the external test package")
	}
	t.inherit(f.Pos.File)
	return d
}

// parameters returns those for which an example's call has arguments.
func parameters(d *lower.Declaration, isStep bool) []*types.Var {
	params := slices.Collect(d.Signature.Params().Variables())
	if recv := d.Signature.Recv(); recv != nil && !isStep {
		params = slices.Insert(params, 0, recv)
	}
	return params
}

// prepare builds the inputs, and makes every call of an example but the last.
func (t *test) prepare(example *result.Example) *call {
	declarations := make([]*lower.Declaration, len(example.Calls))
	for i, step := range example.Calls {
		declarations[i] = t.declaration(step.Func)
		for j, param := range parameters(declarations[i], i > 0) {
			t.survey(step.Args[j].Value, param.Type())
		}
	}
	for _, input := range example.Globals {
		t.survey(input.Value, t.global(input).Type())
	}
	t.finishSurvey()
	for _, input := range example.Globals {
		global := t.global(input)
		t.mention(t.member(global))
		t.printf("%s(%s, &%s, %s)", t.helper("Set"), t.t, t.member(global), t.typedValue(input.Value, global.Type(), global.Name()+"Value"))
	}
	var c *call
	var machine string // a pointer to it
	for i, step := range example.Calls {
		isLast := i == len(example.Calls)-1
		c = &call{Declaration: declarations[i], contract: cmp.Or(step.Func.Contract(), new(ir.Contract))}
		if i > 0 {
			c.operands = []string{machine}
			if _, byPointer := contracts.NamedOf(c.Signature.Recv().Type()); !byPointer {
				c.operands[0] = dereference(machine)
			}
		}
		for j, param := range parameters(c.Declaration, i > 0) {
			c.operands = append(c.operands, t.argument(step.Args[j].Value, param, isLast))
		}
		switch {
		case isLast:
		case i == 0:
			machine = t.construct(c)
		case len(step.Modes) > 0:
			t.printf("%s %s", t.spell(c), strings.TrimSpace(comment("mode "+strings.Join(step.Modes, ", "))))
		default:
			t.printf("%s", t.spell(c))
		}
	}
	for result := range c.Signature.Results().Variables() {
		name := cmp.Or(result.Name(), "_")
		if name == "_" {
			if name = "result"; c.Signature.Results().Len() > 1 {
				name += strconv.Itoa(len(c.results))
			}
		}
		c.results = append(c.results, t.local(name))
	}
	return c
}

func (t *test) global(input result.Input) *types.Var {
	global := t.origins.Global(input.Var)
	if global == nil {
		cannot("it needs the variable %s to be set", input.Name)
	}
	return global
}

// argument spells an argument, in a variable if the clauses may need it.
func (t *test) argument(v *result.Value, param *types.Var, inVariable bool) string {
	name := cmp.Or(strings.Trim(param.Name(), "_"), "arg")
	if !inVariable {
		return t.value(v, param.Type(), name)
	}
	if isZero(v) && t.zero(param.Type()) == "nil" {
		name = t.local(name)
		t.printf("var %s %s", name, t.typeName(param.Type()))
		return name
	}
	x := t.typedValue(v, param.Type(), name)
	if t.names[x] { // an object that is shared, and may be named after this parameter
		return x
	}
	name = t.local(name)
	t.printf("%s := %s", name, x)
	return name
}

// construct calls a machine's constructor, and returns a pointer to what it made.
func (t *test) construct(c *call) string {
	results := c.Signature.Results()
	named, isPointer := contracts.NamedOf(results.At(0).Type())
	first, width := utf8.DecodeRuneInString(named.Obj().Name())
	name := t.local(string(unicode.ToLower(first)) + named.Obj().Name()[width:])
	t.printf("%s%s := %s", name, strings.Repeat(", _", results.Len()-1), t.spell(c))
	if isPointer {
		return name
	}
	return "&" + name
}

func (t *test) spell(c *call) string {
	callee, args := "", c.operands
	if c.Signature.Recv() != nil {
		callee, args = strings.TrimLeft(args[0], "&*")+"."+c.Func.Name(), args[1:]
	} else {
		callee = t.member(c.Func) + t.typeArguments(c.TypeArgs)
	}
	if c.Signature.Variadic() {
		return callee + "(" + strings.Join(args, ", ") + "...)"
	}
	return callee + "(" + strings.Join(args, ", ") + ")"
}

// mention notes a package-level variable whose value on entry may be needed.
func (t *test) mention(global string) {
	if !slices.Contains(t.globals, "&"+global) {
		t.globals = append(t.globals, "&"+global)
	}
}

// saveOnEntry evaluates an expression before the call, and returns the variable that holds it.
func (t *test) saveOnEntry(label, x string) string {
	if t.saved[x] == "" {
		t.saved[x] = t.local("old" + label)
		t.printf("%s := %s", t.saved[x], x)
	}
	return t.saved[x]
}

// A moment is when a clause is evaluated.
type moment uint8

const (
	onEntry      moment = iota
	onExit              // an old that the clause always needs is evaluated before the call
	onExitLazily        // no old is
)

// translate spells a clause of the call's contract.
func (t *test) translate(c *call, clause *ir.Clause, when moment) string {
	return t.translateWritten(c, t.origins.Clause(clause), when)
}

func (t *test) translateWritten(c *call, written *lower.WrittenClause, when moment) string {
	tr := t.newTranslator(t.scope, written.Package, written.TypeArgs)
	tr.always, tr.onEntry = when != onExitLazily, when == onEntry
	operand := func(slot contracts.Slot) (string, types.Type) {
		if slot.Result {
			return c.results[slot.Index], c.Signature.Results().At(slot.Index).Type()
		}
		return c.operands[slot.Index], parameters(c.Declaration, false)[slot.Index].Type()
	}
	if written.Subject == nil {
		for i, v := range written.Vars {
			tr.vars[v], _ = operand(written.Slots[i])
		}
		return tr.condition(written.Body)
	}
	self, typ := operand(*written.Subject)
	_, isPointer := contracts.NamedOf(typ)
	if !isPointer {
		self = strings.TrimPrefix("&"+self, "&*")
	}
	for _, v := range written.Vars {
		tr.vars[v] = self
	}
	holds := tr.condition(written.Body)
	if written.Predicate {
		holds = fmt.Sprintf("%s(func() bool { return %s })", t.helper("Invariant"), holds)
	}
	if isPointer && (written.Subject.Result || len(c.contract.Requires) == 0 || t.origins.Clause(c.contract.Requires[0]) != nil) {
		t.used[self] = true
		return self + " == nil || " + holds
	}
	return holds
}

func (t *test) callAndCheck(c *call, clauses []*ir.Clause) {
	conditions := make([]string, len(clauses))
	for i, clause := range clauses {
		conditions[i] = t.translate(c, clause, onExit)
	}
	if slices.ContainsFunc(clauses, t.usesMemory) {
		t.printf("%s()", t.helper("Forget"))
		for _, clause := range c.contract.Requires {
			if t.usesMemory(clause) {
				t.printf("_ = %s // says what is owned", t.translate(c, clause, onEntry))
			}
		}
	}
	if t.remembers {
		t.printf("%s(%s)", t.helper("Remember"), strings.Join(slices.Concat(c.operands, t.globals), ", "))
	}
	shown := ""
	results := slices.Clone(c.results)
	for i, name := range results {
		if !t.used[name] {
			results[i] = "_"
		} else if _, isBasic := c.Signature.Results().At(i).Type().Underlying().(*types.Basic); isBasic {
			shown += ", " + name
		}
	}
	if slices.ContainsFunc(results, func(name string) bool { return name != "_" }) {
		t.printf("%s := %s", strings.Join(results, ", "), t.spell(c))
	} else {
		t.printf("%s", t.spell(c))
	}
	for i, clause := range clauses {
		kind := "postcondition"
		if clause.Category == ir.CatInvariant {
			kind = "type's invariant"
		}
		message := asFormat(fmt.Sprintf("%s breaks its %s %s", c.Func.Name(), kind, clause.Text))
		for _, name := range strings.Split(shown, ", ")[1:] {
			message = strings.TrimSuffix(message, `"`) + "; " + name + ` is %#v"`
		}
		t.printf("if !(%s) {\n%s.Fatalf(%s%s)\n}", conditions[i], t.t, message, shown)
	}
}
