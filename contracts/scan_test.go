package contracts

import (
	"fmt"
	"go/parser"
	"go/token"
	"slices"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/ir"
)

func scanText(t *testing.T, text string) (*token.FileSet, *File) {
	t.Helper()
	fset := token.NewFileSet()
	file, err := parser.ParseFile(fset, "p.go", text, parser.ParseComments)
	if err != nil {
		t.Fatal(err)
	}
	f := Scan(fset, file)
	if len(f.Directives()) > 0 && !MayHaveDirectives([]byte(text)) {
		t.Errorf("MayHaveDirectives misses those of %q", text)
	}
	return fset, f
}

func TestSpellings(t *testing.T) {
	const same = "F requires n > 0"
	for comment, want := range map[string]string{
		"//civl:requires n > 0":                         same,
		"// CIVL:Requires\u00a0n\u00a0> 0;":             same,
		"///civl: requires n > 0; // why":               same,
		"/*civl:requires n > 0*/":                       same,
		"//civl:requires n >\r\n//civl:more 0\r":        same,
		"//civl:requires s != \"// \u00a0\" // why":     "F requires s != \"// \u00a0\"",
		"//civl:check //civl:ignore panic see http://x": "F check |  ignore panic see http://x",
		"////civl:requires n > 0":                       "",
		"//\t//civl:requires n > 0":                     "",
		"// civl requires care":                         "",
		"// Civil: not rude":                            "",
	} {
		_, f := scanText(t, "package p\n"+comment+"\nfunc F(n int) {}\n")
		var got []string
		for _, d := range f.Directives() {
			got = append(got, strings.TrimRight(fmt.Sprint(d.Owner, " ", d.Word, " ", d.Text), " "))
		}
		if strings.Join(got, " | ") != want || len(f.Problems) > 0 {
			t.Errorf("%q: got %q and %v, want %q", comment, got, f.Problems, want)
		}
	}
}

func TestFixes(t *testing.T) {
	const decl = "func F() {}\n"
	for before, after := range map[string]string{
		"//civl:ensure true\n":        "//civl:ensures true\n",
		"//civl:modifies nothing\n":   "//civl:assigns nothing\n",
		"//civil:check\n":             "//civl:check\n",
		"//civl check\n":              "//civl:check\n",
		"//civlvet:ignore panic ok\n": "//civl:ignore panic ok\n",
		"//civl:ignore panics ok\n":   "//civl:ignore panic ok\n",
		"//civl:check\n\n\n":          "//civl:check\n",
		"//civl:check\nvar v int\n":   "// check\nvar v int\n",
	} {
		text := "package p\n" + before + decl
		fset, f := scanText(t, text)
		if len(f.Problems) != 1 || f.Problems[0].Fix == nil || !f.HasTargets() {
			t.Errorf("%q: got %v, want one problem with a fix", before, f.Problems)
			continue
		}
		fix := f.Problems[0].Fix
		fixed := text[:fset.Position(fix.Pos).Offset] + fix.NewText + text[fset.Position(fix.End).Offset:]
		if _, again := scanText(t, fixed); fixed != "package p\n"+after+decl || len(again.Problems) > 0 {
			t.Errorf("%q is fixed as %q", before, fixed)
		}
	}
}

func TestWhatAnIgnoreCovers(t *testing.T) {
	_, f := scanText(t, `package p
func F(s []int) {
	_ = s[3] //civl:ignore panic only its own line
	_ = s[4]
	//civl:ignore panic the next line of code
	//civl:ignore race stacked
	_ = s[7]
	_ = s[8]
}`)
	var covered []int
	for line := range 10 {
		if slices.ContainsFunc(f.Ignores, func(ig Ignore) bool { return ig.Covers(line, ir.CatPanic) }) {
			covered = append(covered, line)
		}
	}
	if !slices.Equal(covered, []int{3, 5, 7}) || f.HasTargets() {
		t.Errorf("lines %v are covered; has targets: %v", covered, f.HasTargets())
	}
}
