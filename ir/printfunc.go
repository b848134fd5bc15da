package ir

import (
	"fmt"
	"strconv"
	"strings"
)

func (p *printer) function(f *Func) {
	p.enter("")
	id, contract, w := p.funcName(f), p.contractOf(f), &p.codeText
	w.WriteString("\n$core_f ")
	switch f.Kind {
	case System:
		fmt.Fprintf(w, "$system_f<\"civl\", %q> ", f.System)
	case Abstract:
		w.WriteString("$abstract_f ")
	}
	if contract != nil && contract.Atomic {
		w.WriteString("$atomic_f ")
	}
	where := p.at(f.Pos)
	p.file = f.Pos.File
	fmt.Fprintf(w, "%s %s(%s)%s%s%s", p.typeName(f.Result), id, p.declarations(f.Params), renamed(id, f.Name), note("package", f.Package), where)
	w.WriteString(flag("library", f.Origin == OriginLibrary) + flag("model", f.Origin == OriginModel) +
		flag("spec", f.Spec) + flag("predicates", f.MayBePredicate) + flag("interleaved", f.Interleaved) + flag("unmonitored", f.Unmonitored) + flag("pure", f.Pure))

	var body *Body
	if f.Kind == Defined && p.executed && f.Origin != OriginUser && !f.Loaded() {
		w.WriteString(note("missing", f.Name+" was left out of the printed IR, since no execution reached it"))
	} else if f.Kind == Defined {
		var err error
		if body, err = f.Body(); err != nil {
			w.WriteString(note("missing", err.Error()))
		}
	}
	if contract != nil {
		w.WriteString(" @contract" + flag("trusted", contract.Trusted) + flag("unproved", contract.Unproved))
		if contract.Unwind != 0 {
			fmt.Fprintf(w, " @unwind(%d)", contract.Unwind)
		}
		w.WriteString(faultNotes(contract.Faults))
	}
	if len(f.Free) > 0 {
		fmt.Fprintf(w, "\n  $captures(%s)", p.declarations(f.Free))
	}
	if contract != nil && len(contract.Faults) == 0 {
		w.WriteString(p.contract(f, contract))
	}
	if body == nil {
		w.WriteString(";\n")
		return
	}
	w.WriteString("\n{\n")
	p.body(f, body)
	w.WriteString("}\n")
}

func (p *printer) declaration(v *Var) string {
	id := p.local(v)
	return p.typeName(v.T) + " " + id + renamed(id, v.Name) + note("source", v.Source)
}

func (p *printer) declarations(vars []*Var) string {
	parts := make([]string, len(vars))
	for i, v := range vars {
		parts[i] = p.declaration(v)
	}
	return strings.Join(parts, ", ")
}

func (p *printer) contract(f *Func, c *Contract) string {
	for i, param := range c.Params {
		p.vars[param] = p.local(f.Params[i])
	}
	if c.Result != nil {
		p.vars[c.Result] = "$result"
	}
	text := p.clauses("\n  $requires", CatRequires, c.Requires) + p.clauses("\n  $ensures", CatEnsures, c.Ensures)
	for _, m := range c.Modes {
		id := identifier(m.Name)
		text += "\n  $mode " + id + renamed(id, m.Name) + p.at(m.Pos) + " {" +
			p.clauses("\n    $requires", CatRequires, m.Requires) + p.clauses("\n    $ensures", CatEnsures, m.Ensures) + "\n  }"
	}
	text += p.clauses("\n  $panics", CatPanic, c.Panics) + p.clauses("\n  $when", CatRequires, c.When)
	if c.Decreases != nil {
		text += p.clause("\n  $decreases", CatDecreases, c.Decreases)
	}
	if c.HasFrame && len(c.Frame) == 0 {
		text += "\n  $assigns()"
	}
	for _, target := range c.Frame {
		text += "\n  $assigns(" + p.frameTarget(target) + ")" + p.at(target.Pos) + note("text", target.Text)
	}
	if c.Ample != nil {
		text += "\n  $ample{" + p.ample(c.Ample) + "}" + p.at(c.Ample.Pos) + note("text", c.Ample.Text)
	}
	return text
}

func (p *printer) clauses(keyword string, usual Category, clauses []*Clause) string {
	var b strings.Builder
	for _, c := range clauses {
		b.WriteString(p.clause(keyword, usual, c))
	}
	return b.String()
}

func (p *printer) clause(keyword string, usual Category, c *Clause) string {
	text := keyword + "(" + p.expr(c.Expr, precLowest) + ")" + p.at(c.Pos) + note("text", c.Text) + note("mode", c.Mode)
	if c.Category != usual {
		text += " @category(" + strconv.Quote(string(c.Category)) + ")"
	}
	return text
}

func (p *printer) frameTarget(t *FrameTarget) string {
	text := p.intrinsic([...]string{FramePointee: "$pointee", FrameElements: "$elements", FrameEntries: "$entries", FrameReach: "$reach"}[t.Kind], t.Expr)
	if t.If != nil {
		return p.expr(t.If, precOr) + " ==> " + text
	}
	return text
}

func (p *printer) ample(a *Ample) string {
	switch a.Op {
	case AmpleTrue:
		return "$true"
	case AmpleFalse:
		return "$false"
	case AmpleAnd:
		return "(" + p.ample(a.X) + " && " + p.ample(a.Y) + ")"
	case AmpleOr:
		return "(" + p.ample(a.X) + " || " + p.ample(a.Y) + ")"
	case AmpleNot:
		return "!" + p.ample(a.X)
	case AmpleCond:
		return "(" + p.expr(a.Args[0], precOr) + " ? " + p.ample(a.X) + " : " + p.ample(a.Y) + ")"
	}
	return p.intrinsic([...]string{AmpleReach: "$reach", AmpleReachFrom: "$reach_from", AmpleWrite: "$write", AmpleWriteFrom: "$write_from"}[a.Op], a.Args...)
}

func (p *printer) body(f *Func, body *Body) {
	w := &p.codeText
	for _, v := range body.Locals {
		w.WriteString("  " + p.declaration(v) + ";\n")
	}
	// A label is made when a jump is printed, so the locations are written afterwards.
	p.labels = make(map[*Location]string, len(body.Locations))
	numbers := make(map[*Location]int, len(body.Locations))
	for i, l := range body.Locations {
		numbers[l] = i
	}
	label := func(l *Location) string {
		p.labels[l] = "L" + strconv.Itoa(numbers[l])
		return p.labels[l]
	}
	lines := make([]string, len(body.Locations))
	for i, l := range body.Locations {
		at := place{f: f, label: label}
		if i+1 < len(body.Locations) {
			at.next = body.Locations[i+1]
		}
		lines[i] = p.location(l, at)
	}
	for i, l := range body.Locations {
		if name := p.labels[l]; name != "" {
			w.WriteString(name + ":\n")
		}
		w.WriteString("  " + lines[i] + "\n")
	}
}

// A place is the surroundings of a location that is being printed.
type place struct {
	f     *Func
	next  *Location // where control goes with no goto
	label func(*Location) string
}

func (p *printer) location(l *Location, at place) string {
	if len(l.Edges) == 1 {
		return p.edge(l.Edges[0], at)
	}
	if cond, ok := l.Condition(); ok {
		yes, no := l.Edges[0], l.Edges[1]
		if yes.Stmt == nil && no.Stmt == nil && yes.Target != nil && no.Target != nil && yes.Pos == no.Pos && yes.Text == no.Text {
			text := "$if (" + p.expr(cond, precLowest) + ") goto " + at.label(yes.Target) + ";"
			if no.Target != at.next {
				text += " $else goto " + at.label(no.Target) + ";"
			}
			return text + p.at(yes.Pos) + note("text", yes.Text)
		}
	}
	text := "$choose {"
	for _, e := range l.Edges {
		text += "\n    " + p.edge(e, at)
	}
	return text + "\n  }"
}

func (p *printer) edge(e *Edge, at place) string {
	text, notes := p.stmt(e.Stmt, at.f)+";", p.at(e.Pos)+note("text", e.Text)
	if e.Guard != nil {
		text = "$when (" + p.expr(e.Guard, precLowest) + ") " + text
	}
	continues := true
	switch s := e.Stmt.(type) {
	case *Return:
		return text + notes
	case *Throw:
		continues, notes = false, notes+flag("exit", s.Exit)
	case *Assign:
		notes += flag("nooverflow", s.NoOverflow)
	case *Call:
		if s.Catch != nil {
			notes += " @catch(" + at.label(s.Catch) + ")"
		}
	}
	switch {
	case e.Target == nil:
		notes += flag("end", continues)
	case e.Target != at.next || !continues:
		text += " goto " + at.label(e.Target) + ";"
	}
	return text + notes
}

func (p *printer) stmt(s Stmt, f *Func) string {
	switch s := s.(type) {
	case *Assign:
		if _, isApply := s.RHS.(*Apply); isApply { // without parentheses it would be a call
			return p.destination(s.LHS) + "(" + p.as(s.LHS.Type(), s.RHS, precLowest) + ")"
		}
		return p.destination(s.LHS) + p.as(s.LHS.Type(), s.RHS, precLowest)
	case *Call:
		if s.Method != nil {
			return p.destination(s.Result) + "$invoke(" + p.methodName(s.Method) + ", " + p.list(append([]Expr{s.Callee}, s.Args...)) + ")"
		}
		return p.destination(s.Result) + p.call(s.Callee, s.Args)
	case *Spawn:
		return p.destination(s.Result) + "$spawn " + p.call(s.Callee, s.Args)
	case *Wait:
		return "$wait " + p.expr(s.Proc, precLowest)
	case *Return:
		if s.Value == nil {
			return "return"
		}
		return "return " + p.as(f.Result, s.Value, precLowest)
	case *Throw:
		if s.Again {
			return "$rethrow()"
		}
		return p.intrinsic("$throw", append([]Expr{&Const{T: String, Text: s.Message}}, s.Args...)...)
	case *Assert:
		return p.clause("$assert ", CatAssert, s.Clause)
	case *Assume:
		return p.clause("$assume ", CatAssert, s.Clause)
	case *Loop:
		text := "$loop" + p.clauses(" $invariant", CatInvariant, s.Invariants)
		if s.Decreases != nil {
			text += p.clause(" $decreases", CatDecreases, s.Decreases)
		}
		return text
	case *AtomicEnter:
		return "$atomic_enter"
	case *AtomicExit:
		return "$atomic_exit"
	case *Yield:
		return "$yield"
	case *Unsupported:
		return "$unsupported(" + strconv.Quote(s.Reason) + ")"
	}
	return ""
}

func (p *printer) destination(lvalue Expr) string {
	if lvalue == nil {
		return ""
	}
	return p.expr(lvalue, precLowest) + " = "
}
