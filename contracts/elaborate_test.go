package contracts

import (
	"fmt"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/go/ssa"
)

type elaborated struct {
	Source
	*Package
}

func elaborateText(t testing.TB, text string) elaborated {
	t.Helper()
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, "p.go", text, parser.ParseComments|parser.SkipObjectResolution)
	if err != nil {
		t.Skipf("not Go: %v", err)
	}
	info := &types.Info{
		Types: map[ast.Expr]types.TypeAndValue{}, Instances: map[*ast.Ident]types.Instance{},
		Defs: map[*ast.Ident]types.Object{}, Uses: map[*ast.Ident]types.Object{},
		Implicits: map[ast.Node]types.Object{}, Selections: map[*ast.SelectorExpr]*types.Selection{},
		Scopes: map[ast.Node]*types.Scope{}, FileVersions: map[*ast.File]string{},
	}
	config := types.Config{Importer: importer.ForCompiler(fset, "gc", nil)}
	pkg, err := config.Check("p", fset, []*ast.File{file}, info)
	if err != nil {
		t.Fatal(err)
	}
	src := Source{Fset: fset, Files: []*ast.File{file}, Types: pkg, Info: info, Import: config.Importer.Import}
	return elaborated{src, Elaborate(src)}
}

// build has go/ssa build and check the elaborated package.
func (e elaborated) build() {
	program := ssa.NewProgram(e.Fset, ssa.SanityCheckFunctions|ssa.InstantiateGenerics|ssa.BuildSerially)
	var create func(*types.Package)
	create = func(pkg *types.Package) {
		if pkg != nil && pkg.Path() != e.Source.Types.Path() && program.Package(pkg) == nil {
			program.CreatePackage(pkg, nil, nil, true)
			for _, imported := range pkg.Imports() {
				create(imported)
			}
		}
	}
	for _, obj := range e.Info.Uses {
		create(obj.Pkg())
	}
	for _, imported := range e.Source.Types.Imports() {
		create(imported)
	}
	program.CreatePackage(e.Source.Types, e.Files, e.Info, false).Build()
}

// faults returns every fault, as "line:column: category: message".
func (e elaborated) faults() []string {
	var all []Fault
	for _, group := range []map[*types.Func]*Contract{e.Funcs, e.Methods, e.Externs} {
		for _, c := range group {
			all = slices.Concat(all, c.Faults, c.BodyFaults)
			for _, clause := range slices.Concat(c.Clauses, c.InBody) {
				all = append(all, clause.Faults...)
			}
		}
	}
	for _, s := range e.Specs {
		all = append(all, s.Faults...)
	}
	for _, t := range e.Package.Types {
		all = append(all, t.Faults...)
	}
	for _, s := range e.Strays {
		all = append(all, s.Fault)
	}
	var lines []string
	for _, f := range all {
		at := e.Fset.Position(f.Pos)
		lines = append(lines, fmt.Sprintf("%d:%d: %s: %s", at.Line, at.Column, f.Category, f.Message))
	}
	slices.Sort(lines)
	return lines
}

func TestEveryFormBuilds(t *testing.T) {
	text, err := os.ReadFile("testdata/good.go")
	if err != nil {
		t.Fatal(err)
	}
	e := elaborateText(t, string(text))
	if faults := e.faults(); faults != nil {
		t.Error(strings.Join(faults, "\n"))
	}
	if len(e.Funcs) != 7 || len(e.Externs) != 3 || len(e.Specs) != 4 || len(e.Methods) != 1 {
		t.Errorf("found %d functions, %d externs, %d specification functions and %d methods", len(e.Funcs), len(e.Externs), len(e.Specs), len(e.Methods))
	}
	e.build()
}

const subject = "\nfunc F(n int, s []int, m map[int]bool, p *struct{ x int }) (out int) { return }\n"

func TestFaults(t *testing.T) {
	for _, test := range []struct{ directives, want string }{
		{"//civl:requires n > 0 &&", "2:25: contract: syntax error: unexpected end of directive after &&"},
		{"//civl:requires forall i in 0..n s[i] > 0", "2:34: contract: syntax error: unexpected s after n; a quantifier is written"},
		{"//civl:requires n = 0", "2:19: contract: syntax error: unexpected = after n; equality is =="},
		{"//civl:requires (n > 0", "2:17: contract: syntax error: ( is never closed"},
		{"//civl:requires", "2:16: contract: requires needs an expression"},
		{"//civl:requires " + strings.Repeat("(", 100), "2:81: contract: the expression is nested too deeply"},
		{"//civl:requires n" + strings.Repeat("+n", 3000), "2:17: contract: the directive is too long"},
		{"//civl:ensure true", "2:8: contract: unknown directive //civl:ensure; did you mean //civl:ensures?"},
		{"//civl:ensures true\n", "2:8: contract: //civl:ensures is attached to nothing: a blank line parts it from F"},
		{"//civl:assert true", "2:8: contract: //civl:assert is attached to nothing"},
		{"//civl:more true", "2:8: contract: //civl:more is attached to nothing"},
		{"//civl:ensures n > 0 &&\n//civl:more  oat > 0", "3:14: contract: undefined: oat; did you mean out?"},
		{"//civl:ensures \u00a0\"é\" == nope", "2:26: contract: undefined: nope"},
		{"//civl:ensures len(s)", "2:16: contract: len(s) has type int, but a condition is needed"},
		{"//civl:ensures old(n) == s", "2:26: contract: invalid operation: old(n) == s (mismatched types int and []int)"},
		{"//civl:ensures mathint(n) == n", "2:30: contract: invalid operation: mathint(n) == n (mismatched types mathint and int)"},
		{"//civl:ensures mathint(n)&1 == 0", "2:26: contract: operator & is not defined on mathint"},
		{"//civl:ensures (n > 0 ? n : s) == 0", "2:29: contract: the two results of ?: have mismatched types int and []int"},
		{"//civl:ensures has(m, s)", "2:23: contract: cannot use s (variable of type []int) as int value"},
		{"//civl:ensures forall k in s :: true", "2:28: contract: s has type []int, but a quantifier ranges over"},
		{"//civl:ensures result1 > 0", "2:16: contract: undefined: result1; F has one result"},
		{"//civl:requires result > 0", "2:17: contract: result has no value on entry"},
		{"//civl:ensures old(out) > 0", "2:20: contract: out has no value on entry"},
		{"//civl:requires old(n) > 0", "2:17: contract: old cannot stand in requires"},
		{"//civl:mode a requires mode(b)\n//civl:mode b requires true", "2:29: contract: mode b comes later"},
		{"//civl:mode a requires mode(a)", "2:29: contract: mode a cannot depend on itself"},
		{"//civl:mode requires true", "2:13: contract: a mode is written"},
		{"//civl:assigns n", "2:16: contract: n is the function's own copy"},
		{"//civl:assigns m[1]", "2:16: contract: assigns cannot name one entry of a map; write m[:]"},
		{"//civl:assigns len(s)", "2:16: contract: len(s) is not memory"},
		{"//civl:when true", "2:8: contract: when needs //civl:atomic"},
		{"//civl:atomic\n//civl:ample n > 0", "3:14: contract: n > 0 cannot stand in an ample clause"},
		{"//civl:unwind -1", "2:15: contract: unwind needs a number"},
		{"//civl:decreases s", "2:18: contract: s has type []int, but an integer is needed"},
		{"//civl:requires !fresh(p)", "2:18: predicate: memory predicate fresh is used under negation"},
		{"//civl:requires fresh(p) ==> true", "2:17: predicate: memory predicate fresh"},
		{"//civl:requires fresh(p) ? true : false", "2:17: predicate: memory predicate fresh"},
		{"//civl:requires fresh(n)", "2:23: contract: n has type int, but fresh needs"},
		{"//civl:func a(p *int) bool = fresh(p) && b(p)\n//civl:func b(p *int) bool = a(p)", "2:13: predicate: memory predicates cannot be mutually recursive: a -> b -> a"},
		{"//civl:requires bad(n)\n//civl:func bad(n int) bool = n", "2:17: contract: specification function bad is itself invalid"},
		{"//civl:func F() bool = true", "2:13: contract: F is already declared, at p.go:3"},
		{"//civl:func f(n int) = true", "2:22: contract: syntax error: unexpected = after ); a specification function is written"},
		{"//civl:extern strings.Nope", "2:15: contract: package strings has no function or method Nope"},
		{"//civl:ignore panic", "2:15: contract: ignore needs a reason"},
	} {
		e := elaborateText(t, "package p\n"+test.directives+subject)
		if faults := e.faults(); len(faults) == 0 || !strings.HasPrefix(faults[0], test.want) || strings.Contains(faults[0], "\x00") {
			t.Errorf("%.60s\n got %q\nwant %s", test.directives, faults, test.want)
		}
		e.build()
	}
}

func FuzzDirective(f *testing.F) {
	for _, seed := range []string{
		"ensures forall i in 0..len(s) :: s[i] > old(n) ==> has(m, i)",
		"ensures mathint(out) == (n > 0 ? 1<<70 : 0)",
		"assigns p.x if n > 0, s[1:n], m[:]",
		"func f[T ~int](x T, y ...any) T = x > 0 ? f(x-1) : *new(T)",
		"mode a requires func() bool { return []int{1}[n] > 0 }()",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if strings.ContainsAny(text, "\n") || strings.Contains(text, "extern") {
			return
		}
		e := elaborateText(t, "package p\n//civl:"+text+subject)
		for _, fault := range e.faults() {
			if strings.Contains(fault, "internal error in reading") || strings.Contains(fault, "\x00") || strings.HasPrefix(fault, "0:") {
				t.Error(fault)
			}
		}
		e.build()
	})
}
