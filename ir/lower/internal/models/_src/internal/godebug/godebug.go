// Package godebug gives every setting its default, unless the program itself has set GODEBUG.
package godebug

import (
	"civl/world"
	"internal/stringslite"
)

type Setting struct{ name string }

func New(name string) *Setting { return &Setting{name} }

func (s *Setting) Name() string {
	if s.Undocumented() {
		return s.name[1:]
	}
	return s.name
}

func (s *Setting) Undocumented() bool { return len(s.name) > 0 && s.name[0] == '#' }
func (s *Setting) String() string     { return s.Name() + "=" + s.Value() }
func (s *Setting) IncNonDefault()     {}

func (s *Setting) Value() (value string) {
	for rest := world.AssignedEnv("GODEBUG"); rest != ""; {
		var pair string
		pair, rest, _ = stringslite.Cut(rest, ",")
		if given, ok := stringslite.CutPrefix(pair, s.Name()+"="); ok {
			value = given
		}
	}
	return value
}
