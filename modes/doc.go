// Package modes gives contracts the modes of Kind 2, and checks types as state machines.
//
// A mode is a situation and a reaction: if its requires held on entry, its ensures hold
// on return. A [Rewriter] turns each into a guarantee, which is all that the engine
// needs. [Check] asks of the contract alone that the modes leave no gap and that each
// can be active. [CheckMachine] asks the same, and checks the code, over the states that
// a type's constructor and methods can reach.
package modes
