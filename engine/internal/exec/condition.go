package exec

import (
	"github.com/civlvet/civlvet/engine/internal/code"
	"github.com/civlvet/civlvet/engine/internal/race"
)

// A condition variable has no queue: its sleepers are the processes that have enlisted at its address.

func (m *Machine) enlist(c *sysCall) {
	c.s.proc.enlisted = [2]Cell(c.args)
	m.touchMemory(c.s, c.args[code.ObjWord], c.args[code.OffWord], intCell(1), true)
}

func (p *Proc) isEnlisted() bool { return p.enlisted != [2]Cell{} }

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
	for i, p := range s.procs {
		at := p.enlisted
		if at == [2]Cell(c.args) || p.isEnlisted() && (!allConcrete(at[:]) || !allConcrete(c.args)) &&
			m.split(s, m.equal(s, c.params[0].Layout, at[:], c.args)) {
			sleepers = append(sleepers, i)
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
