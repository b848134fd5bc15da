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
	about map[term.ID][]term.ID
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
)

// near returns a few parts of the path that are likely to be enough to refute
// the goals: those about their variables and applications, and so on backwards.
func (s *Solver) near(goals []term.ID) []term.ID {
	found := slices.Clone(goals)
	seen := map[term.ID]bool{}
	for i := 0; i < len(found) && len(found) < longPath; i++ {
		s.t.Symbols(found[i], func(x term.ID) {
			if parts := s.path.about[x]; !seen[x] && len(parts) > 0 {
				seen[x] = true
				first := min(len(parts), maxPerSubject)
				found = append(append(found, parts[:first]...), parts[max(first, len(parts)-maxPerSubject):]...)
			}
		})
	}
	return found[len(goals):]
}
