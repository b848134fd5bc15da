package contracts

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/ir"
)

// A use is a mention of a specification function or of a built-in memory predicate.
type use struct {
	pos     token.Pos
	name    string
	spec    *Spec // nil for a built-in one
	negated bool  // anywhere but under &&, ||, a quantifier or the results of ?:
}

func (u use) isPredicate() bool { return u.spec == nil || u.spec.Predicate }

func (e *elaborator) usesIn(x ast.Expr) []use {
	var uses []use
	var visit func(x ast.Expr, negated bool)
	visit = func(x ast.Expr, negated bool) {
		x = ast.Unparen(x)
		m := e.out.MarkerOf(x)
		switch binary, _ := x.(*ast.BinaryExpr); {
		case binary != nil && (binary.Op == token.LAND || binary.Op == token.LOR):
			visit(binary.X, negated)
			visit(binary.Y, negated)
			return
		case m != nil && m.Kind.isMemoryPredicate():
			uses = append(uses, use{x.Pos(), []string{"fresh", "owned", "inrange", "obeys"}[m.Kind-MarkFresh], nil, negated})
		case m != nil && m.Kind == MarkMode:
			for _, c := range m.Clauses {
				for _, u := range e.usesOfClause(c) {
					u.pos, u.negated = x.Pos(), u.negated || negated
					if !slices.Contains(uses, u) {
						uses = append(uses, u)
					}
				}
			}
		case m != nil:
			for i, operand := range m.Operands {
				visit(operand, negated || m.Kind == MarkOld || m.Kind == MarkConditional && i == 0)
			}
		}
		if call, ok := x.(*ast.CallExpr); ok {
			if spec := e.specNamed(call.Fun); spec != nil || m != nil {
				if spec != nil {
					uses = append(uses, use{x.Pos(), spec.Func.Name(), spec, negated})
				}
				for _, operand := range slices.DeleteFunc(slices.Clone(call.Args), e.isCode) {
					visit(operand, true)
				}
				return
			}
		}
		if spec := e.specNamed(x); spec != nil {
			uses = append(uses, use{x.Pos(), spec.Func.Name(), spec, true})
			return
		}
		ast.Inspect(x, func(n ast.Node) bool {
			child, ok := n.(ast.Expr)
			if ok && child != x {
				visit(child, true)
			}
			return !ok || child == x
		})
	}
	visit(x, false)
	return uses
}

func (e *elaborator) usesOfClause(c *Clause) []use {
	uses, known := e.uses[c]
	if !known {
		uses = e.usesIn(c.Body)
		e.uses[c] = uses
	}
	return uses
}

func (e *elaborator) isCode(x ast.Expr) bool {
	lit, ok := x.(*ast.FuncLit)
	return ok && e.out.Code[lit]
}

func (e *elaborator) specNamed(x ast.Expr) *Spec {
	if fn := e.namedFunc(x); fn != nil {
		return e.specOf(fn)
	}
	return nil
}

func (e *elaborator) specOf(fn *types.Func) *Spec {
	if p := e.contractsOf(fn.Pkg()); p != nil {
		return p.Specs[fn.Origin()]
	}
	return nil
}

// checkUses finds the memory predicates, and the faults that depend on what a
// specification function or a clause uses.
func (e *elaborator) checkUses(specs []*Spec) {
	uses := map[*Spec][]use{}
	for _, s := range specs {
		if s.Body != nil {
			uses[s] = e.usesIn(s.Body)
		}
	}
	for changed := true; changed; {
		changed = false
		for _, s := range specs {
			if !s.Predicate && slices.ContainsFunc(uses[s], use.isPredicate) {
				s.Predicate, changed = true, true
			}
		}
	}
	for _, s := range specs {
		s.Faults = append(s.Faults, negations(uses[s])...)
		if !s.Predicate {
			continue
		}
		if cycle := cycleThrough(s, uses); cycle != nil {
			message := "memory predicates cannot be mutually recursive: " + strings.Join(cycle, " -> ")
			s.Faults = append(s.Faults, Fault{ir.CatPredicate, s.Func.Pos(), message})
		}
	}
	for changed := true; changed; {
		changed = false
		for _, s := range specs {
			if len(s.Faults) == 0 {
				s.Faults = inherited(uses[s])
				changed = changed || len(s.Faults) > 0
			}
		}
	}
	for _, c := range e.clauses {
		c.Predicate = slices.ContainsFunc(e.usesOfClause(c), use.isPredicate)
		c.Faults = append(negations(e.usesOfClause(c)), inherited(e.usesOfClause(c))...)
	}
}

func negations(uses []use) []Fault {
	var faults []Fault
	for _, u := range uses {
		if u.negated && u.isPredicate() {
			message := fmt.Sprintf("memory predicate %s is used under negation; it can stand only under && and ||, right of ==>, or as a result of ?:", u.name)
			faults = append(faults, Fault{ir.CatPredicate, u.pos, message})
		}
	}
	return faults
}

// inherited reports the first use of a faulty specification function.
func inherited(uses []use) []Fault {
	for _, u := range uses {
		if u.spec != nil && len(u.spec.Faults) > 0 {
			return []Fault{{u.spec.Faults[0].Category, u.pos, usesFaulty(u.name)}}
		}
	}
	return nil
}

func usesFaulty(name string) string { return "specification function " + name + " is itself invalid" }

// cycleThrough returns the names on a shortest cycle from start through another function, or nil.
func cycleThrough(start *Spec, uses map[*Spec][]use) []string {
	paths := map[*Spec][]string{start: {start.Func.Name()}}
	for queue := []*Spec{start}; len(queue) > 0; queue = queue[1:] {
		from := queue[0]
		for _, u := range uses[from] {
			switch {
			case u.spec == start && from != start:
				return append(paths[from], u.name)
			case u.spec != nil && paths[u.spec] == nil:
				paths[u.spec] = append(slices.Clone(paths[from]), u.name)
				queue = append(queue, u.spec)
			}
		}
	}
	return nil
}
