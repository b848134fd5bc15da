// Package code compiles IR functions to the register code that the executor runs.
//
// Every value is flattened to words, so the executor needs only scalar arithmetic,
// loads and stores. Instructions are laid out in a weak topological order: a loop
// is contiguous, and only its latch jumps backwards. So of two executions, the one
// with the lower program counter is the one that is behind, which is what lets the
// executor bring them together at joins.
//
// Compiled code is immutable and is shared by all targets.
package code
