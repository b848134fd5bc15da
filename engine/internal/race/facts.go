package race

import "github.com/civlvet/civlvet/engine/internal/hashset"

// Usage records how each class of cell has been accessed in any execution. Cells
// whose accesses never conflict, such as variables that are only read, yield no facts.
type Usage struct {
	uses      map[classCell]*use
	contended int
}

type classCell struct {
	class  Class
	offset int64
}

type use struct {
	kinds     uint8
	contended bool
}

// NewUsage returns the usage of a program that has not run.
func NewUsage() *Usage { return &Usage{uses: map[classCell]*use{}} }

// Contended counts the classes that yield facts. When it grows, states that were
// matched earlier were matched on too little.
func (u *Usage) Contended() int { return u.contended }

func (u *Usage) of(class Class, offset int64) *use {
	key := classCell{class, offset}
	if u.uses[key] == nil {
		u.uses[key] = &use{}
	}
	return u.uses[key]
}

// note adds an access, and reports whether the class is contended.
func (u *Usage) note(use *use, kind Kind) bool {
	use.kinds |= 1 << kind
	const mixed = 1<<AtomicWrite | 1<<Read
	if !use.contended && (kind == Write || use.kinds&mixed == mixed) {
		use.contended = true
		u.contended++
	}
	return use.contended
}

// A Naming gives the parts of a state names that do not depend on how it was reached.
type Naming interface {
	// Processes lists the live processes in canonical order.
	Processes() []int32
	// Awaited returns the cell that the i-th process must acquire before it does anything else, if any.
	Awaited(i int) (Cell, bool)
	// Object returns an object's name, or 0 if it is garbage, and who can reach it: bit i
	// stands for the i-th process, and the last bit also for all later ones.
	Object(id uint32) (name uint64, reachers uint64)
}

// A Fact is about a past access that may yet race. One with the same Key and no more
// Ignorant processes can lead to no other race.
type Fact struct {
	Key      uint64 // a hash of the access and of the cells that know of it
	Ignorant uint64 // processes, as in [Naming]
}

// A knower is a clock that a cell holds, with its name.
type knower struct {
	clock clock
	name  uint64
}

type scratch struct {
	processes [][2]clock // what each knows, and is sure to learn next
	knowers   []knower
	facts     []Fact
}

// Facts returns those of the present state. The result is valid until the next call.
func (d *Detector) Facts(names Naming) []Fact {
	s := &d.scratch
	s.facts, s.knowers, s.processes = s.facts[:0], s.knowers[:0], s.processes[:0]
	if len(d.watched) == 0 {
		return nil
	}
	for i, id := range names.Processes() {
		var known [2]clock
		if p := d.processes[id]; p != nil {
			known[0] = p.clock
		}
		if at, waits := names.Awaited(i); waits && d.cells[at] != nil {
			known[1] = d.cells[at].released
		}
		s.processes = append(s.processes, known)
	}
	d.holders = retain(d.holders, func(c *cell) bool {
		name, _ := names.Object(c.Object)
		if name != 0 {
			s.addHolder(c, hashset.Mix(name, uint64(c.Offset)))
		}
		return name != 0
	})
	d.watched = retain(d.watched, func(c *cell) bool {
		name, reachers := names.Object(c.Object)
		open := false
		for _, r := range c.records {
			if name != 0 && s.addFact(r, name, reachers) {
				open = true
			}
		}
		if !open {
			d.edit(c).watched = false
		}
		return open
	})
	return s.facts
}

func (s *scratch) addHolder(c *cell, name uint64) {
	s.knowers = append(s.knowers, knower{c.released, name})
	for i, known := range c.items {
		s.knowers = append(s.knowers, knower{known, hashset.Mix(name, uint64(2*(len(c.items)-i)))})
	}
	for i, known := range c.vacated {
		s.knowers = append(s.knowers, knower{known, hashset.Mix(name, uint64(2*(len(c.vacated)-i)+1))})
	}
}

// addFact adds the fact about r, unless all who can reach its object know of it: they
// pass that on with any reference. It reports whether some process does not know.
func (s *scratch) addFact(r record, object, reachers uint64) (open bool) {
	const last = 63
	var known, ignorant uint64
	for i, p := range s.processes {
		if r.epoch > p[0].at(r.slot) && r.epoch > p[1].at(r.slot) {
			ignorant |= 1 << min(i, last)
		} else if i >= last {
			known += hashset.Mix(0, uint64(i))
		}
	}
	if ignorant&reachers == 0 {
		return ignorant != 0
	}
	for _, k := range s.knowers {
		if r.epoch <= k.clock.at(r.slot) {
			known += k.name
		}
	}
	place := hashset.Mix(object+uint64(r.to-r.from)<<41, uint64(r.from))
	s.facts = append(s.facts, Fact{hashset.Mix(place+uint64(r.Kind), known), ignorant})
	return true
}

// retain filters a list without modifying it.
func retain(cells []*cell, keep func(*cell) bool) []*cell {
	for i, c := range cells {
		if keep(c) {
			continue
		}
		kept := append(make([]*cell, 0, len(cells)), cells[:i]...)
		for _, c := range cells[i+1:] {
			if keep(c) {
				kept = append(kept, c)
			}
		}
		return kept
	}
	return cells
}
