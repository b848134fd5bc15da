package exec

import (
	"slices"

	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/race"
)

// A condition variable has no queue: its sleepers are the processes that have enlisted at its address.

func (m *Machine) enlist(c *sysCall) {
	if c.s.proc.enlisted = [2]Cell(c.args); m.waiting != nil {
		m.indexSleeper(c.s.proc)
	}
	m.touchMemory(c.s, c.args[code.ObjWord], c.args[code.OffWord], intCell(1), true)
}

// indexSleeper lists p under the object at which it has enlisted, or under 0 if that is not known.
func (m *Machine) indexSleeper(p *Proc) {
	var id objID
	if obj := p.enlisted[code.ObjWord]; obj.concrete() {
		id = obj.int()
	}
	if !slices.Contains(m.waiting[id], p.id) {
		m.waiting[id] = append(m.waiting[id], p.id)
	}
}

func (p *Proc) isEnlisted() bool { return p.enlisted[code.ObjWord] != Cell{} }

func (m *Machine) doze(c *sysCall) {
	if s := c.s; s.proc.isEnlisted() {
		m.pause(s, c.pointOn(atDoze))
	} else {
		m.narrateCallSite(s)
	}
}

func (m *Machine) signal(c *sysCall) {
	s := c.s
	var sleepers []int
	consider := func(i int) {
		if p := s.procs[i]; p.isEnlisted() && m.split(s, m.equal(s, c.params[0].Layout, p.enlisted[:], c.args)) {
			sleepers = append(sleepers, i)
		}
	}
	if obj := c.args[code.ObjWord]; m.waiting != nil && obj.concrete() && isObject(obj.int()) {
		for _, id := range slices.Concat(m.waiting[obj.int()], m.waiting[0]) {
			if i := s.index(id); i >= 0 && !slices.Contains(sleepers, i) {
				consider(i)
			}
		}
		slices.Sort(sleepers)
	} else {
		m.scanned += int64(len(s.procs))
		for i := range s.procs {
			consider(i)
		}
	}
	if all := c.arg(1)[0].Bits != 0; !all && len(sleepers) > 1 {
		sleepers = sleepers[m.choose(s, len(sleepers)):][:1]
	}
	m.touchMemory(s, c.args[code.ObjWord], c.args[code.OffWord], intCell(1), true)
	for _, i := range sleepers {
		p := s.own(i)
		if p.enlisted = [2]Cell{}; p.kind == atDoze {
			m.wake(s, i)
		}
		m.synchronize(s, race.Event{Kind: race.Notify, Peer: int32(p.id)})
	}
}
