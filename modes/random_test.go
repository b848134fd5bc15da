package modes_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/civlvet/civlvet/engine/result"
	"github.com/civlvet/civlvet/ir"
)

// A toy is a random machine, small enough to be searched by brute force. Its fields stay below toyValues.
type toy struct {
	start   toyState
	methods []toyMethod
	// The invariant forbids two fields to have these values at once, and a mode asks the same of two others.
	forbidden, watched [2]toyTest
	// A counter that nothing reads leaves only induction to prove anything.
	counts bool
}

const toyValues = 4

type toyState [3]int

type toyTest struct{ field, value int }

// A toyMethod requires that a test fails, and then sets some fields at once.
type toyMethod struct {
	unless  toyTest
	updates []toyUpdate
}

// A toyUpdate sets a field to (the field from + plus + the argument if withArg) % modulus.
type toyUpdate struct {
	field, from, plus, modulus int
	withArg                    bool
}

func randomToy(r *rand.Rand) toy {
	test := func() toyTest { return toyTest{r.IntN(3), r.IntN(toyValues)} }
	m := toy{counts: r.IntN(2) == 0}
	m.start[2] = r.IntN(2)
	for range 2 + r.IntN(2) {
		method := toyMethod{unless: toyTest{r.IntN(3), 1 + r.IntN(3)}}
		for _, field := range r.Perm(3)[:1+r.IntN(2)] {
			method.updates = append(method.updates, toyUpdate{field, r.IntN(3), r.IntN(2), 2 + r.IntN(3), r.IntN(4) == 0})
		}
		m.methods = append(m.methods, method)
	}
	// The cases of interest are those that are far away, and those that are never reached.
	choose := func(reachable bool) (best [2]toyTest) {
		for range 30 {
			tests := [2]toyTest{test(), test()}
			if d := m.distance(tests); reachable && d > m.distance(best) || !reachable && d < 0 && tests[0].field != tests[1].field {
				best = tests
			}
		}
		return best
	}
	m.forbidden, m.watched = choose(r.IntN(3) == 0), choose(r.IntN(2) == 0)
	return m
}

func (m toy) source(name string) string {
	var b strings.Builder
	both := func(receiver string, tests [2]toyTest) string {
		return fmt.Sprintf("%[1]s.f%[2]d == %[3]d && %[1]s.f%[4]d == %[5]d", receiver, tests[0].field, tests[0].value, tests[1].field, tests[1].value)
	}
	fmt.Fprintf(&b, "\n//civl:machine New%[1]s\n//civl:invariant !(%[2]s)\ntype %[1]s struct { f0, f1, f2 uint8; calls int }\n", name, both("self", m.forbidden))
	fmt.Fprintf(&b, "\nfunc New%[1]s() *%[1]s { return &%[1]s{f2: %[2]d} }\n", name, m.start[2])
	fmt.Fprintf(&b, "\n//civl:mode any requires true\n//civl:mode watched requires %s\nfunc (m *%s) Look() {}\n", both("m", m.watched), name)
	for i, method := range m.methods {
		var lhs, rhs []string
		for _, u := range method.updates {
			arg := ""
			if u.withArg {
				arg = "+arg"
			}
			lhs, rhs = append(lhs, fmt.Sprintf("m.f%d", u.field)), append(rhs, fmt.Sprintf("(m.f%d+%d%s)%%%d", u.from, u.plus, arg, u.modulus))
		}
		if m.counts && i == 0 {
			lhs, rhs = append(lhs, "m.calls"), append(rhs, "m.calls+1")
		}
		fmt.Fprintf(&b, "\n//civl:requires arg < 2 && m.f%d != %d\nfunc (m *%s) M%d(arg uint8) { %s = %s }\n",
			method.unless.field, method.unless.value, name, i, strings.Join(lhs, ", "), strings.Join(rhs, ", "))
	}
	return b.String()
}

// distance returns the fewest calls after which both tests pass, or -1.
func (m toy) distance(tests [2]toyTest) int {
	depth := map[toyState]int{m.start: 0}
	for queue := []toyState{m.start}; len(queue) > 0; queue = queue[1:] {
		s := queue[0]
		if s[tests[0].field] == tests[0].value && s[tests[1].field] == tests[1].value {
			return depth[s]
		}
		for _, method := range m.methods {
			for arg := 0; arg < 2 && s[method.unless.field] != method.unless.value; arg++ {
				next := s
				for _, u := range method.updates {
					if next[u.field] = (s[u.from] + u.plus) % u.modulus; u.withArg {
						next[u.field] = (s[u.from] + u.plus + arg) % u.modulus
					}
				}
				if _, seen := depth[next]; !seen {
					depth[next], queue = depth[s]+1, append(queue, next)
				}
			}
		}
	}
	return -1
}

func TestMachinesAgreeWithBruteForce(t *testing.T) {
	toys := make([]toy, 24)
	if os.Getenv("CIVLVET_LONG") != "" {
		toys = make([]toy, 200)
	}
	r, source := rand.New(rand.NewPCG(1, 2)), ""
	for i := range toys {
		toys[i] = randomToy(r)
		source += toys[i].source(fmt.Sprint("Toy", i))
	}
	b, verdicts := load(t, source), map[result.Verdict]int{}
	for i, m := range toys {
		name := fmt.Sprint("Toy", i)
		got, toFailure, toMode := b.machine(name), m.distance(m.forbidden), m.distance(m.watched)
		verdicts[got.Verdict]++
		var ok bool
		switch {
		case toFailure >= 0:
			ok = got.Verdict == result.Violated && len(got.Findings[0].Example.Calls) == 1+toFailure
		case m.counts && got.Verdict == result.Bounded:
			ok = true
		case toMode < 0:
			ok = got.Verdict == result.Invalid && got.Findings[0].Category == ir.CatModeUnreachable
		default:
			ok = got.Verdict == result.Proved && len(got.Witnesses[1].Example.Calls) == 2+toMode
		}
		if !ok {
			t.Errorf("%s is %s %s, but its failure is %d calls away and its mode %d:\n%s", name, got.Verdict, got.Reason, toFailure, toMode, m.source(name))
		}
	}
	if t.Log(verdicts); verdicts[result.Proved] == 0 || verdicts[result.Violated] == 0 || verdicts[result.Invalid] == 0 {
		t.Error("the sample lacks a kind of verdict")
	}
}
