package lower

import (
	"go/ast"
	"go/token"
	"go/types"
	"maps"

	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

// A unitScan says which code of a package mentions which names. It goes by spelling
// alone, so it needs no types and errs only by finding too much.
type unitScan struct {
	unit       *load.Unit
	actions    []*code              // the initializers in order, and then the init functions
	initialize map[*types.Var]*code // the initializer of each variable that has one
	mentions   map[string][]*code
	callable   map[string][]*code // the functions and methods of each name
	reaching   map[string][]*code // the actions that may run code that mentions a name
	initOnly   map[*code]bool     // the code that runs only during initialization
}

// A code is a declared function, or the initializer of package-level variables.
type code struct {
	fn   *load.Func
	init *types.Initializer
	spec *ast.ValueSpec

	names map[string]bool // true if it is not only called directly
	runs  map[*code]bool  // for an action: the functions that it may call, and itself
}

func (l *Loader) scan(u *load.Unit) *unitScan {
	if s := l.scans[u]; s != nil {
		return s
	}
	s := &unitScan{
		unit: u, initialize: map[*types.Var]*code{}, initOnly: map[*code]bool{},
		mentions: map[string][]*code{}, callable: map[string][]*code{}, reaching: map[string][]*code{},
	}
	l.scans[u] = s
	specs := valueSpecs(u)
	for _, init := range u.Info.InitOrder {
		if spec := specs[init.Lhs[0]]; spec != nil {
			c := s.add(&code{init: init, spec: spec}, init.Rhs)
			s.actions = append(s.actions, c)
			for _, v := range init.Lhs {
				s.initialize[v] = c
			}
		}
	}
	for _, fn := range u.Funcs() {
		if fn.Block() == nil {
			continue
		}
		c, isMethod := s.add(&code{fn: fn}, fn.Block()), fn.Decl.Recv != nil
		if fn.Obj.Name() == "init" && !isMethod {
			s.actions = append(s.actions, c)
		} else if !isMethod || !u.Std {
			s.callable[fn.Obj.Name()] = append(s.callable[fn.Obj.Name()], c)
		}
	}
	s.followActions()
	return s
}

func valueSpecs(u *load.Unit) map[*types.Var]*ast.ValueSpec {
	specs := map[*types.Var]*ast.ValueSpec{}
	for _, file := range u.Files {
		for _, decl := range file.Decls {
			if gen, ok := decl.(*ast.GenDecl); ok && gen.Tok == token.VAR {
				for _, spec := range gen.Specs {
					for _, name := range spec.(*ast.ValueSpec).Names {
						if v, ok := u.Info.Defs[name].(*types.Var); ok {
							specs[v] = spec.(*ast.ValueSpec)
						}
					}
				}
			}
		}
	}
	return specs
}

func (s *unitScan) add(c *code, syntax ast.Node) *code {
	c.names = map[string]bool{}
	collectNames(syntax, c.names, false)
	for name := range c.names {
		s.mentions[name] = append(s.mentions[name], c)
	}
	return c
}

// collectNames notes the identifiers in syntax. With later, the code may run at any time.
func collectNames(syntax ast.Node, names map[string]bool, later bool) {
	var callee *ast.Ident
	ast.Inspect(syntax, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncLit:
			collectNames(n.Body, names, true)
			return false
		case *ast.GoStmt:
			collectNames(n.Call, names, true)
			return false
		case *ast.CallExpr:
			callee, _ = n.Fun.(*ast.Ident)
		case *ast.Ident:
			names[n.Name] = names[n.Name] || later || n != callee
		}
		return true
	})
}

// followActions finds what each action may run. The initializers of standard packages are
// taken to change nothing but their own variables.
func (s *unitScan) followActions() {
	for _, action := range s.actions {
		s.initOnly[action] = true
		if s.unit.Std && action.fn == nil {
			continue
		}
		action.runs = map[*code]bool{action: true}
		names := map[string]bool{}
		for work := []*code{action}; len(work) > 0; work = work[1:] {
			for name := range work[0].names {
				if names[name] {
					continue
				}
				names[name] = true
				s.reaching[name] = append(s.reaching[name], action)
				for _, callee := range s.callable[name] {
					action.runs[callee] = true
					work = append(work, callee)
					if callee.fn.Decl.Recv == nil && !callee.fn.Obj.Exported() && name != "main" {
						s.initOnly[callee] = true
					}
				}
			}
		}
	}
	for before := -1; before != len(s.initOnly); {
		before = len(s.initOnly)
		maps.DeleteFunc(s.initOnly, func(c *code, _ bool) bool { return c.fn != nil && s.calledLater(c.fn.Obj.Name()) })
	}
}

func (s *unitScan) calledLater(name string) bool {
	for _, caller := range s.mentions[name] {
		if name != "init" && (caller.names[name] || !s.initOnly[caller]) {
			return true
		}
	}
	return false
}
