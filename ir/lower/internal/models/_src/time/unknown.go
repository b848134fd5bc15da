package time

import (
	"civl/prim"
	"civl/world"
)

// CivlProgramStart is when the virtual clock starts, in seconds since 1970.
const CivlProgramStart = programStart

// lookup does not trust the private tables of a location that is an input: it may be any zone.
//
//model:real lookUpKnown
func (l *Location) lookup(sec int64) (name string, offset int, start, end int64, isDST bool) {
	if l == nil || !prim.IsInput(l) {
		return l.lookUpKnown(sec)
	}
	const day = 24 * 60 * 60
	z := zoneAt(l, sec)
	prim.Assume(-day < z.offset && z.offset < day && z.start <= sec && sec < z.end)
	return z.name, z.offset, z.start, z.end, z.isDST
}

type zonePeriod struct {
	name       string
	offset     int
	start, end int64
	isDST      bool
}

//model:abstract
func zoneAt(l *Location, sec int64) zonePeriod

func (t Time) known() bool {
	return prim.IsConcrete(t.wall) && prim.IsConcrete(t.ext) && prim.IsConcrete(t.loc)
}

const unknownTime = "the text of an unknown time"

//model:real knownString
func (t Time) String() string {
	if t.known() {
		return t.knownString()
	}
	return world.Text(unknownTime, len(DateTime))
}

//model:real appendKnown
func (t Time) AppendFormat(b []byte, layout string) []byte {
	if t.known() && prim.IsConcrete(layout) {
		return t.appendKnown(b, layout)
	}
	return append(b, world.Text(unknownTime, 0)...)
}
