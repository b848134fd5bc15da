package check

import (
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// A usage is what a function does, as far as the rules about applications need to know.
type usage struct {
	callees      []*function
	applications []application
	predicate    bool        // it is a memory predicate
	effect       syntax.Node // a side effect of its own or of a callee
}

// An application is a call inside an expression.
type application struct {
	at       syntax.Node
	callee   *function // nil for a call through a pointer
	inClause bool
}

func (u *usage) noteEffect(at syntax.Node) {
	if u.effect == nil {
		u.effect = at
	}
}

func (t *translator) noteApplication(at syntax.Node, callee *function) {
	if t.extended() || callee != nil && callee.ir.Kind == ir.Abstract {
		return
	}
	if callee != nil && !callee.isUsers() && !callee.core {
		if !callee.isDeclaredPure() {
			t.misused(at, "%s has side effects, so it can only be called by a statement of its own", callee.decl.Text)
		}
		return
	}
	t.fn.applications = append(t.fn.applications, application{at, callee, t.clause != nil})
}

func (fn *function) isDeclaredPure() bool {
	return fn.decl.Is("$pure_f") || fn.decl.Is("$state_f") || fn.decl.Is("$abstract_f")
}

// checkApplications allows a defined function in an expression only in a clause or a
// memory predicate, and only if it has no side effects.
func (c *checker) checkApplications(harnesses []*function) {
	c.propagateUsage()
	for _, fn := range append(harnesses, c.functions...) {
		for _, a := range fn.applications {
			switch {
			case !a.inClause && !fn.predicate:
				c.report(errorAt(a.at, "%s must be a statement of its own, as in x = f(y): a defined function can be part of an expression only in a clause or a memory predicate", source(a.at)))
			case a.callee != nil && a.callee.effect != nil:
				err := errorAt(a.at, "%s has a side effect at line %d, so it cannot be part of an expression", a.callee.decl.Text, a.callee.effect.Where().Line)
				if c.report(err); fn.template != nil {
					fn.misuse = err
				}
			}
			if len(c.errors) > mostErrors {
				return
			}
		}
	}
}

func (c *checker) propagateUsage() {
	callers := map[*function][]*function{}
	var work []*function
	for _, fn := range c.functions {
		if !fn.isUsers() {
			continue
		}
		work = append(work, fn)
		for _, callee := range fn.callees {
			callers[callee] = append(callers[callee], fn)
			if !callee.isUsers() && !callee.core && !callee.isDeclaredPure() {
				fn.noteEffect(callee.use)
			}
		}
	}
	for ; len(work) > 0; work = work[1:] {
		callee := work[0]
		for _, fn := range callers[callee] {
			if callee.predicate && !fn.predicate || callee.effect != nil && fn.effect == nil {
				fn.predicate, work = fn.predicate || callee.predicate, append(work, fn)
				fn.noteEffect(callee.effect)
			}
		}
	}
}
