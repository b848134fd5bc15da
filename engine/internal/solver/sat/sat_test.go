package sat

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestAgreesWithEnumeration(t *testing.T) {
	const vars = 10
	random := rand.New(rand.NewPCG(1, 1))
	seen := map[Status]int{}
	for range 300 {
		s := New(NewBudget(t.Context(), 1<<30), nil)
		var lits []Lit
		for range vars {
			lits = append(lits, s.NewLit())
		}
		var clauses [][]Lit
		satisfied := func(value func(Lit) bool) bool {
			return !slices.ContainsFunc(clauses, func(c []Lit) bool { return !slices.ContainsFunc(c, value) })
		}
		for range 2 { // the second batch is added to a solver that has already answered
			for range 22 {
				clause := make([]Lit, 3)
				for i := range clause {
					clause[i] = lits[random.IntN(vars)] ^ Lit(random.IntN(2))
				}
				clauses = append(clauses, clause)
				s.Add(clause...)
			}
			want := Unsat
			for bits := 0; bits < 2<<vars && want == Unsat; bits += 2 {
				if satisfied(func(l Lit) bool { return bits>>l.Var()&1 == 1 != l.Negated() }) {
					want = Sat
				}
			}
			if got := s.Solve(); got != want || got == Sat && !satisfied(s.Value) {
				t.Fatalf("got %v, want %v with a model that holds, for %v", got, want, clauses)
			}
			seen[want]++
		}
	}
	if seen[Sat] == 0 || seen[Unsat] == 0 {
		t.Errorf("the answers were %v", seen)
	}
}

func pigeons(budget *Budget, birds, holes int) Status {
	s := New(budget, nil)
	var placed [][]Lit
	for range birds {
		row := make([]Lit, holes)
		for hole := range row {
			row[hole] = s.NewLit()
			for _, other := range placed {
				s.Add(row[hole].Not(), other[hole].Not())
			}
		}
		s.Add(row...)
		placed = append(placed, row)
	}
	return s.Solve()
}

func TestPigeons(t *testing.T) {
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for _, c := range []struct {
		name         string
		budget       *Budget
		birds, holes int
		want         Status
	}{
		{"fit", NewBudget(t.Context(), 1<<30), 9, 9, Sat},
		{"too many, past forgetting clauses", NewBudget(t.Context(), 1<<30), 8, 7, Unsat},
		{"out of steps", NewBudget(t.Context(), 1<<16), 20, 19, Unknown},
		{"cancelled", NewBudget(cancelled, 1<<62), 20, 19, Unknown},
	} {
		if got := pigeons(c.budget, c.birds, c.holes); got != c.want {
			t.Errorf("%s: got %v, want %v", c.name, got, c.want)
		}
	}
}
