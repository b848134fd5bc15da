package memprd_test

import (
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/cvl"
	"github.com/civlvet/civlvet/memprd"
)

func parse(t *testing.T, source string) map[string]*ir.Target {
	t.Helper()
	if !strings.Contains(source, "main()") {
		source += "void main() {}"
	}
	targets := map[string]*ir.Target{}
	for _, target := range cvl.Parse("p.cvl", []byte("struct List { $int value; struct List *next; };\n"+source)) {
		if targets[target.Name] = target; len(target.Faults) > 0 {
			t.Fatal(target.Faults)
		}
	}
	return targets
}

const lists = `
$bool cell(struct List *l) { return $is_fresh(l, 1); }
$bool same(struct List *a, struct List *b) { return a == b; }
$bool list(struct List *l, struct List *end, $int n) { return n == 0 ? same(l, end) : cell(l) && list((*l).next, end, n - 1); }
void uses(struct List *l) $requires(list(l, NULL, 2)) {}
void plain(struct List *l) $requires(same(l, NULL)) {}
`

func TestLiftsOnlyWhatReachesAPredicate(t *testing.T) {
	targets, pass := parse(t, lists), memprd.New()
	source := targets["uses"].Instances[0].Func.Contract()
	rewritten := pass.Contract(source)
	call := rewritten.Requires[0].Expr.(*ir.Apply)
	before, after := targets["list"].Instances[0].Func, call.Callee.(*ir.Closure).Func
	if err := ir.Validate(after); err != nil {
		t.Fatal(err)
	}
	if len(before.Params) != 3 || len(after.Params) != 4 || after.Params[0].T.Elem != before.Params[0].T ||
		after.Params[1].T != before.Params[1].T || after.Params[3].T != ir.VoidPointer {
		t.Errorf("list became\n%s", after)
	}
	if address, ok := call.Args[0].(*ir.AddrOf); !ok || address.X != ir.Expr(source.Params[0]) {
		t.Errorf("the clause passes %T, not the address of its parameter", call.Args[0])
	}
	if again := pass.Contract(rewritten); again != rewritten {
		t.Error("a rewritten contract is rewritten again")
	}
	if plain := targets["plain"].Instances[0].Func.Contract(); pass.Contract(plain) != plain {
		t.Error("a contract with no memory predicate is copied")
	}
}

func TestRewritesEachPredicateOnce(t *testing.T) {
	contract, pass := parse(t, lists)["uses"].Instances[0].Func.Contract(), memprd.New()
	lifted := make([]*ir.Func, 8)
	var group sync.WaitGroup
	for i := range lifted {
		group.Go(func() { lifted[i] = pass.Contract(contract).Requires[0].Expr.(*ir.Apply).Callee.(*ir.Closure).Func })
	}
	if group.Wait(); len(slices.Compact(lifted)) != 1 {
		t.Error("list was lifted more than once")
	}
}

func TestLoadsNoBodyOfTheProgram(t *testing.T) {
	program := &ir.Func{Name: "program", Result: ir.Bool, LoadBody: func() (*ir.Body, error) {
		t.Error("the pass loaded a function that cannot be a predicate")
		return nil, &ir.NoBodyError{}
	}}
	clause := &ir.Clause{Expr: &ir.Apply{T: ir.Bool, Callee: &ir.Closure{Func: program}}}
	if memprd.New().Clause(clause) != clause {
		t.Error("the clause was changed")
	}
}

func TestFaults(t *testing.T) {
	const cell = "$bool cell(struct List *l) { return $is_fresh(l, 1); }\n"
	for _, test := range []struct{ source, want string }{
		{"void f(struct List *l) $requires(l == NULL || cell(l)) {}", ""},
		{"void f(struct List *l, $bool b) $requires(b ==> cell(l)) {}", ""},
		{"void f(struct List *l) $requires(!cell(l)) {}", "cell is used under negation"},
		{"void f(struct List *l, $bool b) $requires(cell(l) ==> b) {}", "under negation"},
		{"void f(struct List *l, $bool b) $requires(cell(l) == b) {}", "under negation"},
		{"void f(struct List *l, $bool b) $ensures($old(cell(l))) {}", "under negation"},
		{"void f(struct List *l) $mode m { $requires(cell(l)) } {}", "the requires of mode m"},
		{"$bool f(struct List *l) { $bool ok = $undef; ok = cell(l); return !ok; }", "under negation"},
		{"$bool f(struct List *l) { $bool ok = $undef; ok = cell(l); $choose { $when (ok) return $false; $when (!ok) return $true; } }", "under negation"},
		{"$bool f(struct List *l) { $bool ok = $undef; ok = cell(l); $choose { $when (!ok) return $false; $when (ok) return (*l).value > 0; } }", ""},
		{`$bool f(struct List *l) { return cell(l) && g((*l).next); }
		  $bool g(struct List *l) { return h(l); }
		  $bool h(struct List *l) { return l == NULL || f(l); }`, "f calls g calls h calls f"},
		{`$bool bad(struct List *l) { return !cell(l); }
		  $bool middle(struct List *l) { return bad(l); }
		  void f(struct List *l) $requires(middle(l)) {}`, "uses the faulty memory predicate middle"},
		{"void f(struct List *l) $requires(l != NULL) { $bool ok = $undef; ok = cell(l); }", "f calls the memory predicate cell"},
		{`void helper(struct List *l) { $assert !cell(l); }
		  void f(struct List *l) $requires(l != NULL) { helper(l); }`, "under negation"},
	} {
		faults := memprd.New().Faults(parse(t, cell+test.source)["f"])
		if test.want == "" && len(faults) > 0 ||
			test.want != "" && (len(faults) != 1 || faults[0].Category != ir.CatPredicate || !strings.Contains(faults[0].Message, test.want)) {
			t.Errorf("%s\nhas the faults %v, want %q", test.source, faults, test.want)
		}
	}
}
