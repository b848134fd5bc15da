package contracts

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"path/filepath"
	"strings"

	"github.com/civlvet/civlvet/contracts/internal/syntax"
)

// A pendingSpec is a specification function that is declared and not yet defined.
type pendingSpec struct {
	*Spec
	place place
	body  ast.Expr // nil if the declaration is faulty
}

// elaborateSpecs declares every specification function before it defines any, so
// that they can use each other in any order. It returns them in source order.
func (e *elaborator) elaborateSpecs(files []*File) []*Spec {
	var pending []*pendingSpec
	for _, f := range files {
		for _, d := range f.specs {
			if s := e.declareSpec(f.syntax, d); s != nil {
				pending = append(pending, s)
			}
		}
	}
	var specs []*Spec
	for _, s := range pending {
		specs = append(specs, s.Spec)
		pos := s.Func.Pos()
		body := []ast.Stmt{&ast.ForStmt{For: pos, Body: block(pos)}}
		if s.body != nil {
			try(&s.Faults, pos, func() {
				v, result := e.newEnv(&s.place), s.Func.Signature().Results().At(0).Type()
				s.Body = v.as(v.check(s.body, result), result)
				body = e.returning(s.Body)
			})
		}
		e.addFunc(s.place.file, s.Func, body...)
	}
	return specs
}

func (e *elaborator) declareSpec(file *ast.File, d *directive) *pendingSpec {
	pos := d.argument.Pos(0)
	s := &pendingSpec{Spec: new(Spec), place: e.filePlace(file, nil)}
	s.place.word, s.place.text = "a specification function", d.argument
	name := specName(d)
	sig := signature(nil, types.Typ[types.Bool])
	try(&s.Faults, pos, func() {
		if !token.IsIdentifier(name) || name == "_" || name == "init" {
			failf(pos, "a specification function is written name(params) T = E")
		}
		if other := e.Types.Scope().Lookup(name); other != nil {
			at := e.Fset.Position(other.Pos())
			failf(pos, "%s is already declared, at %s:%d", name, filepath.Base(at.Filename), at.Line)
		}
		parsed := must(syntax.ParseFunction(d.argument))
		sig, s.body = e.specSignature(&s.place, parsed.Type), parsed.Body
	})
	if !token.IsIdentifier(name) || name == "_" || name == "init" || e.Types.Scope().Lookup(name) != nil {
		at := e.Fset.Position(pos)
		e.out.Strays = append(e.out.Strays, Stray{fmt.Sprintf("%s:%d", filepath.Base(at.Filename), at.Line), s.Faults[0]})
		return nil
	}
	s.unreadable = s.body == nil
	s.Func = types.NewFunc(pos, e.Types, name, sig)
	e.Types.Scope().Insert(s.Func)
	e.out.Specs[s.Func] = s.Spec
	return s
}

// specSignature checks a signature, and declares its names at p.
func (e *elaborator) specSignature(p *place, t *ast.FuncType) *types.Signature {
	sig := e.newEnv(p).checkSignature(t)
	for _, param := range typeParamsOf(sig) {
		p.declared[param.Obj().Name()] = param.Obj()
	}
	for param := range sig.Params().Variables() {
		p.declared[param.Name()], e.carried[param] = param, true
	}
	return sig
}

// specName finds the name even of a function that does not parse.
func specName(d *directive) string {
	name := d.argument.String()
	if end := strings.IndexFunc(name, func(r rune) bool { return r == '.' || endsDottedName(r) }); end >= 0 {
		name = name[:end]
	}
	return name
}
