package check

import (
	"strings"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/library"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

// A scope holds the declarations of a file, a function or a block. Each is visible
// throughout it, and is resolved when it is first needed.
type scope struct {
	parent  *scope
	library bool
	values  map[string]symbol
	types   map[string]*typeSymbol // a tag's key has its keyword: "struct S"
}

// A symbol is a *variable, a *template or an *entity.
type symbol interface{ declaration() syntax.Node }

// A variable is an object, a parameter or a bound variable.
type variable struct {
	decl  *syntax.Variable
	def   *syntax.Definition // nil unless it is an object
	scope *scope
	owner *function // nil for a global
	t     *typ
	ir    *ir.Var
	boxed bool        // ir is a pointer to it, so that it can die with its block
	bound bool        // by a quantifier or a lambda
	needs []*variable // those that its initializer reads
}

// An entity is a $dynamic, a $method or a $machine.
type entity struct {
	decl    syntax.Decl
	t       *typ
	dynamic *ir.RuntimeType
	method  *ir.Method
}

type typeSymbol struct {
	decl      syntax.Decl // a record or an alias
	scope     *scope
	bound     *typ // of a type parameter
	instances map[string]*typ
}

func (v *variable) declaration() syntax.Node { return v.decl }
func (t *template) declaration() syntax.Node { return t.decl }
func (e *entity) declaration() syntax.Node   { return e.decl }

func (s *scope) child() *scope { return &scope{parent: s, library: s.library} }

func (s *scope) addValue(name syntax.Name, sym symbol) {
	if old, taken := s.values[name.Text]; taken {
		fail(name, "%s is already declared at line %d", name.Text, old.declaration().Where().Line)
	}
	if _, isType := s.types[name.Text]; isType || syntax.IsPredeclaredType(name.Text) {
		fail(name, "%s is the name of a type", name.Text)
	}
	if s.values == nil {
		s.values = map[string]symbol{}
	}
	s.values[name.Text] = sym
}

func (s *scope) addType(name syntax.Name, key string, sym *typeSymbol) {
	_, isValue := s.values[key]
	if _, taken := s.types[key]; taken || isValue {
		fail(name, "%s is already declared", key)
	}
	if s.types == nil {
		s.types = map[string]*typeSymbol{}
	}
	s.types[key] = sym
}

// bind returns a scope in which type parameters stand for args.
func (s *scope) bind(params []syntax.Name, args []*typ) *scope {
	inner := s.child()
	for i, param := range params {
		inner.addType(param, param.Text, &typeSymbol{bound: args[i]})
	}
	return inner
}

func (s *scope) value(name string) symbol {
	for ; s != nil; s = s.parent {
		if sym := s.values[name]; sym != nil {
			return sym
		}
	}
	return nil
}

func (c *checker) libraryScope() *scope {
	if c.library == nil {
		c.library = &scope{library: true}
		for _, header := range library.Headers() {
			file, err := syntax.Parse(header.Name, header.Text)
			if err != nil {
				panic(err)
			}
			c.declare(c.library, file.Decls, nil)
		}
	}
	return c.library
}

// lookup finds a name in s or, failing that, among those that the library exports.
func (c *checker) lookup(s *scope, name string) symbol {
	if sym := s.value(name); sym != nil {
		return sym
	}
	if strings.HasPrefix(name, "mem_") { // the draft spells these without their $
		name = "$" + name
	}
	if strings.HasPrefix(name, "$") {
		return c.libraryScope().value(name)
	}
	return nil
}

func (c *checker) lookupType(s *scope, key string) *typeSymbol {
	for ; s != nil; s = s.parent {
		if sym := s.types[key]; sym != nil {
			return sym
		}
	}
	if strings.Contains(key, "$") {
		return c.libraryScope().types[key]
	}
	return nil
}

// declare enters decls in s. Its variables belong to owner.
func (c *checker) declare(s *scope, decls []syntax.Decl, owner *function) {
	for _, decl := range decls {
		c.try(func() {
			switch d := decl.(type) {
			case *syntax.Record:
				s.addType(d.Name, d.Tag+" "+d.Text, c.recordSymbol(s, d))
			case *syntax.Alias:
				s.addType(d.Name, d.Text, &typeSymbol{decl: d, scope: s})
			case *syntax.Entity:
				topLevel(d, owner, d.Keyword)
				if d.Text != "" {
					s.addValue(d.Name, &entity{decl: d})
				}
			case *syntax.Definition:
				s.addValue(d.Name, c.newSymbol(s, d, owner))
			}
		})
	}
}

func topLevel(at syntax.Node, owner *function, what string) {
	if owner != nil {
		fail(at, "a %s cannot be declared in a function", what)
	}
}

func (c *checker) newSymbol(s *scope, d *syntax.Definition, owner *function) symbol {
	if d.Is("$dynamic") || d.Is("$machine") {
		topLevel(d, owner, d.Qualifiers[0].Text)
		return &entity{decl: d}
	}
	if signature, isFunction := d.Type.(*syntax.FuncType); isFunction {
		tmpl := &template{decl: d, signature: signature, scope: s, outer: owner}
		if !s.library {
			c.templates = append(c.templates, tmpl)
		}
		return tmpl
	}
	for _, q := range d.Qualifiers {
		if q.Text != "$core_f" || owner != nil {
			fail(q, "%s is not a function, so it cannot be %s", d.Text, q.Text)
		}
	}
	if d.Body != nil || len(d.Clauses) > 0 || len(d.TypeParams) > 0 {
		fail(d, "%s is not a function, so it can have no body, contract or type parameters", d.Text)
	}
	return &variable{decl: d.Variable, def: d, scope: s, owner: owner}
}

// resolveAll checks the declarations that nothing may use. A generic one is checked at opaque types.
func (c *checker) resolveAll(s *scope, decls []syntax.Decl) {
	for _, decl := range decls {
		c.try(func() {
			switch d := decl.(type) {
			case *syntax.Record:
				c.instantiateType(s.types[d.Tag+" "+d.Text], c.types.opaques(d.TypeParams), d)
			case *syntax.Alias:
				if sym := s.types[d.Text]; sym != nil {
					c.instantiateType(sym, c.types.opaques(d.TypeParams), d)
				}
			case *syntax.Definition:
				switch sym := s.values[d.Text].(type) {
				case *variable:
					c.resolveVariable(sym)
				case *template:
					c.instantiate(sym, c.types.opaques(sym.decl.TypeParams), d)
				}
			}
			c.fillRecords()
		})
	}
}

func (c *checker) resolveVariable(v *variable) *variable {
	if v.ir != nil {
		return v
	}
	v.t = c.objectType(v.scope, v.decl.Type, v.decl.Text)
	v.ir = newVar(v.decl, v.t)
	switch {
	case v.owner == nil:
		v.ir.Global = c.global(v)
	case v.boxed:
		v.ir.T, v.ir.Source = c.types.pointer(v.t).ir, ""
	}
	return v
}

func newVar(decl *syntax.Variable, t *typ) *ir.Var {
	name := decl.Notes.Text("name", decl.Text)
	return &ir.Var{Name: name, T: t.ir, Pos: position(decl, decl.Notes, ""), Source: decl.Notes.Text("source", "")}
}

// position returns the place that notes give, in file by default, or else the node's own.
func position(at syntax.Node, notes syntax.Notes, file string) ir.Pos {
	if note, found := notes.Find("at"); found {
		return note.Place(file)
	}
	return at.Where().Pos()
}
