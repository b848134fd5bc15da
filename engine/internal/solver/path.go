package solver

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/term"
)

// A path is the latest path condition, taken apart. Successive queries share
// most of theirs, so only the end that differs is indexed anew.
type path struct {
	known []term.ID
	parts []term.ID // the conjuncts of known
	ends  []int     // the length of parts before each of known was added
	// about lists the parts by their subject, which is their newest variable or application.
	about  map[term.ID][]term.ID
	lemmas []lemma
}

// A lemma is a comparison that has been shown to follow from the first so many known conditions.
type lemma struct {
	fact  term.ID
	needs int
}

// maxLemmas is how many of the latest lemmas are offered to a search.
const maxLemmas = 64

// noteRefuted keeps what a refuted goal teaches. Each turn of an unrolled loop
// then starts from the bounds that were proved for the turns before.
func (s *Solver) noteRefuted(goal term.ID) {
	for _, fact := range conjuncts(s.t, s.t.Not(goal)) {
		if s.comparands(fact) != nil {
			s.path.lemmas = append(s.path.lemmas, lemma{fact, len(s.path.known)})
		}
	}
}

// comparands returns the two sides of an inequality of integers, or nil.
func (s *Solver) comparands(c term.ID) []term.ID {
	c = positiveForm(s.t, c)
	if args := s.t.Args(c); s.t.Op(c) == term.OpLt && s.t.Sort(args[0]).Integer() {
		return args
	}
	return nil
}

// withLemmas adds the lemmas that speak only of terms that the conditions have.
func (s *Solver) withLemmas(conditions []term.ID) []term.ID {
	lemmas := s.path.lemmas[max(0, len(s.path.lemmas)-maxLemmas):]
	if len(lemmas) == 0 {
		return conditions
	}
	terms := s.t.Below(conditions, nil)
	isNew := func(a term.Addend) bool {
		_, found := slices.BinarySearch(terms, a.Atom)
		return !found
	}
	conditions = slices.Clip(conditions)
	for _, l := range lemmas {
		if sides := s.comparands(l.fact); !slices.ContainsFunc(append(s.t.Linear(sides[0]).Addends, s.t.Linear(sides[1]).Addends...), isNew) {
			conditions = append(conditions, l.fact)
		}
	}
	return conditions
}

func (s *Solver) follow(known []term.ID) {
	p := &s.path
	shared := 0
	for shared < min(len(known), len(p.known)) && known[shared] == p.known[shared] {
		shared++
	}
	if shared < len(p.known) {
		for _, part := range p.parts[p.ends[shared]:] {
			subject := s.footprintOf(part).subject
			p.about[subject] = p.about[subject][:len(p.about[subject])-1]
		}
		for len(p.lemmas) > 0 && p.lemmas[len(p.lemmas)-1].needs > shared {
			p.lemmas = p.lemmas[:len(p.lemmas)-1]
		}
		p.known, p.parts, p.ends = p.known[:shared], p.parts[:p.ends[shared]], p.ends[:shared]
	}
	for _, c := range known[shared:] {
		p.known, p.ends = append(p.known, c), append(p.ends, len(p.parts))
		for _, part := range conjuncts(s.t, c) {
			subject := s.footprintOf(part).subject
			p.parts, p.about[subject] = append(p.parts, part), append(p.about[subject], part)
		}
	}
}

const (
	// longPath is the number of parts from which it pays to try a few of them first.
	longPath = 32
	// maxPerSubject is how many of the first, and of the last, parts about one subject are near.
	maxPerSubject = 4
	// termsPerGoal and termsPerPart limit how much of each condition is in a sketch.
	termsPerGoal, termsPerPart = 40, 16
)

// A sketch is the top of the goals and of a few parts of the path. What lies
// deeper is left unknown, so it takes the same time however long the program.
type sketch struct {
	conditions []term.ID
	terms      []term.ID
	opened     map[term.ID]bool // false for a term whose operands are left out
}

// sketch returns what is likeliest to be enough to refute the goals: the parts
// about their variables and applications, and so on backwards.
func (s *Solver) sketch(goals []term.ID) (k sketch, truncated bool) {
	k.opened = map[term.ID]bool{}
	for _, goal := range goals[:min(len(goals), longPath)] {
		truncated = k.add(s.t, goal, termsPerGoal) || truncated
	}
	for i := 0; i < len(k.terms) && len(k.conditions) < longPath; i++ {
		parts := s.path.about[k.terms[i]]
		first := min(len(parts), maxPerSubject)
		for _, part := range slices.Concat(parts[:first], parts[max(first, len(parts)-maxPerSubject):]) {
			k.add(s.t, part, termsPerPart)
		}
	}
	slices.Sort(k.terms)
	return k, truncated
}

// add takes in a condition, breadth first, and reports whether some of it was left out.
func (k *sketch) add(t *term.Table, condition term.ID, limit int) (truncated bool) {
	if t.Quantified(condition) {
		return false
	}
	k.conditions = append(k.conditions, condition)
	for pending := []term.ID{condition}; len(pending) > 0; pending = pending[1:] {
		x := pending[0]
		opened, met := k.opened[x]
		if !met {
			k.terms = append(k.terms, x)
		}
		switch {
		case opened:
		case len(t.Args(x)) > 0 && limit <= 0:
			k.opened[x], truncated = false, true
		default:
			k.opened[x] = true
			limit--
			pending = t.AppendOperands(pending, x)
		}
	}
	return truncated
}
