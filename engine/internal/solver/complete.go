package solver

import "github.com/civlvet/civlvet/engine/internal/term"

// extend returns m with each function taking, where m says nothing, a value that it has somewhere.
func (g *grounding) extend(m *term.Model) *term.Model {
	extended := m.Clone()
	for f, calls := range g.calls {
		v, _ := m.Value(calls[len(calls)-1])
		extended.SetElsewhere(f, v)
	}
	return extended
}

// maxListed is the longest range that is gone through element by element.
const maxListed = 1024

// rangeIn returns the first value of p in m and the number of values, or 0 if there are too many to list.
func (p *proxy) rangeIn(m *term.Model) (first, length uint64) {
	lo, bounded := m.Value(p.Lo)
	hi, _ := m.Value(p.Hi)
	if !bounded || hi.Bits-lo.Bits > maxListed {
		return 0, 0
	}
	return lo.Bits, hi.Bits - lo.Bits
}

// fill returns m with each element of a range that m says nothing of equal to
// the one before it. Unlike extend, that keeps a sorted slice sorted.
func (g *grounding) fill(m *term.Model) *term.Model {
	t, filled := g.t, m.Clone()
	for _, p := range g.proxies {
		if !m.Holds(p.variable) {
			continue
		}
		first, length := p.rangeIn(m)
		for _, tr := range p.triggers {
			var previous term.Value
			for k := first; k != first+length && t.Op(tr.use) == term.OpApply; k++ {
				call := t.Substitute(tr.use, map[term.ID]term.ID{p.Var: t.Const(t.Sort(p.Var), k)})
				if !t.Closed(call) {
					break
				}
				if k != first && !filled.IsSetAt(call) {
					filled.SetSymbol(call, previous)
				}
				previous, _ = filled.Value(call)
			}
		}
	}
	return filled
}
