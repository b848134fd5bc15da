package exec

import (
	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/term"
	"github.com/civlvet/civlvet/ir"
)

// maxExpandedBytes is the longest string that is compared byte by byte rather than under a quantifier.
const maxExpandedBytes = 64

func (m *Machine) bytes() *code.Layout { return m.strings.class }

func (m *Machine) newText(text string) *Object {
	return &Object{kind: kindString, class: m.bytes(), words: intCell(int64(len(text))), text: text}
}

func (m *Machine) stringConstant(s *State, x *code.Extra) objID {
	l := linkAt(s, x)
	if l.id == 0 && x.Text != "" {
		if m.texts[x.Text] == 0 {
			m.texts[x.Text] = m.addStatic(m.newText(x.Text))
		}
		l.id = m.texts[x.Text]
	}
	return l.id
}

func (m *Machine) setString(s *State, dst []Cell, text string) {
	clear(dst[:code.LenWord+1])
	if m.spend(len(text)); text != "" {
		dst[code.ObjWord], dst[code.LenWord] = intCell(m.allocate(s, m.newText(text))), intCell(int64(len(text)))
	}
}

// text returns the bytes of a string or a slice of bytes, if they are all concrete.
func (m *Machine) text(s *State, str []Cell) (string, bool) {
	if str[code.LenWord].is(0) {
		return "", true
	}
	if !allConcrete(str[:code.LenWord+1]) || !isObject(str[code.ObjWord].int()) {
		return "", false
	}
	o, off, n := m.existing(s, str[code.ObjWord].int()), str[code.OffWord].int(), str[code.LenWord].int()
	switch {
	case off < 0 || n < 0 || n > maxDenseWords*16:
		return "", false
	case off+n <= int64(len(o.text)):
		return o.text[off : off+n], true
	}
	text := make([]byte, n)
	for i := range n {
		c := o.at(off + i)
		if o.log != nil {
			c = m.cell(m.byteAt(s, str, m.t.Int64(i)))
		}
		if !c.concrete() {
			return "", false
		}
		text[i] = byte(c.Bits)
	}
	return string(text), true
}

func (m *Machine) byteAt(s *State, str []Cell, i term.ID) term.ID {
	var b [1]Cell
	if len(m.sites(s, str[code.ObjWord], Cell{})) > 0 {
		m.read(s, b[:], str[code.ObjWord], m.sum(str[code.OffWord], m.cell(i)), m.bytes(), code.InputArbitrary)
	}
	return m.term(b[0], term.U8)
}

func (m *Machine) concat(s *State, dst, a, b []Cell) {
	x, xKnown := m.text(s, a)
	y, yKnown := m.text(s, b)
	switch {
	case xKnown && x == "":
		copy(dst, b[:code.LenWord+1])
	case yKnown && y == "":
		copy(dst, a[:code.LenWord+1])
	case xKnown && yKnown:
		m.setString(s, dst, x+y)
	default:
		m.joinBytes(s, dst, kindString, a, b)
	}
}

// joinBytes sets the first three words of dst to a new object that holds some strings or slices of bytes, end to end.
func (m *Machine) joinBytes(s *State, dst []Cell, kind objectKind, parts ...[]Cell) {
	var total Cell
	for _, part := range parts {
		total = m.sum(total, part[code.LenWord])
	}
	if len(parts) > 1 {
		m.assumeAllocatable(s, total, m.bytes())
	}
	id := m.allocate(s, m.newArray(m.bytes(), total))
	to := []Cell{intCell(id), {}}
	for _, part := range parts {
		m.move(s, to, part, part[code.LenWord], m.bytes())
		to[code.OffWord] = m.sum(to[code.OffWord], part[code.LenWord])
	}
	m.writable(s, id).kind = kind
	dst[code.ObjWord], dst[code.OffWord], dst[code.LenWord] = intCell(id), Cell{}, total
}

func (m *Machine) stringToBytes(s *State, dst, str []Cell) {
	m.joinBytes(s, dst, kindMemory, str)
	if dst[code.CapWord] = dst[code.LenWord]; !dst[code.LenWord].concrete() {
		dst[code.CapWord] = m.grownCapacity(dst[code.LenWord], Cell{}, m.bytes())
		m.writable(s, dst[code.ObjWord].int()).words = dst[code.CapWord]
	}
}

func (m *Machine) bytesToString(s *State, dst, slice []Cell) {
	m.observe(s, slice[code.ObjWord], slice[code.OffWord], slice[code.LenWord], false)
	if text, ok := m.text(s, slice); ok {
		m.setString(s, dst, text)
	} else {
		m.joinBytes(s, dst, kindString, slice)
	}
}

// forEachIndex is whether a test holds at every index below n.
func (m *Machine) forEachIndex(n Cell, test func(i term.ID) term.ID) term.ID {
	t := m.t
	_, most := m.bounds(n)
	if most > maxExpandedBytes && !n.concrete() {
		i := t.VarIn("i", term.I64, 0, most-1)
		return t.Forall(i, t.Int64(0), n.Sym, test(i))
	}
	var conds []term.ID
	for i := range most {
		m.tick()
		c := t.Implies(t.Lt(t.Int64(i), m.word(n)), test(t.Int64(i)))
		if c == term.False {
			return c
		}
		conds = append(conds, c)
	}
	return t.And(conds...)
}

// shorter returns the length, of two, that is known to be the smaller.
func (m *Machine) shorter(a, b Cell) Cell {
	_, mostA := m.bounds(a)
	if _, mostB := m.bounds(b); b.concrete() || !a.concrete() && mostB < mostA {
		return b
	}
	return a
}

func (m *Machine) equalStrings(s *State, a, b []Cell) term.ID {
	sameLen := m.sameWord(a[code.LenWord], b[code.LenWord])
	if sameLen == term.False || a[code.ObjWord] == b[code.ObjWord] && a[code.OffWord] == b[code.OffWord] {
		return sameLen
	}
	if x, ok := m.text(s, a); ok {
		if y, ok := m.text(s, b); ok {
			return m.t.Bool(x == y)
		}
	}
	if m.isWhole(a) && m.isWhole(b) && len(m.bound) == 0 {
		x, y := m.word(a[code.ObjWord]), m.word(b[code.ObjWord])
		m.distinguish(s, x, y)
		return m.t.Eq(x, y)
	}
	return m.t.And(sameLen, m.forEachIndex(m.shorter(a[code.LenWord], b[code.LenWord]), func(i term.ID) term.ID {
		return m.t.Eq(m.byteAt(s, a, i), m.byteAt(s, b, i))
	}))
}

// isWhole reports whether a string is all of an object in the region of strings. Strings have no
// identity, so equal ones may as well be one object there: ids can be compared in place of bytes.
func (m *Machine) isWhole(str []Cell) bool {
	obj := str[code.ObjWord]
	return !obj.concrete() && m.t.Op(obj.Sym) != term.OpIte && m.regionOf(obj.Sym) == m.strings &&
		toLeaf(str, m.layout(ir.String)) == m.wholeString(obj.Sym)
}

// distinguish adds the axiom that two objects in the region of strings are one, or differ somewhere.
func (m *Machine) distinguish(s *State, x, y term.ID) {
	t := m.t
	x, y = min(x, y), max(x, y)
	a, b := m.wholeString(x), m.wholeString(y)
	src := source{gen: m.input, scope: scope{region: m.strings}, args: []term.ID{x, y}}
	at := m.symbol(src, nil, "difference", term.I64, 0, m.maxLen(m.bytes()))
	differ := t.And(t.Lt(at, a[code.LenWord].Sym), t.Not(t.Eq(m.byteAt(s, a[:], at), m.byteAt(s, b[:], at))))
	m.addAxiom(t.Or(t.Eq(x, y), t.Not(t.Eq(a[code.LenWord].Sym, b[code.LenWord].Sym)), differ))
}

// A stringID is an object in the region of strings that stands for a string used as a key.
type stringID struct {
	content term.ID // the formula that says what the object holds, with a placeholder for its id
	id      term.ID
}

// idOfString returns a term that is equal for equal strings.
func (m *Machine) idOfString(s *State, str []Cell) term.ID {
	t := m.t
	made := stringID{id: m.word(str[code.ObjWord])}
	if !m.isWhole(str) {
		if _, known := m.text(s, str); !known && len(m.bound) > 0 {
			m.unsupported(s, "a string that is computed under a quantifier, as a key")
		}
		holds := func(id term.ID) term.ID {
			whole := m.wholeString(id)
			return t.And(m.sameWord(whole[code.LenWord], str[code.LenWord]), m.forEachIndex(str[code.LenWord], func(i term.ID) term.ID {
				return t.Eq(m.byteAt(s, whole[:], i), m.byteAt(s, str, i))
			}))
		}
		made.content = holds(t.Int64(m.strings.firstID()))
		for _, known := range m.stringIDs {
			if known.content == made.content {
				return known.id
			}
		}
		made.id = t.VarIn("key", term.I64, m.strings.firstID(), m.strings.firstID()+regionIDs-1)
		// On another path the length may be nonsense, and an axiom must hold there too.
		length := m.word(str[code.LenWord])
		m.addAxiom(t.Implies(m.within(length, t.Int64(0), t.Int64(m.maxLen(m.bytes())+1)), holds(made.id)))
	} else if len(m.bound) > 0 {
		return made.id
	}
	for _, known := range m.stringIDs {
		if known.id == made.id {
			return made.id
		}
	}
	for _, known := range m.stringIDs {
		m.distinguish(s, known.id, made.id)
	}
	m.stringIDs = append(m.stringIDs, made)
	return made.id
}

func (m *Machine) lessString(s *State, a, b []Cell) term.ID {
	t := m.t
	if x, ok := m.text(s, a); ok {
		if y, ok := m.text(s, b); ok {
			return t.Bool(x < y)
		}
	}
	lenA, lenB := m.word(a[code.LenWord]), m.word(b[code.LenWord])
	// lessAt is whether a is less, given that they agree before i.
	lessAt := func(i, further term.ID) term.ID {
		x, y := m.byteAt(s, a, i), m.byteAt(s, b, i)
		return t.And(t.Lt(i, lenB), t.Or(t.Le(lenA, i), t.Lt(x, y), t.And(t.Eq(x, y), further)))
	}
	if _, most := m.bounds(m.shorter(a[code.LenWord], b[code.LenWord])); most <= maxExpandedBytes {
		less := term.False
		for i := most; i >= 0; i-- {
			less = lessAt(t.Int64(i), less)
		}
		return less
	}
	if len(m.bound) > 0 {
		i := t.VarIn("i", term.I64, 0, m.maxLen(m.bytes()))
		return t.Exists(i, t.Int64(0), lenB, t.And(t.Le(i, lenA), m.agreeBefore(s, a, b, i), lessAt(i, term.False)))
	}
	// Name the length of the common prefix, which keeps quantifiers out of the result.
	common := t.VarIn("common", term.I64, 0, m.maxLen(m.bytes()))
	stops := t.Or(t.Le(lenA, common), t.Le(lenB, common), t.Not(t.Eq(m.byteAt(s, a, common), m.byteAt(s, b, common))))
	inside := t.Or(t.Eq(common, t.Int64(0)), t.And(t.Le(common, lenA), t.Le(common, lenB)))
	sane := t.And(t.Le(lenA, t.Int64(m.maxLen(m.bytes()))), t.Le(lenB, t.Int64(m.maxLen(m.bytes()))))
	m.addAxiom(t.And(t.Implies(sane, stops), inside, m.agreeBefore(s, a, b, common)))
	return lessAt(common, term.False)
}

func (m *Machine) agreeBefore(s *State, a, b []Cell, n term.ID) term.ID {
	return m.forEachIndex(m.cell(n), func(i term.ID) term.ID { return m.t.Eq(m.byteAt(s, a, i), m.byteAt(s, b, i)) })
}
