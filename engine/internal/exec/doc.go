// Package exec executes compiled IR symbolically.
//
// A value is a row of cells, each concrete or a term, and concrete cells never touch
// the solver. Memory that the program allocates is objects of cells, shared between
// states until written. Memory that it is given is regions: any number of objects
// whose ids are terms and whose contents are uninterpreted functions under a log of
// writes, so that the solver, not a case split, decides what aliases what.
//
// Executions that fork at a symbolic branch are run in program order and merged where
// they meet. Callees' contracts and loop invariants are abstractions: a failure behind
// one is only a suspect, and the target is run again without it.
//
// The files, by topic, with the one to read first at the front:
//
//	passes          strategy verify machine finding
//	states          state cell heap trie collect merge explore path
//	instructions    interpret arith branch call throw builtin system library link external
//	memory          memory region arbitrary log reach frame globals
//	values          slices strings maps table maprange iface equal
//	contracts       contract modular clause quant unfold trial
//	predicates      predicate ledger obeys explain
//	loops           loop loopchanges infer history
//	machines        stepper stepperstates stepperkey handout
//	goroutines      process step atomic channel select inputchannel condition timer primitives
//	schedules       search traversal probe ample audit canon fingerprint monitor stuck hazards shorten
//	counterexamples example reader trace story
//	CIVL-IR text    textmemory textpointer textinputs ownedarrays lifetime
package exec
