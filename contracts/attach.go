package contracts

import (
	"fmt"
	"go/ast"
	"go/token"
	"slices"
	"sort"
)

// declAt returns the first declaration that ends after pos, or nil.
func (f *File) declAt(pos token.Pos) ast.Decl {
	decls := f.syntax.Decls
	if i := sort.Search(len(decls), func(i int) bool { return decls[i].End() > pos }); i < len(decls) {
		return decls[i]
	}
	return nil
}

// trailsCode reports whether code stands before pos on its line.
func (f *File) trailsCode(pos token.Pos) bool {
	file := f.fset.File(pos)
	start := file.LineStart(f.line(pos))
	found := false
	if decl := f.declAt(start); decl != nil {
		ast.Inspect(decl, func(n ast.Node) bool {
			if _, comment := n.(*ast.CommentGroup); comment || n == nil || found || n.End() <= start || n.Pos() >= pos {
				return false
			}
			found = n.Pos() >= start || n.End() <= pos
			return true
		})
	}
	return found
}

// enclosingSite returns the function that a comment documents or is in, or nil.
func (f *File) enclosingSite(group *ast.CommentGroup) *site {
	if decl, ok := f.declAt(group.Pos()).(*ast.FuncDecl); ok && (decl.Doc == group || decl.Pos() < group.Pos()) {
		return &f.funcSite(decl).site
	}
	return nil
}

// attach gives a directive to the declaration or statement that it describes.
func (f *File) attach(group *ast.CommentGroup, d *directive) {
	switch decl := f.declAt(group.Pos()).(type) {
	case *ast.FuncDecl:
		switch {
		case decl.Doc == group:
			f.accept(&f.funcSite(decl).site, d, d.word.describesFunc())
			return
		case decl.Pos() < group.Pos():
			f.attachInBody(f.funcSite(decl), group, d)
			return
		case d.word.describesFunc() && f.onlyBlankLines(group, decl):
			f.reportGap(&f.funcSite(decl).site, group, d, decl)
			return
		}
	case *ast.GenDecl:
		for _, spec := range decl.Specs {
			if spec, ok := spec.(*ast.TypeSpec); ok && f.attachToType(decl, spec, group, d) {
				return
			}
		}
	}
	f.reject(nil, d)
}

func (f *File) accept(s *site, d *directive, fits bool) {
	if fits {
		s.directives = append(s.directives, d)
	} else {
		f.reject(s, d)
	}
}

// start returns where a declaration starts, with its doc comment.
func start(decl ast.Decl) token.Pos {
	switch decl := decl.(type) {
	case *ast.FuncDecl:
		if decl.Doc != nil {
			return decl.Doc.Pos()
		}
	case *ast.GenDecl:
		if decl.Doc != nil {
			return decl.Doc.Pos()
		}
	}
	return decl.Pos()
}

// onlyBlankLines reports whether nothing else parts a comment from a declaration below it.
func (f *File) onlyBlankLines(group *ast.CommentGroup, decl ast.Decl) bool {
	comments := f.syntax.Comments
	next := sort.Search(len(comments), func(i int) bool { return comments[i].Pos() > group.Pos() })
	return group.Pos() > f.syntax.Name.Pos() && group.End() < start(decl) && !f.trailsCode(group.Pos()) &&
		(next == len(comments) || comments[next].Pos() >= start(decl))
}

func (f *File) reportGap(s *site, group *ast.CommentGroup, d *directive, decl ast.Decl) {
	p := Problem{
		Pos: d.wordPos, End: d.wordEnd,
		Message: fmt.Sprintf("//civl:%s is attached to nothing: a blank line parts it from %s", d.word, s.name),
	}
	file := f.fset.File(decl.Pos())
	if from, to := f.line(group.End())+1, f.line(start(decl)); from < to {
		p.Fix = &Fix{Message: "Remove the blank line", Pos: file.LineStart(from), End: file.LineStart(to)}
	}
	f.report(s, p)
}

func (f *File) attachToType(decl *ast.GenDecl, spec *ast.TypeSpec, group *ast.CommentGroup, d *directive) bool {
	describesType := d.word == Invariant || d.word == Machine
	if spec.Doc == group || spec.Comment == group || decl.Doc == group && len(decl.Specs) == 1 {
		f.accept(&f.typeSite(spec).site, d, describesType)
		return true
	}
	if describesType && len(decl.Specs) == 1 && f.onlyBlankLines(group, decl) {
		f.reportGap(&f.typeSite(spec).site, group, d, decl)
		return true
	}
	if iface, ok := ast.Unparen(spec.Type).(*ast.InterfaceType); ok {
		for _, field := range iface.Methods.List {
			if len(field.Names) == 1 && (field.Doc == group || field.Comment == group) {
				f.accept(&f.methodSite(spec, field).site, d, d.word.describesFunc())
				return true
			}
		}
	}
	return false
}

func (f *File) attachInBody(s *funcSite, group *ast.CommentGroup, d *directive) {
	list, owner := statementsAround(s.decl, d.comment)
	switch {
	case list == nil:
	case d.word == Assert || d.word == Assume:
		s.points = append(s.points, &pointSite{d, list, owner})
		return
	case d.word == Invariant || d.word == Decreases:
		if loop := f.loopBelow(*list, group); loop != nil {
			if len(s.loops) == 0 || s.loops[len(s.loops)-1].loop != loop {
				s.loops = append(s.loops, &loopSite{loop: loop})
			}
			last := s.loops[len(s.loops)-1]
			last.directives = append(last.directives, d)
			return
		}
	}
	f.reject(&s.site, d)
}

// statementsAround returns the list of statements that pos lies between, or nil.
func statementsAround(decl *ast.FuncDecl, pos token.Pos) (list *[]ast.Stmt, owner ast.Node) {
	ast.Inspect(decl, func(n ast.Node) bool {
		if n == nil || pos < n.Pos() || pos >= n.End() {
			return false
		}
		switch n := n.(type) {
		case *ast.BlockStmt:
			list, owner = &n.List, n
			// A case reaches to the next one, past the end of its last statement.
			for _, stmt := range n.List {
				if clause, ok := stmt.(*ast.CaseClause); ok && clause.Colon < pos {
					list, owner = &clause.Body, clause
				} else if clause, ok := stmt.(*ast.CommClause); ok && clause.Colon < pos {
					list, owner = &clause.Body, clause
				}
			}
		case *ast.CaseClause, *ast.CommClause, *ast.LabeledStmt:
		default:
			list = nil
		}
		return true
	})
	if list != nil && len(*list) > 0 {
		switch (*list)[0].(type) {
		case *ast.CaseClause, *ast.CommClause:
			return nil, nil
		}
	}
	return list, owner
}

// loopBelow returns the loop that directly follows a comment, or nil.
func (f *File) loopBelow(list []ast.Stmt, group *ast.CommentGroup) ast.Stmt {
	next := slices.IndexFunc(list, func(s ast.Stmt) bool { return s.End() > group.Pos() })
	if next < 0 {
		return nil
	}
	switch loop := unlabeled(list[next]).(type) {
	case *ast.ForStmt, *ast.RangeStmt:
		return loop
	}
	return nil
}

func unlabeled(stmt ast.Stmt) ast.Stmt {
	for {
		labeled, ok := stmt.(*ast.LabeledStmt)
		if !ok {
			return stmt
		}
		stmt = labeled.Stmt
	}
}

// Comments are met in source order, so a declaration's site is the last, if it has one.

func (f *File) funcSite(decl *ast.FuncDecl) *funcSite {
	if len(f.funcs) == 0 || f.funcs[len(f.funcs)-1].decl != decl {
		f.funcs = append(f.funcs, &funcSite{site: site{name: declName(decl)}, decl: decl})
	}
	return f.funcs[len(f.funcs)-1]
}

func (f *File) typeSite(spec *ast.TypeSpec) *typeSite {
	if len(f.types) == 0 || f.types[len(f.types)-1].spec != spec {
		f.types = append(f.types, &typeSite{site{name: spec.Name.Name}, spec})
	}
	return f.types[len(f.types)-1]
}

func (f *File) methodSite(owner *ast.TypeSpec, field *ast.Field) *methodSite {
	if len(f.methods) == 0 || f.methods[len(f.methods)-1].field != field {
		f.methods = append(f.methods, &methodSite{site{name: owner.Name.Name + "." + field.Names[0].Name}, owner, field})
	}
	return f.methods[len(f.methods)-1]
}

// declName returns "Func" or "Type.Method".
func declName(decl *ast.FuncDecl) string {
	if decl.Recv == nil || len(decl.Recv.List) == 0 {
		return decl.Name.Name
	}
	for recv := decl.Recv.List[0].Type; ; {
		switch t := ast.Unparen(recv).(type) {
		case *ast.StarExpr:
			recv = t.X
		case *ast.IndexExpr:
			recv = t.X
		case *ast.IndexListExpr:
			recv = t.X
		case *ast.Ident:
			return t.Name + "." + decl.Name.Name
		default:
			return decl.Name.Name
		}
	}
}
