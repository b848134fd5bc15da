package slog

import (
	"civl/prim"
	"civl/world"
)

func (l *Logger) civlInvariant() { prim.Assume(!prim.IsInput(l) || l.handler != nil) }

// needsQuoting does not scan unknown text, whose quoted form is approximate anyway.
//
//model:real knownNeedsQuoting
func needsQuoting(s string) bool {
	if s, known := world.Known(s); known {
		return knownNeedsQuoting(s)
	}
	return prim.Approximate[bool]("the text that slog makes of an unknown value")
}

//model:real appendKnownJSON
func appendEscapedJSONString(buf []byte, s string) []byte {
	if s, known := world.Known(s); known {
		return appendKnownJSON(buf, s)
	}
	return append(buf, world.Text("the text that slog makes of an unknown value", len(s))...)
}
