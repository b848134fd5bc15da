package gentest

import (
	"cmp"
	"fmt"
	"go/types"
	"path/filepath"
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

// A test is a test function under construction.
type test struct {
	*scope
	Verdict
	title, doc string
	t, param   string // the name and the type of its parameter
	lines      []string

	objects map[*result.Object]*object
	order   []*object

	// What the clauses need before the call.
	used         map[string]bool // variables
	saved        map[string]string
	globals      []string
	remembers    bool
	namesObjects bool
}

func (f *file) newTest(v Verdict) *test {
	t := &test{
		scope: f.newScope(v.Origins), Verdict: v, param: "T",
		objects: map[*result.Object]*object{}, used: map[string]bool{}, saved: map[string]string{},
	}
	f.standard("testing")
	t.t = t.local("t")
	return t
}

func (t *test) printf(format string, args ...any) {
	t.lines = append(t.lines, fmt.Sprintf(format, args...))
}

func (t *test) source() string {
	name := t.declare(t.title)
	return fmt.Sprintf("%sfunc %s(%s *%s.%s) {\n%s\n}", comment(name+" "+t.doc), name, t.t, t.standard("testing"), t.param, strings.Join(t.lines, "\n"))
}

// identifier makes part of a test's name of "Stack.Pop" or "test-failed".
func identifier(text string) string {
	words := strings.FieldsFunc(text, func(r rune) bool { return r == '.' || r == '-' })
	for i, word := range words {
		words[i] = capitalize(word)
	}
	return strings.Join(words, "")
}

func shortPos(pos ir.Pos) string { return fmt.Sprintf("%s:%d", filepath.Base(pos.File), pos.Line) }

func (t *test) replayFinding(finding *result.Finding) {
	t.title = "TestCivlvet" + identifier(t.Target.Name) + "_" + identifier(string(finding.Category))
	t.doc = fmt.Sprintf("fails until this is fixed: %s (%s).", finding.Message, shortPos(finding.Pos))
	if reason := whyNotReplayed(t.Target, finding); reason != "" {
		cannot("%s", reason)
	}
	if t.Target.Kind == ir.TargetFuzz {
		t.seed(finding.Example)
		return
	}
	t.printf("defer %s(%s, false)", t.helper("Catch"), t.t)
	c := t.prepare(finding.Example)
	var checks []*ir.Clause
	if finding.Category != ir.CatPanic {
		clauses := c.ensures(finding.Modes)
		at := slices.IndexFunc(clauses, func(clause *ir.Clause) bool {
			return finding.Clause != nil && clause.Pos == finding.Clause.Pos && t.origins.Clause(clause) != nil
		})
		if at < 0 {
			cannot("the clause is inside a body or belongs to a callee, where only civlvet checks it")
		}
		// An earlier memory predicate names the objects that this one's must differ from.
		for i, clause := range clauses {
			if clause.Pos == finding.Clause.Pos || i < at && t.usesMemory(clause) && t.usesMemory(clauses[at]) {
				checks = append(checks, clause)
			}
		}
	}
	t.callAndCheck(c, checks)
}

// whyNotReplayed says why running the code would not show a finding, or returns "".
func whyNotReplayed(target *ir.Target, finding *result.Finding) string {
	switch finding.Category {
	case ir.CatDeadlock, ir.CatLeak, ir.CatRace, ir.CatAmple:
		return "a test cannot choose the schedule; -replay steps through it"
	case ir.CatAssert, ir.CatDecreases:
		return "the clause is a comment inside the code, where only civlvet checks it"
	case ir.CatRequires:
		return "the callee's requires is a comment, which the compiled call does not check"
	case ir.CatOverflow:
		return "Go wraps around in silence"
	case ir.CatAssigns:
		return "a test sees values, not writes"
	}
	switch {
	case finding.Example == nil:
		return "it has no execution"
	case finding.Example.Unreplayable != "":
		return finding.Example.Unreplayable
	case target.Kind == ir.TargetTest:
		return "the target is a test already"
	case target.Kind == ir.TargetMain:
		return "the target is the program; run it"
	case target.Kind == ir.TargetFuzz && finding.Category != ir.CatPanic && finding.Category != ir.CatTestFailed:
		return "the clause belongs to a callee, where only civlvet checks it"
	case strings.Contains(finding.Message, "fatal error") || slices.ContainsFunc(finding.Example.Trace, func(s result.Step) bool { return s.Process > 1 }) && finding.Category == ir.CatPanic:
		return "the failure would end the whole test program"
	}
	return ""
}

func (t *test) usesMemory(clause *ir.Clause) bool {
	written := t.origins.Clause(clause)
	return written != nil && written.Predicate
}

// seed writes a fuzz test that runs the target with one more seed.
func (t *test) seed(example *result.Example) {
	fuzz, _ := t.origins.Types.Scope().Lookup(t.Target.Name).(*types.Func)
	sig := t.origins.Fuzzed(fuzz)
	switch {
	case t.origins.Types.Name() != t.name:
		cannot("the target is in the external test package")
	case sig == nil || len(example.Chosen) != sig.Params().Len()-1:
		cannot("its arguments alone do not force the failure")
	}
	var args []string
	for i, input := range example.Chosen {
		if typ := sig.Params().At(i + 1).Type(); input.Value.Type.Kind == ir.KindString && typ != types.Typ[types.String] {
			args = append(args, t.convert(typ, input.Value.Literal))
		} else {
			args = append(args, t.typedValue(input.Value, typ, input.Name))
		}
	}
	t.inherit(t.Target.Pos.File)
	t.title, t.t, t.param = "FuzzCivlvet"+strings.TrimPrefix(t.Target.Name, "Fuzz"), t.local("f"), "F"
	t.printf("%s.Add(%s)\n%s(%[1]s)", t.t, strings.Join(args, ", "), t.Target.Name)
}

func (t *test) replayWitness(witness *result.Witness) {
	t.title = "TestCivlvet" + identifier(witness.Func.Name) + "_Mode" + identifier(witness.Mode)
	t.doc = fmt.Sprintf("runs %s in mode %s.", witness.Func.Name, witness.Mode)
	broken := map[ir.Pos]bool{}
	for _, finding := range t.Result.Findings {
		if finding.Category != ir.CatEnsures && finding.Category != ir.CatInvariant || finding.Clause == nil {
			cannot("the target has a %s finding to be fixed first", finding.Category)
		}
		broken[finding.Clause.Pos] = true
	}
	switch {
	case witness.Example == nil:
		cannot("it has no execution")
	case witness.Example.Unreplayable != "":
		cannot("%s", witness.Example.Unreplayable)
	case t.Result.Verdict == result.Trusted || t.Result.Verdict == result.Unknown:
		cannot("the target is %s, so running it may fail or do harm", t.Result.Verdict)
	}
	for _, assumption := range t.Result.RestsOn {
		if f := assumption.Func; f != nil && f.Origin != ir.OriginModel && f.Contract() != nil && f.Contract().Trusted {
			cannot("it would run %s, whose body is not checked", f.Name)
		}
	}
	c := t.prepare(witness.Example)
	mayPanic := []string{"false"}
	for _, clause := range c.contract.Panics {
		mayPanic = append(mayPanic, t.translate(c, clause, true))
	}
	t.printf("defer %s(%s, %s)", t.helper("Catch"), t.t, strings.Join(mayPanic[min(1, len(mayPanic)-1):], " || "))
	for _, mode := range c.contract.Modes {
		for _, clause := range mode.Requires {
			if mode.Name == witness.Mode {
				t.printf("if !(%s) {\n%s.Fatalf(%s)\n}", t.translate(c, clause, true), t.t, asFormat("mode "+mode.Name+" is not active: "+clause.Text))
			}
		}
	}
	// A memory predicate is left out: here it cannot take back a name when a disjunct fails.
	t.callAndCheck(c, slices.DeleteFunc(c.ensures([]string{witness.Mode}), func(clause *ir.Clause) bool {
		return broken[clause.Pos] || t.origins.Clause(clause) == nil || t.usesMemory(clause)
	}))
}

// asFormat quotes text as a format that prints it.
func asFormat(text string) string { return strconv.Quote(strings.ReplaceAll(text, "%", "%%")) }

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

// translate spells a clause of the call's contract.
func (t *test) translate(c *call, clause *ir.Clause, onEntry bool) string {
	written := t.origins.Clause(clause)
	tr := t.newTranslator(t.scope, written.Package, written.TypeArgs)
	tr.always, tr.onEntry = true, onEntry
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
	if isPointer && (written.Subject.Result || len(c.contract.Requires) == 0 || t.origins.Clause(c.contract.Requires[0]) != nil) {
		t.used[self] = true
		return self + " == nil || " + tr.condition(written.Body)
	}
	return tr.condition(written.Body)
}

func (t *test) callAndCheck(c *call, clauses []*ir.Clause) {
	conditions := make([]string, len(clauses))
	for i, clause := range clauses {
		conditions[i] = t.translate(c, clause, false)
	}
	if t.remembers {
		t.printf("%s(%s)", t.helper("Remember"), strings.Join(slices.Concat(c.operands, t.globals), ", "))
	}
	if t.namesObjects {
		t.printf("%s = nil", t.helper("Named"))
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
