package memprd_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
	"unicode"

	"github.com/civlvet/civlvet/engine"
	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
	"github.com/civlvet/civlvet/ir/lower"
	"github.com/civlvet/civlvet/modes"
)

const declarations = `package p

type Node struct {
	value int
	next  *Node
}

//civl:func cell(l *Node) bool = owned(l)

//civl:func digit(l *Node) bool = cell(l) && 0 <= l.value && l.value <= 9

//civl:func list(l *Node, n int) bool = n == 0 ? l == nil : owned(l) && list(l.next, n-1)

func pick(n int, a, b *Node) *Node {
	switch {
	case n == 0:
		return a
	case n == 1:
		return b
	case n == 2:
		return &Node{}
	case n == 3:
		return &Node{value: 10, next: &Node{}}
	}
	return nil
}
`

// Each row has spellings of one claim about the pointer P.
func spellings() [][]string {
	return [][]string{
		{"owned(P)", "cell(P)", "P != nil && owned(P)", "owned(P) && P != nil", "(owned(P) || owned(P))",
			"(owned(P) && P.value > 0 || owned(P) && P.value <= 0)", "(forall i in 0..1 :: cell(P))"},
		{"digit(P)", "owned(P) && 0 <= P.value && P.value <= 9", "P != nil && P.value <= 9 && P.value >= 0 && cell(P)"},
		{"(P == nil || owned(P))", "(owned(P) || P == nil)", "(P != nil ==> cell(P))", "(P == nil ? true : owned(P))"},
		{"list(P, 2)", "owned(P) && list(P.next, 1)", "P != nil && P.next != nil && P.next.next == nil && owned(P.next) && owned(P)"},
		{"true", "(owned(P) || true)", "(true || list(P, 1))"},
		{"P != nil", "(P != nil || cell(P))"},
	}
}

// spell writes claims about some pointers as clauses, in any order and on one line or several.
func spell(r *rand.Rand, keyword string, claims []int, pointers ...string) string {
	var parts []string
	for _, i := range r.Perm(len(claims)) {
		row := spellings()[claims[i]]
		parts = append(parts, strings.ReplaceAll(row[r.IntN(len(row))], "P", pointers[i]))
	}
	line := "//civl:" + keyword + " "
	return line + strings.Join(parts, []string{" && ", "\n" + line}[r.IntN(2)]) + "\n"
}

// TestEquivalentContracts puts random claims in all four positions: a function assumes its requires and
// asserts its ensures, and its caller does the reverse.
func TestEquivalentContracts(t *testing.T) {
	const variants = 3
	families := 40
	if os.Getenv("CIVLVET_LONG") != "" {
		families = 500
	}
	bodies := []string{"return a, b", "return b, &Node{}", "return a, a", "a.value = 3; b.value = 10; return a, b", "a.next = nil; return &Node{next: a}, b"}
	checks := []string{"x != y", "x != nil", "x == nil || y == nil || x.value != 10", "x == nil || x.next != y || y == nil"}
	r, source := rand.New(rand.NewPCG(3, 4)), declarations
	for family := range families {
		claim := func() []int { return []int{r.IntN(len(spellings())), r.IntN(len(spellings()))} }
		before, after, body, check := claim(), claim(), bodies[r.IntN(len(bodies))], checks[r.IntN(len(checks))]
		first, second := r.IntN(5), r.IntN(5)
		for variant := range variants {
			id := fmt.Sprintf("%d_%d", family, variant)
			contract := spell(r, "requires", before, "a", "b") + spell(r, "ensures", after, "x", "y")
			source += fmt.Sprintf("\n%sfunc Body%s(a, b *Node) (x, y *Node) { %s }\n", contract, id, body)
			source += fmt.Sprintf("\n//civl:trusted\n%sfunc stub%s(a, b *Node) (x, y *Node) { return }\n", contract, id)
			source += fmt.Sprintf("\n%sfunc Caller%s(a, b *Node) {\n\tx, y := stub%[2]s(pick(%d, a, b), pick(%d, a, b))\n\t//civl:assert %s\n\t_, _ = x, y\n}\n",
				spell(r, "requires", before, "a", "b"), id, first, second, check)
		}
	}
	file := filepath.Join(t.TempDir(), "p.go")
	if err := os.WriteFile(file, []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	pkg, err := lower.NewLoader(lower.Config{}).Load(lower.Source{Path: "p", Files: []string{file}, GoVersion: "go1.24"})
	if err != nil {
		t.Fatal(err)
	}
	e := engine.New("auto")
	defer e.Close()
	opts := modes.NewRewriter().Install(engine.Options{Unwind: 8, Timeout: 2 * time.Minute})
	outcomes, counts := map[string]string{}, map[result.Verdict]int{}
	for _, target := range pkg.Targets(ir.TargetContract) {
		got := e.Check(t.Context(), target, opts)
		var categories []string
		for _, f := range got.Findings {
			categories = append(categories, string(f.Category))
		}
		slices.Sort(categories)
		family, _, _ := strings.Cut(target.Name, "_")
		outcome := fmt.Sprint(got.Verdict, slices.Compact(categories), got.Reason)
		if known, ok := outcomes[family]; ok && known != outcome || got.Reason != "" {
			t.Errorf("%s is %s, and its equivalent %s:\n%s", target.Name, outcome, known, declarationsOf(source, strings.TrimFunc(family, unicode.IsLetter)))
		}
		outcomes[family] = outcome
		counts[got.Verdict]++
	}
	if t.Log(counts); counts[result.Proved] == 0 || counts[result.Violated] == 0 {
		t.Error("the sample lacks a kind of verdict")
	}
}

// declarationsOf returns the functions of one family.
func declarationsOf(source, family string) string {
	return strings.Join(slices.DeleteFunc(strings.Split(source, "\n\n"), func(text string) bool {
		return !strings.Contains(text, "Body"+family+"_") && !strings.Contains(text, "stub"+family+"_")
	}), "\n\n")
}
