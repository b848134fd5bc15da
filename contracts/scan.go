package contracts

import (
	"fmt"
	"go/ast"
	"go/token"
	"path/filepath"
	"slices"
	"strings"

	"github.com/civlvet/civlvet/ir"
)

// A File holds the directives of one source file.
type File struct {
	Ignores  []Ignore
	Problems []Problem // what is wrong without looking at any expression

	fset    *token.FileSet
	syntax  *ast.File
	all     []*directive
	funcs   []*funcSite
	types   []*typeSite
	methods []*methodSite
	specs   []*directive
	externs []*externSite
	strays  []Problem // the Problems that belong to no declaration
}

// A Problem is a mistake in a directive.
type Problem struct {
	Pos, End token.Pos
	Category ir.Category
	Message  string
	Owner    string // the name of the target that it spoils
	Fix      *Fix   // nil if there is none
}

// A Fix replaces the source from Pos up to End.
type Fix struct {
	Message  string
	Pos, End token.Pos
	NewText  string
}

// An Ignore silences the findings of one category on one line.
type Ignore struct {
	Pos      token.Pos
	Line     int // of the directive
	Category ir.Category
	Reason   string

	below int // the next line that holds something other than an ignore, if it stands alone
}

// Covers reports whether the directive silences a finding in its file.
func (ig Ignore) Covers(line int, category ir.Category) bool {
	return category == ig.Category && (line == ig.Line || line == ig.below && line > 0)
}

// A site is a declaration, with the directives that describe it.
type site struct {
	name       string
	directives []*directive
	problems   []Problem
}

type funcSite struct {
	site
	decl   *ast.FuncDecl
	points []*pointSite
	loops  []*loopSite
}

// A pointSite is an assert or assume, in a list of statements.
type pointSite struct {
	*directive
	list  *[]ast.Stmt
	owner ast.Node // the block or case that has the list
}

type loopSite struct {
	loop       ast.Stmt
	directives []*directive
}

type typeSite struct {
	site
	spec *ast.TypeSpec
}

// A methodSite is a method of an interface.
type methodSite struct {
	site
	owner *ast.TypeSpec
	field *ast.Field
}

type externSite struct {
	site
	header *directive
}

// Scan finds the directives of a file that was parsed with its comments. It does
// not change the file.
func Scan(fset *token.FileSet, file *ast.File) *File {
	f := &File{fset: fset, syntax: file}
	for _, group := range file.Comments {
		f.scanGroup(group)
	}
	return f
}

// A Directive describes one directive.
type Directive struct {
	Word     Word
	Owner    string    // the name of the declaration that it belongs to, or ""
	Text     string    // its argument, with continuations joined
	Pos, End token.Pos // of its comments
}

// Directives lists the file's directives in order.
func (f *File) Directives() []Directive {
	owners := map[*directive]string{}
	own := func(s site, directives ...*directive) {
		for _, d := range slices.Concat(s.directives, directives) {
			owners[d] = s.name
		}
	}
	for _, s := range f.funcs {
		var inBody []*directive
		for _, point := range s.points {
			inBody = append(inBody, point.directive)
		}
		for _, loop := range s.loops {
			inBody = append(inBody, loop.directives...)
		}
		own(s.site, inBody...)
	}
	for _, s := range f.types {
		own(s.site)
	}
	for _, s := range f.methods {
		own(s.site)
	}
	for _, s := range f.externs {
		own(s.site, s.header)
	}
	for _, d := range f.specs {
		owners[d] = specName(d)
	}
	list := make([]Directive, len(f.all))
	for i, d := range f.all {
		list[i] = Directive{d.word, owners[d], d.argument.String(), d.comment, d.end}
	}
	return list
}

// HasTargets reports whether the file's directives may give anything a verdict.
func (f *File) HasTargets() bool {
	return len(f.types)+len(f.methods)+len(f.specs)+len(f.externs)+len(f.strays)+len(f.funcs) > 0
}

// HasInterfaceContracts reports whether the file declares an interface that binds
// the types converted to it, which may be in other packages.
func (f *File) HasInterfaceContracts() bool { return len(f.methods) > 0 }

func (f *File) line(pos token.Pos) int { return f.fset.PositionFor(pos, false).Line }

// scanGroup reads the directives of adjacent comments.
func (f *File) scanGroup(group *ast.CommentGroup) {
	var directives []*directive
	for _, c := range group.List {
		for _, d := range readDirectives(c.Text, c.Slash) {
			// An ignore at the end of a line does not part a directive from the rest of it.
			last := len(directives) - 1
			for last >= 0 && directives[last].trails && directives[last].word == IgnoreWord {
				last--
			}
			if d.word != More || last < 0 {
				directives = append(directives, d)
				continue
			}
			continued := directives[last]
			continued.argument.Continue(d.argument)
			continued.argument, continued.end = continued.argument.Trim(), d.end
		}
	}
	f.all = append(f.all, directives...)
	var extern *externSite
	for _, d := range directives {
		switch {
		case d.word == IgnoreWord:
			f.scanIgnore(group, d, directives)
		case d.word == Func:
			f.specs, extern = append(f.specs, d), nil
		case d.word == Extern:
			extern = &externSite{site: site{name: d.argument.String()}, header: d}
			f.externs = append(f.externs, extern)
		case extern != nil && d.word.describesFunc():
			extern.directives = append(extern.directives, d)
		case extern != nil:
			f.reject(&extern.site, d)
		default:
			f.attach(group, d)
		}
	}
}

func (f *File) scanIgnore(group *ast.CommentGroup, d *directive, neighbors []*directive) {
	name, reason := d.argument.CutWord()
	category := ir.Category(strings.ToLower(strings.TrimRight(name, ":,")))
	problem := Problem{Pos: d.argument.Pos(0), End: d.end}
	switch {
	case !slices.Contains(categories(), category):
		problem.Message = fmt.Sprintf("ignore needs a category of finding, such as panic, and %q is none", name)
		if meant := nearest(category, categories()); meant != "" {
			problem.Message += fmt.Sprintf("; did you mean %s?", meant)
			problem.Fix = &Fix{"Write " + string(meant), problem.Pos, d.argument.Pos(len(name)), string(meant)}
		}
	case reason.Len() == 0:
		problem.Message = fmt.Sprintf("ignore needs a reason: //civl:ignore %s REASON", category)
	default:
		ignore := Ignore{Pos: d.comment, Line: f.line(d.comment), Category: category, Reason: reason.String()}
		if !d.trails && !f.trailsCode(d.comment) {
			ignore.below = f.line(d.end) + 1
			for _, next := range neighbors {
				if next.word == IgnoreWord && f.line(next.comment) == ignore.below {
					ignore.below = f.line(next.end) + 1
				}
			}
		}
		f.Ignores = append(f.Ignores, ignore)
		return
	}
	f.report(f.enclosingSite(group), problem)
}

func categories() []ir.Category {
	return []ir.Category{
		ir.CatEnsures, ir.CatRequires, ir.CatAssert, ir.CatInvariant, ir.CatDecreases, ir.CatAssigns, ir.CatPanic,
		ir.CatOverflow, ir.CatDeadlock, ir.CatLeak, ir.CatRace, ir.CatTestFailed, ir.CatAmple,
		ir.CatContract, ir.CatPredicate, ir.CatVacuous, ir.CatModeGap, ir.CatModeUnreachable,
	}
}

// report records a problem against a declaration, or with nil against none.
func (f *File) report(s *site, p Problem) {
	p.Category = ir.CatContract
	if s == nil {
		at := f.fset.Position(p.Pos)
		p.Owner = fmt.Sprintf("%s:%d", filepath.Base(at.Filename), at.Line)
		f.strays = append(f.strays, p)
	} else {
		p.Owner = s.name
		s.problems = append(s.problems, p)
	}
	f.Problems = append(f.Problems, p)
}

// reject reports a directive that is misspelt or cannot stand where it does.
func (f *File) reject(s *site, d *directive) {
	p := Problem{Pos: d.wordPos, End: d.wordEnd}
	if d.meant != "" {
		p.Message, p.Fix = "the directive is misspelt; did you mean //"+d.meant+"?", &Fix{"Write //" + d.meant, d.wordPos, d.wordEnd, d.meant}
		f.report(s, p)
		return
	}
	if !d.word.known() {
		p.Message = fmt.Sprintf("unknown directive //civl:%s", d.word)
		if meant := intendedWord(d.word); meant != "" {
			p.Message += fmt.Sprintf("; did you mean //civl:%s?", meant)
			p.Fix = &Fix{"Write //civl:" + string(meant), d.wordPos, d.wordEnd, string(meant)}
		} else {
			p.Fix = demote(d)
		}
		f.report(s, p)
		return
	}
	p.Message = fmt.Sprintf("//civl:%s is attached to nothing: it belongs %s", d.word, properPlace(d.word))
	p.Fix = demote(d)
	f.report(s, p)
}

// demote turns the first line of a directive into an ordinary comment.
func demote(d *directive) *Fix {
	return &Fix{"Make it an ordinary comment", d.comment + 2, d.wordPos, " "}
}

func properPlace(w Word) string {
	switch w {
	case Assert, Assume:
		return "between statements, in the body of a declared function or method"
	case Invariant:
		return "directly above a for statement or a type declaration"
	case Decreases:
		return "directly above a function or a for statement"
	case Machine:
		return "directly above a type declaration"
	case More:
		return "directly below the directive that it continues"
	}
	return "directly above a function or a method of an interface type, or below //civl:extern"
}
