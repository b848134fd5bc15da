package load

import (
	"bytes"
	"errors"
	"go/ast"
	"go/parser"
	"go/scanner"
	"go/token"
	"io"
	"os"
	"path"
	"slices"
	"strings"
	"sync"

	"github.com/civlvet/civlvet/contracts"
	"github.com/civlvet/civlvet/ir/lower/internal/models"
)

// ModelPrefix starts the file name of each position in a model.
const ModelPrefix = "$model/"

type source struct {
	name       string
	text       []byte
	model      bool
	directives bool
	file       *ast.File
	err        error
}

func (u *Unit) parse() error {
	sources, err := u.sources()
	if err != nil {
		return err
	}
	var wg sync.WaitGroup
	for _, s := range sources {
		if u.Std {
			wg.Go(func() { s.parse(u.Fset, true) })
		} else {
			s.parse(u.Fset, false) // in order, so that the user's positions are in source order
		}
	}
	wg.Wait()

	var genuine, patches []*ast.File
	for _, s := range sources {
		if list := scanner.ErrorList(nil); errors.As(s.err, &list) {
			for _, e := range list {
				u.syntaxErrors = append(u.syntaxErrors, Error{e.Pos, e.Msg})
			}
			if s.model {
				return s.err
			}
		}
		u.texts[s.name] = s.text
		u.usesC = u.usesC || importsC(s.file)
		u.Directives = u.Directives || s.directives
		if s.model {
			patches = append(patches, s.file)
			u.models[s.file] = true
		} else {
			genuine = append(genuine, s.file)
		}
	}
	patch(genuine, patches)
	for _, s := range sources {
		u.Name = s.file.Name.Name
		if u.Std && !s.directives {
			u.postponeBodies(s.file)
		}
		u.Files = append(u.Files, s.file)
	}
	return nil
}

func (u *Unit) sources() ([]*source, error) {
	l, names := u.loader, u.meta.files
	var patches []models.File
	if u.Std {
		var replaces bool
		if !l.pristine {
			patches, replaces = models.Lookup(u.Path)
		}
		if !replaces {
			names = append(l.standardFiles(u.meta), names...)
		}
	}
	var sources []*source
	for _, name := range names {
		text, err := os.ReadFile(name)
		if err != nil {
			return nil, err
		}
		sources = append(sources, &source{name: name, text: text})
	}
	for _, file := range patches {
		context := *l.context
		context.OpenFile = func(string) (io.ReadCloser, error) { return io.NopCloser(bytes.NewReader(file.Text)), nil }
		if ok, err := context.MatchFile("", path.Base(file.Name)); ok || err != nil {
			sources = append(sources, &source{name: ModelPrefix + file.Name, text: file.Text, model: true})
		}
	}
	if len(sources) == 0 {
		return nil, errors.New("build constraints exclude all Go files of " + u.Path)
	}
	return sources, nil
}

func (s *source) parse(fset *token.FileSet, std bool) {
	s.directives = (s.model || !std) && contracts.MayHaveDirectives(s.text)
	mode := parser.SkipObjectResolution
	if s.model || s.directives || bytes.Contains(s.text, []byte("//go:embed")) {
		mode |= parser.ParseComments
	}
	s.file, s.err = parser.ParseFile(fset, s.name, s.text, mode)
}

// patch drops the genuine declarations that models replace.
func patch(genuine, patches []*ast.File) {
	if len(patches) == 0 {
		return
	}
	replaced, renamed := map[string]bool{}, map[string]string{}
	for _, file := range patches {
		for _, decl := range file.Decls {
			for _, name := range declaredNames(decl) {
				replaced[name] = name != "_"
			}
			if decl, ok := decl.(*ast.FuncDecl); ok {
				renamed[funcName(decl)], _ = Marker(decl.Doc, "real")
			}
		}
	}
	for _, file := range genuine {
		file.Decls = slices.DeleteFunc(file.Decls, func(decl ast.Decl) bool {
			switch decl := decl.(type) {
			case *ast.FuncDecl:
				if name := renamed[funcName(decl)]; name != "" {
					decl.Name.Name = name
					return false
				}
				return replaced[funcName(decl)] || replaced[receiverName(decl)]
			case *ast.GenDecl:
				decl.Specs = slices.DeleteFunc(decl.Specs, func(spec ast.Spec) bool { return dropSpec(spec, decl.Tok, replaced) })
				return len(decl.Specs) == 0
			}
			return false
		})
	}
}

// dropSpec blanks the replaced names of spec, and reports whether it should go altogether.
func dropSpec(spec ast.Spec, tok token.Token, replaced map[string]bool) bool {
	switch spec := spec.(type) {
	case *ast.TypeSpec:
		return replaced[spec.Name.Name]
	case *ast.ValueSpec:
		kept := tok == token.CONST // later constants count on iota
		for _, name := range spec.Names {
			if replaced[name.Name] {
				name.Name = "_"
			}
			kept = kept || name.Name != "_"
		}
		return !kept
	}
	return false
}

func declaredNames(decl ast.Decl) []string {
	var names []string
	switch decl := decl.(type) {
	case *ast.FuncDecl:
		names = append(names, funcName(decl))
	case *ast.GenDecl:
		for _, spec := range decl.Specs {
			switch spec := spec.(type) {
			case *ast.TypeSpec:
				names = append(names, spec.Name.Name)
			case *ast.ValueSpec:
				for _, name := range spec.Names {
					names = append(names, name.Name)
				}
			}
		}
	}
	return names
}

func funcName(decl *ast.FuncDecl) string {
	if decl.Recv != nil {
		return receiverName(decl) + "." + decl.Name.Name
	}
	return decl.Name.Name
}

func receiverName(decl *ast.FuncDecl) string {
	name, _ := receiver(decl)
	return name
}

func receiver(decl *ast.FuncDecl) (typeName string, generic bool) {
	if decl.Recv == nil || len(decl.Recv.List) == 0 {
		return "", false
	}
	for e := decl.Recv.List[0].Type; ; {
		switch x := ast.Unparen(e).(type) {
		case *ast.StarExpr:
			e = x.X
		case *ast.IndexExpr:
			e, generic = x.X, true
		case *ast.IndexListExpr:
			e, generic = x.X, true
		case *ast.Ident:
			return x.Name, generic
		default:
			return "", generic
		}
	}
}

func isGeneric(decl *ast.FuncDecl) bool {
	_, generic := receiver(decl)
	return generic || decl.Type.TypeParams != nil
}

// Marker finds the line "//model:WORD ARGUMENT" in a comment, which may be nil.
func Marker(doc *ast.CommentGroup, word string) (argument string, ok bool) {
	if doc == nil {
		return "", false
	}
	for _, comment := range doc.List {
		if name, argument, _ := strings.Cut(comment.Text, " "); name == "//model:"+word {
			return strings.TrimSpace(argument), true
		}
	}
	return "", false
}
