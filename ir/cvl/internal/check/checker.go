// Package check resolves the names of a syntax tree, checks its types and, in the
// same walk, translates it to the core IR. What the text has beyond the core
// (generics, nested functions, unions, collections, unsafe operations) is spelled out here.
package check

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

const (
	mostErrors    = 10
	mostInstances = 10000 // of generic functions and types
)

type checker struct {
	file    *syntax.File
	scope   *scope
	library *scope // nil until a name is looked up in it
	types   *universe

	errors    []*syntax.Error
	functions []*function // every instance, in the order in which they are translated
	current   *function   // the one being translated
	templates []*template
	instances int
	unfilled  []*typ // records whose fields are still to be resolved
	boxed     []*typ // the collections that are converted to ones of void
	remade    []*typ // the types of the arrays that are assigned as elements, or through pointers
	monitored bool   // the file asks for sets of reads or writes

	asksDefined, exits bool // it mentions $defined, and $exit
}

// File returns the targets of a file. If it has errors, they are faults of main.
func File(file *syntax.File) []*ir.Target {
	c := &checker{file: file, types: newUniverse(), monitored: file.Mentions("$read_set_push") || file.Mentions("$write_set_push")}
	c.asksDefined, c.exits = file.Mentions("$defined"), file.Mentions("$exit")
	c.scope = &scope{}
	c.declare(c.scope, file.Decls, nil)
	c.resolveAll(c.scope, file.Decls)
	var targets []*ir.Target
	if len(c.errors) == 0 {
		c.try(func() { targets = c.targets() })
	}
	if len(c.errors) > 0 {
		return c.faultyTargets()
	}
	return targets
}

// Invalid returns the target main of a file that has errors.
func Invalid(filename string, errs ...*syntax.Error) *ir.Target {
	target := &ir.Target{Kind: ir.TargetMain, Package: filename, Name: "main", Pos: errs[0].Pos}
	for _, err := range errs {
		target.Faults = append(target.Faults, ir.Fault{Category: ir.CatContract, Pos: err.Pos, Message: err.Message})
	}
	return target
}

// faultyTargets also names each function whose own contract misuses a word of the contract language.
func (c *checker) faultyTargets() []*ir.Target {
	slices.SortStableFunc(c.errors, func(a, b *syntax.Error) int {
		return cmp.Or(cmp.Compare(a.Pos.Line, b.Pos.Line), cmp.Compare(a.Pos.Col, b.Pos.Col))
	})
	targets := []*ir.Target{Invalid(c.file.Name, c.errors[:min(len(c.errors), mostErrors)]...)}
	for _, tmpl := range c.templates {
		if tmpl.misuse != nil && tmpl.decl.Text != "main" {
			target := Invalid(c.file.Name, tmpl.misuse)
			target.Kind, target.Name, target.Pos = ir.TargetContract, tmpl.decl.Text, tmpl.decl.Pos()
			targets = append(targets, target)
		}
	}
	return targets
}

func errorAt(at syntax.Node, format string, args ...any) *syntax.Error {
	return &syntax.Error{Pos: at.Where().Pos(), Message: fmt.Sprintf(format, args...)}
}

// fail abandons the declaration or statement that is being checked.
func fail(at syntax.Node, format string, args ...any) { panic(errorAt(at, format, args...)) }

// try runs work, and records the error with which it fails.
func (c *checker) try(work func()) {
	if len(c.errors) > mostErrors {
		return
	}
	if err := syntax.Catch(work); err != nil {
		c.report(err)
	}
}

func (c *checker) report(err *syntax.Error) {
	if !slices.ContainsFunc(c.errors, func(known *syntax.Error) bool { return known.Pos == err.Pos }) {
		c.errors = append(c.errors, err)
	}
}

func (c *checker) countInstance(at syntax.Node) {
	if c.instances++; c.instances > mostInstances {
		fail(at, "there are too many instances of generic functions and types: the limit is %d", mostInstances)
	}
}

// translateAll translates each function, those that this instantiates included.
func (c *checker) translateAll() {
	for next, boxed := 0, -1; next < len(c.functions) || boxed < len(c.boxed); {
		for ; next < len(c.functions); next++ {
			c.try(func() { c.translate(c.functions[next]) })
		}
		boxed = len(c.boxed)
		for _, fn := range c.functions[:next] {
			if fn.erased {
				c.try(func() { c.dispatch(fn) })
			}
		}
	}
}
