package cvl_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl"
)

func inMain(body string) string { return "void main() { " + body + " }" }

func withMain(decls string) string { return decls + " void main() {}" }

// faultsOf returns the faults of main as "line:column: message".
func faultsOf(src string) (faults []string) {
	for _, target := range cvl.Parse("t.cvl", []byte(src)) {
		for _, f := range target.Faults {
			if target.Name == "main" && f.Category == ir.CatContract {
				faults = append(faults, fmt.Sprintf("%d:%d: %s", f.Pos.Line, f.Pos.Col, f.Message))
			}
		}
	}
	return faults
}

// In each program, ^ marks where the error is.
func TestErrors(t *testing.T) {
	for _, test := range []struct{ src, want string }{
		{"^", "does not define the function main"},
		{"$int ^main() { return 0; }", "void main()"},
		{"void ^main($int n) {}", "void main()"},
		{"void main() { ^", "unexpected end of file"},
		{inMain("$int n; n = ^;"), "expected an expression"},
		{inMain("$int n; n = 1 ^n = 2;"), "syntax error"},
		{inMain("$int n; n = 1; ^$int m;"), "declarations come before"},
		{inMain("^/* open"), "comment is not closed"},
		{inMain("$assert $true, ^\"open;"), "not closed"},
		{inMain("$assert ^“x”;"), "unexpected character U+201C"},
		{"^#define N 3\n" + inMain(""), "only directive"},
		{inMain("^int n;"), "did you mean $int?"},
		{inMain("^Thing n;"), "undefined type Thing"},
		{inMain("$assert ^true;"), "did you mean $true?"},
		{inMain("$assert ^x;"), "undefined: x"},
		{inMain("{ $int x; } ^x = 1;"), "undefined: x"},
		{inMain("$int x; $real ^x;"), "already declared"},
		{inMain("^void x;"), "cannot have type void"},
		{inMain("$real x = ^1;"), "no conversions without a cast"},
		{inMain("$float32 x = ^1.0;"), "has type $real, not $float32: write 1.0f"},
		{inMain("$int a[] = $new(^$int[]);"), "needs the length"},
		{withMain("$int a = ^b; $int b = a;"), "depends on its own value"},
		{inMain("$int x = ^x + 1;"), "depends on its own value"},
		{withMain("struct S { $int x; ^} typedef struct S S;"), "needs a ; after its }"},
		{inMain("$int x = ^($int)1.5;"), "use $floor"},
		{inMain("$int x = ^($int)$true;"), "cannot be cast"},
		{inMain("$when (^1) ;"), "not $bool"},
		{inMain("$assert ^'a' + 'b' == 'c';"), "+ is not defined on $char"},
		{inMain("$assert ^1.0 % 2.0 == 1.0;"), "% is not defined on $real"},
		{inMain("$assert ^$true < $false;"), "< is not defined on $bool"},
		{inMain("$int x = ^1 << 2;"), "only for a $core_f"},
		{inMain("$int x; ^x + 1 = 2;"), "is not a variable"},
		{inMain("$int x; ^x + 1;"), "not a statement"},
		{inMain("$int *p = ^&1;"), "has no address"},
		{inMain("$int *p; $real *q = ^p;"), "has type $int*, not $real*"},
		{inMain("$int *p; ^p[0] = 1;"), "write *(p + 0)"},
		{inMain("void *p; ^*p = 1;"), "cannot be dereferenced"},
		{inMain("$int a[] = $new($int[2]); $int *p = ^a;"), "&a[0]"},
		{inMain("$int a[] = $new($int[2]); ^a = $new($int[3]);"), "initialized once"},
		{inMain("$int a[] = $new($int[2]); $int b[] = ^a;"), "can only be indexed"},
		{inMain("$int a[] = ^($int[2]){1};"), "its length must be"},
		{inMain("$int a[] = ^($int[]) $lambda ($int i) i;"), "needs an array type with a length"},
		{inMain("$int a[2]; ^a[$new($int)] = 1;"), "assign the $new to a variable"},
		{inMain("$seq<$int> s; ^s[0] = 1;"), "not an array"},
		{inMain("$seq<$int> s; s = $seq_add<$int>(s, ^1.0);"), "not $int"},
		{inMain("$seq<void> s; $int n; n = ^$seq_get<void>(s, 0);"), "has no value"},
		{inMain("$seq<void> s; $seq<$int> t = ^s;"), "not $seq<$int>"},
		{inMain("^$herbrand<$bool> h;"), "needs a numeric type"},
		{inMain("$int x = 1 + ^$choose_int(2);"), "has side effects"},
		{inMain("$wait ^1;"), "not $proc"},
		{inMain("return ^1;"), "returns nothing"},
		{inMain("goto ^nowhere;"), "undefined label"},
		{inMain("a: ; ^a: ;"), "already defined"},
		{inMain("goto ^in; { $int x; in: ; }"), "past its declarations"},
		{inMain("$proc p; ^$parspawn(&p, ($domain){0 .. 0}, &f);") + " void f($real x) {}", "$parspawn cannot be used"},
		{withMain("struct S { $int x; }; void f(struct S s) { s.^y = 1; }"), "has no member y"},
		{withMain("struct S { $int x; }; void f(struct S *s) { ^s.x = 1; }"), "write (*s).x"},
		{withMain("struct S { $int x; $int ^x; };"), "two members"},
		{withMain("struct ^S { struct S s; };"), "contains itself"},
		{withMain("struct S { $int x; }; struct S s = ^(struct S){1, 2};"), "has 1 part, not 2"},
		{withMain("typedef T ^T;"), "defined as itself"},
		{withMain("<T> struct S { ^struct S<T *> *next; };"), "nest too deeply"},
		{withMain("<T> void f() { ^f<T *>(); }"), "nest too deeply"},
		{withMain("<T> void f(T x) {} void g() { ^f(1); }"), "takes 1 type argument"},
		{withMain("<T> void f(T x) { x = ^1; }"), "has type $int, not T"},
		{withMain("void f($int ^a[]) {}"), "neither take nor return"},
		{withMain("$int ^f($int x);"), "has no body"},
		{withMain("$abstract_f $int ^f($int x) { return x; }"), "cannot have a body"},
		{withMain("$abstract_f $int ^f($int x) $requires(x > 0);"), "no contract"},
		{withMain("$pure_f $state_f $int ^f() { return 1; }"), "cannot be both"},
		{withMain("^$pure_f $int x;"), "not a function"},
		{withMain("$int f() { ^return; }"), "must return a $int"},
		{withMain("void f($int x) { ^f(); }"), "takes 1 argument, not 0"},
		{withMain("void f() { void (*p)() = ^f; }"), "take its address"},
		{withMain("$int f() { return ^f() + 1; }"), "statement of its own"},
		{withMain("$int g; $int w() { g = 1; return g; } void f() $requires(^w() > 0) {}"), "has a side effect"},
		{withMain("$int f() $requires(^$result > 0) { return 1; }"), "$result is only for"},
		{withMain("void f($int x) $requires(^$old(x) > 0) {}"), "$old is only for"},
		{withMain("void f() $mode a { $requires($active(^b)) } $mode b {} {}"), "not an earlier mode"},
		{withMain("void f() $assigns(^1) {}"), "is not a variable"},
		{withMain("^$ample{$false} void f() {}"), "only for a system function"},
		{withMain("$ample{^1 < 2} $atomic_f void f() {}"), "an $ample clause is made of"},
		{withMain("void f($int n) $depends_on(^n) {}"), "not a pointer"},
		{withMain(`$bool g() { return $true; } $system_f<"a", "b"> void f() $when(^g);`), "must be a $state_f"},
		{withMain(`$state_f $bool g($int n) { return $true; } $system_f<"a", "b"> void f() $when(^g);`), "must take the parameters"},
		{withMain("$real x = ^1e99999;"), "number is too long"},
		{withMain("$int8 x = ^128;"), "does not fit"},
	} {
		before, after, _ := strings.Cut(test.src, "^")
		where := fmt.Sprintf("1:%d: ", len([]rune(before))+1)
		if got := faultsOf(before + after); len(got) != 1 || !strings.HasPrefix(got[0], where) || !strings.Contains(got[0], test.want) {
			t.Errorf("%s\nwant one fault, %s...%s..., got %q", test.src, where, test.want, got)
		}
	}
}

func TestAccepted(t *testing.T) {
	for _, src := range []string{
		"#include <civlc.cvh>\n#include \"seq.cvh\"\nvoid main(void) {}",
		inMain("T x = 1; typedef $int T; $int y = (T)x - (x) - 1;"),
		inMain("goto a; a: b: { goto c; } $choose { c: ; ; } end:"),
		inMain("$int a; $int b; $assert a < b == b > a, \"%d\", a;"),
		withMain("<T> T f(T x) { return x; } $int T = 1; $int n = (T) - 1;"),
		withMain("typedef struct L L; struct L { L *L; }; void f(L l) { l.L = NULL; }"),
		withMain("typedef $seq<T> T; T t = (T){{}, {{}}};"),
		withMain("typedef F (*F)(); F f() { return &f; }"),
		withMain("<T> $atomic_f void f(T *p) [p == NULL] $ample($false) : $ample{!$write(p) && $reach(p)} {}"),
		withMain("$ample($false) <T> $atomic_f void f(T x) {} $atomic_f <U> void g(U x) $mode m {} { U y; }"),
		withMain("$seq<$seq<$int>> s; $int x; $ample{$reach(x)} $system_f<\"a\", \"b\"> <T> void f(T y);"),
	} {
		if got := faultsOf(src); got != nil {
			t.Errorf("%s\n%q", src, got)
		}
	}
}

func TestEachErrorIsReported(t *testing.T) {
	got := faultsOf("void main() {\n x = 1;\n f();\n}\nvoid f() {\n y = 1;\n}")
	if want := []string{"2:2: undefined: x", "6:2: undefined: y"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestLimits(t *testing.T) {
	const n = 20000
	repeat := strings.Repeat
	var doubling strings.Builder
	for i := range 60 {
		fmt.Fprintf(&doubling, "struct S%d { struct S%d a; struct S%[2]d b; };", i, i+1)
	}
	for name, src := range map[string]string{
		"size":         repeat(" ", cvl.MaxSize+1),
		"parentheses":  inMain("$assert " + repeat("(", n) + "$true" + repeat(")", n) + ";"),
		"blocks":       inMain(repeat("{", n) + repeat("}", n)),
		"negations":    inMain("$assert " + repeat("!", n) + "$true;"),
		"casts":        inMain("$assert " + repeat("($bool)", n) + "$true;"),
		"sums":         inMain("$int x = 1" + repeat("+1", n) + ";"),
		"implications": inMain("$assert $true" + repeat("==>$true", n) + ";"),
		"conditionals": inMain("$int x = " + repeat("$true?1:", n) + "1;"),
		"labels":       inMain(repeat("a:", n) + ";"),
		"pointers":     inMain("$int " + repeat("*", n) + "p;"),
		"sequences":    inMain(repeat("$seq<", n) + "$int" + repeat(">", n) + " s;"),
		"quantifiers":  inMain("$assert " + repeat("$forall ($int i;) i > 0 && ", n) + "$true;"),
		"lengths":      inMain("$int x = " + repeat("($int[", 240) + repeat("!", n) + "1" + repeat("])1", 240) + ";"),
		"members":      withMain(doubling.String() + "struct S60 {};"),
		"instances":    withMain("<T> void f() { f<T *>(); f<$seq<T>>(); }"),
	} {
		if got := faultsOf(src); len(got) == 0 || !strings.Contains(got[0], "the limit is") {
			t.Errorf("%s: got %.200q", name, got)
		}
	}
}
