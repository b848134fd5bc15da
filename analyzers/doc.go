// Package analyzers offers civlvet as go/analysis analyzers, for go vet, a
// multichecker or golangci-lint. Use [All], or any one of them.
//
// They find what the civlvet command finds, as they share package check with it.
// The sections below are also their help text.
//
// # Analyzer contracts
//
// contracts: report //civl: directives that are malformed or misplaced
//
// Each directive is attached to what it describes, parsed, and type-checked in the
// scope where it stands. A clause may have no side effect. An unknown word, or a
// directive attached to nothing, is an error that comes with a suggested fix. A
// faulty contract spoils only its own target.
//
// # Analyzer memprd
//
// memprd: report misuse of memory predicates
//
// A specification function that uses fresh, owned, inrange or obeys is a memory
// predicate. It may call itself, but two may not call each other, and none may
// stand under a negation.
//
// # Analyzer ample
//
// ample: report faulty atomic, when and ample clauses
//
// An ample clause names the goroutines whose steps may not commute with an atomic
// function. This analyzer checks its form and its types. Whether it is true is
// tested by verify, with -check-ample.
//
// # Analyzer modes
//
// modes: report inputs that no mode covers, and modes that are never active
//
// Both checks work from the contract alone, so they also apply to trusted functions
// and interface methods. For a machine they are judged over the reachable states.
//
// # Analyzer verify
//
// verify: prove or refute contracts, and find panics, deadlocks, leaks and races
//
// Each target is run symbolically, over every input and every schedule. A finding
// comes with the inputs and the path that lead to it. A target with a contract is
// also reported if it could not be decided, with the reason.
package analyzers
