package contracts

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"slices"
	"strconv"
	"strings"

	"github.com/civlvet/civlvet/contracts/internal/syntax"
	"github.com/civlvet/civlvet/ir"
)

const maxUnwind = 1 << 20

// A contractBuilder elaborates the directives of one function.
type contractBuilder struct {
	*Contract
	e       *elaborator
	base    place
	results int
}

// newContract starts the contract of a function. A method's receiver is given
// apart, since an interface's has no name.
func (e *elaborator) newContract(s *site, pos token.Pos, base place, receiver *types.Var, sig *types.Signature) *contractBuilder {
	b := &contractBuilder{
		Contract: &Contract{Name: s.name, Pos: pos, Signature: withReceiver(sig, receiver), Faults: faultsOf(s.problems)},
		e:        e, base: base, results: sig.Results().Len(),
	}
	b.base.contract = b
	add := func(names map[string]types.Object, name string, of *types.Var, slot Slot) *types.Var {
		if name == "" || name == "_" {
			return nil
		}
		v := e.variable(of.Pos(), name, of.Type())
		names[name], base.slots[v] = v, slot
		return v
	}
	params := slices.Collect(sig.Params().Variables())
	if receiver != nil {
		params = slices.Insert(params, 0, receiver)
		add(base.implied, "self", receiver, Slot{})
	}
	for i, param := range params {
		add(base.declared, param.Name(), param, Slot{Index: i})
	}
	for i := range b.results {
		result, slot := sig.Results().At(i), Slot{Result: true, Index: i}
		add(base.declared, result.Name(), result, slot)
		add(base.implied, "result"+strconv.Itoa(i), result, slot)
		if b.results == 1 {
			add(base.implied, "result", result, slot)
		}
	}
	return b
}

func (b *contractBuilder) describeResults() string {
	switch b.results {
	case 0:
		return b.Name + " returns nothing"
	case 1:
		return b.Name + " has one result, called result"
	}
	return fmt.Sprintf("the results of %s are result0 to result%d", b.Name, b.results-1)
}

func (e *elaborator) elaborateFunc(file *ast.File, s *funcSite) {
	fn, ok := e.Info.Defs[s.decl.Name].(*types.Func)
	if !ok {
		return
	}
	sig := fn.Signature()
	b := e.newContract(&s.site, fn.Pos(), e.filePlace(file, typeParamsOf(sig)), sig.Recv(), sig)
	b.add(s.directives)
	b.IsTarget = len(s.problems)+len(s.points)+len(s.loops)+len(b.Faults) > 0 || slices.ContainsFunc(s.directives, func(d *directive) bool {
		return d.word != Atomic && d.word != When && d.word != AmpleWord
	})
	if s.decl.Body == nil {
		b.Host = e.addHost(file, s.name, fn.Pos(), signature(nil), b.Clauses)
	} else {
		try(&b.BodyFaults, fn.Pos(), func() { e.elaborateBody(file, s, b.Contract) })
		b.Host, s.decl.Body.List = fn, append(s.decl.Body.List, hold(b.Clauses)...)
	}
	b.noteNilReceiver(sig.Recv())
	e.out.Funcs[fn] = b.Contract
}

func (e *elaborator) elaborateMethod(file *ast.File, s *methodSite) {
	method, _ := e.Info.Defs[s.field.Names[0]].(*types.Func)
	if method == nil {
		return
	}
	e.out.Methods[method] = e.describe(file, &s.site, method.Pos(), method, e.Info.Defs[s.owner.Name].Type())
}

// describe elaborates the contract of a function whose body cannot hold it.
// The owner is the type whose method it is, or nil.
func (e *elaborator) describe(file *ast.File, s *site, pos token.Pos, fn *types.Func, owner types.Type) *Contract {
	sig := fn.Signature()
	originals := sig.TypeParams()
	if sig.RecvTypeParams() != nil {
		originals = sig.RecvTypeParams()
	} else if named, ok := types.Unalias(owner).(*types.Named); ok && named.TypeParams() != nil {
		originals = named.TypeParams()
	}
	host, replacements := e.hostSignature(pos, originals)
	var receiver *types.Var
	if recv := sig.Recv(); recv != nil {
		t := Substitute(recv.Type(), replacements)
		if named, ok := types.Unalias(owner).(*types.Named); ok && types.IsInterface(named) {
			t = instantiate(named, ownArguments(host))
		}
		receiver = types.NewParam(recv.Pos(), recv.Pkg(), recv.Name(), t)
	}
	base := e.filePlace(file, typeParamsOf(host))
	if fn.Pkg() != e.Types {
		base.foreign = fn.Pkg()
	}
	b := e.newContract(s, pos, base, receiver, Substitute(sig, replacements).(*types.Signature))
	b.add(s.directives)
	b.noteNilReceiver(receiver)
	b.Host = e.addHost(file, s.name, pos, host, b.Clauses)
	return b.Contract
}

func (e *elaborator) elaborateExtern(file *ast.File, s *externSite) {
	var faults []Fault
	pos := s.header.argument.Pos(0)
	try(&faults, pos, func() {
		fn, owner := e.externFunc(file, pos, s.name)
		if e.out.Externs[fn] != nil {
			failf(pos, "%s already has an extern contract", s.name)
		}
		c := e.describe(file, &s.site, pos, fn, owner)
		c.Trusted = true
		e.out.Externs[fn] = c
	})
	for _, fault := range faults {
		name := s.name
		if name == "" {
			name = string(Extern)
		}
		e.out.Strays = append(e.out.Strays, Stray{name, fault})
	}
}

// externFunc finds the function that an extern names, and its type if it is a method.
func (e *elaborator) externFunc(file *ast.File, pos token.Pos, name string) (*types.Func, types.Type) {
	paths, members := externPaths(name)
	if len(paths) == 0 {
		failf(pos, "extern is followed by import/path.Func or import/path.Type.Method")
	}
	for i, path := range paths {
		var pkg *types.Package
		if imported, ok := e.Info.Scopes[file].Lookup(path).(*types.PkgName); ok {
			pkg = imported.Imported()
		} else if pkg = e.importPath(path); pkg == nil {
			continue
		}
		var owner types.Type
		obj := pkg.Scope().Lookup(members[i][0])
		if typeName, ok := obj.(*types.TypeName); ok && len(members[i]) == 2 {
			owner = typeName.Type()
			obj, _, _ = types.LookupFieldOrMethod(owner, true, pkg, members[i][1])
		} else if len(members[i]) == 2 {
			obj = nil
		}
		fn, ok := obj.(*types.Func)
		if !ok {
			failf(pos, "package %s has no function or method %s", pkg.Path(), strings.Join(members[i], "."))
		}
		if fn = fn.Origin(); owner != nil {
			owner = fn.Signature().Recv().Type()
		}
		return fn, owner
	}
	failf(pos, "cannot find package %s", paths[0])
	return nil, nil
}

func (b *contractBuilder) at(word Word, text syntax.Text) *place {
	p := b.base
	p.word, p.text = word, text
	return &p
}

func (b *contractBuilder) add(directives []*directive) {
	b.addModes(directives)
	for _, d := range directives {
		if d.word != ModeWord {
			try(&b.Faults, d.wordPos, func() { b.addDirective(d) })
		}
	}
	for _, d := range directives {
		if (d.word == When || d.word == AmpleWord) && !b.Atomic {
			b.Faults = append(b.Faults, Fault{ir.CatContract, d.wordPos, fmt.Sprintf("%s needs //civl:atomic on the same function", d.word)})
		}
	}
}

func (b *contractBuilder) addDirective(d *directive) {
	p := b.at(d.word, d.argument)
	once := func(given bool) {
		if given {
			failf(d.wordPos, "%s has more than one %s", b.Name, d.word)
		}
	}
	flag := func() bool {
		if d.argument.Len() > 0 {
			failf(d.argument.Pos(0), "%s takes no argument; a comment after it starts with //", d.word)
		}
		return true
	}
	switch d.word {
	case Requires:
		b.Requires = append(b.Requires, b.e.wholeClause(p))
	case Ensures:
		b.Ensures = append(b.Ensures, b.e.wholeClause(p))
	case Panics:
		b.Panics = append(b.Panics, b.e.wholeClause(p))
	case When:
		b.When = append(b.When, b.e.wholeClause(p))
	case Decreases:
		once(b.Decreases != nil)
		b.Decreases = b.e.wholeClause(p)
	case Assigns:
		b.HasFrame, b.Frame = true, append(b.Frame, b.e.newEnv(p).frame()...)
	case AmpleWord:
		once(b.Ample != nil)
		b.Ample = b.e.newEnv(p).ample(p.parse())
	case Unwind:
		once(b.Unwind != 0)
		n, err := strconv.ParseInt(d.argument.String(), 0, 0)
		if err != nil || n < 1 || n > maxUnwind {
			failf(d.argument.Pos(0), "unwind needs a number from 1 to %d", maxUnwind)
		}
		b.Unwind = int(n)
	case Trusted:
		b.Trusted = flag()
	case Atomic:
		b.Atomic = flag()
	case NoOverflow:
		b.NoOverflow = flag()
	case Check:
		flag()
	}
}

// addModes elaborates one mode after another, so that each is whole before a later one names it.
func (b *contractBuilder) addModes(directives []*directive) {
	lines := map[*Mode][]*place{}
	for _, d := range directives {
		if d.word == ModeWord {
			try(&b.Faults, d.wordPos, func() {
				mode, p := b.modeLine(d.argument)
				lines[mode] = append(lines[mode], p)
			})
		}
	}
	for _, word := range []Word{Requires, Ensures} {
		for _, mode := range b.Modes {
			for _, p := range lines[mode] {
				if p.word == word && word == Requires {
					p.mode = mode
					try(&b.Faults, p.text.Pos(0), func() { mode.Requires = append(mode.Requires, b.e.wholeClause(p)) })
				} else if p.word == word {
					try(&b.Faults, p.text.Pos(0), func() { mode.Ensures = append(mode.Ensures, b.e.wholeClause(p)) })
				}
			}
		}
	}
}

func (b *contractBuilder) modeLine(text syntax.Text) (*Mode, *place) {
	name, rest := text.CutWord()
	after := strings.TrimLeft(strings.ToLower(rest.String()), "abcdefghijklmnopqrstuvwxyz")
	word := Word(strings.TrimSuffix(strings.ToLower(rest.String()), after))
	if !token.IsIdentifier(name) && !token.IsKeyword(name) || word != Requires && word != Ensures {
		failf(text.Pos(0), "a mode is written mode NAME requires E, or mode NAME ensures E")
	}
	index := slices.IndexFunc(b.Modes, func(m *Mode) bool { return m.Name == name })
	if index < 0 {
		index, b.Modes = len(b.Modes), append(b.Modes, &Mode{Name: name, Pos: text.Pos(0)})
	}
	return b.Modes[index], b.at(word, rest.Slice(len(word), rest.Len()).Trim())
}

// earlierMode resolves mode(name) in the requires of a mode, or with nil in another clause.
func (b *contractBuilder) earlierMode(name *ast.Ident, within *Mode) *Mode {
	var names []string
	for _, mode := range b.Modes {
		switch {
		case mode.Name != name.Name:
			names = append(names, mode.Name)
		case mode == within:
			failf(name.Pos(), "mode %s cannot depend on itself", mode.Name)
		case mode.Pos > name.Pos() || within != nil && mode.Pos > within.Pos:
			failf(name.Pos(), "mode %s comes later: mode(NAME) can only name an earlier mode", mode.Name)
		default:
			return mode
		}
	}
	if meant := nearest(name.Name, names); meant != "" {
		failf(name.Pos(), "%s has no mode %s; did you mean %s?", b.Name, name.Name, meant)
	}
	failf(name.Pos(), "%s has no mode %s", b.Name, name.Name)
	return nil
}

// noteNilReceiver records whether a clause compares the receiver with nil.
func (b *contractBuilder) noteNilReceiver(declared *types.Var) {
	if declared == nil {
		return
	}
	info := b.e.Info
	isReceiver := func(x ast.Expr) bool {
		if m := b.e.out.MarkerOf(x); m != nil && m.Kind == MarkOld {
			x = m.Operands[0]
		}
		if star, ok := ast.Unparen(x).(*ast.StarExpr); ok {
			x = star.X // in a body, the receiver may be read through a pointer
		}
		id, ok := ast.Unparen(x).(*ast.Ident)
		return ok && info.Uses[id] != nil && info.Uses[id].Pos() == declared.Pos()
	}
	isNil := func(x ast.Expr) bool { return info.Types[x].IsNil() }
	for _, c := range slices.Concat(b.Clauses, b.InBody) {
		for n := range ast.Preorder(c.Body) {
			if x, ok := n.(*ast.BinaryExpr); ok && (isReceiver(x.X) && isNil(x.Y) || isNil(x.X) && isReceiver(x.Y)) {
				b.NilReceiver = true
			}
		}
	}
}
