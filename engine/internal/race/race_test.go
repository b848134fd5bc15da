package race

import (
	"slices"
	"testing"
)

var x, lock = Cell{Object: 1}, Cell{Object: 2}

func on(process int32, kind Kind, at Cell) Event {
	return Event{Process: process, Kind: kind, Cell: at, Words: 1, Class: Class{Object: at.Object}}
}

func span(process int32, from int64, words int32) Event {
	return Event{Process: process, Kind: Write, Cell: Cell{x.Object, from}, Words: words}
}

func buffered(process int32, kind Kind, length, capacity int64) Event {
	return Event{Process: process, Kind: kind, Cell: lock, Length: length, Capacity: capacity}
}

func races(d *Detector, events ...Event) (n int) {
	d.Apply(events, func(Race) { n++ })
	return n
}

func TestOrder(t *testing.T) {
	spawn := func(parent, child int32) Event { return Event{Kind: Notify, Process: parent, Peer: child} }
	write1, write2 := on(1, Write, x), on(2, Write, x)
	for name, c := range map[string]struct {
		want   int
		events []Event
	}{
		"unordered":         {1, []Event{write1, write2}},
		"long and short":    {1, []Event{span(1, 0, 1000), span(2, 999, 1)}},
		"short and long":    {1, []Event{span(1, 500, 1), span(2, 0, 1000)}},
		"long and long":     {1, []Event{span(1, 0, 1000), span(2, 900, 1000)}},
		"side by side":      {0, []Event{span(1, 0, 1000), span(2, 1000, 1000), span(3, 2000, 1)}},
		"reads":             {0, []Event{on(1, Read, x), on(2, Read, x)}},
		"atomics":           {0, []Event{on(1, AtomicWrite, x), on(2, AtomicWrite, x)}},
		"mixed":             {1, []Event{on(2, Read, x), on(1, AtomicWrite, x)}},
		"before spawn":      {0, []Event{write1, spawn(1, 2), write2}},
		"after spawn":       {1, []Event{write1, spawn(1, 2), write1, write2}},
		"lock":              {0, []Event{write1, on(1, Release, lock), on(3, Release, lock), on(2, Acquire, lock), write2}},
		"overwritten store": {1, []Event{write1, on(1, Publish, lock), on(3, Publish, lock), on(2, Acquire, lock), write2}},
		"message":           {0, []Event{write1, buffered(1, Send, 0, 2), buffered(2, Receive, 1, 2), write2}},
		"older message":     {1, []Event{write1, buffered(1, Send, 1, 2), buffered(2, Receive, 2, 2), write2}},
		"only place":        {0, []Event{write1, buffered(1, Receive, 1, 1), buffered(2, Send, 0, 1), write2}},
		"spare place":       {1, []Event{write1, buffered(1, Receive, 1, 2), buffered(2, Send, 0, 2), write2}},
		"ended":             {1, []Event{write1, {Kind: Exit, Process: 1}, write2}},
		"gathered":          {0, []Event{write1, {Kind: Exit, Process: 1}, {Kind: Gather, Process: 2}, write2}},
	} {
		if got := races(NewDetector(NewUsage()), c.events...); got != c.want {
			t.Errorf("%s: %d races, want %d", name, got, c.want)
		}
	}
}

type twoProcesses struct{}

func (twoProcesses) Processes() []int32                { return []int32{1, 2} }
func (twoProcesses) Awaited(int) (Cell, bool)          { return Cell{}, false }
func (twoProcesses) Object(id uint32) (uint64, uint64) { return uint64(id), 3 }

func TestFactsAreFiniteAndRewind(t *testing.T) {
	d := NewDetector(NewUsage())
	section := []Event{on(1, Acquire, lock), on(1, Write, x), on(1, Release, lock)}
	races(d, section...)
	first, mark := slices.Clone(d.Facts(twoProcesses{})), d.Mark()
	races(d, section...)
	if again := d.Facts(twoProcesses{}); len(first) != 1 || !slices.Equal(first, again) {
		t.Errorf("facts %v became %v after the same section", first, again)
	}
	if races(d, on(2, Acquire, lock)); len(d.Facts(twoProcesses{})) != 0 {
		t.Error("an access that everybody knows of is still a fact")
	}
	d.Rewind(mark)
	if !slices.Equal(first, d.Facts(twoProcesses{})) || races(d, on(2, Write, x)) != 1 {
		t.Error("rewinding did not forget the acquisition")
	}
}
