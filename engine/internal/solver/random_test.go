package solver

import (
	"os"
	"os/exec"
	"slices"
	"testing"
	"time"

	"github.com/civlvet/civlvet/engine/internal/solver/blast"
	"github.com/civlvet/civlvet/engine/internal/solver/lia"
	"github.com/civlvet/civlvet/engine/internal/solver/sat"
	"github.com/civlvet/civlvet/engine/internal/solver/smtlib"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/engine/internal/term/termtest"
)

func seeds(quick uint64) uint64 {
	if os.Getenv("CIVLVET_LONG") != "" {
		return 15 * quick
	}
	return quick
}

func generator(seed uint64) (*termtest.Generator, []term.Sort) {
	families := [][]term.Sort{
		{term.I8}, {term.U8, term.I8}, {term.I64}, {term.U64, term.I64}, {term.Int, term.I32}, {term.U16, term.I32}, {term.F32, term.I8},
	}
	sorts := families[seed%uint64(len(families))]
	g := termtest.New(seed, sorts...)
	g.Linear = seed%2 == 0
	return g, sorts
}

func openPool(t *testing.T, kind Kind) *Pool {
	if kind == Z3 || kind == CVC5 {
		if _, err := exec.LookPath(string(kind)); err != nil {
			t.Skip(err)
		}
	}
	p := NewPool(kind)
	t.Cleanup(p.Close)
	return p
}

// TestCoresAreExact pins the symbols of random terms. Each core, with no layer
// above it, must allow the true value, and should seldom fail to rule out the others.
func TestCoresAreExact(t *testing.T) {
	for name, newCore := range map[string]func(*term.Table, *sat.Budget) core{
		"lia":   func(tab *term.Table, b *sat.Budget) core { return lia.New(tab, b) },
		"blast": func(tab *term.Table, b *sat.Budget) core { return blast.New(tab, b) },
	} {
		undecided, total := uint64(0), seeds(700)
		for seed := range total {
			g, sorts := generator(seed)
			tab := g.Table
			sample := g.Term(append(sorts, term.Bool)[seed/7%uint64(len(sorts)+1)], 3)
			right := tab.Binary(term.OpSame, sample.Term, sample.Want[0])
			ask := func(goal term.ID) Status {
				s := search{ctx: t.Context(), t: tab}
				return s.consult(newCore(tab, sat.NewBudget(t.Context(), 1<<20)), append(g.Pins(sample.Term, 0), goal)).Status
			}
			if ask(right) == Unsat {
				t.Fatalf("%s, seed %d: %s cannot have its value", name, seed, tab.String(sample.Term))
			}
			if ask(tab.Not(right)) != Unsat {
				undecided++
			}
		}
		t.Logf("%s: %d of %d undecided", name, undecided, total)
		if 5*undecided > total {
			t.Errorf("%s left %d of %d undecided", name, undecided, total)
		}
	}
}

// TestLayersKeepModels asks queries that one of the generator's worlds satisfies.
func TestLayersKeepModels(t *testing.T) {
	pool := openPool(t, Builtin)
	undecided, total := 0, 0
	for seed := range seeds(200) {
		g, _ := generator(seed)
		tab, s := g.Table, pool.Open(g.Table)
		q := Query{Limit: 100 * time.Millisecond}
		for range 8 {
			sample := g.Term(term.Bool, 3+int(seed%3))
			q.Goal = tab.Eq(sample.Term, sample.Want[0])
			answer := s.Check(t.Context(), q)
			q.Known, q.Witness = append(q.Known, q.Goal), answer.Model
			total++
			switch {
			case answer.Status == Unsat, answer.Status == Sat && !answer.Model.Holds(q.Known...):
				t.Fatalf("seed %d: wrong answer (%v) for %s", seed, answer.Status, tab.String(tab.And(q.Known...)))
			case answer.Status == Unknown:
				t.Logf("seed %d: %s", seed, answer.Reason)
				undecided++
			}
		}
	}
	if 20*undecided > total {
		t.Errorf("%d of %d undecided", undecided, total)
	}
}

// TestBuiltinAgreesWithZ3 gives z3 the query as it stands, with none of the layers.
func TestBuiltinAgreesWithZ3(t *testing.T) {
	builtin, z3 := openPool(t, Builtin), openPool(t, Z3)
	agreed, total := map[Status]uint64{}, seeds(60)
	for seed := range total {
		g, _ := generator(seed)
		var conditions []term.ID
		for len(conditions) < 7 {
			c := g.Term(term.Bool, 2+len(conditions)%2).Term
			if !g.Table.IsConst(c) && !slices.Contains(conditions, g.Table.Not(c)) {
				conditions = append(conditions, c)
			}
		}
		got := builtin.Open(g.Table).Check(t.Context(), Query{Known: conditions, Limit: time.Second})
		reference := search{t.Context(), z3, g.Table}
		want, _ := reference.run(attempt{z3.programs()[0], smtlib.Vectors}, conditions, time.Second)
		switch {
		case got.Status == Unknown || want.Status == Unknown:
			t.Logf("seed %d: built-in %v, z3 %v", seed, got.Status, want.Status)
		case got.Status != want.Status:
			t.Fatalf("seed %d: got %v, z3 says %v, for %s", seed, got.Status, want.Status, g.Table.String(g.Table.And(conditions...)))
		default:
			agreed[got.Status]++
		}
	}
	if 10*agreed[Sat] < total || 10*agreed[Unsat] < total {
		t.Errorf("too few of %d were compared: %v", total, agreed)
	}
}

// TestRandomQuantifiers quantifies over a byte, so that the truth can be had by trying every value.
func TestRandomQuantifiers(t *testing.T) {
	pool := openPool(t, Builtin)
	undecided, total := 0, 0
	for seed := range seeds(150) {
		g := termtest.New(seed, term.I8)
		g.Linear = true
		tab, world := g.Table, g.Models[0]
		var facts []term.ID
		for range 3 {
			body := tab.Or(g.Term(term.Bool, 2).Term, g.Term(term.Bool, 2).Term)
			var vars []term.ID
			tab.Symbols(body, func(x term.ID) {
				if tab.Op(x) == term.OpVar && tab.Sort(x) == term.I8 {
					vars = append(vars, x)
				}
			})
			if len(vars) == 0 {
				continue
			}
			if len(vars) > 1 && seed%3 == 0 {
				body = tab.Exists(vars[1], vars[0], tab.Const(term.I8, 20), body)
			}
			lo, hi := term.None, term.None
			if seed%2 == 0 {
				lo, hi = tab.Const(term.I8, 0x90), g.Term(term.I8, 1).Term
			}
			want := true
			for k := range uint64(256) {
				value, m := tab.Const(term.I8, k), world.Clone()
				m.Set(vars[0], tab.Value(value))
				inRange := m.Eval(vars[0]) == value && (lo == term.None || world.Holds(tab.Le(lo, value), tab.Lt(value, hi)))
				want = want && (!inRange || m.Holds(body))
			}
			q := tab.Forall(vars[0], lo, hi, body)
			if got := world.Eval(q); got != tab.Bool(want) {
				t.Fatalf("seed %d: %s is %s, want %v", seed, tab.String(q), tab.String(got), want)
			}
			facts = append(facts, tab.Eq(q, tab.Bool(want)))
		}
		total++
		switch answer := pool.Open(tab).Check(t.Context(), Query{Known: facts, Limit: 200 * time.Millisecond}); {
		case answer.Status == Unsat, answer.Status == Sat && !answer.Model.Holds(facts...):
			t.Fatalf("seed %d: wrong answer (%v) for %s", seed, answer.Status, tab.String(tab.And(facts...)))
		case answer.Status == Unknown:
			undecided++
		}
	}
	t.Logf("%d of %d undecided", undecided, total)
	if 10*undecided > total {
		t.Errorf("%d of %d undecided", undecided, total)
	}
}

func TestFloatBoundsHold(t *testing.T) {
	derived := 0
	for seed := range seeds(1500) {
		g := termtest.New(seed, term.F64, term.F32, term.I32)
		tab := g.Table
		var conditions []term.ID
		for i := range 12 {
			s := []term.Sort{term.F64, term.F32, term.I32}[i%3]
			c := tab.Binary([]term.Op{term.OpLt, term.OpLe, term.OpEq, term.OpLe}[i%4], g.Term(s, i/4).Term, g.Term(s, i/4).Term)
			conditions = append(conditions, tab.Eq(c, g.Models[0].Eval(c)))
		}
		for _, c := range floatBounds(tab, conditions, tab.Below(conditions, nil)) {
			if derived++; !g.Models[0].Holds(c) {
				t.Fatalf("seed %d: %s does not follow from %s", seed, tab.String(c), tab.String(tab.And(conditions...)))
			}
		}
	}
	if derived == 0 {
		t.Error("no bound was derived")
	}
}
