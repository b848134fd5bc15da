package exec

import "github.com/civlvet/civlvet/engine/internal/term"

// A trial is an exploration whose failures are collected as conditions instead of being reported.
type trial struct {
	from     *path
	failures []trialFailure
}

type trialFailure struct {
	failure
	when     term.ID // beyond the path that the trial began with
	abstract abstraction
	memory   *memory
}

// try calls explore, which runs copies of s, as a trial.
func (m *Machine) try(s *State, explore func()) *trial {
	outer, ended, assumedAway := m.trial, m.ended, m.assumedAway
	defer func() { m.trial, m.ended, m.assumedAway = outer, ended, assumedAway }()
	t := &trial{from: s.path}
	m.trial = t
	m.attempt(explore)
	return t
}

func (m *Machine) collectFailure(s *State, cond term.ID, f failure) {
	when := m.t.And(append(s.path.since(m.trial.from), cond)...)
	m.trial.failures = append(m.trial.failures, trialFailure{f, when, s.abstract, m.snapshot(s)})
}

// fails is when some execution of a trial fails, for some values of the inputs that it made up.
func (m *Machine) fails(t *trial) term.ID {
	var cases []term.ID
	for _, f := range t.failures {
		cases = append(cases, f.when)
	}
	return m.t.Or(cases...)
}
