package lower

import (
	"go/types"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

// An initPlan splits a package's initialization into groups of actions that can run
// apart. Two actions are in one group if one changes a variable that the other mentions
// or initializes. Any other variable that a group reads is initialized when it is read.
type initPlan struct {
	scan     *unitScan
	funcs    map[*code]*function
	changers map[*types.Var][]*code
	groups   map[*code]*initGroup
}

type initGroup struct {
	actions []*code // in order
	run     *ir.Func
}

func (p *Package) plan(u *load.Unit) *initPlan {
	if p.plans[u] == nil {
		p.plans[u] = &initPlan{
			scan: p.loader.scan(u), funcs: map[*code]*function{},
			changers: map[*types.Var][]*code{}, groups: map[*code]*initGroup{},
		}
	}
	return p.plans[u]
}

// actionFunc returns the function for a piece of code.
func (p *Package) actionFunc(u *load.Unit, c *code) *function {
	if c.fn != nil {
		return p.funcOf(c.fn.Obj)
	}
	plan := p.plan(u)
	if plan.funcs[c] == nil {
		pos := c.init.Lhs[0].Pos()
		f := &function{unit: u, initializer: c, err: u.ErrorIn(c.spec)}
		f.ir = &ir.Func{Name: "init", Package: u.Path, Pos: p.pos(pos), Origin: p.origin(u, pos)}
		if f.err != nil {
			f.ir.Name = c.init.Lhs[0].Name()
		}
		f.ir.LoadBody = p.lazily(f.ir, func() (*ir.Body, error) { return p.lowerBody(f) })
		plan.funcs[c] = f
	}
	return plan.funcs[c]
}

// initOf returns the function that initializes a variable, or nil if it starts as zero.
func (p *Package) initOf(u *load.Unit, v *types.Var) *ir.Func {
	group := p.groupOf(u, v)
	switch {
	case group == nil:
		return nil
	case len(group.actions) == 1:
		return p.actionFunc(u, group.actions[0]).ir
	case group.run == nil:
		group.run = p.synthesize("init", nil, nil, func(g *graph) {
			for _, action := range group.actions {
				f := p.actionFunc(u, action).ir
				g.pos = f.Pos
				g.call(nil, f)
			}
		})
	}
	return group.run
}

// changers returns the actions that may change a variable or what it refers to, other
// than by being its initializer.
func (p *Package) changers(u *load.Unit, v *types.Var) []*code {
	plan := p.plan(u)
	actions, known := plan.changers[v]
	if known {
		return actions
	}
	s := plan.scan
	for _, action := range s.reaching[v.Name()] {
		changes := func(c *code) bool {
			if !action.runs[c] {
				return false
			}
			now, later := p.effects(u, c, v)
			return (now|later)&(writes|changes) != 0 || !u.Std && (now|later)&(leaks|shares|calls) != 0
		}
		if action != s.initialize[v] && slices.ContainsFunc(s.mentions[v.Name()], changes) {
			actions = append(actions, action)
		}
	}
	plan.changers[v] = actions
	return actions
}

// groupOf returns the group that initializes a variable, or nil.
func (p *Package) groupOf(u *load.Unit, v *types.Var) *initGroup {
	plan := p.plan(u)
	s := plan.scan
	start := s.initialize[v]
	if start == nil {
		if changers := p.changers(u, v); len(changers) > 0 {
			start = changers[0]
		}
	}
	if start == nil || plan.groups[start] != nil {
		return plan.groups[start]
	}
	group := &initGroup{}
	plan.groups[start] = group
	for work := []*code{start}; len(work) > 0; work = work[1:] {
		for _, v := range s.variablesOf(work[0]) {
			changers := p.changers(u, v)
			related := append(slices.Clone(changers), s.initialize[v])
			if !u.Std {
				related = append(related, s.reaching[v.Name()]...)
			}
			if len(changers) == 0 || !slices.Contains(related, work[0]) {
				continue
			}
			for _, action := range related {
				if action != nil && plan.groups[action] == nil {
					plan.groups[action], work = group, append(work, action)
				}
			}
		}
	}
	for _, action := range s.actions {
		if plan.groups[action] == group {
			group.actions = append(group.actions, action)
		}
	}
	return group
}

// variablesOf returns the package's variables that an action initializes or may mention.
func (s *unitScan) variablesOf(action *code) []*types.Var {
	var vars []*types.Var
	if action.init != nil {
		vars = slices.DeleteFunc(slices.Clone(action.init.Lhs), func(v *types.Var) bool { return v.Name() == "_" })
	}
	for c := range action.runs {
		for name := range c.names {
			if v, ok := s.unit.Types.Scope().Lookup(name).(*types.Var); ok {
				vars = append(vars, v)
			}
		}
	}
	slices.SortFunc(vars, func(a, b *types.Var) int { return strings.Compare(a.Name(), b.Name()) })
	return slices.Compact(vars)
}
