package handouts

type Item struct{ id int }

// expect Pool: violated invariant
// The item can be put back twice.
//
//civl:machine NewPool
//civl:invariant 0 <= self.free && self.free <= 1
type Pool struct {
	free int
	item *Item
}

func NewPool() *Pool { return &Pool{free: 1, item: &Item{}} }

func (p *Pool) Get() *Item {
	if p.free == 0 {
		return nil
	}
	p.free--
	return p.item
}

func (p *Pool) Put(it *Item) {
	if it == p.item {
		p.free++
	}
}

// expect Private: proved
// Its item is never handed out.
//
//civl:machine NewPrivate
//civl:invariant self.hits == 0
type Private struct {
	hits int
	item *Item
}

func NewPrivate() *Private { return &Private{item: &Item{}} }

func (p *Private) Copy() *Item { return &Item{p.item.id} }

func (p *Private) Put(it *Item) {
	if it == p.item {
		p.hits++
	}
}

// expect Cell: violated invariant
//
//civl:machine NewCell
//civl:invariant self.n == 0
type Cell struct{ n int }

func NewCell() *Cell { return &Cell{} }

func (c *Cell) Address() any { return &c.n }

func (c *Cell) Set(to any) {
	if p, ok := to.(*int); ok && p != nil {
		*p = 1
	}
}
