package check

import (
	"slices"
	"strconv"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl/internal/syntax"
)

const (
	deepestGeneric = 32      // nesting of the type arguments of an instance
	largestRecord  = 1 << 16 // in members, those of nested records included
)

// resolve returns the type that node denotes, with the fields of every record in it.
func (c *checker) resolve(s *scope, node syntax.Type) *typ {
	t := c.outline(s, node)
	c.fillRecords()
	return t
}

// objectType resolves the type of something that holds a value.
func (c *checker) objectType(s *scope, node syntax.Type, what string) *typ {
	return object(c.resolve(s, node), node, what)
}

func object(t *typ, at syntax.Node, what string) *typ {
	if t.kind == voidKind || t.kind == functionKind {
		fail(at, "%s cannot have type %s", what, t)
	}
	return t
}

// outline resolves a type without looking into records, which may refer back to it.
func (c *checker) outline(s *scope, node syntax.Type) *typ {
	switch node := node.(type) {
	case *syntax.PointerType:
		return c.types.pointer(c.outline(s, node.Elem))
	case *syntax.ArrayType:
		return c.types.array(object(c.outline(s, node.Elem), node, "an element"))
	case *syntax.FuncType:
		params := make([]*typ, len(node.Params))
		for i, p := range node.Params {
			params[i] = passable(s, object(c.outline(s, p.Type), p, "a parameter"), p)
		}
		return c.types.function(passable(s, c.outline(s, node.Result), node), params)
	}
	return c.named(s, node.(*syntax.NamedType))
}

func passable(s *scope, t *typ, at syntax.Node) *typ {
	if t.kind == functionKind || t.kind == arrayKind && !s.library {
		fail(at, "a function can neither take nor return %s: use a pointer", t)
	}
	return t
}

func (c *checker) named(s *scope, node *syntax.NamedType) *typ {
	args := make([]*typ, len(node.Args))
	for i, arg := range node.Args {
		args[i] = c.outline(s, arg)
	}
	key := node.Name
	if node.Tag != "" {
		key = node.Tag + " " + node.Name
	} else if t := c.predeclared(node, args); t != nil {
		return t
	}
	sym := c.lookupType(s, key)
	switch {
	case sym == nil && c.types.known["$"+key] != nil:
		fail(node, "undefined type %s: did you mean $%s?", key, key)
	case sym == nil:
		fail(node, "undefined type %s", key)
	case sym.bound != nil:
		arity(node, key, len(args), 0)
		return sym.bound
	}
	return c.instantiateType(sym, args, node)
}

func arity(at syntax.Node, name string, got, want int) {
	if got != want {
		fail(at, "%s takes %s, not %d", name, count(want, "type argument"), got)
	}
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

func (c *checker) predeclared(node *syntax.NamedType, args []*typ) *typ {
	u, name := c.types, node.Name
	if (node.Size != "") != (name == "$array") {
		fail(node, "only $array takes a number, as in $array<$int, 3>")
	}
	switch name {
	case "$mem":
		arity(node, name, len(args), 0)
		return u.mem()
	case "$domain":
		bounds := c.instantiateType(c.libraryScope().types["struct $range"], nil, node)
		return u.sequence(collectionKind, "$seq", []*typ{bounds}, bounds)
	case "$seq", "$set", "$herbrand", "$slice", "$owned", "$immutable", "$array":
		arity(node, name, len(args), 1)
	case "$map", "$table":
		arity(node, name, len(args), 2)
	case "$rel", "$func":
		arity(node, name, len(args), max(len(args), 1))
	default:
		if u.known[name] != nil {
			arity(node, name, len(args), 0)
		}
		return u.known[name]
	}
	return c.construct(node, args)
}

func (c *checker) construct(node *syntax.NamedType, args []*typ) *typ {
	u, name := c.types, node.Name
	if (name == "$seq" || name == "$set" || name == "$map") && slices.Contains(args, u.void) {
		return u.make(erasedKind, name, args, func(t *typ) { t.ir = ir.Interface })
	}
	for i, arg := range args {
		if name != "$func" || i > 0 || arg != u.void {
			object(arg, node, "a part of a "+name)
		}
	}
	switch name {
	case "$map":
		return u.sequence(collectionKind, name, args, c.instantiateType(c.libraryScope().types["struct $pair"], args, node))
	case "$rel":
		return u.sequence(collectionKind, name, args, u.tuple(args))
	case "$herbrand":
		if !args[0].isNumber() {
			fail(node, "$herbrand needs a numeric type, not %s", args[0])
		}
		return u.sequence(collectionKind, name, args, c.instantiateType(c.libraryScope().types["struct node"], args, node))
	case "$func":
		return u.pointer(u.function(args[0], args[1:]))
	case "$slice", "$owned", "$immutable":
		return u.sequence(sliceKind, name, args, args[0])
	case "$table":
		return u.make(tableKind, name, args, func(t *typ) { t.elem, t.ir = args[1], u.ir.Map(args[0].ir, args[1].ir) })
	case "$array":
		n, err := strconv.ParseInt(node.Size, 0, 64)
		if err != nil {
			fail(node, "the length %s is too large", node.Size)
		}
		return u.make(fixedKind, name+strconv.FormatInt(n, 10), args, func(t *typ) { t.elem, t.ir = args[0], u.ir.Array(args[0].ir, n) })
	}
	return u.sequence(collectionKind, name, args, args[0])
}

func (c *checker) instantiateType(sym *typeSymbol, args []*typ, at syntax.Node) *typ {
	key := keyOf("", args)
	if t := sym.instances[key]; t != nil {
		if t.kind == unresolvedKind && t.ir == nil {
			t.ir = &ir.Type{} // the typedef refers to itself
		}
		return t
	}
	if sym.instances == nil {
		sym.instances = map[string]*typ{}
	}
	c.checkInstance(args, at)
	if alias, isAlias := sym.decl.(*syntax.Alias); isAlias {
		arity(at, alias.Text, len(args), len(alias.TypeParams))
		return c.expand(sym, key, alias, sym.scope.bind(alias.TypeParams, args))
	}
	d := sym.decl.(*syntax.Record)
	arity(at, d.Tag+" "+d.Text, len(args), len(d.TypeParams))
	t := c.types.add(&typ{kind: structKind, name: d.Tag + " " + d.Text, args: args})
	if d.Tag == "union" {
		t.kind = unionKind
	}
	t.record = &record{decl: d, scope: sym.scope.bind(d.TypeParams, args)}
	t.ir = &ir.Type{
		Kind: ir.KindStruct, Name: d.Notes.Text("name", d.Text),
		ZeroInput: d.Notes.Has("zeroinput"), NoInput: d.Notes.Text("noinput", ""), Format: d.Notes.Text("format", ""),
	}
	sym.instances[key], c.unfilled = t, append(c.unfilled, t)
	return t
}

func (c *checker) checkInstance(args []*typ, at syntax.Node) {
	for _, arg := range args {
		if arg.depth > deepestGeneric {
			fail(at, "the type arguments nest too deeply: the limit is %d levels", deepestGeneric)
		}
	}
	if len(args) > 0 {
		c.countInstance(at)
	}
}

// expand resolves a typedef. If that reaches the typedef again, the stand-in that
// was used there becomes the type.
func (c *checker) expand(sym *typeSymbol, key string, alias *syntax.Alias, s *scope) *typ {
	knot := c.types.add(&typ{name: alias.Text})
	sym.instances[key] = knot
	defer func() {
		if sym.instances[key] == knot && knot.kind == unresolvedKind {
			delete(sym.instances, key)
		}
	}()
	t := c.outline(s, alias.Type)
	if knot.ir == nil {
		sym.instances[key] = t
		return t
	}
	if t.kind != pointerKind && t.kind != sliceKind && t.kind != tableKind && t.kind != collectionKind && (t.kind != fixedKind || containsByValue(t, knot)) {
		fail(alias, "type %s is defined as itself: go through a pointer or a struct", alias.Text)
	}
	id, irType := knot.id, knot.ir
	*knot, *irType = *t, *t.ir
	knot.id, knot.ir, irType.Name = id, irType, alias.Text
	c.types.known[keyOf(t.name, t.args)] = knot
	return knot
}

func containsByValue(t, part *typ) bool {
	for t.kind == fixedKind {
		t = t.elem
	}
	return t == part || t.kind == unresolvedKind
}

func (c *checker) fillRecords() {
	var filled []*typ
	for len(c.unfilled) > 0 {
		t := c.unfilled[len(c.unfilled)-1]
		c.unfilled, filled = c.unfilled[:len(c.unfilled)-1], append(filled, t)
		taken := map[string]bool{}
		for _, f := range t.record.decl.Fields {
			c.try(func() {
				if taken[f.Text] {
					fail(f, "%s has two members named %s", t, f.Text)
				}
				taken[f.Text] = true
				t.addField(f.Text, f.Notes.Text("name", f.Text), object(c.outline(t.record.scope, f.Type), f, f.Text))
			})
		}
		if t.kind == unionKind {
			t.ir.Fields = append(t.ir.Fields, ir.StructField{Name: "$member", Type: ir.Int})
		}
	}
	for _, t := range filled {
		c.measure(t)
	}
}

// measure counts the members of t. A record that is endless or huge is reported and
// emptied, so that nothing walks it again.
func (c *checker) measure(t *typ) int64 {
	for t.kind == fixedKind {
		t = t.elem
	}
	r := t.record
	if r == nil || r.decl == nil {
		return 1
	}
	switch {
	case r.size < 0:
		c.report(errorAt(r.decl, "%s contains itself: use a pointer", t))
		r.fields, t.ir.Fields = nil, nil
		return 1
	case r.size == 0:
		r.size = -1
		size := int64(1)
		for _, f := range r.fields {
			size += c.measure(f.t)
		}
		if r.size = size; size > largestRecord {
			c.report(errorAt(r.decl, "%s is too large: the limit is %d members", t, largestRecord))
			r.fields, t.ir.Fields, r.size = nil, nil, 1
		}
	}
	return r.size
}
