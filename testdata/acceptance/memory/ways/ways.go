// Package ways has clauses that can hold in more than one way.
package ways

type Cell struct {
	n    int
	next *Cell
}

// expect Either: violated panic
//
//civl:requires fresh(p) || true
func Either(p *Cell) int { return p.n }

// expect Split: proved
// The first alternative names p and fails, which must not keep the second from naming it.
//
//civl:requires fresh(p) && p.n > 0 || fresh(p) && p.n <= 0
//civl:requires fresh(q)
//civl:ensures p.n == old(p.n)
func Split(p, q *Cell) { q.n++ }

// expect SplitCaller: proved
//
//civl:check
func SplitCaller(n int) { Split(&Cell{n: n}, &Cell{}) }

// expect SplitShared: violated requires
// The claims of separate lines add up.
//
//civl:check
func SplitShared(n int) {
	c := &Cell{n: n}
	Split(c, c)
}

// expect Negative: violated ensures
//
//civl:requires fresh(p) && p.n > 0 || fresh(p) && p.n <= 0
//civl:ensures result > 0
func Negative(p *Cell) int { return p.n }

// expect Optional: proved
//
//civl:requires fresh(p) && (q == nil || fresh(q))
//civl:ensures p.n == old(p.n)
func Optional(p, q *Cell) {
	if q != nil {
		q.n++
	}
}

// expect Implied: proved
//
//civl:requires fresh(p) && (both ==> fresh(q))
//civl:ensures p.n == old(p.n)
func Implied(p, q *Cell, both bool) {
	if both {
		q.n++
	}
}

// expect Twice: invalid vacuous
//
//civl:requires fresh(p) && fresh(p)
func Twice(p *Cell) {}

//civl:func ends(l *Cell) bool = l == nil || fresh(l) && ends(l.next)

// expect Length: bounded
// Lists of every length meet the predicate.
//
//civl:requires ends(l)
//civl:ensures result >= 0
func Length(l *Cell) (n int) {
	for ; l != nil; l = l.next {
		n++
	}
	return n
}

// expect Short: violated ensures
//
//civl:requires ends(l)
//civl:ensures result < 5
func Short(l *Cell) (n int) {
	for ; l != nil; l = l.next {
		n++
	}
	return n
}

// expect Twenty: proved
// Checked on known objects, the predicate is not held to the bound.
//
//civl:ensures ends(result)
func Twenty() (l *Cell) {
	for range 20 {
		l = &Cell{next: l}
	}
	return l
}

// expect Loop: violated ensures
//
//civl:ensures ends(result)
func Loop() *Cell {
	last := &Cell{}
	l := last
	for range 20 {
		l = &Cell{next: l}
	}
	last.next = l
	return l
}

// expect Rows: proved
//
//civl:requires len(rows) <= 3 && forall i in 0..len(rows) :: fresh(rows[i], 2)
//civl:ensures forall i in 0..len(rows) :: rows[i][0] == i
func Rows(rows [][]int) {
	for i := range rows {
		rows[i][0] = i
	}
}

// expect SharedRows: violated requires
//
//civl:check
func SharedRows() {
	row := make([]int, 2)
	Rows([][]int{make([]int, 2), row, row})
}

// expect Entries: violated ensures
//
//civl:ensures forall k in result :: fresh(result[k])
func Entries() map[string]*Cell {
	c := &Cell{}
	return map[string]*Cell{"a": c, "b": c}
}

// expect OwnEntries: proved
//
//civl:ensures forall k in result :: fresh(result[k])
func OwnEntries() map[string]*Cell { return map[string]*Cell{"a": {}, "b": {}} }

type Branch struct{ kids []*Branch }

//civl:func bushy(b *Branch, depth int) bool = fresh(b) &&
//civl:more (depth == 0 ? len(b.kids) == 0 : fresh(b.kids, 2) && forall i in 0..2 :: bushy(b.kids[i], depth-1))

// expect Prune: proved
//
//civl:requires bushy(b, 2)
//civl:ensures len(b.kids[1].kids) == 2
func Prune(b *Branch) { b.kids[0].kids = nil }

// expect Inside: proved
//
//civl:check
func Inside(p, q *Cell) {
	//civl:assume fresh(p) && fresh(q)
	p.n, q.n = 1, 2
	r := &Cell{}
	//civl:assert p.n == 1 && fresh(p) && fresh(q) && fresh(r)
	_ = r
}

// expect InsideShared: violated assert
//
//civl:requires p != nil && q != nil
func InsideShared(p, q *Cell) {
	//civl:assert fresh(p) && fresh(q)
}

type Pair struct{ a, b Cell }

// expect Halves: violated requires
// The object is the whole allocation.
//
//civl:requires fresh(p)
func Halves(p *Pair) { Split(&p.a, &p.b) }

var shared Cell

// Shared lets inputs point to the variable.
func Shared() *Cell { return &shared }

// expect Global: violated ensures
// No fresh names the variable, so p may point to it.
//
//civl:requires fresh(p)
//civl:ensures p.n == old(p.n)
func Global(p *Cell) { shared.n++ }

// expect InMode: invalid predicate
//
//civl:mode own requires fresh(p)
//civl:mode own ensures result
func InMode(p *Cell) bool { return true }

// expect Find: proved
//
//civl:mode hit requires ok
//civl:mode hit ensures fresh(result)
//civl:mode miss requires !ok
//civl:mode miss ensures result == nil
func Find(ok bool) *Cell {
	if ok {
		return &Cell{}
	}
	return nil
}

// expect UseFind: proved
//
//civl:requires p != nil
//civl:assigns nothing
//civl:ensures p.n == old(p.n)
func UseFind(p *Cell, ok bool) {
	if c := Find(ok); c != nil {
		c.n++
	}
}
