//model:unmonitored

package sync

import "civl/prim"

// A Pool gives user code any item that was put, or none. A dependency's pool keeps
// nothing, which spares each of its callers a case for each item.
type Pool struct {
	New   func() any
	items pooled
}

//model:zeroinput
type pooled struct {
	first *item
	count int
}

type item struct {
	value any
	next  *item
}

func (p *Pool) Put(x any) {
	items := &p.items
	if x == nil || !prim.CalledByUser() {
		return
	}
	prim.Touch(items)
	items.first = &item{x, items.first}
	items.count++
	prim.Release(&items.first.value)
}

func (p *Pool) Get() any {
	if items := &p.items; prim.CalledByUser() {
		prim.Touch(items)
		if n := prim.Choose(items.count + 1); n < items.count {
			return items.take(n)
		}
		items.first, items.count = nil, 0
	}
	if p.New == nil {
		return nil
	}
	return p.New()
}

func (items *pooled) take(n int) any {
	link := &items.first
	for range n {
		link = &(*link).next
	}
	taken := *link
	*link = taken.next
	items.count--
	prim.Acquire(&taken.value)
	return taken.value
}
