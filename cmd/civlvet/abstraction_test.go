package main

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/engine/result"
)

// Inferred invariants and callees' contracts stand for many executions. Whatever a program
// is seen to do natively, they must leave possible. The programs are loops that run longer than -unwind.

const abstractionPrelude = `package main

import (
	"errors"
	"strings"
)

var _ strings.Builder

type node struct {
	v    int
	next *node
}

type fault struct{ code int }

func (f *fault) Error() string { return "fault" }

type box struct {
	n    int
	text string
	list []int
	p    *int
	err  error
}

var (
	errFixed = errors.New("fixed")
	global   int
	shared   = &node{v: 7}
)

func one() int { return 1 }
func two() int { return 2 }

//civl:ensures result == e
func same(e error) error { return e }

//civl:ensures result == a || result == b
func either(a, b *int, first bool) *int {
	if first {
		return a
	}
	return b
}

//civl:requires b != nil
//civl:ensures b.n == old(b.n)+1
func bump(b *box) { b.n++; b.text += "b"; global++ }

//civl:requires b != nil
//civl:assigns b.p, b.err
//civl:ensures b.n == old(b.n)
func keep(b *box, p *int, err error) { b.p, b.err = p, err }

//civl:ensures len(result) == len(s)+1
func push(s []int, v int) []int { return append(s, v) }

//civl:ensures result != nil
func link(n *node) *node { return &node{v: 1, next: n} }

//civl:requires f != nil
//civl:assigns nothing
//civl:ensures true
func apply(f func()) { f() }

//civl:ensures result != nil
func lookUp() *node { return shared }

func truth(b bool) int {
	if b {
		return 1
	}
	return 0
}
`

const abstractionLocals = `	var (
		x, y, state int
		flag        bool
		text, rest  = "", "abcdefghijklmnopqrstuvwxyz"
		list, alias []int
		array       [4]int
		counts      = map[int]int{}
		p           = &x
		head        *node
		err         error
		value       any
		f           = one
		b           box
		builder     strings.Builder
	)
	global, shared.v = 0, 7
	_, _, _, _, _, _, _, _, _ = x, y, state, flag, text, rest, list, alias, array
	_, _, _, _, _, _, _, _ = counts, p, head, err, value, f, b, &builder
`

// Each aspect has statements that change something, and integers that tell of it.
func abstractionAspects() [][2][]string {
	return [][2][]string{
		{{"x++", "y += 2", "x, y = y, x", "y = i", "x -= y"}, {"x", "y", "x-y"}},
		{{"state = 1", "state = 2", "flag = !flag", "flag = true", "state = n"}, {"state", "truth(flag)"}},
		{{`text += "a"`, "text = rest", "rest = rest[min(1, len(rest)):]", `text = "z"`, `text = ""`}, {"len(text)", "len(rest)", `truth(text == "z")`, `truth(text == rest)`}},
		{{"list = append(list, i)", "list = push(list, i)", "alias = list", "list = list[:len(list)/2]", "list = nil", "list = array[:2]", "clear(alias)", "array[i&3]++", "list = make([]int, 3)"},
			{"len(list)", "len(alias)", "truth(list == nil)", "array[1]", "array[2]", "truth(len(list) > 0 && list[len(list)-1] > 0)"}},
		{{"counts[i]++", "counts[0]++", "delete(counts, i-1)", "counts = map[int]int{1: 1}"}, {"len(counts)", "counts[0]", "counts[1]"}},
		{{"p = &y", "p = &x", "*p++", "p = new(int)", "p = &array[i&3]", "p = either(p, &b.n, flag)", "p = &global", "p = &shared.v"},
			{"x", "y", "*p", "truth(p == &y)", "b.n", "array[3]", "global", "shared.v"}},
		{{"head = &node{i, head}", "head = link(head)", "head = lookUp()", "if head != nil { head.v++ }", "if head != nil { head = head.next }"},
			{"truth(head == nil)", "truth(head == shared)", "shared.v", "truth(head != nil && head.next != nil)"}},
		{{"err = errFixed", "err = &fault{i}", "err = same(err)", "err = nil", "value = i", "value = err", `value = "s"`},
			{"truth(err == nil)", "truth(err == errFixed)", "truth(value == 11)", "truth(value == any(err))", `truth(value == "s")`}},
		{{"f = two", "f = func() int { x++; return x }", "y += f()", "apply(func() { x++ })"}, {"f()", "x", "y"}},
		{{"bump(&b)", "keep(&b, &x, errFixed)", "keep(&b, nil, &fault{})", "if b.p != nil { *b.p++ }", "b.list = append(b.list, 1)"},
			{"b.n", "len(b.text)", "global", "x", "truth(b.err == errFixed)", "truth(b.p == &x)", "len(b.list)"}},
		{{"builder.WriteByte('a')", `builder.WriteString("bc")`, "builder.Reset()"}, {"builder.Len()", "len(builder.String())"}},
	}
}

func randomLoop(seed uint64) (body string) {
	random := rand.New(rand.NewPCG(seed, 1))
	pick := func(from ...string) string { return from[random.IntN(len(from))] }
	aspects := abstractionAspects()
	main, other := aspects[random.IntN(len(aspects))], aspects[random.IntN(len(aspects))]
	statements := func(n int) (text string) {
		for range n {
			statement := pick(pick(main[0]...), pick(main[0]...), pick(other[0]...))
			text += fmt.Sprintf(pick("%s\n", "%s\n", "if i == 10 { %s }\n", "if i%%2 == 0 { %s }\n", "if i > 9 { %s }\n"), statement)
		}
		return text
	}
	before := "{\ni := 0\n_ = i\n" + statements(random.IntN(2)) + "}\n"
	loop := pick("for i := 0; i < n; i++ {\n", "for i := range n {\n_ = i\n") + statements(1+random.IntN(3)) + "}\n"
	after := "{\ni := n\n_ = i\n" + statements(random.IntN(2)) + "}\n"
	return abstractionLocals + before + loop + after + "return " + pick(main[1]...) + "\n"
}

func TestAbstractionsCoverRealExecutions(t *testing.T) {
	const iterations = 12
	programs := 120
	if os.Getenv("CIVLVET_LONG") != "" {
		programs = 3000
	}
	source := func(contract func(seed int) string) string {
		var text, calls strings.Builder
		for seed := range programs {
			fmt.Fprintf(&text, "%sfunc F%d(n int) int {\n%s}\n\n", contract(seed), seed, randomLoop(uint64(seed)))
			fmt.Fprintf(&calls, "println(F%d(%d))\n", seed, iterations)
		}
		return abstractionPrelude + text.String() + "func main() {\n" + calls.String() + "}\n"
	}
	dir := newModule(t, "main.go", source(func(int) string { return "" }))
	native := run(t, dir, "go", "run", ".")
	results := strings.Fields(native.stderr)
	if native.status != 0 || len(results) != programs {
		t.Fatal(native.stderr)
	}
	write(t, dir, "main.go", source(func(seed int) string {
		return fmt.Sprintf("//civl:ensures n != %d || result != %s\n", iterations, results[seed])
	}))
	targets := verdicts(t, dir, "-cache=false", "-unwind=2", "-timeout=3s", "-run=^F", ".").Targets
	if len(targets) != programs {
		t.Fatalf("%d verdicts on %d programs", len(targets), programs)
	}
	for _, target := range targets {
		var seed uint64
		if _, err := fmt.Sscanf(target.Name, "F%d", &seed); err != nil {
			t.Fatal(err)
		}
		if target.Verdict == result.Proved || target.Verdict == result.Invalid || strings.Contains(target.Reason, "internal error") {
			t.Errorf("%s returns %s, and is %s %s:\n%s", target.Name, results[seed], target.Verdict, target.Reason,
				strings.TrimPrefix(randomLoop(seed), abstractionLocals))
		}
	}
}
