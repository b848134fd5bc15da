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
package exec
