package lower

import (
	"fmt"
	"go/ast"
	"go/types"
	"slices"

	"golang.org/x/tools/go/ssa"

	"github.com/civlvet/civlvet/contracts"
	"github.com/civlvet/civlvet/ir"
)

// A contractBuilder gathers the clauses of one function, from all their sources.
type contractBuilder struct {
	*ir.Contract
	p      *Package
	params []ir.Expr
}

func (p *Package) newContract(f *ir.Func) *contractBuilder {
	b := &contractBuilder{Contract: new(ir.Contract), p: p}
	for _, param := range f.Params {
		onEntry := *param
		b.Params, b.params = append(b.Params, &onEntry), append(b.params, &onEntry)
	}
	if f.Result != nil {
		b.Result = &ir.Var{Name: "result", Source: "result", T: f.Result, Pos: f.Pos}
	}
	return b
}

func (p *Package) faults(faults []contracts.Fault) []ir.Fault {
	var list []ir.Fault
	for _, f := range faults {
		list = append(list, ir.Fault{Category: f.Category, Pos: p.pos(f.Pos), Message: f.Message})
	}
	return list
}

// A host is an instance of a function whose body holds clauses.
type host struct {
	p        *Package
	f        *function
	literals map[ast.Node]*ssa.Function
	err      error
}

func (p *Package) host(obj *types.Func, typeArgs []types.Type) *host {
	return &host{p: p, f: p.funcOf(obj, typeArgs...)}
}

// code returns the function of a clause, or nil if the host cannot be built.
func (h *host) code(c *contracts.Clause) *ssa.Function {
	if h.literals == nil {
		h.literals = map[ast.Node]*ssa.Function{}
		var fn *ssa.Function
		if fn, h.err = h.p.ssaBody(h.f); h.err == nil {
			for _, anon := range fn.AnonFuncs {
				h.literals[anon.Syntax()] = anon
			}
		}
	}
	return h.literals[c.Lit]
}

// apply evaluates a clause. If it has no code, evaluating it is unsupported.
func (h *host) apply(c *contracts.Clause, args []ir.Expr) ir.Expr {
	if fn := h.code(c); fn != nil {
		return h.p.apply(fn, args)
	}
	err := fmt.Errorf("the clause %s cannot be evaluated: %w", c.Text, h.err)
	missing := &ir.Func{Name: c.Text, Spec: true, Result: ir.Bool, LoadBody: func() (*ir.Body, error) { return nil, err }}
	if len(h.f.typeArgs) == 0 {
		missing.Result = h.p.typ(h.f.unit.Info.TypeOf(c.Body))
	}
	return &ir.Apply{T: missing.Result, Callee: &ir.Closure{T: h.p.funcType(missing), Func: missing}}
}

func (p *Package) apply(fn *ssa.Function, args []ir.Expr) ir.Expr {
	f := p.function(fn).ir
	call := &ir.Apply{T: f.Result, Callee: &ir.Closure{T: p.funcType(f), Func: f}}
	for i, arg := range args {
		call.Args = append(call.Args, convert(f.Params[i].T, arg))
	}
	return call
}

// clauseFaults returns what is wrong with a clause that passed its type check. Its code may be nil.
func (p *Package) clauseFaults(c *contracts.Clause, code *ssa.Function) []ir.Fault {
	if len(c.Faults) > 0 || code == nil {
		return p.faults(c.Faults)
	}
	if effect := p.sideEffect(code); effect != "" {
		return []ir.Fault{{Category: ir.CatContract, Pos: p.pos(c.Pos), Message: fmt.Sprintf("the clause %s has a side effect: it %s", c.Text, effect)}}
	}
	return nil
}

// A clauseSet is one written contract, applied to particular operands.
type clauseSet struct {
	*contractBuilder
	host    *host
	written *contracts.Contract
	args    []ir.Expr
}

func (s *clauseSet) expr(c *contracts.Clause) ir.Expr {
	args := make([]ir.Expr, len(c.Slots))
	for i, slot := range c.Slots {
		if slot.Result {
			args[i] = s.result(slot.Index, s.written.Signature.Results().Len())
		} else {
			args[i] = s.args[slot.Index]
		}
	}
	return s.host.apply(c, args)
}

func (b *contractBuilder) result(index, results int) ir.Expr {
	if results == 1 {
		return b.Result
	}
	return &ir.Field{X: b.Result, Index: index}
}

func (s *clauseSet) clauses(category ir.Category, mode string, written ...*contracts.Clause) []*ir.Clause {
	var list []*ir.Clause
	for _, c := range written {
		clause := &ir.Clause{Category: category, Pos: s.p.pos(c.Pos), Text: c.Text, Mode: mode, Expr: s.expr(c)}
		list = append(list, clause)
		s.host.record(clause, &WrittenClause{Clause: c})
	}
	return list
}

// add adds a written contract, in which the parameters mean args.
func (b *contractBuilder) add(written *contracts.Contract, typeArgs []types.Type, args []ir.Expr) {
	s := &clauseSet{b, b.p.host(written.Host, typeArgs), written, args}
	b.Faults = append(b.Faults, b.p.faults(written.Faults)...)
	for _, c := range written.Clauses {
		b.Faults = append(b.Faults, b.p.clauseFaults(c, s.host.code(c))...)
	}
	if len(b.Faults) > 0 {
		return
	}
	b.Requires = append(b.Requires, s.clauses(ir.CatRequires, "", written.Requires...)...)
	b.Ensures = append(b.Ensures, s.clauses(ir.CatEnsures, "", written.Ensures...)...)
	b.Panics = append(b.Panics, s.clauses(ir.CatPanic, "", written.Panics...)...)
	b.When = append(b.When, s.clauses(ir.CatRequires, "", written.When...)...)
	if written.Decreases != nil {
		b.Decreases = s.clauses(ir.CatDecreases, "", written.Decreases)[0]
	}
	for _, m := range written.Modes {
		b.Modes = append(b.Modes, &ir.Mode{
			Name: m.Name, Pos: b.p.pos(m.Pos),
			Requires: s.clauses(ir.CatRequires, m.Name, m.Requires...),
			Ensures:  s.clauses(ir.CatEnsures, m.Name, m.Ensures...),
		})
	}
	for _, t := range written.Frame {
		target := &ir.FrameTarget{Kind: t.Kind, Pos: b.p.pos(t.Expr.Pos), Text: t.Expr.Text, Expr: s.expr(t.Expr)}
		if t.If != nil {
			target.If = s.expr(t.If)
		}
		b.Frame = append(b.Frame, target)
	}
	b.HasFrame, b.Unwind = b.HasFrame || written.HasFrame, max(b.Unwind, written.Unwind)
	b.Trusted, b.Atomic, b.Ample = written.Trusted, written.Atomic, s.ample(written.Ample)
}

func (s *clauseSet) ample(a *contracts.Ample) *ir.Ample {
	if a == nil {
		return nil
	}
	lowered := &ir.Ample{Op: a.Op, Pos: s.p.pos(a.Pos), Text: a.Text, X: s.ample(a.X), Y: s.ample(a.Y)}
	for _, arg := range a.Args {
		lowered.Args = append(lowered.Args, s.expr(arg))
	}
	return lowered
}

// invariantsOf returns the directives of the type that t is or points to, if pkg
// declares it and they concern its values; or nil.
func (p *Package) invariantsOf(pkg *types.Package, t types.Type) *contracts.Type {
	named, _ := contracts.NamedOf(t)
	written := p.loader.writtenIn(pkg)
	if named == nil || written == nil {
		return nil
	}
	if described := written.Types[named.Obj()]; described != nil && len(described.Invariants)+len(described.Faults) > 0 {
		return described
	}
	return nil
}

// boundBy returns the types whose invariants a function must keep or establish.
func (p *Package) boundBy(obj *types.Func) []*contracts.Type {
	if !obj.Exported() || p.loader.writtenIn(obj.Pkg()) == nil {
		return nil
	}
	vars := slices.Collect(obj.Signature().Results().Variables())
	if recv := obj.Signature().Recv(); recv != nil {
		vars = append(vars, recv)
	}
	var list []*contracts.Type
	for _, v := range vars {
		if described := p.invariantsOf(obj.Pkg(), v.Type()); described != nil {
			list = append(list, described)
		}
	}
	return list
}

func (p *Package) hasInvariants(obj *types.Func) bool { return len(p.boundBy(obj)) > 0 }

func (b *contractBuilder) ensureInvariants(obj *types.Func, sig *types.Signature, receiverMayBeNil bool) {
	if !obj.Exported() {
		return
	}
	if recv := sig.Recv(); recv != nil {
		b.Ensures = append(b.Ensures, b.invariants(obj.Pkg(), recv.Type(), b.Params[0], contracts.Slot{}, receiverMayBeNil)...)
	}
	for i := range sig.Results().Len() {
		// What a generic function returns as a type parameter is not its to establish.
		if b.p.invariantsOf(obj.Pkg(), obj.Signature().Results().At(i).Type()) != nil {
			result, slot := b.result(i, sig.Results().Len()), contracts.Slot{Result: true, Index: i}
			b.Ensures = append(b.Ensures, b.invariants(obj.Pkg(), sig.Results().At(i).Type(), result, slot, true)...)
		}
	}
}

// invariants returns the invariants of self, which has type t.
func (b *contractBuilder) invariants(pkg *types.Package, t types.Type, self ir.Expr, subject contracts.Slot, mayBeNil bool) []*ir.Clause {
	described := b.p.invariantsOf(pkg, t)
	if described == nil {
		return nil
	}
	named, isPointer := contracts.NamedOf(t)
	faults := b.p.faults(described.Faults)
	var list []*ir.Clause
	for _, invariant := range described.Invariants {
		h, c := b.p.host(described.Host, slices.Collect(named.TypeArgs().Types())), invariant.OfValue
		faults = append(faults, b.p.clauseFaults(invariant.OfPointer, h.code(invariant.OfPointer))...)
		if isPointer {
			c = invariant.OfPointer
		}
		holds := h.apply(c, []ir.Expr{self}[:len(c.Vars)])
		if isPointer && mayBeNil {
			holds = binary(ir.Or, binary(ir.Eq, self, &ir.Zero{T: self.Type()}), holds)
		}
		list = append(list, &ir.Clause{Category: ir.CatInvariant, Pos: b.p.pos(c.Pos), Text: c.Text, Expr: holds})
		h.record(list[len(list)-1], &WrittenClause{Clause: invariant.OfPointer, Subject: &subject})
	}
	b.Faults = addFaults(b.Faults, faults)
	return list
}

// addFaults appends the faults that are new.
func addFaults(have, more []ir.Fault) []ir.Fault {
	for _, f := range more {
		if !slices.Contains(have, f) {
			have = append(have, f)
		}
	}
	return have
}
