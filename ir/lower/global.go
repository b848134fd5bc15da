package lower

import (
	"bytes"
	"cmp"
	"fmt"
	"go/ast"
	"go/types"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower/internal/load"
)

// global returns a package-level variable.
func (p *Package) global(obj *types.Var) *ir.Var {
	if v := p.globals[obj]; v != nil {
		return v
	}
	u := p.unitOf(obj.Pkg())
	v := &ir.Var{Name: obj.Name(), T: p.typ(obj.Type()), Pos: p.pos(obj.Pos()), Global: &ir.Global{Package: u.Path}}
	v.Source = v.Name
	if u != p.unit {
		v.Source = u.Name + "." + v.Name
	}
	p.globals[obj] = v
	if p.origin(u, obj.Pos()) == ir.OriginModel {
		if _, v.Global.PerProcess = load.Marker(docAt(u.FileAt(obj.Pos()), obj), "perprocess"); v.Global.PerProcess {
			return v
		}
	}
	special := cmp.Or(p.embedded(u, obj, v), p.registryInit(u, obj))
	if other, linked := u.Linkname(obj); linked {
		if other, ok := other.(*types.Var); ok && other != obj && p.typ(other.Type()) == v.T {
			p.globals[obj] = p.global(other)
			return p.globals[obj]
		}
		special = p.noInit(v, "it is linked to a variable that is not modelled")
	}
	v.Global.Eager = special == nil && !u.Std && !p.postponable(p.loader.scan(u), p.loader.scan(u).initialize[obj])
	v.Global.Init = func() (init *ir.Func) {
		if init = special; init == nil {
			p.locked(func() { init = p.initOf(u, obj) })
		}
		return init
	}
	v.Global.Usage = func() (usage ir.Usage) {
		p.locked(func() { usage = p.usage(u, obj) })
		return usage
	}
	return v
}

func (p *Package) noInit(v *ir.Var, reason string) *ir.Func {
	return p.synthesize("init", nil, nil, func(g *graph) {
		g.pos = v.Pos
		g.unsupported(fmt.Sprintf("the value of %s is not known: %s", v.Source, reason))
	})
}

// embedded returns the function that initializes a variable with a //go:embed comment, or nil.
func (p *Package) embedded(u *load.Unit, obj *types.Var, v *ir.Var) *ir.Func {
	const prefix = "//go:embed"
	if !bytes.Contains(u.FileText(obj.Pos()), []byte(prefix)) {
		return nil
	}
	file := u.FileAt(obj.Pos())
	_, spec := specAt(file, obj)
	after := file.Name.End() // the comment may be anywhere since the variable before
	ast.Inspect(file, func(n ast.Node) bool {
		if n != nil && n.End() <= spec.Pos() {
			if _, isComment := n.(*ast.CommentGroup); !isComment {
				after = max(after, n.End())
			}
			return false
		}
		return n != nil && n.Pos() < spec.Pos() || n == file
	})
	for _, group := range file.Comments {
		for _, comment := range group.List {
			name, ok := strings.CutPrefix(comment.Text, prefix)
			if !ok || comment.Pos() < after || comment.Pos() > spec.Pos() {
				continue
			}
			name = strings.TrimSpace(name)
			if unquoted, err := strconv.Unquote(name); err == nil {
				name = unquoted
			}
			text, err := os.ReadFile(filepath.Join(u.Dir, name))
			if err != nil || !filepath.IsLocal(name) || v.T.Kind == ir.KindStruct {
				return p.noInit(v, "only one named file can be embedded, as a string or as bytes")
			}
			return p.synthesize("init", nil, nil, func(g *graph) { g.assign(v, convert(v.T, stringConst(string(text)))) })
		}
	}
	return nil
}

// postponable reports whether a dependency's initializer can wait until its variable is
// used. It must use nothing but the standard library, and no other action may need it.
func (p *Package) postponable(s *unitScan, c *code) bool {
	if c == nil || c.init == nil {
		return false
	}
	if p.isUser(s.unit) {
		return s.onlyForBenchmarks(c)
	}
	for _, v := range c.init.Lhs {
		if v.Name() != "_" && len(s.reaching[v.Name()]) > 0 {
			return false
		}
	}
	independent, info := true, s.unit.Info
	ast.Inspect(c.init.Rhs, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.FuncLit:
			return false
		case *ast.CallExpr:
			if fun := info.Types[n.Fun]; !fun.IsType() && !fun.IsBuiltin() && !p.isStandard(info.Uses[lastName(n.Fun)]) {
				independent = false
			}
		case *ast.Ident:
			if v, ok := info.Uses[n].(*types.Var); ok && !v.IsField() && v.Parent() == v.Pkg().Scope() && !p.isStandard(v) {
				independent = false
			}
		}
		return independent
	})
	return independent
}

// onlyForBenchmarks reports whether an initializer makes data, often large, that only
// benchmarks use, and mentions no other variable of its package.
func (s *unitScan) onlyForBenchmarks(c *code) bool {
	if len(c.init.Lhs) != 1 || len(s.variablesOf(c)) != 1 {
		return false
	}
	users := slices.DeleteFunc(slices.Clone(s.mentions[c.init.Lhs[0].Name()]), func(user *code) bool { return user == c })
	return len(users) > 0 && !slices.ContainsFunc(users, func(user *code) bool {
		if user.fn == nil {
			return true
		}
		params := user.fn.Obj.Signature().Params()
		return params.Len() == 0 || params.At(0).Type().String() != "*testing.B"
	})
}

// lastName returns the f of f, x.f and f[T], or nil.
func lastName(e ast.Expr) *ast.Ident {
	switch e := ast.Unparen(e).(type) {
	case *ast.Ident:
		return e
	case *ast.SelectorExpr:
		return e.Sel
	case *ast.IndexExpr:
		return lastName(e.X)
	}
	return nil
}

func (p *Package) isStandard(obj types.Object) bool {
	return obj != nil && p.unitOf(obj.Pkg()) != nil && p.unitOf(obj.Pkg()).Std
}

// initializer returns the function that initializes the program. Standard packages are
// left out: each of their variables is initialized when it is first used.
func (p *Package) initializer() *ir.Func {
	if p.program == nil {
		p.program = p.synthesize("init", nil, nil, func(g *graph) {
			for _, u := range p.initOrder() {
				s := p.loader.scan(u)
				for _, action := range s.actions {
					if !p.postponable(s, action) {
						f := p.actionFunc(u, action).ir
						g.pos = f.Pos
						g.call(nil, f)
					}
				}
			}
		})
	}
	return p.program
}

// initOrder returns the program's packages other than standard ones, in Go's order: again
// and again, the first by path whose imports are done.
func (p *Package) initOrder() []*load.Unit {
	imports := map[*load.Unit][]*load.Unit{}
	var waiting, order []*load.Unit
	for work := []*load.Unit{p.unit}; len(work) > 0; work = work[1:] {
		u := work[0]
		if _, seen := imports[u]; seen || u.Std {
			continue
		}
		imports[u], waiting = nil, append(waiting, u)
		for _, pkg := range u.Types.Imports() {
			if imported := p.unitOf(pkg); imported != nil && !imported.Std {
				imports[u], work = append(imports[u], imported), append(work, imported)
			}
		}
	}
	slices.SortStableFunc(waiting, func(a, b *load.Unit) int { return strings.Compare(a.Path, b.Path) })
	done := map[*load.Unit]bool{}
	for len(waiting) > 0 {
		i := max(0, slices.IndexFunc(waiting, func(u *load.Unit) bool {
			return !slices.ContainsFunc(imports[u], func(imported *load.Unit) bool { return !done[imported] })
		}))
		done[waiting[i]], order = true, append(order, waiting[i])
		waiting = slices.Delete(waiting, i, i+1)
	}
	return order
}
