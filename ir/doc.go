// Package ir defines CIVL-IR, the one language that the engine executes.
//
// A function is a program graph: its nodes are [Location]s and its edges are
// guarded atomic statements. Expressions have no side effects, there are no
// implicit conversions, and nothing is checked implicitly: a front end puts a
// branch before each operation that could be unsafe (a nil dereference, an index
// out of range, a division by zero).
//
// Bodies, contracts and method tables are loaded on first use, so a program is
// just the graph of nodes that a [Target] reaches. Loaded nodes are immutable,
// and loading is safe from many goroutines.
package ir
