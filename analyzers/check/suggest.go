package check

import (
	"context"
	"go/ast"
	"slices"
	"strings"
	"sync"

	"github.com/civlvet/civlvet/analyzers/report"
	"github.com/civlvet/civlvet/contracts"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// suggest attaches a fix to each finding of t that has one.
func (c *Checker) suggest(ctx context.Context, job Job, r *result.Result, t *report.Target) {
	source := sync.OnceValue(func() *declaration { return job.Unit.Scan.declarationOf(job.Target) })
	for i, f := range r.Findings {
		t.Findings[i].Fix = job.Unit.Scan.spellingFix(t.Findings[i])
		if f.Written != "" && f.Owner != nil && f.Owner.Pos == job.Target.Pos && source() != nil {
			t.Findings[i].Fix = source().allowWrite(f.Written)
		}
	}
	if wantsPrecondition(job.Target, r) && source() != nil {
		if text := c.precondition(ctx, job.Target, source()); text != "" {
			t.Findings[0].Fix = source().add(contracts.Requires, text)
		}
	}
}

// The search for a precondition checks the target again for each candidate, so it is
// kept to cheap targets, measured in work so that runs repeat.
const (
	maxSuggestQueries     = 200
	maxSuggestTransitions = 20_000
	maxCandidates         = 24
)

// wantsPrecondition holds for a function that only misuses its inputs. One that breaks
// a promise could often be silenced by a precondition too, but that would hide a bug.
func wantsPrecondition(target *ir.Target, r *result.Result) bool {
	return (target.Kind == ir.TargetContract || target.Kind == ir.TargetExported) &&
		r.Verdict == result.Violated && !r.CutShort &&
		r.Queries <= maxSuggestQueries && r.Transitions <= maxSuggestTransitions &&
		!slices.ContainsFunc(r.Findings, func(f *result.Finding) bool { return f.Category != ir.CatPanic && f.Category != ir.CatRequires })
}

// precondition returns a simple clause under which the target passes, or "". It starts
// from every candidate at once, and drops each that turns out not to be needed.
func (c *Checker) precondition(ctx context.Context, target *ir.Target, d *declaration) string {
	ctx, cancel := context.WithTimeout(ctx, c.config.Timeout/4)
	defer cancel()
	needed := candidates(d, target.Instances[0].Func)
	for _, instance := range target.Instances[1:] {
		others := candidates(d, instance.Func)
		needed = slices.DeleteFunc(needed, func(cand candidate) bool {
			return !slices.ContainsFunc(others, func(other candidate) bool { return other.text == cand.text })
		})
	}
	if len(needed) == 0 || len(needed) > maxCandidates || !c.passesUnder(ctx, target, d, needed) {
		return ""
	}
	for i := len(needed) - 1; i >= 0 && len(needed) > 1; i-- {
		if fewer := slices.Delete(slices.Clone(needed), i, i+1); c.passesUnder(ctx, target, d, fewer) {
			needed = fewer
		}
	}
	if ctx.Err() != nil {
		return ""
	}
	return conjoin(needed)
}

// passesUnder checks the target as if it also required the given candidates.
func (c *Checker) passesUnder(ctx context.Context, target *ir.Target, d *declaration, extra []candidate) bool {
	opts := c.passes.options(c.options())
	stronger := map[*ir.Func]*ir.Contract{}
	for _, instance := range target.Instances {
		contract := withParams(opts.Contract(instance.Func), instance.Func)
		for _, cand := range candidates(d, instance.Func) {
			if slices.ContainsFunc(extra, func(e candidate) bool { return e.text == cand.text }) {
				clause := &ir.Clause{Category: ir.CatRequires, Pos: target.Pos, Text: cand.text, Expr: cand.expr(contract.Params)}
				contract.Requires = append(contract.Requires, clause)
			}
		}
		stronger[instance.Func] = contract
	}
	usual := opts.Contract
	opts.Contract = func(f *ir.Func) *ir.Contract {
		if contract := stronger[f]; contract != nil {
			return contract
		}
		return usual(f)
	}
	r := c.engine.Check(ctx, target, opts)
	return !r.CutShort && (r.Verdict == result.Proved || r.Verdict == result.Bounded)
}

// withParams returns a copy of f's contract that may be added to, or an empty one.
func withParams(contract *ir.Contract, f *ir.Func) *ir.Contract {
	if contract != nil {
		clone := *contract
		clone.Requires = slices.Clone(contract.Requires)
		return &clone
	}
	contract = new(ir.Contract)
	for _, p := range f.Params {
		contract.Params = append(contract.Params, &ir.Var{Name: p.Name, T: p.T, Pos: p.Pos, Source: p.Source})
	}
	if f.Result != nil {
		contract.Result = &ir.Var{Name: "result", T: f.Result}
	}
	return contract
}

// An operand is a parameter or a field of the receiver.
type operand struct {
	text  string
	t     *ir.Type
	isInt bool // of type int itself, so that it compares with a length
	expr  func(params []*ir.Var) ir.Expr
}

// A candidate is a simple condition on the inputs.
type candidate struct {
	text string
	expr func(params []*ir.Var) ir.Expr
}

func operands(d *declaration, f *ir.Func) []operand {
	var all []operand
	index := 0
	if d.Recv != nil && len(d.Recv.List) == 1 && len(f.Params) > 0 {
		if names := d.Recv.List[0].Names; len(names) == 1 && names[0].Name != "_" {
			all = receiverOperands(names[0].Name, f.Params[0].T)
		}
		index++
	}
	for _, field := range d.Type.Params.List {
		typeName, _ := field.Type.(*ast.Ident)
		for _, name := range field.Names {
			if i := index; name.Name != "_" && i < len(f.Params) {
				isInt := typeName != nil && typeName.Name == "int"
				all = append(all, operand{name.Name, f.Params[i].T, isInt, func(params []*ir.Var) ir.Expr { return params[i] }})
			}
			index++
		}
	}
	return all
}

func receiverOperands(name string, t *ir.Type) []operand {
	self := func(params []*ir.Var) ir.Expr { return params[0] }
	if t.Kind == ir.KindPointer && t.Elem != nil && t.Elem.Kind == ir.KindStruct {
		t, self = t.Elem, func(params []*ir.Var) ir.Expr { return &ir.Deref{X: params[0]} }
	}
	if t.Kind == ir.KindPointer {
		return nil // it is taken to be non-nil already
	}
	if t.Kind != ir.KindStruct {
		return []operand{{text: name, t: t, expr: self}}
	}
	var all []operand
	for i, field := range t.Fields {
		if field.Name != "_" {
			expr := func(params []*ir.Var) ir.Expr { return &ir.Field{X: self(params), Index: i} }
			all = append(all, operand{text: name + "." + field.Name, t: field.Type, expr: expr})
		}
	}
	return all
}

// candidates lists conditions that can all hold together. The later ones are dropped
// first, so of two that would do the weaker comes earlier.
func candidates(d *declaration, f *ir.Func) []candidate {
	var all []candidate
	compare := func(text string, x operand, op ir.Op, y operand) {
		all = append(all, candidate{text, func(params []*ir.Var) ir.Expr { return &ir.Binary{Op: op, X: x.expr(params), Y: y.expr(params)} }})
	}
	zero := func(t *ir.Type) operand { return operand{expr: func([]*ir.Var) ir.Expr { return &ir.Zero{T: t} }} }
	length := func(x operand, t *ir.Type) operand {
		return operand{expr: func(params []*ir.Var) ir.Expr { return &ir.Builtin{T: t, Op: ir.Len, Args: []ir.Expr{x.expr(params)}} }}
	}
	inputs := operands(d, f)
	var sequences []operand
	for _, x := range inputs {
		switch kind := x.t.Kind; {
		case kind == ir.KindPointer || kind == ir.KindMap || kind == ir.KindFunc || kind == ir.KindInterface:
			compare(x.text+" != nil", x, ir.Ne, zero(x.t))
		case kind == ir.KindSlice || kind == ir.KindString:
			sequences = append(sequences, x)
			compare("len("+x.text+") > 0", length(x, ir.Int64), ir.Gt, zero(ir.Int64))
		case x.t.IsSized():
			compare(x.text+" != 0", x, ir.Ne, zero(x.t))
			if kind <= ir.KindInt64 {
				compare(x.text+" >= 0", x, ir.Ge, zero(x.t))
			}
		}
	}
	for _, i := range inputs {
		for _, s := range sequences {
			if i.isInt {
				compare(i.text+" <= len("+s.text+")", i, ir.Le, length(s, i.t))
				compare(i.text+" < len("+s.text+")", i, ir.Lt, length(s, i.t))
			}
		}
	}
	return all
}

// conjoin writes the candidates as a person would.
func conjoin(needed []candidate) string {
	var texts []string
	for _, cand := range needed {
		x, nonNegative := strings.CutSuffix(cand.text, " >= 0")
		if i := slices.Index(texts, x+" != 0"); nonNegative && i >= 0 {
			texts[i] = x + " > 0"
		} else {
			texts = append(texts, cand.text)
		}
	}
	return strings.Join(texts, " && ")
}
